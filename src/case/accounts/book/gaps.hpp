// Where the evidence cannot show everyone who has a SID.
#pragma once

#include "case/accounts/book/index_state.hpp"

namespace secdesc {

/// Whether the SID is a group, or may be one, whose members the evidence does not give in full.
/// `who` may be null.
bool is_gap(const detail::index_state& index, sid_view id, const principal* who,
            const token_scope& scope) noexcept;

}  // namespace secdesc
