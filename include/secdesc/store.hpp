// Any evidence that can be read out of order: it is recognised by its content and handed to its
// reader.
#pragma once

#include <secdesc/mft.hpp>

namespace secdesc {

enum class store_format : std::uint8_t {
    none,  ///< Text, a raw descriptor, or nothing that is known.
    hive,
    hive_log,
    mft,
    sds,
    ntds,  ///< Any ESE database: only reading it shows whether it is a directory.
    snapshot,
    ldap_log,
    event_log,   ///< An .evtx file, which secdesc-extract reads.
    disk_image,  ///< A disk or a volume, which secdesc-extract reads.
};

/// "hive", "mft", "ntds", "evtx", "image" and so on.
SECDESC_API std::string_view name_of(store_format format) noexcept;

/// How much of a file identify_store() wants to see.
inline constexpr std::size_t store_sample_size = std::size_t{64} << 10U;

/// What a file that starts with these bytes is.
SECDESC_API store_format identify_store(byte_span start) noexcept;

/// The files that belong with a store. What it refers to is only read during the call.
struct store_companions {
    std::span<const byte_source* const> logs{};  ///< A hive's transaction logs.
    ntfs_volume volume{};                        ///< An $MFT's $SDS.
};

/// Reads a store, or else whatever evidence_reader reads. If the options name a format, no store is
/// looked for. Damage gives records with problems. It fails if the input is refused or holds no
/// descriptor, and with `image_input` for a disk image or an event log.
SECDESC_API result<void> read_source(const byte_source& source, const read_options& options,
                                     record_sink on_record,
                                     const store_companions& companions = {});

}  // namespace secdesc
