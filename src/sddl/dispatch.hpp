// The loops over ACEs are compiled twice: portably, and for AVX2 with the GUID code inlined.
#pragma once

#include "core/simd.hpp"

// Without vector code the second copy is portable too, and is never chosen.
#ifdef SECDESC_HAS_AVX2_CODE
#define SECDESC_AVX2_IF_ANY SECDESC_AVX2
#else
#define SECDESC_AVX2_IF_ANY
#endif
