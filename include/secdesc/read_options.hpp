// What every reader of evidence takes, and the limits that all of them keep.
#pragma once

#include <secdesc/naming.hpp>
#include <secdesc/record.hpp>

#include <functional>

namespace secdesc {

namespace detail {
class saved_case_listener;
}

/// The format in which an input is read.
enum class input_format : std::uint8_t {
    automatic,  ///< Any of the others, going by content.
    raw,        ///< One self-relative descriptor.
    hex,        ///< One descriptor on each line that is not empty, as for base64 and sddl.
    base64,
    sddl,
    sds,  ///< NTFS's $Secure:$SDS.
    ldif,
    reg,  ///< regedit exports, and the output of `reg query`.
    icacls,
    getfattr,
    json,  ///< This library's JSON Lines.
    text,  ///< SDDL, hex, base64 or any of the text containers, inside other text.
};

/// Past these a record has a `too_large` problem, and reading goes on after it.
namespace limits {
/// The bytes of a descriptor, with those that trail it.
inline constexpr std::size_t record_size = std::size_t{1} << 20U;

/// The bytes of one descriptor's SDDL.
inline constexpr std::size_t sddl_size = std::size_t{4} << 20U;

/// The bytes of one line of text.
inline constexpr std::size_t line_size = std::size_t{64} << 20U;

/// The bytes of a JSON, XML or CSV string that has escapes.
inline constexpr std::size_t escaped_size = std::size_t{8} << 20U;

/// The levels to which JSON may nest.
inline constexpr std::size_t json_depth = 64;
}  // namespace limits

enum class notice_level : std::uint8_t { note, warning };

/// Something worth knowing about an input as a whole, such as that a hive is dirty. Damage is never
/// a mere notice: it comes as a record with problems.
struct notice {
    notice_level level = notice_level::warning;
    record_origin origin{};
    std::string message{};  ///< It may quote evidence: see printable().
    /// A stable name, such as "saved-lines", if a program may want to add advice of its own.
    std::string code{};
};

/// What one file of a case gave.
struct input_summary {
    static constexpr std::size_t max_messages = 20;

    std::string file{};
    std::string format{};        ///< Such as "hive", "ntds" or "text".
    std::uint64_t records = 0;   ///< Those that have a descriptor.
    std::uint64_t problems = 0;  ///< Damaged records, and failures of the file as a whole.

    /// The first problems and notices. They may quote evidence: see printable().
    std::vector<std::string> messages{};
};

/// How to read one input.
struct read_options {
    input_format format = input_format::automatic;
    std::string file{};  ///< For the origin of records.
    sid_bases bases{};   ///< SDDL that needs one of these and lacks it gives a symbolic record.

    /// Also give the objects that have no descriptor, such as the accounts in a logon event: see
    /// record::lacks_descriptor.
    bool all_objects = false;

    std::function<void(const notice&)> on_notice{};   ///< It may be empty.
    detail::saved_case_listener* listener = nullptr;  ///< For the library's own use.
};

}  // namespace secdesc
