#include "cli/check_token.hpp"

#include "cli/token_notes.hpp"

#include <secdesc/who.hpp>

#include <algorithm>

namespace secdesc::cli {
namespace {

sid integrity_level(const naming& names, const std::string& text) {
    if (const auto level = names.find_sid(text + " Mandatory Level")) return *level;
    const auto id = names.find_sid(text);
    if (id && id->view().authority() == 16) return *id;
    throw failure("--integrity: expected untrusted, low, medium, high, system or a SID such as S-1-16-8192, not '" +
                  text + "'");
}

/// BUILTIN\Users is left out, since every account is taken to be in it.
bool names_local_group(const descriptor_view& view) noexcept {
    const auto is_local = [](sid_view id) { return id.is_child_of(sid::of(5, 32)) && id != sids::users; };
    const acl_view dacl = view.dacl();
    return is_local(view.owner()) ||
           std::any_of(dacl.begin(), dacl.end(), [&](ace_view ace) { return is_local(ace.sid()); });
}

}  // namespace

void add_logon_options(command& to, logon_options& chosen) {
    choices<logon_type> types;
    for (const logon_type each :
         {logon_type::interactive, logon_type::network, logon_type::remote, logon_type::service, logon_type::batch})
        types.emplace_back(name_of(each), each);
    to.choice("--logon", "TYPE", chosen.logon, types,
              "Add that logon's SIDs (default for accounts from the evidence: interactive, or network in a directory)");
    to.add("--host", "NAME", chosen.host,
           "The machine or domain whose local groups count, if the evidence has several");
}

const realm* chosen_place(const account_index& accounts, const logon_options& chosen) {
    return chosen.host ? must(accounts.find_realm(*chosen.host), "--host") : nullptr;
}

void add_token_options(command& check, token_options& chosen) {
    check.add("--token", "FILE", chosen.token, "An exact token: JSON, or saved output of whoami /all");
    check
        .add("--user", "NAME", chosen.user,
             "An account of the evidence, with its groups and privileges; or any SID, with those of an ordinary logon")
        .excludes = "--token";
    check.add("--group", "SID", chosen.groups, "A further group; aliases and well-known names serve as SIDs").excludes =
        "--token";
    check.add("--privilege", "NAME", chosen.privileges, "An enabled privilege").excludes = "--token";
    check.add("--integrity", "LEVEL", chosen.integrity, "untrusted, low, medium, high, system, or a SID").excludes =
        "--token";
    add_logon_options(check, chosen.where);
}

token_file token_of(const session& run, const token_options& chosen) {
    if (chosen.token) return session::read_token("--token", *chosen.token, run.names());
    if (!chosen.user)
        throw failure("whose access? Give --user SID for an ordinary logon, or --token FILE for an exact token");
    token_file quick{
        {.user = must(run.names().find_sid(*chosen.user), "--user"),
         .groups = {sids::everyone, sids::authenticated_users, sids::users},
         .privileges = chosen.privileges,
         .integrity = chosen.integrity ? integrity_level(run.names(), *chosen.integrity) : sids::medium_integrity}};
    for (const std::string& group : chosen.groups)
        quick.spec.groups.push_back(must(run.names().find_sid(group), "--group"));
    for (const std::string& name : chosen.privileges) must(find_privilege(name), "--privilege");
    quick.notes.push_back(std::string("assumed for an ordinary logon: Everyone, Authenticated Users, Users") +
                          (chosen.integrity ? "" : ", medium integrity"));
    return quick;
}

token_source::token_source(const session& run, const token_options& chosen)
    : run_(run), chosen_(chosen), accounts_(run.accounts()), place_(chosen_place(accounts_, chosen.where)) {
    if (chosen.token) {
        if (chosen.where.logon || chosen.where.host) throw usage_error("--logon and --host exclude --token");
        token_file file = session::read_token("--token", *chosen.token, run.names());
        tokens_.push_back(
            {{}, logon_type::none, must(token::make(std::move(file.spec)), "--token"), std::move(file.notes)});
        return;
    }
    if (!chosen.user)
        throw failure("whose access? Give --user SID for an ordinary logon, or --token FILE for an exact token");
    user_ = find_account("--user", *chosen.user);
    for (const std::string& group : chosen.groups) further_groups_.push_back(find_account("--group", group));
    for (const std::string& name : chosen.privileges) must(find_privilege(name), "--privilege");
    if (chosen.integrity) integrity_ = integrity_level(run.names(), *chosen.integrity);
    must(token::make({.user = user_, .integrity = integrity_}), "--user");
    // Of a service, the evidence gives only the name.
    const principal* const who = accounts_.find(user_);
    const bool is_service = who != nullptr && who->kind == account_kind::service && !who->has_token();
    is_in_evidence_ = accounts_.knows(user_) && !is_service;
}

sid token_source::find_account(std::string_view option, const std::string& text) const {
    if (const auto id = parse_sid(text)) return *id;
    if (place_ != nullptr) {
        if (const auto own = accounts_.find_named(place_->name + '\\' + text)) return (*own)->id;
    }
    const auto named = accounts_.find_named(text);
    if (named) return (*named)->id;
    if (named.error().code == errc::invalid_argument) refuse(option, named.error());
    auto known = run_.names().find_sid(text);
    const bool has_accounts = !accounts_.principals().empty();
    if (!known && has_accounts && !text.starts_with("S-1-")) refuse(option, named.error());
    return must(std::move(known), option);
}

token_scope token_source::scope_of(const record& subject) const {
    token_scope scope = accounts_.scope_of(subject, place_);
    // Where the record could be anywhere, it is where the account is: a local account logs on nowhere else.
    const realm* const home = accounts_.issuer_of(user_);
    const bool is_open = scope.is_ambiguous && (!scope.is_directory || !subject.origin.name);
    if (is_open && home != nullptr && home->is_domain == scope.is_directory) return accounts_.scope_of(subject, home);
    return scope;
}

token_source::scoped_token token_source::make_token(token_scope scope) const {
    const logon_type logon = chosen_.where.logon.value_or(is_in_evidence_ ? usual_logon(scope) : logon_type::none);
    // A SID that the evidence does not know gets the same groups everywhere, unless --group leads to more.
    const bool uses_evidence = is_in_evidence_ || std::any_of(further_groups_.begin(), further_groups_.end(),
                                                              [this](const sid& id) { return accounts_.knows(id); });
    account_token made = accounts_.token_of(user_, uses_evidence ? scope : token_scope{}, logon, further_groups_);
    texts notes;
    if (uses_evidence) {
        notes = describe_logon(made, accounts_.find(user_, scope), scope, logon, run_.names());
        for (std::string& note : describe_groups(made, run_.names())) notes.push_back(std::move(note));
    } else {
        made.spec.integrity = sids::medium_integrity;
        notes.push_back(std::string("assumed for an ordinary logon: Everyone, Authenticated Users, Users") +
                        (integrity_ ? "" : ", medium integrity"));
    }
    if (integrity_) made.spec.integrity = integrity_;
    made.spec.privileges.insert(made.spec.privileges.end(), chosen_.privileges.begin(), chosen_.privileges.end());
    return {std::move(scope), logon, must(token::make(std::move(made.spec)), "--user"), std::move(notes)};
}

result<token> token_source::token_for(const record& subject) {
    if (chosen_.token) return tokens_.front().made;
    token_scope scope = scope_of(subject);
    if (scope.is_ambiguous && is_in_evidence_ && names_local_group(subject.view)) {
        return error{errc::invalid_argument,
                     {},
                     "cannot tell whose local groups count, as the evidence has several machines or domains; "
                     "choose with --host"};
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

std::string token_source::unknown_members_note(const record& subject, ace_role role) {
    scoped_token& current = tokens_.front();
    std::vector<sid> gaps;
    for (const ace_view ace : subject.view.dacl()) {
        if (ace.role() != role || ace.has(ace_flags::inherit_only) || current.made.holds(ace.sid())) continue;
        const auto [below, is_new] = current.gaps_below.try_emplace(ace.sid());
        if (is_new) below->second = accounts_.members_of(ace.sid(), current.scope, current.logon).gaps;
        gaps.insert(gaps.end(), below->second.begin(), below->second.end());
    }
    return describe_gaps(gaps, run_.names());
}

texts token_source::notes_for(const record& subject, const verdict& outcome) {
    texts notes = tokens_.front().notes;
    if (chosen_.token || outcome.status == access_status::undetermined) return notes;
    if (is_in_evidence_ && accounts_.state_of(user_) == account_state::unknown && !outcome.allowed())
        notes.emplace_back("no account database in the evidence has this user, so not all its memberships are known");
    if (is_in_evidence_) {
        const std::string gaps = unknown_members_note(subject, outcome.allowed() ? ace_role::deny : ace_role::allow);
        if (!gaps.empty()) notes.push_back("the verdict may be wrong: " + gaps);
    } else if (!outcome.allowed()) {
        notes.emplace_back(
            further_groups_.empty()
                ? "no memberships of this user are known, and a group may grant this; see --accounts and --group"
                : "no memberships of this user are known besides those of --group; see --accounts");
    }
    return notes;
}

}  // namespace secdesc::cli
