// Hexadecimal digits and their values, 32 at a time.
#pragma once

#include "core/simd.hpp"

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

/// The 16 bytes of 32 digits. False if one is no digit.
SECDESC_AVX2 inline bool from_digits(__m256i digits, __m128i& bytes) noexcept {
    const __m256i decimal = _mm256_sub_epi8(digits, _mm256_set1_epi8('0'));
    const __m256i letter =
        _mm256_sub_epi8(_mm256_or_si256(digits, _mm256_set1_epi8(0x20)), _mm256_set1_epi8('a'));
    const __m256i is_decimal =
        _mm256_cmpeq_epi8(_mm256_min_epu8(decimal, _mm256_set1_epi8(9)), decimal);
    const __m256i is_letter =
        _mm256_cmpeq_epi8(_mm256_min_epu8(letter, _mm256_set1_epi8(5)), letter);
    const __m256i values =
        _mm256_blendv_epi8(_mm256_add_epi8(letter, _mm256_set1_epi8(10)), decimal, is_decimal);
    const __m256i words =
        _mm256_maddubs_epi16(values, _mm256_set1_epi16(0x0110));  // 16 * first + second
    bytes = _mm_packus_epi16(_mm256_castsi256_si128(words), _mm256_extracti128_si256(words, 1));
    return _mm256_movemask_epi8(_mm256_or_si256(is_decimal, is_letter)) == -1;
}

}  // namespace secdesc::avx2
#endif
