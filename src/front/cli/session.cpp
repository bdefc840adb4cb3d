// Sets a command up from its shared options, and turns its inputs into those of a case.
#include "front/cli/session.hpp"

#include "front/os/input_file.hpp"

#include <secdesc/absolute.hpp>
#include <secdesc/rights.hpp>
#include <secdesc/saved_case.hpp>

#include <charconv>
#include <deque>
#include <utility>

namespace secdesc::cli {
namespace {

sid base_from(std::string_view option, const std::optional<std::string>& text) {
    if (!text) return {};
    const sid base = must(parse_sid(*text), option);
    must(base.child(0), option);
    return base;
}

byte_vector read_side_file(const std::string& path) {
    byte_vector bytes;
    files::input_file(path).append_next(bytes, limits::line_size + 1);
    return bytes;
}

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
    return records == 0 ? line : line + ", " + std::to_string(records) + " found";
}

/// Reads the descriptors at the addresses of --at from a memory dump.
void read_memory(const std::string& path, const options& chosen, record_sink on_record) {
    files::input_file file(path);
    file.spool();
    const std::uint64_t base = chosen.base ? parse_address("--base", *chosen.base) : 0;
    std::vector<std::uint64_t> headers;
    headers.reserve(chosen.at.size());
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

case_input memory_dump(const std::string& path, const options& chosen) {
    const auto read = [path, &chosen](record_sink on_record) -> result<void> {
        try {
            read_memory(path, chosen, on_record);
            return {};
        } catch (const files::file_failure& trouble) {
            return error{.code = errc::damaged, .detail = trouble.cause()};
        }
    };
    return {.name = path, .records = read};
}

}  // namespace

void refuse(std::string_view option, const error& problem) {
    const std::string place = problem.place();
    const std::string_view hint = hint_for(problem.code);
    throw failure(std::string(option) + ": " + place + (place.empty() ? "" : ": ") +
                  problem.message() + (hint.empty() ? "" : "; ") + std::string(hint));
}

std::uint64_t parse_address(std::string_view option, std::string text) {
    const bool is_windbg = std::erase(text, '`') != 0;
    const bool has_prefix = text.starts_with("0x") || text.starts_with("0X");
    std::uint64_t address = 0;
    const char* const end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data() + (has_prefix ? 2 : 0), end, address,
                                        has_prefix || is_windbg ? 16 : 10);
    if (parsed.ec != std::errc{} || parsed.ptr != end)
        throw failure(std::string(option) + ": expected an address such as 0x8a400000, not '" +
                      text + "'");
    return address;
}

session::session(console& streams, const options& given)
    : io(streams),
      chosen(given),
      names_({base_from("--domain-sid", given.domain_sid),
              base_from("--machine-sid", given.machine_sid),
              base_from("--root-sid", given.root_sid)}),
      style_{given.colour.value_or(wants_colour()), terminal_width()} {
    if (given.type) kind_ = must(parse_object_kind(*given.type), "--type");
    for (const std::string& name : given.only_types)
        filter_.kinds.push_back(must(parse_object_kind(name), "--only-type"));
    if (given.names) must(read_names_file(read_side_file(*given.names), names_), *given.names);
    if (!given.at.empty() && !given.from_memory)
        throw failure("--at needs --from absolute32 or --from absolute64");
    filter_.patterns = given.matches;
}

naming session::lenient_names() const {
    naming lenient = names();
    lenient.set_bases(names_.bases().with_placeholders());
    return lenient;
}

generic_mapping session::own_mapping() const {
    if (!chosen.mapping) return {};
    std::vector<access_mask> masks;
    for (std::size_t start = 0; start <= chosen.mapping->size();) {
        const std::size_t end = std::min(chosen.mapping->find(',', start), chosen.mapping->size());
        masks.push_back(
            must(parse_rights(chosen.mapping->substr(start, end - start)), "--mapping"));
        start = end + 1;
    }
    if (masks.size() != 4)
        throw failure("--mapping: expected four masks, for read, write, execute and all");
    return {masks[0], masks[1], masks[2], masks[3]};
}

std::vector<input> session::inputs() const {
    if (!chosen.inputs.empty()) return chosen.inputs;
    if (is_terminal(stdin))
        io.note(
            "reading standard input; paste the text and end it with Ctrl-D (Ctrl-Z on Windows)");
    return {{"-"}};
}

case_input session::case_input_for(const input& source) {
    if (names_a_file(source))
        return chosen.from_memory ? memory_dump(source.text, chosen)
                                  : files_.input_for(source.text);
    const bool is_only_input = ++literals_ == 1 && chosen.inputs.size() <= 1;
    return {.name = is_only_input ? "(argument)" : "(argument " + std::to_string(literals_) + ")",
            .typed_text = source.text};
}

