// Finds the trustees and the accounts of one answer. Every account ends on exactly one route, or
// on none if it does not get the rights.
#include "questions/who/findings.hpp"

#include <algorithm>
#include <numeric>

namespace secdesc {
namespace who {
namespace {

/// How many members, direct or nested, the relevant SIDs of one descriptor may have in all. Each
/// takes memory, and a hostile DACL can name a thousand groups that each contain every account.
std::size_t membership_limit(const account_index& index) noexcept {
    return 4'000'000 + 16 * index.principals().size();
}

/// The holders of each SID, or nothing if they pass the membership_limit().
std::optional<std::vector<shared_holders>> holders_within_limit(population& accounts,
                                                                const std::vector<sid>& relevant,
                                                                const account_index& index) {
    std::vector<shared_holders> all;
    std::size_t memberships = 0;
    for (const sid& id : relevant) {
        memberships += all.emplace_back(accounts.holders_of(id))->tree.nodes.size();
        if (memberships > membership_limit(index)) return std::nullopt;
    }
    return all;
}

/// The size and the hash of a set of accounts.
struct account_sum {
    std::size_t count = 0;
    std::uint64_t hash = 0;
};

/// Collects accounts into routes.
class route_builder {
public:
    /// Returns the route's index, or no_route.
    std::uint32_t add(const decision& decided, std::size_t count, std::uint64_t hash) {
        if (decided.granted == 0 || count == 0) return no_route;
        const auto next = static_cast<std::uint32_t>(routes_.size());
        const auto [entry, is_new] = numbers_.try_emplace(decided, next);
        if (is_new) {
            routes_.push_back({{.through = decided.through,
                                .granted = decided.granted,
                                .privilege = decided.privilege,
                                .together_with = decided.together_with}});
        }
        routes_[entry->second].route.account_count += count;
        routes_[entry->second].hash += hash;
        return entry->second;
    }

    /// Puts the rarest route first, since that is the one that an examiner does not expect.
    void finish(population& accounts, detail::who_findings& findings) const {
        std::vector<std::uint32_t> order;
        order.reserve(numbers_.size());
        for (const auto& [key, number] : numbers_) order.push_back(number);
        const auto is_rarer = [this](std::uint32_t left, std::uint32_t right) {
            return routes_[left].route.account_count < routes_[right].route.account_count;
        };
        std::stable_sort(order.begin(), order.end(), is_rarer);
        std::vector<std::uint32_t> renumbered(order.size());
        for (std::uint32_t place = 0; place < order.size(); ++place) {
            const auto& [route, hash] = routes_[order[place]];
            renumbered[order[place]] = place;
            findings.routes.push_back(route);
            const shared_holders holders =
                route.through ? accounts.holders_of(route.through) : nullptr;
            findings.holders_of_route.push_back(holders);
            findings.accounts_hash += hash * (hash_of(place) | 1U);
        }
        const auto renumber = [&](std::uint32_t& route) {
            route = route == no_route ? no_route : renumbered[route];
        };
        for (std::uint32_t& route : findings.route_of_cell) renumber(route);
        for (auto& [account, own] : findings.named) renumber(own.route);
    }

private:
    struct hashed_route {
        who_route route;
        std::uint64_t hash = 0;
    };

