// Decides which machine and domain a record belongs to. Where the evidence leaves a choice, none is
// made.
#include "accounts/book/index_state.hpp"
#include "accounts/book/places.hpp"

namespace secdesc {
namespace {

using realm_list = std::vector<const realm*>;

bool is_among(const realm_list& list, const realm* place) noexcept {
    return std::find(list.begin(), list.end(), place) != list.end();
}

std::size_t nearness_to(const std::set<std::string>& files, std::string_view file) noexcept {
    std::size_t best = 0;
    for (const std::string& each : files) best = std::max(best, nearness(each, file));
    return best;
}

class scope_finder {
public:
    scope_finder(const detail::index_state& index, const record& subject)
        : index_(index), subject_(subject) {
        add_named(subject.view.owner());
        add_named(subject.view.group());
        for (const ace_view ace : subject.view.dacl()) add_named(ace.sid());
    }

    token_scope find(const realm* chosen) && {
        scope_.is_directory = is_in_directory(subject_) || (chosen != nullptr && chosen->is_domain);
        if (scope_.is_directory) {
            scope_.domain =
                chosen != nullptr && chosen->is_domain ? chosen : choose(domains_by_name());
            scope_.host = chosen != nullptr && chosen->is_controller ? chosen : only_controller();
        } else {
            scope_.host = chosen != nullptr ? chosen : choose(machines_by_origin());
            scope_.domain = scope_.host != nullptr ? scope_.host->joined : nullptr;
            const bool is_domain_open = scope_.host == nullptr || !scope_.host->lists_members;
            if (scope_.domain == nullptr && is_domain_open)
                scope_.domain = only_one(narrowed(directories()));
        }
        add_trusted();
        return std::move(scope_);
    }

private:
    void add_named(sid_view id) {
        const realm* const issuer = index_.issuer_of(id);
        if (issuer != nullptr && !is_among(named_, issuer)) named_.push_back(issuer);
    }

    template <class Test>
    [[nodiscard]] realm_list realms_where(Test test) const {
        realm_list found;
        for (const realm& each : index_.realms) {
            if (test(each)) found.push_back(&each);
        }
        return found;
    }

    static const realm* only_one(const realm_list& list) noexcept {
        return list.size() == 1 ? list.front() : nullptr;
    }

    /// The candidates whose SIDs the descriptor has, or else all of them.
    [[nodiscard]] realm_list narrowed(const realm_list& candidates) const {
        realm_list kept = candidates;
        std::erase_if(kept, [this](const realm* each) {
            return std::none_of(named_.begin(), named_.end(),
                                [each](const realm* one) { return one->id == each->id; });
        });
        return kept.empty() ? candidates : kept;
    }

    const realm* choose(const realm_list& candidates) {
        const realm_list left = narrowed(candidates);
        scope_.is_ambiguous = left.size() > 1;
        return only_one(left);
    }

    /// The domains that the evidence has a directory of. A global catalog's copy counts only if no
    /// other is there.
    [[nodiscard]] realm_list directories() const {
        realm_list whole =
            realms_where([](const realm& each) { return each.is_domain && each.lists_members; });
        if (!whole.empty()) return whole;
        return realms_where(
            [this](const realm& each) { return each.is_domain && !files_of(each).empty(); });
    }

    [[nodiscard]] realm_list domains_by_name() const {
        const std::string dn = domain_dn_of(subject_);
        if (dn.empty()) return directories();
        realm_list same_name = realms_where([&dn](const realm& each) { return each.dn == dn; });
        const auto is_elsewhere = [this](const realm* each) {
            return !files_of(*each).contains(subject_.origin.file);
        };
        if (!std::all_of(same_name.begin(), same_name.end(), is_elsewhere))
            std::erase_if(same_name, is_elsewhere);
        if (!same_name.empty()) return same_name;
        return realms_where([this](const realm& each) {
            return each.dn.empty() && each.is_domain && !files_of(each).empty();
        });
    }

    [[nodiscard]] const realm* only_controller() const {
        return only_one(realms_where([this](const realm& each) {
            return each.is_controller && each.joined == scope_.domain;
        }));
    }

    [[nodiscard]] realm_list machines_by_origin() const {
        const record_origin& origin = subject_.origin;
        realm_list nearest = index_.machines_nearest(origin.file);
        if (origin.event && !origin.event->computer.empty()) {
            const std::string computer = computer_key(origin.event->computer);
            realm_list named = realms_where([&](const realm& each) {
                return !each.is_domain && computer_key(each.name) == computer;
            });
            if (!named.empty()) return named;
            std::erase_if(nearest, [](const realm* each) { return !each->name.empty(); });
            return nearest;
        }
        if (nearest.empty()) return realms_where([](const realm& each) { return !each.is_domain; });
        std::erase_if(nearest,
                      [this](const realm* each) { return is_nearer_to_other_system(*each); });
        return nearest;
    }

    /// A second SYSTEM hive shows a second machine, even if its SAM was not collected.
    [[nodiscard]] bool is_nearer_to_other_system(const realm& machine) const {
        const realm_details& details = index_.details_of(machine);
        if (!details.has_system_hive) return false;
        const std::size_t own = nearness_to(details.files, subject_.origin.file);
        return std::any_of(index_.stray_system_hives.begin(), index_.stray_system_hives.end(),
                           [&](const auto& hive) {
                               // A copy below the machine's own folder, as in RegBack, is the
                               // machine's.
                               const std::string_view folder = folder_of(*details.files.begin());
                               const bool is_backup = !folder.empty() && hive.starts_with(folder);
                               return !is_backup && nearness(hive, subject_.origin.file) > own;
                           });
    }

    void add_trusted() {
        const bool is_unplaced =
            scope_.host == nullptr && scope_.domain == nullptr && !scope_.is_directory;
        const auto lets_in = [this](const realm* place, const realm& other) {
            if (place == nullptr) return false;
            const realm_details& details = index_.details_of(*place);
            return details.trusted.contains(&other) ||
                   details.forest_root == index_.details_of(other).forest_root;
        };
        scope_.trusted = realms_where([&](const realm& each) {
            if (!each.is_domain) return &each == scope_.builtin();
            return is_unplaced || is_among(named_, &each) || lets_in(scope_.host, each) ||
                   lets_in(scope_.domain, each);
        });
    }

    [[nodiscard]] const std::set<std::string>& files_of(const realm& place) const noexcept {
        return index_.details_of(place).files;
    }

    const detail::index_state& index_;
    const record& subject_;
    realm_list named_;  ///< The issuers of the descriptor's SIDs.
    token_scope scope_;
};

}  // namespace

std::vector<const realm*> detail::index_state::machines_nearest(std::string_view file) const {
    std::vector<const realm*> nearest;
    std::size_t best = 0;
    for (const realm& each : realms) {
        const realm_details& facts = details_of(each);
        if (each.is_domain || facts.is_only_logged) continue;
        const std::size_t own = nearness_to(facts.files, file);
        if (own > best) nearest.clear();
        if (own >= best) nearest.push_back(&each);
        best = std::max(best, own);
    }
    return nearest;
}

token_scope account_index::scope_of(const record& subject, const realm* chosen) const {
    if (state_->realms.empty()) return {.is_directory = is_in_directory(subject)};
    return scope_finder(*state_, subject).find(chosen);
}

}  // namespace secdesc
