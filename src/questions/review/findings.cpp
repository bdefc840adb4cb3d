// Joins the same finding on several objects, and ties findings to the events that brought them
// about.
#include "descriptor/core/ascii.hpp"
#include "questions/review/event_ties.hpp"
#include "questions/review/summary.hpp"

#include <secdesc/text.hpp>

#include <numeric>

namespace secdesc::surveying {
namespace {

constexpr std::size_t most_events = 5;

std::string message_of(const case_index& index, const placed_finding& found, const remark& cause,
                       bool is_only_logged) {
    constexpr auto openings = std::to_array<std::string_view>(
        {"", "On what inherits from it, ", "On the accounts and groups that it protects, "});
    const std::string_view opening =
        is_candidate(cause) ? "" : openings[static_cast<std::size_t>(found.reach)];
    std::string message = concat(opening, cause.message);
    if (found.exposed != none)
        message += concat(" ", printable(index[found.exposed].name), " inherits that.");
    if (!found.effect.empty()) message += concat(" ", found.effect);
    if (found.is_from_unseen_parent)
        message += " The ACE is inherited from a parent that the evidence lacks.";
    if (is_only_logged)
        message += " Only the event log shows this, so it may have been undone since.";
    return message;
}

class finding_lister {
public:
    finding_lister(const case_review& review, const change_log& log, event_ties ties,
                   survey_result& result)
        : review_(review), log_(log), result_(result), ties_(std::move(ties)) {}

    /// What the objects themselves show comes first, so that events can be tied to it.
    std::vector<std::size_t> run() {
        std::vector<std::size_t> entries(review_.findings.size());
        review_.progress.begin("joining findings", 2 * entries.size());
        for (std::size_t at = 0; at < entries.size(); ++at) {
            review_.progress.advance();
            if (!log_.logged().contains(review_.findings[at].place)) entries[at] = add(at, false);
        }
        for (std::size_t at = 0; at < entries.size(); ++at) {
            review_.progress.advance();
            const auto logged = log_.logged().find(review_.findings[at].place);
            if (logged == log_.logged().end()) continue;
            const auto stored = ties_.stored.find(at);
            entries[at] = stored != ties_.stored.end() ? entries[stored->second] : add(at, true);
            // Without the old value, the event may have changed something else.
            if (log_.before().contains(logged->first))
                note_event(result_.findings[entries[at]], logged->second);
        }
        return entries;
    }

private:
    void note_event(survey_finding& listed, const logged_change& logged) {
        if (!listed.stock && listed.level != severity::low)
            result_.changes[logged.change].raises_finding = true;
        // One event may give a finding through several ACEs.
        const auto is_same = [&logged](const record_event& each) {
            return each.record == logged.event.record && each.time == logged.event.time &&
                   each.actor == logged.event.actor && each.computer == logged.event.computer;
        };
        const bool is_listed = std::any_of(listed.events.begin(), listed.events.end(), is_same);
        if (!is_listed && listed.events.size() < most_events) listed.events.push_back(logged.event);
    }

    std::size_t add(std::size_t at, bool is_only_logged) {
        const placed_finding& found = review_.findings[at];
        const std::size_t entry = entry_for(at, is_only_logged);
        survey_finding& listed = result_.findings[entry];
        // Two ACEs of one object may give the same finding.
        last_places_.resize(result_.findings.size(), none);
        if (std::exchange(last_places_[entry], found.place) == found.place) return entry;
        listed.affected += found.affected;
        if (++listed.object_count <= survey_limits::objects)
            listed.objects.push_back(name_object(review_.index, found.place));
        if (listed.object_count == 1 && review_.index[found.place].subject != none) {
            listed.example.emplace(example_of(found.place));
            listed.ace = found.ace;
        }
        return entry;
    }

    /// The findings of one place come together, and share one copy of its descriptor.
    const owned_record& example_of(object_id place) {
        if (std::exchange(example_place_, place) != place)
            example_.emplace(review_.index.record_of(place));
        return *example_;
    }

    std::size_t entry_for(std::size_t at, bool is_only_logged) {
        const placed_finding& found = review_.findings[at];
        const remark& cause = review_.remarks[found.remark];
        std::string message = message_of(review_.index, found, cause, is_only_logged);
        if (ties_.with_namesake.contains(at))
            message += " An object of the same name has it too, but may be on another host.";
        std::string key =
            concat(cause.code, name_of(found.level), found.stock_reason, "\n", message);
        for (const std::uint32_t each : found.also)
            key += concat("\n", review_.remarks[each].message);
        // An entry does not say which event belongs to which object. So objects share one only if
        // the same actors changed them.
        if (const auto actors = ties_.actors.find(at); actors != ties_.actors.end()) {
            for (const std::string& each : actors->second) key += concat("\n", each);
        }
        const auto [entry, is_new] = entries_.try_emplace(std::move(key), result_.findings.size());
        if (!is_new) return entry->second;
        survey_finding& listed = result_.findings.emplace_back(survey_finding{
            cause.code, found.level, !found.stock_reason.empty(), found.stock_reason, message});
        listed.trustee = cause.trustee;
        for (const std::uint32_t each : found.also)
            listed.also.push_back(review_.remarks[each].message);
        return entry->second;
    }

    const case_review& review_;
    const change_log& log_;
    survey_result& result_;
    std::unordered_map<std::string, std::size_t> entries_;
    std::vector<object_id> last_places_;  // By entry.
    event_ties ties_;
    object_id example_place_ = none;
    std::optional<owned_record> example_;
};

/// Sorts the findings, and returns the new index of each.
std::vector<std::size_t> sort_findings(std::vector<survey_finding>& findings,
                                       progress_meter& progress) {
    std::vector<std::size_t> order(findings.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    const auto rank = [&findings](std::size_t at) {
        const survey_finding& each = findings[at];
        // A plain delegation comes after the findings that name an attack, and what is missing
        // comes last.
        const int order_of_code =
            (each.code == codes::delegation ? 1 : 0) + (each.code == codes::unreadable ? 2 : 0);
        return std::tuple(each.stock, -static_cast<int>(each.level), order_of_code, each.code,
                          std::string_view(each.objects.front().name),
                          std::string_view(each.message), at);
    };
    progress.begin("sorting findings");
    std::sort(order.begin(), order.end(), [&](std::size_t one, std::size_t other) {
        progress.advance();
        return rank(one) < rank(other);
    });
    std::vector<std::size_t> new_index(order.size());
    std::vector<survey_finding> sorted;
    sorted.reserve(order.size());
    for (const std::size_t at : order) {
        new_index[at] = sorted.size();
        sorted.push_back(std::move(findings[at]));
    }
    findings = std::move(sorted);
    return new_index;
}

}  // namespace

survey_object name_object(const case_index& index, object_id id) {
    const case_object& object = index[id];
    survey_object named{std::string(object.name), std::nullopt,
                        std::string(index.text_at(object.file))};
    if (object.value != none && object.has_name) named.value = index.text_at(object.value);
    return named;
}

std::vector<std::size_t> list_findings(const case_review& review, const change_log& log,
                                       const account_index& accounts, survey_result& result) {
    std::vector<std::size_t> entries =
        finding_lister(review, log, tie_events(review, log, accounts), result).run();
    const std::vector<std::size_t> new_index = sort_findings(result.findings, review.progress);
    for (std::size_t& each : entries) each = new_index[each];
    return entries;
}

}  // namespace secdesc::surveying
