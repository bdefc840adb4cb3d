// Most of an ACE's JSON follows from a few small numbers, so it is written once and then copied.
#pragma once

#include "core/digits.hpp"
#include "names/bit_names.hpp"

#include <vector>

namespace secdesc {

/// Texts by number.
class text_pieces {
public:
    /// write() may touch this many bytes more than it writes.
    static constexpr std::size_t overrun = 128;

    void add(std::string_view text);

    /// Returns the end. It copies `Usual` bytes whatever the size, which is quicker than copying
    /// the right number.
    template <std::size_t Usual>
    char* write(char* out, std::size_t number) const noexcept {
        static_assert(Usual <= overrun);
        const place& piece = places_[number];
        const char* const text = texts_.data() + piece.start;
        for (std::size_t done = 0; done < Usual; done += 32)
            std::memcpy(out + done, text + done, 32);
        if (piece.size > Usual) [[unlikely]] {
            std::memcpy(out, text, piece.size);
        }
        return out + piece.size;
    }

    [[nodiscard]] std::size_t longest() const noexcept { return longest_; }

private:
    struct place {
        std::uint32_t start;
        std::uint32_t size;
    };

    std::string texts_ = std::string(overrun, '\0');
    std::vector<place> places_;
    std::size_t longest_ = 0;
};

/// The items of a JSON list that name the bits of a 16-bit field, each with its comma.
class bit_items {
public:
    bit_items(const bit_namer& namer, unsigned first_bit);

    char* write(char* out, std::uint32_t bits) const noexcept {
        out = write_nibble(write_nibble(out, 0, bits), 1, bits >> 4U);
        // Few of the higher bits are ever set.
        out = write_nibble<32>(out, 2, bits >> 8U);
        return (bits & 0xF000U) == 0 ? out : write_nibble<64>(out, 3, bits >> 12U);
    }

    /// Only the nibble at this place, whose value is in the lowest four of `bits`.
    template <std::size_t Usual = 96>
    char* write_nibble(char* out, std::size_t nibble, std::uint32_t bits) const noexcept {
        return by_nibble_.write<Usual>(out, 16 * nibble + (bits & 0xFU));
    }

    [[nodiscard]] std::size_t longest() const noexcept { return 4 * by_nibble_.longest(); }

private:
    text_pieces by_nibble_;
};

/// Each text is one or more whole members or items, with the last comma.
struct json_pieces {
    json_pieces();

    /// They are made at the first call.
    static const json_pieces& get();

    [[nodiscard]] const bit_items& rights_of(object_kind kind) const noexcept {
        const auto index = static_cast<std::size_t>(kind);
        return specific_rights[index < specific_rights.size() ? index : 0];
    }

    text_pieces types;         ///< "type" and "type_name", by ACE type.
    text_pieces flags;         ///< "flags" and "flag_names", by flags.
    text_pieces filter_flags;  ///< The same for an access filter.
    text_pieces known_sids;    ///< The S-form, by index in known_sids().
    text_pieces known_names;   ///< The name, by the same index.
    bit_items control;
    bit_items label_rights;
    bit_items standard_rights;
    std::vector<bit_items> specific_rights;  ///< By object_kind.

    /// Enough for one text of each kind that an ACE has.
    std::size_t ace_room = 0;
};

}  // namespace secdesc
