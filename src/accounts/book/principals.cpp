// Joins the statements about each SID into principals. An account database wins over a log, and a
// live account over a deleted one with the same SID.
#include "accounts/book/index_state.hpp"
#include "accounts/book/places.hpp"
#include "names/known_sids.hpp"

namespace secdesc {
namespace {

enum class claim_rank : std::uint8_t { live, deleted, mention };

/// A statement that describes a principal.
struct principal_claim {
    const account_statement* statement;
    realm* home;
    claim_rank rank;
    bool lists_members = false;

    [[nodiscard]] const account& says() const noexcept { return statement->says; }
};

std::optional<principal_claim> claim_of(const account_statement& statement,
                                        const detail::book_state& book,
                                        const detail::index_state& index) {
    const account& says = statement.says;
    const source_kind source = book.sources[statement.source].kind;
    const bool is_builtin = says.id.view().is_child_of(builtin_domain);
    // A policy's entry and a foreign security principal only refer to an account that is defined
    // elsewhere.
    const bool is_reference =
        says.kind == account_kind::unknown && (source != source_kind::mention || says.name.empty());
    if (is_reference || (!is_builtin && find_known_sid(says.id) != nullptr)) return std::nullopt;
    if (source == source_kind::mention) {
        if (is_builtin) return std::nullopt;
        return principal_claim{&statement, index.issuer_of(says.id), claim_rank::mention};
    }
    realm* const place = index.source_realms[statement.source];
    const bool is_own = is_builtin || says.id.view().is_child_of(place->id);
    return principal_claim{&statement, is_own ? place : index.issuer_of(says.id),
                           statement.is_deleted ? claim_rank::deleted : claim_rank::live};
}

/// A global catalog has the members of these groups alone.
bool is_universal(const account& group) noexcept {
    return (group.group_type.value_or(0) & 0x8U) != 0;
}

/// LDIF leaves out an attribute that has no values. Where some groups have members, one without any
/// is empty.
void note_listed_members(std::vector<principal_claim>& claims) {
    std::set<std::uint32_t> exporting_sources;
    for (const principal_claim& claim : claims) {
        if (!claim.says().member_names.empty() && !is_universal(claim.says()))
            exporting_sources.insert(claim.statement->source);
    }
    for (principal_claim& claim : claims) {
        const account& says = claim.says();
        claim.lists_members = says.members || !says.member_names.empty() ||
                              (says.kind == account_kind::group &&
                               exporting_sources.contains(claim.statement->source));
    }
}

void note_what_realm_lists(const principal_claim& claim, detail::index_state& index) {
    if (claim.home == nullptr || claim.rank != claim_rank::live) return;
    const account& says = claim.says();
    realm_details& details = index.details[claim.home];
    if (claim.lists_members && !is_universal(says)) claim.home->lists_members = true;
    if (claim.lists_members && says.id == sids::users) details.lists_builtin_users = true;
    if (says.kind == account_kind::user) details.lists_accounts = true;
}

std::string name_in(const principal_claim& claim) {
    const account& says = claim.says();
    if (says.id.view().is_child_of(builtin_domain)) return qualified_name("BUILTIN", says.name);
    const bool has_named_home = claim.home != nullptr && !claim.home->name.empty();
    return qualified_name(has_named_home ? claim.home->name : says.domain, says.name);
}

account_state state_in(const principal_claim& claim, const detail::index_state& index) noexcept {
    if (claim.rank == claim_rank::live)
        return claim.says().disabled.value_or(false) ? account_state::disabled
                                                     : account_state::live;
    // A SAM is whole, whereas an export of a directory may be any part of it.
    const bool is_gone_from_sam = claim.home != nullptr && !claim.home->is_domain &&
                                  index.details_of(*claim.home).lists_accounts;
    return claim.rank == claim_rank::deleted || is_gone_from_sam ? account_state::deleted
                                                                 : account_state::unknown;
}

void add_claim(principal& known, const principal_claim& claim) {
    const account& says = claim.says();
    if (known.name.empty()) known.name = name_in(claim);
    if (known.kind == account_kind::unknown) known.kind = says.kind;
    if (claim.rank != claim_rank::live) return;
    known.lists_members =
        known.lists_members || (claim.lists_members && !claim.statement->lacks_members);
    // Of two copies of a database, one in which the account could be used is the one that matters.
    if (says.disabled == false) known.state = account_state::live;
}

/// The claims are about one SID, in the order of their ranks.
void add_principals_of_sid(std::span<const principal_claim> claims, detail::index_state& index) {
    std::map<const realm*, std::size_t> by_home;
    const std::size_t first = index.principals.size();
    for (const principal_claim& claim : claims) {
        if (claim.rank == claim_rank::mention && !by_home.empty()) {
            add_claim(index.principals[first], claim);
            continue;
        }
        const auto [entry, is_new] = by_home.try_emplace(claim.home, index.principals.size());
        if (is_new) {
            index.principals.push_back({.id = claim.says().id,
                                        .dn = claim.statement->dn,
                                        .state = state_in(claim, index),
                                        .home = claim.home});
        }
        add_claim(index.principals[entry->second], claim);
    }
}

/// The claims are about one SID, in the order of their ranks.
void note_primary_group(std::span<const principal_claim> claims, detail::index_state& index) {
    const principal_claim& best = claims.front();
    const bool is_user = best.says().kind == account_kind::user;
    const bool is_account = is_user || best.says().kind == account_kind::computer;
    if (best.home == nullptr || best.rank != claim_rank::live || !is_account) return;
    const auto names_group = [](const principal_claim& each) {
        return !each.says().primary_group.empty();
    };
    realm_details& details = index.details[best.home];
    std::optional<bool>& all_do =
        is_user ? details.users_have_primary_groups : details.computers_have_primary_groups;
    all_do = all_do.value_or(true) && std::any_of(claims.begin(), claims.end(), names_group);
}

void add_services(const detail::book_state& book, std::vector<principal>& principals) {
    std::map<sid, std::string_view> services;
    for (const auto& [name, id] : book.services) services.try_emplace(id, name);
    const auto by_sid = [](const principal& left, const principal& right) {
        return left.id < right.id;
    };
    const auto described = static_cast<std::ptrdiff_t>(principals.size());
    for (const auto& [id, name] : services) {
        principal service{
            id, qualified_name("NT SERVICE", name), {}, account_kind::service, account_state::live};
        if (!std::binary_search(principals.begin(), principals.begin() + described, service,
                                by_sid))
            principals.push_back(std::move(service));
    }
    std::inplace_merge(principals.begin(), principals.begin() + described, principals.end(),
                       by_sid);
}

}  // namespace

void add_principals(const detail::book_state& book, detail::index_state& index) {
    std::vector<principal_claim> claims;
    for (const account_statement& statement : book.statements) {
        if (const auto claim = claim_of(statement, book, index)) claims.push_back(*claim);
    }
    note_listed_members(claims);
    for (const principal_claim& claim : claims) note_what_realm_lists(claim, index);
    std::stable_sort(claims.begin(), claims.end(),
                     [](const principal_claim& left, const principal_claim& right) {
                         const auto order = left.says().id <=> right.says().id;
                         return std::is_neq(order) ? std::is_lt(order) : left.rank < right.rank;
                     });
    index.principals.reserve(claims.size() + book.services.size());
    for (auto first = claims.begin(); first != claims.end();) {
        const auto end = std::find_if(first, claims.end(), [first](const principal_claim& each) {
            return each.says().id != first->says().id;
        });
        add_principals_of_sid({first, end}, index);
        note_primary_group({first, end}, index);
        first = end;
    }
    add_services(book, index.principals);
}

void account_book::add_names_to(naming& names) const {
    constexpr std::uint32_t local_none_rid = 513;
    detail::index_state index;
    add_realms(*state_, index);
    add_principals(*state_, index);
    for (principal& each : index.principals) names.learn(each.id, std::move(each.name));
    for (const realm& each : index.realms) {
        const auto none = each.id.child(local_none_rid);
        if (none && !each.is_domain && index.issuer_of(*none) == &each)
            names.learn(*none, qualified_name(each.name, "None"), false);
    }
    for (const auto& [id, name] : state_->guid_names) names.learn(id, name);
}

std::string_view name_of(account_state state) noexcept {
    constexpr auto names =
        std::to_array<std::string_view>({"unknown", "live", "disabled", "deleted"});
    return names[static_cast<std::size_t>(state)];
}

}  // namespace secdesc
