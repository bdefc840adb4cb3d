#include "front/os/extractor.hpp"

#include "descriptor/core/ascii.hpp"
#include "front/os/child_process.hpp"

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
    std::string where = to_string(place);
    if (!where.empty()) where += ": ";
    const std::string volume = origin.volume ? std::to_string(*origin.volume) : "";
    out += concat("#", word, "\t", volume, "\t", printable(origin.file), "\t", where,
                  printable(text), "\n");
}

/// Turns the program's output back into records and messages.
class extractor_output {
public:
    extractor_output(const case_options& options, case_output& out) noexcept
        : options_(options), out_(out) {}

    void feed(std::string_view piece) {
        while (!piece.empty()) {
            const std::size_t end = piece.find('\n');
            if (end == npos) break;
            line_ += piece.substr(0, end + 1);
            piece.remove_prefix(end + 1);
            if (line_.starts_with('#')) {
                read_message(std::string_view(line_).substr(1, line_.size() - 2));
            } else {
                read_record(line_);
            }
            line_.clear();
        }
        line_ += piece;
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
            const notice_level level = word == "note" ? notice_level::note : notice_level::warning;
            out_.notify({level, origin, std::string(rest)});
        } else {
            out_.fail(origin, std::string(rest));
        }
    }

    const case_options& options_;
    case_output& out_;
    std::optional<evidence_reader> records_;
    std::string line_;  // As much of the current line as has come.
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
        const std::string_view word = remark.level == notice_level::note ? "note" : "warning";
        append_message(out, word, remark.origin, remark.message);
    };
    events.on_failure = [&out](const record_origin& origin, const error& problem) {
        const std::string_view word = problem.code == errc::no_descriptor ? "empty" : "error";
        append_message(out, word, origin, problem.message());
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
        const std::string_view what =
            file.format == store_format::event_log ? "an event log" : "a disk image";
        out.fail({file.path}, concat("this is ", what,
                                     ", and secdesc-extract, which reads those, is neither beside "
                                     "this program nor on the path"));
        return {};
    }
    child_process child(*program, arguments_for(file, options));
    extractor_output lines(options, out);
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
