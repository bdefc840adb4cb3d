// Telling hives from their logs, and clean hives from dirty ones.
#include "evidence/stores/registry/base_block.hpp"

#include <secdesc/hive.hpp>

namespace secdesc {
namespace regf {
namespace {

file_type type_of(byte_span start) noexcept {
    constexpr std::size_t identifying_size = 32;
    if (start.size() < identifying_size || !has_signature(start, "regf")) return file_type::other;
    constexpr std::size_t type_offset = 28;
    const bool is_text =
        as_text(start.first(identifying_size)).find('\0') == std::string_view::npos;
    if (is_text) return file_type::other;
    switch (u32_at(start, type_offset)) {
    case 1:
    case 2: return file_type::old_log;
    case 6: return file_type::log;
    default: return file_type::hive;
    }
}

bool matches_checksum(byte_span start) noexcept {
    constexpr std::size_t checksum_offset = 508;
    std::uint32_t sum = 0;
    for (std::size_t offset = 0; offset < checksum_offset; offset += 4)
        sum ^= u32_at(start, offset);
    return u32_at(start, checksum_offset) == std::clamp<std::uint32_t>(sum, 1, 0xFFFF'FFFE);
}

}  // namespace

base_block::base_block(byte_span start) noexcept
    : type(type_of(start)),
      begun_sequence(u32_at(start, 4)),
      finished_sequence(u32_at(start, 8)),
      root(u32_at(start, 36)),
      bins_size(u32_at(start, 40)),
      has_right_checksum(matches_checksum(start)),
      path_end(slice(start, 48, 64)),
      manager_id(slice(start, 112, 16)) {}

}  // namespace regf

hive_file identify_hive(byte_span start) noexcept {
    const regf::file_type type = regf::type_of(start);
    if (type == regf::file_type::other) return hive_file::none;
    return type == regf::file_type::hive ? hive_file::hive : hive_file::log;
}

bool is_dirty_hive(byte_span start) noexcept {
    const regf::base_block header(start);
    const bool has_wrong_checksum =
        start.size() >= regf::base_block_size && !header.has_right_checksum;
    const bool is_unfinished = header.begun_sequence != header.finished_sequence;
    return header.type == regf::file_type::hive && (is_unfinished || has_wrong_checksum);
}

}  // namespace secdesc
