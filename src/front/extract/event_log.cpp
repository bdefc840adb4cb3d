#include "front/extract/event_log.hpp"

#include "front/extract/libevtx_functions.hpp"

#include <secdesc/evidence.hpp>

#include <boost/endian/conversion.hpp>

#include <utility>

namespace secdesc::extract {
namespace {

/// One of libyal's objects, which are all made and freed alike.
class libyal_object {
public:
    using free_function = int (*)(std::intptr_t**, std::intptr_t**);

    explicit libyal_object(free_function free) noexcept : free_(free) {}
    libyal_object(const libyal_object&) = delete;
    libyal_object& operator=(const libyal_object&) = delete;
    ~libyal_object() { free_(&pointer, nullptr); }

    std::intptr_t* pointer = nullptr;

private:
    free_function free_;
};

/// A byte source as the file that libbfio expects.
struct source_cursor {
    const byte_source& source;
    std::uint64_t offset = 0;

    static source_cursor& of(std::intptr_t* self) noexcept {
        return *reinterpret_cast<source_cursor*>(self);
    }

    static ssize_t read(std::intptr_t* self, std::uint8_t* buffer, std::size_t size,
                        libbfio_error_t** /*error*/) {
        try {
            const std::size_t count = of(self).source.read(of(self).offset, {buffer, size});
            of(self).offset += count;
            return static_cast<ssize_t>(count);
        } catch (const std::exception&) {
            return -1;  // It must not pass through C code. The event is counted as unreadable.
        }
    }

    static off64_t seek(std::intptr_t* self, off64_t distance, int whence,
                        libbfio_error_t** /*error*/) {
        source_cursor& cursor = of(self);
        if (whence == SEEK_SET) cursor.offset = 0;
        if (whence == SEEK_END) cursor.offset = cursor.source.size();
        cursor.offset += static_cast<std::uint64_t>(distance);
        return static_cast<off64_t>(cursor.offset);
    }

    static int get_size(std::intptr_t* self, size64_t* size, libbfio_error_t** /*error*/) {
        *size = of(self).source.size();
        return 1;
    }
};

class event_file {
public:
    event_file(const libevtx_functions& evtx, const byte_source& log)
        : evtx_(evtx), cursor_{log}, handle_(evtx.handle_free), file_(evtx.file_free) {
        const auto yes = [](std::intptr_t*, libbfio_error_t**) { return 1; };
        const auto open = [](std::intptr_t*, int, libbfio_error_t**) { return 1; };
        const auto close = [](std::intptr_t*, libbfio_error_t**) { return 0; };
        const bool has_handle =
            evtx.handle_initialize(&handle_.pointer, reinterpret_cast<std::intptr_t*>(&cursor_),
                                   nullptr, nullptr, open, close, source_cursor::read, nullptr,
                                   source_cursor::seek, yes, yes, source_cursor::get_size, 0,
                                   nullptr) == 1;
        if (!has_handle || evtx.file_initialize(&file_.pointer, nullptr) != 1) return;
        if (evtx.file_open(file_.pointer, handle_.pointer, LIBEVTX_OPEN_READ, nullptr) != 1) return;
        is_open_ = evtx.file_get_number_of_records(file_.pointer, &count_, nullptr) == 1;
    }

    [[nodiscard]] bool is_open() const noexcept { return is_open_; }
    [[nodiscard]] int count() const noexcept { return count_; }
    [[nodiscard]] bool is_corrupted() const noexcept {
        return evtx_.file_is_corrupted(file_.pointer, nullptr) == 1;
    }

