#include "text/scan/escapes.hpp"

#include "core/digits.hpp"
#include "core/unicode.hpp"
#include "text/json.hpp"

namespace secdesc {
namespace {

bool read_entity(std::string_view text, std::size_t& index, std::string& out) {
    constexpr auto named = std::to_array<std::pair<std::string_view, char>>(
        {{"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}, {"nbsp", ' '}});
    constexpr std::size_t longest = 10;
    const std::size_t size = text.substr(index + 1, longest).find(';');
    if (size == npos) return false;
    const std::string_view name = text.substr(index + 1, size);
    std::optional<std::uint64_t> value;
    if (name.starts_with('#'))
        value = istarts_with(name, "#x") ? parse_digits(from(name, 2), 16) : parse_digits(from(name, 1), 10);
    for (const auto& [word, meaning] : named) {
        if (name == word) value = meaning;
    }
    if (!value) return false;
    append_utf8(out, static_cast<char32_t>(*value));
    index += size + 2;
    return true;
}

bool read_escape(dialect escapes, std::string_view text, std::size_t& index, std::string& out) {
    if (escapes == dialect::json) return read_json_escape(text, index, out);
    if (escapes == dialect::xml) return read_entity(text, index, out);
    if (char_at(text, index + 1) != '"') return false;
    out += '"';
    index += 2;
    return true;
}

constexpr char escape_char(dialect escapes) noexcept { return "\\&\""[static_cast<std::size_t>(escapes)]; }

bool ends_field(std::string_view line, std::size_t index) noexcept {
    return index >= line.size() || is_space(line[index]) || is_one_of(line[index], ",;:]})");
}

/// The text of the string that starts at `start`, if it has escapes, all are valid, and it ends as a field does.
std::optional<escaped_stretch> quoted_stretch(std::string_view line, std::size_t start, dialect escapes) {
    std::size_t count = 0;
    std::string meaning;
    for (std::size_t index = start; index < line.size();) {
        const char c = line[index];
        meaning.clear();
        if (c == escape_char(escapes) && read_escape(escapes, line, index, meaning)) {
            ++count;
        } else if (c == '"') {
            // SDDL has quotes in pairs. One alone is an empty string in text that was never escaped.
            const bool is_escaped = escapes == dialect::csv ? count > 0 && count % 2 == 0 : count > 0;
            if (!is_escaped || !ends_field(line, index + 1)) return std::nullopt;
            return escaped_stretch{line.substr(start, index - start), escapes};
        } else if (c == escape_char(escapes)) {
            return std::nullopt;
        } else {
            ++index;
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<escaped_stretch> stretch_finder::xml_until(std::size_t start, char close) {
    for (std::string meaning; next_entity_ != npos; ++next_entity_) {
        next_entity_ = line_.find('&', std::max(next_entity_, start));
        if (std::size_t index = next_entity_; index == npos || read_entity(line_, index, meaning)) break;
    }
    if (next_entity_ == npos) return std::nullopt;
    const std::size_t end = line_.find(close, start);
    if (close == '<') no_element_until_ = end;
    if (end == npos || end < next_entity_) return std::nullopt;
    return escaped_stretch{line_.substr(start, end - start), dialect::xml};
}

std::optional<escaped_stretch> stretch_finder::opened_at(std::size_t index) {
    const char opener = line_[index];
    const char before = index == 0 ? ' ' : line_[index - 1];
    if (opener == '>') return index < no_element_until_ ? std::nullopt : xml_until(index + 1, '<');
    if (before == '=') {
        if (const auto attribute = xml_until(index + 1, opener)) return attribute;
    }
    if (opener != '"' || !(is_space(before) || is_one_of(before, ":,;=[{("))) return std::nullopt;
    const auto json = quoted_stretch(line_, index + 1, dialect::json);
    return json ? json : quoted_stretch(line_, index + 1, dialect::csv);
}

located_text unescape(const text_line& source, dialect escapes) {
    const std::string_view text = source.text();
    located_text plain;
    std::string meaning;
    std::size_t copied = 0;
    for (std::size_t index = 0; (index = text.find(escape_char(escapes), index)) != npos;) {
        const std::size_t start = index;
        meaning.clear();
        if (!read_escape(escapes, text, index, meaning)) {
            ++index;
            continue;
        }
        plain.append(source.part(text.substr(copied, start - copied)));
        plain.append(meaning, source.place_of(start));
        copied = index;
    }
    plain.append(source.part(from(text, copied)));
    return plain;
}

}  // namespace secdesc
