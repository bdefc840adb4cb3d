// Telling the start of SDDL from a drive letter or a word.
#pragma once

#include <cstdint>
#include <string_view>

namespace secdesc {

enum class sddl_start : std::uint8_t {
    none,
    maybe,  ///< The text ends before it can be told.
    clear,
};

/// `text` runs from the section letter to the end of the line. Only its first few dozen characters are looked at.
sddl_start classify_sddl(std::string_view text) noexcept;

/// "(A;" and the like.
sddl_start classify_ace(std::string_view text) noexcept;

/// "D:AI(A;" and the like, which nothing but SDDL spells.
bool starts_acl_with_ace(std::string_view text) noexcept;

/// 0 to 3 for "O:", "G:", "D:" and "S:", the order in which Windows prints them. Otherwise npos.
std::size_t section_at(std::string_view text, std::size_t index) noexcept;

}  // namespace secdesc
