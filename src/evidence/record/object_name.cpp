// Any text is accepted as a name, and nothing is looked up.
#include "evidence/record/object_name.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/record/directory_entry.hpp"
#include "evidence/record/distinguished_name.hpp"

#include <algorithm>
#include <array>

namespace secdesc {
namespace {

struct registry_prefix {
    std::string_view spelling;
    std::string_view root;
    bool is_followed_by_hive;
    /// A folder may have this name too, so it counts only where the record's type says "key".
    bool is_plain_word = false;
};

constexpr auto registry_prefixes = std::to_array<registry_prefix>({
    {"HKEY_LOCAL_MACHINE", "", true},
    {"HKLM", "", true},
    {R"(\REGISTRY\MACHINE)", "", true},
    {"MACHINE", "", true, true},
    {"HKEY_USERS", "HKU", true},
    {"HKU", "HKU", true},
    {R"(\REGISTRY\USER)", "HKU", true},
    {"USERS", "HKU", true, true},
    {"HKEY_CURRENT_USER", "HKCU", false},
    {"HKCU", "HKCU", false},
    {"HKEY_CLASSES_ROOT", "HKCR", false},
    {"HKCR", "HKCR", false},
    {"CLASSES_ROOT", "HKCR", false, true},
});

/// The hive in which Windows keeps a top key, for a source that does not name its hive.
constexpr auto hives_of_top_keys = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"Control", "SYSTEM"},
    {"Services", "SYSTEM"},
    {"Enum", "SYSTEM"},
    {"DriverDatabase", "SYSTEM"},
    {"Microsoft", "SOFTWARE"},
    {"SAM", "SAM"},
    {"Policy", "SECURITY"},
    {"Cache", "SECURITY"},
});

/// The index of the first backslash from `index` on, or the size.
std::size_t end_of_component(std::string_view text, std::size_t index) noexcept {
    return std::min(text.find('\\', index), text.size());
}

/// The first component of a path that starts with a backslash.
std::string_view top_of(std::string_view path) noexcept {
    return from(path.substr(0, end_of_component(path, 1)), 1);
}

bool is_control_set(std::string_view key) noexcept {
    return iequals(key, "CurrentControlSet") || istarts_with(key, "ControlSet");
}

void set_root(object_name& name, std::size_t spelled_size, std::string_view root) {
    name.root = folded(root);
    name.spelled_root = name.path.substr(0, spelled_size);
    name.path.remove_prefix(name.spelled_root.size());
}

/// Returns false if the name starts with none of the registry's roots.
bool take_registry_root(object_name& name, bool is_known_as_key) {
    const std::string_view text = name.path;
    for (const registry_prefix& prefix : registry_prefixes) {
        if (prefix.is_plain_word && !is_known_as_key) continue;
        if (!istarts_with(text, prefix.spelling)) continue;
        std::size_t end = prefix.spelling.size();
        if (char_at(text, end) == ':') ++end;  // As in PowerShell's drives.
        if (end != end_of_component(text, end)) continue;

        const std::string_view hive = prefix.is_followed_by_hive ? top_of(from(text, end)) : "";
        std::string root(prefix.root);
        if (!hive.empty()) append_item(root, hive, "\\");
        set_root(name, hive.empty() ? end : end + 1 + hive.size(), root);
        return true;
    }
    return false;
}

void take_volume(object_name& name) {
    constexpr std::string_view device = R"(\Device\HarddiskVolume)";
    const std::string_view text = name.path;
    const std::size_t start = text.starts_with(R"(\\?\)") || text.starts_with(R"(\??\)") ? 4 : 0;
    const bool has_drive = is_letter(char_at(text, start)) && char_at(text, start + 1) == ':';
    if (has_drive) return set_root(name, start + 2, text.substr(start, 2));
    if (!istarts_with(text, device)) return;
    const std::size_t end = end_of_component(text, device.size());
    set_root(name, end, text.substr(0, end));
}

name_space space_of(object_kind kind) noexcept {
    switch (kind) {
    case object_kind::unknown:
    case object_kind::file:
    case object_kind::directory: return name_space::file;
    case object_kind::service: return name_space::service;
    case object_kind::share: return name_space::share;
    case object_kind::task: return name_space::task;
    default: return name_space::other;
    }
}

