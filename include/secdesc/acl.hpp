// An access control list that owns its bytes.
#pragma once

#include <secdesc/ace.hpp>
#include <secdesc/acl_view.hpp>
#include <secdesc/function_ref.hpp>

namespace secdesc {

/// An ACL that holds its own bytes and can be edited. An edit leaves the other ACEs, the slack and
/// the reserved fields as they are, and raises the revision if a new ACE needs that. The slack is
/// dropped if the ACL would otherwise pass 65,535 bytes. An edit invalidates views and iterators,
/// and one that fails changes nothing.
class SECDESC_API acl {
public:
    /// Makes an absent ACL.
    acl() noexcept = default;

    /// Copies an ACL. The copy of a damaged ACL has only its whole ACEs and stays damaged, so that
    /// it cannot be encoded by mistake.
    explicit acl(acl_view other);

    /// Makes a null ACL. As a DACL it grants everything to everyone.
    static acl make_null() noexcept;

    /// Makes an ACL with no ACEs. As a DACL it grants nothing. The revision is clamped to between 2
    /// and 4.
    static acl make_empty(std::uint8_t revision = 2);

    /// These do what the members of acl_view do.
    [[nodiscard]] part_state state() const noexcept { return state_; }
    [[nodiscard]] std::size_t size() const noexcept { return view().size(); }
    [[nodiscard]] acl_view::iterator begin() const noexcept SECDESC_LIFETIMEBOUND {
        return view().begin();
    }
    [[nodiscard]] acl_view::iterator end() const noexcept SECDESC_LIFETIMEBOUND {
        return view().end();
    }

    /// Returns a view that is valid until the ACL is changed, moved or destroyed.
    [[nodiscard]] acl_view view() const& noexcept SECDESC_LIFETIMEBOUND {
        return {detail::trusted, parts(detail::trusted)};
    }
    [[nodiscard]] acl_view view() const&& = delete;

    /// These copy an ACE in before position `index`, or at the end. An absent or null ACL becomes a
    /// present one. They fail with `invalid_argument` if `index` is above size(), and with
    /// `too_large` if the ACL would pass 65,535 bytes.
    result<void> insert(std::size_t index, ace_view added);
    result<void> insert(std::size_t index, const ace& added) { return insert(index, added.view()); }
    result<void> push_back(ace_view added) { return insert(size(), added); }
    result<void> push_back(const ace& added) { return insert(size(), added); }

    /// Replaces the ACE at `index`. Fails with `invalid_argument` if there is none, or with
    /// `too_large`.
    result<void> replace(std::size_t index, const ace& added);

    /// Removes the ACE at `index`. Fails with `invalid_argument` if there is none.
    result<void> erase(std::size_t index);

    /// Removes each ACE for which `unwanted` returns true, and returns how many it removed.
    std::size_t erase_if(function_ref<bool(ace_view)> unwanted);

    /// ACLs compare as their views do.
    friend bool operator==(const acl& left, const acl& right) noexcept {
        return left.view() == right.view();
    }

    /// For the library's views.
    [[nodiscard]] detail::acl_parts parts(detail::trusted_t /*tag*/) const noexcept {
        if (bytes_.empty())
            return {.state = state_ == part_state::present ? part_state::absent : state_};
        const std::uint16_t count = detail::acl_wire::count(bytes_.data());
        const auto total = static_cast<std::uint16_t>(bytes_.size());
        return {bytes_.data(), total, used_, count, count, count, state_};
    }

private:
    result<void> splice(std::size_t index, std::size_t removed, byte_span added);

    byte_vector bytes_;
    std::uint16_t used_ = 0;
    part_state state_ = part_state::absent;
};

}  // namespace secdesc

/// An acl and its view have the same hash.
template <secdesc::detail::one_of<secdesc::acl> Acl>
struct std::hash<Acl> {
    std::size_t operator()(const Acl& list) const noexcept {
        return std::hash<secdesc::acl_view>{}(list.view());
    }
};
