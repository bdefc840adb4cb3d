// Runs the access checks of one question on one descriptor. A check that gets no answer grants
// nothing, and leaves its obstacle in the caveats.
#include "questions/who/checker.hpp"

#include "descriptor/access/conditions.hpp"
#include "descriptor/core/sid_text.hpp"

#include <algorithm>
#include <bit>

namespace secdesc::who {
namespace {

/// The user of a token that stands for a cell. No descriptor is likely to name it.
constexpr sid stand_in_user = sid::of(0, 0x5EC0'DE5C, 0x5EC0'DE5C, 0x5EC0'DE5C);

struct privilege_effect {
    std::string_view name;
    access_mask right;
    access_reason reason;
};

constexpr auto privilege_effects = std::to_array<privilege_effect>({
    {"SeSecurityPrivilege", rights::system_security, access_reason::security_privilege},
    {"SeTakeOwnershipPrivilege", rights::write_owner, access_reason::take_ownership_privilege},
    {"SeRelabelPrivilege", rights::write_owner, access_reason::relabel_privilege},
});

bool has_sid(const std::vector<sid>& list, const sid& id) noexcept {
    return std::find(list.begin(), list.end(), id) != list.end();
}

}  // namespace

checker::checker(const record& subject, std::vector<way> ways, const judge_options& judging,
                 std::span<const privilege_grant> privileges)
    : judged_(subject, {judging.mapping, judging.map_generic, true}),
      ways_(std::move(ways)),
      checks_left_(affordable_checks(subject.view)) {
    for (const way& each : ways_) {
        for (const needed_right& need : each) {
            for (const access_mask mask : need.any_of) wanted_ |= judged_.mapping().map(mask);
        }
    }
    // A privilege gives only a right that is asked for by name.
    for (const privilege_effect& effect : privilege_effects) {
        if ((wanted_ & effect.right) == 0) continue;
        caveats_.ignores_privileges = privileges.empty();
        std::copy_if(privileges.begin(), privileges.end(), std::back_inserter(privileges_),
                     [&effect](const privilege_grant& grant) { return grant.name == effect.name; });
    }
    if ((wanted_ & rights::maximum_allowed) != 0) wanted_ = UINT32_MAX;
    caveats_.obstacle = judged_.obstacle();
    find_relevant_sids();
}

bool checker::may_matter(ace_view ace) const noexcept {
    const bool has_wanted_rights = (ace.mask() & (wanted_ | rights::generic_bits)) != 0;
    if (ace.has(ace_flags::inherit_only) || !has_wanted_rights) return false;
    const std::optional<guid> type = ace.object_type();
    if (!type) return true;
    const auto is_asked = [&type](const needed_right& need) {
        const auto is_type = [&type](const object_type& node) { return node.id == *type; };
        return need.types.empty() || std::any_of(need.types.begin(), need.types.end(), is_type);
    };
    return std::any_of(ways_.begin(), ways_.end(), [&](const way& each) {
        return std::any_of(each.begin(), each.end(), is_asked);
    });
}

void checker::add_sids_of(ace_view ace) {
    relevant_.emplace_back(ace.sid());
    if (ace.type() == ace_type::allowed_compound) relevant_.emplace_back(ace.server_sid());
    const bool has_condition = ace.traits().data == ace_data::condition;
    if (!has_condition && ace.traits().data != ace_data::attribute) return;
    caveats_.has_conditions |= has_condition;
    // Whatever reads as a SID is taken: one too many costs a little time, and changes no answer.
    for (byte_span rest = ace.data(); !rest.empty(); rest = rest.subspan(1)) {
        if (sid_fault(rest).empty()) relevant_.emplace_back(sid_view{detail::trusted, rest.data()});
    }
}

void checker::find_relevant_sids() {
    const descriptor_view& view = judged_.view();
    for (const ace_view ace : view.dacl()) {
        if (may_matter(ace)) add_sids_of(ace);
    }
    for (const ace_view ace : view.sacl()) {
        if (ace.role() == ace_role::filter || ace.role() == ace_role::attribute) add_sids_of(ace);
        if (ace.role() == ace_role::label)
            relevant_.insert(relevant_.end(), elevating_groups.begin(), elevating_groups.end());
    }
    const bool wants_owner_right = (wanted_ & (rights::read_control | rights::write_dac)) != 0;
    if (wants_owner_right || has_sid(relevant_, sids::owner_rights))
        relevant_.emplace_back(view.owner());
    for (const privilege_grant& grant : privileges_) relevant_.push_back(grant.holder);
    is_self_relevant_ = has_sid(relevant_, sids::principal_self);
    std::erase_if(relevant_, [](const sid& id) {
        return id.empty() || id == sids::owner_rights || id == sids::principal_self;
    });
    std::sort(relevant_.begin(), relevant_.end());
    relevant_.erase(std::unique(relevant_.begin(), relevant_.end()), relevant_.end());
}

access_mask checker::check_right(const token& candidate, const needed_right& need, sid_view self,
                                 success& so_far) {
    access_mask granted = 0;
    for (const access_mask mask : need.any_of) {
        if (checks_left_ == 0) {
            caveats_.obstacle = access_reason::too_costly;
            break;
        }
        --checks_left_;
        const access_request request{.desired = mask, .object_types = need.types, .self = self};
        const judged_verdict judged = judged_.check(candidate, request);
        if (judged.outcome.obstacle != access_reason::none)
            caveats_.obstacle = judged.outcome.obstacle;
        caveats_.depends_on_generic_rights |= judged.depends_on_generic_rights;
        caveats_.depends_on_central_policy |= judged.depends_on_central_policy;
        if (judged.outcome.allowed() && granted == 0) so_far.requests.push_back(request);
        granted |= judged.outcome.granted;
    }
    so_far.granted |= granted;
    return granted;
}

checker::success checker::check(const token& candidate, sid_view self) {
    success found;
    for (const way& each : ways_) {
        success of_way;
        const auto is_held = [&](const needed_right& need) {
            return check_right(candidate, need, self, of_way) != 0;
        };
        if (!std::all_of(each.begin(), each.end(), is_held)) continue;
        if (found.granted == 0) found.requests = std::move(of_way.requests);
        found.granted |= of_way.granted;
    }
    return found;
}

std::vector<access_step> checker::deciding_steps(const token& candidate,
                                                 const access_request& request) const {
    explanation explained = judged_.explain(candidate, request);
    std::vector<access_step> steps = std::move(explained.steps);
    std::erase_if(steps,
                  [](const access_step& step) { return step.effect != access_effect::granted; });
    if (steps.empty()) return steps;
    // An ACE is credited with all that it offers, even where an earlier one had given some of it.
    const auto offer = [&](const access_step& step) {
        const std::optional<ace_view> ace =
            step.ace ? judged_.view().dacl().find(*step.ace) : std::nullopt;
        return ace ? ace->mask() & explained.outcome.granted : step.mask;
    };
    const auto offers_less = [&](const access_step& left, const access_step& right) {
        return std::popcount(offer(left)) < std::popcount(offer(right));
    };
    // Among steps that offer equally much, the last decides, since it completes the request.
    const access_step best = *std::max_element(steps.rbegin(), steps.rend(), offers_less);
    std::erase_if(steps, [covered = offer(best)](const access_step& step) {
        return (step.mask & ~covered) == 0;
    });
    steps.insert(steps.begin(), best);
    return steps;
}

decision checker::source_of(const access_step& step, const token& candidate, sid_view self) const {
    const descriptor_view& view = judged_.view();
    if (step.stage == access_stage::owner) return {.through = view.owner()};
    for (const privilege_effect& effect : privilege_effects) {
        if (effect.reason != step.reason) continue;
        for (const privilege_grant& grant : privileges_) {
            if (effect.name == grant.name && candidate.holds(grant.holder))
                return {.through = grant.holder, .privilege = grant.name};
        }
    }
    const std::optional<ace_view> ace = step.ace ? view.dacl().find(*step.ace) : std::nullopt;
    if (!ace) return {};
    if (ace->sid() == sids::principal_self) return {.through = self};
    return {.through = ace->sid() == sids::owner_rights ? view.owner() : ace->sid()};
}

decision checker::decide(std::vector<sid> held, sid_view self) {
    token_spec spec{.user = stand_in_user, .integrity = sids::medium_integrity};
    for (const sid& group : elevating_groups) {
        if (has_sid(held, group)) spec.integrity = high_integrity;
    }
    for (const privilege_grant& grant : privileges_) {
        if (has_sid(held, grant.holder)) spec.privileges.emplace_back(grant.name);
    }
    spec.groups = std::move(held);
    const token candidate = *token::make(std::move(spec));
    success found = check(candidate, self);
    std::optional<decision> decided;
    // The last right that is needed is the rarest, as "all changes" is for replication.
    std::reverse(found.requests.begin(), found.requests.end());
    for (const access_request& request : found.requests) {
        for (const access_step& step : deciding_steps(candidate, request)) {
            const decision source = source_of(step, candidate, self);
            if (!decided) decided = source;
            const bool is_further = source.through && source.through != decided->through;
            if (is_further && !has_sid(decided->together_with, source.through))
                decided->together_with.push_back(source.through);
        }
    }
    if (!decided) decided.emplace();
    decided->granted = found.granted;
    return *decided;
}

access_mask checker::rights_of_trustee(sid_view trustee) {
    return check(*token::make({.user = trustee, .groups = {sids::everyone}}), {}).granted;
}

}  // namespace secdesc::who
