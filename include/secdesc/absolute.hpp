// Absolute descriptors: a header with pointers, and parts that lie anywhere in an address space.
#pragma once

#include <secdesc/decode.hpp>
#include <secdesc/function_ref.hpp>

namespace secdesc {

/// The size of a pointer on the system that the memory came from. It cannot be learnt from the
/// bytes.
enum class pointer_width : std::uint8_t { bits32 = 4, bits64 = 8 };

/// Returns the `size` bytes at `address`, or fewer (or none) if they cannot all be read. They must
/// stay valid and unchanged for as long as the view is used.
using memory_reader = function_ref<byte_span(std::uint64_t address, std::size_t size)>;

/// Reads the descriptor whose header is at `address`, without copying its parts. It never fails: a
/// part that cannot be read is `unreadable`, and the rest is still returned. A self-relative header
/// is read as such. `read` is used only during the call, and is never asked for a range that wraps.
/// A problem's offset is that of the header field that leads to the part.
SECDESC_API salvaged decode_absolute(memory_reader read, std::uint64_t address,
                                     pointer_width width);

/// Does the same for a flat dump whose first byte lay at `base`. The dump must outlive the view.
SECDESC_API salvaged decode_absolute(borrowed_bytes dump, std::uint64_t base, std::uint64_t address,
                                     pointer_width width);

/// Does the same for a SECURITY_DESCRIPTOR in this process, which must outlive the view. Its
/// pointers are followed without any check, so never use this on evidence.
SECDESC_API salvaged decode_native(const void* header);

}  // namespace secdesc
