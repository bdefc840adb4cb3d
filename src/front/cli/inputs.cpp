// From an INPUT on the command line to records.
#include "front/cli/session.hpp"
#include "front/os/input_file.hpp"

#include <secdesc/text.hpp>

#include <algorithm>
#include <deque>

namespace secdesc::cli {
namespace {

bool names_a_file(const input& source) {
    if (source.is_literal) return false;
    if (source.text == "-" || files::file_exists(source.text)) return true;
    return !read_argument(source.text, {}, [](const record&) {}).has_value();
}

std::string progress_line(std::uint64_t done, std::uint64_t total, std::uint64_t records) {
    std::string line = std::to_string(done >> 20U) + " MiB";
    if (total != 0)
        line += " of " + std::to_string(total >> 20U) + " (" +
                std::to_string(done / (total / 100 + 1)) + "%)";
    return line + ", " + std::to_string(records) + " found";
}

}  // namespace

std::vector<input> session::inputs() const {
    if (!chosen.inputs.empty()) return chosen.inputs;
    if (is_terminal(stdin))
        io.note(
            "reading standard input; paste the text and end it with Ctrl-D (Ctrl-Z on Windows)");
    return {{"-"}};
}

bool session::is_selected(const record& subject) const {
    const auto listed = std::find(only_kinds_.begin(), only_kinds_.end(), subject.kind);
    const bool has_wanted_kind = only_kinds_.empty() || listed != only_kinds_.end();
    if (!has_wanted_kind || !chosen.match) return has_wanted_kind;
    return subject.origin.name && matches_glob(*chosen.match, *subject.origin.name);
}

void session::hand_on(const record& found, record_sink on_record) {
    if (kind_ && *kind_ != found.kind) {
        record typed = found;
        typed.kind = *kind_;
        return hand_on(typed, on_record);
    }
    ++records_;
    if (is_selected(found)) {
        ++selected_;
    } else if (!reads_whole_case_) {
        return pass_over(found);
    }
    for (const error& problem : found.problems) complain(found.origin, problem);
    for (const std::string& warning : found.warnings) io.warn(found.origin, warning);
    on_record(found);
    io.written();
}

/// Damage must not vanish behind a filter, as what it has cost may be what the filter asks for.
void session::pass_over(const record& found) {
    if (found.problems.empty()) return;
    if (found.origin.name) {
        ++damaged_passed_over_;
        return;
    }
    for (const error& problem : found.problems) complain(found.origin, problem);
}

void session::show_progress(std::uint64_t done, std::uint64_t total) {
    io.progress([&] { return progress_line(done, total, records_); });
}

void session::read_memory(const std::string& path, record_sink on_record) const {
    files::input_file file(path);
    file.spool();
    const std::uint64_t base = chosen.base ? parse_address("--base", *chosen.base) : 0;
    std::vector<std::uint64_t> headers;
    for (const std::string& text : chosen.at) headers.push_back(parse_address("--at", text));
    if (headers.empty()) headers.push_back(base);
    for (const std::uint64_t address : headers) {
        // Only what is pointed at is read, so a dump may be of any size.
        std::deque<byte_vector> pieces;
        const auto fetch = [&](std::uint64_t at, std::size_t size) {
            return at < base ? byte_span{} : pieces.emplace_back(read_bytes(file, at - base, size));
        };
        record found;
        found.assign(decode_absolute(fetch, address, *chosen.from_memory));
        found.origin.file = file.name();
        if (address >= base) found.origin.offset = address - base;
        if (!found.is_sound() && !chosen.base)
            found.warnings.emplace_back(
                "the dump was taken to start at address 0; --base gives its real address");
        on_record(found);
    }
}

files::case_options session::reading_options() const {
    return {.format = chosen.from, .bases = names_.bases(), .replays_logs = !chosen.no_replay};
}

files::case_events session::reading_events(record_sink on_record) {
    return {.on_record = on_record,
            .on_notice = [this](const notice& remark) { io.notify(remark); },
            .on_failure = [this](const record_origin& origin,
                                 const error& problem) { complain(origin, problem); },
            .on_progress = [this](std::uint64_t done,
                                  std::uint64_t total) { show_progress(done, total); }};
}

void session::read_file(const std::string& path, record_sink on_record) {
    const bool learns_on_the_way =
        reads_whole_case_ || (wants_names_ && !files::can_be_read_twice(path));
    files::case_options reading = reading_options();
    reading.all_objects = learns_on_the_way;
    reading.is_deep = reads_whole_case_;
    bool has_descriptor = false;
    const auto take = [&](const record& found) {
        if (reads_whole_case_) {
            accounts_.learn(found);
        } else if (learns_on_the_way) {
            accounts_.learn(found, names_);
        }
        has_descriptor = has_descriptor || !found.lacks_descriptor;
        if (reads_whole_case_ || !found.lacks_descriptor) hand_on(found, on_record);
    };
    files::case_reader reader(files_, std::move(reading), reading_events(take));
    reader.read(path);
    const std::vector<input_summary>& summaries = reader.output().summaries();
    inputs_read_.insert(inputs_read_.end(), summaries.begin(), summaries.end());
    const bool ended_well = !summaries.empty() && summaries.back().problems == 0;
    const bool gave_only_accounts = learns_on_the_way && !has_descriptor && ended_well;
    if (gave_only_accounts && !reads_whole_case_)
        complain({summaries.back().file}, {errc::no_descriptor, {}, "no descriptor was found"});
}

void session::read_literal(const std::string& text, record_sink on_record) {
    const bool is_only_input = ++literals_ == 1 && chosen.inputs.size() <= 1;
    const std::string label =
        is_only_input ? "(argument)" : "(argument " + std::to_string(literals_) + ")";
    const auto take = [&](const record& found) {
        accounts_.learn(found, names_);
        if (reads_whole_case_ || !found.lacks_descriptor) hand_on(found, on_record);
    };
    files::case_output out(reading_events(take));
    out.begin_input(label, "text");
    // A descriptor typed as text is no memory dump, even where other inputs are.
    const read_options reading{chosen.from_memory ? input_format::automatic : chosen.from, label,
                               names_.bases(), reads_whole_case_,
                               [&out](const notice& remark) { out.notify(remark); }};
    const result<void> outcome =
        read_argument(text, reading, [&out](const record& found) { out.send(found); });
    if (!outcome) out.fail({label}, outcome.error());
    inputs_read_.insert(inputs_read_.end(), out.summaries().begin(), out.summaries().end());
}

void session::read(const input& source, record_sink on_record) {
    if (!names_a_file(source)) return read_literal(source.text, on_record);
    if (!chosen.from_memory) return read_file(source.text, on_record);
    try {
        read_memory(source.text, [&](const record& found) { hand_on(found, on_record); });
    } catch (const files::file_failure& trouble) {
        io.complain(trouble.what());
    }
}

void session::read_all(record_sink on_record) {
    for (const input& source : inputs()) read(source, on_record);
    report_filters();
}

void session::report_filters() {
    if (const std::uint64_t count = std::exchange(damaged_passed_over_, 0); count != 0)
        io.note("warning: of the records that the filters leave out, " + std::to_string(count) +
                " had damage");
    if (selected_ == 0 && records_ != 0) {
        io.complain("none of the " + std::to_string(records_) + " records passes " +
                    (chosen.match ? "--match, which must match a whole name" : "--only-type") +
                    (chosen.match && !only_kinds_.empty() ? ", and --only-type" : ""));
    }
}

void session::read_case(const std::vector<input>& sources, record_sink on_record) {
    reads_whole_case_ = true;
    for (const input& source : sources) {
        if (!source.is_literal) files_.add(source.text);
    }
    for (const input& source : sources) read(source, on_record);
    reads_whole_case_ = false;
    io.begin_step("working out the accounts");
    accounts_.add_names_to(names_);
}

std::optional<owned_record> session::read_one(std::string_view option, const maybe_text& source) {
    if (!source) return std::nullopt;
    std::optional<owned_record> first;
    std::size_t count = 0;
    read({*source, source->empty()}, [&](const record& found) {
        if (++count == 1) first.emplace(found);
    });
    if (count > 1)
        throw failure(std::string(option) + ": expected one descriptor, but found " +
                      std::to_string(count));
    if (!first || !(*first)->is_sound() || io.code() == exit_code::trouble)
        throw failure(std::string(option) + ": expected a sound descriptor");
    return first;
}

}  // namespace secdesc::cli
