// The record: a descriptor together with what the evidence says about its object.
#pragma once

#include <secdesc/account.hpp>
#include <secdesc/context.hpp>
#include <secdesc/decode.hpp>
#include <secdesc/function_ref.hpp>

#include <optional>
#include <string>
#include <vector>

namespace secdesc {

/// Where a descriptor was found. Text is UTF-8 from the evidence, and empty where it is not known.
struct record_origin {
    std::string file{};
    std::optional<std::uint64_t> line{};
    std::optional<std::uint64_t> offset{};  ///< Of the descriptor's first byte in the file.
    std::optional<std::uint64_t> security_id{};
    std::optional<std::string> name{};  ///< A path, a registry key or a distinguished name.

    /// A registry value or an attribute. A key's default value is "".
    std::optional<std::string> value{};

    std::optional<std::uint64_t> volume{};
    std::optional<std::uint64_t> mft_record{};
    bool deleted = false;
    std::optional<record_event> event{};
    std::string host{};  ///< The short name of the object's machine, in upper case.
    /// "SYSTEM", "SOFTWARE", "SAM" or "SECURITY", if `name` starts at the root of that hive.
    std::string hive{};
};

/// A descriptor with what is known about it: the unit that readers give and reports take. It
/// borrows the bytes under its view: owned_record and record_list keep copies.
struct SECDESC_API record {
    record() = default;

    /// Makes a record of a view. It is implicit, so that whatever takes a record takes a bare view
    /// too.
    record(const descriptor_view& found, object_kind protects = object_kind::unknown) noexcept
        : view(found), kind(protects) {}

    /// Takes over the view and the problems. `given` is the bytes that were decoded, and those that
    /// follow the descriptor become `trailing_bytes`.
    void assign(salvaged found, byte_span given = {});

    /// Returns whether every part was read whole, and there are no problems.
    [[nodiscard]] bool is_sound() const noexcept { return problems.empty() && view.is_sound(); }

    descriptor_view view{};
    object_kind kind = object_kind::unknown;
    record_origin origin{};
    std::vector<error> problems{};
    std::vector<std::string> warnings{};  ///< Worth knowing, though the descriptor is whole.
    std::size_t trailing = 0;             ///< Bytes that followed the descriptor in its container.
    byte_span trailing_bytes{};     ///< Those bytes, unless the container kept only their number.
    std::uint64_t occurrences = 0;  ///< How often it was found, where duplicates were folded.

    /// It came from SDDL with an alias whose base is not known, so its bytes hold stand-ins: see
    /// sid_bases::with_placeholders. Reports show the alias. It must not be written as bytes or
    /// checked.
    bool symbolic = false;

    /// The source does not claim to give the object's DACL: this is an event's audit list, its
    /// resource attributes, or an ACE that is quoted as a reason.
    bool is_fragment = false;

    /// Windows maps the generic rights before it uses this descriptor, as it does for an INF file
    /// or a schema default.
    bool is_template = false;

    /// The evidence names this object but gives no descriptor, so the view is empty. Readers give
    /// such records only under read_options::all_objects.
    bool lacks_descriptor = false;

    std::string object_class{};  ///< A directory object's most specific class, such as "user".
    std::optional<secdesc::account> account{};  ///< The principal that the object stands for.
    std::optional<directory_facts> directory{};
    std::optional<task_facts> task{};
};

/// Receives records. The record and the bytes under its view last only for the call.
using record_sink = function_ref<void(const record&)>;

/// Returns the origin in a few words, such as "disk.reg, line 7, HKEY_USERS\Demo, Security". The
/// text is safe to print.
SECDESC_API std::string to_string(const record_origin& origin);

}  // namespace secdesc
