// The base64 decoder. It keeps the bits left over from one piece of text for the next.
#include "descriptor/core/base64.hpp"

#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/text_error.hpp"

namespace secdesc {

std::size_t base64_decoder::read(std::string_view text, std::size_t index, byte_vector& out) {
    const std::size_t end = skip_while(text, index, is_base64);
    const std::size_t start = out.size();
    out.resize(start + (bit_count_ + 6 * (end - index)) / 8);
    std::uint8_t* next = out.data() + start;
    unsigned bits = bits_;
    unsigned bit_count = bit_count_;
    for (; index < end; ++index) {
        bits = bits << 6U | base64_values[byte_of(text[index])];
        bit_count += 6;
        if (bit_count < 8) continue;
        bit_count -= 8;
        *next++ = static_cast<std::uint8_t>(bits >> bit_count);
    }
    bits_ = bits;
    bit_count_ = bit_count;
    return end;
}

void append_base64(std::string& out, byte_span bytes) {
    std::size_t next = out.size();
    out.resize(next + round_up(bytes.size(), 3) / 3 * 4, '=');
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        const byte_span group = slice(bytes, at, 3);
        unsigned bits = 0;
        for (std::size_t index = 0; index < 3; ++index)
            bits = bits << 8U | (index < group.size() ? group[index] : 0U);
        for (std::size_t index = 0; index <= group.size(); ++index) {
            out[next++] = base64_alphabet[(bits >> (18 - 6 * index)) & 0x3FU];
        }
    }
}

result<byte_vector> parse_base64(std::string_view text) {
    byte_vector bytes;
    base64_decoder decoder;
    std::size_t index = 0;
    do {
        index = skip_while(text, decoder.read(text, index, bytes), is_space);
    } while (is_base64(char_at(text, index)));
    const std::size_t end = skip_while(text, index, [](char c) { return c == '=' || is_space(c); });
    if (end < text.size() || decoder.has_stray_digit())
        return text_error(text, end, "expected a base64 digit");
    return bytes;
}

}  // namespace secdesc
