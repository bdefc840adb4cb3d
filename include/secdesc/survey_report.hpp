// The survey of a case as text for a terminal, as one JSON object, and as one HTML page. Nothing
// from the evidence can act on a terminal or in a browser. docs/report.md has the keys of the JSON.
#pragma once

#include <secdesc/read_options.hpp>
#include <secdesc/report.hpp>
#include <secdesc/survey.hpp>

namespace secdesc {

/// What it refers to is only read during the call.
struct survey_report {
    const survey_result& result;
    std::span<const input_summary> inputs{};
    severity least = severity::medium;  ///< Text and HTML only count the findings below this.
    bool with_stock = false;            ///< Whether text and HTML list stock findings.

    /// Whether text and HTML list the finding.
    [[nodiscard]] bool shows(const survey_finding& each) const noexcept {
        return each.level >= least && (with_stock || !each.stock);
    }
};

/// A summary, the findings that are shown, the changes, and the coverage. Long lists are cut, and
/// it says by how much.
SECDESC_API void append_text(std::string& out, const survey_report& report,
                             const naming& names = {}, text_style style = {});

/// One object on one line, with every finding whether it is shown or not.
SECDESC_API void append_json(std::string& out, const survey_report& report,
                             const naming& names = {});

/// The same for a line that may be too long to keep. `drain` is called before each finding and each
/// change, and may remove from `out` what has been written so far.
SECDESC_API void append_json(std::string& out, const survey_report& report, const naming& names,
                             function_ref<void()> drain);

/// A whole page that loads nothing else. It stays under 10 MB, and says what it left out for that.
SECDESC_API void append_html(std::string& out, const survey_report& report,
                             const naming& names = {});

}  // namespace secdesc
