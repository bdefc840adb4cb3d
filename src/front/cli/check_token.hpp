// Whose access `check` is asked about. A token from the evidence depends on the machine or domain
// of each record.
#pragma once

#include "front/cli/session.hpp"

#include <secdesc/who.hpp>

namespace secdesc::cli {

/// How and where accounts log on. `who` takes these too.
struct logon_options {
    std::optional<logon_type> logon;
    std::optional<std::string> host;
};

struct token_options {
    std::optional<std::string> user, integrity, token;
    texts groups, privileges;
    logon_options where;
};

void add_logon_options(command& to, logon_options& chosen);
void add_token_options(command& check, token_options& chosen);

/// The machine or domain of --host. Null if it was not given.
const realm* chosen_place(const account_index& accounts, const logon_options& chosen);

/// The token of --token, or those of --user.
class token_source {
public:
    token_source(const session& run, const token_options& chosen);

    /// Fails if the answer depends on local groups and the evidence does not show whose they are.
    [[nodiscard]] result<token> token_for(const record& subject);

    /// For the record of the last token_for(): where the token came from, and what could change the
    /// verdict.
    [[nodiscard]] texts notes_for(const record& subject, const verdict& outcome);

private:
    std::optional<token> exact_;
    texts exact_notes_;
    std::optional<user_tokens> of_user_;
};

}  // namespace secdesc::cli
