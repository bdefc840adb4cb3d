// The table of stores. It has a folder of its own, so that a program that reads only text links
// none of them.
#include "descriptor/core/read_buffer.hpp"
#include "evidence/readers/refusals.hpp"

#include <secdesc/directory_store.hpp>
#include <secdesc/evidence.hpp>
#include <secdesc/hive.hpp>
#include <secdesc/store.hpp>

#include <algorithm>

namespace secdesc {
namespace {

using namespace std::string_view_literals;

bool is_disk_image(byte_span start) noexcept {
    if (as_text(start).starts_with("# Disk DescriptorFile")) return true;
    return !name_of_disk_image(start).empty() && !starts_like_descriptor(start);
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
            // The failed read is what must be reported, whatever the reader has to say.
            static_cast<void>(reader.finish(input.on_record));
            return error{.code = errc::truncated,
                         .cause = "the input cannot be read from here on",
                         .offset = static_cast<std::size_t>(offset)};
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
    return error{.code = errc::image_input,
                 .cause = "this is a disk image or an event log, which only secdesc-extract reads"};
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
