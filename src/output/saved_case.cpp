// Writes a saved case. case/inputs/saved_case_reader.cpp reads it back, and the two must agree.
#include "evidence/text/formats/saved_case.hpp"

#include "case/model/stream_state.hpp"
#include "descriptor/core/ascii.hpp"
#include "output/json_writer.hpp"

#include <secdesc/report.hpp>
#include <secdesc/saved_case.hpp>

namespace secdesc {
namespace {

void append_case_line(std::string& out, std::string_view entry,
                      function_ref<void(json_writer&)> write_members) {
    json_writer json(out);
    json.key(saved_case_key).word(entry);
    write_members(json);
    json.end_line();
}

void append_message(std::string& out, std::string_view entry, const record_origin& origin,
                    std::string_view code, std::string_view message) {
    append_case_line(out, entry, [&](json_writer& json) {
        json.key("origin").origin(origin);
        if (!code.empty()) json.key("code").string(code);
        json.key("message").string(message);
    });
}

/// Hosts follow from where the files lie among each other. The folders above them are the
/// examiner's own, and are left out.
void append_locations(std::string& out, detail::stream_state& stream) {
    const detail::book_state& book = stream.book.state(detail::trusted);
    std::map<std::string_view, std::string> locations;
    std::string of_all_hosts;
    for (const auto& [source, traits] : book.files) {
        const std::optional<std::string> location = book.locations.of(source.file);
        if (!location) continue;
        // The folders that show a volume or a profile must stay, even if they are above the input.
        const std::string_view folder = host_folder_of(*location);
        of_all_hosts =
            std::string(locations.empty() ? folder : common_folder(of_all_hosts, folder));
        locations.emplace(source.file, *location);
    }
    const std::string& of_inputs = stream.plan.top_folder();
    const std::string_view top = enter_saved_case(
        of_inputs.empty() ? of_all_hosts : common_folder(of_inputs, of_all_hosts), of_all_hosts);
    for (const auto& entry : locations) {
        append_case_line(out, "file", [&](json_writer& json) {
            json.key("file").string(entry.first);
            json.key("location").string(from(entry.second, top.size()));
        });
    }
}

}  // namespace

void append_saved_case(std::string& out, case_stream& whole, const case_events& events) {
    const auto pass_on = [](const auto& event, const auto&... arguments) {
        if (event) event(arguments...);
    };
    std::uint64_t records = 0;
    case_events saving = events;
    saving.on_record = [&](const record& found) {
        ++records;
        append_brief_json(out, found, whole.names());
        pass_on(events.on_record, found);
    };
    saving.on_notice = [&](const notice& remark) {
        const std::string_view entry = remark.level == notice_level::note ? "note" : "warning";
        append_message(out, entry, remark.origin, remark.code, remark.message);
        pass_on(events.on_notice, remark);
    };
    saving.on_failure = [&](const record_origin& origin, const error& problem) {
        std::string message = problem.place();
        append_item(message, problem.message(), ": ");
        append_message(out, "failure", origin, name_of(problem.code), message);
        pass_on(events.on_failure, origin, problem);
    };
    saving.on_input = [&](const std::string& file, std::string_view format) {
        append_case_line(out, "input", [&](json_writer& json) {
            json.key("file").string(file);
            json.key("format").string(format);
        });
        pass_on(events.on_input, file, format);
    };

    append_case_line(out, "start", [](json_writer& json) { json.key("version").number(1); });
    whole.read(saving);
    append_locations(out, whole.state(detail::trusted));
    append_case_line(out, "end", [&](json_writer& json) { json.key("records").number(records); });
}

}  // namespace secdesc
