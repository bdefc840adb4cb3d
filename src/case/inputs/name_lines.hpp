// Names are learnt before the first record is printed, so text is read twice. This keeps the first
// reading cheap for the two kinds of text that come by the gigabyte: bare descriptors, and records
// as this library saves them. Tokens are never built from this reading.
#pragma once

#include <secdesc/byte_source.hpp>
#include <secdesc/read_options.hpp>

namespace secdesc {

/// Whether this starts as the JSON Lines that this library writes.
bool starts_as_saved_records(byte_span start) noexcept;

/// Whether this is several lines of hex, base64 or SDDL, with nothing around them.
bool has_only_bare_descriptors(byte_span start) noexcept;

/// Reads saved records, but for the lines that can be seen at a glance to name no account.
/// For accounts it is stricter: it skips only lines that can change no token.
result<void> read_name_lines(const byte_source& text, const read_options& options,
                             bool is_for_accounts, record_sink on_record);

}  // namespace secdesc
