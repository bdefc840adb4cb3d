// The Sleuth Kit's objects as owning handles and byte sources.
#pragma once

#include <secdesc/byte_source.hpp>

#include <tsk/libtsk.h>

#include <memory>
#include <string>

namespace secdesc::extract {

template <class T>
using handle = std::unique_ptr<T, void (*)(T*)>;

/// `what`, followed by libtsk's text for its last error.
std::string with_tsk_error(const std::string& what);

byte_vector read_image(TSK_IMG_INFO* image, std::uint64_t offset, std::size_t size);

/// The same image with another sector size, and with zeros from its end up to `size`. libtsk
/// refuses the partition table of an image that is cut short, and must be told the size of a
/// sector.
handle<TSK_IMG_INFO> reshape_image(TSK_IMG_INFO* image, unsigned sector_size, std::uint64_t size);

struct opened_volume {
    TSK_FS_INFO* info;
    std::uint64_t image_size;  ///< Without the zeros that reshape_image() adds.
};

/// One attribute of a file on an NTFS volume. It has no bytes if there is no such attribute.
class ntfs_stream final : public byte_source {
public:
    ntfs_stream(const opened_volume& volume, std::uint64_t mft_record,
                TSK_FS_ATTR_TYPE_ENUM type = TSK_FS_ATTR_TYPE_NTFS_DATA,
                std::string_view name = {});

    [[nodiscard]] std::uint64_t size() const override { return size_; }
    std::size_t read(std::uint64_t offset, std::span<std::uint8_t> buffer) const override;

private:
    std::size_t read_at_once(std::uint64_t offset, std::span<std::uint8_t> buffer) const;

    handle<TSK_FS_FILE> file_;
    const TSK_FS_ATTR* attribute_ = nullptr;
    std::uint64_t size_ = 0;
};

}  // namespace secdesc::extract
