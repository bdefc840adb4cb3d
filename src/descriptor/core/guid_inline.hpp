// The bodies of read_guid and write_guid, for loops that are compiled once for each instruction set
// and inline them. Both sets give the same results.
#pragma once

#include "descriptor/core/digits.hpp"
#include "descriptor/core/guid_text.hpp"
#include "descriptor/core/hex_avx2.hpp"

namespace secdesc {

#ifdef SECDESC_HAS_AVX2_CODE
/// Turns wire order into the order of the text, and back.
SECDESC_AVX2 inline __m128i swap_groups(__m128i bytes) noexcept {
    return _mm_shuffle_epi8(bytes,
                            _mm_setr_epi8(3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15));
}

// In the shuffles, -1 leaves a zero for a dash or for a digit from another register.
SECDESC_AVX2 inline void write_guid_avx2(char* out, const std::uint8_t* bytes) noexcept {
    const __m256i digits = avx2::to_digits(swap_groups(avx2::load16(bytes)));
    const __m128i first = _mm256_castsi256_si128(digits);
    const __m128i second = _mm256_extracti128_si256(digits, 1);
    const __m128i head = _mm_shuffle_epi8(
        first, _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, -1, 8, 9, 10, 11, -1, 12, 13));
    const __m128i middle =
        _mm_shuffle_epi8(_mm_alignr_epi8(second, first, 14),
                         _mm_setr_epi8(0, 1, -1, 2, 3, 4, 5, -1, 6, 7, 8, 9, 10, 11, 12, 13));
    avx2::store16(out + 20, second);
    avx2::store16(
        out, _mm_or_si128(head, _mm_setr_epi8(0, 0, 0, 0, 0, 0, 0, 0, '-', 0, 0, 0, 0, '-', 0, 0)));
    avx2::store16(out + 16, _mm_or_si128(middle, _mm_setr_epi8(0, 0, '-', 0, 0, 0, 0, '-', 0, 0, 0,
                                                               0, 0, 0, 0, 0)));
}

SECDESC_AVX2 inline bool read_guid_avx2(const char* text, std::uint8_t* out) noexcept {
    const auto gather = [](const char* at, __m128i order)
                            SECDESC_AVX2 { return _mm_shuffle_epi8(avx2::load16(at), order); };
    const __m128i first = _mm_or_si128(
        gather(text, _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, -1, -1, -1, -1)),
        gather(text + 2,
               _mm_setr_epi8(-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 12, 13, 14, 15)));
    const __m128i second = _mm_blend_epi32(avx2::load16(text + 20), avx2::load16(text + 19), 1);
    __m128i bytes;
    const bool has_digits = avx2::from_digits(_mm256_set_m128i(second, first), bytes);
    avx2::store16(out, swap_groups(bytes));
    constexpr int dash_places = 0x8421;  // Among the 16 characters from the first dash on.
    const int dashes =
        _mm_movemask_epi8(_mm_cmpeq_epi8(avx2::load16(text + 8), _mm_set1_epi8('-')));
    return ((~dashes & dash_places) | int{!has_digits}) == 0;
}
#endif

template <instruction_set Set>
inline bool read_guid_with(const char* text, std::uint8_t* out) noexcept {
#ifdef SECDESC_HAS_AVX2_CODE
    if (Set == instruction_set::avx2) return read_guid_avx2(text, out);
#endif
    return read_guid_portable(text, out);
}

template <instruction_set Set>
inline void write_guid_with(char* out, const std::uint8_t* bytes) noexcept {
#ifdef SECDESC_HAS_AVX2_CODE
    if (Set == instruction_set::avx2) return write_guid_avx2(out, bytes);
#endif
    for (std::size_t byte = 0; byte < guid_digits_at.size(); ++byte) {
        std::memcpy(out + guid_digits_at[byte], hex_pairs[bytes[byte]].data(), 2);
    }
    for (const std::uint8_t at : guid_dashes_at) out[at] = '-';
}

}  // namespace secdesc
