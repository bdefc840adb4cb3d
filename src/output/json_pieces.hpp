// Most of an ACE's JSON follows from a few small numbers, so it is written once and then copied.
#pragma once

#include "descriptor/core/digits.hpp"
#include "descriptor/core/hex_avx2.hpp"
#include "descriptor/names/bit_names.hpp"

#include <secdesc/descriptor_view.hpp>

#include <atomic>
#include <utility>
#include <vector>

namespace secdesc {

#ifdef SECDESC_HAS_AVX2_CODE
SECDESC_AVX2 inline void copy_32_avx2(char* out, const char* text) noexcept {
    avx2::store32(out, avx2::load32(text));
}
#endif

/// Copies 32 bytes for each step, without a loop.
template <instruction_set Set, std::size_t... Steps>
void copy_steps(char* out, const char* text, std::index_sequence<Steps...> /*steps*/) noexcept {
#ifdef SECDESC_HAS_AVX2_CODE
    if (Set == instruction_set::avx2)
        return (copy_32_avx2(out + 32 * Steps, text + 32 * Steps), ...);
#endif
    (std::memcpy(out + 32 * Steps, text + 32 * Steps, 32), ...);
}

/// Texts by number.
class text_pieces {
public:
    /// write() may touch this many bytes more than it writes.
    static constexpr std::size_t overrun = 288;

    void add(std::string_view text);

    /// Returns the end. It copies `Usual` bytes whatever the size, which is quicker than copying
    /// the right number.
    template <std::size_t Usual, instruction_set Set = instruction_set::portable>
    char* write(char* out, std::size_t number) const noexcept {
        static_assert(Usual <= overrun && Usual % 32 == 0);
        const place piece = places_[number];
        const char* const text = texts_.data() + piece.start;
        copy_steps<Set>(out, text, std::make_index_sequence<Usual / 32>());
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

/// A number and the names of its bits, as two members such as "mask" and "rights".
class bit_members {
public:
    /// The field has `width` bits, which is a multiple of 4.
    bit_members(std::string_view number_key, std::string_view names_key, const bit_namer& namer,
                unsigned width);

    char* write(char* out, std::uint32_t bits) const noexcept;

    [[nodiscard]] std::size_t longest() const noexcept { return longest_; }

private:
    text_pieces keys_;  ///< What stands before the number, and what stands before the names.
    text_pieces names_by_nibble_;
    std::size_t longest_ = 0;
};

/// The members "mask" and "rights" for one kind of object.
struct rights_pieces {
    explicit rights_pieces(const bit_namer& namer);

    bit_members any;
    text_pieces usual;  ///< By slot in usual_masks.
};

/// The members "control" and "control_names". The usual values, which differ only in whether each
/// ACL is present, auto-inherited and protected, have one piece each.
class control_pieces {
public:
    control_pieces();

    char* write(char* out, std::uint16_t control) const noexcept {
        const bool is_usual = (control & ~usual_bits) == control_flags::self_relative;
        return is_usual ? usual_.write<160>(out, slot_of(control)) : any_.write(out, control);
    }

    /// How much write() may touch.
    [[nodiscard]] std::size_t room() const noexcept {
        return any_.longest() + text_pieces::overrun;
    }

private:
    static constexpr unsigned usual_bits = 0x3C14;

    /// The six usual bits side by side, in their order.
    static constexpr std::size_t slot_of(unsigned control) noexcept {
        return (control >> 8U & 0x3CU) | (control >> 3U & 2U) | (control >> 2U & 1U);
    }

    bit_members any_;
    text_pieces usual_;
};

/// Each text is one or more whole members or values, with the last comma.
class json_pieces {
public:
    /// They are made at the first call.
    static const json_pieces& get();

    /// They are made at the first call for each kind. Threads may share it.
    [[nodiscard]] const rights_pieces& rights_of(object_kind kind) const;

    std::uint32_t last_known_rid;  ///< No account with a higher one has a built-in name.

    /// From the brace to "flag_names", by 32 times a type below 8 plus flags below 32.
    text_pieces ace_heads;
    text_pieces known_sids;   ///< The S-form, by index in known_sids().
    text_pieces known_names;  ///< The name, by the same index.
    control_pieces control;
    bit_members flags;
    bit_members filter_flags;  ///< Those of an access filter.
    bit_members label_rights;

    json_pieces(const json_pieces&) = delete;
    json_pieces& operator=(const json_pieces&) = delete;

private:
    json_pieces();
    ~json_pieces();

    mutable std::vector<std::atomic<const rights_pieces*>> rights_by_kind_;
};

}  // namespace secdesc
