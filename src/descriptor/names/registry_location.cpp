// The one table of registry locations, which hives and .reg files share. The first row that matches
// holds.
#include "descriptor/core/ascii.hpp"
#include "descriptor/names/registry_keys.hpp"

#include <secdesc/registry_location.hpp>

namespace secdesc {
namespace {

struct location_row {
    /// The last components of the key, or empty for any key. A last "**" stands for any number.
    std::string_view key;

    std::string_view value;  ///< "*" for any but the default value.
    registry_location location;
};

constexpr registry_location required(object_kind kind) {
    return {.kind = kind, .must_hold_descriptor = true};
}
constexpr registry_location mapped(object_kind kind) { return {.kind = kind, .is_template = true}; }
constexpr registry_location secret_value{.is_secret = true};

/// The registry type of a device property that is a descriptor: DEVPROP_TYPE_SECURITY_DESCRIPTOR.
/// The next is SDDL.
constexpr std::uint32_t device_descriptor_type = 0xFFFF'0013;
constexpr std::uint32_t device_sddl_type = 0xFFFF'0014;

constexpr auto location_rows = std::to_array<location_row>({
    // SYSTEM
    {R"(Services\*\Security)", "Security", required(object_kind::service)},
    {R"(ServiceGroupOrder\Security)", "Security", required(object_kind::scm)},
    {R"(LanmanServer\Shares\Security)", "*", required(object_kind::share)},
    {R"(LanmanServer\DefaultSecurity)", "SrvsvcDefaultShareInfo", {object_kind::share}},
    {R"(LanmanServer\DefaultSecurity)", "*", {object_kind::server}},
    {R"(Control\Notifications)", "*", mapped(object_kind::wnf)},
    {R"(Control\WMI\Security)", "*", {object_kind::etw}},
    {R"(BFE\Parameters\Policy\Security)", "*", {object_kind::firewall}},
    {R"(HTTP\Parameters\UrlAclInfo)", "*", mapped(object_kind::url)},
    {R"(Terminal Server\WinStations)", "ConsoleSecurity", {object_kind::rdp}},
    {R"(Terminal Server\WinStations)", "DefaultSecurity", {object_kind::rdp}},
    {R"(Terminal Server\WinStations\*)", "Security", {object_kind::rdp}},
    {R"(Control\Lsa)", "RestrictRemoteSAM", {object_kind::remote_sam}},
    {R"(Control\Class\*\*)", "Security", mapped(object_kind::device)},
    {R"(Enum\*\*\*)", "Security", mapped(object_kind::device)},
    {R"(DriverPackages\*\Configurations\*\*)", "Security", mapped(object_kind::device)},
    {R"(StSec\SecurityDescriptors\**)",
     "SecurityDescriptor",
     {.kind = object_kind::directory, .has_placeholders = true}},
    {"", "CustomSD", {object_kind::eventlog}},
    {R"(Print\*\*)", "Security", {object_kind::printer}},

    // SOFTWARE
    {R"(TaskCache\Tasks\*)", "SecurityDescriptor", {object_kind::task}},
    {R"(TaskCache\Tree\**)", "SD", required(object_kind::task)},
    {"", "LaunchPermission", {object_kind::com}},
    {"", "AccessPermission", {object_kind::com}},
    {"", "DefaultLaunchPermission", {object_kind::com}},
    {"", "DefaultAccessPermission", {object_kind::com}},
    {"", "MachineLaunchRestriction", {object_kind::com}},
    {"", "MachineAccessRestriction", {object_kind::com}},
    {"", "ChannelAccess", {object_kind::eventlog}},

    // SAM. These values are structures, in which the descriptor is one field.
    {"SAM", "C", {object_kind::sam_server}},
    {R"(SAM\Domains\*)", "V", {object_kind::sam_domain}},
    {R"(SAM\Domains\*)", "F", secret_value},
    {R"(SAM\Domains\*\Aliases\*)", "C", {object_kind::sam_alias}},
    {R"(SAM\Domains\*\Groups\*)", "C", {object_kind::sam_group}},
    {R"(SAM\Domains\*\Users\*)", "V", {.kind = object_kind::sam_user, .is_secret = true}},
    {R"(SAM\Domains\*\Users\*)", "*", secret_value},

    // SECURITY
    {R"(Policy\SecDesc)", "", required(object_kind::lsa_policy)},
    {R"(Policy\Accounts\*\SecDesc)", "", required(object_kind::lsa_account)},
    {R"(Policy\Secrets\*\SecDesc)", "", required(object_kind::lsa_secret)},
    {R"(Secrets\*\CurrVal)", "", secret_value},
    {R"(Secrets\*\OldVal)", "", secret_value},
    {R"(Policy\PolEKList)", "", secret_value},
    {R"(Policy\PolOldSyskey)", "", secret_value},
    {R"(Policy\PolSecretEncryptionKey)", "", secret_value},
    {R"(SECURITY\Cache)", "*", secret_value},
});

/// Removes and returns the last component.
std::string_view take_last_component(std::string_view& path) noexcept {
    const std::size_t separator = path.rfind('\\');
    const std::string_view last = from(path, separator + 1);
    path = path.substr(0, separator == npos ? 0 : separator);
    return last;
}

/// The whole components in the last 4 KiB of a key. Every value of a key is looked up, so without
/// a limit a long key with many values would take quadratic time. Real keys are far shorter.
std::string_view end_of_key(std::string_view key) noexcept {
    constexpr std::size_t longest = 4096;
    if (key.size() <= longest) return key;
    key = from(key, key.size() - longest - 1);
    take_until(key, '\\');
    return key;
}

bool matches_key(const location_row& row, std::string_view key) noexcept {
    constexpr std::string_view and_below = "\\**";
    if (!row.key.ends_with(and_below)) return key_ends_with(key, row.key);
    const std::string_view top = row.key.substr(0, row.key.size() - and_below.size());
    for (key = end_of_key(key); !key.empty(); take_last_component(key)) {
        if (key_ends_with(key, top)) return true;
    }
    return false;
}

}  // namespace

bool key_ends_with(std::string_view key, std::string_view pattern) noexcept {
    // Nearly every key differs in its last character.
    const bool can_compare_ends = !pattern.empty() && !key.empty() && pattern.back() != '*';
    if (can_compare_ends && to_upper(pattern.back()) != to_upper(key.back())) return false;
    key = end_of_key(key);
    while (!pattern.empty()) {
        if (key.empty()) return false;
        const std::string_view wanted = take_last_component(pattern);
        const std::string_view given = take_last_component(key);
        if (wanted != "*" && !iequals(wanted, given)) return false;
    }
    return true;
}

bool may_require_descriptor(std::string_view key) noexcept {
    return std::any_of(location_rows.begin(), location_rows.end(), [key](const location_row& row) {
        return row.location.must_hold_descriptor && matches_key(row, key);
    });
}

registry_location locate_registry_value(std::string_view key, std::string_view value,
                                        std::uint32_t type) noexcept {
    for (const location_row& row : location_rows) {
        const bool matches_value = row.value == "*" ? !value.empty() : iequals(row.value, value);
        if (matches_value && matches_key(row, key)) return row.location;
    }
    const bool is_device_property = type == device_descriptor_type || type == device_sddl_type;
    return is_device_property ? mapped(object_kind::device) : registry_location{};
}

object_kind kind_of_registry_value(std::string_view key, std::string_view value) noexcept {
    return locate_registry_value(key, value).kind;
}

}  // namespace secdesc
