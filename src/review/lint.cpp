#include "access/conditions.hpp"
#include "core/sid_text.hpp"
#include "names/known_sids.hpp"
#include "review/ace_words.hpp"
#include "review/lint_rules.hpp"

#include <set>

namespace secdesc {
namespace {

constexpr auto rules = std::to_array({lint_missing_dacl, lint_order, lint_dead_aces, lint_residue, lint_broad_write,
                                      lint_hidden_object, lint_directory_rights});

constexpr auto codes = std::to_array<std::string_view>(
    {"null-dacl", "non-canonical-order", "dead-ace", "residue-ace", "broad-write", "hidden-object", "dcsync",
     "dcshadow", "object-takeover", "password-reset", "add-member", "shadow-credentials", "delegation-write",
     "account-write", "sid-history", "policy-write", "template-write", "secret-read", "undecided"});

bool take_check(lint_context& context) noexcept {
    if (context.checks_left == 0) {
        context.is_undecided = true;
        return false;
    }
    --context.checks_left;
    return true;
}

}  // namespace

std::optional<std::uint16_t> standing::ace_that(access_effect effect, access_mask bits) const noexcept {
    for (const access_step& step : told.steps) {
        if (step.stage == access_stage::dacl && step.effect == effect && (step.mask & bits) != 0) return step.ace;
    }
    return std::nullopt;
}

access_mask standing::denied() const noexcept {
    access_mask bits = 0;
    for (const access_step& step : told.steps) {
        if (step.stage == access_stage::dacl && step.effect == access_effect::denied && step.ace) bits |= step.mask;
    }
    return bits;
}

std::string lint_context::describe(sid_view id) const { return describe_sid(id, names, subject.symbolic); }

token lint_context::member_of(sid_view group) {
    token_spec spec{.user = group, .integrity = sids::medium_integrity};
    if (group != sids::anonymous) spec.groups = {sids::everyone};
    return *token::make(std::move(spec));
}

standing lint_context::standing_of(const token& who, const descriptor_view& view, std::span<const object_type> types) {
    if (!take_check(*this)) return {};
    standing found{explain_access(view, who, {.mapping = mapping_for_review(subject.kind), .object_types = types})};
    is_undecided = is_undecided || found.told.outcome.obstacle == access_reason::too_costly;
    return found;
}

access_mask lint_context::rights_of(const token& who, std::span<const object_type> types) {
    if (!take_check(*this)) return 0;
    const verdict found =
        check_access(subject.view, who, {.mapping = mapping_for_review(subject.kind), .object_types = types});
    is_undecided = is_undecided || found.obstacle == access_reason::too_costly;
    return found.granted;
}

std::vector<sid> lint_context::principals(bool (*test)(sid_view)) const {
    std::vector<sid> found;
    std::set<sid_view> seen;
    const auto note = [&](sid_view id) {
        if (id && test(id) && seen.insert(id).second) found.emplace_back(id);
    };
    note(sids::everyone);
    for (const ace_view ace : subject.view.dacl()) {
        if (!ace.has(ace_flags::inherit_only)) note(ace.sid());
    }
    note(subject.view.owner());
    return found;
}

bool is_broad_group(sid_view id) noexcept {
    constexpr std::uint32_t domain_users = 513;
    constexpr std::uint32_t domain_computers = 515;
    if (is_account_sid(id)) return id.rid() == domain_users || id.rid() == domain_computers;
    return id == sids::everyone || id == sids::authenticated_users || id == sids::users || id == sids::interactive ||
           id == sids::anonymous;
}

std::string_view name_of(severity level) noexcept {
    constexpr auto names = std::to_array<std::string_view>({"low", "medium", "high"});
    return names[static_cast<std::size_t>(level)];
}

std::span<const std::string_view> lint_codes() noexcept { return codes; }

std::vector<finding> lint(const record& subject, const naming& names) {
    lint_context context{subject, names, affordable_checks(subject.view)};
    for (const auto rule : rules) rule(context);
    if (context.is_undecided) {
        context.findings.push_back(
            {"undecided", severity::high,
             "Conditions are too deep or too costly to evaluate, so findings about access may be missing."});
    }
    std::stable_sort(context.findings.begin(), context.findings.end(),
                     [](const finding& one, const finding& other) { return one.level > other.level; });
    return std::move(context.findings);
}

}  // namespace secdesc
