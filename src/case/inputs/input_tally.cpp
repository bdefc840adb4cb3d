// What can be said of an input only once all its files have been read.
#include "case/inputs/input_reader.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/digits.hpp"

#include <algorithm>

namespace secdesc {
namespace {

/// By its name, since documents are zip archives too.
bool is_archive(const evidence_file* file) noexcept {
    return has_name_among(file->path, "*.zip|*.7z|*.rar|*.tar|*.tgz|*.gz|*.xz|*.zst|*.bz2");
}

std::string describe_leftovers(std::uint64_t files, std::uint64_t links) {
    std::string text;
    if (files != 0) text = counted(files, "file") + " with no descriptor in a known format";
    if (links != 0)
        append_item(text, concat(counted(links, "link"), links == 1 ? " or device" : " or devices"),
                    " and ");
    return text;
}

}  // namespace

step_result input_tally::finish_folder(const plan_step& step, const case_events& events) const {
    const std::string& path = step.input->name;
    case_output out(events);
    out.begin_input(path, "folder");
    if (const auto first = std::ranges::find_if(passed_over_, is_archive);
        first != passed_over_.end()) {
        const auto count =
            static_cast<std::uint64_t>(std::ranges::count_if(passed_over_, is_archive));
        out.notify({notice_level::warning,
                    {path},
                    concat("archives are not opened, and it has ", counted(count, "archive"),
                           ", such as ", (*first)->path)});
    }
    for (const auto& [folder, why] : step.folder.unlistable)
        out.fail({folder}, "the folder cannot be listed: " + why);
    const bool is_for_accounts = step.input->is_only_for_accounts;
    const std::size_t files = is_for_accounts ? 0 : passed_over_.size() + step.folder.files.size();
    if (const std::string left = describe_leftovers(files, step.folder.links); !left.empty())
        out.notify({notice_level::note, {path}, "passed over " + left});
    if (!has_answer_ && step.folder.unlistable.empty() && !is_for_accounts)
        out.fail({path}, error{errc::no_descriptor, {}, "no descriptor was found in this folder"});
    return std::move(out).finish();
}

void input_tally::add(const plan_step& step, step_result& result, const case_events& events) {
    has_named_records_ = has_named_records_ || result.has_named_records;
    for (const input_summary& each : result.summaries)
        has_answer_ = has_answer_ || each.records != 0 || each.problems != 0;
    if (step.kind == step_kind::listed_file) {
        if (result.summaries.empty()) passed_over_.push_back(step.file);
        return;
    }
    if (step.kind == step_kind::end_of_folder) result = finish_folder(step, events);
    if (step.input->is_only_for_accounts && !has_named_records_ && events.on_failure)
        events.on_failure({}, {.code = errc::invalid_argument,
                               .field = "accounts",
                               .cause = "no account was found in",
                               .detail = step.input->name});
    *this = {};
}

}  // namespace secdesc
