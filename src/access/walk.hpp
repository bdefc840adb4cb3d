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
inline constexpr walk_kind restricted_walk{access_stage::restricted, sid_role::restricting, sid_role::restricting,
                                           sid_role::restricting};
inline constexpr walk_kind package_walk{access_stage::package, sid_role::package, 0, sid_role::enabled};

/// Tells whether ACEs apply to a token.
class ace_matcher {
public:
    ace_matcher(const access_request& request, condition_context& context) noexcept
        : request_(request), context_(context) {}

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

    /// Whether an ACE concerns the token at all. It is reckoned without branches, which could not be predicted.
    [[nodiscard]] bool concerns(ace_view ace, const walk_kind& kind) const noexcept {
        static_assert(ace_role::allow == ace_role{0} && ace_role::deny == ace_role{1});
        const auto sought = static_cast<std::uint8_t>((kind.allow_role | kind.deny_role << 8U) >>
                                                      (8 * std::min(static_cast<unsigned>(ace.role()), 2U)));
        return (roles_of(ace.sid()) & when(!ace.has(ace_flags::inherit_only), sought)) != 0;
    }

    /// Why it does not.
    [[nodiscard]] access_reason mismatch(ace_view ace, const walk_kind& kind) const noexcept {
        if (ace.has(ace_flags::inherit_only)) return access_reason::inherit_only;
        if (!ace.traits().belongs_in_dacl() || (ace.role() == ace_role::deny && kind.deny_role == 0))
            return access_reason::other_type;
        return (roles_of(ace.sid()) & kind.deny_role) != 0 ? access_reason::sid_deny_only : access_reason::sid_not_held;
    }

    /// Why a compound or conditional ACE does not apply though its trustee matches. A deny ACE applies even with the
    /// reason `condition_unknown`.
    [[nodiscard]] access_reason unmet_terms(ace_view ace, const walk_kind& kind) const noexcept {
        if (ace.type() == ace_type::allowed_compound) {
            const detail::token_index& server =
                request_.server != nullptr ? request_.server->index(detail::trusted) : context_.who;
            return (server.sids.roles_of(ace.server_sid()) & sid_role::enabled) != 0 ? access_reason::none
                                                                                     : access_reason::server_not_held;
        }
        if (ace.traits().data != ace_data::condition) return access_reason::none;
        if (!request_.all_callback_types && ace.type() != ace_type::allowed_callback) return access_reason::other_type;
        const truth holds =
            evaluate_condition(ace.data(), ace.role() == ace_role::deny ? kind.deny_role : kind.member_role, context_);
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

/// Lets an ACE grant or deny `bits` at a node, and says what it did.
template <class Grants>
inline access_step decide(ace_view ace, const walk_kind& kind, std::size_t node, access_mask bits, Grants& grants) {
    const bool is_deny = ace.role() == ace_role::deny;
    const access_mask decided = grants.decide(node, bits, is_deny);
    if (decided != 0)
        return {kind.stage, is_deny ? access_effect::denied : access_effect::granted, decided, access_reason::none,
                ace.index()};
    if (bits != 0) return skipped(kind.stage, ace, access_reason::already_decided);
    return skipped(
        kind.stage, ace,
        (ace.mask() & rights::generic_bits) != 0 ? access_reason::generic_rights : access_reason::other_rights);
}

/// The same for an ACE that may have an object type, a condition or a server.
template <class Grants>
inline access_step decide_on_terms(ace_view ace, const walk_kind& kind, access_mask bits, const ace_matcher& matcher,
                                   Grants& grants) {
    const auto node = grants.node_for(ace);
    if (!node) return skipped(kind.stage, ace, access_reason::other_object_type);
    const access_reason unmet = matcher.unmet_terms(ace, kind);
    const bool applies =
        unmet == access_reason::none || (unmet == access_reason::condition_unknown && ace.role() == ace_role::deny);
    if (!applies) return skipped(kind.stage, ace, unmet);
    access_step step = decide(ace, kind, *node, bits, grants);
    if (step.reason == access_reason::none) step.reason = unmet;
    return step;
}

template <class Grants, class Trace>
inline void walk_dacl(acl_view dacl, const walk_kind& kind, walk_goal goal, const ace_matcher& matcher, Grants& grants,
                      Trace trace) {
    const access_mask fatal = when(goal.is_all_or_nothing, goal.wanted);
    for (const ace_view ace : dacl) {
        const bool is_settled = when((grants.denied() & fatal) == 0, goal.wanted & ~grants.granted(0)) == 0;
        if (is_settled && !Trace::is_on) return;
        if (is_settled) {
            trace(skipped(kind.stage, ace, access_reason::already_decided));
            continue;
        }
        // An ACE for someone else goes through as one without rights, since that is cheaper than to branch.
        const bool is_concerned = matcher.concerns(ace, kind);
        const access_mask bits = when(is_concerned, when(!Grants::passes_over(ace), ace.mask() & goal.wanted));
        const bool has_terms = when(ace.type() > ace_type::denied, bits) != 0;
        const access_step step =
            has_terms ? decide_on_terms(ace, kind, bits, matcher, grants) : decide(ace, kind, 0, bits, grants);
        if (!Trace::is_on) continue;
        const access_reason unheard = is_concerned ? access_reason::other_object_type : matcher.mismatch(ace, kind);
        trace(is_concerned && !Grants::passes_over(ace) ? step : skipped(kind.stage, ace, unheard));
    }
}

}  // namespace secdesc
