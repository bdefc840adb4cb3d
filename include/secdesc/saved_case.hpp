// A case as JSON Lines, from which every question gets the answer that it gets from the evidence.
// docs/formats.md has the lines.
#pragma once

#include <secdesc/case_stream.hpp>

namespace secdesc {

/// Reads the stream, and appends a line to `out` for each record and message. Each is then passed
/// on to `events`, which may remove from `out` what has been written so far. For a whole case, make
/// the stream with `all_objects`, `is_deep` and case_learning::accounts.
SECDESC_API void append_saved_case(std::string& out, case_stream& whole, const case_events& events);

}  // namespace secdesc
