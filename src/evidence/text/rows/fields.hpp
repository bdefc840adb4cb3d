// What the name of a field means. One table serves JSON, CSV, XML and lists, so they all give the
// same answer.
#pragma once

#include <secdesc/mask.hpp>

#include <string_view>

namespace secdesc {

/// No path or registry key of Windows is longer. Each record gets a copy of its object's name, so a
/// longer one is left out.
inline constexpr std::size_t longest_object_name = std::size_t{128} << 10U;

enum class meaning : std::uint8_t {
    // Descriptors.
    descriptor,       ///< That of the object which the row is about.
    old_value,        ///< Before the change that an event records.
    new_value,        ///< After it.
    attribute_value,  ///< Of a directory attribute. `operation` says whether it is old or new.
    quoted_part,      ///< ACEs that an event quotes, which are not the object's descriptor.

    // The object.
    path,  ///< It also names what nested objects hold.
    name,  ///< It names only its own object, and only if there is no path.
    type,
    type_marker,  ///< Only one type of object has such a field.
    is_container,
    registry_value,
    registry_data,

    // The event.
    event_id,
    plain_id,    ///< The event's id if the row has a `log_marker` or a `message`.
    log_marker,  ///< Only event logs have such a field.
    event_record,
    time,
    utc_marker,  ///< Only a program that writes times in UTC has such a field.
    computer,
    process,
    object_name,
    relative_name,  ///< A path below a share.
    object_type,
    object_class,
    attribute,
    operation,
    correlation,
    message,  ///< Text that holds further fields.

    // Its accounts. Both have these four in this order.
    subject_sid,
    subject_name,
    subject_domain,
    subject_logon,
    target_sid,
    target_name,
    target_domain,
    target_logon,
    groups,
    privileges,
};

inline constexpr std::size_t meaning_count = static_cast<std::size_t>(meaning::privileges) + 1;

constexpr bool is_descriptor_field(meaning means) noexcept { return means <= meaning::quoted_part; }

struct field_rule {
    meaning means;
    /// In lower case, and with letters and digits only.
    std::string_view key;

    /// The key of the object or heading that the field must stand in. Empty for any.
    std::string_view parent{};
    object_kind kind = object_kind::unknown;  ///< The type of object that the field shows.
    bool is_template = false;
};

/// Whether the rule's meaning is one from `first` to `last`.
constexpr bool has_meaning_between(const field_rule* rule, meaning first, meaning last) noexcept {
    return rule != nullptr && rule->means >= first && rule->means <= last;
}

/// Null if the name means nothing. Case, blanks and punctuation are ignored, and "a.b" is the field
/// b in a. Where a row has several fields of one meaning, the rule with the lowest address is the
/// best.
const field_rule* find_field_rule(std::string_view name, std::string_view parent) noexcept;

}  // namespace secdesc
