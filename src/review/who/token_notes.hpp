// Says in words where the SIDs and privileges of a token came from.
#pragma once

#include <secdesc/accounts.hpp>

namespace secdesc::who {

/// "A is a member of B, C" and the like, with at most a few dozen notes however large the token is.
std::vector<std::string> describe_groups(const account_token& made, const naming& names);

/// Where the token is valid, where its privileges came from, and whether the account could log on there.
std::vector<std::string> describe_logon(const account_token& made, const principal* who, const token_scope& scope,
                                        logon_type logon, const naming& names);

}  // namespace secdesc::who
