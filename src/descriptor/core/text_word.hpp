// Text eight characters at a time. A loop over a short field mispredicts its last step, which costs
// more than the whole field does this way.
#pragma once

#include <secdesc/bytes.hpp>
#include <secdesc/detail/wire.hpp>

#include <algorithm>
#include <bit>
#include <string_view>

namespace secdesc {

/// Eight characters, with the first in the lowest byte.
class text_word {
public:
    static constexpr std::size_t size = 8;

    /// Loads the characters from `index` on, with NULs past the end of the text.
    constexpr text_word(std::string_view text, std::size_t index) noexcept {
        if (!std::is_constant_evaluated() && text.size() >= size && index < text.size())
            [[likely]] {
            const std::size_t start = std::min(index, text.size() - size);
            bytes_ =
                detail::load<std::uint64_t>(as_bytes(text).data() + start) >> 8 * (index - start);
            return;
        }
        for (std::size_t at = 0; at < size && index + at < text.size(); ++at)
            bytes_ |= std::uint64_t{static_cast<std::uint8_t>(text[index + at])} << 8 * at;
    }

    /// Loads the characters at `chars`, where eight must be readable.
    explicit text_word(const char* chars) noexcept
        : bytes_(detail::load<std::uint64_t>(as_bytes({chars, size}).data())) {}

    /// The first `count` characters.
    [[nodiscard]] constexpr std::uint64_t first(std::size_t count) const noexcept {
        return bytes_ & ~(UINT64_MAX << 4 * count << 4 * count);
    }

    /// A bit for each character that is `c`, with the first in the lowest.
    [[nodiscard]] constexpr std::uint32_t places_of(char c) const noexcept {
        const std::uint64_t others = bytes_ ^ (ones * static_cast<std::uint8_t>(c));
        const std::uint64_t is_other = ((others & ones * 0x7F) + ones * 0x7F) | others;
        return static_cast<std::uint32_t>((~is_other >> 7U & ones) * 0x0102'0408'1020'4080U >> 56U);
    }

    /// How many decimal digits it starts with.
    [[nodiscard]] constexpr std::size_t count_digits() const noexcept {
        const std::uint64_t values = bytes_ ^ (ones * '0');
        return count_unmarked((values + ones * (0x80 - 10)) | values);
    }

    /// The value of the first `count` characters, which must be digits.
    [[nodiscard]] constexpr std::uint32_t decimal(std::size_t count) const noexcept {
        const std::size_t half_gap = 4 * (size - count);
        const std::uint64_t digits = (bytes_ & ones * 0x0F) << half_gap << half_gap;
        const std::uint64_t pairs = (digits * (1 + (10U << 8U)) >> 8U) & 0x00FF'00FF'00FF'00FFU;
        const std::uint64_t quads = (pairs * (1 + (100U << 16U)) >> 16U) & 0x0000'FFFF'0000'FFFFU;
        return static_cast<std::uint32_t>(quads * (1 + (std::uint64_t{10'000} << 32U)) >> 32U);
    }

private:
    static constexpr std::uint64_t ones = 0x0101'0101'0101'0101U;

    /// The bytes before the first whose high bit is set. The top bit spares countr_zero its test
    /// for 0.
    static constexpr std::size_t count_unmarked(std::uint64_t marks) noexcept {
        const std::uint64_t lows = (marks >> 7U & ones) | std::uint64_t{1} << 63U;
        return (static_cast<unsigned>(std::countr_zero(lows)) + 1) / 8;
    }

    std::uint64_t bytes_ = 0;
};

}  // namespace secdesc
