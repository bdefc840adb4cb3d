// Writes an owning descriptor as bytes. One that has not been edited comes out exactly as it went
// in.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/decode/parts.hpp"

#include <secdesc/encode.hpp>

namespace secdesc {
namespace {

namespace wire = detail::header_wire;

/// Which bytes go where. Sizing and writing both follow it, so they cannot disagree.
class plan {
public:
    /// Plans a self-relative descriptor.
    plan(const descriptor& source, layout how) noexcept : source_(source), how_(how) {
        gather();
        const detail::former_layout& former = source.former(detail::trusted);
        if (how == layout::keep && still_fits(former)) {
            offsets_ = former.offsets;
            size_ = former.size;
            is_in_place_ = true;
        } else {
            place_without_gaps(how == layout::keep ? in_order_of(former.offsets) : packed_order,
                               wire::size);
        }
    }

    /// Plans an absolute image.
    plan(const descriptor& source, layout how, pointer_width width) noexcept
        : source_(source), how_(how) {
        gather();
        place_without_gaps(packed_order, wire::absolute_size(static_cast<std::size_t>(width)));
    }

    [[nodiscard]] bool is_sound() const noexcept { return is_sound_; }
    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] std::uint32_t offset(part_index part) const noexcept { return offsets_[part]; }

    /// Writes everything but the header's offsets or pointers.
    void write(std::uint8_t* out) const noexcept {
        wire::revision.set(out, 1);
        wire::resource_manager.set(out, source_.resource_manager());
        wire::control.set(out, source_.control());
        if (is_in_place_) {
            for (const auto& gap : source_.former(detail::trusted).gaps) {
                std::memcpy(out + gap.offset, gap.bytes.data(), gap.bytes.size());
            }
        }
        for (const part_index part : packed_order) {
            if (!parts_[part].empty()) write_part(part, out + offsets_[part]);
        }
    }

private:
    void gather() noexcept {
        const descriptor_view view = source_.view();
        const auto of_acl = [this](acl_view acl) {
            return how_ == layout::keep
                       ? acl.bytes()
                       : acl.bytes().first(acl.bytes().size() - acl.slack().size());
        };
        parts_ = {view.owner().bytes(), view.group().bytes(), of_acl(view.sacl()),
                  of_acl(view.dacl())};
        is_sound_ = view.is_sound();
    }

    /// Whether every part can be written where it lay.
    [[nodiscard]] bool still_fits(const detail::former_layout& former) const noexcept {
        std::size_t differences = 0;
        for (const part_index part : header_order)
            differences |= parts_[part].size() ^ former.sizes[part];
        if (differences != 0 || former.size == 0) return false;
        // The stale offset of an absent ACL must not become live when that ACL is made null.
        if (source_.sacl().state() == part_state::null && former.offsets[sacl_part] != 0)
            return false;
        if (source_.dacl().state() == part_state::null && former.offsets[dacl_part] != 0)
            return false;
        return !former.has_overlap || overlaps_agree(former);
    }

    /// Whether parts that shared bytes still have the same bytes there.
    [[nodiscard]] bool overlaps_agree(const detail::former_layout& former) const noexcept {
        for (const part_index one : header_order) {
            for (const part_index other : header_order) {
                if (former.offsets[one] > former.offsets[other]) continue;
                const byte_span shared = slice(
                    parts_[one], former.offsets[other] - former.offsets[one], parts_[other].size());
                if (!same_bytes(shared, parts_[other].first(shared.size()))) return false;
            }
        }
        return true;
    }

    void place_without_gaps(const std::array<part_index, 4>& order,
                            std::size_t header_size) noexcept {
        size_ = header_size;
        for (const part_index part : order) {
            if (parts_[part].empty()) continue;
            offsets_[part] = static_cast<std::uint32_t>(round_up(size_, 4));
            size_ = offsets_[part] + parts_[part].size();
        }
    }

    void write_part(part_index part, std::uint8_t* at) const noexcept {
        const byte_span bytes = parts_[part];
        std::memcpy(at, bytes.data(), bytes.size());
        if (is_in_place_ || !is_acl(part)) return;
        detail::acl_wire::size.set(at, bytes.size());
        if (bytes.size() % 4 != 0 && offsets_[part] + bytes.size() < size_)
            detail::store<std::uint16_t>(at + bytes.size(), 0);
    }

