// Says in words where the SIDs and privileges of a token came from.
#pragma once

#include <secdesc/accounts.hpp>

namespace secdesc::who {

inline constexpr std::string_view unknown_claims_note =
    "conditions are judged without user or device claims, which are not known";

std::string name_or_sid(sid_view id, const naming& names);

/// Says that `id`, which the token of this logon lacks, could change the answer.
std::string describe_other_logon(sid_view id, logon_type logon, const naming& names);

/// What the token of a user with no memberships in the evidence is made of.
std::string describe_assumptions(sid_view user, bool is_integrity_given);

/// "A is a member of B, C" and the like, with at most a few dozen notes however large the token is.
std::vector<std::string> describe_groups(const account_token& made, const naming& names);

/// Where the token is valid, where its privileges came from, and whether the account could log on
/// there.
std::vector<std::string> describe_logon(const account_token& made, const principal* who,
                                        const token_scope& scope, logon_type logon,
                                        const naming& names);

/// For a scope that `is_assumed`.
std::string describe_assumed_host(const token_scope& scope);

/// For a user whose SID has an account on several machines.
std::string describe_clone(const principal& user);

}  // namespace secdesc::who
