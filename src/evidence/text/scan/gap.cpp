#include "evidence/text/scan/gap.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"

namespace secdesc {
namespace {

constexpr std::size_t longest_tag = 200;

/// The size of the first of `words` that starts the text, or 0.
std::size_t size_of_any(std::string_view text,
                        std::initializer_list<std::string_view> words) noexcept {
    for (const std::string_view word : words) {
        if (text.starts_with(word)) return word.size();
    }
    return 0;
}

std::size_t space_size(std::string_view text) noexcept {
    if (is_space(text[0])) return 1;
    return size_of_any(text, {"\xC2\xA0", "&nbsp;", "<br>", "<br/>", "<br />"});
}

/// A character without width, or a terminal's change of colour.
std::size_t invisible_size(std::string_view text) noexcept {
    if (text.starts_with("\x1B[")) {
        const std::size_t end = skip_while(text, 2, [](char c) { return is_digit(c) || c == ';'; });
        return is_one_of(char_at(text, end), "mK") ? end + 1 : 0;
    }
    if (text[0] == '&')
        return size_of_any(text, {"&shy;", "&zwnj;", "&#8203;", "&#x200B;", "&#x200b;"});
    const auto [c, size, is_valid] = first_char(text);
    return c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF ? size : 0;
}

/// Emphasis in Markdown or HTML. Strike-through is not among it, since it takes back what it marks.
std::size_t markup_size(std::string_view text) noexcept {
    if (is_one_of(text[0], "*`")) return 1;
    if (text[0] != '<') return 0;
    const std::size_t start = text.starts_with("</") ? 2 : 1;
    const std::string_view name = text.substr(start, skip_while(text, start, is_alnum) - start);
    const std::size_t end = text.substr(0, longest_tag).find_first_of(">(");
    for (const std::string_view known :
         {"b", "i", "u", "em", "strong", "span", "font", "mark", "code", "wbr"}) {
        if (iequals(name, known) && char_at(text, end) == '>') return end + 1;
    }
    return 0;
}

/// What a program may have between two literals that make one string.
std::size_t glue_size(std::string_view text) noexcept {
    if (text.starts_with("//") || (text[0] == '#' && !is_letter(char_at(text, 1))))
        return text.size();
    if (text.starts_with("/*")) {
        const std::size_t end = text.substr(0, longest_tag).find("*/");
        return end == npos || contains(text.substr(0, end), ";;") ? 0 : end + 2;
    }
    const bool is_prefix = is_one_of(text[0], "Lrfu@$") && is_one_of(char_at(text, 1), "\"'");
    if (is_prefix) return 1;
    return size_of_any(text, {"TEXT(", "_TEXT(", "__TEXT(", "_T(", "+", "&", "_", ")"});
}

bool starts_placeholder(std::string_view text) noexcept {
    const char next = char_at(text, 1);
    const bool is_url_escape = text.starts_with('%') && is_digit(next) && is_hex(char_at(text, 2));
    const bool is_event_message = text.starts_with("%%") && is_digit(char_at(text, 2));
    if (is_url_escape || is_event_message) return false;
    const bool starts_name = is_alnum(next) || is_one_of(next, "_({}%");
    const bool is_variable = is_one_of(char_at(text, 0), "$%{") && starts_name;
    return is_variable || size_of_any(text, {"...", "…", "[...", "[…", "#{"}) > 0;
}

/// "[snip]", "<truncated>" and the like, which people and programs write where they left text out.
bool starts_omission(std::string_view text) noexcept {
    constexpr auto words = std::to_array<std::string_view>(
        {"...", "…", "snip", "snipped", "cut", "truncated", "trimmed", "redacted", "omitted"});
    const std::string_view inside = trim(text.substr(0, text.substr(0, 16).find_first_of("]>)")));
    const bool is_note = is_one_of(char_at(text, 0), "[<(") && inside.size() < text.size();
    const std::string_view note = trim(from(inside, 1));
    return is_note && std::ranges::any_of(words, [note](auto word) { return iequals(note, word); });
}

}  // namespace

std::size_t after_margin(std::string_view line) noexcept {
    const std::size_t indent = skip_while(line, 0, is_space);
    const bool is_quoted =
        char_at(line, indent) == '>' && is_one_of(char_at(line, indent + 1), " >");
    const auto is_quoting = [](char c) { return is_space(c) || c == '>'; };
    return is_quoted ? skip_while(line, indent, is_quoting) : indent;
}

/// Notes the transparent thing that starts `rest`, and returns its size. 0 if there is none.
std::size_t sddl_gap::read_one(std::string_view rest) {
    if (is_one_of(rest[0], "\"'")) {
        ++quotes;
        return 1;
    }
    if (is_one_of(rest[0], "=\\^`") && trim_left(from(rest, 1)).empty()) {
        has_continuation_mark = has_glue = true;
        return 1;
    }
    if (is_one_of(rest[0], "\\^`") && is_one_of(char_at(rest, 1), "();")) {
        // After a space a backtick starts code in Markdown. Otherwise it is a shell's escape.
        if (rest[0] == '`' && is_spaced()) has_markup = true;
        return 1;
    }
    if (const std::size_t space = space_size(rest); space > 0) {
        has_space = true;
        return space;
    }
    if (const std::size_t glue = quotes % 2 != 0 ? glue_size(rest) : 0; glue > 0) {
        has_glue = true;
        in_comment = glue > 1 && glue == rest.size();
        if (is_one_of(rest[0], "+&") && breaks == 0) concatenation = rest[0];
        return glue;
    }
    const std::size_t markup = markup_size(rest);
    has_markup = has_markup || markup > 0;
    return markup > 0 ? markup : invisible_size(rest);
}

std::size_t sddl_gap::read(std::string_view line, std::size_t index) {
    for (std::size_t step = 1; step > 0 && index < line.size(); index += step)
        step = read_one(from(line, index));
    return index;
}

/// Whether a variable or a macro adds to the literal that was just closed, with no '+' or '&' to
/// show it.
bool sddl_gap::extends_literal(std::string_view rest) const noexcept {
    if (quotes % 2 == 0 || (breaks > 0 && !has_continuation_mark)) return false;
    // A shell joins what touches, and Perl and PHP join with a dot.
    if (is_one_of(char_at(rest, 0), "$%"))
        return !is_spaced() && !has_glue && starts_placeholder(rest);
    if (size_of_any(rest, {".$", ". $"}) > 0) return true;
    const std::size_t end =
        skip_while(rest, 0, [](char c) { return is_upper(c) || is_digit(c) || c == '_'; });
    const std::string_view after = trim(from(rest, end));
    const bool is_macro =
        contains(rest.substr(0, end), "_") && !rest.starts_with("REG_") && is_spaced();
    const bool is_in_code = after == "\\" || size_of_any(after, {";", ")", ",", "\"", "L\""}) > 0;
    return is_macro && (after.empty() ? has_continuation_mark : is_in_code);
}

void sddl_gap::make_opaque(std::string_view rest) {
    const bool is_operand = concatenation != 0 && quotes % 2 != 0 && !rest.starts_with('&');
    is_opaque = true;
    const bool is_omission = breaks == 0 && quotes == 0 && starts_omission(rest);
    const bool is_added = is_operand && concatenation == '+';
    is_surely_missing = is_added || is_omission || extends_literal(rest);
    is_placeholder = is_operand || is_surely_missing || (breaks == 0 && starts_placeholder(rest));
    is_comment = size_of_any(rest, {"#", "//", "/*", "<!--", "<#", "REM ", "rem "}) > 0;
    obstacle = rest.substr(0, 100);
}

void sddl_gap::add(std::string_view text) noexcept {
    size += text.size();
    if (has_separator) return;
    has_separator = breaks > 0 || text.find_first_of(" \t,;|") != npos || contains(text, "</");
}

}  // namespace secdesc
