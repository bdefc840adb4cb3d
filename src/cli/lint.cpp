// The lint command.
#include "cli/commands.hpp"
#include "cli/judging.hpp"

#include <algorithm>

namespace secdesc::cli {
namespace {

struct lint_options {
    severity least = severity::low;
    texts ignored;
};

void require_known_code(const std::string& code) {
    const auto codes = lint_codes();
    if (std::find(codes.begin(), codes.end(), code) != codes.end()) return;
    std::string known;
    for (const std::string_view each : codes) (known += known.empty() ? "" : ", ") += each;
    throw failure("--ignore: '" + code + "' is not one of " + known);
}

std::vector<finding> wanted_findings(const record& subject, const naming& names, const judge_options& judging,
                                     const lint_options& chosen) {
    std::vector<finding> findings = lint(subject, names, judging);
    std::erase_if(findings, [&chosen](const finding& each) {
        return each.level < chosen.least ||
               std::find(chosen.ignored.begin(), chosen.ignored.end(), each.code) != chosen.ignored.end();
    });
    return findings;
}

void run_lint(session& run, const lint_options& chosen) {
    std::for_each(chosen.ignored.begin(), chosen.ignored.end(), require_known_code);
    const judge_options judging = judge_options_of(run);
    std::uint64_t untyped = 0;
    std::uint64_t fragments = 0;
    bool has_findings = false;
    run.read_all([&](const record& subject) {
        const std::vector<finding> findings = wanted_findings(subject, run.names(), judging, chosen);
        if (subject.is_fragment) ++fragments;
        if (subject.kind == object_kind::unknown && subject.is_sound() && !subject.is_fragment) ++untyped;
        if (!findings.empty()) run.io.raise(exit_code::no);
        if (run.chosen.json) return append_json(run.io.out(), lint_report{subject, findings});
        if (!findings.empty() && std::exchange(has_findings, true)) run.io.out() += '\n';
        append_text(run.io.out(), lint_report{subject, findings}, run.style());
    });
    if (fragments > 0) run.io.note("note: " + count_of(fragments, "fragment") + " gave no DACL to judge");
    if (run.chosen.json) return;
    if (run.io.code() == exit_code::yes) run.io.note("no findings");
    if (untyped > 0)
        run.io.note("note: for " + count_of(untyped, "record") +
                    " without a known type, only the rights that all objects share were judged; see --type");
}

}  // namespace

command lint_command(options& shared) {
    const auto chosen = std::make_shared<lint_options>();
    command lint{"lint", "Report what deserves an examiner's attention",
                 "  secdesc lint domain.ldif --min-severity high\n"
                 "  secdesc lint SYSTEM --ignore residue-ace\n"
                 "Exit code: 0 no findings, 1 findings, 2 trouble",
                 [chosen](session& run) { run_lint(run, *chosen); }};
    lint.choice<severity>("--min-severity", "LEVEL", chosen->least,
                          {{"low", severity::low}, {"medium", severity::medium}, {"high", severity::high}},
                          "Leave out findings below this severity");
    lint.add("--ignore", "CODE", chosen->ignored, "Leave out findings with this code");
    add_mapping_option(lint, shared);
    add_json_option(lint, shared);
    add_reading_options(lint, shared);
    add_naming_options(lint, shared);
    return lint;
}

}  // namespace secdesc::cli
