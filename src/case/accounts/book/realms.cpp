// Finds the machines and domains of a case, and the one that each source speaks for.
#include "case/accounts/book/index_state.hpp"
#include "case/accounts/book/places.hpp"
#include "descriptor/core/ascii.hpp"

namespace secdesc {
namespace {

/// Whether the statement is about a machine or a domain itself.
bool describes_realm(const account& facts) noexcept {
    const sid_view id = facts.id;
    return id.size() == 4 && id.authority() == 5 && id[0] == 21;
}

/// What a source's statements say about the source itself.
struct source_identity {
    sid id{};
    std::string name{};
    bool has_local_facts = false;
};

class realm_finder {
public:
    realm_finder(const detail::book_state& book, detail::index_state& index)
        : book_(book), index_(index), identities_(book.sources.size()) {
        index_.source_realms.resize(book.sources.size());
    }

    void run() {
        for (const account_statement& each : book_.statements) identify_source(each);
        name_machines_by_folder();
        // A source that gives a SID goes first, so that one that does not can join it.
        place_sources(source_kind::directory, true, &realm_finder::domain_for);
        place_sources(source_kind::directory, false, &realm_finder::domain_for);
        place_sources(source_kind::machine, true, &realm_finder::machine_for);
        place_sources(source_kind::machine, false, &realm_finder::machine_without_sid);
        add_machine_folders();
        place_sources(source_kind::mention, false, &realm_finder::host_of_mention);
        for (const account_statement& each : book_.statements) relate(each);
        for (realm& each : index_.realms) {
            if (each.is_domain) complete_domain(each);
        }
        // A machine's own policy, which may have been read later, has the last word on its domain.
        for (const auto& [machine, claimed_domain] : controllers_) {
            if (machine->joined == claimed_domain) machine->is_controller = true;
        }
        place_system_hives();
    }

private:
    using placer = realm* (realm_finder::*)(const account_source&, const source_identity&);

    void identify_source(const account_statement& statement) {
        const account& facts = statement.facts;
        const account_source& source = book_.sources[statement.source];
        source_identity& identity = identities_[statement.source];
        identity.has_local_facts =
            identity.has_local_facts || facts.privileges || !facts.groups.empty();
        if (source.kind == source_kind::mention) return;
        const sid issuer = facts.kind != account_kind::unknown ? issuer_sid(facts.id) : sid{};
        if (source.authority || source.kind == source_kind::machine) {
            identity.id = source.authority;
        } else if (describes_realm(facts)) {
            identity.id = facts.id;
        } else if (!identity.id) {
            identity.id = issuer ? issuer : facts.authority;
        }
        const bool is_own = identity.id && (facts.id == identity.id || issuer == identity.id);
        if (is_own && identity.name.empty()) identity.name = facts.domain;
    }

    /// A SAM does not know its machine's name, but the SECURITY hive beside it does. Cloned
    /// machines share a SID, and only their names tell them apart.
    void name_machines_by_folder() {
        std::map<std::pair<sid, std::string_view>, std::string> by_folder;
        std::map<sid, std::set<std::string>> by_sid;
        for_each_machine([&](const account_source& source, const source_identity& identity) {
            if (identity.name.empty()) return;
            by_folder.try_emplace({identity.id, folder_of(source.file)}, identity.name);
            by_sid[identity.id].insert(identity.name);
        });
        for_each_machine([&](const account_source& source, source_identity& identity) {
            const std::set<std::string>& names = by_sid[identity.id];
            if (!identity.name.empty()) return;
            identity.name = names.size() == 1 ? *names.begin()
                                              : by_folder[{identity.id, folder_of(source.file)}];
        });
    }

    template <class Visit>
    void for_each_machine(Visit visit) {
        for (std::size_t number = 0; number < identities_.size(); ++number) {
            const account_source& source = book_.sources[number];
            if (source.kind == source_kind::machine && identities_[number].id)
                visit(source, identities_[number]);
        }
    }

    void place_sources(source_kind kind, bool with_sid, placer place) {
        for (std::size_t number = 0; number < identities_.size(); ++number) {
            const account_source& source = book_.sources[number];
            if (source.kind != kind || identities_[number].id.empty() == with_sid) continue;
            realm* const found = (this->*place)(source, identities_[number]);
            index_.source_realms[number] = found;
            if (found == nullptr) continue;
            realm_details& details = index_.details[found];
            if (kind != source_kind::mention || details.is_only_logged)
                details.files.insert(source.file);
        }
    }

    realm* add(realm made) {
        realm* const added = &index_.realms.emplace_back(std::move(made));
        index_.details[added].number = index_.realms.size() - 1;
        if (added->id) index_.issuers.try_emplace(added->id, added);
        if (!added->is_domain && !added->name.empty())
            machines_by_name_.try_emplace(computer_key(added->name), added);
        return added;
    }

    realm* domain_with(const sid& id, std::string_view name) {
        const auto known = index_.issuers.find(id);
        realm* const found =
            known != index_.issuers.end() ? known->second : add({.id = id, .is_domain = true});
        if (found->name.empty()) found->name = name;
        return found;
    }

