// Claims of a token and resource attributes of an object, which share one form (MS-DTYP 2.4.10.1).
#pragma once

#include <secdesc/sid.hpp>

#include <string>
#include <variant>
#include <vector>

namespace secdesc {

enum class claim_type : std::uint8_t {
    int64 = 1,
    uint64 = 2,
    string = 3,
    sid = 5,
    boolean = 6,
    octets = 0x10
};

namespace claim_flags {
inline constexpr std::uint32_t non_inheritable = 0x01;
inline constexpr std::uint32_t case_sensitive = 0x02;
inline constexpr std::uint32_t deny_only = 0x04;
inline constexpr std::uint32_t disabled_by_default = 0x08;
inline constexpr std::uint32_t disabled = 0x10;
inline constexpr std::uint32_t mandatory = 0x20;
}  // namespace claim_flags

/// The alternatives are in the order of claim_type. Text is UTF-8.
using claim_value = std::variant<std::int64_t, std::uint64_t, std::string, sid, bool, byte_vector>;

/// A named list of values, all of one type. `flags` holds claim_flags.
struct claim {
    std::string name{};
    claim_type type = claim_type::string;
    std::vector<claim_value> values{};
    std::uint32_t flags = 0;
};

/// Returns "int64", "uint64", "string", "sid", "boolean" or "octets". The text is static.
SECDESC_API std::string_view name_of(claim_type type) noexcept;

/// Reads the data of a resource attribute ACE into a claim that owns its values. Ill-formed UTF-16
/// becomes U+FFFD. Fails with `bad_claim`.
SECDESC_API result<claim> decode_claim(byte_span data);

/// Returns the data for a resource attribute ACE. Fails with `invalid_argument` for an empty name,
/// a NUL in text, or a value of another type.
SECDESC_API result<byte_vector> encode_claim(const claim& attribute);

}  // namespace secdesc
