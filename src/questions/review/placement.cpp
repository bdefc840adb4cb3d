// Takes each object's remarks to the place where they were set. A remark that is past a limit is
// counted in case_review::dropped, and never left out silently.
#include "questions/review/placement.hpp"

#include "descriptor/core/byte_io.hpp"
#include "questions/lint/lint_rules.hpp"
#include "questions/review/work_budget.hpp"

#include <secdesc/survey.hpp>

namespace secdesc::surveying {
namespace {

/// Whether the two are the same ACE but for their rights, and the first has all that the second
/// has.
bool is_at_least(ace_view wider, ace_view ace) {
    constexpr std::size_t after_mask = 8;
    if (wider.bytes().size() < after_mask || ace.bytes().size() < after_mask) return false;
    const bool has_same_header = wider.type() == ace.type() && wider.flags() == ace.flags();
    const bool has_all_rights = (ace.mask() & ~wider.mask()) == 0;
    return has_same_header && has_all_rights &&
           same_bytes(wider.bytes().subspan(after_mask), ace.bytes().subspan(after_mask));
}

bool has_at_least(const acl_view& aces, ace_view wanted) {
    return std::any_of(aces.begin(), aces.end(),
                       [wanted](ace_view each) { return is_at_least(each, wanted); });
}

/// Whether a change removed the first denial that stood in the way of an allow.
bool lifts_denial(const acl_view& before, const acl_view& after, ace_view allow) {
    for (const ace_view each : before) {
        if (is_at_least(each, allow)) break;
        const bool applies_to_trustee = each.sid() == allow.sid() || each.sid() == sids::everyone;
        if (each.role() == ace_role::deny && applies_to_trustee &&
            (each.mask() & allow.mask()) != 0)
            return allow.role() == ace_role::allow && !has_at_least(after, each);
    }
    return false;
}

class placer {
public:
    placer(case_review& review, const old_values& before)
        : review_(review),
          objects_(review.objects),
          before_(before),
          is_far_from_sensitive_(objects_.size()) {}

    std::vector<tally> run() {
        review_.progress.begin("reviewing objects", objects_.size());
        for (object_id id = 0; id < objects_.size(); ++id) {
            review_.progress.advance();
            if (review_.is_reviewed[id] && objects_[id].security != no_id) place_remarks_of(id);
        }
        return std::move(tallies_);
    }

private:
    /// All that the remarks take from an object besides its entry in the pool.
    [[nodiscard]] std::uint32_t variant_of(object_id id) const {
        const object_kind kind = objects_[id].kind;
        const std::uint32_t traits =
            (objects_.value_of(id) ? 1U : 0U) | (objects_.mft_record_of(id) ? 2U : 0U);
        const bool depends_on_name =
            kind == object_kind::ad || kind == object_kind::task || kind == object_kind::unknown;
        if (!depends_on_name && objects_.has_name(id)) return traits;
        const auto role = static_cast<std::uint32_t>(lint_subject_of(objects_.record_at(id)).role);
        return traits | (review_.directory.is_domain_root(id) ? 4U : 0U) | role << 3U;
    }

    remark_range remarks_of(object_id id) {
        const object_security& security = objects_.security_of(id);
        if (const auto attribute = objects_.value_of(id); attribute && objects_.is_in_directory(id))
            return review_.remarks.add(remarks_on_attribute(*attribute, security));
        const auto [known, is_new] =
            by_security_.try_emplace(std::uint64_t{variant_of(id)} << 32U | objects_[id].security);
        if (!is_new || !security.view.has_header()) return known->second;

        const auto needs_remark = [&](ace_view ace) {
            return security.kind != object_kind::ad ||
                   review_.directory.why_default_for_class(id, ace).empty();
        };
        std::vector<remark> remarks =
            remarks_on(objects_.record_at(id), review_.names, needs_remark);
        add_orphans(security, review_.accounts, remarks);
        return known->second = review_.remarks.add(std::move(remarks));
    }

