#include "evidence/text/csv.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/text/sddl_start.hpp"

namespace secdesc {
namespace {

/// A spreadsheet has no more columns.
constexpr std::size_t most_csv_cells = 16384;

std::size_t closing_csv_quote(std::string_view text, std::size_t index) noexcept {
    while ((index = text.find('"', index)) != npos && char_at(text, index + 1) == '"') index += 2;
    return index;
}

std::size_t end_of_bare_cell(std::string_view text, std::size_t start, char separator) noexcept {
    const bool is_path = is_one_of(char_at(text, start + 2), "\\/");
    const bool is_sddl = section_at(text, start) != npos && !is_path;
    std::size_t depth = 0;
    std::size_t index = start;
    for (; index < text.size() && (text[index] != separator || depth > 0); ++index) {
        if (is_sddl && text[index] == '(') ++depth;
        if (depth > 0 && text[index] == ')') --depth;
    }
    return index;
}

}  // namespace

std::string csv_cell::value() const {
    std::string plain;
    for (std::size_t index = 0; index < text.size(); ++index) {
        plain += text[index];
        if (is_quoted && text[index] == '"') ++index;
    }
    return plain;
}

csv_outcome split_csv(std::string_view text, char separator, std::vector<csv_cell>& cells) {
    const auto is_padding = [separator](char c) { return c != separator && is_space(c); };
    cells.clear();
    for (std::size_t index = 0; cells.size() < most_csv_cells; ++index) {
        const std::size_t start = skip_while(text, index, is_padding);
        if (char_at(text, start) == '"') {
            const std::size_t close = closing_csv_quote(text, start + 1);
            if (close == npos) return csv_outcome::open_quote;
            cells.push_back({text.substr(start + 1, close - start - 1), true});
            index = skip_while(text, close + 1, is_padding);
        } else {
            index = end_of_bare_cell(text, start, separator);
            cells.push_back({trim_right(text.substr(start, index - start))});
        }
        if (index == text.size()) return csv_outcome::whole;
        if (text[index] != separator) break;
    }
    return csv_outcome::malformed;
}

char guess_csv_separator(std::string_view header) noexcept {
    constexpr std::string_view separators = ",;\t|";
    std::array<std::size_t, separators.size()> counts{};
    bool is_inside = false;
    for (const char c : header) {
        if (c == '"') is_inside = !is_inside;
        if (!is_inside && is_one_of(c, separators)) ++counts[separators.find(c)];
    }
    const auto most_frequent = std::max_element(counts.begin(), counts.end()) - counts.begin();
    return separators[static_cast<std::size_t>(most_frequent)];
}

}  // namespace secdesc
