// Findings about what is not there: an object without a descriptor, and a scheduled task without
// its `SD` value.
#include "descriptor/core/ascii.hpp"
#include "questions/review/placement.hpp"

namespace secdesc::surveying {
namespace {

constexpr std::string_view destroyed_message =
    "Its descriptor is so damaged that nothing of it can be read, so it was not judged.";
constexpr std::string_view missing_on_volume_message =
    "The evidence names it but has no descriptor for it, so it was not judged.";
constexpr std::string_view missing_in_directory_message =
    "The evidence names it but has no descriptor for it, so it was not judged. Either the "
    "collector could not read it, or it is hidden.";
constexpr std::string_view task_without_sd_message =
    "This scheduled task has no SD value, which other tasks have. That hides it from schtasks and "
    "the Task Scheduler, and it still runs.";
constexpr std::string_view task_index_zero_message =
    "This scheduled task has an Index of 0. That hides it from schtasks and the Task Scheduler, "
    "and it still runs.";

/// The scopes that have any `SD` value for a task. Windows 7 has none, so there its absence means
/// nothing.
std::set<std::uint32_t> scopes_with_task_descriptors(const case_index& index, text_id sd_value) {
    std::set<std::uint32_t> scopes;
    for (object_id id = 0; id < index.size() && sd_value != none; ++id) {
        const case_object& each = index[id];
        if (each.value == sd_value && each.kind == object_kind::task && each.subject != none)
            scopes.insert(each.scope);
    }
    return scopes;
}

class missing_finder {
public:
    explicit missing_finder(case_review& review)
        : review_(review),
          index_(review.index),
          sd_value_(index_.find_text("SD")),
          scopes_with_sd_(scopes_with_task_descriptors(index_, sd_value_)) {}

    void check_object(object_id id) {
        const case_object& object = index_[id];
        if (!object.is_selected || object.scope == none) return;
        if (index_.facts_of(id).is_task) check_task(id);
        const std::string_view message = why_unreadable(id);
        if (!message.empty()) place(id, codes::unreadable, severity::medium, message);
    }

private:
    /// Empty if the object has a descriptor that can be read, or need not have one.
    [[nodiscard]] std::string_view why_unreadable(object_id id) const noexcept {
        const case_object& object = index_[id];
        if (object.subject != none)
            return index_.subject_of(id).view.has_header() ? "" : destroyed_message;
        if (object.is_in_directory) return missing_in_directory_message;
        return family_of(object.kind) == object_kind::file ? missing_on_volume_message : "";
    }

    /// Both a task's key and its `SD` value may carry the facts. The value counts only if the key
    /// is not there.
    void check_task(object_id id) {
        const case_object& object = index_[id];
        const bool is_key = object.value == none;
        const object_id key = index_.find(object.scope, object.key);
        if (!is_key && key != none && index_.facts_of(key).is_task) return;
        // An export has no record for the key, and gives one without a descriptor for the value.
        const object_id sd =
            sd_value_ != none ? index_.find(object.scope, object.key, sd_value_) : none;
        const bool lacks_sd =
            scopes_with_sd_.contains(object.scope) && (sd == none || index_[sd].subject == none);
        if (lacks_sd) {
            place(id, codes::hidden, severity::high, task_without_sd_message);
        } else if (index_.facts_of(id).has_task_index_zero) {
            place(id, codes::hidden, severity::high, task_index_zero_message);
        }
    }

    void place(object_id id, std::string_view code, severity level, std::string_view message) {
        const auto [entry, is_new] = remarks_.try_emplace(message);
        if (is_new)
            entry->second = review_.remarks.add({{code, level, std::string(message)}}).begin;
        placed_finding found{.place = id, .remark = entry->second, .level = level, .affected = 1};
        found.stock_reason = rule_on(review_, review_.remarks[found.remark], found).stock_reason;
        review_.findings.push_back(std::move(found));
    }

    case_review& review_;
    const case_index& index_;
    text_id sd_value_;
    std::set<std::uint32_t> scopes_with_sd_;
    std::map<std::string_view, std::uint32_t> remarks_;
};

}  // namespace

void place_missing(case_review& review) {
    missing_finder finder(review);
    review.progress.begin("looking for missing descriptors", review.index.size());
    for (object_id id = 0; id < review.index.size(); ++id) {
        review.progress.advance();
        finder.check_object(id);
    }
}

}  // namespace secdesc::surveying
