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

/// All that a finding says, whatever its objects. Findings that are equal in it are joined.
struct finding_key {
    std::string said;
    severity level;
    std::string_view stock_reason;
    finding_reach reach;
    std::optional<std::string> exposed;  ///< The name of the sensitive object that inherits it.
    std::string_view effect;
    bool is_from_unseen_parent;
    bool is_only_logged;
    bool has_namesake;
    std::vector<std::string> also{};
    /// An entry does not say which event belongs to which object. So objects share one only if the
    /// same actors changed them.
    std::set<std::string> actors{};

    friend auto operator<=>(const finding_key&, const finding_key&) = default;
};

std::string word_finding(const finding_key& key, const remark& cause, const naming& names) {
    constexpr auto openings = std::to_array<std::string_view>(
        {"", "On what inherits from it, ", "On the accounts and groups that it protects, "});
    std::string message =
        concat(openings[static_cast<std::size_t>(key.reach)], cause.in_words(names));
    if (key.exposed) message += concat(" ", printable(*key.exposed), " inherits that.");
    if (!key.effect.empty()) message += concat(" ", key.effect);
    if (key.is_from_unseen_parent)
        message += " The ACE is inherited from a parent that the evidence lacks.";
    if (key.is_only_logged)
        message += " Only the event log shows this, so it may have been undone since.";
    if (key.has_namesake)
        message += " An object of the same name has it too, but may be on another host.";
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
        last_places_.resize(result_.findings.size(), no_id);
        if (std::exchange(last_places_[entry], found.place) == found.place) return entry;
        listed.affected += found.affected;
        const std::string_view host = review_.objects.host_of(found.place);
        const auto place = std::ranges::lower_bound(listed.hosts, host);
        if (!host.empty() && (place == listed.hosts.end() || *place != host))
            listed.hosts.emplace(place, host);
        if (++listed.object_count <= survey_limits::objects)
            listed.objects.push_back(name_object(review_.objects, found.place));
        if (listed.object_count == 1 && review_.objects[found.place].security != no_id) {
            listed.example.emplace(example_of(found.place));
            listed.ace = found.ace;
        }
        return entry;
    }

    /// The findings of one place come together, and share one copy of its descriptor.
    const owned_record& example_of(object_id place) {
        if (std::exchange(example_place_, place) != place)
            example_.emplace(review_.objects.record_at(place));
        return *example_;
    }

    [[nodiscard]] finding_key key_of(std::size_t at, bool is_only_logged) const {
        const placed_finding& found = review_.findings[at];
        const remark& cause = review_.remarks[found.remark];
        finding_key key{cause.identity(),
                        found.level,
                        found.stock_reason,
                        is_candidate(cause) ? finding_reach::here : found.reach,
                        std::nullopt,
                        found.effect,
                        found.is_from_unseen_parent,
                        is_only_logged,
                        ties_.with_namesake.contains(at)};
        if (found.exposed != no_id) key.exposed = review_.objects.name_of(found.exposed);
        for (const std::uint32_t each : found.also)
            key.also.push_back(review_.remarks[each].identity());
        if (const auto actors = ties_.actors.find(at); actors != ties_.actors.end())
            key.actors = actors->second;
        return key;
    }

    std::size_t entry_for(std::size_t at, bool is_only_logged) {
        const auto [entry, is_new] =
            entries_.try_emplace(key_of(at, is_only_logged), result_.findings.size());
        if (!is_new) return entry->second;

        const placed_finding& found = review_.findings[at];
        const remark& cause = review_.remarks[found.remark];
        survey_finding& listed = result_.findings.emplace_back(
            survey_finding{cause.code, found.level, !found.stock_reason.empty(), found.stock_reason,
                           word_finding(entry->first, cause, review_.names)});
        listed.trustee = cause.trustee;
        for (const std::uint32_t each : found.also)
            listed.also.push_back(review_.remarks[each].in_words(review_.names));
        return entry->second;
    }

    const case_review& review_;
    const change_log& log_;
    survey_result& result_;
    std::map<finding_key, std::size_t> entries_;
    std::vector<object_id> last_places_;  // By entry.
    event_ties ties_;
    object_id example_place_ = no_id;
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
                          std::string_view(each.objects.front().name), each.trustee.view(), at);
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

survey_object name_object(const object_table& objects, object_id id) {
    survey_object named{objects.name_of(id), std::nullopt,
                        objects.sources()[objects[id].source].file,
                        std::string(objects.host_of(id))};
    if (!objects.has_name(id)) named.name = to_string(objects.record_at(id).origin);
    if (objects.has_name(id)) named.value = objects.value_of(id);
    return named;
}

std::vector<std::size_t> list_findings(const case_review& review, const change_log& log,
                                       const host_map& hosts, survey_result& result) {
    std::vector<std::size_t> entries =
        finding_lister(review, log, tie_events(review, log, hosts), result).run();
    const std::vector<std::size_t> new_index = sort_findings(result.findings, review.progress);
    for (std::size_t& each : entries) each = new_index[each];
    return entries;
}

}  // namespace secdesc::surveying
