// The judgement that the command line asks for.
#pragma once

#include "front/cli/session.hpp"

#include <secdesc/judge.hpp>

namespace secdesc::cli {

/// --mapping, in which a zero stands for no rights, and --map-generic.
inline judge_options judge_options_of(const session& run) {
    return {run.chosen.mapping ? complete_mapping(run.own_mapping()) : generic_mapping{},
            run.chosen.map_generic};
}

/// "1 record" or "2 records", for the notes on what was not judged.
inline std::string count_of(std::uint64_t count, const std::string& noun) {
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace secdesc::cli
