// Runs lint's rules on one record.
#include "questions/lint/lint_rules.hpp"

namespace secdesc {
namespace {

constexpr auto codes = std::to_array<std::string_view>(
    {"null-dacl", "non-canonical-order", "dead-ace", "residue-ace", "broad-write", "hidden-object",
     "dcsync", "dcshadow", "object-takeover", "password-reset", "add-member", "shadow-credentials",
     "delegation-write", "account-write", "sid-history", "policy-write", "template-write",
     "secret-read", "undecided"});

constexpr auto rules = std::to_array({lint_missing_dacl, lint_order, lint_dead_aces, lint_residue,
                                      lint_broad_write, lint_hidden_object, lint_directory_rights});

}  // namespace

std::string_view name_of(severity level) noexcept {
    constexpr auto names = std::to_array<std::string_view>({"low", "medium", "high"});
    return names[static_cast<std::size_t>(level)];
}

std::span<const std::string_view> lint_codes() noexcept { return codes; }

std::vector<finding> lint(const record& subject, const naming& names) {
    return lint(subject, names, {});
}

std::vector<finding> lint(const record& subject, const naming& names,
                          const judge_options& options) {
    std::vector<finding> worded;
    for (const auto& [said, level, ace, acl] : find_lint(subject, names, options))
        worded.push_back({said.code, level, said.in_words(names), ace, acl, said.trustee});
    return worded;
}

std::vector<lint_finding> find_lint(const record& subject, const naming& names,
                                    const judge_options& options) {
    lint_context context(subject, names, options);
    if (subject.is_fragment) {
        lint_residue(context);
    } else {
        for (const auto rule : rules) rule(context);
    }
    return std::move(context).finish();
}

}  // namespace secdesc
