// Many short pieces of text that never move, without an allocation for each.
#pragma once

#include <algorithm>
#include <cstdint>
#include <list>
#include <string>
#include <string_view>

namespace secdesc {

class text_arena {
public:
    /// Returns the start of a copy of the two pieces, one after the other.
    const char* keep(std::string_view first, std::string_view second = {}) {
        constexpr std::size_t smallest_block = 256;
        constexpr std::size_t largest_block = std::size_t{32} << 10U;
        const std::size_t size = first.size() + second.size();
        if (blocks_.empty() || blocks_.back().capacity() - blocks_.back().size() < size) {
            const std::size_t doubled = blocks_.empty() ? 0 : 2 * blocks_.back().capacity();
            const std::size_t usual = std::clamp(doubled, smallest_block, largest_block);
            blocks_.emplace_back().reserve(std::max(usual, size));
        }
        std::string& block = blocks_.back().append(first).append(second);
        return block.data() + (block.size() - size);
    }

    /// Takes over all that `other` keeps, which stays where it is.
    void take_over(text_arena& other) noexcept { blocks_.splice(blocks_.begin(), other.blocks_); }

private:
    std::list<std::string> blocks_;
};

/// Appends a number in as few bytes as it needs, seven bits to a byte and the lowest first.
inline void pack_number(std::string& out, std::uint64_t number) {
    for (; number >= 0x80; number >>= 7U) out += static_cast<char>(number | 0x80U);
    out += static_cast<char>(number);
}

/// Reads what pack_number() wrote, and moves past it.
inline std::uint64_t unpack_number(const char*& text) noexcept {
    std::uint64_t number = 0;
    for (unsigned shift = 0;; shift += 7) {
        const auto byte = static_cast<std::uint8_t>(*text++);
        number |= std::uint64_t{byte & 0x7FU} << shift;
        if (byte < 0x80) return number;
    }
}

}  // namespace secdesc
