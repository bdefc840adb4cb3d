// The places on a host where a grant is a way in, though lint has little or nothing to say of it.
#include "descriptor/core/ascii.hpp"
#include "questions/review/host_rules.hpp"

namespace secdesc::surveying {
namespace {

constexpr access_mask controls = rights::write_dac | rights::write_owner;
constexpr access_mask any_right = ~access_mask{0};

struct sensitive_place {
    object_kind kind;
    std::string_view patterns;
    access_mask any_of;
    grant_effect effect;
    std::string_view except{};
    bool is_for_files_below = false;  ///< The right on the folder itself only lists it.
};

constexpr grant_effect reaches_hashes{severity::high,
                                      "That is a step to the host's password hashes."};
constexpr grant_effect starts_programs{severity::medium,
                                       "It can have Windows start a program of its choice."};
constexpr grant_effect plants_programs{severity::medium,
                                       "It can plant or replace programs that others run."};
constexpr grant_effect reaches_registry{severity::medium,
                                        "It can reach the registry over the network."};
constexpr grant_effect reaches_wmi{severity::medium, "It can use WMI over the network."};
constexpr grant_effect reaches_dcom{severity::medium,
                                    "It can start DCOM servers over the network."};
constexpr grant_effect configures_service{severity::high,
                                          "It can choose what the service runs, and as whom."};
constexpr grant_effect creates_service{severity::high,
                                       "It can create a service that runs as SYSTEM."};
constexpr grant_effect configures_task{severity::medium,
                                       "It can choose what one of Windows' own tasks runs."};
constexpr grant_effect changes_service_code{severity::medium,
                                            "It can change what a service loads."};
constexpr grant_effect resets_password{severity::medium, "It can reset this account's password."};
constexpr grant_effect adds_members{severity::medium, "It can add members to this group."};
constexpr grant_effect adds_service{severity::medium, "It can add a service."};

constexpr std::string_view autostart_keys =
    R"(SOFTWARE\Microsoft\Windows\CurrentVersion\Run*|SOFTWARE\Microsoft\Windows NT\CurrentVersion\Winlogon|)"
    R"(SOFTWARE\Microsoft\Windows NT\CurrentVersion\Image File Execution Options*|SYSTEM\Control\Lsa|)"
    R"(SYSTEM\Control\Session Manager)";
constexpr std::string_view secret_keys =
    R"(SYSTEM\Control\Lsa\JD|SYSTEM\Control\Lsa\Skew1|SYSTEM\Control\Lsa\GBG|SYSTEM\Control\Lsa\Data|SAM\SAM|SAM\SAM\*|)"
    R"(SECURITY\Policy|SECURITY\Policy\Secrets*|SECURITY\Policy\PolEKList|SECURITY\Cache)";
constexpr std::string_view remote_registry_key = R"(SYSTEM\Control\SecurePipeServers\winreg)";
constexpr std::string_view program_folders =
    R"(\Windows|\Windows\System32|\Windows\SysWOW64|\Windows\System32\drivers|\Program Files*|)"
    R"(\ProgramData\Microsoft\Windows\Start Menu\Programs\StartUp)";
constexpr std::string_view store_apps = R"(\Program Files\WindowsApps\*)";

constexpr auto places_for_accounts = std::to_array<sensitive_place>({
    {object_kind::service, "*", 0x2 | controls, configures_service},
    {object_kind::scm, "*", 0x2 | controls, creates_service},
    {object_kind::task, R"(*\Microsoft\Windows\*)", 0x2 | controls, configures_task},
    {object_kind::key, R"(SYSTEM\Services|SYSTEM\Services\*)", 0x2 | controls, changes_service_code,
     R"(SYSTEM\Services\*\*\*)"},
    {object_kind::key, autostart_keys, 0x6 | controls, starts_programs},
    {object_kind::key, secret_keys, any_right, reaches_hashes},
    {object_kind::key, remote_registry_key, any_right, reaches_registry},
    {object_kind::file, R"(\Windows\System32\config|\Windows\System32\config\S*|\Windows\NTDS*)",
     0x1 | controls, reaches_hashes, R"(\Windows\System32\config\systemprofile*)"},
    {object_kind::file, program_folders, 0x6 | controls, plants_programs, store_apps},
    {object_kind::file, R"(\Windows\*.exe|\Windows\*.dll|\Windows\*.sys)", 0x6 | controls,
     plants_programs, R"(\Windows\Temp\*)"},
    {object_kind::sam_user, "*", 0x80 | controls, resets_password},
    {object_kind::sam_alias, "*", 0x1 | controls, adds_members},
    {object_kind::wmi, "*", 0x20, reaches_wmi},
    {object_kind::com, R"(SOFTWARE\Microsoft\Ole,*)", 0x14, reaches_dcom},
});

/// Windows gives broad groups much by itself, and lint reports what they can change. These are what
/// it would pass over or call low: reading, remote use, and adding children.
constexpr auto places_for_broad_groups = std::to_array<sensitive_place>({
    // A hive of no known kind may have a key that is named Policy or Cache, which all users read.
    {object_kind::key, secret_keys, 0x1 | controls, reaches_hashes,
     R"(SECURITY\Policy|SECURITY\Cache)"},
    {object_kind::key, autostart_keys, 0x6 | controls, starts_programs},
    {object_kind::key, R"(SYSTEM\Services)", 0x4 | controls, adds_service},
    {object_kind::key, remote_registry_key, 0x3, reaches_registry},
    {object_kind::file,
     R"(\Windows\System32\config\SAM|\Windows\System32\config\SECURITY|)"
     R"(\Windows\System32\config\SYSTEM|\Windows\System32\config\RegBack\SAM|)"
     R"(\Windows\System32\config\RegBack\SECURITY|\Windows\NTDS\*.dit)",
     0x1 | controls, reaches_hashes},
    {.kind = object_kind::file,
     .patterns = R"(\Windows\System32\config|\Windows\NTDS)",
     .any_of = 0x1 | controls,
     .effect = reaches_hashes,
     .is_for_files_below = true},
    {object_kind::file, program_folders, 0x2 | controls, plants_programs, store_apps},
    {object_kind::wmi, "*", 0x20, reaches_wmi},
    {object_kind::com, R"(SOFTWARE\Microsoft\Ole,MachineLaunchRestriction)", 0x14, reaches_dcom},
});

std::span<const sensitive_place> places_for(const host_grant& grant) noexcept {
    if (grant.is_for_broad_group) return places_for_broad_groups;
    return places_for_accounts;
}

bool has_rights_of(const sensitive_place& place, const host_grant& grant) noexcept {
    return place.kind == family_of(grant.kind) && (grant.granted & place.any_of) != 0 &&
           (grant.reaches_files_below || !place.is_for_files_below);
}

}  // namespace

bool may_lead_to_sensitive_place(std::string_view location) noexcept {
    for (const sensitive_place& place : places_for_broad_groups) {
        if (place.kind != object_kind::file && place.kind != object_kind::key) continue;
        for (std::string_view patterns = place.patterns; !patterns.empty();) {
            const std::string_view pattern = take_until(patterns, '|');
            const std::string_view start = pattern.substr(0, pattern.find_first_of("*?"));
            const bool has_wildcard = start.size() < pattern.size();
            if (istarts_with(start, location) || (has_wildcard && istarts_with(location, start)))
                return true;
        }
    }
    return false;
}

grant_effect effect_of_grant(std::string_view location, const host_grant& grant) {
    for (const sensitive_place& place : places_for(grant)) {
        if (!has_rights_of(place, grant)) continue;
        if (matches_any(place.patterns, location) && !matches_any(place.except, location))
            return place.effect;
    }
    return {};
}

}  // namespace secdesc::surveying
