#include "text/scan/sddl_run.hpp"

#include "core/text_error.hpp"
#include "core/unicode.hpp"
#include "sddl/codes.hpp"
#include "text/scan/byte_run.hpp"
#include "text/scan/escapes.hpp"
#include "text/scan/sddl_start.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc {
namespace {

constexpr bool is_outside_char(char c) noexcept { return is_upper(c) || is_digit(c) || is_one_of(c, ":_-"); }

/// The width at which a console has cut a line, with or without its last column.
constexpr bool is_console_width(std::size_t width) noexcept {
    return width == 79 || width == 80 || width == 119 || width == 120;
}

/// The text with each break closed up, or turned into one space.
std::string rejoined(std::string_view text, const std::vector<std::size_t>& breaks, std::string_view joint) {
    std::string joined;
    std::size_t start = 0;
    for (const std::size_t end : breaks) {
        (joined += trim(text.substr(start, end - start))) += joint;
        start = end;
    }
    return joined += trim(from(text, start));
}

constexpr std::size_t quoted_printable_width = 76;

/// As quoted-printable mail and the shells mark a line that goes on.
bool ends_in_continuation_mark(std::string_view line) noexcept {
    return !line.empty() && is_one_of(line.back(), "=\\^");
}

/// Whether the rest of a line only closes a string that a script or program may go on with on the next.
bool closes_literal(std::string_view rest) noexcept {
    const std::string_view after =
        from(rest, skip_while(rest.substr(0, 80), 0, [](char c) { return is_one_of(c, "\"') \t+&_\\`"); }));
    return is_one_of(char_at(rest, 0), "\"'") &&
           (after.empty() || after.starts_with("//") || after.starts_with("/*") || after.starts_with('#'));
}

/// Passes over the likes of + " and L" and TEXT(".
std::size_t after_literal_opening(std::string_view line, std::size_t start) noexcept {
    const std::size_t end =
        skip_while(line.substr(0, start + 12), start, [](char c) { return is_upper(c) || is_one_of(c, " +&_(@"); });
    return is_one_of(char_at(line, end), "\"'") ? end + 1 : line.size();
}

/// Inside an ACE only these characters, and the one before a colon, can mark where it ends.
std::size_t skip_plain(std::string_view text, std::size_t start) noexcept {
    const std::size_t end = skip_while(text, start, [](char c) { return !is_one_of(c, "()\"<>,:"); });
    return end > start && char_at(text, end) == ':' ? end - 1 : end;
}

}  // namespace

std::size_t sddl_run::begin(const text_line& line, std::size_t index, bool is_certain, const value_context& context) {
    context_ = context;
    text_.clear();
    breaks_.clear();
    fault_ = doubt_ = {};
    depth_ = next_section_ = last_width_ = 0;
    in_string_ = has_condition_ = false;
    is_certain_ = is_certain;
    const std::size_t end = take(line, index);
    if (is_open_) {
        column_ = count_chars(line.text().substr(0, index));
        indent_ = after_margin(line.text());
    }
    return end;
}

std::size_t sddl_run::take(const text_line& line, std::size_t start) {
    const std::string_view text = line.text();
    const std::size_t body = std::max(start, text.size() - (ends_in_continuation_mark(text) ? 1 : 0));
    std::size_t end = find_end(text.substr(0, body), start);
    const bool is_soft_break = in_string_ && text.size() == quoted_printable_width && text.ends_with('=');
    has_mark_ = end == body && body < text.size() && (depth_ < 2 || is_soft_break);
    if (end == body && !has_mark_) end = text.size();  // In a condition the character may be meant.
    const std::string_view rest = from(text, has_mark_ ? text.size() : end);
    if (text_.text().size() <= limits::sddl_size)
        text_.append(line.part(text.substr(start, std::min(end - start, limits::sddl_size + 1))));
    if (depth_ == 0 && (rest.starts_with("...") || rest.starts_with("…")))
        fault_ = "expected the rest of the descriptor, which was left out here";
    ends_literal_ = depth_ == 0 && closes_literal(rest);
    is_open_ = ends_literal_ || trim_left(rest).empty();
    follows_blank_ = false;
    if (is_open_) {
        const std::size_t width = count_chars(text);
        was_full_width_ = width == std::exchange(last_width_, width);
    }
    return end;
}

