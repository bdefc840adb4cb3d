// Which objects of a case `who` answers for, and in which order. An object that one file lists
// twice is given once, unless its owner or its DACL differs.
#include "case/model/model_state.hpp"
#include "questions/judge/ace_words.hpp"

#include <secdesc/who.hpp>

#include <algorithm>

namespace secdesc {
namespace {

bool has_same_access(const object_security& left, const object_security& right) {
    const acl_view first = left.view.dacl();
    const acl_view second = right.view.dacl();
    const bool have_same_dacl = first.state() == second.state() && have_same_aces(first, second);
    return left.is_sound && right.is_sound && have_same_dacl &&
           left.view.owner() == right.view.owner();
}

bool is_same_listing(const object_table& objects, object_id one, object_id other) {
    const auto is_deleted = [&](object_id id) { return objects[id].role == record_role::deleted; };
    return objects[one].source == objects[other].source && is_deleted(one) == is_deleted(other) &&
           objects.name_of(one) == objects.name_of(other);
}

/// For each object of the table, whether it gets an answer.
std::vector<bool> choose_objects(const object_table& objects, const record_filter& filter) {
    std::vector<bool> is_chosen(objects.size());
    std::vector<std::vector<object_id>> latest_by_node(objects.trees().size());
    for (object_id id = 0; id < objects.size(); ++id) {
        const case_object& object = objects[id];
        const bool is_event = object.role == record_role::event;
        const bool is_directory_object = object.kind == object_kind::ad && !is_event;
        if (object.security == no_id && !is_directory_object) continue;
        is_chosen[id] = is_selected(objects, id, filter);
        if (!is_chosen[id] || is_event || !objects.has_name(id)) continue;

        latest_by_node[object.tree].resize(objects.tree_of(id).size(), no_id);
        object_id& latest = latest_by_node[object.tree][object.node];
        if (latest != no_id && is_same_listing(objects, latest, id)) {
            is_chosen[id] = object.security != no_id &&
                            !has_same_access(objects.security_of(latest), objects.security_of(id));
            if (is_chosen[id] && objects[latest].security == no_id) is_chosen[latest] = false;
        }
        if (is_chosen[id]) latest = id;
    }
    return is_chosen;
}

/// Goes through the chosen objects, one run of a source at a time.
class object_walk {
public:
    struct step {
        pool_id security;
        object_id id;
        std::uint64_t count = 1;
    };

    object_walk(const object_table& objects, const record_filter& filter, who_order order)
        : objects_(objects), is_chosen_(choose_objects(objects, filter)), order_(order) {}

    std::optional<step> next() {
        while (position_ == run_.size()) {
            if (next_id_ == objects_.size()) return std::nullopt;
            take_run();
        }
        return run_[position_++];
    }

private:
    struct alike_objects {
        std::size_t count = 0;
        std::size_t last_step = 0;
    };

    /// Returns false if the object needs a step of its own. Plain objects of one source that have
    /// the same descriptor differ in nothing that an answer depends on.
    bool fold(object_id id) {
        constexpr std::size_t most_steps = 5;
        const bool is_plain = objects_[id].role == record_role::stored && objects_.has_name(id) &&
                              !objects_.has_details(id) && !objects_.is_in_directory(id);
        if (!is_plain) return false;
        alike_objects& alike =
            alike_[std::uint64_t{objects_[id].security} << 1U | (objects_.value_of(id) ? 1U : 0U)];
        const bool is_folded = ++alike.count > most_steps;
        if (is_folded) ++run_[alike.last_step].count;
        if (!is_folded) alike.last_step = run_.size();
        return is_folded;
    }

    void take_run() {
        run_.clear();
        alike_ = {};
        position_ = 0;
        const source_id source = objects_[next_id_].source;
        for (; next_id_ < objects_.size() && objects_[next_id_].source == source; ++next_id_) {
            if (is_chosen_[next_id_] && !(order_ == who_order::summary && fold(next_id_)))
                run_.push_back({objects_[next_id_].security, next_id_});
        }
        if (order_ != who_order::as_read) std::ranges::stable_sort(run_, {}, &step::security);
    }

    const object_table& objects_;
    std::vector<bool> is_chosen_;
    who_order order_;
    object_id next_id_ = 0;
    std::vector<step> run_;
    std::unordered_map<std::uint64_t, alike_objects> alike_;
    std::size_t position_ = 0;
};

void give_objects(const object_table& objects, who_order order, record_sink on_record) {
    object_walk walk(objects, {}, order);
    while (const auto step = walk.next()) on_record(objects.record_at(step->id));
}

}  // namespace

class detail::who_cursor_state {
public:
    case_model model;
    who_finder finder;
    object_walk walk;
};

result<who_cursor> who_cursor::make(const case_model& model, who_question question,
                                    const record_filter& filter, who_order order) {
    auto finder =
        who_finder::make(std::move(question), model.book(), model.accounts(), model.names());
    if (!finder) return finder.error();
    object_walk walk(model.state(detail::trusted).objects, filter, order);
    return who_cursor(std::make_unique<detail::who_cursor_state>(
        detail::who_cursor_state{model, std::move(*finder), std::move(walk)}));
}

who_cursor::who_cursor(std::unique_ptr<detail::who_cursor_state> state) noexcept
    : state_(std::move(state)) {}
who_cursor::who_cursor(who_cursor&& other) noexcept = default;
who_cursor& who_cursor::operator=(who_cursor&& other) noexcept = default;
who_cursor::~who_cursor() = default;

std::optional<who_result> who_cursor::next() {
    const auto step = state_->walk.next();
    if (!step) return std::nullopt;
    who_result found{state_->model.record_at(step->id), std::nullopt, step->count};
    found.answer = state_->finder.answer(found.subject);
    return found;
}

class detail::who_objects_state : public object_table {};

who_objects::who_objects() : state_(std::make_unique<detail::who_objects_state>()) {}
who_objects::who_objects(who_objects&& other) noexcept = default;
who_objects& who_objects::operator=(who_objects&& other) noexcept = default;
who_objects::~who_objects() = default;

void who_objects::add(const record& subject) {
    if (subject.lacks_descriptor && subject.origin.event) return;
    record kept = subject;
    // The book has the rest of the account, whose members may be many.
    if (kept.account) kept.account = account{.id = subject.account->id};
    state_->add(kept);
}

void who_objects::for_each(record_sink on_record) const {
    give_objects(*state_, who_order::as_read, on_record);
}

void who_objects::for_each_by_descriptor(record_sink on_record) const {
    give_objects(*state_, who_order::by_descriptor, on_record);
}

}  // namespace secdesc
