// A token as the evaluator reads it.
#pragma once

#include "core/claim_view.hpp"

#include <secdesc/token.hpp>

namespace secdesc {

/// What a SID is to a token. One look-up answers every question about it.
namespace sid_role {
inline constexpr unsigned enabled = 0x01;
inline constexpr unsigned for_deny = 0x02;  ///< Enabled or deny-only.
inline constexpr unsigned restricting = 0x04;
inline constexpr unsigned package = 0x08;  ///< The AppContainer's package, a capability, or a group of all packages.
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

/// A hash table from SIDs to roles, kept so sparse that a SID it lacks nearly always lands on a free slot.
class sid_table {
public:
    explicit sid_table(std::size_t capacity);

    void add(sid_view id, unsigned roles);

    [[nodiscard]] unsigned roles_of(sid_view id) const noexcept { return entries_[slots_[slot_for(id)]].roles; }

private:
    struct entry {
        sid id{};
        unsigned roles = 0;
    };

    /// The slot that holds the SID, or the free one where it would go.
    [[nodiscard]] std::size_t slot_for(sid_view id) const noexcept {
        auto slot = static_cast<std::size_t>(id.hash() >> shift_);
        while (slots_[slot] != 0 && entries_[slots_[slot]].id != id) slot = (slot + 1) & (slots_.size() - 1);
        return slot;
    }

    std::vector<std::uint32_t> slots_;
    std::vector<entry> entries_;  // The first has no roles, and is what a free slot leads to.
    unsigned shift_;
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
