#include "evidence/text/scan/concatenation.hpp"

#include "descriptor/core/ascii.hpp"

#include <optional>

namespace secdesc {
namespace {

constexpr char last_char_of(std::string_view text) noexcept {
    return text.empty() ? '\0' : text.back();
}

constexpr bool is_variable_char(char c) noexcept { return is_alnum(c) || is_one_of(c, "_.$"); }

/// The text before its last character, which must be a quote, and before a prefix such as L or $.
std::optional<std::string_view> before_opening_quote(std::string_view text) noexcept {
    if (!is_one_of(last_char_of(text), "\"'")) return std::nullopt;
    text.remove_suffix(1);
    if (is_one_of(last_char_of(text), "Lrfu@$")) text.remove_suffix(1);
    return text;
}

/// The text before the name and the one closing character that end it. Nothing without a name.
std::optional<std::string_view> before_closed_name(std::string_view text) noexcept {
    text.remove_suffix(1);
    if (!is_variable_char(last_char_of(text))) return std::nullopt;
    while (is_variable_char(last_char_of(text))) text.remove_suffix(1);
    return text;
}

}  // namespace

bool ends_in_concatenation(std::string_view text) noexcept {
    text = trim_right(text);
    if (text.ends_with(" _")) text = trim_right(text.substr(0, text.size() - 1));  // Visual Basic.
    if (last_char_of(text) == '=') text.remove_suffix(1);
    const char sign = last_char_of(text);
    if (!is_one_of(sign, "+&.")) return false;
    text.remove_suffix(1);
    // Without a space before them, these two end a sentence or part the fields of a URL.
    if (sign != '+' && !is_space(last_char_of(text))) return false;
    const char operand_end = last_char_of(trim_right(text));
    return is_alnum(operand_end) || is_one_of(operand_end, "_)]}\"'");
}

bool opens_appended_string(std::string_view before) noexcept {
    const auto expression = before_opening_quote(before);
    return expression && ends_in_concatenation(*expression);
}

bool opens_first_string(std::string_view before) noexcept {
    const auto indentation = before_opening_quote(before);
    return indentation && trim_right(*indentation).empty();
}

bool ends_in_variable(std::string_view before) noexcept {
    const char closer = last_char_of(before);
    const auto opener = is_one_of(closer, "})%") ? before_closed_name(before) : std::nullopt;
    if (!opener) return false;
    if (closer == ')') return opener->ends_with("$(");
    return opener->ends_with(closer == '}' ? '{' : '%');
}

}  // namespace secdesc
