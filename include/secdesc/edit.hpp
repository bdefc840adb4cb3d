// Edits that know about the order and the inheritance of ACEs. Nothing sorts unless it is asked to.
#pragma once

#include <secdesc/descriptor.hpp>

namespace secdesc {

/// Returns the first ACE that is out of canonical order, if there is one: an explicit deny after an
/// explicit allow, or an explicit ACE after an inherited one. The order among inherited ACEs, and
/// of object ACEs among plain ones, is free. The view refers to the bytes of `list`.
SECDESC_API std::optional<ace_view> find_disorder(acl_view list) noexcept;

/// Returns whether no ACE is out of canonical order.
inline bool is_canonical(acl_view list) noexcept { return !find_disorder(list); }

/// Puts explicit denies first, then explicit allows, each with plain ACEs before object ones, and
/// then the inherited ACEs in the order that they had. This can change who has access. It
/// invalidates views of `list`.
SECDESC_API void sort_canonically(acl& list);

/// Inserts a copy of an ACE before the first one that belongs after it, and moves no other. It
/// invalidates views of `list`. Fails with `too_large` if the ACL would pass 65,535 bytes.
SECDESC_API result<void> add_canonically(acl& list, const ace& added);

/// Removes the ACEs of a trustee from both ACLs, inherited ones too, and returns how many it
/// removed. It invalidates views of `target`.
SECDESC_API std::size_t remove_trustee(descriptor& target, sid_view trustee);

enum class inherited_aces : std::uint8_t { keep, drop };

/// Protects an ACL from its parent's ACEs. Inherited ACEs are dropped, or become explicit and stay
/// where they are. It invalidates views of `target`.
SECDESC_API void block_inheritance(descriptor& target, acl_kind kind, inherited_aces what);

}  // namespace secdesc
