// Finds principals, machines and domains by SID and by name.
#include "case/accounts/book/index_state.hpp"
#include "case/accounts/book/realm_names.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/short_list.hpp"
#include "descriptor/core/text_error.hpp"

#include <numeric>

namespace secdesc {
namespace {

constexpr std::size_t most_candidates = 10;

std::string candidate_list(const std::vector<std::string>& candidates) {
    return short_list(candidates, most_candidates);
}

std::string candidate_list(const std::vector<const principal*>& found) {
    std::vector<std::string> candidates;
    candidates.reserve(found.size());
    for (const principal* const each : found)
        candidates.push_back(concat(each->name, " (", to_string(each->id), ")"));
    return candidate_list(candidates);
}

std::string_view without_domain(std::string_view name) noexcept {
    return from(name, name.rfind('\\') + 1);
}

/// From the worst to the best.
enum class name_match : std::uint8_t { none, computer_without_dollar, exact };

/// A name as the user wrote it, in one case.
class name_query {
public:
    explicit name_query(std::string_view text)
        : whole_(folded(text)), name_(without_domain(whole_)) {
        if (name_.size() < whole_.size()) {
            domain_ = whole_.substr(0, whole_.size() - name_.size() - 1);
        } else if (const std::size_t at = whole_.rfind('@'); at != npos) {
            name_ = whole_.substr(0, at);
            domain_ = whole_.substr(at + 1);
        }
    }

    [[nodiscard]] name_match match(const principal& known) const {
        if (whole_.empty()) return name_match::none;
        const bool is_dn = known.dn.size() == whole_.size() && folded(known.dn) == whole_;
        const std::string name = folded(without_domain(known.name));
        if (is_dn || name == whole_) return name_match::exact;
        if (!name.starts_with(name_) || !is_in_domain(known)) return name_match::none;
        if (name == name_) return name_match::exact;
        return name == name_ + '$' ? name_match::computer_without_dollar : name_match::none;
    }

    /// Whether the user may have meant it: one name holds the other, or they differ in at most two
    /// letters.
    [[nodiscard]] bool resembles(const principal& known) const {
        const std::string name = folded(without_domain(known.name));
        if (name.empty() || name_.empty()) return false;
        return contains(name, name_) || contains(name_, name) || is_misspelling_of(name);
    }

private:
    [[nodiscard]] bool is_in_domain(const principal& known) const {
        if (domain_.empty() || folded(known.name).starts_with(domain_ + '\\')) return true;
        if (known.home == nullptr) return false;
        if (domain_ == ".") return !known.home->is_domain;
        return folded(dns_name_of(known.home->dn)) == domain_;
    }

    [[nodiscard]] bool is_misspelling_of(std::string_view name) const {
        constexpr std::size_t most_edits = 2;
        constexpr std::size_t longest_name = 64;
        const auto [shorter, longer] = std::minmax({name.size(), name_.size()});
        if (longer > longest_name || longer - shorter > most_edits || shorter <= most_edits)
            return false;
        std::vector<std::size_t> edits(name.size() + 1);
        std::iota(edits.begin(), edits.end(), 0);
        for (const char wanted : name_) {
            std::size_t diagonal = edits[0]++;
            for (std::size_t at = 1; at < edits.size(); ++at) {
                const std::size_t replaced = diagonal + (name[at - 1] == wanted ? 0 : 1);
                diagonal = std::exchange(edits[at],
                                         std::min({replaced, edits[at] + 1, edits[at - 1] + 1}));
            }
        }
        return edits.back() <= most_edits;
    }

