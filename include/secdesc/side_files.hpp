// The small files that go with evidence: tokens and lists of names. They may be in any encoding
// that evidence may.
#pragma once

#include <secdesc/naming.hpp>
#include <secdesc/token.hpp>

namespace secdesc {

/// What a token file holds. Pass `spec` to token::make.
struct token_file {
    token_spec spec{};
    std::vector<std::string> notes{};  ///< What had to be assumed, for the user to see.
};

/// Reads a token as JSON, or from saved output of `whoami /all` in any language. docs/accounts.md
/// describes both. `names` resolves the aliases and names that stand for SIDs. Fails with the place
/// of the fault if the file is malformed, and with `syntax` for a group whose attributes are not
/// known.
SECDESC_API result<token_file> read_token_file(byte_span contents, const naming& names = {});

/// Adds the rows of a CSV file that each have a SID or a GUID, and a name. A header says which
/// columns those are. Rows without an id are passed over. Fails with `syntax` for a malformed id,
/// or if no row has one.
SECDESC_API result<void> read_names_file(byte_span contents, naming& names);

}  // namespace secdesc
