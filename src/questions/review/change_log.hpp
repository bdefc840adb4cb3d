// Pairs the old and new values of logged changes, and folds those that have the same type and
// values.
#pragma once

#include "questions/diff/event_pairs.hpp"
#include "questions/review/placement.hpp"

#include <secdesc/survey.hpp>

namespace secdesc::surveying {

/// Tells the actors of events apart, whether the log gives their SIDs or only their names.
std::string actor_key(const record_event& event);

/// The first event in which an actor gave an object a new value.
struct logged_change {
    record_event event{};
    std::size_t change = 0;  ///< Its index in what change_log::summarise() gives.
};

class change_log {
public:
    /// Folds the changes among the events that pass the test. The table must outlive it.
    change_log(const object_table& objects, function_ref<bool(object_id)> is_selected,
               progress_meter& progress);

    /// In the order in which they first came.
    [[nodiscard]] std::vector<survey_change> summarise(const naming& names,
                                                       progress_meter& progress);

    [[nodiscard]] const old_values& before() const noexcept { return before_; }
    [[nodiscard]] const std::map<object_id, logged_change>& logged() const noexcept {
        return logged_;
    }
    [[nodiscard]] std::uint64_t unpaired() const noexcept { return unpaired_; }

private:
    struct group {
        survey_change change{};
        std::optional<owned_record> old_value{};
        std::optional<owned_record> new_value{};

        /// Who made the change to each object. An object is given by its computer and its name.
        std::map<std::pair<std::string, std::string>, std::set<std::string>> actors_by_object{};
    };

    void fold(const event_pairs::value* before, const event_pairs::value* after);
    [[nodiscard]] static comparison compare(const group& changed, const naming& names);

    const object_table& objects_;
    std::map<std::tuple<object_kind, pool_id, pool_id>, std::size_t> group_ids_;
    std::deque<group> groups_;
    old_values before_;
    std::map<object_id, logged_change> logged_;
    std::uint64_t unpaired_ = 0;
};

}  // namespace secdesc::surveying
