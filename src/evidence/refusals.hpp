// Inputs that are something else, and what to say about them.
#pragma once

#include <secdesc/bytes.hpp>
#include <secdesc/error.hpp>

namespace secdesc {

/// A hive, an image, an archive or the like, going by its signature.
std::optional<error> refuse_by_signature(byte_span start);

/// Why bytes that are neither text nor a descriptor are refused.
error refuse_binary(byte_span start);

}  // namespace secdesc
