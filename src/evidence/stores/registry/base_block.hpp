// The 512 bytes that start a hive and each of its logs.
#pragma once

#include "descriptor/core/byte_io.hpp"

namespace secdesc::regf {

/// Cell offsets count from here, where the first bin starts.
inline constexpr std::size_t bins_start = 4096;
inline constexpr std::size_t base_block_size = 512;

/// Windows lets no hive grow past this.
inline constexpr std::uint64_t largest_hive = std::uint64_t{2} << 30U;

/// A little-endian field, or 0 if it does not lie within `bytes`.
template <class T>
T number_at(byte_span bytes, std::size_t offset) noexcept {
    const bool fits = offset < bytes.size() && bytes.size() - offset >= sizeof(T);
    return fits ? detail::load<T>(bytes.data() + offset) : T{};
}

inline std::uint32_t u16_at(byte_span bytes, std::size_t offset) noexcept {
    return number_at<std::uint16_t>(bytes, offset);
}

inline std::uint32_t u32_at(byte_span bytes, std::size_t offset) noexcept {
    return number_at<std::uint32_t>(bytes, offset);
}

inline bool has_signature(byte_span bytes, std::string_view signature) noexcept {
    return as_text(bytes).starts_with(signature);
}

enum class file_type : std::uint8_t { other, hive, old_log, log };

struct base_block {
    /// Fields that `start` does not reach are 0.
    explicit base_block(byte_span start) noexcept;

    file_type type = file_type::other;
    std::uint32_t begun_sequence = 0;     ///< Windows raises it before a write.
    std::uint32_t finished_sequence = 0;  ///< Windows raises it after a write.
    std::uint32_t root = 0;
    std::uint32_t bins_size = 0;
    bool has_right_checksum = false;

    // They point into `start`.
    byte_span path_end{};    ///< The last 31 characters of the hive's path.
    byte_span manager_id{};  ///< The GUID of its resource manager.
};

}  // namespace secdesc::regf
