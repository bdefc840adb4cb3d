// Turns descriptors into bytes. Every function here fails with `damaged` if a part is damaged or
// unreadable.
#pragma once

#include <secdesc/absolute.hpp>
#include <secdesc/descriptor.hpp>

namespace secdesc {

/// Where the encoder puts the parts.
enum class layout : std::uint8_t {
    /// Parts stay where they lay, with gaps and slack. Once a part has changed size, they keep
    /// their order and slack but the gaps close. A descriptor that never lay in one block gets the
    /// packed order.
    keep,

    /// The order that Windows writes: SACL, DACL, owner, group, with no gaps and no slack.
    packed,
};

/// Returns the number of bytes that encode would write.
SECDESC_API result<std::size_t> encoded_size(const descriptor& source,
                                             layout how = layout::keep) noexcept;

/// Writes the self-relative form (MS-DTYP 2.4.6) without allocating, and returns its size.
/// With too little room it fails with `buffer_too_small`, and writes nothing.
SECDESC_API result<std::size_t> encode(const descriptor& source, std::span<std::uint8_t> out,
                                       layout how = layout::keep) noexcept;

/// Returns the self-relative form in a new vector.
SECDESC_API result<byte_vector> encode(const descriptor& source, layout how = layout::keep);

/// Returns an absolute header followed by the parts, with pointers for an image loaded at `base`.
/// `layout::packed` drops slack. Fails with `too_large` if the image would pass the end of the
/// address space.
SECDESC_API result<byte_vector> encode_absolute(const descriptor& source, pointer_width width,
                                                std::uint64_t base, layout how = layout::keep);

}  // namespace secdesc
