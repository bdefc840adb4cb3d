// Visits every key below a root once, each before its subkeys. It does not recurse, and it ends on
// any input.
#pragma once

#include "evidence/stores/registry/key_tree.hpp"

#include <secdesc/function_ref.hpp>

namespace secdesc::regf {

/// It is valid only during the call that it is given to.
struct visited_key {
    const key_cell& key;
    cell_offset parent;
    std::string_view path;  ///< "\" for the root.
    const std::vector<value_cell>& values;
    bool is_recovered;
};

using key_visitor = function_ref<void(const visited_key&)>;

/// Gets the path of a key, the cell at fault, and what is wrong.
using damage_visitor = function_ref<void(std::string_view, cell_offset, std::string_view)>;

class cell_set {
public:
    explicit cell_set(const hive_cells& cells) : flags_(cells.bins().size() / 4 + 1) {}

    [[nodiscard]] bool contains(cell_offset offset) const { return flags_[index_of(offset)]; }
    void add(cell_offset offset) { flags_[index_of(offset)] = true; }

private:
    [[nodiscard]] std::size_t index_of(cell_offset offset) const noexcept {
        return std::min<std::size_t>(offset / 4, flags_.size() - 1);
    }

    std::vector<bool> flags_;  // One for each four bytes of the bins.
};

/// The cells that a walk has come to.
struct reached_cells {
    cell_set keys;
    cell_set values;
    bool is_complete = true;  ///< False if a limit kept it from following some list.
};

/// `root` may have a fault, if other keys name it as their parent.
reached_cells walk_keys(key_tree& tree, const key_cell& root, key_visitor on_key,
                        damage_visitor on_damage);

}  // namespace secdesc::regf
