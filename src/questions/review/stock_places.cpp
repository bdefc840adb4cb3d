// The places where Windows itself lets broad groups write. A row holds only for its trustees and up
// to its rights, so that a wider grant at the same place is still reported.
#include "questions/review/host_rules.hpp"

namespace secdesc::surveying {
namespace {

constexpr unsigned everyone = 1;
constexpr unsigned authenticated = 2;
constexpr unsigned users = 4;
constexpr unsigned interactive = 8;
constexpr unsigned logged_on = everyone | authenticated | users | interactive;

unsigned bit_of(sid_view trustee) noexcept {
    constexpr std::array in_order{sids::everyone, sids::authenticated_users, sids::users,
                                  sids::interactive};
    const auto* const found = std::find(in_order.begin(), in_order.end(), trustee);
    return found != in_order.end() ? 1U << static_cast<unsigned>(found - in_order.begin()) : 0;
}

constexpr access_mask file_read = 0x1200A9;
constexpr access_mask file_add_folder = file_read | 0x4;
constexpr access_mask file_write = 0x1201BF;
constexpr access_mask file_modify = 0x1301FF;
constexpr access_mask key_read = 0x20019;
constexpr access_mask key_write = 0x2001F;
constexpr access_mask key_modify = 0x3003F;
constexpr access_mask everything = ~access_mask{0};

struct stock_place {
    object_kind kind;
    std::string_view patterns;
    unsigned trustees;
    access_mask on_object;
    access_mask below = on_object;
    std::string_view except{};
};

constexpr auto stock_places = std::to_array<stock_place>({
    // Volumes.
    {object_kind::file, R"(\)", authenticated, file_add_folder, file_modify},
    {object_kind::file, R"(\)", users, file_add_folder, file_read | 0x6},
    {object_kind::file, R"(\$Recycle.Bin|\ProgramData)", users, file_write},
    {object_kind::file,
     R"(\Users\Public|\Users\Public\Documents|\Users\Public\Downloads|\Users\Public\Music|)"
     R"(\Users\Public\Pictures|\Users\Public\Videos|\Users\Public\Libraries|)"
     R"(\Users\Public\AccountPictures|\Users\Public\Recorded TV)",
     interactive, file_modify},
    {object_kind::file,
     R"(\Windows\Temp|\Windows\Tasks|\Windows\tracing|\Windows\Registration\CRMLog|)"
     R"(\Windows\Sys?????\Tasks|\Windows\System32\Tasks_Migrated|\Windows\Sys?????\FxsTmp|)"
     R"(\Windows\Sys?????\Com\dmp|\Windows\System32\spool\PRINTERS|)"
     R"(\Windows\System32\spool\SERVERS|\Windows\System32\spool\drivers\color)",
     authenticated | users, file_write},
    {object_kind::file,
     R"(\Windows\System32\Microsoft\Crypto\RSA\MachineKeys|)"
     R"(\ProgramData\Microsoft\Crypto\???\MachineKeys)",
     everyone, file_write, 0},
    {object_kind::file,
     R"(\Windows\debug\WIA|\Windows\Sys?????\Tasks\Microsoft\Windows\PLA\System|)"
     R"(\Windows\Sys?????\Tasks\Microsoft\Windows\SyncCenter|)"
     R"(\Windows\Sys?????\Tasks\Microsoft\Windows\WCM|)"
     R"(\Windows\Sys?????\Tasks\Microsoft\Windows\RemoteApp and Desktop Connections Update)",
     everyone | authenticated | users, file_modify},
    {object_kind::file,
     R"(\ProgramData\Microsoft\Windows\WER|\ProgramData\Microsoft\Windows\WER\*|)"
     R"(\ProgramData\Microsoft\DeviceSync|\ProgramData\Microsoft\NetFramework\BreadcrumbStore|)"
     R"(\ProgramData\Microsoft\User Account Pictures|)"
     R"(\ProgramData\Microsoft\Windows\DeviceMetadataCache*|\ProgramData\USOShared\Logs*)",
     logged_on, file_modify},
    {object_kind::file,
     R"(\ProgramData\Microsoft\DRM*|\ProgramData\Microsoft\Windows\DRM*|)"
     R"(\ProgramData\Microsoft\PlayReady*|\ProgramData\Microsoft\WinMSIPC*)",
     everyone, everything},

    // The SYSTEM hive.
    {object_kind::key,
     R"(SYSTEM\Control\Bluetooth\Audio\AVRCP\CT|SYSTEM\Control\USB\AutomaticSurpriseRemoval)",
     authenticated, everything},
    {object_kind::key, R"(SYSTEM\Control\MUI\StringCacheSettings)", users, key_write},
    {object_kind::key,
     R"(SYSTEM\Control\Network\NetworkLocationWizard|SYSTEM\Control\RadioManagement\*|SYSTEM\Control\VAN\*)",
     authenticated, key_write},
    {object_kind::key, R"(SYSTEM\Control\Nsi\*)", everyone, key_write},
    {object_kind::key, R"(SYSTEM\Services\BTAGService\Parameters\Settings)",
     authenticated | interactive, key_write},
    {object_kind::key, R"(SYSTEM\Services\lfsvc\Components\SUPL)", interactive, everything},
    {object_kind::key, R"(SYSTEM\Services\NlaSvc\Parameters\Internet\ManualProxies)", interactive,
     key_write},
    {object_kind::key,
     R"(SYSTEM\Services\embeddedmode\Parameters|SYSTEM\Services\vds\Alignment|SYSTEM\Services\NlaSvc\Parameters)",
     authenticated | interactive, key_read | 0x4},
    {object_kind::eventlog, R"(SYSTEM\Services\EventLog\Internet Explorer,CustomSD)", everyone,
     0x7},
    {object_kind::wnf,
     R"(SYSTEM\Control\Notifications,*|SOFTWARE\Microsoft\Windows NT\CurrentVersion\Notifications,*)",
     logged_on, everything},
    {object_kind::file, R"(SYSTEM\Control\StSec\SecurityDescriptors,*)", authenticated | users,
     everything},
    {object_kind::firewall, R"(SYSTEM\Services\BFE\Parameters\Policy\Security,*)", everyone, 0x7FF},
    {object_kind::server, R"(SYSTEM\Services\LanmanServer\DefaultSecurity,SrvsvcShareChange)",
     authenticated, everything},
    {object_kind::server, R"(SYSTEM\Services\LanmanServer\DefaultSecurity,SrvsvcShareAdminConnect)",
     interactive, everything},
    {object_kind::device, R"(SYSTEM\DriverDatabase\*)", logged_on, everything},
    {object_kind::device, R"(SYSTEM\Control\Class\{4d36e96e-*)", interactive, everything},
    // It is the default for a device, but on a disk or a volume it would open every file to
    // everyone.
    {object_kind::device, R"(SYSTEM\Control\Class\*|SYSTEM\Enum\*)", everyone, file_write,
     file_write,
     R"(SYSTEM\Control\Class\{4d36e967-*|SYSTEM\Control\Class\{71a27cdd-*|SYSTEM\Enum\SCSI\*|SYSTEM\Enum\IDE\*|)"
     R"(SYSTEM\Enum\*STOR*)"},

    // The SOFTWARE hive.
    {object_kind::key,
     R"(SOFTWARE\Microsoft\Tracing|SOFTWARE\Microsoft\DRM|SOFTWARE\Microsoft\PlayReady|)"
     R"(SOFTWARE\Microsoft\Windows Media Foundation\PlayReady*|SOFTWARE\Microsoft\Speech_OneCore\*|)"
     R"(SOFTWARE\Microsoft\Windows\CurrentVersion\MMDevices\Audio\*)",
     logged_on, key_modify},
});

/// ACEs that Windows itself writes out of order, or inherits from another place.
struct stock_irregularity {
    std::string_view codes;
    std::string_view patterns;
    sid trustee;
    access_mask most = everything;
};

constexpr auto stock_irregularities = std::to_array<stock_irregularity>({
    {"non-canonical-order|dead-ace", R"(SAM\SAM\Domains\Account,V)", sid::of(5, 32, 547)},
    {"non-canonical-order", R"(SYSTEM\Services\LanmanServer\DefaultSecurity,SrvsvcShareChange)",
     sid::of(5, 32, 546)},
    {codes::drift, R"(SYSTEM\Services\BTHPORT\Upgrade\*)", sids::users, key_read},
});

constexpr std::string_view by_table = "Windows sets it at this place";

bool is_in_table(const host_remark& found) noexcept {
    constexpr access_mask harmless = rights::read_control | rights::synchronize;
    return std::any_of(stock_places.begin(), stock_places.end(), [&found](const stock_place& row) {
        const bool is_within = (found.on_object & ~(row.on_object | harmless)) == 0 &&
                               (found.below & ~(row.below | harmless)) == 0;
        const bool is_for_trustee = (row.trustees & bit_of(found.cause.trustee)) != 0;
        if (row.kind != family_of(found.kind) || !is_for_trustee || !is_within) return false;
        return matches_any(row.patterns, found.location) &&
               !matches_any(row.except, found.location);
    });
}

std::string_view why_write_is_stock(const host_remark& found) noexcept {
    // Without an ACE the trustee is the owner, which no row allows for.
    if (!found.cause.ace) return {};
    const access_mask granted = found.on_object | found.below;
    const bool is_for_authenticated = found.cause.trustee == sids::authenticated_users;
    const bool is_data_root = family_of(found.kind) == object_kind::file &&
                              found.location == "\\" && !found.is_on_system_volume;
    if (is_data_root && is_for_authenticated && (granted & ~file_modify) == 0)
        return "Windows formats a volume so";
    if (found.is_task_folder && is_for_authenticated && (granted & ~file_write) == 0)
        return "anyone may add a task to a folder";
    return is_in_table(found) ? by_table : "";
}

}  // namespace

std::string_view why_stock_on_host(const host_remark& found) {
    const std::string_view code = found.cause.code;
    if (code == codes::broad_write) return why_write_is_stock(found);
    for (const stock_irregularity& row : stock_irregularities) {
        const bool is_within = ((found.on_object | found.below) & ~row.most) == 0;
        if (row.trustee != found.ace_trustee || !is_within) continue;
        if (matches_any(row.codes, code) && matches_any(row.patterns, found.location))
            return by_table;
    }
    if (code == codes::drift && matches_any(R"(\$Recycle.Bin\S-1-*\$R*)", found.location))
        return "a file keeps its ACEs when it is moved to the Recycle Bin";
    if (code == codes::unreadable && matches_any(R"(\$Extend\$RmMetadata\$Repair)", found.location))
        return "NTFS gives this file no descriptor";
    return {};
}

}  // namespace secdesc::surveying
