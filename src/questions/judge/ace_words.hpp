// What diff and lint share: ACEs in words, and the stand-ins for what a record does not say.
#pragma once

#include <secdesc/access.hpp>
#include <secdesc/naming.hpp>
#include <secdesc/record.hpp>

namespace secdesc {

/// "allow BUILTIN\Users (S-1-5-32-545) 0x001200a9 (Read & execute) [OBJECT_INHERIT]", with object
/// types and condition.
std::string describe_ace(ace_view ace, const record& source, const naming& names);

/// `own` where it is whole, and otherwise the mapping of files. That stand-in serves only to tell
/// what a label or a null DACL does to the rights that all types share.
generic_mapping mapping_for_review(const generic_mapping& own) noexcept;

/// A class that no ACE names, as the root of an object type list.
inline constexpr guid any_class{{0x5E, 0xC0, 0xDE, 0x5C}};

/// Whether the two ACLs have the same ACEs, byte for byte and in the same order.
bool have_same_aces(acl_view one, acl_view other) noexcept;

/// The data without its padding, which says nothing.
byte_span meaningful_data(ace_view ace) noexcept;

}  // namespace secdesc
