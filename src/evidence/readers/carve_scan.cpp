#include "evidence/readers/carve_scan.hpp"

#include "descriptor/core/hex_avx2.hpp"

#include <secdesc/detail/wire.hpp>

#include <bit>

namespace secdesc {
namespace {

constexpr std::size_t control_high = 3;
constexpr std::size_t owner_high = 7;
constexpr std::size_t dacl_high = 19;

constexpr bool is_candidate(const std::uint8_t* at) noexcept {
    return at[0] == 1 && at[control_high] >= 0x80 && at[owner_high] == 0 && at[dacl_high] == 0;
}

/// Eight places at a time, in an ordinary register. It stops at the word that has a candidate.
std::size_t skip_words(const std::uint8_t* bytes, std::size_t at, std::size_t end) noexcept {
    constexpr std::uint64_t ones = 0x0101'0101'0101'0101;
    const auto word = [bytes](std::size_t from) {
        return detail::load<std::uint64_t>(bytes + from);
    };
    for (; at + 8 <= end; at += 8) {
        const std::uint64_t misses =
            (word(at) ^ ones) | word(at + owner_high) | word(at + dacl_high);
        if (((misses - ones) & ~misses & word(at + control_high) & (ones << 7U)) != 0) break;
    }
    return at;
}

#ifdef SECDESC_HAS_AVX2_CODE
/// A byte's top bit is set where its place is a candidate.
SECDESC_AVX2 inline __m256i candidates(const std::uint8_t* at) noexcept {
    const __m256i misses = _mm256_or_si256(_mm256_xor_si256(avx2::load32(at), _mm256_set1_epi8(1)),
                                           avx2::load32(at + owner_high));
    return _mm256_and_si256(_mm256_cmpeq_epi8(misses, _mm256_setzero_si256()),
                            avx2::load32(at + control_high));
}

SECDESC_AVX2 std::size_t skip_vectors(const std::uint8_t* bytes, std::size_t at,
                                      std::size_t end) noexcept {
    for (; at + 64 <= end; at += 64) {
        const __m256i low = candidates(bytes + at);
        const __m256i high = candidates(bytes + at + 32);
        if (_mm256_movemask_epi8(_mm256_or_si256(low, high)) == 0) continue;
        const std::uint64_t low_bits = static_cast<std::uint32_t>(_mm256_movemask_epi8(low));
        const std::uint64_t high_bits = static_cast<std::uint32_t>(_mm256_movemask_epi8(high));
        std::uint64_t places = low_bits | high_bits << 32U;
        for (; places != 0; places &= places - 1) {
            const std::size_t place = at + static_cast<std::size_t>(std::countr_zero(places));
            if (bytes[place + dacl_high] == 0) return place;
        }
    }
    return at;
}
#endif

}  // namespace

std::size_t find_header(byte_span bytes, std::size_t start, std::size_t end,
                        [[maybe_unused]] instruction_set set) noexcept {
#ifdef SECDESC_HAS_AVX2_CODE
    if (set == instruction_set::avx2) start = skip_vectors(bytes.data(), start, end);
#endif
    while (start < end) {
        start = skip_words(bytes.data(), start, end);
        for (const std::size_t stop = std::min(end, start + 8); start < stop; ++start) {
            if (is_candidate(&bytes[start])) return start;
        }
    }
    return end;
}

}  // namespace secdesc
