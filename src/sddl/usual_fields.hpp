// Reads the flags and the rights that Windows usually prints by one look-up each. The tables are the printer's own
// spellings turned round, so they cannot say anything that the grammar does not.
#pragma once

#include "core/text_word.hpp"
#include "sddl/spelling.hpp"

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

    /// If the field at `index` is in the table, gives its bits and moves past it and its semicolon.
    bool read(std::string_view text, std::size_t& index, std::uint32_t& bits) const noexcept {
        const text_word word(text, index);
        const std::size_t size = word.count_before(';');
        const entry& slot = slots_[slot_of(word.first(size))];
        if (slot.chars != word.first(size) || slot.size != size || char_at(text, index + size) != ';') return false;
        bits = slot.bits;
        index += size + 1;
        return true;
    }

private:
    static constexpr std::size_t slot_of(std::uint64_t chars) noexcept {
        return static_cast<std::size_t>((chars * 0x9E37'79B9'7F4A'7C15U) >> 55U);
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

/// The first three fields of an ACE.
struct usual_head {
    ace_type type{};
    std::uint32_t flags = 0;
    access_mask mask = 0;
    std::size_t size = 0;  ///< In characters, with the parenthesis and the semicolons.
};

/// Most ACEs of a DACL start like "(A;OICI;FA;", with the type A, D, OA or OD. Nothing for any other, good or bad.
inline std::optional<usual_head> scan_usual_head(std::string_view text) noexcept {
    const bool is_object = char_at(text, 1) == 'O';
    usual_head head{.size = is_object ? 4U : 3U};
    const bool is_deny = char_at(text, head.size - 2) == 'D';
    if (char_at(text, head.size - 2) != (is_deny ? 'D' : 'A') || char_at(text, head.size - 1) != ';' ||
        !usual_flags.read(text, head.size, head.flags) || !usual_rights.read(text, head.size, head.mask))
        return std::nullopt;
    constexpr std::array types{ace_type::allowed, ace_type::denied, ace_type::allowed_object, ace_type::denied_object};
    head.type = types[2 * unsigned{is_object} + unsigned{is_deny}];
    return head;
}

}  // namespace secdesc
