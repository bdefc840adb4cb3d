// The stages of Windows' access check, in their order. docs/evaluation.md describes each.
#pragma once

#include "descriptor/access/ceilings.hpp"
#include "descriptor/access/walk.hpp"

namespace secdesc {

/// The file rights that SeBackupPrivilege and SeRestorePrivilege grant under backup intent.
inline constexpr access_mask backup_rights = 0x0112'00A9;
inline constexpr access_mask restore_rights = 0x011F'0116;

/// One access check. `Grants` is flat_grants or tree_grants, and `Trace` is from trace.hpp.
template <class Grants, class Trace>
class windows_check {
public:
    windows_check(const descriptor_view& view, const token& who, const access_request& request,
                  Trace trace) noexcept
        : view_(view),
          who_(who.index(detail::trusted)),
          request_(request),
          trace_(trace),
          context_{who_, view},
          named_(request.mapping.map(request.desired) & ~rights::maximum_allowed),
          is_maximum_((request.desired & rights::maximum_allowed) != 0),
          wanted_(named_ | (is_maximum_ ? grantable_by_aces : 0)) {}

    verdict run(std::span<access_mask> granted_per_type) {
        const access_status status = decide();
        if (const access_reason obstacle = obstacle_to(status); obstacle != access_reason::none)
            return undetermined(obstacle);
        std::copy_n(allowed_.begin(),
                    std::min(granted_per_type.size(), request_.object_types.size()),
                    granted_per_type.begin());
        return {.status = status, .granted = when(status == access_status::granted, allowed_[0])};
    }

private:
    [[nodiscard]] std::size_t node_count() const noexcept {
        return Grants::capacity == 1 ? 1 : request_.object_types.size();
    }
    [[nodiscard]] bool lacks_named_right() const noexcept { return (named_ & ~allowed_[0]) != 0; }

    /// Whether the request is denied and has no object types to answer for, so that later stages
    /// need not run.
    [[nodiscard]] bool is_denial_final() const noexcept {
        return Grants::capacity == 1 && lacks_named_right();
    }

    void keep_only(access_mask bits) noexcept {
        for (std::size_t node = 0; node < node_count(); ++node) allowed_[node] &= bits;
    }

    access_status decide() {
        std::fill_n(allowed_.begin(), node_count(), wanted_);
        if (wanted_ == 0) {
            trace_({access_stage::request, access_effect::denied, 0, access_reason::empty_request});
            return access_status::denied;
        }
        if (may_have_ceiling(view_, who_)) apply_ceilings();
        if (is_denial_final()) return access_status::denied;
        if ((named_ & allowed_[0] & rights::system_security & ~apply_privileges()) != 0) {
            trace_({access_stage::privilege, access_effect::denied, rights::system_security,
                    access_reason::security_privilege});
            keep_only(0);
            return access_status::privilege_not_held;
        }
        check_discretionary(view_.dacl(), privileged_);
        if (!view_.sacl().empty() && !is_denial_final()) apply_central_policy();
        return when(!lacks_named_right(), allowed_[0]) == 0 ? access_status::denied
                                                            : access_status::granted;
    }

    /// A lost part matters only if it could change this outcome. A SACL can take rights away but
    /// never give any, and find_ceiling applies no limit that a lost label could lift. An owner can
    /// give only its two rights.
    [[nodiscard]] access_reason obstacle_to(access_status status) const noexcept {
        if (context_.obstacle != access_reason::none || view_.is_sound()) return context_.obstacle;
        const bool is_denied = status == access_status::denied;
        if (is_lost(view_.sacl().state()) && (!is_denied || Grants::capacity > 1))
            return access_reason::damaged_sacl;
        if (is_lost(view_.owner_state()) && (wanted_ & implicit_owner_rights & ~allowed_[0]) != 0)
            return access_reason::damaged_owner;
        return access_reason::none;
    }

