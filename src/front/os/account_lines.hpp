// Accounts are learnt before the first record is printed, so text is read twice. This keeps the
// first reading cheap for the two kinds of text that come by the gigabyte: saved records, and lines
// of bare descriptors.
#pragma once

#include <secdesc/byte_source.hpp>
#include <secdesc/read_options.hpp>

namespace secdesc::files {

/// Whether this starts as the JSON Lines that this library writes.
bool starts_as_saved_records(byte_span start) noexcept;

/// Gives at least the records of a text that can name an account. Errors are left to the second
/// reading.
void read_account_lines(const byte_source& text, const read_options& options,
                        record_sink on_record);

}  // namespace secdesc::files
