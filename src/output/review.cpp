// Comparisons and findings, in words and in JSON.
#include "descriptor/decode/parts.hpp"
#include "output/context_words.hpp"
#include "output/json_writer.hpp"
#include "output/pieces.hpp"
#include "output/table.hpp"

namespace secdesc {
namespace {

constexpr auto part_titles =
    std::to_array<std::string_view>({"owner", "group", "control", "DACL", "SACL", "record"});
constexpr auto severity_tints = std::to_array({tint::dim, tint::yellow, tint::red});

tint tint_of(change_kind kind) noexcept {
    if (kind == change_kind::added) return tint::green;
    return kind == change_kind::removed ? tint::red : tint::yellow;
}

bool is_side_of_change(const record& side) noexcept {
    return side.origin.event && side.origin.event->side != event_side::none;
}

/// The comparison of a pair, or what stands in for one where a side is missing or damaged.
comparison comparison_of(const diff_report& pair) {
    if (pair.compared != nullptr) return *pair.compared;
    const auto only = [](change_kind kind, const char* message) -> comparison {
        return {{{changed_part::record, kind, message}}};
    };
    if (pair.before != nullptr && pair.after != nullptr)
        return only(change_kind::state, "it cannot be compared, since a side is damaged");
    if (pair.paired_by == pairing::event) {
        return only(change_kind::state, pair.before == nullptr
                                            ? "the input lacks the old value of this change"
                                            : "the input lacks the new value of this change");
    }
    return pair.before == nullptr ? only(change_kind::added, "it is only in the second input")
                                  : only(change_kind::removed, "it is only in the first input");
}

/// The DACL's inheritable ACEs, without the flags that only concern the object itself.
std::vector<byte_vector> aces_for_children(const record* side) {
    constexpr unsigned to_children = ace_flags::object_inherit | ace_flags::container_inherit;
    std::vector<byte_vector> aces;
    if (side == nullptr) return aces;
    for (const ace_view ace : side->view.dacl()) {
        if (!ace.has(to_children)) continue;
        byte_vector& copy = aces.emplace_back(ace.bytes().begin(), ace.bytes().end());
        copy[detail::ace_wire::flags.offset] =
            ace.flags() & (to_children | ace_flags::no_propagate);
    }
    return aces;
}

std::string access_in_words(const diff_report& pair, const comparison& compared) {
    if (compared.same_access == false) return concat("Access changed: ", compared.example, ".");
    if (compared.same_access == true) {
        const bool children_differ =
            aces_for_children(pair.before) != aces_for_children(pair.after);
        return concat("No one's access changed.",
                      children_differ ? " What children inherit did change." : "");
    }
    std::string text = "Whether anyone's access changed cannot be decided";
    if (!compared.why_undecided.empty()) append_item(text, compared.why_undecided, ": ");
    return text + ".";
}

bool says_who_or_when(const record_event& event) noexcept {
    return event.actor || !event.actor_name.empty() || !event.time.empty() ||
           !event.process.empty();
}

/// The event that made the change, if it adds to the origins. The new value's comes first.
const record_event* event_of(const diff_report& pair) noexcept {
    if (pair.paired_by.value_or(pairing::event) != pairing::event) return nullptr;
    for (const record* side : {pair.after, pair.before}) {
        if (side != nullptr && is_side_of_change(*side) && says_who_or_when(*side->origin.event))
            return &*side->origin.event;
    }
    return nullptr;
}

}  // namespace

void append_text(std::string& out, const diff_report& pair, text_style style) {
    const comparison compared = comparison_of(pair);
    for (const auto& [side, mark] :
         {std::pair(pair.before, "--- "), std::pair(pair.after, "+++ ")}) {
        if (side != nullptr)
            (out += painted(mark + to_string(side->origin), tint::bold, style)) += '\n';
    }
    table rows({table::unlimited, table::unlimited, 110}, 2);
    if (const record_event* event = event_of(pair))
        rows.add_note(
            0, {concat("Changed in ",
                       describe_event(*event, pair.names != nullptr ? *pair.names : naming()))});
    for (const change& each : compared.changes) {
        std::string where(part_titles[static_cast<std::size_t>(each.part)]);
        if (const auto& index = each.ace_after ? each.ace_after : each.ace_before)
            where += concat(" ACE ", std::to_string(*index));
        rows.add_row(
            {{where}, {std::string(name_of(each.kind)), tint_of(each.kind)}, {each.message}});
    }
    if (compared.same()) rows.add_note(0, {"The same."});
    const bool has_nothing_to_add = compared.same() && compared.same_access == true;
    if (pair.compared != nullptr && !has_nothing_to_add) {
        rows.add_note(0, {access_in_words(pair, compared),
                          compared.same_access == true ? tint::none : tint::bold});
    }
    rows.append_to(out, style);
}

void append_json(std::string& out, const diff_report& pair) {
    const comparison compared = comparison_of(pair);
    json_writer json(out);
    if (pair.before != nullptr) json.key("before").origin(pair.before->origin);
    if (pair.after != nullptr) json.key("after").origin(pair.after->origin);
    json.key("same").boolean(compared.same());
    json.key("same_access");
    if (compared.same_access) {
        json.boolean(*compared.same_access);
    } else {
        json.null();
    }
    if (!compared.example.empty()) json.key("example").string(compared.example);
    if (!compared.why_undecided.empty()) json.key("why_undecided").string(compared.why_undecided);
    if (pair.paired_by) json.key("paired_by").word(name_of(*pair.paired_by));
    json.key("changes").list(compared.changes, [&json](const change& each) {
        json.open('{');
        json.key("part").word(name_of(each.part));
        json.key("change").word(name_of(each.kind));
        if (each.ace_before) json.key("ace_before").number(*each.ace_before);
        if (each.ace_after) json.key("ace_after").number(*each.ace_after);
        json.key("message").string(each.message);
        json.close('}');
    });
    json.end_line();
}

void append_findings(std::string& out, std::span<const finding> findings, text_style style) {
    table rows({table::unlimited, table::unlimited, table::unlimited, 100}, 2);
    for (const finding& each : findings) {
        rows.add_row({{std::string(name_of(each.level)),
                       severity_tints[static_cast<std::size_t>(each.level)]},
                      {std::string(each.code)},
                      {each.ace ? concat("ACE ", std::to_string(*each.ace)) : ""},
                      {each.message}});
    }
    rows.append_to(out, style);
}

void append_text(std::string& out, const lint_report& linted, text_style style) {
    if (linted.findings.empty()) return;
    append_origin_line(out, linted.subject.origin, style);
    append_findings(out, linted.findings, style);
}

void append_finding_members(std::string& out, const lint_report& linted) {
    json_writer json(out, json_writer::members_only);
    json.key("findings").list(linted.findings, [&](const finding& each) {
        json.open('{');
        json.key("code").word(each.code);
        json.key("severity").word(name_of(each.level));
        json.key("acl").word(facts_of(each.acl).key);
        json.key("ace");
        if (each.ace) {
            json.number(*each.ace);
        } else {
            json.null();
        }
        if (each.trustee) json.key("trustee").sid_text(each.trustee, linted.subject.symbolic);
        json.key("message").string(each.message);
        json.close('}');
    });
    json.end_members();
}

void append_json(std::string& out, const lint_report& linted) {
    std::string members;
    append_finding_members(members, linted);
    append_answer_json(out, linted.subject, members);
}

}  // namespace secdesc
