// From placed findings to the parts of a survey_result.
#pragma once

#include "case/hosts/host_map.hpp"
#include "questions/review/change_log.hpp"

#include <secdesc/accounts.hpp>

namespace secdesc::surveying {

survey_object name_object(const object_table& objects, object_id id);

/// Joins the same finding on several objects into one entry of `result.findings`, and ties it to
/// `result.changes`. Returns the entry of each of `review.findings`.
std::vector<std::size_t> list_findings(const case_review& review, const change_log& log,
                                       const host_map& hosts, survey_result& result);

/// Says who each trustee is, and who its members are. Returns the number of findings whose members
/// were too costly to list.
std::uint64_t describe_trustees(const account_index& accounts, const naming& names,
                                progress_meter& progress, survey_result& result);

/// `entries` is what list_findings() returned.
void list_places(const case_review& review, std::span<const std::size_t> entries,
                 survey_result& result);

/// What other steps have left out.
struct skipped_records {
    std::uint64_t deleted = 0;
    std::uint64_t quoted = 0;
    std::uint64_t unselected = 0;
    std::uint64_t member_lists = 0;
};

/// Counts the objects, and says what could not be judged.
void list_gaps(const case_review& review, const change_log& log, const skipped_records& skipped,
               survey_result& result);

}  // namespace secdesc::surveying
