// Python's end of a reader's thread, and the carver. _reading.py drives both.
#include "front/python/reading_job.hpp"
#include "front/python/values.hpp"

#include <secdesc/carve.hpp>
#include <secdesc/evidence.hpp>
#include <secdesc/text.hpp>

#include <thread>

namespace secdesc::python {
namespace {

/// In the order of their enumerations.
constexpr std::array input_kind_names{"path", "seekable", "stream", "records"};
constexpr std::array format_names{"auto", "raw", "hex",    "base64",   "sddl", "sds",
                                  "ldif", "reg", "icacls", "getfattr", "json", "text"};

/// The thread is never joined, since it may wait on a pipe for ever. It shares all that it uses.
class reading {
public:
    explicit reading(reading_job job) {
        std::thread([job = std::move(job), out = channel_] { run_job(job, *out); }).detach();
    }
    reading(const reading&) = delete;
    reading& operator=(const reading&) = delete;
    ~reading() { channel_->stop(); }

    nb::list receive() {
        nb::list events;
        for (const channel_message& each : without_lock([this] { return channel_->receive(); }))
            events.append(std::visit([](const auto& held) { return to_event(held); }, each));
        return events;
    }

    void answer_with_bytes(nb::handle buffer) {
        const nb::bytes bytes = bytes_of(buffer);
        channel_->answer({.bytes = {span_of(bytes).begin(), span_of(bytes).end()}});
    }

    void answer_with_records(const nb::tuple& descriptors) {
        reply given;
        for (const nb::handle each : descriptors) {
            const auto& value =
                value_of<descriptor_value>(each, "a Record or a SecurityDescriptor");
            given.records.push_back(value.context ? *value.context
                                                  : owned_record(value.as_record()));
        }
        channel_->answer(std::move(given));
    }

    void close() {
        without_lock([this] { return channel_->stop_and_wait(); });
    }

private:
    static nb::object to_event(const owned_record& found) { return to_descriptor(found); }

    static nb::object to_event(const notice& remark) {
        return nb::make_tuple(remark.level == notice_level::note ? "note" : "warning",
                              to_str(to_string(remark.origin)), to_str(printable(remark.message)));
    }

    static nb::object to_event(const input_failure& failure) {
        return nb::make_tuple("failure", to_str(to_string(failure.origin)),
                              to_problem(failure.problem));
    }

    static nb::object to_event(const input_request& request) {
        return nb::make_tuple("request", request.input, request.offset, request.size);
    }

    static nb::object to_event(const end_of_reading& end) {
        if (end.thrown) return nb::make_tuple("thrown", to_str(what_of(end.thrown)));
        return nb::make_tuple("end", end.model ? nb::cast(case_value{*end.model}) : nb::none());
    }

    static std::string what_of(const std::exception_ptr& thrown) {
        try {
            std::rethrow_exception(thrown);
        } catch (const std::bad_alloc&) {
            throw;
        } catch (const std::exception& other) {
            return other.what();
        }
    }

    std::shared_ptr<channel> channel_ = std::make_shared<channel>();
};

/// `inputs` has a kind, a name as bytes, and a size for each.
void start_reading(reading* place, const nb::tuple& inputs, nb::handle format, nb::handle names,
                   bool all_objects, bool replays_logs, bool is_deep, bool collects,
                   nb::handle jobs, const nb::bytes& extractor_folder) {
    reading_job job;
    for (const nb::handle input : inputs) {
        job.inputs.push_back({choice_of<input_kind>(input[0], input_kind_names, "kind"),
                              std::string(as_text(span_of(bytes_of(input[1])))),
                              number_of(input[2], INT64_MAX, "size")});
    }
    job.options.format = choice_of<input_format>(format, format_names, "format");
    job.options.names = naming_of(names);
    job.options.all_objects = all_objects;
    job.options.replays_logs = replays_logs;
    job.options.is_deep = is_deep;
    job.extractor_folder = as_text(span_of(extractor_folder));
    job.options.jobs = static_cast<unsigned>(number_of(jobs, 1024, "jobs"));
    job.makes_model = collects;
    new (place) reading(std::move(job));
}

nb::tuple to_descriptors(const std::vector<owned_record>& records) {
    return tuple_from(records, [](const owned_record& each) { return to_descriptor(each); });
}

class locked_carver {
public:
    explicit locked_carver(const nb::bytes& file) : carver_(std::string(as_text(span_of(file)))) {}

    /// An empty piece ends the input.
    nb::tuple feed(const nb::bytes& piece) {
        const byte_span bytes = span_of(piece);
        return to_descriptors(without_lock([this, bytes] {
            const std::lock_guard lock(mutex_);
            std::vector<owned_record> found;
            const auto keep_copy = [&found](const record& each) { found.emplace_back(each); };
            bytes.empty() ? carver_.finish(keep_copy) : carver_.feed(bytes, keep_copy);
            return found;
        }));
    }

private:
    std::mutex mutex_;
    carver carver_;
};

/// The other half of pickling a descriptor that has a record's context.
nb::object from_json(nb::handle line) {
    const std::string text = text_of(line);
    std::vector<owned_record> found;
    must(read_evidence(as_bytes(text), {.format = input_format::json, .all_objects = true},
                       [&found](const record& each) { found.emplace_back(each); }));
    if (found.size() != 1) raise({errc::invalid_argument, "pickle", "expected one record"});
    return to_descriptor(found.front());
}

}  // namespace

void bind_reading(nb::module_& module) {
    nb::class_<reading>(module, "Reading", nb::is_final())
        .def("__init__", &start_reading, nb::arg("inputs"), nb::arg("format"),
             nb::arg("names").none(), nb::arg("all_objects"), nb::arg("replay"), nb::arg("deep"),
             nb::arg("collect"), nb::arg("jobs"), nb::arg("extractor_folder"))
        .def("receive", &reading::receive)
        .def("answer_with_bytes", &reading::answer_with_bytes)
        .def("answer_with_records", &reading::answer_with_records)
        .def("close", &reading::close);
    nb::class_<locked_carver>(module, "Carver", nb::is_final())
        .def(nb::init<const nb::bytes&>())
        .def("feed", &locked_carver::feed);
    module.def("from_json", &from_json).def("bytes_of", &bytes_of);
}

}  // namespace secdesc::python
