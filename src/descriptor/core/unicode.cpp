// Converts between UTF-8 and UTF-16, and folds case. The input need not be well formed.
#include "descriptor/core/unicode.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/digits.hpp"

#include <secdesc/text.hpp>

namespace secdesc {
namespace {

constexpr bool is_scalar(char32_t c) noexcept {
    return c <= 0x10FFFF && !is_high_surrogate(c) && !is_low_surrogate(c);
}

/// The smallest character that takes 1, 2, 3 and 4 bytes.
constexpr std::array<char32_t, 4> first_of_size{0, 0x80, 0x800, 0x10000};

/// Every `step`-th unit from `first` to `last` lies `distance` from its upper case.
struct case_range {
    char16_t first;
    char16_t last;
    int step;
    int distance;
};

constexpr auto case_ranges = std::to_array<case_range>({
#include "descriptor/core/case_ranges.inc"
});

struct width_range {
    char32_t first;
    char32_t last;
    std::size_t columns;
};

// Combining marks, and the large blocks of wide characters. A rare miss only shifts a column.
constexpr auto width_ranges = std::to_array<width_range>({
    {0x0300, 0x036F, 0},
    {0x1100, 0x115F, 2},
    {0x2E80, 0xA4CF, 2},
    {0xAC00, 0xD7A3, 2},
    {0xF900, 0xFAFF, 2},
    {0xFF01, 0xFF60, 2},
    {0x1F300, 0x1FAFF, 2},
    {0x20000, 0x3FFFD, 2},
});

std::size_t columns_of(char32_t c) noexcept {
    for (const width_range& range : width_ranges) {
        if (c < range.first) break;
        if (c <= range.last) return range.columns;
    }
    return 1;
}

template <class Visit>
bool for_each_char(std::string_view text, Visit visit) {
    bool is_valid = true;
    while (!text.empty()) {
        const decoded_char next = first_char(text);
        is_valid = is_valid && next.is_valid;
        visit(next.value);
        text.remove_prefix(next.size);
    }
    return is_valid;
}

}  // namespace

decoded_char first_char(std::string_view text) noexcept {
    constexpr decoded_char invalid{replacement_character, 1, false};
    const std::uint8_t lead = byte_of(text[0]);
    if (lead < 0x80) return {lead, 1, true};
    const auto size = static_cast<std::size_t>(std::countl_one(lead));
    if (size < 2 || size > 4) return invalid;
    char32_t value = lead & (0x7FU >> size);
    for (std::size_t index = 1; index < size; ++index) {
        if (!is_utf8_continuation(char_at(text, index))) return invalid;
        value = value << 6U | (byte_of(text[index]) & 0x3FU);
    }
    const bool is_shortest_form = value >= first_of_size[size - 1];
    return is_shortest_form && is_scalar(value) ? decoded_char{value, size, true} : invalid;
}

bool is_ascii(std::string_view text) noexcept {
    std::uint8_t seen = 0;  // No early exit, so that the compiler can vectorise the loop.
    for (const char c : text) seen |= byte_of(c);
    return seen < 0x80;
}

bool is_valid_utf8(std::string_view text) noexcept {
    return is_ascii(text) || for_each_char(text, [](char32_t) {});
}

std::size_t count_chars(std::string_view text) noexcept {
    const auto continuations = std::count_if(text.begin(), text.end(), is_utf8_continuation);
    return text.size() - static_cast<std::size_t>(continuations);
}

std::size_t display_width(std::string_view text) noexcept {
    if (is_ascii(text)) return text.size();
    std::size_t width = 0;
    for_each_char(text, [&width](char32_t c) { width += columns_of(c); });
    return width;
}

void append_utf8(std::string& out, char32_t c) {
    if (c < 0x80) {
        out += static_cast<char>(c);
        return;
    }
    if (!is_scalar(c)) c = replacement_character;
    unsigned following = 1U + unsigned{c >= first_of_size[2]} + unsigned{c >= first_of_size[3]};
    out += static_cast<char>(0xFF80U >> following | c >> (6 * following));
    while (following-- > 0) out += static_cast<char>(0x80U | ((c >> (6 * following)) & 0x3FU));
}

bool append_from_utf16(std::string& out, byte_span utf16) {
    bool is_valid = true;
    for (std::size_t index = 0; index < unit_count(utf16); ++index) {
        char32_t c = unit_at(utf16, index);
        const bool may_start_pair = is_high_surrogate(c) && index + 1 < unit_count(utf16);
        if (may_start_pair && is_low_surrogate(unit_at(utf16, index + 1)))
            c = join_surrogates(c, unit_at(utf16, ++index));
        is_valid = is_valid && is_scalar(c);
        append_utf8(out, c);
    }
    return is_valid;
}

std::string from_utf16(byte_span utf16) {
    std::string text;
    append_from_utf16(text, utf16);
    return text;
}

void write_utf16(byte_writer& out, char32_t c) {
    if (c >= 0x10000) {
        out.write(static_cast<std::uint16_t>(0xD800 + ((c - 0x10000) >> 10U)));
        c = 0xDC00 + (c & 0x3FFU);
    }
    out.write(static_cast<std::uint16_t>(c));
}

bool write_utf16(byte_writer& out, std::string_view text) {
    return for_each_char(text, [&out](char32_t c) { write_utf16(out, c); });
}

char16_t fold_case(char16_t unit) noexcept {
    if (unit < 0x80) return byte_of(to_upper(static_cast<char>(unit)));
    const auto range =
        std::partition_point(case_ranges.begin(), case_ranges.end(),
                             [unit](const case_range& each) { return each.last < unit; });
    if (range == case_ranges.end() || unit < range->first) return unit;
    if ((unit - range->first) % range->step != 0) return unit;
    return static_cast<char16_t>(unit + range->distance);
}

std::string printable(std::string_view text) {
    if (std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; }))
        return std::string(text);
    std::string shown;
    shown.reserve(text.size());
    for_each_char(text, [&shown](char32_t c) {
        if (!is_unsafe_to_show(c)) return append_utf8(shown, c);
        shown += c < 0x80 ? "\\x" : "\\u";
        shown += from(hex_number(c, c < 0x80 ? 2 : 4), 2);
    });
    return shown;
}

std::string folded(std::string_view text) {
    std::string out;
    out.reserve(text.size());
    while (!text.empty()) {
        if (byte_of(text.front()) < 0x80) {
            out += to_upper(text.front());
            text.remove_prefix(1);
            continue;
        }
        const decoded_char next = first_char(text);
        if (next.is_valid && next.value <= 0xFFFF) {
            append_utf8(out, fold_case(static_cast<char16_t>(next.value)));
        } else {
            out += text.substr(0, next.size);
        }
        text.remove_prefix(next.size);
    }
    return out;
}

}  // namespace secdesc
