// One record of an $MFT. Only its header, names and security attributes are read, never a file's
// content.
#pragma once

#include <secdesc/bytes.hpp>

#include <optional>

namespace secdesc::ntfs {

// The records that have the same number on every volume.
inline constexpr std::uint64_t mft_own_record = 0;
inline constexpr std::uint64_t root_record = 5;
inline constexpr std::uint64_t secure_record = 9;

/// A record's number, and the sequence number that the record had when the reference was made.
struct file_reference {
    std::uint64_t number = 0;
    std::uint16_t sequence = 0;
};

struct file_name {
    file_reference parent{};
    byte_span utf16{};
    bool is_short = false;  ///< The 8.3 alias of another name.
};

enum class record_state : std::uint8_t {
    unused,  ///< Zeros.
    whole,
    torn,     ///< A sector fails its fix-up check, so the record mixes two versions.
    broken,   ///< Its attributes could be read only in part.
    garbage,  ///< It has no usable header.
};

struct record_header {
    std::uint16_t sequence = 0;
    bool is_in_use = false;
    bool is_folder = false;

    /// Set in an extension record, whose attributes belong to the file of this base record.
    std::optional<file_reference> base{};

    /// Whether a reference with this sequence number means the file that is here now, or was until
    /// it was deleted.
    [[nodiscard]] bool matches_sequence(std::uint16_t referenced) const noexcept {
        // Deleting a file raises the sequence number of its record.
        const bool was_deleted_since =
            !is_in_use && static_cast<std::uint16_t>(referenced + 1) == sequence;
        return referenced == sequence || was_deleted_since;
    }
};

/// The spans point into the records that were read.
struct file_attributes {
    std::vector<file_name> names{};
    std::uint32_t security_id = 0;  ///< 0 is none.
    byte_span own_descriptor{};
    bool has_nonresident_descriptor = false;

    /// The initialised size of the unnamed stream, if that is not resident.
    std::uint64_t data_size = 0;

    // Only $Secure has these.
    std::uint64_t sds_size = 0;
    byte_span security_index{};  ///< The root of $SII.

    /// It keeps the capacity of `names`.
    void clear() noexcept;

    [[nodiscard]] bool has_long_name() const noexcept;

    /// Leaves only the long names, unless a short one is all that there is.
    void drop_short_names();
};

/// The size of the records of an $MFT that starts with these bytes, or 0 if it is none.
std::size_t find_record_size(byte_span start) noexcept;

/// Nothing unless the record starts with "FILE".
std::optional<record_header> read_header(byte_span record) noexcept;

/// Undoes the fix-ups in place, and adds the record's attributes to `into`.
record_state read_attributes(std::span<std::uint8_t> record, file_attributes& into);

}  // namespace secdesc::ntfs