object_name parse_distinguished_name(const record_origin& origin) {
    const auto [below, domain] = split_at_domain(*origin.name);
    object_name name{name_space::directory, dn_key(domain), domain, below, ','};
    const std::string_view attribute = origin.value ? descriptor_attribute(*origin.value) : "";
    if (!attribute.empty() && attribute != own_descriptor_attribute) name.value = *origin.value;
    return name;
}

std::string location_of_key(std::string_view hive, std::string_view path) {
    const std::string_view top = top_of(path);
    if (is_control_set(top)) return concat("SYSTEM", from(path, 1 + top.size()));
    if (iequals(top, "WOW6432Node")) path.remove_prefix(1 + top.size());
    for (const auto& [key, usual_hive] : hives_of_top_keys) {
        if (hive.empty() && iequals(top_of(path), key)) hive = usual_hive;
    }
    return concat(hive, path);
}

}  // namespace

object_name parse_name(const record& subject) {
    const record_origin& origin = subject.origin;
    if (origin.name && is_in_directory(subject)) return parse_distinguished_name(origin);
    object_name name{.value = origin.value};
    if (!origin.name) return name;

    name.space = name_space::key;
    name.path = *origin.name;
    const bool is_key = subject.kind == object_kind::key;
    const bool is_from_file_system = origin.mft_record.has_value();
    if (!origin.hive.empty()) {
        name.root = folded(origin.hive);
    } else if (is_from_file_system || !take_registry_root(name, is_key)) {
        const bool is_value_in_hive = origin.value && name.path.starts_with('\\');
        if (!is_key && !is_value_in_hive) name.space = space_of(subject.kind);
        if (name.space == name_space::file) take_volume(name);
    }
    // A key or a file may have "/" in its name, so that separates only in a name without a
    // backslash.
    if (!contains(*origin.name, "\\") && contains(*origin.name, "/")) name.separator = '/';
    while (name.path.ends_with(name.separator)) name.path.remove_suffix(1);
    return name;
}

void split_path(const object_name& name, std::vector<std::string_view>& components) {
    components.clear();
    std::string_view rest = name.path;
    if (name.space == name_space::directory) {
        while (!rest.empty()) components.push_back(take_dn_component(rest));
        std::reverse(components.begin(), components.end());
    } else if (name.space != name_space::none) {
        do components.push_back(take_until(rest, name.separator));
        while (!rest.empty());
    }
}

std::string fold_component(name_space space, std::string_view component) {
    return space == name_space::directory ? dn_key(component) : folded(component);
}

std::string key_of(const object_name& name) {
    std::string path = fold_component(name.space, name.path);
    if (name.separator == '/') std::replace(path.begin(), path.end(), '/', '\\');
    // The size keeps a path from passing for another one with a value.
    return concat(std::to_string(path.size()), " ", path, name.value ? "=" : "",
                  folded(name.value.value_or("")));
}

std::string location_of(name_space space, std::string_view root, std::string_view path) {
    if (space == name_space::directory) return dn_key(path);
    const std::string absolute = concat(path.starts_with('\\') ? "" : "\\", path);
    return space == name_space::key ? location_of_key(root, absolute) : absolute;
}

bool is_in_directory(const record& subject) noexcept {
    if (subject.kind == object_kind::ad || subject.directory) return true;
    const record_origin& origin = subject.origin;
    if (subject.kind != object_kind::unknown || !origin.name) return false;
    const std::string_view name = plain_dn(*origin.name);
    if (char_at(name, 2) != '=') return false;
    const bool is_attribute = origin.value && !descriptor_attribute(*origin.value).empty();
    return is_attribute || !split_at_domain(name).domain.empty();
}

std::string_view below_services(std::string_view key) noexcept {
    constexpr std::string_view services = "Services\\";
    // The control set is among the first components, as in HKLM\SYSTEM\CurrentControlSet.
    for (int depth = 0; depth < 5 && !key.empty(); ++depth) {
        if (is_control_set(take_until(key, '\\')) && istarts_with(key, services))
            return from(key, services.size());
    }
    return {};
}

std::string short_host_name(std::string_view name) {
    constexpr std::size_t netbios_size = 15;
    if (name.ends_with('$')) name.remove_suffix(1);
    const bool is_address = name.find_first_not_of("0123456789.") == npos;
    if (!is_address) name = name.substr(0, name.find('.'));
    std::string_view rest = name;
    for (std::size_t count = 0; count < netbios_size && !rest.empty(); ++count)
        rest.remove_prefix(first_char(rest).size);
    return folded(name.substr(0, name.size() - rest.size()));
}

}  // namespace secdesc
