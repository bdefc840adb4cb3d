// The test program replaces operator new, so that it can count allocations and make them fail.
#pragma once

#include <cstddef>

namespace secdesc::testing {

/// By this thread, so far.
std::size_t allocations() noexcept;

/// After this many more, every allocation of this thread fails. SIZE_MAX ends that.
void fail_allocations_after(std::size_t count) noexcept;

}  // namespace secdesc::testing
