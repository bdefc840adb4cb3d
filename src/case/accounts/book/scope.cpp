// Decides which machine and domain a record belongs to. Where the evidence leaves a choice, none is
// made. Candidates come from tables, since a collected log may name many thousands of machines.
#include "case/accounts/book/index_state.hpp"
#include "case/accounts/book/realm_names.hpp"

namespace secdesc {
namespace {

/// The list under the key. Empty if there is none.
template <class Key>
const realm_list& listed_under(const std::map<Key, realm_list>& table, const Key& key) {
    static const realm_list none;
    const auto found = table.find(key);
    return found == table.end() ? none : found->second;
}

template <class Test>
realm_list realms_where(const realm_list& candidates, Test test) {
    realm_list found;
    std::copy_if(candidates.begin(), candidates.end(), std::back_inserter(found), test);
    return found;
}

const realm* only_one(const realm_list& list) noexcept {
    return list.size() == 1 ? list.front() : nullptr;
}

class scope_finder {
public:
    scope_finder(const detail::index_state& index, const record& subject)
        : index_(index), tables_(index.tables), subject_(subject) {
        add_issuer(subject.view.owner());
        add_issuer(subject.view.group());
        for (const ace_view ace : subject.view.dacl()) add_issuer(ace.sid());
    }

    /// `chosen` is the user's choice, or null.
    token_scope find(const realm* chosen) && {
        const bool is_domain_chosen = chosen != nullptr && chosen->is_domain;
        scope_.is_directory = is_domain_chosen || is_in_directory(subject_);
        if (scope_.is_directory) {
            scope_.domain = is_domain_chosen ? chosen : choose_domain();
            const bool is_controller_chosen = chosen != nullptr && chosen->is_controller;
            scope_.host = is_controller_chosen ? chosen : only_controller();
        } else {
            scope_.host = chosen != nullptr ? chosen : choose_machine();
            scope_.domain = domain_of_host();
        }
        add_trusted();
        return std::move(scope_);
    }

private:
    void add_issuer(sid_view id) {
        if (const realm* const issuer = index_.issuer_of(id)) issuers_.emplace(issuer->id, issuer);
    }

    /// The only candidate, or else the only one whose SIDs the descriptor has. Null without either.
    [[nodiscard]] const realm* single_out(const realm_list& candidates) const {
        if (candidates.size() <= 1 || issuers_.empty()) return only_one(candidates);
        const auto is_issuer = [this](const realm* each) { return issuers_.contains(each->id); };
        return only_one(realms_where(candidates, is_issuer));
    }

    const realm* choose(const realm_list& candidates) {
        const realm* const found = single_out(candidates);
        scope_.is_ambiguous = found == nullptr && !candidates.empty();
        return found;
    }

    const realm* choose_domain() {
        const std::string dn = domain_dn_of(subject_);
        if (dn.empty()) return choose(tables_.directories);
        const realm_list& same_name = listed_under(tables_.domains_by_dn, dn);
        if (same_name.empty()) return choose(tables_.directories_without_dn);
        const realm_list same_file = realms_where(same_name, [this](const realm* each) {
            return index_.details_of(*each).files.contains(subject_.origin.file);
        });
        return choose(same_file.empty() ? same_name : same_file);
    }

    /// A candidate host without accounts is no answer, but still keeps another from being the only
    /// one.
    const realm* choose_among_hosts(const host_choice& choice, bool must_lack_name) {
        realm_list machines;
        for (const host_id id : choice.candidates) {
            const realm* const machine = index_.machine_on(id);
            const bool fits = machine != nullptr && (!must_lack_name || machine->name.empty());
            if (fits && (machines.empty() || machines.back() != machine))
                machines.push_back(machine);
        }
        const auto is_other_host = [&](host_id id) { return index_.machine_on(id) == nullptr; };
        if (machines.size() == 1 && !issuers_.contains(machines.front()->id) &&
            std::ranges::any_of(choice.candidates, is_other_host)) {
            scope_.is_ambiguous = true;
            return nullptr;
        }
        return choose(machines);
    }

