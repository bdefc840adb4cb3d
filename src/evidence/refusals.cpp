#include "evidence/refusals.hpp"

#include "core/ascii.hpp"

namespace secdesc {
namespace {

using namespace std::string_view_literals;

struct signature {
    std::size_t offset;
    std::string_view magic;
    errc code;
    std::string_view what;
};

constexpr auto signatures = std::to_array<signature>({
    {0, "regf", errc::image_input, "a registry hive"},
    {0, "EVF\x09\x0D\x0A\xFF", errc::image_input, "an E01 disk image"},
    {3, "NTFS    ", errc::image_input, "an NTFS volume"},
    {512, "EFI PART", errc::image_input, "a disk image"},
    {510, "\x55\xAA", errc::image_input, "a disk image"},
    {0, "\x1F\x8B", errc::compressed_input, "compressed with gzip"},
    {0, "\xFD\x37zXZ", errc::compressed_input, "compressed with xz"},
    {0, "\x28\xB5\x2F\xFD", errc::compressed_input, "compressed with zstd"},
    {4, "1AY&SY", errc::compressed_input, "compressed with bzip2"},
    {0, "PK\x03\x04", errc::compressed_input, "a zip archive"},
    {0, "7z\xBC\xAF", errc::compressed_input, "a 7z archive"},
    {0, "ElfFile\0"sv, errc::binary_input,
     "an event log, which must be exported as XML or text first"},
    {4, "\xEF\xCD\xAB\x89", errc::binary_input, "an ESE database, such as ntds.dit"},
    {0, "\xFF\xFE\0\0"sv, errc::no_descriptor,
     "text in UTF-32, which must be saved as UTF-8 or UTF-16 first"},
    {0, "\0\0\xFE\xFF"sv, errc::no_descriptor,
     "text in UTF-32, which must be saved as UTF-8 or UTF-16 first"},
});

}  // namespace

std::optional<error> refuse_by_signature(byte_span start) {
    const std::string_view bytes = as_text(start);
    for (const signature& each : signatures) {
        // Text can spell a signature, but it has no NULs.
        const bool is_proven = each.code == errc::compressed_input ||
                               contains(bytes.substr(0, 512), "\0\0\0"sv) ||
                               each.magic.find('\0') != npos;
        if (is_proven && from(bytes, each.offset).starts_with(each.magic)) {
            return error{.code = each.code, .cause = "this is", .detail = std::string(each.what)};
        }
    }
    return std::nullopt;
}

error refuse_binary(byte_span start) {
    constexpr std::size_t smallest_header = 20;
    if (start.size() >= smallest_header && start[0] == 1 && start[1] == 0 && start[3] < 0x80) {
        return {errc::not_self_relative,
                {},
                "this looks like an absolute descriptor, which holds pointers and not offsets"};
    }
    return {errc::binary_input, {}, "this is binary data that does not start with a descriptor"};
}

}  // namespace secdesc
