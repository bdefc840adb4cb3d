// Self-relative descriptors (MS-DTYP 2.4.6), read in place at any alignment.
#pragma once

#include <secdesc/descriptor_view.hpp>

#include <vector>

namespace secdesc {

/// Validates the descriptor at the start of `bytes`, without allocating or copying. `bytes` must
/// outlive the view. Gaps, slack, unknown ACE types, any order of parts and trailing bytes are
/// accepted. Fails at the first damage with `truncated`, `bad_revision`, `not_self_relative`,
/// `bad_offset`, `bad_sid`, `bad_acl` or `bad_ace`, and gives its offset.
SECDESC_API result<descriptor_view> decode(borrowed_bytes bytes) noexcept;

/// What could be read of a descriptor, and what was wrong with the rest.
struct salvaged {
    descriptor_view view{};
    std::vector<error> problems{};  ///< Empty exactly when the view is sound.
};

/// Decodes as far as it can, and never fails. The view has every part and ACE that is sound, and
/// the state of the rest. `bytes` must outlive it. It allocates only to list problems.
SECDESC_API salvaged salvage(borrowed_bytes bytes);

}  // namespace secdesc
