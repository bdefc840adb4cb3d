// The types in which the library takes and returns bytes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace secdesc {

using byte_span = std::span<const std::uint8_t>;
using byte_vector = std::vector<std::uint8_t>;

/// The parameter type of a function that returns a view of its input. Any container, span or array
/// of a byte type converts to it. A temporary container does not compile, since the view would
/// dangle.
class borrowed_bytes : public byte_span {
public:
    template <class Byte, std::size_t Extent>
        requires(sizeof(Byte) == 1)
    borrowed_bytes(std::span<Byte, Extent>&& bytes) noexcept : borrowed_bytes(bytes) {}

    template <class Container>
        requires(std::is_lvalue_reference_v<Container> &&
                 sizeof(*std::data(std::declval<Container>())) == 1)
    borrowed_bytes(Container&& bytes) noexcept
        : byte_span(reinterpret_cast<const std::uint8_t*>(std::data(bytes)), std::size(bytes)) {}
};

/// Returns the bytes of `text` without copying them. They last as long as the text does.
inline byte_span as_bytes(std::string_view text) noexcept {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

/// Returns `bytes` as characters without copying them. They last as long as the bytes do.
inline std::string_view as_text(byte_span bytes) noexcept {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

namespace detail {
inline std::size_t hash_bytes(byte_span bytes) noexcept {
    return std::hash<std::string_view>{}(as_text(bytes));
}
constexpr std::size_t combine_hashes(std::size_t first, std::size_t second) noexcept {
    return first * 1'000'003 + second;
}
}  // namespace detail

}  // namespace secdesc
