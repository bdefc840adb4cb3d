// Character classes and small string helpers that know no locale.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace secdesc {

inline constexpr std::size_t npos = std::string_view::npos;

constexpr bool is_digit(char c) noexcept { return c >= '0' && c <= '9'; }
constexpr bool is_upper(char c) noexcept { return c >= 'A' && c <= 'Z'; }
constexpr bool is_lower(char c) noexcept { return c >= 'a' && c <= 'z'; }
constexpr bool is_letter(char c) noexcept { return is_lower(static_cast<char>(c | ' ')); }
constexpr bool is_alnum(char c) noexcept { return is_letter(c) || is_digit(c); }
constexpr bool is_space(char c) noexcept { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr char to_upper(char c) noexcept {
    return is_lower(c) ? static_cast<char>(c - ('a' - 'A')) : c;
}
constexpr std::uint8_t byte_of(char c) noexcept { return static_cast<std::uint8_t>(c); }

constexpr bool is_one_of(char c, std::string_view set) noexcept {
    std::size_t index = 0;
    while (index < set.size() && set[index] != c) ++index;
    return index < set.size();
}

inline constexpr std::string_view hex_digits = "0123456789abcdef";
inline constexpr std::uint8_t not_a_digit = 0xFF;

inline constexpr auto hex_values = [] {
    std::array<std::uint8_t, 256> values{};
    values.fill(not_a_digit);
    for (std::uint8_t value = 0; value < 16; ++value) {
        values[byte_of(hex_digits[value])] = values[byte_of(to_upper(hex_digits[value]))] = value;
    }
    return values;
}();

constexpr unsigned hex_value(char c) noexcept { return hex_values[byte_of(c)]; }
constexpr bool is_hex(char c) noexcept { return hex_value(c) != not_a_digit; }

/// A to Z in either case as 1 to 26, and anything else as 0.
inline constexpr auto letter_numbers = [] {
    std::array<std::uint8_t, 256> numbers{};
    for (std::uint8_t letter = 0; letter < 26; ++letter)
        numbers['A' + letter] = numbers['a' + letter] = letter + 1U;
    return numbers;
}();

/// An index below `letter_pairs` for tables of two-letter codes.
inline constexpr std::size_t letter_pairs = std::size_t{27} * 32;
constexpr std::size_t letter_pair(char first, char second) noexcept {
    return std::size_t{letter_numbers[byte_of(first)]} * 32 + letter_numbers[byte_of(second)];
}

/// The character at `index`, or NUL past the end, so that looking ahead needs no bounds check.
constexpr char char_at(std::string_view text, std::size_t index) noexcept {
    return index < text.size() ? text[index] : '\0';
}

/// The text from `index` on, which is empty past the end.
constexpr std::string_view from(std::string_view text, std::size_t index) noexcept {
    text.remove_prefix(std::min(index, text.size()));
    return text;
}

/// The first index from `index` on whose character fails the test.
template <class Test>
constexpr std::size_t skip_while(std::string_view text, std::size_t index, Test test) noexcept {
    while (index < text.size() && test(text[index])) ++index;
    return index;
}

constexpr std::string_view trim_left(std::string_view text) noexcept {
    return from(text, skip_while(text, 0, is_space));
}

constexpr std::string_view trim_right(std::string_view text) noexcept {
    while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
    return text;
}

constexpr std::string_view trim(std::string_view text) noexcept {
    return trim_right(trim_left(text));
}

constexpr bool contains(std::string_view text, std::string_view part) noexcept {
    return text.find(part) != npos;
}

constexpr bool iequals(std::string_view left, std::string_view right) noexcept {
    if (left.size() != right.size()) return false;
    for (std::size_t index = 0; index < left.size(); ++index) {
        if (to_upper(left[index]) != to_upper(right[index])) return false;
    }
    return true;
}

constexpr bool istarts_with(std::string_view text, std::string_view prefix) noexcept {
    return iequals(text.substr(0, prefix.size()), prefix);
}

constexpr bool iends_with(std::string_view text, std::string_view suffix) noexcept {
    return text.size() >= suffix.size() && iequals(from(text, text.size() - suffix.size()), suffix);
}

/// Removes and returns the text up to the first `separator`, and removes that separator too.
constexpr std::string_view take_until(std::string_view& text, char separator) noexcept {
    const std::string_view taken = text.substr(0, text.find(separator));
    text = from(text, taken.size() + 1);
    return taken;
}

/// Joins characters and pieces of text.
template <class... Pieces>
std::string concat(const Pieces&... pieces) {
    std::string joined;
    ((joined += pieces), ...);
    return joined;
}

/// Adds `item` to a list in running text.
inline void append_item(std::string& list, std::string_view item,
                        std::string_view separator = ", ") {
    if (!list.empty()) list += separator;
    list += item;
}

}  // namespace secdesc
