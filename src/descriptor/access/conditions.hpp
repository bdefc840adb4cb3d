// Conditions in three-valued logic (MS-DTYP 2.4.4.17.3).
#pragma once

#include "descriptor/access/token_index.hpp"

#include <secdesc/access.hpp>

namespace secdesc {

/// In this order, && is the lesser of its sides and || the greater.
enum class truth : std::uint8_t { no, unknown, yes };

/// What the conditions of one access check share.
struct condition_context {
    const detail::token_index& who;
    const descriptor_view& view;

    /// The work that is left, roughly in bytes compared. It lasts for a few tenths of a second, and
    /// real conditions use a millionth of it.
    std::int64_t budget = 100'000'000;

    /// Set when a condition could not be evaluated, so that the check has no answer.
    access_reason obstacle = access_reason::none;
};

/// `members` is the sid_role that Member_of asks for. Under `for_deny`, deny-only claims count too.
truth evaluate_condition(byte_span data, unsigned members, condition_context& context) noexcept;

/// Whether a DACL has a conditional ACE of a type that the kernel may ignore.
bool has_disputed_callback(acl_view dacl) noexcept;

/// How many checks of this descriptor, by tokens without claims, cost as much as four whole
/// budgets. It keeps work that checks thousands of tokens from multiplying the cost of a hostile
/// condition.
std::size_t affordable_checks(const descriptor_view& view);

}  // namespace secdesc
