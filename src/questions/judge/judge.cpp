// The shared judgement. It rewrites masks in copies of the ACLs, and leaves every verdict to the
// one access check. Access only grows with what ACEs allow and shrinks with what they deny, so a
// verdict on which both bounds of an unknown mapping agree holds for every mapping.
#include "descriptor/access/ceilings.hpp"
#include "descriptor/access/conditions.hpp"
#include "descriptor/access/trace.hpp"
#include "descriptor/core/byte_io.hpp"
#include "evidence/record/placeholders.hpp"

#include <secdesc/judge.hpp>
#include <secdesc/naming.hpp>

namespace secdesc {
namespace {

constexpr access_mask com_execute = 0x01;
constexpr access_mask every_com_right = 0x1F;

bool takes_effect_with_rights(ace_view ace) noexcept {
    return ace.role() <= ace_role::alarm && !ace.has(ace_flags::inherit_only);
}

access_mask generic_bits_in(acl_view acl) noexcept {
    access_mask bits = 0;
    for (const ace_view ace : acl) bits |= takes_effect_with_rights(ace) ? ace.mask() : 0;
    return bits & rights::generic_bits;
}

/// Before local and remote rights were told apart, COM had one right that stood for all of them.
bool has_legacy_com_dacl(const record& subject) noexcept {
    const acl_view dacl = subject.view.dacl();
    return subject.kind == object_kind::com && !dacl.empty() &&
           std::all_of(dacl.begin(), dacl.end(),
                       [](ace_view ace) { return ace.mask() == com_execute; });
}

access_reason obstacle_in(const record& subject, const judge_options& options) {
    if (subject.lacks_descriptor) return access_reason::no_descriptor;
    if (subject.is_fragment) return access_reason::fragment;
    // Damage inside the descriptor is weighed by each check. Damage that only its container shows
    // may lie anywhere.
    const bool fails_checksum =
        std::any_of(subject.problems.begin(), subject.problems.end(),
                    [](const error& each) { return each.code == errc::bad_checksum; });
    if (fails_checksum || (!subject.problems.empty() && subject.view.is_sound()))
        return access_reason::damaged_evidence;
    if (subject.symbolic && !options.accept_aliases && !require_real_sids(subject.view))
        return access_reason::unresolved_alias;
    return access_reason::none;
}

/// The ACE's mask with its generic rights mapped. Those of unknown meaning count as the bound says.
access_mask bounded_mask(ace_view ace, const generic_mapping& mapping,
                         mapping_bound bound) noexcept {
    constexpr access_mask in_every_full_control =
        rights::delete_object | rights::read_control | rights::write_dac | rights::write_owner;
    constexpr access_mask specific_and_standard = 0x001F'FFFF;
    const access_mask unknown = ace.mask() & rights::generic_bits & ~mapping.known_bits();
    const access_mask known = mapping.map(ace.mask());
    if (unknown == 0) return known;
    const bool is_widest = (ace.role() == ace_role::deny) == (bound == mapping_bound::least);
    if (is_widest) return known | specific_and_standard;
    return known | ((unknown & rights::generic_all) != 0 ? in_every_full_control : 0);
}

/// Points one ACL of `view` at a copy, kept in `storage`, in which the ACEs that take effect have
/// new masks.
void rewrite_masks(descriptor_view& view, acl_kind kind, std::vector<byte_vector>& storage,
                   function_ref<access_mask(ace_view)> new_mask) {
    constexpr std::size_t mask_at = detail::ace_wire::header_size;
    const acl_view acl = view.acl(kind);
    byte_vector& copy = storage.emplace_back(acl.bytes().begin(), acl.bytes().end());
    for (const ace_view ace : acl) {
        if (!takes_effect_with_rights(ace)) continue;
        const std::ptrdiff_t ace_offset = ace.bytes().data() - acl.bytes().data();
        detail::store(copy.data() + ace_offset + mask_at, new_mask(ace));
    }
    detail::descriptor_parts& parts = view.parts(detail::trusted);
    (kind == acl_kind::dacl ? parts.dacl : parts.sacl).data = copy.data();
    parts.bytes = {};
}

}  // namespace

judgement::judgement(const record& subject, const judge_options& options)
    : mapping_(options.mapping.known_bits() != 0 ? options.mapping : mapping_of(subject.kind)),
      literal_(subject.view),
      generic_rights_(generic_bits_in(subject.view.dacl())),
      obstacle_(obstacle_in(subject, options)),
      maps_generic_rights_(subject.is_template || options.map_generic),
      is_legacy_com_(has_legacy_com_dacl(subject)) {
    if (const auto ace = first_effective(subject.view.sacl(), ace_role::policy))
        policy_ = ace->sid();
    if (is_legacy_com_)
        rewrite_masks(literal_, acl_kind::dacl, rewritten_acls_,
                      [](ace_view /*ace*/) { return every_com_right; });
    map_generic_rights();
}

void judgement::map_generic_rights() {
    const auto map = [this](descriptor_view& view, acl_kind kind, mapping_bound bound) {
        rewrite_masks(view, kind, rewritten_acls_,
                      [&](ace_view ace) { return bounded_mask(ace, mapping_, bound); });
    };
    least_ = literal_;
    if (generic_bits_in(literal_.sacl()) != 0) map(least_, acl_kind::sacl, mapping_bound::least);
    most_ = least_;
    if (generic_rights_ == 0) return;
    map(least_, acl_kind::dacl, mapping_bound::least);
    if (has_unknown_meanings()) {
        map(most_, acl_kind::dacl, mapping_bound::most);
    } else {
        most_ = least_;
    }
}

verdict judgement::check_mapped(const token& who, const access_request& request,
                                std::span<access_mask> granted_per_type) const {
    if (!has_unknown_meanings()) return check_access(least_, who, request, granted_per_type);
    // Every object type is compared, so that the verdict does not depend on how many the caller
    // asks about.
    std::vector<access_mask> least_per_type(request.object_types.size());
    std::vector<access_mask> most_per_type(request.object_types.size());
    const verdict at_least = check_access(least_, who, request, least_per_type);
    const verdict at_most = check_access(most_, who, request, most_per_type);
    const bool is_certain = at_least == at_most && least_per_type == most_per_type;
    const std::size_t node_count = std::min(granted_per_type.size(), least_per_type.size());
    for (std::size_t node = 0; node < node_count; ++node)
        granted_per_type[node] = is_certain ? least_per_type[node] : 0;
    return is_certain ? at_least : undetermined(access_reason::missing_mapping);
}

judged_verdict judgement::check(const token& who, access_request request,
                                std::span<access_mask> granted_per_type) const {
    if (obstacle_ != access_reason::none) {
        std::fill(granted_per_type.begin(), granted_per_type.end(), 0);
        return {undetermined(obstacle_)};
    }
    request.mapping = mapping_;
    judged_verdict judged{maps_generic_rights_
                              ? check_mapped(who, request, granted_per_type)
                              : check_access(literal_, who, request, granted_per_type)};
    const bool has_literal_generic_rights = !maps_generic_rights_ && generic_rights_ != 0;
    if (has_literal_generic_rights && judged.outcome.status != access_status::undetermined)
        judged.depends_on_generic_rights = check_mapped(who, request, {}) != judged.outcome;
    if (policy_ && judged.outcome.allowed() && request.rules == rule_set::windows) {
        const auto is_named = [this](const central_policy& each) { return each.id == policy_; };
        judged.depends_on_central_policy =
            std::none_of(request.policies.begin(), request.policies.end(), is_named);
    }
    return judged;
}

explanation judgement::summarise(const token& who, access_request request) const {
    const access_mask desired = request.desired;
    explanation summary{.requested = mapping_.can_map(desired) ? mapping_.map(desired) : desired,
                        .granted_per_type = std::vector<access_mask>(request.object_types.size())};
    const judged_verdict judged = check(who, request, summary.granted_per_type);
    summary.outcome = judged.outcome;
    if (judged.outcome.status == access_status::undetermined) return summary;
    summary.depends_on_generic_rights = judged.depends_on_generic_rights;
    summary.depends_on_central_policy = judged.depends_on_central_policy;
    summary.has_mapped_aces = maps_generic_rights_ && generic_rights_ != 0;
    summary.has_legacy_com_aces = is_legacy_com_;
    if (has_disputed_callback(literal_.dacl())) {
        request.all_callback_types = !request.all_callback_types;
        summary.depends_on_callback_types = check(who, request).outcome != judged.outcome;
    }
    return summary;
}

explanation judgement::explain(const token& who, access_request request) const {
    explanation explained = summarise(who, request);
    if (explained.outcome.status == access_status::undetermined) return explained;
    request.mapping = mapping_;
    explanation traced = explain_access(view(), who, request);
    explained.steps = std::move(traced.steps);
    explained.audit = std::move(traced.audit);
    return explained;
}

result<explanation> explain_record(const record& subject, const token& who,
                                   access_request request) {
    const judgement judged(subject, {.mapping = request.mapping});
    if (judged.obstacle() == access_reason::unresolved_alias)
        return require_real_sids(subject.view).error();
    return judged.explain(who, request);
}

std::optional<access_mask> rights_for(const record& subject, const wanted_rights& wanted) noexcept {
    const bool is_untyped_value =
        subject.kind == object_kind::unknown && subject.origin.name && subject.origin.value;
    if (is_untyped_value && wanted.names_a_type()) return std::nullopt;
    return wanted.on(subject.kind);
}

}  // namespace secdesc
