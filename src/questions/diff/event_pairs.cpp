// Each value is given exactly once, with its partner or alone.
#include "questions/diff/event_pairs.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/record/object_name.hpp"

#include <array>

namespace secdesc {
namespace {

constexpr std::uint32_t directory_object_modified = 5136;

/// An event that holds both values gives no record for an empty one. A directory's other event is
/// simply missing.
std::optional<event_pairs::value> empty_partner_of(const record& value) {
    if (value.origin.event->id == directory_object_modified) return std::nullopt;
    static constexpr std::array<std::uint8_t, 20> bare_header{1, 0, 0x00, 0x80};
    record empty(*decode(bare_header), value.kind);
    empty.origin = value.origin;
    empty.origin.event->side =
        side_of(value) == event_side::old_value ? event_side::new_value : event_side::old_value;
    empty.is_fragment = true;
    return event_pairs::value{owned_record(empty)};
}

}  // namespace

std::optional<std::size_t> take_earliest(waiting_list& waiting, const std::string& key) {
    const auto match = waiting.lower_bound(key);
    if (match == waiting.end() || match->first != key) return std::nullopt;
    return waiting.extract(match).mapped();
}

std::string object_key(const record& subject) {
    const record_origin& origin = subject.origin;
    if (!origin.name)
        return origin.security_id ? concat("id ", std::to_string(*origin.security_id)) : "";
    return concat(origin.deleted ? "deleted " : "name ", key_of(parse_name(subject)));
}

std::string key_with_volume(const record& subject) {
    if (!subject.origin.name) return object_key(subject);
    const object_name name = parse_name(subject);
    // Release 1.1 and earlier saved no `hive`, so a root that only that gives must not count.
    return concat(std::to_string(subject.origin.volume.value_or(0)), " ",
                  name.spelled_root.empty() ? "" : name.root, "\n", object_key(subject));
}

event_side side_of(const record& value) noexcept {
    return value.origin.event ? value.origin.event->side : event_side::none;
}

/// A directory logs the two values as two events, which a correlation
/// id ties together. Where an export has lost that id, the second in which they were logged stands
/// in for it.
std::string change_key(const record& value) {
    constexpr std::size_t up_to_seconds = std::string_view("2000-01-01T00:00:00").size();
    const record_event& event = *value.origin.event;
    std::string which = concat(event.record ? std::to_string(*event.record) : "", " ", event.time);
    if (event.id == directory_object_modified) which = event.time.substr(0, up_to_seconds);
    if (!event.correlation.empty()) which = event.correlation;
    return concat(std::to_string(event.id), "\n", which, "\n", event.computer, "\n",
                  key_with_volume(value));
}

void event_pairs::add(const value& added, sink on_pair) {
    const bool is_old = side_of(*added.held) == event_side::old_value;
    const std::string key = change_key(*added.held);
    const std::size_t number = count_++;
    if (const auto partner = take_earliest(is_old ? waiting_new_ : waiting_old_, key)) {
        ready_.emplace(*partner, held_change{unpaired_.extract(*partner).mapped(), added});
        return give_ready(on_pair);
    }
    (is_old ? waiting_old_ : waiting_new_).emplace(key, number);
    unpaired_.emplace(number, added);
}

void event_pairs::finish(sink on_pair) {
    if (is_lone_change()) {
        ready_.emplace(0, held_change{unpaired_.begin()->second, unpaired_.rbegin()->second});
    } else {
        for (const auto& [number, each] : unpaired_)
            ready_.emplace(number, held_change{each, empty_partner_of(*each.held)});
    }
    unpaired_.clear();
    give_ready(on_pair);
    *this = {};
}

/// Whether all that came is one old and one new value of the same object.
bool event_pairs::is_lone_change() const {
    if (count_ != 2 || waiting_old_.size() != 1 || waiting_new_.size() != 1) return false;
    return key_with_volume(*unpaired_.begin()->second.held) ==
           key_with_volume(*unpaired_.rbegin()->second.held);
}

/// A change waits for earlier ones that lack a value, unless too many are waiting.
void event_pairs::give_ready(sink on_pair) {
    constexpr std::size_t most_held_back = 10'000;
    while (!ready_.empty()) {
        const bool is_next = unpaired_.empty() || ready_.begin()->first < unpaired_.begin()->first;
        if (!is_next && ready_.size() <= most_held_back) return;
        const held_change next = ready_.extract(ready_.begin()).mapped();
        const value* const partner = next.second ? &*next.second : nullptr;
        const bool is_old = side_of(*next.first.held) == event_side::old_value;
        on_pair(is_old ? &next.first : partner, is_old ? partner : &next.first);
    }
}

}  // namespace secdesc
