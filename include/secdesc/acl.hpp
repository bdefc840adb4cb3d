#pragma once

#include <secdesc/ace.hpp>
#include <secdesc/acl_view.hpp>
#include <secdesc/function_ref.hpp>

namespace secdesc {

/// An ACL that holds its own bytes and can be edited. Edits leave the other ACEs, the slack and the reserved fields
/// as they are, and raise the revision where a new ACE needs it. Slack gives way when the ACL would pass 65,535 bytes.
/// An edit invalidates views and iterators, and one that fails changes nothing.
class SECDESC_API acl {
public:
    /// An absent ACL.
    acl() noexcept = default;

    /// A copy. That of a damaged ACL has its whole ACEs and stays damaged, so that it cannot be encoded by mistake.
    explicit acl(acl_view other);

    static acl make_null() noexcept;
    static acl make_empty(std::uint8_t revision = 2);

    [[nodiscard]] part_state state() const noexcept { return state_; }
    [[nodiscard]] std::size_t size() const noexcept { return view().size(); }
    [[nodiscard]] acl_view::iterator begin() const noexcept { return view().begin(); }
    [[nodiscard]] acl_view::iterator end() const noexcept { return view().end(); }

    [[nodiscard]] acl_view view() const& noexcept { return {detail::trusted, parts(detail::trusted)}; }
    [[nodiscard]] acl_view view() const&& = delete;

    /// An absent or null ACL becomes a present one. They fail with `too_large`, or `invalid_argument` for the index.
    result<void> insert(std::size_t index, ace_view added);
    result<void> insert(std::size_t index, const ace& added) { return insert(index, added.view()); }
    result<void> push_back(ace_view added) { return insert(size(), added); }
    result<void> push_back(const ace& added) { return insert(size(), added); }
    result<void> replace(std::size_t index, const ace& added);
    result<void> erase(std::size_t index);

    /// Returns how many ACEs went.
    std::size_t erase_if(function_ref<bool(ace_view)> unwanted);

    [[nodiscard]] detail::acl_parts parts(detail::trusted_t /*tag*/) const noexcept {
        if (bytes_.empty()) return {.state = state_ == part_state::present ? part_state::absent : state_};
        const std::uint16_t count = detail::acl_wire::count(bytes_.data());
        return {bytes_.data(), static_cast<std::uint16_t>(bytes_.size()), used_, count, count, count, state_};
    }

private:
    result<void> splice(std::size_t index, std::size_t removed, byte_span added);

    byte_vector bytes_;
    std::uint16_t used_ = 0;
    part_state state_ = part_state::absent;
};

}  // namespace secdesc
