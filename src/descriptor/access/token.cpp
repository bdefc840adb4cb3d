// Validates a token_spec and indexes it for the access check. The index never changes afterwards,
// so tokens can share it between threads.
#include "descriptor/access/token_index.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/text_error.hpp"

#include <secdesc/decode.hpp>

#include <bit>

namespace secdesc {
namespace {

/// The first five are in the order of privilege_bit.
constexpr auto privilege_names = std::to_array<std::string_view>({
    "SeSecurityPrivilege",
    "SeTakeOwnershipPrivilege",
    "SeRelabelPrivilege",
    "SeBackupPrivilege",
    "SeRestorePrivilege",
    "SeAssignPrimaryTokenPrivilege",
    "SeAuditPrivilege",
    "SeChangeNotifyPrivilege",
    "SeCreateGlobalPrivilege",
    "SeCreatePagefilePrivilege",
    "SeCreatePermanentPrivilege",
    "SeCreateSymbolicLinkPrivilege",
    "SeCreateTokenPrivilege",
    "SeDebugPrivilege",
    "SeDelegateSessionUserImpersonatePrivilege",
    "SeEnableDelegationPrivilege",
    "SeImpersonatePrivilege",
    "SeIncreaseBasePriorityPrivilege",
    "SeIncreaseQuotaPrivilege",
    "SeIncreaseWorkingSetPrivilege",
    "SeLoadDriverPrivilege",
    "SeLockMemoryPrivilege",
    "SeMachineAccountPrivilege",
    "SeManageVolumePrivilege",
    "SeProfileSingleProcessPrivilege",
    "SeRemoteShutdownPrivilege",
    "SeShutdownPrivilege",
    "SeSyncAgentPrivilege",
    "SeSystemEnvironmentPrivilege",
    "SeSystemProfilePrivilege",
    "SeSystemtimePrivilege",
    "SeTcbPrivilege",
    "SeTimeZonePrivilege",
    "SeTrustedCredManAccessPrivilege",
    "SeUndockPrivilege",
    "SeUnsolicitedInputPrivilege",
});

error token_error(std::string_view cause) { return {errc::invalid_argument, "token", cause}; }

/// Why the SIDs of a spec cannot make a token. Empty if they can.
std::string_view spec_fault(const token_spec& spec) noexcept {
    const auto is_outside = [](sid_view id, std::uint64_t authority, std::size_t size) {
        return id && (id.authority() != authority || (size != 0 && id.size() != size));
    };
    if (spec.user.empty()) return "it has no user";
    if (is_outside(spec.integrity, 16, 1)) return "its integrity level is not S-1-16-level";
    if (is_outside(spec.trust, 19, 2)) return "its trust level is not S-1-19-type-level";
    if (is_outside(spec.package, 15, 0)) return "its package is not an S-1-15 SID";
    if (spec.package.empty() && !spec.capabilities.empty())
        return "it has capabilities but no package";
    return {};
}

sid_table index_sids(const token_spec& spec) {
    constexpr std::size_t single_sids = 6;
    sid_table table(single_sids + spec.groups.size() + spec.deny_only.size() +
                    spec.restricted.size() + spec.capabilities.size() + spec.device_groups.size());
    const auto add_all = [&table](std::span<const sid> ids, unsigned roles) {
        for (const sid& id : ids) table.add(id, roles);
    };
    add_all(spec.deny_only, sid_role::for_deny);
    if ((table.roles_of(spec.user) & sid_role::for_deny) == 0)
        table.add(spec.user, sid_role::enabled | sid_role::for_deny);
    add_all(spec.groups, sid_role::enabled | sid_role::for_deny);
    add_all(spec.restricted, sid_role::restricting);
    add_all(spec.device_groups, sid_role::device);
    if (spec.package) {
        add_all(spec.capabilities, sid_role::package);
        table.add(spec.package, sid_role::package);
        table.add(sids::all_restricted_packages, sid_role::package);
        if (!spec.less_privileged) table.add(sids::all_packages, sid_role::package);
    }
    table.add(sids::owner_rights, sid_role::stands_for_owner);
    table.add(sids::principal_self, sid_role::stands_for_self);
    return table;
}

result<void> index_privileges(detail::token_index& index) {
    constexpr std::size_t privilege_bit_count = 5;
    for (std::string& name : index.spec.privileges) {
        const auto standard = find_privilege(name);
        if (!standard) return standard.error();
        name = *standard;
        for (std::size_t bit = 0; bit < privilege_bit_count; ++bit)
            index.privileges |= name == privilege_names[bit] ? 1U << bit : 0;
    }
    return {};
}

result<void> index_claims(const std::vector<claim>& claims, std::vector<byte_vector>& encoded) {
    for (const claim& each : claims) {
        auto bytes = encode_claim(each);
        if (!bytes) return bytes.error();
        encoded.push_back(std::move(*bytes));
    }
    return {};
}

}  // namespace

sid_table::sid_table(std::size_t capacity)
    : slots_(std::bit_ceil(std::max<std::size_t>(16 * capacity, 1024))),
      slot_roles_(slots_.size()),
      entries_(1),
      shift_(64 - static_cast<unsigned>(std::countr_zero(slots_.size()))) {}

[[gnu::noinline]] std::uint32_t sid_table::find(sid_view id) const noexcept {
    std::uint32_t index = slots_[slot_of(id)];
    while (index != 0 && entries_[index].id != id) index = entries_[index].next;
    if (index != 0 || overflow_.empty()) return index;
    const auto found = overflow_.find(id);
    return found != overflow_.end() ? found->second : 0;
}

std::size_t sid_table::chain_length(std::size_t slot) const noexcept {
    std::size_t length = 0;
    for (std::uint32_t index = slots_[slot]; index != 0; index = entries_[index].next) ++length;
    return length;
}

void sid_table::add(sid_view id, unsigned roles) {
    if (id.empty()) return;
    std::uint32_t index = find(id);
    if (index == 0) {
        index = static_cast<std::uint32_t>(entries_.size());
        if (chain_length(slot_of(id)) < longest_chain) {
            const std::uint32_t next = std::exchange(slots_[slot_of(id)], index);
            entries_.push_back({0, next != 0 || id.size() > short_size, next, id});
        } else {
            entries_.push_back({.id = id});
            overflow_.emplace(id, index);
        }
    }
    entries_[index].roles |= static_cast<std::uint8_t>(roles);
    slot_roles_[slot_of(id)] |= static_cast<std::uint8_t>(roles);
}

result<std::string_view> find_privilege(std::string_view name) {
    for (const std::string_view standard : privilege_names) {
        const std::string_view without_suffix = standard.substr(0, standard.rfind("Privilege"));
        const std::string_view bare = without_suffix.substr(2);
        if (iequals(standard, name) || iequals(without_suffix, name) || iequals(bare, name))
            return standard;
    }
    return error{.code = errc::invalid_argument,
                 .cause = "expected a privilege such as SeBackupPrivilege, not",
                 .detail = in_quotes(name)};
}

result<token> token::make(token_spec spec) {
    if (const std::string_view cause = spec_fault(spec); !cause.empty()) return token_error(cause);
    sid_table sids = index_sids(spec);
    auto index = std::make_shared<detail::token_index>(
        detail::token_index{std::move(spec), std::move(sids)});
    const token_spec& held = index->spec;
    index->is_restricted = !held.restricted.empty();
    index->is_app_container = !held.package.empty();
    if (held.integrity && held.no_write_up) index->integrity = held.integrity.view().rid();
    for (const auto& step :
         {index_privileges(*index), index_claims(held.user_claims, index->user_claims),
          index_claims(held.device_claims, index->device_claims),
          index_claims(held.local_claims, index->local_claims)}) {
        if (!step) return step.error();
    }
    if (!held.default_dacl.empty()) {
        const auto defaults = decode(held.default_dacl);
        if (!defaults) return token_error("its default DACL is damaged");
        index->default_dacl = defaults->dacl();
    }
    return token(std::move(index));
}

const token_spec& token::spec() const noexcept { return index_->spec; }
bool token::holds(sid_view id) const noexcept {
    return (index_->sids.roles_of(id) & sid_role::enabled) != 0;
}
acl_view token::default_dacl() const noexcept { return index_->default_dacl; }

}  // namespace secdesc
