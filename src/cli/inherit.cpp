#include "cli/commands.hpp"
#include "cli/writer.hpp"

#include <secdesc/inherit.hpp>
#include <secdesc/rights.hpp>

namespace secdesc::cli {
namespace {

void choose_auto_inheritance(const maybe_text& text, inherit_request& request) {
    if (!text) return;
    const bool is_both = *text == "dacl,sacl" || *text == "sacl,dacl";
    if (!is_both && *text != "none" && *text != "dacl" && *text != "sacl") {
        throw failure("--auto-inherit: expected none, dacl, sacl or dacl,sacl, not '" + *text + "'");
    }
    request.auto_inherit_dacl = is_both || *text == "dacl";
    request.auto_inherit_sacl = is_both || *text == "sacl";
}

/// The token's defaults, over which the single options win.
token_spec defaults_of(const session& run, const naming& names) {
    const options& chosen = run.chosen;
    token_spec spec = chosen.token ? session::read_token("--token", *chosen.token, names).spec : token_spec{};
    if (spec.owner.empty()) spec.owner = spec.user;
    if (chosen.owner) spec.owner = must(names.find_sid(*chosen.owner), "--owner");
    if (chosen.group) spec.primary_group = must(names.find_sid(*chosen.group), "--group");
    return spec;
}

}  // namespace

void run_inherit(session& run) {
    const options& chosen = run.chosen;
    if (!chosen.parent &&
        (chosen.existing || !(chosen.creator || chosen.default_dacl || chosen.token || chosen.owner))) {
        throw failure("inherit from what? Give --parent; see 'secdesc inherit --help'");
    }
    const record_writer write(run, chosen.to.value_or(output_format::sddl));
    const naming names = run.lenient_names();
    const auto parent = run.read_one("--parent", chosen.parent);
    const auto creator = run.read_one("--creator", chosen.creator);
    const auto existing = run.read_one("--existing", chosen.existing);
    const auto default_dacl = run.read_one("--default-dacl", chosen.default_dacl);
    const token_spec defaults = defaults_of(run, names);
    std::vector<guid> classes;
    classes.reserve(chosen.classes.size());
    for (const std::string& text : chosen.classes) classes.push_back(must(names.find_guid(text), "--class"));

    // The child of a folder may be a file, so a parent's type says less than the child's own.
    const object_kind of_parent = parent ? (*parent)->kind : object_kind::unknown;
    record model({},
                 run.kind_or(of_parent == object_kind::directory && !chosen.container ? object_kind::file : of_parent));
    if (existing && (*existing)->kind != object_kind::unknown) model.kind = (*existing)->kind;
    if (existing) model.origin = (*existing)->origin;

    inherit_request request{
        .is_container = chosen.container || model.kind == object_kind::directory || model.kind == object_kind::key,
        .mapping = chosen.mapping ? run.own_mapping() : mapping_of(model.kind),
        .classes = classes,
        .is_directory_object = model.kind == object_kind::ad,
        .creator_defaulted = chosen.creator_defaulted,
        .creator_is_class_default = chosen.class_default,
        .owner_from_parent = chosen.owner_from_parent,
        .group_from_parent = chosen.group_from_parent,
        .owner = defaults.owner,
        .group = defaults.primary_group};
    if (parent) request.parent = (*parent)->view;
    if (creator) request.creator = (*creator)->view;
    if (!defaults.default_dacl.empty()) request.default_dacl = must(decode(defaults.default_dacl), "--token").dacl();
    if (default_dacl) request.default_dacl = (*default_dacl)->view.dacl();
    choose_auto_inheritance(chosen.auto_inherit, request);

    const auto child =
        existing ? propagate((*existing)->view, request, chosen.reset ? propagation::reset : propagation::merge)
                 : inherit(request);
    if (!child) return run.complain({}, child.error());
    if (!existing && child->dacl().state() == part_state::absent) {
        run.io.note(
            "warning: nothing is inherited and no default DACL was given, so the result has no DACL; see "
            "--default-dacl");
    }
    write.write_made(*child, model, true);
}

}  // namespace secdesc::cli
