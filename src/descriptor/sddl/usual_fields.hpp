// Reads the flags and the rights that Windows usually prints by one look-up each. The tables are
// the printer's own spellings turned round, so they cannot say anything that the grammar does not.
#pragma once

#include "descriptor/core/text_word.hpp"
#include "descriptor/sddl/spelling.hpp"

namespace secdesc {

/// Fields of up to eight characters, with their bits.
class field_table {
public:
    struct entry {
        std::uint64_t chars = 0;
        std::uint32_t bits = 0;
        std::uint32_t size = 0;
    };

    /// A field that is too long, or whose slot is taken, is left to the general reader.
    constexpr void add(std::string_view text, std::uint32_t bits) noexcept {
        const std::uint64_t chars = text_word(text, 0).first(text_word::size);
        entry& slot = slots_[slot_of(chars)];
        if (text.size() <= text_word::size && &slot != slots_.data() && slot.size == 0)
            slot = {chars, bits, static_cast<std::uint32_t>(text.size())};
    }

    /// Gives the bits of a field of fewer than 64 characters, if it is in the table. Eight must be
    /// readable.
    bool find(const char* text, std::size_t size, std::uint32_t& bits) const noexcept {
        const std::uint64_t chars =
            detail::load<std::uint64_t>(as_bytes({text, size}).data()) & first_chars[size];
        const entry& slot = slots_[slot_of(chars)];
        bits = slot.bits;
        return slot.chars == chars && slot.size == size;
    }

private:
    static constexpr auto first_chars = [] {
        std::array<std::uint64_t, 64> masks{};
        masks.fill(UINT64_MAX);
        for (std::size_t size = 0; size < text_word::size; ++size)
            masks[size] = (std::uint64_t{1} << 8 * size) - 1;
        return masks;
    }();

    /// The factor is one that gives each field of the two tables below its own slot.
    static constexpr std::size_t slot_of(std::uint64_t chars) noexcept {
        return static_cast<std::size_t>((chars * 0xB222'1A58'008A'05A7U) >> 55U);
    }

    std::array<entry, 512> slots_{};  // The first is for the empty field.
};

inline constexpr field_table usual_flags = [] {
    field_table table;
    for (std::uint32_t flags = 1; flags < 2 * ace_flags::inherited; ++flags)
        table.add(flag_strings[flags].view(), flags);
    return table;
}();

inline constexpr field_table usual_rights = [] {
    field_table table;
    for (const spelled_mask& each : usual_masks) table.add(each.text.view(), each.mask);
    return table;
}();

}  // namespace secdesc
