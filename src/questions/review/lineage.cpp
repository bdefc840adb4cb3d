// Finds the source of each inherited ACE. A pair that is too costly gets no sources, so following
// an ACE upwards stops there.
#include "questions/review/lineage.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/byte_io.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/review/work_budget.hpp"

namespace secdesc::surveying {
namespace {

/// Whether `parent` could give `child`, rights aside.
bool could_give(ace_view parent, ace_view child) noexcept {
    const bool is_same_grantee = parent.sid() == child.sid() && parent.role() == child.role();
    if (reach_of(parent) <= reaches_self || !is_same_grantee) return false;
    const bool is_same_class = !child.inherited_object_type() ||
                               child.inherited_object_type() == parent.inherited_object_type();
    return is_same_class && parent.object_type() == child.object_type() &&
           same_bytes(meaningful_data(parent), meaningful_data(child));
}

/// The parent's ACE that gives all of the child's rights, or the first of several that do so
/// together.
std::uint16_t source_of(ace_view child, const object_security& parent) noexcept {
    const access_mask wanted = mapped_rights(child, parent.kind);
    std::uint16_t first = pair_facts::no_source;
    access_mask together = 0;
    for (const ace_view each : parent.view.dacl()) {
        if (!could_give(each, child)) continue;
        access_mask given = mapped_rights(each, parent.kind);
        if (parent.kind == object_kind::key && (each.mask() & rights::generic_execute) != 0)
            given |= key_create_link;
        if ((wanted & ~given) == 0) return each.index();
        if ((wanted & given) != 0) first = std::min(first, each.index());
        together |= given;
    }
    return (wanted & ~together) == 0 ? first : pair_facts::no_source;
}

void find_sources(const object_security& parent, const object_security& child, pair_facts& pair) {
    // Without auto-inheritance nothing need mark an inherited ACE, so any that the parent gives is
    // taken for one.
    const bool marks_inherited =
        child.view.has(control_flags::dacl_auto_inherited) || child.kind == object_kind::ad;
    pair.inherits_all = child.view.dacl().state() == part_state::present;
    for (const ace_view ace : child.view.dacl()) {
        const bool may_be_inherited = ace.has(ace_flags::inherited) || !marks_inherited;
        pair.sources.push_back(may_be_inherited ? source_of(ace, parent) : pair_facts::no_source);
        const bool is_for_creator = may_be_inherited && ace.sid() == child.view.owner();
        const bool has_source = pair.sources.back() != pair_facts::no_source;
        if (!has_source && !is_for_creator) pair.inherits_all = false;
    }
}

bool names_a_class(const object_security& parent) noexcept {
    const acl_view dacl = parent.view.dacl();
    return std::any_of(dacl.begin(), dacl.end(),
                       [](ace_view ace) { return ace.inherited_object_type().has_value(); });
}

/// Where the evidence gives no instanceType, the name shows the usual partitions.
bool heads_partition(const object_table& objects, object_id id) {
    constexpr auto heads =
        std::to_array<std::string_view>({"", "CN=Configuration", "CN=Schema,CN=Configuration",
                                         "DC=DomainDnsZones", "DC=ForestDnsZones"});
    const std::string location = objects.location_of(id);
    const auto is_location = [&location](std::string_view head) { return iequals(head, location); };
    return is_marked_as_partition(objects, id) ||
           std::any_of(heads.begin(), heads.end(), is_location);
}

/// What it costs at most to follow all of an object's ACEs up to the root.
std::uint64_t cost_of_tracing(const object_table& objects, object_id id) noexcept {
    constexpr std::uint64_t cost_of_level = 4;
    return cost_of_level * objects.depth_of(id) * objects.security_of(id).view.dacl().size();
}

class pair_comparer {
public:
    pair_comparer(const directory_schema& schema, remark_store& remarks) noexcept
        : schema_(schema), remarks_(remarks) {}

