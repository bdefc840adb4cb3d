// The files of an NTFS volume, from its $MFT and its $Secure:$SDS stream.
#pragma once

#include <secdesc/byte_source.hpp>
#include <secdesc/read_options.hpp>

namespace secdesc {

/// Whether a file that starts with these bytes is an $MFT. 8 KiB are enough to tell.
SECDESC_API bool looks_like_mft(byte_span start) noexcept;

/// Whether a file that starts with these bytes is a $Secure:$SDS stream. 64 KiB are enough to tell,
/// unless the first block is damaged: 320 KiB then reach its mirror.
SECDESC_API bool looks_like_sds(byte_span start) noexcept;

/// What is at hand of the volume that an $MFT belongs to. What it refers to is only read during
/// read_mft().
struct ntfs_volume {
    /// Nothing in the two files ties them together, so the caller must make sure that this is from
    /// the same volume.
    const byte_source* sds = nullptr;
    std::string sds_name{};  ///< For messages.

    std::optional<std::uint64_t> number{};  ///< For the origin of records.

    /// Gives the $SECURITY_DESCRIPTOR attribute of the file with this MFT record, if that is too
    /// large to lie in the $MFT. It may be empty, and may return no bytes.
    std::function<byte_vector(std::uint64_t mft_record)> read_own_descriptor{};
};

/// Gives a record for each name of each file and folder, in the order of the $MFT. Deleted ones are
/// marked, and those whose parent is gone lie under "\$OrphanFiles". Time is linear, and memory
/// follows the number of folders.
///
/// A damaged MFT record gives a record with problems. It fails with `binary_input` if this is no
/// $MFT, and with `no_descriptor` if files need the $SDS and there is none. It fails with `damaged`
/// if the $MFT's index of security ids ($SII) has another hash for an id than the $SDS, which is
/// then not used. In the last two cases the files with a descriptor of their own are still given.
///
/// If `volume.read_own_descriptor` is set, both streams are taken to be from one volume. Such a
/// contradiction then gives a `damaged` record for $Secure, and the $SDS is used all the same.
SECDESC_API result<void> read_mft(const byte_source& mft, const ntfs_volume& volume,
                                  const read_options& options, record_sink on_record);

}  // namespace secdesc
