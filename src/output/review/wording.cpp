// The counts and sentences of a report. They are plain text, which the caller must still make
// printable or escape.
#include "output/review/wording.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/names/known_sids.hpp"

#include <secdesc/rights.hpp>

namespace secdesc::wording {
namespace {

std::string list_some(const std::vector<std::string>& items, std::size_t most) {
    std::string text;
    for (std::size_t at = 0; at < std::min(most, items.size()); ++at) append_item(text, items[at]);
    return items.size() > most ? concat(text, " and ", number(items.size() - most), " more") : text;
}

}  // namespace

totals count_all(const survey_report& report) noexcept {
    totals counts;
    for (const survey_finding& each : report.result.findings) {
        if (report.shows(each)) {
            ++counts.shown[static_cast<std::size_t>(each.level)];
            ++counts.shown_count;
        } else {
            ++(each.stock && !report.with_stock ? counts.stock : counts.too_low);
        }
    }
    for (const survey_change& each : report.result.changes) counts.events += each.count;
    for (const input_summary& each : report.inputs) counts.problems += each.problems;
    counts.problems = std::max(counts.problems, report.result.damaged);
    return counts;
}

std::string number(std::uint64_t value) {
    std::string text = std::to_string(value);
    for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, 1, ',');
    return text;
}

std::string amount(std::uint64_t count, std::string_view noun) {
    return concat(number(count), " ", noun, count == 1 ? "" : "s");
}

std::string verdict_of(const survey_report& report, const totals& counts) {
    if (report.result.objects == 0 && counts.events == 0 && counts.shown_count == 0)
        return "Nothing could be reviewed.";
    if (counts.shown_count == 0) {
        const bool is_partial = counts.problems != 0 || !report.result.is_complete;
        return is_partial ? "No finding to look at in what could be read."
                          : "No finding to look at.";
    }
    std::string levels;
    for (const severity level : {severity::high, severity::medium, severity::low}) {
        const std::uint64_t count = counts.shown[static_cast<std::size_t>(level)];
        if (count != 0) append_item(levels, concat(number(count), " ", name_of(level)));
    }
    return concat(amount(counts.shown_count, "finding"), " to look at: ", levels, ".");
}

std::vector<std::string> summary_of(const survey_report& report, const totals& counts) {
    const survey_result& result = report.result;
    std::vector<std::string> sentences;
    if (counts.problems != 0) {
        sentences.push_back(concat("The evidence gave ", amount(counts.problems, "problem"),
                                   ", so this review is not complete: see Coverage."));
    }
    const auto has_notice = [](const input_summary& each) { return !each.messages.empty(); };
    if (counts.problems == 0 && std::any_of(report.inputs.begin(), report.inputs.end(), has_notice))
        sentences.emplace_back("There are notes on what the evidence may lack: see Coverage.");
    if (!result.is_complete)
        sentences.emplace_back("The case is past a limit, so findings are missing: see Coverage.");
    std::string reviewed = result.objects != 0 ? amount(result.objects, "object") : "";
    if (counts.events != 0) append_item(reviewed, amount(counts.events, "logged change"), " and ");
    if (!reviewed.empty()) {
        sentences.push_back(concat("Reviewed ", reviewed, ", with ",
                                   amount(result.descriptors, "distinct descriptor"), "."));
    }
    std::string hidden;
    if (counts.too_low != 0) hidden = concat(number(counts.too_low), " of lower severity");
    if (counts.stock != 0) {
        const std::string_view label = result.has_baseline ? " stock or in the baseline" : " stock";
        append_item(hidden, concat(number(counts.stock), label), " and ");
    }
    if (!hidden.empty())
        sentences.push_back(concat("Findings not shown: ", hidden, ". --all shows them."));
    return sentences;
}

std::string label_of(const survey_object& object) {
    if (!object.value) return object.name.empty() ? "(no name)" : object.name;
    return concat(object.name, ", ", object.value->empty() ? "default value" : *object.value);
}

std::string extent_of(const survey_finding& found) {
    // The name of a registry value does not say what it protects.
    const object_kind kind = found.example ? (*found.example)->kind : object_kind::unknown;
    const bool names_type =
        found.objects.front().value && kind != object_kind::unknown && kind != object_kind::ad;
    std::string text = names_type ? concat("type ", name_of(kind)) : "";
    if (found.object_count > 1)
        append_item(text, concat("on ", amount(found.object_count, "object")));
    if (found.affected > found.object_count)
        append_item(text, concat("affects ", amount(found.affected, "object")));
    return text;
}

