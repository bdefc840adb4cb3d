// An access control entry that owns its bytes, and the ways to make one.
#pragma once

#include <secdesc/ace_view.hpp>
#include <secdesc/claim.hpp>

namespace secdesc {

/// The fields of an ACE of any known type. `sid` and `server_sid` are used as sid_view and `data`
/// as byte_span. What they refer to must live until ace::make has been called, so a temporary draws
/// a warning.
struct ace_fields {
    ace_type type = ace_type::allowed;
    std::uint8_t flags = 0;
    access_mask mask = 0;
    detail::member_view<sid_view, secdesc::sid> sid{};
    std::optional<guid> object_type{};
    std::optional<guid> inherited_object_type{};
    detail::member_view<sid_view, secdesc::sid> server_sid{};  ///< Only a compound ACE has one.

    /// The bytes from parse_condition or encode_claim, or an application's own. ace::make pads
    /// them.
    detail::member_view<byte_span, byte_vector> data{};
};

namespace detail {
/// ace_fields as the argument of a call, where a temporary lives long enough and needs no warning.
struct ace_arguments {
    ace_type type = ace_type::allowed;
    std::uint8_t flags = 0;
    access_mask mask = 0;
    sid_view sid{};
    std::optional<guid> object_type{};
    std::optional<guid> inherited_object_type{};
    sid_view server_sid{};
    byte_span data{};
};
}  // namespace detail

/// Returns the fields of an ACE, to change and pass to ace::make. They refer to the ACE's bytes.
SECDESC_API ace_fields fields_of(ace_view ace) noexcept;

/// An ACE that holds its own bytes.
class SECDESC_API ace {
public:
    /// Copies an ACE byte for byte. With decode_ace this makes ACEs of unknown types too.
    explicit ace(ace_view other);

    /// Makes an ACE from a copy of the fields. Fails with `invalid_argument` if the type is
    /// unknown, a field does not belong to it or a SID is missing, and with `too_large` above
    /// 65,532 bytes.
    template <class = void>
    static result<ace> make(const ace_fields& fields) {
        return make(detail::ace_arguments{fields.type, fields.flags, fields.mask, fields.sid,
                                          fields.object_type, fields.inherited_object_type,
                                          fields.server_sid, fields.data});
    }

    /// Does the same for fields in braces, which may be temporaries:
    /// `ace::make({.sid = *parse_sid(text)})`.
    static result<ace> make(const detail::ace_arguments& fields);

    /// Makes a resource attribute ACE. Fails as encode_claim and make do.
    static result<ace> attribute(const claim& attribute, std::uint8_t flags = 0);

    /// These make a plain allow, deny or audit ACE. They abort if `trustee` is empty.
    static ace allow(sid_view trustee, access_mask mask, std::uint8_t flags = 0);
    static ace deny(sid_view trustee, access_mask mask, std::uint8_t flags = 0);
    static ace audit(sid_view trustee, access_mask mask, std::uint8_t flags);

    /// Replaces the ace_flags.
    void set_flags(std::uint8_t flags) noexcept;

    /// Replaces the mask. It does nothing to an ACE of an unknown type, which has none.
    void set_mask(access_mask mask) noexcept;

    /// Returns a view that is valid until the ACE is assigned to, moved or destroyed.
    [[nodiscard]] ace_view view() const& noexcept SECDESC_LIFETIMEBOUND {
        return {detail::trusted, bytes_.data()};
    }
    [[nodiscard]] ace_view view() const&& = delete;

    /// Returns whether the ACEs have the same bytes.
    friend bool operator==(const ace&, const ace&) = default;

private:
    explicit ace(byte_vector bytes) noexcept : bytes_(std::move(bytes)) {}

    byte_vector bytes_;
};

}  // namespace secdesc

/// An ace and its view have the same hash.
template <secdesc::detail::one_of<secdesc::ace> Ace>
struct std::hash<Ace> {
    std::size_t operator()(const Ace& entry) const noexcept {
        return std::hash<secdesc::ace_view>{}(entry.view());
    }
};
