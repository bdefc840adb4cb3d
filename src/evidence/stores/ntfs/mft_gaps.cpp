#include "evidence/stores/ntfs/mft_gaps.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/stores/ntfs/mft_record.hpp"

#include <utility>

namespace secdesc::ntfs {

void mft_gaps::note_used(std::uint64_t number, std::uint64_t data_size) {
    report_lost_run();
    blanks_before_last_used_ = blank_count_;
    if (number == mft_own_record) stated_mft_size_ = data_size;
}

// A record has zeros before its first use, but also after wiping or a failed read.
void mft_gaps::note_blank(std::uint64_t number) {
    // Formatting may leave records blank up to here. Later ones are taken into use in order.
    constexpr std::uint64_t first_record_without_gaps = 64;
    if (number == mft_own_record || number == root_record)
        return note_lost(number, record_loss::bad_header);
    if (number >= first_record_without_gaps && blank_count_++ == 0) first_blank_ = number;
}

void mft_gaps::note_lost(std::uint64_t number, record_loss cause) {
    if (cause != lost_.cause) report_lost_run();
    if (lost_.count++ == 0) lost_.first = number;
    lost_.last = number;
    lost_.cause = cause;
}

void mft_gaps::finish(std::uint64_t mft_size, std::size_t record_size) {
    report_lost_run();
    report_cut(mft_size, record_size);
    if (blanks_before_last_used_ == 0) return;
    out_.warn(
        concat("the $MFT has only zeros in ", std::to_string(blanks_before_last_used_),
               " of its records, first in record ", std::to_string(first_blank_),
               ", although later ones were used. If they were wiped, their files are missing"));
}

void mft_gaps::report_lost_run() {
    if (lost_.count == 0) return;
    const lost_run run = std::exchange(lost_, {});
    std::string subject = "it";
    std::string_view fault = " has no valid header";
    if (run.count > 1) {
        subject =
            concat(std::to_string(run.count), " records from here to ", std::to_string(run.last));
        fault = " have no valid header";
    }
    if (run.cause == record_loss::unreadable) fault = " cannot be read";
    out_.send_damage(run.first, concat(subject, fault));
}

void mft_gaps::report_cut(std::uint64_t mft_size, std::size_t record_size) const {
    const bool ends_inside_record = mft_size % record_size != 0;
    const bool is_shorter_than_stated = mft_size < stated_mft_size_;
    if (!ends_inside_record && !is_shorter_than_stated) return;
    std::string size = std::to_string(mft_size);
    if (is_shorter_than_stated) size += concat(" of ", std::to_string(stated_mft_size_));
    out_.send_damage(mft_size / record_size,
                     concat("the $MFT is cut short here, after ", size, " bytes"));
}

}  // namespace secdesc::ntfs
