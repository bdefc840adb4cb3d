// The only code that builds the request of an access check from a question.
#include "evidence/record/object_name.hpp"
#include "questions/lint/directory_rules.hpp"

#include <secdesc/check.hpp>

#include <algorithm>

namespace secdesc {

result<std::vector<object_type>> object_types_for(const record& subject, std::string_view attribute,
                                                  const directory_schema& schema,
                                                  const naming& names) {
    std::optional<schema_entry> entry = schema.find(attribute);
    if (!entry) {
        const result<guid> id = names.find_guid(attribute);
        if (!id) return id.error();
        entry = schema.find(*id).value_or(schema_entry{.id = *id});
    }
    std::vector<object_type> path{{0, directory_rules::class_in(subject, schema)}};
    for (const guid& id : {entry->property_set.value_or(entry->id), entry->id}) {
        const auto is_same = [&id](const object_type& node) { return node.id == id; };
        if (std::none_of(path.begin(), path.end(), is_same))
            path.push_back({static_cast<unsigned>(path.size()), id});
    }
    return path;
}

result<std::optional<check_request>> request_for(const record& subject,
                                                 const check_question& question,
                                                 const directory_schema& schema,
                                                 const naming& names) {
    const std::optional<access_mask> desired = rights_for(subject, question.want);
    if (!desired) return std::optional<check_request>();
    const generic_mapping& own = question.judging.mapping;
    access_request request{.desired = *desired,
                           .mapping = own.known_bits() != 0 ? own : mapping_of(subject.kind),
                           .object_types = question.object_types,
                           .self = question.self,
                           .policies = question.policies,
                           .server = question.server,
                           .rules = question.rules,
                           .backup_intent = question.backup_intent,
                           .all_callback_types = question.all_callback_types};
    if (!request.self && subject.account && is_in_directory(subject))
        request.self = subject.account->id;
    if (question.attribute.empty()) return std::optional(check_request(request, {}));

    if (subject.kind != object_kind::ad && subject.kind != object_kind::unknown)
        return error{errc::invalid_argument, "attribute", "this is no directory object"};
    auto types = object_types_for(subject, question.attribute, schema, names);
    if (!types) return types.error();
    request.desired = rights_on_attribute(request.desired);
    return std::optional(check_request(request, std::move(*types)));
}

}  // namespace secdesc
