#include "evidence/text/formats/xml_syntax.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/core/unicode.hpp"

namespace secdesc {
namespace {

constexpr std::size_t most_xml_attributes = 256;
constexpr std::size_t longest_xml_name = 256;
constexpr std::size_t clixml_escape_size = 7;

constexpr bool is_xml_name_char(char c) noexcept {
    return is_alnum(c) || is_one_of(c, "_-.:") || byte_of(c) >= 0x80;
}

/// `text` is what follows the element's name in its tag. False if that is malformed.
bool split_attributes(std::string_view text, std::vector<xml_attribute>& attributes) {
    attributes.clear();
    while (!(text = trim_left(text)).empty()) {
        const std::string_view name = text.substr(0, skip_while(text, 0, is_xml_name_char));
        text = trim_left(from(text, name.size()));
        if (name.empty() || !text.starts_with('=')) return false;
        text = trim_left(from(text, 1));
        const std::size_t close = is_one_of(char_at(text, 0), "\"'") ? text.find(text[0], 1) : npos;
        if (close == npos || attributes.size() == most_xml_attributes) return false;
        attributes.push_back({name, text.substr(1, close - 1)});
        text = from(text, close + 1);
    }
    return true;
}

std::optional<char32_t> clixml_escape_at(std::string_view text, std::size_t index) noexcept {
    const std::string_view escape = from(text, index).substr(0, clixml_escape_size);
    if (escape.size() != clixml_escape_size || !escape.starts_with("_x") || !escape.ends_with('_'))
        return std::nullopt;
    const auto unit = parse_digits(escape.substr(2, 4), 16);
    return unit ? std::optional(static_cast<char32_t>(*unit)) : std::nullopt;
}

}  // namespace

std::optional<xml_tag> split_xml_tag(std::string_view text,
                                     std::vector<xml_attribute>& attributes) {
    const bool is_end = text.starts_with('/');
    const bool is_empty = !is_end && text.ends_with('/');
    if (is_end) text.remove_prefix(1);
    if (is_empty) text.remove_suffix(1);
    const std::string_view qualified = text.substr(0, skip_while(text, 0, is_xml_name_char));
    const std::string_view name = from(qualified, qualified.rfind(':') + 1);
    // In "<O:BA>" the prefix is a section of SDDL.
    const bool is_sddl = is_upper(char_at(qualified, 0)) && char_at(qualified, 1) == ':';
    if (!is_letter(char_at(name, 0)) || name.size() > longest_xml_name || is_sddl)
        return std::nullopt;
    if (!split_attributes(from(text, qualified.size()), attributes)) return std::nullopt;
    return xml_tag{name, is_end, is_empty};
}

located_text without_clixml_escapes(const text_line& source) {
    const std::string_view text = source.text();
    located_text plain;
    std::size_t copied = 0;
    for (std::size_t at = 0; (at = text.find("_x", at)) != npos; at = std::max(at + 1, copied)) {
        const auto unit = clixml_escape_at(text, at);
        if (!unit) continue;
        const auto low = clixml_escape_at(text, at + clixml_escape_size);
        const bool is_pair = is_high_surrogate(*unit) && low && is_low_surrogate(*low);
        std::string character;
        append_utf8(character, is_pair ? join_surrogates(*unit, *low) : *unit);
        plain.append(source.part(text.substr(copied, at - copied)));
        plain.append(character, source.place_of(at));
        copied = at + (is_pair ? 2 : 1) * clixml_escape_size;
    }
    plain.append(source.part(from(text, copied)));
    return plain;
}

}  // namespace secdesc
