#include "evidence/stores/ntfs/sds.hpp"

#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/digits.hpp"
#include "evidence/text/signature.hpp"

#include <bit>

namespace secdesc {
namespace {

constexpr std::size_t block_size = std::size_t{256} << 10U;
constexpr std::size_t alignment = 16;

/// Damaged entries may overlap, and each must be hashed. Those of one block may claim this much.
constexpr std::size_t max_damaged_size = 32 * block_size;

namespace entry_wire {
constexpr detail::field<std::uint32_t> hash{0};
constexpr detail::field<std::uint32_t> security_id{4};
constexpr detail::field<std::uint64_t> own_offset{8};
constexpr detail::field<std::uint32_t> size{16};
constexpr std::size_t header_size = 20;
}  // namespace entry_wire

std::uint32_t hash_of(byte_span descriptor) noexcept {
    std::uint32_t hash = 0;
    for (std::size_t at = 0; at + 4 <= descriptor.size(); at += 4)
        hash = std::rotl(hash, 3) + detail::load<std::uint32_t>(&descriptor[at]);
    return hash;
}

}  // namespace

/// One copy of an entry. It has no bytes unless its stored offset is its position, which is not so
/// for the remnants of other files in the last block.
struct sds_reader::entry {
    byte_span bytes{};
    bool is_intact = false;

    entry(byte_span block, std::size_t position, std::uint64_t base) noexcept {
        constexpr std::size_t smallest_size = entry_wire::header_size + detail::header_wire::size;
        const byte_span rest = slice(block, position);
        if (rest.size() < entry_wire::header_size) return;
        if (entry_wire::own_offset(rest.data()) != base + position) return;
        const std::size_t size = entry_wire::size(rest.data());
        if (size < smallest_size || size > block_size - position) return;
        bytes = slice(rest, 0, size);
        is_intact = bytes.size() == size && matches_hash() && decode(descriptor());
    }

    [[nodiscard]] byte_span descriptor() const noexcept {
        return slice(bytes, entry_wire::header_size);
    }

    [[nodiscard]] bool matches_hash() const noexcept {
        return entry_wire::hash(bytes.data()) == hash_of(descriptor());
    }

    /// Of a first copy: whether the copy in the mirror is the better one.
    [[nodiscard]] bool is_worse_than(const entry& mirror) const noexcept {
        return !is_intact && (mirror.is_intact || bytes.empty());
    }
};

bool sds_reader::recognises(byte_span start) noexcept {
    constexpr std::size_t searched_size = 8192;
    const byte_span mirror = slice(start, block_size);
    for (std::size_t position = 0; position < searched_size; position += alignment) {
        if (entry(start, position, 0).is_intact || entry(mirror, position, 0).is_intact)
            return true;
    }
    return false;
}

void sds_reader::feed(byte_span piece) {
    while (!piece.empty()) {
        const byte_span taken = slice(piece, 0, 2 * block_size - pair_.size());
        pair_.insert(pair_.end(), taken.begin(), taken.end());
        piece = piece.subspan(taken.size());
        if (pair_.size() == 2 * block_size) finish();
    }
}

void sds_reader::finish() {
    read_pair();
    base_ += pair_.size();
    pair_.clear();
}

void sds_reader::read_pair() {
    const byte_span block = slice(pair_, 0, block_size);
    const byte_span mirror = slice(pair_, block_size);
    std::size_t covered = 0;  // Where the last entry ends.
    std::size_t damaged_size = 0;
    for (std::size_t position = 0; position < block.size(); position += alignment) {
        const entry first(block, position, base_);
        const entry second(mirror, position, base_);
        if (first.bytes.empty() && second.bytes.empty()) continue;
        const entry& chosen = first.is_worse_than(second) ? second : first;

        // A damaged copy beside an intact one of its size overlaps nothing.
        const std::size_t longer_size = std::max(first.bytes.size(), second.bytes.size());
        damaged_size += longer_size - (chosen.is_intact ? chosen.bytes.size() : 0);
        if (damaged_size > max_damaged_size) return report_overlap(position);

        if (position < covered && !chosen.is_intact) continue;
        report_gap(covered, position);
        send_entry(position, first, second);
        covered = round_up(position + chosen.bytes.size(), alignment);
        // The size of a damaged entry cannot be trusted, so the search goes on inside it.
        if (chosen.is_intact) position = covered - alignment;
    }
}

void sds_reader::send_entry(std::size_t position, const entry& first, const entry& second) {
    const bool uses_mirror = first.is_worse_than(second);
    const entry& chosen = uses_mirror ? second : first;
    const std::uint64_t first_offset = base_ + position;
    const std::uint64_t mirror_offset = first_offset + block_size;

    record& found = out_.begin(0, {.kind = object_kind::file});
    found.origin.offset = (uses_mirror ? mirror_offset : first_offset) + entry_wire::header_size;
    found.origin.security_id = entry_wire::security_id(chosen.bytes.data());
    out_.set_bytes(chosen.descriptor());
    const byte_span mirrored = slice(pair_, block_size + position, first.bytes.size());
    if (!chosen.is_intact) {
        if (found.problems.empty()) {
            out_.set_failure({errc::bad_checksum, "$SDS entry",
                              "no copy of it matches its hash, so it may have been altered"});
        }
    } else if (uses_mirror) {
        found.warnings.push_back(concat("the first copy, at offset ", hex_number(first_offset),
                                        ", is damaged and differs from this, its mirror"));
    } else if (!same_bytes(mirrored, first.bytes.first(mirrored.size()))) {
        const std::string_view state = second.is_intact
                                           ? "is sound too but differs: one copy was altered"
                                           : "is damaged and differs";
        found.warnings.push_back(
            concat("its mirror, at offset ", hex_number(mirror_offset), ", ", state));
    }
    out_.send();
}

void sds_reader::report_overlap(std::size_t position) {
    out_.begin(0, {.kind = object_kind::file}).origin.offset = base_ + position;
    out_.set_failure({errc::damaged, "$SDS block",
                      "too many damaged entries overlap in it, so the rest of it is not read"});
    out_.send();
}

/// Between two entries, anything but zeros is an entry that has lost its header in both copies.
void sds_reader::report_gap(std::size_t start, std::size_t end) {
    const byte_span gap = slice(pair_, start, end - std::min(start, end));
    if (all_zero(gap)) return;
    const byte_span rest = slice(gap, entry_wire::header_size);
    out_.begin(0, {.kind = object_kind::file}).origin.offset =
        base_ + start + entry_wire::header_size;
    if (starts_descriptor(rest, setting::among_words)) out_.set_bytes(rest);
    out_.set_failure({errc::bad_checksum, "$SDS entry",
                      "its header is damaged in both copies, so its id and hash are lost"});
    out_.send();
}

}  // namespace secdesc
