// Object type lists, and the rights of each node during a walk. A right that is decided at a node
// stays decided.
#include "descriptor/access/grants.hpp"

#include <algorithm>

namespace secdesc {

bool is_tree(std::span<const object_type> list) noexcept {
    constexpr unsigned deepest = 4;
    for (std::size_t node = 0; node < list.size(); ++node) {
        const unsigned least = node == 0 ? 0 : 1;
        const unsigned most = node == 0 ? 0 : std::min(deepest, list[node - 1].level + 1);
        if (list[node].level < least || list[node].level > most) return false;
    }
    return list.size() <= max_object_types;
}

std::optional<std::size_t> find_node(std::span<const object_type> list, const guid& id) noexcept {
    for (std::size_t node = 0; node < list.size(); ++node) {
        if (list[node].id == id) return node;
    }
    return std::nullopt;
}

result<void> validate_object_types(std::span<const object_type> list) {
    if (list.size() > max_object_types)
        return error{errc::too_large, "object type list", "it has more than 2,048 entries"};
    if (!is_tree(list)) {
        return error{errc::invalid_argument, "object type list",
                     "it needs one entry of level 0, first, then levels 1 to 4 with none skipped "
                     "on the way down"};
    }
    for (std::size_t node = 0; node < list.size(); ++node) {
        if (find_node(list, list[node].id) == node) continue;
        return error{.code = errc::invalid_argument,
                     .field = "object type list",
                     .cause = "it repeats",
                     .detail = to_string(list[node].id)};
    }
    return {};
}

tree_grants::tree_grants(std::span<const object_type> list, access_mask granted) noexcept
    : list_(list) {
    std::fill_n(granted_.begin(), list.size(), granted);
    std::fill_n(denied_.begin(), list.size(), access_mask{0});
}

std::optional<std::size_t> tree_grants::node_for(ace_view ace) const noexcept {
    const auto type = ace.object_type();
    return type ? find_node(list_, *type) : 0;
}

access_mask tree_grants::allow(std::size_t node, access_mask bits) noexcept {
    const access_mask decided = decide_below(node, granted_, bits);
    while (node != 0 && decided != 0) {
        node = parent_of(node);
        access_mask held_by_all = ~denied_[node];
        for (std::size_t below = node + 1, end = end_of(node); below < end; ++below)
            held_by_all &= granted_[below];
        granted_[node] |= held_by_all;
    }
    return decided;
}

access_mask tree_grants::deny(std::size_t node, access_mask bits) noexcept {
    const access_mask decided = decide_below(node, denied_, bits);
    while (node != 0 && decided != 0) {
        node = parent_of(node);
        denied_[node] |= decided;
    }
    return decided;
}

access_mask tree_grants::decide_below(std::size_t node, masks& side, access_mask bits) noexcept {
    access_mask decided = 0;
    for (const std::size_t end = end_of(node); node < end; ++node) {
        const access_mask open = bits & ~(granted_[node] | denied_[node]);
        side[node] |= open;
        decided |= open;
    }
    return decided;
}

std::size_t tree_grants::end_of(std::size_t node) const noexcept {
    std::size_t end = node + 1;
    while (end < list_.size() && list_[end].level > list_[node].level) ++end;
    return end;
}

std::size_t tree_grants::parent_of(std::size_t node) const noexcept {
    const unsigned level = list_[node].level;
    while (list_[node].level >= level) --node;
    return node;
}

}  // namespace secdesc
