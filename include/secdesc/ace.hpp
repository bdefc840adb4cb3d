#pragma once

#include <secdesc/ace_view.hpp>
#include <secdesc/claim.hpp>

namespace secdesc {

/// The fields of an ACE of any known type. The views and the span are only read while the ACE is made.
struct ace_fields {
    ace_type type = ace_type::allowed;
    std::uint8_t flags = 0;
    access_mask mask = 0;
    sid_view sid{};
    std::optional<guid> object_type{};
    std::optional<guid> inherited_object_type{};
    sid_view server_sid{};  ///< Of a compound ACE.
    byte_span data{};       ///< From parse_condition or encode_claim, or an application's own. It is padded.
};

SECDESC_API ace_fields fields_of(ace_view ace) noexcept;

/// An ACE that holds its own bytes.
class SECDESC_API ace {
public:
    /// A copy, byte for byte. With decode_ace this makes ACEs of unknown types too.
    explicit ace(ace_view other);

    /// Fails if a field does not belong to the type, a SID is missing, or the ACE would pass 65,532 bytes.
    static result<ace> make(const ace_fields& fields);

    /// A resource attribute ACE.
    static result<ace> attribute(const claim& attribute, std::uint8_t flags = 0);

    /// For these three `trustee` must not be empty.
    static ace allow(sid_view trustee, access_mask mask, std::uint8_t flags = 0);
    static ace deny(sid_view trustee, access_mask mask, std::uint8_t flags = 0);
    static ace audit(sid_view trustee, access_mask mask, std::uint8_t flags);

    void set_flags(std::uint8_t flags) noexcept;

    /// It has no effect on an unknown type, which has no mask.
    void set_mask(access_mask mask) noexcept;

    [[nodiscard]] ace_view view() const& noexcept { return {detail::trusted, bytes_.data()}; }
    [[nodiscard]] ace_view view() const&& = delete;

    friend bool operator==(const ace&, const ace&) = default;

private:
    explicit ace(byte_vector bytes) noexcept : bytes_(std::move(bytes)) {}

    byte_vector bytes_;
};

}  // namespace secdesc
