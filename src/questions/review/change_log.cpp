// Folds logged changes. Each event counts once, and each new value that an actor gave an object
// becomes one object of the case.
#include "questions/review/change_log.hpp"

#include "case/accounts/book/places.hpp"
#include "descriptor/core/ascii.hpp"

namespace secdesc::surveying {
namespace {

/// How many actors, processes and event ids one change lists.
constexpr std::size_t most_listed = 100;

template <class Value>
bool add_once(std::vector<Value>& list, const Value& value) {
    const bool is_listed = std::count(list.begin(), list.end(), value) != 0;
    if (value == Value{} || is_listed || list.size() == most_listed) return false;
    list.push_back(value);
    return true;
}

void note_event(survey_change& change, const record_event& event) {
    ++change.count;
    if (!event.time.empty()) {
        if (change.first.empty() || event.time < change.first) change.first = event.time;
        change.last = std::max(change.last, event.time);
    }
    add_once(change.event_ids, event.id);
    add_once(change.processes, event.process);
    if (add_once(change.actors, event.actor)) change.actor_names.push_back(event.actor_name);
}

comparison without_comparison(change_kind kind, std::string_view message) {
    return {{{changed_part::record, kind, std::string(message)}}};
}

}  // namespace

std::string actor_key(const record_event& event) {
    return event.actor ? to_string(event.actor) : event.actor_name;
}

void change_log::note_computer(const record_origin& origin) {
    if (origin.event && !origin.event->computer.empty())
        computers_[origin.file].insert(computer_key(origin.event->computer));
}

void change_log::add(const record& side) {
    const record_event& event = side.origin.event.value_or(record_event{});
    // One event may be in two inputs, such as a log and an export of it.
    if (event.record && !event.time.empty()) {
        std::string identity =
            concat(std::to_string(*event.record), name_of(event.side), event.time, event.computer);
        if (!seen_.insert(std::move(identity)).second) return;
    }
    pairer_.add(side, [this](const record* before, const record* after) { fold(before, after); });
}

void change_log::fold(const record* before, const record* after) {
    if (before == nullptr || after == nullptr) ++unpaired_;
    const record& latest = after != nullptr ? *after : *before;
    const record_event event = latest.origin.event.value_or(record_event{});
    const subject_id old_value = before != nullptr ? index_.intern_subject(*before) : none;
    const subject_id new_value = after != nullptr ? index_.intern_subject(*after) : none;
    const auto [entry, is_new] =
        group_ids_.try_emplace({latest.kind, old_value, new_value}, groups_.size());
    if (is_new) groups_.push_back({{.kind = latest.kind}, old_value, new_value});
    group& same = groups_[entry->second];
    note_event(same.change, event);

    const std::string name = latest.origin.name.value_or("");
    // All controllers of a domain have the same directory objects, but each host has its own files.
    const std::string host = is_in_directory(latest) ? "" : computer_key(event.computer);
    const auto [actors, is_new_object] = same.actors_by_object.try_emplace({host, name});
    if (!actors->second.insert(actor_key(event)).second) return;
    if (is_new_object && !name.empty()) {
        if (++same.change.object_count <= survey_limits::objects)
            same.change.objects.push_back({name, std::nullopt, latest.origin.file});
    }
    // Services change the DACLs of their own tokens all day, and a token is gone when its process
    // ends.
    if (after == nullptr || latest.kind == object_kind::token) return;
    // Taking ownership is logged without the DACL.
    const subject& changed = index_.subject_at(new_value);
    const bool has_new_owner =
        before != nullptr && index_.subject_at(old_value).view.owner() != changed.view.owner();
    if (changed.is_fragment && !has_new_owner) return;
    const object_id id = index_.add_apart(latest, new_value);
    if (before != nullptr) before_.emplace(id, old_value);
    logged_.emplace(id, logged_change{event, entry->second});
}

void change_log::close() {
    pairer_.finish([this](const record* before, const record* after) { fold(before, after); });
    seen_.clear();
}

comparison change_log::compare(const group& changed, const naming& names) const {
    if (changed.old_value == none)
        return without_comparison(change_kind::added, "only the new value is in the evidence");
    if (changed.new_value == none)
        return without_comparison(change_kind::removed, "only the old value is in the evidence");
    result<comparison> compared =
        diff(index_.example_of(changed.old_value), index_.example_of(changed.new_value), names);
    if (compared) return std::move(*compared);
    return without_comparison(change_kind::state, "it cannot be compared, since a side is damaged");
}

std::vector<survey_change> change_log::summarise(const naming& names, progress_meter& progress) {
    std::vector<survey_change> changes;
    progress.begin("comparing logged changes", groups_.size());
    for (group& each : groups_) {
        progress.advance();
        survey_change& change = changes.emplace_back(std::move(each.change));
        for (std::size_t at = 0; at < change.actors.size(); ++at) {
            if (change.actor_names[at].empty())
                change.actor_names[at] = names.name_of(change.actors[at]);
        }
        change.compared = compare(each, names);
    }
    return changes;
}

}  // namespace secdesc::surveying