std::size_t sddl_run::find_end(std::string_view text, std::size_t start) {
    for (std::size_t index = start; index < text.size();) {
        if (depth_ == 0) {
            const std::size_t next = step_outside(text, index);
            if (next == index) return index;
            index = next;
        } else if (step_inside(text, index)) {
            index = depth_ == 0 ? index + 1 : skip_plain(text, index + 1);
        } else {
            return index;
        }
    }
    return text.size();
}

/// Between ACEs. Returns `index` itself where the SDDL ends.
std::size_t sddl_run::step_outside(std::string_view text, std::size_t index) {
    const char c = text[index];
    const char before = index > 0 ? text[index - 1] : ' ';
    if (const std::size_t section = section_at(text, index); section != npos) {
        next_section_ = std::max(next_section_, section + 1);
        return index + 2;
    }
    if (c == '(') ++depth_;
    if (c == '(' || is_alnum(c) || (is_one_of(c, "-_") && before != ')') || (c == ':' && is_space(before)))
        return index + 1;
    // Spaces, or a little stray punctuation, lie inside the descriptor if more of it follows.
    const std::size_t next =
        skip_while(text.substr(0, index + 4), index, [](char each) { return is_one_of(each, " ,;)"); });
    const std::string_view rest = from(text, next);
    if (next == index) return index;
    if (classify_ace(rest) == sddl_start::clear) return next;
    const bool is_spaced = trim(text.substr(index, next - index)).empty();
    const bool has_later_section =
        section_at(rest, 0) != npos && section_at(rest, 0) >= next_section_ && classify_sddl(rest) == sddl_start::clear;
    return is_spaced && (has_later_section ||
                         (before == ':' && is_upper(char_at(rest, 0)) && contains(rest.substr(0, 8), "(")))
               ? next
               : index;
}

/// Inside an ACE. Returns false where it was cut off.
bool sddl_run::step_inside(std::string_view text, std::size_t index) {
    const char c = text[index];
    if (char_at(text, index + 1) == ':' && (!in_string_ || (index > 0 && text[index - 1] == '"'))) {
        const bool is_word_start = index == 0 || !is_alnum(text[index - 1]);
        if (is_word_start && (depth_ == 1 ? classify_sddl(from(text, index)) == sddl_start::clear
                                          : starts_acl_with_ace(from(text, index))))
            return false;
    }
    if (depth_ == 1 && is_one_of(c, "\"<>,")) return false;
    if (c == '"') in_string_ = !in_string_;
    if (!in_string_ && c == '(') has_condition_ = ++depth_ > 1;
    if (!in_string_ && c == ')') --depth_;
    return true;
}

/// Whether the text after the last ACE, with `more`, could be the end of a descriptor.
bool sddl_run::parses_so_far(std::string_view more) const {
    constexpr std::size_t longest_tail = 1024;
    const std::string_view text = from(text_.text(), text_.text().size() - std::min(text_.text().size(), longest_tail));
    byte_vector bytes;
    const std::string tail = concat(from(text, text.rfind(')') + 1), more);
    return tail.empty() || tail.size() >= longest_tail ||
           compile_sddl(tail, bytes, out_.options().bases.with_placeholders());
}

/// Whether the layout says that the line is the rest of the one before.
bool sddl_run::shows_wrapping(std::string_view line, std::size_t start) const noexcept {
    constexpr std::size_t narrowest = 16;
    if (has_mark_) return true;
    if (start > indent_) return start == column_;
    return last_width_ >= narrowest &&
           (was_full_width_ || count_chars(line) == last_width_ || is_console_width(last_width_));
}

