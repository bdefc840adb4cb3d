#include "front/extract/disk_image.hpp"

#include "front/extract/volume.hpp"
#include "front/os/input_file.hpp"

#include <boost/endian/conversion.hpp>

namespace secdesc::extract {
namespace {

using namespace std::string_view_literals;

constexpr std::uint64_t largest_disk = std::uint64_t{1} << 56U;

struct unsupported_container {
    std::size_t offset;
    std::string_view magic;
    std::string_view message;
};

constexpr auto unsupported_containers = std::to_array<unsupported_container>({
    {0, "QFI\xFB",
     "this is a QCOW2 image, which is not supported; 'qemu-img convert -O raw' makes one that is"},
    {64, "\x7F\x10\xDA\xBE",
     "this is a VDI image, which is not supported; 'qemu-img convert -O raw' makes one that is"},
    {0, "LVF\x09",
     "this is a logical evidence file (L01), which is not supported; export its files to a folder"},
    {0, "ADSEGMENTEDFILE",
     "this is a logical image (AD1), which is not supported; export its files to a folder"},
});

/// Empty unless the file starts as one of the supported virtual disks does.
std::string_view name_of_virtual_disk(std::string_view start) {
    if (start.starts_with("vhdxfile")) return "VHDX";
    if (start.starts_with("conectix")) return "VHD";
    return start.starts_with("KDMV") || start.starts_with("# Disk DescriptorFile") ? "VMDK" : "";
}

/// A child holds only what changed since its parent, so reading it alone would give a volume full
/// of holes.
std::string_view name_of_child_disk(std::string_view start) {
    constexpr std::size_t vhd_type_at = 60;
    const std::string_view kind = name_of_virtual_disk(start);
    const bool has_parent_hint =
        start.substr(0, 65536).find("parentFileNameHint") != std::string_view::npos;
    if (kind == "VMDK" && has_parent_hint) return "child VMDK";
    const bool is_vhd = kind == "VHD" && start.size() > 512;
    if (is_vhd && start.substr(vhd_type_at, 4) == "\0\0\0\4"sv) return "differencing VHD";
    constexpr auto parent_key = "p\0a\0r\0e\0n\0t\0_\0l\0i\0n\0k\0a\0g\0e"sv;
    const bool names_parent = kind == "VHDX" && start.find(parent_key) != std::string_view::npos;
    return names_parent ? "differencing VHDX" : "";
}

result<void> require_supported_container(const std::string& path) {
    const byte_vector bytes = read_bytes(files::input_file(path), 0, std::size_t{4} << 20U);
    const std::string_view start = as_text(bytes);
    for (const unsupported_container& each : unsupported_containers) {
        if (start.size() > each.offset && start.substr(each.offset).starts_with(each.magic))
            return error{errc::invalid_argument, {}, each.message};
    }
    const std::string_view child = name_of_child_disk(start);
    if (child.empty()) return {};
    return error{.code = errc::invalid_argument,
                 .detail = "this is a " + std::string(child) +
                           ", which is not supported; merge it with its parent, as 'qemu-img "
                           "convert -O raw' does"};
}

struct boot_sector {
    bool is_ntfs = false;
    bool is_bitlocker = false;
    unsigned sector_size = 0;
    std::uint64_t cluster_size = 0;
    std::uint64_t volume_size = 0;
};

boot_sector read_boot_sector(TSK_IMG_INFO* image, std::uint64_t offset) {
    const byte_vector bytes = read_image(image, offset, 512);
    if (bytes.size() < 512) return {};
    const std::string_view maker = as_text(bytes).substr(3, 8);
    const unsigned sector_size = boost::endian::load_little_u16(&bytes[11]);
    // Above 128, the byte is the negative of a power of two.
    const std::uint64_t sectors_in_cluster =
        bytes[13] <= 128 ? bytes[13] : std::uint64_t{1} << std::min(256 - bytes[13], 32);
    const std::uint64_t sectors =
        std::min(boost::endian::load_little_u64(&bytes[40]), largest_disk >> 16U);
    return {.is_ntfs = maker == "NTFS    ",
            .is_bitlocker = maker == "-FVE-FS-",
            .sector_size = sector_size,
            .cluster_size = sectors_in_cluster * sector_size,
            .volume_size = sectors * sector_size};
}

struct partition {
    std::optional<std::uint64_t> number;  // Nothing for an image of a bare volume.
    std::uint64_t offset;
    boot_sector boot;

