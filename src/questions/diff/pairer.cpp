// Pairs the records of two inputs, and the values of events. Each is given exactly once, with its
// partner or alone.
#include "descriptor/core/ascii.hpp"

#include <secdesc/diff.hpp>
#include <secdesc/owned_record.hpp>

#include <map>

namespace secdesc {
namespace {

constexpr std::uint32_t directory_object_modified = 5136;

/// Records without a name or a security id share the empty key, and so pair in order.
std::string object_key(const record_origin& origin) {
    if (origin.name) {
        return concat("name ", std::to_string(origin.volume.value_or(0)),
                      origin.deleted ? " deleted " : " ", std::to_string(origin.name->size()), " ",
                      *origin.name, origin.value ? "=" : "", origin.value.value_or(""));
    }
    return origin.security_id ? concat("id ", std::to_string(*origin.security_id)) : "";
}

event_side side_of(const record& value) noexcept {
    return value.origin.event ? value.origin.event->side : event_side::none;
}

/// Equal for the two values of one change. A directory logs them as two events, which a correlation
/// id ties together. Where an export has lost that id, the second in which they were logged stands
/// in for it.
std::string change_key(const record_origin& origin) {
    constexpr std::size_t up_to_seconds = std::string_view("2000-01-01T00:00:00").size();
    const record_event& event = *origin.event;
    std::string which = concat(event.record ? std::to_string(*event.record) : "", " ", event.time);
    if (event.id == directory_object_modified) which = event.time.substr(0, up_to_seconds);
    if (!event.correlation.empty()) which = event.correlation;
    return concat(std::to_string(event.id), "\n", which, "\n", event.computer, "\n",
                  object_key(origin));
}

/// An event that holds both values gives no record for an empty one. A directory's other event is
/// simply missing.
std::optional<owned_record> empty_partner_of(const record& value) {
    if (value.origin.event->id == directory_object_modified) return std::nullopt;
    static constexpr std::array<std::uint8_t, 20> bare_header{1, 0, 0x00, 0x80};
    record empty(*decode(bare_header), value.kind);
    empty.origin = value.origin;
    empty.origin.event->side =
        side_of(value) == event_side::old_value ? event_side::new_value : event_side::old_value;
    empty.is_fragment = true;
    return owned_record(empty);
}

/// Removes the earliest entry with this key, and returns its value.
std::optional<std::size_t> take_earliest(std::multimap<std::string, std::size_t>& waiting,
                                         const std::string& key) {
    const auto match = waiting.lower_bound(key);
    if (match == waiting.end() || match->first != key) return std::nullopt;
    return waiting.extract(match).mapped();
}

/// Gives two records in their order, unless they say themselves which is old and which is new.
void give_old_first(const record& first, const record& second, record_pairer::pair_sink on_pair) {
    const bool is_reversed =
        side_of(first) == event_side::new_value && side_of(second) == event_side::old_value;
    on_pair(is_reversed ? &second : &first, is_reversed ? &first : &second);
}

}  // namespace

std::string_view name_of(pairing basis) noexcept {
    constexpr auto names =
        std::to_array<std::string_view>({"name", "event", "security_id", "position"});
    return names[static_cast<std::size_t>(basis)];
}

pairing pairing_of(const record& before, const record& after) {
    const record_origin& was = before.origin;
    const record_origin& is = after.origin;
    const bool are_sides =
        side_of(before) == event_side::old_value && side_of(after) == event_side::new_value;
    if (are_sides && change_key(was) == change_key(is)) return pairing::event;
    if (was.name && was.name == is.name) return pairing::name;
    const bool have_same_id = was.security_id && was.security_id == is.security_id;
    return have_same_id ? pairing::security_id : pairing::position;
}

class record_pairer::state {
public:
    void add_before(const record& before) {
        waiting_.emplace(object_key(before.origin), before_.add(before));
        is_paired_.push_back(false);
    }

    void add_after(const record& after, pair_sink on_pair) {
        // If each input has just one record, the two are a pair whatever their names. So the first
        // is held back until it is known whether a second follows.
        if (++after_count_ == 1 && before_.size() == 1) {
            first_after_.emplace(after);
            return;
        }
        if (first_after_) pair(std::exchange(first_after_, std::nullopt)->get(), on_pair);
        pair(after, on_pair);
    }

