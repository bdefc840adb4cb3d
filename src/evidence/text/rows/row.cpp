#include "evidence/text/rows/row.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/text/escapes.hpp"

namespace secdesc {
namespace {

/// A console wraps a long value and indents the rest. It keeps the space at which it broke the
/// line.
std::string unwrapped_list_value(std::string_view lines) {
    std::string value;
    while (!lines.empty()) {
        const std::string_view line = trim_left(take_until(lines, '\n'));
        value += trim_right(line);
        if (line.ends_with(' ')) value += ' ';
    }
    std::string_view bare = trim(value);
    // YAML and source code quote their values.
    if (bare.ends_with("\",") || bare.ends_with("',")) bare.remove_suffix(1);
    return std::string(without_quotes(bare));
}

}  // namespace

row::row(const field_tree& tree, std::span<const field* const> fields)
    : tree_(&tree), fields_(fields) {
    std::array<std::string_view, meaning_count> best_values{};
    for (const field* each : fields) {
        if (each->rule == nullptr) continue;
        const auto index = static_cast<std::size_t>(each->rule->means);
        const field* const known = best_[index];
        const std::string_view value = trim(tree.value_of(*each).text());
        // A field with a value beats one without, and otherwise the better rule wins.
        const bool are_alike = value.empty() == best_values[index].empty();
        const bool is_better =
            known == nullptr || (are_alike ? each->rule < known->rule : !value.empty());
        if (is_better) {
            best_[index] = each;
            best_values[index] = value;
            is_disputed_[index] = false;
        } else if (each->rule == known->rule && !value.empty() && value != best_values[index]) {
            is_disputed_[index] = true;
        }
    }
}

std::string row::text(meaning means) const {
    const field* const found = best(means);
    if (found == nullptr || is_disputed_[static_cast<std::size_t>(means)]) return {};
    const std::string_view value = tree_->value_of(*found).text();
    if (value.size() > longest_object_name || is_placeholder_value(value)) return {};
    return found->is_list_item ? unwrapped_list_value(value) : std::string(value);
}

bool is_placeholder_value(std::string_view value) noexcept {
    value = trim(value);
    return value.find_first_not_of("-:") == npos || iequals(value, "N/A") || iequals(value, "null");
}

}  // namespace secdesc
