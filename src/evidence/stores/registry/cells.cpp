// The layouts of key, value, security and data cells.
#include "evidence/stores/registry/cells.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"

namespace secdesc::regf {
namespace {

constexpr std::string_view unreadable_name = "(unreadable name)";
constexpr cell_fault too_short = "its cell is shorter than its data";

/// Data of more than this many bytes is kept in segments of this size, except in the oldest hives.
constexpr std::uint32_t segment_size = 16'344;

// The allowance of work: see hive_cells::count_work().
constexpr std::uint64_t work_for_each_byte = 32;
constexpr std::uint64_t work_for_any_hive = std::uint64_t{64} << 20U;

cell_name name_in(byte_span bytes, std::size_t offset, std::size_t size, bool is_latin1) noexcept {
    const byte_span name = slice(bytes, offset, size);
    if (name.size() != size || (!is_latin1 && size % 2 != 0)) return {};
    return {name, is_latin1, true};
}

void append_cell_name(std::string& out, const cell_name& name,
                      void (*append_utf16)(std::string&, byte_span)) {
    const auto needs_no_conversion = [](std::uint8_t byte) {
        return byte < 0x80 && byte != '\\' && byte != '<';
    };
    if (!name.is_readable) {
        out += unreadable_name;
    } else if (!name.is_latin1) {
        append_utf16(out, name.bytes);
    } else if (std::all_of(name.bytes.begin(), name.bytes.end(), needs_no_conversion)) {
        out += as_text(name.bytes);
    } else {
        byte_vector wide(2 * name.bytes.size());
        for (std::size_t index = 0; index < name.bytes.size(); ++index)
            wide[2 * index] = name.bytes[index];
        append_utf16(out, wide);
    }
}

}  // namespace

void cell_name::append_to_path(std::string& path) const {
    append_cell_name(path, *this, append_name_from_utf16);
}

std::string cell_name::text() const {
    std::string name;
    append_cell_name(name, *this, append_text_from_utf16);
    return name;
}

bool cell_name::is(std::string_view wanted) const {
    if (!is_readable) return false;
    if (is_latin1) return iequals(as_text(bytes), wanted);
    return unit_count(bytes) == wanted.size() && iequals(text(), wanted);
}

hive_cells::hive_cells(byte_span image) noexcept
    : bins_(slice(image, bins_start)),
      allowance_(work_for_each_byte * image.size() + work_for_any_hive) {}

cell hive_cells::at(cell_offset offset) const noexcept {
    constexpr std::uint32_t size_field = 4;
    const byte_span rest = slice(bins_, offset);
    if (rest.size() < size_field) return {.fault = "its cell lies outside the file"};
    const std::uint32_t stated = u32_at(rest, 0);
    const bool is_allocated = (stated >> 31U) != 0;  // The size is stored negated.
    if (!is_allocated)
        return {.fault = stated == 0 ? "its cell has no size" : "its cell is marked as free"};
    const std::uint32_t size = 0U - stated;
    if (size < size_field || size > rest.size())
        return {.fault = "its cell has an impossible size"};
    return {rest.subspan(size_field, size - size_field)};
}

key_cell hive_cells::key_at(cell_offset offset) const noexcept {
    constexpr std::size_t name_offset = 76;
    constexpr std::uint32_t root_flag = 0x04;
    constexpr std::uint32_t latin1_flag = 0x20;
    const auto [bytes, fault] = at(offset);
    if (!fault.empty()) return {offset, fault};
    if (bytes.size() < name_offset || !has_signature(bytes, "nk"))
        return {offset, "its cell is not a key"};
    const std::uint32_t flags = u16_at(bytes, 2);
    return {.offset = offset,
            .name = name_in(bytes, name_offset, u16_at(bytes, 72), (flags & latin1_flag) != 0),
            .is_root = (flags & root_flag) != 0,
            .parent = u32_at(bytes, 16),
            .subkey_count = u32_at(bytes, 20),
            .subkey_list = u32_at(bytes, 28),
            .value_count = u32_at(bytes, 36),
            .value_list = u32_at(bytes, 40),
            .security = u32_at(bytes, 44)};
}

value_cell hive_cells::value_at(cell_offset offset) const noexcept {
    constexpr std::size_t name_offset = 20;
    constexpr std::uint32_t latin1_flag = 1;
    constexpr std::uint32_t tombstone_flag = 2;
    constexpr std::uint32_t inline_bit = 0x8000'0000;
    const auto [bytes, fault] = at(offset);
    if (!fault.empty()) return {offset, fault};
    if (bytes.size() < name_offset || !has_signature(bytes, "vk"))
        return {offset, "its cell is not a value"};
    const std::uint32_t flags = u16_at(bytes, 16);
    return {.offset = offset,
            .name = name_in(bytes, name_offset, u16_at(bytes, 2), (flags & latin1_flag) != 0),
            .type = u32_at(bytes, 12),
            .size = u32_at(bytes, 4) & ~inline_bit,
            .is_tombstone = (flags & tombstone_flag) != 0,
            .is_inline = (u32_at(bytes, 4) & inline_bit) != 0,
            .data_field = bytes.subspan(8, 4)};
}

cell hive_cells::descriptor_at(cell_offset offset) const noexcept {
    constexpr std::size_t descriptor_offset = 20;
    const cell found = at(offset);
    if (!found.fault.empty()) return found;
    if (found.bytes.size() < descriptor_offset || !has_signature(found.bytes, "sk")) {
        return {.fault = "its cell is not a security cell"};
    }
    const std::uint32_t size = u32_at(found.bytes, 16);
    if (size > found.bytes.size() - descriptor_offset) return {.fault = too_short};
    return {found.bytes.subspan(descriptor_offset, size)};
}

cell_fault hive_cells::find_pieces(const value_cell& value, std::vector<byte_span>& pieces) {
    if (value.size == 0) return {};
    const cell data = value.is_inline ? cell{value.data_field} : at(u32_at(value.data_field, 0));
    if (!data.fault.empty()) return data.fault;
    if (data.bytes.size() >= value.size) {
        pieces.push_back(data.bytes.first(value.size));
        return {};
    }
    const bool is_segmented =
        value.size > segment_size && value.size < bins_.size() && has_signature(data.bytes, "db");
    return is_segmented ? find_segments(data.bytes, value.size, pieces) : too_short;
}

cell_fault hive_cells::find_segments(byte_span big_data, std::uint32_t size,
                                     std::vector<byte_span>& pieces) {
    const cell list = at(u32_at(big_data, 4));
    if (!list.fault.empty()) return list.fault;
    count_work(size);
    byte_reader entries(slice(list.bytes, 0, 4 * std::size_t{u16_at(big_data, 2)}));
    while (size != 0) {
        const cell segment = at(entries.read<cell_offset>());
        const std::uint32_t wanted = std::min(size, segment_size);
        if (!entries.ok() || segment.bytes.size() < wanted)
            return "a segment of its data is missing";
        pieces.push_back(segment.bytes.first(wanted));
        size -= wanted;
    }
    return {};
}

cell hive_cells::data_of(const value_cell& value) {
    pieces_.clear();
    if (const cell_fault fault = find_pieces(value, pieces_); !fault.empty())
        return {.fault = fault};
    count_work(value.size);
    if (pieces_.size() == 1) return {pieces_.front()};
    joined_.clear();
    for (const byte_span piece : pieces_) joined_.insert(joined_.end(), piece.begin(), piece.end());
    return {joined_};
}

}  // namespace secdesc::regf
