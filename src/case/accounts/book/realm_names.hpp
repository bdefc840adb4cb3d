// How SIDs and distinguished names show which machine or domain something belongs to.
#pragma once

#include "descriptor/core/unicode.hpp"
#include "evidence/record/distinguished_name.hpp"
#include "evidence/record/object_name.hpp"

namespace secdesc {

inline constexpr sid builtin_domain = sid::of(5, 32);

/// The primary group of a machine's users, which its SAM may list nowhere.
inline constexpr std::uint32_t local_none_rid = 513;

/// The limit of DNS. Each account's name gets a copy of its domain's, so a longer one is left out.
inline constexpr std::size_t longest_domain_name = 255;

/// The SID of the machine, the domain or Microsoft Entra ID that issued an account's SID. Empty for
/// other SIDs.
sid issuer_sid(sid_view id) noexcept;

/// "dc=example,dc=test" for any object of that domain or of its DNS partitions. Empty if no "DC="
/// ends the name, or if that part is too long for a DNS name.
std::string domain_dn_of(std::string_view dn);

/// "example.test" for "dc=example,dc=test".
std::string dns_name_of(std::string_view domain_dn);

/// The domain of a directory object, as domain_dn_of gives it. Empty for any other record.
std::string domain_dn_of(const record& subject);

}  // namespace secdesc
