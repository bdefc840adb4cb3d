// Reading a hive as a whole: copy it into memory, replay its logs, find its root, and say what
// state it is in.
#include "descriptor/core/digits.hpp"
#include "evidence/stores/registry/records.hpp"
#include "evidence/stores/registry/replay.hpp"

#include <secdesc/hive.hpp>

namespace secdesc {
namespace regf {
namespace {

void send_file_damage(emitter& out, std::uint64_t offset, std::string cause) {
    out.begin().origin.offset = offset;
    out.set_failure({.code = errc::damaged, .detail = std::move(cause)});
    out.send();
}

/// A sector that cannot be read stays zeros, and so loses only the cells in it.
byte_vector load_hive(const byte_source& hive, emitter& out) {
    constexpr std::size_t sector_size = 512;
    byte_vector image(static_cast<std::size_t>(std::min(hive.size(), largest_hive)));
    std::optional<std::size_t> first_gap;
    std::uint64_t gaps = 0;
    for (std::size_t offset = 0; offset < image.size();) {
        offset += hive.read(offset, std::span(image).subspan(offset));
        if (offset >= image.size()) break;
        first_gap = first_gap.value_or(offset);
        ++gaps;
        offset = round_up(offset + 1, sector_size);
    }
    if (first_gap) {
        const std::string sectors = counted(gaps, "sector");
        send_file_damage(out, *first_gap, concat(sectors, " of the hive cannot be read"));
    }
    return image;
}

std::string_view why_nothing_was_replayed(const replay_outcome& outcome, bool has_logs) {
    if (!has_logs) return "its transaction logs (.LOG1 and .LOG2) were not read";
    if (outcome.saw_old_format)
        return "its transaction log has the format of Windows 8 or earlier, which is not replayed";
    return "its transaction logs have no entry that can be applied";
}

void warn_of_hive(const emitter& out, std::string message) {
    out.notify(notice_level::warning, std::move(message));
}

std::string describe_replay(const replay_outcome& outcome, std::size_t log_count) {
    const std::string first = std::to_string(outcome.first_sequence);
    const std::string last = std::to_string(outcome.first_sequence + outcome.entries - 1);
    const std::string range =
        outcome.entries == 1 ? concat("entry ", first) : concat("entries ", first, " to ", last);
    std::string text =
        concat("the hive is dirty, so its transaction logs were replayed in memory (", range, ")");
    if (log_count == 1) text += "; only one log is at hand, and the other may hold newer data";
    return text;
}

void report_replay(const replay_outcome& outcome, std::size_t log_count, const emitter& out) {
    if (outcome.saw_foreign_log)
        warn_of_hive(out, "a transaction log has the header of another hive, and is not replayed");
    if (outcome.entries == 0) {
        const std::string_view why = why_nothing_was_replayed(outcome, log_count != 0);
        warn_of_hive(out, concat("the hive is dirty, and ", why,
                                 ", so the newer data in the logs is missing here"));
    } else {
        out.notify(notice_level::note, describe_replay(outcome, log_count));
    }
    if (!outcome.left_out.empty()) {
        warn_of_hive(
            out, concat("the newest data in the transaction logs is left out: ", outcome.left_out));
    }
}

/// Returns the size that the bins should have afterwards.
std::uint32_t bring_up_to_date(byte_vector& image, std::span<const byte_source* const> logs,
                               const emitter& out) {
    const base_block header(image);
    if (!header.has_right_checksum)
        warn_of_hive(out,
                     "the checksum of the hive's header is wrong, so it was damaged or altered");
    if (!is_dirty_hive(image)) return header.bins_size;
    const replay_outcome outcome = replay_logs(image, logs);
    const bool is_unfinished = header.begun_sequence != header.finished_sequence;
    if (is_unfinished || outcome.entries != 0) report_replay(outcome, logs.size(), out);
    if (outcome.entries == 0) return header.bins_size;

    if (header.has_right_checksum && outcome.first_sequence > header.finished_sequence) {
        const std::string start = std::to_string(outcome.first_sequence);
        const std::string needed = std::to_string(header.finished_sequence);
        warn_of_hive(
            out,
            concat(
                "the transaction logs start at entry ", start,
                ", but the hive needs them from entry ", needed,
                ". A log may be missing or from another hive, so old and new data may be mixed"));
    }
    return outcome.bins_size;
}

/// The key that the header names, else one that is marked as the root, else an unreadable one that
/// has subkeys.
std::optional<key_cell> find_root(key_tree& tree, cell_offset stated, emitter& out) {
    constexpr std::uint64_t root_field = 36;
    const key_cell named = tree.cells().key_at(stated);
    if (named.fault.empty()) return named;
    std::optional<key_cell> root = tree.search_for_root();
    if (!root) {
        std::vector<subkey> subkeys;
        tree.list_subkeys(named, subkeys);
        if (subkeys.empty()) return std::nullopt;
        root = named;
    }
    send_file_damage(out, root_field,
                     concat("the root key that the header names cannot be read, as ", named.fault));
    return root;
}

result<void> read_hive_file(const byte_source& hive, std::span<const byte_source* const> logs,
                            emitter& out) {
    byte_vector image = load_hive(hive, out);
    const std::uint32_t bins_size = bring_up_to_date(image, logs, out);
    hive_cells cells(image);
    key_tree tree(cells);
    const std::optional<key_cell> root = find_root(tree, base_block(image).root, out);
    if (!root) {
        return error{
            .code = errc::damaged,
            .detail =
                "the hive is too damaged to open; 'secdesc carve' can still search its bytes"};
    }
    const std::uint64_t stated_size = bins_start + std::uint64_t{bins_size};
    if (image.size() < stated_size) {
        const std::string stated = counted(stated_size, "byte");
        send_file_damage(out, image.size(),
                         concat("the hive ends here, but its header states ", stated));
    }
    send_records(image, bins_size, tree, *root, out);
    return {};
}

}  // namespace
}  // namespace regf

result<void> read_hive(const byte_source& hive, std::span<const byte_source* const> logs,
                       const read_options& options, record_sink on_record) {
    const hive_file type = identify_hive(read_bytes(hive, 0, regf::base_block_size));
    if (type == hive_file::none)
        return error{.code = errc::invalid_argument, .cause = "this is not a registry hive"};
    if (type == hive_file::log) {
        return error{.code = errc::invalid_argument,
                     .cause =
                         "this is the transaction log of a registry hive: give the hive, with its "
                         "logs beside it"};
    }
    emitter out(options);
    out.send_to(on_record);
    return regf::read_hive_file(hive, logs, out);
}

}  // namespace secdesc
