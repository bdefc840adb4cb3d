// Chooses the reader for each input, and brings it the files that belong with it. Every input ends
// in records, a failure or a note, so none is dropped without a word.
#include "front/os/case_reader.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/core/read_buffer.hpp"
#include "front/os/account_lines.hpp"
#include "front/os/extractor.hpp"
#include "front/os/input_file.hpp"

#include <secdesc/evidence.hpp>
#include <secdesc/hive.hpp>

#include <deque>

namespace secdesc::files {
namespace {

/// Reports how far a reader has come.
class watched_source final : public byte_source {
public:
    watched_source(const byte_source& source, const case_output& out) noexcept
        : source_(source), out_(out) {}

    [[nodiscard]] std::uint64_t size() const override { return source_.size(); }

    std::size_t read(std::uint64_t offset, std::span<std::uint8_t> buffer) const override {
        out_.progress(offset, source_.size());
        return source_.read(offset, buffer);
    }

private:
    const byte_source& source_;
    const case_output& out_;
};

std::string_view format_name(store_format format, byte_span start) noexcept {
    if (format != store_format::none) return name_of(format);
    if (starts_like_descriptor(start)) return "raw";
    return starts_as_saved_records(start) ? "json" : "text";
}

bool needs_extractor(store_format format) noexcept {
    return format == store_format::disk_image || format == store_format::event_log;
}

/// The errors that mean "this is some other kind of file".
bool is_refusal(errc code) noexcept {
    constexpr std::array refusals{errc::no_descriptor, errc::binary_input, errc::compressed_input,
                                  errc::not_self_relative, errc::image_input};
    return std::find(refusals.begin(), refusals.end(), code) != refusals.end();
}

}  // namespace

case_reader::case_reader(case_files& known, case_options options, case_events events,
                         extractor extract)
    : known_(known),
      options_(std::move(options)),
      out_(std::move(events)),
      extract_(extract ? std::move(extract) : run_extractor) {}

read_options case_reader::options_for(const std::string& name) {
    return {options_.format, name, options_.bases, options_.all_objects,
            [this](const notice& remark) { out_.notify(remark); }};
}

store_format case_reader::format_of(byte_span start) const noexcept {
    return options_.format == input_format::automatic ? identify_store(start) : store_format::none;
}

void case_reader::report(const std::string& name, function_ref<result<void>()> read_input) {
    out_.begin_input(name, "unknown");
    try {
        if (const result<void> outcome = read_input(); !outcome) out_.fail({name}, outcome.error());
    } catch (const file_failure& trouble) {
        out_.fail({}, trouble.what());
    }
    out_.list_input();
}

void case_reader::read(const std::string& path) {
    known_.add(path);
    if (is_folder(path)) return read_folder(path);
    if (const evidence_file* const file = known_.find(path)) {
        if (!file->is_redundant) report(path, [&] { return read_file(*file); });
        return;
    }
    try {
        const input_file file(path);
        if (file.is_seekable()) return read(file, file.name());
        read_stream([&file](auto buffer) { return file.read_next(buffer); }, file.name());
    } catch (const file_failure& trouble) {
        out_.begin_input(path, "unknown");
        out_.fail({}, trouble.what());
    }
}

void case_reader::read(const byte_source& source, const std::string& name) {
    report(name, [&] { return read_without_place(source, name); });
}

void case_reader::read_stream(function_ref<byte_span(std::span<std::uint8_t>)> next,
                              const std::string& name) {
    // No more than the text readers wait for anyway, so that a slow pipe is not held up.
    constexpr std::size_t sample_size = 16384;
    byte_vector held;
    const read_buffer buffer;
    bool has_ended = false;
    const auto hold_up_to = [&](std::size_t size) {
        while (!has_ended && held.size() < size) {
            const byte_span piece = next(buffer.bytes());
            held.insert(held.end(), piece.begin(), piece.end());
            has_ended = piece.empty();
        }
    };
    report(name, [&]() -> result<void> {
        hold_up_to(sample_size);
        const store_format format = format_of(held);
        const bool can_stream = format == store_format::none || format == store_format::sds ||
                                format == store_format::ldap_log;
        if (!can_stream) {
            if (!needs_extractor(format)) hold_up_to(SIZE_MAX);
            return read_without_place(memory_source(held), name);
        }
        out_.begin_input(name, format_name(format, held));
        const auto send = [this](const record& found) { out_.send(found); };
        evidence_reader reader(options_for(name));
        std::uint64_t bytes_read = 0;
        for (byte_span piece = held; !piece.empty() && reader.feed(piece, send) && !has_ended;) {
            out_.progress(bytes_read += piece.size(), 0);
            piece = next(buffer.bytes());
        }
        return reader.finish(send);
    });
}

void case_reader::read_folder(const std::string& path) {
    const folder_listing& listing = known_.listing_of(path);
    const std::size_t summaries_before = out_.summaries().size();
    std::uint64_t passed_over = 0;
    std::vector<std::string_view> archives;
    for (const evidence_file& file : listing.files) {
        if (read_from_folder(file)) continue;
        ++passed_over;
        if (is_archive(file.path)) archives.push_back(file.path);
    }
    out_.begin_input(path, "folder");
    if (!archives.empty()) {
        out_.notify({notice_level::warning,
                     {path},
                     concat("archives are not opened, and it has ",
                            counted(archives.size(), "archive"), ", such as ", archives.front())});
    }
    for (const auto& [folder, why] : listing.unlistable)
        out_.fail({folder}, "the folder cannot be listed: " + why);
    std::string left;
    if (passed_over != 0)
        left = counted(passed_over, "file") + " with no descriptor in a known format";
    if (listing.links != 0) {
        const std::string_view devices = listing.links == 1 ? " or device" : " or devices";
        append_item(left, concat(counted(listing.links, "link"), devices), " and ");
    }
    if (!left.empty()) out_.notify({notice_level::note, {path}, "passed over " + left});
    const auto gave_an_answer = [](const input_summary& each) {
        return each.records != 0 || each.problems != 0;
    };
    const auto own_summaries = std::span(out_.summaries()).subspan(summaries_before);
    const bool gave_nothing =
        std::none_of(own_summaries.begin(), own_summaries.end(), gave_an_answer);
    if (gave_nothing && !options_.wants_accounts_only)
        out_.fail({path}, error{errc::no_descriptor, {}, "no descriptor was found in this folder"});
}

/// Returns false if the file is of no use.
bool case_reader::read_from_folder(const evidence_file& file) {
    if (file.is_redundant) return false;
    if (file.format == store_format::hive_log && known_.has_hive_beside(file.path)) return true;
    if (file.format == store_format::sds && known_.is_joined(file.path)) return true;
    out_.begin_input(file.path, "unknown");
    try {
        const result<void> outcome = read_file(file);
        if (!out_.has_given_anything() && is_lost_store(file)) {
            out_.fail({file.path},
                      "it has the name of a store, but is empty or does not start as one does; "
                      "'secdesc carve' can still search its bytes");
            return true;
        }
        if (outcome) return out_.has_given_anything() || options_.wants_accounts_only;
        const bool is_known_kind = out_.has_given_anything() || file.format == store_format::mft;
        if (file.format == store_format::hive_log) {
            out_.notify({notice_level::warning,
                         {file.path},
                         "this is a transaction log, and its hive is not beside it"});
        } else if (is_known_kind || !is_refusal(outcome.error().code)) {
            out_.fail({file.path}, outcome.error());
        }
    } catch (const file_failure& trouble) {
        out_.fail({}, trouble.what());
    }
    return out_.has_given_anything();
}

result<void> case_reader::read_file(const evidence_file& file) {
    const store_format format =
        options_.format == input_format::automatic ? file.format : store_format::none;
    out_.begin_input(file.path, name_of(format));
    const bool is_ntfs = format == store_format::mft || format == store_format::sds ||
                         (format == store_format::disk_image && !options_.is_deep);
    if (is_ntfs && options_.wants_accounts_only) return {};
    if (needs_extractor(format)) return extract_(file, options_, out_);
    if (format == store_format::sds && known_.is_joined(file.path)) return {};
    const input_file source(file.path);
    if (format == store_format::hive) return read_hive_file(source, file.path);
    if (format == store_format::mft)
        return read_mft_file(source, file.path, known_.sds_for(file.path));
    return read_whole(source, file.path);
}

result<void> case_reader::read_hive_file(const byte_source& hive, const std::string& path) {
    std::deque<input_file> files;
    std::vector<const byte_source*> logs;
    if (options_.replays_logs && is_dirty_hive(read_bytes(hive, 0, 4096))) {
        for (const std::string& log : known_.find_hive_logs(path)) {
            try {
                logs.push_back(&files.emplace_back(log));
            } catch (const file_failure& trouble) {
                out_.fail({}, trouble.what());
            }
        }
    }
    return read_whole(hive, path, {.logs = logs});
}

result<void> case_reader::read_without_place(const byte_source& source, const std::string& name) {
    if (format_of(read_bytes(source, 0, store_sample_size)) != store_format::mft)
        return read_whole(source, name);
    out_.begin_input(name, name_of(store_format::mft));
    return read_mft_file(source, name, known_.unclaimed_sds());
}

result<void> case_reader::read_mft_file(const byte_source& mft, const std::string& path,
                                        const std::vector<std::string>& nearest) {
    if (nearest.size() > 1) {
        out_.fail({path}, concat("it cannot be told whether ", nearest[0], " or ", nearest[1],
                                 " is the $SDS of this volume; name the right one after the $MFT"));
    }
    if (nearest.size() != 1) return read_whole(mft, path);
    const input_file sds(nearest.front());
    out_.notify({notice_level::note, {path}, "its security ids are looked up in " + sds.name()});
    return read_whole(mft, path, {.volume = {&sds, sds.name()}});
}

result<void> case_reader::read_whole(const byte_source& source, const std::string& name,
                                     const store_companions& companions) {
    const byte_vector start = read_bytes(source, 0, store_sample_size);
    const store_format format = format_of(start);
    if (!out_.has_given_anything()) out_.begin_input(name, format_name(format, start));
    if (needs_extractor(format)) {
        return error{errc::invalid_argument,
                     {},
                     "a disk image or an event log must be given as a file, by its name"};
    }
    const auto send = [this](const record& found) { out_.send(found); };
    const watched_source watched(source, out_);
    if (options_.wants_accounts_only && format == store_format::none) {
        read_account_lines(watched, options_for(name), send);
        return {};
    }
    return read_source(watched, options_for(name), send, companions);
}

}  // namespace secdesc::files
