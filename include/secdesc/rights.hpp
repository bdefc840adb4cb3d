// What the bits of a mask are called, and what generic rights mean, on each kind of object.
#pragma once

#include <secdesc/mask.hpp>
#include <secdesc/result.hpp>

#include <string>
#include <string_view>

namespace secdesc {

/// "file", "key", "ad" and so on.
SECDESC_API std::string_view name_of(object_kind kind) noexcept;
SECDESC_API result<object_kind> parse_object_kind(std::string_view text);

/// The masks that have not been published for this kind are 0.
SECDESC_API generic_mapping mapping_of(object_kind kind) noexcept;

/// The name of bit 0 to 31, such as "FILE_READ_DATA". Empty if it has none.
SECDESC_API std::string_view right_name(unsigned bit, object_kind kind) noexcept;

/// "Read & execute" where Windows has a name for the whole mask, and otherwise the names of its bits.
SECDESC_API std::string describe_rights(access_mask mask, object_kind kind);

/// Reads numbers and names of rights joined by commas, in any case. "read", "write", "execute" and "all" are the
/// generic rights, and "max" is MAXIMUM_ALLOWED.
SECDESC_API result<access_mask> parse_rights(std::string_view text);

}  // namespace secdesc
