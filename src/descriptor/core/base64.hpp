// Base64 digits, and a decoder for text that arrives in pieces.
#pragma once

#include "descriptor/core/ascii.hpp"

#include <secdesc/text.hpp>

namespace secdesc {

inline constexpr std::string_view base64_alphabet =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

inline constexpr auto base64_values = [] {
    std::array<std::uint8_t, 256> values{};
    values.fill(not_a_digit);
    for (std::uint8_t value = 0; value < 64; ++value)
        values[byte_of(base64_alphabet[value])] = value;
    values['-'] = values['+'];
    values['_'] = values['/'];
    return values;
}();

constexpr bool is_base64(char c) noexcept { return base64_values[byte_of(c)] != not_a_digit; }

/// Decodes digits that may come in pieces.
class base64_decoder {
public:
    /// Reads the digits from `index` on, and returns where they end.
    std::size_t read(std::string_view text, std::size_t index, byte_vector& out);

    /// Whether the digits so far end with one that completes no byte.
    [[nodiscard]] bool has_stray_digit() const noexcept { return bit_count_ == 6; }

private:
    unsigned bits_ = 0;
    unsigned bit_count_ = 0;  // How many of the low bits of `bits_` still wait for their byte.
};

}  // namespace secdesc
