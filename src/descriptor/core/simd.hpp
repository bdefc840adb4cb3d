// Vector code is compiled beside its portable twin, and chosen at run time.
#pragma once

#if defined(__x86_64__) && defined(__GNUC__) && !defined(SECDESC_NO_SIMD)
#define SECDESC_HAS_AVX2_CODE
#define SECDESC_AVX2 __attribute__((target("avx2")))
#endif

namespace secdesc {

/// The instructions that a routine may use. Tests ask for each in turn.
enum class instruction_set : bool { portable, avx2 };

inline instruction_set best_instruction_set() noexcept {
#ifdef SECDESC_HAS_AVX2_CODE
    if (__builtin_cpu_supports("avx2")) return instruction_set::avx2;
#endif
    return instruction_set::portable;
}

}  // namespace secdesc
