// The steps of a survey, in order.
#include "evidence/record/directory_entry.hpp"
#include "questions/review/baseline.hpp"
#include "questions/review/paths.hpp"
#include "questions/review/summary.hpp"

namespace secdesc {
namespace {

constexpr std::array own_codes{surveying::codes::drift, surveying::codes::delegation,
                               surveying::codes::sensitive_grant, surveying::codes::unreadable};

/// Whether a record stands for an object that exists, and not for a mention of an account or for
/// mere damage.
bool is_object(const record& subject) noexcept {
    if (subject.origin.deleted || subject.origin.event) return false;
    if (!subject.lacks_descriptor) return subject.view.has_header() || subject.origin.name;
    const object_kind kind = subject.kind;
    const bool should_have_one =
        kind == object_kind::file || kind == object_kind::directory || kind == object_kind::ad;
    return subject.origin.name && (should_have_one || subject.task);
}

/// A table or a JSON file may give a directory's objects without a type. Their names show what they
/// are.
void add_object(surveying::case_index& objects, const record& subject, bool is_selected) {
    const auto& name = subject.origin.name;
    const bool is_untyped_entry = subject.kind == object_kind::unknown && name &&
                                  surveying::matches_any("CN=*,DC=*|OU=*,DC=*|DC=*,DC=*", *name);
    if (!is_untyped_entry) {
        objects.add(subject, is_selected);
        return;
    }
    record typed = subject;
    typed.kind = object_kind::ad;
    if (typed.origin.value && descriptor_attribute(*typed.origin.value).empty())
        typed.origin.value.reset();
    objects.add(typed, is_selected);
}

void review_all(surveying::case_review& review, const surveying::old_values& before) {
    place_findings(review, before);
    place_missing(review);
}

}  // namespace

class survey::state {
public:
    surveying::case_index objects;
    surveying::change_log log{objects};
    surveying::case_index baseline;
    surveying::skipped_records skipped;
    std::uint64_t damaged = 0;
    bool has_baseline = false;
};

std::span<const std::string_view> survey_codes() noexcept { return own_codes; }

survey::survey() : state_(std::make_unique<state>()) {}
survey::survey(survey&& other) noexcept = default;
survey& survey::operator=(survey&& other) noexcept = default;
survey::~survey() = default;

void survey::add(const record& subject, bool selected) {
    if (!subject.problems.empty() || (!subject.lacks_descriptor && !subject.view.is_sound()))
        ++state_->damaged;
    if (is_object(subject)) add_object(state_->objects, subject, selected);
    state_->log.note_computer(subject.origin);
    if (subject.lacks_descriptor) return;
    const auto& event = subject.origin.event;
    if (!selected) {
        ++state_->skipped.unselected;
    } else if (subject.origin.deleted) {
        ++state_->skipped.deleted;
    } else if (event && event->side == event_side::none) {
        ++state_->skipped.quoted;
    } else if (event) {
        state_->log.add(subject);
    }
}

void survey::add_baseline(const record& subject) {
    state_->has_baseline = true;
    if (is_object(subject)) add_object(state_->baseline, subject, true);
}

survey_result survey::finish(const account_book& accounts, const naming& names) {
    return finish(accounts, names, [](const survey_progress& /*progress*/) {});
}

survey_result survey::finish(const account_book& accounts, const naming& names,
                             function_ref<void(const survey_progress&)> on_progress) {
    surveying::progress_meter progress(on_progress);
    progress.begin("indexing accounts");
    state_->log.close();
    const account_index memberships(accounts);
    surveying::case_review review(state_->objects, accounts.schema(), memberships, names, progress);
    review_all(review, state_->log.before());
    if (state_->has_baseline) {
        surveying::case_review known_good(state_->baseline, accounts.schema(), memberships, names,
                                          progress);
        review_all(known_good, {});
        mark_baseline(review, known_good);
    }
    survey_result result{.changes = state_->log.summarise(names, progress),
                         .damaged = state_->damaged,
                         .has_baseline = state_->has_baseline};
    const std::vector<std::size_t> entries =
        list_findings(review, state_->log, memberships, result);
    state_->skipped.member_lists = describe_trustees(memberships, names, progress, result);
    list_places(review, entries, result);
    list_gaps(review, state_->log, state_->skipped, result);
    const auto is_earlier = [](const survey_change& one, const survey_change& other) {
        return one.first < other.first;
    };
    std::stable_sort(result.changes.begin(), result.changes.end(), is_earlier);
    return result;
}

}  // namespace secdesc
