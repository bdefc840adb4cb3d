// What a walk of the DACL has granted and denied so far. The first ACE to mention a bit decides it.
// The walk is written once, over either of the two classes here.
#pragma once

#include <secdesc/access.hpp>

#include <array>
#include <utility>

namespace secdesc {

inline constexpr access_mask grantable_by_aces =
    ~(rights::generic_bits | rights::maximum_allowed | rights::system_security);

/// What an owner has without any ACE.
inline constexpr access_mask implicit_owner_rights = rights::read_control | rights::write_dac;

/// `bits` or 0, without a branch.
constexpr std::uint32_t when(bool condition, std::uint32_t bits) noexcept {
    return bits & (0U - unsigned{condition});
}

/// Whether a list is a tree of at most `max_object_types` nodes.
bool is_tree(std::span<const object_type> list) noexcept;

std::optional<std::size_t> find_node(std::span<const object_type> list, const guid& id) noexcept;

/// The grants of a request that has no object type list.
class flat_grants {
public:
    static constexpr std::size_t capacity = 1;

    flat_grants(std::span<const object_type> /*list*/, access_mask granted) noexcept
        : granted_(granted) {}

    [[nodiscard]] static std::size_t size() noexcept { return 1; }
    [[nodiscard]] access_mask granted(std::size_t /*node*/) const noexcept { return granted_; }
    [[nodiscard]] access_mask denied() const noexcept { return denied_; }

    /// With no list, an allow for an object type grants nothing, but such a deny denies.
    /// Directories are full of these allows, so they are recognised without a branch. The ACE must
    /// be of a known type, which has room for the flags.
    [[nodiscard]] static bool passes_over(ace_view ace) noexcept {
        const unsigned is_object_allow = unsigned{ace.type() == ace_type::allowed_object} |
                                         unsigned{ace.type() == ace_type::allowed_callback_object};
        return (is_object_allow & detail::ace_wire::object_flags(ace.bytes().data()) &
                detail::ace_wire::has_object_type) != 0;
    }

    /// The node that any other ACE acts on.
    [[nodiscard]] static std::optional<std::size_t> node_for(ace_view /*ace*/) noexcept {
        return 0;
    }

    /// Grants or denies those of `bits` that are still undecided, and returns them.
    access_mask decide(std::size_t /*node*/, access_mask bits, bool is_deny) noexcept {
        bits &= ~(granted_ | denied_);
        granted_ |= when(!is_deny, bits);
        denied_ |= when(is_deny, bits);
        return bits;
    }

private:
    access_mask granted_;
    access_mask denied_ = 0;
};

/// The grants at each node of an object type list (MS-ADTS 5.1.3.3.3).
class tree_grants {
public:
    static constexpr std::size_t capacity = max_object_types;

    tree_grants(std::span<const object_type> list, access_mask granted) noexcept;

    [[nodiscard]] std::size_t size() const noexcept { return list_.size(); }
    [[nodiscard]] access_mask granted(std::size_t node) const noexcept { return granted_[node]; }
    [[nodiscard]] access_mask denied() const noexcept { return denied_[0]; }

    [[nodiscard]] static bool passes_over(ace_view /*ace*/) noexcept { return false; }
    [[nodiscard]] std::optional<std::size_t> node_for(ace_view ace) const noexcept;

    access_mask decide(std::size_t node, access_mask bits, bool is_deny) noexcept {
        if (bits == 0) return 0;
        return is_deny ? deny(node, bits) : allow(node, bits);
    }

private:
    using masks = std::array<access_mask, capacity>;

    access_mask allow(std::size_t node, access_mask bits) noexcept;
    access_mask deny(std::size_t node, access_mask bits) noexcept;
    access_mask decide_below(std::size_t node, masks& side, access_mask bits) noexcept;
    [[nodiscard]] std::size_t end_of(std::size_t node) const noexcept;
    [[nodiscard]] std::size_t parent_of(std::size_t node) const noexcept;

    std::span<const object_type> list_;
    masks granted_;  // Both are set as far as the list reaches.
    masks denied_;
};

}  // namespace secdesc