    [[nodiscard]] bool is_for_windows() const noexcept { return boot.is_ntfs || boot.is_bitlocker; }
};

std::vector<partition> read_partition_table(TSK_IMG_INFO* image, unsigned sector_size) {
    std::vector<partition> found;
    // The real size comes first: a table's backup copy lies at the end of the disk.
    for (const std::uint64_t size : {std::uint64_t{0}, largest_disk}) {
        const handle<TSK_IMG_INFO> disk = reshape_image(image, sector_size, size);
        const handle<TSK_VS_INFO> table(tsk_vs_open(disk.get(), 0, TSK_VS_TYPE_DETECT),
                                        tsk_vs_close);
        if (!table) continue;
        for (const TSK_VS_PART_INFO* part = table->part_list; part != nullptr; part = part->next) {
            if ((part->flags & TSK_VS_PART_FLAG_ALLOC) == 0) continue;
            const std::uint64_t offset = part->start * table->block_size;
            found.push_back({found.size() + 1, offset, read_boot_sector(image, offset)});
        }
        break;
    }
    return found;
}

std::vector<partition> find_partitions(TSK_IMG_INFO* image) {
    const partition bare{std::nullopt, 0, read_boot_sector(image, 0)};
    if (bare.is_for_windows()) return {bare};
    // An image does not state the size of its sectors. Only the right one leads to boot sectors.
    std::vector<partition> usual = read_partition_table(image, 512);
    const auto has_windows_volume = [](const std::vector<partition>& table) {
        return std::any_of(table.begin(), table.end(), std::mem_fn(&partition::is_for_windows));
    };
    if (has_windows_volume(usual)) return usual;
    std::vector<partition> large = read_partition_table(image, 4096);
    return has_windows_volume(large) ? large : usual;
}

void read_ntfs_partition(TSK_IMG_INFO* image, const partition& part, const volume_place& place) {
    constexpr std::uint64_t largest_cluster = std::uint64_t{64} << 10U;
    constexpr std::uint64_t largest_padding = std::uint64_t{1} << 44U;
    if (part.boot.cluster_size > largest_cluster) {
        return place.fail("its cluster size of " + std::to_string(part.boot.cluster_size >> 10U) +
                          " KiB is not supported; collect its $MFT and $Secure:$SDS instead");
    }
    const std::uint64_t bytes_at_hand = static_cast<std::uint64_t>(image->size) - part.offset;
    if (bytes_at_hand < part.boot.volume_size) {
        place.fail("the image is cut short: it has " + std::to_string(bytes_at_hand) +
                   " of this volume's " + std::to_string(part.boot.volume_size) +
                   " bytes, so files may be missing");
    }
    const unsigned sector_size =
        part.boot.sector_size == 4096 && part.offset % 4096 == 0 ? 4096 : 512;
    // libtsk may refuse a volume for what it lacks at its end. Then zeros stand in for that.
    const std::uint64_t padded_size =
        part.offset + std::min(part.boot.volume_size, largest_padding);
    for (const std::uint64_t size : {std::uint64_t{0}, padded_size}) {
        const handle<TSK_IMG_INFO> disk = reshape_image(image, sector_size, size);
        const auto offset = static_cast<TSK_OFF_T>(part.offset);
        const handle<TSK_FS_INFO> volume(tsk_fs_open_img(disk.get(), offset, TSK_FS_TYPE_NTFS),
                                         tsk_fs_close);
        if (volume)
            return read_volume({volume.get(), static_cast<std::uint64_t>(image->size)}, place);
    }
    place.fail(with_tsk_error("this NTFS volume cannot be opened"));
}

/// libtsk takes a container that it cannot open for a raw image, which would start with a boot
/// sector.
bool has_boot_signature(TSK_IMG_INFO* image) {
    return as_text(read_image(image, 510, 2)) == "\x55\xAA";
}

error why_no_volume(TSK_IMG_INFO* image) {
    const auto damaged = [](std::string_view cause) { return error{errc::damaged, {}, cause}; };
    const byte_vector start = read_image(image, 0, 512);
    const bool is_raw = image->itype == TSK_IMG_TYPE_RAW;
    if (is_raw && as_text(start).starts_with("EVF\x09")) {
        return damaged(
            "this E01 image cannot be opened: it is damaged, or its name does not end in .E01");
    }
    if (const std::string_view kind = name_of_virtual_disk(as_text(start));
        is_raw && !kind.empty()) {
        return {.code = errc::damaged,
                .detail = "this " + std::string(kind) +
                          " image cannot be opened: it is cut short or damaged"};
    }
    if (is_raw && !has_boot_signature(image)) {
        return damaged(
            "this image's container cannot be opened: it is damaged, or of a kind that is not "
            "supported");
    }
    if (as_text(start).find_first_not_of('\0') == std::string_view::npos) {
        return damaged(
            "the disk's first sector is blank or cannot be read, so the image may be cut short or "
            "damaged");
    }
    return {.code = errc::no_descriptor,
            .cause = "no NTFS volume was found in this image; 'secdesc carve' searches raw bytes"};
}

handle<TSK_IMG_INFO> open_image(const extraction& file) {
    std::vector<const char*> paths{file.path.c_str()};
    for (const std::string& segment : file.later_segments) paths.push_back(segment.c_str());
    return {tsk_img_open_utf8(static_cast<int>(paths.size()), paths.data(), TSK_IMG_TYPE_DETECT, 0),
            tsk_img_close};
}

}  // namespace

result<void> read_disk_image(const extraction& file, const case_events& out) {
    if (auto supported = require_supported_container(file.path); !supported) return supported;
    const handle<TSK_IMG_INFO> image = open_image(file);
    if (!image)
        return error{.code = errc::damaged, .detail = with_tsk_error("the image cannot be opened")};
    bool has_volume = false;
    for (const partition& part : find_partitions(image.get())) {
        const volume_place place{file, part.number, out};
        const bool is_past_the_end = part.offset >= static_cast<std::uint64_t>(image->size);
        if (!is_past_the_end && !part.is_for_windows()) continue;
        if (std::exchange(has_volume, true) && file.wants_stores) out.on_input(file.path, "image");
        if (is_past_the_end) {
            place.fail("the image is cut short before this partition starts");
        } else if (part.boot.is_bitlocker) {
            place.fail("this volume is encrypted with BitLocker; decrypt it first");
        } else {
            read_ntfs_partition(image.get(), part, place);
        }
    }
    if (has_volume) return {};
    return why_no_volume(image.get());
}

}  // namespace secdesc::extract
