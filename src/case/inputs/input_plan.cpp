#include "case/inputs/input_plan.hpp"

#include "case/hosts/locations.hpp"
#include "case/inputs/sds_pairing.hpp"

#include <secdesc/text.hpp>

#include <algorithm>
#include <set>

namespace secdesc {
namespace {

/// Whether two names differ only in the extension that counts the segments of an image, as .E01 and
/// .E02 do.
bool are_segments(std::string_view first, std::string_view next) noexcept {
    if (!has_name_among(first, "*.0?|*.?0?|*.??0?|*.aa") || first.size() != next.size())
        return false;
    const std::string_view stem = first.substr(0, first.rfind('.') + 1);
    const bool is_first = first.ends_with("00") || first.ends_with("01") || first.ends_with("aa");
    return is_first && next.starts_with(stem) && first != next;
}

bool has_content(const case_input& input) noexcept {
    return input.bytes || input.next_piece || input.typed_text || input.records;
}

bool has_format(const plan_step& step, store_format format) noexcept {
    return step.file != nullptr && step.file->format == format;
}

ntfs_inputs find_ntfs_inputs(const std::deque<plan_step>& steps) {
    ntfs_inputs found;
    for (const plan_step& step : steps) {
        if (has_format(step, store_format::mft)) found.mfts.push_back(step.file);
        if (!has_format(step, store_format::sds)) continue;
        (step.kind == step_kind::named_file ? found.named_sds : found.listed_sds)
            .push_back(step.file);
    }
    return found;
}

}  // namespace

input_plan::input_plan(const file_tree& tree, std::vector<case_input> inputs, input_format format)
    : tree_(tree),
      finder_(tree),
      inputs_(std::move(inputs)),
      current_folder_(as_folder(finder_.location_of("."))) {
    std::ranges::stable_partition(inputs_, &case_input::is_only_for_accounts);
    for (const case_input& input : inputs_) {
        if (has_content(input)) {
            steps_.push_back({step_kind::given_content, &input});
        } else if (tree.kind_of(input.name) == entry_kind::folder) {
            add_folder(input);
        } else {
            add_file(input);
        }
    }
    add_companions(format);
    for (const plan_step& step : steps_) {
        if (step.kind != step_kind::end_of_folder && !step.input->is_only_for_accounts)
            ++file_count_;
    }
}

void input_plan::add_to_top_folder(const case_input& input, std::string_view folder) {
    if (input.is_only_for_accounts) return;
    top_folder_ = std::string(top_folder_.empty() ? folder : common_folder(top_folder_, folder));
}

void input_plan::add_file(const case_input& input) {
    const bool follows_image = !steps_.empty() && steps_.back().kind == step_kind::named_file &&
                               has_format(steps_.back(), store_format::disk_image);
    if (follows_image && are_segments(steps_.back().file->path, input.name))
        return steps_.back().companions.push_back(input.name);
    const evidence_file& file = finder_.file_at(input.name);
    steps_.push_back({step_kind::named_file, &input, &file});
    add_to_top_folder(input, folder_of(file.location));
}

void input_plan::add_folder(const case_input& input) {
    folder_contents folder = finder_.walk(input.name);
    for (const evidence_file* const file : folder.files) {
        const bool goes_with_hive =
            file->format == store_format::hive_log && finder_.has_hive_beside(file->path);
        if (!file->is_redundant && !goes_with_hive)
            steps_.push_back({step_kind::listed_file, &input, file});
    }
    std::erase_if(folder.files, [](const evidence_file* file) { return !file->is_redundant; });
    steps_.push_back({step_kind::end_of_folder, &input, nullptr, {}, std::move(folder)});
    add_to_top_folder(input, as_folder(finder_.location_of(input.name)));
}

void input_plan::add_companions(input_format format) {
    const ntfs_inputs ntfs = find_ntfs_inputs(steps_);
    const std::map<const evidence_file*, file_list> sds_of = pair_sds(ntfs, finder_);
    std::set<std::string_view> joined;
    for (const auto& [mft, nearest] : sds_of) {
        if (nearest.size() == 1) joined.insert(nearest.front()->location);
    }
    const auto is_joined = [&joined](const evidence_file* sds) {
        return joined.contains(sds->location);
    };

    // An $MFT from a pipe lies in no folder, so it may take any $SDS that no other $MFT does.
    file_list unclaimed = ntfs.named_sds;
    std::erase_if(unclaimed, is_joined);
    const auto add_paths = [](plan_step& step, const file_list& files) {
        for (const evidence_file* const each : files) step.companions.push_back(each->path);
    };
    for (plan_step& step : steps_) {
        if (step.kind == step_kind::given_content) add_paths(step, unclaimed);
        if (has_format(step, store_format::mft)) add_paths(step, sds_of.at(step.file));
        if (has_format(step, store_format::hive))
            step.companions = finder_.logs_of(step.file->path);
    }
    std::erase_if(steps_, [&](const plan_step& step) {
        const bool is_store =
            format == input_format::automatic || step.kind == step_kind::listed_file;
        return is_store && has_format(step, store_format::sds) && is_joined(step.file);
    });
}

bool record_filter::selects(object_kind kind,
                            const std::optional<std::string>& name) const noexcept {
    if (!kinds.empty() && std::ranges::count(kinds, kind) == 0) return false;
    const auto matches = [&name](const std::string& pattern) {
        return matches_glob(pattern, *name);
    };
    return patterns.empty() || (name && std::ranges::any_of(patterns, matches));
}

}  // namespace secdesc
