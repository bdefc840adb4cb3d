// The loops over ACEs are compiled twice: portably, and for AVX2 with the GUID code inlined.
#pragma once

#include "descriptor/core/simd.hpp"

// Without vector code the second copy is portable too, and is never chosen. On Windows it calls the
// vector code instead of inlining it, since g++ does not align the stack there for a spilled
// 32-byte register (GCC bug 54412).
#if defined(SECDESC_HAS_AVX2_CODE) && !defined(_WIN32)
#define SECDESC_AVX2_IF_ANY SECDESC_AVX2
#else
#define SECDESC_AVX2_IF_ANY
#endif
