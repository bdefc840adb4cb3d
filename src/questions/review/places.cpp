// The tree of the places where permissions change. If there are too many, those with findings are
// kept first, and then those nearest the top.
#include "questions/review/paths.hpp"
#include "questions/review/summary.hpp"

namespace secdesc::surveying {
namespace {

/// How far above a place the nearest listed one is looked for.
constexpr int most_levels = 256;

/// Why an object's permissions are not simply its parent's. Empty if they are.
std::string_view why_place(const case_review& review, object_id id) {
    const case_object& object = review.index[id];
    if (object.subject == none || object.value != none) return {};
    const pair_facts* const pair = review.parents.pair_of(id);
    if (pair == nullptr) return "has no parent to inherit from";
    if (review.index[object.parent].subject == object.subject) return {};
    // AdminSDHolder blocks inheritance on all that it protects.
    if (pair->status == pair_status::is_protected)
        return review.index.facts_of(id).has_admin_count ? "" : "blocks inheritance";
    if (pair->drift.begin != pair->drift.end) return "does not inherit what its parent gives";
    // Nearly every directory object has ACEs of its own, from its class.
    return pair->inherits_all || object.is_in_directory ? "" : "has ACEs of its own";
}

struct place_entry {
    object_id id = none;
    std::string_view reason{};
    std::uint32_t importance = 0;  ///< Lower is kept first.
};

class place_lister {
public:
    place_lister(const case_review& review, std::span<const std::size_t> entries,
                 survey_result& result)
        : review_(review),
          index_(review.index),
          entries_(entries),
          result_(result),
          slots_(index_.size(), none) {}

    void run() {
        choose();
        list_in_order();
        for (std::size_t at = 0; at < entries_.size(); ++at) {
            if (const auto slot = slots_[review_.findings[at].place]; slot < unlisted)
                result_.places[slot].findings.push_back(entries_[at]);
        }
        review_.progress.begin("counting what inherits from each place", index_.size());
        for (object_id id = 0; id < index_.size(); ++id) {
            review_.progress.advance();
            count_follower(id);
        }
    }

private:
    static constexpr std::uint32_t unlisted = none - 1;  // A place that is left out.

    void choose() {
        constexpr std::uint32_t leaf_importance = 1U << 20U;
        std::vector<bool> has_finding(index_.size());
        for (const placed_finding& each : review_.findings) {
            if (each.stock_reason.empty() && each.level != severity::low)
                has_finding[each.place] = true;
        }
        review_.progress.begin("finding where permissions change", index_.size());
        for (object_id id = 0; id < index_.size(); ++id) {
            review_.progress.advance();
            const case_object& object = index_[id];
            if (object.scope == none || !(object.is_selected || has_finding[id])) continue;
            const std::string_view reason = why_place(review_, id);
            if (reason.empty() && (!has_finding[id] || object.subject == none)) continue;
            const std::uint32_t importance =
                depth_of(object) + 1 + (object.kind == object_kind::file ? leaf_importance : 0);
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
        const case_object& object = index_[id];
        const auto up = object.is_in_directory ? parent_dn : parent_path;
        std::optional<std::string_view> key = object.value != none ? object.key : up(object.key);
        for (int left = most_levels; key && left > 0; --left, key = up(*key)) {
            const object_id above = index_.find(object.scope, *key);
            if (above != none && slots_[above] < unlisted) return slots_[above];
        }
        return none;
    }

    void list_in_order() {
        const auto position = [this](const place_entry& each) {
            return std::tuple(index_[each.id].scope, index_[each.id].key, each.id);
        };
        std::sort(chosen_.begin(), chosen_.end(), [&](const auto& one, const auto& other) {
            return position(one) > position(other);
        });
        for (std::uint32_t at = 0; at < chosen_.size(); ++at) slots_[chosen_[at].id] = at;
        // The lists run backwards, as they are taken from their ends.
        std::vector<std::vector<std::uint32_t>> children(chosen_.size());
        std::vector<std::pair<std::uint32_t, std::optional<std::size_t>>> pending;
        for (std::uint32_t at = 0; at < chosen_.size(); ++at) {
            if (const std::uint32_t above = chosen_above(chosen_[at].id); above != none) {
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
        const subject_id security = index_[entry.id].subject;
        auto shared = descriptors_.find(security);
        if (shared == descriptors_.end()) {
            record example = index_.example_of(security);
            example.origin = {};
            shared = descriptors_.emplace(security, owned_record(example)).first;
        }
        slots_[entry.id] = static_cast<std::uint32_t>(result_.places.size());
        result_.places.push_back(
            {name_object(index_, entry.id), parent, entry.reason, 0, {}, shared->second});
    }

    void count_follower(object_id id) {
        if (slots_[id] != none || !index_[id].is_selected) return;
        while (id != none && slots_[id] == none) id = index_[id].parent;
        if (id != none && slots_[id] != unlisted) ++result_.places[slots_[id]].followers;
    }

    const case_review& review_;
    const case_index& index_;
    std::span<const std::size_t> entries_;
    survey_result& result_;
    std::vector<place_entry> chosen_;

    // For each object, its index in chosen_ and then in the result.
    std::vector<std::uint32_t> slots_;

    std::map<subject_id, owned_record> descriptors_;
};

}  // namespace

void list_places(const case_review& review, std::span<const std::size_t> entries,
                 survey_result& result) {
    place_lister(review, entries, result).run();
}

}  // namespace secdesc::surveying
