// What diff and lint share: ACEs in words, and tokens made for a question.
#pragma once

#include <secdesc/access.hpp>
#include <secdesc/naming.hpp>
#include <secdesc/record.hpp>

namespace secdesc {

/// "allow BUILTIN\Users (S-1-5-32-545) 0x001200a9 (Read & execute) [OBJECT_INHERIT]", with object types and condition.
std::string describe_ace(ace_view ace, const record& source, const naming& names);

/// The record's mapping where it is whole, and otherwise that of files: the questions asked here need one only to
/// tell reading from writing.
generic_mapping mapping_for_review(object_kind kind) noexcept;

/// A class that no ACE names, as the root of an object type list.
inline constexpr guid any_class{{0x5E, 0xC0, 0xDE, 0x5C}};

/// The data without its padding, which says nothing.
byte_span meaningful_data(ace_view ace) noexcept;

}  // namespace secdesc
