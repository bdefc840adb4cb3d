// The ordered walk of a DACL.
#pragma once

#include "access/conditions.hpp"
#include "access/grants.hpp"
#include "access/trace.hpp"

namespace secdesc {

/// Which of the token's SIDs one walk matches.
struct walk_kind {
    access_stage stage;
    unsigned allow_role;
    unsigned deny_role;
    unsigned member_role;  ///< For Member_of in an allow ACE.
};

inline constexpr walk_kind ordinary_walk{access_stage::dacl, sid_role::enabled, sid_role::for_deny, sid_role::enabled};
inline constexpr walk_kind restricted_walk{access_stage::restricted, sid_role::restricting, sid_role::restricting, sid_role::restricting};
inline constexpr walk_kind package_walk{access_stage::package, sid_role::package, 0, sid_role::enabled};

/// Tells whether ACEs apply to a token.
class ace_matcher {
public:
    ace_matcher(const access_request& request, condition_context& context) noexcept : request_(request), context_(context) {}

    /// The roles of a trustee, once OWNER RIGHTS and PRINCIPAL_SELF have been replaced.
    [[nodiscard]] unsigned roles_of(sid_view trustee) const noexcept {
        const sid_table& sids = context_.who.sids;
        const unsigned roles = sids.roles_of(trustee);
        if (roles < sid_role::stands_for_owner) [[likely]] {
            return roles;
        }
        if ((roles & sid_role::stands_for_self) != 0) return request_.self ? sids.roles_of(request_.self) : roles;
        if (is_lost(context_.view.owner_state())) context_.obstacle = access_reason::damaged_owner;
        return sids.roles_of(context_.view.owner());
    }

    /// Why an ACE does not concern the token at all.
    [[nodiscard]] access_reason mismatch(ace_view ace, const walk_kind& kind) const noexcept {
        if (ace.has(ace_flags::inherit_only)) return access_reason::inherit_only;
        if (!ace.traits().belongs_in_dacl()) return access_reason::other_type;
        const unsigned roles = roles_of(ace.sid());
        if ((roles & (ace.role() == ace_role::allow ? kind.allow_role : kind.deny_role)) != 0) return access_reason::none;
        if (ace.role() == ace_role::deny && kind.deny_role == 0) return access_reason::other_type;
        return (roles & kind.deny_role) != 0 ? access_reason::sid_deny_only : access_reason::sid_not_held;
    }

    /// Why a compound or conditional ACE does not apply though its trustee matches. A deny ACE applies even with the
    /// reason `condition_unknown`.
    [[nodiscard]] access_reason unmet_terms(ace_view ace, const walk_kind& kind) const noexcept {
        if (ace.type() == ace_type::allowed_compound) {
            const detail::token_index& server = request_.server != nullptr ? request_.server->index(detail::trusted) : context_.who;
            return (server.sids.roles_of(ace.server_sid()) & sid_role::enabled) != 0 ? access_reason::none : access_reason::server_not_held;
        }
        if (ace.traits().data != ace_data::condition) return access_reason::none;
        if (!request_.all_callback_types && ace.type() != ace_type::allowed_callback) return access_reason::other_type;
        const truth holds = evaluate_condition(ace.data(), ace.role() == ace_role::deny ? kind.deny_role : kind.member_role, context_);
        if (holds == truth::yes) return access_reason::none;
        return holds == truth::no ? access_reason::condition_false : access_reason::condition_unknown;
    }

private:
    const access_request& request_;
    condition_context& context_;
};

/// What a walk is after.
struct walk_goal {
    access_mask wanted;
    bool is_all_or_nothing;  ///< So the first denial ends it.
};

/// Lets one ACE that concerns the token grant or deny, and says what it did.
template <class Grants>
inline access_step apply_ace(ace_view ace, const walk_kind& kind, access_mask wanted, const ace_matcher& matcher, Grants& grants) {
    const access_mask bits = ace.mask() & wanted;
    if (bits == 0) {
        return skipped(kind.stage, ace, (ace.mask() & rights::generic_bits) != 0 ? access_reason::generic_rights : access_reason::other_rights);
    }
    const auto node = grants.node_for(ace);
    if (!node) return skipped(kind.stage, ace, access_reason::other_object_type);
    const bool is_deny = ace.role() == ace_role::deny;
    const access_reason unmet = matcher.unmet_terms(ace, kind);
    if (unmet != access_reason::none && !(is_deny && unmet == access_reason::condition_unknown)) return skipped(kind.stage, ace, unmet);
    const access_mask decided = is_deny ? grants.deny(*node, bits) : grants.allow(*node, bits);
    if (decided == 0) return skipped(kind.stage, ace, access_reason::already_decided);
    return {kind.stage, is_deny ? access_effect::denied : access_effect::granted, decided, unmet, ace.index()};
}

template <class Grants, class Trace>
inline void walk_dacl(acl_view dacl, const walk_kind& kind, walk_goal goal, const ace_matcher& matcher, Grants& grants, Trace trace) {
    const auto is_settled = [&] {
        return (goal.wanted & ~grants.granted(0)) == 0 || (goal.is_all_or_nothing && grants.denied() != 0);
    };
    bool is_over = is_settled();
    for (const ace_view ace : dacl) {
        if (is_over && !Trace::is_on) return;
        const access_reason reason = is_over ? access_reason::already_decided : matcher.mismatch(ace, kind);
        if (reason != access_reason::none) {
            trace(skipped(kind.stage, ace, reason));
            continue;
        }
        trace(apply_ace(ace, kind, goal.wanted, matcher, grants));
        is_over = is_settled();
    }
}

}  // namespace secdesc
