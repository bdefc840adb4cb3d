// How SIDs, distinguished names, computer names and paths show which machine or domain something
// belongs to.
#pragma once

#include <secdesc/record.hpp>

namespace secdesc {

inline constexpr sid builtin_domain = sid::of(5, 32);

/// The limit of DNS. Each account's name gets a copy of its domain's, so a longer one is left out.
inline constexpr std::size_t longest_domain_name = 255;

/// The SID of the machine, the domain or Microsoft Entra ID that issued an account's SID. Empty for
/// other SIDs.
sid issuer_sid(sid_view id) noexcept;

/// Text in one case, as Windows compares names.
std::string folded(std::string_view text);

/// Whether one component of a DN names one of the partitions that hold DNS zones.
bool is_dns_partition(std::string_view component) noexcept;

/// "dc=example,dc=test" for any object of that domain or of its DNS partitions. Empty if no "DC="
/// ends the name, or if that part is too long for a DNS name.
std::string domain_dn_of(std::string_view dn);

/// The DN with its first component removed. Empty if it has only one.
std::string_view parent_dn(std::string_view dn) noexcept;

/// "example.test" for "dc=example,dc=test".
std::string dns_name_of(std::string_view domain_dn);

/// Whether the record is an object of a directory, or an event about one.
bool is_in_directory(const record& subject) noexcept;

/// The domain of a directory object, as domain_dn_of gives it. Empty for any other record.
std::string domain_dn_of(const record& subject);

/// The NetBIOS name that a computer's DNS name implies, in one case.
std::string computer_key(std::string_view name);

/// A colon parts a drive or an image from the path inside it.
inline constexpr std::string_view path_separators = "/\\:";

/// A file's name without a leading "./". Nothing for "(standard input)" and the like, which lie in
/// no folder.
std::optional<std::string_view> path_of(std::string_view file) noexcept;

/// A path up to its last slash or backslash.
std::string_view folder_of(std::string_view path) noexcept;

/// How near two files lie: the number of leading components that they share, and most of all for
/// the same file.
std::size_t nearness(std::string_view left, std::string_view right) noexcept;

}  // namespace secdesc
