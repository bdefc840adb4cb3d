// Says what the evidence cannot tell about an answer, so that an empty list is never taken for
// "nobody".
#include "case/accounts/book/index_state.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/names/known_sids.hpp"
#include "questions/who/findings.hpp"
#include "questions/who/token_notes.hpp"

namespace secdesc {
namespace {

constexpr std::size_t most_names_in_note = 6;

std::string some_of(const std::vector<std::string>& first, std::size_t total) {
    std::string text;
    for (const std::string& each : first) append_item(text, each);
    if (total > first.size())
        text += concat(" and ", std::to_string(total - first.size()), " more");
    return text;
}

std::string realms_in_words(const realm_list& realms) {
    std::vector<std::string> first;
    for (const realm* const each :
         std::span(realms).first(std::min(realms.size(), most_names_in_note)))
        first.push_back(to_string(*each));
    return some_of(first, realms.size());
}

template <class Test>
std::string domains_in_words(const account_index& index, Test test) {
    realm_list found;
    std::ranges::copy_if(index.state(detail::trusted).tables.domains, std::back_inserter(found),
                         test);
    return realms_in_words(found);
}

void add_scope_notes(const token_scope& scope, bool knows_accounts,
                     detail::who_findings& findings) {
    std::vector<std::string>& notes = findings.notes;
    if (scope.is_assumed) notes.push_back(who::describe_assumed_host(scope));
    if (scope.is_ambiguous) {
        const realm_tables& tables = findings.index.state(detail::trusted).tables;
        const std::string candidates =
            realms_in_words(scope.is_directory ? tables.domains : tables.machines);
        notes.push_back(concat("the evidence does not show where this object is (it has ",
                               candidates,
                               "), so no local groups are counted; choose with --host"));
    } else if (!knows_accounts) {
        const std::string_view remedy = scope.is_directory
                                            ? "this domain; give its directory"
                                            : "this machine; give its SAM and SECURITY";
        notes.push_back(concat("the evidence has no accounts of ", remedy, " with --accounts"));
    }
}

/// Where every account gets the rights, it matters whose accounts were not considered.
void add_notes_on_other_domains(const token_scope& scope, detail::who_findings& findings) {
    const auto is_common = [](const who::shared_holders& each) {
        return !each || each->is_common();
    };
    if (std::none_of(findings.holders_of_route.begin(), findings.holders_of_route.end(), is_common))
        return;
    const std::set<const realm*> trusted(scope.trusted.begin(), scope.trusted.end());
    const std::string left_out = domains_in_words(
        findings.index, [&trusted](const realm* each) { return !trusted.contains(each); });
    if (!left_out.empty()) {
        findings.notes.push_back(
            concat("the accounts of ", left_out,
                   " are left out, as nothing shows that they can log on here"));
    }
    const std::string unlisted = domains_in_words(findings.index, [&trusted](const realm* each) {
        return each->dn.empty() && !each->lists_members && trusted.contains(each);
    });
    if (!unlisted.empty())
        findings.notes.push_back(concat("the accounts of ", unlisted,
                                        " may get it too, but the evidence does not list them"));
}

/// A link in a chain that is no group membership. Without a note, the reader would look for it in
/// the group and not find it.
struct unlisted_link {
    link_reason reason;
    std::string_view opening;
    std::string_view verb;
};

constexpr auto unlisted_links = std::to_array<unlisted_link>({
    {link_reason::sid_history, "by SID history, ", " has "},
    {link_reason::logon_event, "in a logged logon, and perhaps no longer, ", " had "},
});

void add_link_note(const unlisted_link& kind, const naming& names, detail::who_findings& findings) {
    std::set<std::pair<sid_view, sid_view>> seen;
    std::vector<std::string> first;
    for (const who::shared_holders& each : findings.holders_of_route) {
        if (!each) continue;
        for (const std::uint32_t number : each->unlisted_nodes) {
            const membership& holder = each->tree.nodes[number];
            const sid_view held = each->tree.nodes[holder.parent].id;
            if (holder.reason != kind.reason || !seen.emplace(holder.id, held).second) continue;
            if (first.size() < most_names_in_note)
                first.push_back(concat(who::name_or_sid(holder.id, names), kind.verb,
                                       who::name_or_sid(held, names)));
        }
    }
    if (!first.empty()) findings.notes.push_back(concat(kind.opening, some_of(first, seen.size())));
}

void add_caveat_notes(const who::caveats& caveats_met, std::vector<std::string>& notes) {
    if (caveats_met.depends_on_generic_rights)
        notes.emplace_back(
            "generic rights in ACEs are taken literally; --map-generic may give another answer");
    if (caveats_met.depends_on_central_policy)
        notes.emplace_back(
            "a central access policy, which is not in the evidence, may take rights away");
    if (caveats_met.has_conditions) notes.emplace_back(who::unknown_claims_note);
    if (caveats_met.ignores_privileges)
        notes.emplace_back(
            "a privilege can give this right too, and the evidence does not show who holds it");
}

}  // namespace

std::string describe_gaps(std::span<const sid> gaps, const naming& names) {
    std::set<sid_view> seen;
    std::vector<std::string> first;
    for (const sid& id : gaps) {
        if (!seen.insert(id).second || first.size() == most_names_in_note) continue;
        const std::string_view name = names.name_of(id);
        // Every domain has a group of such a name, so the SID says whose it is.
        first.push_back(contains(name, "\\") ? std::string(name) : describe_sid(id, names, true));
    }
    if (first.empty()) return {};
    return "the evidence does not show all accounts behind " + some_of(first, seen.size());
}

void who::add_notes(const record& subject, const population& accounts, const caveats& caveats_met,
                    std::span<const sid> gaps, const naming& names,
                    detail::who_findings& findings) {
    findings.obstacle = caveats_met.obstacle;
    if (caveats_met.obstacle != access_reason::none) {
        const bool is_partial = !findings.trustees.empty() || !findings.routes.empty();
        findings.notes.push_back(
            concat(is_partial ? "others may get it too: " : "", describe(caveats_met.obstacle)));
        if (!is_partial) return;
    }
    const bool knows_accounts = findings.population && !findings.population->empty();
    if (findings.has_too_many_members) {
        findings.obstacle = access_reason::too_costly;
        findings.notes.emplace_back(
            "accounts are not checked, since the DACL's groups have millions of members in all");
    } else if (subject.symbolic) {
        findings.notes.emplace_back(
            "accounts are not checked, since an alias needs --domain-sid or --machine-sid");
    } else {
        add_scope_notes(accounts.scope(), knows_accounts, findings);
        add_notes_on_other_domains(accounts.scope(), findings);
        for (const unlisted_link& kind : unlisted_links) add_link_note(kind, names, findings);
    }
    if (knows_accounts && !gaps.empty()) findings.notes.push_back(describe_gaps(gaps, names));
    if (findings.other_logon_sid)
        findings.notes.push_back(
            describe_other_logon(findings.other_logon_sid, accounts.logon(), names));
    if (!knows_accounts && findings.trustees.empty() && !subject.view.dacl().empty())
        findings.notes.emplace_back(
            "an account in several of the DACL's groups may still get the rights");
    add_caveat_notes(caveats_met, findings.notes);
}

}  // namespace secdesc
