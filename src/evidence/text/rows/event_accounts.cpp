#include "evidence/text/rows/event_accounts.hpp"

#include "descriptor/core/digits.hpp"

namespace secdesc {
namespace {

struct account_fields {
    meaning id;
    meaning name;
    meaning domain;
    meaning logon;
};

constexpr account_fields subject_fields{meaning::subject_sid, meaning::subject_name,
                                        meaning::subject_domain, meaning::subject_logon};
constexpr account_fields target_fields{meaning::target_sid, meaning::target_name,
                                       meaning::target_domain, meaning::target_logon};

constexpr std::uint32_t special_logon_event = 4672;

/// Events put blanks, commas or "%{...}" around the SIDs of a list.
std::vector<sid> sids_in(std::string_view list) {
    const auto is_sid_char = [](char c) { return is_alnum(c) || c == '-'; };
    std::vector<sid> ids;
    for (std::size_t start = 0; (start = list.find("S-1-", start)) != npos;) {
        const std::size_t end = skip_while(list, start, is_sid_char);
        if (const auto id = parse_sid(list.substr(start, end - start))) ids.push_back(*id);
        start = end;
    }
    return ids;
}

/// The value with its line breaks, which separate the items.
std::string_view list_in(const row& whole, meaning means) {
    return whole.has(means) ? whole.tree().value_of(*whole.best(means)).text() : std::string_view{};
}

std::vector<std::string> privileges_in(std::string_view list) {
    std::vector<std::string> names;
    for (std::size_t start = 0; start < list.size();) {
        const std::size_t end = skip_while(list, start, is_letter);
        const std::string_view word = list.substr(start, end - start);
        if (word.starts_with("Se") && word.ends_with("Privilege")) names.emplace_back(word);
        start = end + 1;
    }
    return names;
}

std::optional<account> account_in(const row& whole, const account_fields& fields) {
    const auto id = parse_sid(whole.text(fields.id));
    // Events give SYSTEM and the other built-in accounts the machine's name.
    if (!id || id->view().size() <= 2) return std::nullopt;
    account found{.id = *id, .name = whole.text(fields.name), .domain = whole.text(fields.domain)};
    if (found.name.empty()) return std::nullopt;
    // Kerberos logons give the DNS names.
    if (contains(found.domain, ".")) found.domain.clear();
    found.name = found.name.substr(0, found.name.find('@'));
    const bool has_logged_on = whole.has(fields.logon);
    const bool is_in_domain = id->view().authority() == 5 && id->view()[0] == 21;
    if (has_logged_on && is_in_domain)
        found.kind = found.name.ends_with('$') ? account_kind::computer : account_kind::user;
    return found;
}

}  // namespace

void event_accounts::send(const row& whole, const record_event& event, emitter& out) {
    for (const account_fields* fields : {&subject_fields, &target_fields}) {
        std::optional<account> found = account_in(whole, *fields);
        if (!found) continue;
        if (fields == &subject_fields && event.id == special_logon_event)
            found->privileges = privileges_in(list_in(whole, meaning::privileges));
        if (fields == &target_fields) found->groups = sids_in(list_in(whole, meaning::groups));
        if (!is_new(*found, event.computer)) continue;
        record& next = out.begin(whole.tree().value_of(*whole.best(fields->id)).place_of(0).line);
        next.lacks_descriptor = true;
        next.account = std::move(found);
        // One log writes a logon id with leading zeros, and another without.
        const auto logon = parse_number(whole.text(fields->logon));
        next.origin.event.emplace(event).correlation = logon ? hex_number(*logon) : std::string();
        out.send();
    }
}

bool event_accounts::is_new(const account& found, std::string_view computer) {
    constexpr std::size_t most_remembered = std::size_t{16} << 20U;
    constexpr std::size_t overhead = 96;
    std::string facts = concat(as_text(found.id.view().bytes()), found.name, "\\", found.domain,
                               "\\", computer, "\\", name_of(found.kind));
    for (const sid& group : found.groups) facts += as_text(group.view().bytes());
    for (const std::string& privilege : found.privileges.value_or(std::vector<std::string>{}))
        facts += privilege;
    if (sent_.contains(facts)) return false;
    sent_size_ += facts.size() + overhead;
    if (sent_size_ > most_remembered) {
        sent_.clear();
        sent_size_ = 0;
    }
    sent_.insert(std::move(facts));
    return true;
}

}  // namespace secdesc