    std::string whole_;
    std::string name_;
    std::string domain_;
};

error unknown_account(std::span<const principal> principals, const name_query& query,
                      std::string_view name) {
    std::vector<const principal*> similar;
    std::vector<const principal*> accounts;
    for (const principal& each : principals) {
        if (query.resembles(each)) similar.push_back(&each);
        if (each.has_token() && !each.name.empty()) accounts.push_back(&each);
    }
    error failure{.code = errc::syntax,
                  .cause = "the evidence has no account named",
                  .detail = in_quotes(name)};
    if (!similar.empty()) {
        failure.detail += "; similar names are " + candidate_list(similar);
    } else if (!accounts.empty()) {
        failure.detail += "; it has " + candidate_list(accounts);
    }
    return failure;
}

}  // namespace

realm* detail::index_state::issuer_of(sid_view id) const noexcept {
    const sid issuer = issuer_sid(id);
    const auto found = issuer ? issuers.find(issuer) : issuers.end();
    return found == issuers.end() ? nullptr : found->second;
}

node_number detail::index_state::find_node(sid_view id) const noexcept {
    const auto found = node_of.find(id);
    return found == node_of.end() ? no_node : found->second;
}

const principal* detail::index_state::principal_at(node_number node,
                                                   const token_scope& scope) const noexcept {
    if (node == no_node || nodes[node].principal_count == 0) return nullptr;
    const auto same_sid =
        std::span(principals).subspan(nodes[node].first_principal, nodes[node].principal_count);
    const realm* const own = scope.builtin();
    for (const principal& each : same_sid) {
        if (each.home == own) return &each;
    }
    return nodes[node].id.view().is_child_of(builtin_domain) ? nullptr : &same_sid.front();
}

account_index::account_index(const account_book& book) {
    auto built = std::make_shared<detail::index_state>();
    add_realms(*book.state_, *built);
    add_principals(*book.state_, *built);
    add_links(*book.state_, *built);
    add_realm_tables(*built);
    state_ = std::move(built);
}

const std::deque<realm>& account_index::realms() const noexcept { return state_->realms; }
std::span<const principal> account_index::principals() const noexcept { return state_->principals; }
const realm* account_index::issuer_of(sid_view id) const noexcept { return state_->issuer_of(id); }

const principal* account_index::find(sid_view id, const token_scope& scope) const noexcept {
    return state_->principal_at(state_->find_node(id), scope);
}

account_state account_index::state_of(sid_view id) const noexcept {
    const node_number node = state_->find_node(id);
    if (node == no_node || state_->nodes[node].principal_count == 0) return account_state::unknown;
    return state_->principals[state_->nodes[node].first_principal].state;
}

bool account_index::is_orphan(sid_view id) const noexcept {
    const realm* const issuer = state_->issuer_of(id);
    if (issuer == nullptr || !state_->details_of(*issuer).has_whole_database) return false;
    if (!issuer->lists_members || id.rid() == local_none_rid) return false;
    const node_number node = state_->find_node(id);
    if (node == no_node) return true;
    if (state_->nodes[node].as_history != no_node) return false;
    // Only a log or a profile can have named an account of a machine that is marked as deleted.
    const bool is_only_mentioned = !issuer->is_domain && state_of(id) == account_state::deleted;
    return state_->nodes[node].principal_count == 0 || is_only_mentioned;
}

bool account_index::knows(sid_view id) const noexcept {
    const node_number node = state_->find_node(id);
    return node != no_node && (state_->nodes[node].principal_count != 0 || issuer_sid(id));
}

result<const principal*> account_index::find_named(std::string_view name) const {
    const name_query query(name);
    std::vector<const principal*> found;
    // Among equal matches, a live account beats a deleted one.
    std::pair best{name_match::computer_without_dollar, false};
    for (const principal& each : state_->principals) {
        const std::pair rank{query.match(each), each.state != account_state::deleted};
        if (rank > best) found.clear();
        if (rank >= best && (found.empty() || found.back()->id != each.id)) found.push_back(&each);
        best = std::max(best, rank);
    }
    if (found.empty()) return unknown_account(state_->principals, query, name);
    if (found.size() == 1) return found.front();
    return error{.code = errc::invalid_argument,
                 .cause = "more than one account has the name",
                 .detail = concat(in_quotes(name), ": ", candidate_list(found))};
}

result<const realm*> account_index::find_realm(std::string_view name) const {
    const std::string wanted = folded(name);
    std::vector<std::string> all;
    std::vector<const realm*> found;
    for (const realm& each : state_->realms) {
        const std::string id = to_string(each.id);
        const bool has_both = !each.name.empty() && !id.empty();
        all.push_back(has_both ? concat(each.name, " (", id, ")") : to_string(each));
        const bool fits = wanted == id || wanted == folded(each.name) ||
                          wanted == state_->details_of(each).host_name ||
                          wanted == folded(dns_name_of(each.dn));
        if (fits && !name.empty()) found.push_back(&each);
    }
    if (found.size() == 1) return found.front();
    return error{
        .code = errc::invalid_argument,
        .cause = found.empty() ? "the evidence has no machine or domain named"
                               : "more than one machine or domain has the name",
        .detail = concat(in_quotes(name), all.empty() ? "" : "; it has ", candidate_list(all))};
}

}  // namespace secdesc