    /// Of a logged change, only what its new value adds to the old one is a finding.
    [[nodiscard]] bool was_there_before(object_id id, const remark& cause) const {
        const auto old_value = before_.find(id);
        if (old_value == before_.end()) return false;
        const descriptor_view& before = old_value->second;
        const descriptor_view& after = objects_.security_of(id).view;
        const auto ace = ace_at(objects_.security_of(id), cause.ace);
        if (!ace && cause.trustee) return before.owner() == after.owner();
        if (!ace) return before.dacl().state() == after.dacl().state();
        if (ace->has(ace_flags::inherited)) return true;
        return has_at_least(before.dacl(), *ace) &&
               !lifts_denial(before.dacl(), after.dacl(), *ace);
    }

    void place_remarks_of(object_id id) {
        counted_.clear();
        location_.reset();
        note_distance(id);
        const auto place_all = [&](remark_range range) {
            constexpr std::uint64_t cost_of_ruling = 200;
            const std::uint64_t count = range.end - range.begin;
            const std::uint64_t cost_of_each =
                objects_.security_of(id).view.dacl().size() + cost_of_ruling;
            if (count != 0 && !budget_.afford(count * cost_of_each)) {
                review_.dropped += count;
                return;
            }
            for (std::uint32_t each = range.begin; each < range.end; ++each) place_remark(id, each);
        };
        place_all(remarks_of(id));
        if (const pair_facts* const pair = review_.parents.pair_of(id)) place_all(pair->drift);
        if (!class_defined_by(objects_, id).empty() && !objects_.value_of(id))
            place_all(review_.remarks.add(review_.directory.remarks_on_class(id)));
    }

    [[nodiscard]] placed_finding locate(object_id id, std::uint32_t remark_id, ace_view ace) const {
        placed_finding where{id, remark_id, ace.index()};
        const auto in_holder =
            !objects_.value_of(id) ? review_.directory.in_admin_holder(id, ace) : std::nullopt;
        const ace_place source = in_holder ? *in_holder : review_.parents.trace({id, ace.index()});
        if (source.object != id)
            where.reach = in_holder ? finding_reach::protected_accounts : finding_reach::below;
        where.place = source.object;
        where.ace = source.ace;
        return where;
    }

    void place_remark(object_id id, std::uint32_t remark_id) {
        const remark& cause = review_.remarks[remark_id];
        if (was_there_before(id, cause)) return;
        const grant_effect own_effect = effect_on(id, cause);
        const bool is_harmless_here =
            cause.code == codes::sensitive_grant && own_effect.sentence.empty();
        if (is_harmless_here && is_broad_group(cause.trustee)) return;
        const auto ace = ace_at(objects_.security_of(id), cause.ace);
        placed_finding where{id, remark_id, cause.ace};
        if (ace && is_about_rights(cause)) where = locate(id, remark_id, *ace);
        const bool takes_effect = !ace || !ace->has(ace_flags::inherit_only);
        if (!takes_effect && where.place != id) return;
        tally* const entry = tally_for(where, cause);
        if (entry == nullptr) return;
        if (where.place != id) expose(*entry, id, remark_id, own_effect);
        if (entry->is_finding && !(entry->counts_only_exposed && own_effect.sentence.empty()))
            count(*entry, id, where, takes_effect);
    }

    void count(tally& entry, object_id id, const placed_finding& where, bool takes_effect) {
        const remark& cause = review_.remarks[where.remark];
        if (cause.gives_control && takes_effect && review_.directory.leads_to_domain(id))
            raise_level(entry.finding, where, severity::high);
        if (!is_candidate(cause)) raise_level(entry.finding, where, cause.level);
        ++entry.seen;
        if (!is_about_rights(cause) || counted_.emplace(where.place, cause.trustee.view()).second)
            ++entry.finding.affected;
    }

