// The Windows 2000 access check and audit walk, step by step. It shares no shortcut with the
// current rules, so that each step can be compared with the published procedure.
#include "descriptor/access/classic.hpp"

#include "descriptor/access/grants.hpp"
#include "descriptor/access/token_index.hpp"

namespace secdesc {
namespace {

constexpr access_mask owner_rights = rights::read_control | rights::write_dac | rights::write_owner;

/// The first point of step 6, and of the audit walk. The original knows only plain and object ACEs.
access_reason reason_to_skip(ace_view ace, const token& who,
                             const access_request& request) noexcept {
    const ace_type twin = ace.traits().plain_twin;
    if (twin != ace_type::allowed && twin != ace_type::denied && twin != ace_type::audit)
        return access_reason::other_type;
    if (ace.has(ace_flags::inherit_only)) return access_reason::inherit_only;
    if (!who.holds(ace.sid())) return access_reason::sid_not_held;
    const auto type = ace.object_type();
    return !type || find_node(request.object_types, *type) ? access_reason::none
                                                           : access_reason::other_object_type;
}

/// Steps 6 and 7. Returns whether nothing remains.
template <class Trace>
bool walk(acl_view dacl, const token& who, const access_request& request, access_mask remaining,
          Trace trace) {
    bool is_denied = false;
    for (const ace_view ace : dacl) {
        const access_mask shared = ace.mask() & remaining;
        access_reason reason = remaining == 0 || is_denied ? access_reason::already_decided
                                                           : reason_to_skip(ace, who, request);
        if (reason == access_reason::none && !ace.traits().belongs_in_dacl())
            reason = access_reason::other_type;
        if (reason == access_reason::none && shared == 0) reason = access_reason::other_rights;
        if (reason != access_reason::none) {
            trace(skipped(access_stage::dacl, ace, reason));
            continue;
        }
        is_denied = ace.role() == ace_role::deny;
        if (!is_denied) remaining &= ~shared;
        trace({access_stage::dacl, is_denied ? access_effect::denied : access_effect::granted,
               shared, reason, ace.index()});
    }
    if (remaining != 0 && !is_denied)
        trace({access_stage::dacl, access_effect::denied, remaining, access_reason::not_granted});
    return remaining == 0;
}

}  // namespace

template <class Trace>
[[gnu::noinline]] verdict check_classic(const descriptor_view& view, const token& who,
                                        const access_request& request, Trace trace) {
    const access_mask wanted = request.mapping.map(request.desired);
    const verdict granted{.status = access_status::granted, .granted = wanted};
    const acl_view dacl = view.dacl();
    if ((wanted & rights::maximum_allowed) != 0)
        return undetermined(access_reason::maximum_not_defined);
    if (is_lost(dacl.state())) return undetermined(access_reason::damaged_dacl);

    // 1. With no DACL, grant the request.
    if (dacl.state() != part_state::present) {
        trace({access_stage::dacl, access_effect::granted, wanted, access_reason::no_dacl});
        return granted;
    }
    // 2. With a DACL of no ACEs, deny, the owner included.
    if (dacl.empty()) {
        trace({access_stage::dacl, access_effect::denied, wanted, access_reason::empty_dacl});
        return {};
    }
    // 3. Deny an empty request.
    if (wanted == 0) {
        trace({access_stage::request, access_effect::denied, 0, access_reason::empty_request});
        return {};
    }
    // 4. The security privilege grants access to the SACL.
    access_mask remaining = wanted;
    if ((wanted & rights::system_security) != 0 &&
        (who.index(detail::trusted).privileges & privilege_bit::security) != 0) {
        trace({access_stage::privilege, access_effect::granted, rights::system_security,
               access_reason::security_privilege});
        remaining &= ~rights::system_security;
    }
    // 5. The owner may read and change the descriptor, and give the object away.
    if ((wanted & owner_rights) != 0 && who.holds(view.owner())) {
        trace({access_stage::owner, access_effect::granted, wanted & owner_rights});
        remaining &= ~owner_rights;
    }
    // 6 and 7. The ACEs must grant all that remains.
    if (walk(dacl, who, request, remaining, trace)) return granted;
    const bool needs_owner = is_lost(view.owner_state()) && (wanted & owner_rights) != 0;
    return needs_owner ? undetermined(access_reason::damaged_owner) : verdict{};
}

template verdict check_classic(const descriptor_view&, const token&, const access_request&,
                               no_trace);
template verdict check_classic(const descriptor_view&, const token&, const access_request&,
                               step_trace);

void audit_classic(const descriptor_view& view, const token& who, const access_request& request,
                   const verdict& outcome, function_ref<void(const audit_event&)> on_event) {
    const access_mask wanted = request.mapping.map(request.desired);
    for (const ace_view ace : view.sacl()) {
        // 1. Skip an ACE that is inherit-only, or is for someone else.
        if (ace.role() != ace_role::audit ||
            reason_to_skip(ace, who, request) != access_reason::none)
            continue;
        // 2. Skip one with a bit that was not requested.
        if ((ace.mask() & ~wanted) != 0) continue;
        const access_mask given = ace.mask() & outcome.granted;
        const access_mask withheld = ace.mask() & ~outcome.granted;
        if (ace.has(ace_flags::audit_success) && given != 0) {
            on_event({ace.index(), true, given});  // 3.
        } else if (ace.has(ace_flags::audit_failure) && withheld != 0) {
            on_event({ace.index(), false, withheld});  // 4.
        }
    }
}

}  // namespace secdesc
