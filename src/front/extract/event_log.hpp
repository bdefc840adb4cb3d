// .evtx files, through libevtx. It only turns each event into XML, which the library's own event
// reader interprets.
#pragma once

#include <secdesc/byte_source.hpp>
#include <secdesc/read_options.hpp>

namespace secdesc::extract {

/// It fails with `damaged` if events could not be read, after giving the others, and with
/// `no_descriptor` if the log is whole and has none.
result<void> read_event_log(const byte_source& log, const read_options& options,
                            record_sink on_record);

}  // namespace secdesc::extract
