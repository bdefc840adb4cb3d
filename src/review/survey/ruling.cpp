// Whether a remark at a place is a finding, and whether it is stock.
#include "core/ascii.hpp"
#include "review/ace_words.hpp"
#include "review/lint_rules.hpp"
#include "review/survey/host_rules.hpp"
#include "review/survey/paths.hpp"
#include "review/survey/placement.hpp"

namespace secdesc::surveying {
namespace {

ruling rule_in_directory(case_review& review, const remark& said, const placed_finding& where) {
    ruling ruled{.level = said.level, .stock_reason = said.stock_reason};
    const bool is_about_attribute = review.index[where.place].value != none;
    if (is_about_attribute || said.code == codes::drift ||
        review.index[where.place].subject == none)
        return ruled;
    const descriptor_view& view = review.index.subject_of(where.place).view;
    const auto ace = where.ace ? view.dacl().find(*where.ace) : std::nullopt;
    // The default of a class gives much to whoever is the owner, so an owner is judged apart from
    // its ACEs.
    const bool is_as_owner = !is_candidate(said) && said.trustee && said.trustee == view.owner() &&
                             where.reach == finding_reach::here;
    if (is_as_owner) {
        ruled.stock_reason = review.directory.why_usual_owner(where.place);
    } else if (ace) {
        ruled.stock_reason = review.directory.why_default(where.place, *ace);
    }
    if (!is_candidate(said) || !ace) return ruled;
    // An inherited ACE was set on a parent that the evidence lacks, or else it is drift and is
    // reported as that.
    const pair_facts* const pair = review.parents.pair_of(where.place);
    const bool may_inherit =
        !view.has(control_flags::dacl_protected) && !review.directory.is_domain_root(where.place);
    const bool is_accounted_for = ace->has(ace_flags::inherited) && may_inherit &&
                                  (pair == nullptr || pair->status == pair_status::compared);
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

/// The rights of an allow ACE that no earlier denial takes away wherever the ACE has effect.
access_mask undenied_rights(const subject& held, ace_view allow) noexcept {
    access_mask left = reach_of(allow) != 0 ? mapped_rights(allow, held.kind) : 0;
    for (const ace_view ace : held.view.dacl()) {
        if (ace.index() == allow.index()) break;
        if (ace.role() != ace_role::deny || !meaningful_data(ace).empty()) continue;
        const bool binds = ace.sid() == allow.sid() ||
                           (ace.sid() == sids::everyone && allow.sid() != sids::anonymous);
        if (binds && (reach_of(allow) & ~reach_of(ace)) == 0) left &= ~ace.mask();
    }
    return left;
}

ruling rule_on_host(const case_review& review, const remark& said, const placed_finding& where) {
    const case_object& place = review.index[where.place];
    host_remark found{said, location_of(review.index, where.place), place.kind};
    const auto ace = where.ace ? review.index.subject_of(where.place).view.dacl().find(*where.ace)
                               : std::nullopt;
    if (is_candidate(said)) {
        const grant_effect effect =
            effect_at(found.location, review.index.subject_of(where.place), said, where.ace);
        return {!effect.sentence.empty(), effect.level, {}, effect.sentence};
    }
    if (!said.stock_reason.empty()) return {true, said.level, said.stock_reason};
    if (ace) found.ace_trustee = ace->sid();
    if (ace && said.trustee) add_own_rights(review, where.place, found);
    // A folder's ACE for those who add tasks passes to subfolders. A task has no use for that.
    found.is_task_folder =
        place.kind == object_kind::task && !review.index.facts_of(where.place).is_task && ace &&
        ace->has(ace_flags::container_inherit) && !ace->has(ace_flags::object_inherit);
    found.is_on_system_volume = found.location == "\\" && has_windows_folder(review.index, place);
    const bool opens_files = said.code == codes::broad_write &&
                             where.reach == finding_reach::here && ace &&
                             lets_files_below_be_written(*ace, place.kind);
    return {true, said.level, why_stock_on_host(found),
            opens_files ? "Any member can also change the files below it." : ""};
}

}  // namespace

std::string location_of(const case_index& index, object_id id) {
    std::string location = host_location(index[id].name);
    if (index[id].value != none) location += concat(",", index.text_at(index[id].value));
    return location;
}

grant_effect effect_at(std::string_view location, const subject& held, const remark& said,
                       std::optional<std::uint16_t> ace) {
    const auto allow = ace ? held.view.dacl().find(*ace) : std::nullopt;
    // Without an ACE the trustee is the owner.
    return effect_of_grant(
        location, {held.kind, allow ? undenied_rights(held, *allow) : rights::write_dac,
                   is_broad_group(said.trustee), allow && allow->has(ace_flags::object_inherit)});
}

ruling rule_on(case_review& review, const remark& said, const placed_finding& where) {
    return review.index[where.place].is_in_directory ? rule_in_directory(review, said, where)
                                                     : rule_on_host(review, said, where);
}

}  // namespace secdesc::surveying
