// What the bits of a mask are called, and what generic rights mean, on each kind of object.
#pragma once

#include <secdesc/mask.hpp>
#include <secdesc/result.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace secdesc {

/// Returns the type's name: "file", "key", "ad" and so on. The text is static.
SECDESC_API std::string_view name_of(object_kind kind) noexcept;

/// Reads such a name in any case. Fails with `syntax`, and lists the names.
SECDESC_API result<object_kind> parse_object_kind(std::string_view text);

/// Returns the generic mapping of a kind of object. A mask that Microsoft has not published is 0.
SECDESC_API generic_mapping mapping_of(object_kind kind) noexcept;

/// Returns a mapping in which every mask counts as known, so that a stated 0 stands for no rights.
/// Such a mask is marked with a generic bit, which generic_mapping::map() drops, so read the result
/// through map().
constexpr generic_mapping complete_mapping(generic_mapping stated) noexcept {
    for (access_mask* const mask : {&stated.read, &stated.write, &stated.execute, &stated.all}) {
        if (*mask == 0) *mask = rights::generic_all;
    }
    return stated;
}

/// Returns the name of bit 0 to 31, such as "FILE_READ_DATA", or nothing if it has none. The text
/// is static.
SECDESC_API std::string_view right_name(unsigned bit, object_kind kind) noexcept;

/// Returns Windows' name for the whole mask, such as "Read & execute", or else the names of its
/// bits.
SECDESC_API std::string describe_rights(access_mask mask, object_kind kind);

/// Reads numbers and names of rights, in any case, joined by commas or bars. "read", "write",
/// "execute" and "all" are the generic rights, and "max" is MAXIMUM_ALLOWED. Fails with `syntax`
/// and the column.
SECDESC_API result<access_mask> parse_rights(std::string_view text);

/// A list of rights that remembers which types of object their names belong to. Bit 0x2 is
/// SERVICE_CHANGE_CONFIG on a service and KEY_SET_VALUE on a key, so a question that names the
/// first must not be asked of a key.
class SECDESC_API wanted_rights {
public:
    /// Makes a list of rights that apply to every type.
    explicit wanted_rights(access_mask mask = rights::maximum_allowed) noexcept : mask_(mask) {}

    /// Reads what parse_rights reads, and fails as it does.
    static result<wanted_rights> parse(std::string_view text);

    /// Returns whether some right was given by a name that only certain types have.
    [[nodiscard]] bool names_a_type() const noexcept { return !by_kind_.empty(); }

    /// Returns the mask to ask of an object of this type, or nothing if the rights are named for
    /// other types. Files, folders and shares take each other's names. From a list with the names
    /// of unrelated types, each type gets its own rights, and `unknown` gets nothing.
    [[nodiscard]] std::optional<access_mask> on(object_kind kind) const noexcept;

private:
    access_mask mask_;
    std::vector<std::optional<access_mask>> by_kind_;
};

}  // namespace secdesc
