// Error codes, and the error that every failing call returns.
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
    truncated = 1,        ///< The bytes end inside a structure.
    bad_revision,         ///< The descriptor or an ACL has an unknown revision.
    not_self_relative,    ///< The header is absolute, and offsets were expected.
    bad_offset,           ///< An offset or pointer leads outside the bytes at hand.
    bad_sid,              ///< A SID has a wrong revision or count, or is cut short.
    bad_acl,              ///< An ACL's size is impossible.
    bad_ace,              ///< An ACE's size or fields are impossible.
    bad_condition,        ///< An ACE's condition is malformed.
    bad_claim,            ///< A resource attribute is malformed.
    bad_checksum,         ///< The container's own check failed, so the bytes may have been altered.
    damaged,              ///< The operation needs a part that is damaged or unreadable.
    too_large,            ///< A limit of the format or of the library was passed.
    buffer_too_small,     ///< The output does not fit in the caller's buffer.
    invalid_argument,     ///< An argument breaks a rule of the function.
    syntax,               ///< The text does not parse.
    no_sddl_form,         ///< SDDL cannot express an ACE.
    missing_domain_sid,   ///< An alias such as DA needs a domain SID, and none was given.
    missing_machine_sid,  ///< LA or LG needs a machine SID, and none was given.
    missing_mapping,      ///< The result depends on a generic mapping, and none was given.
    missing_owner,        ///< A new object needs an owner, and none was given.
    missing_group,        ///< A new object needs a primary group, and none was given.
    no_descriptor,        ///< The input holds no descriptor.
    compressed_input,     ///< The input must be unpacked first.
    image_input,          ///< The input is a disk image or a store, which needs another reader.
    binary_input,         ///< The input is binary, and of no known format.
};

/// Returns the stable name of a code as JSON has it, such as "bad-offset". The text is static.
SECDESC_API std::string_view name_of(errc code) noexcept;

/// A failure, with its place and cause. It does not refer to the input, so it may outlive it. The
/// decoder's errors allocate nothing.
struct SECDESC_API error {
    errc code{};
    std::string_view field{};  ///< Static text: the part or field at fault. May be empty.
    std::string_view cause{};  ///< Static text.
    std::size_t offset = 0;    ///< In bytes, from the start of the descriptor or of the text.
    std::optional<std::uint16_t> ace{};  ///< The ACE at fault, counted from 0 within its ACL.
    std::string detail{};  ///< Follows the cause. It may quote the input: see printable().

    // Errors in text only.
    std::uint64_t line = 0;  ///< From 1, or 0 if the text was not read as lines.
    std::size_t column = 0;  ///< In characters, from 1.
    std::string excerpt{};   ///< The text around the place.
    std::size_t caret = 0;   ///< The place, as a byte offset into the excerpt.

    /// Returns the field, ACE, cause and detail in one phrase, without the place.
    [[nodiscard]] std::string message() const;

    /// Returns "line 2, column 7", "column 7" or "offset 48", or nothing if the error has no place.
    [[nodiscard]] std::string place() const;
};

}  // namespace secdesc
