// The ordered walk of a DACL. The first matching ACE that has a right decides it, and a walk gives
// the same grants with a trace as without one.
#pragma once

#include "descriptor/access/conditions.hpp"
#include "descriptor/access/grants.hpp"
#include "descriptor/access/trace.hpp"

namespace secdesc {

/// Which of the token's SIDs one walk matches.
struct walk_kind {
    access_stage stage;
    unsigned allow_role;
    unsigned deny_role;
    unsigned member_role;  ///< For Member_of in an allow ACE.
};

inline constexpr walk_kind ordinary_walk{access_stage::dacl, sid_role::enabled, sid_role::for_deny,
                                         sid_role::enabled};
inline constexpr walk_kind restricted_walk{access_stage::restricted, sid_role::restricting,
                                           sid_role::restricting, sid_role::restricting};
inline constexpr walk_kind package_walk{access_stage::package, sid_role::package, 0,
                                        sid_role::enabled};

/// Tells whether ACEs apply to a token.
class ace_matcher {
public:
    ace_matcher(const access_request& request, condition_context& context) noexcept
        : request_(request), context_(context) {}

    [[nodiscard]] const sid_table& sids() const noexcept { return context_.who.sids; }

    /// The roles of a trustee, once OWNER RIGHTS and PRINCIPAL_SELF have been replaced.
    [[nodiscard]] unsigned roles_of(sid_view trustee) const noexcept {
        const sid_table& sids = context_.who.sids;
        const unsigned roles = sids.roles_of(trustee);
        if (roles < sid_role::stands_for_owner) [[likely]] {
            return roles;
        }
        if ((roles & sid_role::stands_for_self) != 0)
            return request_.self ? sids.roles_of(request_.self) : roles;
        if (is_lost(context_.view.owner_state())) context_.obstacle = access_reason::damaged_owner;
        return sids.roles_of(context_.view.owner());
    }

    /// Whether an ACE concerns the token at all.
    [[nodiscard]] bool concerns(ace_view ace, const walk_kind& kind) const noexcept {
        if (ace.has(ace_flags::inherit_only) || !ace.traits().belongs_in_dacl()) return false;
        return (roles_of(ace.sid()) &
                (ace.role() == ace_role::deny ? kind.deny_role : kind.allow_role)) != 0;
    }

    /// Why concerns() is false for an ACE.
    [[nodiscard]] access_reason mismatch(ace_view ace, const walk_kind& kind) const noexcept {
        if (ace.has(ace_flags::inherit_only)) return access_reason::inherit_only;
        if (!ace.traits().belongs_in_dacl() ||
            (ace.role() == ace_role::deny && kind.deny_role == 0))
            return access_reason::other_type;
        return (roles_of(ace.sid()) & kind.deny_role) != 0 ? access_reason::sid_deny_only
                                                           : access_reason::sid_not_held;
    }

