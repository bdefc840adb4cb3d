#include "evidence/text/formats/pairs.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/text/escapes.hpp"

namespace secdesc {
namespace {

constexpr bool is_pair_gap(char c) noexcept { return is_space(c) || is_one_of(c, ",;|{}"); }
constexpr bool is_pair_name_char(char c) noexcept { return is_alnum(c) || is_one_of(c, "_."); }

/// Where the value starts if `name=`, `name: ` or `'name': ` is at `index`. Otherwise npos.
std::size_t after_pair_name(std::string_view text, std::size_t index) noexcept {
    constexpr std::size_t longest = 64;
    const std::size_t end = skip_while(text.substr(0, index + longest), index, is_pair_name_char);
    if (!is_letter(char_at(text, index)) || end < index + 2) return npos;
    const std::string_view rest = from(text, end);
    if (rest.starts_with('=') && !rest.starts_with("==")) return end + 1;
    if (rest.starts_with(": ")) return end + 2;
    return rest.starts_with("': ") ? end + 3 : npos;
}

/// Whether a pair's name is `stem` and a D in either case, as in "OldSd" and "OldSD".
bool has_pair(std::string_view text, std::string_view stem) noexcept {
    for (std::size_t at = 0; (at = text.find(stem, at)) != npos; ++at) {
        const std::string_view rest = from(text, at + stem.size());
        const bool is_name = istarts_with(rest, "D") && !is_alnum(char_at(rest, 1));
        if (is_name && after_pair_name(text, at) != npos) return true;
    }
    return false;
}

/// Without the separator after it, and without its quotes.
std::string_view bare_pair_value(std::string_view value) noexcept {
    constexpr std::string_view broken_bar = "\xC2\xA6";
    if (trim_right(value).ends_with(broken_bar)) value = value.substr(0, value.rfind(broken_bar));
    while (!value.empty() && is_pair_gap(value.back()) && value.back() != '}')
        value.remove_suffix(1);
    if (value.ends_with("'}")) value.remove_suffix(1);
    return without_quotes(trim_left(value));
}

}  // namespace

bool has_change_in_pairs(std::string_view text) noexcept {
    return has_pair(text, "OldS") && has_pair(text, "NewS");
}

void read_pairs(field_tree& tree, const text_line& line) {
    const std::string_view text = line.text();
    std::string_view name;
    std::size_t value_start = 0;
    const auto add_until = [&](std::size_t end) {
        const std::string_view value = bare_pair_value(text.substr(value_start, end - value_start));
        tree.add_field(name, find_field_rule(name, {}), line.part(value));
    };
    tree.open({}, scope_kind::row);
    bool is_quoted = false;
    for (std::size_t index = 0; index < text.size(); ++index) {
        if (text[index] == '"') is_quoted = !is_quoted;
        const std::size_t name_start = index + (text[index] == '\'' ? 1 : 0);
        const bool may_start = !is_quoted && (index == 0 || is_pair_gap(text[index - 1]));
        const std::size_t next = may_start ? after_pair_name(text, name_start) : npos;
        if (next == npos) continue;
        const bool follows_comma = index > 0 && text[index - 1] == ',';
        const bool is_part_of_dn = follows_comma && next - name_start <= 3;  // As in ",DC=".
        if (is_part_of_dn) continue;
        add_until(index);
        const std::size_t name_end = skip_while(text, name_start, is_pair_name_char);
        name = text.substr(name_start, name_end - name_start);
        value_start = next;
        index = next - 1;
    }
    add_until(text.size());
    tree.close();
}

}  // namespace secdesc
