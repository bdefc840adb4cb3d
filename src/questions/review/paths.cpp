// Works on the names of objects as text. Any text is accepted, and nothing is looked up.
#include "questions/review/paths.hpp"

#include "descriptor/core/ascii.hpp"

#include <secdesc/text.hpp>

namespace secdesc::surveying {
namespace {

/// A key or a file may have "/" in its name, so that is a separator only in a path without a
/// backslash.
char separator_of(std::string_view path) noexcept { return contains(path, "\\") ? '\\' : '/'; }

/// Removes the first component if it matches one of the patterns.
bool drop_component(std::string_view& path, std::string_view patterns) noexcept {
    std::string_view rest = path;
    const bool matches = matches_any(patterns, take_until(rest, '\\'));
    if (matches) path = rest;
    return matches;
}

}  // namespace

std::string_view trim_path(std::string_view path) noexcept {
    const char separator = separator_of(path);
    while (path.ends_with(separator)) path.remove_suffix(1);
    return path;
}

std::optional<std::string_view> parent_path(std::string_view path) noexcept {
    std::size_t end = path.rfind('\\');
    if (end == npos) end = path.rfind('/');
    if (end == npos) return std::nullopt;
    return path.substr(0, end);
}

std::optional<std::string_view> parent_dn(std::string_view dn) noexcept {
    for (std::size_t at = 0; at < dn.size(); at += dn[at] == '\\' ? 2U : 1U) {
        if (dn[at] == ',') return trim_left(from(dn, at + 1));
    }
    return std::nullopt;
}

std::string_view below_domain(std::string_view dn) noexcept {
    std::size_t end = 0;
    for (std::optional<std::string_view> rest = dn; rest;) {
        const bool is_dns_partition =
            istarts_with(*rest, "DC=DomainDnsZones,") || istarts_with(*rest, "DC=ForestDnsZones,");
        const bool is_part_of_domain = istarts_with(*rest, "DC=") && !is_dns_partition;
        rest = parent_dn(*rest);
        if (!is_part_of_domain)
            end = rest ? dn.rfind(',', dn.size() - rest->size() - 1) : dn.size();
    }
    return dn.substr(0, end);
}

std::string host_location(std::string_view name) {
    std::string_view rest = trim_path(name);
    if (rest.starts_with(R"(\\?\)") || rest.starts_with(R"(\??\)")) rest.remove_prefix(4);
    if (rest.starts_with('\\')) rest.remove_prefix(1);
    if (istarts_with(rest, R"(Device\HarddiskVolume)")) {
        take_until(rest, '\\');
        take_until(rest, '\\');
    }
    if (istarts_with(rest, R"(REGISTRY\MACHINE\)")) take_until(rest, '\\');
    drop_component(rest, "?:");
    if (drop_component(rest, "HKEY_LOCAL_MACHINE|HKLM|HKLM:|MACHINE"))
        drop_component(rest, "SYSTEM|SOFTWARE|SAM|SECURITY");
    drop_component(rest, "CurrentControlSet|ControlSet*|WOW6432Node");
    return concat("\\", rest);
}

bool matches_any(std::string_view patterns, std::string_view name) noexcept {
    while (!patterns.empty()) {
        if (matches_glob(take_until(patterns, '|'), name)) return true;
    }
    return false;
}

}  // namespace secdesc::surveying
