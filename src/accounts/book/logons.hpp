// The SIDs that Windows puts in a token because of how it logs on, and not because a group lists
// its account.
#pragma once

#include <secdesc/accounts.hpp>

namespace secdesc {

/// Every SID that some type of logon adds, and those of one type.
std::vector<sid> all_logon_sids();
std::vector<sid> logon_sids(logon_type logon);

/// A SID in the tree that only another type of logon adds. Empty if it has none, or if every
/// account is in the tree.
sid other_logon_sid_in(const member_tree& tree) noexcept;

/// The integrity level of SYSTEM, LOCAL SERVICE, NETWORK SERVICE and ANONYMOUS LOGON. Empty for any
/// other SID.
sid fixed_integrity_of(sid_view user) noexcept;

}  // namespace secdesc
