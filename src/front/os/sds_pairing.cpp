#include "front/os/sds_pairing.hpp"

#include "front/os/folders.hpp"
#include "front/os/input_file.hpp"

namespace secdesc::files {
namespace {

template <class Iterator>
std::ptrdiff_t common_length(const Iterator& left, const Iterator& left_end, const Iterator& right,
                             const Iterator& right_end) {
    return std::mismatch(left, left_end, right, right_end).first - left;
}

/// Collectors put the volume before or after the stream's name: "C_$MFT" and "C_$SDS", or "d.mft"
/// and "d.sds".
std::ptrdiff_t shared_letters(const std::string& left, const std::string& right) {
    return common_length(left.begin(), left.end(), right.begin(), right.end()) +
           common_length(left.rbegin(), left.rend(), right.rbegin(), right.rend());
}

}  // namespace

sds_pairing::placed_file::placed_file(const std::string& given)
    : path(given), name(text_of(path_of(given).filename())) {
    std::error_code ignored;
    const std::filesystem::path full = std::filesystem::absolute(path_of(given), ignored);
    for (const std::filesystem::path& folder : full.lexically_normal().parent_path())
        folders.push_back(text_of(folder));
}

sds_pairing::distance::distance(const placed_file& mft, const placed_file& sds)
    : name_difference(-shared_letters(mft.name, sds.name)) {
    const std::ptrdiff_t shared = common_length(mft.folders.begin(), mft.folders.end(),
                                                sds.folders.begin(), sds.folders.end());
    steps_up = std::ssize(mft.folders) - shared;
    steps_down = std::ssize(sds.folders) - shared;
}

void sds_pairing::add_mft(const std::string& path) {
    if (mft_paths_.insert(path).second) mfts_.emplace_back(path);
}

void sds_pairing::add_named_sds(const std::string& path) { named_.push_back(&stream_at(path)); }
void sds_pairing::add_listed_sds(const std::string& path) { listed_.push_back(&stream_at(path)); }

sds_pairing::stream& sds_pairing::stream_at(const std::string& path) {
    return streams_.try_emplace(path, stream{placed_file(path)}).first->second;
}

const sds_pairing::neighbourhood& sds_pairing::neighbourhood_of(const std::string& mft) {
    const auto [entry, is_new] = neighbourhoods_.try_emplace(text_of(path_of(mft).parent_path()));
    neighbourhood& found = entry->second;
    if (!is_new) return found;
    for (const evidence_file& file : find_ntfs_files_near(mft)) {
        if (file.format == store_format::sds) {
            found.streams.push_back(&stream_at(file.path));
        } else if (!mft_paths_.contains(file.path)) {
            found.other_mfts.emplace_back(file.path);
        }
    }
    return found;
}

bool sds_pairing::is_nearer_to_an_input(stream& sds, const distance& than) const {
    for (; sds.mfts_measured < mfts_.size(); ++sds.mfts_measured) {
        const distance next(mfts_[sds.mfts_measured], sds.file);
        if (!sds.least_distance || next < *sds.least_distance) sds.least_distance = next;
    }
    return sds.least_distance && *sds.least_distance < than;
}

std::vector<std::string> sds_pairing::nearest_of(const std::vector<stream*>& streams,
                                                 const placed_file& mft,
                                                 const std::vector<placed_file>& other_mfts) const {
    const placed_file* nearest = nullptr;
    const placed_file* equally_near = nullptr;
    std::optional<distance> least;
    for (stream* const each : streams) {
        const placed_file& sds = each->file;
        const distance own(mft, sds);
        const bool is_nearest_yet = nearest == nullptr || own < least;
        const bool is_first_tie = own == least && equally_near == nullptr;
        if ((!is_nearest_yet && !is_first_tie) || is_nearer_to_an_input(*each, own)) continue;
        const auto is_nearer = [&](const placed_file& other) { return distance(other, sds) < own; };
        if (std::any_of(other_mfts.begin(), other_mfts.end(), is_nearer)) continue;
        if (is_nearest_yet) {
            nearest = &sds;
            equally_near = nullptr;
            least = own;
        } else if (sds.name != nearest->name || sds.folders != nearest->folders) {
            equally_near = &sds;
        }
    }
    if (nearest == nullptr) return {};
    if (equally_near == nullptr) return {nearest->path};
    return {nearest->path, equally_near->path};
}

std::vector<std::string> sds_pairing::choose_sds(const std::string& path) {
    const placed_file mft(path);
    std::vector<std::string> chosen = nearest_of(named_, mft, {});
    if (!chosen.empty()) return chosen;
    const neighbourhood& around = neighbourhood_of(path);
    chosen = nearest_of(around.streams, mft, around.other_mfts);
    if (!chosen.empty()) return chosen;
    return nearest_of(listed_, mft, around.other_mfts);
}

const std::vector<std::string>& sds_pairing::sds_for(const std::string& mft) {
    const auto known = chosen_.find(mft);
    return known != chosen_.end() ? known->second : chosen_[mft] = choose_sds(mft);
}

sds_pairing::file_stamp sds_pairing::stamp_of(const std::string& path) {
    std::error_code ignored;
    return {std::filesystem::file_size(path_of(path), ignored),
            std::filesystem::last_write_time(path_of(path), ignored)};
}

bool sds_pairing::is_joined(const std::string& sds) {
    for (; mfts_joined_ < mfts_.size(); ++mfts_joined_) {
        const std::vector<std::string>& chosen = sds_for(mfts_[mfts_joined_].path);
        if (chosen.size() == 1) joined_.emplace(stamp_of(chosen.front()), chosen.front());
    }
    const auto has_same_path = [&sds](const auto& each) { return each.second == sds; };
    const auto is_same_file = [&sds](const auto& each) {
        std::error_code ignored;
        return std::filesystem::equivalent(path_of(each.second), path_of(sds), ignored);
    };
    // Asking the file system is slow, so it comes last.
    const auto [first, last] = joined_.equal_range(stamp_of(sds));
    return std::any_of(first, last, has_same_path) || std::any_of(first, last, is_same_file);
}

std::vector<std::string> sds_pairing::unclaimed_sds() {
    std::vector<std::string> paths;
    for (const stream* const each : named_) {
        if (!is_joined(each->file.path)) paths.push_back(each->file.path);
    }
    return paths;
}

}  // namespace secdesc::files
