// Security identifiers (MS-DTYP 2.4.2).
#pragma once

#include <secdesc/bytes.hpp>
#include <secdesc/detail/wire.hpp>
#include <secdesc/result.hpp>

#include <array>
#include <compare>
#include <string>
#include <string_view>

namespace secdesc {

/// Refers to a SID in bytes that must outlive the view. An empty view stands for no SID: it has no
/// bytes and equals no real SID.
class sid_view {
public:
    /// Makes an empty view.
    constexpr sid_view() noexcept = default;
    constexpr sid_view(detail::trusted_t /*tag*/, const std::uint8_t* bytes) noexcept
        : data_(bytes) {}

    /// Returns whether it stands for no SID. The conversion to bool gives the opposite.
    [[nodiscard]] constexpr bool empty() const noexcept {
        return detail::sid_wire::revision(data_) == 0;
    }
    constexpr explicit operator bool() const noexcept { return !empty(); }

    /// Returns the binary form, in the bytes that the view refers to.
    [[nodiscard]] constexpr byte_span bytes() const noexcept {
        return {data_, empty() ? 0 : detail::sid_wire::size(data_)};
    }

    /// Returns the 48-bit identifier authority.
    [[nodiscard]] constexpr std::uint64_t authority() const noexcept {
        return boost::endian::endian_reverse(detail::load<std::uint64_t>(data_)) &
               0xFFFF'FFFF'FFFFU;
    }

    /// Returns the number of sub-authorities, from 0 to 15.
    [[nodiscard]] constexpr std::size_t size() const noexcept {
        return detail::sid_wire::count(data_);
    }

    /// Returns a sub-authority. `index` must be below size().
    constexpr std::uint32_t operator[](std::size_t index) const noexcept {
        return detail::sid_wire::sub_authority(index)(data_);
    }

    /// Returns the last sub-authority, or 0 if there is none.
    [[nodiscard]] constexpr std::uint32_t rid() const noexcept {
        return size() == 0 ? 0 : (*this)[size() - 1];
    }

    /// Returns whether this is `base` followed by exactly one more sub-authority.
    [[nodiscard]] constexpr bool is_child_of(sid_view base) const noexcept {
        if (size() != base.size() + 1 || base.empty() || authority() != base.authority())
            return false;
        for (std::size_t index = base.size(); index-- > 0;) {
            if ((*this)[index] != base[index]) return false;
        }
        return true;
    }

    /// Returns a quick hash of the first and last eight bytes, well mixed in its high bits. It may
    /// change between releases. For a table of SIDs from many domains, use std::hash.
    [[nodiscard]] constexpr std::uint64_t hash() const noexcept {
        return (word(0) + word(4 * size())) * 0x9E37'79B9'7F4A'7C15U;
    }

    /// Compares the SIDs, wherever their bytes lie.
    friend constexpr bool operator==(sid_view left, sid_view right) noexcept {
        if (left.word(0) != right.word(0)) return false;
        // From the end, where SIDs of one domain differ.
        for (std::size_t end = 4 * left.size() + 8; end > 8; end -= 8) {
            if (left.word(end - 8) != right.word(end - 8)) return false;
        }
        return true;
    }

    /// Orders by authority, then by each sub-authority. An empty view comes first.
    friend constexpr std::strong_ordering operator<=>(sid_view left, sid_view right) noexcept {
        if (left.empty() || right.empty()) return right.empty() <=> left.empty();
        if (left.authority() != right.authority()) return left.authority() <=> right.authority();
        for (std::size_t index = 0; index < left.size() && index < right.size(); ++index) {
            if (left[index] != right[index]) return left[index] <=> right[index];
        }
        return left.size() <=> right.size();
    }

private:
    [[nodiscard]] constexpr std::uint64_t word(std::size_t at) const noexcept {
        return detail::load<std::uint64_t>(data_ + at);
    }

    static constexpr std::array<std::uint8_t, detail::sid_wire::header_size> nothing{};
    const std::uint8_t* data_ = nothing.data();
};

/// A SID that holds its own bytes, without allocating. It is empty by default.
class SECDESC_API sid {
public:
    static constexpr std::size_t max_sub_authorities = detail::sid_wire::max_count;
    static constexpr std::uint64_t max_authority = 0xFFFF'FFFF'FFFF;

    constexpr sid() noexcept = default;

    /// Copies the SID that `other` refers to.
    constexpr sid(sid_view other) noexcept {
        std::size_t at = 0;
        for (const std::uint8_t byte : other.bytes()) bytes_[at++] = byte;
    }

