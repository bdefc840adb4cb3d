// Every key names its parent, so the keys under a damaged list or key can be found again by
// searching the bins. Only allocated cells count: a deleted key is never brought back.
#include "stores/registry/key_tree.hpp"

namespace secdesc::regf {
namespace {

constexpr std::size_t page_size = 4096;
constexpr std::size_t bin_header_size = 32;
constexpr std::size_t cell_alignment = 8;

std::uint32_t size_of_cell(byte_span bytes, std::size_t offset) noexcept {
    const std::uint32_t stated = u32_at(bytes, offset);
    return std::min(stated, 0U - stated);
}

/// Whether the sizes of its cells add up to the bin's own.
bool has_sound_sizes(byte_span bin) noexcept {
    std::size_t offset = bin_header_size;
    while (offset < bin.size()) {
        const std::uint32_t size = size_of_cell(bin, offset);
        if (size == 0 || size % cell_alignment != 0 || size > bin.size() - offset) return false;
        offset += size;
    }
    return offset == bin.size();
}

/// Calls `visit` for each allocated key. In a sound bin it goes from cell to cell, so that data
/// which looks like a key is passed over. Elsewhere it tries every place.
template <class Visit>
void for_each_key_in_bins(const hive_cells& cells, Visit visit) {
    for (std::size_t start = 0; start < cells.bins().size();) {
        const byte_span rest = slice(cells.bins(), start);
        const std::uint32_t stated = u32_at(rest, 8);
        const bool has_header =
            has_signature(rest, "hbin") && stated != 0 && stated % page_size == 0;
        const byte_span bin = slice(rest, 0, has_header ? stated : page_size);
        const bool is_sound = has_header && has_sound_sizes(bin);
        for (std::size_t offset = is_sound ? bin_header_size : 0; offset < bin.size();) {
            const key_cell key = cells.key_at(static_cast<cell_offset>(start + offset));
            if (key.fault.empty()) visit(key);
            offset += is_sound ? size_of_cell(bin, offset) : cell_alignment;
        }
        start += bin.size();
    }
}

}  // namespace

const std::vector<key_tree::parent_link>& key_tree::parent_links() {
    if (links_) return *links_;
    std::vector<parent_link> links;
    for_each_key_in_bins(cells_, [&links](const key_cell& key) {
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
        const bool is_foreign = has_recovered && each.key.parent != key.offset &&
                                cells_.key_at(each.key.parent).fault.empty();
        if (is_foreign && !loss)
            loss = list_loss{key.subkey_list, "an entry leads to a subkey of another key"};
        return is_foreign;
    });
}

std::optional<key_cell> key_tree::search_for_root() {
    std::optional<key_cell> root;
    for_each_key_in_bins(cells_, [&root](const key_cell& key) {
        if (key.is_root && !root) root = key;
    });
    return root;
}

}  // namespace secdesc::regf
