// The descriptors of $Secure:$SDS by security id, for joining them to files.
#pragma once

#include "evidence/stores/ntfs/mft_output.hpp"

#include <secdesc/owned_record.hpp>

#include <map>

namespace secdesc::ntfs {

class shared_descriptors {
public:
    /// Reads the volume's $SDS. Damage that belongs to no security id goes to `out`.
    void read(const ntfs_volume& volume, const mft_output& out);

    /// Null if the stream has none with this id. It may have problems, which then are those of each
    /// file that uses it.
    [[nodiscard]] const record* find(std::uint32_t security_id) const noexcept;

private:
    void add(const record& entry, const mft_output& out);

    /// The evidence chooses the keys, so a hash table could be flooded.
    std::map<std::uint64_t, owned_record> by_id_;
};

}  // namespace secdesc::ntfs
