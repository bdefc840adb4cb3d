// The body of a reader's thread.
#include "front/python/reading_job.hpp"

#include <secdesc/case_stream.hpp>
#include <secdesc/disk_tree.hpp>

#include <algorithm>

namespace secdesc::python {
namespace {

/// A seekable Python object. Each request wakes another thread, so small reads are served from a
/// cache of blocks.
class remote_source final : public byte_source {
public:
    remote_source(channel& python, std::size_t input, std::uint64_t total)
        : python_(python), input_(input), size_(total), blocks_(block_count) {}

    [[nodiscard]] std::uint64_t size() const override { return size_; }

    std::size_t read(std::uint64_t offset, std::span<std::uint8_t> buffer) const override {
        std::size_t filled = 0;
        while (filled < buffer.size() && offset < size_) {
            const byte_vector& bytes = block_at(offset / block_size);
            const std::size_t count =
                memory_source(bytes).read(offset % block_size, buffer.subspan(filled));
            if (count == 0) break;
            filled += count;
            offset += count;
        }
        return filled;
    }

private:
    static constexpr std::size_t block_size = std::size_t{128} << 10U;
    static constexpr std::size_t block_count = 128;

    struct block {
        std::optional<std::uint64_t> number;
        byte_vector bytes;
    };

    const byte_vector& block_at(std::uint64_t number) const {
        block& slot = blocks_[static_cast<std::size_t>(number % block_count)];
        if (slot.number == number) return slot.bytes;
        const std::uint64_t start = number * block_size;
        const auto wanted =
            static_cast<std::size_t>(std::min<std::uint64_t>(block_size, size_ - start));
        slot = {number, python_.ask({input_, start, wanted}).bytes};
        return slot.bytes;
    }

    channel& python_;
    std::size_t input_;
    std::uint64_t size_;
    mutable std::vector<block> blocks_;
};

case_events events_for(const reading_job& job, channel& out) {
    case_events events;
    if (!job.makes_model)
        events.on_record = [&out](const record& found) { out.send(owned_record(found)); };
    events.on_notice = [&out](const notice& remark) {
        // Released programs read saved lines while they treat every warning as an error.
        if (remark.code != "saved-lines") out.send(remark);
    };
    events.on_failure = [&out](const record_origin& origin, const error& problem) {
        out.send(input_failure{origin, problem});
    };
    events.on_progress = [&out](std::uint64_t, std::uint64_t) { out.throw_if_stopped(); };
    return events;
}

case_input case_input_for(const job_input& input, std::size_t index, const disk_tree& files,
                          channel& python) {
    const auto next_piece = [&python, index](std::span<std::uint8_t> buffer) -> result<byte_span> {
        const byte_vector bytes = python.ask({index, 0, buffer.size()}).bytes;
        return byte_span(buffer.first(memory_source(bytes).read(0, buffer)));
    };
    const auto give_records = [&python, index](record_sink on_record) -> result<void> {
        for (reply batch; !(batch = python.ask({index, 0, 0})).records.empty();) {
            for (const owned_record& each : batch.records) on_record(*each);
        }
        return {};
    };
    switch (input.kind) {
    case input_kind::path: return files.input_for(input.name);
    case input_kind::seekable:
        return {input.name, std::make_shared<remote_source>(python, index, input.size)};
    case input_kind::stream: return {.name = input.name, .next_piece = next_piece};
    default: return {.name = input.name, .records = give_records};
    }
}

/// A record gets its host from the files beside it. A lone file has none, and is read only once.
case_learning learning_for(const reading_job& job, const disk_tree& files) {
    const auto is_path = [](const job_input& each) { return each.kind == input_kind::path; };
    if (!std::ranges::all_of(job.inputs, is_path)) return case_learning::nothing;
    const bool is_lone_file = job.inputs.size() == 1 && !job.options.is_deep &&
                              files.kind_of(job.inputs.front().name) != entry_kind::folder;
    return is_lone_file ? case_learning::nothing : case_learning::names;
}

std::optional<case_model> read_inputs(const reading_job& job, channel& out) {
    const disk_tree files(job.extractor_folder);
    std::vector<case_input> inputs;
    inputs.reserve(job.inputs.size());
    for (const job_input& each : job.inputs)
        inputs.push_back(case_input_for(each, inputs.size(), files, out));
    const case_events events = events_for(job, out);
    if (job.makes_model) return read_case(files, std::move(inputs), job.options, events);
    case_stream(files, std::move(inputs), job.options, learning_for(job, files), events)
        .read(events);
    return std::nullopt;
}

}  // namespace

void run_job(const reading_job& job, channel& out) noexcept {
    end_of_reading end;
    try {
        end.model = read_inputs(job, out);
    } catch (const reading_stopped&) {
        end.thrown = std::make_exception_ptr(std::runtime_error("the reading was stopped"));
    } catch (...) {
        end.thrown = std::current_exception();
    }
    out.finish(std::move(end));
}

}  // namespace secdesc::python
