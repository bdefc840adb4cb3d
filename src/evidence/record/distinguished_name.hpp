// Distinguished names (RFC 4514), also in Active Directory's extended form
// "<GUID=...>;<SID=...>;CN=...".
#pragma once

#include <secdesc/sid.hpp>

namespace secdesc {

/// The DN without the parts in angle brackets that may stand before it.
std::string_view plain_dn(std::string_view dn) noexcept;

/// Removes and returns the first component. An escaped comma does not end it.
std::string_view take_dn_component(std::string_view& dn) noexcept;

/// The DN without its first component. Empty if it has only one.
std::string_view parent_dn(std::string_view dn) noexcept;

struct dn_parts {
    std::string_view below;   ///< Such as "CN=Users". Empty for the root of a domain.
    std::string_view domain;  ///< The "DC=" components that end the DN. It may be empty.
};

/// The partitions of DNS are no domains, so "DC=DomainDnsZones" lies below one.
dn_parts split_at_domain(std::string_view dn) noexcept;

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
