// The report command: it reads a whole case, and a baseline if there is one, and prints their
// survey.
#include "front/cli/commands.hpp"
#include "front/cli/session.hpp"

#include <secdesc/survey_report.hpp>

#include <algorithm>

namespace secdesc::cli {
namespace {

enum class report_format : std::uint8_t { text, json, html };

struct report_options {
    report_format format = report_format::text;
    std::optional<severity> least;
    bool shows_all = false;
    texts baselines;
};

std::string describe_progress(const survey_progress& progress) {
    std::string text(progress.step);
    if (progress.total != 0)
        text += ", " + std::to_string(100 * progress.done / progress.total) + "%";
    return text;
}

void write_report(session& run, const survey_report& report, const naming& names,
                  report_format format) {
    const bool is_output_shown = is_terminal(stdout);
    const auto drain = [&] {
        run.io.written();
        // On a terminal the progress line would land in the middle of the line of JSON.
        if (!is_output_shown) run.io.progress([] { return std::string("writing the report"); });
    };
    switch (format) {
    case report_format::text: append_text(run.io.out(), report, names, run.style()); break;
    case report_format::json: append_json(run.io.out(), report, names, drain); break;
    case report_format::html: append_html(run.io.out(), report, names); break;
    }
}

void run_report(session& run, const report_options& chosen) {
    const case_model model = run.read_model(run.inputs());
    run.report_filter(model.size(), model.count(run.filter()));
    std::vector<input_summary> inputs(model.inputs().begin(), model.inputs().end());
    std::optional<case_model> baseline;
    if (!chosen.baselines.empty()) {
        std::vector<input> sources;
        for (const std::string& each : chosen.baselines) sources.push_back({each});
        for (const input_summary& each : baseline.emplace(run.read_model(sources)).inputs())
            inputs.emplace_back(each).format += " (baseline)";
    }
    const auto show_progress = [&run](const survey_progress& progress) {
        run.io.progress([&progress] { return describe_progress(progress); });
    };
    const survey_result result =
        review_case(model, {run.filter(), baseline ? &*baseline : nullptr, show_progress});
    const severity usual_least = chosen.shows_all ? severity::low : severity::medium;
    const survey_report report{result, inputs, chosen.least.value_or(usual_least),
                               chosen.shows_all};
    write_report(run, report, model.names(), run.chosen.json ? report_format::json : chosen.format);
    const auto is_shown = [&report](const survey_finding& each) { return report.shows(each); };
    if (std::any_of(result.findings.begin(), result.findings.end(), is_shown))
        run.io.raise(exit_code::no);
    if (!result.is_complete)
        run.io.complain("the case is past a limit of the survey, so findings may be missing");
    if (result.objects == 0 && result.changes.empty() && result.findings.empty())
        run.io.complain("there is no descriptor to review");
}

}  // namespace

command report_command(options& shared) {
    const auto chosen = std::make_shared<report_options>();
    command report{"report", "Review a whole case: each finding once, where it was set",
                   "  secdesc report triage/\n"
                   "  secdesc report ntds.dit --to html > report.html\n"
                   "  secdesc report SYSTEM --baseline clean/SYSTEM\n"
                   "Exit code: 0 no finding is shown, 1 some are, 2 trouble",
                   [chosen](session& run) { run_report(run, *chosen); }};
    report.choice<report_format>("--to", "FORMAT", chosen->format,
                                 {{"text", report_format::text},
                                  {"json", report_format::json},
                                  {"html", report_format::html}},
                                 "The form of the report");
    report.flag("--json", shared.json, "The same as --to json").excludes = "--to";
    report.add("--baseline", "INPUT", chosen->baselines,
               "A known-good system, whose findings are stock");
    report.choice<severity>(
        "--min-severity", "LEVEL", chosen->least,
        {{"low", severity::low}, {"medium", severity::medium}, {"high", severity::high}},
        "Only count the findings below this. The default is medium");
    report.flag("--all", chosen->shows_all, "Also show low and stock findings, and longer lists");
    add_reading_options(report, shared);
    add_naming_options(report, shared);
    return report;
}

}  // namespace secdesc::cli
