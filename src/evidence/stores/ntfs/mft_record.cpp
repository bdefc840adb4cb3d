// The layout of an MFT record. Every size and offset in it is checked against the record's end.
#include "evidence/stores/ntfs/mft_record.hpp"

#include "descriptor/core/byte_io.hpp"

namespace secdesc::ntfs {
namespace {

using detail::field;
using namespace std::string_view_literals;

namespace record_wire {
constexpr field<std::uint16_t> fixups_at{4};
constexpr field<std::uint16_t> fixup_count{6};
constexpr field<std::uint16_t> sequence{16};
constexpr field<std::uint16_t> first_attribute{20};
constexpr field<std::uint16_t> flags{22};
constexpr field<std::uint32_t> used_size{24};
constexpr field<std::uint32_t> size{28};
constexpr field<std::uint64_t> base{32};
constexpr std::size_t header_size = 42;
constexpr unsigned in_use_flag = 1;
constexpr unsigned folder_flag = 2;
}  // namespace record_wire

namespace attribute_wire {
constexpr field<std::uint32_t> type{0};
constexpr field<std::uint32_t> size{4};
constexpr field<std::uint8_t> is_nonresident{8};
constexpr field<std::uint8_t> name_length{9};
constexpr field<std::uint16_t> name_at{10};
constexpr field<std::uint32_t> value_size{16};
constexpr field<std::uint16_t> value_at{20};
constexpr field<std::uint64_t> first_cluster{16};
constexpr field<std::uint64_t> stream_size{48};
constexpr field<std::uint64_t> initialised_size{56};
constexpr std::size_t resident_header_size = 24;
constexpr std::size_t nonresident_header_size = 64;
}  // namespace attribute_wire

namespace name_wire {
constexpr field<std::uint64_t> parent{0};
constexpr field<std::uint8_t> length{64};
constexpr field<std::uint8_t> name_space{65};
constexpr std::size_t text_at = 66;
constexpr unsigned short_name_space = 2;
}  // namespace name_wire

enum attribute_type : std::uint32_t {
    standard_information = 0x10,
    file_name_attribute = 0x30,
    security_descriptor = 0x50,
    data_stream = 0x80,
    index_root = 0x90,
    end_mark = 0xFFFF'FFFF,
};

constexpr field<std::uint32_t> security_id_field{52};
constexpr std::size_t information_size_with_security_id = 72;
constexpr std::size_t fixup_stride = 512;

file_reference reference_from(std::uint64_t word) noexcept {
    return {word & 0xFFFF'FFFF'FFFFU, static_cast<std::uint16_t>(word >> 48U)};
}

bool has_signature(byte_span record) noexcept {
    return record.size() >= record_wire::header_size && as_text(record).starts_with("FILE");
}

/// The fix-ups are a check word, and then the real last word of each sector.
bool has_sound_fixup_list(const std::uint8_t* record, std::size_t record_size) noexcept {
    const std::size_t count = record_wire::fixup_count(record);
    const std::size_t at = record_wire::fixups_at(record);
    const bool covers_each_sector = count == record_size / fixup_stride + 1;
    const bool lies_in_first_sector =
        at >= record_wire::header_size && at + 2 * count < fixup_stride;
    return covers_each_sector && lies_in_first_sector;
}

/// Returns false if the record is torn. Some collectors save records with the fix-ups undone
/// already.
bool undo_fixups(std::span<std::uint8_t> record) noexcept {
    const std::uint8_t* const list = &record[record_wire::fixups_at(record.data())];
    const auto check_word = detail::load<std::uint16_t>(list);
    bool all_have_check_word = true;
    bool all_are_undone = true;
    for (std::size_t sector = 1; sector * fixup_stride <= record.size(); ++sector) {
        std::uint8_t* const last_word = &record[sector * fixup_stride - 2];
        const auto found = detail::load<std::uint16_t>(last_word);
        const auto real = detail::load<std::uint16_t>(list + 2 * sector);
        all_have_check_word = all_have_check_word && found == check_word;
        all_are_undone = all_are_undone && found == real;
        detail::store(last_word, real);
    }
    return all_have_check_word || all_are_undone;
}

bool read_name(byte_span value, file_attributes& into) {
    if (value.size() < name_wire::text_at) return false;
    const std::size_t size = 2 * std::size_t{name_wire::length(value.data())};
    const byte_span text = slice(value, name_wire::text_at, size);
    if (text.size() != size || text.empty()) return false;
    const bool is_short = name_wire::name_space(value.data()) == name_wire::short_name_space;
    into.names.push_back({reference_from(name_wire::parent(value.data())), text, is_short});
    return true;
}

bool has_name(byte_span attribute, std::string_view utf16) noexcept {
    const std::size_t size = 2 * std::size_t{attribute_wire::name_length(attribute.data())};
    return as_text(slice(attribute, attribute_wire::name_at(attribute.data()), size)) == utf16;
}

bool read_nonresident(byte_span attribute, file_attributes& into) noexcept {
    if (attribute.size() < attribute_wire::nonresident_header_size) return false;
    const std::uint8_t* const header = attribute.data();
    const std::uint32_t type = attribute_wire::type(header);
    if (type == data_stream && attribute_wire::first_cluster(header) == 0) {
        if (attribute_wire::name_length(header) == 0)
            into.data_size = attribute_wire::initialised_size(header);
        if (has_name(attribute, "$\0S\0D\0S\0"sv))
            into.sds_size = attribute_wire::stream_size(header);
    }
    if (type == security_descriptor) into.has_nonresident_descriptor = true;
    return type != standard_information && type != file_name_attribute;
}

/// Returns false if the attribute is malformed.
bool read_attribute(byte_span attribute, file_attributes& into) {
    const std::uint8_t* const header = attribute.data();
    if (attribute_wire::is_nonresident(header) != 0) return read_nonresident(attribute, into);
    const byte_span value =
        slice(attribute, attribute_wire::value_at(header), attribute_wire::value_size(header));
    if (value.size() != attribute_wire::value_size(header)) return false;
    switch (attribute_wire::type(header)) {
    case standard_information:
        if (value.size() >= information_size_with_security_id)
            into.security_id = security_id_field(value.data());
        return true;
    case security_descriptor: into.own_descriptor = value; return true;
    case file_name_attribute: return read_name(value, into);
    case index_root:
        if (has_name(attribute, "$\0S\0I\0I\0"sv)) into.security_index = value;
        return true;
    default: return true;
    }
}

/// The list ends at its mark, or where the used bytes do: real records have been seen without the
/// mark.
bool read_attribute_list(byte_span list, file_attributes& into) {
    bool is_whole = true;
    while (list.size() >= 4 && attribute_wire::type(list.data()) != end_mark) {
        if (list.size() < attribute_wire::resident_header_size) return is_whole && all_zero(list);
        const std::size_t size = attribute_wire::size(list.data());
        if (size < attribute_wire::resident_header_size || size > list.size()) return false;
        is_whole = read_attribute(list.first(size), into) && is_whole;
        list = list.subspan(size);
    }
    return is_whole;
}

}  // namespace

void file_attributes::clear() noexcept {
    std::vector<file_name> emptied = std::move(names);
    emptied.clear();
    *this = {std::move(emptied)};
}

bool file_attributes::has_long_name() const noexcept {
    return std::any_of(names.begin(), names.end(),
                       [](const file_name& name) { return !name.is_short; });
}

void file_attributes::drop_short_names() {
    if (has_long_name()) std::erase_if(names, [](const file_name& name) { return name.is_short; });
}

std::size_t find_record_size(byte_span start) noexcept {
    // The first record may be the damaged one, so the next few are tried too.
    for (const std::size_t at : {0U, 1024U, 2048U, 3072U, 4096U}) {
        const byte_span record = slice(start, at);
        if (!has_signature(record)) continue;
        const std::size_t size = record_wire::size(record.data());
        const bool is_known_size = size == 1024 || size == 2048 || size == 4096;
        if (is_known_size && at % size == 0 && has_sound_fixup_list(record.data(), size))
            return size;
    }
    return 0;
}

std::optional<record_header> read_header(byte_span record) noexcept {
    if (!has_signature(record)) return std::nullopt;
    const unsigned flags = record_wire::flags(record.data());
    record_header header{record_wire::sequence(record.data()),
                         (flags & record_wire::in_use_flag) != 0,
                         (flags & record_wire::folder_flag) != 0};
    if (const std::uint64_t base = record_wire::base(record.data()); base != 0)
        header.base = reference_from(base);
    return header;
}

record_state read_attributes(std::span<std::uint8_t> record, file_attributes& into) {
    if (!has_signature(record))
        return all_zero(record) ? record_state::unused : record_state::garbage;
    if (!has_sound_fixup_list(record.data(), record.size())) return record_state::garbage;
    const bool is_torn = !undo_fixups(record);
    const std::size_t first = record_wire::first_attribute(record.data());
    const std::size_t used = record_wire::used_size(record.data());
    if (first < record_wire::header_size || first > used) return record_state::broken;
    const byte_span attributes = slice(record, first, used - first);
    const bool is_whole = read_attribute_list(attributes, into) && used <= record.size();
    if (is_torn) return record_state::torn;
    return is_whole ? record_state::whole : record_state::broken;
}

}  // namespace secdesc::ntfs
