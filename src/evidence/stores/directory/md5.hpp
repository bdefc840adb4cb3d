// The hash that an ntds.dit stores beside each descriptor.
#pragma once

#include <secdesc/bytes.hpp>

#include <array>

namespace secdesc {

using md5_digest = std::array<std::uint8_t, 16>;

/// MD5 (RFC 1321). It detects accidents, and is no defence against someone who can rewrite the
/// digest too.
md5_digest md5(byte_span bytes) noexcept;

}  // namespace secdesc
