// One user's tokens. Each is built once for its scope, and its notes say what the evidence cannot tell.
#include "accounts/book/places.hpp"
#include "review/who/token_notes.hpp"

#include <secdesc/who.hpp>

#include <algorithm>
#include <list>

namespace secdesc {
namespace {

/// BUILTIN\Users is left out, since every account is taken to be in it.
bool names_builtin_group(const descriptor_view& view) noexcept {
    const auto is_builtin = [](sid_view id) { return id.is_child_of(builtin_domain) && id != sids::users; };
    const acl_view dacl = view.dacl();
    return is_builtin(view.owner()) ||
           std::any_of(dacl.begin(), dacl.end(), [&](ace_view ace) { return is_builtin(ace.sid()); });
}

/// Of a Windows service the evidence gives only the name, which says nothing about its token.
bool has_memberships_in(const account_index& accounts, const sid& id) noexcept {
    const principal* const known = accounts.find(id);
    const bool is_service = known != nullptr && known->kind == account_kind::service && !known->has_token();
    return accounts.knows(id) && !is_service;
}

}  // namespace

class detail::user_tokens_state {
public:
    user_tokens_state(user_request request, const account_index& accounts, const naming& names)
        : request_(std::move(request)),
          accounts_(accounts),
          names_(names),
          is_in_evidence_(has_memberships_in(accounts, request_.user)),
          uses_evidence_(is_in_evidence_ ||
                         std::any_of(request_.further_groups.begin(), request_.further_groups.end(),
                                     [&accounts](const sid& id) { return has_memberships_in(accounts, id); })) {}

    result<token> token_for(const record& subject) {
        token_scope scope = uses_evidence_ ? scope_of(subject) : token_scope{};
        if (scope.is_ambiguous && names_builtin_group(subject.view)) {
            return error{.code = errc::invalid_argument,
                         .cause =
                             "cannot tell whose BUILTIN groups count, as the evidence has several machines or "
                             "domains; choose with --host"};
        }
        const auto known = std::find_if(tokens_.begin(), tokens_.end(),
                                        [&scope](const scoped_token& each) { return each.scope == scope; });
        if (known == tokens_.end()) {
            tokens_.push_front(make_token(std::move(scope)));
        } else {
            tokens_.splice(tokens_.begin(), tokens_, known);
        }
        return tokens_.front().made;
    }

    std::vector<std::string> notes_for(const record& subject, const verdict& outcome) {
        if (tokens_.empty()) return {};
        std::vector<std::string> notes = tokens_.front().notes;
        if (outcome.status == access_status::undetermined) return notes;
        if (!outcome.allowed() && (!is_in_evidence_ || accounts_.state_of(request_.user) == account_state::unknown))
            notes.emplace_back(unknown_user_note());
        if (!is_in_evidence_) return notes;
        const realm* const host = tokens_.front().scope.host;
        if (!outcome.allowed() && (host == nullptr || !host->lists_privileges))
            notes.emplace_back("privileges are not known, as the machine's SECURITY hive is not in the evidence");
        const std::string gaps = gaps_behind(subject, outcome.allowed() ? ace_role::deny : ace_role::allow);
        if (!gaps.empty()) notes.push_back("the verdict may be wrong: " + gaps);
        return notes;
    }

private:
    struct scoped_token {
        token_scope scope;
        logon_type logon;
        token made;
        std::vector<std::string> notes;
        std::map<sid, std::vector<sid>> gaps_of_trustee{};
    };

    [[nodiscard]] token_scope scope_of(const record& subject) const {
        token_scope scope = accounts_.scope_of(subject, request_.place);
        // A descriptor from nowhere is taken to be where the account is: a local account logs on nowhere else.
        const realm* const home = accounts_.issuer_of(request_.user);
        const bool is_open = scope.is_ambiguous && (!scope.is_directory || !subject.origin.name);
        const bool home_fits = home != nullptr && home->is_domain == scope.is_directory;
        return is_open && home_fits ? accounts_.scope_of(subject, home) : scope;
    }

