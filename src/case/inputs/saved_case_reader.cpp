#include "case/inputs/saved_case_reader.hpp"

#include "case/hosts/locations.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/digits.hpp"

#include <utility>

namespace secdesc {
namespace {

constexpr std::string_view lacks_end = "its last line is missing";

}  // namespace

saved_case_reader::saved_case_reader(case_output& out, std::string file, std::string_view location,
                                     bool has_neighbours)
    : out_(out), file_(std::move(file)), location_(location), has_neighbours_(has_neighbours) {}

/// Several saved cases may have been joined into one file.
void saved_case_reader::start() {
    if (records_) fault_ = lacks_end;
    records_ = 0;
    if (++case_count_ > 1) {
        prefix_ = concat(file_, "#", std::to_string(case_count_), ":");
    } else if (has_neighbours_) {
        prefix_ = file_ + ":";
    }
}

record_origin saved_case_reader::renamed(record_origin origin) const {
    origin.file.insert(0, prefix_);
    return origin;
}

void saved_case_reader::on_case_line(const saved_case_line& line) {
    if (line.entry == "start") return start();
    if (!records_) fault_ = "its first line is missing";
    const record_origin origin = renamed(line.origin);
    if (auto remark = line.as_notice()) {
        remark->origin = origin;
        out_.notify(*remark);
    } else if (const auto failure = line.as_failure()) {
        out_.fail(origin, *failure);
    } else if (line.entry == "input") {
        out_.begin_input(origin.file, line.format);
        out_.list_input();
    } else if (line.entry == "file") {
        const std::string top = concat(location_, "#", std::to_string(case_count_), "/");
        out_.locate(origin.file, top + line.location);
    } else if (line.entry == "end") {
        const std::uint64_t found = std::exchange(records_, std::nullopt).value_or(line.records);
        if (found != line.records)
            fault_ =
                concat("it has ", counted(found, "record"), " of ", std::to_string(line.records));
    }
}

void saved_case_reader::on_saved_record() {
    if (records_) ++*records_;
    if (!records_) has_plain_records_ = true;
}

void saved_case_reader::send(const record& found) {
    if (prefix_.empty() || !records_) return out_.send(found);
    record moved = found;
    moved.origin.file.insert(0, prefix_);
    out_.send(moved);
}

result<void> saved_case_reader::finish(const result<void>& outcome, bool has_skipped_lines) {
    if (records_) fault_ = lacks_end;
    if (!fault_.empty() && !has_skipped_lines) {
        out_.begin_input(file_, "case");
        return error{.code = errc::truncated, .detail = "this saved case is not whole: " + fault_};
    }
    // Its inputs have said themselves whether they had a descriptor.
    const bool is_empty_case =
        case_count_ != 0 && !outcome && outcome.error().code == errc::no_descriptor;
    return is_empty_case ? result<void>{} : outcome;
}

}  // namespace secdesc
