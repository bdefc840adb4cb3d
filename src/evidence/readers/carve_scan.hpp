// The carver's inner loop, which passes over the bytes that cannot start a descriptor.
#pragma once

#include "descriptor/core/simd.hpp"

#include <secdesc/bytes.hpp>

namespace secdesc {

/// The first place in [start, end) with a revision of 1, the self-relative bit, and zero high bytes
/// in two offsets. `end` if there is none. A header's worth of bytes must follow each place.
std::size_t find_header(byte_span bytes, std::size_t start, std::size_t end,
                        instruction_set set) noexcept;

}  // namespace secdesc
