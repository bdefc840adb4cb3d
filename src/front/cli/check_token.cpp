// Whose access `check` asks about: an exact token from a file, or a user whose token is built from
// the evidence.
#include "front/cli/check_token.hpp"

namespace secdesc::cli {
namespace {

sid integrity_level(const naming& names, const std::string& text) {
    if (const auto level = names.find_sid(text + " Mandatory Level")) return *level;
    const auto id = names.find_sid(text);
    if (id && id->view().authority() == 16) return *id;
    throw failure(
        "--integrity: expected untrusted, low, medium, high, system or a SID such as S-1-16-8192, "
        "not '" +
        text + "'");
}

sid account_named(const char* option, const std::string& text, const account_index& accounts,
                  const naming& names, const realm* place) {
    result<sid> found = find_account(text, accounts, names, place);
    const bool is_name = !text.starts_with("S-1-") && !text.starts_with("s-1-");
    const bool is_unknown_name = is_name && !found && found.error().code == errc::syntax;
    if (is_unknown_name && accounts.principals().empty()) {
        throw failure(std::string(option) + ": " + found.error().message() +
                      "; no accounts are known, so give them with --accounts");
    }
    return must(std::move(found), option);
}

}  // namespace

void add_logon_options(command& to, logon_options& chosen) {
    choices<logon_type> types;
    for (const logon_type each : {logon_type::interactive, logon_type::network, logon_type::remote,
                                  logon_type::service, logon_type::batch})
        types.emplace_back(name_of(each), each);
    to.choice("--logon", "TYPE", chosen.logon, types,
              "Add that logon's SIDs (default for accounts from the evidence: interactive, or "
              "network in a directory)");
    to.add("--host", "NAME", chosen.host,
           "The machine or domain whose local groups count, if the evidence has several");
}

const realm* chosen_place(const account_index& accounts, const logon_options& chosen) {
    return chosen.host ? must(accounts.find_realm(*chosen.host), "--host") : nullptr;
}

void add_token_options(command& check, token_options& chosen) {
    check.add("--token", "FILE", chosen.token,
              "An exact token: JSON, or saved output of whoami /all");
    const auto add_without_token = [&check](const char* name, const char* value, auto& target,
                                            const char* help) {
        check.add(name, value, target, help).excludes = "--token";
    };
    add_without_token("--user", "NAME", chosen.user,
                      "An account of the evidence, with its groups and privileges; or any SID, "
                      "with those of an ordinary logon");
    add_without_token("--group", "SID", chosen.groups,
                      "A further group; aliases and well-known names serve as SIDs");
    add_without_token("--privilege", "NAME", chosen.privileges, "An enabled privilege");
    add_without_token("--integrity", "LEVEL", chosen.integrity,
                      "untrusted, low, medium, high, system, or a SID");
    add_logon_options(check, chosen.where);
}

token_source::token_source(const session& run, const token_options& chosen) {
    if (chosen.token) {
        if (chosen.where.logon || chosen.where.host)
            throw usage_error("--logon and --host exclude --token");
        token_file file = session::read_token("--token", *chosen.token, run.names());
        exact_ = must(token::make(std::move(file.spec)), "--token");
        exact_notes_ = std::move(file.notes);
        return;
    }
    if (!chosen.user)
        throw failure(
            "whose access? Give --user SID for an ordinary logon, or --token FILE for an exact "
            "token");
    const account_index accounts(run.book());
    user_request request{.further_privileges = chosen.privileges,
                         .logon = chosen.where.logon,
                         .place = chosen_place(accounts, chosen.where)};
    request.user = account_named("--user", *chosen.user, accounts, run.names(), request.place);
    for (const std::string& group : chosen.groups)
        request.further_groups.push_back(
            account_named("--group", group, accounts, run.names(), request.place));
    for (const std::string& name : chosen.privileges) must(find_privilege(name), "--privilege");
    if (chosen.integrity) request.integrity = integrity_level(run.names(), *chosen.integrity);
    of_user_ = must(user_tokens::make(std::move(request), accounts, run.names()), "--user");
}

result<token> token_source::token_for(const record& subject) {
    return of_user_ ? of_user_->token_for(subject) : *exact_;
}

texts token_source::notes_for(const record& subject, const verdict& outcome) {
    return of_user_ ? of_user_->notes_for(subject, outcome) : exact_notes_;
}

}  // namespace secdesc::cli
