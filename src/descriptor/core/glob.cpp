// Matches a name against a pattern with wildcards, in any case.
#include "descriptor/core/glob.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"

#include <secdesc/text.hpp>

namespace secdesc {
namespace {

char32_t folded_char(char32_t c) noexcept {
    return c <= 0xFFFF ? fold_case(static_cast<char16_t>(c)) : c;
}

/// Takes the first character off both if they match. Neither may be empty.
bool take_matching_char(std::string_view& pattern, std::string_view& name) noexcept {
    const decoded_char wanted = first_char(pattern);
    const decoded_char given = first_char(name);
    if (wanted.value != '?' && folded_char(wanted.value) != folded_char(given.value)) return false;
    pattern.remove_prefix(wanted.size);
    name.remove_prefix(given.size);
    return true;
}

}  // namespace

// On a mismatch only the last star needs to take one more character, so the time is at most pattern
// times name.
bool matches_glob(std::string_view pattern, std::string_view name) noexcept {
    bool has_star = false;
    std::string_view pattern_after_star;
    std::string_view name_after_star;
    while (!name.empty()) {
        if (pattern.starts_with('*')) {
            pattern.remove_prefix(1);
            has_star = true;
            pattern_after_star = pattern;
            name_after_star = name;
        } else if (pattern.empty() || !take_matching_char(pattern, name)) {
            if (!has_star) return false;
            name_after_star.remove_prefix(first_char(name_after_star).size);
            name = name_after_star;
            pattern = pattern_after_star;
        }
    }
    return pattern.find_first_not_of('*') == std::string_view::npos;
}

bool matches_any(std::string_view patterns, std::string_view name) noexcept {
    while (!patterns.empty()) {
        const std::string_view pattern = take_until(patterns, '|');
        // Most names differ from a pattern within a few ASCII letters, which are quick to compare.
        std::size_t same = 0;
        while (same < std::min(pattern.size(), name.size()) && byte_of(name[same]) < 0x80 &&
               to_upper(pattern[same]) == to_upper(name[same]) && pattern[same] != '*')
            ++same;
        const bool may_match = same >= std::min(pattern.size(), name.size()) ||
                               is_one_of(pattern[same], "*?") || byte_of(name[same]) >= 0x80;
        if (may_match && matches_glob(from(pattern, same), from(name, same))) return true;
    }
    return false;
}

}  // namespace secdesc
