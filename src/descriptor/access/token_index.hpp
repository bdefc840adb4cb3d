// A token as the evaluator reads it.
#pragma once

#include "descriptor/core/claim_view.hpp"

#include <secdesc/token.hpp>

#include <map>

namespace secdesc {

/// What a SID is to a token. One look-up answers every question about it.
namespace sid_role {
inline constexpr unsigned enabled = 0x01;
inline constexpr unsigned for_deny = 0x02;  ///< Enabled or deny-only.
inline constexpr unsigned restricting = 0x04;

/// The AppContainer's package, a capability, or a group of all packages.
inline constexpr unsigned package = 0x08;

inline constexpr unsigned device = 0x10;
inline constexpr unsigned stands_for_owner = 0x20;
inline constexpr unsigned stands_for_self = 0x40;
}  // namespace sid_role

/// The privileges that bear on an access check.
namespace privilege_bit {
inline constexpr unsigned security = 0x01;
inline constexpr unsigned take_ownership = 0x02;
inline constexpr unsigned relabel = 0x04;
inline constexpr unsigned backup = 0x08;
inline constexpr unsigned restore = 0x10;
}  // namespace privilege_bit

/// A hash table from SIDs to roles. It is sparse, so that a slot alone rules out most trustees.
class sid_table {
public:
    explicit sid_table(std::size_t capacity);

    void add(sid_view id, unsigned roles);

    [[nodiscard]] unsigned roles_of(sid_view id) const noexcept {
        const entry& first = entries_[slots_[slot_of(id)]];
        if (first.needs_search) [[unlikely]] {
            return entries_[find(id)].roles;
        }
        return first.roles & (0U - unsigned{differences(first.id, id) == 0});
    }

    /// At least the roles of a SID, and those of any other in its slot. It takes one load.
    [[nodiscard]] unsigned possible_roles_of(sid_view id) const noexcept {
        return slot_roles_[slot_of(id)];
    }

private:
    struct entry {
        std::uint8_t roles = 0;
        bool needs_search = false;  ///< Its SID is long, or it has a next.
        std::uint32_t next = 0;     ///< Another entry of the same slot.
        sid id{};
    };

    /// Four words, which may overlap, cover a SID with up to this many sub-authorities.
    static constexpr std::size_t short_size = 6;

    /// The hash covers only the ends of a SID, so any number of SIDs can be made to share a slot.
    /// Those past this many go to `overflow_`.
    static constexpr std::size_t longest_chain = 8;

    /// Zero exactly if the SIDs are equal. `held` must be short.
    static std::uint64_t differences(const sid& held, sid_view id) noexcept {
        const auto at = [&](std::size_t offset) {
            return detail::load<std::uint64_t>(held.view().bytes().data() + offset) ^
                   detail::load<std::uint64_t>(id.bytes().data() + offset);
        };
        const std::size_t last = 4 * id.size();
        const std::size_t step = std::min<std::size_t>(last, 8);
        return at(0) | at(step) | at(last - step) | at(last);
    }

    [[nodiscard]] std::size_t slot_of(sid_view id) const noexcept {
        return static_cast<std::size_t>(id.hash() >> shift_);
    }
    [[nodiscard]] std::uint32_t find(sid_view id) const noexcept;
    [[nodiscard]] std::size_t chain_length(std::size_t slot) const noexcept;

    std::vector<std::uint32_t> slots_;
    std::vector<std::uint8_t> slot_roles_;
    std::vector<entry> entries_;  // The first has no roles, and is what a free slot leads to.
    unsigned shift_;
    std::map<sid, std::uint32_t> overflow_;
};

namespace detail {
struct token_index {
    token_spec spec;
    sid_table sids;
    unsigned privileges = 0;
    bool is_restricted = false;
    bool is_app_container = false;
    std::uint32_t integrity = UINT32_MAX;  ///< The highest level, where integrity is not checked.
    std::vector<byte_vector> user_claims{};
    std::vector<byte_vector> device_claims{};
    std::vector<byte_vector> local_claims{};
    acl_view default_dacl{};
};
}  // namespace detail

}  // namespace secdesc
