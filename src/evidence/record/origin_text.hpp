// The text of a record's origin, for code that prints one for each record.
#pragma once

#include <secdesc/record.hpp>

namespace secdesc {

/// Appends to_string(origin). It allocates nothing of its own for a usual origin.
void append_origin(std::string& out, const record_origin& origin);

}  // namespace secdesc
