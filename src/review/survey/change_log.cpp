#include "review/survey/change_log.hpp"

#include "core/ascii.hpp"

namespace secdesc::surveying {
namespace {

/// Of the actors, the processes and the event ids of one change.
constexpr std::size_t most_listed = 100;

template <class Value>
bool add_once(std::vector<Value>& list, const Value& value) {
    if (value == Value{} || list.size() == most_listed ||
        std::count(list.begin(), list.end(), value) != 0)
        return false;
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

void change_log::add(const record& side) {
    const record_event& event = side.origin.event.value_or(record_event{});
    // One event may be in two inputs, such as a log and an export of it.
    const bool has_identity = event.record && !event.time.empty();
    if (has_identity && !seen_
                             .insert(concat(std::to_string(*event.record), name_of(event.side),
                                            event.time, event.computer))
                             .second)
        return;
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
    if (!same.names_and_actors.emplace(name, actor_key(event)).second) return;
    if (!name.empty() && same.names.insert(name).second &&
        ++same.change.object_count <= survey_limits::objects)
        same.change.objects.push_back({name, std::nullopt, latest.origin.file});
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

std::vector<survey_change> change_log::summarise(const naming& names) {
    std::vector<survey_change> changes;
    for (group& each : groups_) {
        survey_change& change = changes.emplace_back(std::move(each.change));
        for (std::size_t at = 0; at < change.actors.size(); ++at) {
            if (change.actor_names[at].empty())
                change.actor_names[at] = names.name_of(change.actors[at]);
        }
        if (each.old_value == none) {
            change.compared =
                without_comparison(change_kind::added, "only the new value is in the evidence");
        } else if (each.new_value == none) {
            change.compared =
                without_comparison(change_kind::removed, "only the old value is in the evidence");
        } else if (auto compared = diff(index_.example_of(each.old_value),
                                        index_.example_of(each.new_value), names)) {
            change.compared = std::move(*compared);
        } else {
            change.compared = without_comparison(change_kind::state,
                                                 "it cannot be compared, since a side is damaged");
        }
    }
    return changes;
}

}  // namespace secdesc::surveying
