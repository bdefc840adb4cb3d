// Folds logged changes. Each event counts once, and each new value that an actor gave an object
// is reviewed as an object.
#include "questions/review/change_log.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/record/object_name.hpp"

#include <unordered_set>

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

change_log::change_log(const object_table& objects, function_ref<bool(object_id)> is_selected,
                       progress_meter& progress)
    : objects_(objects) {
    const auto on_pair = [this](const auto* before, const auto* after) { fold(before, after); };
    event_pairs pairs;
    std::unordered_set<std::string> seen;
    progress.begin("pairing logged changes", objects.size());
    for (object_id id = 0; id < objects.size(); ++id) {
        progress.advance();
        if (objects[id].role != record_role::event || objects[id].security == no_id) continue;
        const record_event& event = *objects.details_of(id).event;
        if (event.side == event_side::none || !is_selected(id)) continue;
        // One event may be in two inputs, such as a log and an export of it.
        const bool is_repeat = event.record && !event.time.empty() &&
                               !seen.insert(concat(std::to_string(*event.record),
                                                   name_of(event.side), event.time, event.computer))
                                    .second;
        if (!is_repeat) pairs.add({owned_record(objects.record_at(id)), id}, on_pair);
    }
    pairs.finish(on_pair);
}

void change_log::fold(const event_pairs::value* before, const event_pairs::value* after) {
    if (before == nullptr || after == nullptr) ++unpaired_;
    const record& latest = *(after != nullptr ? after : before)->held;
    const record_event& event = *latest.origin.event;
    const auto security_of = [this](const event_pairs::value* side) {
        constexpr pool_id empty_value = no_id - 1;
        if (side == nullptr) return no_id;
        return side->tag ? objects_[*side->tag].security : empty_value;
    };
    const auto [entry, is_new] = group_ids_.try_emplace(
        {latest.kind, security_of(before), security_of(after)}, groups_.size());
    if (is_new) groups_.push_back({{.kind = latest.kind}});
    if (is_new && before != nullptr) groups_.back().old_value = before->held;
    if (is_new && after != nullptr) groups_.back().new_value = after->held;
    group& same = groups_[entry->second];
    note_event(same.change, event);

    const std::string name = latest.origin.name.value_or("");
    // All controllers of a domain have the same directory objects, but each host has its own files.
    const std::string host = is_in_directory(latest) ? "" : short_host_name(event.computer);
    const auto [actors, is_new_object] = same.actors_by_object.try_emplace({host, name});
    if (!actors->second.insert(actor_key(event)).second) return;
    if (is_new_object && !name.empty()) {
        if (++same.change.object_count <= survey_limits::objects)
            same.change.objects.push_back(
                {name, std::nullopt, latest.origin.file, latest.origin.host});
    }
    // Services change the DACLs of their own tokens all day, and a token is gone when its process
    // ends.
    if (after == nullptr || !after->tag || latest.kind == object_kind::token) return;
    const descriptor_view old_view =
        before != nullptr ? (*groups_[entry->second].old_value)->view : descriptor_view{};
    // Taking ownership is logged without the DACL.
    const bool has_new_owner = before != nullptr && old_view.owner() != latest.view.owner();
    if (latest.is_fragment && !has_new_owner) return;

    if (before != nullptr) before_.emplace(*after->tag, old_view);
    logged_.emplace(*after->tag, logged_change{event, entry->second});
}

comparison change_log::compare(const group& changed, const naming& names) {
    if (!changed.old_value)
        return without_comparison(change_kind::added, "only the new value is in the evidence");
    if (!changed.new_value)
        return without_comparison(change_kind::removed, "only the old value is in the evidence");
    result<comparison> compared = diff(**changed.old_value, **changed.new_value, names);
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
