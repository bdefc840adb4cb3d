// Hexadecimal digits and their values, 32 at a time.
#pragma once

#include "descriptor/core/simd.hpp"

#ifdef SECDESC_HAS_AVX2_CODE
#include <immintrin.h>

namespace secdesc::avx2 {

SECDESC_AVX2 inline __m128i load16(const void* from) noexcept {
    return _mm_loadu_si128(static_cast<const __m128i*>(from));
}
SECDESC_AVX2 inline __m256i load32(const void* from) noexcept {
    return _mm256_loadu_si256(static_cast<const __m256i*>(from));
}
SECDESC_AVX2 inline void store16(void* to, __m128i bytes) noexcept {
    _mm_storeu_si128(static_cast<__m128i*>(to), bytes);
}
SECDESC_AVX2 inline void store32(void* to, __m256i bytes) noexcept {
    _mm256_storeu_si256(static_cast<__m256i*>(to), bytes);
}

/// The 32 digits of 16 bytes.
SECDESC_AVX2 inline __m256i to_digits(__m128i bytes) noexcept {
    const __m256i words = _mm256_cvtepu8_epi16(bytes);
    const __m256i halves =
        _mm256_or_si256(_mm256_srli_epi16(words, 4), _mm256_slli_epi16(words, 8));
    const __m256i alphabet = _mm256_broadcastsi128_si256(load16("0123456789abcdef"));
    return _mm256_shuffle_epi8(alphabet, _mm256_and_si256(halves, _mm256_set1_epi8(0x0F)));
}

/// The value of each digit. Any other character gets a value above 15.
SECDESC_AVX2 inline __m256i digit_values(__m256i digits) noexcept {
    // '0' to '9' move to the top of the byte, so that what follows them wraps around to the bottom.
    const __m256i at_top = _mm256_sub_epi8(digits, _mm256_set1_epi8('9' + 1));
    const __m256i as_decimal =
        _mm256_add_epi8(_mm256_subs_epu8(at_top, _mm256_set1_epi8(6)), _mm256_set1_epi8(16));
    const __m256i lower_case = _mm256_or_si256(digits, _mm256_set1_epi8(0x20));
    const __m256i as_letter =
        _mm256_adds_epu8(_mm256_sub_epi8(lower_case, _mm256_set1_epi8('a')), _mm256_set1_epi8(10));
    return _mm256_min_epu8(as_decimal, as_letter);
}

SECDESC_AVX2 inline bool are_all_below_16(__m256i values) noexcept {
    return _mm256_testz_si256(values, _mm256_set1_epi8(static_cast<char>(0xF0))) != 0;
}

/// 16 times the first of each pair plus the second, in 16 bits.
SECDESC_AVX2 inline __m256i join_pairs(__m256i values) noexcept {
    return _mm256_maddubs_epi16(values, _mm256_set1_epi16(0x0110));
}

/// The 16 bytes of 32 digits. False if one is no digit.
SECDESC_AVX2 inline bool from_digits(__m256i digits, __m128i& bytes) noexcept {
    const __m256i values = digit_values(digits);
    const __m256i words = join_pairs(values);
    bytes = _mm_packus_epi16(_mm256_castsi256_si128(words), _mm256_extracti128_si256(words, 1));
    return are_all_below_16(values);
}

}  // namespace secdesc::avx2
#endif
