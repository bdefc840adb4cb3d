// The steps of a survey, in order.
#include "case/model/model_state.hpp"
#include "questions/review/baseline.hpp"
#include "questions/review/summary.hpp"

#include <algorithm>
#include <array>

namespace secdesc {
namespace surveying {
namespace {

constexpr std::array own_codes{codes::drift,      codes::delegation, codes::sensitive_grant,
                               codes::unreadable, codes::orphan,     codes::blocked};

/// All that a survey reads. The tables are linked.
struct survey_input {
    const object_table& objects;
    function_ref<bool(object_id)> is_selected;
    const object_table* baseline;
    const account_book& book;
    const account_index& accounts;
    const host_map& hosts;
    const naming& names;
};

/// An object is reviewed if any of the records that give it is selected.
std::vector<bool> choose_reviewed(const object_table& objects,
                                  function_ref<bool(object_id)> is_selected) {
    std::vector<bool> is_reviewed(objects.size());
    for (object_id id = 0; id < objects.size(); ++id)
        is_reviewed[id] = objects[id].role == record_role::stored && is_selected(id);
    for (const auto& [repeat, kept] : objects.repeats()) {
        if (objects[kept].role == record_role::stored && is_selected(repeat))
            is_reviewed[kept] = true;
    }
    return is_reviewed;
}

skipped_records count_skipped(const survey_input& input, survey_result& result) {
    skipped_records skipped;
    for (object_id id = 0; id < input.objects.size(); ++id) {
        const case_object& object = input.objects[id];
        const object_details& details = input.objects.details_of(id);
        if (input.objects.has_details(id) && details.whole) {
            const record& whole = **details.whole;
            if (!whole.problems.empty() || (!whole.lacks_descriptor && !whole.view.is_sound()))
                ++result.damaged;
        }
        if (object.security == no_id) continue;
        if (!input.is_selected(id)) {
            ++skipped.unselected;
        } else if (object.role == record_role::deleted) {
            ++skipped.deleted;
        } else if (object.role == record_role::event && details.event->side == event_side::none) {
            ++skipped.quoted;
        }
    }
    return skipped;
}

void find_all(case_review& review, const old_values& before) {
    place_findings(review, before);
    place_missing(review);
}

survey_result run_survey(const survey_input& input, progress_meter& progress) {
    change_log log(input.objects, input.is_selected, progress);
    std::vector<bool> is_reviewed = choose_reviewed(input.objects, input.is_selected);
    for (const auto& [id, change] : log.logged()) is_reviewed[id] = true;
    case_review review(input.objects, std::move(is_reviewed), input.book.schema(), input.accounts,
                       input.names, progress);
    find_all(review, log.before());
    if (input.baseline != nullptr) {
        case_review known_good(*input.baseline,
                               choose_reviewed(*input.baseline, [](object_id) { return true; }),
                               input.book.schema(), input.accounts, input.names, progress);
        find_all(known_good, {});
        mark_baseline(review, known_good);
    }

    survey_result result{.changes = log.summarise(input.names, progress),
                         .has_baseline = input.baseline != nullptr};
    skipped_records skipped = count_skipped(input, result);
    const std::vector<std::size_t> entries = list_findings(review, log, input.hosts, result);
    skipped.member_lists = describe_trustees(input.accounts, input.names, progress, result);
    list_places(review, entries, result);
    list_gaps(review, log, skipped, result);
    std::ranges::stable_sort(result.changes, {}, &survey_change::first);
    return result;
}

/// The readers give a directory's objects their type, but a caller's own records may lack it.
void add_typed(object_table& objects, const record& subject) {
    if (subject.kind == object_kind::ad || !is_in_directory(subject)) {
        objects.add(subject);
        return;
    }
    record typed = subject;
    typed.kind = object_kind::ad;
    objects.add(typed);
}

/// The files of a survey's own records, for a caller whose account book has not seen them.
source_table sources_of(const object_table& objects) {
    source_table sources;
    for (object_id id = 0; id < objects.size(); ++id) {
        const bool is_event = objects[id].role == record_role::event;
        const bool is_new = id == 0 || is_event || objects[id].source != objects[id - 1].source;
        if (!is_new || (!is_event && objects.is_in_directory(id))) continue;
        source_traits& traits = sources[host_source_of(objects.record_at(id).origin)];
        (is_event ? traits.has_events : traits.has_objects) = true;
    }
    return sources;
}

}  // namespace
}  // namespace surveying

std::span<const std::string_view> survey_codes() noexcept { return surveying::own_codes; }

survey_result review_case(const case_model& model, const survey_options& options) {
    const auto on_progress = [&options](const survey_progress& progress) {
        if (options.on_progress) options.on_progress(progress);
    };
    surveying::progress_meter progress(on_progress);
    const object_table& objects = model.state(detail::trusted).objects;
    const auto is_chosen = [&](object_id id) { return is_selected(objects, id, options.filter); };
    const object_table* const baseline =
        options.baseline != nullptr ? &options.baseline->state(detail::trusted).objects : nullptr;
    return surveying::run_survey({objects, is_chosen, baseline, model.book(), model.accounts(),
                                  host_map_of(model.accounts()), model.names()},
                                 progress);
}

class survey::state {
public:
    object_table objects;
    std::vector<bool> is_selected;
    std::optional<object_table> baseline;
};

survey::survey() : state_(std::make_unique<state>()) {}
survey::survey(survey&& other) noexcept = default;
survey& survey::operator=(survey&& other) noexcept = default;
survey::~survey() = default;

void survey::add(const record& subject, bool selected) {
    surveying::add_typed(state_->objects, subject);
    state_->is_selected.push_back(selected);
}

void survey::add_baseline(const record& subject) {
    surveying::add_typed(state_->baseline ? *state_->baseline : state_->baseline.emplace(),
                         subject);
}

survey_result survey::finish(const account_book& accounts, const naming& names) {
    return finish(accounts, names, [](const survey_progress& /*progress*/) {});
}

survey_result survey::finish(const account_book& accounts, const naming& names,
                             function_ref<void(const survey_progress&)> on_progress) {
    surveying::progress_meter progress(on_progress);
    progress.begin("indexing accounts");
    const account_index index(accounts);
    const source_table sources = surveying::sources_of(state_->objects);
    const auto is_unknown = [&](const auto& source) {
        return host_map_of(index).choice_for(source.first).owner == no_host;
    };
    std::optional<host_map> own_hosts;
    if (std::ranges::any_of(sources, is_unknown))
        own_hosts.emplace(sources, std::vector<machine_clue>{}, file_locations{});
    const host_map& hosts = own_hosts ? *own_hosts : host_map_of(index);

    complete_table(state_->objects, hosts);
    if (state_->baseline) state_->baseline->link();
    const auto is_chosen = [this](object_id id) -> bool { return state_->is_selected[id]; };
    const object_table* const baseline = state_->baseline ? &*state_->baseline : nullptr;
    return surveying::run_survey(
        {state_->objects, is_chosen, baseline, accounts, index, hosts, names}, progress);
}

}  // namespace secdesc
