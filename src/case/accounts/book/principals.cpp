// Joins the statements about each SID into principals. An account database wins over a log, and a
// live account over a deleted one with the same SID.
#include "case/accounts/book/index_state.hpp"
#include "case/accounts/book/realm_names.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/names/known_sids.hpp"

namespace secdesc {
namespace {

enum class statement_rank : std::uint8_t { live, deleted, mention };

/// A statement that describes a principal.
struct ranked_statement {
    const account_statement* statement;
    realm* home;
    statement_rank rank;
    bool lists_members = false;

    [[nodiscard]] const account& facts() const noexcept { return statement->facts; }
};

std::optional<ranked_statement> with_rank(const account_statement& statement,
                                          const detail::book_state& book,
                                          const detail::index_state& index) {
    const account& facts = statement.facts;
    const source_kind source = book.sources[statement.source].kind;
    const bool is_builtin = facts.id.view().is_child_of(builtin_domain);
    // A policy's entry and a foreign security principal only refer to an account that is defined
    // elsewhere.
    const bool is_reference = facts.kind == account_kind::unknown &&
                              (source != source_kind::mention || facts.name.empty());
    if (is_reference || (!is_builtin && find_known_sid(facts.id) != nullptr)) return std::nullopt;
    if (source == source_kind::mention) {
        if (is_builtin) return std::nullopt;
        return ranked_statement{&statement, index.issuer_of(facts.id), statement_rank::mention};
    }
    realm* const place = index.source_realms[statement.source];
    const bool is_own = is_builtin || facts.id.view().is_child_of(place->id);
    return ranked_statement{&statement, is_own ? place : index.issuer_of(facts.id),
                            statement.is_deleted ? statement_rank::deleted : statement_rank::live};
}

/// A global catalog has the members of these groups alone.
bool is_universal(const account& group) noexcept {
    return (group.group_type.value_or(0) & 0x8U) != 0;
}

/// LDIF leaves out an attribute that has no values. Where some groups have members, one without any
/// is empty.
void note_listed_members(std::vector<ranked_statement>& statements) {
    std::set<std::uint32_t> exporting_sources;
    for (const ranked_statement& ranked : statements) {
        if (!ranked.facts().member_names.empty() && !is_universal(ranked.facts()))
            exporting_sources.insert(ranked.statement->source);
    }
    for (ranked_statement& ranked : statements) {
        const account& facts = ranked.facts();
        const bool has_members = facts.members || !facts.member_names.empty();
        const bool is_exported = exporting_sources.contains(ranked.statement->source);
        ranked.lists_members = has_members || (facts.kind == account_kind::group && is_exported);
    }
}

void note_what_realm_lists(const ranked_statement& ranked, detail::index_state& index) {
    if (ranked.home == nullptr || ranked.rank != statement_rank::live) return;
    const account& facts = ranked.facts();
    realm_details& details = index.details[ranked.home];
    if (ranked.lists_members && !is_universal(facts)) ranked.home->lists_members = true;
    if (ranked.lists_members && facts.id == sids::users) details.lists_builtin_users = true;
    if (facts.kind == account_kind::user) details.lists_accounts = true;
}

std::string name_in(const ranked_statement& ranked) {
    const account& facts = ranked.facts();
    if (facts.id.view().is_child_of(builtin_domain)) return qualified_name("BUILTIN", facts.name);
    const bool has_named_home = ranked.home != nullptr && !ranked.home->name.empty();
    return qualified_name(has_named_home ? ranked.home->name : facts.domain, facts.name);
}

account_state state_in(const ranked_statement& ranked, const detail::index_state& index) noexcept {
    if (ranked.rank == statement_rank::deleted) return account_state::deleted;
    if (ranked.rank == statement_rank::live) {
        const bool is_disabled = ranked.facts().disabled.value_or(false);
        return is_disabled ? account_state::disabled : account_state::live;
    }
    // A SAM is whole, whereas an export of a directory may be any part of it.
    const bool is_local = ranked.home != nullptr && !ranked.home->is_domain;
    const bool is_gone_from_sam = is_local && index.details_of(*ranked.home).lists_accounts;
    return is_gone_from_sam ? account_state::deleted : account_state::unknown;
}

void merge_into(principal& known, const ranked_statement& ranked) {
    const account& facts = ranked.facts();
    if (known.name.empty()) known.name = name_in(ranked);
    if (known.kind == account_kind::unknown) known.kind = facts.kind;
    if (ranked.rank != statement_rank::live) return;
    if (ranked.lists_members && !facts.has_partial_members) known.lists_members = true;
    // Of two copies of a database, one in which the account could be used is the one that matters.
    if (facts.disabled == false) known.state = account_state::live;
}

/// The statements are about one SID, in the order of their ranks.
void add_principals_of_sid(std::span<const ranked_statement> statements,
                           detail::index_state& index) {
    std::map<const realm*, std::size_t> by_home;
    const std::size_t first = index.principals.size();
    for (const ranked_statement& ranked : statements) {
        if (ranked.rank == statement_rank::mention && !by_home.empty()) {
            merge_into(index.principals[first], ranked);
            continue;
        }
        const auto [entry, is_new] = by_home.try_emplace(ranked.home, index.principals.size());
        if (is_new) {
            index.principals.push_back({.id = ranked.facts().id,
                                        .dn = ranked.statement->dn,
                                        .state = state_in(ranked, index),
                                        .home = ranked.home});
        }
        merge_into(index.principals[entry->second], ranked);
    }
}

/// The statements are about one SID, in the order of their ranks.
void note_primary_group(std::span<const ranked_statement> statements, detail::index_state& index) {
    const ranked_statement& best = statements.front();
    const bool is_user = best.facts().kind == account_kind::user;
    const bool is_account = is_user || best.facts().kind == account_kind::computer;
    if (best.home == nullptr || best.rank != statement_rank::live || !is_account) return;
    const auto names_group = [](const ranked_statement& each) {
        return !each.facts().primary_group.empty();
    };
    realm_details& details = index.details[best.home];
    std::optional<bool>& all_do =
        is_user ? details.users_have_primary_groups : details.computers_have_primary_groups;
    all_do =
        all_do.value_or(true) && std::any_of(statements.begin(), statements.end(), names_group);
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

/// Clones give one SID to an account each. To call it by one of them would blame the wrong person.
std::string name_for_all(std::span<const principal> of_one_sid) {
    constexpr std::size_t most_named = 3;
    if (of_one_sid.size() == 1) return of_one_sid.front().name;
    std::set<std::string_view> names;
    for (const principal& each : of_one_sid) {
        if (!each.name.empty()) names.insert(each.name);
    }
    std::string text;
    std::size_t count = 0;
    for (const std::string_view name : names) {
        if (++count <= most_named) append_item(text, name, " or ");
    }
    return count > most_named ? concat(text, " or ", counted(count - most_named, "other")) : text;
}

}  // namespace

void add_principals(const detail::book_state& book, detail::index_state& index) {
    std::vector<ranked_statement> statements;
    for (const account_statement& statement : book.statements) {
        if (const auto ranked = with_rank(statement, book, index)) statements.push_back(*ranked);
    }
    note_listed_members(statements);
    for (const ranked_statement& ranked : statements) note_what_realm_lists(ranked, index);
    const auto by_sid_and_rank = [](const ranked_statement& left, const ranked_statement& right) {
        const auto order = left.facts().id <=> right.facts().id;
        return std::is_neq(order) ? std::is_lt(order) : left.rank < right.rank;
    };
    std::stable_sort(statements.begin(), statements.end(), by_sid_and_rank);
    index.principals.reserve(statements.size() + book.services.size());
    for (auto first = statements.begin(); first != statements.end();) {
        const auto end = std::find_if(
            first, statements.end(),
            [first](const ranked_statement& each) { return each.facts().id != first->facts().id; });
        add_principals_of_sid({first, end}, index);
        note_primary_group({first, end}, index);
        first = end;
    }
    add_services(book, index.principals);
}

void add_names(const detail::book_state& book, const detail::index_state& index, naming& names) {
    for (auto first = index.principals.begin(); first != index.principals.end();) {
        const auto end =
            std::find_if(first, index.principals.end(),
                         [first](const principal& each) { return each.id != first->id; });
        names.learn(first->id, name_for_all({first, end}));
        first = end;
    }
    for (const realm& each : index.realms) {
        const auto no_group = each.id.child(local_none_rid);
        if (no_group && !each.is_domain && index.issuer_of(*no_group) == &each)
            names.learn(*no_group, qualified_name(each.name, "None"), false);
    }
    for (const auto& [id, name] : book.guid_names) names.learn(id, name);
}

void account_book::add_names_to(naming& names) const {
    detail::index_state index;
    add_realms(*state_, index);
    add_principals(*state_, index);
    add_names(*state_, index, names);
}

std::string_view name_of(account_state state) noexcept {
    constexpr auto names =
        std::to_array<std::string_view>({"unknown", "live", "disabled", "deleted"});
    return names[static_cast<std::size_t>(state)];
}

}  // namespace secdesc
