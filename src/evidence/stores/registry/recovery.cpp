// Every key names its parent, so the keys under a damaged list or key can be found again by
// searching the bins. Only allocated cells count: a deleted key is never brought back.
#include "evidence/stores/registry/bins.hpp"
#include "evidence/stores/registry/key_tree.hpp"

namespace secdesc::regf {

const std::vector<key_tree::parent_link>& key_tree::parent_links() {
    if (links_) return *links_;
    std::vector<parent_link> links;
    for_each_key_in_bins(cells_, [&links](const key_cell& key, bool /*is_bin_sound*/) {
        if (!key.is_root) links.push_back({key.parent, key.offset});
    });
    std::sort(links.begin(), links.end());
    return links_.emplace(std::move(links));
}

std::span<const key_tree::parent_link> key_tree::links_to(cell_offset parent) {
    // No cell starts at 0, where a wiped field points.
    if (parent == 0 || parent == no_cell) return {};
    const std::vector<parent_link>& links = parent_links();
    return {std::lower_bound(links.begin(), links.end(), parent_link{parent, 0}),
            std::upper_bound(links.begin(), links.end(), parent_link{parent, no_cell})};
}

void key_tree::recover_subkeys(const key_cell& key, std::vector<subkey>& found,
                               std::optional<list_loss>& loss) {
    std::vector<cell_offset> listed(found.size());
    std::transform(found.begin(), found.end(), listed.begin(),
                   [](const subkey& each) { return each.key.offset; });
    std::sort(listed.begin(), listed.end());
    for (const parent_link& link : links_to(key.offset)) {
        cells_.count_work(sizeof(subkey));
        if (std::binary_search(listed.begin(), listed.end(), link.child)) continue;
        found.push_back({cells_.key_at(link.child), true});
    }

    // Where a subkey is missing from the list, an entry that leads to another key's subkey has
    // taken its place.
    const bool has_recovered = found.size() > listed.size();
    std::erase_if(found, [&](const subkey& each) {
        if (!each.key.fault.empty()) return links_to(each.key.offset).empty();
        if (!has_recovered || each.key.parent == key.offset) return false;
        const bool has_other_parent = cells_.key_at(each.key.parent).fault.empty();
        if (has_other_parent && !loss)
            loss = list_loss{key.subkey_list, "an entry leads to a subkey of another key"};
        return has_other_parent;
    });
}

std::optional<key_cell> key_tree::search_for_root() {
    std::optional<key_cell> root;
    for_each_key_in_bins(cells_, [&root](const key_cell& key, bool /*is_bin_sound*/) {
        if (key.is_root && !root) root = key;
    });
    return root;
}

}  // namespace secdesc::regf
