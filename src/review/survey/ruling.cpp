// Whether a remark at a place is a finding, and whether it is stock.
#include "core/ascii.hpp"
#include "review/survey/host_rules.hpp"
#include "review/survey/paths.hpp"
#include "review/survey/placement.hpp"

namespace secdesc::surveying {
namespace {

ruling rule_in_directory(case_review& review, const remark& said, const placed_finding& where) {
    ruling ruled{.level = said.level, .stock_reason = said.stock_reason};
    const bool is_about_attribute = review.index[where.place].value != none;
    if (is_about_attribute || said.code == codes::drift || review.index[where.place].subject == none) return ruled;
    const descriptor_view& view = review.index.subject_of(where.place).view;
    const auto ace = where.ace ? view.dacl().find(*where.ace) : std::nullopt;
    // The default of a class gives much to whoever is the owner, so an owner is judged apart from its ACEs.
    const bool is_as_owner =
        !is_candidate(said) && said.trustee && said.trustee == view.owner() && where.reach == finding_reach::here;
    if (is_as_owner) {
        ruled.stock_reason = review.directory.why_usual_owner(where.place);
    } else if (ace) {
        ruled.stock_reason = review.directory.why_default(where.place, *ace);
    }
    if (!is_candidate(said) || !ace) return ruled;
    // An inherited ACE was set on a parent that the evidence lacks, or else it is drift and is reported as that.
    const pair_facts* const pair = review.parents.pair_of(where.place);
    const bool may_inherit = !view.has(control_flags::dacl_protected) && !review.directory.is_domain_root(where.place);
    const bool is_accounted_for =
        ace->has(ace_flags::inherited) && may_inherit && (pair == nullptr || pair->status == pair_status::compared);
    ruled.is_finding = ruled.stock_reason.empty() && !is_accounted_for;
    return ruled;
}

bool has_windows_folder(const case_index& index, const case_object& root) {
    return index.find(root.scope, concat(root.key, "\\Windows")) != none ||
           index.find(root.scope, concat(root.key, "\\WINDOWS")) != none;
}

/// Sums what the ACEs that were set at the place allow the trustee.
void add_own_rights(const case_review& review, object_id place, host_remark& found) {
    const subject& held = review.index.subject_of(place);
    for (const ace_view ace : held.view.dacl()) {
        if (ace.sid() != found.said.trustee || ace.role() != ace_role::allow) continue;
        if (review.parents.trace({place, ace.index()}).object != place) continue;
        if ((reach_of(ace) & reaches_self) != 0) found.on_object |= mapped_rights(ace, held.kind);
        if (reach_of(ace) > reaches_self) found.below |= mapped_rights(ace, held.kind);
    }
}

bool lets_files_below_be_written(ace_view ace, object_kind kind) noexcept {
    constexpr access_mask write_data = 0x2;
    return family_of(kind) == object_kind::file && ace.has(ace_flags::object_inherit) &&
           (mapped_rights(ace, kind) & write_data) != 0;
}

ruling rule_on_host(const case_review& review, const remark& said, const placed_finding& where) {
    const case_object& place = review.index[where.place];
    host_remark found{said, host_location(place.name), place.kind};
    if (place.value != none) found.location += concat(",", review.index.text_at(place.value));
    const auto ace = where.ace ? review.index.subject_of(where.place).view.dacl().find(*where.ace) : std::nullopt;
    if (is_candidate(said)) {
        const grant_effect effect =
            effect_of_grant(found.location, place.kind, ace ? mapped_rights(*ace, place.kind) : 0);
        return {!effect.sentence.empty(), effect.level, {}, effect.sentence};
    }
    if (!said.stock_reason.empty()) return {true, said.level, said.stock_reason};
    if (ace) found.ace_trustee = ace->sid();
    if (ace && said.trustee) add_own_rights(review, where.place, found);
    // A folder's ACE for those who add tasks passes to subfolders. A task has no use for that.
    found.is_task_folder = place.kind == object_kind::task && !review.index.facts_of(where.place).is_task && ace &&
                           ace->has(ace_flags::container_inherit) && !ace->has(ace_flags::object_inherit);
    found.is_on_system_volume = found.location == "\\" && has_windows_folder(review.index, place);
    const bool opens_files = said.code == codes::broad_write && where.reach == finding_reach::here && ace &&
                             lets_files_below_be_written(*ace, place.kind);
    return {true, said.level, why_stock_on_host(found),
            opens_files ? "Any member can also change the files below it." : ""};
}

}  // namespace

ruling rule_on(case_review& review, const remark& said, const placed_finding& where) {
    return review.index[where.place].is_in_directory ? rule_in_directory(review, said, where)
                                                     : rule_on_host(review, said, where);
}

}  // namespace secdesc::surveying