    pair_facts compare(const object_security& parent, const object_security& child) {
        const bool is_whole =
            parent.is_sound && child.is_sound && !parent.is_fragment && !child.is_fragment;
        if (!is_whole || parent.view.dacl().state() == part_state::absent)
            return {pair_status::damaged};
        if (child.view.has(control_flags::dacl_protected)) return {pair_status::is_protected};
        if (!can_afford(parent.view.dacl(), child.view.dacl())) return {pair_status::too_costly};
        pair_facts pair;
        find_sources(parent, child, pair);
        pair.status = look_for_drift(parent, child, pair);
        return pair;
    }

private:
    /// The allowance grows with the child, which has most of the ACEs that its parent passes down.
    /// So many small children of one large parent must share the reserve.
    bool can_afford(acl_view parent, acl_view child) noexcept {
        const auto passes_down = [](ace_view ace) { return reach_of(ace) > reaches_self; };
        const auto inheritable =
            static_cast<std::uint64_t>(std::count_if(parent.begin(), parent.end(), passes_down));
        const std::uint64_t child_aces = child.size();
        const std::uint64_t cost = inheritable * inheritable + parent.size() * child_aces;
        return budget_.afford(cost, 2'000 + 600 * child_aces);
    }

    pair_status look_for_drift(const object_security& parent, const object_security& child,
                               pair_facts& pair) {
        // A task's ACEs are marked as inherited, but the scheduler keeps them by rules of its own.
        const bool is_automatic = child.view.has(control_flags::dacl_auto_inherited) &&
                                  child.view.dacl().state() == part_state::present &&
                                  child.kind != object_kind::task;
        if (!is_automatic) return pair_status::not_automatic;
        const auto child_class = schema_.find_class(child.object_class);
        if (!child_class && names_a_class(parent)) return pair_status::no_class;
        const auto class_id = child_class ? std::optional(child_class->id) : std::nullopt;
        auto drift = find_drift(parent, child, class_id);
        if (!drift) return pair_status::damaged;
        pair.drift = remarks_.add(std::move(*drift));
        return pair_status::compared;
    }

    const directory_schema& schema_;
    remark_store& remarks_;
    work_budget budget_;
};

}  // namespace

lineage::lineage(const object_table& objects, const directory_schema& schema, remark_store& remarks,
                 progress_meter& progress)
    : objects_(objects), pair_ids_(objects.size(), no_id) {
    constexpr std::uint32_t too_deep_pair = 0;
    pairs_.push_back({pair_status::too_costly});
    pair_comparer comparer(schema, remarks);
    work_budget tracing;
    std::unordered_map<std::uint64_t, std::uint32_t> known;
    progress.begin("comparing objects with their parents", objects.size());
    for (object_id id = 0; id < objects.size(); ++id) {
        progress.advance();
        const case_object& child = objects[id];
        if (child.parent == no_id || child.security == no_id) continue;
        if (objects.is_in_directory(id) && heads_partition(objects, id)) continue;
        if (!tracing.afford(cost_of_tracing(objects, id))) {
            pair_ids_[id] = too_deep_pair;
            continue;
        }
        const std::uint64_t key =
            std::uint64_t{objects[child.parent].security} << 32U | child.security;
        const auto next = static_cast<std::uint32_t>(pairs_.size());
        const auto [entry, is_new] = known.try_emplace(key, next);
        if (is_new) {
            const object_security& parent = objects.security_of(child.parent);
            pairs_.push_back(comparer.compare(parent, objects.security_of(id)));
        }
        pair_ids_[id] = entry->second;
    }
}

ace_place lineage::trace(ace_place start) const noexcept {
    for (;;) {
        const pair_facts* const pair = pair_of(start.object);
        if (pair == nullptr || start.ace >= pair->sources.size()) return start;
        if (pair->sources[start.ace] == pair_facts::no_source) return start;
        start = {objects_[start.object].parent, pair->sources[start.ace]};
    }
}

}  // namespace secdesc::surveying
