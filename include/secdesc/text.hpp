// Bytes as text, and evidence as text that is safe to show.
#pragma once

#include <secdesc/bytes.hpp>
#include <secdesc/result.hpp>

#include <string>
#include <string_view>

namespace secdesc {

/// Lower-case digits, with no separators.
SECDESC_API void append_hex(std::string& out, byte_span bytes);
SECDESC_API std::string to_hex(byte_span bytes);

/// The standard alphabet, padded.
SECDESC_API void append_base64(std::string& out, byte_span bytes);

/// Pairs of digits in either case, after an optional "0x". Spaces, colons, commas and dashes may part the pairs.
SECDESC_API result<byte_vector> parse_hex(std::string_view text);

/// The standard or the URL alphabet. Padding is optional, and white space is ignored.
SECDESC_API result<byte_vector> parse_base64(std::string_view text);

/// Valid UTF-8 that a terminal shows as it is: controls, line separators and bidirectional overrides become
/// "\x1b" or "\u202e", and a byte that is not UTF-8 becomes U+FFFD.
SECDESC_API std::string printable(std::string_view text);

/// Whether all of `name` matches `pattern`, ignoring case as Windows does. "*" stands for any characters and "?" for
/// one. No other character is special, so a backslash is itself.
SECDESC_API bool matches_glob(std::string_view pattern, std::string_view name) noexcept;

}  // namespace secdesc
