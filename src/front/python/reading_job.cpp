// The body of a reader's thread.
#include "front/python/reading_job.hpp"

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

files::case_events events_for(const reading_job& job, channel& out) {
    files::case_events events;
    events.on_record = [&job, &out](const record& found) {
        if (!job.collected) return out.send(owned_record(found));
        out.throw_if_stopped();
        job.collected->book.learn(found);
        job.collected->records.add(found);
    };
    events.on_notice = [&out](const notice& remark) { out.send(remark); };
    events.on_failure = [&out](const record_origin& origin, const error& problem) {
        out.send(input_failure{origin, problem});
    };
    events.on_progress = [&out](std::uint64_t, std::uint64_t) { out.throw_if_stopped(); };
    return events;
}

void read_remote_stream(files::case_reader& reader, channel& python, std::size_t index,
                        const std::string& name) {
    const auto next = [&python, index](std::span<std::uint8_t> buffer) -> byte_span {
        const byte_vector bytes = python.ask({index, 0, buffer.size()}).bytes;
        return buffer.first(memory_source(bytes).read(0, buffer));
    };
    reader.read_stream(next, name);
}

void read_remote_records(files::case_output& output, channel& python, std::size_t index,
                         const std::string& name) {
    output.begin_input(name, "records");
    for (reply batch; !(batch = python.ask({index, 0, 0})).records.empty();) {
        for (const owned_record& each : batch.records) output.send(*each);
    }
}

void read_inputs(const reading_job& job, channel& out) {
    files::case_files known;
    for (const job_input& input : job.inputs) {
        if (input.kind == input_kind::path) known.add(input.name);
    }
    files::case_reader reader(known, job.options, events_for(job, out));
    for (std::size_t index = 0; index < job.inputs.size(); ++index) {
        const job_input& input = job.inputs[index];
        switch (input.kind) {
        case input_kind::path: reader.read(input.name); break;
        case input_kind::seekable:
            reader.read(remote_source(out, index, input.size), input.name);
            break;
        case input_kind::stream: read_remote_stream(reader, out, index, input.name); break;
        case input_kind::records:
            read_remote_records(reader.output(), out, index, input.name);
            break;
        }
    }
    if (!job.collected) return;
    job.collected->inputs = reader.output().summaries();
    job.collected->book.add_names_to(job.collected->names);
    job.collected->index.emplace(job.collected->book);
}

}  // namespace

void run_job(const reading_job& job, channel& out) noexcept {
    std::exception_ptr thrown;
    try {
        read_inputs(job, out);
    } catch (const reading_stopped&) {
        thrown = std::make_exception_ptr(std::runtime_error("the reading was stopped"));
    } catch (...) {
        thrown = std::current_exception();
    }
    out.finish(thrown);
}

}  // namespace secdesc::python
