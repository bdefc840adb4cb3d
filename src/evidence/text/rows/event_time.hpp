// The many spellings of an event's time, as ISO 8601.
#pragma once

#include <string>
#include <string_view>

namespace secdesc {

/// A time with a zone, or one that `is_utc`, comes out in UTC and ends in "Z". The digits of its
/// fraction are kept. Empty if the text is no time, or if it does not show which number is the day
/// and which the month.
std::string iso_event_time(std::string_view text, bool is_utc);

}  // namespace secdesc
