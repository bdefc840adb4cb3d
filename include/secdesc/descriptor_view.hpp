// A security descriptor, read in place.
#pragma once

#include <secdesc/acl_view.hpp>

namespace secdesc {

/// The control bits of a descriptor (MS-DTYP 2.4.6).
namespace control_flags {
inline constexpr std::uint16_t owner_defaulted = 0x0001;
inline constexpr std::uint16_t group_defaulted = 0x0002;
inline constexpr std::uint16_t dacl_present = 0x0004;
inline constexpr std::uint16_t dacl_defaulted = 0x0008;
inline constexpr std::uint16_t sacl_present = 0x0010;
inline constexpr std::uint16_t sacl_defaulted = 0x0020;
inline constexpr std::uint16_t dacl_untrusted = 0x0040;
inline constexpr std::uint16_t server_security = 0x0080;
inline constexpr std::uint16_t dacl_auto_inherit_req = 0x0100;
inline constexpr std::uint16_t sacl_auto_inherit_req = 0x0200;
inline constexpr std::uint16_t dacl_auto_inherited = 0x0400;
inline constexpr std::uint16_t sacl_auto_inherited = 0x0800;
inline constexpr std::uint16_t dacl_protected = 0x1000;
inline constexpr std::uint16_t sacl_protected = 0x2000;
inline constexpr std::uint16_t rm_control_valid = 0x4000;
inline constexpr std::uint16_t self_relative = 0x8000;
}  // namespace control_flags

enum class acl_kind : std::uint8_t { dacl, sacl };

namespace detail {
struct sid_part {
    sid_view sid{};
    part_state state = part_state::unreadable;

    friend bool operator==(const sid_part&, const sid_part&) = default;
};

struct descriptor_parts {
    sid_part owner{};
    sid_part group{};
    acl_parts sacl{.state = part_state::unreadable};
    acl_parts dacl{.state = part_state::unreadable};
    byte_span bytes{};
    std::uint16_t control = 0;
    std::uint8_t resource_manager = 0;
    bool has_header = false;
};
}  // namespace detail

/// Refers to a security descriptor of either layout, in bytes that must outlive the view and all
/// that it returns. No accessor can fail. It is cheap to copy, and safe to share between threads.
class descriptor_view {
public:
    /// Makes a descriptor of which nothing could be read: every part is unreadable.
    constexpr descriptor_view() noexcept = default;
    constexpr descriptor_view(detail::trusted_t /*tag*/,
                              const detail::descriptor_parts& parts) noexcept
        : parts_(parts) {}

    /// For the decoder, which fills a view where it will stay.
    constexpr explicit descriptor_view(detail::trusted_t /*tag*/) noexcept {}
    constexpr detail::descriptor_parts& parts(detail::trusted_t /*tag*/) noexcept { return parts_; }

    /// Returns false if not even the control bits could be read.
    [[nodiscard]] bool has_header() const noexcept { return parts_.has_header; }

    /// Returns whether no part is damaged or unreadable.
    [[nodiscard]] bool is_sound() const noexcept {
        return !is_lost(owner_state()) && !is_lost(group_state()) && !is_lost(parts_.sacl.state) &&
               !is_lost(parts_.dacl.state);
    }

    /// Returns the control_flags as stored.
    [[nodiscard]] std::uint16_t control() const noexcept { return parts_.control; }

    /// Returns whether any of these control_flags is set.
    [[nodiscard]] bool has(unsigned any_flag) const noexcept { return (control() & any_flag) != 0; }

    /// Returns the header's second byte, which has a meaning only under
    /// control_flags::rm_control_valid.
    [[nodiscard]] std::uint8_t resource_manager() const noexcept { return parts_.resource_manager; }

    /// Returns the owner, which is empty unless owner_state() is `present`.
    [[nodiscard]] sid_view owner() const noexcept { return parts_.owner.sid; }
    [[nodiscard]] part_state owner_state() const noexcept { return parts_.owner.state; }

    /// Returns the primary group, which is empty unless group_state() is `present`.
    [[nodiscard]] sid_view group() const noexcept { return parts_.group.sid; }
    [[nodiscard]] part_state group_state() const noexcept { return parts_.group.state; }

    /// These return an ACL. Its state() says whether it is there and could be read.
    [[nodiscard]] acl_view dacl() const noexcept { return {detail::trusted, parts_.dacl}; }
    [[nodiscard]] acl_view sacl() const noexcept { return {detail::trusted, parts_.sacl}; }
    [[nodiscard]] acl_view acl(acl_kind kind) const noexcept {
        return kind == acl_kind::dacl ? dacl() : sacl();
    }

    /// Returns a self-relative descriptor up to the end of its last part, or all that was given if
    /// it is damaged. It is empty for an absolute or owning descriptor, whose parts do not lie in
    /// one block.
    [[nodiscard]] byte_span bytes() const noexcept { return parts_.bytes; }

    /// Returns whether the control bits, the owners, the groups and the ACLs are equal, with their
    /// states. The layout is not compared, nor is the self-relative bit. To learn whether two
    /// descriptors grant the same access, use diff().
    friend bool operator==(const descriptor_view& left, const descriptor_view& right) noexcept {
        const bool same_header =
            left.has_header() == right.has_header() &&
            ((left.control() ^ right.control()) & ~control_flags::self_relative) == 0 &&
            left.resource_manager() == right.resource_manager();
        if (!same_header) return false;
        const bool same_sids =
            left.parts_.owner == right.parts_.owner && left.parts_.group == right.parts_.group;
        return same_sids && left.dacl() == right.dacl() && left.sacl() == right.sacl();
    }

private:
    detail::descriptor_parts parts_;
};

}  // namespace secdesc

template <secdesc::detail::one_of<secdesc::descriptor_view> Descriptor>
struct std::hash<Descriptor> {
    std::size_t operator()(const Descriptor& view) const noexcept {
        const std::hash<secdesc::sid_view> of_sid;
        const std::hash<secdesc::acl_view> of_acl;
        std::size_t whole = view.control() | std::size_t{secdesc::control_flags::self_relative};
        for (const std::size_t part : {of_sid(view.owner()), of_sid(view.group()),
                                       of_acl(view.dacl()), of_acl(view.sacl())}) {
            whole = secdesc::detail::combine_hashes(whole, part);
        }
        return whole;
    }
};
