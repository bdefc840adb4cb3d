// Finds the limits that a SACL puts on a token. A limit from a damaged SACL counts only if no lost
// ACE could replace it with a milder one.
#include "descriptor/access/ceilings.hpp"

namespace secdesc {
namespace {

constexpr access_mask every_bit = UINT32_MAX;

/// Whether the trust type and the trust level of `own` both reach those of `required`.
bool dominates(sid_view own, sid_view required) noexcept {
    const auto part = [](sid_view id, std::size_t index) {
        return index < id.size() ? id[index] : 0;
    };
    return part(own, 0) >= part(required, 0) && part(own, 1) >= part(required, 1);
}

/// Whether the ACE that decides, of a type where only the first counts, may be one that is lost.
bool may_be_lost(acl_view sacl, const std::optional<ace_view>& first_seen) noexcept {
    if (!is_lost(sacl.state())) return false;
    if (!first_seen) return true;
    const std::uint16_t index = first_seen->index();
    const auto is_earlier = [index](ace_view ace) { return ace.index() < index; };
    return std::count_if(sacl.begin(), sacl.end(), is_earlier) != index;
}

/// The rights that a label with this policy leaves to a token of a lower level.
access_mask left_by_label(access_mask policy, const generic_mapping& mapping) noexcept {
    const std::array<std::pair<access_mask, access_mask>, 3> classes{{
        {label_policy::no_read_up, mapping.read | rights::read_control},
        {label_policy::no_execute_up, (mapping.execute & ~mapping.read) | rights::synchronize},
        {label_policy::no_write_up, mapping.write | rights::delete_object | rights::write_dac |
                                        rights::write_owner | rights::system_security},
    }};
    access_mask forbidden = 0;
    access_mask permitted = 0;
    for (const auto& [bit, members] : classes)
        ((policy & bit) != 0 ? forbidden : permitted) |= members;
    const access_mask start = mapping.read | mapping.execute | rights::read_control |
                              rights::synchronize |
                              ((policy & label_policy::no_write_up) == 0 ? mapping.all : 0);
    return start & ~(forbidden & ~permitted) & ~rights::generic_bits;
}

/// The limit that the object's integrity level puts on the token, if there is one.
std::optional<access_step> integrity_limit(const access_request& request,
                                           condition_context& context) noexcept {
    const acl_view sacl = context.view.sacl();
    const auto first = std::find_if(sacl.begin(), sacl.end(),
                                    [](ace_view ace) { return ace.role() == ace_role::label; });
    if (may_be_lost(sacl, first != sacl.end() ? std::optional(*first) : std::nullopt))
        return std::nullopt;
    const bool is_labelled = first != sacl.end() && !(*first).has(ace_flags::inherit_only);
    const std::uint32_t level = is_labelled ? (*first).sid().rid() : medium_level;
    if (context.who.integrity >= level || (context.who.is_app_container && level <= medium_level))
        return std::nullopt;
    if (request.mapping.known_bits() != rights::generic_bits) {
        context.obstacle = access_reason::missing_mapping;
        return std::nullopt;
    }
    const access_mask left =
        left_by_label(is_labelled ? (*first).mask() : label_policy::no_write_up, request.mapping) |
        ((context.who.privileges & privilege_bit::relabel) != 0 ? rights::write_owner : 0);
    if (!is_labelled)
        return access_step{access_stage::integrity, access_effect::limited, left,
                           access_reason::default_label};
    return access_step{access_stage::integrity, access_effect::limited, left, access_reason::none,
                       (*first).index()};
}

}  // namespace

[[gnu::noinline]] std::optional<ace_view> first_effective(acl_view acl, ace_role role) noexcept {
    for (const ace_view ace : acl) {
        if (ace.role() == role && !ace.has(ace_flags::inherit_only)) return ace;
    }
    return std::nullopt;
}

[[gnu::noinline]] std::optional<ace_view> first_owner_rights_ace(acl_view dacl) noexcept {
    for (const ace_view ace : dacl) {
        if (ace.sid() == sids::owner_rights && !ace.has(ace_flags::inherit_only)) return ace;
    }
    return std::nullopt;
}

[[gnu::noinline]] std::optional<ace_view> first_package_ace(acl_view dacl) noexcept {
    for (const ace_view ace : dacl) {
        if (!ace.traits().belongs_in_dacl() || ace.has(ace_flags::inherit_only)) continue;
        const sid_view id = ace.sid();
        if (id.authority() == 15 && id.size() == 8 && id[0] == 2) return ace;
    }
    return std::nullopt;
}

[[gnu::noinline]] access_mask find_ceiling(const access_request& request,
                                           condition_context& context,
                                           function_ref<void(const access_step&)> on_limit) {
    access_mask ceiling = every_bit;
    const auto limit = [&](const access_step& step) {
        ceiling &= step.mask;
        on_limit(step);
    };
    const auto limit_by = [&](access_stage stage, ace_view ace, access_reason reason) {
        limit({stage, access_effect::limited, ace.mask() | rights::system_security, reason,
               ace.index()});
    };
    const acl_view sacl = context.view.sacl();
    const auto label = first_effective(sacl, ace_role::trust);
    if (label && !may_be_lost(sacl, label) && !dominates(context.who.spec.trust, label->sid())) {
        limit_by(access_stage::trust, *label, access_reason::none);
    }
    for (const ace_view ace : sacl) {
        if (ace.role() != ace_role::filter || ace.has(ace_flags::inherit_only)) continue;
        truth holds = evaluate_condition(ace.data(), sid_role::enabled, context);
        if (context.who.is_restricted)
            holds = std::min(holds, evaluate_condition(ace.data(), sid_role::restricting, context));
        if (holds == truth::yes) continue;
        const access_reason reason =
            holds == truth::no ? access_reason::condition_false : access_reason::condition_unknown;
        limit_by(access_stage::filter, ace, reason);
    }
    if (const auto step = integrity_limit(request, context)) limit(*step);
    return ceiling;
}

}  // namespace secdesc