    realm* domain_for(const account_source& source, const source_identity& identity) {
        realm*& by_dn = domains_by_dn_[source.place];
        if (identity.id) by_dn = domain_with(identity.id, identity.name);
        if (by_dn == nullptr) by_dn = add({.is_domain = true});
        if (by_dn->dn.empty()) by_dn->dn = source.place;
        return by_dn;
    }

    realm* machine_for(const account_source& source, const source_identity& identity) {
        realm*& machine = machines_by_sid_[{identity.id, folded(identity.name)}];
        if (machine == nullptr) machine = add({identity.id, identity.name});
        machines_by_folder_[folder_of(source.file)].insert(machine);
        return machine;
    }

    realm* machine_without_sid(const account_source& source, const source_identity& /*identity*/) {
        if (realm* const named = machine_named(source.place)) return named;
        std::set<realm*>& beside = machines_by_folder_[folder_of(source.file)];
        const bool fits =
            beside.size() == 1 && (source.place.empty() || (*beside.begin())->name.empty());
        return fits ? *beside.begin() : *beside.insert(add({.name = source.place})).first;
    }

    void add_machine_folders() {
        for (const realm& each : index_.realms) {
            if (each.is_domain) continue;
            for (const std::string& file : index_.details_of(each).files)
                index_.folders.add(each, file);
        }
    }

    realm* host_of_mention(const account_source& source, const source_identity& identity) {
        if (realm* const named = machine_named(source.place)) return named;
        const realm_list& nearest = index_.folders.nearest_to(source.file);
        if (nearest.size() == 1 && (source.place.empty() || nearest.front()->name.empty()))
            return &index_.realms[index_.details_of(*nearest.front()).number];
        if (!identity.has_local_facts) return nullptr;
        realm* const logged = add({.name = source.place.substr(0, source.place.find('.'))});
        index_.details[logged].is_only_logged = true;
        return logged;
    }

    [[nodiscard]] realm* machine_named(std::string_view name) const {
        const auto found = machines_by_name_.find(computer_key(name));
        return found == machines_by_name_.end() ? nullptr : found->second;
    }

    void relate(const account_statement& statement) {
        const account& facts = statement.facts;
        realm* const place = index_.source_realms[statement.source];
        switch (book_.sources[statement.source].kind) {
        case source_kind::machine:
            if (describes_realm(facts) && facts.id != place->id)
                place->joined = domain_with(facts.id, facts.domain);
            break;
        case source_kind::directory:
            if (facts.kind == account_kind::computer && !statement.is_deleted)
                join_computer(facts, *place);
            break;
        case source_kind::mention: add_issuer_of_mention(facts, place); break;
        }
    }

    void join_computer(const account& computer, const realm& domain) {
        constexpr std::uint32_t controller_bits = 0x2000 | 0x0400'0000;  // Writable, or read-only.
        realm* const machine = machines_by_name_.empty() ? nullptr : machine_named(computer.name);
        if (machine == nullptr) return;
        if (machine->joined != nullptr && machine->joined != &domain) return;
        machine->joined = &domain;
        if ((computer.control.value_or(0) & controller_bits) != 0)
            controllers_.emplace_back(machine, &domain);
    }

    void add_issuer_of_mention(const account& facts, realm* host) {
        const sid issuer = issuer_sid(facts.id);
        if (!issuer) return;
        const bool lacks_sid = host != nullptr && !host->id;
        const bool is_hosts_own = lacks_sid && !facts.domain.empty() &&
                                  computer_key(facts.domain) == computer_key(host->name);
        if (is_hosts_own && index_.issuers.try_emplace(issuer, host).second) host->id = issuer;
        const realm* const home = domain_with(issuer, facts.domain);
        if (host != nullptr && home->is_domain) index_.details[host].trusted.insert(home);
    }

    void complete_domain(realm& domain) {
        if (domain.name.empty()) domain.name = dns_name_of(domain.dn);
        const realm*& root = index_.details[&domain].forest_root;
        root = &domain;
        for (std::string_view dn = parent_dn(domain.dn); !dn.empty(); dn = parent_dn(dn)) {
            if (const auto above = domains_by_dn_.find(dn); above != domains_by_dn_.end())
                root = above->second;
        }
    }

    void place_system_hives() {
        for (const std::string& file : book_.system_hives) {
            const std::set<realm*>& beside = machines_by_folder_[folder_of(file)];
            if (beside.empty()) index_.stray_system_hives.insert(file);
            for (const realm* const machine : beside)
                index_.details[machine].has_system_hive = true;
        }
    }

    const detail::book_state& book_;
    detail::index_state& index_;
    std::vector<source_identity> identities_;
    std::map<std::string, realm*, std::less<>> domains_by_dn_;
    std::map<std::pair<sid, std::string>, realm*> machines_by_sid_;
    std::map<std::string, realm*> machines_by_name_;
    std::map<std::string_view, std::set<realm*>> machines_by_folder_;
    std::vector<std::pair<realm*, const realm*>> controllers_;
};

}  // namespace

void add_realms(const detail::book_state& book, detail::index_state& index) {
    realm_finder(book, index).run();
}

std::string to_string(const realm& place) {
    if (!place.name.empty()) return place.name;
    return place.id ? to_string(place.id) : "a machine without a name";
}

}  // namespace secdesc
