// Finds the holders of SIDs and divides accounts into cells. The work follows the size of the
// groups, and not that of the whole population.
#include "questions/who/population.hpp"

#include "case/accounts/book/index_state.hpp"
#include "case/accounts/book/logons.hpp"

#include <algorithm>

namespace secdesc::who {

std::optional<std::uint32_t> value_in(const account_table& table, account_number account) noexcept {
    const auto row = std::partition_point(
        table.begin(), table.end(), [account](const auto& each) { return each.first < account; });
    if (row == table.end() || row->first != account) return std::nullopt;
    return row->second;
}

std::uint64_t hash_of(account_number account) noexcept {
    std::uint64_t mixed = (std::uint64_t{account} + 1) * 0x9E37'79B9'7F4A'7C15U;
    mixed = (mixed ^ (mixed >> 32U)) * 0xD6E8'FEB8'6659'FD93U;
    return mixed ^ (mixed >> 29U);
}

std::vector<sid> holders::chain_of(account_number account) const {
    if (!is_common()) {
        const auto node = value_in(nodes, account);
        return node ? chain_from(tree.nodes, *node) : std::vector<sid>{};
    }
    std::vector<sid> chain = chain_from(tree.nodes, *tree.all_accounts);
    chain.emplace(chain.begin(), tree.nodes[*tree.all_accounts].id);
    return chain;
}

population::population(const account_index& index, token_scope scope, logon_type logon,
                       population_memory& memory)
    : index_(index),
      scope_(std::move(scope)),
      logon_(logon),
      trusted_(scope_.trusted.begin(), scope_.trusted.end()),
      memory_(memory) {
    memory_.marks.resize(index.principals().size());
    std::vector<account_number> present;
    for (const realm* const each : trusted_) {
        const auto& at_home = index.state(detail::trusted).details_of(*each).accounts;
        const auto added = present.insert(present.end(), at_home.begin(), at_home.end());
        std::inplace_merge(present.begin(), added, present.end());
    }
    for (const account_number each : present) hash_ += hash_of(each);
    memory_.size_in_bytes += sizeof(population) + sizeof(account_number) * present.size();
    accounts_ = std::make_shared<const std::vector<account_number>>(std::move(present));
}

void population::mark(account_number account, std::uint32_t value) {
    if (std::exchange(memory_.marks[account], value) == 0) marked_.push_back(account);
}

account_table population::take_marks() {
    // Reading all marks is quicker than sorting many.
    if (marked_.size() > accounts_->size() / 32) {
        marked_.clear();
        std::copy_if(accounts_->begin(), accounts_->end(), std::back_inserter(marked_),
                     [this](account_number each) { return memory_.marks[each] != 0; });
    } else {
        std::sort(marked_.begin(), marked_.end());
    }
    account_table table;
    table.reserve(marked_.size());
    for (const account_number each : marked_)
        table.emplace_back(each, std::exchange(memory_.marks[each], 0));
    marked_.clear();
    return table;
}

shared_holders population::find_holders(sid_view id) {
    auto found = std::make_shared<holders>(holders{id, index_.members_of(id, scope_, logon_)});
    found->tree.nodes.shrink_to_fit();
    if (found->is_common()) return found;
    found->other_logon_sid = other_logon_sid_in(found->tree);
    const std::vector<membership>& nodes = found->tree.nodes;
    for (std::uint32_t node = 0; node < nodes.size(); ++node) {
        const link_reason reason = nodes[node].reason;
        if (reason == link_reason::sid_history || reason == link_reason::logon_event)
            found->unlisted_nodes.push_back(node);
        if (nodes[node].who == nullptr) continue;
        const auto account =
            static_cast<account_number>(nodes[node].who - index_.principals().data());
        if (nodes[node].who->has_token() && trusted_.contains(nodes[node].who->home))
            mark(account, node + 1);
    }
    found->nodes = take_marks();
    for (auto& [account, node] : found->nodes) --node;
    return found;
}

shared_holders population::holders_of(sid_view id) {
    shared_holders& known = holders_[id];
    if (known) return known;
    known = find_holders(id);
    memory_.size_in_bytes += 2 * sizeof(holders) +
                             known->tree.nodes.capacity() * sizeof(membership) +
                             known->tree.gaps.size() * sizeof(sid) +
                             known->nodes.size() * sizeof(account_table::value_type);
    return known;
}

partition population::divide(const std::vector<shared_holders>& groups) {
    // Each group splits the cells so far. A split only refers to the cell that it came from, so no
    // list of groups is copied.
    struct split {
        std::uint32_t from = 0;
        std::uint32_t group = UINT32_MAX;
        std::uint32_t latest_step = 0;  // The last split that was made from this one.
        std::uint32_t final_cell = 0;
    };
    std::vector<split> splits(1);
    partition made{{}, std::vector<cell>(1)};
    for (std::uint32_t group = 0; group < groups.size(); ++group) {
        made.sids.push_back(groups[group]->id);
        for (const auto& [account, node] : groups[group]->nodes) {
            const std::uint32_t from = memory_.marks[account];
            if (splits[splits[from].latest_step].group != group) {
                splits[from].latest_step = static_cast<std::uint32_t>(splits.size());
                splits.push_back({from, group});
            }
            mark(account, splits[from].latest_step);
        }
    }
    made.cell_of = take_marks();
    made.cells[0] = {.count = accounts_->size() - made.cell_of.size(), .hash = hash_};
    for (auto& [account, value] : made.cell_of) {
        if (splits[value].final_cell == 0) {
            splits[value].final_cell = static_cast<std::uint32_t>(made.cells.size());
            cell& added = made.cells.emplace_back();
            for (std::uint32_t step = value; step != 0; step = splits[step].from)
                added.held.push_back(splits[step].group);
            memory_.size_in_bytes += sizeof(cell) + added.held.size() * sizeof(std::uint32_t);
        }
        value = splits[value].final_cell;
        cell& own = made.cells[value];
        own.accounts.push_back(account);
        ++own.count;
        own.hash += hash_of(account);
        made.cells[0].hash -= hash_of(account);
    }
    return made;
}

std::shared_ptr<const partition> population::partition_by(
    const std::vector<shared_holders>& groups) {
    std::vector<sid> key;
    key.reserve(groups.size());
    for (const shared_holders& each : groups) key.push_back(each->id);
    std::shared_ptr<const partition>& known = partitions_[std::move(key)];
    if (known) return known;
    known = std::make_shared<const partition>(divide(groups));
    memory_.size_in_bytes += 2 * (groups.size() * sizeof(sid) +
                                  known->cell_of.size() * sizeof(account_table::value_type));
    return known;
}

}  // namespace secdesc::who
