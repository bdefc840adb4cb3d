// In the SECURITY hive each field is the default value of a key of its own.
#include "evidence/stores/registry/lsa.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/stores/registry/secrets.hpp"

#include <secdesc/registry_location.hpp>

namespace secdesc::regf {
namespace {

constexpr std::uint32_t first_privilege = 2;

/// By LUID, without "Se" and "Privilege".
// clang-format off
constexpr auto privilege_stems = std::to_array<std::string_view>({
    "CreateToken", "AssignPrimaryToken", "LockMemory", "IncreaseQuota", "MachineAccount", "Tcb",
    "Security", "TakeOwnership", "LoadDriver", "SystemProfile", "Systemtime",
    "ProfileSingleProcess", "IncreaseBasePriority", "CreatePagefile", "CreatePermanent",
    "Backup", "Restore", "Shutdown", "Debug", "Audit", "SystemEnvironment", "ChangeNotify",
    "RemoteShutdown", "Undock", "SyncAgent", "EnableDelegation", "ManageVolume", "Impersonate",
    "CreateGlobal", "TrustedCredManAccess", "Relabel", "IncreaseWorkingSet", "TimeZone",
    "CreateSymbolicLink", "DelegateSessionUserImpersonate"});
// clang-format on

/// One that a later Windows has added is given by its number.
std::string privilege_name(std::uint64_t luid) {
    const std::uint64_t index = luid - first_privilege;
    if (index >= privilege_stems.size()) return concat("LUID ", std::to_string(luid));
    return concat("Se", privilege_stems[static_cast<std::size_t>(index)], "Privilege");
}

std::optional<std::vector<std::string>> read_privileges(const named_data& set) {
    constexpr std::uint64_t highest_plausible = 255;
    std::vector<std::string> names;
    if (set.found == named_data::state::absent) return names;
    byte_reader rest(set.bytes);
    const auto count = rest.read<std::uint32_t>();
    rest.take(4);  // The control word.
    while (rest.ok() && names.size() < count) {
        const auto luid = rest.read<std::uint64_t>();
        if (luid < first_privilege || luid > highest_plausible) return std::nullopt;
        names.push_back(privilege_name(luid));
        rest.take(4);  // The attributes.
    }
    if (!rest.ok()) return std::nullopt;
    return names;
}

std::optional<std::uint32_t> read_logon_rights(const named_data& mask) noexcept {
    if (mask.found == named_data::state::absent) return 0;
    if (mask.bytes.size() != 4) return std::nullopt;
    return u32_at(mask.bytes, 0);
}

/// A UNICODE_STRING with its text behind it. Empty if it is anything else.
std::string read_netbios_name(byte_span bytes) {
    constexpr std::uint32_t text_offset = 8;
    constexpr std::uint32_t longest = 2 * 63;
    const std::uint32_t size = u16_at(bytes, 0);
    const byte_span text = slice(bytes, text_offset, size);
    std::string name;
    if (u32_at(bytes, 4) == text_offset && size <= longest && text.size() == size)
        append_name_from_utf16(name, text);
    return name;
}

/// Nothing if there is no SID, as for a workgroup.
std::optional<account> read_authority(key_tree& tree, const key_cell& root,
                                      std::string_view sid_key, std::string_view name_key) {
    const named_data binary = tree.read_value(root, sid_key, "");
    const result<sid_view> id = decode_sid(binary.bytes);
    if (!id) return std::nullopt;
    return account{.id = *id,
                   .domain = read_netbios_name(tree.read_value(root, name_key, "").bytes),
                   .authority = *id};
}

}  // namespace

lsa_reader::lsa_reader(key_tree& tree, const key_cell& root, hive_output& out)
    : tree_(tree),
      out_(out),
      machine_(read_authority(tree, root, R"(Policy\PolAcDmS)", R"(Policy\PolAcDmN)")),
      domain_(read_authority(tree, root, R"(Policy\PolPrDmS)", R"(Policy\PolPrDmN)")) {}

std::optional<account> lsa_reader::authority_at(std::string_view path) const {
    if (iequals(path, R"(\Policy\PolAcDmS)")) return machine_;
    if (iequals(path, R"(\Policy\PolPrDmS)")) return domain_;
    if (!domain_ || !machine_ || !iequals(path, R"(\Policy\PolPrDmN)")) return std::nullopt;
    return account{.id = domain_->id, .domain = domain_->domain, .authority = machine_->id};
}

void lsa_reader::read(const visited_key& visited, const value_in_key& value) {
    // Reading other values may reuse the buffer that holds this one.
    const byte_vector data(value.data.begin(), value.data.end());
    const registry_place place{value.path, ""};
    record& found = out_.begin(place, locate_registry_value(value.path, "").kind);
    found.assign(sound_part_only(data));
    if (found.kind != object_kind::lsa_account) return out_.send();

    const key_cell owner = tree_.cells().key_at(visited.parent);
    account principal{.id = parse_sid(owner.name.text()).value_or(sid{}),
                      .privileges = read_privileges(tree_.read_value(owner, "Privilgs", "")),
                      .authority = machine_ ? machine_->id : sid{},
                      .logon_rights = read_logon_rights(tree_.read_value(owner, "ActSysAc", ""))};
    std::string lost;
    if (principal.id.empty()) append_item(lost, "SID");
    if (!principal.privileges) append_item(lost, "privileges");
    if (!principal.logon_rights) append_item(lost, "logon rights");
    if (!principal.id.empty()) found.account = std::move(principal);
    out_.send();
    if (!lost.empty())
        out_.send_damage(place, owner.offset, concat("the account's ", lost, " cannot be read"));
}

}  // namespace secdesc::regf
