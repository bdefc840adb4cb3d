#include "evidence/text/sddl_start.hpp"

#include "descriptor/names/known_sids.hpp"
#include "descriptor/sddl/codes.hpp"

namespace secdesc {
namespace {

constexpr std::size_t look_ahead = 64;

/// Whether a word stops here, and does not go on as a name or a path.
bool ends_word(std::string_view text, std::size_t index) noexcept {
    const char c = char_at(text, index);
    if (is_alnum(c) || byte_of(c) >= 0x80 || is_one_of(c, "_/")) return false;
    const char next = char_at(text, index + 1);
    return c == '\\' ? next == '"' : !(is_one_of(c, ".-") && is_alnum(next));
}

/// The size of the ACL flag that starts the text, or 0.
std::size_t acl_flag_size(std::string_view text) noexcept {
    constexpr std::array<std::string_view, 4> flags{"P", "AI", "AR", null_acl_code};
    for (const std::string_view flag : flags) {
        if (text.starts_with(flag)) return flag.size();
    }
    return 0;
}

/// `text` starts with "D:" or "S:".
std::size_t after_acl_flags(std::string_view text) noexcept {
    std::size_t index = 2;
    while (const std::size_t size = acl_flag_size(from(text, index))) index += size;
    return index;
}

std::size_t after_blanks(std::string_view text, std::size_t index) noexcept {
    return skip_while(text, index, [](char c) { return c == ' '; });
}

sddl_start classify_acl(std::string_view text) noexcept {
    const std::size_t end = after_acl_flags(text);
    const std::string_view rest = from(text, end);
    if (section_at(text, end) != npos || starts_acl_with_ace(text)) return sddl_start::clear;
    const sddl_start ace = classify_ace(rest);
    const bool has_flags = end > 2;
    if (has_flags && (ends_word(text, end) || ace != sddl_start::none)) return sddl_start::clear;
    const std::string_view tail = trim_right(rest);
    const bool is_cut_in_flag = tail.size() <= 1 || null_acl_code.starts_with(tail);
    const bool is_cut = is_cut_in_flag || ace == sddl_start::maybe;
    return is_cut ? sddl_start::maybe : sddl_start::none;
}

bool starts_with_sid_alias(std::string_view text) noexcept {
    if (!is_upper(char_at(text, 0)) || !is_upper(char_at(text, 1))) return false;
    return find_fixed_alias(text[0], text[1]) != nullptr ||
           find_relative_alias(text[0], text[1]) != nullptr;
}

sddl_start classify_owner(std::string_view text) noexcept {
    const std::string_view rest = trim_right(from(text, 2));
    if (istarts_with(rest, "S-") && is_digit(char_at(rest, 2))) return sddl_start::clear;
    const bool has_letters = is_letter(char_at(rest, 0)) && is_letter(char_at(rest, 1));
    if (section_at(rest, 0) != npos || (has_letters && section_at(rest, 2) != npos))
        return sddl_start::clear;
    const bool is_alias = starts_with_sid_alias(rest);
    if (is_alias && ends_word(rest, 2)) return sddl_start::clear;
    const bool is_cut = rest.size() <= 1 || rest == "S-" || (is_alias && rest.size() == 3);
    return is_cut ? sddl_start::maybe : sddl_start::none;
}

/// Whether the text ends in a word after which people quote a value, as in "old O:SY, new O:BA".
bool announces_value(std::string_view text) noexcept {
    constexpr auto words = std::to_array<std::string_view>({"old", "new", "before", "after", "was",
                                                            "now", "is", "from", "to", "owner",
                                                            "group", "descriptor", "SD", "SDDL"});
    return std::any_of(words.begin(), words.end(), [text](std::string_view word) {
        return iends_with(text, word) && !is_alnum(char_at(text, text.size() - word.size() - 1));
    });
}

}  // namespace

std::size_t section_at(std::string_view text, std::size_t index) noexcept {
    return char_at(text, index + 1) == ':' ? std::string_view("OGDS").find(text[index]) : npos;
}

sddl_start classify_ace(std::string_view text) noexcept {
    if (!text.starts_with('(')) return sddl_start::none;
    text = text.substr(0, look_ahead);
    const std::size_t start = after_blanks(text, 1);
    const std::size_t end = skip_while(text, start, is_letter);
    if (char_at(text, end) == ';') {
        // Prose has semicolons in parentheses too, but never another one so soon.
        const std::size_t next =
            skip_while(text, end + 1, [](char c) { return is_upper(c) || c == ' '; });
        if (end - start <= 2 || char_at(text, next) == ';') return sddl_start::clear;
    }
    const bool is_cut_in_type = trim_right(text).size() == end && end - start <= 2;
    return is_cut_in_type ? sddl_start::maybe : sddl_start::none;
}

bool is_ace_shaped(std::string_view text) noexcept {
    constexpr std::size_t longest_ace = 200;
    text = text.substr(0, longest_ace);
    if (text.starts_with(";;")) {
        const std::size_t end =
            skip_while(text, 2, [](char c) { return is_upper(c) || is_digit(c) || c == '-'; });
        return char_at(text, end) == ')' && (end == 4 || text.starts_with(";;S-1-"));
    }
    if (!text.starts_with('(')) return false;
    const std::size_t type_end = skip_while(text, 1, is_upper);
    const bool has_type = type_end > 1 && type_end <= 3 && char_at(text, type_end) == ';';
    if (has_type && char_at(text, skip_while(text, type_end + 1, is_upper)) == ';') return true;
    const std::string_view group =
        text.substr(0, skip_while(text, 1, [](char c) { return c != '(' && c != ')'; }));
    const bool has_empty_fields = contains(group, ";;") || contains(group, "; ; ;");
    return has_empty_fields && std::ranges::count(group, ';') >= 4;
}

bool starts_acl_with_ace(std::string_view text) noexcept {
    if (char_at(text, 1) != ':' || !is_one_of(text[0], "DSds")) return false;
    const std::string_view head = text.substr(0, look_ahead);
    if (is_lower(text[0])) return is_ace_shaped(from(text, skip_while(head, 2, is_letter)));
    // Any capitals, so that a mistyped flag is reported too.
    const std::size_t end =
        skip_while(head, 2, [](char c) { return is_upper(c) || is_one_of(c, "_ ("); });
    const std::size_t open = head.substr(0, end).rfind('(');
    return open != npos && classify_ace(from(text, open)) == sddl_start::clear;
}

bool may_start_sddl(std::string_view text) noexcept {
    if (classify_sddl(text) != sddl_start::none) return true;
    const char next = char_at(text, 2);
    const bool is_path = next == '/' || (next == '\\' && !is_one_of(char_at(text, 3), "(\""));
    const std::size_t code_end = skip_while(text.substr(0, 5), 2, is_upper);
    const bool is_word = is_alnum(char_at(text, code_end));
    const bool is_sentence = is_lower(char_at(text, after_blanks(text.substr(0, look_ahead), 2)));
    return section_at(text, 0) != npos && !is_word && !is_path && !is_sentence;
}

bool is_short_in_prose(std::string_view line, std::size_t index) noexcept {
    const std::size_t end = skip_while(line.substr(0, index + 5), index + 2, is_alnum);
    const bool goes_on = end > index + 4 || is_one_of(char_at(line, end), "(:-_");
    if (goes_on || trim_left(from(line, end)).empty()) return false;
    const std::string_view before = line.substr(0, index);
    const std::string_view label = trim_right(before);
    // "to D:P" may still be a path, but no drive is followed by the alias of an account.
    if (section_at(line, index) < 2 && announces_value(label)) return false;
    const std::size_t next_word = after_blanks(line, end);
    const bool has_label = !label.empty() && is_one_of(label.back(), ":=|>)");
    const bool follows_word = !label.empty() && is_one_of(before.back(), " (/-");
    const bool starts_field = !follows_word || has_label || before.ends_with("  ");
    const bool ends_field = next_word > end + 1 || !is_alnum(char_at(line, next_word));
    const bool precedes_next_label = has_label && is_upper(char_at(line, next_word));
    return !(starts_field && ends_field) && !precedes_next_label;
}

sddl_start classify_sddl(std::string_view text) noexcept {
    const std::size_t section = section_at(text, 0);
    const bool is_lone_letter = text.size() == 1 && is_one_of(text[0], "OGDS");
    if (section == npos) return is_lone_letter ? sddl_start::maybe : sddl_start::none;
    const bool is_whole = text.size() <= look_ahead;
    text = text.substr(0, look_ahead);
    const sddl_start start = section < 2 ? classify_owner(text) : classify_acl(text);
    return start == sddl_start::maybe && !is_whole ? sddl_start::none : start;
}

}  // namespace secdesc
