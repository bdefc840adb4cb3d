// Who the trustee of each finding is, and who gains by being its member.
#include "descriptor/core/sid_text.hpp"
#include "descriptor/names/known_sids.hpp"
#include "questions/review/summary.hpp"

namespace secdesc::surveying {
namespace {

/// Walking a group costs as much as it has members. The findings come gravest first, and share this
/// many steps.
constexpr std::size_t membership_steps = 20'000'000;
constexpr std::size_t longest_chain = 16;

std::string_view state_of(sid_view id, const account_index& accounts) noexcept {
    if (!is_account_sid(id)) return "built-in";
    return name_of(accounts.state_of(id));
}

std::vector<std::string> chain_of(const member_tree& tree, std::size_t node, const naming& names) {
    std::vector<std::string> via;
    for (const sid& group : chain_from(tree.nodes, node)) {
        const std::string_view name = names.name_of(group);
        via.push_back(name.empty() ? to_string(group) : std::string(name));
    }
    if (via.size() > longest_chain) {
        via.erase(via.begin() + longest_chain - 1, via.end() - 1);
        via[longest_chain - 2] = "...";
    }
    return via;
}

void list_members(const member_tree& tree, const naming& names, survey_finding& found) {
    // The name of a group that has every account says more than a list would.
    if (tree.all_accounts) return;
    for (std::size_t node = 1; node < tree.nodes.size(); ++node) {
        const principal* const who = tree.nodes[node].who;
        if (who == nullptr || !who->has_token()) continue;
        if (++found.account_count > survey_limits::accounts) continue;
        found.accounts.push_back({who->id, who->name, who->state == account_state::disabled,
                                  chain_of(tree, node, names)});
    }
}

bool is_about_gain(const survey_finding& found) noexcept {
    const auto ace =
        found.example && found.ace ? (*found.example)->view.dacl().find(*found.ace) : std::nullopt;
    return !found.stock && (!ace || ace->role() == ace_role::allow);
}

}  // namespace

std::uint64_t describe_trustees(const account_index& accounts, const naming& names,
                                progress_meter& progress, survey_result& result) {
    std::size_t steps = 0;
    std::uint64_t unlisted = 0;
    progress.begin("listing the members of trustees", result.findings.size());
    for (survey_finding& each : result.findings) {
        progress.advance();
        if (!each.trustee) continue;
        each.trustee_name = names.name_of(each.trustee);
        each.trustee_state = state_of(each.trustee, accounts);
        if (!each.example || !is_about_gain(each)) continue;
        if (steps > membership_steps) {
            ++unlisted;
            continue;
        }
        const token_scope scope = accounts.scope_of(**each.example);
        const member_tree tree = accounts.members_of(each.trustee, scope, usual_logon(scope));
        steps += tree.nodes.size();
        list_members(tree, names, each);
    }
    return unlisted;
}

}  // namespace secdesc::surveying
