// Hexadecimal text in bulk, into buffers that the caller provides.
#pragma once

#include "descriptor/core/simd.hpp"

#include <secdesc/text.hpp>

namespace secdesc {

/// Decodes the pairs of digits that start `text` into `out`, which has room for half its size.
/// Returns the number of bytes. It may overwrite the rest of that room.
std::size_t read_hex_pairs(std::string_view text, std::uint8_t* out,
                           instruction_set set = best_instruction_set()) noexcept;

/// Writes two digits for each byte.
void write_hex_pairs(byte_span bytes, char* out,
                     instruction_set set = best_instruction_set()) noexcept;

/// parse_hex into a buffer that is used again and again. The span points into it.
result<byte_span> parse_hex(std::string_view text, byte_vector& buffer);

}  // namespace secdesc
