#include "evidence/stores/registry/bins.hpp"

namespace secdesc::regf {
namespace {

constexpr std::size_t page_size = 4096;
constexpr std::size_t bin_header_size = 32;
constexpr std::size_t cell_alignment = 8;

std::uint32_t size_of_cell(byte_span bytes, std::size_t offset) noexcept {
    const std::uint32_t stated = u32_at(bytes, offset);
    return std::min(stated, 0U - stated);
}

/// Whether the sizes of its cells add up to the bin's own.
bool has_sound_sizes(byte_span bin) noexcept {
    std::size_t offset = bin_header_size;
    while (offset < bin.size()) {
        const std::uint32_t size = size_of_cell(bin, offset);
        if (size == 0 || size % cell_alignment != 0 || size > bin.size() - offset) return false;
        offset += size;
    }
    return offset == bin.size();
}

}  // namespace

void for_each_key_in_bins(const hive_cells& cells, bin_key_visitor on_key) {
    constexpr std::size_t bin_size_offset = 8;
    constexpr std::size_t size_field = 4;
    for (std::size_t start = 0; start < cells.bins().size();) {
        const byte_span rest = slice(cells.bins(), start);
        const std::uint32_t stated = u32_at(rest, bin_size_offset);
        const bool has_usable_size = stated != 0 && stated % page_size == 0;
        const bool has_header = has_signature(rest, "hbin") && has_usable_size;
        const byte_span bin = slice(rest, 0, has_header ? stated : page_size);
        const bool is_sound = has_header && has_sound_sizes(bin);
        for (std::size_t offset = is_sound ? bin_header_size : 0; offset < bin.size();) {
            if (has_signature(slice(rest, offset + size_field), "nk")) {
                const key_cell key = cells.key_at(static_cast<cell_offset>(start + offset));
                if (key.fault.empty()) on_key(key, is_sound);
            }
            offset += is_sound ? size_of_cell(bin, offset) : cell_alignment;
        }
        start += bin.size();
    }
}

}  // namespace secdesc::regf
