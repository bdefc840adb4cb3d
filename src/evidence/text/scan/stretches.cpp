#include "evidence/text/scan/stretches.hpp"

#include "descriptor/core/ascii.hpp"

namespace secdesc {
namespace {

bool ends_field(std::string_view line, std::size_t index) noexcept {
    return index >= line.size() || is_space(line[index]) || is_one_of(line[index], ",;:]})");
}

/// The text of the string that starts at `start`, if it has escapes, all are valid, and it ends as
/// a field does.
std::optional<escaped_stretch> quoted_stretch(std::string_view line, std::size_t start,
                                              dialect escapes) {
    std::size_t count = 0;
    std::string meaning;
    for (std::size_t index = start; index < line.size();) {
        const char c = line[index];
        meaning.clear();
        if (c == escape_char(escapes) && read_escape(escapes, line, index, meaning)) {
            ++count;
        } else if (c == '"') {
            // SDDL has quotes in pairs. One alone is an empty string in text that was never
            // escaped.
            const bool is_escaped =
                escapes == dialect::csv ? count > 0 && count % 2 == 0 : count > 0;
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
        std::size_t index = next_entity_;
        if (index == npos || read_escape(dialect::xml, line_, index, meaning)) break;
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

}  // namespace secdesc
