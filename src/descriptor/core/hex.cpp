// Bytes to hexadecimal text and back. The vector code and its portable twin stop at the same
// character.
#include "descriptor/core/hex.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/core/hex_avx2.hpp"
#include "descriptor/core/text_error.hpp"

namespace secdesc {
namespace {

#ifdef SECDESC_HAS_AVX2_CODE
// In bytes. Both loops finish with a block that overlaps the one before, rather than with a loop
// over single bytes.
constexpr std::size_t block = 16;
constexpr std::size_t double_block = 2 * block;

/// A bit for each of 32 values that is above 15.
SECDESC_AVX2 inline std::uint64_t mark_above_15(__m256i values) noexcept {
    const __m256i marks = _mm256_adds_epu8(values, _mm256_set1_epi8(0x70));
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(marks));
}

/// Writes 32 bytes, and returns a bit for each of the 64 characters that is no digit.
SECDESC_AVX2 inline std::uint64_t read_double_block(const char* text, std::uint8_t* out) noexcept {
    const __m256i first = avx2::digit_values(avx2::load32(text));
    const __m256i second = avx2::digit_values(avx2::load32(text + 2 * block));
    // Packing works on each half of a register by itself, so the quarters must be put in order.
    const __m256i packed = _mm256_packus_epi16(avx2::join_pairs(first), avx2::join_pairs(second));
    avx2::store32(out, _mm256_permute4x64_epi64(packed, _MM_SHUFFLE(3, 1, 2, 0)));
    if (avx2::are_all_below_16(_mm256_or_si256(first, second))) return 0;
    return mark_above_15(first) | mark_above_15(second) << 32U;
}

/// `count` is half the size of the text, and at least a double block.
SECDESC_AVX2 std::size_t read_blocks(const char* text, std::size_t count,
                                     std::uint8_t* out) noexcept {
    const std::size_t last = count - double_block;
    std::size_t at = 0;
    std::uint64_t others = 0;
    while (at < last && (others = read_double_block(text + 2 * at, out + at)) == 0)
        at += double_block;
    if (at >= last) {
        at = last;
        others = read_double_block(text + 2 * at, out + at);
    }
    return at + static_cast<std::size_t>(std::countr_zero(others)) / 2;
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
#ifdef SECDESC_HAS_AVX2_CODE
    if (set == instruction_set::avx2 && count >= double_block)
        return read_blocks(text.data(), count, out);
#endif
    std::size_t done = 0;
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
