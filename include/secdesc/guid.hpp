// GUIDs, which name classes, attributes and extended rights in object ACEs.
#pragma once

#include <secdesc/bytes.hpp>
#include <secdesc/result.hpp>

#include <array>
#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

namespace secdesc {

/// A GUID, in wire order (MS-DTYP 2.3.4.2).
struct guid {
    std::array<std::uint8_t, 16> bytes{};

    friend constexpr auto operator<=>(const guid&, const guid&) = default;
};

/// Reads 8-4-4-4-12 hexadecimal digits, with or without braces. Fails with `syntax`.
SECDESC_API result<guid> parse_guid(std::string_view text);

/// Returns the GUID in lower case, without braces.
SECDESC_API std::string to_string(const guid& id);

}  // namespace secdesc

template <secdesc::detail::one_of<secdesc::guid> Guid>
struct std::hash<Guid> {
    std::size_t operator()(const Guid& id) const noexcept {
        return secdesc::detail::hash_bytes(id.bytes);
    }
};
