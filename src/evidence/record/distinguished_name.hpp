// Distinguished names (RFC 4514), also in Active Directory's extended form
// "<GUID=...>;<SID=...>;CN=...".
#pragma once

#include <secdesc/sid.hpp>

namespace secdesc {

/// The DN without the parts in angle brackets that may stand before it.
std::string_view plain_dn(std::string_view dn) noexcept;

/// The plain DN in one case, with one spelling of escapes and no spaces after commas, for use as a
/// key.
std::string dn_key(std::string_view dn);

/// The key of the "DC=" components that end a DN. Empty if there are none.
std::string domain_key(std::string_view dn);

/// The value of a DN's first component, as it is written there.
std::string_view first_value(std::string_view dn) noexcept;

/// The SID that a DN itself gives: in its extended form, or as the name of a foreign security
/// principal. Empty if none.
sid sid_in_dn(std::string_view dn);

/// Appends a component's value with the escapes that Active Directory uses.
void append_dn_value(std::string& dn, std::string_view value);

}  // namespace secdesc
