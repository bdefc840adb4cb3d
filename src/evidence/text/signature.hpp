// How much some bytes look like the start of a self-relative descriptor.
#pragma once

#include <secdesc/bytes.hpp>

namespace secdesc {

/// Where the bytes stand. The more that suggests a descriptor, the more damage its header may have.
enum class setting : std::uint8_t {
    among_bytes,  ///< In the middle of other data.
    among_words,  ///< A value of its own inside other text.
    alone,        ///< All that its line or field holds.
};

/// The bytes up to the end of the control word.
inline constexpr std::size_t lead_size = 4;

/// Whether the bytes reach to the control word, and that lacks the flag which every stored
/// descriptor has.
bool lacks_self_relative_flag(byte_span bytes) noexcept;

/// Judges by the first 20 bytes, or by as many as there are.
bool starts_descriptor(byte_span bytes, setting where) noexcept;

/// Whether further bytes could still make these few into a start.
bool may_start_descriptor(byte_span bytes) noexcept;

/// Whether the bytes hold all of the descriptor that they start.
bool is_complete(byte_span bytes) noexcept;

}  // namespace secdesc