    /// Why a compound or conditional ACE does not apply though its trustee matches. A deny ACE
    /// applies even with the reason `condition_unknown`.
    [[nodiscard]] access_reason unmet_requirement(ace_view ace,
                                                  const walk_kind& kind) const noexcept {
        if (ace.type() == ace_type::allowed_compound) {
            const detail::token_index& server =
                request_.server != nullptr ? request_.server->index(detail::trusted) : context_.who;
            return (server.sids.roles_of(ace.server_sid()) & sid_role::enabled) != 0
                       ? access_reason::none
                       : access_reason::server_not_held;
        }
        if (ace.traits().data != ace_data::condition) return access_reason::none;
        if (!request_.all_callback_types && ace.type() != ace_type::allowed_callback)
            return access_reason::other_type;
        const truth holds = evaluate_condition(
            ace.data(), ace.role() == ace_role::deny ? kind.deny_role : kind.member_role, context_);
        if (holds == truth::yes) return access_reason::none;
        return holds == truth::no ? access_reason::condition_false
                                  : access_reason::condition_unknown;
    }

private:
    const access_request& request_;
    condition_context& context_;
};

/// The rights that a walk looks for.
struct walk_goal {
    access_mask wanted;
    bool is_all_or_nothing;  ///< The first denial ends the walk.
};

/// Lets an ACE grant or deny `bits` at a node, and says what it did.
template <class Grants>
inline access_step decide(ace_view ace, const walk_kind& kind, std::size_t node, access_mask bits,
                          Grants& grants) {
    const bool is_deny = ace.role() == ace_role::deny;
    const access_mask decided = grants.decide(node, bits, is_deny);
    if (decided != 0)
        return {kind.stage, is_deny ? access_effect::denied : access_effect::granted, decided,
                access_reason::none, ace.index()};
    if (bits != 0) return skipped(kind.stage, ace, access_reason::already_decided);
    return skipped(kind.stage, ace,
                   (ace.mask() & rights::generic_bits) != 0 ? access_reason::generic_rights
                                                            : access_reason::other_rights);
}

/// The same for an ACE that may have an object type, a condition or a server.
template <class Grants>
inline access_step decide_with_requirements(ace_view ace, const walk_kind& kind, access_mask bits,
                                            const ace_matcher& matcher, Grants& grants) {
    const auto node = grants.node_for(ace);
    if (!node) return skipped(kind.stage, ace, access_reason::other_object_type);
    const access_reason unmet = matcher.unmet_requirement(ace, kind);
    const bool applies =
        unmet == access_reason::none ||
        (unmet == access_reason::condition_unknown && ace.role() == ace_role::deny);
    if (!applies) return skipped(kind.stage, ace, unmet);
    access_step step = decide(ace, kind, *node, bits, grants);
    if (step.reason == access_reason::none) step.reason = unmet;
    return step;
}

/// A quick test that rules out most ACEs, and never one that could change the answer. It takes no
/// branch on the trustee, the mask or the flags, since none could be predicted. `open` has the
/// wanted bits not yet granted.
template <class Grants>
inline bool may_matter(ace_view ace, const sid_table& sids, unsigned roles,
                       access_mask open) noexcept {
    if (ace.type() > ace_type::denied_object || ace.type() == ace_type::allowed_compound)
        [[unlikely]] {
        return true;
    }
    const std::uint8_t* const bytes = ace.bytes().data();
    const access_mask bits =
        when(!ace.has(ace_flags::inherit_only), when(!Grants::passes_over(ace), ace.mask() & open));
    const unsigned sought =
        when(bits != 0, roles) | sid_role::stands_for_owner | sid_role::stands_for_self;
    return (sids.possible_roles_of({detail::trusted, bytes + detail::usual_sid_at(bytes)}) &
            sought) != 0;
}

template <class Grants>
inline access_step apply_ace(ace_view ace, const walk_kind& kind, access_mask wanted,
                             const ace_matcher& matcher, Grants& grants) {
    if (!matcher.concerns(ace, kind)) return skipped(kind.stage, ace, matcher.mismatch(ace, kind));
    if (Grants::passes_over(ace)) return skipped(kind.stage, ace, access_reason::other_object_type);
    const access_mask bits = ace.mask() & wanted;
    const bool has_requirements = ace.type() > ace_type::denied && bits != 0;
    return has_requirements ? decide_with_requirements(ace, kind, bits, matcher, grants)
                            : decide(ace, kind, 0, bits, grants);
}

/// Applies the ACEs in order, until the goal is decided. The DACL must not be damaged.
template <class Grants, class Trace>
inline void walk_dacl(acl_view dacl, const walk_kind& kind, walk_goal goal,
                      const ace_matcher& matcher, Grants& grants, Trace trace) {
    const access_mask fatal = when(goal.is_all_or_nothing, goal.wanted);
    const auto open_bits = [&] {
        return when((grants.denied() & fatal) == 0, goal.wanted & ~grants.granted(0));
    };
    access_mask open = open_bits();
    const sid_table& sids = matcher.sids();
    for (const ace_view ace : dacl) {
        if (Trace::is_on && open == 0) {
            trace(skipped(kind.stage, ace, access_reason::already_decided));
            continue;
        }
        if (!Trace::is_on && !may_matter<Grants>(ace, sids, kind.allow_role | kind.deny_role, open))
            [[likely]] {
            continue;
        }
        if (open == 0) return;
        trace(apply_ace(ace, kind, goal.wanted, matcher, grants));
        open = open_bits();
        if (!Trace::is_on && open == 0) return;
    }
}

}  // namespace secdesc
