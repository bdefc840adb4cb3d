// An access control entry, read in place.
#pragma once

#include <secdesc/ace_type.hpp>
#include <secdesc/guid.hpp>
#include <secdesc/mask.hpp>
#include <secdesc/sid.hpp>

#include <cstring>
#include <optional>

namespace secdesc {

namespace detail {
/// What the hot paths need of a type, in one load. It is derived from the table of traits.
struct alignas(8) ace_shortcut {
    /// The offset of the SID for each combination of the two object flags. It is 0 for compound and
    /// unknown types.
    std::array<std::uint8_t, 4> sid_at{};
    ace_role role = ace_role::unknown;
};

inline constexpr auto ace_shortcuts = [] {
    std::array<ace_shortcut, 256> shortcuts{};
    for (std::size_t type = 0; type < known_ace_types; ++type) {
        const ace_traits& traits = ace_table[type];
        shortcuts[type].role = traits.role;
        if (traits.body == ace_body::compound) continue;
        const bool is_object = traits.body == ace_body::object;
        for (std::uint32_t present = 0; present < 4; ++present) {
            shortcuts[type].sid_at[present] = static_cast<std::uint8_t>(
                is_object ? ace_wire::object_sid_at(present) : ace_wire::plain_sid_at);
        }
    }
    return shortcuts;
}();

/// Returns the offset of the SID, or 0 for a compound or unknown type. Twelve bytes must be
/// readable at `ace`.
inline std::size_t usual_sid_at(const std::uint8_t* ace) noexcept {
    return ace_shortcuts[ace_wire::type(ace)].sid_at[ace_wire::object_flags(ace) & 3U];
}
}  // namespace detail

/// Refers to one validated ACE (MS-DTYP 2.4.4) in bytes that must outlive the view. The SIDs and
/// spans that it returns point into those bytes. No accessor can fail: a field that the type lacks
/// is 0 or empty.
class ace_view {
public:
    /// For the library, which has validated the bytes.
    ace_view(detail::trusted_t /*tag*/, const std::uint8_t* bytes, std::uint16_t index = 0) noexcept
        : data_(bytes), index_(index) {}

    /// Returns its position in its ACL, from 0. Damaged ACEs before it are counted.
    [[nodiscard]] std::uint16_t index() const noexcept { return index_; }

    /// Returns the whole ACE, from its header to the end of its padding.
    [[nodiscard]] byte_span bytes() const noexcept {
        return {data_, detail::ace_wire::size(data_)};
    }

    /// These return the type, the facts about that type, what it does, and the ace_flags.
    [[nodiscard]] ace_type type() const noexcept { return ace_type{detail::ace_wire::type(data_)}; }
    [[nodiscard]] const ace_traits& traits() const noexcept { return traits_of(type()); }
    [[nodiscard]] ace_role role() const noexcept {
        return detail::ace_shortcuts[detail::ace_wire::type(data_)].role;
    }
    [[nodiscard]] std::uint8_t flags() const noexcept { return detail::ace_wire::flags(data_); }

    /// Returns whether any of these ace_flags is set.
    [[nodiscard]] bool has(unsigned any_flag) const noexcept { return (flags() & any_flag) != 0; }

    /// Returns the access mask as stored, with generic rights unmapped.
    [[nodiscard]] access_mask mask() const noexcept {
        return is_known() ? detail::ace_wire::mask(data_) : 0;
    }

    /// Returns the trustee. In a compound ACE that is the client.
    [[nodiscard]] sid_view sid() const noexcept {
        return is_known() ? sid_view{detail::trusted, data_ + sid_offset()} : sid_view{};
    }

    /// Returns the server of a compound ACE.
    [[nodiscard]] sid_view server_sid() const noexcept {
        if (traits().body != ace_body::compound) return {};
        return {detail::trusted, data_ + detail::ace_wire::extended_at};
    }

    /// Returns the property, property set, extended right or child class that an object ACE is
    /// about.
    [[nodiscard]] std::optional<guid> object_type() const noexcept {
        if ((object_flags() & detail::ace_wire::has_object_type) == 0) return std::nullopt;
        return guid_at(detail::ace_wire::extended_at);
    }

    /// Returns the class of the children that inherit an object ACE.
    [[nodiscard]] std::optional<guid> inherited_object_type() const noexcept {
        if ((object_flags() & detail::ace_wire::has_inherited_type) == 0) return std::nullopt;
        return guid_at(detail::ace_wire::object_sid_at(object_flags()) -
                       detail::ace_wire::guid_size);
    }

    /// Returns every byte after the SID: a condition, an attribute, an application's data or
    /// padding. For an unknown type it returns every byte after the header.
    [[nodiscard]] byte_span data() const noexcept {
        if (!is_known()) return bytes().subspan(detail::ace_wire::header_size);
        const std::size_t at = sid_offset();
        return bytes().subspan(at + detail::sid_wire::size(data_ + at));
    }

    /// Returns whether the ACEs have the same bytes. Their index() is not compared.
    friend bool operator==(ace_view left, ace_view right) noexcept {
        return as_text(left.bytes()) == as_text(right.bytes());
    }

private:
    [[nodiscard]] bool is_known() const noexcept {
        return detail::ace_wire::type(data_) < known_ace_types;
    }

    [[nodiscard]] std::uint32_t object_flags() const noexcept {
        return traits().body == ace_body::object ? detail::ace_wire::object_flags(data_) : 0;
    }

    [[nodiscard]] std::size_t sid_offset() const noexcept {
        constexpr std::size_t server_at = detail::ace_wire::extended_at;
        const std::size_t usual = detail::usual_sid_at(data_);
        if (usual != 0) [[likely]] {
            return usual;
        }
        return server_at + detail::sid_wire::size(data_ + server_at);
    }

    [[nodiscard]] guid guid_at(std::size_t offset) const noexcept {
        guid found;
        std::memcpy(found.bytes.data(), data_ + offset, found.bytes.size());
        return found;
    }

    const std::uint8_t* data_;
    std::uint16_t index_;
};

/// Returns a view of the ACE at the start of `bytes`, which must outlive it. Fails with `bad_ace`.
SECDESC_API result<ace_view> decode_ace(borrowed_bytes bytes) noexcept;

}  // namespace secdesc

template <secdesc::detail::one_of<secdesc::ace_view> Ace>
struct std::hash<Ace> {
    std::size_t operator()(Ace entry) const noexcept {
        return secdesc::detail::hash_bytes(entry.bytes());
    }
};
