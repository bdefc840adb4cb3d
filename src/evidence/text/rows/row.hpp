// Fields that belong together, looked up by meaning. If two fields of one rule have different
// values, neither value is given.
#pragma once

#include "evidence/text/rows/field_tree.hpp"

#include <array>
#include <span>

namespace secdesc {

class row {
public:
    /// The tree and the list of fields must outlive it.
    row(const field_tree& tree, std::span<const field* const> fields);

    [[nodiscard]] const field_tree& tree() const noexcept { return *tree_; }
    [[nodiscard]] std::span<const field* const> fields() const noexcept { return fields_; }

    /// The first field of the best rule with this meaning. Null if there is none.
    [[nodiscard]] const field* best(meaning means) const noexcept {
        return best_[static_cast<std::size_t>(means)];
    }
    [[nodiscard]] bool has(meaning means) const noexcept { return best(means) != nullptr; }

    /// That field's value. Empty if it is a placeholder, or if another field of that rule has
    /// another value.
    [[nodiscard]] std::string text(meaning means) const;

private:
    const field_tree* tree_;
    std::span<const field* const> fields_;
    std::array<const field*, meaning_count> best_{};
    std::array<bool, meaning_count> is_disputed_{};
};

/// Whether a value is empty, or is what programs write for one that is, such as "-".
bool is_placeholder_value(std::string_view value) noexcept;

}  // namespace secdesc
