// The log format of Windows 8.1 and later: after a base block, entries that each hold the pages of
// one write.
#include "evidence/stores/registry/replay.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/stores/registry/base_block.hpp"

#include <bit>

namespace secdesc::regf {
namespace {

constexpr std::size_t entry_header_size = 40;
constexpr std::size_t run_header_size = 8;

/// Marvin32, with the seed that Windows uses for logs. The size of `bytes` is a multiple of four.
std::uint64_t log_hash(byte_span bytes) noexcept {
    std::uint32_t low = 0x7A4E'55C5;
    std::uint32_t high = 0x82EF'4D88;
    const auto mix = [&](std::uint32_t word) {
        low += word;
        high ^= low;
        low = std::rotl(low, 20) + high;
        high = std::rotl(high, 9) ^ low;
        low = std::rotl(low, 27) + high;
        high = std::rotl(high, 19);
    };
    for (std::size_t offset = 0; offset < bytes.size(); offset += 4) mix(u32_at(bytes, offset));
    mix(0x80);
    mix(0);
    return std::uint64_t{high} << 32U | low;
}

std::uint32_t size_of_entry(byte_span entry) noexcept { return u32_at(entry, 4); }
std::uint32_t sequence_of_entry(byte_span entry) noexcept { return u32_at(entry, 12); }
std::uint32_t bins_size_after(byte_span entry) noexcept { return u32_at(entry, 16); }
std::uint32_t run_count_of(byte_span entry) noexcept { return u32_at(entry, 20); }
std::uint64_t body_hash_of(byte_span entry) noexcept { return number_at<std::uint64_t>(entry, 24); }

/// The header of the entry at `offset` if it has this sequence number. Anything else is left from
/// an earlier use.
byte_vector read_entry_header(const byte_source& log, std::uint64_t offset,
                              std::uint32_t sequence) {
    byte_vector header = read_bytes(log, offset, entry_header_size);
    if (!has_signature(header, "HvLE") || sequence_of_entry(header) != sequence) header.clear();
    return header;
}

/// Empty if it is cut short or fails one of its hashes.
byte_vector read_checked_entry(const byte_source& log, std::uint64_t offset, byte_span header) {
    const std::uint32_t size = size_of_entry(header);
    constexpr std::size_t header_hash_offset = 32;
    const auto header_hash = number_at<std::uint64_t>(header, header_hash_offset);
    if (header_hash != log_hash(slice(header, 0, header_hash_offset))) return {};
    if (size == 0 || size % 512 != 0 || size > largest_hive) return {};
    byte_vector entry = read_bytes(log, offset, size);
    if (entry.size() != size) return {};
    if (body_hash_of(header) != log_hash(slice(entry, entry_header_size))) return {};
    return entry;
}

struct page_run {
    std::uint32_t offset;  ///< From the first bin.
    byte_span bytes;
};

/// Returns false, and changes nothing, if a run lies outside the entry or would grow the image past
/// `size_limit`.
bool apply_entry(byte_span entry, byte_vector& image, std::uint64_t size_limit) {
    const std::uint32_t run_count = run_count_of(entry);
    byte_reader body(slice(entry, entry_header_size));
    if (run_count > body.rest().size() / run_header_size) return false;
    byte_reader run_headers(body.take(run_count * run_header_size));
    const std::uint64_t image_size = bins_start + std::uint64_t{bins_size_after(entry)};
    std::vector<page_run> runs;
    while (!run_headers.at_end()) {
        const auto offset = run_headers.read<std::uint32_t>();
        const auto size = run_headers.read<std::uint32_t>();
        if (std::uint64_t{offset} + size > bins_size_after(entry)) return false;
        runs.push_back({offset, body.take(size)});
    }
    if (!body.ok() || image_size > size_limit) return false;
    if (image.size() < image_size) image.resize(static_cast<std::size_t>(image_size));
    for (const page_run& run : runs) {
        std::copy(run.bytes.begin(), run.bytes.end(), image.data() + bins_start + run.offset);
    }
    return true;
}

struct usable_log {
    const byte_source* source;
    std::uint32_t first_sequence;
};

/// A log starts with a copy of its hive's header. The path or the GUID alone may change when a hive
/// is loaded anew.
bool is_of_other_hive(const base_block& log, const base_block& hive) noexcept {
    const auto differ = [](byte_span one, byte_span other) {
        return !all_zero(one) && !all_zero(other) && !same_bytes(one, other);
    };
    if (!hive.has_right_checksum) return false;
    return differ(log.path_end, hive.path_end) && differ(log.manager_id, hive.manager_id);
}

/// The logs that have entries which the hive may lack, the oldest first.
std::vector<usable_log> choose_logs(std::span<const byte_source* const> logs,
                                    const base_block& hive, replay_outcome& outcome) {
    std::vector<usable_log> chosen;
    for (const byte_source* log : logs) {
        const byte_vector start = read_bytes(*log, 0, base_block_size);
        const base_block header(start);
        if (header.type == file_type::log && is_of_other_hive(header, hive)) {
            outcome.saw_foreign_log = true;
            continue;
        }
        outcome.saw_old_format = outcome.saw_old_format || header.type == file_type::old_log;
        const bool is_current =
            header.type == file_type::log && header.begun_sequence >= hive.finished_sequence;
        if (!is_current) continue;
        const bool has_entry =
            !read_entry_header(*log, base_block_size, header.begun_sequence).empty();
        if (has_entry) chosen.push_back({log, header.begun_sequence});
    }
    const auto is_older = [](const usable_log& left, const usable_log& right) {
        return left.first_sequence < right.first_sequence;
    };
    std::stable_sort(chosen.begin(), chosen.end(), is_older);
    return chosen;
}

/// A hive grows by pages that its logs hold. The margin is for a new bin that was not written
/// whole.
std::uint64_t growth_limit(const byte_vector& image, const std::vector<usable_log>& logs) {
    constexpr std::uint64_t margin = std::uint64_t{64} << 20U;
    std::uint64_t limit = image.size() + margin;
    for (const usable_log& log : logs) limit += std::min(log.source->size(), largest_hive);
    return std::min(limit, largest_hive);
}

void apply_log(const usable_log& log, byte_vector& image, std::uint64_t size_limit,
               replay_outcome& outcome) {
    std::uint64_t offset = base_block_size;
    for (std::uint32_t sequence = log.first_sequence;; ++sequence) {
        const byte_vector header = read_entry_header(*log.source, offset, sequence);
        if (header.empty()) return;
        const byte_vector entry = read_checked_entry(*log.source, offset, header);
        if (entry.empty() || !apply_entry(entry, image, size_limit)) {
            outcome.left_out =
                concat("entry ", std::to_string(sequence), " is damaged or was not written whole");
            return;
        }
        if (outcome.entries++ == 0) outcome.first_sequence = sequence;
        outcome.bins_size = bins_size_after(entry);
        outcome.left_out.clear();
        offset += entry.size();
    }
}

}  // namespace

replay_outcome replay_logs(byte_vector& image, std::span<const byte_source* const> logs) {
    replay_outcome outcome;
    const std::vector<usable_log> chosen = choose_logs(logs, base_block(image), outcome);
    const std::uint64_t size_limit = growth_limit(image, chosen);
    for (const usable_log& log : chosen) {
        const std::uint32_t next = outcome.entries == 0 ? chosen.front().first_sequence
                                                        : outcome.first_sequence + outcome.entries;
        if (log.first_sequence == next) {
            apply_log(log, image, size_limit, outcome);
        } else if (log.first_sequence > next && outcome.left_out.empty()) {
            outcome.left_out =
                concat("entry ", std::to_string(next), " is missing, and the next log starts at ",
                       std::to_string(log.first_sequence));
        }
    }
    return outcome;
}

}  // namespace secdesc::regf