std::string_view state_of(const survey_finding& found) noexcept {
    if (found.trustee_state == "live") return "trustee is live";
    if (found.trustee_state == "disabled") return "trustee is disabled";
    if (found.trustee_state == "deleted") return "trustee is deleted";
    return found.trustee_state == "unknown" ? "trustee is in no account database here" : "";
}

std::string time_of(std::string_view iso) {
    constexpr std::size_t date_size = 10;
    constexpr std::size_t to_seconds = 19;
    if (iso.empty()) return "an unknown time";
    if (iso.size() < to_seconds || iso[date_size] != 'T') return std::string(iso);
    return concat(iso.substr(0, date_size), " ", iso.substr(date_size + 1, 8),
                  iso.ends_with('Z') ? " UTC" : "");
}

std::string history_of(const record_event& event, const naming& names) {
    std::string text = concat("Set at ", time_of(event.time));
    if (!event.actor_name.empty() || event.actor)
        text += concat(" by ", event.actor_name.empty() ? describe_sid(event.actor, names, false)
                                                        : event.actor_name);
    if (!event.process.empty()) text += concat(" with ", event.process);
    std::string source = event.id != 0 ? concat("event ", std::to_string(event.id)) : "";
    if (event.record) append_item(source, concat("record ", std::to_string(*event.record)));
    return source.empty() ? text + "." : concat(text, " (", source, ").");
}

std::string extent_of(const survey_change& change) {
    std::string text = amount(change.count, "change");
    if (change.object_count > 1) text += concat(" to ", amount(change.object_count, "object"));
    if (change.kind != object_kind::unknown) text += concat(", type ", name_of(change.kind));
    for (const std::uint32_t& id : change.event_ids)
        text += concat(&id == change.event_ids.data() ? ", event " : " and ", std::to_string(id));
    return text;
}

std::string actors_of(const survey_change& change, std::size_t most) {
    std::vector<std::string> actors = change.actor_names;
    for (std::size_t at = 0; at < actors.size() && at < change.actors.size(); ++at) {
        if (actors[at].empty()) actors[at] = to_string(change.actors[at]);
    }
    const std::string by =
        concat("by ", actors.empty() ? "an unknown account" : list_some(actors, most));
    return change.processes.empty() ? by : concat(by, " with ", list_some(change.processes, most));
}

std::string part_of(const change& each) {
    constexpr auto titles =
        std::to_array<std::string_view>({"owner", "group", "control", "DACL", "SACL", "record"});
    const auto& index = each.ace_after ? each.ace_after : each.ace_before;
    return concat(titles[static_cast<std::size_t>(each.part)],
                  index ? " ACE " + std::to_string(*index) : "");
}

std::string access_of(const survey_change& change) {
    if (change.compared.same()) return "The old and the new value mean the same.";
    if (change.compared.same_access != false) return "";
    return concat("Access changed: ", change.compared.example, ".");
}

std::vector<const survey_change*> choose_changes(const survey_result& result, std::size_t most) {
    std::vector<const survey_change*> chosen;
    chosen.reserve(result.changes.size());
    for (const survey_change& each : result.changes) chosen.push_back(&each);
    const auto importance = [](const survey_change* each) {
        return std::tuple(each->raises_finding, each->kind != object_kind::token,
                          each->compared.same_access == false);
    };
    std::stable_sort(chosen.begin(), chosen.end(),
                     [&importance](const auto* one, const auto* other) {
                         return importance(one) > importance(other);
                     });
    chosen.resize(std::min(chosen.size(), most));
    std::sort(chosen.begin(), chosen.end());
    return chosen;
}

bool has_several_files(const survey_result& result) noexcept {
    const std::string* first = nullptr;
    const auto is_another = [&first](const survey_object& object) {
        if (first == nullptr) first = &object.file;
        return object.file != *first;
    };
    const auto has_another = [&](const auto& each) {
        return std::any_of(each.objects.begin(), each.objects.end(), is_another);
    };
    return std::any_of(result.findings.begin(), result.findings.end(), has_another) ||
           std::any_of(result.changes.begin(), result.changes.end(), has_another) ||
           std::any_of(result.places.begin(), result.places.end(),
                       [&](const survey_place& each) { return is_another(each.object); });
}

}  // namespace secdesc::wording
