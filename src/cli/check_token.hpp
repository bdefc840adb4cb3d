// Whose access `check` is asked about.
#pragma once

#include "cli/session.hpp"

namespace secdesc::cli {

struct token_options {
    maybe_text user, integrity, token;
    texts groups, privileges;
};

void add_token_options(command& check, token_options& chosen);

token_file token_of(const session& run, const token_options& chosen);

}  // namespace secdesc::cli
