// The calling thread takes the steps in order, and reads each straight into the result unless
// another thread has taken it. Those threads work ahead on files, and each file gives a part of its
// own.
#include "case/inputs/collection.hpp"

#include "case/accounts/book/book_state.hpp"
#include "case/inputs/ordered_work.hpp"

#include <algorithm>

namespace secdesc {
namespace {

/// A file that was read ahead of its turn.
struct collected_part {
    collection kept;
    step_result result;
    std::vector<std::function<void(const case_events&)>> messages;
};

/// Returns events that keep each message for its turn.
case_events held_back(collected_part& part) {
    const auto hold = [&part](auto member) {
        return [&part, member](const auto&... arguments) {
            part.messages.emplace_back([=](const case_events& events) {
                if (events.*member) (events.*member)(arguments...);
            });
        };
    };
    const auto on_record = [&part](const record& found) {
        part.messages.emplace_back([copy = owned_record(found)](const case_events& events) {
            if (events.on_record) events.on_record(*copy);
        });
    };
    const auto on_input = [hold](const std::string& file, std::string_view format) {
        hold (&case_events::on_input)(file, std::string(format));
    };
    return {on_record, hold(&case_events::on_notice), hold(&case_events::on_failure), on_input};
}

/// The book has the lists, which may be long.
record without_lists(record found) {
    const account& whole = *found.account;
    found.account =
        account{.id = whole.id, .name = whole.name, .kind = whole.kind, .control = whole.control};
    return found;
}

class collector {
public:
    collector(const input_plan& plan, const case_options& options, const collection_rules& rules,
              const case_events& events)
        : plan_(plan), options_(options), rules_(rules), events_(events) {
        for (const plan_step& step : plan.steps()) {
            const bool is_read_once = step.input->next_piece || step.input->records;
            const bool is_wanted = rules.reads_evidence && (rules.keeps_records || !is_read_once);
            if (!is_wanted && !step.input->is_only_for_accounts) continue;
            steps_.push_back(&step);
            if (step.file == nullptr) continue;
            files_.push_back(&step);
            total_size_ += step.file->size;
        }
    }

    collection run() && {
        ordered_work<collected_part> work(
            files_.size(), options_.jobs,
            [this](std::size_t index, function_ref<void()> check_for_stop) {
                return read_ahead(*files_[index], check_for_stop);
            });
        input_tally tally;
        for (const plan_step* const step : steps_) {
            const case_events& events = is_quiet(*step) ? no_events_ : events_;
            std::optional<collected_part> part;
            if (step->file != nullptr) part = work.take_next([this] { show_progress(0); });
            step_result result = part ? join(*part, events) : read_in_turn(*step, events);
            tally.add(*step, result, events);
            if (step->file != nullptr) size_read_ += step->file->size;
            note_files(whole_.book, result);
            if (step->input->is_only_for_accounts) continue;
            std::ranges::move(result.summaries, std::back_inserter(whole_.inputs));
        }
        whole_.book.state(detail::trusted).locations.current_folder = plan_.current_folder();
        return std::move(whole_);
    }

private:
    [[nodiscard]] bool is_quiet(const plan_step& step) const noexcept {
        return !rules_.keeps_records && !step.input->is_only_for_accounts;
    }

    void show_progress(std::uint64_t of_current_step) const {
        if (!events_.on_progress) return;
        const std::uint64_t done = size_read_ + of_current_step;
        events_.on_progress(done, done <= total_size_ ? total_size_ : 0);
    }

    void keep(const record& found, object_table& objects) const {
        if (options_.kind && *options_.kind != found.kind) {
            record typed = found;
            typed.kind = *options_.kind;
            return keep(typed, objects);
        }
        // A log may have millions of logons, which only teach accounts.
        if (!options_.all_objects && found.lacks_descriptor && found.origin.event) return;
        objects.add(found.account && !options_.all_objects ? without_lists(found) : found);
    }

    step_result read_into(collection& into, const plan_step& step, case_events events) const {
        const bool keeps_records = rules_.keeps_records && !step.input->is_only_for_accounts;
        events.on_record = [&, on_trouble = std::move(events.on_record)](const record& found) {
            into.book.learn(found);
            if (keeps_records) keep(found, into.objects);
            const bool has_warning = keeps_records && !found.warnings.empty();
            if (on_trouble && (has_warning || !found.problems.empty())) on_trouble(found);
        };
        return read_step(plan_, step, rules_.reading, events);
    }

    step_result read_in_turn(const plan_step& step, case_events events) {
        events.on_progress = [this](std::uint64_t done, std::uint64_t) { show_progress(done); };
        return read_into(whole_, step, std::move(events));
    }

    [[nodiscard]] collected_part read_ahead(const plan_step& step,
                                            function_ref<void()> check_for_stop) const {
        collected_part part;
        case_events events = is_quiet(step) ? case_events{} : held_back(part);
        events.on_progress = [check_for_stop](std::uint64_t, std::uint64_t) { check_for_stop(); };
        part.result = read_into(part.kept, step, std::move(events));
        return part;
    }

    step_result join(collected_part& part, const case_events& events) {
        append_book(whole_.book.state(detail::trusted),
                    std::move(part.kept.book.state(detail::trusted)));
        whole_.objects.append(std::move(part.kept.objects));
        for (const auto& message : part.messages) message(events);
        return std::move(part.result);
    }

    const input_plan& plan_;
    const case_options& options_;
    const collection_rules& rules_;
    const case_events& events_;
    const case_events no_events_{};
    std::vector<const plan_step*> steps_;
    std::vector<const plan_step*> files_;  // The steps that any thread may take.
    std::uint64_t total_size_ = 0;
    std::uint64_t size_read_ = 0;
    collection whole_;
};

}  // namespace

void note_files(account_book& book, step_result& result) {
    book.state(detail::trusted).locations.found.merge(result.locations);
    book.state(detail::trusted).whole_files.merge(result.whole_files);
}

collection collect(const input_plan& plan, const case_options& options,
                   const collection_rules& rules, const case_events& events) {
    return collector(plan, options, rules, events).run();
}

}  // namespace secdesc
