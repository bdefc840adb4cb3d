#include "evidence/text/formats/list_label.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/text/rows/fields.hpp"

namespace secdesc {
namespace {

/// Passes over blanks, no-break spaces and the characters in `also`.
std::size_t after_list_blanks(std::string_view line, std::size_t index,
                              std::string_view also = {}) noexcept {
    constexpr std::string_view no_break_space = "\xC2\xA0";
    const auto is_blank = [also](char c) { return is_space(c) || is_one_of(c, also); };
    for (;; index += no_break_space.size()) {
        index = skip_while(line, index, is_blank);
        if (!from(line, index).starts_with(no_break_space)) return index;
    }
}

/// Only an event's own labels may stand before anything but a colon and a blank. Splunk writes
/// "EventCode=4670".
bool is_label_of_event(std::string_view text, bool is_tight) noexcept {
    const field_rule* const rule = is_upper(text[0]) ? find_field_rule(text, {}) : nullptr;
    if (has_meaning_between(rule, meaning::old_value, meaning::new_value)) return true;
    if (is_tight) return has_meaning_between(rule, meaning::event_id, meaning::message);
    return has_meaning_between(rule, meaning::object_name, meaning::object_type);
}

}  // namespace

std::size_t after_list_margin(std::string_view line) noexcept {
    return after_list_blanks(line, 0, ">");
}

list_label label_of(std::string_view line) noexcept {
    constexpr std::size_t longest = 48;
    const std::size_t indent = after_list_margin(line);
    const std::size_t start = after_list_blanks(line, indent, "*'");
    const std::size_t end =
        skip_while(line, start, [](char c) { return is_alnum(c) || is_one_of(c, " \t_-.()[]/"); });
    const std::string_view text = trim_right(line.substr(start, end - start));
    const std::size_t sign = after_list_blanks(line, end, "*'");
    const bool is_label = text.size() >= 2 && text.size() <= longest && is_letter(text[0]);
    if (!is_label || !is_one_of(char_at(line, sign), ":=")) return {.indent = indent};
    const bool ends_bold = from(line, sign + 1).starts_with("** ");
    const std::size_t value_start = after_list_blanks(line, sign + (ends_bold ? 3 : 1));
    const bool is_set_apart = value_start > sign + 1 || value_start == line.size();
    const bool is_usual = line[sign] == ':' && is_set_apart;
    const bool is_tight = line[sign] == '=' && sign == start + text.size();
    if (!is_usual && !is_label_of_event(text, is_tight)) return {.indent = indent};
    return {text, indent, value_start};
}

}  // namespace secdesc
