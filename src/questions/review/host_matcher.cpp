// An input belongs to the host whose hives and event logs lie nearest to it.
#include "questions/review/host_matcher.hpp"

#include "case/accounts/book/places.hpp"

namespace secdesc::surveying {
namespace {

/// The elements of a range that have the highest score.
template <class Element, class Range, class Score>
std::vector<Element> highest_by(const Range& range, Score score_of) {
    std::vector<Element> best;
    std::size_t best_score = 0;
    for (const auto& each : range) {
        const std::size_t score = score_of(each);
        if (score > best_score) best.clear();
        if (score >= best_score) best.emplace_back(each);
        best_score = std::max(best_score, score);
    }
    return best;
}

}  // namespace

const host_matcher::host_clues& host_matcher::clues_of(text_id input) {
    const auto [entry, is_new] = clues_.try_emplace(input);
    host_clues& clues = entry->second;
    if (!is_new) return clues;
    record in_input;
    in_input.origin.file = index_.text_at(input);
    const realm* const host = accounts_.scope_of(in_input).host;
    const bool is_from_hives = host != nullptr && (host->lists_members || host->lists_privileges);
    if (is_from_hives) clues.machine = computer_key(host->name);

    using log_entry = std::reference_wrapper<const computers_by_log::value_type>;
    const auto nearness_of = [&](const auto& log) {
        return nearness(log.first, in_input.origin.file);
    };
    for (const log_entry log : highest_by<log_entry>(logs_, nearness_of))
        clues.nearest_logs.push_back(&log.get().second);
    return clues;
}

/// Where the nearest logs name several computers, only the hives can tell which is the input's.
bool host_matcher::may_describe(text_id input, const std::string& computer) {
    if (computer.empty()) return true;
    const host_clues& clues = clues_of(input);
    const auto has_it = [&](const std::set<std::string>* log) { return log->contains(computer); };
    const auto has_only_it = [&](const std::set<std::string>* log) {
        return log->size() == 1 && has_it(log);
    };
    const auto& logs = clues.nearest_logs;
    if (clues.machine.empty()) return std::all_of(logs.begin(), logs.end(), has_only_it);
    return clues.machine == computer && std::any_of(logs.begin(), logs.end(), has_it);
}

/// A host may have an object in several inputs, as in a hive and its backup. The hives must name
/// the host, and the inputs must lie in or below the folder of one of them.
bool host_matcher::are_copies_of_one_host(const std::vector<text_id>& inputs,
                                          const std::string& computer) {
    std::string_view top = folder_of(index_.text_at(inputs.front()));
    for (const text_id each : inputs) top = std::min(top, folder_of(index_.text_at(each)));
    const auto is_copy = [&](text_id each) {
        return clues_of(each).machine == computer && index_.text_at(each).starts_with(top);
    };
    return !computer.empty() && std::all_of(inputs.begin(), inputs.end(), is_copy);
}

std::vector<text_id> host_matcher::inputs_of_host(const std::vector<text_id>& inputs, text_id log,
                                                  std::string_view computer) {
    const std::string key = computer_key(computer);
    std::vector<text_id> possible = inputs;
    std::erase_if(possible, [&](text_id each) { return !may_describe(each, key); });
    std::vector<text_id> nearest = highest_by<text_id>(possible, [&](text_id each) {
        return nearness(index_.text_at(each), index_.text_at(log));
    });
    if (nearest.size() > 1 && !are_copies_of_one_host(nearest, key)) nearest.clear();
    return nearest;
}

}  // namespace secdesc::surveying