bool sddl_run::continues_outside(std::string_view line, std::size_t start) {
    const std::string_view rest = from(line, start);
    if (rest.starts_with('(')) return classify_ace(rest) != sddl_start::none;
    if (follows_blank_) return false;
    const std::string_view word = rest.substr(0, skip_while(rest, 0, is_outside_char));
    const bool is_whole = parses_so_far({});
    if (section_at(rest, 0) != npos && (is_whole || classify_sddl(rest) == sddl_start::clear)) {
        // A later section could be the rest of this descriptor or another one, so only the layout can tell.
        if (section_at(rest, 0) < next_section_ || classify_sddl(rest) == sddl_start::none ||
            !shows_wrapping(line, start))
            return false;
        if (start <= indent_ && !has_mark_)
            doubt_ = "lines were joined because their widths suggest wrapping; each could be a descriptor of its own";
        return true;
    }
    const std::string_view after = trim_right(from(rest, word.size()));
    if (word.empty() || is_lower(char_at(after, 0))) return false;
    if (!is_whole || classify_ace(after) != sddl_start::none) return true;
    if (contains(word, ":") && parses_so_far(word)) return true;
    constexpr std::size_t full_line = 60;
    const bool is_wrapped =
        shows_wrapping(line, start) || (last_width_ >= full_line && start <= indent_ && parses_so_far(word));
    return is_wrapped && !after.starts_with(' ') &&
           (parses_so_far(word) || (after.empty() && count_chars(line) == last_width_));
}

/// Inside a condition spaces matter, so only the margin that the layout accounts for is left out.
std::size_t sddl_run::start_in_condition(std::string_view line, std::size_t start) {
    breaks_.push_back(text_.text().size());
    if (in_string_) doubt_ = "a string was wrapped over lines, so spaces at the break may have been lost or added";
    const std::string_view text = text_.text();
    const std::string_view last = from(text, text.size() - std::min<std::size_t>(text.size(), 6));
    // A mail client drops the space that it breaks at, and "Exists" joined to a name would pass for a name.
    if (!in_string_ && iequals(last, "Exists") && start < line.size()) text_.append(" ", {});
    if (start >= column_ && column_ > 0) return column_;
    return contains(line.substr(0, start), ">") ? start : std::min(start, indent_);
}

std::optional<std::size_t> sddl_run::offer(const text_line& line) {
    const std::string_view text = line.text();
    std::size_t start = after_margin(text);
    if (ends_literal_) {
        start = after_literal_opening(text, start);
        if (!is_certain_ || classify_ace(from(text, start)) == sddl_start::none) return std::nullopt;
        doubt_ = "it was put together from strings on several lines";
        return take(line, start);
    }
    if (start == text.size()) {
        follows_blank_ = true;
        return is_certain_ ? std::optional(start) : std::nullopt;
    }
    if (!is_certain_) {
        is_certain_ = classify_sddl(concat(text_.text(), text.substr(start, 64))) == sddl_start::clear &&
                      (section_at(text, start) == npos || shows_wrapping(text, start));
        return is_certain_ ? std::optional(take(line, start)) : std::nullopt;
    }
    if (depth_ == 0) return continues_outside(text, start) ? std::optional(take(line, start)) : std::nullopt;
    if (!in_string_ && classify_sddl(from(text, start)) == sddl_start::clear) return std::nullopt;
    if (depth_ > 1) start = start_in_condition(text, start);
    return take(line, start);
}

/// Conditions are where joining lines and undoing escapes can go wrong, so the other readings are tried.
bool sddl_run::parses_if_repaired() {
    const place_map nowhere;
    const std::string& text = text_.text();
    for (const std::string& joined : {text, rejoined(text, breaks_, ""), rejoined(text, breaks_, " ")}) {
        if (joined != text && out_.set_sddl(joined)) return true;
        for (const dialect escapes : {dialect::json, dialect::xml, dialect::csv}) {
            const located_text plain = unescape({joined, nowhere}, escapes);
            if (plain.text() != joined && out_.set_sddl(plain.text())) return true;
        }
        if (breaks_.empty()) break;
    }
    return false;
}

void sddl_run::finish() {
    is_open_ = false;
    if (!is_certain_) return;
    const text_line line = text_.line();
    record& found = out_.begin(line.place_of(0).line, context_);
    if (!fault_.empty()) {
        error failure = text_error(line.text(), fault_ == garbled ? 0 : line.text().size(), fault_);
        failure.field = "SDDL";
        out_.set_failure(line.locate(std::move(failure)));
    } else if (const auto parsed = out_.set_sddl(trim_right(line.text()));
               !parsed && !(has_condition_ && parses_if_repaired())) {
        out_.set_failure(line.locate(parsed.error()));
    } else if (!doubt_.empty()) {
        found.warnings.emplace_back(doubt_);
    }
    out_.send();
}

}  // namespace secdesc
