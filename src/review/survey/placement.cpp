#include "review/survey/placement.hpp"

#include "core/byte_io.hpp"

#include <secdesc/survey.hpp>

namespace secdesc::surveying {
namespace {

/// What many objects say of one ACE at one place, or what the place says of itself.
struct tally {
    placed_finding finding;
    bool is_finding = true;
    std::uint32_t seen = 0;  ///< finding.affected counts an object only under its first remark on a trustee.
};

/// A finding about how a DACL came to be does not replace one about what it allows.
bool competes(const remark& said) noexcept { return said.trustee && said.code != codes::drift; }

const case_index& with_parents(case_index& objects) {
    objects.link_parents();
    return objects;
}

class placer {
public:
    placer(case_review& review, const old_values& before)
        : review_(review), index_(review.index), before_(before), by_subject_(index_.subject_count()) {}

    std::vector<tally> run() {
        for (object_id id = 0; id < index_.size(); ++id) {
            if (index_[id].is_selected && index_[id].subject != none) place_remarks_of(id);
        }
        return std::move(tallies_);
    }

private:
    remark_range remarks_of(object_id id) {
        const case_object& object = index_[id];
        if (object.is_in_directory && object.value != none) {
            return review_.remarks.add(
                remarks_on_attribute(index_.text_at(object.value), index_.example_of(object.subject), review_.names));
        }
        std::optional<remark_range>& known = by_subject_[object.subject];
        if (known) return *known;
        const subject& held = index_.subject_of(id);
        if (!held.view.has_header()) return known.emplace();
        const auto is_worth_a_remark = [&](ace_view ace) {
            return held.kind != object_kind::ad || review_.directory.why_default_for_class(id, ace).empty();
        };
        return known.emplace(
            review_.remarks.add(remarks_on(index_.example_of(object.subject), review_.names, is_worth_a_remark)));
    }

    /// Of a logged change, only what its new value adds to the old one is a finding.
    [[nodiscard]] bool was_there_before(object_id id, const remark& said) const {
        const auto old_value = before_.find(id);
        if (old_value == before_.end()) return false;
        const descriptor_view& before = index_.subject_at(old_value->second).view;
        const descriptor_view& after = index_.subject_of(id).view;
        const auto ace = said.ace ? after.dacl().find(*said.ace) : std::nullopt;
        if (!ace) return said.trustee ? before.owner() == after.owner() : before.dacl().state() == after.dacl().state();
        const acl_view old_aces = before.dacl();
        return ace->has(ace_flags::inherited) || std::any_of(old_aces.begin(), old_aces.end(), [&ace](ace_view each) {
                   return same_bytes(each.bytes(), ace->bytes());
               });
    }

    void place_remarks_of(object_id id) {
        counted_.clear();
        const auto place_all = [&](remark_range range) {
            for (std::uint32_t each = range.begin; each < range.end; ++each) place_remark(id, each);
        };
        place_all(remarks_of(id));
        if (const pair_facts* const pair = review_.parents.pair_of(id)) place_all(pair->drift);
        if (index_.facts_of(id).defined_class != 0 && index_[id].value == none)
            place_all(review_.remarks.add(review_.directory.remarks_on_class(id, review_.names)));
    }

    [[nodiscard]] placed_finding locate(object_id id, std::uint32_t remark_id, ace_view ace) const {
        placed_finding where{id, remark_id, ace.index()};
        const auto in_holder = index_[id].value == none ? review_.directory.in_admin_holder(id, ace) : std::nullopt;
        const ace_place source = in_holder ? *in_holder : review_.parents.trace({id, ace.index()});
        if (source.object != id) where.reach = in_holder ? finding_reach::protected_accounts : finding_reach::below;
        where.place = source.object;
        where.ace = source.ace;
        return where;
    }

    void place_remark(object_id id, std::uint32_t remark_id) {
        const remark& said = review_.remarks[remark_id];
        if (was_there_before(id, said)) return;
        const auto ace = said.ace ? index_.subject_of(id).view.dacl().find(*said.ace) : std::nullopt;
        const placed_finding where =
            ace && competes(said) ? locate(id, remark_id, *ace) : placed_finding{id, remark_id, said.ace};
        const bool takes_effect = !ace || !ace->has(ace_flags::inherit_only);
        if (!takes_effect && where.place != id) return;
        tally* const entry = tally_for(where, said);
        if (entry == nullptr || !entry->is_finding) return;
        if (said.gives_control && takes_effect && review_.directory.controls_domain(id))
            raise_level(entry->finding, where, severity::high);
        if (!is_candidate(said)) raise_level(entry->finding, where, said.level);
        ++entry->seen;
        if (!competes(said) || counted_.emplace(where.place, said.trustee.view()).second) ++entry->finding.affected;
    }

    static void raise_level(placed_finding& kept, const placed_finding& where, severity level) noexcept {
        if (level <= kept.level) return;
        kept.level = level;
        kept.remark = where.remark;
    }

