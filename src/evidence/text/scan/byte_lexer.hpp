// Bytes written as text, in any of the ways that tools print them. A lexer keeps its state from
// line to line.
#pragma once

#include "descriptor/core/base64.hpp"

#include <bitset>

namespace secdesc {

enum class notation : std::uint8_t {
    hex,      ///< Bare or behind 0x, \x, \ or %, in groups of any size.
    decimal,  ///< Signed or not.
    base64,
    literal,  ///< Python's b'...', where printable bytes stand for themselves.
};

/// Whether the text is a comment in a program, up to its end.
bool is_comment(std::string_view text) noexcept;

class byte_lexer {
public:
    /// Numbers are read only until there are `enough` bytes.
    explicit byte_lexer(notation style, std::size_t enough = SIZE_MAX) noexcept
        : style_(style), enough_(enough) {}

    [[nodiscard]] notation style() const noexcept { return style_; }

    /// Appends the bytes that start at `index`, and returns where they end.
    std::size_t read(std::string_view text, std::size_t index, byte_vector& out);

    /// Whether more may follow on the next line, if `tail` is what this one has after the bytes.
    [[nodiscard]] bool may_wrap(std::string_view tail) const noexcept;

    /// Says whether the next line was broken at a fixed width, and so perhaps in the middle of a
    /// number.
    void set_hard_wrap(bool is_hard) noexcept { is_hard_wrap_ = is_hard; }

    /// Whether each byte stands by itself, so that lines have no fixed width.
    [[nodiscard]] bool is_bytewise() const noexcept {
        return style_ == notation::decimal || first_group_ == 1 || first_group_ == 2;
    }

    /// Whether a digit is left over that makes no byte.
    [[nodiscard]] bool has_stray_digit() const noexcept {
        return half_ != not_a_digit || base64_.has_stray_digit();
    }

private:
    std::size_t read_hex(std::string_view text, std::size_t index, byte_vector& out);
    std::size_t read_hex_group(std::string_view text, std::size_t index, byte_vector& out);
    std::size_t read_decimal(std::string_view text, std::size_t index, byte_vector& out);
    std::size_t read_literal(std::string_view text, std::size_t index, byte_vector& out);
    std::size_t pass_separators(std::string_view text, std::size_t index, std::size_t bytes_read);

    notation style_;
    std::size_t enough_;
    base64_decoder base64_;
    std::bitset<128> separators_;  // Those seen within the header. Any other ends the bytes.
    std::size_t first_group_ = 0;  // Its digits, once a separator has ended it.
    unsigned half_ = not_a_digit;  // A hex digit that waits for the second of its byte.
    bool is_hard_wrap_ = false;
    bool ended_in_number_ = false;
    bool is_closed_ = false;
};

}  // namespace secdesc
