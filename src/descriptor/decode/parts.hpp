// The four parts of a descriptor, for code that treats them in turn.
#pragma once

#include <secdesc/descriptor_view.hpp>

#include <array>

namespace secdesc {

/// In the order of the header's fields.
enum part_index : std::uint8_t { owner_part, group_part, sacl_part, dacl_part };

inline constexpr std::array<part_index, 4> header_order{owner_part, group_part, sacl_part,
                                                        dacl_part};
inline constexpr std::array<part_index, 4> packed_order{sacl_part, dacl_part, owner_part,
                                                        group_part};
inline constexpr std::array<std::string_view, 4> part_names{"owner", "group", "SACL", "DACL"};

constexpr bool is_acl(part_index part) noexcept { return part >= sacl_part; }

/// The parts by rising offset. A part at offset 0 keeps its place in the packed order.
inline std::array<part_index, 4> in_order_of(const std::array<std::uint32_t, 4>& offsets) noexcept {
    std::array<part_index, 4> order = packed_order;
    for (std::size_t first = 0; first < order.size(); ++first) {
        for (std::size_t second = first + 1; second < order.size(); ++second) {
            const std::uint32_t later = offsets[order[second]];
            if (later != 0 && later < offsets[order[first]]) std::swap(order[first], order[second]);
        }
    }
    return order;
}

/// What differs between the two ACLs.
struct acl_facts {
    acl_kind kind;
    part_index part;
    std::string_view name;
    std::string_view key;  ///< In JSON and CSV.
    char letter;           ///< In SDDL.
    std::uint16_t present;
    std::uint16_t defaulted;
    std::uint16_t auto_inherit_req;
    std::uint16_t auto_inherited;
    std::uint16_t is_protected;
};

inline constexpr std::array<acl_facts, 2> both_acls{{
    {acl_kind::dacl, dacl_part, "DACL", "dacl", 'D', control_flags::dacl_present,
     control_flags::dacl_defaulted, control_flags::dacl_auto_inherit_req,
     control_flags::dacl_auto_inherited, control_flags::dacl_protected},
    {acl_kind::sacl, sacl_part, "SACL", "sacl", 'S', control_flags::sacl_present,
     control_flags::sacl_defaulted, control_flags::sacl_auto_inherit_req,
     control_flags::sacl_auto_inherited, control_flags::sacl_protected},
}};

constexpr const acl_facts& facts_of(acl_kind kind) noexcept {
    return both_acls[static_cast<std::size_t>(kind)];
}

inline byte_span part_bytes(const descriptor_view& view, part_index part) noexcept {
    if (is_acl(part)) return (part == sacl_part ? view.sacl() : view.dacl()).bytes();
    return (part == owner_part ? view.owner() : view.group()).bytes();
}

inline part_state state_of(const descriptor_view& view, part_index part) noexcept {
    if (is_acl(part)) return (part == sacl_part ? view.sacl() : view.dacl()).state();
    return part == owner_part ? view.owner_state() : view.group_state();
}

/// The error for an operation that needs all of a descriptor that is not sound.
inline error damage_error(const descriptor_view& view) noexcept {
    for (const part_index part : header_order) {
        if (view.has_header() && is_lost(state_of(view, part))) {
            return {errc::damaged, part_names[part], "it is damaged or unreadable"};
        }
    }
    return {errc::damaged, "header", "it is unreadable"};
}

/// The size that a part's first eight bytes claim.
inline std::size_t claimed_size(part_index part, const std::uint8_t* head) noexcept {
    return is_acl(part) ? detail::acl_wire::size(head) : detail::sid_wire::size(head);
}

inline constexpr std::size_t part_head_size = 8;

/// How many bytes the self-relative descriptor that starts `bytes` takes, as far as they tell. If
/// that is more than there are, more bytes may raise it.
std::uint64_t claimed_extent(byte_span bytes) noexcept;

}  // namespace secdesc
