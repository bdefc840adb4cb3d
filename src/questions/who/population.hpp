// The accounts that can log on in one scope, and their division into cells: two accounts are in the
// same cell if their tokens agree on a given list of SIDs. One access check then answers for a
// whole cell.
#pragma once

#include "case/accounts/book/book_state.hpp"

namespace secdesc::who {

/// An index into account_index::principals().
using account_number = std::uint32_t;

/// Accounts, each with a number of its own, in the order of the accounts.
using account_table = std::vector<std::pair<account_number, std::uint32_t>>;

std::optional<std::uint32_t> value_in(const account_table& table, account_number account) noexcept;

/// Summed over a set of accounts, it is a hash of the set.
std::uint64_t hash_of(account_number account) noexcept;

/// The accounts whose token has a given SID.
struct holders {
    sid id;
    member_tree tree;
    account_table nodes{};  ///< Each account's node in the tree. Empty if all have the SID.
    sid other_logon_sid{};  ///< Set if another type of logon gives the SID to all.

    /// Those linked by SID history or a log, which no group lists.
    std::vector<std::uint32_t> unlisted_nodes{};

    [[nodiscard]] bool is_common() const noexcept { return tree.all_accounts.has_value(); }

    /// The groups from an account that has the SID up to the SID.
    [[nodiscard]] std::vector<sid> chain_of(account_number account) const;
};

using shared_holders = std::shared_ptr<const holders>;

struct cell {
    std::vector<std::uint32_t> held{};       ///< Indexes into the partition's SIDs.
    std::vector<account_number> accounts{};  ///< Not listed for cell 0, which is all the others.
    std::size_t count = 0;
    std::uint64_t hash = 0;
};

struct partition {
    std::vector<sid> sids;

    /// Cell 0 holds none of the SIDs, and is the only one that may be empty.
    std::vector<cell> cells{};

    account_table cell_of{};  ///< Of the accounts outside cell 0.
};

/// What all populations of one index share, so that each costs only as much as it has accounts.
struct population_memory {
    /// A value for each principal, which is 0 between calls.
    std::vector<std::uint32_t> marks;
    std::size_t size_in_bytes = 0;  ///< Roughly all that the populations hold.
};

class population {
public:
    /// The index and the memory must outlive it.
    population(const account_index& index, token_scope scope, logon_type logon,
               population_memory& memory);

    [[nodiscard]] const token_scope& scope() const noexcept { return scope_; }
    [[nodiscard]] logon_type logon() const noexcept { return logon_; }
    [[nodiscard]] const std::shared_ptr<const std::vector<account_number>>& accounts()
        const noexcept {
        return accounts_;
    }

    /// It caches nothing, which suits a SID that is asked about once.
    [[nodiscard]] shared_holders find_holders(sid_view id);

    /// These two cache their results.
    [[nodiscard]] shared_holders holders_of(sid_view id);
    [[nodiscard]] std::shared_ptr<const partition> partition_by(
        const std::vector<shared_holders>& groups);

private:
    void mark(account_number account, std::uint32_t value);
    account_table take_marks();
    [[nodiscard]] partition divide(const std::vector<shared_holders>& groups);

    const account_index& index_;
    token_scope scope_;
    logon_type logon_;
    std::shared_ptr<const std::vector<account_number>> accounts_;
    std::set<const realm*> trusted_;
    std::uint64_t hash_ = 0;

    population_memory& memory_;
    std::vector<account_number> marked_;  // The accounts whose mark is not 0.

    sid_map<shared_holders> holders_;
    std::map<std::vector<sid>, std::shared_ptr<const partition>> partitions_;
};

}  // namespace secdesc::who
