// Pairs the old and new values of logged changes, and folds those that have the same type and
// values.
#pragma once

#include "questions/review/placement.hpp"

#include <secdesc/survey.hpp>

#include <unordered_set>

namespace secdesc::surveying {

/// Tells the actors of events apart, whether the log gives their SIDs or only their names.
std::string actor_key(const record_event& event);

/// The first event in which an actor gave an object a new value.
struct logged_change {
    record_event event{};
    std::size_t change = 0;  ///< Its index in what change_log::summarise() gives.
};

/// By the name of an input, the computers that logged its events, as computer_key() gives them.
using computers_by_log = std::map<std::string, std::set<std::string>>;

class change_log {
public:
    /// The new values become objects of `index`, which must outlive this.
    explicit change_log(case_index& index) : index_(index) {}

    /// Takes the origin of any record that has an event, even if that is no change.
    void note_computer(const record_origin& origin);

    /// Takes a record whose event has a side.
    void add(const record& side);

    /// Folds the sides that are still without a partner. Call it after the last add().
    void close();

    /// In the order in which they first came.
    [[nodiscard]] std::vector<survey_change> summarise(const naming& names,
                                                       progress_meter& progress);

    [[nodiscard]] const old_values& before() const noexcept { return before_; }
    [[nodiscard]] const std::map<object_id, logged_change>& logged() const noexcept {
        return logged_;
    }
    [[nodiscard]] const computers_by_log& computers() const noexcept { return computers_; }
    [[nodiscard]] std::uint64_t unpaired() const noexcept { return unpaired_; }

private:
    struct group {
        survey_change change{};
        subject_id old_value = none;
        subject_id new_value = none;

        /// Who made the change to each object. An object is given by its computer and its name.
        std::map<std::pair<std::string, std::string>, std::set<std::string>> actors_by_object{};
    };

    void fold(const record* before, const record* after);
    [[nodiscard]] comparison compare(const group& changed, const naming& names) const;

    case_index& index_;
    event_pairer pairer_;
    std::unordered_set<std::string> seen_;
    computers_by_log computers_;
    std::map<std::tuple<object_kind, subject_id, subject_id>, std::size_t> group_ids_;
    std::deque<group> groups_;
    old_values before_;
    std::map<object_id, logged_change> logged_;
    std::uint64_t unpaired_ = 0;
};

}  // namespace secdesc::surveying
