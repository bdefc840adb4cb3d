// Nearly every component is ASCII without escapes, and is then compared without a folded copy.
#include "evidence/record/name_tree.hpp"

#include "descriptor/core/ascii.hpp"

#include <algorithm>

namespace secdesc {
namespace {

bool needs_folded_copy(std::string_view text) noexcept {
    return std::any_of(text.begin(), text.end(),
                       [](char c) { return c == '\\' || byte_of(c) >= 0x80; });
}

/// FNV-1a, on which the case of ASCII letters has no effect.
std::uint64_t hash_without_case(node_id parent, std::string_view text) noexcept {
    std::uint64_t hash = (std::uint64_t{parent} + 1) * 0x9E37'79B9'7F4A'7C15U;
    for (const char c : text) hash = (hash ^ byte_of(to_upper(c))) * 0x100'0000'01B3U;
    return hash ^ hash >> 32U;
}

}  // namespace

name_tree::name_tree(const object_name& first)
    : space_(first.space),
      separator_(first.separator),
      root_(first.root),
      spelled_root_(first.spelled_root),
      nodes_{{"", no_id}},
      slots_(4, no_id),
      tags_(4) {}

std::string_view name_tree::text_of(node_id id) const noexcept {
    const char* text = nodes_[id].text;
    const auto size = static_cast<std::size_t>(unpack_number(text) >> 1U);
    return {text, size};
}

bool name_tree::is_value(node_id id) const noexcept {
    return (byte_of(*nodes_[id].text) & 1U) != 0;
}

std::pair<std::size_t, std::uint8_t> name_tree::slot_of(node_id parent, std::string_view text,
                                                        bool is_value) const {
    const bool is_plain = !needs_folded_copy(text);
    const std::string key = is_plain ? "" : fold_component(space_, text);
    const std::string_view wanted = is_plain ? text : key;
    const auto matches = [&](node_id id) {
        if (nodes_[id].parent != parent || this->is_value(id) != is_value) return false;
        const std::string_view kept = text_of(id);
        if (kept == text) return true;
        return needs_folded_copy(kept) ? iequals(fold_component(space_, kept), wanted)
                                       : iequals(kept, wanted);
    };
    const std::size_t last = slots_.size() - 1;
    const std::uint64_t hash = hash_without_case(parent, wanted);
    const auto tag = static_cast<std::uint8_t>(hash >> 40U | 1U);
    auto slot = static_cast<std::size_t>(hash & last);
    while (tags_[slot] != 0 && (tags_[slot] != tag || !matches(slots_[slot])))
        slot = (slot + 1) & last;
    return {slot, tag};
}

void name_tree::grow() {
    slots_.assign(2 * slots_.size(), no_id);
    tags_.assign(slots_.size(), 0);
    for (node_id id = root_node + 1; id < size(); ++id) {
        const auto [slot, tag] = slot_of(parent_of(id), text_of(id), is_value(id));
        slots_[slot] = id;
        tags_[slot] = tag;
    }
}

node_id name_tree::add(node_id parent, std::string_view text, bool is_value, text_arena& texts) {
    if (4 * nodes_.size() > 3 * slots_.size()) grow();
    const auto [slot, tag] = slot_of(parent, text, is_value);
    if (tags_[slot] != 0) return slots_[slot];
    std::string header;
    pack_number(header, std::uint64_t{text.size()} << 1U | (is_value ? 1U : 0U));
    slots_[slot] = size();
    tags_[slot] = tag;
    // Doubling would leave up to half of the room unused, in each of thousands of trees.
    if (nodes_.size() == nodes_.capacity()) nodes_.reserve(nodes_.size() + nodes_.size() / 8 + 4);
    nodes_.push_back({texts.keep(header, text), parent});
    return slots_[slot];
}

node_id name_tree::find(node_id parent, std::string_view text, bool is_value) const {
    return slots_[slot_of(parent, text, is_value).first];
}

std::string name_tree::path_of(node_id id, char separator) const {
    id = holder_of(id);
    std::size_t size = 0;
    for (node_id each = id; each != root_node; each = parent_of(each))
        size += text_of(each).size() + 1;
    std::string path(size == 0 ? 0 : size - 1, separator);
    // A distinguished name starts with its last component, and a path ends with it.
    std::size_t passed = 0;
    for (node_id each = id; each != root_node; each = parent_of(each)) {
        const std::string_view text = text_of(each);
        const bool is_reversed = space_ == name_space::directory;
        text.copy(&path[is_reversed ? passed : path.size() - passed - text.size()], text.size());
        passed += text.size() + 1;
    }
    return path;
}

std::string name_tree::name_of(node_id id) const {
    std::string path = path_of(id, separator_);
    if (spelled_root_.empty()) return path;
    if (space_ != name_space::directory) return spelled_root_ + path;
    append_item(path, spelled_root_, ",");
    return path;
}

}  // namespace secdesc