    /// Null if the remark is no finding, or is past the limit.
    tally* tally_for(const placed_finding& where, const remark& said) {
        const bool is_shared = where.reach != finding_reach::here;
        const shared_key key{where.place, where.ace.value_or(0), said.code};
        if (const auto known = is_shared ? shared_.find(key) : shared_.end(); known != shared_.end())
            return &tallies_[known->second];
        if (tallies_.size() >= survey_limits::placements * (said.level == severity::low ? 1 : 2)) {
            ++review_.dropped;
            return nullptr;
        }
        const ruling ruled = rule_on(review_, said, where);
        if (!ruled.is_finding && !is_shared) return nullptr;
        if (is_shared) shared_.emplace(key, tallies_.size());
        tally& added = tallies_.emplace_back(tally{where, ruled.is_finding});
        added.finding.level = ruled.level;
        added.finding.stock_reason = ruled.stock_reason;
        added.finding.effect = ruled.effect;
        return &added;
    }

    using shared_key = std::tuple<object_id, std::uint16_t, std::string_view>;

    case_review& review_;
    const case_index& index_;
    const old_values& before_;
    std::vector<std::optional<remark_range>> by_subject_;
    std::vector<tally> tallies_;
    std::map<shared_key, std::size_t> shared_;
    std::set<std::pair<object_id, sid_view>> counted_;  // The places and trustees that this object has counted for.
};

/// Adds a lesser tally for the same trustee at the same place. An ACE is not merely named once its effect was told.
void absorb(placed_finding& gravest, std::span<const tally> earlier, const tally& lesser, const remark_store& remarks) {
    constexpr std::size_t most_kept = 12;
    gravest.affected += lesser.finding.affected;
    if (gravest.also.size() == most_kept) return;
    const remark& said = remarks[lesser.finding.remark];
    const auto repeats = [&](const tally& each) {
        const remark& other = remarks[each.finding.remark];
        const bool is_same_ace = each.finding.ace == lesser.finding.ace;
        const bool adds_nothing = other.code == said.code
                                      ? lesser.finding.reach != finding_reach::here
                                      : is_candidate(said) && each.finding.reach == finding_reach::here;
        return other.message == said.message || (is_same_ace && adds_nothing);
    };
    earlier = earlier.first(std::min<std::size_t>(earlier.size(), 64));
    if (std::none_of(earlier.begin(), earlier.end(), repeats)) gravest.also.push_back(lesser.finding.remark);
}

/// Counts what inherits an ACE that drifted, and marks the ACEs that come from a parent which the evidence lacks.
void add_inheritance(case_review& review) {
    std::map<std::pair<object_id, std::uint16_t>, placed_finding*> drifted;
    for (placed_finding& each : review.findings) {
        const remark& said = review.remarks[each.remark];
        if (!each.ace || !said.trustee) continue;
        const acl_view dacl = review.index.subject_of(each.place).view.dacl();
        const auto ace = dacl.find(*each.ace);
        each.is_from_unseen_parent = ace && ace->has(ace_flags::inherited) && review.index[each.place].parent == none;
        if (said.code != codes::drift) continue;
        for (const ace_view other : dacl) {
            if (other.sid() == said.trustee) drifted.try_emplace({each.place, other.index()}, &each);
        }
    }
    for (object_id id = 0; id < review.index.size() && !drifted.empty(); ++id) {
        if (review.parents.pair_of(id) == nullptr || !review.index[id].is_selected) continue;
        const placed_finding* last = nullptr;
        for (const ace_view ace : review.index.subject_of(id).view.dacl()) {
            const ace_place source = review.parents.trace({id, ace.index()});
            const auto found = source.object != id ? drifted.find({source.object, source.ace}) : drifted.end();
            if (found != drifted.end() && std::exchange(last, found->second) != found->second)
                ++found->second->affected;
        }
    }
}

}  // namespace

case_review::case_review(case_index& objects, const directory_schema& schema, const naming& known_names)
    : index(with_parents(objects)),
      names(known_names),
      parents(objects, schema, known_names, remarks),
      directory(objects, schema) {}

void place_findings(case_review& review, const old_values& before) {
    std::vector<tally> tallies = placer(review, before).run();
    std::erase_if(tallies, [](const tally& each) { return !each.is_finding; });
    const auto rivals = [&review](const tally& each) {
        const remark& said = review.remarks[each.finding.remark];
        return std::tuple(each.finding.place, competes(said) ? none : each.finding.remark, said.trustee.view(),
                          !each.finding.stock_reason.empty());
    };
    const auto rank = [&](const tally& each) {
        const placed_finding& found = each.finding;
        return std::tuple(rivals(each), -static_cast<int>(found.level), is_candidate(review.remarks[found.remark]),
                          found.reach, found.remark);
    };
    std::sort(tallies.begin(), tallies.end(),
              [&](const tally& one, const tally& other) { return rank(one) < rank(other); });
    for (std::size_t first = 0, next = 0; first < tallies.size(); first = next) {
        placed_finding& gravest = review.findings.emplace_back(tallies[first].finding);
        std::uint32_t most_seen = tallies[first].seen;
        for (next = first + 1; next < tallies.size() && rivals(tallies[next]) == rivals(tallies[first]); ++next) {
            absorb(gravest, std::span(tallies).subspan(first, next - first), tallies[next], review.remarks);
            most_seen = std::max(most_seen, tallies[next].seen);
        }
        gravest.affected = std::max(gravest.affected, most_seen);
    }
    add_inheritance(review);
}

}  // namespace secdesc::surveying
