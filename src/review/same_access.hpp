#pragma once

#include <secdesc/diff.hpp>

namespace secdesc {

/// Sets `same_access` and `example` for two sound descriptors.
void compare_access(const record& before, const record& after, const naming& names, comparison& compared);

}  // namespace secdesc
