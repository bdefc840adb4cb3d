// Patterns are matched at the end of a location, since the examiner's own folders may be named
// "Users" or "Windows" too.
#include "case/hosts/locations.hpp"

#include "descriptor/core/ascii.hpp"

#include <secdesc/text.hpp>

#include <algorithm>

namespace secdesc {
namespace {

/// Where Windows keeps a store below the root of a volume. A "*" stays within one component.
struct store_place {
    std::string_view pattern;
    int profile_component = -1;  ///< The index of the one that names a user's profile.
};

constexpr auto store_places = std::to_array<store_place>({
    {"Win*/System32/config/*"},
    {"Win*/System32/config/RegBack/*"},
    {"Win*/System32/config/systemprofile/NTUSER.DAT", 3},
    {"Win*/System32/winevt/Logs/*"},
    {"Win*/AppCompat/Programs/*"},
    {"Win*/NTDS/*"},
    {"Win*/ServiceProfiles/*/NTUSER.DAT", 2},
    {"Users/*/NTUSER.DAT", 1},
    {"Users/*/AppData/Local/Microsoft/Windows/UsrClass.dat", 1},
    {"Documents and Settings/*/NTUSER.DAT", 1},
    {"$*"},
});

/// The folder above a file or a folder. That of the root is the root.
std::string_view above(std::string_view location) noexcept {
    if (location.size() > 1) location.remove_suffix(1);
    return folder_of(location);
}

struct place_match {
    std::string_view volume_folder{};  ///< Empty if no pattern matches.
    std::string_view profile{};
};

place_match match_store_place(std::string_view location) noexcept {
    for (const store_place& place : store_places) {
        std::string_view folder = folder_of(location);
        for (const char c : place.pattern) folder = c == '/' ? above(folder) : folder;
        std::string_view rest = from(location, folder.size());
        if (std::ranges::count(rest, '/') != std::ranges::count(place.pattern, '/')) continue;
        if (!matches_glob(place.pattern, rest)) continue;
        std::string_view profile;
        for (int index = 0; index <= place.profile_component; ++index)
            profile = take_until(rest, '/');
        return {folder, profile};
    }
    return {};
}

void append_component(std::string& location, std::string_view component) {
    if (component.ends_with(':')) component.remove_suffix(1);
    if (component == ".." && location != "/" && !location.ends_with("/../")) {
        location.resize(above(location).size());
    } else if (!component.empty() && component != ".") {
        (location += component) += '/';
    }
}

}  // namespace

std::string resolve_path(std::string_view folder, std::string_view path) {
    constexpr std::string_view separators = "/\\";
    const bool has_drive = char_at(path, 1) == ':' && is_one_of(char_at(path, 2), separators);
    std::string location(has_drive || is_one_of(char_at(path, 0), separators) ? "/" : folder);
    while (!path.empty()) {
        const std::string_view component = path.substr(0, path.find_first_of(separators));
        path = from(path, component.size() + 1);
        const bool is_drive = component.size() == 2 && component[1] == ':';
        append_component(location, is_drive ? concat(to_upper(component[0])) : component);
    }
    if (location.size() > 1) location.pop_back();
    return location;
}

std::string_view folder_of(std::string_view location) noexcept {
    return location.substr(0, location.rfind('/') + 1);
}

std::string_view file_name_of(std::string_view location) noexcept {
    return from(location, folder_of(location).size());
}

std::string_view common_folder(std::string_view one, std::string_view other) noexcept {
    return folder_of({one.begin(), std::ranges::mismatch(one, other).in1});
}

std::string_view volume_folder_of(std::string_view location) noexcept {
    const std::string_view folder = match_store_place(location).volume_folder;
    return folder.empty() ? folder_of(location) : folder;
}

char drive_letter_of(std::string_view location) noexcept {
    const std::string_view folder = match_store_place(location).volume_folder;
    const std::string_view name = from(folder, above(folder).size());
    // Hosts are often put in folders named A and B, and those drives are rarely collected.
    const bool is_drive = name.size() == 2 || (name.size() == 5 && iends_with(name, "%3A/"));
    return is_drive && name[0] >= 'C' && name[0] <= 'Z' ? name[0] : '\0';
}

std::string_view host_folder_of(std::string_view location) noexcept {
    const std::string_view volume = volume_folder_of(location);
    return drive_letter_of(location) != '\0' ? above(volume) : volume;
}

std::string_view profile_of(std::string_view location) noexcept {
    return match_store_place(location).profile;
}

std::string_view enter_saved_case(std::string_view top, std::string_view of_all_files) noexcept {
    const std::string_view first = of_all_files.substr(0, of_all_files.find('/', top.size()) + 1);
    return first.ends_with("#1/") ? first : top;
}

std::optional<std::string> file_locations::of(std::string_view file) const {
    if (const auto known = found.find(file); known != found.end()) return known->second;
    if (!is_in_folder(file)) return std::nullopt;
    return resolve_path(current_folder, file);
}

}  // namespace secdesc
