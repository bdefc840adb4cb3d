// Bytes as text, and evidence as text that is safe to show.
#pragma once

#include <secdesc/bytes.hpp>
#include <secdesc/result.hpp>

#include <string>
#include <string_view>

namespace secdesc {

/// These write bytes as lower-case hexadecimal digits, with no separators.
SECDESC_API void append_hex(std::string& out, byte_span bytes);
SECDESC_API std::string to_hex(byte_span bytes);

/// Appends bytes as base64 in the standard alphabet, with padding.
SECDESC_API void append_base64(std::string& out, byte_span bytes);

/// Reads pairs of digits in either case, after an optional "0x". Spaces, colons, commas and dashes
/// may separate the pairs. Fails with `syntax`.
SECDESC_API result<byte_vector> parse_hex(std::string_view text);

/// Reads base64 in the standard or the URL alphabet. Padding is optional, and white space is
/// ignored. Fails with `syntax`.
SECDESC_API result<byte_vector> parse_base64(std::string_view text);

/// Returns valid UTF-8 that is safe to show in a terminal. Controls, line separators and
/// bidirectional overrides become escapes such as "\x1b" or "\u202e", and a byte that is not UTF-8
/// becomes U+FFFD.
SECDESC_API std::string printable(std::string_view text);

/// Returns whether all of `name` matches `pattern`, ignoring case as Windows does. "*" stands for
/// any characters and "?" for one. No other character is special, not even a backslash.
SECDESC_API bool matches_glob(std::string_view pattern, std::string_view name) noexcept;

}  // namespace secdesc
