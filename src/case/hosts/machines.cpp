// Finds the machines that hives show: first the hives that lie together, and then the copies of one
// machine in several folders. Clones share a SID, so only a name shows that two copies are one.
#include "case/hosts/host_map.hpp"
#include "descriptor/core/ascii.hpp"
#include "evidence/record/object_name.hpp"

#include <algorithm>
#include <utility>

namespace secdesc {
namespace {

template <class Value>
bool may_be_same(const Value& one, const Value& other) {
    return one.empty() || other.empty() || one == other;
}

template <class Value>
bool is_same(const Value& one, const Value& other) {
    return !one.empty() && one == other;
}

/// The name in a machine's policy stays as it was when the machine is renamed, so SYSTEM's wins.
std::string best_name(const host& machine) {
    return machine.name.empty() ? short_host_name(machine.policy_name) : machine.name;
}

bool may_be_same_machine(const host& one, const host& other) {
    return may_be_same(one.id, other.id) && may_be_same(one.name, other.name) &&
           may_be_same(short_host_name(one.policy_name), short_host_name(other.policy_name));
}

bool lies_within(const host& inner, const host& outer) {
    return !inner.folders.empty() && !outer.folders.empty() &&
           inner.folders.front().starts_with(outer.folders.front());
}

void merge(host& into, const host& more) {
    if (into.name.empty()) into.name = more.name;
    if (into.id.empty()) into.id = more.id;
    if (into.policy_name.empty()) into.policy_name = more.policy_name;
    into.has_accounts = into.has_accounts || more.has_accounts;
    into.lists_users = into.lists_users || more.lists_users;
    into.has_system_hive = into.has_system_hive || more.has_system_hive;
    for (const std::string& folder : more.folders) {
        if (std::ranges::count(into.folders, folder) == 0) into.folders.push_back(folder);
    }
}

/// Hives that lie together, and the clues that they give.
struct hive_set {
    host machine;
    std::vector<std::size_t> clues;
    std::optional<std::string> location;

