#include "evidence/text/rows/events.hpp"

#include "descriptor/core/digits.hpp"
#include "evidence/record/directory_entry.hpp"
#include "evidence/text/rows/event_time.hpp"

namespace secdesc {
namespace {

struct audited_type {
    std::string_view name;
    object_kind kind;
};

/// "Directory" is missing since it is one of the object manager's, and not a folder.
constexpr auto audited_types = std::to_array<audited_type>({
    {"File", object_kind::file},
    {"Key", object_kind::key},
    {"Token", object_kind::token},
    {"Process", object_kind::process},
    {"Thread", object_kind::thread},
    {"Device", object_kind::device},
    {"SERVICE OBJECT", object_kind::service},
    {"SC_MANAGER OBJECT", object_kind::scm},
    {"Printer", object_kind::printer},
    {"WMI Namespace", object_kind::wmi},
    {"SAM_SERVER", object_kind::sam_server},
    {"SAM_DOMAIN", object_kind::sam_domain},
    {"SAM_USER", object_kind::sam_user},
    {"SAM_ALIAS", object_kind::sam_alias},
    {"SAM_GROUP", object_kind::sam_group},
});

/// These give audit lists, attributes and reasons, but never an object's DACL, in whatever language
/// they are rendered.
constexpr auto events_of_fragments =
    std::to_array<std::uint32_t>({4656, 4663, 4715, 4817, 4818, 4907, 4911, 4913, 5145});

bool has_dacl_section(std::string_view sddl) noexcept {
    return contains(sddl.substr(0, sddl.find('(')), "D:") || contains(sddl, ")D:");
}

/// In a rendered message, the first line of the next event may cling to the last field.
event_side side_of_operation(std::string_view operation) noexcept {
    if (contains(operation, "14675") || istarts_with(operation, "Value Deleted"))
        return event_side::old_value;
    if (contains(operation, "14674") || istarts_with(operation, "Value Added"))
        return event_side::new_value;
    return event_side::none;
}

/// Tables turn whole numbers into "4670.0".
std::optional<std::uint64_t> event_number(std::string_view text) noexcept {
    text = trim(text);
    if (text.ends_with(".0")) text.remove_suffix(2);
    return parse_number(text);
}

std::uint32_t id_of_event(const row& whole) {
    const bool is_log = whole.has(meaning::log_marker) || whole.has(meaning::subject_sid);
    const meaning source =
        !whole.has(meaning::event_id) && is_log ? meaning::plain_id : meaning::event_id;
    const std::uint64_t id = event_number(whole.text(source)).value_or(0);
    return id <= UINT16_MAX ? static_cast<std::uint32_t>(id) : 0;
}

/// A script's own table of changes has a path. In a log, a path is that of something else, such as
/// the log.
bool is_named_by_path(const row& whole, const record_event& event) noexcept {
    const bool is_log = event.id != 0 || whole.has(meaning::subject_sid);
    if (is_log || whole.has(meaning::object_name) || !whole.has(meaning::path)) return false;
    return whole.best(meaning::path)->scope == whole.fields()[0]->scope;
}

/// The object that the event is about. Its details have the event.
value_context object_of_event(const row& whole, const record_event& event) {
    auto details = std::make_shared<record>();
    details->origin.event = event;
    value_context object{.details = details};
    std::string name =
        whole.text(is_named_by_path(whole, event) ? meaning::path : meaning::object_name);
    if (!name.empty()) object.name = std::move(name);
    if (whole.has(meaning::object_name)) object.kind = whole.best(meaning::object_name)->rule->kind;
    if (whole.has(meaning::attribute)) object.kind = object_kind::ad;
    const std::string below_share = whole.text(meaning::relative_name);
    if (object.name && !below_share.empty()) {
        if (below_share != "\\") *object.name += concat("\\", below_share);
        object.kind = object_kind::file;
    }
    const std::string type = whole.text(meaning::object_type);
    for (const audited_type& each : audited_types) {
        if (object.kind == object_kind::unknown && iequals(each.name, trim(type)))
            object.kind = each.kind;
    }
    if (object.kind == object_kind::ad) details->object_class = whole.text(meaning::object_class);
    return object;
}

}  // namespace

std::optional<record_event> event_of(const row& whole) {
    record_event event{.id = id_of_event(whole)};
    const bool has_sides = whole.has(meaning::old_value) || whole.has(meaning::new_value);
    const bool has_attribute = whole.has(meaning::attribute_value) && whole.has(meaning::attribute);
    const bool has_event_fields =
        whole.has(meaning::quoted_part) || whole.has(meaning::subject_sid);
    if (event.id == 0 && !has_sides && !has_attribute && !has_event_fields) return std::nullopt;
    event.record = event_number(whole.text(meaning::event_record));
    const field* const time = whole.best(meaning::time);
    const bool is_system_time = time != nullptr && time->rule->key == "systemtime";
    const bool is_utc = is_system_time || whole.has(meaning::utc_marker);
    event.time = iso_event_time(whole.text(meaning::time), is_utc);
    if (const auto actor = parse_sid(whole.text(meaning::subject_sid))) event.actor = *actor;
    event.process = whole.text(meaning::process);
    event.actor_name = whole.text(meaning::subject_name);
    const std::string domain = whole.text(meaning::subject_domain);
    if (!domain.empty() && !event.actor_name.empty())
        event.actor_name = concat(domain, "\\", event.actor_name);
    event.computer = whole.text(meaning::computer);
    event.correlation = whole.text(meaning::correlation);
    return event;
}

bool is_main_descriptor(const row& whole, const field& each) noexcept {
    if (!has_meaning_between(each.rule, meaning::old_value, meaning::quoted_part)) return false;
    const field& best = *whole.best(each.rule->means);
    // An event may have both reasons and resource attributes.
    return each.rule == best.rule || (each.means(meaning::quoted_part) && each.scope == best.scope);
}

event_object::event_object(const row& whole, const record_event& event)
    : object_(object_of_event(whole, event)),
      attribute_(whole.text(meaning::attribute)),
      attribute_side_(side_of_operation(whole.text(meaning::operation))),
      is_identified_(whole.has(meaning::event_id) || !whole.text(meaning::object_name).empty()) {}

bool event_object::must_hold_descriptor(const field& each) const noexcept {
    if (each.means(meaning::attribute_value)) return iequals(attribute_, own_descriptor_attribute);
    // A few labels in a list may be no more than prose about events.
    return !each.means(meaning::quoted_part) && is_identified_;
}

value_context event_object::context_of(const field& each, std::string_view value) const {
    value_context context = object_;
    const auto details = std::make_shared<record>(*object_.details);
    context.details = details;
    event_side side = event_side::none;
    if (each.means(meaning::old_value)) side = event_side::old_value;
    if (each.means(meaning::new_value)) side = event_side::new_value;
    if (each.means(meaning::attribute_value)) {
        side = attribute_side_;
        if (!attribute_.empty()) context.value = attribute_;
        details->is_template = iequals(attribute_, "defaultSecurityDescriptor");
    }
    if (details->origin.event) details->origin.event->side = side;
    const bool is_sddl_without_dacl = contains(value, ":") && !has_dacl_section(value);
    details->is_fragment = each.means(meaning::quoted_part) || is_sddl_without_dacl;
    return context;
}

value_context context_of_other_field(value_context own, const record_event& event) {
    auto details = std::make_shared<record>(own.details ? *own.details : record{});
    details->origin.event = event;
    details->is_fragment =
        std::count(events_of_fragments.begin(), events_of_fragments.end(), event.id) != 0;
    own.details = std::move(details);
    return own;
}

}  // namespace secdesc
