// Inputs that are something other than text or a descriptor, and what to say about them.
#pragma once

#include <secdesc/bytes.hpp>
#include <secdesc/error.hpp>

namespace secdesc {

/// What kind of disk image or volume the bytes start, such as "an E01 disk image". Empty for
/// anything else. The caller must have ruled out a descriptor, which may hold any signature.
std::string_view name_of_disk_image(byte_span start) noexcept;

/// A hive, an image, an archive or the like, going by its signature.
std::optional<error> refuse_by_signature(byte_span start);

/// Why bytes that are neither text nor a descriptor are refused.
error refuse_binary(byte_span start);

}  // namespace secdesc
