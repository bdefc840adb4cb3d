// The names below one root, as a tree of their components. A folder's name is kept once, however
// many files it has. Components compare without case, and a node has the first spelling that came.
#pragma once

#include "evidence/record/object_name.hpp"
#include "evidence/record/text_arena.hpp"

#include <span>
#include <vector>

namespace secdesc {

/// Stands for no node, no object, and no other thing that has a number.
inline constexpr std::uint32_t no_id = UINT32_MAX;

using node_id = std::uint32_t;

class name_tree {
public:
    static constexpr node_id root_node = 0;

    /// The tree takes its space, its root and their spelling from the first name.
    explicit name_tree(const object_name& first);

    [[nodiscard]] name_space space() const noexcept { return space_; }
    [[nodiscard]] const std::string& root() const noexcept { return root_; }
    [[nodiscard]] node_id size() const noexcept { return static_cast<node_id>(nodes_.size()); }

    /// Returns the node of a component, or of a value, below `parent`. A new one keeps its text in
    /// `texts`, which must outlive the tree.
    node_id add(node_id parent, std::string_view text, bool is_value, text_arena& texts);
    /// The same, but none if there is no such node.
    [[nodiscard]] node_id find(node_id parent, std::string_view text, bool is_value) const;

    /// None for the root. A parent has a lower number than its children.
    [[nodiscard]] node_id parent_of(node_id id) const noexcept { return nodes_[id].parent; }
    [[nodiscard]] std::string_view text_of(node_id id) const noexcept;
    [[nodiscard]] bool is_value(node_id id) const noexcept;
    /// The node of the key or the object that has this value, or else the node itself.
    [[nodiscard]] node_id holder_of(node_id id) const noexcept {
        return is_value(id) ? parent_of(id) : id;
    }

    /// The components of a node, without a value, joined by `separator`.
    [[nodiscard]] std::string path_of(node_id id, char separator) const;
    /// The whole name of a node, in the tree's spelling.
    [[nodiscard]] std::string name_of(node_id id) const;

    /// Each node has room for the number of one object, which is none at first.
    [[nodiscard]] std::uint32_t object_at(node_id id) const noexcept { return nodes_[id].object; }
    void set_object(node_id id, std::uint32_t object) noexcept { nodes_[id].object = object; }

private:
    struct node {
        const char* text;  ///< A number with its size and whether it is a value, and then the text.
        node_id parent;
        std::uint32_t object = no_id;
    };

    /// The slot that has the node, or the empty one where it would be, and the tag for it.
    [[nodiscard]] std::pair<std::size_t, std::uint8_t> slot_of(node_id parent,
                                                               std::string_view text,
                                                               bool is_value) const;
    void grow();

    name_space space_;
    char separator_;
    std::string root_;
    std::string spelled_root_;
    std::vector<node> nodes_;
    // A hash table with an entry for every file of a volume, so it avoids the allocation that
    // std::unordered_map makes for each. Its size is a power of two, and it is never full.
    std::vector<node_id> slots_;
    // For each slot, 0 if it is empty and else a few bits of the hash, which spare most
    // comparisons.
    std::vector<std::uint8_t> tags_;
};

}  // namespace secdesc
