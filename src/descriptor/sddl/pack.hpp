// The last step of compiling SDDL: from the order of the text to Windows' layout.
#pragma once

#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/decode/parts.hpp"

namespace secdesc {

struct written_part {
    std::size_t start = 0;
    std::size_t size = 0;
    bool is_seen = false;
};

struct written_descriptor {
    std::array<written_part, 4> parts{};
    unsigned control = control_flags::self_relative;
};

/// Puts the parts, which lie in the order of the text, into Windows' order, and fills in the
/// header.
inline void pack_parts(byte_writer& out, written_descriptor& written) {
    namespace header = detail::header_wire;
    auto& parts = written.parts;
    const written_part& sacl = parts[sacl_part];
    const written_part& dacl = parts[dacl_part];
    const std::size_t spare = out.size();
    out.room(std::max(
        sacl.size, sid_bytes_room));  // SIDs are copied at their greatest size, which is quicker.
    std::uint8_t* const bytes = out.at(0);
    std::array<std::array<std::uint8_t, sid_bytes_room>, 2> sids;  // Set before use.
    for (const part_index part : {owner_part, group_part}) {
        std::memcpy(sids[part].data(), bytes + parts[part].start, sid_bytes_room);
    }
    if (sacl.size != 0) std::memcpy(bytes + spare, bytes + sacl.start, sacl.size);
    std::memmove(bytes + header::size + sacl.size, bytes + dacl.start, dacl.size);
    if (sacl.size != 0) std::memcpy(bytes + header::size, bytes + spare, sacl.size);
    std::size_t next = header::size;
    for (const part_index part : packed_order) {
        if (parts[part].size == 0) continue;
        if (!is_acl(part)) std::memcpy(bytes + next, sids[part].data(), sid_bytes_room);
        header::offset(part).set(bytes, next);
        parts[part].start = next;
        next += parts[part].size;
    }
    header::revision.set(bytes, 1);
    header::control.set(bytes, written.control);
}

/// Fills in what decode() would find in packed bytes. The parser wrote them, so they need no
/// validation.
inline void describe_packed(byte_span bytes, const written_descriptor& written,
                            detail::descriptor_parts& view) noexcept {
    const auto sid_of = [bytes](const written_part& part) -> detail::sid_part {
        if (!part.is_seen) return {.state = part_state::absent};
        return {{detail::trusted, &bytes[part.start]}, part_state::present};
    };
    const auto acl_of = [bytes](const written_part& part) -> detail::acl_parts {
        if (part.size == 0) return {.state = part.is_seen ? part_state::null : part_state::absent};
        const auto size = static_cast<std::uint16_t>(part.size);
        const std::uint16_t count = detail::acl_wire::count(&bytes[part.start]);
        return {&bytes[part.start], size, size, count, count, count, part_state::present};
    };
    view.owner = sid_of(written.parts[owner_part]);
    view.group = sid_of(written.parts[group_part]);
    view.sacl = acl_of(written.parts[sacl_part]);
    view.dacl = acl_of(written.parts[dacl_part]);
    view.bytes = bytes;
    view.control = static_cast<std::uint16_t>(written.control);
    view.has_header = true;
}

}  // namespace secdesc
