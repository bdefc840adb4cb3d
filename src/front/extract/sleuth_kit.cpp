#include "front/extract/sleuth_kit.hpp"

namespace secdesc::extract {
namespace {

/// libtsk wants its own structure first.
struct reshaped_image {
    TSK_IMG_INFO info;
    TSK_IMG_INFO* real;
};

ssize_t read_reshaped(TSK_IMG_INFO* image, TSK_OFF_T offset, char* buffer, std::size_t size) {
    TSK_IMG_INFO* const real = reinterpret_cast<reshaped_image*>(image)->real;
    const auto real_size = static_cast<std::size_t>(
        std::clamp<TSK_OFF_T>(real->size - offset, 0, static_cast<TSK_OFF_T>(size)));
    const ssize_t count = real_size == 0 ? 0 : tsk_img_read(real, offset, buffer, real_size);
    if (count != static_cast<ssize_t>(real_size)) return -1;
    std::fill(buffer + real_size, buffer + size, '\0');
    return static_cast<ssize_t>(size);
}

}  // namespace

std::string with_tsk_error(const std::string& what) {
    const char* const text = tsk_error_get();
    return text != nullptr ? what + " (" + text + ")" : what;
}

byte_vector read_image(TSK_IMG_INFO* image, std::uint64_t offset, std::size_t size) {
    byte_vector bytes(size);
    const ssize_t count = tsk_img_read(image, static_cast<TSK_OFF_T>(offset),
                                       reinterpret_cast<char*>(bytes.data()), size);
    bytes.resize(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    return bytes;
}

handle<TSK_IMG_INFO> reshape_image(TSK_IMG_INFO* image, unsigned sector_size, std::uint64_t size) {
    auto* const reshaped = new reshaped_image{{}, image};
    const auto close = [](TSK_IMG_INFO* self) { delete reinterpret_cast<reshaped_image*>(self); };
    const TSK_OFF_T whole_size = std::max(static_cast<TSK_OFF_T>(size), image->size);
    return {tsk_img_open_external(reshaped, whole_size, sector_size, read_reshaped, close,
                                  [](TSK_IMG_INFO*, FILE*) {}),
            tsk_img_close};
}

ntfs_stream::ntfs_stream(const opened_volume& volume, std::uint64_t mft_record,
                         TSK_FS_ATTR_TYPE_ENUM type, std::string_view name)
    : file_(tsk_fs_file_open_meta(volume.info, nullptr, mft_record), tsk_fs_file_close) {
    const int count = file_ ? tsk_fs_file_attr_getsize(file_.get()) : 0;
    for (int index = 0; index < count && attribute_ == nullptr; ++index) {
        const TSK_FS_ATTR* const each = tsk_fs_file_attr_get_idx(file_.get(), index);
        if (each == nullptr || each->type != type) continue;
        if (name == (each->name != nullptr ? each->name : "")) attribute_ = each;
    }
    // A damaged size must not keep us reading zeros: a stream cannot be larger than its image.
    if (attribute_ != nullptr)
        size_ = std::min(static_cast<std::uint64_t>(attribute_->size), volume.image_size);
}

std::size_t ntfs_stream::read_at_once(std::uint64_t offset, std::span<std::uint8_t> buffer) const {
    const ssize_t count = tsk_fs_attr_read(attribute_, static_cast<TSK_OFF_T>(offset),
                                           reinterpret_cast<char*>(buffer.data()), buffer.size(),
                                           TSK_FS_FILE_READ_FLAG_NONE);
    return static_cast<std::size_t>(std::max<ssize_t>(count, 0));
}

std::size_t ntfs_stream::read(std::uint64_t offset, std::span<std::uint8_t> buffer) const {
    if (offset >= size_) return 0;
    buffer = buffer.first(
        static_cast<std::size_t>(std::min<std::uint64_t>(buffer.size(), size_ - offset)));
    if (read_at_once(offset, buffer) == buffer.size()) return buffer.size();
    // libtsk gives all or nothing, and the part before a bad place is worth having.
    constexpr std::size_t step = 4096;
    std::size_t filled = 0;
    while (filled < buffer.size()) {
        const std::span<std::uint8_t> piece =
            buffer.subspan(filled, std::min(step, buffer.size() - filled));
        if (read_at_once(offset + filled, piece) != piece.size()) break;
        filled += piece.size();
    }
    return filled;
}

}  // namespace secdesc::extract
