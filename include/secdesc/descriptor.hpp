// A security descriptor that owns its parts.
#pragma once

#include <secdesc/acl.hpp>
#include <secdesc/descriptor_view.hpp>

namespace secdesc {

namespace detail {
/// Where the parts lay in the bytes that a descriptor came from, and what lay between them.
struct former_layout {
    struct gap {
        std::uint32_t offset;
        byte_vector bytes;
    };

    std::array<std::uint32_t, 4> offsets{};
    std::array<std::uint16_t, 4> sizes{};
    std::uint32_t size = 0;  // 0 if there was no such block.
    bool has_overlap = false;
    std::vector<gap> gaps{};
};
}  // namespace detail

/// A security descriptor that holds its own parts and can be edited. Until it is edited, it encodes
/// to the bytes that it came from.
class SECDESC_API descriptor {
public:
    /// Makes a descriptor with no owner, group or ACL.
    descriptor() noexcept = default;

    /// Copies a view of either layout. A damaged or unreadable part stays so, and must be replaced
    /// before encoding.
    explicit descriptor(const descriptor_view& other);

    /// These copy a SID in as the owner or the primary group. An empty view removes it.
    void set_owner(sid_view owner) noexcept {
        owner_ = {owner, owner ? part_state::present : part_state::absent};
    }
    void set_group(sid_view group) noexcept {
        group_ = {group, group ? part_state::present : part_state::absent};
    }

    /// These return a view into this object, which is empty if the part is absent or could not be
    /// read.
    [[nodiscard]] sid_view owner() const noexcept SECDESC_LIFETIMEBOUND { return owner_.id; }
    [[nodiscard]] sid_view group() const noexcept SECDESC_LIFETIMEBOUND { return group_.id; }

    /// These get and set the control_flags. The two "present" bits follow the ACLs and
    /// "self-relative" is always set, whatever set_control is given.
    [[nodiscard]] std::uint16_t control() const noexcept;
    void set_control(unsigned control) noexcept { control_ = static_cast<std::uint16_t>(control); }

    /// These get and set the header's second byte.
    [[nodiscard]] std::uint8_t resource_manager() const noexcept { return resource_manager_; }
    void set_resource_manager(std::uint8_t bits) noexcept { resource_manager_ = bits; }

    /// These return an ACL of this object. Edit it in place, or assign to it to make it absent,
    /// null or empty.
    [[nodiscard]] secdesc::acl& dacl() noexcept SECDESC_LIFETIMEBOUND { return dacl_; }
    [[nodiscard]] secdesc::acl& sacl() noexcept SECDESC_LIFETIMEBOUND { return sacl_; }
    [[nodiscard]] secdesc::acl& acl(acl_kind kind) noexcept SECDESC_LIFETIMEBOUND {
        return kind == acl_kind::dacl ? dacl_ : sacl_;
    }
    [[nodiscard]] const secdesc::acl& dacl() const noexcept SECDESC_LIFETIMEBOUND { return dacl_; }
    [[nodiscard]] const secdesc::acl& sacl() const noexcept SECDESC_LIFETIMEBOUND { return sacl_; }

    /// Returns a view that is valid until the descriptor is changed, moved or destroyed.
    [[nodiscard]] descriptor_view view() const& noexcept SECDESC_LIFETIMEBOUND;
    [[nodiscard]] descriptor_view view() const&& = delete;

    /// Descriptors compare as their views do.
    friend bool operator==(const descriptor& left, const descriptor& right) noexcept {
        return left.view() == right.view();
    }

    /// For the encoder.
    [[nodiscard]] const detail::former_layout& former(detail::trusted_t /*tag*/) const noexcept {
        return former_;
    }

private:
    struct held_sid {
        sid id{};
        part_state state = part_state::absent;
    };

    std::uint16_t control_ = 0;
    std::uint8_t resource_manager_ = 0;
    held_sid owner_;
    held_sid group_;
    secdesc::acl sacl_;
    secdesc::acl dacl_;
    detail::former_layout former_;
};

inline std::uint16_t descriptor::control() const noexcept {
    namespace flags = control_flags;
    const auto present = [this](const secdesc::acl& held, unsigned bit) {
        return is_lost(held.state()) ? control_ & bit
                                     : (held.state() == part_state::absent ? 0 : bit);
    };
    const unsigned others = control_ & ~unsigned{flags::dacl_present | flags::sacl_present};
    return static_cast<std::uint16_t>(others | flags::self_relative |
                                      present(dacl_, flags::dacl_present) |
                                      present(sacl_, flags::sacl_present));
}

inline descriptor_view descriptor::view() const& noexcept SECDESC_LIFETIMEBOUND {
    return {detail::trusted,
            {.owner = {owner_.id, owner_.state},
             .group = {group_.id, group_.state},
             .sacl = sacl_.parts(detail::trusted),
             .dacl = dacl_.parts(detail::trusted),
             .control = control(),
             .resource_manager = resource_manager_,
             .has_header = true}};
}

}  // namespace secdesc

/// A descriptor and its view have the same hash.
template <secdesc::detail::one_of<secdesc::descriptor> Descriptor>
struct std::hash<Descriptor> {
    std::size_t operator()(const Descriptor& whole) const noexcept {
        return std::hash<secdesc::descriptor_view>{}(whole.view());
    }
};
