// Whether the text after a transparent gap goes on with the draft. Saying no is always safe for an
// ACE, since the scanner then meets it as a stray one and the draft is refused.
#include "descriptor/core/unicode.hpp"
#include "evidence/text/scan/sddl_run.hpp"
#include "evidence/text/sddl_start.hpp"

namespace secdesc {
namespace {

constexpr std::string_view joined_by_width =
    "lines were joined because their widths suggest wrapping; each could be a descriptor of its "
    "own";
constexpr std::string_view joined_in_string =
    "a string was wrapped over lines, so spaces at the break may have been lost or added";
constexpr std::string_view joined_from_literals = "it was put together from several strings";

/// A word this long is rather the next descriptor, as hex or base64, than a field of an ACE.
bool starts_with_long_word(std::string_view text) noexcept {
    constexpr std::size_t longest_field = 40;
    return skip_while(text.substr(0, longest_field), 0, is_alnum) == longest_field;
}

}  // namespace

/// Whether the layout says that the line is the rest of the one before.
bool sddl_run::shows_wrapping(std::string_view line, std::size_t start) const noexcept {
    constexpr std::size_t narrowest = 16;
    if (draft_.state.gap.breaks > 1) return false;
    if (draft_.state.gap.has_continuation_mark) return true;
    if (start > layout_.indent) return start == layout_.column;
    const std::size_t width = layout_.width;
    const bool is_console_width = width == 79 || width == 80 || width == 119 || width == 120;
    if (width < narrowest) return false;
    return layout_.has_equal_widths || is_console_width || count_chars(trim_right(line)) == width;
}

/// Windows prints sections in one order. Another is believed only where nothing visible parts them.
bool sddl_run::is_next_section(std::string_view rest) const noexcept {
    const std::size_t section = section_at(rest, 0);
    if (section == npos) return false;
    const sddl_gap& gap = draft_.state.gap;
    const unsigned this_and_later = draft_.state.sections >> section;
    const bool is_tight = gap.concatenation != 0 || !(gap.is_spaced() || gap.has_separator);
    return this_and_later == 0 || (is_tight && this_and_later % 2 == 0);
}

/// Whether the next section, which could not be joined, lacks a sign that it starts a descriptor of
/// its own.
bool sddl_run::may_be_interrupted(std::string_view line, std::size_t start) const {
    constexpr std::size_t most_breaks = 3;
    constexpr unsigned acl_sections = 0b1100;
    const sddl_draft::progress& state = draft_.state;
    const sddl_gap& gap = state.gap;
    const std::string_view before =
        from(line.substr(0, start), start - std::min<std::size_t>(start, 6));
    const bool is_appended = contains(before, "+=") && is_one_of(before.back(), "\"'");
    const bool is_unfinished = draft_.is_refused() || state.depth > 0;
    if (is_appended || (is_unfinished && before.ends_with(')'))) return true;
    if (gap.breaks == 0) {
        const bool is_transparent = from(line, start).starts_with(gap.obstacle);
        const bool is_set_apart = gap.has_separator && !gap.is_placeholder && !gap.is_comment;
        return is_unfinished || is_transparent || !is_set_apart;
    }
    const bool is_sddl = state.is_certain || classify_sddl(draft_.text()) == sddl_start::clear;
    if (gap.breaks > most_breaks || !is_sddl) return false;
    // The lines of a list are alike. Text that was wrapped starts in the middle of one line and
    // goes on at the margin.
    const bool looks_wrapped =
        !layout_.starts_line && (start == after_margin(line) || gap.is_comment);
    const bool awaits_acl = (state.sections & acl_sections) == 0;
    const bool is_in_expression = gap.is_placeholder && gap.concatenation != 0;
    return is_in_expression || (looks_wrapped && gap.quotes == 0) || (gap.is_comment && awaits_acl);
}

/// Text that explains a descriptor repeats its ACEs.
bool sddl_run::is_quotation(std::string_view rest) const noexcept {
    constexpr std::size_t most_quotations = 128;  // Each is a search.
    const sddl_gap& gap = draft_.state.gap;
    const bool is_whole = is_certain() && draft_.state.depth == 0;
    const bool is_in_next_string = gap.quotes == 2;
    if (!is_whole || is_in_next_string || quotations_ == most_quotations) return false;
    const std::size_t end = rest.substr(0, 200).find(')');
    if (end == npos) return false;
    const bool has_remark =
        char_at(rest, end + 1) == ' ' && !is_one_of(char_at(rest, end + 2), {"( \0", 3});
    const bool stands_apart =
        gap.breaks > 1 || (gap.is_opaque ? gap.has_separator : gap.breaks == 1 && has_remark);
    return stands_apart && contains(draft_.text(), rest.substr(0, end + 1));
}

/// A later section could be the rest of this descriptor or another one, so the gap or the layout
/// must tell.
bool sddl_run::joins_section(std::string_view line, std::size_t start) {
    const sddl_gap& gap = draft_.state.gap;
    const std::string_view rest = from(line, start);
    if (!is_next_section(rest) || !may_start_sddl(rest)) return false;
    if (gap.quotes > 0) return true;
    if (gap.breaks == 0 && !gap.has_space) return true;
    if (gap.breaks == 0)
        return !gap.has_markup && classify_sddl(draft_.text()) == sddl_start::clear;
    const bool is_indented = gap.breaks == 1 && start > layout_.indent && draft_.state.is_certain;
    const bool is_wrapped = shows_wrapping(line, start);
    if (!is_wrapped && !is_indented) return false;
    const bool is_aligned = is_wrapped && start > layout_.indent;
    if (!gap.has_continuation_mark && !is_aligned) draft_.state.warning = joined_by_width;
    return true;
}

/// The gap fell inside a SID, the flags of an ACL or a section marker.
bool sddl_run::joins_word(std::string_view line, std::size_t start) const {
    constexpr std::size_t full_line = 60;
    const sddl_gap& gap = draft_.state.gap;
    const auto is_word_char = [](char c) {
        return is_upper(c) || is_digit(c) || is_one_of(c, ":_-");
    };
    const std::size_t end = skip_while(line, start, is_word_char);
    const std::string_view word = line.substr(start, end - start);
    const std::string_view after = from(line, end);
    if (word.empty() || is_lower(char_at(after, 0)) || (gap.breaks > 1 && gap.quotes == 0))
        return false;
    const bool was_whole = draft_.could_end_with({}, out_.options().bases);
    const bool fits = draft_.could_end_with(word, out_.options().bases);
    if (!gap.is_spaced() || gap.quotes > 0) return fits || !was_whole;
    const bool leads_on = classify_ace(after) != sddl_start::none || (fits && contains(word, ":"));
    if (gap.breaks == 0) {
        const bool leads_to_section = section_at(trim_left(after), 0) != npos;
        return fits && !is_digit(word[0]) && (leads_on || leads_to_section);
    }
    if (!was_whole || leads_on) return true;
    const bool is_wrapped =
        shows_wrapping(line, start) || (layout_.width >= full_line && start <= layout_.indent);
    const bool is_last = trim_left(after).empty();
    const bool is_full = is_last && count_chars(trim_right(line)) == layout_.width;
    return is_wrapped && (is_last || !after.starts_with(' ')) && (fits || is_full);
}

bool sddl_run::joins_piece(std::string_view line, std::size_t start) {
    const sddl_draft::progress& state = draft_.state;
    const sddl_gap& gap = state.gap;
    const std::string_view rest = from(line, start);
    if (state.depth > 1) return true;
    if (state.depth == 1) return !gap.has_markup && !starts_with_long_word(rest);
    if (rest.starts_with('(')) {
        // With spaces, markup rather sets apart a list item or a piece of code.
        const bool is_set_apart = gap.has_markup && gap.is_spaced();
        return classify_ace(rest) != sddl_start::none && !is_set_apart && !is_quotation(rest);
    }
    if (gap.quotes > 0 && !gap.has_glue) return false;
    if (section_at(rest, 0) == npos) return joins_word(line, start);
    // What looks like a marker may be the last letter of a word that the gap has split.
    const bool is_clear = classify_sddl(rest) == sddl_start::clear;
    const bool starts_section = is_clear || draft_.could_end_with({}, out_.options().bases);
    return starts_section ? joins_section(line, start) : joins_word(line, start);
}

bool sddl_run::joins(std::string_view line, std::size_t start) {
    sddl_draft::progress& state = draft_.state;
    const std::string_view rest = from(line, start);
    const bool is_between_literals = state.gap.quotes % 2 != 0;
    if (is_between_literals || (layout_.is_page_number && state.depth < 2)) return false;
    if (!state.is_certain && section_at(rest, 0) == npos) {
        const std::string joined = concat(draft_.text(), rest.substr(0, 32));
        if (classify_sddl(joined) == sddl_start::none) return false;
    }
    if (!joins_piece(line, start)) return false;
    if (state.in_string) {
        state.warning = joined_in_string;
    } else if (state.gap.quotes > 0) {
        state.warning = joined_from_literals;
    }
    return true;
}

}  // namespace secdesc
