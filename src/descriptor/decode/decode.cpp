// Decodes self-relative descriptors. A quick reader takes the common ones and reports nothing.
// Whatever it declines goes through the rules of validate.hpp, which accept all that it does.
#include "descriptor/decode/validate.hpp"

#include <secdesc/decode.hpp>

namespace secdesc {
namespace {

namespace wire = detail::header_wire;

byte_span part_at(byte_span bytes, std::uint64_t offset) noexcept {
    return offset < wire::size ? byte_span{} : slice(bytes, offset);
}

/// An ACL without its present bit has no effect, but if it is whole its bytes still belong to the
/// descriptor.
[[gnu::noinline]] std::size_t end_of_unmarked_acl(byte_span bytes, std::size_t offset) noexcept {
    detail::acl_parts acl;
    check_acl(part_at(bytes, offset), acl, [](const fault&) {});
    return acl.state == part_state::present ? offset + acl.size : 0;
}

inline std::size_t extent_of(byte_span bytes, const detail::descriptor_parts& parts) noexcept {
    const auto end_of_sid = [bytes](part_index part, const detail::sid_part& held) -> std::size_t {
        return wire::offset(part)(bytes.data()) + detail::sid_wire::header_size +
               4 * held.sid.size();
    };
    const auto end_of_acl = [bytes](part_index part, const detail::acl_parts& held) -> std::size_t {
        const std::size_t offset = wire::offset(part)(bytes.data());
        return held.size == 0 && offset != 0 ? end_of_unmarked_acl(bytes, offset)
                                             : offset + held.size;
    };
    return std::max({wire::size, end_of_sid(owner_part, parts.owner),
                     end_of_sid(group_part, parts.group), end_of_acl(sacl_part, parts.sacl),
                     end_of_acl(dacl_part, parts.dacl)});
}

inline bool has_sound_header(byte_span bytes) noexcept {
    return bytes.size() >= wire::size && wire::revision(bytes.data()) == 1 &&
           (wire::control(bytes.data()) & control_flags::self_relative) != 0;
}

fault unsound_header_fault(byte_span bytes) noexcept {
    if (const fault found = header_fault(bytes, wire::size)) return found;
    return {errc::not_self_relative, "it is not self-relative: it holds pointers, not offsets",
            wire::control.offset};
}

/// Fills a fresh view, and tells `report` the field and offset of each fault. Returns whether there
/// was none.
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
                   blames_link ? wire::offset(part).offset
                               : static_cast<std::size_t>(offset) + found.offset);
        });
    if (is_sound) parts.bytes = bytes.first(extent_of(bytes, parts));
    return is_sound;
}

/// The quick reader. Each function returns false for anything that needs the full rules.
class quick_decoder {
public:
    /// The header must be sound.
    explicit quick_decoder(byte_span bytes) noexcept : bytes_(bytes) {}

    bool read(detail::descriptor_parts& parts) noexcept {
        const std::uint16_t control = wire::control(bytes_.data());
        parts.control = control;
        parts.resource_manager = wire::resource_manager(bytes_.data());
        parts.has_header = true;
        const bool is_read =
            read_sid(owner_part, parts.owner) && read_sid(group_part, parts.group) &&
            read_acl(sacl_part, (control & control_flags::sacl_present) != 0, parts.sacl) &&
            read_acl(dacl_part, (control & control_flags::dacl_present) != 0, parts.dacl);
        parts.bytes = {bytes_.data(), extent_};
        return is_read;
    }

private:
    [[nodiscard]] bool has_head_at(std::size_t offset) const noexcept {
        return offset >= wire::size && offset <= bytes_.size() - part_head_size;
    }

    bool extend_to(std::size_t end) noexcept {
        extent_ = std::max(extent_, end);
        return end <= bytes_.size();
    }

    bool read_sid(part_index part, detail::sid_part& out) noexcept {
        const std::size_t offset = wire::offset(part)(bytes_.data());
        if (!has_head_at(offset)) {
            out.state = part_state::absent;
            return offset == 0;
        }
        const std::uint8_t* const id = &bytes_[offset];

        // The revision is 1, and the count is below 16.
        const bool has_sound_head = (detail::load<std::uint16_t>(id) & 0xF0FFU) == 1;
        const std::size_t end = offset + detail::sid_wire::size(id);
        out = {{detail::trusted, id}, part_state::present};
        return has_sound_head && extend_to(end);
    }

    bool read_acl(part_index part, bool is_marked, detail::acl_parts& out) noexcept {
        namespace acl_wire = detail::acl_wire;
        const std::size_t offset = wire::offset(part)(bytes_.data());
        if (offset == 0) {
            out.state = is_marked ? part_state::null : part_state::absent;
            return true;
        }
        if (!is_marked || !has_head_at(offset)) return false;
        const std::uint8_t* const acl = &bytes_[offset];
        const std::uint16_t size = acl_wire::size(acl);
        const std::uint16_t count = acl_wire::count(acl);
        if (acl_header_fault({acl, part_head_size}) || size % 2 != 0 || !extend_to(offset + size))
            return false;
        const acl_progress done = pass_usual_aces(acl, size);
        out = {acl,
               size,
               static_cast<std::uint16_t>(done.used),
               count,
               count,
               count,
               part_state::present};
        return done.steps == count;
    }

    byte_span bytes_;
    std::size_t extent_ = wire::size;
};

[[gnu::noinline]] void decode_by_all_rules(result<descriptor_view>& decoded,
                                           byte_span bytes) noexcept {
    error first;
    *decoded = {};
    const bool is_sound = read_self_relative(
        bytes, *decoded, [&first](const fault& found, std::string_view field, std::size_t offset) {
            if (first.cause.empty()) first = to_error(found, field, offset);
        });
    if (!is_sound) decoded = std::move(first);
}

}  // namespace

[[gnu::flatten]] result<descriptor_view> decode(borrowed_bytes bytes) noexcept {
    result<descriptor_view> decoded(std::in_place, detail::trusted);
    if (!has_sound_header(bytes) || !quick_decoder(bytes).read(decoded->parts(detail::trusted)))
        [[unlikely]] {
        decode_by_all_rules(decoded, bytes);
    }
    return decoded;
}

salvaged salvage(borrowed_bytes bytes) {
    salvaged found;
    read_self_relative(bytes, found.view,
                       [&found](const fault& each, std::string_view field, std::size_t offset) {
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
        const std::size_t size =
            head.size() < part_head_size ? part_head_size : claimed_size(part, head.data());
        extent = std::max(extent, offset + size);
    }
    return extent;
}

}  // namespace secdesc
