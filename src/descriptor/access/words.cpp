// The names and words for what an access check reports.
#include <secdesc/access.hpp>

#include <array>

namespace secdesc {
namespace {

struct reason_words {
    std::string_view name;
    std::string_view text;
};

constexpr auto reason_table = std::to_array<reason_words>({
    {"none", ""},
    {"damaged_dacl", "the DACL is damaged or unreadable"},
    {"damaged_sacl", "the SACL is damaged or unreadable, and may hold a label or an attribute"},
    {"damaged_owner", "the owner is damaged or unreadable"},
    {"damaged_evidence", "the bytes fail their container's checksum, or the container is damaged"},
    {"missing_mapping",
     "the answer depends on what the generic rights mean on this type of object"},
    {"bad_object_types", "the object type list is not a tree"},
    {"maximum_not_defined", "the classic rules do not define MAXIMUM_ALLOWED"},
    {"too_costly", "a condition is too deep or too costly to evaluate"},
    {"inherit_only", "it is inherit-only"},
    {"other_type", "its type plays no part here"},
    {"sid_not_held", "the token does not hold this SID"},
    {"sid_deny_only", "the token holds this SID for deny only"},
    {"server_not_held", "the server's token does not hold its server SID"},
    {"other_rights", "it has none of the rights in question"},
    {"generic_rights", "generic rights in a stored ACE are not mapped, so they count for nothing"},
    {"already_decided", "the rights were already decided"},
    {"other_object_type", "its object type was not asked about"},
    {"condition_false", "its condition is false"},
    {"condition_unknown", "its condition is neither true nor false"},
    {"empty_request", "no rights were requested"},
    {"no_dacl", "the DACL is null or absent"},
    {"empty_dacl", "the DACL is empty"},
    {"not_granted", "no ACE grants it"},
    {"default_label", "an object without a label is of medium integrity"},
    {"security_privilege", "it takes SeSecurityPrivilege"},
    {"take_ownership_privilege", "the token has SeTakeOwnershipPrivilege"},
    {"relabel_privilege", "the token has SeRelabelPrivilege"},
    {"backup_privilege", "the token has SeBackupPrivilege"},
    {"restore_privilege", "the token has SeRestorePrivilege"},
    {"owner_rights_ace", "an OWNER RIGHTS ACE replaces the owner's implicit rights"},
    {"policy_not_given", "its central access policy was not supplied, and could take rights away"},
    {"no_descriptor", "the evidence names this object but does not give its descriptor"},
    {"fragment",
     "this is only a fragment, such as an event's audit list, and does not give the object's DACL"},
    {"unresolved_alias", "the descriptor has an alias whose domain or machine SID is not known"},
    {"package_excludes_low",
     "the DACL names an app package, which shuts out other tokens of low integrity"},
});
static_assert(reason_table.size() ==
              static_cast<std::size_t>(access_reason::package_excludes_low) + 1);

constexpr auto status_names =
    std::to_array<std::string_view>({"granted", "denied", "privilege_not_held", "undetermined"});
constexpr auto effect_names =
    std::to_array<std::string_view>({"granted", "denied", "limited", "skipped"});
constexpr auto stage_names =
    std::to_array<std::string_view>({"request", "trust", "filter", "integrity", "privilege",
                                     "owner", "dacl", "restricted", "package", "policy"});

}  // namespace

std::string_view name_of(access_status status) noexcept {
    return status_names[static_cast<std::size_t>(status)];
}
std::string_view name_of(access_reason reason) noexcept {
    return reason_table[static_cast<std::size_t>(reason)].name;
}
std::string_view name_of(access_stage stage) noexcept {
    return stage_names[static_cast<std::size_t>(stage)];
}
std::string_view name_of(access_effect effect) noexcept {
    return effect_names[static_cast<std::size_t>(effect)];
}
std::string_view describe(access_reason reason) noexcept {
    return reason_table[static_cast<std::size_t>(reason)].text;
}

}  // namespace secdesc
