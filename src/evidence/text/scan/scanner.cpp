#include "evidence/text/scan/scanner.hpp"

#include "evidence/text/scan/concatenation.hpp"
#include "evidence/text/sddl_start.hpp"

namespace secdesc {
namespace {

/// XML inside JSON inside CSV is as deep as real exports go.
constexpr std::size_t deepest_nesting = 4;

enum class trigger : std::uint8_t { none, section, ace, bytes, stretch };

constexpr auto triggers = [] {
    std::array<trigger, 256> table{};
    for (const char c : std::string_view("OGDSds")) table[byte_of(c)] = trigger::section;
    for (const char c : std::string_view("(;")) table[byte_of(c)] = trigger::ace;
    for (const char c : std::string_view("01A\\%$")) table[byte_of(c)] = trigger::bytes;
    for (const char c : std::string_view("\"'>")) table[byte_of(c)] = trigger::stretch;
    return table;
}();

/// Whether a value may start at `index`. Letters and digits before it are allowed if they end an
/// escape: of white space or '=', of a terminal's colour, or getfattr's "0s" before base64.
bool starts_word(std::string_view text, std::size_t index) noexcept {
    if (index == 0 || !is_alnum(text[index - 1])) return true;
    const std::string_view before = text.substr(0, index);
    for (const std::string_view escape : {"\\t", "\\n", "\\r", "`t", "`n", "#011", "#012", "%09",
                                          "%0A", "%20", "%3D", "=09", "=20", "=3D", "=0s"}) {
        if (escape.back() == before.back() && before.ends_with(escape)) return true;
    }
    constexpr std::size_t longest_colour = 12;
    const std::string_view nearby = from(before, index - std::min(index, longest_colour));
    return before.ends_with('m') && contains(nearby, "\x1B[");
}

/// Each descriptor on a line has the line's margins measured, so endless margins would make that
/// quadratic. No layout depends on more of them than is kept.
text_line with_bounded_margins(const text_line& line) noexcept {
    constexpr std::size_t widest_margin = 512;
    std::string_view text = line.text();
    if (text.size() <= widest_margin) return line;
    text = text.substr(0, trim_right(text).size() + widest_margin);
    return line.part(from(text, std::max(after_margin(text), widest_margin) - widest_margin));
}

/// Whether the scanner must hand the text at `index` to the SDDL run.
bool shows_sddl(std::string_view text, std::size_t index, trigger kind) noexcept {
    const std::string_view rest = from(text, index);
    if (kind == trigger::ace) return is_ace_shaped(rest);
    if (kind != trigger::section || (rest.size() > 1 && rest[1] != ':')) return false;
    if (starts_word(text, index)) return may_start_sddl(rest) || starts_acl_with_ace(rest);
    return is_upper(rest[0]) && char_at(rest, 2) != ' ' && starts_acl_with_ace(rest);
}

/// Whether the line is plainly something other than more of the bytes before it.
bool ends_byte_run(std::string_view line) {
    return hex_dump::is_clearly_row(line) || classify_sddl(trim_left(line)) == sddl_start::clear;
}

}  // namespace

std::optional<std::size_t> text_scanner::offer_bytes(const text_line& line) {
    // Giving up on bytes hands back their lines, in which another run may start and stay open.
    while (has_bytes_) {
        const auto taken = bytes_.offer(line);
        if (!taken || !bytes_.is_open()) finish_bytes();
        if (taken) return taken;
    }
    return std::nullopt;
}

void text_scanner::finish_bytes() {
    has_bytes_ = false;
    const std::vector<located_text> lines = bytes_.finish();
    if (lines.empty()) return;
    const value_context context = bytes_context_;
    for (const located_text& each : lines) scan(each.line(), context);
}

/// The lines that one run hands back may start another.
void text_scanner::finish_all_bytes() {
    while (has_bytes_) finish_bytes();
}

void text_scanner::flush() {
    finish_all_bytes();
    dump_.finish();
    sddl_.finish();
}

void text_scanner::scan(const text_line& whole_line, const value_context& context) {
    const text_line line = with_bounded_margins(whole_line);
    const std::string_view text = line.text();
    if (const std::size_t end = sddl_.next_line(line); end > 0) {
        in_sddl_list_ = false;
        return scan_from(line, end, true, context);
    }
    if (dump_.continues(line)) return scan_from(line, 0, false, context);
    if (has_bytes_ && ends_byte_run(text)) finish_all_bytes();
    const auto taken = offer_bytes(line);
    const bool is_dump = !taken && dump_.begins(line, context);
    if (taken != text.size()) scan_from(line, taken.value_or(0), !is_dump, context);
}

void text_scanner::scan_continuation(const text_line& line, const value_context& context) {
    sddl_.expect_more();
    scan(line, context);
}

bool text_scanner::scan_value(const text_line& value, const value_context& context) {
    flush();
    const std::uint64_t before = starts_;
    in_sddl_list_ = true;
    scan_from(with_bounded_margins(value), 0, true, context);
    return starts_ != before;
}

bool text_scanner::scan_single(const text_line& value, const value_context& context) {
    flush();
    first_unnamed_ = starts_ + 1;
    const bool has_descriptor = scan_value(value, context);
    first_unnamed_ = UINT64_MAX;
    return has_descriptor;
}

const value_context& text_scanner::context_of_next(const value_context& context) const noexcept {
    return starts_ < first_unnamed_ ? context : unnamed_;
}

void text_scanner::scan_from(const text_line& line, std::size_t index, bool finds_bytes,
                             const value_context& context) {
    const std::string_view text = line.text();
    const std::size_t first_word = index == 0 ? after_margin(text) : SIZE_MAX;
    if (first_word == text.size()) return;
    const bool follows_sddl = index == 0 && std::exchange(in_sddl_list_, false);
    const bool is_long = text.size() >= 2 * detail::header_wire::size;
    stretch_finder stretches(text);
    std::size_t passed = index;  // The SDDL run knows of the text before this.
    while (index < text.size()) {
        std::size_t end = index;
        const trigger kind = triggers[byte_of(text[index])];
        // A long line may be hex whose first byte is damaged, so its first word is always tried.
        const bool starts_long_line = index == first_word && is_long;
        if (kind == trigger::none && !starts_long_line) {
            ++index;
            continue;
        }
        if (shows_sddl(text, index, kind)) {
            sddl_.pass(text.substr(passed, index - passed));
            const bool is_bare = follows_sddl && (trim(text) == "D:" || trim(text) == "S:");
            passed = end = try_sddl(line, index, is_bare, context_of_next(context));
            if (index == first_word)
                in_sddl_list_ = !is_bare && end >= trim_right(text).size() && sddl_.is_certain();
        } else if (finds_bytes && kind == trigger::stretch && nesting_ < deepest_nesting) {
            if (const auto stretch = stretches.opened_at(index)) {
                sddl_.pass(text.substr(passed, index + 1 - passed));
                sddl_.expect_appended_string(opens_appended_string(text.substr(0, index + 1)));
                scan_escaped(line, *stretch, context);
                sddl_.expect_appended_string(false);
                const std::size_t closer = index + 1 + stretch->text.size();
                passed = sddl_.resume(line, closer);
                end = std::max(passed, closer + 1);
            }
        } else if (finds_bytes) {
            const bool is_first = index == first_word;
            if (is_first || (kind == trigger::bytes && starts_word(text, index)))
                end = try_bytes(line, index, is_first, context_of_next(context));
        }
        index = std::max(end, index + 1);
    }
    sddl_.pass(from(text, passed));
}

std::size_t text_scanner::try_sddl(const text_line& line, std::size_t index, bool is_bare,
                                   const value_context& context) {
    // SDDL in the comments of a byte array does not end the array.
    if (has_bytes_ && bytes_.is_whole()) finish_bytes();
    const bool is_section = is_letter(line.text()[index]) && starts_word(line.text(), index);
    const std::size_t end = is_section ? sddl_.read_section(line, index, is_bare, context)
                                       : sddl_.read_stray(line, index, context);
    if (sddl_.is_certain()) ++starts_;
    return end;
}

std::size_t text_scanner::try_bytes(const text_line& line, std::size_t index, bool is_first_word,
                                    const value_context& context) {
    const auto start = bytes_.probe(line.text(), index, is_first_word);
    if (!start || (has_bytes_ && !start->is_certain)) return index;
    finish_all_bytes();
    const std::size_t end = bytes_.begin(line, index, *start, context);
    ++starts_;
    has_bytes_ = true;
    if (!start->is_certain) bytes_context_ = context;
    if (!bytes_.is_open()) finish_bytes();
    return end;
}

void text_scanner::scan_escaped(const text_line& line, const escaped_stretch& stretch,
                                const value_context& context) {
    const text_line source = line.part(stretch.text);
    if (stretch.text.size() > limits::escaped_size) {
        flush();
        return out_.send_failure(
            too_large("escaped string", limits::escaped_size, source.place_of(0)), context);
    }
    finish_all_bytes();
    sddl_.interrupt(stretch.text);
    const located_text plain = unescape(source, stretch.escapes);
    ++nesting_;
    for (std::string_view rest = plain.text(); !rest.empty();) {
        std::string_view inner = take_until(rest, '\n');
        if (inner.ends_with('\r')) inner.remove_suffix(1);
        scan(plain.line().part(inner), context);
    }
    finish_all_bytes();
    dump_.finish();
    --nesting_;
}

}  // namespace secdesc
