// Ties a finding on the new value of an event to the finding on the object itself, if the name,
// the host, the drive and the grant all agree.
#include "questions/review/event_ties.hpp"

#include "descriptor/core/ascii.hpp"
#include "questions/review/baseline.hpp"

namespace secdesc::surveying {
namespace {

/// How many findings of one name and trustee are tried. They come from as many volumes, control
/// sets or versions of the object.
constexpr int most_namesakes = 256;

/// The name by which an event and an object are matched.
std::string matching_name(const object_table& objects, object_id id) {
    const std::string_view domain =
        objects.is_in_directory(id) ? objects.tree_of(id).root() : std::string_view();
    return concat(portable_name(objects, id), "\n", domain);
}

/// NUL if the name has none.
char drive_of(const object_table& objects, object_id id) noexcept {
    const std::string& root = objects.tree_of(id).root();
    return char_at(root, 1) == ':' ? root[0] : '\0';
}

bool may_be_same_drive(char one, char other) noexcept {
    return one == '\0' || other == '\0' || one == other;
}

/// Whether the object has the ACE or the owner that the finding on an event's new value rests on.
bool still_has(const case_review& review, const placed_finding& logged, object_id object) {
    const sid_view trustee = review.remarks[logged.remark].trustee;
    if (!trustee) return true;
    if (review.objects[object].security == no_id) return false;
    const object_security& current = review.objects.security_of(object);
    const auto added = ace_at(review.objects.security_of(logged.place), logged.ace);
    if (!added) return current.view.owner() == trustee;
    const acl_view aces = current.view.dacl();
    return std::any_of(aces.begin(), aces.end(), [&](ace_view each) {
        const bool is_same_grantee = each.sid() == added->sid() && each.role() == added->role();
        const bool has_same_rights =
            mapped_rights(each, current.kind) == mapped_rights(*added, current.kind);
        return is_same_grantee && has_same_rights && each.object_type() == added->object_type();
    });
}

class event_matcher {
public:
    event_matcher(const case_review& review, const change_log& log, const host_map& hosts)
        : review_(review), objects_(review.objects), log_(log), hosts_(hosts) {}

    event_ties run() {
        index_findings();
        index_namesakes();
        event_ties ties;
        review_.progress.begin("matching events with objects", logged_.size());
        for (const std::size_t at : logged_) {
            review_.progress.advance();
            tie(at, ties);
        }
        return ties;
    }

private:
    /// The matching_name(), and the trustee or else the code.
    using finding_key = std::tuple<std::string, sid, std::string_view>;
    using findings_by_input = std::multimap<source_id, std::size_t>;

    [[nodiscard]] finding_key key_of(const placed_finding& found) const {
        const remark& cause = review_.remarks[found.remark];
        return {matching_name(objects_, found.place), cause.trustee,
                cause.trustee ? "" : cause.code};
    }

    void index_findings() {
        review_.progress.begin("indexing findings by name", review_.findings.size());
        for (std::size_t at = 0; at < review_.findings.size(); ++at) {
            review_.progress.advance();
            const placed_finding& found = review_.findings[at];
            if (log_.logged().contains(found.place)) {
                logged_.push_back(at);
                if (!objects_.is_in_directory(found.place))
                    namesakes_.try_emplace(matching_name(objects_, found.place));
            } else if (found.stock_reason.empty()) {
                stored_[key_of(found)].emplace(objects_[found.place].source, at);
            }
        }
    }

    /// An object counts even if it has no finding: the change may have been undone on this host,
    /// while another host has the same grant.
    void index_namesakes() {
        if (namesakes_.empty()) return;
        review_.progress.begin("indexing objects by name", objects_.size());
        for (object_id id = 0; id < objects_.size(); ++id) {
            review_.progress.advance();
            if (!is_in_tree(objects_, id) || objects_.is_in_directory(id)) continue;
            const auto entry = namesakes_.find(matching_name(objects_, id));
            if (entry != namesakes_.end())
                entry->second.emplace(objects_[id].source, drive_of(objects_, id));
        }
    }

    /// The sources that have the event's object, on the host that logged the event.
    [[nodiscard]] std::set<source_id> sources_of(object_id new_value) const {
        const host_source log = host_source_of(objects_.record_at(new_value).origin);
        std::set<source_id> sources;
        bool are_of_named_host = true;
        for (const auto& [number, drive] : namesakes_.at(matching_name(objects_, new_value))) {
            const record_source& source = objects_.sources()[number];
            const host_source listing{source.file, source.host};
            if (!may_be_same_drive(drive, drive_of(objects_, new_value)) ||
                !hosts_.is_logged_in(listing, log))
                continue;
            sources.insert(number);
            are_of_named_host = are_of_named_host && !hosts_.name_for(listing).empty();
        }
        // A machine may have an object twice, as in a hive and its backup. Two listings in one
        // folder may as well be of two hosts.
        if (sources.size() > 1 && !are_of_named_host) sources.clear();
        return sources;
    }

    /// The first finding in the range whose object has what the event set.
    [[nodiscard]] std::optional<std::size_t> find_same_grant(findings_by_input::const_iterator each,
                                                             findings_by_input::const_iterator end,
                                                             const placed_finding& logged) const {
        const char drive = drive_of(objects_, logged.place);
        for (int left = most_namesakes; each != end && left > 0; ++each, --left) {
            const object_id object = review_.findings[each->second].place;
            if (may_be_same_drive(drive, drive_of(objects_, object)) &&
                still_has(review_, logged, object))
                return each->second;
        }
        return std::nullopt;
    }

    std::optional<std::size_t> find_on_same_host(const findings_by_input& stored,
                                                 const placed_finding& logged) {
        // A distinguished name is the same object in every input.
        if (objects_.is_in_directory(logged.place))
            return find_same_grant(stored.begin(), stored.end(), logged);
        for (const source_id input : sources_of(logged.place)) {
            const auto [first, end] = stored.equal_range(input);
            if (const auto same = find_same_grant(first, end, logged)) return same;
        }
        return std::nullopt;
    }

    void tie(std::size_t at, event_ties& ties) {
        const placed_finding& logged = review_.findings[at];
        std::optional<std::size_t> same;
        const auto entry = stored_.find(key_of(logged));
        if (logged.stock_reason.empty() && entry != stored_.end()) {
            const findings_by_input& stored = entry->second;
            same = find_on_same_host(stored, logged);
            if (!same && find_same_grant(stored.begin(), stored.end(), logged))
                ties.with_namesake.insert(at);
        }
        if (same) ties.stored.emplace(at, *same);
        if (log_.before().contains(logged.place))
            ties.actors[same.value_or(at)].insert(actor_key(log_.logged().at(logged.place).event));
    }

    const case_review& review_;
    const object_table& objects_;
    const change_log& log_;
    const host_map& hosts_;
    std::vector<std::size_t> logged_;                  // The findings on the new values of events.
    std::map<finding_key, findings_by_input> stored_;  // The findings on objects themselves.

    // For each name that an event has, the inputs and drives that have an object of that name.
    std::unordered_map<std::string, std::set<std::pair<source_id, char>>> namesakes_;
};

}  // namespace

event_ties tie_events(const case_review& review, const change_log& log, const host_map& hosts) {
    if (log.logged().empty()) return {};
    return event_matcher(review, log, hosts).run();
}

}  // namespace secdesc::surveying
