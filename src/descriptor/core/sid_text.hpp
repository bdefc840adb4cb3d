// The S-1-... form, for the parts that print and parse many SIDs in a row.
#pragma once

#include "descriptor/core/digits.hpp"

#include <secdesc/sid.hpp>

namespace secdesc {

/// The longest SID's text, and what the digit writers may touch after it.
inline constexpr std::size_t sid_text_room = 224;
inline constexpr std::size_t sid_bytes_room = sizeof(sid);

/// Writes the authority and the first `count` sub-authorities, and returns the end.
char* write_sid(char* out, sid_view id, std::size_t count) noexcept;

struct sid_scan {
    std::size_t end;           ///< Where the SID ends, or the place of the fault.
    std::string_view fault{};  ///< Empty on success.
};

/// Reads the SID that starts at `index`, into `sid_bytes_room` bytes at `out`.
sid_scan scan_sid(std::string_view text, std::size_t index, std::uint8_t* out) noexcept;

/// Why the bytes do not start with a SID. Empty if they do.
inline std::string_view sid_fault(byte_span bytes) noexcept {
    namespace wire = detail::sid_wire;
    if (bytes.size() < wire::header_size) return "the SID is cut short";
    if (wire::revision(bytes.data()) != 1) return "the SID's revision is not 1";
    if (wire::count(bytes.data()) > wire::max_count)
        return "the SID claims more than 15 sub-authorities";
    if (wire::size(bytes.data()) > bytes.size()) return "the SID is cut short";
    return {};
}

/// The SID that fills `bytes` exactly, or an empty view.
inline sid_view exact_sid(byte_span bytes) noexcept {
    if (!sid_fault(bytes).empty() || detail::sid_wire::size(bytes.data()) != bytes.size())
        return {};
    return {detail::trusted, bytes.data()};
}

/// Whether it is an account or group of a domain or machine: S-1-5-21-a-b-c-RID.
constexpr bool is_account_sid(sid_view id) noexcept {
    return id.size() == 5 && id.authority() == 5 && id[0] == 21;
}

}  // namespace secdesc
