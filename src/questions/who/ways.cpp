// Turns a question into the access checks that answer it. An action has the very rules that lint
// has for the code of the same name.
#include "questions/who/ways.hpp"

#include "case/accounts/book/realm_names.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/glob.hpp"
#include "evidence/record/directory_entry.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/lint/directory_rules.hpp"

namespace secdesc {
namespace {

using namespace directory_rules;

constexpr std::string_view takeover_action = "object-takeover";

/// Only a forest's own schema has the GUIDs of these.
constexpr auto laps_attributes = std::to_array<std::string_view>(
    {"ms-Mcs-AdmPwd", "msLAPS-Password", "msLAPS-EncryptedPassword"});

/// An object of an unknown class may be anything.
bool may_be_computer(const record& subject) noexcept {
    const bool is_known_class = is_stock_class_of(subject.object_class, "top");
    return !is_known_class || is_stock_class_of(subject.object_class, "computer");
}

std::vector<access_mask> each_bit(access_mask mask) {
    std::vector<access_mask> bits;
    for (; mask != 0; mask &= mask - 1) bits.push_back(mask & (0 - mask));
    return bits;
}

who::way way_of(std::span<const directory_right> needs, const guid& object_class) {
    who::way made;
    for (const directory_right& right : needs) {
        if (right.any_of != 0)
            made.push_back({each_bit(right.any_of), right.path_from(object_class)});
    }
    return made;
}

std::vector<who::way> ways_to_act(const record& subject, std::string_view action,
                                  const directory_schema& schema) {
    const guid object_class = class_in(subject, schema);
    if (action == takeover_action) {
        const who::needed_right any_takeover{each_bit(takeover_rights), {{0, object_class}}};
        return {who::way{any_takeover}};
    }
    std::vector<who::way> ways;
    const bool is_bare = !subject.origin.name && subject.object_class.empty();
    for (const directory_rule& rule : domain_rules) {
        if (rule.code == action && (is_bare || who::heads_domain(subject)))
            ways.push_back(way_of(rule.needs, object_class));
    }
    for (const directory_rule& rule : object_rules) {
        if (rule.code == action && applies_to_class(rule, subject.object_class))
            ways.push_back(way_of(rule.needs, object_class));
    }
    if (action != "secret-read" || !may_be_computer(subject)) return ways;
    for (const std::string_view name : laps_attributes) {
        const auto attribute = schema.find(name);
        if (!attribute) continue;
        const directory_right read{read_property, attribute->id, attribute->property_set};
        const directory_right control{control_access, attribute->id, attribute->property_set};
        const std::array needs{read, control};
        ways.push_back(way_of(needs, object_class));
    }
    return ways;
}

}  // namespace

std::vector<std::string_view> who_actions() {
    std::vector<std::string_view> actions{takeover_action};
    for (const directory_rule& rule : domain_rules) actions.push_back(rule.code);
    for (const directory_rule& rule : object_rules) actions.push_back(rule.code);
    std::sort(actions.begin(), actions.end());
    actions.erase(std::unique(actions.begin(), actions.end()), actions.end());
    return actions;
}

bool who::heads_domain(const record& subject) noexcept {
    const std::string_view name = subject.origin.name ? std::string_view(*subject.origin.name) : "";
    return !matches_any("DC=DomainDnsZones,*|DC=ForestDnsZones,*", name) && is_domain_root(subject);
}

bool who::is_directory_question(const record& subject, const who_question& question) noexcept {
    const bool is_bare = subject.kind == object_kind::unknown && !subject.origin.name;
    return is_in_directory(subject) ||
           (is_bare && (!question.action.empty() || !question.attribute.empty()));
}

std::vector<who::way> who::ways_for(const record& subject, const who_question& question,
                                    const directory_schema& schema, const naming& names) {
    if (!question.action.empty() || !question.attribute.empty()) {
        // Other attributes hold descriptors too, which protect something other than the object.
        const std::string_view holder =
            subject.origin.value ? descriptor_attribute(*subject.origin.value) : "";
        const bool is_objects_own = holder.empty() || holder == own_descriptor_attribute;
        if (!is_directory_question(subject, question) || !is_objects_own) return {};
    }
    if (!question.action.empty()) {
        if (subject.origin.deleted) return {};
        return ways_to_act(subject, question.action, schema);
    }
    // It fails for an attribute that only another forest's schema defines.
    const check_question asked{question.want, question.attribute};
    const auto made = request_for(subject, asked, schema, names);
    if (!made || !*made) return {};
    const access_request request = (*made)->get();
    return {way{{{request.desired}, {request.object_types.begin(), request.object_types.end()}}}};
}

}  // namespace secdesc
