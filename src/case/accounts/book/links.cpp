// Builds the graph of memberships, and each machine's policy. Deleted objects and distribution
// groups give no links.
#include "case/accounts/book/index_state.hpp"
#include "case/accounts/book/logons.hpp"
#include "case/accounts/book/realm_names.hpp"
#include "descriptor/core/ascii.hpp"

#include <numeric>

namespace secdesc {
namespace {

constexpr std::uint32_t security_group_bit = 0x8000'0000;
constexpr std::uint32_t domain_local_bit = 0x4;
constexpr std::uint32_t domain_controller_bit = 0x2000;

constexpr sid enterprise_controllers = sid::of(5, 9);
constexpr sid local_account = sid::of(5, 113);
constexpr sid local_administrator = sid::of(5, 114);

link_table sorted_links(const std::vector<sid_link>& links, node_number sid_link::* end,
                        std::size_t node_count) {
    link_table table{std::vector<sid_link>(links.size()),
                     std::vector<std::uint32_t>(node_count + 1)};
    for (const sid_link& link : links) ++table.starts[link.*end + 1];
    std::partial_sum(table.starts.begin(), table.starts.end(), table.starts.begin());
    std::vector<std::uint32_t> next = table.starts;
    for (const sid_link& link : links) table.links[next[link.*end]++] = link;
    return table;
}

/// Finds accounts by distinguished name. Two forests may use the same names, so a name in the same
/// file wins.
class dn_resolver {
public:
    explicit dn_resolver(const detail::book_state& book) : book_(book) {}

    /// Null if no account has the name.
    const account_statement* find(std::string_view dn, const account_statement& asking) {
        if (!std::exchange(is_built_, true)) build();
        const auto named = by_dn_.find(dn_key(dn));
        if (named == by_dn_.end()) return nullptr;
        const auto namesake = namesakes_.find({named->second, file_of(asking)});
        return namesake != namesakes_.end() ? namesake->second : named->second;
    }

    /// A foreign security principal is named after its SID, so it needs no object.
    sid sid_of(std::string_view dn, const account_statement& asking) {
        if (const account_statement* const found = find(dn, asking)) return found->facts.id;
        if (!istarts_with(dn, "CN=S-1-")) return {};
        return parse_sid(from(take_until(dn, ','), 3)).value_or({});
    }

private:
    [[nodiscard]] std::string_view file_of(const account_statement& statement) const noexcept {
        return book_.sources[statement.source].from.file;
    }

    void build() {
        for (const account_statement& each : book_.statements) {
            if (each.dn.empty() || each.is_deleted) continue;
            const auto* const first = by_dn_.try_emplace(dn_key(each.dn), &each).first->second;
            if (file_of(each) != file_of(*first))
                namesakes_.try_emplace({first, file_of(each)}, &each);
        }
    }

    using first_and_file = std::pair<const account_statement*, std::string_view>;

    const detail::book_state& book_;
    std::unordered_map<std::string, const account_statement*> by_dn_;  // The first with each name.
    std::map<first_and_file, const account_statement*> namesakes_;  // The first in each other file.
    bool is_built_ = false;
};

class link_builder {
public:
    link_builder(const detail::book_state& book, detail::index_state& index)
        : book_(book), index_(index), resolver_(book) {}

    void run() {
        add_nodes();
        for (const account_statement& each : book_.statements) {
            if (!each.is_deleted) add_statement(each, index_.source_realms[each.source]);
        }
        links_.push_back({node(sids::authenticated_users), node(sids::users), nullptr,
                          link_reach::unknown_users, link_reason::assumed});
        copy_local_links_to_history();
        // A walk takes the first link that it meets, so those from logs go last.
        std::stable_partition(links_.begin(), links_.end(), [](const sid_link& each) {
            return each.reason != link_reason::logon_event;
        });
        index_.by_member = sorted_links(links_, &sid_link::member, index_.nodes.size());
        index_.by_group = sorted_links(links_, &sid_link::group, index_.nodes.size());
    }

private:
    /// A group, and where membership of it counts.
    struct group_target {
        node_number group;
        const realm* place;
        link_reach reach;
    };

    node_number node(const sid& id) {
        const auto [entry, is_new] =
            index_.node_of.try_emplace(id, static_cast<node_number>(index_.nodes.size()));
        if (is_new) index_.nodes.push_back({id});
        return entry->second;
    }

    void add_nodes() {
        index_.node_of.reserve(index_.principals.size());
        for (std::size_t number = 0; number < index_.principals.size(); ++number) {
            sid_node& own = index_.nodes[node(index_.principals[number].id)];
            if (own.principal_count++ == 0)
                own.first_principal = static_cast<std::uint32_t>(number);
        }
        for (const sid& id : all_logon_sids()) node(id);
        for (const account_statement& each : book_.statements) {
            if (each.facts.group_type && !each.is_deleted)
                group_types_.try_emplace(each.facts.id, *each.facts.group_type);
        }
    }

    /// `place` is the machine or domain that says so. Nothing if the group is in no token.
    std::optional<group_target> target_of(const sid& group, const realm* place) {
        const auto known_type = group_types_.find(group);
        const std::uint32_t type =
            known_type != group_types_.end() ? known_type->second : security_group_bit;
        if (group.empty() || (type & security_group_bit) == 0) return std::nullopt;
        if (group.view().is_child_of(builtin_domain)) {
            if (place == nullptr) return std::nullopt;
            return group_target{node(group), place, link_reach::builtin};
        }
        const bool is_own = place != nullptr && group.view().is_child_of(place->id);
        const realm* const issuer = is_own ? place : index_.issuer_of(group);
        if (issuer != nullptr && !issuer->is_domain)
            return group_target{node(group), issuer, link_reach::builtin};
        if (issuer != nullptr && (type & domain_local_bit) != 0)
            return group_target{node(group), issuer, link_reach::domain};
        return group_target{node(group), issuer, link_reach::everywhere};
    }

