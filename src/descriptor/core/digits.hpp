// Numbers to text and back, without a locale or an allocation.
#pragma once

#include "descriptor/core/ascii.hpp"

#include <bit>
#include <cstring>
#include <optional>

namespace secdesc {

/// The writers below may touch this many bytes, whatever they write.
inline constexpr std::size_t number_room = 32;

/// The four characters of each number below 10,000, then padding for wide copies.
extern const std::array<char, 40'004> decimal_quads;

/// The two characters of each byte.
inline constexpr auto hex_pairs = [] {
    std::array<std::array<char, 2>, 256> pairs{};
    for (std::size_t byte = 0; byte < pairs.size(); ++byte)
        pairs[byte] = {hex_digits[byte / 16], hex_digits[byte % 16]};
    return pairs;
}();

/// memcpy that returns the end, and works at compile time too. A constant size makes it a few
/// moves.
constexpr char* copy_fixed(char* out, const char* text, std::size_t size) noexcept {
    if (std::is_constant_evaluated()) return std::copy_n(text, size, out);
    return static_cast<char*>(std::memcpy(out, text, size)) + size;
}

/// The last `digits` of the four digits of `value`.
inline char* write_quad(char* out, std::uint32_t value, std::size_t digits = 4) noexcept {
    std::memcpy(out, &decimal_quads[4 * std::size_t{value} + 4 - digits], 4);
    return out + digits;
}

/// Each writer returns the end of its text.
inline char* write_decimal(char* out, std::uint32_t value) noexcept {
    const auto leading = [&out](std::uint32_t quad) {
        const unsigned digits =
            1U + unsigned{quad >= 10} + unsigned{quad >= 100} + unsigned{quad >= 1000};
        return write_quad(out, quad, digits);
    };
    if (value < 10'000) return leading(value);
    if (value < 100'000'000) return write_quad(leading(value / 10'000), value % 10'000);
    const std::uint32_t top = value / 100'000'000;
    const std::uint32_t upper = value / 10'000;
    out = write_quad(out, top, 1U + unsigned{top >= 10});
    return write_quad(write_quad(out, upper - top * 10'000), value - upper * 10'000);
}

/// Lower case, with no leading zeros.
constexpr char* write_hex(char* out, std::uint32_t value) noexcept {
    const unsigned digits = (static_cast<unsigned>(std::bit_width(value | 1U)) + 3) / 4;
    value <<= 32 - 4 * digits;
    for (std::size_t byte = 0; byte < 4; ++byte) {
        copy_fixed(out + 2 * byte, hex_pairs[(value >> (24 - 8 * byte)) & 0xFFU].data(), 2);
    }
    return out + digits;
}

char* write_number(char* out, std::uint64_t value, int base = 10) noexcept;

/// "0x" and at least `digits` digits.
std::string hex_number(std::uint64_t value, std::size_t digits = 1);

/// "1 ACE", "2 ACEs".
std::string counted(std::uint64_t count, std::string_view noun);

/// Reads the digits at `index` and moves past them. Nothing if there are none, or if they overflow.
std::optional<std::uint64_t> read_digits(std::string_view text, std::size_t& index,
                                         unsigned base) noexcept;

constexpr bool has_hex_prefix(std::string_view text, std::size_t index = 0) noexcept {
    return char_at(text, index) == '0' && to_upper(char_at(text, index + 1)) == 'X';
}

/// The whole of `text` as digits of one base.
std::optional<std::uint64_t> parse_digits(std::string_view text, unsigned base) noexcept;

/// The whole of `text` as a decimal number, or as a hexadecimal one behind "0x".
std::optional<std::uint64_t> parse_number(std::string_view text) noexcept;

}  // namespace secdesc