    /// Nearly every object has a grant to a broad group, and few lie where that matters. What is
    /// far from those places passes that on to its children, whose locations then need not be
    /// built.
    void note_distance(object_id id) {
        const case_object& object = objects_[id];
        const bool is_file_or_key =
            family_of(object.kind) == object_kind::file || object.kind == object_kind::key;
        if (!is_file_or_key || object.parent == no_id) return;
        is_far_from_sensitive_[id] =
            is_far_from_sensitive_[object.parent] ||
            !may_lead_to_sensitive_place(location_.emplace(rule_location_of(objects_, id)));
    }

    grant_effect effect_on(object_id id, const remark& cause) {
        if (cause.code != codes::sensitive_grant) return {};
        if (is_far_from_sensitive_[id] && is_broad_group(cause.trustee)) return {};
        if (!location_) location_ = rule_location_of(objects_, id);
        return effect_at(*location_, objects_.security_of(id), cause, cause.ace);
    }

    /// An ACE may matter more on an object that inherits it than at the place where it was set.
    static void expose(tally& entry, object_id heir, std::uint32_t remark_id,
                       const grant_effect& effect) noexcept {
        if (effect.sentence.empty() || (entry.is_finding && effect.level <= entry.finding.level))
            return;
        if (!std::exchange(entry.is_finding, true)) entry.counts_only_exposed = true;
        entry.finding.remark = remark_id;
        entry.finding.level = effect.level;
        entry.finding.effect = effect.sentence;
        entry.finding.exposed = heir;
    }

    static void raise_level(placed_finding& kept, const placed_finding& where,
                            severity level) noexcept {
        if (level <= kept.level) return;
        kept.level = level;
        kept.remark = where.remark;
    }

    /// Null if the remark is no finding, or is past the limit.
    tally* tally_for(const placed_finding& where, const remark& cause) {
        const bool is_shared = where.reach != finding_reach::here;
        const shared_key key{where.place, where.ace.value_or(0), cause.code};
        if (is_shared) {
            const auto known = shared_.find(key);
            if (known != shared_.end()) return &tallies_[known->second];
        }
        if (tallies_.size() >= survey_limits::placements * (cause.level == severity::low ? 1 : 2)) {
            ++review_.dropped;
            return nullptr;
        }
        const ruling ruled = rule_on(review_, cause, where);
        if (!ruled.is_finding && !is_shared) return nullptr;
        if (is_shared) shared_.emplace(key, tallies_.size());
        tally& added = tallies_.emplace_back(tally{where, ruled.is_finding});
        added.finding.level = ruled.level;
        added.finding.stock_reason = ruled.stock_reason;
        added.finding.effect = ruled.effect;
        return &added;
    }

    /// The place, the index of its ACE, and the code.
    using shared_key = std::tuple<object_id, std::uint16_t, std::string_view>;

    /// One ACE has only a few codes, so they need no part in the hash.
    struct shared_key_hash {
        std::size_t operator()(const shared_key& key) const noexcept {
            const std::uint64_t place = std::get<0>(key);
            return std::hash<std::uint64_t>{}(place << 16U | std::get<1>(key));
        }
    };

    case_review& review_;
    const object_table& objects_;
    const old_values& before_;
    std::unordered_map<std::uint64_t, remark_range> by_security_;
    std::vector<bool> is_far_from_sensitive_;
    work_budget budget_;
    std::optional<std::string> location_;  // Of the current object.
    std::vector<tally> tallies_;

    // The tallies that objects share because they inherit the same ACE.
    std::unordered_map<shared_key, std::size_t, shared_key_hash> shared_;

    // The places and trustees that this object has counted for.
    std::set<std::pair<object_id, sid_view>> counted_;
};

}  // namespace

case_review::case_review(const object_table& table, std::vector<bool> reviewed,
                         const directory_schema& schema, const account_index& known_accounts,
                         const naming& known_names, progress_meter& meter)
    : objects(table),
      is_reviewed(std::move(reviewed)),
      accounts(known_accounts),
      names(known_names),
      progress(meter),
      parents(table, schema, remarks, meter),
      directory(table, schema, known_accounts, meter) {}

std::vector<tally> tally_remarks(case_review& review, const old_values& before) {
    return placer(review, before).run();
}

}  // namespace secdesc::surveying
