// Buffered output of short pieces of text. A writer may touch more than it commits, but only within
// the room that it asked for.
#pragma once

#include "descriptor/core/digits.hpp"

#include <string>

namespace secdesc {

/// Text of up to `Size` characters that is copied whole, which is faster than copying its length.
template <std::size_t Size>
struct short_text {
    std::array<char, Size> chars{};
    std::uint8_t size = 0;

    constexpr short_text& operator+=(std::string_view more) noexcept {
        for (const char c : more) chars[size++] = c;
        return *this;
    }

    [[nodiscard]] constexpr std::string_view view() const noexcept { return {chars.data(), size}; }

    /// It touches `Size` bytes, and returns the end of the text.
    constexpr char* write(char* out) const noexcept {
        copy_fixed(out, chars.data(), Size);
        return out + size;
    }
};

/// memcpy for a size that is usually small and not known in advance, as two moves that may overlap.
/// Returns the end.
inline char* copy_short(char* out, std::string_view text) noexcept {
    const auto by_halves = [&](std::size_t half) {
        std::memcpy(out, text.data(), half);
        return copy_fixed(out + text.size() - half, text.data() + text.size() - half, half);
    };
    if (text.size() > 32) return copy_fixed(out, text.data(), text.size());
    if (text.size() >= 16) return by_halves(16);
    if (text.size() >= 8) return by_halves(8);
    if (text.size() >= 4) return by_halves(4);
    if (text.size() >= 2) return by_halves(2);
    return text.empty() ? out : by_halves(1);
}

/// Gathers small pieces on the stack and appends them to a string in blocks: growing a string for
/// each piece would cost more than making the piece. Call flush() at the end.
class text_writer {
public:
    static constexpr std::size_t capacity = 4096;

    explicit text_writer(std::string& out) noexcept : out_(out) {}
    text_writer(const text_writer&) = delete;
    text_writer& operator=(const text_writer&) = delete;
    ~text_writer() = default;

    /// Space for up to `size` characters, at most `capacity`. They count once commit() is given
    /// their end.
    char* room(std::size_t size) {
        if (capacity - used_ < size) [[unlikely]] {
            flush();
        }
        return buffer_.data() + used_;
    }

    void commit(const char* end) noexcept {
        used_ = static_cast<std::size_t>(end - buffer_.data());
    }

    void put(char c) {
        *room(1) = c;
        ++used_;
    }

    void put(std::string_view text) {
        if (text.size() > capacity) {
            flush() += text;
            return;
        }
        commit(copy_short(room(text.size()), text));
    }

    void put_number(std::uint64_t value, int base = 10) {
        char* const at = room(number_room);
        commit(base == 10 && value <= UINT32_MAX
                   ? write_decimal(at, static_cast<std::uint32_t>(value))
                   : write_number(at, value, base));
    }

    /// Removes the last character if it is `c`. It must have been put since the last call of
    /// flush().
    void take_back(char c) noexcept {
        if (used_ > 0 && buffer_[used_ - 1] == c) --used_;
    }

    /// The size that the string has once it is flushed.
    [[nodiscard]] std::size_t size() const noexcept { return out_.size() + used_; }

    [[gnu::noinline]] std::string& flush() {
        out_.append(buffer_.data(), used_);
        used_ = 0;
        return out_;
    }

private:
    std::string& out_;
    std::size_t used_ = 0;

    // Left unset: clearing it would cost as much as printing a descriptor.
    std::array<char, capacity> buffer_;
};

}  // namespace secdesc
