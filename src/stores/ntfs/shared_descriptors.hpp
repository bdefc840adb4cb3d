// The descriptors of $Secure:$SDS by security id, for joining them to files.
#pragma once

#include <secdesc/mft.hpp>
#include <secdesc/owned_record.hpp>

#include <unordered_map>

namespace secdesc::ntfs {

class shared_descriptors {
public:
    /// Reads the volume's $SDS. Damage that belongs to no security id goes to `on_damage`.
    void read(const ntfs_volume& volume, const read_options& options, record_sink on_damage);

    /// Null if the stream has none with this id. It may have problems, which then are those of each
    /// file that uses it.
    [[nodiscard]] const record* find(std::uint32_t security_id) const noexcept;

private:
    std::unordered_map<std::uint64_t, owned_record> by_id_;
};

}  // namespace secdesc::ntfs