    const descriptor& source_;
    layout how_;
    std::array<byte_span, 4> parts_;
    std::array<std::uint32_t, 4> offsets_{};
    std::size_t size_ = 0;
    bool is_in_place_ = false;
    bool is_sound_ = false;
};

/// Four words, which may overlap, cover a SID of up to six sub-authorities without a branch on its
/// size.
void write_sid_bytes(std::uint8_t* out, sid_view id) noexcept {
    const std::size_t last = 4 * id.size();
    if (last > 24) {
        std::memcpy(out, id.bytes().data(), id.bytes().size());
        return;
    }
    const std::size_t step = std::min<std::size_t>(last, 8);
    for (const std::size_t at : {std::size_t{0}, step, last - step, last})
        std::memcpy(out + at, id.bytes().data() + at, 8);
}

/// The common case of `plan`: every part has its former size, and there were no gaps or overlaps.
/// Returns false, and writes nothing, in any other.
bool write_in_former_places(const descriptor& source, std::span<std::uint8_t> out) noexcept {
    const detail::former_layout& former = source.former(detail::trusted);
    if (former.size == 0 || former.size > out.size() || former.has_overlap || !former.gaps.empty())
        return false;
    const descriptor_view view = source.view();
    const auto fits = [&](part_index part) {
        const bool is_present = state_of(view, part) == part_state::present;
        if (!is_present) return !is_lost(state_of(view, part)) && former.offsets[part] == 0;
        return part_bytes(view, part).size() == former.sizes[part];
    };
    if (!fits(owner_part) || !fits(group_part) || !fits(sacl_part) || !fits(dacl_part))
        return false;
    const std::array<std::uint32_t, 4> offsets = former.offsets;
    wire::revision.set(out.data(), 1);
    wire::resource_manager.set(out.data(), view.resource_manager());
    wire::control.set(out.data(), view.control());
    for (const part_index part : header_order) wire::offset(part).set(out.data(), offsets[part]);
    if (offsets[owner_part] != 0) write_sid_bytes(&out[offsets[owner_part]], view.owner());
    if (offsets[group_part] != 0) write_sid_bytes(&out[offsets[group_part]], view.group());
    for (const part_index part : {sacl_part, dacl_part}) {
        const byte_span acl = part_bytes(view, part);
        if (!acl.empty()) std::memcpy(&out[offsets[part]], acl.data(), acl.size());
    }
    return true;
}

[[gnu::flatten, gnu::noinline]] result<std::size_t> encode_by_plan(const descriptor& source,
                                                                   std::span<std::uint8_t> out,
                                                                   layout how) noexcept {
    const plan planned(source, how);
    if (!planned.is_sound()) return damage_error(source.view());
    if (out.size() < planned.size())
        return error{errc::buffer_too_small, {}, "the buffer is too small for the descriptor"};
    planned.write(out.data());
    for (const part_index part : header_order)
        wire::offset(part).set(out.data(), planned.offset(part));
    return planned.size();
}

}  // namespace

result<std::size_t> encoded_size(const descriptor& source, layout how) noexcept {
    const plan planned(source, how);
    if (!planned.is_sound()) return damage_error(source.view());
    return planned.size();
}

[[gnu::flatten]] result<std::size_t> encode(const descriptor& source, std::span<std::uint8_t> out,
                                            layout how) noexcept {
    if (how == layout::keep && write_in_former_places(source, out))
        return std::size_t{source.former(detail::trusted).size};
    return encode_by_plan(source, out, how);
}

result<byte_vector> encode(const descriptor& source, layout how) {
    byte_vector bytes(plan(source, how).size());
    if (const auto written = encode(source, bytes, how); !written) return written.error();
    return bytes;
}

result<byte_vector> encode_absolute(const descriptor& source, pointer_width width,
                                    std::uint64_t base, layout how) {
    const plan planned(source, how, width);
    if (!planned.is_sound()) return damage_error(source.view());
    const std::uint64_t last_address = width == pointer_width::bits32 ? UINT32_MAX : UINT64_MAX;
    if (base > last_address || planned.size() - 1 > last_address - base) {
        return error{
            errc::too_large, {}, "at that base the image would pass the end of the address space"};
    }
    byte_vector image(planned.size());
    planned.write(image.data());
    wire::control.set(image.data(), source.control() & ~unsigned{control_flags::self_relative});
    for (const part_index part : header_order) {
        const std::uint64_t pointer = planned.offset(part) == 0 ? 0 : base + planned.offset(part);
        std::uint8_t* const at = &image[wire::pointer_at(part, static_cast<std::size_t>(width))];
        if (width == pointer_width::bits32) detail::store(at, static_cast<std::uint32_t>(pointer));
        if (width == pointer_width::bits64) detail::store(at, pointer);
    }
    return image;
}

}  // namespace secdesc
