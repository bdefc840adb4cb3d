// What the fuzz targets share. Each asserts properties, and does not merely survive.
#pragma once

#include <secdesc/secdesc.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#define REQUIRE(condition) secdesc::fuzzing::require((condition), #condition, __FILE__, __LINE__)

namespace secdesc::fuzzing {

template <class Condition>
void require(const Condition& holds, const char* text, const char* file, int line) {
    if (holds) return;
    static_cast<void>(std::fprintf(stderr, "%s:%d: does not hold: %s\n", file, line, text));
    std::abort();
}

inline bool same(byte_span left, byte_span right) { return as_text(left) == as_text(right); }

/// Valid UTF-8 in which nothing but line ends could act on a terminal.
inline bool is_safe(std::string text) {
    std::erase(text, '\n');
    return printable(text) == text;
}

/// A seed that changes with the input, for the choices that a target makes.
inline std::uint32_t seed_of(byte_span input) {
    std::uint32_t seed = 0;
    for (const std::uint8_t byte : input) seed = seed * 31 + byte;
    return seed;
}

/// Whether a target's inputs are descriptors, which mutator.cpp can then edit as such.
extern const bool takes_descriptors;

}  // namespace secdesc::fuzzing
