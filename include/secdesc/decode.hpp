// Self-relative descriptors (MS-DTYP 2.4.6), read in place at any alignment.
#pragma once

#include <secdesc/descriptor_view.hpp>

#include <vector>

namespace secdesc {

/// Validates the descriptor at the start of `bytes` once, without allocating or copying. `bytes` must outlive the view.
/// Gaps, slack, unknown ACE types, any order of parts and trailing bytes are no errors.
SECDESC_API result<descriptor_view> decode(borrowed_bytes bytes) noexcept;

struct salvaged {
    descriptor_view view{};
    std::vector<error> problems{};  ///< Empty exactly when the view is sound.
};

/// Like decode, but it goes on past damage: the view has every part and ACE that is sound, and the state of the rest.
/// It allocates only to list problems.
SECDESC_API salvaged salvage(borrowed_bytes bytes);

}  // namespace secdesc
