// What a known-good system has too is stock.
#pragma once

#include "questions/review/placement.hpp"

namespace secdesc::surveying {

/// The name that an object would have on any host or in any domain, in upper case.
std::string portable_name(const object_table& objects, object_id id);

/// Marks each finding for which the baseline has the same code at the same location, with the same
/// ACEs for the trustee. Two domains' or machines' well-known accounts count as the same.
void mark_baseline(case_review& review, const case_review& baseline);

}  // namespace secdesc::surveying
