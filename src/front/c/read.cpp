// Evidence, in pieces or through a callback that reads at an offset.
#include "front/c/handles.hpp"

#include <secdesc/evidence.hpp>
#include <secdesc/store.hpp>
#include <secdesc/text.hpp>

#include <deque>

using namespace secdesc;
using namespace secdesc::c;

namespace secdesc::c {

/// Passes records on to the caller.
struct record_relay {
    secdesc_on_record on_record;
    void* context;
    object_kind usual_kind;

    void operator()(const record& found) const {
        std::optional<record> typed;
        if (found.kind == object_kind::unknown && usual_kind != found.kind)
            typed = with_kind(found, usual_kind);
        const secdesc_record borrowed(typed ? &*typed : &found);
        on_record(context, &borrowed);
    }
};

}  // namespace secdesc::c

struct secdesc_reader {
    evidence_reader held;
    record_relay relay;

    /// False during a call, and so for ever if an exception ends one.
    bool is_ready = true;
};

namespace {

static_assert(static_cast<int>(input_format::text) == SECDESC_INPUT_TEXT);

struct reading {
    read_options options;
    record_relay relay;
};

std::optional<reading> reading_in(const secdesc_read_options* asked) {
    if (asked == nullptr || asked->on_record == nullptr || asked->format > SECDESC_INPUT_TEXT)
        return std::nullopt;
    const auto bases = bases_of(asked->options);
    const auto kind = kind_in(asked->options);
    if (!bases || !kind) return std::nullopt;
    read_options options{.format = static_cast<input_format>(asked->format),
                         .file = asked->file != nullptr ? asked->file : "",
                         .bases = *bases,
                         .all_objects = asked->all_objects != 0};
    if (asked->on_notice != nullptr) {
        options.on_notice = [on_notice = asked->on_notice,
                             context = asked->context](const notice& remark) {
            on_notice(context, remark.level == notice_level::warning ? 1 : 0,
                      printable(remark.message).c_str());
        };
    }
    return reading{std::move(options), {asked->on_record, asked->context, *kind}};
}

/// It keeps requests within the source's size, and does not believe a count above what it asked
/// for.
class callback_source final : public byte_source {
public:
    explicit callback_source(const secdesc_source& source) noexcept : source_(source) {}

    [[nodiscard]] std::uint64_t size() const override { return source_.size; }

    std::size_t read(std::uint64_t offset, std::span<std::uint8_t> buffer) const override {
        if (offset >= size() || buffer.empty()) return 0;
        const auto wanted =
            static_cast<std::size_t>(std::min<std::uint64_t>(buffer.size(), size() - offset));
        const std::size_t given = source_.read(source_.context, offset, buffer.data(), wanted);
        return given <= wanted ? given : 0;
    }

private:
    secdesc_source source_;
};

bool can_be_read(const secdesc_companions& files) noexcept {
    if (files.logs == nullptr && files.log_count != 0) return false;
    const auto has_reader = [](const secdesc_source& source) { return source.read != nullptr; };
    return std::all_of(files.logs, files.logs + files.log_count, has_reader) &&
           (files.sds == nullptr || has_reader(*files.sds));
}

}  // namespace

secdesc_status secdesc_reader_new(const secdesc_read_options* options, secdesc_reader** reader) {
    return make_handle(reader, [&] {
        auto asked = reading_in(options);
        if (!asked) return SECDESC_INVALID_ARGUMENT;
        return new_handle(reader, evidence_reader(std::move(asked->options)), asked->relay);
    });
}

secdesc_status secdesc_reader_feed(secdesc_reader* reader, const void* bytes, size_t size) {
    if (reader == nullptr || !reader->is_ready || (bytes == nullptr && size != 0))
        return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        reader->is_ready = false;
        const bool wants_more = reader->held.feed(span_of(bytes, size), reader->relay);
        reader->is_ready = true;
        return wants_more ? SECDESC_OK : SECDESC_END;
    });
}

secdesc_status secdesc_reader_finish(secdesc_reader* reader, secdesc_error* error) {
    if (reader == nullptr || !reader->is_ready) return SECDESC_INVALID_ARGUMENT;
    reader->is_ready = false;
    return guarded([&] {
        const auto outcome = reader->held.finish(reader->relay);
        return outcome ? SECDESC_OK : report(outcome.error(), error);
    });
}

void secdesc_reader_free(secdesc_reader* reader) { delete reader; }

secdesc_status secdesc_read_source(const secdesc_source* source,
                                   const secdesc_companions* companions,
                                   const secdesc_read_options* options, secdesc_error* error) {
    const secdesc_companions files = companions != nullptr ? *companions : secdesc_companions{};
    if (source == nullptr || source->read == nullptr || !can_be_read(files))
        return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto asked = reading_in(options);
        if (!asked) return SECDESC_INVALID_ARGUMENT;
        std::deque<callback_source> opened;
        std::vector<const byte_source*> logs(files.log_count);
        for (std::size_t index = 0; index < logs.size(); ++index)
            logs[index] = &opened.emplace_back(files.logs[index]);
        store_companions others{.logs = logs};
        if (files.sds != nullptr) others.volume = {&opened.emplace_back(*files.sds), "$SDS"};
        const auto outcome =
            read_source(callback_source(*source), asked->options, asked->relay, others);
        return outcome ? SECDESC_OK : report(outcome.error(), error);
    });
}
