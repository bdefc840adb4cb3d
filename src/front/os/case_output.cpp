#include "front/os/case_output.hpp"

namespace secdesc::files {

void case_output::begin_input(std::string file, std::string_view format) {
    unlisted_ = {std::move(file), std::string(format)};
}

void case_output::list_input() {
    if (!unlisted_) return;
    summaries_.push_back(std::move(*unlisted_));
    unlisted_.reset();
    if (events_.on_input) events_.on_input(summaries_.back().file, summaries_.back().format);
}

void case_output::keep_message(const record_origin& origin, const std::string& message) {
    std::vector<std::string>& messages = summaries_.back().messages;
    if (messages.size() >= input_summary::max_messages) return;
    record_origin place = origin;
    if (place.file == summaries_.back().file) place.file.clear();
    const std::string where = to_string(place);
    messages.push_back(where.empty() ? message : where + ": " + message);
}

void case_output::send(const record& found) {
    list_input();
    if (found.view.has_header()) ++summaries_.back().records;
    if (!found.problems.empty()) {
        ++summaries_.back().problems;
        keep_message(found.origin, found.problems.front().message());
    }
    if (events_.on_record) events_.on_record(found);
}

void case_output::notify(const notice& remark) {
    list_input();
    keep_message(remark.origin, remark.message);
    if (events_.on_notice) events_.on_notice(remark);
}

void case_output::fail(const record_origin& origin, const error& problem) {
    list_input();
    ++summaries_.back().problems;
    keep_message(origin, problem.message());
    if (events_.on_failure) events_.on_failure(origin, problem);
}

void case_output::fail(const record_origin& origin, std::string message) {
    fail(origin, error{.code = errc::damaged, .detail = std::move(message)});
}

void case_output::progress(std::uint64_t bytes_read, std::uint64_t total) const {
    if (events_.on_progress) events_.on_progress(bytes_read, total);
}

}  // namespace secdesc::files
