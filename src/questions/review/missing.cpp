// Findings about what is not there: an object without a descriptor, a scheduled task without its
// `SD` value, and a folder or an OU without its parent's ACEs.
#include "descriptor/core/ascii.hpp"
#include "questions/lint/lint_subject.hpp"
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

constexpr std::string_view blocked_message = "It does not inherit the ACEs of its parent.";

/// Where Windows and its installers block inheritance themselves.
constexpr std::string_view blocked_by_windows =
    R"(\Windows|\Windows\*|\Windows.old*|\Program Files*|\ProgramData|\ProgramData\*|\Users|\Users\*|)"
    R"(\Documents and Settings*|\$*|\System Volume Information*|\Recovery|\Recovery\*|\PerfLogs|)"
    R"(\Boot|\Config.Msi|\MSOCache|\inetpub|\inetpub\*)";

/// The trees that have any `SD` value for a task. Windows 7 has none, so there its absence means
/// nothing.
std::set<tree_id> trees_with_task_descriptors(const object_table& objects) {
    std::set<tree_id> trees;
    for (object_id id = 0; id < objects.size(); ++id) {
        const case_object& each = objects[id];
        if (each.kind == object_kind::task && each.security != no_id &&
            iequals(objects.value_of(id).value_or(""), "SD"))
            trees.insert(each.tree);
    }
    return trees;
}

class missing_finder {
public:
    explicit missing_finder(case_review& review)
        : review_(review),
          objects_(review.objects),
          trees_with_sd_(trees_with_task_descriptors(objects_)) {}

    void check_object(object_id id) {
        if (!review_.is_reviewed[id] || !is_in_tree(objects_, id)) return;
        if (objects_.details_of(id).task) check_task(id);
        if (blocks_inheritance(id)) place(id, codes::blocked, severity::low, blocked_message);
        const std::string_view message = why_unreadable(id);
        if (!message.empty()) place(id, codes::unreadable, severity::medium, message);
    }

private:
    /// Empty if the object has a descriptor that can be read, or need not have one.
    [[nodiscard]] std::string_view why_unreadable(object_id id) const noexcept {
        const case_object& object = objects_[id];
        if (object.security != no_id)
            return objects_.security_of(id).view.has_header() ? "" : destroyed_message;
        if (objects_.is_in_directory(id)) return missing_in_directory_message;
        return family_of(object.kind) == object_kind::file ? missing_on_volume_message : "";
    }

    [[nodiscard]] bool blocks_inheritance(object_id id) const {
        const pair_facts* const pair = review_.parents.pair_of(id);
        if (pair == nullptr || pair->status != pair_status::is_protected) return false;
        if (objects_.is_in_directory(id)) return objects_.location_of(id).starts_with("OU=");
        const bool is_folder =
            objects_.tree_of(id).space() == name_space::file &&
            lint_subject_of(objects_.record_at(id)).kind == object_kind::directory;
        return is_folder && !matches_any(blocked_by_windows, objects_.location_of(id));
    }

    /// Both a task's key and its `SD` value may carry the facts. The value counts only if the key
    /// is not there.
    void check_task(object_id id) {
        const object_id key = objects_.holder_of(id);
        if (objects_.value_of(id) && key != no_id && objects_.details_of(key).task) return;

        // An export has no record for the key, and gives one without a descriptor for the value.
        const object_id sd = objects_.find_below(id, "SD", true);
        const bool lacks_sd = trees_with_sd_.contains(objects_[id].tree) &&
                              (sd == no_id || objects_[sd].security == no_id);
        if (lacks_sd) {
            place(id, codes::hidden, severity::high, task_without_sd_message);
        } else if (objects_.details_of(id).task->index == 0U) {
            place(id, codes::hidden, severity::high, task_index_zero_message);
        }
    }

    void place(object_id id, std::string_view code, severity level, std::string_view message) {
        const auto [entry, is_new] = remarks_.try_emplace(message);
        if (is_new)
            entry->second =
                review_.remarks
                    .add(
                        {{{.code = code, .wording = detail_as_sentence, .detail = message}, level}})
                    .begin;
        placed_finding found{.place = id, .remark = entry->second, .level = level, .affected = 1};
        found.stock_reason = rule_on(review_, review_.remarks[found.remark], found).stock_reason;
        review_.findings.push_back(std::move(found));
    }

    case_review& review_;
    const object_table& objects_;
    std::set<tree_id> trees_with_sd_;
    std::map<std::string_view, std::uint32_t> remarks_;
};

}  // namespace

void place_missing(case_review& review) {
    missing_finder finder(review);
    review.progress.begin("looking for missing descriptors", review.objects.size());
    for (object_id id = 0; id < review.objects.size(); ++id) {
        review.progress.advance();
        finder.check_object(id);
    }
}

}  // namespace secdesc::surveying
