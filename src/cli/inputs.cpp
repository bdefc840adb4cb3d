// From an INPUT on the command line to records.
#include "cli/session.hpp"

#include <secdesc/text.hpp>

#include <algorithm>
#include <deque>

namespace secdesc::cli {
namespace {

bool reads_as_descriptor(const std::string& text) {
    return read_argument(text, {}, [](const record&) {}).has_value();
}

std::string progress_line(const input_file& file, std::uint64_t done, std::uint64_t records) {
    std::string line = std::to_string(done >> 20U) + " MiB";
    if (const auto size = file.size())
        line += " of " + std::to_string(*size >> 20U) + " (" + std::to_string(done / (*size / 100 + 1)) + "%)";
    return line + ", " + std::to_string(records) + " found";
}

}  // namespace

std::vector<input> session::inputs() const {
    if (!chosen.inputs.empty()) return chosen.inputs;
    if (is_terminal(stdin))
        io.note("reading standard input; paste the text and end it with Ctrl-D (Ctrl-Z on Windows)");
    return {{"-"}};
}

bool session::is_selected(const record& subject) const {
    const bool has_wanted_kind =
        only_kinds_.empty() || std::find(only_kinds_.begin(), only_kinds_.end(), subject.kind) != only_kinds_.end();
    return has_wanted_kind &&
           (!chosen.match || (subject.origin.name && matches_glob(*chosen.match, *subject.origin.name)));
}

void session::hand_on(const record& found, record_sink on_record) {
    if (kind_ && *kind_ != found.kind) {
        record typed = found;
        typed.kind = *kind_;
        return hand_on(typed, on_record);
    }
    ++records_;
    if (!reads_whole_case_ && !is_selected(found)) return;
    for (const error& problem : found.problems) complain(found.origin, problem);
    for (const std::string& warning : found.warnings) io.warn(found.origin, warning);
    on_record(found);
    io.written();
}

void session::stream(input_file& file, function_ref<bool(byte_span)> consume) {
    byte_vector buffer(std::size_t{1} << 17U);
    std::uint64_t done = 0;
    for (byte_span piece; !(piece = file.read(buffer)).empty() && consume(piece);) {
        done += piece.size();
        io.progress([&] { return progress_line(file, done, records_); });
    }
}

void session::read_memory(input_file& file, pointer_width width, record_sink on_record) const {
    const std::uint64_t base = chosen.base ? parse_address("--base", *chosen.base) : 0;
    std::vector<std::uint64_t> headers;
    for (const std::string& text : chosen.at) headers.push_back(parse_address("--at", text));
    if (headers.empty()) headers.push_back(base);
    for (const std::uint64_t address : headers) {
        // Only what is pointed at is read, so a dump may be of any size.
        std::deque<byte_vector> pieces;
        const auto fetch = [&](std::uint64_t at, std::size_t size) {
            return at < base ? byte_span{} : pieces.emplace_back(file.read_at(at - base, size));
        };
        record found;
        found.assign(decode_absolute(fetch, address, width));
        found.origin.file = file.name();
        if (address >= base) found.origin.offset = address - base;
        if (!found.is_sound() && !chosen.base)
            found.warnings.emplace_back("the dump was taken to start at address 0; --base gives its real address");
        on_record(found);
    }
}

void session::read_file(const std::string& path, record_sink on_record) {
    input_file file(path);
    if (chosen.from_memory) return read_memory(file, *chosen.from_memory, on_record);
    evidence_reader reader({chosen.from, file.name(), names_.bases(), reads_whole_case_});
    stream(file, [&](byte_span piece) { return reader.feed(piece, on_record); });
    if (const auto read = reader.finish(on_record); !read) complain({file.name()}, read.error());
}

void session::read(const input& source, record_sink on_record) {
    const auto pass = [&](const record& found) { hand_on(found, on_record); };
    const bool is_file = !source.is_literal && (source.text == "-" || file_exists(source.text));
    if (is_file || (!source.is_literal && !reads_as_descriptor(source.text))) {
        try {
            read_file(source.text, pass);
        } catch (const failure& trouble) {
            io.complain(trouble.what());
        }
        return;
    }
    const std::string label =
        ++literals_ == 1 && chosen.inputs.size() <= 1 ? "(argument)" : "(argument " + std::to_string(literals_) + ")";
    // A descriptor typed as text is no memory dump, even where other inputs are.
    const input_format format = chosen.from_memory ? input_format::automatic : chosen.from;
    if (const auto read = read_argument(source.text, {format, label, names_.bases()}, pass); !read)
        complain({label}, read.error());
}

void session::read_all(record_sink on_record) {
    for (const input& source : inputs()) read(source, on_record);
}

void session::read_case(record_sink on_record) {
    reads_whole_case_ = true;
    read_all(on_record);
    reads_whole_case_ = false;
}

std::optional<owned_record> session::read_one(std::string_view option, const maybe_text& source) {
    if (!source) return std::nullopt;
    std::optional<owned_record> first;
    std::size_t count = 0;
    read({*source, source->empty()}, [&](const record& found) {
        if (++count == 1) first.emplace(found);
    });
    if (count > 1) throw failure(std::string(option) + ": expected one descriptor, but found " + std::to_string(count));
    if (!first || !(*first)->is_sound() || io.code() == exit_code::trouble)
        throw failure(std::string(option) + ": expected a sound descriptor");
    return first;
}

}  // namespace secdesc::cli
