// The 8-4-4-4-12 form, for the parts that print and parse many GUIDs in a row.
#pragma once

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/simd.hpp"

#include <secdesc/guid.hpp>

namespace secdesc {

inline constexpr std::size_t guid_text_size = 36;

/// Where the two digits of each byte stand in the text. The first three groups are little-endian.
inline constexpr std::array<std::uint8_t, 16> guid_digits_at{6,  4,  2,  0,  11, 9,  16, 14,
                                                             19, 21, 24, 26, 28, 30, 32, 34};
inline constexpr std::array<std::uint8_t, 4> guid_dashes_at{8, 13, 18, 23};

/// Reads `guid_text_size` characters into 16 bytes. False if they are no GUID.
constexpr bool read_guid_portable(const char* text, std::uint8_t* out) noexcept {
    unsigned seen = 0;
    for (std::size_t byte = 0; byte < guid_digits_at.size(); ++byte) {
        const unsigned high = hex_value(text[guid_digits_at[byte]]);
        const unsigned low = hex_value(text[guid_digits_at[byte] + 1]);
        seen |= high | low;
        out[byte] = static_cast<std::uint8_t>(high << 4U | low);
    }
    for (const std::uint8_t at : guid_dashes_at) seen |= text[at] == '-' ? 0U : not_a_digit;
    return seen < 16;
}

bool read_guid(const char* text, std::uint8_t* out, instruction_set set) noexcept;

/// Writes `guid_text_size` characters for 16 bytes, and returns the end.
char* write_guid(char* out, const std::uint8_t* bytes, instruction_set set) noexcept;

/// A GUID in a table. A mistyped one does not compile.
consteval guid operator""_guid(const char* text, std::size_t size) {
    guid id;
    if (size != guid_text_size || !read_guid_portable(text, id.bytes.data())) std::abort();
    return id;
}

}  // namespace secdesc
