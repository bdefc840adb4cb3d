// Takes each object's remarks to the place where they were set, decides what is stock, and keeps
// for each trustee at each place only the gravest.
#pragma once

#include "questions/review/forest.hpp"
#include "questions/review/host_rules.hpp"

namespace secdesc::surveying {

/// Which objects a finding at a place is true of.
enum class finding_reach : std::uint8_t {
    here,
    below,               ///< What inherits from the place.
    protected_accounts,  ///< What takes its DACL from the place, which is AdminSDHolder.
};

struct placed_finding {
    object_id place = no_id;
    std::uint32_t remark = no_id;
    std::optional<std::uint16_t> ace{};  ///< In the DACL of the place.
    finding_reach reach = finding_reach::here;
    severity level = severity::low;
    bool is_from_unseen_parent = false;
    std::uint32_t affected = 0;
    std::string_view stock_reason{};
    std::string_view effect{};          ///< A sentence that follows the remark's message.
    std::vector<std::uint32_t> also{};  ///< Lesser remarks on the same trustee.

    /// The sensitive object that inherits the ACE, if the effect is not the place's own.
    object_id exposed = no_id;
};

/// The events that give the new values of logged changes, with the old values.
using old_values = std::map<object_id, descriptor_view>;

/// One set of records under review: a case, or its baseline.
struct case_review {
    /// The table must be linked. All arguments but `reviewed` must outlive it.
    case_review(const object_table& table, std::vector<bool> reviewed,
                const directory_schema& schema, const account_index& known_accounts,
                const naming& known_names, progress_meter& meter);

    const object_table& objects;
    std::vector<bool> is_reviewed;  ///< By object. The others only serve as parents.
    const account_index& accounts;
    const naming& names;
    progress_meter& progress;
    remark_store remarks{};
    lineage parents;
    forest directory;
    std::vector<placed_finding> findings{};

    /// Remarks that were past survey_limits::placements, or too costly to place.
    std::uint64_t dropped = 0;
};

/// One remark at one place, with the count of the objects that have it.
struct tally {
    placed_finding finding;
    bool is_finding = true;

    /// All objects that have it. finding.affected counts each only under its first remark on a
    /// trustee.
    std::uint32_t seen = 0;

    bool counts_only_exposed = false;  ///< The ACE is of no concern at its place.
};

/// Whether the remark is about an ACE of its trustee, and so belongs where that was set. Drift says
/// how an ACE got to the object, and so stays there.
inline bool is_about_rights(const remark& cause) noexcept {
    return cause.trustee && cause.code != codes::drift;
}

std::vector<tally> tally_remarks(case_review& review, const old_values& before);

/// Fills in `review.findings`, in the order of their places.
void place_findings(case_review& review, const old_values& before);

/// Adds the findings about what is missing: descriptors that the evidence lacks, tasks that were
/// hidden, and inheritance that was blocked.
void place_missing(case_review& review);

/// What a remark at a place amounts to.
struct ruling {
    bool is_finding = true;
    severity level = severity::low;
    std::string_view stock_reason{};
    std::string_view effect{};
};

ruling rule_on(case_review& review, const remark& cause, const placed_finding& where);

/// Where the tables for hosts look the object up: see host_remark::location.
std::string rule_location_of(const object_table& objects, object_id id);

/// What a `sensitive-grant` remark on an object's own descriptor lets its trustee do there.
grant_effect effect_at(std::string_view location, const object_security& security,
                       const remark& cause, std::optional<std::uint16_t> ace);

/// Whether a remark only says that an ACE or an owner is there. It is a finding only at some
/// places.
inline bool is_candidate(const remark& cause) noexcept {
    return cause.code == codes::sensitive_grant || (cause.ace && cause.code == codes::delegation);
}

}  // namespace secdesc::surveying
