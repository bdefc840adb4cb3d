// What a walk of the DACL has granted and denied so far. The first ACE to mention a bit decides it.
// The walk is written once, over either of the two classes here.
#pragma once

#include <secdesc/access.hpp>

#include <array>
#include <utility>

namespace secdesc {

/// Whether a list is a tree of at most `max_object_types` nodes.
bool is_tree(std::span<const object_type> list) noexcept;

std::optional<std::size_t> find_node(std::span<const object_type> list, const guid& id) noexcept;

/// For a request without an object type list.
class flat_grants {
public:
    static constexpr std::size_t capacity = 1;

    flat_grants(std::span<const object_type> /*list*/, access_mask granted) noexcept : granted_(granted) {}

    [[nodiscard]] static std::size_t size() noexcept { return 1; }
    [[nodiscard]] access_mask granted(std::size_t /*node*/) const noexcept { return granted_; }
    [[nodiscard]] access_mask denied() const noexcept { return denied_; }

    /// The node that an ACE acts on. With no list, a typed allow grants nothing, but a typed deny denies.
    [[nodiscard]] static std::optional<std::size_t> node_for(ace_view ace) noexcept {
        if (ace.role() == ace_role::allow && ace.object_type()) return std::nullopt;
        return 0;
    }

    /// Both return the bits that they decided.
    access_mask allow(std::size_t /*node*/, access_mask bits) noexcept { return decide(granted_, bits); }
    access_mask deny(std::size_t /*node*/, access_mask bits) noexcept { return decide(denied_, bits); }

private:
    access_mask decide(access_mask& side, access_mask bits) noexcept {
        bits &= ~(granted_ | denied_);
        side |= bits;
        return bits;
    }

    access_mask granted_;
    access_mask denied_ = 0;
};

/// For each node of an object type list (MS-ADTS 5.1.3.3.3).
class tree_grants {
public:
    static constexpr std::size_t capacity = max_object_types;

    tree_grants(std::span<const object_type> list, access_mask granted) noexcept;

    [[nodiscard]] std::size_t size() const noexcept { return list_.size(); }
    [[nodiscard]] access_mask granted(std::size_t node) const noexcept { return granted_[node]; }
    [[nodiscard]] access_mask denied() const noexcept { return denied_[0]; }

    [[nodiscard]] std::optional<std::size_t> node_for(ace_view ace) const noexcept;
    access_mask allow(std::size_t node, access_mask bits) noexcept;
    access_mask deny(std::size_t node, access_mask bits) noexcept;

private:
    using masks = std::array<access_mask, capacity>;

    access_mask decide_below(std::size_t node, masks& side, access_mask bits) noexcept;
    [[nodiscard]] std::size_t end_of(std::size_t node) const noexcept;
    [[nodiscard]] std::size_t parent_of(std::size_t node) const noexcept;

    std::span<const object_type> list_;
    masks granted_;  // Both are set as far as the list reaches.
    masks denied_;
};

}  // namespace secdesc
