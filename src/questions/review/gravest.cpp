// Keeps for each trustee at each place only the gravest finding, and counts what it affects.
#include "questions/review/placement.hpp"

namespace secdesc::surveying {
namespace {

/// Adds a lesser tally for the same trustee at the same place. It is listed only if it says
/// something new.
void add_lesser(placed_finding& gravest, std::span<const tally> earlier, const tally& lesser,
                const remark_store& remarks) {
    constexpr std::size_t most_kept = 12;
    constexpr std::size_t most_compared = 64;
    gravest.affected += lesser.finding.affected;
    const remark& cause = remarks[lesser.finding.remark];
    if (gravest.also.size() == most_kept) return;
    const auto repeats = [&](const tally& each) {
        const remark& other = remarks[each.finding.remark];
        const bool is_same_ace = each.finding.ace == lesser.finding.ace;
        // Inheriting a finding adds nothing to it, and neither does the bare grant behind it.
        const bool is_inherited_copy = lesser.finding.reach != finding_reach::here;
        const bool is_bare_grant = is_candidate(cause) && each.finding.reach == finding_reach::here;
        const bool adds_nothing = other.code == cause.code ? is_inherited_copy : is_bare_grant;
        return other.identity() == cause.identity() || (is_same_ace && adds_nothing);
    };
    earlier = earlier.first(std::min(earlier.size(), most_compared));
    if (std::none_of(earlier.begin(), earlier.end(), repeats))
        gravest.also.push_back(lesser.finding.remark);
}

/// Marks the findings whose ACE is inherited from a parent that the evidence lacks.
void mark_unseen_parents(case_review& review) {
    for (placed_finding& each : review.findings) {
        const case_object& place = review.objects[each.place];
        const bool lacks_parent = place.parent == no_id && review.objects.has_name(each.place) &&
                                  !review.objects.value_of(each.place);
        if (!lacks_parent || !each.ace || !review.remarks[each.remark].trustee) continue;
        const auto ace = review.objects.security_of(each.place).view.dacl().find(*each.ace);
        each.is_from_unseen_parent = ace && ace->has(ace_flags::inherited);
    }
}

/// By an object and the index of one of its ACEs, the drift that concerns that ACE's trustee.
using drift_by_ace = std::map<std::pair<object_id, std::uint16_t>, placed_finding*>;

drift_by_ace find_drifted_aces(case_review& review) {
    drift_by_ace drifted;
    for (placed_finding& each : review.findings) {
        const remark& cause = review.remarks[each.remark];
        if (cause.code != codes::drift || !each.ace || !cause.trustee) continue;
        for (const ace_view ace : review.objects.security_of(each.place).view.dacl()) {
            if (ace.sid() == cause.trustee) drifted.try_emplace({each.place, ace.index()}, &each);
        }
    }
    return drifted;
}

/// Counts the objects that inherit an ACE that drifted.
void count_heirs_of_drift(case_review& review) {
    const drift_by_ace drifted = find_drifted_aces(review);
    if (drifted.empty()) return;
    std::vector<bool> has_drifted(review.objects.size());
    for (const auto& each : drifted) has_drifted[each.first.first] = true;
    const auto lies_below_drift = [&](object_id id) {
        do id = review.parents.pair_of(id) != nullptr ? review.objects[id].parent : no_id;
        while (id != no_id && !has_drifted[id]);
        return id != no_id;
    };
    review.progress.begin("following inherited ACEs", review.objects.size());
    for (object_id id = 0; id < review.objects.size(); ++id) {
        review.progress.advance();
        if (!review.is_reviewed[id] || !lies_below_drift(id)) continue;
        const placed_finding* last_counted = nullptr;
        for (const ace_view ace : review.objects.security_of(id).view.dacl()) {
            const ace_place source = review.parents.trace({id, ace.index()});
            const auto found = drifted.find({source.object, source.ace});
            if (source.object == id || found == drifted.end()) continue;
            if (found->second != last_counted) ++found->second->affected;
            last_counted = found->second;
        }
    }
}

}  // namespace

void place_findings(case_review& review, const old_values& before) {
    std::vector<tally> tallies = tally_remarks(review, before);
    std::erase_if(tallies, [](const tally& each) { return !each.is_finding; });
    // Tallies with the same key make one finding.
    const auto merge_key = [&review](const tally& each) {
        const remark& cause = review.remarks[each.finding.remark];
        // That a trustee no longer exists is no lesser form of what it may do.
        return std::tuple(each.finding.place, is_about_rights(cause) ? no_id : each.finding.remark,
                          cause.code == codes::orphan, cause.trustee.view(),
                          !each.finding.stock_reason.empty());
    };
    const auto rank = [&](const tally& each) {
        const placed_finding& found = each.finding;
        return std::tuple(merge_key(each), -static_cast<int>(found.level),
                          is_candidate(review.remarks[found.remark]), found.reach, found.remark);
    };
    review.progress.begin("ranking findings");
    std::sort(tallies.begin(), tallies.end(), [&](const tally& one, const tally& other) {
        review.progress.advance();
        return rank(one) < rank(other);
    });
    review.findings.reserve(tallies.size());
    for (std::size_t first = 0, next = 0; first < tallies.size(); first = next) {
        review.progress.advance();
        placed_finding& gravest = review.findings.emplace_back(tallies[first].finding);
        std::uint32_t most_seen = tallies[first].seen;
        for (next = first + 1; next < tallies.size(); ++next) {
            if (merge_key(tallies[next]) != merge_key(tallies[first])) break;
            const auto earlier = std::span(tallies).subspan(first, next - first);
            add_lesser(gravest, earlier, tallies[next], review.remarks);
            most_seen = std::max(most_seen, tallies[next].seen);
        }
        gravest.affected = std::max(gravest.affected, most_seen);
    }
    mark_unseen_parents(review);
    count_heirs_of_drift(review);
}

}  // namespace secdesc::surveying
