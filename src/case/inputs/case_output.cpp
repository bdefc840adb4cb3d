#include "case/inputs/case_output.hpp"

#include <secdesc/store.hpp>

namespace secdesc {

void case_output::begin_input(std::string file, std::string_view format) {
    unlisted_ = {std::move(file), std::string(format)};
}

void case_output::list_input() {
    if (!unlisted_) return;
    result_.summaries.push_back(std::move(*unlisted_));
    unlisted_.reset();
    if (events_.on_input)
        events_.on_input(result_.summaries.back().file, result_.summaries.back().format);
}

void case_output::locate(std::string file, std::string location) {
    result_.locations.emplace(std::move(file), std::move(location));
}

void case_output::keep_message(const record_origin& origin, const std::string& message) {
    std::vector<std::string>& messages = result_.summaries.back().messages;
    if (messages.size() >= input_summary::max_messages) return;
    record_origin place = origin;
    if (place.file == result_.summaries.back().file) place.file.clear();
    const std::string where = to_string(place);
    messages.push_back(where.empty() ? message : where + ": " + message);
}

void case_output::send(const record& found) {
    list_input();
    if (found.view.has_header()) ++result_.summaries.back().records;
    if (found.origin.name || found.account) result_.has_named_records = true;
    if (!found.warnings.empty()) files_with_warnings_.insert(found.origin.file);
    if (!found.problems.empty()) {
        ++result_.summaries.back().problems;
        keep_message(found.origin, found.problems.front().message());
    }
    if (events_.on_record) events_.on_record(found);
}

void case_output::notify(const notice& remark) {
    list_input();
    keep_message(remark.origin, remark.message);
    if (remark.level == notice_level::warning) files_with_warnings_.insert(remark.origin.file);
    if (events_.on_notice) events_.on_notice(remark);
}

void case_output::fail(const record_origin& origin, const error& problem) {
    list_input();
    ++result_.summaries.back().problems;
    keep_message(origin, problem.message());
    if (events_.on_failure) events_.on_failure(origin, problem);
}

void case_output::fail(const record_origin& origin, std::string message) {
    fail(origin, error{.code = errc::damaged, .detail = std::move(message)});
}

step_result case_output::finish() && {
    for (const input_summary& each : result_.summaries) {
        const bool is_database = each.format == name_of(store_format::hive) ||
                                 each.format == name_of(store_format::ntds);
        if (is_database && each.problems == 0 && !files_with_warnings_.contains(each.file))
            result_.whole_files.insert(each.file);
    }
    return std::move(result_);
}

void case_output::progress(std::uint64_t bytes_read, std::uint64_t total) const {
    if (events_.on_progress) events_.on_progress(bytes_read, total);
}

}  // namespace secdesc
