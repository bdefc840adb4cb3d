// What a descriptor in the registry protects, as far as its place tells.
#pragma once

#include <secdesc/export.h>
#include <secdesc/mask.hpp>

#include <string_view>

namespace secdesc {

/// What the descriptor in a registry value protects, as far as its key and name tell.
SECDESC_API object_kind kind_of_registry_value(std::string_view key, std::string_view value) noexcept;

}  // namespace secdesc
