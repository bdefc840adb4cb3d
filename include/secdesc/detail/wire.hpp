// The wire layout of MS-DTYP 2.4, declared once for reading and writing. The views' inline
// accessors need it. Nothing in namespace detail is part of the interface.
#pragma once

#include <boost/endian/conversion.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace secdesc::detail {

/// Marks the constructors that take bytes which have already been validated.
inline constexpr struct trusted_t {
} trusted;

template <class T>
constexpr T load(const std::uint8_t* bytes) noexcept {
    if (!std::is_constant_evaluated()) {
        return boost::endian::endian_load<T, sizeof(T), boost::endian::order::little>(bytes);
    }

    // Boost's loads are not constexpr, and the SID tables are built at compile time.
    std::uint64_t value = 0;
    for (std::size_t at = sizeof(T); at-- > 0;) value = value << 8U | bytes[at];
    return static_cast<T>(value);
}

template <class T>
constexpr void store(std::uint8_t* bytes, T value) noexcept {
    if (!std::is_constant_evaluated()) {
        boost::endian::endian_store<T, sizeof(T), boost::endian::order::little>(bytes, value);
        return;
    }
    for (std::size_t at = 0; at < sizeof(T); ++at)
        bytes[at] = static_cast<std::uint8_t>(value >> (8 * at));
}

/// A little-endian integer at a fixed place in a structure of any alignment.
template <class T>
struct field {
    std::size_t offset;

    constexpr T operator()(const std::uint8_t* structure) const noexcept {
        return load<T>(structure + offset);
    }
    constexpr void set(std::uint8_t* structure, std::uint64_t value) const noexcept {
        store<T>(structure + offset, static_cast<T>(value));
    }
};

namespace header_wire {
inline constexpr field<std::uint8_t> revision{0};
inline constexpr field<std::uint8_t> resource_manager{1};
inline constexpr field<std::uint16_t> control{2};
inline constexpr std::size_t size = 20;

/// The offset of part 0 to 3: owner, group, SACL, DACL.
constexpr field<std::uint32_t> offset(std::size_t part) noexcept { return {4 + 4 * part}; }

// In an absolute header the first four bytes are padded to the width of a pointer, and four
// pointers follow.
constexpr std::size_t pointer_at(std::size_t part, std::size_t width) noexcept {
    return width * (1 + part);
}
constexpr std::size_t absolute_size(std::size_t width) noexcept { return 5 * width; }
}  // namespace header_wire

namespace sid_wire {
inline constexpr field<std::uint8_t> revision{0};
inline constexpr field<std::uint8_t> count{1};
inline constexpr std::size_t authority_at = 2;  // Six bytes, big-endian.
inline constexpr std::size_t header_size = 8;
inline constexpr std::size_t max_count = 15;

constexpr field<std::uint32_t> sub_authority(std::size_t index) noexcept {
    return {header_size + 4 * index};
}
constexpr std::size_t size(const std::uint8_t* sid) noexcept {
    return header_size + 4 * std::size_t{count(sid)};
}
}  // namespace sid_wire

namespace acl_wire {
inline constexpr field<std::uint8_t> revision{0};
inline constexpr field<std::uint8_t> reserved1{1};
inline constexpr field<std::uint16_t> size{2};
inline constexpr field<std::uint16_t> count{4};
inline constexpr field<std::uint16_t> reserved2{6};
inline constexpr std::size_t header_size = 8;
inline constexpr std::size_t max_size = 0xFFFF;
}  // namespace acl_wire

namespace ace_wire {
inline constexpr field<std::uint8_t> type{0};
inline constexpr field<std::uint8_t> flags{1};
inline constexpr field<std::uint16_t> size{2};
inline constexpr field<std::uint32_t> mask{4};
inline constexpr field<std::uint32_t> object_flags{8};
inline constexpr field<std::uint16_t> compound_type{8};
inline constexpr std::size_t header_size = 4;
inline constexpr std::size_t plain_sid_at = 8;

// The GUIDs of an object ACE, or the server SID of a compound one.
inline constexpr std::size_t extended_at = 12;

inline constexpr std::size_t guid_size = 16;
inline constexpr std::uint32_t has_object_type = 1;
inline constexpr std::uint32_t has_inherited_type = 2;

/// Where an object ACE has its SID. An absent GUID takes no space.
constexpr std::size_t object_sid_at(std::uint32_t present) noexcept {
    return extended_at +
           guid_size * ((present & has_object_type) + ((present & has_inherited_type) >> 1U));
}
}  // namespace ace_wire

namespace claim_wire {
inline constexpr field<std::uint32_t> name{0};
inline constexpr field<std::uint16_t> type{4};
inline constexpr field<std::uint32_t> flags{8};
inline constexpr field<std::uint32_t> count{12};
inline constexpr std::size_t header_size = 16;

constexpr field<std::uint32_t> value(std::size_t index) noexcept {
    return {header_size + 4 * index};
}
}  // namespace claim_wire

}  // namespace secdesc::detail
