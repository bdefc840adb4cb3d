// Copies a view into an owning descriptor, and notes where its parts and gaps lay, so that it can
// be encoded byte for byte.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/decode/parts.hpp"

#include <secdesc/descriptor.hpp>

namespace secdesc {
namespace {

detail::former_layout layout_of(const descriptor_view& view) {
    const byte_span block = view.bytes();
    if (!view.is_sound() || block.empty() || block.size() > UINT32_MAX) return {};
    detail::former_layout former{.size = static_cast<std::uint32_t>(block.size())};
    for (const part_index part : header_order) {
        former.offsets[part] = detail::header_wire::offset(part)(block.data());
        former.sizes[part] = static_cast<std::uint16_t>(part_bytes(view, part).size());
    }
    std::uint32_t covered = detail::header_wire::size;
    const auto note_gap_until = [&](std::uint32_t end) {
        const byte_span gap = slice(block, covered, end - std::min(end, covered));
        if (!gap.empty()) former.gaps.push_back({covered, {gap.begin(), gap.end()}});
    };
    for (const part_index part : in_order_of(former.offsets)) {
        if (former.sizes[part] == 0) continue;
        note_gap_until(former.offsets[part]);
        former.has_overlap = former.has_overlap || former.offsets[part] < covered;
        covered = std::max(covered, former.offsets[part] + former.sizes[part]);
    }
    note_gap_until(former.size);
    return former;
}

}  // namespace

descriptor::descriptor(const descriptor_view& other)
    : control_(other.control()),
      resource_manager_(other.resource_manager()),
      owner_{other.owner(), other.owner_state()},
      group_{other.group(), other.group_state()},
      sacl_(other.sacl()),
      dacl_(other.dacl()),
      former_(layout_of(other)) {}

}  // namespace secdesc
