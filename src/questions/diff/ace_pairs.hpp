// Which ACE of one ACL became which of another.
#pragma once

#include <secdesc/ace_view.hpp>

#include <string>
#include <vector>

namespace secdesc {

inline constexpr std::size_t unpaired = SIZE_MAX;

/// How much of two ACEs must agree for one to count as a changed copy of the other.
enum class likeness : std::uint8_t { identical, but_for_flags, but_for_mask, same_trustee };

/// Two ACEs are alike at this level if their keys are equal.
std::string likeness_key(ace_view ace, likeness level);

/// For each ACE of `after`, the index of its counterpart in `before`. The closest likeness goes
/// first.
std::vector<std::size_t> pair_aces(const std::vector<ace_view>& before,
                                   const std::vector<ace_view>& after);

/// The most ACEs that kept their order. The others are the ones that moved. Of runs that are
/// equally long, the one in which most ACEs kept their very index wins.
std::vector<bool> longest_run_in_order(const std::vector<std::size_t>& partners);

}  // namespace secdesc
