// The observers of an access check. With `no_trace`, all that explains compiles away.
#pragma once

#include <secdesc/access.hpp>

namespace secdesc {

struct no_trace {
    static constexpr bool is_on = false;
    void operator()(const access_step& /*step*/) const noexcept {}
};

struct step_trace {
    static constexpr bool is_on = true;
    std::vector<access_step>* steps;
    void operator()(const access_step& step) const { steps->push_back(step); }
};

constexpr verdict undetermined(access_reason obstacle) noexcept {
    return {access_status::undetermined, obstacle};
}

inline access_step skipped(access_stage stage, ace_view ace, access_reason reason) noexcept {
    return {stage, access_effect::skipped, ace.mask(), reason, ace.index()};
}

}  // namespace secdesc
