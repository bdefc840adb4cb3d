// The counts and sentences that the text and the page have in common.
#pragma once

#include <secdesc/survey_report.hpp>

#include <array>

namespace secdesc::wording {

struct totals {
    std::array<std::uint64_t, 3> shown{};  ///< By severity.
    std::uint64_t shown_count = 0;
    std::uint64_t too_low = 0;  ///< Not shown because of their severity.
    std::uint64_t stock = 0;    ///< Not shown because they are stock.
    std::uint64_t events = 0;
    std::uint64_t problems = 0;
};

totals count_all(const survey_report& report) noexcept;

/// "12,345".
std::string number(std::uint64_t value);

/// "1 object", "12,345 objects".
std::string amount(std::uint64_t count, std::string_view noun);

/// "3 findings to look at: 1 high, 2 medium." If there are none, it says so if the case was read
/// only in part.
std::string verdict_of(const survey_report& report, const totals& counts);

/// What was reviewed, what is not shown, and any trouble with the inputs: a sentence for each.
std::vector<std::string> summary_of(const survey_report& report, const totals& counts);

/// The name, and the value if there is one.
std::string label_of(const survey_object& object);

/// "type service, on 3 objects, affects 120 objects", without the parts that are obvious. It may be
/// empty.
std::string extent_of(const survey_finding& found);

/// What an examiner should know of the trustee's state. Empty for a built-in one.
std::string_view state_of(const survey_finding& found) noexcept;

/// "2024-05-06 07:08:09 UTC", without fractions of a second.
std::string time_of(std::string_view iso);

/// "Set at ... by ... (event 4670, record 12)."
std::string history_of(const record_event& event, const naming& names);

/// "3 changes to 2 objects of type file".
std::string extent_of(const survey_change& change);

/// The actors, by name where they have one, and the processes. Each list is cut after `most`.
std::string actors_of(const survey_change& change, std::size_t most);

/// "DACL ACE 2".
std::string part_of(const change& each);

/// What the change did to access. Empty if there is nothing to say.
std::string access_of(const survey_change& change);

/// The changes that raise a finding come first in the choice of at most `most`, which stays in
/// order of time.
std::vector<const survey_change*> choose_changes(const survey_result& result, std::size_t most);

/// Whether objects from several files occur, so that each must say which is its own.
bool has_several_files(const survey_result& result) noexcept;

}  // namespace secdesc::wording
