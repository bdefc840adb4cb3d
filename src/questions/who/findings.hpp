// The answer for one descriptor in one scope. It refers to cells and does not list their accounts,
// so its size follows the descriptor and not the directory.
#pragma once

#include "questions/who/checker.hpp"
#include "questions/who/population.hpp"

namespace secdesc {
namespace who {

inline constexpr std::uint32_t no_route = UINT32_MAX;

/// An account that the descriptor names by a SID that no other account has. It is checked apart
/// from its cell.
struct named_account {
    std::vector<sid> own_sids{};
    std::uint32_t route = no_route;
};

}  // namespace who

struct detail::who_findings {
    account_index index;
    std::uint64_t number = 0;
    access_reason obstacle = access_reason::none;
    std::vector<who_trustee> trustees{};
    std::vector<std::string> notes{};
    bool depends_on_self = false;
    bool has_too_many_members = false;  ///< If so, no account was checked.

    /// Set if it would change some account's rights, and only another type of logon adds it.
    sid other_logon_sid{};

    std::vector<who_route> routes{};
    std::vector<who::shared_holders> holders_of_route{};  ///< Null where no SID decided.
    std::uint64_t accounts_hash = 0;

    /// Null if no account was checked.
    std::shared_ptr<const std::vector<who::account_number>> population{};

    std::vector<sid> common_sids{};  ///< The relevant SIDs that every account has.
    std::shared_ptr<const who::partition> cells{};
    std::vector<std::uint32_t> route_of_cell{};
    std::map<who::account_number, who::named_account> named{};

    [[nodiscard]] std::uint32_t cell_of(who::account_number account) const noexcept {
        return who::value_in(cells->cell_of, account).value_or(0);
    }

    [[nodiscard]] std::uint32_t route_of(who::account_number account) const noexcept {
        const auto own = named.find(account);
        return own != named.end() ? own->second.route : route_of_cell[cell_of(account)];
    }

    [[nodiscard]] access_mask rights_on(std::uint32_t route) const noexcept {
        return route == who::no_route ? 0 : routes[route].granted;
    }

    /// Roughly the memory of the lists that grow with the accounts.
    [[nodiscard]] std::size_t size_in_bytes() const noexcept {
        return route_of_cell.size() * sizeof(std::uint32_t) + routes.size() * 2 * sizeof(who_route);
    }

    /// The relevant SIDs that the accounts of a cell have, and those that one account has.
    [[nodiscard]] std::vector<sid> sids_of_cell(std::uint32_t cell) const;
    [[nodiscard]] std::vector<sid> sids_of(who::account_number account) const;
};

namespace who {

/// Fills in the trustees.
void find_trustees(const descriptor_view& view, checker& checks, detail::who_findings& findings);

/// Fills in the routes and cells, and returns the SIDs whose members are not all known. `self` may
/// be empty.
std::vector<sid> find_accounts(population& accounts, checker& checks, sid_view self,
                               detail::who_findings& findings);

/// Fills in the obstacle and the notes.
void add_notes(const record& subject, const population& accounts, const caveats& caveats_met,
               std::span<const sid> gaps, const naming& names, detail::who_findings& findings);

}  // namespace who
}  // namespace secdesc
