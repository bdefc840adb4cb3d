// A descriptor for people.
#include "descriptor/core/digits.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/decode/parts.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/known_sids.hpp"
#include "output/context_words.hpp"
#include "output/pieces.hpp"
#include "output/table.hpp"
#include "questions/lint/lint_subject.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>
#include <secdesc/text.hpp>

namespace secdesc {
namespace {

/// An object, the containers below it, and the leaves below it.
struct family_words {
    std::string_view self;
    std::string_view containers;
    std::string_view leaves;
};

family_words family_of(const record& subject) noexcept {
    constexpr family_words folder{"this folder", "subfolders", "files"};
    switch (subject.kind) {
    case object_kind::directory: return folder;
    // Most containers say "file" for folders too, and only a folder has inheritable ACEs.
    case object_kind::file:
        return has_inheritable_aces(subject.view)
                   ? folder
                   : family_words{"this object", folder.containers, folder.leaves};
    case object_kind::key: return {"this key", "subkeys", ""};
    case object_kind::ad: return {"this object", "descendants", ""};
    case object_kind::wmi: return {"this namespace", "subnamespaces", ""};
    case object_kind::printer: return {"this printer", "", "documents"};
    default: return {"this object", "child containers", "child objects"};
    }
}

std::string reach_in_words(ace_view ace, const family_words& family) {
    std::vector<std::string_view> reached;
    if (!ace.has(ace_flags::inherit_only)) reached.push_back(family.self);
    const std::size_t own = reached.size();
    if (ace.has(ace_flags::container_inherit) && !family.containers.empty())
        reached.push_back(family.containers);
    if (ace.has(ace_flags::object_inherit) && !family.leaves.empty())
        reached.push_back(family.leaves);
    if (reached.empty()) return "nothing";
    std::string text;
    for (const std::string_view& each : reached)
        append_item(text, each, &each == &reached.back() ? " and " : ", ");
    if (reached.size() == 1 || own == 0) text += " only";
    if (reached.size() > own && ace.has(ace_flags::no_propagate)) text += ", one level down";
    return text;
}

/// What a SID without a name stands for. It is empty if its form does not tell.
std::string_view describe_unnamed(sid_view id) noexcept {
    if (id.size() < 2) return {};
    if (id.authority() == 15) return id[0] == 2 ? "an app package" : "a capability";
    if (id.authority() != 5) return {};
    if (id[0] == 32 && id.size() > 2) return "a capability group";
    if (id[0] == 5) return "a logon session";
    return id[0] == 80 ? "a service" : "";
}

/// Whether its mask is the most that anyone may get.
bool is_ceiling(ace_view ace) noexcept {
    return ace.role() == ace_role::trust || ace.role() == ace_role::filter;
}

table::cell effect_of(ace_view ace) {
    const ace_role role = ace.role();
    std::string text(name_of(role));
    if (role == ace_role::audit || role == ace_role::alarm) {
        constexpr auto outcomes =
            std::to_array<std::string_view>({" nothing", " success", " failure", " both"});
        text += outcomes[ace.flags() >> 6U];
    }
    if (role == ace_role::unknown)
        text = concat("type ", hex_number(static_cast<unsigned>(ace.type()), 2));
    if (role == ace_role::allow) return {text, tint::green};
    return {text, role == ace_role::deny ? tint::red : tint::cyan};
}

class descriptor_tables {
public:
    descriptor_tables(std::string& out, const record& subject, const naming& names,
                      text_style style) noexcept
        : out_(out),
          subject_(subject),
          view_(subject.view),
          names_(names),
          style_(style),
          family_(family_of(subject)) {}

