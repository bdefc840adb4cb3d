#include "case/hosts/folder_tree.hpp"

#include "descriptor/core/ascii.hpp"

namespace secdesc {
namespace {

constexpr std::size_t deepest_folder = 256;  // Each level takes memory.

void add_unless_last(folder_tree::items& list, std::uint32_t item) {
    if (list.empty() || list.back() != item) list.push_back(item);
}

}  // namespace

void folder_tree::add(std::uint32_t item, const std::optional<std::string>& location) {
    add_unless_last(folders_.front().below, item);
    if (!location) return;
    const std::string_view volume = volume_folder_of(*location);
    const std::size_t size_below_host = volume.size() - host_folder_of(*location).size();
    std::string_view rest = from(volume, 1);
    folder* current = &folders_.front();
    for (std::size_t depth = 0;; ++depth) {
        add_unless_last(current->below, item);
        const bool is_last = rest.empty() || depth == deepest_folder;
        if (is_last || rest.size() == size_below_host) add_unless_last(current->inside, item);
        if (is_last) return;
        const std::string name(take_until(rest, '/'));
        const std::size_t child =
            current->children.try_emplace(name, folders_.size()).first->second;
        current = child == folders_.size() ? &folders_.emplace_back() : &folders_[child];
    }
}

const folder_tree::items& folder_tree::nearest_to(
    const std::optional<std::string>& location) const {
    const folder* current = &folders_.front();
    if (!location) return current->below;
    // The file's own name is followed too, since "disk.dd" is nearest to the files in it.
    std::size_t passed = 1;
    for (std::string_view rest = from(*location, 1); !rest.empty();) {
        const std::string_view name = take_until(rest, '/');
        const auto child = current->children.find(name);
        if (child == current->children.end()) break;
        current = &folders_[child->second];
        passed += name.size() + 1;
    }
    const bool is_own_folder = passed >= host_folder_of(*location).size();
    return is_own_folder && !current->inside.empty() ? current->inside : current->below;
}

}  // namespace secdesc
