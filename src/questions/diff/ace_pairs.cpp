// Pairs ACEs through sorted keys, so that the largest ACLs take no more than n log n.
#include "questions/diff/ace_pairs.hpp"

#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/names/bit_names.hpp"
#include "questions/judge/ace_words.hpp"

#include <map>

namespace secdesc {

std::string likeness_key(ace_view ace, likeness level) {
    std::string key = concat(name_of(ace.role()), to_string(ace.sid()), ";");
    if (const auto type = ace.object_type()) key += to_string(*type);
    if (const auto type = ace.inherited_object_type()) key += concat(";", to_string(*type));
    if (level == likeness::same_trustee) return key;
    // An object ACE without GUIDs means what its plain twin does.
    const ace_type type = ace.role() == ace_role::unknown ? ace.type() : ace.traits().plain_twin;
    return concat(key, ";", hex_number(static_cast<unsigned>(type)),
                  level == likeness::but_for_flags ? "" : hex_number(ace.flags()),
                  level == likeness::but_for_mask ? "" : mask_text(ace.mask()),
                  to_string(ace.server_sid()), ";", as_text(meaningful_data(ace)));
}

std::vector<std::size_t> pair_aces(const std::vector<ace_view>& before,
                                   const std::vector<ace_view>& after) {
    std::vector<std::size_t> partners(after.size(), unpaired);
    std::vector<bool> is_taken(before.size());
    for (const likeness level : {likeness::identical, likeness::but_for_flags,
                                 likeness::but_for_mask, likeness::same_trustee}) {
        std::multimap<std::string, std::size_t> waiting;
        for (const ace_view ace : before) {
            if (!is_taken[ace.index()]) waiting.emplace(likeness_key(ace, level), ace.index());
        }
        for (const ace_view ace : after) {
            if (partners[ace.index()] != unpaired || waiting.empty()) continue;
            const std::string key = likeness_key(ace, level);
            const auto match = waiting.lower_bound(key);
            if (match == waiting.end() || match->first != key) continue;
            partners[ace.index()] = match->second;
            is_taken[match->second] = true;
            waiting.erase(match);
        }
    }
    return partners;
}

std::vector<bool> longest_run_in_order(const std::vector<std::size_t>& partners) {
    struct run {
        // Its length, and how many of its ACEs kept their index.
        std::pair<std::size_t, std::size_t> score{};

        std::size_t last = unpaired;
    };
    std::map<std::size_t, run> best_ending_at;  // By former index. The scores rise with it.
    std::vector<std::size_t> previous(partners.size(), unpaired);
    for (std::size_t index = 0; index < partners.size(); ++index) {
        if (partners[index] == unpaired) continue;
        auto later = best_ending_at.lower_bound(partners[index]);
        const run predecessor = later == best_ending_at.begin() ? run{} : std::prev(later)->second;
        const std::size_t keeps_index = partners[index] == index ? 1 : 0;
        const run extended_run{
            {predecessor.score.first + 1, predecessor.score.second + keeps_index}, index};
        previous[index] = predecessor.last;
        while (later != best_ending_at.end() && later->second.score <= extended_run.score)
            later = best_ending_at.erase(later);
        best_ending_at.emplace_hint(later, partners[index], extended_run);
    }
    std::vector<bool> stays(partners.size());
    const std::size_t last =
        best_ending_at.empty() ? unpaired : best_ending_at.rbegin()->second.last;
    for (std::size_t index = last; index != unpaired; index = previous[index]) stays[index] = true;
    return stays;
}

}  // namespace secdesc