    /// Makes a SID that is known when the program is written, as in `sid::of(5, 32, 544)`.
    template <class... Numbers>
        requires(sizeof...(Numbers) <= max_sub_authorities)
    static constexpr sid of(std::uint32_t authority, Numbers... sub_authorities) noexcept {
        sid made = with_authority(authority);
        (made.append(static_cast<std::uint32_t>(sub_authorities)), ...);
        return made;
    }

    /// Makes a SID from its numbers. Fails with `too_large` for an authority above 48 bits or more
    /// than 15 sub-authorities.
    static result<sid> make(std::uint64_t authority,
                            std::span<const std::uint32_t> sub_authorities);

    /// Returns this SID with one more sub-authority. Fails with `invalid_argument` if it is empty,
    /// and with `too_large` if it has 15 already.
    [[nodiscard]] result<sid> child(std::uint32_t rid) const;

    /// Returns a view that is valid while this object lives. The conversion to sid_view does the
    /// same.
    [[nodiscard]] constexpr sid_view view() const noexcept SECDESC_LIFETIMEBOUND {
        return {detail::trusted, bytes_.data()};
    }
    constexpr operator sid_view() const noexcept SECDESC_LIFETIMEBOUND { return view(); }

    /// Returns whether it stands for no SID. The conversion to bool gives the opposite.
    [[nodiscard]] constexpr bool empty() const noexcept { return view().empty(); }
    constexpr explicit operator bool() const noexcept { return !empty(); }

    /// SIDs compare as their views do.
    friend constexpr bool operator==(const sid& left, sid_view right) noexcept {
        return left.view() == right;
    }
    friend constexpr bool operator==(const sid& left, const sid& right) noexcept {
        return left == right.view();
    }
    friend constexpr std::strong_ordering operator<=>(const sid& left, const sid& right) noexcept {
        return left.view() <=> right.view();
    }

private:
    static constexpr sid with_authority(std::uint64_t authority) noexcept {
        sid made;
        detail::store(made.bytes_.data(), boost::endian::endian_reverse(authority));
        detail::sid_wire::revision.set(made.bytes_.data(), 1);
        return made;
    }

    constexpr void append(std::uint32_t sub_authority) noexcept {
        const std::size_t count = view().size();
        detail::sid_wire::sub_authority(count).set(bytes_.data(), sub_authority);
        detail::sid_wire::count.set(bytes_.data(), count + 1);
    }

    std::array<std::uint8_t, detail::sid_wire::header_size + 4 * max_sub_authorities> bytes_{};
};

/// Returns a view of the SID at the start of `bytes`, which must outlive it. Fails with `bad_sid`.
SECDESC_API result<sid_view> decode_sid(borrowed_bytes bytes) noexcept;

/// Reads a SID such as "S-1-5-32-544". Fails with `syntax` and the column. For aliases and names,
/// see naming::find_sid.
SECDESC_API result<sid> parse_sid(std::string_view text);

/// Returns the SID as Windows writes it, such as "S-1-5-32-544", or nothing for an empty view.
SECDESC_API std::string to_string(sid_view id);

/// The well-known SIDs that the rules of access and inheritance refer to.
namespace sids {
inline constexpr sid everyone = sid::of(1, 0);
inline constexpr sid creator_owner = sid::of(3, 0);
inline constexpr sid creator_group = sid::of(3, 1);
inline constexpr sid owner_rights = sid::of(3, 4);
inline constexpr sid interactive = sid::of(5, 4);
inline constexpr sid anonymous = sid::of(5, 7);
inline constexpr sid principal_self = sid::of(5, 10);
inline constexpr sid authenticated_users = sid::of(5, 11);
inline constexpr sid local_system = sid::of(5, 18);
inline constexpr sid administrators = sid::of(5, 32, 544);
inline constexpr sid users = sid::of(5, 32, 545);
inline constexpr sid all_packages = sid::of(15, 2, 1);
inline constexpr sid all_restricted_packages = sid::of(15, 2, 2);
inline constexpr sid medium_integrity = sid::of(16, 0x2000);
}  // namespace sids

}  // namespace secdesc

/// Hashes every byte of a SID. A sid and its view have the same hash.
template <secdesc::detail::one_of<secdesc::sid, secdesc::sid_view> Sid>
struct std::hash<Sid> {
    std::size_t operator()(secdesc::sid_view id) const noexcept {
        return secdesc::detail::hash_bytes(id.bytes());
    }
};
