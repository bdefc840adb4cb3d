// The life of a draft: it starts, grows, and is sent, refused or dropped. What may be joined is in
// sddl_joins.cpp.
#include "evidence/text/scan/sddl_run.hpp"

#include "descriptor/core/text_error.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/text/scan/concatenation.hpp"
#include "evidence/text/sddl_start.hpp"

namespace secdesc {
namespace {

/// How far an ACE may stand from a descriptor and still cast doubt on it.
constexpr std::size_t widest_interruption = 8192;

constexpr std::string_view cut_short =
    "the string or element is never closed, so the descriptor may be cut short";
constexpr std::string_view acl_without_start =
    "expected a sound owner or group before this ACL, or else a space";
constexpr std::string_view ace_without_acl = "this looks like an ACE, but no D: or S: leads to it";

/// Whether the text ends in a double quote that opens a string.
bool opens_string(std::string_view before) noexcept {
    if (!before.ends_with('"')) return false;
    return before.size() == 1 || is_one_of(before[before.size() - 2], " \t:,;=|[{(L");
}

bool holds_ace(std::string_view text) noexcept {
    for (std::size_t at = text.find('('); at != npos; at = text.find('(', at + 1)) {
        if (is_ace_shaped(from(text, at))) return true;
    }
    return false;
}

}  // namespace

std::size_t sddl_run::start(const text_line& line, std::size_t index, bool is_certain,
                            const value_context& context) {
    drop_candidate();
    if (is_certain) draft_.send(out_);
    if (draft_.state.is_open) std::swap(draft_, previous_);
    draft_.begin(context);
    draft_.state.is_certain = is_certain;
    draft_.state.is_enclosed = opens_string(line.text().substr(0, index));
    // Nothing can come before an owner.
    draft_.state.may_lack_start =
        line.text()[index] != 'O' && is_appended(line.text().substr(0, index));
    layout_ = {.column = index, .starts_line = index == after_margin(line.text())};
    quotations_ = 0;
    return draft_.take(line, index);
}

/// `before` is the line up to the descriptor.
bool sddl_run::is_appended(std::string_view before) const noexcept {
    if (before.empty()) return in_appended_string_;
    const bool goes_on_expression = follows_operator_ && opens_first_string(before);
    return goes_on_expression || opens_appended_string(before) || ends_in_variable(before);
}

void sddl_run::confirm() {
    previous_.send(out_);
    draft_.state.is_certain = true;
}

void sddl_run::drop_candidate() {
    if (!draft_.state.is_open || draft_.state.is_certain) return;
    // However little its start looks like SDDL, the ACE that it took must not vanish with it.
    if (holds_ace(draft_.text())) return confirm();
    const bool could_be_sddl = classify_sddl(draft_.text()) == sddl_start::clear;
    if (could_be_sddl && !std::exchange(has_noted_prose_, true)) {
        out_.notify(
            notice_level::note,
            concat("line ", std::to_string(draft_.first_line()), ": ", in_quotes(draft_.text()),
                   " has no ACE and stands in running text, so it was not read as SDDL"));
    }
    draft_.state.is_open = false;
    if (!previous_.state.is_open) return;
    const sddl_gap later = draft_.state.gap;
    std::swap(draft_, previous_);
    draft_.state.gap.size += later.size;
    draft_.state.gap.breaks += later.breaks;
    draft_.state.gap.is_opaque = true;
}

bool sddl_run::lacks_closer() const noexcept {
    const sddl_draft::progress& state = draft_.state;
    const bool is_last = state.gap.quotes == 0 && !state.gap.is_opaque;
    return is_certain() && state.is_enclosed && state.depth == 0 && is_last;
}

void sddl_run::finish() {
    drop_candidate();
    if (lacks_closer()) draft_.refuse(cut_short);
    draft_.send(out_);
}

void sddl_run::interrupt(std::string_view rest) {
    sddl_gap& gap = draft_.state.gap;
    if (!draft_.state.is_open || gap.is_opaque) return;
    const bool opens_next_string =
        gap.breaks_before_quote && gap.quotes == 1 && is_alnum(char_at(rest, 0));
    if (draft_.state.is_enclosed && opens_next_string) draft_.refuse(cut_short);
    if (lacks_closer() && gap.breaks > 0)
        draft_.state.warning = "its string is not closed on its line, so it may be cut short";
    gap.make_opaque(rest);
    const bool is_attached = !gap.is_spaced() && gap.quotes == 0;
    const bool is_mere_marker =
        !draft_.state.is_certain && classify_sddl(draft_.text()) != sddl_start::clear;
    if (is_mere_marker && !gap.is_placeholder && !is_attached) return drop_candidate();
    if (gap.is_placeholder && (is_attached || gap.is_surely_missing)) {
        draft_.refuse("expected the rest of the descriptor in place of", in_quotes(gap.obstacle));
    } else if (gap.is_placeholder && gap.quotes == 0) {
        draft_.state.warning =
            "a variable or an ellipsis follows it, which may stand for more of it";
    }
}

void sddl_run::refuse_interruption(const text_line& line, std::size_t index) {
    const place where = line.place_of(index);
    draft_.refuse(
        "the descriptor is interrupted here, and seems to go on at",
        concat("line ", std::to_string(where.line), ", column ", std::to_string(where.column),
               "; remove what stands between, or read each part by itself"));
    draft_.state.depth = 0;
}

std::size_t sddl_run::read_section(const text_line& line, std::size_t index, bool is_certain,
                                   const value_context& context) {
    const std::string_view rest = from(line.text(), index);
    const bool is_clear = classify_sddl(rest) == sddl_start::clear;
    const sddl_gap& gap = draft_.state.gap;
    // A comment between two literals may well name the sections.
    if (draft_.state.is_open && gap.in_comment && !contains(rest.substr(0, 200), ";")) return index;
    if (draft_.state.is_open && !is_certain && is_next_section(rest)) {
        if (may_be_interrupted(line.text(), index)) {
            if (is_clear) confirm();
            refuse_interruption(line, index);
            return resume(line, draft_.take(line, index));
        }
        const bool is_near = draft_.state.is_certain && gap.breaks <= 2;
        if (is_clear && is_near) note_possible_split(line, index);
    }
    if (!is_certain) is_certain = starts_acl_with_ace(rest);
    if (!is_certain) is_certain = is_clear && !is_short_in_prose(line.text(), index);
    return resume(line, start(line, index, is_certain, context));
}

void sddl_run::note_possible_split(const text_line& line, std::size_t index) {
    if (std::exchange(has_noted_split_, true)) return;
    out_.notify(notice_level::note, concat("line ", std::to_string(line.place_of(index).line),
                                           ": this was read as a descriptor of its own, though it "
                                           "could be the rest of the one before"));
}

std::size_t sddl_run::read_stray(const text_line& line, std::size_t index,
                                 const value_context& context) {
    constexpr unsigned up_to_dacl = 0b111;
    const std::string_view rest = from(line.text(), index);
    const bool is_section = section_at(rest, 0) != npos;
    if (draft_.state.is_open && draft_.state.gap.is_placeholder && draft_.state.gap.breaks == 0)
        confirm();
    drop_candidate();
    if (is_quotation(rest)) {
        ++quotations_;
        draft_.state.warning =
            "the text after it repeats some of its ACEs, which were taken for quotations";
        return index + rest.find(')') + 1;
    }
    // Each line of stray ACEs gets a message of its own.
    const std::size_t breaks = draft_.state.gap.breaks;
    const bool goes_on =
        is_section ? breaks <= 3 && is_next_section(rest) : breaks == 0 || !draft_.is_refused();
    if (!draft_.state.is_open || !goes_on) {
        const std::size_t end = start(line, index, true, context);
        draft_.refuse(is_section ? acl_without_start : ace_without_acl, {}, 0);
        draft_.state.sections |= up_to_dacl;
        return resume(line, std::max(end, index + 1));
    }
    refuse_interruption(line, index);
    return resume(line, std::max(draft_.take(line, index), index + 1));
}

void sddl_run::measure(std::string_view line) {
    if (layout_.width == 0) {
        layout_.column = count_chars(line.substr(0, layout_.column));
        layout_.indent = after_margin(line);
    }
    const std::size_t width = count_chars(trim_right(line));
    const std::string_view words = trim(line);
    layout_.is_page_number =
        width + 8 < layout_.width && skip_while(words, 0, is_digit) == words.size();
    layout_.has_equal_widths = width == std::exchange(layout_.width, width);
}

/// Inside a condition spaces matter, so only a mail's quoting and the margin that the layout
/// accounts for are left out.
std::size_t sddl_run::margin_in_condition(std::string_view line) const noexcept {
    const std::size_t margin = after_margin(line);
    if (contains(line.substr(0, margin), ">")) return margin;
    const bool is_aligned = layout_.column > 0 && margin >= layout_.column;
    return is_aligned ? layout_.column : std::min(margin, layout_.indent);
}

std::size_t sddl_run::resume(const text_line& line, std::size_t index) {
    const std::string_view text = line.text();
    sddl_draft::progress& state = draft_.state;
    while (state.is_open && !state.gap.is_opaque) {
        const bool is_new_line = index == 0 && state.gap.breaks > 0;
        const std::size_t margin = is_new_line ? after_margin(text) : index;
        std::size_t next = state.depth > 1 ? margin : state.gap.read(text, margin);
        if (next == text.size()) {
            if (state.gap.breaks == 0) measure(text);
            break;
        }
        state.gap.has_glue = state.gap.has_glue || (is_new_line && margin > 0);
        if (state.depth > 1 && is_new_line) next = margin_in_condition(text);
        const std::size_t end = joins(text, next) ? draft_.take(line, next) : next;
        if (end == next) {
            interrupt(from(text, next));
            break;
        }
        if (!state.is_certain && classify_sddl(draft_.text()) == sddl_start::clear) confirm();
        index = end;
    }
    return index;
}

std::size_t sddl_run::next_line(const text_line& line) {
    follows_operator_ = std::exchange(line_ends_in_operator_, ends_in_concatenation(line.text()));
    if (!draft_.state.is_open) return 0;
    sddl_gap& gap = draft_.state.gap;
    if (++gap.breaks == 1) gap.breaks_before_quote = gap.quotes == 0;
    gap.in_comment = false;
    if (++gap.size > widest_interruption) finish();
    return resume(line, 0);
}

}  // namespace secdesc