    void finish(pair_sink on_pair) {
        if (after_count_ == 0 && before_.size() == 2)
            return give_old_first(before_.at(0), before_.at(1), on_pair);
        for (std::size_t index = 0; index < before_.size(); ++index) {
            if (is_paired_[index]) continue;
            const record before = before_.at(index);
            on_pair(&before, first_after_ ? &first_after_->get() : nullptr);
        }
    }

private:
    void pair(const record& after, pair_sink on_pair) {
        const auto index = take_earliest(waiting_, object_key(after.origin));
        if (!index) return on_pair(nullptr, &after);
        is_paired_[*index] = true;
        const record before = before_.at(*index);
        on_pair(&before, &after);
    }

    record_list before_;
    std::vector<bool> is_paired_;
    std::multimap<std::string, std::size_t> waiting_;
    std::optional<owned_record> first_after_;
    std::size_t after_count_ = 0;
};

record_pairer::record_pairer() : state_(std::make_unique<state>()) {}
record_pairer::record_pairer(record_pairer&& other) noexcept = default;
record_pairer& record_pairer::operator=(record_pairer&& other) noexcept = default;
record_pairer::~record_pairer() = default;

void record_pairer::add_before(const record& before) { state_->add_before(before); }
void record_pairer::add_after(const record& after, pair_sink on_pair) {
    state_->add_after(after, on_pair);
}
void record_pairer::finish(pair_sink on_pair) { state_->finish(on_pair); }

class event_pairer::state {
public:
    void add(const record& value, pair_sink on_pair) {
        const bool is_old = side_of(value) == event_side::old_value;
        const std::string key = change_key(value.origin);
        const std::size_t number = count_++;
        if (const auto partner = take_earliest(is_old ? waiting_new_ : waiting_old_, key)) {
            ready_.emplace(*partner,
                           held_change{unpaired_.extract(*partner).mapped(), owned_record(value)});
            return give_ready(on_pair);
        }
        (is_old ? waiting_old_ : waiting_new_).emplace(key, number);
        unpaired_.emplace(number, owned_record(value));
    }

    void finish(pair_sink on_pair) {
        if (is_lone_change()) {
            ready_.emplace(0, held_change{unpaired_.begin()->second, unpaired_.rbegin()->second});
        } else {
            for (const auto& [number, value] : unpaired_)
                ready_.emplace(number, held_change{value, empty_partner_of(*value)});
        }
        unpaired_.clear();
        give_ready(on_pair);
        *this = {};
    }

private:
    struct held_change {
        owned_record first;
        std::optional<owned_record> second;
    };

    /// Whether all that came is one old and one new value of the same object.
    [[nodiscard]] bool is_lone_change() const {
        if (count_ != 2 || waiting_old_.size() != 1 || waiting_new_.size() != 1) return false;
        const record& first = *unpaired_.begin()->second;
        const record& second = *unpaired_.rbegin()->second;
        return object_key(first.origin) == object_key(second.origin);
    }

    /// A change waits for earlier ones that lack a value, unless too many are waiting.
    void give_ready(pair_sink on_pair) {
        constexpr std::size_t most_held_back = 10'000;
        while (!ready_.empty()) {
            const bool is_next =
                unpaired_.empty() || ready_.begin()->first < unpaired_.begin()->first;
            if (!is_next && ready_.size() <= most_held_back) return;
            const held_change next = ready_.extract(ready_.begin()).mapped();
            const record* const partner = next.second ? &next.second->get() : nullptr;
            const bool is_old = side_of(*next.first) == event_side::old_value;
            on_pair(is_old ? &*next.first : partner, is_old ? partner : &*next.first);
        }
    }

    // The numbers count the values as they come.
    std::map<std::size_t, owned_record> unpaired_;
    std::map<std::size_t, held_change> ready_;
    std::multimap<std::string, std::size_t> waiting_old_;
    std::multimap<std::string, std::size_t> waiting_new_;
    std::size_t count_ = 0;
};

event_pairer::event_pairer() : state_(std::make_unique<state>()) {}
event_pairer::event_pairer(event_pairer&& other) noexcept = default;
event_pairer& event_pairer::operator=(event_pairer&& other) noexcept = default;
event_pairer::~event_pairer() = default;

bool event_pairer::add(const record& value, pair_sink on_pair) {
    if (side_of(value) == event_side::none) return false;
    state_->add(value, on_pair);
    return true;
}

void event_pairer::finish(pair_sink on_pair) { state_->finish(on_pair); }

}  // namespace secdesc
