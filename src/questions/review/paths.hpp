// The names of objects: their parents, and the forms in which they compare across hosts and
// domains.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace secdesc::surveying {

/// A path without the separators at its end, so that the root "\" is empty and "C:\" is "C:".
std::string_view trim_path(std::string_view path) noexcept;

/// Each gives a part of its argument, or nothing for a root. `path` must be trimmed.
std::optional<std::string_view> parent_path(std::string_view path) noexcept;
std::optional<std::string_view> parent_dn(std::string_view dn) noexcept;

/// A distinguished name without its domain: "CN=Users". It is empty for the root of a domain. The
/// partitions of DNS are no domains, so "DC=DomainDnsZones" stays.
std::string_view below_domain(std::string_view dn) noexcept;

/// A path or a key as it is on any host: without its drive, hive or control set, and with a leading
/// backslash. "HKLM\SYSTEM\CurrentControlSet\Services\x" and "\ControlSet001\Services\x" both give
/// "\Services\x".
std::string host_location(std::string_view name);

/// Whether the name matches any of the patterns, which are separated by "|": see matches_glob().
bool matches_any(std::string_view patterns, std::string_view name) noexcept;

}  // namespace secdesc::surveying
