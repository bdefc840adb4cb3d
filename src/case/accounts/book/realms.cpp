// Finds the machines and domains of a case, and the one that each source speaks for.
#include "case/accounts/book/index_state.hpp"
#include "case/accounts/book/realm_names.hpp"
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
    bool lists_users = false;
};

class realm_finder {
public:
    realm_finder(const detail::book_state& book, detail::index_state& index)
        : book_(book), index_(index), identities_(book.sources.size()) {
        index_.source_realms.resize(book.sources.size());
    }

    void run() {
        for (const account_statement& each : book_.statements) identify_source(each);
        // A source that gives a SID goes first, so that one that does not can join it.
        place_sources(source_kind::directory, true, &realm_finder::domain_for);
        place_sources(source_kind::directory, false, &realm_finder::domain_for);
        add_machines();
        place_sources(source_kind::mention, false, &realm_finder::host_of_mention);
        for (const account_statement& each : book_.statements) relate(each);
        for (realm& each : index_.realms) {
            if (each.is_domain) complete_domain(each);
        }
        // A machine's own policy, which may have been read later, has the last word on its domain.
        for (const auto& [machine, claimed_domain] : controllers_) {
            if (machine->joined == claimed_domain) machine->is_controller = true;
        }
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
        identity.lists_users = identity.lists_users || facts.kind == account_kind::user;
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

    void place_sources(source_kind kind, bool with_sid, placer place) {
        for (std::size_t number = 0; number < identities_.size(); ++number) {
            const account_source& source = book_.sources[number];
            if (source.kind != kind || identities_[number].id.empty() == with_sid) continue;
            realm* const found = (this->*place)(source, identities_[number]);
            index_.source_realms[number] = found;
            if (found == nullptr) continue;
            if (kind != source_kind::mention) note_file(*found, number);
        }
    }

    realm* add(realm made) {
        realm* const added = &index_.realms.emplace_back(std::move(made));
        index_.details[added].number = index_.realms.size() - 1;
        if (added->id) index_.issuers.try_emplace(added->id, added);
        if (!added->is_domain && !added->name.empty())
            machines_by_name_.try_emplace(short_host_name(added->name), added);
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

    void note_file(const realm& place, std::size_t source) {
        const std::string& file = book_.sources[source].from.file;
        realm_details& details = index_.details[&place];
        details.files.insert(file);
        if (identities_[source].lists_users && book_.whole_files.contains(file))
            details.has_whole_database = true;
    }

    /// Each machine of the host map that has a SAM or a policy becomes a realm.
    void add_machines() {
        std::vector<std::size_t> sources;
        std::vector<machine_clue> clues;
        for (std::size_t number = 0; number < identities_.size(); ++number) {
            const account_source& source = book_.sources[number];
            const source_identity& identity = identities_[number];
            if (source.kind != source_kind::machine) continue;
            sources.push_back(number);
            clues.push_back({&source.from, identity.id, identity.id ? identity.name : source.place,
                             true, identity.lists_users});
        }
        const host_map& hosts = index_.hosts.emplace(book_.files, clues, book_.locations);
        for (const host& each : hosts.hosts())
            index_.host_realms.push_back(each.has_accounts ? add_machine(each) : nullptr);
        for (std::size_t clue = 0; clue < sources.size(); ++clue) {
            realm* const machine = index_.host_realms[hosts.machine_of_clue(clue)];
            index_.source_realms[sources[clue]] = machine;
            note_file(*machine, sources[clue]);
        }
        // Clones issue the same SIDs, so one that is not whole may have what the others lack.
        for (const realm* const each : index_.host_realms) {
            if (each != nullptr && each->id && !index_.details[each].has_whole_database)
                index_.details[index_.issuers.at(each->id)].has_whole_database = false;
        }
    }

    realm* add_machine(const host& found) {
        realm* const machine =
            add({found.id, found.policy_name.empty() ? found.name : found.policy_name});
        index_.details[machine].host_name = found.name;
        if (!found.name.empty()) machines_by_name_.try_emplace(found.name, machine);
        return machine;
    }

    realm* host_of_mention(const account_source& source, const source_identity& identity) {
        if (realm* const named = machine_named(source.place)) {
            // Several machines may have the name.
            const auto loggers = index_.hosts->choice_for(source.from).candidates;
            if (loggers.empty()) return named;
            return loggers.size() == 1 ? index_.machine_on(loggers.front()) : nullptr;
        }
        const host_source from = source.place.empty() ? source.from : host_source{source.from.file};
        const std::span<const host_id> nearest = index_.hosts->choice_for(from).candidates;
        realm* const machine = nearest.size() == 1 ? index_.machine_on(nearest.front()) : nullptr;
        if (machine != nullptr && (source.place.empty() || machine->name.empty())) return machine;
        if (!identity.has_local_facts) return nullptr;
        realm* const logged = add({.name = source.place.substr(0, source.place.find('.'))});
        return logged;
    }

    [[nodiscard]] realm* machine_named(std::string_view name) const {
        const auto found = machines_by_name_.find(short_host_name(name));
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
                                  short_host_name(facts.domain) == short_host_name(host->name);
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

    const detail::book_state& book_;
    detail::index_state& index_;
    std::vector<source_identity> identities_;
    std::map<std::string, realm*, std::less<>> domains_by_dn_;
    std::map<std::string, realm*> machines_by_name_;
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
