#include "evidence/text/escapes.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/text/json.hpp"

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
    if (istarts_with(name, "#x")) {
        value = parse_digits(from(name, 2), 16);
    } else if (name.starts_with('#')) {
        value = parse_digits(from(name, 1), 10);
    }
    for (const auto& [word, meaning] : named) {
        if (name == word) value = meaning;
    }
    if (!value) return false;
    append_utf8(out, static_cast<char32_t>(*value));
    index += size + 2;
    return true;
}

}  // namespace

bool read_escape(dialect escapes, std::string_view text, std::size_t& index, std::string& out) {
    if (escapes == dialect::json) return read_json_escape(text, index, out);
    if (escapes == dialect::xml) return read_entity(text, index, out);
    if (char_at(text, index + 1) != '"') return false;
    out += '"';
    index += 2;
    return true;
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
