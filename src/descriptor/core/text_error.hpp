// Errors that point at a place in text.
#pragma once

#include <secdesc/error.hpp>

namespace secdesc {

/// An error at byte `offset` of `text`, with its column and an excerpt.
error text_error(std::string_view text, std::size_t offset, std::string_view cause,
                 errc code = errc::syntax);

/// Returns a piece of the input in single quotes for a message, cut short if it is long.
std::string in_quotes(std::string_view text);

}  // namespace secdesc
