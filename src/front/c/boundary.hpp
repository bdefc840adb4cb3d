// What every function of the C interface needs: statuses, buffers, and a guard against exceptions.
#pragma once

#include <secdesc/secdesc.h>

#include <secdesc/naming.hpp>
#include <secdesc/record.hpp>

#include <cstring>
#include <new>
#include <stdexcept>

namespace secdesc::c {

/// The library throws nothing itself, so an exception comes from an allocation or from a callback.
template <class Body>
secdesc_status guarded(Body body) noexcept {
#ifdef __cpp_exceptions
    try {
        return body();
    } catch (const std::bad_alloc&) {
        return SECDESC_OUT_OF_MEMORY;
    } catch (const std::length_error&) {
        return SECDESC_OUT_OF_MEMORY;
    } catch (...) {
        return SECDESC_CALLBACK_FAILED;
    }
#else
    return body();
#endif
}

/// Runs the body of a function that makes an object. `*out` is null unless the body calls
/// new_handle().
template <class Handle, class Body>
secdesc_status make_handle(Handle** out, Body body) noexcept {
    if (out == nullptr) return SECDESC_INVALID_ARGUMENT;
    *out = nullptr;
    return guarded(body);
}

template <class Handle, class... Parts>
secdesc_status new_handle(Handle** out, Parts&&... parts) {
    *out = new (std::nothrow) Handle{std::forward<Parts>(parts)...};
    return *out != nullptr ? SECDESC_OK : SECDESC_OUT_OF_MEMORY;
}

/// A view or a walk holds a C++ value between two seals, which show that the library filled it in.
/// They are no checksum, because that would read the value's padding.
template <class Opaque>
inline constexpr std::uint64_t seal = 0xC3A5'5EC0'DE5C'0000U + sizeof(Opaque);

template <class Opaque, class Value>
void wrap(const Value& value, Opaque* opaque) noexcept {
    static_assert(sizeof value + 2 * sizeof seal<Opaque> <= sizeof opaque->opaque);
    static_assert(std::is_trivially_copyable_v<Value>);
    *std::begin(opaque->opaque) = *std::rbegin(opaque->opaque) = seal<Opaque>;
    std::memcpy(&opaque->opaque[1], &value, sizeof value);
}

template <class Opaque>
bool is_filled(const Opaque* opaque) noexcept {
    return opaque != nullptr && *std::begin(opaque->opaque) == seal<Opaque> &&
           *std::rbegin(opaque->opaque) == seal<Opaque>;
}

/// `opaque` must have passed is_filled().
template <class Value, class Opaque>
Value unwrap(const Opaque* opaque) noexcept {
    Value value;
    std::memcpy(static_cast<void*>(&value), &opaque->opaque[1], sizeof value);
    return value;
}

inline byte_span span_of(const void* bytes, std::size_t size) noexcept {
    return {static_cast<const std::uint8_t*>(bytes), bytes == nullptr ? 0 : size};
}

inline secdesc_bytes bytes_of(byte_span bytes) noexcept {
    return {bytes.empty() ? nullptr : bytes.data(), bytes.size()};
}

inline std::int32_t index_or_none(std::optional<std::uint16_t> index) noexcept {
    return index ? *index : -1;
}

/// Returns the status that stands for a failure, and fills `out` if it is not null.
secdesc_status report(const error& failure, secdesc_error* out);

/// Writes printable(text) and a NUL, cut between characters if it does not fit.
void copy_message(std::string_view text, std::span<char> out);

secdesc_status deliver(byte_span bytes, void* buffer, std::size_t capacity,
                       std::size_t* needed) noexcept;
secdesc_status deliver(const std::string& text, char* buffer, std::size_t capacity,
                       std::size_t* needed) noexcept;

/// These read the caller's arguments, and fail with `invalid_argument`. Null stands for none.
result<object_kind> kind_named(const char* type);
result<object_kind> kind_in(const secdesc_options* options);
result<sid_bases> bases_of(const secdesc_options* options);
result<sid_view> sid_in(secdesc_bytes bytes) noexcept;

/// Reads the four masks of a caller's mapping.
constexpr generic_mapping mapping_in(std::span<const std::uint32_t, 4> masks) noexcept {
    return {masks[0], masks[1], masks[2], masks[3]};
}

/// Fails with `invalid_argument` for a null reader or a pointer size other than 4 and 8.
result<salvaged> read_absolute(secdesc_memory_reader read, void* context, std::uint64_t address,
                               unsigned pointer_size);

/// Returns a record of the view, with the problems that can be found again.
record record_of(const descriptor_view& view, object_kind kind);

/// Returns the record with another kind, unless that is `unknown`.
record with_kind(record subject, object_kind kind) noexcept;

}  // namespace secdesc::c
