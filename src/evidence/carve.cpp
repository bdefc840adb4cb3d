#include "core/byte_io.hpp"
#include "decode/parts.hpp"
#include "evidence/carve_scan.hpp"

#include <secdesc/carve.hpp>

namespace secdesc {
namespace {

namespace wire = detail::header_wire;

/// Real writers leave no gaps, so a little is generous.
constexpr std::size_t widest_gap = 16;
constexpr std::size_t longest_descriptor = wire::size + 2 * (sizeof(sid) + detail::acl_wire::max_size) + 4 * widest_gap;

std::array<std::uint32_t, 4> offsets_in(const std::uint8_t* header) noexcept {
    return {wire::offset(owner_part)(header), wire::offset(group_part)(header), wire::offset(sacl_part)(header),
            wire::offset(dacl_part)(header)};
}

bool has_plausible_offsets(const std::uint8_t* header) noexcept {
    std::size_t first = SIZE_MAX;
    for (const std::size_t offset : offsets_in(header)) {
        if (offset % 4 != 0 || offset >= longest_descriptor) return false;
        if (offset != 0) first = std::min(first, offset);
    }
    return first >= wire::size && first <= wire::size + widest_gap;
}

/// Valid is not enough: a header in freed space may point at parts that were written later, for something else.
bool is_laid_out_as_written(const descriptor_view& view) noexcept {
    const auto offsets = offsets_in(view.bytes().data());
    std::size_t covered = wire::size;
    for (const part_index part : in_order_of(offsets)) {
        if (offsets[part] == 0) continue;
        const std::size_t size = part_bytes(view, part).size();
        if (size == 0 || offsets[part] > covered + widest_gap) return false;
        covered = std::max(covered, offsets[part] + size);
    }
    return true;
}

/// Without an ACL so few bytes are constrained that tables in programs pass, so its SIDs must look like real ones.
bool has_enough_substance(const descriptor_view& view) noexcept {
    const auto is_likely = [](sid_view id) { return id.empty() || (id.size() > 0 && id.authority() <= UINT8_MAX); };
    return view.dacl().state() == part_state::present || view.sacl().state() == part_state::present ||
           (is_likely(view.owner()) && is_likely(view.group()));
}

}  // namespace

carver::carver(std::string file) { found_.origin.file = std::move(file); }

/// Returns the first place that it could not decide. `offset_` is that of `bytes`.
std::size_t carver::scan(byte_span bytes, bool is_final, record_sink on_record) {
    const instruction_set instructions = best_instruction_set();
    const std::size_t end = bytes.size() - std::min(bytes.size(), wire::size - 1);
    awaited_ = 0;
    std::size_t at = 0;
    while (at < end && (at = find_header(bytes, at, end, instructions)) < end) {
        const byte_span rest = bytes.subspan(at);
        const std::uint64_t extent = has_plausible_offsets(rest.data()) ? claimed_extent(rest) : UINT64_MAX;
        if (extent > rest.size() && extent <= longest_descriptor && !is_final) {
            awaited_ = static_cast<std::size_t>(extent);
            return at;
        }
        const auto view =
            extent <= std::min(rest.size(), longest_descriptor) ? decode(rest).value_or({}) : descriptor_view{};
        if (!view.is_sound() || !is_laid_out_as_written(view) || !has_enough_substance(view)) {
            ++at;
            continue;
        }
        found_.view = view;
        found_.origin.offset = offset_ + at;
        on_record(found_);
        at += view.bytes().size();
    }
    return at;
}

void carver::feed(byte_span piece, record_sink on_record) {
    // What was held back is topped up until it is decided. The rest of the piece is then searched where it lies.
    while (!held_.empty() && !piece.empty()) {
        const std::size_t old_size = held_.size();
        const byte_span more = slice(piece, 0, std::max(awaited_, old_size + wire::size) - old_size + old_size / 2);
        held_.insert(held_.end(), more.begin(), more.end());
        const std::size_t decided = held_.size() < awaited_ ? 0 : scan(held_, false, on_record);
        offset_ += decided;
        if (decided >= old_size) {
            piece = piece.subspan(decided - old_size);
            held_.clear();
        } else {
            piece = piece.subspan(more.size());
            held_.erase(held_.begin(), held_.begin() + static_cast<std::ptrdiff_t>(decided));
        }
    }
    if (!held_.empty()) return;
    const std::size_t decided = scan(piece, false, on_record);
    offset_ += decided;
    held_.assign(piece.begin() + static_cast<std::ptrdiff_t>(decided), piece.end());
}

void carver::finish(record_sink on_record) {
    scan(held_, true, on_record);
    offset_ += held_.size();
    held_.clear();
}

void duplicate_folder::add(const record& found) {
    const std::string_view bytes = as_text(found.view.bytes());
    auto known = seen_.find(bytes);
    if (known == seen_.end()) known = seen_.emplace(bytes, first_seen{seen_.size(), 0, owned_record(found)}).first;
    ++known->second.count;
}

void duplicate_folder::finish(record_sink on_record) const {
    std::vector<const decltype(seen_)::value_type*> in_order(seen_.size());
    for (const auto& each : seen_) in_order[each.second.order] = &each;
    for (const auto* const each : in_order) {
        record folded = *each->second.first;
        folded.occurrences = each->second.count;
        on_record(folded);
    }
}

}  // namespace secdesc