    void apply_ceilings() {
        keep_only(find_ceiling(request_, context_, [this](const access_step& limit) {
            trace_(limit);
            if ((named_ & ~limit.mask) == 0) return;
            trace_({limit.stage, access_effect::denied, named_ & ~limit.mask, limit.reason,
                    limit.ace});
        }));
    }

    /// Privileges give only rights that were asked for by name.
    access_mask apply_privileges() {
        if (who_.privileges == 0) return 0;
        const auto grant = [this](unsigned privilege, access_mask bits, access_reason reason) {
            bits &= named_ & ~privileged_;
            if ((who_.privileges & privilege) == 0 || bits == 0) return;
            privileged_ |= bits;
            trace_({access_stage::privilege, access_effect::granted, bits, reason});
        };
        if (request_.backup_intent) {
            grant(privilege_bit::backup, backup_rights, access_reason::backup_privilege);
            grant(privilege_bit::restore, restore_rights, access_reason::restore_privilege);
        }
        grant(privilege_bit::security, rights::system_security, access_reason::security_privilege);
        grant(privilege_bit::take_ownership, rights::write_owner,
              access_reason::take_ownership_privilege);
        grant(privilege_bit::relabel, rights::write_owner, access_reason::relabel_privilege);
        return privileged_;
    }

    access_mask rights_of_owner(acl_view dacl) {
        const access_mask bits = wanted_ & implicit_owner_rights;
        const unsigned needed =
            sid_role::enabled | (who_.is_restricted ? sid_role::restricting : 0);
        if (bits == 0 || (who_.sids.roles_of(view_.owner()) & needed) != needed) return 0;
        if (const auto ace = first_owner_rights_ace(dacl)) {
            trace_({access_stage::owner, access_effect::skipped, bits,
                    access_reason::owner_rights_ace, ace->index()});
            return 0;
        }
        trace_({access_stage::owner, access_effect::granted, bits});
        return bits;
    }

    /// Applies the owner's rights and the walks of the DACL, each of which can only narrow what is
    /// allowed. `given` has the rights that privileges have granted.
    void check_discretionary(acl_view dacl, access_mask given) {
        if (is_lost(dacl.state())) {
            if (wanted_ != given || who_.is_app_container)
                context_.obstacle = access_reason::damaged_dacl;
            return;
        }
        if (who_.integrity <= low_level && is_shut_out_by_package(dacl, given))
            return keep_only(given);
        given |= rights_of_owner(dacl);
        if (dacl.state() != part_state::present) return apply_missing_dacl(given);
        walk(dacl, ordinary_walk, given);
        if (who_.is_restricted && !is_denial_final())
            walk(dacl, restricted_walk, given | exempt_from_restriction());
        if (who_.is_app_container && !is_denial_final()) walk(dacl, package_walk, 0);
    }

    /// A DACL that names an app package gives nothing to a token of low integrity that is no
    /// AppContainer.
    [[gnu::noinline]] bool is_shut_out_by_package(acl_view dacl, access_mask given) {
        const auto ace = who_.is_app_container ? std::nullopt : first_package_ace(dacl);
        if (ace && (wanted_ & ~given) != 0) {
            trace_({access_stage::dacl, access_effect::denied, named_ & ~given,
                    access_reason::package_excludes_low, ace->index()});
        }
        return ace.has_value();
    }

    void apply_missing_dacl(access_mask given) {
        if (who_.is_app_container) {
            trace_({access_stage::package, access_effect::denied, named_, access_reason::no_dacl});
            return keep_only(0);
        }
        if (is_maximum_ && request_.mapping.all == 0)
            context_.obstacle = access_reason::missing_mapping;
        const access_mask open =
            named_ | (is_maximum_ ? request_.mapping.map(rights::generic_all) : 0);
        trace_({access_stage::dacl, access_effect::granted, open & ~given, access_reason::no_dacl});
        keep_only(open | given);
    }

