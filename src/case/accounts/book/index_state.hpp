// What an account_index holds: the machines and domains, the principals, and one graph over SIDs in
// which a link says "a token with this SID also gets that one". A token is a walk along the links,
// and a group's members are a walk against them, so the two always agree.
#pragma once

#include "case/accounts/book/book_state.hpp"

namespace secdesc {

using realm_list = std::vector<const realm*>;

using node_number = std::uint32_t;
inline constexpr node_number no_node = UINT32_MAX;

/// Where a link counts.
enum class link_reach : std::uint8_t {
    everywhere,
    builtin,        ///< Where its place gives the BUILTIN groups.
    domain,         ///< In the domain that is its place.
    unknown_users,  ///< Where the members of BUILTIN\Users are not known.
};

struct sid_link {
    node_number member;
    node_number group;
    const realm* place;
    link_reach reach;
    link_reason reason;
};

/// Links, sorted by one of their ends.
struct link_table {
    std::vector<sid_link> links;
    std::vector<std::uint32_t> starts;

    [[nodiscard]] std::span<const sid_link> of(node_number node) const noexcept {
        return std::span(links).subspan(starts[node], starts[node + 1] - starts[node]);
    }
};

struct sid_node {
    sid id;
    std::uint32_t first_principal = 0;
    std::uint32_t principal_count = 0;

    /// The node for this SID as an entry of a SID history, which brings local groups but no global
    /// ones.
    node_number as_history = no_node;
};

/// What the index knows about a realm besides its public facts.
struct realm_details {
    std::size_t number = 0;  ///< Its place in index_state::realms.
    std::set<std::string> files;

    /// The domains whose accounts are in its groups, or were seen on it.
    std::set<const realm*> trusted;
    const realm* forest_root = nullptr;
    bool lists_accounts = false;
    bool lists_builtin_users = false;
    bool has_whole_database = false;  ///< An account that it lacks does not exist.

    /// Whether every account of the kind comes with its primary group. Unset if the evidence has
    /// none of the kind.
    std::optional<bool> users_have_primary_groups;
    std::optional<bool> computers_have_primary_groups;

    std::string host_name;  ///< It differs from the name in the policy if the machine was renamed.
    std::vector<std::uint32_t>
        accounts;  ///< The principals that are at home here and have a token.
    std::vector<privilege_grant> privileges;
    std::vector<std::pair<sid, std::uint32_t>> logon_rights;
};

/// The realms by what a record may show of them. Each list is in the order of the realms.
struct realm_tables {
    realm_list machines;
    bool has_hives = false;  ///< Otherwise only events show the machines.
    realm_list domains;

    /// The domains that the evidence has a directory of. A global catalog's copy counts only if no
    /// other is there.
    realm_list directories;
    realm_list directories_without_dn;

    std::map<std::string, realm_list> machines_by_name;  ///< As short_host_name() gives it.
    std::map<std::string, realm_list> domains_by_dn;
    std::map<const realm*, realm_list> domains_by_forest;
    std::map<const realm*, realm_list> controllers_by_domain;
};

struct detail::index_state {
    std::deque<realm> realms;
    std::unordered_map<const realm*, realm_details> details;
    sid_map<realm*> issuers;
    realm_tables tables;
    std::optional<host_map> hosts;
    std::vector<realm*> host_realms;  ///< For each host. Null if it has no SAM or policy.

    /// One for each source of the book. Null where it is not known.
    std::vector<realm*> source_realms;

    std::vector<principal> principals;

    std::vector<sid_node> nodes;
    sid_map<node_number> node_of;
    link_table by_member;
    link_table by_group;

    /// Every realm has details.
    [[nodiscard]] const realm_details& details_of(const realm& place) const noexcept {
        return details.find(&place)->second;
    }

    /// The machine whose accounts count on a host. Null if the evidence has none.
    [[nodiscard]] realm* machine_on(host_id id) const noexcept {
        const host_id likely = hosts->hosts()[id].likely_machine;
        return host_realms[likely == no_host ? id : likely];
    }
    [[nodiscard]] realm* issuer_of(sid_view id) const noexcept;
    [[nodiscard]] node_number find_node(sid_view id) const noexcept;

    /// The scope's own, where several machines or domains have the SID. Null if none is described.
    [[nodiscard]] const principal* principal_at(node_number node,
                                                const token_scope& scope) const noexcept;
};

// The steps that build an index, in their order.
void add_realms(const detail::book_state& book, detail::index_state& index);
void add_principals(const detail::book_state& book, detail::index_state& index);
void add_links(const detail::book_state& book, detail::index_state& index);
void add_realm_tables(detail::index_state& index);

/// Copies the name of every SID and GUID. The index needs only its realms and principals.
void add_names(const detail::book_state& book, const detail::index_state& index, naming& names);

}  // namespace secdesc
