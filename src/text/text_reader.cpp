#include "text/text_reader.hpp"

namespace secdesc {
namespace {

struct container_format {
    input_format format;
    std::unique_ptr<container> (*make)(emitter&, text_scanner&, bool);
};

constexpr auto container_formats = std::to_array<container_format>({{input_format::icacls, make_icacls},
                                                                    {input_format::json, make_json_lines},
                                                                    {input_format::getfattr, make_getfattr},
                                                                    {input_format::reg, make_registry},
                                                                    {input_format::ldif, make_ldif}});

constexpr bool has_one_on_each_line(input_format format) noexcept {
    return format == input_format::hex || format == input_format::base64 || format == input_format::sddl;
}

bool starts_as_icacls(text_encoding encoding, byte_span start, bool is_all) {
    std::vector<std::string> lines;
    const auto gather = [&lines](const line_splitter::line& each) { lines.emplace_back(each.text); };
    line_splitter splitter(encoding);
    splitter.feed(start, gather);
    if (is_all) splitter.finish(gather);
    if (!is_all && !lines.empty() && !contains(lines.back(), "D:")) lines.pop_back();  // Its SDDL is still to come.
    return looks_like_icacls(lines, encoding == text_encoding::utf16le && !as_text(start).starts_with("\xFF\xFE"));
}

}  // namespace

text_reader::text_reader(emitter& out, text_encoding encoding, byte_span start, bool is_all)
    : out_(out), format_(out.options().format), lines_(encoding), scanner_(out) {
    const bool is_any = format_ == input_format::automatic || format_ == input_format::text;
    for (const container_format& each : container_formats) {
        const bool is_possible =
            is_any && (each.format != input_format::icacls || starts_as_icacls(encoding, start, is_all));
        if (is_possible || each.format == format_) containers_.push_back(each.make(out, scanner_, !is_any));
    }
    loose_.is_misplaced = !is_any;
}

void text_reader::feed(byte_span piece) {
    lines_.feed(piece, [this](const line_splitter::line& each) { read(each); });
}

void text_reader::finish() {
    lines_.finish([this](const line_splitter::line& each) { read(each); });
    flush();
}

void text_reader::flush() {
    for (const auto& each : containers_) each->finish();
    scanner_.flush();
}

void text_reader::start_line(std::uint64_t number) {
    places_.clear();
    places_.add(0, {number, 1});
}

void text_reader::read(const line_splitter::line& each) {
    if (each.too_long) {
        flush();
        return out_.send_failure(too_large("line", limits::line_size, {each.number, 0}));
    }
    start_line(each.number);
    const text_line line(each.text, places_);
    if (!has_one_on_each_line(format_)) return read_mixed(line);
    const std::string_view text = trim(each.text);
    if (text.empty()) return;
    out_.begin(each.number);
    out_.set_text(line.part(text), format_);
    out_.send();
}

void text_reader::read_mixed(const text_line& line) {
    for (const auto& each : containers_) {
        if (each->continues(line)) return;
    }
    for (const auto& each : containers_) {
        if (each->takes(line)) return;
    }
    const std::string_view text = with_plain_spaces(line.text(), spaced_);
    if (text.data() != line.text().data()) start_line(line.place_of(0).line);
    scanner_.scan({text, places_}, loose_);
}

}  // namespace secdesc
