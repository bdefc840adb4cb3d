// Holds check, diff and lint to each other. The property test and the fuzzer share it.
// Each function returns what it found wrong, or an empty text.
#pragma once

#include "generator.hpp"

#include <secdesc/diff.hpp>
#include <secdesc/lint.hpp>

#include <algorithm>

namespace secdesc::testing {

/// Makes tokens and requests from what two descriptors name, so that their ACEs apply often.
class question_maker {
public:
    question_maker(const record& before, const record& after, generator& random) : random_(random) {
        for (const record* side : {&before, &after}) {
            if (side->view.owner()) trustees_.emplace_back(side->view.owner());
            for (const ace_view ace : side->view.dacl()) {
                if (ace.sid()) trustees_.emplace_back(ace.sid());
                const auto type = ace.object_type();
                if (type && std::count(types_.begin(), types_.end(), *type) == 0)
                    types_.push_back(*type);
            }
            for (const ace_view ace : side->view.sacl()) {
                if (ace.role() == ace_role::policy) policies_.push_back({ace.sid(), rules_});
            }
        }
    }

    token any_token() {
        token_spec spec{.user = generator::account(1),
                        .integrity = sid::of(16, 0x1000 * random_.below(4))};
        const bool is_restricted = random_.one_in(6);
        const bool is_app = random_.one_in(8);
        if (is_app) spec.package = sid::of(15, 2, 1, 2, 3, 4, 5, 6, 7);
        for (const sid& trustee : trustees_) {
            if (random_.one_in(2))
                (random_.one_in(4) ? spec.deny_only : spec.groups).push_back(trustee);
            if (is_restricted && random_.one_in(2)) spec.restricted.push_back(trustee);
        }
        if (random_.one_in(2))
            spec.user_claims.push_back({"level", claim_type::int64, {std::int64_t{5}}});
        return *token::make(std::move(spec));
    }

    /// It is valid until the next call.
    access_request any_request() {
        list_.clear();
        if (random_.one_in(2)) list_.push_back({0, guid{{0xFF}}});
        for (const guid& type : types_) {
            if (list_.empty() && !random_.one_in(3)) break;
            const unsigned deepest = list_.empty() ? 0 : std::min(list_.back().level + 1, 4U);
            if (!random_.one_in(4))
                list_.push_back({deepest == 0 ? 0 : 1 + random_.below(deepest), type});
        }
        constexpr auto rules =
            std::to_array<std::string_view>({"D:", "D:(A;;FA;;;OW)", "D:(A;;FR;;;WD)"});
        rules_[0].dacl = compile_sddl(random_.pick(rules), rule_bytes_)->dacl();
        access_request request{.object_types = list_, .all_callback_types = !random_.one_in(4)};
        if (random_.one_in(2))
            request.desired = random_.pick(std::array<access_mask, 4>{1, 3, 0x60000, 0x40000000});
        if (random_.one_in(2)) request.policies = policies_;
        if (!trustees_.empty() && random_.one_in(2))
            request.self = trustees_[random_.below(trustees_.size())];
        return request;
    }

    /// The type's mapping, with some guess in place of each mask that is not known.
    generic_mapping any_mapping_for(object_kind kind) {
        constexpr access_mask standard = 0xF0000;
        generic_mapping mapping = mapping_of(kind);
        if (mapping.known_bits() == rights::generic_bits) return mapping;
        if (mapping.all == 0) mapping.all = standard | random_.below(0x200);
        for (access_mask* const mask : {&mapping.read, &mapping.write, &mapping.execute})
            *mask = *mask != 0 ? *mask : rights::read_control | random_.below(8);
        return mapping;
    }

private:
    generator& random_;
    std::vector<sid> trustees_;
    std::vector<guid> types_;
    std::vector<object_type> list_;
    byte_vector rule_bytes_;
    std::array<policy_rule, 1> rules_{};
    std::vector<central_policy> policies_;
};

/// If diff says that access is the same, no token, type list, mapping or policy may get two answers
/// from check.
inline std::string_view diff_against_check(const record& before, const record& after,
                                           generator& random, int rounds) {
    const comparison compared = *diff(before, after);
    if (compared.same_access.has_value() != compared.why_undecided.empty())
        return "a verdict and its reason disagree";
    if ((compared.same_access == false) == compared.example.empty())
        return "a verdict and its example disagree";
    question_maker questions(before, after, random);
    for (int round = 0; round < rounds && compared.same_access == true; ++round) {
        const judge_options options{questions.any_mapping_for(after.kind), random.one_in(2), true};
        const token who = questions.any_token();
        const access_request request = questions.any_request();
        const explanation was = judgement(before, options).summarise(who, request);
        const explanation is = judgement(after, options).summarise(who, request);
        if (was.outcome.obstacle != access_reason::none ||
            is.outcome.obstacle != access_reason::none)
            continue;
        if (was.outcome != is.outcome) return "the same access, but two verdicts";
        if (was.granted_per_type != is.granted_per_type)
            return "the same access, but two answers for an object type";
    }
    return {};
}

/// A verdict that check gives without knowing the mapping, or without a remark on it, must hold
/// under any mapping.
inline std::string_view check_against_mappings(const record& subject, generator& random) {
    question_maker questions(subject, subject, random);
    const token who = questions.any_token();
    const access_request request = questions.any_request();
    const judgement judged(subject);
    const judged_verdict plain = judged.check(who, request);
    if (judged.explain(who, request).outcome != plain.outcome)
        return "the steps come with another verdict";
    if (plain.outcome.obstacle != access_reason::none || plain.depends_on_generic_rights) return {};
    const verdict mapped = judgement(subject, {questions.any_mapping_for(subject.kind), true})
                               .check(who, request)
                               .outcome;
    return mapped == plain.outcome || mapped.obstacle != access_reason::none
               ? ""
               : "mapping changes a firm verdict";
}

/// If check lets Everyone take an object over, or cannot tell, lint must say so. If check says no,
/// lint must not.
inline std::string_view lint_against_check(const record& subject) {
    const std::vector<finding> findings = lint(subject);
    const auto has = [&findings](std::string_view code, sid_view trustee = {}) {
        return std::any_of(findings.begin(), findings.end(), [&](const finding& each) {
            return each.code == code && each.trustee == trustee;
        });
    };
    if (subject.is_fragment)
        return has("null-dacl") || has("broad-write", sids::everyone) ? "a fragment is judged" : "";
    const token everyone =
        *token::make({.user = sids::everyone, .integrity = sids::medium_integrity});
    const std::array<object_type, 1> whole{{{0, guid{{0xFF}}}}};
    const judgement judged(subject, {.map_generic = true});
    const verdict most = judged.check(everyone, {.object_types = whole}).outcome;
    const bool is_reported =
        has("broad-write", sids::everyone) || has("null-dacl") || has("undecided");
    if ((most.granted & rights::write_dac) != 0 && !is_reported)
        return "lint misses what check grants";
    const bool lacks_answer =
        most.obstacle != access_reason::none && most.obstacle != access_reason::missing_mapping;
    if (lacks_answer && !is_reported) return "check has no answer, but lint is content";
    const bool is_denied =
        most.status == access_status::denied && subject.kind != object_kind::unknown;
    return is_denied && has("broad-write", sids::everyone) && !has("undecided")
               ? "lint reports what check denies"
               : "";
}

}  // namespace secdesc::testing