    access_mask exempt_from_restriction() noexcept {
        if (!who_.spec.write_restricted) return 0;
        const generic_mapping& mapping = request_.mapping;
        if (mapping.write == 0 && (wanted_ & 0xFFFFU) != 0)
            context_.obstacle = access_reason::missing_mapping;
        return ~((mapping.write & ~mapping.read & ~mapping.execute) | rights::delete_object |
                 rights::write_dac | rights::write_owner | rights::system_security);
    }

    void walk(acl_view dacl, const walk_kind& kind, access_mask given) {
        Grants grants(request_.object_types, given);
        const bool is_all_or_nothing = Grants::capacity == 1 && !is_maximum_;
        walk_dacl(dacl, kind, {wanted_, is_all_or_nothing}, ace_matcher(request_, context_), grants,
                  trace_);
        for (std::size_t node = 0; node < node_count(); ++node)
            allowed_[node] &= grants.granted(node);
        const access_mask missing = named_ & ~grants.granted(0) & ~grants.denied();
        const bool has_nothing = (wanted_ & grants.granted(0)) == 0;
        if ((missing != 0 || has_nothing) && !(is_all_or_nothing && grants.denied() != 0)) {
            trace_({kind.stage, access_effect::denied, missing,
                    dacl.empty() ? access_reason::empty_dacl : access_reason::not_granted});
        }
    }

    [[gnu::noinline]] void apply_central_policy() {
        const auto ace = first_effective(view_.sacl(), ace_role::policy);
        if (!ace) return;
        const auto policy =
            std::find_if(request_.policies.begin(), request_.policies.end(),
                         [&ace](const central_policy& each) { return each.id == ace->sid(); });
        if (policy == request_.policies.end())
            return trace_(skipped(access_stage::policy, *ace, access_reason::policy_not_given));
        for (const policy_rule& rule : policy->rules) {
            if (!rule.applies_to.empty() &&
                evaluate_condition(rule.applies_to, sid_role::enabled, context_) != truth::yes) {
                trace_(skipped(access_stage::policy, *ace, access_reason::condition_false));
                continue;
            }
            const access_mask left =
                windows_check<flat_grants, no_trace>(*this).allowed_by(rule.dacl, context_);
            keep_only(left);
            const access_mask refused = named_ & ~left;
            trace_({access_stage::policy,
                    refused != 0 ? access_effect::denied : access_effect::limited,
                    refused != 0 ? refused : left, access_reason::none, ace->index()});
        }
    }

    template <class, class>
    friend class windows_check;

    /// The same question without object types or a trace, for a policy's rule.
    template <class OtherGrants, class OtherTrace>
    explicit windows_check(windows_check<OtherGrants, OtherTrace>& outer) noexcept
        : view_(outer.view_),
          who_(outer.who_),
          request_(outer.request_),
          context_(outer.context_),
          named_(0),  // So that no walk stops at the first denial.
          is_maximum_(true),
          wanted_(outer.wanted_),
          privileged_(outer.privileged_) {}

    access_mask allowed_by(acl_view dacl, condition_context& outer) {
        allowed_[0] = wanted_;
        if (dacl.state() == part_state::present || is_lost(dacl.state()))
            check_discretionary(dacl, privileged_);
        outer.budget = context_.budget;
        outer.obstacle = context_.obstacle;
        return allowed_[0];
    }

    const descriptor_view& view_;
    const detail::token_index& who_;
    const access_request& request_;
    [[no_unique_address]] Trace trace_{};
    condition_context context_;
    access_mask named_;  ///< The rights that must all be granted.
    bool is_maximum_;
    access_mask wanted_;  ///< Those, or under MAXIMUM_ALLOWED all that ACEs can grant.
    access_mask privileged_ = 0;

    /// For each object type, what no stage has ruled out.
    std::array<access_mask, Grants::capacity> allowed_;
};

}  // namespace secdesc