    void link(const sid& member, const std::optional<group_target>& target, link_reason reason) {
        if (!target || member.empty()) return;
        links_.push_back({node(member), target->group, target->place, target->reach, reason});
        if (target->place == nullptr || member.view().is_child_of(target->place->id)) return;
        const realm* const issuer = index_.issuer_of(member);
        if (issuer != nullptr && issuer->is_domain)
            index_.details[target->place].trusted.insert(issuer);
    }

    void add_statement(const account_statement& statement, realm* place) {
        const account& facts = statement.facts;
        const bool is_logged = book_.sources[statement.source].kind == source_kind::mention;
        const realm* const group_place =
            is_logged && place != nullptr && place->is_controller ? place->joined : place;
        if (facts.members || !facts.member_names.empty()) add_members(statement, place);
        link(facts.id, target_of(facts.primary_group, place), link_reason::primary_group);
        for (const sid& group : facts.groups) {
            // A logged token also has the SIDs of its own type of logon.
            if (is_logged && !issuer_sid(group) && !group.view().is_child_of(builtin_domain))
                continue;
            link(facts.id, target_of(group, group_place),
                 is_logged ? link_reason::logon_event : link_reason::member);
        }
        for (const std::string& dn : facts.group_names) {
            const account_statement* const group = resolver_.find(dn, statement);
            if (group == nullptr) continue;
            const realm* const home = index_.source_realms[group->source];
            link(facts.id, target_of(group->facts.id, home), link_reason::member);
        }
        for (const sid& former : facts.sid_history) add_history(facts.id, former);
        if ((facts.control.value_or(0) & domain_controller_bit) != 0)
            link(facts.id, target_of(enterprise_controllers, nullptr), link_reason::logon);
        if (place == nullptr || place->is_domain) return;
        if (facts.kind == account_kind::user && facts.id.view().is_child_of(place->id))
            add_local_sid(facts.id, local_account, *place);
        add_policy(facts, *place, is_logged);
    }

    void add_members(const account_statement& statement, realm* place) {
        const account& group = statement.facts;
        const auto target = target_of(group.id, place);
        const bool is_on_machine = place != nullptr && !place->is_domain;
        for (const sid& member :
             group.members ? std::span<const sid>(*group.members) : std::span<const sid>{}) {
            link(member, target, link_reason::member);
            if (is_on_machine && group.id == sids::administrators)
                add_administrator(member, *place);
        }
        std::size_t unresolved = 0;
        for (const std::string& dn : group.member_names) {
            const sid member = resolver_.sid_of(dn, statement);
            link(member, target, link_reason::member);
            if (member.empty()) ++unresolved;
        }
        const sid_node& own = index_.nodes[node(group.id)];
        for (principal& each :
             std::span(index_.principals).subspan(own.first_principal, own.principal_count)) {
            if (each.home == place)
                each.unresolved_members = std::max(each.unresolved_members, unresolved);
        }
    }

    /// A SID that a machine adds when one of its own accounts logs on.
    void add_local_sid(const sid& member, const sid& added, const realm& machine) {
        link(member, group_target{node(added), &machine, link_reach::builtin}, link_reason::logon);
    }

    void add_administrator(const sid& member, realm& machine) {
        constexpr std::uint32_t domain_admins_rid = 512;
        if (member.view().is_child_of(machine.id))
            add_local_sid(member, local_administrator, machine);
        // Joining a domain puts its Domain Admins here, which shows the domain where the policy is
        // missing.
        if (machine.joined == nullptr && member.view().rid() == domain_admins_rid) {
            const realm* const issuer = index_.issuer_of(member);
            if (issuer != nullptr && issuer->is_domain) machine.joined = issuer;
        }
    }

    void add_history(const sid& holder, const sid& former) {
        if (former.empty()) return;
        const node_number plain = node(former);
        if (index_.nodes[plain].as_history == no_node) {
            index_.nodes[plain].as_history = static_cast<node_number>(index_.nodes.size());
            index_.nodes.push_back({former});
        }
        const node_number history = index_.nodes[plain].as_history;
        links_.push_back(
            {node(holder), history, nullptr, link_reach::everywhere, link_reason::sid_history});
    }

    void copy_local_links_to_history() {
        for (std::size_t at = 0, count = links_.size(); at < count; ++at) {
            sid_link copy = links_[at];
            copy.member = index_.nodes[copy.member].as_history;
            const bool is_local_group =
                copy.reach != link_reach::everywhere && copy.reason == link_reason::member;
            if (copy.member != no_node && is_local_group) links_.push_back(copy);
        }
    }

    void add_policy(const account& facts, realm& machine, bool is_logged) {
        if (!facts.privileges && !facts.logon_rights) return;
        node(facts.id);
        machine.lists_privileges = machine.lists_privileges || !is_logged;
        realm_details& details = index_.details[&machine];
        if (facts.logon_rights) details.logon_rights.emplace_back(facts.id, *facts.logon_rights);
        if (!facts.privileges) return;
        for (const std::string& name : *facts.privileges) {
            // A privilege that this library does not know has no bearing on an access check.
            if (const auto standard = find_privilege(name))
                details.privileges.push_back({*standard, facts.id});
        }
    }

    const detail::book_state& book_;
    detail::index_state& index_;
    dn_resolver resolver_;
    sid_map<std::uint32_t> group_types_;
    std::vector<sid_link> links_;
};

}  // namespace

void add_links(const detail::book_state& book, detail::index_state& index) {
    link_builder(book, index).run();
}

}  // namespace secdesc
