#include "evidence/text/scan/byte_run.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/core/hex.hpp"

namespace secdesc {
namespace {

constexpr std::size_t header_size = detail::header_wire::size;

/// So much of a header is no accident.
constexpr std::size_t header_lead = 8;

/// A header has fewer digits than this. Further lines would hold only padding or prefixes.
constexpr std::size_t most_header_lines = 256;

/// Room for more than a header in the most spacious notation.
constexpr std::size_t probe_width = 200;

/// Whether other numbers come just before, as they do in the middle of a list of bytes.
bool follows_bytes(std::string_view line, std::size_t index) noexcept {
    constexpr std::size_t look_back = 6;
    if (index > 0 && is_one_of(line[index - 1], "+/")) return true;
    if (index < look_back) return false;
    const std::string_view before = line.substr(index - look_back, look_back);
    const auto is_list_char = [](char c) { return is_hex(c) || is_one_of(c, " ,:-x\\"); };
    return std::ranges::count_if(before, is_hex) >= 2 && std::ranges::all_of(before, is_list_char);
}

/// The revision, as it is written in decimal or without its leading zero.
bool starts_with_lone_one(std::string_view text) noexcept {
    return text.starts_with('1') && !is_alnum(char_at(text, 1));
}

bool may_be_hex_start(std::string_view text) noexcept {
    if (has_hex_prefix(text)) text.remove_prefix(2);
    const auto is_prefix_char = [](char c) { return is_one_of(c, "\\%$x"); };
    text = from(text, skip_while(text.substr(0, 3), 0, is_prefix_char));
    return text.starts_with("01") || starts_with_lone_one(text) || text == "0";
}

/// Whether `text` starts with the bytes as the character column of a dump shows them, apart from
/// leading spaces.
bool shows_characters(std::string_view text, byte_span bytes, char space) noexcept {
    std::size_t index = 0;
    bool differs_from_hex = false;
    for (const std::uint8_t byte : bytes) {
        const bool is_printable = byte > ' ' && byte < 0x7F;
        char shown = is_printable ? static_cast<char>(byte) : '.';
        if (byte == ' ') shown = space;
        const bool is_there = char_at(text, index) == shown;
        if (!is_there && shown != ' ') return false;
        index += is_there ? 1 : 0;
        differs_from_hex = differs_from_hex || (shown != ' ' && !is_hex(shown));
    }
    return differs_from_hex || index >= 8 || (index >= 4 && index == text.size());
}

/// The line without its character column, if it is the row of a dump that has no addresses, as
/// Volatility prints.
std::string_view without_characters(std::string_view line, std::size_t index) noexcept {
    std::array<std::uint8_t, 32> bytes{};
    for (std::size_t count = 0; count < bytes.size() && is_space(char_at(line, index + 2));) {
        if (read_hex_pairs(line.substr(index, 2), &bytes[count++]) != 1) break;
        const std::size_t end = index + 2;
        index = skip_while(line, end, is_space);
        const bool has_bar = char_at(line, index) == '|' && bytes[0] != '|';
        const std::string_view column = from(line, index + (has_bar ? 1 : 0));
        const byte_span row(bytes.data(), count);
        if (shows_characters(column, row, ' ') || shows_characters(column, row, '.'))
            return line.substr(0, end);
    }
    return line;
}

}  // namespace

std::optional<byte_start> byte_run::probe_as(notation style, std::string_view line,
                                             std::size_t index, setting where) {
    if (where != setting::alone) {
        // A list of numbers has a candidate at every 1, and the first few bytes rule out nearly all
        // of them.
        probed_.clear();
        byte_lexer(style, lead_size).read(line.substr(0, index + probe_width), index, probed_);
        if (lacks_self_relative_flag(probed_)) return std::nullopt;
    }
    line = without_characters(line, index);
    const std::string_view window = line.substr(0, index + probe_width);
    byte_lexer lexer(style);
    probed_.clear();
    const std::size_t end = lexer.read(window, index, probed_);
    const bool is_cut_by_window = window.size() < line.size() && end + 8 >= window.size();
    const bool ends_line = !is_cut_by_window && lexer.may_wrap(from(line, end));
    if (where == setting::alone && !ends_line && !is_cut_by_window && end < line.size())
        where = setting::among_words;
    if (ends_line && end > index && may_start_descriptor(probed_))
        return byte_start{style, where, false};
    if (!starts_descriptor(probed_, where)) return std::nullopt;
    return byte_start{style, where, true};
}

std::optional<byte_start> byte_run::probe(std::string_view line, std::size_t index,
                                          bool is_first_word) {
    const std::string_view text = from(line, index);
    const auto as = [&](notation style) {
        if (is_first_word) return probe_as(style, line, index, setting::alone);
        return probe_as(style, line, index,
                        follows_bytes(line, index) ? setting::among_bytes : setting::among_words);
    };
    if (text.starts_with("AQ") || text == "A") return as(notation::base64);
    const std::string_view before = line.substr(0, index);
    const bool opens_literal = before.ends_with("b'") || before.ends_with("b\"");
    if (opens_literal && text.starts_with("\\x01")) return as(notation::literal);
    if (starts_with_lone_one(text)) {
        if (const auto start = as(notation::decimal)) return start;
    }
    const bool may_have_bad_revision =
        is_first_word && text.size() >= 2 * header_size && is_hex(text[0]);
    return may_be_hex_start(text) || may_have_bad_revision ? as(notation::hex) : std::nullopt;
}

std::size_t byte_run::begin(const text_line& line, std::size_t index, const byte_start& start,
                            const value_context& context) {
    lexer_ = byte_lexer(start.style);
    where_ = start.where;
    is_certain_ = start.is_certain;
    last_width_ = 0;
    splitter_.begin(context, start.where);
    splitter_.mark_line(line.place_of(index).line);
    const std::string_view data = without_characters(line.text(), index);
    return end_line(line, data, lexer_.read(data, index, splitter_.bytes()));
}

std::size_t byte_run::end_line(const text_line& line, std::string_view data, std::size_t end) {
    const std::string_view tail = from(data, end);
    const std::size_t width = trim_right(line.text()).size();
    is_open_ = lexer_.may_wrap(tail);
    has_mark_ = is_open_ && trim_right(tail).ends_with('\\');
    was_full_width_ = width == last_width_;
    last_width_ = width;
    if (lexer_.has_stray_digit()) end_ = line.place_of(end);
    splitter_.send_finished();
    return end;
}

bool byte_run::is_continuation(std::string_view line, std::size_t start, std::size_t end,
                               bool was_complete) const noexcept {
    const std::string_view tail = trim_right(from(line, end));
    if (end == start) return false;
    // The last line of a value ends it with punctuation. A word that merely starts with digits is
    // something else.
    if (!was_complete) return tail.empty() || !is_alnum(tail.front());
    const bool is_only_bytes = std::none_of(tail.begin(), tail.end(), is_alnum);
    const bool is_wrapped = was_full_width_ && trim_right(line).size() <= last_width_;
    return is_only_bytes && (has_mark_ || lexer_.is_bytewise() || is_wrapped);
}

std::optional<std::size_t> byte_run::offer(const text_line& line) {
    byte_vector& bytes = splitter_.bytes();
    const bool was_complete = is_whole();
    const std::size_t margin = after_margin(line.text());
    const bool is_literal = lexer_.style() == notation::literal;
    const std::size_t quote = margin + (is_literal && char_at(line.text(), margin) == 'b' ? 1 : 0);
    const std::size_t start =
        skip_while(line.text(), quote, [](char c) { return is_one_of(c, "\"'"); });
    const std::string_view text = without_characters(line.text(), start);
    const bool is_aside =
        lexer_.style() != notation::base64 && start == margin && is_comment(from(text, start));
    if (start == text.size() || is_aside) {
        const bool awaits_more = !was_complete && (is_certain_ || is_aside || bytes.size() >= 4);
        return awaits_more ? std::optional(start) : std::nullopt;
    }
    if (is_literal && start != margin + 2) return std::nullopt;
    if (starts_next_descriptor(text, start, was_complete)) return std::nullopt;
    return append_line(line, text, start, was_complete);
}

/// A descriptor that is not complete gives way only to a header that is beyond doubt.
bool byte_run::starts_next_descriptor(std::string_view text, std::size_t start, bool was_complete) {
    const auto other = probe(text, start, true);
    if (!other) return false;
    if (was_complete) return other->is_certain || probed_.size() >= lead_size;
    return probed_.size() >= 12 && starts_descriptor(probed_, setting::among_bytes);
}

/// `text` is the line without its character column. If the line proves to be something else, its
/// bytes are taken back.
std::optional<std::size_t> byte_run::append_line(const text_line& line, std::string_view text,
                                                 std::size_t start, bool was_complete) {
    byte_vector& bytes = splitter_.bytes();
    const byte_lexer lexer_before = lexer_;
    const std::size_t size_before = bytes.size();
    lexer_.set_hard_wrap(start == 0 && (was_full_width_ || text.size() == last_width_));
    const std::uint8_t last_byte_before = bytes.empty() ? std::uint8_t{0} : bytes.back();
    splitter_.mark_line(line.place_of(start).line);
    const std::size_t end = lexer_.read(text, start, bytes);
    const bool ends_as_word = end < trim_right(text).size() && is_one_of(text[end], " :");
    const bool is_prose = lexer_.style() == notation::base64 && ends_as_word && end - start < 24;
    const bool may_be_header = taken_.size() < most_header_lines &&
                               (may_start_descriptor(bytes) || starts_descriptor(bytes, where_));
    const bool is_still_possible = is_certain_ || may_be_header;
    if (is_prose || !is_still_possible || !is_continuation(text, start, end, was_complete)) {
        bytes.resize(size_before);
        if (!bytes.empty()) bytes.back() = last_byte_before;  // A decimal may have been extended.
        lexer_ = lexer_before;
        is_open_ = false;
        if (!is_still_possible && size_before < header_lead) bytes.clear();
        return std::nullopt;
    }
    is_certain_ = is_certain_ || bytes.size() >= header_size;
    if (is_certain_) {
        taken_.clear();
    } else {
        taken_.emplace_back().append(line.part(text.substr(0, end)));
    }
    return end_line(line, text, end);
}

std::vector<located_text> byte_run::finish() {
    is_open_ = false;
    if (!is_certain_ && !starts_descriptor(splitter_.bytes(), where_))
        return std::exchange(taken_, {});
    taken_.clear();
    std::optional<error> fault;
    if (lexer_.has_stray_digit()) {
        fault = error{.code = errc::syntax,
                      .cause = "the digits end in the middle of a byte, so one is missing or extra",
                      .line = end_.line,
                      .column = end_.column};
    }
    splitter_.finish(fault);
    return {};
}

}  // namespace secdesc
