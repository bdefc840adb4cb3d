// The SIDs that Windows puts in a token because of how it logs on, and not because a group lists
// its account.
#pragma once

#include <secdesc/accounts.hpp>

namespace secdesc {

/// Every SID that some type of logon adds.
std::vector<sid> all_logon_sids();

/// The SIDs that this type of logon adds, with Everyone and Authenticated Users.
std::vector<sid> logon_sids(logon_type logon);

/// Whether these bits of the LSA's logon rights allow the logon, and do not deny it.
bool allows_logon(std::uint32_t logon_rights, logon_type logon) noexcept;

/// A SID in the tree that only another type of logon adds. Empty if it has none, or if every
/// account is in the tree.
sid other_logon_sid_in(const member_tree& tree) noexcept;

/// The integrity level of SYSTEM, LOCAL SERVICE, NETWORK SERVICE and ANONYMOUS LOGON. Empty for any
/// other SID.
sid fixed_integrity_of(sid_view user) noexcept;

}  // namespace secdesc
