// Turns a question into the access checks that answer it. An action has the very rules that lint
// has for the code of the same name.
#include "questions/who/ways.hpp"

#include "case/accounts/book/places.hpp"
#include "descriptor/core/ascii.hpp"
#include "evidence/record/directory_entry.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/judge/directory_rules.hpp"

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

guid class_in(const record& subject, const directory_schema& schema) noexcept {
    const auto found = schema.find_class(subject.object_class);
    return found ? found->id : any_class;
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

result<std::vector<object_type>> object_types_for(const record& subject, std::string_view attribute,
                                                  const directory_schema& schema,
                                                  const naming& names) {
    std::optional<schema_entry> entry = schema.find(attribute);
    if (!entry) {
        const result<guid> id = names.find_guid(attribute);
        if (!id) return id.error();
        entry = schema.find(*id).value_or(schema_entry{.id = *id});
    }
    std::vector<object_type> path{{0, class_in(subject, schema)}};
    for (const guid& id : {entry->property_set.value_or(entry->id), entry->id}) {
        const auto is_same = [&id](const object_type& node) { return node.id == id; };
        if (std::none_of(path.begin(), path.end(), is_same))
            path.push_back({static_cast<unsigned>(path.size()), id});
    }
    return path;
}

bool who::heads_domain(const record& subject) noexcept {
    const std::string_view name = subject.origin.name ? std::string_view(*subject.origin.name) : "";
    return !is_dns_partition(name.substr(0, name.find(','))) && is_domain_root(subject);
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
    const std::optional<access_mask> wanted = rights_for(subject, question.want);
    if (!wanted) return {};
    if (question.attribute.empty()) return {way{{{*wanted}, {}}}};
    // The attribute may be defined only in another forest's schema.
    auto types = object_types_for(subject, question.attribute, schema, names);
    if (!types) return {};
    return {way{{{rights_on_attribute(*wanted)}, std::move(*types)}}};
}

}  // namespace secdesc
