// The page as a whole: page.html with its slots filled in.
#include "descriptor/core/ascii.hpp"
#include "output/review/markup.hpp"
#include "output/review/page_files.hpp"

#include <secdesc/text.hpp>

#include <map>

namespace secdesc {
namespace page {
namespace {

std::string source_hash(const file& source) {
    std::string hash = "sha256-";
    if (const auto digest = parse_hex(source.sha256)) append_base64(hash, *digest);
    return hash;
}

std::string tile(std::string_view css_class, std::string_view target, std::uint64_t count,
                 std::string_view label) {
    return concat(R"(<a class="tile )", count != 0 ? css_class : "", R"(" href="#)", target, "\">",
                  element("strong", "", wording::number(count)), " ", escaped(label), "</a>");
}

std::string summary_section(const context& page) {
    const wording::totals& counts = page.counts;
    const survey_result& result = page.report.result;
    std::string tiles;
    for (const severity level : {severity::high, severity::medium, severity::low}) {
        if (level >= page.report.least)
            tiles += tile(name_of(level), "findings", counts.shown[static_cast<std::size_t>(level)],
                          name_of(level));
    }
    tiles += tile("", "changes", result.changes.size(),
                  result.changes.size() == 1 ? "distinct change" : "distinct changes");
    tiles += tile("", "places", result.objects, result.objects == 1 ? "object" : "objects");
    tiles += tile("high", "coverage", counts.problems,
                  counts.problems == 1 ? "input problem" : "input problems");
    std::string sentences;
    for (const std::string& each : wording::summary_of(page.report, counts))
        append_item(sentences, each, " ");
    return concat(element("p", "verdict", wording::verdict_of(page.report, counts)),
                  wrapped("div", "tiles", tiles),
                  element("p", counts.problems != 0 ? "trouble" : "", sentences));
}

std::string input_row(const input_summary& input) {
    std::string messages;
    for (const std::string& each : input.messages) messages += element("li", "", each);
    const std::string name =
        element("code", "", input.file) + (messages.empty() ? "" : wrapped("ul", "own", messages));
    return wrapped("tr", "",
                   concat(wrapped("td", "", name), element("td", "", input.format),
                          element("td", "number", wording::number(input.records)),
                          element("td", input.problems != 0 ? "number deny" : "number",
                                  wording::number(input.problems))));
}

std::string coverage_section(const context& page) {
    const survey_result& result = page.report.result;
    std::string rows;
    section_budget budget(inputs_bytes);
    std::size_t listed = 0;
    for (const bool wants_problems : {true, false}) {
        for (const input_summary& each : page.report.inputs) {
            if ((each.problems != 0) == wants_problems && budget.add(rows, input_row(each)))
                ++listed;
        }
    }
    constexpr std::string_view head =
        R"(<thead><tr><th>Input</th><th>Format</th><th class="number">Records</th>)"
        R"(<th class="number">Problems</th></tr></thead>)";
    const std::string inputs =
        listed == 0 ? "" : wrapped("table", "", concat(head, wrapped("tbody", "", rows)));

    const auto count_row = [](std::string_view what, std::uint64_t count) {
        return wrapped("tr", "",
                       element("td", "", what) + element("td", "number", wording::number(count)));
    };
    std::string gaps;
    for (const survey_gap& each : result.gaps) gaps += count_row(each.message, each.count);
    const std::string judged =
        count_row("Objects that were reviewed", result.objects) +
        count_row("Objects that were compared with their parents", result.compared);
    return concat(
        wrapped("div", "scroll", inputs), left_out(page.report.inputs.size(), listed, "input"),
        "<h3>What was judged</h3>", wrapped("table", "", judged),
        gaps.empty() ? ""
                     : concat("<h3>What could not be judged</h3>", wrapped("table", "", gaps)));
}

/// The only input, or the folder that has them all, or else the first of them.
std::string title_of(const survey_report& report) {
    if (report.inputs.empty()) return "a case";
    const std::string& first = report.inputs.front().file;
    if (report.inputs.size() == 1) return escaped(first);
    std::string_view shared = first;
    for (const input_summary& each : report.inputs) {
        const auto difference =
            std::mismatch(shared.begin(), shared.end(), each.file.begin(), each.file.end());
        shared = {shared.begin(), difference.first};
    }
    const std::size_t folder_end = shared.find_last_of("/\\");
    if (folder_end != npos && folder_end != 0) return escaped(shared.substr(0, folder_end));
    return escaped(concat(first, " and ", wording::amount(report.inputs.size() - 1, "more input")));
}

}  // namespace
}  // namespace page

void append_html(std::string& out, const survey_report& report, const naming& names) {
    page::context context{report, names, wording::count_all(report),
                          wording::has_several_files(report.result)};
    // The tree links to the findings that fitted, so those come first.
    std::map<std::string_view, std::string> slots{{"findings", findings_section(context)}};
    slots["places"] = places_section(context);
    slots["changes"] = changes_section(context);
    slots["summary"] = page::summary_section(context);
    slots["coverage"] = page::coverage_section(context);
    slots["title"] = page::title_of(report);
    slots["style"] = page::css.text;
    slots["style-hash"] = page::source_hash(page::css);
    slots["script"] = page::js.text;
    slots["script-hash"] = page::source_hash(page::js);
    // Only the template is searched for slots, never what is put into it.
    std::string_view rest = page::html.text;
    for (std::size_t start = rest.find("{{"); start != npos; start = rest.find("{{")) {
        const std::size_t end = rest.find("}}", start);
        (out += rest.substr(0, start)) += slots[rest.substr(start + 2, end - start - 2)];
        rest.remove_prefix(end + 2);
    }
    out += rest;
}

}  // namespace secdesc
