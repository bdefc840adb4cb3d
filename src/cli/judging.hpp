// The judgement that the command line asks for.
#pragma once

#include "cli/session.hpp"

#include <secdesc/judge.hpp>

namespace secdesc::cli {

/// --mapping, in which a zero stands for no rights, and --map-generic.
inline judge_options judge_options_of(const session& run) {
    return {run.chosen.mapping ? complete_mapping(run.own_mapping()) : generic_mapping{}, run.chosen.map_generic};
}

}  // namespace secdesc::cli
