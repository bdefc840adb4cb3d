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

/// Bytes that will outlive the call, as a view needs. Any container, span or array of a byte type converts to it,
/// but a temporary container does not compile.
class borrowed_bytes : public byte_span {
public:
    template <class Byte, std::size_t Extent>
        requires(sizeof(Byte) == 1)
    borrowed_bytes(std::span<Byte, Extent>&& bytes) noexcept : borrowed_bytes(bytes) {}

    template <class Container>
        requires(std::is_lvalue_reference_v<Container> && sizeof(*std::data(std::declval<Container>())) == 1)
    borrowed_bytes(Container&& bytes) noexcept
        : byte_span(reinterpret_cast<const std::uint8_t*>(std::data(bytes)), std::size(bytes)) {}
};

/// The bytes of `text`, in place.
inline byte_span as_bytes(std::string_view text) noexcept {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

/// `bytes` as characters, in place.
inline std::string_view as_text(byte_span bytes) noexcept {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

}  // namespace secdesc
