// Registry hive files, with their transaction logs.
#pragma once

#include <secdesc/byte_source.hpp>
#include <secdesc/read_options.hpp>

#include <span>

namespace secdesc {

enum class hive_file : std::uint8_t { none, hive, log };

/// What a file is, going by its first 32 bytes or more.
SECDESC_API hive_file identify_hive(byte_span start) noexcept;

/// Whether these first 512 bytes are those of a hive that Windows had not finished writing, so that
/// its logs may hold newer data: its two sequence numbers differ, or its checksum is wrong.
SECDESC_API bool is_dirty_hive(byte_span start) noexcept;

/// Gives a record for each key and for each value that holds a descriptor: a key, then its values,
/// then its subkeys. Paths start at the hive's root, which is "\". Records from SAM, SECURITY and
/// ProfileList carry their `account`, and scheduled tasks their `task`. Password material is never
/// given.
///
/// If the hive is dirty, `logs` are replayed on a copy in memory. They may come in any order, and
/// none may be null. A notice says what was replayed, or why nothing was. The sources are used only
/// during the call.
///
/// Damage comes as records with problems, and all that is sound is still given. It fails with
/// `invalid_argument` if `hive` is a log or no hive at all, and with `damaged` if no key can be
/// found.
SECDESC_API result<void> read_hive(const byte_source& hive,
                                   std::span<const byte_source* const> logs,
                                   const read_options& options, record_sink on_record);

}  // namespace secdesc
