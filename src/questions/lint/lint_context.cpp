// The questions that lint's rules put to the access check. Each one that gets no answer ends in an
// `undecided` finding.
#include "descriptor/access/conditions.hpp"
#include "descriptor/access/values.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/sid_text.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/lint/directory_rules.hpp"
#include "questions/lint/lint_rules.hpp"

#include <set>

namespace secdesc {
namespace {

/// The record without its origin, and with the type that lint takes it for.
record without_origin(const record& source, object_kind kind) {
    record bare(source.view, kind);
    bare.problems = source.problems;
    bare.object_class = source.object_class;
    bare.symbolic = source.symbolic;
    bare.is_fragment = source.is_fragment;
    bare.is_template = source.is_template;
    bare.lacks_descriptor = source.lacks_descriptor;
    return bare;
}

/// What the DACL gives is worth reporting even if the SACL or the owner is lost.
descriptor_view without_lost_parts(descriptor_view view) noexcept {
    detail::descriptor_parts& parts = view.parts(detail::trusted);
    if (is_lost(parts.sacl.state)) parts.sacl = {};
    if (is_lost(parts.owner.state)) parts.owner = {{}, part_state::absent};
    return view;
}

access_reason damage_in(const descriptor_view& view) noexcept {
    if (is_lost(view.dacl().state())) return access_reason::damaged_dacl;
    if (is_lost(view.sacl().state())) return access_reason::damaged_sacl;
    return is_lost(view.owner_state()) ? access_reason::damaged_owner : access_reason::none;
}

std::string word_undecided(const statement& said, const naming& /*names*/) {
    return concat("Findings about access may be missing or wrong: ", said.detail, ".");
}

token medium_token(sid_view user, std::vector<sid> groups) {
    return *token::make(
        {.user = user, .groups = std::move(groups), .integrity = sids::medium_integrity});
}

}  // namespace

std::optional<std::uint16_t> held_rights::ace_that(access_effect effect,
                                                   access_mask bits) const noexcept {
    for (const access_step& step : explained.steps) {
        if (step.stage == access_stage::dacl && step.effect == effect && (step.mask & bits) != 0)
            return step.ace;
    }
    return std::nullopt;
}

access_mask held_rights::denied() const noexcept {
    access_mask bits = 0;
    for (const access_step& step : explained.steps) {
        if (step.stage == access_stage::dacl && step.effect == access_effect::denied && step.ace)
            bits |= step.mask;
    }
    return bits;
}

lint_context::lint_context(const record& source, const naming& names, const judge_options& options)
    : subject_(lint_subject_of(source)),
      source_(without_origin(source, subject_.kind)),
      judged_(source_, {.mapping = options.mapping, .map_generic = true, .accept_aliases = true}),
      view_(without_lost_parts(judged_.view())),
      object_class_(directory_rules::class_of(source, names)),
      checks_left_(affordable_checks(view_)),
      is_stored_(!source.is_template && !options.map_generic) {
    if (is_fragment()) return;
    leave_undecided(secdesc::describe(judged_.obstacle()));
    leave_undecided(secdesc::describe(damage_in(source.view)));
}

bool lint_context::is_by_mapping(std::optional<std::uint16_t> index,
                                 access_mask bits) const noexcept {
    if (!index || judged_.generic_rights() == 0) return false;
    const access_mask stored = stored_view().dacl().find(*index)->mask();
    return (stored & rights::generic_bits) != 0 && (stored & bits) == 0;
}

std::string_view mapping_remark(const statement& said) noexcept {
    return said.is_by_mapping ? " once Windows maps the ACE's generic rights" : "";
}

token lint_context::member_of(sid_view group) {
    return group == sids::anonymous ? medium_token(group, {})
                                    : medium_token(group, {sids::everyone});
}

token lint_context::logged_on_member_of(sid_view group) {
    if (group == sids::anonymous || group == sids::everyone) return member_of(group);
    return medium_token(group, {sids::everyone, sids::authenticated_users});
}

held_rights lint_context::rights_of(const token& who, std::span<const object_type> types) {
    return rights_under(view_, who, types);
}

held_rights lint_context::rights_under(const descriptor_view& other, const token& who,
                                       std::span<const object_type> types) {
    if (checks_left_ == 0) {
        leave_undecided(secdesc::describe(access_reason::too_costly));
        return {};
    }
    --checks_left_;
    // With a list of just the object, a deny for one attribute does not pass for a deny of all.
    const std::array<object_type, 1> whole{{{0, object_class_}}};
    held_rights held{explain_access(without_lost_parts(other), who,
                                    {.mapping = mapping_for_review(judged_.mapping()),
                                     .object_types = types.empty() ? whole : types})};
    leave_undecided(secdesc::describe(held.explained.outcome.obstacle));
    return held;
}

std::vector<sid> lint_context::principals(bool (*test)(sid_view)) const {
    std::vector<sid> found;
    std::set<sid> seen;  // A SID from a condition lasts only for the call that gives it.
    const auto note = [&](sid_view id) {
        if (id && test(id) && seen.insert(id).second) found.emplace_back(id);
    };
    note(sids::everyone);
    for (const ace_view ace : view_.dacl()) {
        if (ace.has(ace_flags::inherit_only)) continue;
        note(ace.sid());
        for_each_tested_group(ace, note);
    }
    note(view_.owner());
    return found;
}

void lint_context::add(lint_finding found) {
    found.said.is_symbolic = source_.symbolic;
    findings_.push_back(std::move(found));
}

void lint_context::add_about_access(lint_finding found) {
    if (judged_.central_policy_id())
        leave_undecided("a central access policy applies, and could take rights away");
    add(std::move(found));
}

void lint_context::leave_undecided(std::string_view reason) noexcept {
    if (why_undecided_.empty()) why_undecided_ = reason;
}

std::vector<lint_finding> lint_context::finish() && {
    if (!why_undecided_.empty())
        add({{.code = "undecided", .wording = word_undecided, .detail = why_undecided_},
             severity::high});
    std::stable_sort(
        findings_.begin(), findings_.end(),
        [](const lint_finding& one, const lint_finding& other) { return one.level > other.level; });
    return std::move(findings_);
}

bool is_broad_group(sid_view id) noexcept {
    constexpr std::uint32_t domain_users = 513;
    constexpr std::uint32_t domain_computers = 515;
    if (is_account_sid(id)) return id.rid() == domain_users || id.rid() == domain_computers;
    return id == sids::everyone || id == sids::authenticated_users || id == sids::users ||
           id == sids::interactive || id == sids::anonymous;
}

void for_each_tested_group(ace_view ace, function_ref<void(sid_view)> visit) {
    if (ace.traits().data != ace_data::condition) return;
    condition_reader reader(ace.data());
    for (condition_term term; reader.next(term);) {
        const bool tests_membership = term.form == condition_term::shape::relation &&
                                      term.op->asks >= relation::member_of_all &&
                                      !term.op->on_device;
        if (!tests_membership || term.left.is_attribute()) continue;
        value_list members(term.left);
        for (value each{}; members.next(each);) {
            if (each.kind == value_kind::sid) visit(claim_sid(each.bytes()));
        }
    }
}

}  // namespace secdesc
