// Finds the parts of a name that look like the escapes of printable().
#include "evidence/record/name_text.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"

namespace secdesc {
namespace {

/// `rest` follows a backslash. "x64" and "x86" are not escapes, since those characters are never
/// written so.
bool looks_like_escape(std::string_view rest) noexcept {
    const std::size_t digit_count = rest.starts_with('x') ? 2 : rest.starts_with('u') ? 4 : 0;
    if (digit_count == 0 || rest.size() <= digit_count) return false;
    char32_t value = 0;
    for (const char digit : rest.substr(1, digit_count)) {
        if (!is_hex(digit) || is_upper(digit)) return false;
        value = value * 16 + hex_value(digit);
    }
    return is_unsafe_to_show(value) && (value < 0x80) == (digit_count == 2);
}

}  // namespace

std::string without_escape_lookalikes(std::string_view name) {
    std::string text;
    std::size_t copied = 0;
    for (std::size_t at = name.find('\\'); at != npos; at = name.find('\\', at + 1)) {
        if (!looks_like_escape(name.substr(at + 1))) continue;
        text += name.substr(copied, at + 1 - copied);
        text += name[at + 1] == 'x' ? "<U+0078>" : "<U+0075>";
        copied = at + 2;
    }
    return text += name.substr(copied);
}

}  // namespace secdesc
