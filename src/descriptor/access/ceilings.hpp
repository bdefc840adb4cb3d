// The stages that can only take rights away before the DACL is looked at: trust label, access
// filters, integrity.
#pragma once

#include "descriptor/access/conditions.hpp"

namespace secdesc {

inline constexpr std::uint32_t medium_level = sids::medium_integrity.view().rid();

inline constexpr std::uint32_t low_level = 0x1000;

/// Whether find_ceiling could give anything but every bit.
inline bool may_have_ceiling(const descriptor_view& view, const detail::token_index& who) noexcept {
    return !view.sacl().empty() || who.integrity < medium_level;
}

/// Returns the rights that all limits leave, and passes each limit to `on_limit`. It may set the
/// context's obstacle.
access_mask find_ceiling(const access_request& request, condition_context& context,
                         function_ref<void(const access_step&)> on_limit);

/// The first ACE with this role that is not inherit-only.
std::optional<ace_view> first_effective(acl_view acl, ace_role role) noexcept;

/// The first ACE in effect for OWNER RIGHTS, which takes the owner's implicit rights away.
std::optional<ace_view> first_owner_rights_ace(acl_view dacl) noexcept;

/// The first ACE in effect whose trustee is one app package. ALL APPLICATION PACKAGES is not such a
/// SID.
std::optional<ace_view> first_package_ace(acl_view dacl) noexcept;

}  // namespace secdesc
