// The codes of codes.hpp turned round for the parser: from two letters, in any case, to their
// meaning.
#pragma once

#include "descriptor/sddl/codes.hpp"

namespace secdesc {

/// The bits of each pair of letters, and 0 for a pair that is no code.
using code_index = std::array<std::uint32_t, letter_pairs>;

template <class... Tables>
constexpr code_index index_codes(const Tables&... tables) {
    code_index index{};
    for (const std::span<const sddl_code> table : {std::span<const sddl_code>(tables)...}) {
        for (const sddl_code& code : table)
            index[letter_pair(code.text[0], code.text[1])] = code.bits;
    }
    return index;
}

inline constexpr code_index flag_index = index_codes(flag_codes);
inline constexpr code_index filter_flag_index =
    index_codes(std::span(flag_codes).first<6>(), filter_flag_codes);
inline constexpr code_index right_index = index_codes(right_codes, whole_mask_codes);
inline constexpr code_index label_right_index =
    index_codes(right_codes, whole_mask_codes, label_codes);

inline constexpr auto type_index = [] {
    std::array<ace_type, letter_pairs> index{};
    index.fill(ace_type{0xFF});
    for (std::size_t type = 0; type < known_ace_types; ++type) {
        const std::string_view code = traits_of(static_cast<ace_type>(type)).sddl;
        if (!code.empty())
            index[letter_pair(code[0], char_at(code, 1))] = static_cast<ace_type>(type);
    }
    return index;
}();

inline constexpr auto section_index = [] {
    constexpr std::string_view letters = "OGSD";  // In the order of part_index.
    std::array<std::uint8_t, 256> index{};
    index.fill(header_order.size());
    for (const part_index part : header_order) index[byte_of(letters[part])] = part;
    return index;
}();

/// The part_index of a section's letter, or 4 for any other character.
constexpr std::size_t part_of_letter(char letter) noexcept {
    return section_index[byte_of(letter)];
}

}  // namespace secdesc
