#include "evidence/text/formats/registry_values.hpp"
#include "evidence/record/object_name.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/core/text_error.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/text/rows/objects.hpp"
#include "evidence/text/sddl_start.hpp"

#include <secdesc/registry_location.hpp>

#include <utility>

namespace secdesc {
namespace {

constexpr bool is_registry_text(std::uint32_t type) noexcept {
    return type == reg_type::text || type == reg_type::expandable_text ||
           type == reg_type::text_list;
}

std::string_view parent_of_key(std::string_view key) noexcept {
    return key.substr(0, key.rfind('\\') == npos ? 0 : key.rfind('\\'));
}

std::string_view last_component(std::string_view path) noexcept {
    return from(path, path.rfind('\\') + 1);
}

bool is_service_key(std::string_view key) noexcept {
    const std::string_view service = below_services(key);
    return !service.empty() && !contains(service, "\\");
}

bool is_task_tree_key(std::string_view key) noexcept {
    for (key = parent_of_key(key); !key.empty(); key = parent_of_key(key)) {
        if (iends_with(key, "\\TaskCache\\Tree")) return true;
    }
    return false;
}

/// Expandable strings and lists of strings are exported as bytes: of UTF-16, or after REGEDIT4 of a
/// code page.
void decode_registry_text(exported_value& value) {
    const auto bytes = parse_hex(value.data.text());
    if (!bytes) return;
    const std::string_view raw = as_text(*bytes);
    const bool starts_narrow = raw.size() >= 2 && raw[0] != 0 && raw[1] != 0;
    const bool ends_wide = raw.ends_with(std::string_view("\0\0\0", 3));
    const bool is_narrow = starts_narrow && !ends_wide && is_ascii(raw);
    std::string text = is_narrow ? std::string(raw) : from_utf16(*bytes);
    text.resize(text.find_last_not_of('\0') + 1);
    std::replace(text.begin(), text.end(), '\0', '\t');
    const place where = value.data.line().place_of(0);
    value.data.clear();
    value.data.append(text, where);
    value.is_hex = false;
}

}  // namespace

void registry_values::enter_key(std::string_view key, std::uint64_t line) {
    end_key();
    scanner_.flush();
    key = key.substr(0, longest_object_name);
    key_ = key;
    key_line_ = line;
    is_in_task_tree_ = is_task_tree_key(key);
    // Its name gives the SID of the service.
    if (out_.options().all_objects && is_service_key(key))
        send_object({.kind = object_kind::key}, {});
}

void registry_values::add(exported_value value) {
    if (value.is_hex && is_registry_text(value.type)) decode_registry_text(value);
    const std::string_view text = trim(value.data.text());
    if (is_in_task_tree_ && iequals(value.name, "SD") && !task_descriptor_) {
        task_descriptor_ = std::move(value);
        return;
    }
    if (is_in_task_tree_) add_task_fact(value);
    if (out_.options().all_objects && iequals(value.name, "ProfileImagePath")) add_profile(text);
    read(value);
}

void registry_values::add_task_fact(const exported_value& value) {
    const std::string_view text = trim(value.data.text());
    const auto task = [this]() -> task_facts& { return task_ ? *task_ : task_.emplace(); };
    if (iequals(value.name, "Id")) task().id = text;
    if (iequals(value.name, "Index") && value.type == reg_type::number) {
        const auto index = parse_digits(from(text, has_hex_prefix(text) ? 2 : 0), 16);
        if (index) task().index = static_cast<std::uint32_t>(*index);
    }
}

void registry_values::end_key() {
    if (task_ && task_->id.empty()) task_.reset();
    if (task_descriptor_) {
        read(*task_descriptor_);
    } else if (task_) {
        record details;
        details.task = task_;
        send_object({.value = "SD", .kind = object_kind::task}, details);
    }
    task_descriptor_.reset();
    task_.reset();
}

void registry_values::read(const exported_value& value) {
    const text_line data = value.data.line();
    const registry_location location =
        locate_registry_value(key_ ? *key_ : std::string_view{}, value.name, value.type);
    if (location.is_secret || trim(data.text()).empty()) return;
    const bool is_known = location.kind != object_kind::unknown;
    if (!is_known && trim(data.text()).size() <= 2) return;  // "D:" is a drive.
    if (location.has_placeholders && contains(data.text(), "%s")) return;
    value_context context = registry_context(key_, value.name, !value.is_hex, value.type);
    const bool is_task = task_descriptor_ && &value == &*task_descriptor_;
    if (is_task || value.offset) {
        auto details = std::make_shared<record>(context.details ? *context.details : record{});
        if (is_task) details->task = task_;
        details->origin.offset = value.offset;
        context.details = std::move(details);
    }
    // The scanner takes bytes on trust if they are all that a value holds, but any data could be
    // here.
    located_text labelled;
    if (value.is_hex || (!is_known && section_at(data.text(), 0) == npos))
        labelled.append("value ", data.place_of(0));
    labelled.append(data);
    scanner_.flush();
    const std::uint64_t count_before = out_.count();
    if (scanner_.scan_value(labelled.line(), context) || !location.must_hold_descriptor) return;
    scanner_.flush();
    if (out_.count() != count_before) return;
    out_.begin(data.place_of(0).line, context);
    if (value.is_hex) {
        out_.set_text(data, input_format::hex);
    } else {
        const error failure = text_error(data.text(), 0, "expected a descriptor in this value");
        out_.set_failure(data.locate(failure));
    }
    out_.send();
}

/// The folder of a profile is usually named after its account.
void registry_values::add_profile(std::string_view path) {
    if (!key_ || !iends_with(parent_of_key(*key_), "\\ProfileList")) return;
    const std::string_view name = last_component(*key_);
    const auto id = parse_sid(name.substr(0, name.find('.')));
    // The profiles of built-in accounts have other names, such as "systemprofile".
    if (!id || id->view().size() <= 2) return;
    const bool is_user = id->view().size() == 5;  // Services have one number more.
    record details;
    details.account = account{.id = *id,
                              .name = std::string(last_component(path)),
                              .kind = is_user ? account_kind::user : account_kind::service};
    send_object({.kind = object_kind::key}, details);
}

void registry_values::send_object(value_context context, const record& details) {
    scanner_.flush();
    context.name = key_;
    context.details = std::make_shared<record>(details);
    out_.begin(key_line_, context).lacks_descriptor = true;
    out_.send();
}

}  // namespace secdesc
