#include "evidence/text/formats/saved_context.hpp"

#include <algorithm>

namespace secdesc {
namespace saved {
namespace {

// One overload for each type of field, so that the structures below are plain lists of keys.
bool read(json_reader& json, record_event& event);
bool read(json_reader& json, account& principal);
bool read(json_reader& json, schema_definition& definition);
bool read(json_reader& json, directory_facts& facts);
bool read(json_reader& json, task_facts& facts);

bool read(json_reader& json, std::string& text) { return json.read_string(text); }
bool read(json_reader& json, bool& truth) { return json.read_bool(truth); }
bool read(json_reader& json, std::uint64_t& number) { return json.read_unsigned(number); }

bool read(json_reader& json, std::uint32_t& number) {
    const std::size_t place = json.place();
    std::uint64_t wide = 0;
    if (!json.read_unsigned(wide)) return false;
    number = static_cast<std::uint32_t>(wide);
    return wide <= UINT32_MAX || json.fail_at(place, "expected a number of 32 bits");
}

template <class Value>
bool read_parsed(json_reader& json, Value& value, result<Value> (*parse)(std::string_view)) {
    const std::size_t place = json.place();
    std::string text;
    if (!json.read_string(text)) return false;
    const result<Value> parsed = parse(text);
    if (!parsed) return json.fail_at(place, parsed.error().cause);
    value = *parsed;
    return true;
}

bool read(json_reader& json, sid& id) { return read_parsed(json, id, parse_sid); }
bool read(json_reader& json, guid& id) { return read_parsed(json, id, parse_guid); }

template <class Enum>
bool read_word(json_reader& json, Enum& value, Enum last, std::string_view expected) {
    const std::size_t place = json.place();
    std::string word;
    if (!json.read_string(word)) return false;
    for (unsigned number = 0; number <= static_cast<unsigned>(last); ++number) {
        value = static_cast<Enum>(number);
        if (name_of(value) == word) return true;
    }
    return json.fail_at(place, expected);
}

bool read(json_reader& json, event_side& side) {
    return read_word(json, side, event_side::new_value, "expected old or new");
}

bool read(json_reader& json, account_kind& kind) {
    return read_word(json, kind, account_kind::service,
                     "expected user, computer, group or service");
}

bool read(json_reader& json, schema_kind& kind) {
    return read_word(json, kind, schema_kind::right, "expected class, attribute or right");
}

template <class Item>
bool read(json_reader& json, std::vector<Item>& list) {
    // A line of the longest size holds fewer real members than this.
    constexpr std::size_t most_items = 2'000'000;
    list.clear();
    return read_saved_list(json, most_items, [&] { return read(json, list.emplace_back()); });
}

template <class Value>
bool read(json_reader& json, std::optional<Value>& value) {
    return read(json, value.emplace());
}

template <class Value>
struct member {
    std::string_view key;
    Value& value;
};

template <class Value>
member(std::string_view, Value&) -> member<Value>;

/// Reads the value of `key` into the member that has this key, or skips it.
template <class... Values>
bool read_member(json_reader& json, std::string_view key, const member<Values>&... members) {
    if (json.take_null()) return true;
    bool is_read = false;
    const auto try_member = [&](const auto& each) {
        if (key == each.key) is_read = read(json, each.value);
        return key == each.key;
    };
    return (try_member(members) || ...) ? is_read : json.skip_value();
}

template <class... Values>
bool read_members(json_reader& json, const member<Values>&... members) {
    return json.read_object(
        [&](std::string_view key) { return read_member(json, key, members...); });
}

bool read(json_reader& json, record_event& event) {
    return read_members(json, member{"id", event.id}, member{"record", event.record},
                        member{"time", event.time}, member{"actor", event.actor},
                        member{"actor_name", event.actor_name}, member{"process", event.process},
                        member{"computer", event.computer},
                        member{"correlation", event.correlation}, member{"side", event.side});
}

bool read(json_reader& json, account& principal) {
    return read_members(
        json, member{"sid", principal.id}, member{"name", principal.name},
        member{"domain", principal.domain}, member{"kind", principal.kind},
        member{"disabled", principal.disabled}, member{"primary_group", principal.primary_group},
        member{"members", principal.members}, member{"privileges", principal.privileges},
        member{"authority", principal.authority}, member{"sid_history", principal.sid_history},
        member{"groups", principal.groups}, member{"member_names", principal.member_names},
        member{"group_names", principal.group_names}, member{"group_type", principal.group_type},
        member{"control", principal.control}, member{"logon_rights", principal.logon_rights},
        member{"partial_members", principal.has_partial_members});
}

bool read(json_reader& json, schema_definition& definition) {
    return read_members(json, member{"kind", definition.kind}, member{"name", definition.name},
                        member{"guid", definition.id},
                        member{"property_set", definition.property_set},
                        member{"default_sddl", definition.default_sddl},
                        member{"valid_accesses", definition.valid_accesses});
}

bool read(json_reader& json, directory_facts& facts) {
    return read_members(json, member{"instance_type", facts.instance_type},
                        member{"admin_count", facts.admin_count}, member{"defines", facts.defines});
}

bool read(json_reader& json, task_facts& facts) {
    return read_members(json, member{"id", facts.id}, member{"index", facts.index});
}

}  // namespace
}  // namespace saved

bool read_saved_list(json_reader& json, std::size_t most, function_ref<bool()> on_item) {
    std::size_t count = 0;
    return json.read_array([&] {
        if (++count <= most) return on_item();
        return json.fail_at(json.place(), "this list has more items than the limit of",
                            std::to_string(most), errc::too_large);
    });
}

bool read_origin(json_reader& json, record_origin& origin) {
    using saved::member;
    return saved::read_members(
        json, member{"file", origin.file}, member{"name", origin.name},
        member{"value", origin.value}, member{"line", origin.line}, member{"offset", origin.offset},
        member{"security_id", origin.security_id}, member{"volume", origin.volume},
        member{"record", origin.mft_record}, member{"deleted", origin.deleted},
        member{"event", origin.event}, member{"host", origin.host}, member{"hive", origin.hive});
}

bool read_case_line(json_reader& json, saved_case_line& line) {
    using saved::member;
    return json.read_object([&](std::string_view key) {
        if (key == "version") return json.read_version();
        if (key == "origin") return read_origin(json, line.origin);
        return saved::read_member(json, key, member{saved_case_key, line.entry},
                                  member{"file", line.origin.file}, member{"format", line.format},
                                  member{"location", line.location}, member{"code", line.code},
                                  member{"message", line.message}, member{"records", line.records});
    });
}

bool is_context_key(std::string_view key) noexcept {
    constexpr auto keys = std::to_array<std::string_view>(
        {"fragment", "template", "lacks_descriptor", "class", "account", "directory", "task"});
    return std::find(keys.begin(), keys.end(), key) != keys.end();
}

bool read_context(json_reader& json, std::string_view key, record& into) {
    using saved::member;
    return saved::read_member(json, key, member{"fragment", into.is_fragment},
                              member{"template", into.is_template},
                              member{"lacks_descriptor", into.lacks_descriptor},
                              member{"class", into.object_class}, member{"account", into.account},
                              member{"directory", into.directory}, member{"task", into.task});
}

void move_context(record& from, record& into) noexcept {
    into.is_fragment = from.is_fragment;
    into.is_template = from.is_template;
    into.lacks_descriptor = from.lacks_descriptor;
    into.object_class = std::move(from.object_class);
    into.account = std::move(from.account);
    into.directory = std::move(from.directory);
    into.task = std::move(from.task);
}

}  // namespace secdesc
