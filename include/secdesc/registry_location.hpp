// What a descriptor in the registry protects, as far as its place tells.
#pragma once

#include <secdesc/export.h>
#include <secdesc/mask.hpp>

#include <string_view>

namespace secdesc {

/// What is known about one value of the registry. Nothing is set for a value that is not known.
struct registry_location {
    object_kind kind = object_kind::unknown;

    /// Windows maps the generic rights of a binary descriptor here. It always does so for SDDL.
    bool is_template = false;

    /// Windows keeps nothing but a descriptor in this value, so any other data means that it was
    /// damaged or wiped.
    bool must_hold_descriptor = false;

    /// Its SDDL may have "%s" where Windows fills in a SID. Such text is no descriptor, and no
    /// damage either.
    bool has_placeholders = false;

    /// The value holds password material, so its bytes must not be searched or shown.
    bool is_secret = false;
};

/// Returns what is known about a value, ignoring case. Only the end of `key` counts, up to 4 KiB of
/// it, so it may start at a hive's root or at "HKEY_...". A key's default value is "". `type` is
/// the value's registry type, such as 3 for REG_BINARY, or 0 if it is not known.
SECDESC_API registry_location locate_registry_value(std::string_view key, std::string_view value,
                                                    std::uint32_t type = 0) noexcept;

/// Returns what the descriptor in a registry value protects, or `unknown` if its key and name do
/// not tell.
SECDESC_API object_kind kind_of_registry_value(std::string_view key,
                                               std::string_view value) noexcept;

}  // namespace secdesc