    std::map<decision, std::uint32_t> numbers_;
    std::vector<hashed_route> routes_;
};

void decide_routes(population& accounts, checker& checks, sid_view self,
                   detail::who_findings& findings) {
    route_builder routes;
    const std::vector<cell>& cells = findings.cells->cells;
    std::vector<account_sum> named_in_cell(cells.size());
    for (auto& [account, own] : findings.named) {
        own.route = routes.add(checks.decide(findings.sids_of(account), self), 1, hash_of(account));
        account_sum& named = named_in_cell[findings.cell_of(account)];
        ++named.count;
        named.hash += hash_of(account);
    }
    for (std::uint32_t number = 0; number < cells.size(); ++number) {
        const std::size_t count = cells[number].count - named_in_cell[number].count;
        const std::uint64_t hash = cells[number].hash - named_in_cell[number].hash;
        const decision decided =
            count == 0 ? decision{} : checks.decide(findings.sids_of_cell(number), self);
        findings.route_of_cell.push_back(routes.add(decided, count, hash));
    }
    routes.finish(accounts, findings);
}

/// Whether any account would get other rights with one more SID.
bool changes_rights(const sid& further, checker& checks, sid_view self,
                    const detail::who_findings& findings) {
    const auto differs = [&](std::vector<sid> held, std::uint32_t route) {
        held.push_back(further);
        return checks.decide(std::move(held), self).granted != findings.rights_on(route);
    };
    const std::vector<cell>& cells = findings.cells->cells;
    std::vector<std::size_t> named_in_cell(cells.size());
    for (const auto& [account, own] : findings.named) {
        if (differs(findings.sids_of(account), own.route)) return true;
        ++named_in_cell[findings.cell_of(account)];
    }
    for (std::uint32_t number = 0; number < cells.size(); ++number) {
        const bool has_others = cells[number].count > named_in_cell[number];
        if (has_others && differs(findings.sids_of_cell(number), findings.route_of_cell[number]))
            return true;
    }
    return false;
}

}  // namespace

void find_trustees(const descriptor_view& view, checker& checks, detail::who_findings& findings) {
    const std::vector<sid>& relevant = checks.relevant_sids();
    const access_mask of_everyone = checks.rights_of_trustee(sids::everyone);
    std::set<sid_view> seen;
    const auto consider = [&](sid_view id) {
        if (id.empty() || !seen.insert(id).second) return;
        const bool is_self = id == sids::principal_self;
        const bool is_relevant =
            is_self ? checks.is_self_relevant()
                    : std::binary_search(relevant.begin(), relevant.end(), sid(id));
        const access_mask granted = is_relevant ? checks.rights_of_trustee(id) : of_everyone;
        if (granted != 0) findings.trustees.push_back({id, granted, findings.index.state_of(id)});
    };
    consider(view.owner());
    for (const ace_view ace : view.dacl()) consider(ace.sid());
    if (view.dacl().state() != part_state::present) consider(sids::everyone);
}

std::vector<sid> find_accounts(population& accounts, checker& checks, sid_view self,
                               detail::who_findings& findings) {
    std::vector<sid> relevant = checks.relevant_sids();
    if (self && !std::binary_search(relevant.begin(), relevant.end(), sid(self)))
        relevant.emplace_back(self);
    const auto holders_of_relevant = holders_within_limit(accounts, relevant, findings.index);
    findings.has_too_many_members = !holders_of_relevant;
    if (!holders_of_relevant) return {};

    std::vector<shared_holders> groups;
    std::vector<shared_holders> of_other_logons;
    std::vector<sid> gaps;
    for (const shared_holders& found : *holders_of_relevant) {
        gaps.insert(gaps.end(), found->tree.gaps.begin(), found->tree.gaps.end());
        if (found->is_common()) findings.common_sids.push_back(found->id);
        if (found->nodes.size() == 1)
            findings.named[found->nodes.front().first].own_sids.push_back(found->id);
        if (found->nodes.size() > 1) groups.push_back(found);
        if (found->other_logon_sid) of_other_logons.push_back(found);
    }
    findings.population = accounts.accounts();
    findings.cells = accounts.partition_by(groups);
    decide_routes(accounts, checks, self, findings);
    if (checks.caveats_so_far().obstacle == access_reason::too_costly) return gaps;
    const auto matters = [&](const shared_holders& each) {
        return changes_rights(each->id, checks, self, findings);
    };
    const auto first = std::find_if(of_other_logons.begin(), of_other_logons.end(), matters);
    if (first != of_other_logons.end()) findings.other_logon_sid = (*first)->other_logon_sid;
    return gaps;
}

}  // namespace who

std::vector<sid> detail::who_findings::sids_of_cell(std::uint32_t cell) const {
    std::vector<sid> held = common_sids;
    for (const std::uint32_t each : cells->cells[cell].held) held.push_back(cells->sids[each]);
    return held;
}

std::vector<sid> detail::who_findings::sids_of(who::account_number account) const {
    std::vector<sid> held = sids_of_cell(cell_of(account));
    if (const auto own = named.find(account); own != named.end())
        held.insert(held.end(), own->second.own_sids.begin(), own->second.own_sids.end());
    return held;
}

}  // namespace secdesc
