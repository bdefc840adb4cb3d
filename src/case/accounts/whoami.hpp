// A token from the saved output of whoami.
#pragma once

#include <secdesc/side_files.hpp>

namespace secdesc {

/// The table, CSV or list that `whoami /all` prints. Its headings may be in any language, so it is
/// read by its SIDs and privilege names.
result<token_file> read_whoami(std::string_view text);

}  // namespace secdesc
