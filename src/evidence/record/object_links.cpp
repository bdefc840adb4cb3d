// Relates the objects of a table to each other by their names: repeats, parents and neighbours.
#include "evidence/record/object_table.hpp"

#include <utility>

namespace secdesc {
namespace {

/// How many versions of one object are kept apart. It keeps a flood of one name from taking
/// quadratic time.
constexpr std::size_t most_versions = 16;

}  // namespace

/// A record repeats an earlier one of its name unless the two have different descriptors, or are
/// different files, as in a folder that heeds case.
void object_table::add_version(object_id later) {
    const case_object& added = objects_[later];
    name_tree& tree = trees_[added.tree];
    if (tree.object_at(added.node) == no_id) return tree.set_object(added.node, later);

    std::vector<object_id>& versions = versions_[{added.tree, added.node}];
    if (versions.empty()) versions.push_back(tree.object_at(added.node));
    for (object_id& earlier : std::span(versions).first(std::min(versions.size(), most_versions))) {
        const pool_id security = objects_[earlier].security;
        const bool differs =
            security != no_id && added.security != no_id && security != added.security;
        if (differs || mft_record_of(earlier) != mft_record_of(later)) continue;

        object_id repeat = later;
        if (security == no_id && added.security != no_id) std::swap(repeat, earlier);
        objects_[repeat].role = record_role::repeat;
        repeats_.emplace_back(repeat, earlier);
        if (has_details(repeat)) details_from_repeats_.try_emplace(earlier, own_details(repeat));
        tree.set_object(added.node, versions.front());
        if (versions.size() == 1) versions_.erase({added.tree, added.node});
        return;
    }
    versions.push_back(later);
}

/// Of several versions of the parent, only one that is alone in the child's source counts.
object_id object_table::choose_parent(object_id child) const {
    const case_object& object = objects_[child];
    const name_tree& tree = trees_[object.tree];
    // Of the values in a registry, only the descriptors of tasks inherit from each other.
    const bool is_value = tree.is_value(object.node);
    if (is_value && object.kind != object_kind::task) return no_id;
    node_id above = tree.parent_of(tree.holder_of(object.node));
    if (above != no_id && is_value) above = tree.find(above, tree.text_of(object.node), true);
    if (above == no_id) return no_id;

    const auto versions = versions_.find({object.tree, above});
    if (versions == versions_.end()) return tree.object_at(above);
    if (versions->second.size() > most_versions) return no_id;
    object_id chosen = no_id;
    for (const object_id each : versions->second) {
        if (objects_[each].source != object.source) continue;
        if (std::exchange(chosen, each) != no_id) return no_id;
    }
    return chosen;
}

void object_table::link() {
    const auto is_linked = [this](object_id id) {
        return objects_[id].role == record_role::stored && has_name(id);
    };
    for (object_id id = 0; id < size(); ++id) {
        if (is_linked(id)) add_version(id);
    }
    for (object_id id = 0; id < size(); ++id) {
        const object_id parent = is_linked(id) ? choose_parent(id) : no_id;
        if (parent != no_id && objects_[parent].security != no_id) objects_[id].parent = parent;
    }
}

std::string object_table::location_of(object_id id) const {
    const name_tree& tree = tree_of(id);
    if (tree.space() == name_space::none) return {};
    const char separator = tree.space() == name_space::directory ? ',' : '\\';
    return secdesc::location_of(tree.space(), tree.root(),
                                tree.path_of(objects_[id].node, separator));
}

std::uint32_t object_table::depth_of(object_id id) const noexcept {
    const name_tree& tree = tree_of(id);
    std::uint32_t depth = 0;
    for (node_id node = tree.holder_of(objects_[id].node); node != name_tree::root_node; ++depth)
        node = tree.parent_of(node);
    return depth;
}

object_id object_table::holder_of(object_id id) const noexcept {
    const name_tree& tree = tree_of(id);
    return tree.object_at(tree.holder_of(objects_[id].node));
}

object_id object_table::find_below(object_id id, std::string_view text, bool is_value) const {
    const name_tree& tree = tree_of(id);
    const node_id node = tree.find(tree.holder_of(objects_[id].node), text, is_value);
    return node == no_id ? no_id : tree.object_at(node);
}

}  // namespace secdesc
