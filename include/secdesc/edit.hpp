// Edits that know about the order and the inheritance of ACEs. Nothing sorts unless it is asked to.
#pragma once

#include <secdesc/descriptor.hpp>

namespace secdesc {

/// The first ACE that is out of canonical order: an explicit deny after an explicit allow, or an explicit ACE after an
/// inherited one. The order among inherited ACEs, and of object ACEs among plain ones, is free.
SECDESC_API std::optional<ace_view> find_disorder(acl_view list) noexcept;

inline bool is_canonical(acl_view list) noexcept { return !find_disorder(list); }

/// Explicit denies, then explicit allows, each with plain ACEs before object ones, then inherited ACEs as they were.
/// It can change who has access.
SECDESC_API void sort_canonically(acl& list);

/// Inserts an ACE before the first one that belongs after it, and moves no other.
SECDESC_API result<void> add_canonically(acl& list, const ace& added);

/// Removes the ACEs of a trustee from both ACLs, inherited ones too, and returns how many went.
SECDESC_API std::size_t remove_trustee(descriptor& target, sid_view trustee);

enum class inherited_aces : std::uint8_t { keep, drop };

/// Protects an ACL from its parent. ACEs that are kept become explicit, and stay where they are.
SECDESC_API void block_inheritance(descriptor& target, acl_kind kind, inherited_aces what);

}  // namespace secdesc
