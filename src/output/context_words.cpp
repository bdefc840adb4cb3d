// What the evidence does not give is left out, and never shown as a default.
#include "output/context_words.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/names/known_sids.hpp"

namespace secdesc {
namespace {

/// The name that the evidence gives beside a SID wins over any that is looked up.
std::string named_sid(const std::string& name, sid_view id, const naming& names) {
    if (name.empty()) return describe_sid(id, names, false);
    return id ? concat(name, " (", to_string(id), ")") : name;
}

std::string describe_account(const account& principal, const naming& names) {
    std::string text = named_sid(qualified_name(principal), principal.id, names);
    if (principal.kind != account_kind::unknown) append_item(text, name_of(principal.kind));
    if (principal.disabled == true) append_item(text, "disabled");
    if (principal.primary_group)
        append_item(text,
                    concat("primary group ", describe_sid(principal.primary_group, names, false)));
    if (principal.members) append_item(text, counted(principal.members->size(), "member"));
    if (principal.privileges) {
        for (const std::string& privilege : *principal.privileges) append_item(text, privilege);
    }
    return text;
}

}  // namespace

std::string describe_event(const record_event& event, const naming& names) {
    std::string text = event.id != 0 ? concat("event ", std::to_string(event.id)) : "an event";
    if (event.record) text += concat(" (record ", std::to_string(*event.record), ")");
    const auto add = [&text](std::string_view preposition, const std::string& detail) {
        if (!detail.empty()) text += concat(" ", preposition, " ", detail);
    };
    add("at", event.time);
    add("by", named_sid(event.actor_name, event.actor, names));
    add("with", event.process);
    add("on", event.computer);
    return text;
}

std::string qualified_name(const account& principal) {
    const bool has_both = !principal.domain.empty() && !principal.name.empty();
    return concat(principal.domain, has_both ? "\\" : "", principal.name);
}

std::vector<std::pair<std::string_view, std::string>> context_in_words(const record& subject,
                                                                       const naming& names) {
    std::vector<std::pair<std::string_view, std::string>> lines;
    if (!subject.object_class.empty()) lines.emplace_back("Class", subject.object_class);
    if (subject.account) lines.emplace_back("Account", describe_account(*subject.account, names));
    if (const auto& event = subject.origin.event) {
        const std::string role = event->side == event_side::none
                                     ? "quoted in "
                                     : concat("the ", name_of(event->side), " value in ");
        lines.emplace_back("Event", role + describe_event(*event, names));
    }
    if (subject.is_fragment)
        lines.emplace_back("Fragment", "the source does not claim to give the object's DACL");
    if (subject.is_template)
        lines.emplace_back("Template", "Windows maps the generic rights before it uses this");
    return lines;
}

}  // namespace secdesc
