// Whether a remark at a place is a finding, and whether it is stock.
#include "descriptor/core/ascii.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/lint/lint_rules.hpp"
#include "questions/review/host_rules.hpp"
#include "questions/review/placement.hpp"

namespace secdesc::surveying {
namespace {

ruling rule_in_directory(case_review& review, const remark& cause, const placed_finding& where) {
    ruling ruled{.level = cause.level, .stock_reason = cause.stock_reason};
    const bool is_about_attribute = review.objects.value_of(where.place).has_value();
    const bool lacks_descriptor = review.objects[where.place].security == no_id;
    if (is_about_attribute || lacks_descriptor || cause.code == codes::drift) return ruled;
    const descriptor_view& view = review.objects.security_of(where.place).view;
    const auto ace = ace_at(review.objects.security_of(where.place), where.ace);
    // The default of a class gives much to whoever is the owner, so an owner is judged apart from
    // its ACEs.
    const bool is_owner = cause.trustee && cause.trustee == view.owner();
    const bool is_as_owner = is_owner && !is_candidate(cause) && where.reach == finding_reach::here;
    if (is_as_owner) {
        ruled.stock_reason = review.directory.why_usual_owner(where.place);
    } else if (ace) {
        ruled.stock_reason = review.directory.why_default(where.place, *ace);
    }
    if (!is_candidate(cause) || !ace) return ruled;
    // An inherited ACE was set on a parent that the evidence lacks, or else it is drift and is
    // reported as that.
    const pair_facts* const pair = review.parents.pair_of(where.place);
    const bool may_inherit =
        !view.has(control_flags::dacl_protected) && !review.directory.is_domain_root(where.place);
    const bool is_explained_by_parent = pair == nullptr || pair->status == pair_status::compared;
    const bool is_accounted_for =
        ace->has(ace_flags::inherited) && may_inherit && is_explained_by_parent;
    ruled.is_finding = ruled.stock_reason.empty() && !is_accounted_for;
    return ruled;
}

/// Sums what the ACEs that were set at the place allow the trustee.
void add_own_rights(const case_review& review, object_id place, host_remark& found) {
    const object_security& security = review.objects.security_of(place);
    for (const ace_view ace : security.view.dacl()) {
        if (ace.sid() != found.cause.trustee || ace.role() != ace_role::allow) continue;
        if (review.parents.trace({place, ace.index()}).object != place) continue;
        if ((reach_of(ace) & reaches_self) != 0)
            found.on_object |= mapped_rights(ace, security.kind);
        if (reach_of(ace) > reaches_self) found.below |= mapped_rights(ace, security.kind);
    }
}

bool lets_files_below_be_written(ace_view ace, object_kind kind) noexcept {
    constexpr access_mask write_data = 0x2;
    return family_of(kind) == object_kind::file && ace.has(ace_flags::object_inherit) &&
           (mapped_rights(ace, kind) & write_data) != 0;
}

/// The rights of an allow ACE that no earlier denial takes away wherever the ACE has effect.
access_mask undenied_rights(const object_security& security, ace_view allow) noexcept {
    access_mask left = reach_of(allow) != 0 ? mapped_rights(allow, security.kind) : 0;
    for (const ace_view ace : security.view.dacl()) {
        if (ace.index() == allow.index()) break;
        if (ace.role() != ace_role::deny || !meaningful_data(ace).empty()) continue;
        const bool applies_to_trustee =
            ace.sid() == allow.sid() ||
            (ace.sid() == sids::everyone && allow.sid() != sids::anonymous);
        if (applies_to_trustee && (reach_of(allow) & ~reach_of(ace)) == 0) left &= ~ace.mask();
    }
    return left;
}

ruling rule_on_host(const case_review& review, const remark& cause, const placed_finding& where) {
    const case_object& place = review.objects[where.place];
    host_remark found{cause, rule_location_of(review.objects, where.place), place.kind};
    std::optional<ace_view> ace;
    if (place.security != no_id) ace = ace_at(review.objects.security_of(where.place), where.ace);
    if (is_candidate(cause)) {
        const grant_effect effect =
            effect_at(found.location, review.objects.security_of(where.place), cause, where.ace);
        return {!effect.sentence.empty(), effect.level, {}, effect.sentence};
    }
    if (!cause.stock_reason.empty()) return {true, cause.level, cause.stock_reason};
    if (ace) found.ace_trustee = ace->sid();
    if (ace && cause.trustee) add_own_rights(review, where.place, found);
    // A folder's ACE for those who add tasks passes to subfolders. A task has no use for that.
    const bool is_for_subfolders =
        ace && ace->has(ace_flags::container_inherit) && !ace->has(ace_flags::object_inherit);
    const bool may_be_task_folder =
        place.kind == object_kind::task && !review.objects.details_of(where.place).task;
    found.is_task_folder = may_be_task_folder && is_for_subfolders;
    found.is_on_system_volume =
        found.location == "\\" && review.objects.find_below(where.place, "Windows", false) != no_id;
    const bool is_write_here =
        cause.code == codes::broad_write && where.reach == finding_reach::here;
    const bool opens_files = is_write_here && ace && lets_files_below_be_written(*ace, place.kind);
    return {true, cause.level, why_stock_on_host(found),
            opens_files ? "Any member can also change the files below it." : ""};
}

}  // namespace

std::string rule_location_of(const object_table& objects, object_id id) {
    std::string location = objects.location_of(id);
    if (const auto value = objects.value_of(id)) (location += ',') += *value;
    return location;
}

grant_effect effect_at(std::string_view location, const object_security& security,
                       const remark& cause, std::optional<std::uint16_t> ace) {
    const auto allow = ace_at(security, ace);
    // Without an ACE the trustee is the owner.
    const host_grant grant{.kind = security.kind,
                           .granted = allow ? undenied_rights(security, *allow) : rights::write_dac,
                           .is_for_broad_group = is_broad_group(cause.trustee),
                           .reaches_files_below = allow && allow->has(ace_flags::object_inherit)};
    return effect_of_grant(location, grant);
}

ruling rule_on(case_review& review, const remark& cause, const placed_finding& where) {
    return review.objects.is_in_directory(where.place) ? rule_in_directory(review, cause, where)
                                                       : rule_on_host(review, cause, where);
}

}  // namespace secdesc::surveying
