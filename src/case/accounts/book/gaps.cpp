#include "case/accounts/book/gaps.hpp"

#include "case/accounts/book/realm_names.hpp"

namespace secdesc {
namespace {

/// Whether the SID tells how or in which session someone logged on, which no account database
/// records.
bool depends_on_session(sid_view id) noexcept {
    constexpr std::uint64_t nt_authority = 5;
    constexpr std::uint64_t microsoft_account_authority = 11;
    constexpr std::uint64_t authentication_authority = 18;
    // Dial-up, logon session, terminal server user, authentication package, certificate, and other
    // organization.
    constexpr auto first_numbers = std::to_array<std::uint32_t>({1, 5, 13, 64, 65, 1000});
    if (id.authority() == microsoft_account_authority || id.authority() == authentication_authority)
        return true;
    if (id.authority() != nt_authority || id.size() == 0) return false;
    return std::ranges::count(first_numbers, id[0]) != 0;
}

/// A group does not list those whose primary group it is, so an export without primaryGroupID shows
/// it as empty.
bool lacks_primary_members(const detail::index_state& index, const principal& group) noexcept {
    constexpr std::uint32_t domain_users_rid = 513;
    // Domain Computers, Domain Controllers and Read-only Domain Controllers.
    constexpr auto rids_for_computers = std::to_array<std::uint32_t>({515, 516, 521});
    if (group.home == nullptr || !group.home->is_domain || !issuer_sid(group.id)) return false;
    const realm_details& details = index.details_of(*group.home);
    const std::uint32_t rid = group.id.view().rid();
    if (rid == domain_users_rid) return !details.users_have_primary_groups.value_or(false);
    const bool is_for_computers = std::ranges::count(rids_for_computers, rid) != 0;
    return is_for_computers && !details.computers_have_primary_groups.value_or(false);
}

}  // namespace

bool is_gap(const detail::index_state& index, sid_view id, const principal* who,
            const token_scope& scope) noexcept {
    if (who != nullptr) {
        if (who->kind != account_kind::group || who->state == account_state::deleted) return false;
        const bool has_whole_list = who->lists_members && who->unresolved_members == 0;
        return !has_whole_list || lacks_primary_members(index, *who);
    }
    const bool is_builtin = id.is_child_of(builtin_domain);
    if (!is_builtin && !issuer_sid(id)) return depends_on_session(id);
    // What a SAM does not have does not exist on its machine.
    const realm* const place = is_builtin ? scope.builtin() : index.issuer_of(id);
    return place == nullptr || place->is_domain || !place->lists_members;
}

}  // namespace secdesc
