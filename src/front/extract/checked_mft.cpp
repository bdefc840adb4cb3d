#include "front/extract/checked_mft.hpp"

#include <boost/endian/conversion.hpp>

namespace secdesc::extract {
namespace {

constexpr std::uint64_t mft_file_record = 0;

std::size_t stated_record_size(const byte_source& mft) {
    const byte_vector field = read_bytes(mft, 28, 4);
    const std::uint32_t size = field.size() == 4 ? boost::endian::load_little_u32(field.data()) : 0;
    return size == 1024 || size == 2048 || size == 4096 ? size : 0;
}

}  // namespace

checked_mft::checked_mft(const opened_volume& volume)
    : records_(volume, mft_file_record), record_size_(stated_record_size(records_)) {
    if (record_size_ == 0) return;
    const ntfs_stream bitmap(volume, mft_file_record, TSK_FS_ATTR_TYPE_NTFS_BITMAP);
    const std::uint64_t record_count = records_.size() / record_size_;
    bitmap_ = read_bytes(bitmap, 0, record_count / 8 + 1);
}

bool checked_mft::is_in_use(std::uint64_t number) const noexcept {
    if (number / 8 >= bitmap_.size()) return false;
    return (bitmap_[static_cast<std::size_t>(number / 8)] >> (number % 8) & 1) != 0;
}

std::size_t checked_mft::read(std::uint64_t offset, std::span<std::uint8_t> buffer) const {
    const std::size_t count = records_.read(offset, buffer);
    if (record_size_ == 0 || offset % record_size_ != 0) return count;
    for (std::size_t at = 0; at + record_size_ <= count; at += record_size_) {
        const std::string_view slot = as_text(buffer.subspan(at, record_size_));
        const bool is_blank = slot.find_first_not_of('\0') == std::string_view::npos;
        if (is_blank && is_in_use((offset + at) / record_size_)) return at;
    }
    return count;
}

}  // namespace secdesc::extract
