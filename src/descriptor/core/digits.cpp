// The number readers and writers of digits.hpp that are not inline. A reader refuses an overflow
// and never wraps.
#include "descriptor/core/digits.hpp"

#include <charconv>

namespace secdesc {

constexpr std::array<char, 40'004> decimal_quads = [] {
    std::array<char, 40'004> quads{};
    char* out = quads.data();
    for (int value = 0; value < 10'000; ++value) {
        for (int unit = 1000; unit > 0; unit /= 10)
            *out++ = static_cast<char>('0' + value / unit % 10);
    }
    return quads;
}();

char* write_number(char* out, std::uint64_t value, int base) noexcept {
    return std::to_chars(out, out + number_room, value, base).ptr;
}

std::string hex_number(std::uint64_t value, std::size_t digits) {
    std::array<char, number_room> text{};
    const std::string_view written(text.data(), write_number(text.data(), value, 16));
    return concat("0x", std::string(digits - std::min(digits, written.size()), '0'), written);
}

std::string counted(std::uint64_t count, std::string_view noun) {
    return concat(std::to_string(count), " ", noun, count == 1 ? "" : "s");
}

std::optional<std::uint64_t> read_digits(std::string_view text, std::size_t& index,
                                         unsigned base) noexcept {
    const std::size_t start = index;
    std::uint64_t value = 0;
    for (unsigned digit = 0; (digit = hex_value(char_at(text, index))) < base; ++index) {
        const bool is_large = value >> 59U != 0;  // Spares all other numbers the division.
        if (is_large && value > (UINT64_MAX - digit) / base) return std::nullopt;
        value = value * base + digit;
    }
    if (index == start) return std::nullopt;
    return value;
}

std::optional<std::uint64_t> parse_digits(std::string_view text, unsigned base) noexcept {
    std::size_t index = 0;
    const auto value = read_digits(text, index, base);
    return index == text.size() ? value : std::nullopt;
}

std::optional<std::uint64_t> parse_number(std::string_view text) noexcept {
    return has_hex_prefix(text) ? parse_digits(from(text, 2), 16) : parse_digits(text, 10);
}

}  // namespace secdesc