    void show_summary() {
        table lines({table::unlimited, table::unlimited}, 0);
        if (view_.has_header()) {
            const bool is_typed = subject_.kind != object_kind::unknown;
            constexpr std::string_view untyped =
                "not given, so the rights that depend on it stay numbers";
            lines.add_row({{"Type"}, {std::string(is_typed ? name_of(subject_.kind) : untyped)}});
            lines.add_row({{"Owner"}, owner_or_group(view_.owner(), view_.owner_state())});
            lines.add_row({{"Group"}, owner_or_group(view_.group(), view_.group_state())});
            lines.add_row({{"Control"},
                           {concat(hex_number(view_.control(), 4), " ",
                                   bit_namer::control().join(view_.control()))}});
        }
        if (view_.has(control_flags::rm_control_valid))
            lines.add_row({{"Manager"}, {hex_number(view_.resource_manager(), 2)}});
        for (const auto& [label, text] : context_in_words(subject_, names_))
            lines.add_row({{std::string(label)}, {text}});
        if (subject_.trailing != 0)
            lines.add_row({{"Trailing"},
                           {concat(counted(subject_.trailing, "byte"), " after the descriptor")}});
        if (subject_.occurrences != 0)
            lines.add_row({{"Found"}, {counted(subject_.occurrences, "time")}});
        for (const error& problem : subject_.problems) {
            std::string text = problem.place();
            append_item(text, problem.message(), ": ");
            lines.add_row({{"Problem", tint::red}, {text}});
        }
        lines.append_to(out_, style_);
    }

    void show_acls() {
        for (const acl_facts& facts : both_acls) show_acl(facts);
    }

private:
    [[nodiscard]] std::string trustee(sid_view id) const {
        const std::string text = describe_sid(id, names_, subject_.symbolic);
        const bool is_described = names_.name_of(id).empty() && !describe_unnamed(id).empty();
        return is_described ? concat(describe_unnamed(id), " (", text, ")") : text;
    }

    [[nodiscard]] table::cell owner_or_group(sid_view id, part_state state) const {
        if (is_lost(state)) return {std::string(name_of(state)), tint::red};
        return {id ? trustee(id) : (subject_.is_fragment ? "not given" : "none")};
    }

    [[nodiscard]] table::cell state_in_words(const acl_facts& facts) const {
        const acl_view acl = view_.acl(facts.kind);
        const bool is_dacl = facts.kind == acl_kind::dacl;
        if (is_dacl && subject_.is_fragment && acl.empty() && !is_lost(acl.state()))
            return {"not given"};
        switch (acl.state()) {
        case part_state::absent:
            if (!is_dacl) return {"absent"};
            return {
                "absent. Either it was not collected, or the object is unprotected and everyone "
                "has full access.",
                tint::yellow};
        case part_state::null:
            if (!is_dacl) return {"null. Nothing is audited."};
            return {"null. The object is unprotected: everyone has full access.", tint::red};
        case part_state::unreadable:
            return {"unreadable. Nothing is known of its ACEs.", tint::red};
        case part_state::damaged:
            return {concat("damaged. ", counted(acl.size(), "ACE"),
                           " could be read, and others may be lost."),
                    tint::red};
        default: break;
        }
        if (!acl.empty())
            return {concat(counted(acl.size(), "ACE"),
                           view_.has(facts.is_protected) ? ", protected from inheritance" : "")};
        if (!is_dacl) return {"empty. Nothing is audited."};
        return {
            "empty. No one is granted access, though the owner may still read and change the "
            "permissions.",
            tint::yellow};
    }

    void show_acl(const acl_facts& facts) {
        const acl_view acl = view_.acl(facts.kind);
        const table::cell state = state_in_words(facts);
        out_ += concat("\n", painted(facts.name, tint::bold, style_), "  ",
                       painted(state.text, state.colour, style_), "\n");
        const std::vector<ace_view> residue = acl.residue();
        if (acl.empty() && residue.empty()) return;
        table rows(
            {table::unlimited, table::unlimited, 72, table::unlimited, 44, 36, table::unlimited},
            2);
        rows.add_row({{"#", tint::dim},
                      {"Type", tint::dim},
                      {"Trustee", tint::dim},
                      {"Mask", tint::dim},
                      {"Rights", tint::dim},
                      {"Applies to", tint::dim},
                      {"Inherited", tint::dim}});
        for (const ace_view ace : acl) {
            add_ace(rows, ace, std::to_string(ace.index()));
            const bool is_in_right_acl =
                ace.traits().belongs_in_dacl() == (facts.kind == acl_kind::dacl);
            if (is_in_right_acl || ace.role() == ace_role::unknown) continue;
            rows.add_note(2, {concat("this type has no effect in a ", facts.name), tint::yellow});
        }
        if (!residue.empty())
            rows.add_note(0,
                          {"Former ACEs left in the slack, which have no effect:", tint::yellow});
        for (const ace_view ace : residue) add_ace(rows, ace, "-");
        rows.append_to(out_, style_);
    }

