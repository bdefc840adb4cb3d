// Keeps the work on hostile DACLs in proportion to the size of the case.
#pragma once

#include <cstdint>

namespace secdesc::surveying {

/// Each item brings an allowance of its own, so ordinary items are always afforded. Costly ones
/// share a reserve. A unit is about one visit to an ACE.
class work_budget {
public:
    bool afford(std::uint64_t cost, std::uint64_t allowance = 100'000) noexcept {
        left_ += allowance;
        if (cost > left_) return false;
        left_ -= cost;
        return true;
    }

private:
    std::uint64_t left_ = 500'000'000;
};

}  // namespace secdesc::surveying
