// ACE types and flags (MS-DTYP 2.4.4.1). Every fact about a type stands in the one table here.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace secdesc {

/// The type byte of an ACE. An ACE with any other value is of an unknown type, and is stepped over
/// and kept.
enum class ace_type : std::uint8_t {
    allowed,
    denied,
    audit,
    alarm,
    allowed_compound,
    allowed_object,
    denied_object,
    audit_object,
    alarm_object,
    allowed_callback,
    denied_callback,
    allowed_callback_object,
    denied_callback_object,
    audit_callback,
    alarm_callback,
    audit_callback_object,
    alarm_callback_object,
    mandatory_label,
    resource_attribute,
    scoped_policy,
    trust_label,
    access_filter,
};

namespace ace_flags {
inline constexpr std::uint8_t object_inherit = 0x01;
inline constexpr std::uint8_t container_inherit = 0x02;
inline constexpr std::uint8_t no_propagate = 0x04;
inline constexpr std::uint8_t inherit_only = 0x08;
inline constexpr std::uint8_t inherited = 0x10;
inline constexpr std::uint8_t critical = 0x20;
inline constexpr std::uint8_t audit_success = 0x40;
inline constexpr std::uint8_t trust_protected = 0x40;  ///< On an access filter.
inline constexpr std::uint8_t audit_failure = 0x80;
}  // namespace ace_flags

/// What an ACE does.
enum class ace_role : std::uint8_t {
    allow,
    deny,
    audit,
    alarm,
    label,
    attribute,
    policy,
    trust,
    filter,
    unknown
};

/// The fields between an ACE's header and the end of its SID.
enum class ace_body : std::uint8_t { plain, object, compound, unknown };

/// What follows the SID.
enum class ace_data : std::uint8_t { none, condition, attribute };

/// The facts about one type of ACE.
struct ace_traits {
    std::string_view name;
    std::string_view sddl;  ///< Empty if the type has no SDDL form.
    ace_role role;
    ace_body body;
    ace_data data;
    ace_type plain_twin;  ///< The same type without object GUIDs.

    /// Returns whether the type allows or denies access. The other known types belong in a SACL.
    [[nodiscard]] constexpr bool belongs_in_dacl() const noexcept {
        return role == ace_role::allow || role == ace_role::deny;
    }
};

inline constexpr std::size_t known_ace_types = 0x16;

namespace detail {
inline constexpr auto ace_table = [] {
    using role = ace_role;
    using body = ace_body;
    using data = ace_data;
    using type = ace_type;
    // clang-format off
    return std::array<ace_traits, known_ace_types + 1>{{
        {"ACCESS_ALLOWED",                 "A",  role::allow,     body::plain,    data::none,      type::allowed},
        {"ACCESS_DENIED",                  "D",  role::deny,      body::plain,    data::none,      type::denied},
        {"SYSTEM_AUDIT",                   "AU", role::audit,     body::plain,    data::none,      type::audit},
        {"SYSTEM_ALARM",                   "AL", role::alarm,     body::plain,    data::none,      type::alarm},
        {"ACCESS_ALLOWED_COMPOUND",        "",   role::allow,     body::compound, data::none,      type::allowed_compound},
        {"ACCESS_ALLOWED_OBJECT",          "OA", role::allow,     body::object,   data::none,      type::allowed},
        {"ACCESS_DENIED_OBJECT",           "OD", role::deny,      body::object,   data::none,      type::denied},
        {"SYSTEM_AUDIT_OBJECT",            "OU", role::audit,     body::object,   data::none,      type::audit},
        {"SYSTEM_ALARM_OBJECT",            "OL", role::alarm,     body::object,   data::none,      type::alarm},
        {"ACCESS_ALLOWED_CALLBACK",        "XA", role::allow,     body::plain,    data::condition, type::allowed_callback},
        {"ACCESS_DENIED_CALLBACK",         "XD", role::deny,      body::plain,    data::condition, type::denied_callback},
        {"ACCESS_ALLOWED_CALLBACK_OBJECT", "ZA", role::allow,     body::object,   data::condition, type::allowed_callback},
        {"ACCESS_DENIED_CALLBACK_OBJECT",  "",   role::deny,      body::object,   data::condition, type::denied_callback},
        {"SYSTEM_AUDIT_CALLBACK",          "XU", role::audit,     body::plain,    data::condition, type::audit_callback},
        {"SYSTEM_ALARM_CALLBACK",          "",   role::alarm,     body::plain,    data::condition, type::alarm_callback},
        {"SYSTEM_AUDIT_CALLBACK_OBJECT",   "",   role::audit,     body::object,   data::condition, type::audit_callback},
        {"SYSTEM_ALARM_CALLBACK_OBJECT",   "",   role::alarm,     body::object,   data::condition, type::alarm_callback},
        {"SYSTEM_MANDATORY_LABEL",         "ML", role::label,     body::plain,    data::none,      type::mandatory_label},
        {"SYSTEM_RESOURCE_ATTRIBUTE",      "RA", role::attribute, body::plain,    data::attribute, type::resource_attribute},
        {"SYSTEM_SCOPED_POLICY_ID",        "SP", role::policy,    body::plain,    data::none,      type::scoped_policy},
        {"SYSTEM_PROCESS_TRUST_LABEL",     "TL", role::trust,     body::plain,    data::none,      type::trust_label},
        {"SYSTEM_ACCESS_FILTER",           "FL", role::filter,    body::plain,    data::condition, type::access_filter},
        {"UNKNOWN",                        "",   role::unknown,   body::unknown,  data::none,      type{0xFF}},
    }};
    // clang-format on
}();
}  // namespace detail

/// Returns the facts about a type, or the "UNKNOWN" row for an unknown one. The reference is
/// static.
constexpr const ace_traits& traits_of(ace_type type) noexcept {
    const auto index = static_cast<std::size_t>(type);
    return detail::ace_table[index < known_ace_types ? index : known_ace_types];
}

}  // namespace secdesc
