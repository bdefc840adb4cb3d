#include "review/survey/event_ties.hpp"

#include "core/ascii.hpp"
#include "review/survey/baseline.hpp"

namespace secdesc::surveying {
namespace {

/// How many objects of one name are tried. They come from as many hosts, volumes or control sets.
constexpr int most_namesakes = 256;

std::pair<std::string, sid> place_and_trustee(const case_review& review,
                                              const placed_finding& found) {
    const case_object& place = review.index[found.place];
    const remark& said = review.remarks[found.remark];
    const std::string name = place.is_in_directory ? std::string(place.key) : portable_name(place);
    return {concat(said.trustee ? "" : said.code, name), said.trustee};
}

bool are_on_different_drives(std::string_view one, std::string_view other) noexcept {
    const auto has_drive = [](std::string_view name) { return name.size() >= 2 && name[1] == ':'; };
    return has_drive(one) && has_drive(other) && to_upper(one[0]) != to_upper(other[0]);
}

/// Whether the object has the ACE or the owner that the finding on an event's new value rests on.
bool still_has(const case_review& review, const placed_finding& logged, object_id object) {
    const sid_view trustee = review.remarks[logged.remark].trustee;
    if (!trustee) return true;
    if (review.index[object].subject == none) return false;
    const subject& now = review.index.subject_of(object);
    const auto added = logged.ace
                           ? review.index.subject_of(logged.place).view.dacl().find(*logged.ace)
                           : std::nullopt;
    if (!added) return now.view.owner() == trustee;
    const acl_view aces = now.view.dacl();
    return std::any_of(aces.begin(), aces.end(), [&](ace_view each) {
        return each.sid() == added->sid() && each.role() == added->role() &&
               each.object_type() == added->object_type() &&
               mapped_rights(each, now.kind) == mapped_rights(*added, now.kind);
    });
}

using findings_by_place = std::multimap<std::pair<std::string, sid>, std::size_t>;

std::optional<std::size_t> find_stored(const case_review& review, const findings_by_place& stored,
                                       const placed_finding& logged) {
    if (!logged.stock_reason.empty()) return std::nullopt;
    auto [each, end] = stored.equal_range(place_and_trustee(review, logged));
    for (int left = most_namesakes; each != end && left > 0; ++each, --left) {
        const object_id object = review.findings[each->second].place;
        if (!are_on_different_drives(review.index[object].name, review.index[logged.place].name) &&
            still_has(review, logged, object))
            return each->second;
    }
    return std::nullopt;
}

}  // namespace

event_ties tie_events(const case_review& review, const change_log& log) {
    if (log.logged().empty()) return {};
    findings_by_place stored;
    for (std::size_t at = 0; at < review.findings.size(); ++at) {
        const placed_finding& found = review.findings[at];
        if (found.stock_reason.empty() && !log.logged().contains(found.place))
            stored.emplace(place_and_trustee(review, found), at);
    }
    event_ties ties;
    for (std::size_t at = 0; at < review.findings.size(); ++at) {
        const placed_finding& found = review.findings[at];
        const auto logged = log.logged().find(found.place);
        if (logged == log.logged().end()) continue;
        const auto same = find_stored(review, stored, found);
        if (same) ties.stored.emplace(at, *same);
        if (log.before().contains(found.place))
            ties.actors[same.value_or(at)].insert(actor_key(logged->second.event));
    }
    return ties;
}

}  // namespace secdesc::surveying
