// One user's tokens. Each is built for one scope and cached, and its notes say what the evidence
// cannot tell.
#include "case/accounts/book/logons.hpp"
#include "case/accounts/book/realm_names.hpp"
#include "questions/who/token_notes.hpp"

#include <secdesc/who.hpp>

#include <algorithm>
#include <list>

namespace secdesc {
namespace {

/// The cache is searched for every record, and a log may name thousands of computers.
constexpr std::size_t most_cached_tokens = 64;

/// BUILTIN\Users is left out, since every account is taken to be in it.
bool names_builtin_group(const descriptor_view& view) noexcept {
    const auto is_builtin = [](sid_view id) {
        return id.is_child_of(builtin_domain) && id != sids::users;
    };
    const acl_view dacl = view.dacl();
    const auto names_builtin = [&](ace_view ace) { return is_builtin(ace.sid()); };
    return is_builtin(view.owner()) || std::any_of(dacl.begin(), dacl.end(), names_builtin);
}

/// The evidence gives only the name of a Windows service, which says nothing about its token.
bool has_memberships_in(const account_index& accounts, const sid& id) noexcept {
    const principal* const known = accounts.find(id);
    const bool is_service =
        known != nullptr && known->kind == account_kind::service && !known->has_token();
    return accounts.knows(id) && !is_service;
}

bool has_memberships_of_any(const account_index& accounts, const std::vector<sid>& ids) noexcept {
    return std::any_of(ids.begin(), ids.end(),
                       [&accounts](const sid& id) { return has_memberships_in(accounts, id); });
}

/// Whether a group lists a SID that has no account of its own, such as NETWORK SERVICE or that of a
/// service.
bool is_listed_in_group(const account_index& accounts, const sid& id) {
    const auto is_direct_group = [](const token_entry& each) {
        return each.parent == 0 && each.reason == link_reason::member;
    };
    if (std::ranges::count(all_logon_sids(), id) != 0) return false;
    return std::any_of(accounts.realms().begin(), accounts.realms().end(), [&](const realm& place) {
        const token_scope scope = accounts.scope_of(record{}, &place);
        const std::vector<token_entry> entries =
            accounts.token_of(id, scope, logon_type::none).entries;
        return std::any_of(entries.begin(), entries.end(), is_direct_group);
    });
}

bool is_on_clones(const account_index& accounts, const sid& id) noexcept {
    return issuer_sid(id) && std::ranges::count(accounts.principals(), id, &principal::id) > 1;
}

bool is_group(sid_view id, const account_index& accounts) noexcept {
    const principal* const known = accounts.find(id);
    return id.is_child_of(builtin_domain) ||
           (known != nullptr && known->kind == account_kind::group);
}

bool has_conditions(const acl_view& dacl) noexcept {
    return std::any_of(dacl.begin(), dacl.end(), [](ace_view ace) {
        return ace.traits().data == ace_data::condition && !ace.has(ace_flags::inherit_only);
    });
}

/// Whether the ACE could change the verdict for a token that had its SID.
bool may_change_verdict(const verdict& outcome, ace_view ace) noexcept {
    if (ace.has(ace_flags::inherit_only)) return false;
    if (!outcome.allowed()) return ace.role() == ace_role::allow;
    return ace.role() == ace_role::deny &&
           (ace.mask() & (outcome.granted | rights::generic_bits)) != 0;
}

/// The ACE's SID, or the one that it stands for.
sid_view trustee_of(ace_view ace, const record& subject) noexcept {
    if (ace.sid() == sids::owner_rights) return subject.view.owner();
    const bool is_self =
        ace.sid() == sids::principal_self && subject.account && is_in_directory(subject);
    return is_self ? subject.account->id.view() : ace.sid();
}

}  // namespace

class detail::user_tokens_state {
public:
    user_tokens_state(user_request request, const account_index& accounts, const naming& names)
        : request_(std::move(request)),
          accounts_(accounts),
          names_(names),
          is_on_clones_(is_on_clones(accounts, request_.user)),
          is_in_evidence_(has_memberships_in(accounts, request_.user)),
          is_only_listed_(!is_in_evidence_ && is_listed_in_group(accounts, request_.user)),
          uses_evidence_(is_in_evidence_ || is_only_listed_ ||
                         has_memberships_of_any(accounts, request_.further_groups)) {}

