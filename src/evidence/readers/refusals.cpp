#include "evidence/readers/refusals.hpp"

#include "descriptor/core/ascii.hpp"

namespace secdesc {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t sector_size = 512;

struct signature {
    std::size_t offset;
    std::string_view magic;
    std::string_view what;
    errc code = errc::image_input;

    [[nodiscard]] bool starts(std::string_view bytes) const noexcept {
        return from(bytes, offset).starts_with(magic);
    }
};

// Containers that cannot be opened are here too, so that secdesc-extract gets to name them.
constexpr auto image_signatures = std::to_array<signature>({
    {0, "EVF\x09\x0D\x0A\xFF", "an E01 disk image"},
    {0, "EVF2\x0D\x0A\x81", "an Ex01 disk image"},
    {0, "LVF\x09\x0D\x0A\xFF", "an L01 image"},
    {0, "ADSEGMENTEDFILE", "an AD1 image"},
    {0, "AFF10\x0D\x0A", "an AFF disk image"},
    {0, "conectix", "a VHD disk image"},
    {0, "vhdxfile", "a VHDX disk image"},
    {0, "KDMV", "a VMDK disk image"},
    {0, "QFI\xFB", "a QCOW disk image"},
    {64, "\x7F\x10\xDA\xBE", "a VDI disk image"},
    {3, "NTFS    ", "an NTFS volume"},
    {3, "-FVE-FS-", "a BitLocker volume"},
    {512, "EFI PART", "a disk image"},
    {4096, "EFI PART", "a disk image"},
    {510, "\x55\xAA", "a disk image"},
});

constexpr std::string_view utf32_text =
    "text in UTF-32, which must be saved as UTF-8 or UTF-16 first";

constexpr auto other_signatures = std::to_array<signature>({
    {0, "regf", "a registry hive"},
    {0, "\x1F\x8B", "compressed with gzip", errc::compressed_input},
    {0, "\xFD\x37zXZ", "compressed with xz", errc::compressed_input},
    {0, "\x28\xB5\x2F\xFD", "compressed with zstd", errc::compressed_input},
    {4, "1AY&SY", "compressed with bzip2", errc::compressed_input},
    {0, "PK\x03\x04", "a zip archive", errc::compressed_input},
    {0, "7z\xBC\xAF", "a 7z archive", errc::compressed_input},
    {257, "ustar\0"sv, "a tar archive", errc::compressed_input},
    {257, "ustar  \0"sv, "a tar archive", errc::compressed_input},
    {0, "ElfFile\0"sv, "an event log, which must be exported as XML or text first",
     errc::binary_input},
    {4, "\xEF\xCD\xAB\x89", "an ESE database, such as ntds.dit", errc::binary_input},
    {0, "\xFF\xFE\0\0"sv, utf32_text, errc::no_descriptor},
    {0, "\0\0\xFE\xFF"sv, utf32_text, errc::no_descriptor},
});

/// Text can spell a signature, but it has no run of NULs.
bool starts_as_binary(std::string_view bytes) noexcept {
    return contains(bytes.substr(0, sector_size), "\0\0\0"sv);
}

/// Windows puts the name of its loader in the second sector. Other tools do not, but they put the
/// $MFT or its mirror near the start, whose first record is named "$MFT".
bool is_ntfs_without_boot_sector(std::string_view bytes) noexcept {
    const std::string_view second_sector = from(bytes, sector_size);
    if (second_sector.starts_with("\7\0B\0O\0O\0T\0M\0G\0R\0"sv)) return true;
    if (second_sector.starts_with("\5\0N\0T\0L\0D\0R\0"sv)) return true;
    constexpr std::size_t boot_file_size = 8192;
    for (std::size_t at = boot_file_size; at < bytes.size(); at += sector_size) {
        const std::string_view sector = bytes.substr(at, sector_size);
        if (sector.starts_with("FILE") && contains(sector, "\4\3$\0M\0F\0T\0"sv)) return true;
    }
    return false;
}

}  // namespace

std::string_view name_of_disk_image(byte_span start) noexcept {
    const std::string_view bytes = as_text(start);
    if (!starts_as_binary(bytes)) return {};
    for (const signature& each : image_signatures) {
        if (each.starts(bytes)) return each.what;
    }
    return {};
}

std::optional<error> refuse_by_signature(byte_span start) {
    const auto refusal = [](errc code, std::string_view what) {
        return error{.code = code, .cause = "this is", .detail = std::string(what)};
    };
    const std::string_view bytes = as_text(start);
    for (const signature& each : other_signatures) {
        if (!each.starts(bytes)) continue;
        const bool is_beyond_text =
            each.code == errc::compressed_input || contains(each.magic, "\0"sv);
        if (is_beyond_text || starts_as_binary(bytes)) return refusal(each.code, each.what);
    }
    const std::string_view image = name_of_disk_image(start);
    return image.empty() ? std::nullopt : std::optional(refusal(errc::image_input, image));
}

error refuse_binary(byte_span start) {
    constexpr std::size_t smallest_header = 20;
    const bool has_revision = start.size() >= smallest_header && start[0] == 1 && start[1] == 0;
    if (has_revision && start[3] < 0x80) {
        return {.code = errc::not_self_relative,
                .cause =
                    "this looks like an absolute descriptor, which holds pointers and not offsets"};
    }
    if (is_ntfs_without_boot_sector(as_text(start))) {
        return {.code = errc::binary_input,
                .cause =
                    "this looks like an NTFS volume whose boot sector is wiped or damaged; in a "
                    "copy of the image, restore it from the volume's last sector"};
    }
    return {errc::binary_input, {}, "this is binary data that does not start with a descriptor"};
}

}  // namespace secdesc
