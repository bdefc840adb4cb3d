// The last step of compiling SDDL: from the order of the text to Windows' layout.
#pragma once

#include "core/byte_io.hpp"
#include "core/sid_text.hpp"
#include "decode/parts.hpp"

namespace secdesc {

struct written_part {
    std::size_t start = 0;
    std::size_t size = 0;
    bool is_seen = false;
};

/// Puts the parts, which lie in the order of the text, into Windows' order, and fills in the header.
inline void pack_parts(byte_writer& out, const std::array<written_part, 4>& parts, unsigned control) {
    namespace header = detail::header_wire;
    const written_part& sacl = parts[sacl_part];
    const written_part& dacl = parts[dacl_part];
    const std::size_t spare = out.size();
    out.room(std::max(sacl.size, sid_bytes_room));  // SIDs are copied at their greatest size, which is quicker.
    std::array<std::array<std::uint8_t, sid_bytes_room>, 2> sids;  // Set before use.
    for (const part_index part : {owner_part, group_part}) {
        std::memcpy(sids[part].data(), out.at(parts[part].start), sid_bytes_room);
    }
    std::memcpy(out.at(spare), out.at(sacl.start), sacl.size);
    std::memmove(out.at(header::size + sacl.size), out.at(dacl.start), dacl.size);
    std::memcpy(out.at(header::size), out.at(spare), sacl.size);
    std::size_t next = header::size;
    for (const part_index part : packed_order) {
        if (parts[part].size == 0) continue;
        if (!is_acl(part)) std::memcpy(out.at(next), sids[part].data(), sid_bytes_room);
        header::offset(part).set(out.at(0), next);
        next += parts[part].size;
    }
    header::revision.set(out.at(0), 1);
    header::control.set(out.at(0), control);
}

}  // namespace secdesc
