// Decides which logged change brought about which finding. A tie names a person, so it needs the
// very same grant on the very same host.
#pragma once

#include "case/hosts/host_map.hpp"
#include "questions/review/change_log.hpp"

namespace secdesc::surveying {

/// Findings are given by their index in case_review::findings.
struct event_ties {
    /// For a finding on the new value of an event, the finding on the object itself that shows the
    /// same.
    std::map<std::size_t, std::size_t> stored{};

    /// The findings on new values that an object of the same name has too, but perhaps on another
    /// host.
    std::set<std::size_t> with_namesake{};

    /// Who set a finding of either sort, by actor_key().
    std::map<std::size_t, std::set<std::string>> actors{};
};

event_ties tie_events(const case_review& review, const change_log& log, const host_map& hosts);

}  // namespace secdesc::surveying
