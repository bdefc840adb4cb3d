// Bytes that are read out of order, as a hive, an $MFT or a directory database must be.
#pragma once

#include <secdesc/bytes.hpp>

#include <algorithm>

namespace secdesc {

/// The library does no I/O, so the caller implements this over a file, an image or anything else.
/// An exception that read() throws passes through the reader to the caller.
class byte_source {
public:
    byte_source() = default;
    byte_source(const byte_source&) = delete;
    byte_source& operator=(const byte_source&) = delete;
    virtual ~byte_source() = default;

    /// Returns the number of bytes in the source.
    [[nodiscard]] virtual std::uint64_t size() const = 0;

    /// Fills `buffer` from `offset` on, and returns how many bytes it wrote. That is fewer than the
    /// buffer's size only at the end of the source, or where the next byte cannot be read.
    virtual std::size_t read(std::uint64_t offset, std::span<std::uint8_t> buffer) const = 0;
};

/// A byte_source over bytes in memory, which must outlive it.
class memory_source final : public byte_source {
public:
    explicit memory_source(borrowed_bytes bytes) noexcept : bytes_(bytes) {}

    [[nodiscard]] std::uint64_t size() const override { return bytes_.size(); }

    std::size_t read(std::uint64_t offset, std::span<std::uint8_t> buffer) const override {
        if (offset >= bytes_.size()) return 0;
        const byte_span rest = bytes_.subspan(static_cast<std::size_t>(offset));
        const std::size_t count = std::min(rest.size(), buffer.size());
        std::copy_n(rest.begin(), count, buffer.begin());
        return count;
    }

private:
    byte_span bytes_;
};

/// Returns up to `size` bytes from `offset` on. It never allocates more than the source has there.
inline byte_vector read_bytes(const byte_source& source, std::uint64_t offset, std::uint64_t size) {
    const std::uint64_t available = source.size() - std::min(offset, source.size());
    byte_vector bytes(static_cast<std::size_t>(std::min(size, available)));
    bytes.resize(bytes.empty() ? 0 : source.read(offset, bytes));
    return bytes;
}

}  // namespace secdesc
