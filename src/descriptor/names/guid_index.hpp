// A hash index of a constant table's GUIDs, which is built at compile time. Reports look up every
// GUID of every ACE.
#pragma once

#include <secdesc/guid.hpp>

#include <array>
#include <bit>

namespace secdesc {

template <std::size_t Rows>
class guid_index {
public:
    /// `tag_of_row` gives tag_of() for each row's GUID. Of several rows with one GUID, find() gives
    /// the first.
    template <class TagOfRow>
    constexpr explicit guid_index(TagOfRow tag_of_row) noexcept {
        for (std::size_t row = 0; row < Rows; ++row) {
            std::size_t slot = first_slot(tag_of_row(row));
            while (slots_[slot] != 0) slot = (slot + 1) % slot_count;
            slots_[slot] = static_cast<std::uint16_t>(row + 1);
        }
    }

    /// The first group of the written form. Related GUIDs differ in it, and share the rest.
    static constexpr std::uint32_t tag_of(const guid& id) noexcept {
        const auto byte = [&id](unsigned index) {
            return std::uint32_t{id.bytes[index]} << 8 * index;
        };
        return byte(0) | byte(1) | byte(2) | byte(3);
    }

    /// The row for which `is_match` is true, or `Rows`.
    template <class IsMatch>
    [[nodiscard]] std::size_t find(const guid& id, IsMatch is_match) const noexcept {
        for (std::size_t slot = first_slot(tag_of(id)); slots_[slot] != 0;
             slot = (slot + 1) % slot_count) {
            if (is_match(slots_[slot] - std::size_t{1})) return slots_[slot] - std::size_t{1};
        }
        return Rows;
    }

private:
    /// It is sparse, so that most GUIDs that are not there meet an empty slot at once.
    static constexpr std::size_t slot_count = std::bit_ceil(8 * Rows);

    static constexpr std::size_t first_slot(std::uint32_t tag) noexcept {
        constexpr std::uint32_t golden_ratio = 0x9E37'79B1;
        return (tag * golden_ratio) >> (32 - std::countr_zero(slot_count));
    }

    std::array<std::uint16_t, slot_count> slots_{};  // A row from 1, or 0.
};

}  // namespace secdesc
