// Reduces a DACL to its normal form. A rule here may drop or merge ACEs only if no token can tell.
// The property test holds it to the access check.
#include "questions/diff/normal_form.hpp"

#include "descriptor/access/ceilings.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/byte_io.hpp"
#include "descriptor/names/bit_names.hpp"
#include "questions/judge/ace_words.hpp"

namespace secdesc {
namespace {

constexpr std::uint64_t app_package_authority = 15;

bool is_effective(ace_view ace) noexcept { return !ace.has(ace_flags::inherit_only); }

/// The owner is looked up in the token as it stands, while an ACE for one of these two SIDs means
/// someone else.
trigger owner_trigger(sid_view owner) {
    const bool is_stand_in = owner == sids::principal_self || owner == sids::owner_rights;
    return {owner, {}, is_stand_in ? "as written " : ""};
}

trigger trigger_of(ace_view ace, sid_view owner) {
    trigger made = ace.sid() == sids::owner_rights ? owner_trigger(owner) : trigger{ace.sid()};
    made.object_type = ace.object_type();
    // The kernel may ignore every conditional type but the plain allow.
    if (ace.traits().data == ace_data::condition)
        made.terms += concat(ace.type() == ace_type::allowed_callback ? "if " : "maybe if ",
                             as_text(meaningful_data(ace)));
    if (ace.server_sid()) made.terms += concat("through ", as_text(ace.server_sid().bytes()));
    return made;
}

bool has_implicit_owner_right(const descriptor_view& view, access_mask bits) noexcept {
    const acl_view dacl = view.dacl();
    const auto replaces_it = [](ace_view ace) {
        return is_effective(ace) && ace.sid() == sids::owner_rights;
    };
    const bool is_owner_right = (bits & (rights::read_control | rights::write_dac)) != 0;
    return is_owner_right && view.owner() && std::none_of(dacl.begin(), dacl.end(), replaces_it);
}

}  // namespace

normal_form normalise(const descriptor_view& view, access_mask bits) {
    normal_form form(1);
    std::array<std::set<trigger>, 2> seen;  // Allowed, and denied.
    for (const ace_view ace : view.dacl()) {
        if (!is_effective(ace) || !ace.traits().belongs_in_dacl() || (ace.mask() & bits) == 0)
            continue;
        const trigger each = trigger_of(ace, view.owner());
        const trigger plain =
            ace.sid() == sids::owner_rights ? owner_trigger(view.owner()) : trigger{ace.sid()};
        const std::size_t side = ace.role() == ace_role::deny ? 1 : 0;
        // A deny after an allow still hits a deny-only SID, and an AppContainer heeds no deny at
        // all.
        const bool may_be_package =
            each.trustee && (each.trustee.view().authority() == app_package_authority ||
                             each.trustee == sids::principal_self);
        const bool repeats = seen[side].contains(each) || seen[side].contains(plain);
        const bool is_already_denied = seen[1].contains(plain) && !may_be_package;
        if (repeats || is_already_denied || each.trustee.empty()) continue;
        if ((form.size() - 1) % 2 != side) form.emplace_back();
        form.back().insert(each);
        seen[side].insert(each);
    }
    if (form.size() % 2 == 0) form.pop_back();  // What nothing later grants is denied anyway.
    if (has_implicit_owner_right(view, bits) && !form[0].contains(owner_trigger(view.owner())))
        form[0].insert({view.owner(), {}, "owner"});
    return form;
}

std::vector<std::string> limits_of(const descriptor_view& view) {
    std::vector<std::string> limits;
    for (const ace_view ace : view.sacl()) {
        if (ace.role() < ace_role::label || ace.role() == ace_role::unknown) continue;
        // An inherit-only label can hide a later one, so it stays in the list.
        if (!is_effective(ace) && ace.role() != ace_role::label) continue;
        limits.push_back(concat(ace.traits().name, is_effective(ace) ? " " : " unused ",
                                mask_text(ace.mask()), as_text(ace.sid().bytes()),
                                as_text(meaningful_data(ace))));
        // A policy's own DACLs may give the owner its rights, or name OWNER RIGHTS.
        if (ace.role() == ace_role::policy)
            limits.back() += concat(" owner ", to_string(view.owner()));
    }
    if (first_package_ace(view.dacl())) limits.emplace_back("names a package");
    return limits;
}

}  // namespace secdesc
