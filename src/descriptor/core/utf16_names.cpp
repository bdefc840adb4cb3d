// Names from Windows' stores, which need not be valid UTF-16. The conversion loses nothing, so it
// can be undone.
#include "descriptor/core/unicode.hpp"

namespace secdesc {
namespace {

void append_code_point_escape(std::string& out, char16_t unit) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    out += "<U+";
    for (int shift = 12; shift >= 0; shift -= 4) out += digits[(unit >> shift) & 0xF];
    out += '>';
}

void append_losslessly(std::string& out, byte_span utf16, bool escapes_backslash) {
    const std::size_t count = unit_count(utf16);
    const auto unit_or_zero = [&](std::size_t index) {
        return index < count ? unit_at(utf16, index) : u'\0';
    };
    for (std::size_t index = 0; index < count; ++index) {
        const char16_t unit = unit_at(utf16, index);
        const bool looks_like_escape =
            unit == '<' && unit_or_zero(index + 1) == 'U' && unit_or_zero(index + 2) == '+';
        const bool is_ambiguous = looks_like_escape || (unit == '\\' && escapes_backslash);
        if (unit < 0x80 && !is_ambiguous) {
            out += static_cast<char>(unit);
        } else if (is_high_surrogate(unit) && is_low_surrogate(unit_or_zero(index + 1))) {
            append_utf8(out, join_surrogates(unit, unit_at(utf16, ++index)));
        } else if (is_ambiguous || is_high_surrogate(unit) || is_low_surrogate(unit)) {
            append_code_point_escape(out, unit);
        } else {
            append_utf8(out, unit);
        }
    }
}

}  // namespace

void append_name_from_utf16(std::string& out, byte_span utf16) {
    append_losslessly(out, utf16, true);
}
void append_text_from_utf16(std::string& out, byte_span utf16) {
    append_losslessly(out, utf16, false);
}

}  // namespace secdesc
