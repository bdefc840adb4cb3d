// The table of text formats, and the order in which they are offered a line.
#include "evidence/text/text_reader.hpp"

#include "descriptor/core/hex.hpp"
#include "evidence/text/formats/listings.hpp"
#include "evidence/text/sddl_start.hpp"

namespace secdesc {
namespace {

struct container_format {
    input_format format;  ///< `text` for a format that cannot be asked for by name.
    std::unique_ptr<container> (*make)(const text_readers&, bool);
};

/// In the order in which they are offered a line.
constexpr auto container_formats = std::to_array<container_format>({
    {input_format::icacls, make_icacls},
    {input_format::json, make_json_lines},
    {input_format::getfattr, make_getfattr},
    {input_format::reg, make_registry},
    {input_format::ldif, make_ldif},
    {input_format::text, make_inf},
    {input_format::text, make_json},
    {input_format::text, make_xml},
    {input_format::text, make_volatility},
    {input_format::text, make_table},
    {input_format::text, make_commands},
    {input_format::text, make_list},
});

constexpr bool is_any_text(input_format format) noexcept {
    return format == input_format::automatic || format == input_format::text;
}

/// No format's line starts as a descriptor does, and inputs of millions of such lines are common.
bool starts_as_bare_descriptor(std::string_view line) noexcept {
    constexpr std::size_t header_digits = 24;
    if (line.starts_with("0100") || line.starts_with("AQA"))
        return skip_while(line.substr(0, header_digits), 0, is_alnum) == header_digits;
    return section_at(line, 0) != npos && classify_sddl(line) == sddl_start::clear;
}

constexpr bool has_one_on_each_line(input_format format) noexcept {
    return format == input_format::hex || format == input_format::base64 ||
           format == input_format::sddl;
}

/// The same goes for a line that is one word.
bool is_bare_word(std::string_view line) noexcept {
    return !line.empty() && skip_while(line, 0, is_alnum) == line.size() && line != "REGEDIT4";
}

bool starts_as_icacls(text_encoding encoding, byte_span start, bool is_all) {
    std::vector<std::string> lines;
    const auto gather = [&lines](const line_splitter::line& each) {
        lines.emplace_back(each.text);
    };
    line_splitter splitter(encoding);
    splitter.feed(start, gather);
    if (is_all) splitter.finish(gather);
    if (!is_all && !lines.empty() && !contains(lines.back(), "D:"))
        lines.pop_back();  // Its SDDL is still to come.
    return looks_like_icacls(
        lines, encoding == text_encoding::utf16le && !as_text(start).starts_with("\xFF\xFE"));
}

}  // namespace

text_reader::text_reader(emitter& out, text_encoding encoding, byte_span start, bool is_all)
    : out_(out),
      format_(out.options().format),
      lines_(encoding, is_any_text(format_)),
      scanner_(out),
      rows_(out, scanner_),
      tree_([this](const field_tree& tree) { rows_.read(tree); }) {
    const bool is_any = is_any_text(format_);
    const bool is_icacls = is_any && starts_as_icacls(encoding, start, is_all);
    for (const container_format& each : container_formats) {
        const bool is_wanted =
            is_any ? each.format != input_format::icacls || is_icacls : each.format == format_;
        if (is_wanted) containers_.push_back(each.make({out, scanner_, tree_}, !is_any));
    }
    offers_every_line_ = is_icacls || !is_any;
    loose_.is_misplaced = !is_any;
}

void text_reader::feed(byte_span piece) {
    const auto on_line = [this](const line_splitter::line& each) { read(each); };
    if (format_ != input_format::hex) return lines_.feed(piece, on_line);
    while (!piece.empty()) {
        if (lines_.is_at_line_start()) piece = read_hex_lines(piece);
        const std::size_t other_line = std::min(as_text(piece).find('\n'), piece.size() - 1) + 1;
        lines_.feed(piece.first(other_line), on_line);
        piece = piece.subspan(other_line);
    }
}

/// Reads lines of digits alone as read() would, and returns what follows them. Decoding a line
/// finds its end too, which saves a pass over the input.
byte_span text_reader::read_hex_lines(byte_span piece) {
    constexpr std::size_t longest_line = 16384;
    hex_line_bytes_.resize(longest_line / 2);
    record& found = out_.begin();  // The records differ only in what is set below.
    for (std::string_view text = as_text(piece);;) {
        const std::size_t size =
            read_hex_pairs(text.substr(0, longest_line), hex_line_bytes_.data());
        const std::size_t line_feed = 2 * size + (char_at(text, 2 * size) == '\r' ? 1 : 0);
        if (size == 0 || char_at(text, line_feed) != '\n') return as_bytes(text);
        found.origin.line = lines_.skip_line();
        found.warnings.clear();
        out_.set_bytes(byte_span(hex_line_bytes_).first(size));
        out_.send();
        text.remove_prefix(line_feed + 1);
    }
}

void text_reader::finish() {
    lines_.finish([this](const line_splitter::line& each) { read(each); });
    flush();
}

void text_reader::flush() {
    if (active_ != nullptr) std::exchange(active_, nullptr)->finish();
    for (const auto& each : containers_) each->finish();
    scanner_.flush();
}

void text_reader::start_line(place where) {
    places_.clear();
    places_.add(0, where);
}

void text_reader::read(const line_splitter::line& each) {
    if (each.too_long) {
        flush();
        return out_.send_failure(too_large("line", limits::line_size, {each.number, 0}));
    }
    start_line({each.number, each.column});
    const text_line line(each.text, places_);
    if (!has_one_on_each_line(format_)) return read_mixed(line);
    const std::string_view text = trim(each.text);
    if (text.empty()) return;
    out_.begin(each.number);
    out_.set_text(line.part(text), format_);
    out_.send();
}

void text_reader::read_mixed(const text_line& line) {
    const bool is_bare = !offers_every_line_ &&
                         (starts_as_bare_descriptor(line.text()) || is_bare_word(line.text()));
    if (!is_bare && !first_advice_ && out_.count() == 0) first_advice_ = advice_for_listing(line);
    if (active_ != nullptr && active_->continues(line)) return;
    active_ = nullptr;
    if (!is_bare) {
        for (const auto& each : containers_) {
            if (!each->takes(line)) continue;
            active_ = each.get();
            return;
        }
        if (!loose_advice_) loose_advice_ = advice_for_listing(line);
    }
    const std::string_view text = with_plain_spaces(line.text(), spaced_);
    if (text.data() != line.text().data()) start_line(line.place_of(0));
    scanner_.scan({text, places_}, loose_);
}

}  // namespace secdesc
