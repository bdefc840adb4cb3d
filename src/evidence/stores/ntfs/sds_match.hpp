// Tests an $SDS against what the $MFT's own record of $Secure says about it. That can show a pair
// to be wrong, but never that it is right: volumes that were formatted alike start with the same
// descriptors.
#pragma once

#include "evidence/stores/ntfs/mft_table.hpp"
#include "evidence/stores/ntfs/shared_descriptors.hpp"

namespace secdesc::ntfs {

struct sds_match {
    /// A security id for which the $MFT has the hash of another descriptor.
    std::optional<std::uint32_t> contradicted_id{};

    /// The size that the $MFT states, if the stream has another.
    std::optional<std::uint64_t> other_size{};
};

/// The table must know its extension records. A damaged record of $Secure shows nothing.
sds_match match_sds(mft_table& table, const byte_source& sds, const shared_descriptors& shared);

}  // namespace secdesc::ntfs
