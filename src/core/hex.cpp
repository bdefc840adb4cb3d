// Bytes to hexadecimal text and back. The vector code and its portable twin stop at the same
// character.
#include "core/hex.hpp"

#include "core/digits.hpp"
#include "core/hex_avx2.hpp"
#include "core/text_error.hpp"

namespace secdesc {
namespace {

#ifdef SECDESC_HAS_AVX2_CODE
constexpr std::size_t block = 16;

// Both finish with a block that overlaps the one before, rather than with a loop over single bytes.
SECDESC_AVX2 std::size_t read_blocks(const char* text, std::size_t count,
                                     std::uint8_t* out) noexcept {
    std::size_t done = 0;
    while (done < count) {
        const std::size_t at = std::min(done, count - block);
        __m128i bytes;
        if (!avx2::from_digits(avx2::load32(text + 2 * at), bytes)) break;
        avx2::store16(out + at, bytes);
        done = at + block;
    }
    return done;
}

SECDESC_AVX2 void write_blocks(byte_span bytes, char* out) noexcept {
    for (std::size_t done = 0; done < bytes.size(); done += block) {
        const std::size_t at = std::min(done, bytes.size() - block);
        avx2::store32(out + 2 * at, avx2::to_digits(avx2::load16(&bytes[at])));
    }
}
#endif

}  // namespace

std::size_t read_hex_pairs(std::string_view text, std::uint8_t* out,
                           [[maybe_unused]] instruction_set set) noexcept {
    const std::size_t count = text.size() / 2;
    std::size_t done = 0;
#ifdef SECDESC_HAS_AVX2_CODE
    if (set == instruction_set::avx2 && count >= block) done = read_blocks(text.data(), count, out);
#endif
    for (; done < count; ++done) {
        const unsigned high = hex_value(text[2 * done]);
        const unsigned low = hex_value(text[2 * done + 1]);
        if ((high | low) >= 16) break;
        out[done] = static_cast<std::uint8_t>(high << 4U | low);
    }
    return done;
}

void write_hex_pairs(byte_span bytes, char* out, [[maybe_unused]] instruction_set set) noexcept {
#ifdef SECDESC_HAS_AVX2_CODE
    if (set == instruction_set::avx2 && bytes.size() >= block) return write_blocks(bytes, out);
#endif
    for (const std::uint8_t byte : bytes) out = std::copy_n(hex_pairs[byte].begin(), 2, out);
}

void append_hex(std::string& out, byte_span bytes) {
    const std::size_t start = out.size();
    out.resize(start + 2 * bytes.size());
    write_hex_pairs(bytes, out.data() + start);
}

std::string to_hex(byte_span bytes) {
    std::string text;
    append_hex(text, bytes);
    return text;
}

result<byte_span> parse_hex(std::string_view text, byte_vector& buffer) {
    const auto is_separator = [](char c) { return is_space(c) || is_one_of(c, ":,-"); };
    if (buffer.size() < text.size() / 2) buffer.resize(text.size() / 2);
    std::size_t size = 0;
    for (std::size_t index = 0; (index = skip_while(text, index, is_separator)) < text.size();) {
        if (has_hex_prefix(text, index)) index += 2;
        const std::size_t pairs = read_hex_pairs(from(text, index), buffer.data() + size);
        if (pairs == 0) {
            const bool is_half = is_hex(char_at(text, index));
            return text_error(text, index + (is_half ? 1 : 0),
                              is_half ? "expected the second hexadecimal digit of a byte"
                                      : "expected a hexadecimal digit");
        }
        size += pairs;
        index += 2 * pairs;
    }
    return byte_span(buffer.data(), size);
}

result<byte_vector> parse_hex(std::string_view text) {
    byte_vector buffer;
    const auto bytes = parse_hex(text, buffer);
    if (!bytes) return bytes.error();
    buffer.resize(bytes->size());
    return buffer;
}

}  // namespace secdesc
