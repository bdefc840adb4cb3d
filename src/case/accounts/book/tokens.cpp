// The two walks of the graph: from an account to its token, and from a SID to all that have it.
// Both go breadth first and visit a node once, so chains are shortest and cycles end.
#include "case/accounts/book/gaps.hpp"
#include "case/accounts/book/logons.hpp"

namespace secdesc {
namespace {

/// The nodes that a walk has reached. Most walks are short, and must not pay for a bit for each
/// node of the graph.
class visited_nodes {
public:
    explicit visited_nodes(std::size_t node_count) noexcept : node_count_(node_count) {}

    /// False if it was there already.
    bool insert(node_number node) {
        constexpr std::size_t longest_list = 128;
        if (list_.size() < longest_list) {
            if (std::find(list_.begin(), list_.end(), node) != list_.end()) return false;
            list_.push_back(node);
            return true;
        }
        if (bits_.empty()) {
            bits_.resize(node_count_);
            for (const node_number each : list_) bits_[each] = true;
        }
        if (bits_[node]) return false;
        bits_[node] = true;
        return true;
    }

private:
    std::size_t node_count_;
    std::vector<node_number> list_;
    std::vector<bool> bits_;  // It takes over once the list is full.
};

/// Tells which links count in a scope.
class link_filter {
public:
    link_filter(const detail::index_state& index, const token_scope& scope) noexcept
        : builtin_(scope.builtin()),
          domain_(scope.domain),
          knows_users_(builtin_ != nullptr && index.details_of(*builtin_).lists_builtin_users) {}

    bool operator()(const sid_link& link) const noexcept {
        switch (link.reach) {
        case link_reach::builtin: return link.place == builtin_;
        case link_reach::domain: return link.place == domain_;
        case link_reach::unknown_users: return !knows_users_;
        default: return true;
        }
    }

private:
    const realm* builtin_;
    const realm* domain_;
    bool knows_users_;
};

/// What Windows adds to this user's token, whatever its groups are.
std::vector<sid> implied_sids(sid_view user, logon_type logon) {
    std::vector<sid> added = logon_sids(logon);
    if (user == sids::local_system) added.push_back(sids::administrators);
    if (user == sids::anonymous) {
        std::erase(added, sids::everyone);
        std::erase(added, sids::authenticated_users);
    }
    return added;
}

void apply_policy(const realm_details& policy, logon_type logon, account_token& made) {
    std::set<sid> held;
    for (const token_entry& entry : made.entries) held.insert(entry.id);
    std::vector<std::string>& names = made.spec.privileges;
    for (const privilege_grant& grant : policy.privileges) {
        if (!held.contains(grant.holder) || std::count(names.begin(), names.end(), grant.name) != 0)
            continue;
        names.emplace_back(grant.name);
        made.privileges.push_back(grant);
    }
    std::uint32_t logon_rights = 0;
    for (const auto& [holder, mask] : policy.logon_rights)
        logon_rights |= held.contains(holder) ? mask : 0;
    const bool is_decided = logon != logon_type::none && !policy.logon_rights.empty();
    made.is_logon_refused = is_decided && !allows_logon(logon_rights, logon);
}

}  // namespace

std::vector<sid> chain_from(std::span<const membership> nodes, std::size_t index) {
    std::vector<sid> chain;
    while (nodes[index].parent != index) {
        index = nodes[index].parent;
        chain.emplace_back(nodes[index].id);
    }
    return chain;
}

member_tree account_index::members_of(sid_view id, const token_scope& scope,
                                      logon_type logon) const {
    const detail::index_state& index = *state_;
    member_tree tree;
    const node_number root = index.find_node(id);
    if (root == no_node) {
        if (is_gap(index, id, nullptr, scope)) tree.gaps.emplace_back(id);
        return tree;
    }
    std::vector<node_number> queue;
    visited_nodes visited(index.nodes.size());
    const auto visit = [&](node_number node, std::size_t parent, link_reason reason) {
        if (node == no_node || !visited.insert(node)) return;
        queue.push_back(node);
        const sid& found = index.nodes[node].id;
        const principal* const who = index.principal_at(node, scope);
        tree.nodes.push_back({found, who, static_cast<std::uint32_t>(parent), reason});
        const bool is_history = who == nullptr && index.find_node(found) != node;
        if (!is_history && is_gap(index, found, who, scope)) tree.gaps.push_back(found);
    };
    visit(root, 0, link_reason::start);
    visit(index.nodes[root].as_history, 1, link_reason::start);

    std::vector<node_number> common;
    for (const sid& each : logon_sids(logon)) common.push_back(index.find_node(each));
    const link_filter counts(index, scope);
    for (std::size_t next = 0; next < queue.size(); ++next) {
        if (std::count(common.begin(), common.end(), queue[next]) != 0) {
            tree.all_accounts = static_cast<std::uint32_t>(next);
            tree.gaps.clear();
            break;
        }
        for (const sid_link& link : index.by_group.of(queue[next])) {
            if (counts(link)) visit(link.member, next, link.reason);
        }
    }
    return tree;
}

account_token account_index::token_of(sid_view user, const token_scope& scope, logon_type logon,
                                      std::span<const sid> further_groups) const {
    const detail::index_state& index = *state_;
    account_token made{.spec = {.user = user, .integrity = sids::medium_integrity}};
    std::vector<node_number> queue;
    visited_nodes visited(index.nodes.size());
    const auto visit = [&](node_number node, sid_view id, std::size_t parent, link_reason reason) {
        if (node != no_node && !visited.insert(node)) return;
        queue.push_back(node);
        made.entries.push_back({id, static_cast<std::uint32_t>(parent), reason});
    };
    const link_filter counts(index, scope);
    std::size_t next = 0;
    const auto follow_links = [&] {
        for (; next < queue.size(); ++next) {
            if (queue[next] == no_node) continue;
            for (const sid_link& link : index.by_member.of(queue[next])) {
                if (counts(link)) visit(link.group, index.nodes[link.group].id, next, link.reason);
            }
        }
    };
    visit(index.find_node(user), user, 0, link_reason::start);
    for (const sid& id : implied_sids(user, logon))
        visit(index.find_node(id), id, 0, link_reason::logon);
    follow_links();
    for (const sid& id : further_groups) visit(index.find_node(id), id, 0, link_reason::given);
    follow_links();

    for (const token_entry& entry : std::span(made.entries).subspan(1))
        made.spec.groups.push_back(entry.id);
    for (const token_entry& entry : made.entries) {
        if (std::count(elevating_groups.begin(), elevating_groups.end(), entry.id) != 0)
            made.spec.integrity = high_integrity;
    }
    if (const sid level = fixed_integrity_of(user)) made.spec.integrity = level;
    if (scope.host != nullptr) apply_policy(index.details_of(*scope.host), logon, made);
    return made;
}

std::span<const privilege_grant> account_index::privileges_in(
    const token_scope& scope) const noexcept {
    if (scope.host == nullptr) return {};
    return state_->details_of(*scope.host).privileges;
}

}  // namespace secdesc
