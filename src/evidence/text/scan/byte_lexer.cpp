#include "evidence/text/scan/byte_lexer.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/core/hex.hpp"

#include <secdesc/detail/wire.hpp>

namespace secdesc {
namespace {

constexpr std::size_t longest_comment = 160;

/// The size of what marks the digits at `index` as hexadecimal.
std::size_t prefix_size(std::string_view text, std::size_t index) noexcept {
    if (has_hex_prefix(text, index)) return 2;
    const auto is_mark = [](char c) { return is_one_of(c, "\\%$"); };
    const std::size_t marks = skip_while(text.substr(0, index + 2), index, is_mark) - index;
    return marks + (char_at(text, index + marks) == 'x' ? 1 : 0);
}

/// The size of a cast, a directive or a closed comment, which a program may have between two bytes.
std::size_t aside_size(std::string_view text) noexcept {
    if (text.starts_with("(byte)") || text.starts_with(".byte ")) return 6;
    if (text.starts_with("db 0x")) return 3;
    const std::size_t end =
        text.starts_with("/*") ? text.substr(0, longest_comment).find("*/") : npos;
    return end == npos || contains(text.substr(0, end), ";;") ? 0 : end + 2;
}

}  // namespace

bool is_comment(std::string_view text) noexcept {
    if (text.starts_with("/*")) {
        const std::size_t end = text.substr(0, longest_comment).find("*/");
        return end == npos || trim_left(from(text, end + 2)).empty();
    }
    constexpr std::array<std::string_view, 6> openers{"//", "#", "; ", "-- ", "* ", "*/"};
    return std::any_of(openers.begin(), openers.end(),
                       [text](std::string_view each) { return text.starts_with(each); });
}

std::size_t byte_lexer::read(std::string_view text, std::size_t index, byte_vector& out) {
    if (style_ == notation::hex) return read_hex(text, index, out);
    if (style_ == notation::decimal) return read_decimal(text, index, out);
    if (style_ == notation::literal) return read_literal(text, index, out);
    index = base64_.read(text, index, out);
    // Quoted-printable mail ends a wrapped line with one '='.
    const bool is_soft_break = char_at(text, index) == '=' && index + 1 == text.size();
    is_closed_ = char_at(text, index) == '=' && !is_soft_break;
    return skip_while(text, index, [](char c) { return c == '='; });
}

bool byte_lexer::may_wrap(std::string_view tail) const noexcept {
    std::size_t index = 0;
    for (; index < tail.size() && !is_comment(from(tail, index)); ++index) {
        if (!is_space(tail[index]) && !is_one_of(tail[index], ",;:-\\\"'`+=_")) return false;
    }
    return !is_closed_;
}

std::size_t byte_lexer::pass_separators(std::string_view text, std::size_t index,
                                        std::size_t bytes_read) {
    const bool is_learning = bytes_read < detail::header_wire::size;
    const std::string_view possible = style_ == notation::decimal ? " \t,;" : " \t,;:-";
    for (; index < text.size(); ++index) {
        index += aside_size(from(text, index));
        if (!is_one_of(char_at(text, index), possible)) break;
        const std::uint8_t c = byte_of(text[index]);
        if (separators_[','] && is_comment(from(text, index))) break;
        if (is_learning) separators_[c] = true;
        if (!separators_[c] && !(c == ' ' && separators_.any())) break;
    }
    return index;
}

/// Takes all the digits at `index`, and keeps an odd one for the next line.
std::size_t byte_lexer::read_hex_group(std::string_view text, std::size_t index, byte_vector& out) {
    if (half_ != not_a_digit) {
        out.push_back(static_cast<std::uint8_t>(half_ << 4U | hex_value(text[index++])));
        half_ = not_a_digit;
    }
    std::array<std::uint8_t, 512> chunk;  // Set before use.
    for (std::size_t count = chunk.size(); count == chunk.size(); index += 2 * count) {
        count = read_hex_pairs(from(text, index).substr(0, 2 * chunk.size()), chunk.data());
        out.insert(out.end(), chunk.begin(), chunk.begin() + static_cast<std::ptrdiff_t>(count));
    }
    if (is_hex(char_at(text, index))) half_ = hex_value(text[index++]);
    return index;
}

std::size_t byte_lexer::read_hex(std::string_view text, std::size_t index, byte_vector& out) {
    const bool broke_inside_prefix = half_ == 0 && char_at(text, index) == 'x';
    if (broke_inside_prefix) half_ = not_a_digit;
    for (std::size_t end = index;;) {
        if (out.size() >= enough_) return end;
        const bool has_half = half_ != not_a_digit;
        const std::size_t marked = has_half ? index : pass_separators(text, index, out.size());
        const std::size_t start = has_half ? index : marked + prefix_size(text, marked);
        const bool line_ends_in_prefix = start == text.size() && start > marked;
        if (!is_hex(char_at(text, start))) return line_ends_in_prefix ? start : end;
        const std::size_t size_before = out.size();
        const unsigned half_before = half_;
        index = read_hex_group(text, start, out);
        const std::size_t digits = index - start;
        if (char_at(text, index) == 'h' && digits <= 3) ++index;
        const bool is_cut_by_line = skip_while(text, index, is_space) == text.size();
        if (first_group_ == 0 && size_before == 0 && !is_cut_by_line) first_group_ = digits;
        const bool is_word = is_letter(char_at(text, index)) && digits < 16;
        if (is_word || (is_bytewise() && digits > 2)) {
            out.resize(size_before);
            half_ = half_before;
            return end;
        }
        end = index;
        if (half_ == not_a_digit) continue;
        const bool drops_leading_zeros = first_group_ == 1;
        if (!drops_leading_zeros) return end;
        out.push_back(static_cast<std::uint8_t>(std::exchange(half_, not_a_digit)));
    }
}

std::size_t byte_lexer::read_decimal(std::string_view text, std::size_t index, byte_vector& out) {
    bool may_join = ended_in_number_ && is_hard_wrap_ && separators_.any();
    for (std::size_t end = index;; may_join = false) {
        if (out.size() >= enough_) return end;
        const std::size_t start = pass_separators(text, end, out.size());
        const bool is_negative = char_at(text, start) == '-';
        std::size_t next = start + (is_negative ? 1 : 0);
        const auto value = read_digits(text.substr(0, next + 4), next, 10);
        const char after = char_at(text, next);
        const bool is_compound = is_one_of(after, ".:-/") && is_digit(char_at(text, next + 1));
        const bool is_byte = value && *value <= (is_negative ? 128U : 255U);
        if (!is_byte || is_alnum(after) || is_compound) return end;
        // A hard wrap may have split one number between the last line and this one.
        const bool may_be_rest = may_join && start == index && next - start < 3;
        const unsigned shift = next - start == 1 ? 10 : 100;
        const std::uint64_t joined = may_be_rest ? out.back() * shift + *value : 0;
        if (joined > *value && joined <= 255) {
            out.back() = static_cast<std::uint8_t>(joined);
        } else {
            out.push_back(static_cast<std::uint8_t>(is_negative ? 0 - *value : *value));
        }
        end = next;
        ended_in_number_ = end == text.size();
    }
}

/// `index` is just after the opening quote.
std::size_t byte_lexer::read_literal(std::string_view text, std::size_t index, byte_vector& out) {
    const char quote = text[index - 1];
    while (index < text.size() && text[index] != quote) {
        std::uint8_t byte = byte_of(text[index]);
        std::size_t size = 1;
        if (text[index] == '\\') {
            const std::size_t which = std::string_view("\\'\"nrt").find(char_at(text, index + 1));
            const bool is_number = char_at(text, index + 1) == 'x' &&
                                   read_hex_pairs(from(text, index + 2).substr(0, 2), &byte) == 1;
            if (!is_number && which == npos) break;
            if (!is_number) byte = byte_of("\\'\"\n\r\t"[which]);
            size = is_number ? 4 : 2;
        }
        out.push_back(byte);
        index += size;
    }
    is_closed_ = char_at(text, index) != quote;
    return index;
}

}  // namespace secdesc
