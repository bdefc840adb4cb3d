#include "decode/validate.hpp"

#include <secdesc/decode.hpp>

namespace secdesc {
namespace {

namespace wire = detail::header_wire;

byte_span part_at(byte_span bytes, std::uint64_t offset) noexcept {
    return offset < wire::size ? byte_span{} : slice(bytes, offset);
}

/// An ACL without its present bit has no effect, but if it is whole its bytes still belong to the descriptor.
[[gnu::noinline]] std::size_t end_of_unmarked_acl(byte_span bytes, std::size_t offset) noexcept {
    detail::acl_parts acl;
    check_acl(part_at(bytes, offset), acl, [](const fault&) {});
    return acl.state == part_state::present ? offset + acl.size : 0;
}

inline std::size_t extent_of(byte_span bytes, const detail::descriptor_parts& parts) noexcept {
    const auto end_of_sid = [bytes](part_index part, const detail::sid_part& held) -> std::size_t {
        return wire::offset(part)(bytes.data()) + detail::sid_wire::header_size + 4 * held.sid.size();
    };
    const auto end_of_acl = [bytes](part_index part, const detail::acl_parts& held) -> std::size_t {
        const std::size_t offset = wire::offset(part)(bytes.data());
        return held.size == 0 && offset != 0 ? end_of_unmarked_acl(bytes, offset) : offset + held.size;
    };
    return std::max({wire::size, end_of_sid(owner_part, parts.owner), end_of_sid(group_part, parts.group),
                     end_of_acl(sacl_part, parts.sacl), end_of_acl(dacl_part, parts.dacl)});
}

inline bool has_sound_header(byte_span bytes) noexcept {
    return bytes.size() >= wire::size && wire::revision(bytes.data()) == 1 &&
           (wire::control(bytes.data()) & control_flags::self_relative) != 0;
}

fault unsound_header_fault(byte_span bytes) noexcept {
    if (const fault found = header_fault(bytes, wire::size)) return found;
    return {errc::not_self_relative, "it is not self-relative: it holds pointers, not offsets", wire::control.offset};
}

/// Fills a fresh view, and tells `report` the field and offset of each fault. Returns whether there was none.
template <class Report>
inline bool read_self_relative(byte_span bytes, descriptor_view& view, Report report) {
    detail::descriptor_parts& parts = view.parts(detail::trusted);
    parts.bytes = bytes;
    if (!has_sound_header(bytes)) [[unlikely]] {
        const fault found = unsound_header_fault(bytes);
        report(found, "header", found.offset);
        return false;
    }
    bool is_sound = true;
    check_parts(
        bytes.data(), parts, [bytes](part_index part) { return wire::offset(part)(bytes.data()); },
        [bytes](part_index, std::uint64_t offset) { return part_at(bytes, offset); },
        [&](part_index part, std::uint64_t offset, const fault& found) {
            is_sound = false;
            const bool blames_link = found.code == errc::bad_offset;
            report(found, part_names[part],
                   blames_link ? wire::offset(part).offset : static_cast<std::size_t>(offset) + found.offset);
        });
    if (is_sound) parts.bytes = bytes.first(extent_of(bytes, parts));
    return is_sound;
}

[[gnu::noinline]] void set_first_error(result<descriptor_view>& decoded, byte_span bytes) noexcept {
    error first;
    descriptor_view view;
    read_self_relative(bytes, view, [&first](const fault& found, std::string_view field, std::size_t offset) {
        if (first.cause.empty()) first = to_error(found, field, offset);
    });
    decoded = std::move(first);
}

}  // namespace

result<descriptor_view> decode(borrowed_bytes bytes) noexcept {
    result<descriptor_view> decoded(std::in_place, detail::trusted);
    // Reading bad bytes twice keeps all word of errors out of the path that good ones take.
    if (!read_self_relative(bytes, *decoded, [](const fault&, std::string_view, std::size_t) {})) [[unlikely]] {
        set_first_error(decoded, bytes);
    }
    return decoded;
}

salvaged salvage(borrowed_bytes bytes) {
    salvaged found;
    read_self_relative(bytes, found.view, [&found](const fault& each, std::string_view field, std::size_t offset) {
        found.problems.push_back(to_error(each, field, offset));
    });
    return found;
}

std::uint64_t claimed_extent(byte_span bytes) noexcept {
    std::uint64_t extent = wire::size;
    if (bytes.size() < wire::size) return extent;
    for (const part_index part : header_order) {
        const std::uint64_t offset = wire::offset(part)(bytes.data());
        if (offset == 0) continue;
        const byte_span head = slice(bytes, offset, part_head_size);
        extent = std::max(extent,
                          offset + (head.size() < part_head_size ? part_head_size : claimed_size(part, head.data())));
    }
    return extent;
}

}  // namespace secdesc
