// The tree of the places where permissions change. If there are too many, those with findings are
// kept first, and then those nearest the top.
#include "descriptor/core/unicode.hpp"
#include "questions/review/summary.hpp"

namespace secdesc::surveying {
namespace {

/// How far above a place the nearest listed one is looked for.
constexpr int most_levels = 256;

/// Why an object's permissions are not simply its parent's. Empty if they are.
std::string_view why_place(const case_review& review, object_id id) {
    const case_object& object = review.objects[id];
    if (object.security == no_id || review.objects.value_of(id)) return {};
    const pair_facts* const pair = review.parents.pair_of(id);
    if (pair == nullptr) return "has no parent to inherit from";
    if (review.objects[object.parent].security == object.security) return {};
    // AdminSDHolder blocks inheritance on all that it protects.
    if (pair->status == pair_status::is_protected)
        return directory_facts_of(review.objects, id).admin_count ? "" : "blocks inheritance";
    if (pair->drift.begin != pair->drift.end) return "does not inherit what its parent gives";
    // Nearly every directory object has ACEs of its own, from its class.
    return pair->inherits_all || review.objects.is_in_directory(id) ? "" : "has ACEs of its own";
}

struct place_entry {
    object_id id = no_id;
    std::string_view reason{};
    std::uint32_t importance = 0;  ///< Lower is kept first.
};

class place_lister {
public:
    place_lister(const case_review& review, std::span<const std::size_t> entries,
                 survey_result& result)
        : review_(review),
          objects_(review.objects),
          entries_(entries),
          result_(result),
          slots_(objects_.size(), no_id) {}

    void run() {
        choose();
        list_in_order();
        for (std::size_t at = 0; at < entries_.size(); ++at) {
            if (const auto slot = slots_[review_.findings[at].place]; slot < unlisted)
                result_.places[slot].findings.push_back(entries_[at]);
        }
        review_.progress.begin("counting what inherits from each place", objects_.size());
        for (object_id id = 0; id < objects_.size(); ++id) {
            review_.progress.advance();
            count_follower(id);
        }
    }

private:
    static constexpr std::uint32_t unlisted = no_id - 1;  // A place that is left out.

    void choose() {
        constexpr std::uint32_t leaf_importance = 1U << 20U;
        std::vector<bool> has_finding(objects_.size());
        for (const placed_finding& each : review_.findings) {
            if (each.stock_reason.empty() && each.level != severity::low)
                has_finding[each.place] = true;
        }
        review_.progress.begin("finding where permissions change", objects_.size());
        for (object_id id = 0; id < objects_.size(); ++id) {
            review_.progress.advance();
            const case_object& object = objects_[id];
            if (!is_in_tree(objects_, id) || !(review_.is_reviewed[id] || has_finding[id]))
                continue;
            const std::string_view reason = why_place(review_, id);
            if (reason.empty() && (!has_finding[id] || object.security == no_id)) continue;
            const std::uint32_t importance =
                objects_.depth_of(id) + (object.kind == object_kind::file ? leaf_importance : 0);
            chosen_.push_back(
                {id, reason.empty() ? "has a finding" : reason, has_finding[id] ? 0 : importance});
            slots_[id] = unlisted;
        }
        result_.place_count = chosen_.size();
        std::stable_sort(chosen_.begin(), chosen_.end(), [](const auto& one, const auto& other) {
            return one.importance < other.importance;
        });
        chosen_.resize(std::min(chosen_.size(), survey_limits::places));
    }

    /// The nearest chosen place above this one, as an index into chosen_. A value lies below its
    /// key.
    [[nodiscard]] std::uint32_t chosen_above(object_id id) const {
        const name_tree& tree = objects_.tree_of(id);
        node_id node = tree.parent_of(objects_[id].node);
        for (int left = most_levels; node != no_id && left > 0;
             --left, node = tree.parent_of(node)) {
            const object_id above = tree.object_at(node);
            if (above != no_id && slots_[above] < unlisted) return slots_[above];
        }
        return no_id;
    }

    void list_in_order() {
        // Directories come first, and then the trees in the order of the inputs.
        std::map<object_id, std::tuple<bool, tree_id, std::string, object_id>> positions;
        for (const place_entry& each : chosen_)
            positions[each.id] = {!objects_.is_in_directory(each.id), objects_[each.id].tree,
                                  folded(objects_.name_of(each.id)), each.id};
        std::ranges::sort(chosen_, [&](const auto& one, const auto& other) {
            return positions[one.id] > positions[other.id];
        });
        for (std::uint32_t at = 0; at < chosen_.size(); ++at) slots_[chosen_[at].id] = at;
        // The lists run backwards, as they are taken from their ends.
        std::vector<std::vector<std::uint32_t>> children(chosen_.size());
        std::vector<std::pair<std::uint32_t, std::optional<std::size_t>>> pending;
        for (std::uint32_t at = 0; at < chosen_.size(); ++at) {
            if (const std::uint32_t above = chosen_above(chosen_[at].id); above != no_id) {
                children[above].push_back(at);
            } else {
                pending.emplace_back(at, std::nullopt);
            }
        }
        while (!pending.empty()) {
            const auto [at, parent] = pending.back();
            pending.pop_back();
            for (const std::uint32_t child : children[at])
                pending.emplace_back(child, result_.places.size());
            append(chosen_[at], parent);
        }
    }

    void append(const place_entry& entry, std::optional<std::size_t> parent) {
        const pool_id security = objects_[entry.id].security;
        auto shared = descriptors_.find(security);
        if (shared == descriptors_.end()) {
            record example = objects_.record_at(entry.id);
            example.account.reset();
            example.origin = {};
            shared = descriptors_.emplace(security, owned_record(example)).first;
        }
        slots_[entry.id] = static_cast<std::uint32_t>(result_.places.size());
        result_.places.push_back(
            {name_object(objects_, entry.id), parent, entry.reason, 0, {}, shared->second});
    }

    void count_follower(object_id id) {
        if (slots_[id] != no_id || !review_.is_reviewed[id]) return;
        while (id != no_id && slots_[id] == no_id) id = objects_[id].parent;
        if (id != no_id && slots_[id] != unlisted) ++result_.places[slots_[id]].followers;
    }

    const case_review& review_;
    const object_table& objects_;
    std::span<const std::size_t> entries_;
    survey_result& result_;
    std::vector<place_entry> chosen_;

    // For each object, its index in chosen_ and then in the result.
    std::vector<std::uint32_t> slots_;

    std::map<pool_id, owned_record> descriptors_;
};

}  // namespace

void list_places(const case_review& review, std::span<const std::size_t> entries,
                 survey_result& result) {
    place_lister(review, entries, result).run();
}

}  // namespace secdesc::surveying
