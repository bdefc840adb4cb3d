// The text that opens an ACL or an ACE, worked out at compile time from the codes, so that the
// printer copies each opening in one move.
#pragma once

#include "descriptor/sddl/spelling.hpp"

namespace secdesc {

/// "(A;" and so on. Empty for a type without a code.
inline constexpr auto ace_openings = [] {
    std::array<short_text<4>, 256> openings{};
    for (std::size_t type = 0; type < known_ace_types; ++type) {
        const std::string_view code = traits_of(static_cast<ace_type>(type)).sddl;
        if (!code.empty()) ((openings[type] += "(") += code) += ";";
    }
    return openings;
}();

/// The text before the rights, such as "(A;OICI;", for each type below 8 and flags below 0x20. It
/// is empty unless the type is an allow or a deny.
inline constexpr auto usual_heads = [] {
    std::array<std::array<short_text<15>, 0x20>, 8> heads{};
    for (std::size_t type = 0; type < heads.size(); ++type) {
        if (!is_usual_type(traits_of(static_cast<ace_type>(type)), acl_kind::dacl)) continue;
        for (std::size_t flags = 0; flags < heads[type].size(); ++flags) {
            ((heads[type][flags] += ace_openings[type].view()) += flag_strings[flags].view()) +=
                ";";
        }
    }
    return heads;
}();

/// "D:PAI" and so on, for each kind of ACL, and a bit for each code of acl_flag_codes.
inline constexpr auto acl_openings = [] {
    std::array<std::array<short_text<7>, 8>, 2> openings{};
    for (const acl_facts& acl : both_acls) {
        const auto codes = acl_flag_codes(acl);
        for (std::size_t flags = 0; flags < 8; ++flags) {
            short_text<7>& text = openings[static_cast<std::size_t>(acl.kind)][flags];
            (text += {&acl.letter, 1}) += ":";
            for (std::size_t bit = 0; bit < codes.size(); ++bit) {
                if ((flags >> bit & 1U) != 0) text += codes[bit].text;
            }
        }
    }
    return openings;
}();

/// Copies the size with the characters, where that makes a single move.
template <std::size_t Size>
char* write_whole(char* out, const short_text<Size>& text) noexcept {
    std::memcpy(out, &text, sizeof text);
    return out + text.size;
}

}  // namespace secdesc
