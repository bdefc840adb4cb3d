// The lint command.
#include "front/cli/commands.hpp"
#include "front/cli/judging.hpp"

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

void run_lint(session& run, const lint_options& chosen) {
    std::for_each(chosen.ignored.begin(), chosen.ignored.end(), require_known_code);
    run.open_stream(run.inputs(), case_learning::names, true);
    report_cache cache(run.names(),
                       {run.style(), judge_options_of(run), chosen.least, chosen.ignored});
    std::uint64_t untyped = 0;
    std::uint64_t fragments = 0;
    bool has_findings = false;
    run.read_all([&](const record& subject) {
        const lint_report linted = cache.lint(subject);
        if (subject.is_fragment) ++fragments;
        if (subject.kind == object_kind::unknown && subject.is_sound() && !subject.is_fragment)
            ++untyped;
        if (!linted.findings.empty()) run.io.raise(exit_code::no);
        if (run.chosen.json) return cache.append_json(run.io.out(), linted);
        if (!linted.findings.empty() && std::exchange(has_findings, true)) run.io.out() += '\n';
        cache.append_text(run.io.out(), linted);
    });
    if (fragments > 0)
        run.io.note("note: " + count_of(fragments, "fragment") + " gave no DACL to judge");
    if (run.chosen.json) return;
    if (run.io.code() == exit_code::yes) run.io.note("no findings");
    if (untyped > 0)
        run.io.note("note: for " + count_of(untyped, "record") +
                    " without a known type, only the rights that all objects share were judged; "
                    "see --type");
}

}  // namespace

command lint_command(options& shared) {
    const auto chosen = std::make_shared<lint_options>();
    command lint{"lint", "Report what deserves an examiner's attention",
                 "  secdesc lint domain.ldif --min-severity high\n"
                 "  secdesc lint SYSTEM --ignore residue-ace\n"
                 "Exit code: 0 no findings, 1 findings, 2 trouble",
                 [chosen](session& run) { run_lint(run, *chosen); }};
    lint.choice<severity>(
        "--min-severity", "LEVEL", chosen->least,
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
