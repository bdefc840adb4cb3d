// UTF-8 and UTF-16LE. Ill-formed input is never an error here: it reads as U+FFFD.
#pragma once

#include <secdesc/bytes.hpp>

#include <string>
#include <string_view>

namespace secdesc {

class byte_writer;

inline constexpr char32_t replacement_character = 0xFFFD;

/// Whether a byte of UTF-8 continues a character, and so starts none.
constexpr bool is_utf8_continuation(char c) noexcept {
    return (static_cast<std::uint8_t>(c) & 0xC0U) == 0x80;
}

constexpr bool is_high_surrogate(char32_t unit) noexcept { return unit >= 0xD800 && unit < 0xDC00; }
constexpr bool is_low_surrogate(char32_t unit) noexcept { return unit >= 0xDC00 && unit < 0xE000; }
constexpr char32_t join_surrogates(char32_t high, char32_t low) noexcept {
    return 0x10000 + ((high - 0xD800) << 10U) + (low - 0xDC00);
}

/// Characters that would move the cursor, end the line or reorder the text on a screen.
constexpr bool is_unsafe_to_show(char32_t c) noexcept {
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0x061C || c == 0x200E || c == 0x200F ||
           (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

struct decoded_char {
    char32_t value;
    std::size_t size;  ///< In bytes.
    bool is_valid;
};

/// The first character of `text`, which must not be empty.
decoded_char first_char(std::string_view text) noexcept;

bool is_ascii(std::string_view text) noexcept;
bool is_valid_utf8(std::string_view text) noexcept;
std::size_t count_chars(std::string_view text) noexcept;

/// The columns that printable text takes on a terminal.
std::size_t display_width(std::string_view text) noexcept;

/// A surrogate, or a value past Unicode's end, is written as U+FFFD.
void append_utf8(std::string& out, char32_t c);

constexpr std::size_t unit_count(byte_span utf16) noexcept { return utf16.size() / 2; }
constexpr char16_t unit_at(byte_span utf16, std::size_t index) noexcept {
    return static_cast<char16_t>(utf16[2 * index] | utf16[2 * index + 1] << 8U);
}

/// Returns false if something had to be replaced.
bool append_from_utf16(std::string& out, byte_span utf16);
std::string from_utf16(byte_span utf16);

/// Appends one component of a path so that no two names come out alike. An unpaired surrogate is
/// written as "<U+D800>". So is a backslash, and a "<" that is followed by "U+". A NUL is kept.
void append_name_from_utf16(std::string& out, byte_span utf16);

/// The same for a name that is not part of a path, such as a registry value's: its backslashes
/// stay.
void append_text_from_utf16(std::string& out, byte_span utf16);

void write_utf16(byte_writer& out, char32_t c);

/// Returns false if something had to be replaced.
bool write_utf16(byte_writer& out, std::string_view text);

/// The upper case of a UTF-16 unit, as Windows folds names and claims.
char16_t fold_case(char16_t unit) noexcept;

/// UTF-8 in that case. Bytes that are not UTF-8 stay as they are.
std::string folded(std::string_view text);

}  // namespace secdesc
