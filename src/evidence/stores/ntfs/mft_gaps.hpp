// Reports the records of an $MFT that give no file: those that are overwritten, unreadable, wiped
// or cut off. A run of lost records gets one message, however long it is.
#pragma once

#include "evidence/stores/ntfs/mft_output.hpp"

namespace secdesc::ntfs {

enum class record_loss : std::uint8_t { bad_header, unreadable };

/// The records must be noted in the order of their numbers.
class mft_gaps {
public:
    explicit mft_gaps(const mft_output& out) noexcept : out_(out) {}

    void note_used(std::uint64_t number, std::uint64_t data_size);
    void note_blank(std::uint64_t number);
    void note_lost(std::uint64_t number, record_loss cause);

    /// Call it after the last record.
    void finish(std::uint64_t mft_size, std::size_t record_size);

private:
    struct lost_run {
        std::uint64_t first = 0;
        std::uint64_t last = 0;
        std::uint64_t count = 0;
        record_loss cause = record_loss::bad_header;
    };

    void report_lost_run();
    void report_cut(std::uint64_t mft_size, std::size_t record_size) const;

    const mft_output& out_;
    lost_run lost_;
    std::uint64_t stated_mft_size_ = 0;
    std::uint64_t first_blank_ = 0;
    std::uint64_t blank_count_ = 0;
    std::uint64_t blanks_before_last_used_ = 0;
};

}  // namespace secdesc::ntfs
