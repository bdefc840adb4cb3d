#include "files/extractor.hpp"

#include "core/ascii.hpp"
#include "files/child_process.hpp"

#include <secdesc/evidence.hpp>
#include <secdesc/text.hpp>

#include <charconv>

namespace secdesc::files {
namespace {

void append_message(std::string& out, std::string_view word, const record_origin& origin,
                    std::string_view text) {
    record_origin place = origin;
    place.file.clear();
    place.volume.reset();
    const std::string where = to_string(place);
    out += concat("#", word, "\t", origin.volume ? std::to_string(*origin.volume) : "", "\t",
                  printable(origin.file), "\t", where, where.empty() ? "" : ": ", printable(text),
                  "\n");
}

/// Turns the program's output back into records and messages.
class relay {
public:
    relay(const case_options& options, case_output& out) noexcept : options_(options), out_(out) {}

    void feed(std::string_view piece) {
        partial_ += piece;
        const std::size_t whole_size = partial_.rfind('\n') + 1;
        for (std::string_view lines = std::string_view(partial_).substr(0, whole_size);
             !lines.empty();) {
            const std::string_view line = lines.substr(0, lines.find('\n') + 1);
            lines.remove_prefix(line.size());
            line.starts_with('#') ? read_message(line.substr(1, line.size() - 2))
                                  : read_record(line);
        }
        partial_.erase(0, whole_size);
    }

    /// Returns the refusal of the input as a whole, if there was one.
    result<void> finish() {
        end_records();
        return outcome_;
    }

private:
    void read_record(std::string_view line) {
        if (!records_)
            records_.emplace(
                read_options{input_format::json, {}, options_.bases, options_.all_objects});
        records_->feed(as_bytes(line), [this](const record& found) { out_.send(found); });
    }

    void end_records() {
        if (records_)
            static_cast<void>(records_->finish([this](const record& found) { out_.send(found); }));
        records_.reset();
    }

    void read_message(std::string_view rest) {
        end_records();
        const std::string_view word = take_until(rest, '\t');
        const std::string_view volume = take_until(rest, '\t');
        record_origin origin{std::string(take_until(rest, '\t'))};
        if (!volume.empty())
            std::from_chars(volume.data(), volume.data() + volume.size(), origin.volume.emplace());
        if (word == "input") {
            out_.begin_input(origin.file, rest);
        } else if (word == "empty" && !out_.has_given_anything()) {
            outcome_ = error{.code = errc::no_descriptor, .detail = std::string(rest)};
        } else if (word == "note" || word == "warning") {
            out_.notify({word == "note" ? notice_level::note : notice_level::warning, origin,
                         std::string(rest)});
        } else {
            out_.fail(origin, std::string(rest));
        }
    }

    const case_options& options_;
    case_output& out_;
    std::optional<evidence_reader> records_;
    std::string partial_;
    result<void> outcome_;
};

std::vector<std::string> arguments_for(const evidence_file& file, const case_options& options) {
    std::vector<std::string> arguments{"--embedded"};
    if (options.is_deep) arguments.emplace_back("--deep");
    if (options.all_objects) arguments.emplace_back("--all-objects");
    if (!options.replays_logs) arguments.emplace_back("--no-replay");
    arguments.insert(arguments.end(), {"--", file.path});
    arguments.insert(arguments.end(), file.later_segments.begin(), file.later_segments.end());
    return arguments;
}

}  // namespace

case_events embedded_events(std::string& out) {
    case_events events;
    events.on_notice = [&out](const notice& remark) {
        append_message(out, remark.level == notice_level::note ? "note" : "warning", remark.origin,
                       remark.message);
    };
    events.on_failure = [&out](const record_origin& origin, const error& problem) {
        append_message(out, problem.code == errc::no_descriptor ? "empty" : "error", origin,
                       problem.message());
    };
    events.on_input = [&out](const std::string& file, std::string_view format) {
        append_message(out, "input", {file}, format);
    };
    return events;
}

result<void> run_extractor(const evidence_file& file, const case_options& options,
                           case_output& out) {
    const std::optional<std::string> program =
        find_program("secdesc-extract", options.extractor_folder);
    if (!program) {
        out.fail(
            {file.path},
            concat(
                "this is ",
                file.format == store_format::event_log ? "an event log" : "a disk image",
                ", and secdesc-extract, which reads those, is neither beside this program nor on "
                "the path"));
        return {};
    }
    child_process child(*program, arguments_for(file, options));
    relay lines(options, out);
    byte_vector buffer(std::size_t{128} << 10U);
    std::uint64_t bytes_read = 0;
    for (byte_span piece; !(piece = child.output().read_next(buffer)).empty();) {
        lines.feed(as_text(piece));
        out.progress(bytes_read += piece.size(), 0);
    }
    result<void> outcome = lines.finish();
    // Under --embedded it exits with 0 whatever it has reported.
    if (child.wait() != 0)
        out.fail({file.path}, "secdesc-extract ended early, so records may be missing");
    return outcome;
}

}  // namespace secdesc::files
