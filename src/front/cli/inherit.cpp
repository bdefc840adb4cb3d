// The inherit command.
#include "front/cli/commands.hpp"
#include "front/cli/writer.hpp"

#include <secdesc/inherit.hpp>
#include <secdesc/rights.hpp>

namespace secdesc::cli {
namespace {

struct inherit_options {
    std::optional<std::string> parent, creator, default_dacl, existing, owner, group, token,
        auto_inherit;
    texts classes;
    bool creator_defaulted = false;
    bool class_default = false;
    bool owner_from_parent = false;
    bool group_from_parent = false;
    bool container = false;
    bool reset = false;
};

void choose_auto_inheritance(const std::optional<std::string>& text, inherit_request& request) {
    if (!text) return;
    const bool is_both = *text == "dacl,sacl" || *text == "sacl,dacl";
    if (!is_both && *text != "none" && *text != "dacl" && *text != "sacl") {
        throw failure("--auto-inherit: expected none, dacl, sacl or dacl,sacl, not '" + *text +
                      "'");
    }
    request.auto_inherit_dacl = is_both || *text == "dacl";
    request.auto_inherit_sacl = is_both || *text == "sacl";
}

/// The token's defaults, over which the single options win.
token_spec defaults_of(const inherit_options& chosen, const naming& names) {
    token_spec spec =
        chosen.token ? session::read_token("--token", *chosen.token, names).spec : token_spec{};
    if (spec.owner.empty()) spec.owner = spec.user;
    if (chosen.owner) spec.owner = must(names.find_sid(*chosen.owner), "--owner");
    if (chosen.group) spec.primary_group = must(names.find_sid(*chosen.group), "--group");
    return spec;
}

bool has_aces_for_a_class(acl_view acl) noexcept {
    return std::any_of(acl.begin(), acl.end(),
                       [](ace_view ace) { return ace.inherited_object_type().has_value(); });
}

/// Names what the result takes for granted, since a comparison with the stored child would seem to
/// prove something.
void warn_about_class(session& run, const descriptor_view& parent, bool has_class) {
    const bool depends_on_class =
        has_aces_for_a_class(parent.dacl()) || has_aces_for_a_class(parent.sacl());
    if (depends_on_class && !has_class) {
        run.io.note(
            "warning: the child's class is not known, so the parent's ACEs for one class were "
            "taken not to apply to it; see --class");
    }
}

/// Why propagation leaves the child's DACL as it is, or nothing if it does not.
std::string_view why_dacl_is_left(const inherit_request& request, const descriptor_view& child,
                                  propagation how) noexcept {
    if (request.parent->dacl().state() == part_state::absent) return "the parent has no DACL";
    if (how == propagation::reset) return {};
    if (child.has(control_flags::dacl_protected)) return "the child is protected";
    const bool is_automatic =
        request.auto_inherit_dacl.value_or(child.has(control_flags::dacl_auto_inherited));
    return is_automatic ? "" : "auto-inheritance is not in use (see --auto-inherit)";
}

/// The descriptors that the options name.
struct inherit_inputs {
    std::optional<owned_record> parent, creator, existing, default_dacl;
};

inherit_inputs read_inputs(session& run, const inherit_options& chosen) {
    inherit_inputs given{run.read_one("--parent", chosen.parent),
                         run.read_one("--creator", chosen.creator),
                         run.read_one("--existing", chosen.existing),
                         run.read_one("--default-dacl", chosen.default_dacl)};
    for (const auto* const source : {&given.parent, &given.existing}) {
        if (!*source || !(**source)->is_fragment) continue;
        const std::string why(describe(access_reason::fragment));
        throw failure(to_string((**source)->origin) + ": " + why);
    }
    return given;
}

/// A GUID that the schema does not know may well be a class.
guid class_named(const std::string& text, const directory_schema& schema, const naming& names) {
    if (const auto known = schema.find_class(text)) return known->id;
    const guid id = must(names.find_guid(text), "--class");
    const auto entry = schema.find(id);
    if (entry && entry->kind != schema_entry_kind::object_class)
        throw failure("--class: '" + text + "' is an attribute or a right, and not a class");
    return id;
}

std::vector<guid> classes_of_child(const inherit_options& chosen, const inherit_inputs& given,
                                   const directory_schema& schema, const naming& names) {
    std::vector<guid> classes;
    classes.reserve(chosen.classes.size());
    for (const std::string& text : chosen.classes)
        classes.push_back(class_named(text, schema, names));
    const std::string stored = given.existing ? (*given.existing)->object_class : "";
    if (classes.empty() && !stored.empty())
        classes.push_back(must(names.find_guid(stored), "the class of --existing"));
    return classes;
}

/// The child of a folder may be a file, so a parent's type says less than the child's own.
object_kind kind_of_child(const session& run, const inherit_options& chosen,
                          const inherit_inputs& given) {
    if (given.existing && (*given.existing)->kind != object_kind::unknown)
        return (*given.existing)->kind;
    const object_kind of_parent = given.parent ? (*given.parent)->kind : object_kind::unknown;
    const bool is_file = of_parent == object_kind::directory && !chosen.container;
    return run.kind_or(is_file ? object_kind::file : of_parent);
}

/// It borrows from `given` and `defaults`.
inherit_request request_for(const inherit_options& chosen, const inherit_inputs& given,
                            const token_spec& defaults, object_kind kind) {
    const bool implies_container = kind == object_kind::directory || kind == object_kind::key;
    inherit_request request{.is_container = chosen.container || implies_container,
                            .mapping = mapping_of(kind),
                            .is_directory_object = kind == object_kind::ad,
                            .creator_defaulted = chosen.creator_defaulted,
                            .creator_is_class_default = chosen.class_default,
                            .owner_from_parent = chosen.owner_from_parent,
                            .group_from_parent = chosen.group_from_parent,
                            .owner = defaults.owner,
                            .group = defaults.primary_group,
                            .integrity = defaults.integrity};
    if (given.parent) request.parent = (*given.parent)->view;
    if (given.creator) request.creator = (*given.creator)->view;
    if (!defaults.default_dacl.empty())
        request.default_dacl = must(decode(defaults.default_dacl), "--token").dacl();
    if (given.default_dacl) request.default_dacl = (*given.default_dacl)->view.dacl();
    choose_auto_inheritance(chosen.auto_inherit, request);
    return request;
}

void run_inherit(session& run, const inherit_options& chosen) {
    run.open_stream({}, case_learning::nothing, false);
    const bool has_other_source =
        chosen.creator || chosen.default_dacl || chosen.token || chosen.owner;
    if (!chosen.parent && (chosen.existing || !has_other_source))
        throw failure("inherit from what? Give --parent; see 'secdesc inherit --help'");
    const record_writer write(run, run.chosen.to.value_or(output_format::sddl));
    const naming names = run.lenient_names();
    const inherit_inputs given = read_inputs(run, chosen);
    const token_spec defaults = defaults_of(chosen, names);
    const std::vector<guid> classes = classes_of_child(chosen, given, run.book().schema(), names);
    const auto& existing = given.existing;

    record model({}, kind_of_child(run, chosen, given));
    if (existing) model.origin = (*existing)->origin;
    inherit_request request = request_for(chosen, given, defaults, model.kind);
    request.classes = classes;
    if (run.chosen.mapping) request.mapping = complete_mapping(run.own_mapping());

    const propagation how = chosen.reset ? propagation::reset : propagation::merge;
    const auto child = existing ? propagate((*existing)->view, request, how) : inherit(request);
    if (!child) {
        const bool is_too_large = child.error().code == errc::too_large;
        return run.complain({is_too_large ? "the child" : ""}, child.error());
    }
    if (given.parent) warn_about_class(run, (*given.parent)->view, !classes.empty());
    const std::string why_left(existing ? why_dacl_is_left(request, child->view(), how) : "");
    if (!why_left.empty())
        run.io.note("warning: " + why_left + ", so the child's DACL is left as it is");
    if (!existing && child->dacl().state() == part_state::absent) {
        run.io.note(
            "warning: nothing is inherited and no default DACL was given, so the result has no "
            "DACL; see --default-dacl");
    }
    write.write_made(*child, model, true);
}

}  // namespace

command inherit_command(options& shared) {
    const auto chosen = std::make_shared<inherit_options>();
    command inherit{
        "inherit", "Compute the descriptor of a new object, or propagate to an old one",
        "  secdesc inherit --type file --parent 'D:AI(A;OICI;GA;;;CO)' --owner BA --group BU\n"
        "  secdesc inherit --type file --parent folder.bin --existing file.bin | secdesc diff - "
        "file.bin",
        [chosen](session& run) { run_inherit(run, *chosen); }, input_kind::none};
    inherit.add("--parent", "INPUT", chosen->parent, "The container that the object is made in");
    inherit.add("--creator", "INPUT", chosen->creator,
                "The descriptor that the creator asks for, or an AD class's schema default");
    inherit
        .flag("--creator-defaulted", chosen->creator_defaulted,
              "Treat --creator as a default. It is ignored if the child inherits any ACE")
        .needs = "--creator";
    inherit
        .flag("--class-default", chosen->class_default,
              "Treat --creator as the class's schema default. It is ignored if the parent has "
              "inheritable ACEs for that class")
        .needs = "--creator";
    inherit.add("--owner", "SID", chosen->owner, "The token's default owner");
    inherit.add("--group", "SID", chosen->group, "The token's primary group");
    inherit.add("--default-dacl", "INPUT", chosen->default_dacl, "The token's default DACL");
    inherit.add(
        "--token", "FILE", chosen->token,
        "The creator's token, for its default owner, group and DACL, and its integrity level");
    inherit.flag("--owner-from-parent", chosen->owner_from_parent,
                 "Prefer the parent's owner to the token's");
    inherit.flag("--group-from-parent", chosen->group_from_parent,
                 "Prefer the parent's group to the token's");
    inherit.flag("--container", chosen->container,
                 "The child is a container; the types directory, key and ad imply it");
    inherit.add("--class", "GUID", chosen->classes,
                "The child's most specific class, such as computer. Do not add the classes that it "
                "derives from");
    inherit.add("--auto-inherit", "ACLS", chosen->auto_inherit,
                "The ACLs that use auto-inheritance: none, dacl, sacl or dacl,sacl (default: as in "
                "the parent, and both for the type ad)");
    inherit
        .add("--existing", "INPUT", chosen->existing,
             "Propagate to this child, which keeps its explicit ACEs")
        .excludes = "--creator";
    inherit.flag("--reset", chosen->reset, "Drop the child's explicit ACEs and its protection")
        .needs = "--existing";
    add_mapping_option(inherit, shared);
    add_output_options(inherit, shared, "The format to write (default: sddl)");
    add_reading_options(inherit, shared);
    add_naming_options(inherit, shared);
    return inherit;
}

}  // namespace secdesc::cli
