// What the evidence says about an object, as JSON. What it does not say is left out.
// evidence/text/formats/saved_context.cpp reads these keys back.
#include "output/context_json.hpp"

namespace secdesc {
namespace {

void write_if_known(json_writer& json, std::string_view key, std::string_view text) {
    if (!text.empty()) json.key(key).string(text);
}

void write_if_known(json_writer& json, std::string_view key, const sid& id) {
    if (id) json.key(key).sid_text(id, false);
}

template <class Number>
void write_if_known(json_writer& json, std::string_view key, const std::optional<Number>& number) {
    if (number) json.key(key).number(*number);
}

void write_list(json_writer& json, std::string_view key, const std::vector<sid>& ids) {
    json.key(key).list(ids, [&json](const sid& id) { json.sid_text(id, false); });
}

void write_list(json_writer& json, std::string_view key, const std::vector<std::string>& texts) {
    json.key(key).list(texts, [&json](const std::string& text) { json.string(text); });
}

void write_account(json_writer& json, const account& principal) {
    json.open('{');
    write_if_known(json, "sid", principal.id);
    write_if_known(json, "name", principal.name);
    write_if_known(json, "domain", principal.domain);
    write_if_known(json, "kind", name_of(principal.kind));
    if (principal.disabled) json.key("disabled").boolean(*principal.disabled);
    write_if_known(json, "primary_group", principal.primary_group);
    if (principal.members) write_list(json, "members", *principal.members);
    if (principal.privileges) write_list(json, "privileges", *principal.privileges);
    write_if_known(json, "authority", principal.authority);
    if (!principal.sid_history.empty()) write_list(json, "sid_history", principal.sid_history);
    if (!principal.groups.empty()) write_list(json, "groups", principal.groups);
    if (!principal.member_names.empty()) write_list(json, "member_names", principal.member_names);
    if (!principal.group_names.empty()) write_list(json, "group_names", principal.group_names);
    write_if_known(json, "group_type", principal.group_type);
    write_if_known(json, "control", principal.control);
    write_if_known(json, "logon_rights", principal.logon_rights);
    if (principal.has_partial_members) json.key("partial_members").boolean(true);
    json.close('}');
}

void write_definition(json_writer& json, const schema_definition& definition) {
    json.open('{');
    json.key("kind").word(name_of(definition.kind));
    write_if_known(json, "name", definition.name);
    json.key("guid").guid_text(definition.id);
    if (definition.property_set) json.key("property_set").guid_text(*definition.property_set);
    write_if_known(json, "default_sddl", definition.default_sddl);
    if (definition.valid_accesses != 0)
        json.key("valid_accesses").number(definition.valid_accesses);
    json.close('}');
}

void write_directory(json_writer& json, const directory_facts& facts) {
    json.open('{');
    write_if_known(json, "instance_type", facts.instance_type);
    if (facts.admin_count) json.key("admin_count").boolean(true);
    if (facts.defines) write_definition(json.key("defines"), *facts.defines);
    json.close('}');
}

void write_task(json_writer& json, const task_facts& facts) {
    json.open('{');
    write_if_known(json, "id", facts.id);
    write_if_known(json, "index", facts.index);
    json.close('}');
}

}  // namespace

void write_event(json_writer& json, const record_event& event) {
    json.open('{');
    if (event.id != 0) json.key("id").number(event.id);
    write_if_known(json, "record", event.record);
    write_if_known(json, "time", event.time);
    write_if_known(json, "actor", event.actor);
    write_if_known(json, "actor_name", event.actor_name);
    write_if_known(json, "process", event.process);
    write_if_known(json, "computer", event.computer);
    write_if_known(json, "correlation", event.correlation);
    write_if_known(json, "side", name_of(event.side));
    json.close('}');
}

void write_context(json_writer& json, const record& subject) {
    if (subject.is_fragment) json.key("fragment").boolean(true);
    if (subject.is_template) json.key("template").boolean(true);
    if (subject.lacks_descriptor) json.key("lacks_descriptor").boolean(true);
    write_if_known(json, "class", subject.object_class);
    if (subject.account) write_account(json.key("account"), *subject.account);
    if (subject.directory) write_directory(json.key("directory"), *subject.directory);
    if (subject.task) write_task(json.key("task"), *subject.task);
}

}  // namespace secdesc
