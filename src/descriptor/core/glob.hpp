// The patterns in tables of rules.
#pragma once

#include <string_view>

namespace secdesc {

/// Whether the name matches any of the patterns, which are separated by "|": see matches_glob().
bool matches_any(std::string_view patterns, std::string_view name) noexcept;

}  // namespace secdesc
