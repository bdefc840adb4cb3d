// The well-known SIDs and RIDs, and their indexes, which are built at compile time. The RIDs must
// stay in rising order.
#include "descriptor/names/known_sids.hpp"

#include "descriptor/core/ascii.hpp"

namespace secdesc {
namespace {

constexpr auto sid_table = std::to_array<known_sid>({
    {sid::of(0, 0), "NULL SID"},
    {sid::of(1, 0), "Everyone", "WD"},
    {sid::of(2, 0), "LOCAL"},
    {sid::of(2, 1), "CONSOLE LOGON"},
    {sid::of(3, 0), "CREATOR OWNER", "CO"},
    {sid::of(3, 1), "CREATOR GROUP", "CG"},
    {sid::of(3, 2), "CREATOR OWNER SERVER"},
    {sid::of(3, 3), "CREATOR GROUP SERVER"},
    {sid::of(3, 4), "OWNER RIGHTS", "OW"},
    {sid::of(5, 1), "NT AUTHORITY\\DIALUP"},
    {sid::of(5, 2), "NT AUTHORITY\\NETWORK", "NU"},
    {sid::of(5, 3), "NT AUTHORITY\\BATCH"},
    {sid::of(5, 4), "NT AUTHORITY\\INTERACTIVE", "IU"},
    {sid::of(5, 6), "NT AUTHORITY\\SERVICE", "SU"},
    {sid::of(5, 7), "NT AUTHORITY\\ANONYMOUS LOGON", "AN"},
    {sid::of(5, 8), "NT AUTHORITY\\PROXY"},
    {sid::of(5, 9), "NT AUTHORITY\\ENTERPRISE DOMAIN CONTROLLERS", "ED"},
    {sid::of(5, 10), "NT AUTHORITY\\SELF", "PS"},
    {sid::of(5, 11), "NT AUTHORITY\\Authenticated Users", "AU"},
    {sid::of(5, 12), "NT AUTHORITY\\RESTRICTED", "RC"},
    {sid::of(5, 13), "NT AUTHORITY\\TERMINAL SERVER USER"},
    {sid::of(5, 14), "NT AUTHORITY\\REMOTE INTERACTIVE LOGON"},
    {sid::of(5, 15), "NT AUTHORITY\\This Organization"},
    {sid::of(5, 17), "NT AUTHORITY\\IUSR"},
    {sid::of(5, 18), "NT AUTHORITY\\SYSTEM", "SY"},
    {sid::of(5, 19), "NT AUTHORITY\\LOCAL SERVICE", "LS"},
    {sid::of(5, 20), "NT AUTHORITY\\NETWORK SERVICE", "NS"},
    {sid::of(5, 22), "NT AUTHORITY\\ENTERPRISE READ-ONLY DOMAIN CONTROLLERS BETA"},
    {sid::of(5, 33), "NT AUTHORITY\\WRITE RESTRICTED", "WR"},
    {sid::of(5, 64, 10), "NT AUTHORITY\\NTLM Authentication"},
    {sid::of(5, 64, 14), "NT AUTHORITY\\SChannel Authentication"},
    {sid::of(5, 64, 21), "NT AUTHORITY\\Digest Authentication"},
    {sid::of(5, 64, 36), "NT AUTHORITY\\Cloud Account Authentication"},
    {sid::of(5, 65, 1), "NT AUTHORITY\\This Organization Certificate"},
    {sid::of(5, 84, 0, 0, 0, 0, 0), "NT AUTHORITY\\USER MODE DRIVERS", "UD"},
    {sid::of(5, 113), "NT AUTHORITY\\Local account"},
    {sid::of(5, 114), "NT AUTHORITY\\Local account and member of Administrators group"},
    {sid::of(5, 1000), "NT AUTHORITY\\Other Organization"},
    {sid::of(5, 21, 0, 0, 0, 496), "NT AUTHORITY\\Compound Identity Present"},
    {sid::of(5, 21, 0, 0, 0, 497), "NT AUTHORITY\\Claims Valid"},
    {sid::of(5, 32, 544), "BUILTIN\\Administrators", "BA"},
    {sid::of(5, 32, 545), "BUILTIN\\Users", "BU"},
    {sid::of(5, 32, 546), "BUILTIN\\Guests", "BG"},
    {sid::of(5, 32, 547), "BUILTIN\\Power Users", "PU"},
    {sid::of(5, 32, 548), "BUILTIN\\Account Operators", "AO"},
    {sid::of(5, 32, 549), "BUILTIN\\Server Operators", "SO"},
    {sid::of(5, 32, 550), "BUILTIN\\Print Operators", "PO"},
    {sid::of(5, 32, 551), "BUILTIN\\Backup Operators", "BO"},
    {sid::of(5, 32, 552), "BUILTIN\\Replicator", "RE"},
    {sid::of(5, 32, 554), "BUILTIN\\Pre-Windows 2000 Compatible Access", "RU"},
    {sid::of(5, 32, 555), "BUILTIN\\Remote Desktop Users", "RD"},
    {sid::of(5, 32, 556), "BUILTIN\\Network Configuration Operators", "NO"},
    {sid::of(5, 32, 557), "BUILTIN\\Incoming Forest Trust Builders"},
    {sid::of(5, 32, 558), "BUILTIN\\Performance Monitor Users", "MU"},
    {sid::of(5, 32, 559), "BUILTIN\\Performance Log Users", "LU"},
    {sid::of(5, 32, 560), "BUILTIN\\Windows Authorization Access Group"},
    {sid::of(5, 32, 561), "BUILTIN\\Terminal Server License Servers"},
    {sid::of(5, 32, 562), "BUILTIN\\Distributed COM Users"},
    {sid::of(5, 32, 568), "BUILTIN\\IIS_IUSRS", "IS"},
    {sid::of(5, 32, 569), "BUILTIN\\Cryptographic Operators", "CY"},
    {sid::of(5, 32, 573), "BUILTIN\\Event Log Readers", "ER"},
    {sid::of(5, 32, 574), "BUILTIN\\Certificate Service DCOM Access", "CD"},
    {sid::of(5, 32, 575), "BUILTIN\\RDS Remote Access Servers", "RA"},
    {sid::of(5, 32, 576), "BUILTIN\\RDS Endpoint Servers", "ES"},
    {sid::of(5, 32, 577), "BUILTIN\\RDS Management Servers", "MS"},
    {sid::of(5, 32, 578), "BUILTIN\\Hyper-V Administrators", "HA"},
    {sid::of(5, 32, 579), "BUILTIN\\Access Control Assistance Operators", "AA"},
    {sid::of(5, 32, 580), "BUILTIN\\Remote Management Users", "RM"},
    {sid::of(5, 32, 581), "BUILTIN\\System Managed Accounts Group"},
    {sid::of(5, 32, 582), "BUILTIN\\Storage Replica Administrators"},
    {sid::of(5, 32, 583), "BUILTIN\\Device Owners"},
    {sid::of(5, 32, 584), "BUILTIN\\User Mode Hardware Operators", "HO"},
    {sid::of(5, 32, 585), "BUILTIN\\OpenSSH Users", "SH"},
    {sid::of(5, 80, 0), "NT SERVICE\\ALL SERVICES"},
    {sid::of(5, 83, 0), "NT VIRTUAL MACHINE\\Virtual Machines"},
    {sid::of(5, 90, 0), "Window Manager\\Window Manager Group"},
    {sid::of(15, 2, 1), "APPLICATION PACKAGE AUTHORITY\\ALL APPLICATION PACKAGES", "AC"},
    {sid::of(15, 2, 2), "APPLICATION PACKAGE AUTHORITY\\ALL RESTRICTED APPLICATION PACKAGES"},
    {sid::of(15, 3, 1), "APPLICATION PACKAGE AUTHORITY\\internetClient"},
    {sid::of(15, 3, 2), "APPLICATION PACKAGE AUTHORITY\\internetClientServer"},
    {sid::of(15, 3, 3), "APPLICATION PACKAGE AUTHORITY\\privateNetworkClientServer"},
    {sid::of(15, 3, 4), "APPLICATION PACKAGE AUTHORITY\\picturesLibrary"},
    {sid::of(15, 3, 5), "APPLICATION PACKAGE AUTHORITY\\videosLibrary"},
    {sid::of(15, 3, 6), "APPLICATION PACKAGE AUTHORITY\\musicLibrary"},
    {sid::of(15, 3, 7), "APPLICATION PACKAGE AUTHORITY\\documentsLibrary"},
    {sid::of(15, 3, 8), "APPLICATION PACKAGE AUTHORITY\\enterpriseAuthentication"},
    {sid::of(15, 3, 9), "APPLICATION PACKAGE AUTHORITY\\sharedUserCertificates"},
    {sid::of(15, 3, 10), "APPLICATION PACKAGE AUTHORITY\\removableStorage"},
    {sid::of(15, 3, 11), "APPLICATION PACKAGE AUTHORITY\\appointments"},
    {sid::of(15, 3, 12), "APPLICATION PACKAGE AUTHORITY\\contacts"},
    {sid::of(16, 0), "Mandatory Label\\Untrusted Mandatory Level"},
    {sid::of(16, 4096), "Mandatory Label\\Low Mandatory Level", "LW"},
    {sid::of(16, 8192), "Mandatory Label\\Medium Mandatory Level", "ME"},
    {sid::of(16, 8448), "Mandatory Label\\Medium Plus Mandatory Level", "MP"},
    {sid::of(16, 12288), "Mandatory Label\\High Mandatory Level", "HI"},
    {sid::of(16, 16384), "Mandatory Label\\System Mandatory Level", "SI"},
    {sid::of(16, 20480), "Mandatory Label\\Protected Process Mandatory Level"},
    {sid::of(16, 28672), "Mandatory Label\\Secure Process Mandatory Level"},
    {sid::of(18, 1), "Authentication authority asserted identity", "AS"},
    {sid::of(18, 2), "Service asserted identity", "SS"},
    {sid::of(18, 3), "Fresh public key identity"},
    {sid::of(18, 4), "Key trust identity"},
    {sid::of(18, 5), "Key property multi-factor authentication"},
    {sid::of(18, 6), "Key property attestation"},
    {sid::of(19, 0, 0), "TRUST LEVEL\\None"},
    {sid::of(19, 512, 1024), "TRUST LEVEL\\ProtectedLight-Authenticode"},
    {sid::of(19, 512, 1536), "TRUST LEVEL\\ProtectedLight-AntiMalware"},
    {sid::of(19, 512, 2048), "TRUST LEVEL\\ProtectedLight-App"},
    {sid::of(19, 512, 4096), "TRUST LEVEL\\ProtectedLight-Windows"},
    {sid::of(19, 512, 8192), "TRUST LEVEL\\ProtectedLight-WinTcb"},
    {sid::of(19, 1024, 1024), "TRUST LEVEL\\Protected-Authenticode"},
    {sid::of(19, 1024, 1536), "TRUST LEVEL\\Protected-AntiMalware"},
    {sid::of(19, 1024, 2048), "TRUST LEVEL\\Protected-App"},
    {sid::of(19, 1024, 4096), "TRUST LEVEL\\Protected-Windows"},
    {sid::of(19, 1024, 8192), "TRUST LEVEL\\Protected-WinTcb"},
#include "descriptor/names/derived_sids.inc"
});

constexpr auto rid_table = std::to_array<known_rid>({
    {498, rid_base::root, "Enterprise Read-only Domain Controllers", "RO"},
    {500, rid_base::machine, "Administrator", "LA"},
    {501, rid_base::machine, "Guest", "LG"},
    {502, rid_base::domain, "krbtgt"},
    {503, rid_base::machine, "DefaultAccount"},
    {504, rid_base::machine, "WDAGUtilityAccount"},
    {512, rid_base::domain, "Domain Admins", "DA"},
    {513, rid_base::domain, "Domain Users", "DU"},
    {514, rid_base::domain, "Domain Guests", "DG"},
    {515, rid_base::domain, "Domain Computers", "DC"},
    {516, rid_base::domain, "Domain Controllers", "DD"},
    {517, rid_base::domain, "Cert Publishers", "CA"},
    {518, rid_base::root, "Schema Admins", "SA"},
    {519, rid_base::root, "Enterprise Admins", "EA"},
    {520, rid_base::domain, "Group Policy Creator Owners", "PA"},
    {521, rid_base::domain, "Read-only Domain Controllers"},
    {522, rid_base::domain, "Cloneable Domain Controllers", "CN"},
    {525, rid_base::domain, "Protected Users", "AP"},
    {526, rid_base::domain, "Key Admins", "KA"},
    {527, rid_base::root, "Enterprise Key Admins", "EK"},
    {553, rid_base::domain, "RAS and IAS Servers", "RS"},
    {571, rid_base::domain, "Allowed RODC Password Replication Group"},
    {572, rid_base::domain, "Denied RODC Password Replication Group"},
});

// In the indexes below, an entry is a row of its table plus one, and 0 is none.

constexpr unsigned slot_bits = 12;
constexpr std::size_t slot_count = std::size_t{1} << slot_bits;
constexpr std::size_t slot_of(sid_view id) noexcept {
    return static_cast<std::size_t>(id.hash() >> (64 - slot_bits));
}

constexpr auto sid_index = [] {
    std::array<std::uint16_t, slot_count> index{};
    for (std::size_t row = 0; row < sid_table.size(); ++row) {
        std::size_t slot = slot_of(sid_table[row].id);
        while (index[slot] != 0) slot = (slot + 1) % slot_count;
        index[slot] = static_cast<std::uint16_t>(row + 1);
    }
    return index;
}();

template <class Table>
constexpr auto index_by_alias(const Table& table) {
    std::array<std::uint8_t, letter_pairs> index{};
    for (std::size_t row = 0; row < table.size(); ++row) {
        const std::string_view alias = table[row].alias;
        if (!alias.empty())
            index[letter_pair(alias[0], alias[1])] = static_cast<std::uint8_t>(row + 1);
    }
    return index;
}

static_assert(std::all_of(sid_table.begin(), sid_table.end(), [](const known_sid& row) {
    return row.alias.empty() || row.id.view().bytes().size() <= longest_aliased_sid;
}));

constexpr auto fixed_alias_index = index_by_alias(sid_table);
constexpr auto relative_alias_index = index_by_alias(rid_table);

template <class Table>
const auto* row_or_null(const Table& table, std::size_t entry) noexcept {
    return entry == 0 ? nullptr : &table[entry - 1];
}

}  // namespace

std::span<const known_sid> known_sids() noexcept { return sid_table; }
std::span<const known_rid> known_rids() noexcept { return rid_table; }

const known_sid* find_known_sid(sid_view id) noexcept {
    for (std::size_t slot = slot_of(id);; slot = (slot + 1) % slot_count) {
        const known_sid* const row = row_or_null(sid_table, sid_index[slot]);
        if (row == nullptr || row->id == id) return row;
    }
}

const known_rid* find_known_rid(std::uint32_t rid) noexcept {
    if (rid > rid_table.back().rid) return nullptr;
    const auto* const row =
        std::partition_point(rid_table.data(), &rid_table.back(),
                             [rid](const known_rid& each) { return each.rid < rid; });
    return row->rid == rid ? row : nullptr;
}

const known_sid* find_fixed_alias(char first, char second) noexcept {
    return row_or_null(sid_table, fixed_alias_index[letter_pair(first, second)]);
}

const known_rid* find_relative_alias(char first, char second) noexcept {
    return row_or_null(rid_table, relative_alias_index[letter_pair(first, second)]);
}

}  // namespace secdesc
