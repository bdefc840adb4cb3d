// The table of stores. It has a folder of its own, so that a program that reads only text links
// none of them.
#include "core/ascii.hpp"
#include "core/read_buffer.hpp"

#include <secdesc/directory_store.hpp>
#include <secdesc/evidence.hpp>
#include <secdesc/hive.hpp>
#include <secdesc/store.hpp>

namespace secdesc {
namespace {

using namespace std::string_view_literals;

struct magic {
    std::size_t offset;
    std::string_view bytes;
};

// Containers that cannot be opened are here too, so that secdesc-extract gets to name them.
constexpr auto image_magics = std::to_array<magic>({
    {0, "EVF\x09\x0D\x0A\xFF"},
    {0, "EVF2\x0D\x0A\x81"},
    {0, "LVF\x09\x0D\x0A\xFF"},
    {0, "ADSEGMENTEDFILE"},
    {0, "AFF10\x0D\x0A"},
    {0, "conectix"},
    {0, "vhdxfile"},
    {0, "KDMV"},
    {0, "QFI\xFB"},
    {64, "\x7F\x10\xDA\xBE"},
    {3, "NTFS    "},
    {3, "-FVE-FS-"},
    {512, "EFI PART"},
    {4096, "EFI PART"},
    {510, "\x55\xAA"},
});

bool is_disk_image(byte_span start) noexcept {
    const std::string_view bytes = as_text(start);
    if (bytes.starts_with("# Disk DescriptorFile")) return true;
    // Text can spell a signature, but it has no run of NULs. A descriptor may have any bytes at
    // these places.
    if (!contains(bytes.substr(0, 512), "\0\0\0"sv) || starts_like_descriptor(start)) return false;
    return std::any_of(image_magics.begin(), image_magics.end(), [bytes](const magic& each) {
        return from(bytes, each.offset).starts_with(each.bytes);
    });
}

bool is_event_log(byte_span start) noexcept { return as_text(start).starts_with("ElfFile\0"sv); }

template <hive_file Kind>
bool is_hive_file(byte_span start) noexcept {
    return identify_hive(start) == Kind;
}

template <directory_store Kind>
bool is_directory_store(byte_span start) noexcept {
    return identify_directory_store(start) == Kind;
}

struct store_input {
    const byte_source& source;
    const read_options& options;
    record_sink on_record;
    const store_companions& companions;
};

result<void> read_in_order(const store_input& input) {
    evidence_reader reader(input.options);
    const read_buffer block;
    for (std::uint64_t offset = 0; offset < input.source.size();) {
        const std::size_t count = input.source.read(offset, block.bytes());
        if (count == 0) {
            static_cast<void>(
                reader.finish(input.on_record));  // The failed read is what must be reported.
            return error{errc::truncated,
                         {},
                         "the input cannot be read from here on",
                         static_cast<std::size_t>(offset)};
        }
        if (!reader.feed(block.bytes().first(count), input.on_record)) break;
        offset += count;
    }
    return reader.finish(input.on_record);
}

result<void> read_hive_input(const store_input& input) {
    return read_hive(input.source, input.companions.logs, input.options, input.on_record);
}

result<void> read_mft_input(const store_input& input) {
    return read_mft(input.source, input.companions.volume, input.options, input.on_record);
}

result<void> read_directory_input(const store_input& input) {
    return read_directory_store(input.source, input.options, input.on_record);
}

result<void> refuse_for_extractor(const store_input& /*input*/) {
    return error{errc::image_input,
                 {},
                 "this is a disk image or an event log, which only secdesc-extract reads"};
}

struct store_reader {
    store_format format;
    std::string_view name;
    bool (*recognises)(byte_span start) noexcept;
    result<void> (*read)(const store_input& input);
};

// The first that recognises an input reads it, so the strictest tests come first.
constexpr auto store_readers = std::to_array<store_reader>({
    {store_format::hive, "hive", is_hive_file<hive_file::hive>, read_hive_input},
    {store_format::hive_log, "hive-log", is_hive_file<hive_file::log>, read_hive_input},
    {store_format::ntds, "ntds", is_directory_store<directory_store::ntds>, read_directory_input},
    {store_format::snapshot, "snapshot", is_directory_store<directory_store::snapshot>,
     read_directory_input},
    {store_format::event_log, "evtx", is_event_log, refuse_for_extractor},
    {store_format::mft, "mft", looks_like_mft, read_mft_input},
    {store_format::sds, "sds", looks_like_sds, read_in_order},
    {store_format::disk_image, "image", is_disk_image, refuse_for_extractor},
    {store_format::ldap_log, "ldap-log", is_directory_store<directory_store::ldap_log>,
     read_directory_input},
    {store_format::none, "none", [](byte_span) noexcept { return true; }, read_in_order},
});

const store_reader& reader_of(store_format format) noexcept {
    const auto has_format = [format](const store_reader& each) { return each.format == format; };
    return *std::find_if(store_readers.begin(), store_readers.end() - 1, has_format);
}

}  // namespace

std::string_view name_of(store_format format) noexcept { return reader_of(format).name; }

store_format identify_store(byte_span start) noexcept {
    const auto recognises = [start](const store_reader& each) { return each.recognises(start); };
    return std::find_if(store_readers.begin(), store_readers.end(), recognises)->format;
}

result<void> read_source(const byte_source& source, const read_options& options,
                         record_sink on_record, const store_companions& companions) {
    const store_format format = options.format == input_format::automatic
                                    ? identify_store(read_bytes(source, 0, store_sample_size))
                                    : store_format::none;
    return reader_of(format).read({source, options, on_record, companions});
}

}  // namespace secdesc
