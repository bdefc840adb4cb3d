// Places the files that are no hives of a machine. machines.cpp finds the machines.
#include "case/hosts/host_map.hpp"

#include "descriptor/core/unicode.hpp"
#include "evidence/record/object_name.hpp"

#include <algorithm>
#include <numeric>

namespace secdesc {
namespace {

/// What a location has that one host would not have in two places: its file's name, and its drive.
std::vector<std::string> unique_names_in(std::string_view location) {
    std::vector<std::string> names{folded(file_name_of(location))};
    if (const char drive = drive_letter_of(location); drive != '\0') names.push_back({drive, '/'});
    return names;
}

}  // namespace

host_source host_source_of(const record_origin& origin) {
    const bool has_only_computer = origin.event && origin.host.empty();
    return {origin.file, has_only_computer ? short_host_name(origin.event->computer) : origin.host};
}

host_map::host_map(const source_table& sources, std::vector<machine_clue> accounts,
                   file_locations locations)
    : locations_(std::move(locations)) {
    std::vector<machine_clue> clues = std::move(accounts);
    for (const auto& [source, traits] : sources) {
        if (traits.is_system_hive) clues.push_back({&source});
    }
    hosts_ = find_machines(clues, locations_, machine_of_clue_);
    place_clues(clues);
    find_other_hosts(sources);
    for (const auto& [source, traits] : sources) place(source, traits);
    attach_logs(sources);
}

void host_map::place_clues(std::span<const machine_clue> clues) {
    std::vector<std::size_t> order(clues.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {},
                             [this](std::size_t clue) { return machine_of_clue_[clue]; });
    for (const std::size_t clue : order) {
        const host_id machine = machine_of_clue_[clue];
        machines_.add(machine, locations_.of(clues[clue].source->file));
        std::vector<host_id>& own = machines_by_source_[*clues[clue].source];
        if (own.empty() || own.back() != machine) own.push_back(machine);
    }
    for (host_id id = 0; id < hosts_.size(); ++id) machines_by_name_[hosts_[id].name].push_back(id);
}

bool host_map::is_inside(host_id id, std::string_view location) const noexcept {
    // A disk image stands for the folder of its own name.
    return std::ranges::any_of(hosts_[id].folders, [location](std::string_view folder) {
        return location.starts_with(folder) || location == folder.substr(0, folder.size() - 1);
    });
}

void host_map::find_other_hosts(const source_table& sources) {
    using machine_and_name = std::pair<host_id, std::string>;
    std::set<machine_and_name> own_files;
    std::vector<std::pair<machine_and_name, std::string>> outer_files;
    for (const auto& [source, traits] : sources) {
        const std::optional<std::string> location = locations_.of(source.file);
        const folder_tree::items& nearest = machines_.nearest_to(location);
        if (!traits.has_objects || !location || nearest.size() != 1) continue;
        for (std::string& name : unique_names_in(*location)) {
            machine_and_name file{nearest.front(), std::move(name)};
            if (is_inside(nearest.front(), *location)) {
                own_files.insert(std::move(file));
            } else {
                outer_files.emplace_back(std::move(file), host_folder_of(*location));
            }
        }
    }
    for (const auto& [file, folder] : outer_files) {
        if (own_files.contains(file)) other_hosts_.insert(folder);
    }
}

host_choice host_map::choose_by_name(const host_source& source) const {
    const auto named = machines_by_name_.find(source.host);
    if (named == machines_by_name_.end()) return {};
    if (named->second.size() == 1) return {named->second};
    const folder_tree::items& nearest = machines_.nearest_to(locations_.of(source.file));
    const bool is_settled = nearest.size() == 1 && hosts_[nearest.front()].name == source.host;
    return {is_settled ? nearest : named->second};
}

host_choice host_map::choose(const host_source& source, bool is_store) const {
    if (const auto own = machines_by_source_.find(source); own != machines_by_source_.end())
        return {own->second};
    if (!source.host.empty()) return choose_by_name(source);

    const std::optional<std::string> location = locations_.of(source.file);
    const folder_tree::items& nearest = machines_.nearest_to(location);
    if (nearest.size() != 1 || (location && is_inside(nearest.front(), *location)))
        return {nearest};
    if (location && other_hosts_.contains(host_folder_of(*location))) return {};
    const bool is_part_of_collection = is_store && location && !location->ends_with('/');
    return {nearest, !is_part_of_collection};
}

void host_map::place(const host_source& source, const source_traits& traits) {
    host_choice choice = choose(source, traits.is_store);
    if (choice.candidates.size() == 1 && !choice.is_assumed) {
        choice.owner = choice.candidates.front();
    } else {
        const std::optional<std::string> location = locations_.of(source.file);
        const std::string folder(location ? host_folder_of(*location) : "");
        const auto [entry, is_new] = plain_hosts_.try_emplace(
            {source.host, source.host.empty() ? folder : ""}, hosts_.size());
        if (is_new) hosts_.push_back({.name = source.host, .folders = {folder}});
        choice.owner = entry->second;
    }
    choices_.emplace(source, choice);
}

/// A log is a host's own if each is the other's nearest, and the logs there are of one computer.
void host_map::attach_logs(const source_table& sources) {
    std::vector<const host_source*> logs;
    folder_tree near_logs;
    std::multimap<host_id, const host_source*> objects;
    for (const auto& [source, traits] : sources) {
        if (traits.has_objects) objects.emplace(choices_.at(source).owner, &source);
        if (!traits.has_events) continue;
        near_logs.add(static_cast<std::uint32_t>(logs.size()), locations_.of(source.file));
        logs.push_back(&source);
    }
    if (logs.empty()) return;
    folder_tree near_hosts;
    for (const auto& [id, source] : objects) near_hosts.add(id, locations_.of(source->file));

    for (const auto& [id, source] : objects) {
        const folder_tree::items& nearest = near_logs.nearest_to(locations_.of(source->file));
        const auto is_of_other_computer = [&](std::uint32_t log) {
            return logs[log]->host != logs[nearest.front()]->host;
        };
        if (std::ranges::any_of(nearest, is_of_other_computer)) continue;
        for (const std::uint32_t log : nearest) {
            if (near_hosts.nearest_to(locations_.of(logs[log]->file)) == std::vector{id})
                hosts_[id].logs.insert(logs[log]->file);
        }
    }
}

host_choice host_map::choice_for(const host_source& source) const {
    if (const auto known = choices_.find(source); known != choices_.end()) return known->second;
    // The record may have been given its host after the map had seen it.
    const auto plain = choices_.find({source.file});
    const bool is_same = plain != choices_.end() && hosts_[plain->second.owner].name == source.host;
    return is_same ? plain->second : choose(source, false);
}

std::string_view host_map::name_for(const host_source& source) const {
    const host_choice choice = choice_for(source);
    const bool is_certain = choice.candidates.size() == 1 && !choice.is_assumed;
    return is_certain ? hosts_[choice.candidates.front()].name : std::string_view();
}

bool host_map::is_logged_in(const host_source& objects, const host_source& events) const {
    const host_choice choice = choice_for(objects);
    if (choice.owner == no_host) return false;
    const host_id own = choice.is_assumed ? choice.candidates.front() : choice.owner;
    if (hosts_[own].name.empty() || events.host.empty())
        return hosts_[choice.owner].logs.contains(events.file);
    // Several machines may have the computer's name.
    const std::span<const host_id> loggers = choice_for(events).candidates;
    if (loggers.empty()) return hosts_[own].name == events.host;
    return loggers.size() == 1 && loggers.front() == own;
}

}  // namespace secdesc