    [[nodiscard]] scoped_token make_token(token_scope scope) const {
        const logon_type logon = request_.logon.value_or(is_in_evidence_ ? usual_logon(scope) : logon_type::none);
        account_token made = accounts_.token_of(request_.user, scope, logon, request_.further_groups);
        std::vector<std::string> notes;
        if (uses_evidence_) {
            notes = who::describe_logon(made, accounts_.find(request_.user, scope), scope, logon, names_);
            for (std::string& note : who::describe_groups(made, names_)) notes.push_back(std::move(note));
        } else {
            made.spec.integrity = sids::medium_integrity;
            notes.push_back(std::string("assumed for an ordinary logon: Everyone, Authenticated Users, Users") +
                            (request_.integrity ? "" : ", medium integrity"));
        }
        token_spec& spec = made.spec;
        if (request_.integrity) spec.integrity = request_.integrity;
        spec.privileges.insert(spec.privileges.end(), request_.further_privileges.begin(),
                               request_.further_privileges.end());
        return {std::move(scope), logon, *token::make(std::move(spec)), std::move(notes)};
    }

    [[nodiscard]] std::string_view unknown_user_note() const noexcept {
        if (is_in_evidence_)
            return "no account database in the evidence has this user, so not all its memberships are known";
        if (request_.further_groups.empty())
            return "no memberships of this user are known, and a group may grant this; see --accounts and --group";
        return "no memberships of this user are known besides those of --group; see --accounts";
    }

    /// The groups of unknown members that lead to an ACE which would turn the verdict.
    std::string gaps_behind(const record& subject, ace_role role) {
        scoped_token& current = tokens_.front();
        std::vector<sid> gaps;
        for (const ace_view ace : subject.view.dacl()) {
            if (ace.role() != role || ace.has(ace_flags::inherit_only) || current.made.holds(ace.sid())) continue;
            const auto [known, is_new] = current.gaps_of_trustee.try_emplace(ace.sid());
            if (is_new) known->second = accounts_.members_of(ace.sid(), current.scope, current.logon).gaps;
            gaps.insert(gaps.end(), known->second.begin(), known->second.end());
        }
        return describe_gaps(gaps, names_);
    }

    user_request request_;
    account_index accounts_;
    const naming& names_;
    bool is_in_evidence_;
    bool uses_evidence_;
    std::list<scoped_token> tokens_;  // The one that was used last comes first.
};

result<sid> find_account(std::string_view text, const account_index& accounts, const naming& names,
                         const realm* place) {
    if (text.starts_with("S-1-") || text.starts_with("s-1-")) return parse_sid(text);
    if (place != nullptr) {
        if (const auto own = accounts.find_named((place->name + '\\').append(text))) return (*own)->id;
    }
    const auto named = accounts.find_named(text);
    if (named) return (*named)->id;
    if (named.error().code == errc::invalid_argument) return named.error();
    result<sid> known = names.find_sid(text);
    const bool is_unknown_name = !known && known.error().code == errc::syntax && !accounts.principals().empty();
    return is_unknown_name ? named.error() : known;
}

result<user_tokens> user_tokens::make(user_request request, const account_index& accounts, const naming& names) {
    const auto trial =
        token::make({.user = request.user, .privileges = request.further_privileges, .integrity = request.integrity});
    if (!trial) return trial.error();
    return user_tokens(std::make_unique<detail::user_tokens_state>(std::move(request), accounts, names));
}

user_tokens::user_tokens(std::unique_ptr<detail::user_tokens_state> state) noexcept : state_(std::move(state)) {}
user_tokens::user_tokens(user_tokens&& other) noexcept = default;
user_tokens& user_tokens::operator=(user_tokens&& other) noexcept = default;
user_tokens::~user_tokens() = default;

result<token> user_tokens::token_for(const record& subject) { return state_->token_for(subject); }

std::vector<std::string> user_tokens::notes_for(const record& subject, const verdict& outcome) {
    return state_->notes_for(subject, outcome);
}

}  // namespace secdesc
