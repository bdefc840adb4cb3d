// Accounts and hosts are learnt before the first record is given, so that a name or a membership
// that comes late in the evidence counts from the start.
#include "case/inputs/collection.hpp"
#include "case/inputs/name_lines.hpp"
#include "case/model/stream_state.hpp"
#include "evidence/record/object_name.hpp"

#include <algorithm>
#include <utility>

namespace secdesc {
namespace {

class held_bytes final : public byte_source {
public:
    explicit held_bytes(byte_vector bytes) noexcept : bytes_(std::move(bytes)) {}
    [[nodiscard]] std::uint64_t size() const override { return bytes_.size(); }
    std::size_t read(std::uint64_t offset, std::span<std::uint8_t> buffer) const override {
        return memory_source(bytes_).read(offset, buffer);
    }

private:
    byte_vector bytes_;
};

/// Makes a pipe into bytes that can be read twice. Text that is too long for that stays a pipe, and
/// so do bare descriptors, which name no account.
void hold_pipe(case_input& input) {
    byte_vector held;
    result<bool> has_more = hold_stream(input, held, store_sample_size);
    const store_format format = identify_store(held);
    const bool is_text = format == store_format::none;
    const bool is_worth_holding =
        is_text ? !has_only_bare_descriptors(held)
                : format != store_format::disk_image && format != store_format::sds;
    if (has_more && *has_more && is_worth_holding)
        has_more = hold_stream(input, held, is_text ? max_held_pipe + 1 : SIZE_MAX);

    auto start = std::make_shared<const held_bytes>(std::move(held));
    if (has_more && !*has_more) {
        input.next_piece = nullptr;
        input.bytes = std::move(start);
        return;
    }
    input.next_piece = [start, has_more, offset = std::uint64_t{0},
                        rest = std::move(input.next_piece)](
                           std::span<std::uint8_t> buffer) mutable -> result<byte_span> {
        if (offset == start->size()) return has_more ? rest(buffer) : has_more.error();
        const std::size_t count = start->read(offset, buffer);
        offset += count;
        return byte_span(buffer.first(count));
    };
}

/// Gives the records of one step, with their hosts and the type that the options name.
class step_streamer {
public:
    step_streamer(detail::stream_state& stream, const plan_step& step, const case_events& events)
        : stream_(stream),
          step_(step),
          events_(events),
          learns_accounts_inline_(stream.learning != case_learning::nothing &&
                                  step.input->next_piece) {}

    step_result run() {
        const case_options& options = stream_.options;
        const bool asks_question = stream_.learning == case_learning::accounts;
        const reading_settings settings{
            asks_question ? reading_purpose::questions : reading_purpose::records,
            options.format,
            options.names.bases(),
            options.all_objects || learns_accounts_inline_,
            options.replays_logs,
            options.is_deep};
        case_events events = events_;
        const bool passes_straight = !stream_.hosts && !options.kind && !learns_accounts_inline_;
        if (!passes_straight) events.on_record = [this](const record& found) { deliver(found); };
        step_result result = read_step(stream_.plan, step_, settings, events);

        const bool ended_well = !result.summaries.empty() && result.summaries.back().problems == 0;
        if (learns_accounts_inline_ && !has_given_record_ && ended_well)
            fail({errc::no_descriptor, {}, "no descriptor was found"});
        return result;
    }

private:
    void fail(const error& problem) const {
        if (events_.on_failure) events_.on_failure({step_.input->name}, problem);
    }

    void learn_inline(const record& found) {
        stream_.book.learn(found, stream_.options.names);
        if (!found.account || stream_.learning != case_learning::accounts ||
            stream_.options.all_objects)
            return;
        if (std::exchange(has_late_account_, true)) return;
        fail({errc::too_large,
              {},
              "this pipe is too long to be read twice, so the accounts in it do not count; give it "
              "as a file"});
    }

    const std::string& host_of(const record& found) {
        if (found.origin.file != last_file_) {
            last_file_ = found.origin.file;
            last_host_ = stream_.hosts->name_for({found.origin.file});
        }
        return last_host_;
    }

    void deliver(const record& found) {
        const case_options& options = stream_.options;
        if (learns_accounts_inline_) learn_inline(found);
        if ((found.lacks_descriptor && !options.all_objects) || !events_.on_record) return;
        has_given_record_ = true;
        const bool gets_host = stream_.hosts && found.origin.host.empty() &&
                               !host_of(found).empty() && !is_in_directory(found);
        if (!gets_host && options.kind.value_or(found.kind) == found.kind)
            return events_.on_record(found);
        changed_ = found;
        changed_.kind = options.kind.value_or(found.kind);
        if (gets_host) changed_.origin.host = last_host_;
        events_.on_record(changed_);
    }

    detail::stream_state& stream_;
    const plan_step& step_;
    const case_events& events_;
    bool learns_accounts_inline_;
    bool has_given_record_ = false;
    bool has_late_account_ = false;
    std::optional<std::string> last_file_;
    std::string last_host_;
    record changed_;  // It is used again, so that its strings keep their room.
};

}  // namespace

case_stream::case_stream(const file_tree& files, std::vector<case_input> inputs,
                         case_options options, case_learning learning, const case_events& events)
    : state_(std::make_unique<detail::stream_state>(files, std::move(inputs), std::move(options),
                                                    learning)) {
    const bool needs_tokens = learning == case_learning::accounts;
    for (case_input& each : state_->plan.inputs()) {
        if (needs_tokens && each.next_piece && !each.is_only_for_accounts) hold_pipe(each);
    }
    collection_rules rules{settings_for(state_->options, needs_tokens ? reading_purpose::accounts
                                                                      : reading_purpose::names),
                           learning != case_learning::nothing};
    rules.reading.is_deep = needs_tokens || state_->options.is_deep;
    state_->book = collect(state_->plan, state_->options, rules, events).book;

    const detail::book_state& book = state_->book.state(detail::trusted);
    detail::index_state index;
    add_realms(book, index);
    add_principals(book, index);
    add_names(book, index, state_->options.names);
    const auto has_name = [](const host& each) { return !each.name.empty(); };
    if (rules.reads_evidence && std::ranges::any_of(index.hosts->hosts(), has_name))
        state_->hosts = std::move(index.hosts);
}

case_stream::case_stream(case_stream&& other) noexcept = default;
case_stream& case_stream::operator=(case_stream&& other) noexcept = default;
case_stream::~case_stream() = default;

const account_book& case_stream::book() const noexcept { return state_->book; }
const naming& case_stream::names() const noexcept { return state_->options.names; }

void case_stream::read(const case_events& events) {
    input_tally tally;
    for (const plan_step& step : state_->plan.steps()) {
        if (step.input->is_only_for_accounts) continue;
        step_result result = step_streamer(*state_, step, events).run();
        tally.add(step, result, events);
        note_files(state_->book, result);
    }
}

}  // namespace secdesc
