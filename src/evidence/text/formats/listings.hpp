// Listings of permissions that name accounts and leave out SIDs, flags or order, so that they are
// no descriptor.
#pragma once

#include "evidence/text/place.hpp"

#include <optional>

namespace secdesc {

/// If the line is from such a listing, an error that names the command which exports SDDL instead.
std::optional<error> advice_for_listing(const text_line& line);

}  // namespace secdesc
