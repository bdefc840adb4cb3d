// The entry points of the access check. They choose the rules, and whether object types or a trace
// are needed. Every choice must give the same verdict for the same question.
#include "descriptor/access/classic.hpp"
#include "descriptor/access/quick_check.hpp"
#include "descriptor/access/windows_check.hpp"

namespace secdesc {
namespace {

/// Out of line, so that a check without object types does not pay for their stack.
template <class Trace>
[[gnu::noinline]] verdict check_by_type(const descriptor_view& view, const token& who,
                                        const access_request& request,
                                        std::span<access_mask> granted_per_type, Trace trace) {
    granted_per_type =
        granted_per_type.first(std::min(granted_per_type.size(), request.object_types.size()));
    std::fill(granted_per_type.begin(), granted_per_type.end(), 0);
    if (!is_tree(request.object_types)) return undetermined(access_reason::bad_object_types);
    if (!request.mapping.can_map(request.desired))
        return undetermined(access_reason::missing_mapping);
    if (request.rules == rule_set::windows)
        return windows_check<tree_grants, Trace>(view, who, request, trace).run(granted_per_type);
    const verdict outcome = check_classic(view, who, request, trace);
    std::fill(granted_per_type.begin(), granted_per_type.end(), outcome.granted);
    return outcome;
}

template <class Trace>
inline verdict check(const descriptor_view& view, const token& who, const access_request& request,
                     std::span<access_mask> granted_per_type, Trace trace) {
    if (!request.object_types.empty())
        return check_by_type(view, who, request, granted_per_type, trace);
    if (!request.mapping.can_map(request.desired))
        return undetermined(access_reason::missing_mapping);
    if (request.rules == rule_set::classic) return check_classic(view, who, request, trace);
    return windows_check<flat_grants, Trace>(view, who, request, trace).run({});
}

void audit_windows(const descriptor_view& view, const token& who, const access_request& request,
                   const verdict& outcome, function_ref<void(const audit_event&)> on_event) {
    const bool is_maximum = (request.desired & rights::maximum_allowed) != 0;
    const access_mask asked = is_maximum ? UINT32_MAX : request.mapping.map(request.desired);
    condition_context context{who.index(detail::trusted), view};
    const ace_matcher matcher(request, context);
    for (const ace_view ace : view.sacl()) {
        const access_mask bits = ace.mask() & (outcome.allowed() ? outcome.granted : asked);
        if (ace.role() != ace_role::audit || bits == 0 || ace.has(ace_flags::inherit_only))
            continue;
        if (!ace.has(outcome.allowed() ? ace_flags::audit_success : ace_flags::audit_failure))
            continue;
        if ((matcher.roles_of(ace.sid()) & sid_role::for_deny) == 0) continue;
        const auto type = ace.object_type();
        if (type && !request.object_types.empty() && !find_node(request.object_types, *type))
            continue;
        const bool is_conditional = ace.traits().data == ace_data::condition;
        if (is_conditional &&
            evaluate_condition(ace.data(), sid_role::for_deny, context) == truth::no)
            continue;
        on_event({ace.index(), outcome.allowed(), bits});
    }
}

[[gnu::flatten, gnu::noinline]] verdict check_in_full(
    const descriptor_view& view, const token& who, const access_request& request,
    std::span<access_mask> granted_per_type) noexcept {
    return check(view, who, request, granted_per_type, no_trace{});
}

}  // namespace

// Everything that the usual check needs is inlined here. The rare stages are marked noinline to
// stay out.
[[gnu::flatten]] verdict check_access(const descriptor_view& view, const token& who,
                                      const access_request& request,
                                      std::span<access_mask> granted_per_type) noexcept {
    verdict outcome;
    if (quick_check(view, who.index(detail::trusted), request).run(outcome)) return outcome;
    return check_in_full(view, who, request, granted_per_type);
}

void audit_access(const descriptor_view& view, const token& who, const access_request& request,
                  const verdict& outcome, function_ref<void(const audit_event&)> on_event) {
    if (outcome.status == access_status::undetermined) return;
    const auto audit = request.rules == rule_set::classic ? audit_classic : audit_windows;
    audit(view, who, request, outcome, on_event);
}

explanation explain_access(const descriptor_view& view, const token& who,
                           const access_request& request) {
    const bool is_mappable = request.mapping.can_map(request.desired);
    explanation explained{
        .requested = is_mappable ? request.mapping.map(request.desired) : request.desired,
        .granted_per_type = std::vector<access_mask>(request.object_types.size())};
    explained.outcome =
        check(view, who, request, explained.granted_per_type, step_trace{&explained.steps});
    // Steps that led to no answer would read as one.
    if (explained.outcome.status == access_status::undetermined) explained.steps.clear();
    audit_access(view, who, request, explained.outcome,
                 [&explained](const audit_event& event) { explained.audit.push_back(event); });
    if (has_disputed_callback(view.dacl())) {
        access_request other = request;
        other.all_callback_types = !other.all_callback_types;
        explained.depends_on_callback_types = check_access(view, who, other) != explained.outcome;
    }
    return explained;
}

}  // namespace secdesc
