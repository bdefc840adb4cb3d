// Chooses the reader for each input, and brings it the files that belong with it.
#include "case/inputs/input_reader.hpp"

#include "case/hosts/locations.hpp"
#include "case/inputs/name_lines.hpp"
#include "case/inputs/saved_case_reader.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/read_buffer.hpp"

#include <secdesc/evidence.hpp>
#include <secdesc/hive.hpp>

#include <algorithm>

namespace secdesc {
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
                                  errc::not_self_relative};
    return std::ranges::count(refusals, code) != 0;
}

bool has_one_descriptor_on_each_line(input_format format) noexcept {
    return format >= input_format::raw && format <= input_format::sddl;
}

/// Whether a file that is no store has the name of one, and is empty or binary. That means that its
/// collection failed, or that its start was wiped.
bool is_lost_store(const file_tree& tree, const evidence_file& file) {
    constexpr std::string_view names =
        "SAM|SECURITY|SYSTEM|SOFTWARE|NTUSER.DAT|UsrClass.dat|ntds.dit|*$MFT|*$SDS|Security.evtx|"
        "*.E01|*.001|*.dd|*.vhdx";
    if (file.format != store_format::none || !has_name_among(file.path, names)) return false;
    const auto source = tree.open(file.path);
    if (!source) return false;
    const byte_vector start = read_bytes(**source, 0, 4096);
    // Windows 10 leaves empty files in the folder that is meant for backups of the hives.
    if (start.empty()) return !iends_with(folder_of(file.location), "/RegBack/");
    return std::ranges::count(start, 0) != 0;
}

class step_reader {
public:
    step_reader(const input_plan& plan, const plan_step& step, const reading_settings& settings,
                const case_events& events)
        : tree_(plan.tree()),
          step_(step),
          settings_(settings),
          name_(step.file != nullptr ? step.file->path : step.input->name),
          out_(events),
          saved_(out_, name_, step.file != nullptr ? step.file->location : "/" + name_,
                 plan.has_several_files() || step.input->is_only_for_accounts) {}

    step_result read() && {
        out_.begin_input(name_, "unknown");
        if (step_.file != nullptr) out_.locate(name_, step_.file->location);
        const result<void> outcome =
            saved_.finish(step_.file != nullptr ? read_file() : read_content(), is_learning());
        if (saved_.has_plain_saved_records() && settings_.purpose == reading_purpose::questions) {
            out_.notify({notice_level::note,
                         {name_},
                         "these are saved records and no saved case, so they may lack accounts, "
                         "objects without a descriptor, and the messages of the first reading",
                         "saved-lines"});
        }
        if (step_.kind == step_kind::listed_file) {
            report_on_listed_file(outcome);
        } else if (!outcome) {
            out_.fail({name_}, outcome.error());
        } else {
            out_.list_input();
        }
        return std::move(out_).finish();
    }

private:
    [[nodiscard]] bool is_learning() const noexcept {
        return settings_.purpose < reading_purpose::records;
    }

    [[nodiscard]] store_format format_of(byte_span start) const noexcept {
        return settings_.format == input_format::automatic ? identify_store(start)
                                                           : store_format::none;
    }

    [[nodiscard]] read_options reader_options() {
        return {settings_.format,
                name_,
                settings_.bases,
                settings_.all_objects,
                [this](const notice& remark) { out_.notify(remark); },
                &saved_};
    }

    /// A file that names no account still has a place among the hosts.
    result<void> pass_over(bool is_store) {
        record stand_in;
        stand_in.origin.file = name_;
        if (is_store) stand_in.origin.mft_record = 0;
        stand_in.lacks_descriptor = true;
        out_.send(stand_in);
        return {};
    }

