// The attribute values in an AD Explorer snapshot. Equal values are stored once, so any object may
// lead anywhere in the file: reads go through a small cache, and count against an allowance that
// keeps the work linear.
#pragma once

#include <secdesc/byte_source.hpp>
#include <secdesc/function_ref.hpp>

#include <string>

namespace secdesc {

class snapshot_values {
public:
    /// Receives a value as LDAP gives it, and the offset of its bytes in the file.
    using value_sink = function_ref<void(std::string_view, std::uint64_t)>;

    /// `source` must outlive it.
    explicit snapshot_values(const byte_source& source);

    /// Fewer bytes at the end of the file.
    byte_vector bytes_at(std::uint64_t offset, std::uint64_t size);

    /// 0 at the end of the file.
    std::uint32_t word_at(std::uint64_t offset);

    /// Lets read() go on for about `size` more bytes.
    void set_allowance(std::uint64_t size) noexcept { allowance_ = size; }
    [[nodiscard]] std::uint64_t allowance() const noexcept { return allowance_; }

    /// Gives the values at `offset`, which are of one ADSTYPE. Returns why they cannot all be read,
    /// or nothing.
    std::string_view read(std::uint64_t offset, std::uint32_t type, value_sink on_value);

private:
    struct block {
        std::uint64_t start = UINT64_MAX;
        byte_vector bytes;
    };

    /// The cached bytes from `offset` to the end of its block. Valid until the next read.
    byte_span cached_from(std::uint64_t offset);

    bool spend(std::uint64_t size) noexcept;
    std::string_view read_text(std::uint64_t offset, value_sink on_value);
    std::string_view read_blob(std::uint64_t offset, std::uint32_t size, value_sink on_value);

    const byte_source& source_;
    std::vector<block> blocks_;
    std::uint64_t allowance_ = 0;
};

/// `base` plus a signed 32-bit distance. One that leads before the file comes out past its end.
inline std::uint64_t at_distance(std::uint64_t base, std::uint32_t distance) noexcept {
    return base + static_cast<std::uint64_t>(std::int64_t{static_cast<std::int32_t>(distance)});
}

}  // namespace secdesc
