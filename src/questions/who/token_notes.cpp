// The sentences about a token. Each list is cut, so that the notes stay short for any token.
#include "questions/who/token_notes.hpp"

#include "case/accounts/book/logons.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/short_list.hpp"

#include <algorithm>
#include <map>

namespace secdesc::who {
namespace {

std::string joined(const std::vector<std::string>& items) {
    constexpr std::size_t most_items = 20;
    return short_list(items, most_items);
}

std::string_view words_for(link_reason reason) noexcept {
    switch (reason) {
    case link_reason::primary_group: return " has the primary group ";
    case link_reason::sid_history: return " has in its SID history ";
    case link_reason::logon_event: return " had, in a logged logon, ";
    case link_reason::logon: return " gets at logon ";
    case link_reason::assumed: return " is assumed to be in ";
    case link_reason::given: return " is given by --group ";
    default: return " is a member of ";
    }
}

std::string privilege_sources(const account_token& made, const naming& names) {
    std::map<sid, std::size_t> counts;
    for (const privilege_grant& grant : made.privileges) ++counts[grant.holder];
    std::vector<std::string> sources;
    sources.reserve(counts.size());
    for (const auto& [holder, count] : counts)
        sources.push_back(std::to_string(count) + " from " + name_or_sid(holder, names));
    return joined(sources);
}

}  // namespace

std::string name_or_sid(sid_view id, const naming& names) {
    const std::string_view name = names.name_of(id);
    return name.empty() ? to_string(id) : std::string(name);
}

std::string describe_other_logon(sid_view id, logon_type logon, const naming& names) {
    return concat("the type of logon is ", name_of(logon), "; one that adds ",
                  name_or_sid(id, names), " may get other rights, see --logon");
}

std::string describe_assumptions(sid_view user, bool is_integrity_given) {
    const auto with_level = [is_integrity_given](std::string_view groups, std::string_view level) {
        return is_integrity_given ? std::string(groups) : concat(groups, ", ", level, " integrity");
    };
    if (user == sids::anonymous)
        return with_level(
            "assumed for an anonymous logon: neither Everyone nor Authenticated Users",
            "untrusted");
    if (user == sids::local_system)
        return with_level(
            "assumed for SYSTEM: Administrators, Everyone, Authenticated Users, Users", "system");
    if (fixed_integrity_of(user))
        return with_level("assumed for a service account: Everyone, Authenticated Users, Users",
                          "system");
    return with_level("assumed for an ordinary logon: Everyone, Authenticated Users, Users",
                      "medium");
}

std::vector<std::string> describe_groups(const account_token& made, const naming& names) {
    constexpr std::size_t most_notes = 40;
    std::map<std::pair<std::uint32_t, link_reason>, std::vector<std::string>> groups_by_source;
    for (const token_entry& entry : std::span(made.entries).subspan(1))
        groups_by_source[{entry.parent, entry.reason}].push_back(name_or_sid(entry.id, names));
    std::vector<std::string> notes;
    std::size_t left_out = 0;
    for (const auto& [source, groups] : groups_by_source) {
        if (notes.size() == most_notes) {
            left_out += groups.size();
            continue;
        }
        notes.push_back(
            name_or_sid(made.entries[source.first].id, names).append(words_for(source.second)) +
            joined(groups));
    }
    if (left_out != 0)
        notes.push_back(std::to_string(left_out) +
                        " more groups come through these; 'secdesc who' gives each chain");
    return notes;
}

std::vector<std::string> describe_logon(const account_token& made, const principal* who,
                                        const token_scope& scope, logon_type logon,
                                        const naming& names) {
    const realm* const place = scope.is_directory ? scope.domain : scope.host;
    const std::string where =
        place != nullptr ? to_string(*place) : "a machine that is not in the evidence";
    const std::string kind = logon == logon_type::none ? "" : std::string(name_of(logon)) + " ";
    std::vector<std::string> notes{"the token is that of an elevated " + kind + "logon to " +
                                   where};
    if (!made.privileges.empty()) notes.push_back("privileges: " + privilege_sources(made, names));
    if (made.is_logon_refused)
        notes.push_back("the policy of " + to_string(*scope.host) + " does not allow this logon");
    if (who == nullptr) return notes;
    if (who->state == account_state::disabled || who->state == account_state::deleted)
        notes.push_back("the account is " + std::string(name_of(who->state)) +
                        ", so it cannot log on now");
    const bool is_trusted = std::ranges::count(scope.trusted, who->home) != 0;
    if (who->home != nullptr && !is_trusted)
        notes.push_back("nothing shows that accounts of " + to_string(*who->home) +
                        " can log on there");
    return notes;
}

std::string describe_clone(const principal& user) {
    return concat("cloned machines share this SID, and the answer for this object is that for ",
                  user.name);
}

std::string describe_assumed_host(const token_scope& scope) {
    return concat("the object is taken to be on ", to_string(*scope.host),
                  ", whose hives lie nearest to its file, but nothing else shows that");
}

}  // namespace secdesc::who
