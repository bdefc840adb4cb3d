// CLAIM_SECURITY_ATTRIBUTE_RELATIVE_V1 in place. A token keeps its claims in this form too, so that
// conditions read claims and resource attributes alike.
#pragma once

#include "descriptor/core/byte_io.hpp"

#include <secdesc/claim.hpp>

#include <optional>

namespace secdesc {

struct claim_type_facts {
    claim_type type;
    std::string_view name;
    std::string_view sddl;
};

/// In the order of claim_value's alternatives.
inline constexpr std::array<claim_type_facts, 6> claim_types{
    {{claim_type::int64, "int64", "TI"},
     {claim_type::uint64, "uint64", "TU"},
     {claim_type::string, "string", "TS"},
     {claim_type::sid, "sid", "TD"},
     {claim_type::boolean, "boolean", "TB"},
     {claim_type::octets, "octets", "TX"}}};

/// Null for a type that has no place in this structure.
const claim_type_facts* find_claim_type(unsigned type) noexcept;

/// Refers to a validated claim, in bytes that must outlive the view.
class claim_view {
public:
    claim_view(detail::trusted_t /*tag*/, byte_span bytes) noexcept : bytes_(bytes) {}

    /// Validates a claim in time linear in its size. Returns nothing if the bytes are malformed.
    static std::optional<claim_view> read(byte_span bytes) noexcept;

    /// UTF-16, without the terminator.
    [[nodiscard]] byte_span name() const noexcept;
    [[nodiscard]] claim_type type() const noexcept {
        return static_cast<claim_type>(detail::claim_wire::type(bytes_.data()));
    }
    [[nodiscard]] std::uint32_t flags() const noexcept {
        return detail::claim_wire::flags(bytes_.data());
    }

    /// Returns the number of values.
    [[nodiscard]] std::size_t size() const noexcept {
        return detail::claim_wire::count(bytes_.data());
    }

    /// Eight bytes of a number, or the bytes of another value without length or terminator.
    [[nodiscard]] byte_span value(std::size_t index) const noexcept;

private:
    byte_span bytes_;
};

/// A SID value, which some writers store as text. Empty if it is neither form.
sid claim_sid(byte_span value) noexcept;

/// Lays a claim out as Windows does, from values in the form that claim_view::value gives.
void write_claim(byte_writer& out, byte_span name, claim_type type, std::uint32_t flags,
                 const std::vector<byte_vector>& values);

}  // namespace secdesc
