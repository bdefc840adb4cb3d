// The pairers for records that come one at a time. case_pairs.cpp pairs whole cases.
#include "questions/diff/event_pairs.hpp"

#include <array>
#include <set>
#include <utility>

namespace secdesc {
namespace {

auto without_tags(record_pairer::pair_sink on_pair) noexcept {
    return [on_pair](const event_pairs::value* before, const event_pairs::value* after) {
        on_pair(before != nullptr ? &*before->held : nullptr,
                after != nullptr ? &*after->held : nullptr);
    };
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
    if (are_sides && change_key(before) == change_key(after)) return pairing::event;
    if (was.name && is.name && (was.name == is.name || object_key(before) == object_key(after)))
        return pairing::name;
    const bool have_same_id = was.security_id && was.security_id == is.security_id;
    return have_same_id ? pairing::security_id : pairing::position;
}

class record_pairer::state {
public:
    void add_before(const record& before) {
        before_.add(before);
        hosts_.insert(before.origin.host);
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
    /// An input of one host is compared with any other.
    [[nodiscard]] std::string key_of(const record& subject) const {
        return (hosts_.size() > 1 ? subject.origin.host : "") + '\n' + key_with_volume(subject);
    }

    void pair(const record& after, pair_sink on_pair) {
        for (; listed_ < before_.size(); ++listed_)
            waiting_.emplace(key_of(before_.at(listed_)), listed_);
        const auto index = take_earliest(waiting_, key_of(after));
        if (!index) return on_pair(nullptr, &after);
        is_paired_[*index] = true;
        const record before = before_.at(*index);
        on_pair(&before, &after);
    }

    record_list before_;
    std::vector<bool> is_paired_;
    std::set<std::string> hosts_;
    waiting_list waiting_;
    std::size_t listed_ = 0;  // How many of before_ have been put on that list.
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

class event_pairer::state : public event_pairs {};

event_pairer::event_pairer() : state_(std::make_unique<state>()) {}
event_pairer::event_pairer(event_pairer&& other) noexcept = default;
event_pairer& event_pairer::operator=(event_pairer&& other) noexcept = default;
event_pairer::~event_pairer() = default;

bool event_pairer::add(const record& value, pair_sink on_pair) {
    if (side_of(value) == event_side::none) return false;
    state_->add({owned_record(value)}, without_tags(on_pair));
    return true;
}

void event_pairer::finish(pair_sink on_pair) { state_->finish(without_tags(on_pair)); }

}  // namespace secdesc
