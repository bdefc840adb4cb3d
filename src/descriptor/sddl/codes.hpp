// The words of SDDL, and the rules on them that the printer and the parser share.
#pragma once

#include "descriptor/core/ascii.hpp"
#include "descriptor/decode/condition.hpp"
#include "descriptor/decode/parts.hpp"

namespace secdesc {

struct sddl_code {
    std::string_view text;
    std::uint32_t bits;
};

/// Each table is in the order in which Windows prints.
inline constexpr auto flag_codes = std::to_array<sddl_code>({{"OI", 0x01},
                                                             {"CI", 0x02},
                                                             {"NP", 0x04},
                                                             {"IO", 0x08},
                                                             {"ID", 0x10},
                                                             {"CR", 0x20},
                                                             {"SA", 0x40},
                                                             {"FA", 0x80}});
inline constexpr auto filter_flag_codes =
    std::to_array<sddl_code>({{"TP", ace_flags::trust_protected}});

inline constexpr auto whole_mask_codes = std::to_array<sddl_code>({{"FA", 0x1F01FF},
                                                                   {"FR", 0x120089},
                                                                   {"FW", 0x120116},
                                                                   {"FX", 0x1200A0},
                                                                   {"KA", 0xF003F},
                                                                   {"KR", 0x20019},
                                                                   {"KW", 0x20006},
                                                                   {"KX", 0x20019}});

// clang-format off
inline constexpr auto right_codes = std::to_array<sddl_code>({
    {"CC", 0x01}, {"DC", 0x02}, {"LC", 0x04}, {"SW", 0x08}, {"RP", 0x10}, {"WP", 0x20}, {"DT", 0x40}, {"LO", 0x80},
    {"CR", 0x100}, {"SD", 0x10000}, {"RC", 0x20000}, {"WD", 0x40000}, {"WO", 0x80000},
    {"GA", 0x10000000}, {"GX", 0x20000000}, {"GW", 0x40000000}, {"GR", 0x80000000}});
// clang-format on

inline constexpr auto label_codes = std::to_array<sddl_code>({{"NW", 1}, {"NR", 2}, {"NX", 4}});

inline constexpr std::string_view null_acl_code = "NO_ACCESS_CONTROL";

constexpr std::array<sddl_code, 3> acl_flag_codes(const acl_facts& acl) noexcept {
    return {{{"P", acl.is_protected}, {"AR", acl.auto_inherit_req}, {"AI", acl.auto_inherited}}};
}

/// The flags that have a code on an ACE with this role.
constexpr std::uint8_t flags_with_codes(ace_role role) noexcept {
    if (role == ace_role::audit || role == ace_role::alarm) return 0xFF;
    return role == ace_role::filter ? 0x7F : 0x3F;
}

/// Whether the quick loops of the printer and the parser take this type in this kind of ACL.
constexpr bool is_usual_type(const ace_traits& traits, acl_kind kind) noexcept {
    if (traits.sddl.empty() || traits.data != ace_data::none) return false;
    if (kind == acl_kind::dacl) return traits.belongs_in_dacl();
    return traits.role == ace_role::audit || traits.role == ace_role::label;
}

/// The only flags among the low 16 that Windows takes on a resource attribute.
constexpr bool are_valid_claim_flags(std::uint64_t flags) noexcept {
    return flags <= UINT32_MAX && (flags & 0xFFC0U) == 0;
}

/// Why Windows refuses this mask or trustee on an ACE with this role. Empty if it does not.
constexpr std::string_view refusal_of_mask(ace_role role, access_mask mask) noexcept {
    if (role == ace_role::attribute && mask != 0)
        return "expected no rights on a resource attribute";
    if (role == ace_role::filter && mask > 0xFFFFFF)
        return "expected a mask of at most 24 bits on an access filter";
    return {};
}

constexpr std::string_view refusal_of_trustee(ace_role role, std::uint8_t flags,
                                              sid_view trustee) noexcept {
    if (role != ace_role::attribute && role != ace_role::filter) return {};
    if (role == ace_role::filter && (flags & ace_flags::trust_protected) != 0) {
        return trustee.authority() == 19 && trustee.size() == 2
                   ? ""
                   : "expected a trust SID (S-1-19-type-level) under TP";
    }
    return trustee == sids::everyone ? ""
                                     : "expected Everyone (WD) as the trustee of this type of ACE";
}

/// A character that stands for itself in the name of an attribute without a prefix. Windows takes
/// Latin-1's letters and digits.
constexpr bool is_local_name_char(char32_t c, bool is_first) noexcept {
    if (c < 0x80)
        return is_alnum(static_cast<char>(c)) || is_one_of(static_cast<char>(c), ":./_") ||
               (c == '@' && !is_first);
    if (c >= 0xC0) return c <= 0xFF && c != 0xD7 && c != 0xF7;
    return c == 0xB2 || c == 0xB3 || c == 0xB9;
}

/// An ASCII character that must stand for itself in a prefixed name, and never as a %XXXX escape.
constexpr bool is_plain_name_char(char32_t c) noexcept {
    return c < 0x80 && (is_alnum(static_cast<char>(c)) ||
                        is_one_of(static_cast<char>(c), "#$'*+-./:;?@[\\]^_`{}~"));
}

/// The operator that is spelled as this word or sign in any case, or null.
constexpr const operator_facts* find_operator_named(std::string_view word) noexcept {
    for (const operator_facts& op : operators) {
        if (iequals(op.text, word)) return &op;
    }
    return nullptr;
}

/// Whether the parser takes such an operand in the last place of this operator.
constexpr bool takes_last_operand(const operator_facts& op, token_code code) noexcept {
    if (op.asks == relation::exists)
        return code == token_code::local_attribute || code == token_code::resource_attribute;
    return code != token_code::local_attribute;
}

}  // namespace secdesc