    /// Empty if the event cannot be read. Valid until the next call.
    byte_span xml_of(int index) {
        libyal_object event(evtx_.record_free);
        std::size_t size = 0;
        if (evtx_.file_get_record(file_.pointer, index, &event.pointer, nullptr) != 1) return {};
        if (evtx_.record_get_xml_size(event.pointer, &size, nullptr) != 1 || size == 0) return {};
        xml_.assign(size, 0);
        if (evtx_.record_get_xml(event.pointer, xml_.data(), size, nullptr) != 1) return {};
        return {xml_.data(), std::min(as_text(xml_).find('\0'), size)};
    }

private:
    const libevtx_functions& evtx_;
    source_cursor cursor_;
    libyal_object handle_;
    libyal_object file_;
    byte_vector xml_;
    int count_ = 0;
    bool is_open_ = false;
};

bool is_marked_dirty(const byte_source& log) {
    constexpr std::uint64_t flags_at = 120;
    const byte_vector flags = read_bytes(log, flags_at, 1);
    return !flags.empty() && (flags.front() & 1U) != 0;
}

std::string part_of(std::uint64_t part, std::uint64_t whole, std::string_view noun) {
    return std::to_string(part) + " of its " + std::to_string(whole) + " " + std::string(noun);
}

void warn_of_checksum(const byte_source& log, const read_options& options) {
    if (!options.on_notice) return;
    std::string message = "a checksum of this log is wrong";
    if (is_marked_dirty(log)) {
        message += ", as in one that was copied while in use";
    } else {
        message +=
            " although it was closed cleanly, so its events may have been damaged or altered";
    }
    options.on_notice({notice_level::warning, {options.file}, std::move(message)});
}

/// libevtx passes over damaged and missing chunks silently, so what it found is compared with the
/// log's own counts.
result<void> require_whole_log(const byte_source& log, int events_found) {
    constexpr std::uint64_t header_size = 4096;
    constexpr std::uint64_t chunk_size = 65536;
    constexpr std::size_t chunk_count_at = 42;
    const byte_vector header = read_bytes(log, 0, chunk_count_at + 2);
    if (header.size() < chunk_count_at + 2)
        return error{errc::damaged, {}, "its header cannot be read"};
    const std::uint64_t stated_chunks = boost::endian::load_little_u16(&header[chunk_count_at]);
    std::uint64_t chunks = 0;
    std::uint64_t stated_events = 0;
    for (std::uint64_t offset = header_size; offset + chunk_size <= log.size();
         offset += chunk_size) {
        const byte_vector chunk = read_bytes(log, offset, 24);
        if (chunk.size() != 24 || !as_text(chunk).starts_with("ElfChnk")) continue;
        const std::uint64_t first = boost::endian::load_little_u64(&chunk[8]);
        const std::uint64_t last = boost::endian::load_little_u64(&chunk[16]);
        ++chunks;
        if (first != 0 && first <= last && last - first < chunk_size)
            stated_events += last - first + 1;
    }
    const auto found = static_cast<std::uint64_t>(events_found);
    if (chunks >= stated_chunks && found >= stated_events) return {};
    const std::string lost =
        chunks < stated_chunks ? part_of(stated_chunks - chunks, stated_chunks, "chunks of events")
                               : part_of(stated_events - found, stated_events, "events");
    return error{.code = errc::damaged,
                 .detail = lost + " cannot be read, as the log is damaged or cut short"};
}

}  // namespace

result<void> read_event_log(const byte_source& log, const read_options& options,
                            record_sink on_record) {
    const libevtx_functions* const evtx = load_libevtx();
    if (evtx == nullptr)
        return error{.code = errc::invalid_argument,
                     .cause = "libevtx, which reads event logs, is not installed"};
    event_file events(*evtx, log);
    if (!events.is_open()) return error{errc::damaged, {}, "libevtx cannot open this event log"};
    // The user never sees the XML, so its line numbers would not help.
    const auto send = [on_record](record found) {
        found.origin.line.reset();
        for (error& problem : found.problems) problem.line = 0;
        on_record(found);
    };
    read_options as_text_input = options;
    as_text_input.format = input_format::text;
    evidence_reader reader(std::move(as_text_input));
    int unreadable = 0;
    int first_unreadable = 0;
    for (int index = 0; index < events.count(); ++index) {
        const byte_span xml = events.xml_of(index);
        if (xml.empty() && unreadable++ == 0) first_unreadable = index + 1;
        reader.feed(xml, send);
    }
    const bool has_descriptor = reader.finish(send).has_value();
    const std::string count = std::to_string(events.count());
    if (unreadable != 0) {
        return error{.code = errc::damaged,
                     .detail = std::to_string(unreadable) + " of its " + count +
                               " events cannot be read; the first is number " +
                               std::to_string(first_unreadable) +
                               " in the file. Export the log as XML with another tool"};
    }
    if (auto whole = require_whole_log(log, events.count()); !whole) return whole;
    if (events.is_corrupted()) warn_of_checksum(log, options);
    if (has_descriptor) return {};
    return error{.code = errc::no_descriptor,
                 .detail = "none of its " + count + " events has a descriptor"};
}

}  // namespace secdesc::extract