    void add_ace(table& rows, ace_view ace, std::string index) const {
        const bool is_known = ace.role() != ace_role::unknown;
        rows.add_row({{std::move(index)},
                      effect_of(ace),
                      {is_known ? trustee(ace.sid()) : "unknown"},
                      {is_known ? mask_text(ace.mask()) : ""},
                      {rights_in_words(ace)},
                      {reach_in_words(ace, family_)},
                      {ace.has(ace_flags::inherited) ? "yes" : "no"}});
        const auto note = [&rows](std::string_view label, const std::string& text) {
            rows.add_note(2, {concat(label, text), tint::cyan});
        };
        if (const auto type = ace.object_type()) note("object type: ", guid_in_words(*type));
        if (const auto type = ace.inherited_object_type())
            note("inherited by: ", guid_in_words(*type));
        if (ace.server_sid()) note("through the server: ", trustee(ace.server_sid()));
        if (ace.has(ace_flags::critical)) note("critical: ", "it may not be removed");
        if (!ace.data().empty()) rows.add_note(2, {data_in_words(ace), tint::cyan});
    }

    [[nodiscard]] std::string rights_in_words(ace_view ace) const {
        const bool needs_no_mask =
            ace.role() == ace_role::attribute || ace.role() == ace_role::policy;
        if (ace.role() == ace_role::unknown || (needs_no_mask && ace.mask() == 0)) return {};
        return concat(is_ceiling(ace) ? "at most " : "",
                      describe_mask(ace.mask(), subject_.kind, ace.role()));
    }

    [[nodiscard]] std::string data_in_words(ace_view ace) const {
        std::string text;
        if (append_sddl_data(text, ace, bases_for(names_, subject_.symbolic)) && !text.empty()) {
            if (ace.role() == ace_role::attribute) return "attribute: " + text;
            return (is_ceiling(ace) ? "unless: " : "if: ") + text;
        }
        const bool is_padding =
            ace.role() != ace_role::unknown && ace.traits().data == ace_data::none;
        return (is_padding ? "unused bytes: " : "data that cannot be read as SDDL: ") +
               to_hex(ace.data());
    }

    [[nodiscard]] std::string guid_in_words(const guid& id) const {
        const std::string_view name = names_.name_of(id);
        return name.empty() ? to_string(id) : concat(name, " (", to_string(id), ")");
    }

    std::string& out_;
    const record& subject_;
    const descriptor_view& view_;
    const naming& names_;
    text_style style_;
    family_words family_;
};

}  // namespace

void append_heading(std::string& out, const record_origin& origin, text_style style) {
    const std::size_t start = out.size();
    append_origin_line(out, origin, style);
    const bool is_blank = style.colour ? to_string(origin).empty() : out.size() == start + 1;
    if (is_blank) out.resize(start);
}

void append_summary(std::string& out, const record& subject, const naming& names,
                    text_style style) {
    descriptor_tables(out, subject, names, style).show_summary();
}

bool has_context_lines(const record& subject, const naming& names) {
    return subject.trailing != 0 || subject.occurrences != 0 ||
           !context_in_words(subject, names).empty();
}

void append_acls(std::string& out, const record& subject, const naming& names, text_style style) {
    descriptor_tables(out, subject, names, style).show_acls();
}

void append_text(std::string& out, const record& subject, const naming& names, text_style style) {
    append_heading(out, subject.origin, style);
    append_summary(out, subject, names, style);
    if (subject.view.has_header()) append_acls(out, subject, names, style);
}

}  // namespace secdesc