    void take(hive_set& other) {
        merge(machine, other.machine);
        clues.insert(clues.end(), other.clues.begin(), other.clues.end());
        other.clues.clear();
    }
};

hive_set hive_set_of(const machine_clue& clue, std::size_t index, const file_locations& locations) {
    hive_set made{{.name = clue.source->host,
                   .id = clue.id,
                   .policy_name = clue.policy_name,
                   .has_accounts = clue.has_accounts,
                   .lists_users = clue.lists_users,
                   .has_system_hive = !clue.has_accounts},
                  {index},
                  locations.of(clue.source->file)};
    if (made.location) made.machine.folders.emplace_back(host_folder_of(*made.location));
    return made;
}

/// The only one of the sets that may be the same machine and passes the test. Null if there is
/// none.
template <class Test>
hive_set* only_match(std::span<hive_set* const> sets, const hive_set& wanted, Test test) {
    constexpr std::size_t most_compared =
        1000;  // A flood of machines must not take quadratic time.
    hive_set* found = nullptr;
    if (sets.size() > most_compared) return nullptr;
    for (hive_set* const each : sets) {
        const bool fits = each != &wanted && !each->clues.empty() &&
                          may_be_same_machine(each->machine, wanted.machine) && test(each->machine);
        if (fits && std::exchange(found, each) != nullptr) return nullptr;
    }
    return found;
}

/// Joins sets with the same SID or name, and then a set without a SID to the only other one.
void join_in_folder(const std::vector<hive_set*>& sets) {
    std::map<sid, std::vector<hive_set*>> by_sid;
    std::map<std::string, std::vector<hive_set*>> by_name;
    std::vector<hive_set*> kept;
    const auto any = [](const host&) { return true; };
    for (hive_set* const each : sets) {
        const host& machine = each->machine;
        hive_set* same = machine.id ? only_match(by_sid[machine.id], *each, any) : nullptr;
        if (same == nullptr && !machine.id)
            same = only_match(by_name[best_name(machine)], *each, any);
        if (same != nullptr) {
            same->take(*each);
            continue;
        }
        kept.push_back(each);
        by_sid[machine.id].push_back(each);
        by_name[best_name(machine)].push_back(each);
    }
    if (kept.size() != 2 || !may_be_same_machine(kept[0]->machine, kept[1]->machine)) return;
    kept[0]->take(*kept[1]);
}

/// The copies in RegBack may have a name that the machine has since lost, so they join last.
void join_in_volume(const std::vector<hive_set*>& sets) {
    std::vector<hive_set*> live;
    std::vector<hive_set*> backups;
    for (hive_set* const each : sets) {
        const bool is_backup =
            each->location && iends_with(folder_of(*each->location), "/RegBack/");
        (is_backup ? backups : live).push_back(each);
    }
    join_in_folder(live);
    std::erase_if(live, [](const hive_set* each) { return each->clues.empty(); });
    if (live.size() != 1) return join_in_folder(backups);
    for (hive_set* const each : backups) {
        if (may_be_same(each->machine.id, live.front()->machine.id)) live.front()->take(*each);
    }
}

/// Whether a set in another folder belongs to a machine that has its SID, or else its name.
bool is_copy_of(const host& copy, const host& machine) {
    if (is_same(best_name(copy), best_name(machine))) return true;
    const bool are_two_databases = copy.lists_users && machine.lists_users;
    return !are_two_databases || lies_within(copy, machine);
}

void join_copies(std::span<hive_set* const> sets) {
    std::map<sid, std::vector<hive_set*>> by_sid;
    std::map<std::string, std::vector<hive_set*>> by_name;
    for (hive_set* const each : sets) {
        if (each->clues.empty()) continue;
        const std::string name = best_name(each->machine);
        const auto is_copy = [each](const host& machine) {
            const bool has_other_sid = each->machine.id && machine.id != each->machine.id;
            return !has_other_sid && may_be_same(best_name(each->machine), best_name(machine)) &&
                   is_copy_of(each->machine, machine);
        };
        const auto& known = name.empty() ? by_sid[each->machine.id] : by_name[name];
        if (hive_set* const same = only_match(known, *each, is_copy)) {
            same->take(*each);
            continue;
        }
        if (each->machine.id) by_sid[each->machine.id].push_back(each);
        if (!name.empty()) by_name[name].push_back(each);
    }
}

/// A SYSTEM hive below a machine's folder is its backup, unless it has another name.
void join_backups(std::span<hive_set* const> sets) {
    folder_tree with_accounts;
    for (std::uint32_t index = 0; index < sets.size(); ++index) {
        const bool is_machine = !sets[index]->clues.empty() && sets[index]->machine.has_accounts;
        if (is_machine) with_accounts.add(index, sets[index]->location);
    }
    for (hive_set* const each : sets) {
        if (each->clues.empty() || each->machine.has_accounts) continue;
        const folder_tree::items& nearest = with_accounts.nearest_to(each->location);
        if (nearest.size() != 1) continue;
        hive_set& closest = *sets[nearest.front()];
        if (!may_be_same(best_name(closest.machine), each->machine.name)) continue;
        if (lies_within(each->machine, closest.machine)) {
            closest.take(*each);
        } else if (!closest.machine.has_system_hive) {
            each->machine.likely_machine = static_cast<host_id>(closest.clues.front());
        }
    }
}

}  // namespace

std::deque<host> find_machines(std::span<const machine_clue> clues, const file_locations& locations,
                               std::vector<host_id>& machine_of_clue) {
    std::deque<hive_set> sets;
    std::vector<hive_set*> ordered;
    ordered.reserve(clues.size());
    for (std::size_t index = 0; index < clues.size(); ++index)
        ordered.push_back(&sets.emplace_back(hive_set_of(clues[index], index, locations)));
    // A set that says more goes first, so that one that says less can join it.
    const auto sort_sets = [&ordered] {
        std::ranges::stable_sort(ordered, {}, [](const hive_set* each) {
            return std::pair(each->machine.id.empty(), best_name(each->machine).empty());
        });
    };
    sort_sets();
    std::map<std::string_view, std::vector<hive_set*>> by_folder;
    for (hive_set* const each : ordered)
        by_folder[each->location ? volume_folder_of(*each->location) : ""].push_back(each);
    for (const auto& [folder, together] : by_folder) join_in_volume(together);
    sort_sets();
    join_copies(ordered);
    join_backups(ordered);

    std::deque<host> machines;
    machine_of_clue.resize(clues.size());
    for (hive_set& each : sets) {
        if (each.clues.empty()) continue;
        for (const std::size_t clue : each.clues)
            machine_of_clue[clue] = static_cast<host_id>(machines.size());
        each.machine.name = best_name(each.machine);
        machines.push_back(std::move(each.machine));
    }
    // Until now it was the number of a clue.
    for (host& each : machines) {
        if (each.likely_machine != no_host)
            each.likely_machine = machine_of_clue[each.likely_machine];
    }
    return machines;
}

}  // namespace secdesc
