#pragma once

#include <secdesc/export.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace secdesc {

/// What went wrong. New codes are added at the end.
enum class errc : std::uint8_t {
    truncated = 1,      ///< The bytes end inside a structure.
    bad_revision,       ///< Of the descriptor or an ACL.
    not_self_relative,  ///< An absolute header where offsets were expected.
    bad_offset,         ///< An offset or pointer leads outside the bytes at hand.
    bad_sid,
    bad_acl,
    bad_ace,
    bad_condition,
    bad_claim,
    bad_checksum,  ///< The container's own check failed, so the bytes may have been altered.
    damaged,       ///< The operation needs a part that is damaged or unreadable.
    too_large,     ///< Past a limit of the format or of the library.
    buffer_too_small,
    invalid_argument,
    syntax,  ///< Text that does not parse.
    no_sddl_form,
    missing_domain_sid,   ///< An alias such as DA, and no base for it.
    missing_machine_sid,  ///< LA or LG, and no base for it.
    missing_mapping,      ///< The result depends on a generic mapping, and none was given.
    missing_owner,        ///< A new object needs an owner, and none was given.
    missing_group,        ///< A new object needs a primary group, and none was given.
    no_descriptor,        ///< The input holds none.
    compressed_input,
    image_input,   ///< A disk image or a registry hive.
    binary_input,  ///< Bytes of no known format.
};

/// The stable name of a code, as JSON has it: "bad-offset".
SECDESC_API std::string_view name_of(errc code) noexcept;

/// A failure, with its place and cause. The decoder's errors allocate nothing.
struct SECDESC_API error {
    errc code{};
    std::string_view field{};            ///< Static text: the part or field at fault. May be empty.
    std::string_view cause{};            ///< Static text.
    std::size_t offset = 0;              ///< In bytes, from the start of the descriptor or of the text.
    std::optional<std::uint16_t> ace{};  ///< The ACE at fault, counted from 0 within its ACL.
    std::string detail{};                ///< Follows the cause. It may quote the input: see printable().

    // Errors in text only.
    std::uint64_t line = 0;  ///< From 1, or 0 if the text was not read as lines.
    std::size_t column = 0;  ///< In characters, from 1.
    std::string excerpt{};   ///< The text around the place.
    std::size_t caret = 0;   ///< The place, as a byte offset into the excerpt.

    /// Field, ACE, cause and detail in one phrase, without the place.
    [[nodiscard]] std::string message() const;

    /// "line 2, column 7", "column 7" or "offset 48". Empty for an error that has no place.
    [[nodiscard]] std::string place() const;
};

}  // namespace secdesc
