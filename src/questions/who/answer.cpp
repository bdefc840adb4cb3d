// Lists the accounts of an answer. Only here does the work grow with their number.
#include "questions/who/findings.hpp"

#include <algorithm>

namespace secdesc {
namespace {

using who::account_number;

/// The first accounts whose route passes the test, in their order.
template <class Test>
std::vector<account_number> accounts_where(const detail::who_findings& findings, Test is_wanted,
                                           std::size_t most) {
    std::vector<account_number> found;
    if (!findings.population) return found;
    const auto take_from = [&](const std::vector<account_number>& accounts) {
        const std::size_t before = found.size();
        for (const account_number account : accounts) {
            if (found.size() - before == most) break;
            if (is_wanted(findings.route_of(account))) found.push_back(account);
        }
    };
    if (is_wanted(findings.route_of_cell[0])) {
        take_from(*findings.population);
        return found;
    }
    for (std::size_t cell = 1; cell < findings.route_of_cell.size(); ++cell) {
        if (is_wanted(findings.route_of_cell[cell]))
            take_from(findings.cells->cells[cell].accounts);
    }
    for (const auto& [account, own] : findings.named) {
        if (is_wanted(own.route)) found.push_back(account);
    }
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    found.resize(std::min(found.size(), most));
    return found;
}

who_account account_on(const detail::who_findings& findings, std::size_t route,
                       account_number account) {
    const who::shared_holders& holders = findings.holders_of_route[route];
    const who_route& shared = findings.routes[route];
    std::vector<sid> via = holders ? holders->chain_of(account) : std::vector<sid>{};
    return {&findings.index.principals()[account], shared.granted, std::move(via), shared.privilege,
            shared.together_with};
}

}  // namespace

who_answer::who_answer(std::shared_ptr<const detail::who_findings> findings,
                       std::optional<who_self> self) noexcept
    : findings_(std::move(findings)), self_(std::move(self)) {}

access_reason who_answer::obstacle() const noexcept { return findings_->obstacle; }
std::span<const who_trustee> who_answer::trustees() const noexcept { return findings_->trustees; }
std::span<const std::string> who_answer::notes() const noexcept { return findings_->notes; }
std::span<const who_route> who_answer::routes() const noexcept { return findings_->routes; }
std::uint64_t who_answer::number() const noexcept { return findings_->number; }
std::uint64_t who_answer::accounts_hash() const noexcept { return findings_->accounts_hash; }
bool who_answer::knows_accounts() const noexcept {
    return findings_->population && !findings_->population->empty();
}

bool who_answer::lists_anyone() const noexcept {
    std::size_t count = trustees().size();
    for (const who_route& route : routes()) count += route.account_count;
    if (!self_) return count != 0;
    // If SELF denies its account the rights, that account is still counted on its route.
    return self_->account.granted != 0 || count > 1;
}

std::vector<who_account> who_answer::accounts_of(std::size_t route, std::size_t most) const {
    std::vector<who_account> listed;
    const auto is_on_route = [route](std::uint32_t each) { return each == route; };
    for (const account_number account : accounts_where(*findings_, is_on_route, most))
        listed.push_back(account_on(*findings_, route, account));
    return listed;
}

void who_answer::for_each_account(function_ref<void(const who_account&)> on_account) const {
    const principal* const own = self_ ? self_->account.who : nullptr;
    bool is_own_pending = self_ && self_->account.granted != 0;
    const auto has_route = [](std::uint32_t route) { return route != who::no_route; };
    for (const account_number account : accounts_where(*findings_, has_route, SIZE_MAX)) {
        const principal* const next = &findings_->index.principals()[account];
        if (is_own_pending && own <= next) {
            on_account(self_->account);
            is_own_pending = false;
        }
        if (next != own) on_account(account_on(*findings_, findings_->route_of(account), account));
    }
    if (is_own_pending) on_account(self_->account);
}

}  // namespace secdesc
