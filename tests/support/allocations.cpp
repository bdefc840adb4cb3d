#include "allocations.hpp"

#include <cstdint>
#include <cstdlib>
#include <new>

namespace {

thread_local std::size_t made = 0;
thread_local std::size_t limit = SIZE_MAX;

[[maybe_unused]] void* allocate(std::size_t size) noexcept {
    return made++ < limit ? std::malloc(size == 0 ? 1 : size) : nullptr;
}

}  // namespace

std::size_t secdesc::testing::allocations() noexcept { return made; }
void secdesc::testing::fail_allocations_after(std::size_t count) noexcept {
    limit = count == SIZE_MAX ? count : made + count;
}

// ThreadSanitizer brings its own, and runs only the threading test.
#ifndef SECDESC_THREAD_SANITIZER
void* operator new(std::size_t size) {
    if (void* const memory = allocate(size)) return memory;
    throw std::bad_alloc();
}
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    return allocate(size);
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
#endif
