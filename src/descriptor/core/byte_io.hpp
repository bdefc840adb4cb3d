// The bounded reader and the writer of bytes. Code that goes through them needs no bounds checks of
// its own.
#pragma once

#include <secdesc/bytes.hpp>
#include <secdesc/detail/wire.hpp>

#include <algorithm>
#include <cstring>

namespace secdesc {

constexpr std::size_t round_up(std::size_t size, std::size_t unit) noexcept {
    return (size + unit - 1) / unit * unit;
}

/// Up to `size` bytes from `offset` on: fewer, or none, where `bytes` ends first.
inline byte_span slice(byte_span bytes, std::uint64_t offset,
                       std::uint64_t size = UINT64_MAX) noexcept {
    if (offset >= bytes.size()) return {};
    const std::uint64_t count = std::min<std::uint64_t>(size, bytes.size() - offset);
    return bytes.subspan(static_cast<std::size_t>(offset), static_cast<std::size_t>(count));
}

inline bool same_bytes(byte_span left, byte_span right) noexcept {
    return as_text(left) == as_text(right);
}

inline bool all_zero(byte_span bytes) noexcept {
    return std::all_of(bytes.begin(), bytes.end(), [](std::uint8_t byte) { return byte == 0; });
}

/// A cursor. Reading past the end gives zeros or nothing, and ok() stays false from then on.
class byte_reader {
public:
    explicit byte_reader(byte_span bytes) noexcept : rest_(bytes) {}

    [[nodiscard]] bool ok() const noexcept { return ok_; }
    [[nodiscard]] bool at_end() const noexcept { return rest_.empty(); }
    [[nodiscard]] byte_span rest() const noexcept { return rest_; }

    byte_span take(std::size_t size) noexcept {
        if (size > rest_.size()) {
            ok_ = false;
            rest_ = {};
            return {};
        }
        const byte_span taken = rest_.first(size);
        rest_ = rest_.subspan(size);
        return taken;
    }

    template <class T>
    T read() noexcept {
        const byte_span bytes = take(sizeof(T));
        return bytes.empty() ? T{} : detail::load<T>(bytes.data());
    }

    /// Reads a 32-bit length, and then that many bytes.
    byte_span take_counted() noexcept { return take(read<std::uint32_t>()); }

private:
    byte_span rest_;
    bool ok_ = true;
};

/// Appends to a vector, which has its final size once the writer is gone.
class byte_writer {
public:
    explicit byte_writer(byte_vector& out) noexcept : out_(out), size_(out.size()) {}
    byte_writer(const byte_writer&) = delete;
    byte_writer& operator=(const byte_writer&) = delete;
    ~byte_writer() { out_.resize(size_); }

    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    /// What has been written at `offset`, for filling in a size. Valid until the next write.
    std::uint8_t* at(std::size_t offset) noexcept { return out_.data() + offset; }

    /// Space for up to `size` bytes, which count once advance() says how many were used.
    std::uint8_t* room(std::size_t size) {
        if (out_.size() - size_ < size) out_.resize(2 * (size_ + size));
        return at(size_);
    }

    void advance(std::size_t size) noexcept { size_ += size; }
    void rewind(std::size_t size) noexcept { size_ = size; }

    template <class T>
    void write(T value) {
        detail::store<T>(room(sizeof(T)), value);
        advance(sizeof(T));
    }

    void write_bytes(byte_span bytes) {
        std::copy(bytes.begin(), bytes.end(), room(bytes.size()));
        advance(bytes.size());
    }

    /// Returns where the zeros start.
    std::size_t write_zeros(std::size_t count) {
        std::fill_n(room(count), count, std::uint8_t{0});
        advance(count);
        return size_ - count;
    }

    /// Pads what was written since `start` to a multiple of four bytes.
    void pad_from(std::size_t start) { write_zeros(round_up(size_ - start, 4) - (size_ - start)); }

    /// Leaves space for a 32-bit length, which end_counted fills in.
    std::size_t begin_counted() { return write_zeros(4); }
    void end_counted(std::size_t start) noexcept {
        detail::store(at(start), static_cast<std::uint32_t>(size_ - start - 4));
    }

private:
    byte_vector& out_;
    std::size_t size_;
};

}  // namespace secdesc
