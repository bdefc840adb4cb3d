// Finds the things that lie nearest to a file. Their folders form a tree, so the time for one
// answer does not grow with their number.
#pragma once

#include "case/hosts/locations.hpp"

#include <cstdint>
#include <deque>
#include <vector>

namespace secdesc {

class folder_tree {
public:
    using items = std::vector<std::uint32_t>;

    /// Says that a file of the item lies at this location. All those of one item must be added in a
    /// row. An item without a location is a candidate wherever nothing is nearer.
    void add(std::uint32_t item, const std::optional<std::string>& location);

    /// The items of the file's own volume or host folder, or else all below the deepest folder that
    /// has both the file and an item. The list is valid while the tree lives.
    [[nodiscard]] const items& nearest_to(const std::optional<std::string>& location) const;

private:
    struct folder {
        items below;
        items inside;  ///< Those whose volume or host folder this is.
        std::map<std::string, std::size_t, std::less<>> children;
    };

    std::deque<folder> folders_{1};  // The first is the root.
};

}  // namespace secdesc
