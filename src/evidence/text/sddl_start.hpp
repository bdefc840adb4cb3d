// The shapes by which SDDL shows itself in other text. Each test looks at a bounded stretch from
// the start of `text`.
#pragma once

#include <cstdint>
#include <string_view>

namespace secdesc {

enum class sddl_start : std::uint8_t {
    none,
    maybe,  ///< The text ends too early to decide.
    clear,
};

/// `text` runs from the section letter to the end of the line.
sddl_start classify_sddl(std::string_view text) noexcept;

/// "(A;" and the like, where an ACE is expected.
sddl_start classify_ace(std::string_view text) noexcept;

/// An ACE, or the end of one, that neither prose nor program code would spell.
bool is_ace_shaped(std::string_view text) noexcept;

/// "D:AI(A;" and the like, in either case.
bool starts_acl_with_ace(std::string_view text) noexcept;

/// A section marker that is not plainly a drive letter in a path or a sentence.
bool may_start_sddl(std::string_view text) noexcept;

/// Whether the SDDL at `index` is as short as "D:P", and is not a whole field, the end of its line,
/// or an owner or group that a word such as "old" announces.
bool is_short_in_prose(std::string_view line, std::size_t index) noexcept;

/// 0 to 3 for "O:", "G:", "D:" and "S:", the order in which Windows prints them. Otherwise npos.
std::size_t section_at(std::string_view text, std::size_t index) noexcept;

}  // namespace secdesc
