// A record that cannot be written gets a message, and the records after it are still written.
#include "front/cli/writer.hpp"

namespace secdesc::cli {

record_writer::record_writer(session& run, std::optional<output_format> format)
    : run_(run), cache_(run.names(), {.style = run.style()}) {
    if (!format) return;
    const options& chosen = run.chosen;
    if (is_binary(*format) && is_terminal(stdout))
        throw failure(
            "binary output is not written to a terminal; redirect it to a file, or use --to hex");
    const std::optional<std::string>& base = chosen.to_base ? chosen.to_base : chosen.base;
    how_ = {*format, chosen.arrangement,
            base ? parse_address(chosen.to_base ? "--to-base" : "--base", *base) : 0,
            chosen.with_origin};
}

void record_writer::operator()(const record& subject) const {
    std::string& out = run_.io.out();
    const bool is_first = count_++ == 0;
    if (!how_) {
        // What could not even be begun has had its message, and there is no more to show.
        if (!subject.view.has_header() && (!run_.chosen.bytes || subject.view.bytes().empty()))
            return;
        if (!is_first) out += '\n';
        if (!run_.chosen.bytes) return cache_.append_text(out, subject);
        if (const auto dumped = append_byte_dump(out, subject, run_.names(), run_.style()); !dumped)
            run_.complain(subject.origin, dumped.error());
        return;
    }
    if (is_first && how_->format == output_format::csv) out += csv_header();
    if (!is_first && how_->format >= output_format::absolute32) {
        return run_.complain(
            subject.origin,
            {errc::invalid_argument,
             {},
             "an absolute image holds one descriptor, so this further one is not written"});
    }
    const auto warnings = cache_.append_converted(out, subject, *how_);
    if (!warnings && subject.problems.empty()) run_.complain(subject.origin, warnings.error());
    if (!warnings) return;
    for (const std::string_view warning : *warnings) run_.io.warn(subject.origin, warning);
}

void record_writer::write_made(const descriptor& made, const record& model,
                               bool may_be_symbolic) const {
    const auto bytes = encode(made);
    if (!bytes) return run_.complain(model.origin, bytes.error());
    record subject({}, model.kind);
    subject.assign(salvage(*bytes));
    subject.origin = model.origin;
    subject.symbolic = may_be_symbolic && !require_no_placeholder(*bytes);
    (*this)(subject);
}

}  // namespace secdesc::cli
