// Finds descriptors in raw bytes. Crafted headers must not make it slow, so a candidate is judged
// by its fixed fields first, and no long run of ACEs is walked in vain more than once or twice.
#include "descriptor/decode/validate.hpp"
#include "evidence/readers/carve_chains.hpp"
#include "evidence/readers/carve_scan.hpp"

#include <secdesc/carve.hpp>

namespace secdesc {
namespace {

namespace wire = detail::header_wire;

/// Real writers leave no gaps, so a little is generous.
constexpr std::size_t widest_gap = 16;
constexpr std::size_t longest_descriptor =
    wire::size + 2 * (sizeof(sid) + detail::acl_wire::max_size) + 4 * widest_gap;

std::array<std::uint32_t, 4> offsets_in(const std::uint8_t* header) noexcept {
    return {wire::offset(owner_part)(header), wire::offset(group_part)(header),
            wire::offset(sacl_part)(header), wire::offset(dacl_part)(header)};
}

bool has_plausible_offsets(const std::uint8_t* header) noexcept {
    std::size_t first = SIZE_MAX;
    for (const std::size_t offset : offsets_in(header)) {
        if (offset % 4 != 0 || offset >= longest_descriptor) return false;
        if (offset != 0) first = std::min(first, offset);
    }
    return first >= wire::size && first <= wire::size + widest_gap;
}

/// Empty for a part that is absent.
using part_spans = std::array<byte_span, 4>;

/// Whether a part is sound, apart from its ACEs.
bool has_sound_head(part_index part, byte_span bytes, unsigned control) noexcept {
    if (!is_acl(part)) return sid_fault(bytes).empty();
    const unsigned present =
        part == sacl_part ? control_flags::sacl_present : control_flags::dacl_present;
    return (control & present) != 0 && bytes.size() % 2 == 0 && !acl_header_fault(bytes);
}

/// Valid is not enough: a header in freed space may point at parts that were written later, for
/// something else. `bytes` must reach as far as the header claims.
bool is_laid_out_as_written(byte_span bytes, part_spans& parts) noexcept {
    const auto offsets = offsets_in(bytes.data());
    std::size_t covered = wire::size;
    for (const part_index part : in_order_of(offsets)) {
        if (offsets[part] == 0) continue;
        parts[part] = bytes.subspan(offsets[part], claimed_size(part, &bytes[offsets[part]]));
        if (offsets[part] > covered + widest_gap) return false;
        if (!has_sound_head(part, parts[part], wire::control(bytes.data()))) return false;
        covered = std::max(covered, offsets[part] + parts[part].size());
    }
    return true;
}

/// Without an ACL so few bytes are constrained that tables in programs pass, so its SIDs must look
/// like real ones.
bool has_acl_or_likely_sids(const part_spans& parts) noexcept {
    const auto is_likely = [](byte_span bytes) {
        const sid_view id = exact_sid(bytes);
        return id.empty() || (id.size() > 0 && id.authority() <= UINT8_MAX);
    };
    const bool has_acl = !parts[dacl_part].empty() || !parts[sacl_part].empty();
    return has_acl || (is_likely(parts[owner_part]) && is_likely(parts[group_part]));
}

/// Whether walking its ACEs costs more than judging its header.
bool is_long(byte_span acl) noexcept {
    return !acl.empty() && detail::acl_wire::count(acl.data()) > 6;
}

}  // namespace

carver::carver(std::string file) { found_.origin.file = std::move(file); }

/// Returns the first place that it could not decide. `offset_` is that of `bytes`.
std::size_t carver::scan(byte_span bytes, bool is_final, record_sink on_record) {
    const instruction_set instructions = best_instruction_set();
    const std::size_t end = bytes.size() - std::min(bytes.size(), wire::size - 1);
    ace_chains chains;
    awaited_ = 0;
    std::size_t at = 0;
    for (; at < end && (at = find_header(bytes, at, end, instructions)) < end; ++at) {
        const byte_span rest = bytes.subspan(at);
        const std::uint64_t claimed =
            has_plausible_offsets(rest.data()) ? claimed_extent(rest) : UINT64_MAX;
        if (claimed > longest_descriptor || (claimed > rest.size() && is_final)) continue;
        const auto extent = static_cast<std::size_t>(claimed);
        if (extent > rest.size()) {
            awaited_ = extent;
            break;
        }
        part_spans parts{};
        if (!is_laid_out_as_written(rest, parts) || !has_acl_or_likely_sids(parts)) continue;

        const bool has_long_acl = is_long(parts[sacl_part]) || is_long(parts[dacl_part]);
        const bool uses_chains = has_long_acl && offset_ + at < suspect_until_;
        if (uses_chains && !chains.covers(rest.first(extent))) {
            // Only a whole window serves enough headers to repay the work.
            if (rest.size() < ace_chains::largest_window && !is_final) {
                awaited_ = ace_chains::largest_window;
                break;
            }
            chains.reset(rest);
        }
        const auto is_sound = [&](byte_span acl) {
            if (acl.empty()) return true;
            return uses_chains && is_long(acl) ? chains.holds_its_aces(acl) : holds_its_aces(acl);
        };
        if (!is_sound(parts[dacl_part]) || !is_sound(parts[sacl_part])) {
            if (has_long_acl) suspect_until_ = std::max(suspect_until_, offset_ + at + extent);
            continue;
        }
        found_.view = decode(rest).value_or({});
        found_.origin.offset = offset_ + at;
        on_record(found_);
        at += extent - 1;
    }
    return at;
}

void carver::feed(byte_span piece, record_sink on_record) {
    constexpr std::size_t least_top_up = 4096;
    constexpr std::size_t most_decided = 32768;
    // What was held back is topped up until it is decided. The rest of the piece is then searched
    // where it lies.
    while (!held_.empty() && !piece.empty()) {
        const std::size_t undecided = held_.size() - held_start_;
        const byte_span more =
            slice(piece, 0, std::max(awaited_, undecided) - undecided + least_top_up);
        held_.insert(held_.end(), more.begin(), more.end());
        const byte_span bytes = slice(held_, held_start_);
        const std::size_t decided = bytes.size() < awaited_ ? 0 : scan(bytes, false, on_record);
        offset_ += decided;
        held_start_ += decided;
        if (decided >= undecided) {
            piece = piece.subspan(decided - undecided);
            held_.clear();
            held_start_ = 0;
        } else {
            piece = piece.subspan(more.size());
        }
        if (held_start_ > most_decided) {
            held_.erase(held_.begin(), held_.begin() + static_cast<std::ptrdiff_t>(held_start_));
            held_start_ = 0;
        }
    }
    if (!held_.empty()) return;
    const std::size_t decided = scan(piece, false, on_record);
    offset_ += decided;
    held_.assign(piece.begin() + static_cast<std::ptrdiff_t>(decided), piece.end());
}

void carver::finish(record_sink on_record) {
    scan(slice(held_, held_start_), true, on_record);
    offset_ += held_.size() - std::exchange(held_start_, 0);
    held_.clear();
}

}  // namespace secdesc