    const realm* choose_machine() {
        const host_source source = host_source_of(subject_.origin);
        if (subject_.origin.event && !source.host.empty()) {
            const realm_list& named = listed_under(tables_.machines_by_name, source.host);
            const host_choice logger = index_.hosts->choice_for(source);
            if (named.size() > 1 && logger.candidates.size() == 1)
                return choose_among_hosts(logger, false);
            if (!named.empty()) return choose(named);
            return choose_among_hosts(index_.hosts->choice_for({source.file}), true);
        }
        const host_choice choice = index_.hosts->choice_for(source);
        if (choice.candidates.empty() && !source.host.empty())
            return choose(listed_under(tables_.machines_by_name, source.host));
        const realm* const found = choose_among_hosts(choice, false);
        // What lies in no folder was given together with the hives, which is the user's own word.
        const auto has_no_hives = [this](host_id id) { return index_.host_realms[id] == nullptr; };
        scope_.is_assumed =
            found != nullptr &&
            (choice.is_assumed || std::ranges::all_of(choice.candidates, has_no_hives)) &&
            file_locations::is_in_folder(source.file);
        return found != nullptr || tables_.has_hives ? found : choose(tables_.machines);
    }

    [[nodiscard]] const realm* only_controller() const {
        return only_one(listed_under(tables_.controllers_by_domain, scope_.domain));
    }

    /// A machine whose SAM shows no domain has none. Of any other it is not known.
    [[nodiscard]] const realm* domain_of_host() const {
        const realm* const host = scope_.host;
        if (host != nullptr && (host->joined != nullptr || host->lists_members))
            return host->joined;
        return single_out(tables_.directories);
    }

    void add_trusted() {
        realm_list& trusted = scope_.trusted;
        if (scope_.host == nullptr && scope_.domain == nullptr && !scope_.is_directory) {
            trusted = tables_.domains;
            return;
        }
        for (const auto& [id, issuer] : issuers_) trusted.push_back(issuer);
        for (const realm* const place : {scope_.host, scope_.domain}) {
            if (place == nullptr) continue;
            const realm_details& details = index_.details_of(*place);
            const realm_list& forest = listed_under(tables_.domains_by_forest, details.forest_root);
            trusted.insert(trusted.end(), details.trusted.begin(), details.trusted.end());
            trusted.insert(trusted.end(), forest.begin(), forest.end());
        }
        // Of all machines, only the record's own can log its accounts on.
        std::erase_if(trusted, [](const realm* each) { return !each->is_domain; });
        const realm* const own = scope_.builtin();
        if (own != nullptr && !own->is_domain) trusted.push_back(own);
        std::sort(trusted.begin(), trusted.end(), [this](const realm* left, const realm* right) {
            return index_.details_of(*left).number < index_.details_of(*right).number;
        });
        trusted.erase(std::unique(trusted.begin(), trusted.end()), trusted.end());
    }

    const detail::index_state& index_;
    const realm_tables& tables_;
    const record& subject_;
    std::map<sid, const realm*> issuers_;  // Of the descriptor's SIDs.
    token_scope scope_;
};

}  // namespace

void add_realm_tables(detail::index_state& index) {
    realm_tables& tables = index.tables;
    realm_list partial_directories;
    for (const realm& each : index.realms) {
        const realm_details& details = index.details_of(each);
        if (!each.is_domain) {
            tables.machines.push_back(&each);
            tables.has_hives = tables.has_hives || !details.files.empty();
            for (const std::string& name : std::set{short_host_name(each.name), details.host_name})
                tables.machines_by_name[name].push_back(&each);
            if (each.is_controller) tables.controllers_by_domain[each.joined].push_back(&each);
            continue;
        }
        tables.domains.push_back(&each);
        tables.domains_by_dn[each.dn].push_back(&each);
        tables.domains_by_forest[details.forest_root].push_back(&each);
        if (each.lists_members) tables.directories.push_back(&each);
        if (details.files.empty()) continue;
        partial_directories.push_back(&each);
        if (each.dn.empty()) tables.directories_without_dn.push_back(&each);
    }
    for (std::uint32_t number = 0; number < index.principals.size(); ++number) {
        const principal& each = index.principals[number];
        if (each.home != nullptr && each.has_token())
            index.details[each.home].accounts.push_back(number);
    }
    if (tables.directories.empty()) tables.directories = std::move(partial_directories);
}

token_scope account_index::scope_of(const record& subject, const realm* chosen) const {
    if (state_->realms.empty()) return {.is_directory = is_in_directory(subject)};
    return scope_finder(*state_, subject).find(chosen);
}

}  // namespace secdesc
