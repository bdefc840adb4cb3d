// Decides which parts of two cases hold the same objects: first the hosts, and then the volumes of
// each pair of hosts. A hive counts as a volume, and so does each drive or hive of a listing. Where
// the evidence leaves a choice, none is made.
#pragma once

#include "case/model/model_state.hpp"

namespace secdesc {

/// The objects of one source that lie below one root. Those of events are a volume of their own.
using volume_key = std::tuple<source_id, tree_id, bool>;

inline volume_key volume_key_of(const case_object& object) noexcept {
    return {object.source, object.tree, object.role == record_role::event};
}

struct volume_pairs {
    /// For each of the two cases, a number for each volume outside a directory. Only objects of
    /// volumes with the same number can be partners.
    std::array<std::map<volume_key, std::uint32_t>, 2> groups{};
    std::vector<std::string> notes{};
};

volume_pairs pair_volumes(const detail::model_state& before, const detail::model_state& after);

}  // namespace secdesc
