// A descriptor reduced to what decides access. Two descriptors with equal forms for every right,
// and equal limits, give every token the same answer, under any object type list.
#pragma once

#include <secdesc/access.hpp>

#include <set>

namespace secdesc {

/// What must hold for an ACE, or the owner's implicit grant, to apply.
struct trigger {
    sid trustee;
    std::optional<guid> object_type{};
    std::string terms{};  ///< A condition, a server SID, or a mark for the owner.

    friend auto operator<=>(const trigger&, const trigger&) = default;
};

/// For one right: sets of triggers that allow and deny by turns, starting with allow. Within a set,
/// order is free.
using normal_form = std::vector<std::set<trigger>>;

/// `bits` is one right, with any generic rights that stand for it. The DACL must be present.
normal_form normalise(const descriptor_view& view, access_mask bits);

/// All that bears on access besides the walk of the DACL: labels, filters, resource attributes,
/// central policies, and whether the DACL names an app package.
std::vector<std::string> limits_of(const descriptor_view& view);

}  // namespace secdesc