    void report_on_listed_file(const result<void>& outcome) {
        const evidence_file& file = *step_.file;
        if (!out_.has_given_anything() && is_lost_store(tree_, file)) {
            return out_.fail({name_},
                             "it has the name of a store, but is empty or does not start as one "
                             "does; 'secdesc carve' can still search its bytes");
        }
        if (outcome) return;
        const bool is_known_kind = out_.has_given_anything() || file.format == store_format::mft;
        if (file.format == store_format::hive_log) {
            out_.notify({notice_level::warning,
                         {name_},
                         "this is a transaction log, and its hive is not beside it"});
        } else if (is_known_kind || !is_refusal(outcome.error().code)) {
            out_.fail({name_}, outcome.error());
        }
    }

    result<void> read_file() {
        const bool is_automatic = settings_.format == input_format::automatic;
        const store_format format = is_automatic ? step_.file->format : store_format::none;
        if (format != store_format::none) out_.begin_input(name_, name_of(format));
        if (needs_extractor(format)) return extract(format);
        const auto source = tree_.open(name_);
        if (!source) return source.error();
        return read_bytes_of(**source);
    }

    result<void> read_content() {
        const case_input& input = *step_.input;
        const auto send = [this](const record& found) { saved_.send(found); };
        if (input.bytes) return read_bytes_of(*input.bytes);
        if (input.next_piece) return read_stream(input);
        out_.begin_input(name_, input.records ? "records" : "text");
        if (input.records) return input.records(send);
        return read_argument(*input.typed_text, reader_options(), send);
    }

    result<void> read_stream(const case_input& input) {
        // A stream of records gets no more than the text readers wait for anyway, so that a slow
        // pipe is not held up.
        const bool is_streamed = settings_.purpose == reading_purpose::records;
        byte_vector held;
        result<bool> has_more = hold_stream(input, held, is_streamed ? 16384 : store_sample_size);
        const store_format format = format_of(held);
        const bool can_stream = format == store_format::none || format == store_format::sds;
        if (has_more && *has_more && !can_stream && !needs_extractor(format))
            has_more = hold_stream(input, held, SIZE_MAX);
        if (!has_more) return has_more.error();
        if (!can_stream) return read_bytes_of(memory_source(held));

        out_.begin_input(name_, format_name(format, held));
        const auto send = [this](const record& found) { saved_.send(found); };
        evidence_reader reader(reader_options());
        const read_buffer buffer;
        std::uint64_t bytes_read = 0;
        for (byte_span piece = held; !piece.empty() && reader.feed(piece, send) && *has_more;) {
            out_.progress(bytes_read += piece.size(), 0);
            const result<byte_span> next = input.next_piece(buffer.bytes());
            if (!next) return next.error();
            piece = *next;
        }
        return reader.finish(send);
    }

    result<void> read_bytes_of(const byte_source& source) {
        const byte_vector start = read_bytes(source, 0, store_sample_size);
        const store_format format = format_of(start);
        out_.begin_input(name_, format_name(format, start));
        if (needs_extractor(format)) {
            return error{errc::invalid_argument,
                         {},
                         "a disk image or an event log must be given as a file, by its name"};
        }
        if (is_learning() && (format == store_format::mft || format == store_format::sds))
            return pass_over(format == store_format::mft);
        if (format == store_format::mft) return read_mft_with_sds(source);
        if (format == store_format::hive && step_.file != nullptr)
            return read_hive_with_logs(source, start);
        if (format != store_format::none || !is_learning()) return read_whole(source);

        if (has_one_descriptor_on_each_line(settings_.format)) return pass_over(false);
        const bool is_for_accounts = settings_.purpose == reading_purpose::accounts;
        if (!is_for_accounts && has_only_bare_descriptors(start)) return pass_over(false);
        if (!starts_as_saved_records(start)) return read_whole(source);
        return read_name_lines(watched_source(source, out_), reader_options(), is_for_accounts,
                               [this](const record& found) { saved_.send(found); });
    }

