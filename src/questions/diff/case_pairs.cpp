// Pairs the objects of two cases, within the volumes that volume_pairs.cpp has paired.
#include "descriptor/core/ascii.hpp"
#include "questions/diff/event_pairs.hpp"
#include "questions/diff/volume_pairs.hpp"

#include <utility>

namespace secdesc {
namespace {

std::vector<object_id> compared_objects(const object_table& objects, const record_filter& filter) {
    std::vector<object_id> found;
    for (object_id id = 0; id < objects.size(); ++id) {
        if (objects[id].security != no_id && is_selected(objects, id, filter)) found.push_back(id);
    }
    return found;
}

}  // namespace

std::vector<std::string> pair_cases(const case_model& before, const case_model& after,
                                    const record_filter& filter, record_pairer::pair_sink on_pair) {
    const object_table& old_objects = before.state(detail::trusted).objects;
    const object_table& new_objects = after.state(detail::trusted).objects;
    std::vector<object_id> old_ids = compared_objects(old_objects, filter);
    const std::vector<object_id> new_ids = compared_objects(new_objects, filter);
    const volume_pairs volumes =
        pair_volumes(before.state(detail::trusted), after.state(detail::trusted));

    // Two inputs of one record each are a pair whatever their names.
    const auto has_one_source = [&](std::size_t side) {
        const auto& groups = volumes.groups[side];
        return groups.empty() ||
               std::get<0>(groups.begin()->first) == std::get<0>(groups.rbegin()->first);
    };
    if (old_ids.size() == 1 && new_ids.size() == 1 && has_one_source(0) && has_one_source(1)) {
        const record was = old_objects.record_at(old_ids.front());
        const record is = new_objects.record_at(new_ids.front());
        on_pair(&was, &is);
        return {};
    }

    // A distinguished name is the same object wherever it was found.
    const auto key_for = [&](std::size_t side, object_id id, const record& subject) {
        const object_table& objects = side == 0 ? old_objects : new_objects;
        const auto group = volumes.groups[side].find(volume_key_of(objects[id]));
        const bool is_in_volume = group != volumes.groups[side].end();
        return concat(is_in_volume ? std::to_string(group->second) : objects.tree_of(id).root(),
                      "\n", object_key(subject));
    };
    waiting_list waiting;
    for (std::size_t index = 0; index < old_ids.size(); ++index)
        waiting.emplace(key_for(0, old_ids[index], old_objects.record_at(old_ids[index])), index);
    for (const object_id id : new_ids) {
        const record is = new_objects.record_at(id);
        std::optional<record> was;
        if (const auto index = take_earliest(waiting, key_for(1, id, is)))
            was = old_objects.record_at(std::exchange(old_ids[*index], no_id));
        on_pair(was ? &*was : nullptr, &is);
    }
    for (const object_id id : old_ids) {
        if (id == no_id) continue;
        const record was = old_objects.record_at(id);
        on_pair(&was, nullptr);
    }
    return volumes.notes;
}

}  // namespace secdesc
