// What every function of the C interface needs: statuses, buffers, and a wall against exceptions.
#pragma once

#include <secdesc/secdesc.h>

#include <secdesc/naming.hpp>
#include <secdesc/record.hpp>

#include <cstring>
#include <new>

namespace secdesc::c {

/// The library throws nothing itself, so only an allocation can.
template <class Body>
secdesc_status guarded(Body body) noexcept {
#ifdef __cpp_exceptions
    try {
        return body();
    } catch (...) {
        return SECDESC_OUT_OF_MEMORY;
    }
#else
    return body();
#endif
}

/// C's opaque structures hold C++ values that can be copied as bytes.
template <class Opaque, class Value>
void wrap(const Value& value, Opaque* opaque) noexcept {
    static_assert(sizeof value <= sizeof opaque->opaque && std::is_trivially_copyable_v<Value>);
    std::memcpy(opaque->opaque, &value, sizeof value);
}

template <class Value, class Opaque>
Value unwrap(const Opaque* opaque) noexcept {
    Value value;
    std::memcpy(static_cast<void*>(&value), opaque->opaque, sizeof value);
    return value;
}

inline byte_span span_of(const void* bytes, std::size_t size) noexcept {
    return {static_cast<const std::uint8_t*>(bytes), bytes == nullptr ? 0 : size};
}

/// Fills `out` if it is not null.
secdesc_status report(const error& failure, secdesc_error* out);

secdesc_status deliver(byte_span bytes, void* buffer, std::size_t capacity, std::size_t* needed) noexcept;
secdesc_status deliver(const std::string& text, char* buffer, std::size_t capacity, std::size_t* needed) noexcept;

result<object_kind> kind_named(const char* type);
result<sid_bases> bases_of(const secdesc_options* options);

}  // namespace secdesc::c