    result<void> read_hive_with_logs(const byte_source& hive, byte_span start) {
        std::vector<std::unique_ptr<byte_source>> files;
        std::vector<const byte_source*> logs;
        if (!settings_.replays_logs || !is_dirty_hive(start)) return read_whole(hive);
        for (const std::string& path : step_.companions) {
            auto log = tree_.open(path);
            if (log) logs.push_back(files.emplace_back(std::move(*log)).get());
            if (!log) out_.fail({path}, log.error());
        }
        return read_whole(hive, {.logs = logs});
    }

    result<void> read_mft_with_sds(const byte_source& mft) {
        const std::vector<std::string>& nearest = step_.companions;
        if (nearest.size() > 1) {
            out_.fail({name_},
                      concat("it cannot be told whether ", nearest[0], " or ", nearest[1],
                             " is the $SDS of this volume; name the right one after the $MFT"));
        }
        if (nearest.size() != 1) return read_whole(mft);
        const auto sds = tree_.open(nearest.front());
        if (!sds) {
            out_.fail({nearest.front()}, sds.error());
            return read_whole(mft);
        }
        out_.notify(
            {notice_level::note, {name_}, "its security ids are looked up in " + nearest.front()});
        return read_whole(mft, {.volume = {sds->get(), nearest.front()}});
    }

    result<void> read_whole(const byte_source& source, const store_companions& companions = {}) {
        return read_source(
            watched_source(source, out_), reader_options(),
            [this](const record& found) { saved_.send(found); }, companions);
    }

    result<void> extract(store_format format) {
        const bool is_image = format == store_format::disk_image;
        if (is_image && is_learning()) {
            static_cast<void>(pass_over(true));
            if (!settings_.is_deep) return {};
        }
        result<void> refusal;
        const auto on_failure = [&](const record_origin& origin, const error& problem) {
            const bool is_empty = problem.code == errc::no_descriptor && !out_.has_given_anything();
            if (is_empty) refusal = problem;
            if (!is_empty) out_.fail(origin, problem);
        };
        const auto on_input = [this](const std::string& file, std::string_view inner_format) {
            out_.begin_input(file, inner_format);
            // The path inside an image follows its name, a colon and a backslash.
            if (file.size() > name_.size() && file.starts_with(name_))
                out_.locate(file, resolve_path(step_.file->location, from(file, name_.size() + 2)));
        };
        const case_events events{
            [this](const record& found) { out_.send(found); },
            [this](const notice& remark) { out_.notify(remark); }, on_failure, on_input,
            [this](std::uint64_t done, std::uint64_t total) { out_.progress(done, total); }};
        const result<void> outcome =
            tree_.extract({name_, step_.companions, format, !is_learning(), settings_.is_deep,
                           settings_.all_objects, settings_.replays_logs, settings_.bases},
                          events);
        return outcome ? refusal : outcome;
    }

    const file_tree& tree_;
    const plan_step& step_;
    const reading_settings& settings_;
    const std::string& name_;
    case_output out_;
    saved_case_reader saved_;
};

}  // namespace

result<bool> hold_stream(const case_input& input, byte_vector& held, std::size_t size) {
    const read_buffer buffer;
    while (held.size() < size) {
        const result<byte_span> piece = input.next_piece(buffer.bytes());
        if (!piece) return piece.error();
        if (piece->empty()) return false;
        held.insert(held.end(), piece->begin(), piece->end());
    }
    return true;
}

reading_settings settings_for(const case_options& options, reading_purpose purpose) {
    return {purpose, options.format, options.names.bases(), true, options.replays_logs, true};
}

step_result read_step(const input_plan& plan, const plan_step& step, reading_settings settings,
                      const case_events& events) {
    if (step.kind == step_kind::end_of_folder) return {};
    if (step.input->is_only_for_accounts)
        settings = {reading_purpose::accounts, {},  settings.bases, true,
                    settings.replays_logs,     true};
    return step_reader(plan, step, settings, events).read();
}

}  // namespace secdesc