    result<token> token_for(const record& subject) {
        token_scope scope = uses_evidence_ ? scope_of(subject) : token_scope{};
        if (scope.is_ambiguous && names_builtin_group(subject.view)) {
            return error{.code = errc::invalid_argument,
                         .cause =
                             "cannot tell whose BUILTIN groups count, as the evidence has several "
                             "machines or domains; choose with --host"};
        }
        const auto known =
            std::find_if(tokens_.begin(), tokens_.end(),
                         [&scope](const scoped_token& each) { return each.scope == scope; });
        if (known == tokens_.end()) {
            tokens_.push_front(make_token(std::move(scope)));
            if (tokens_.size() > most_cached_tokens) tokens_.pop_back();
        } else {
            tokens_.splice(tokens_.begin(), tokens_, known);
        }
        return tokens_.front().made;
    }

    std::vector<std::string> notes_for(const record& subject, const verdict& outcome) {
        if (tokens_.empty()) return {};
        std::vector<std::string> notes = tokens_.front().notes;
        if (outcome.status == access_status::undetermined) return notes;
        const bool is_denied = !outcome.allowed();
        const account_state state = accounts_.state_of(request_.user);
        const bool is_user_unknown = !is_in_evidence_ || state == account_state::unknown;
        if (is_denied && is_user_unknown) notes.emplace_back(unknown_user_note());
        if (has_conditions(subject.view.dacl())) notes.emplace_back(who::unknown_claims_note);
        if (!is_in_evidence_) return notes;
        if (is_denied && state == account_state::deleted)
            notes.emplace_back(
                "deleting an account removes it from its groups, so it may have had this access "
                "before");
        const realm* const host = tokens_.front().scope.host;
        const bool knows_privileges = host != nullptr && host->lists_privileges;
        if (is_denied && !knows_privileges)
            notes.emplace_back(
                "privileges are not known, as the evidence lacks those of the machine's SECURITY "
                "hive");
        add_notes_on_trustees(subject, outcome, notes);
        return notes;
    }

private:
    /// How a token may have a trustee's SID although the evidence does not show it.
    struct unknown_holders {
        std::vector<sid> gaps;
        sid logon_sid;
    };

    struct scoped_token {
        token_scope scope;
        logon_type logon;
        token made;
        std::vector<std::string> notes;
        std::map<sid, unknown_holders> of_trustee{};
    };

    [[nodiscard]] token_scope scope_of(const record& subject) const {
        token_scope scope = accounts_.scope_of(subject, request_.place);
        // A descriptor whose place is not known is taken to be on the account's own machine, since
        // a local account logs on nowhere else.
        const realm* const home = accounts_.issuer_of(request_.user);
        const bool is_unplaced =
            scope.is_ambiguous && (!scope.is_directory || !subject.origin.name);
        const bool home_fits = home != nullptr && home->is_domain == scope.is_directory;
        return is_unplaced && home_fits ? accounts_.scope_of(subject, home) : scope;
    }

    [[nodiscard]] scoped_token make_token(token_scope scope) const {
        const logon_type logon =
            request_.logon.value_or(is_in_evidence_ ? usual_logon(scope) : logon_type::none);
        account_token made =
            accounts_.token_of(request_.user, scope, logon, request_.further_groups);
        std::vector<std::string> notes;
        if (uses_evidence_) {
            const principal* const user = accounts_.find(request_.user, scope);
            notes = who::describe_logon(made, user, scope, logon, names_);
            if (is_on_clones_ && user != nullptr) notes.push_back(who::describe_clone(*user));
            if (scope.is_assumed) notes.push_back(who::describe_assumed_host(scope));
            for (std::string& note : who::describe_groups(made, names_))
                notes.push_back(std::move(note));
        } else {
            if (!fixed_integrity_of(request_.user)) made.spec.integrity = sids::medium_integrity;
            notes.push_back(who::describe_assumptions(request_.user, !request_.integrity.empty()));
        }
        token_spec& spec = made.spec;
        if (request_.integrity) spec.integrity = request_.integrity;
        spec.privileges.insert(spec.privileges.end(), request_.further_privileges.begin(),
                               request_.further_privileges.end());
        return {std::move(scope), logon, *token::make(std::move(spec)), std::move(notes)};
    }

    [[nodiscard]] std::string_view unknown_user_note() const noexcept {
        if (is_in_evidence_ || is_only_listed_)
            return "no account database in the evidence has this user, so not all its memberships "
                   "are known";
        if (request_.further_groups.empty())
            return "no memberships of this user are known, and a group may grant this; see "
                   "--accounts and --group";
        return "no memberships of this user are known besides those of --group; see --accounts";
    }

