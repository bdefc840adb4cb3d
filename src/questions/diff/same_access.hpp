// Whether a change to a descriptor changes anyone's access.
#pragma once

#include <secdesc/diff.hpp>

namespace secdesc {

/// Sets `same_access`, with `example` or `why_undecided`, for two records whose views are sound.
void compare_access(const record& before, const record& after, const naming& names,
                    judge_options options, comparison& compared);

}  // namespace secdesc
