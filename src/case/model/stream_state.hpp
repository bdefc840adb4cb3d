// What a case_stream holds between its two readings.
#pragma once

#include "case/accounts/book/index_state.hpp"
#include "case/inputs/input_plan.hpp"

#include <secdesc/case_stream.hpp>

namespace secdesc {

struct detail::stream_state {
    stream_state(const file_tree& files, std::vector<case_input> inputs, case_options given,
                 case_learning level)
        : plan(files, std::move(inputs), given.format),
          options(std::move(given)),
          learning(level) {}

    input_plan plan;
    case_options options;  ///< Its names grow.
    case_learning learning;
    account_book book;
    std::optional<host_map> hosts;  ///< Unset if nothing was learnt.
};

}  // namespace secdesc