std::vector<case_input> session::case_inputs(const std::vector<input>& sources) {
    std::vector<case_input> all;
    for (const std::string& path : chosen.accounts)
        all.emplace_back(files_.input_for(path)).is_only_for_accounts = true;
    for (const input& source : sources) all.push_back(case_input_for(source));
    return all;
}

case_options session::reading_options() const {
    // A descriptor typed as text is no memory dump, even where other inputs are.
    return {chosen.from_memory ? input_format::automatic : chosen.from, names_, kind_,
            !chosen.no_replay, chosen.jobs};
}

case_events session::events_for(std::function<void(const record&)> on_record) {
    const auto on_failure = [this](const record_origin& origin, const error& problem) {
        if (problem.field == "accounts") throw failure("--" + problem.message());
        complain(origin, problem);
    };
    return {std::move(on_record),
            [this](const notice& remark) { io.notify(remark); },
            on_failure,
            {},
            [this](std::uint64_t done, std::uint64_t total) { show_progress(done, total); }};
}

void session::show_progress(std::uint64_t done, std::uint64_t total) {
    io.progress([&] { return progress_line(done, total, records_); });
}

void session::report_trouble(const record& found) {
    for (const error& problem : found.problems) complain(found.origin, problem);
    for (const std::string& warning : found.warnings) io.warn(found.origin, warning);
}

/// Damage must not vanish behind a filter, as what it has cost may be what the filter asks for.
void session::skip_filtered(const record& found) {
    if (found.problems.empty()) return;
    if (found.origin.name) {
        ++damaged_skipped_;
        return;
    }
    for (const error& problem : found.problems) complain(found.origin, problem);
}

void session::deliver(const record& found, record_sink on_record) {
    ++records_;
    if (!filter_.selects(found)) return skip_filtered(found);
    ++selected_;
    report_trouble(found);
    on_record(found);
    io.written();
}

void session::report_filter(std::uint64_t records, std::uint64_t selected) {
    if (const std::uint64_t count = std::exchange(damaged_skipped_, 0); count != 0)
        io.note("warning: of the records that the filters leave out, " + std::to_string(count) +
                " had damage");
    if (selected != 0 || records == 0) return;
    const bool has_patterns = !filter_.patterns.empty();
    io.complain("none of the " + std::to_string(records) + " records passes " +
                (has_patterns ? "--match, which must match a whole name" : "--only-type") +
                (has_patterns && !filter_.kinds.empty() ? ", and --only-type" : ""));
}

void session::open_stream(const std::vector<input>& sources, case_learning learning, bool is_deep) {
    const bool prints_no_names =
        chosen.to && chosen.to != output_format::json && chosen.to != output_format::csv;
    case_options reading = reading_options();
    reading.is_deep = is_deep;
    reading.all_objects = chosen.to_case;
    // Damage in --accounts may have cost a membership.
    stream_.emplace(files_, case_inputs(sources), std::move(reading),
                    prints_no_names ? case_learning::nothing : learning,
                    events_for([this](const record& found) { report_trouble(found); }));
}

void session::read_all(record_sink on_record, decltype(case_events::on_input) on_input) {
    case_events events =
        events_for([this, on_record](const record& found) { deliver(found, on_record); });
    events.on_input = std::move(on_input);
    stream_->read(events);
    report_filter(records_, selected_);
}

void session::save_case() {
    append_saved_case(io.out(), *stream_, events_for([this](const record& found) {
                          deliver(found, [](const record&) {});
                      }));
}

std::optional<owned_record> session::read_one(std::string_view option,
                                              const std::optional<std::string>& source) {
    if (!source) return std::nullopt;
    std::optional<owned_record> first;
    std::size_t count = 0;
    const auto keep_first = [&](const record& found) {
        if (++count == 1) first.emplace(found);
    };
    case_stream(files_, {case_input_for({*source, source->empty()})}, reading_options())
        .read(events_for([&](const record& found) { deliver(found, keep_first); }));
    if (count > 1)
        throw failure(std::string(option) + ": expected one descriptor, but found " +
                      std::to_string(count));
    if (!first || !(*first)->is_sound() || io.code() == exit_code::trouble)
        throw failure(std::string(option) + ": expected a sound descriptor");
    return first;
}

case_model session::read_model(const std::vector<input>& sources, bool is_filtered) {
    const auto on_trouble = [this, is_filtered](const record& found) {
        is_filtered && !filter_.selects(found) ? skip_filtered(found) : report_trouble(found);
    };
    return read_case(files_, case_inputs(sources), reading_options(), events_for(on_trouble));
}

token_file session::read_token(std::string_view option, const std::string& path,
                               const naming& known) {
    // Token JSON may stand on the command line, as a descriptor may.
    if (path.starts_with('{') && !files::file_exists(path))
        return must(read_token_file(as_bytes(path), known), option);
    return must(read_token_file(read_side_file(path), known), path);
}

}  // namespace secdesc::cli
