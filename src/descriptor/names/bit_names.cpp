// The names of control bits, ACE flags and the rights that all objects share. kinds.cpp has the
// rights of each kind of object.
#include "descriptor/names/bit_names.hpp"

#include "descriptor/core/text_writer.hpp"
#include "descriptor/names/kinds.hpp"

namespace secdesc {
namespace {

constexpr bit_names control_bits{
    "OWNER_DEFAULTED",       "GROUP_DEFAULTED",       "DACL_PRESENT",        "DACL_DEFAULTED",
    "SACL_PRESENT",          "SACL_DEFAULTED",        "DACL_UNTRUSTED",      "SERVER_SECURITY",
    "DACL_AUTO_INHERIT_REQ", "SACL_AUTO_INHERIT_REQ", "DACL_AUTO_INHERITED", "SACL_AUTO_INHERITED",
    "DACL_PROTECTED",        "SACL_PROTECTED",        "RM_CONTROL_VALID",    "SELF_RELATIVE"};

constexpr bit_names flag_bits{"OBJECT_INHERIT",    "CONTAINER_INHERIT", "NO_PROPAGATE_INHERIT",
                              "INHERIT_ONLY",      "INHERITED",         "CRITICAL",
                              "SUCCESSFUL_ACCESS", "FAILED_ACCESS"};

constexpr bit_names filter_flag_bits = [] {
    bit_names names = flag_bits;
    names[std::countr_zero(ace_flags::trust_protected)] = "TRUST_PROTECTED_FILTER";
    return names;
}();

constexpr bit_names label_bits{"NO_WRITE_UP", "NO_READ_UP", "NO_EXECUTE_UP"};

/// Bits 16 to 31.
constexpr bit_names standard_bits{"DELETE",
                                  "READ_CONTROL",
                                  "WRITE_DAC",
                                  "WRITE_OWNER",
                                  "SYNCHRONIZE",
                                  "",
                                  "",
                                  "",
                                  "ACCESS_SYSTEM_SECURITY",
                                  "MAXIMUM_ALLOWED",
                                  "",
                                  "",
                                  "GENERIC_ALL",
                                  "GENERIC_EXECUTE",
                                  "GENERIC_WRITE",
                                  "GENERIC_READ"};

constexpr auto bit_values = [] {
    std::array<short_text<10>, 32> values{};
    for (std::size_t bit = 0; bit < values.size(); ++bit) {
        values[bit] += "0x";
        values[bit] += std::string_view("1248").substr(bit % 4, 1);
        values[bit] += std::string_view("0000000").substr(0, bit / 4);
    }
    return values;
}();

}  // namespace

bit_namer bit_namer::control() noexcept { return {control_bits.data(), standard_bits.data()}; }

bit_namer bit_namer::flags(ace_type type) noexcept {
    return {(type == ace_type::access_filter ? filter_flag_bits : flag_bits).data(),
            standard_bits.data()};
}

bit_namer bit_namer::rights(object_kind kind, ace_role role) noexcept {
    return {(role == ace_role::label ? label_bits : *facts_of(kind).bits).data(),
            standard_bits.data()};
}

std::string_view bit_namer::value_of(unsigned bit) noexcept {
    return {bit_values[bit].chars.data(), bit_values[bit].size};
}

std::string bit_namer::join(std::uint32_t bits, std::string_view separator) const {
    std::string text;
    for_each(bits, [&](std::string_view word) { append_item(text, word, separator); });
    return text;
}

std::string mask_text(access_mask mask) { return hex_number(mask, 8); }

std::string mask_with_meaning(access_mask mask, object_kind kind) {
    return concat(mask_text(mask), " (", describe_rights(mask, kind), ")");
}

std::string describe_mask(access_mask mask, object_kind kind, ace_role role) {
    if (role == ace_role::label && mask != 0) return bit_namer::rights(kind, role).join(mask);
    return describe_rights(mask, kind);
}

std::string_view name_of(ace_role role) noexcept {
    constexpr std::array<std::string_view, 10> names{"allow",  "deny",      "audit",  "alarm",
                                                     "label",  "attribute", "policy", "trust",
                                                     "filter", "unknown"};
    return names[static_cast<std::size_t>(role)];
}

}  // namespace secdesc
