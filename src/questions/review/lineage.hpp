// How a child's DACL relates to its parent's: which ACE each inherited one comes from, and what is
// not as it should be. The work is done once for each distinct pair of descriptors.
#pragma once

#include "questions/review/remarks.hpp"

#include <secdesc/schema.hpp>

namespace secdesc::surveying {

/// Whether a child's inherited ACEs were compared with what its parent gives, and if not, why.
enum class pair_status : std::uint8_t {
    compared,
    is_protected,
    not_automatic,
    no_class,
    damaged,
    too_costly
};

struct pair_facts {
    static constexpr std::uint16_t no_source = UINT16_MAX;

    pair_status status = pair_status::damaged;

    /// By the index of a child's ACE, that of the parent's which gives it.
    std::vector<std::uint16_t> sources{};

    bool inherits_all = false;  ///< Every ACE has a source.
    remark_range drift{};
};

struct ace_place {
    object_id object = no_id;
    std::uint16_t ace = 0;
};

class lineage {
public:
    /// Compares every object with its parent. The table must be linked, and outlive this.
    lineage(const object_table& objects, const directory_schema& schema, remark_store& remarks,
            progress_meter& progress);

    /// Null if the object has no parent, or heads a partition of a directory.
    [[nodiscard]] const pair_facts* pair_of(object_id child) const noexcept {
        return pair_ids_[child] == no_id ? nullptr : &pairs_[pair_ids_[child]];
    }

    /// Follows an ACE up to the highest object from which it is inherited, which may be its own.
    [[nodiscard]] ace_place trace(ace_place start) const noexcept;

private:
    const object_table& objects_;
    std::vector<std::uint32_t> pair_ids_;
    std::vector<pair_facts> pairs_;
};

/// The `inheritance-drift` of a child. Fails if what the parent gives cannot be worked out.
result<std::vector<remark>> find_drift(const object_security& parent, const object_security& child,
                                       std::optional<guid> child_class);

/// Where an ACE has effect. From the lowest bit up, the bits stand for this object, child leaves,
/// child containers, deeper leaves and deeper containers.
inline unsigned reach_of(ace_view ace) noexcept {
    const unsigned children =
        ace.flags() & (ace_flags::object_inherit | ace_flags::container_inherit);
    const unsigned deeper = ace.has(ace_flags::no_propagate) ? 0U : children << 3U;
    return (ace.has(ace_flags::inherit_only) ? 0U : 1U) | children << 1U | deeper;
}

inline constexpr unsigned reaches_self = 1;

/// Some versions of Windows map GENERIC_EXECUTE on a key to include this right, and others do not.
inline constexpr access_mask key_create_link = 0x20;

}  // namespace secdesc::surveying
