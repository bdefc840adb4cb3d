// The places on a host where a grant to one account or group is a way in, though lint has nothing to say of it.
#include "review/survey/host_rules.hpp"
#include "review/survey/paths.hpp"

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
};

constexpr auto sensitive_places = std::to_array<sensitive_place>({
    {object_kind::service, "*", 0x2 | controls, {severity::high, "It can choose what the service runs, and as whom."}},
    {object_kind::scm, "*", 0x2 | controls, {severity::high, "It can create a service that runs as SYSTEM."}},
    {object_kind::task,
     R"(*\Microsoft\Windows\*)",
     0x2 | controls,
     {severity::medium, "It can choose what one of Windows' own tasks runs."}},
    {object_kind::key,
     R"(\Services|\Services\*)",
     0x2 | controls,
     {severity::medium, "It can change what a service loads."},
     R"(\Services\*\*\*)"},
    {object_kind::key,
     R"(\Microsoft\Windows\CurrentVersion\Run*|\Microsoft\Windows NT\CurrentVersion\Winlogon|)"
     R"(\Microsoft\Windows NT\CurrentVersion\Image File Execution Options*|\Control\Lsa|\Control\Session Manager)",
     0x6 | controls,
     {severity::medium, "It can have Windows start a program of its choice."}},
    {object_kind::key,
     R"(\Control\Lsa\JD|\Control\Lsa\Skew1|\Control\Lsa\GBG|\Control\Lsa\Data|\SAM|\SAM\*|\Policy|\Cache)",
     any_right,
     {severity::high, "That is a step to the host's password hashes."}},
    {object_kind::key,
     R"(\Control\SecurePipeServers\winreg)",
     any_right,
     {severity::medium, "It can reach the registry over the network."}},
    {object_kind::file,
     R"(\Windows\System32\config|\Windows\System32\config\S*|\Windows\NTDS*)",
     0x1 | controls,
     {severity::high, "That is a step to the host's password hashes."},
     R"(\Windows\System32\config\systemprofile*)"},
    {object_kind::file,
     R"(\Windows|\Windows\System32|\Windows\SysWOW64|\Windows\System32\drivers|\Windows\*.exe|\Windows\*.dll|)"
     R"(\Windows\*.sys|\Program Files*|\ProgramData\Microsoft\Windows\Start Menu\Programs\StartUp)",
     0x6 | controls,
     {severity::medium, "It can plant or replace programs that others run."},
     R"(\Windows\Temp\*|\Program Files\WindowsApps\*)"},
    {object_kind::sam_user, "*", 0x80 | controls, {severity::medium, "It can reset this account's password."}},
    {object_kind::sam_alias, "*", 0x1 | controls, {severity::medium, "It can add members to this group."}},
    {object_kind::wmi, "*", 0x20, {severity::medium, "It can use WMI over the network."}},
    {object_kind::com, R"(\Microsoft\Ole,*)", 0x14, {severity::medium, "It can start DCOM servers over the network."}},
});

}  // namespace

grant_effect effect_of_grant(std::string_view location, object_kind kind, access_mask granted) {
    for (const sensitive_place& place : sensitive_places) {
        if (place.kind == family_of(kind) && (granted & place.any_of) != 0 && matches_any(place.patterns, location) &&
            !matches_any(place.except, location))
            return place.effect;
    }
    return {};
}

}  // namespace secdesc::surveying
