// Keeps the objects of a case for `who`. An object that one file lists twice is given once, unless
// its owner or its DACL differs.
#include "questions/judge/ace_words.hpp"

#include <secdesc/owned_record.hpp>
#include <secdesc/who.hpp>

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace secdesc {

class detail::who_objects_state {
public:
    void add(const record& subject) {
        const bool is_directory_object = subject.kind == object_kind::ad && !subject.origin.event;
        if (subject.lacks_descriptor && !is_directory_object) return;
        if (subject.origin.name && !subject.origin.event && is_repeated(subject)) return;
        record kept = subject;
        // The book has the rest of the account, whose members may be many.
        if (kept.account) kept.account = account{.id = subject.account->id};
        const std::size_t index = records_.add(kept);
        const std::size_t hash = std::hash<std::string_view>{}(as_text(subject.view.bytes()));
        const auto first = first_with_hash_.try_emplace(hash, index).first;
        descriptor_of_.push_back(first->second);
        is_superseded_.push_back(false);
    }

    /// In the order of the input, or with records that have the same descriptor together.
    void for_each(bool by_descriptor, record_sink on_record) const {
        std::vector<std::size_t> order(records_.size());
        std::iota(order.begin(), order.end(), 0);
        const auto is_earlier = [this](std::size_t left, std::size_t right) {
            return descriptor_of_[left] < descriptor_of_[right];
        };
        if (by_descriptor) std::stable_sort(order.begin(), order.end(), is_earlier);
        for (const std::size_t index : order) {
            if (!is_superseded_[index]) on_record(records_.at(index));
        }
    }

private:
    bool is_repeated(const record& subject) {
        const record_origin& origin = subject.origin;
        const std::string key =
            origin.file + '\0' + *origin.name + '\0' + origin.value.value_or("") + '\0' +
            std::to_string(origin.volume.value_or(0)) + (origin.deleted ? "-" : "+");
        const auto [latest, is_new] = latest_with_name_.try_emplace(key, records_.size());
        if (is_new) return false;
        const record earlier = records_.at(latest->second);
        if (subject.lacks_descriptor || has_same_access(earlier, subject)) return true;
        is_superseded_[latest->second] = earlier.lacks_descriptor;
        latest->second = records_.size();
        return false;
    }

    static bool has_same_access(const record& left, const record& right) {
        const acl_view first = left.view.dacl();
        const acl_view second = right.view.dacl();
        const bool are_sound = left.is_sound() && right.is_sound();
        const bool have_same_dacl =
            first.state() == second.state() && have_same_aces(first, second);
        return are_sound && have_same_dacl && left.view.owner() == right.view.owner();
    }

    record_list records_;

    // The first record with the same bytes. It decides only the order.
    std::vector<std::size_t> descriptor_of_;

    std::vector<bool> is_superseded_;
    std::unordered_map<std::size_t, std::size_t> first_with_hash_;
    std::unordered_map<std::string, std::size_t> latest_with_name_;
};

who_objects::who_objects() : state_(std::make_unique<detail::who_objects_state>()) {}
who_objects::who_objects(who_objects&& other) noexcept = default;
who_objects& who_objects::operator=(who_objects&& other) noexcept = default;
who_objects::~who_objects() = default;

void who_objects::add(const record& subject) { state_->add(subject); }
void who_objects::for_each(record_sink on_record) const { state_->for_each(false, on_record); }
void who_objects::for_each_by_descriptor(record_sink on_record) const {
    state_->for_each(true, on_record);
}

}  // namespace secdesc