    /// A local account is in no group of a domain or of another machine.
    [[nodiscard]] bool may_be_member_of(const sid& group) const noexcept {
        const realm* const home = accounts_.issuer_of(request_.user);
        const sid issuer = issuer_sid(group);
        return home == nullptr || home->is_domain || !issuer || issuer == home->id;
    }

    const unknown_holders& unknown_holders_of(sid_view trustee) {
        scoped_token& current = tokens_.front();
        const auto [known, is_new] = current.of_trustee.try_emplace(trustee);
        if (is_new) {
            member_tree tree = accounts_.members_of(trustee, current.scope, current.logon);
            std::erase_if(tree.gaps, [this](const sid& each) { return !may_be_member_of(each); });
            known->second = {tree.gaps, other_logon_sid_in(tree)};
        }
        return known->second;
    }

    /// Adds notes on the SIDs that would change the verdict, and that the user may have although
    /// the evidence does not show it.
    void add_notes_on_trustees(const record& subject, const verdict& outcome,
                               std::vector<std::string>& notes) {
        const scoped_token& current = tokens_.front();
        const access_mask held =
            check_access(subject.view, current.made, {.desired = rights::maximum_allowed}).granted;
        std::vector<sid> gaps;
        sid other_logon_sid;
        const auto consider = [&](sid_view trustee, access_mask mask) {
            if (trustee.empty() || current.made.holds(trustee)) return;
            const unknown_holders& unknown = unknown_holders_of(trustee);
            gaps.insert(gaps.end(), unknown.gaps.begin(), unknown.gaps.end());
            if (!other_logon_sid && (outcome.allowed() || (mask & ~held) != 0))
                other_logon_sid = unknown.logon_sid;
        };
        for (const ace_view ace : subject.view.dacl()) {
            if (may_change_verdict(outcome, ace)) consider(trustee_of(ace, subject), ace.mask());
        }
        const sid_view owner = subject.view.owner();
        if (!outcome.allowed() && is_group(owner, accounts_))
            consider(owner, rights::read_control | rights::write_dac);
        if (!gaps.empty())
            notes.push_back("the verdict may be wrong: " + describe_gaps(gaps, names_));
        if (other_logon_sid)
            notes.push_back(who::describe_other_logon(other_logon_sid, current.logon, names_));
    }

    user_request request_;
    account_index accounts_;
    const naming& names_;
    bool is_on_clones_;
    bool is_in_evidence_;
    bool is_only_listed_;
    bool uses_evidence_;
    std::list<scoped_token> tokens_;  // The one that was used last comes first.
};

result<sid> find_account(std::string_view text, const account_index& accounts, const naming& names,
                         const realm* place) {
    if (text.starts_with("S-1-") || text.starts_with("s-1-")) return parse_sid(text);
    if (place != nullptr) {
        if (const auto own = accounts.find_named((place->name + '\\').append(text)))
            return (*own)->id;
    }
    const auto named = accounts.find_named(text);
    if (named) return (*named)->id;
    if (named.error().code == errc::invalid_argument) return named.error();
    result<sid> known = names.find_sid(text);
    const bool is_unknown_name =
        !known && known.error().code == errc::syntax && !accounts.principals().empty();
    return is_unknown_name ? named.error() : known;
}

result<user_tokens> user_tokens::make(user_request request, const account_index& accounts,
                                      const naming& names) {
    const auto trial = token::make({.user = request.user,
                                    .privileges = request.further_privileges,
                                    .integrity = request.integrity});
    if (!trial) return trial.error();
    return user_tokens(
        std::make_unique<detail::user_tokens_state>(std::move(request), accounts, names));
}

user_tokens::user_tokens(std::unique_ptr<detail::user_tokens_state> state) noexcept
    : state_(std::move(state)) {}
user_tokens::user_tokens(user_tokens&& other) noexcept = default;
user_tokens& user_tokens::operator=(user_tokens&& other) noexcept = default;
user_tokens::~user_tokens() = default;

result<token> user_tokens::token_for(const record& subject) { return state_->token_for(subject); }

std::vector<std::string> user_tokens::notes_for(const record& subject, const verdict& outcome) {
    return state_->notes_for(subject, outcome);
}

}  // namespace secdesc
