// How Windows spells an ACE's flags and rights, with the usual answers worked out at compile time.
#pragma once

#include "descriptor/core/text_writer.hpp"
#include "descriptor/sddl/codes.hpp"

namespace secdesc {

/// For each value of a byte, the codes of the bits that `spread` turns it into.
template <class Spread>
constexpr auto code_strings(std::span<const sddl_code> codes, Spread spread) {
    std::array<short_text<16>, 256> strings{};
    for (std::uint32_t byte = 0; byte < strings.size(); ++byte) {
        for (const sddl_code& code : codes) {
            if ((spread(byte) & code.bits) != 0) strings[byte] += code.text;
        }
    }
    return strings;
}

constexpr std::uint32_t in_place(std::uint32_t byte) noexcept { return byte; }

// The standard and the generic rights have four codes each, so together they fit one byte.
constexpr std::uint32_t spread_high(std::uint32_t byte) noexcept {
    return (byte & 0x0FU) << 16U | (byte & 0xF0U) << 24U;
}
constexpr std::uint32_t gather_high(access_mask mask) noexcept {
    return (mask >> 16U & 0x0FU) | (mask >> 24U & 0xF0U);
}

inline constexpr auto flag_strings = code_strings(flag_codes, in_place);
inline constexpr auto low_right_strings = code_strings(right_codes, in_place);
inline constexpr auto high_right_strings = code_strings(right_codes, spread_high);
inline constexpr sddl_code ninth_right = right_codes[8];

inline constexpr access_mask bits_with_codes = [] {
    access_mask bits = 0;
    for (const sddl_code& code : right_codes) bits |= code.bits;
    return bits;
}();

constexpr char* write_text(char* out, std::string_view text) noexcept {
    return copy_fixed(out, text.data(), text.size());
}

constexpr char* write_codes(char* out, std::span<const sddl_code> codes,
                            std::uint32_t bits) noexcept {
    for (const sddl_code& code : codes) {
        if ((bits & code.bits) != 0) out = write_text(out, code.text);
    }
    return out;
}

/// Windows' rules, in their order: one code, else a code for each bit, else a number.
constexpr char* spell_rights(char* out, access_mask mask, ace_role role) noexcept {
    for (const sddl_code& code : whole_mask_codes) {
        if (code.bits == mask) return write_text(out, code.text);
    }
    if ((mask & ~bits_with_codes) != 0) return write_hex(write_text(out, "0x"), mask);
    if (role == ace_role::label) {
        out = write_codes(out, label_codes, mask);
        mask &= ~access_mask{7};
    }
    out = low_right_strings[mask & 0xFFU].write(out);
    if ((mask & ninth_right.bits) != 0) out = write_text(out, ninth_right.text);
    return high_right_strings[gather_high(mask)].write(out);
}

/// Nearly every real ACE has one of a few dozen masks: Windows' permission sets, single rights, and
/// the generic ones. Their text is made at compile time, since which rule fits a mask cannot be
/// predicted.
struct spelled_mask {
    access_mask mask = 0;  // A free slot stands for the empty mask, which prints as nothing.
    short_text<27> text{};
};

/// The factor is one that gives each usual mask its own slot, or the table would not compile.
constexpr std::size_t slot_of_mask(access_mask mask) noexcept {
    return (mask * 0xC464'7159U) >> 24U;
}

inline constexpr auto usual_masks = [] {
    // clang-format off
    constexpr auto sets = std::to_array<access_mask>({
        0x1301BF, 0x1201BF, 0x1200A9, 0x100116, 0x12019F, 0x13019F, 0x1301FF, 0x1F019F,  // Files
        0x2001F, 0x3001F,  // Registry keys
        0xF01FF, 0xE01BD, 0xF01BD, 0x20094, 0x130, 0x30, 0x3,  // Directory objects
        0x201FD, 0x2018D, 0x2019D, 0x2008D,  // Services
        0xA0000000, 0xC0000000, 0xE0000000, 0xE0010000,  // Generic rights
    });
    // clang-format on
    std::array<spelled_mask, 256> slots{};
    const auto add = [&slots](access_mask mask) {
        std::array<char, 64> text{};
        spelled_mask& slot = slots[slot_of_mask(mask)];
        if (&slot == slots.data() || (slot.mask != 0 && slot.mask != mask)) std::abort();
        (slot = {mask}).text += {text.data(), spell_rights(text.data(), mask, ace_role::allow)};
    };
    for (const sddl_code& code : whole_mask_codes) add(code.bits);
    for (const access_mask mask : sets) add(mask);
    for (const sddl_code& code : right_codes) add(code.bits);
    return slots;
}();

}  // namespace secdesc
