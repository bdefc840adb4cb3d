// Questions about the path of a registry key.
#pragma once

#include <string_view>

namespace secdesc {

/// Whether the last components of `key` are those of `pattern`, ignoring case. A component "*"
/// stands for any one. Only the last 4 KiB of the key are looked at.
bool key_ends_with(std::string_view key, std::string_view pattern) noexcept;

/// Whether any value of this key can be one that must hold a descriptor. It saves a look-up for
/// each value.
bool may_require_descriptor(std::string_view key) noexcept;

}  // namespace secdesc
