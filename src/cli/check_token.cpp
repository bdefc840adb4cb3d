#include "cli/check_token.hpp"

namespace secdesc::cli {
namespace {

sid integrity_level(const naming& names, const std::string& text) {
    if (const auto level = names.find_sid(text + " Mandatory Level")) return *level;
    const auto id = names.find_sid(text);
    if (id && id->view().authority() == 16) return *id;
    throw failure("--integrity: expected untrusted, low, medium, high, system or a SID such as S-1-16-8192, not '" +
                  text + "'");
}

}  // namespace

void add_token_options(command& check, token_options& chosen) {
    check.add("--token", "FILE", chosen.token, "An exact token: JSON, or saved output of whoami /all");
    check
        .add("--user", "SID", chosen.user,
             "A quick token, which also gets Everyone, Authenticated Users, Users and medium integrity")
        .excludes = "--token";
    check.add("--group", "SID", chosen.groups, "A further group; aliases and well-known names serve as SIDs").excludes =
        "--token";
    check.add("--privilege", "NAME", chosen.privileges, "An enabled privilege").excludes = "--token";
    check.add("--integrity", "LEVEL", chosen.integrity, "untrusted, low, medium, high, system, or a SID").excludes =
        "--token";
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

}  // namespace secdesc::cli
