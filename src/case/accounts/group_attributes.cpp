#include "case/accounts/group_attributes.hpp"

#include "descriptor/core/ascii.hpp"

namespace secdesc {
namespace {

constexpr auto enabled_phrases = std::to_array<std::string_view>(
    {"Enabled group", "Aktivierte Gruppe", "Groupe activé", "Grupo habilitado", "Включенная группа",
     "启用的组", "有効なグループ"});

/// They leave a group disabled if they stand alone.
constexpr auto neutral_phrases = std::to_array<std::string_view>(
    {"Mandatory group", "Enabled by default", "Group owner", "Local Group"});

/// Parts of the word for "deny", in lower case. Being wrong here can only take rights away.
constexpr auto deny_words = std::to_array<std::string_view>(
    {"deny", "ablehn", "verweiger", "refus", "negar", "negaç", "negaz", "weiger", "odmow", "odmaw",
     "запрет", "拒绝", "拒絕", "拒否", "거부"});

std::string in_lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) c = is_upper(c) ? static_cast<char>(c | ' ') : c;
    return lower;
}

bool has_deny_word(std::string_view attributes) {
    const std::string lower = in_lower_case(attributes);
    return std::any_of(deny_words.begin(), deny_words.end(),
                       [&lower](auto word) { return contains(lower, word); });
}

std::vector<std::string> phrases_of(std::string_view attributes) {
    std::vector<std::string> phrases(1);
    while (!attributes.empty()) {
        const bool is_wide_comma = attributes.starts_with("，") || attributes.starts_with("、");
        if (is_wide_comma || attributes.front() == ',') {
            phrases.emplace_back();
        } else {
            phrases.back() += attributes.front();
        }
        attributes.remove_prefix(is_wide_comma ? std::string_view("，").size() : 1);
    }
    for (std::string& phrase : phrases) phrase = std::string(trim(phrase));
    return phrases;
}

template <class Phrases>
bool has_phrase(const Phrases& known, std::string_view phrase) noexcept {
    return std::any_of(known.begin(), known.end(),
                       [phrase](std::string_view each) { return iequals(each, phrase); });
}

}  // namespace

void group_attributes::learn_from_everyone(std::string_view attributes) {
    std::vector<std::string> phrases = phrases_of(attributes);
    const bool is_cut_english = has_phrase(neutral_phrases, phrases.front());
    const bool has_three_phrases = phrases.size() == 3 && !has_phrase(phrases, "");
    if (has_three_phrases && !has_deny_word(attributes) && !is_cut_english)
        of_everyone_ = std::move(phrases);
}

group_use group_attributes::use_of(std::string_view attributes) const {
    if (attributes.empty()) return group_use::disabled;
    if (has_deny_word(attributes)) return group_use::deny_only;
    const std::vector<std::string> phrases = phrases_of(attributes);
    const auto is_enabled = [this](const std::string& phrase) {
        const bool is_as_everyones = !of_everyone_.empty() && phrase == of_everyone_.back();
        return is_as_everyones || has_phrase(enabled_phrases, phrase);
    };
    if (std::any_of(phrases.begin(), phrases.end(), is_enabled)) return group_use::enabled;
    const auto is_neutral = [this](const std::string& phrase) {
        return has_phrase(neutral_phrases, phrase) || has_phrase(of_everyone_, phrase);
    };
    return std::ranges::all_of(phrases, is_neutral) ? group_use::disabled : group_use::unknown;
}

}  // namespace secdesc
