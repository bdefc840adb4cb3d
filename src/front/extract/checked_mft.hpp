// The $MFT of a volume, checked against its bitmap. libewf gives zeros for a damaged chunk and
// reports no error, so without this its records would pass for unused ones.
#pragma once

#include "front/extract/sleuth_kit.hpp"

namespace secdesc::extract {

class checked_mft final : public byte_source {
public:
    explicit checked_mft(const opened_volume& volume);

    [[nodiscard]] std::uint64_t size() const override { return records_.size(); }

    /// Stops before a record that is in use and yet blank.
    std::size_t read(std::uint64_t offset, std::span<std::uint8_t> buffer) const override;

private:
    [[nodiscard]] bool is_in_use(std::uint64_t number) const noexcept;

    ntfs_stream records_;
    std::size_t record_size_ = 0;  // 0 if it is not known.
    byte_vector bitmap_;
};

}  // namespace secdesc::extract
