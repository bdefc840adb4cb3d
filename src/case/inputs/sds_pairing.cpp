#include "case/inputs/sds_pairing.hpp"

#include "case/hosts/locations.hpp"
#include "descriptor/core/ascii.hpp"

#include <algorithm>

namespace secdesc {
namespace {

/// Collectors put the volume before or after the stream's name: "C_$MFT" and "C_$SDS", or "d.mft"
/// and "d.sds".
std::ptrdiff_t shared_letters(std::string_view left, std::string_view right) noexcept {
    const auto at_start = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
    const auto at_end = std::mismatch(left.rbegin(), left.rend(), right.rbegin(), right.rend());
    return (at_start.first - left.begin()) + (at_end.first - left.rbegin());
}

/// From an $MFT to an $SDS. Its own $SDS lies beside it or below, so steps up weigh most.
struct sds_distance {
    std::ptrdiff_t steps_up;
    std::ptrdiff_t steps_down;
    std::ptrdiff_t name_difference;

    friend auto operator<=>(const sds_distance&, const sds_distance&) = default;
};

sds_distance distance_between(const evidence_file& mft, const evidence_file& sds) noexcept {
    const std::size_t shared = common_folder(mft.location, sds.location).size();
    return {std::ranges::count(from(mft.location, shared), '/'),
            std::ranges::count(from(sds.location, shared), '/'),
            -shared_letters(file_name_of(mft.location), file_name_of(sds.location))};
}

class sds_pairer {
public:
    sds_pairer(const ntfs_inputs& inputs, file_finder& finder) : inputs_(inputs), finder_(finder) {
        for (const evidence_file* const each : inputs.mfts)
            mfts_by_folder_[folder_of(each->location)].push_back(each);
    }

    file_list choose(const evidence_file& mft) {
        file_list chosen = nearest_of(inputs_.named_sds, mft, {});
        if (!chosen.empty()) return chosen;
        // An $MFT that is no input still has a claim to the $SDS beside it.
        file_list near_mfts;
        file_list near_sds;
        for (const evidence_file* const each : finder_.ntfs_files_near(mft.path))
            (each->format == store_format::sds ? near_sds : near_mfts).push_back(each);
        chosen = nearest_of(near_sds, mft, near_mfts);
        return chosen.empty() ? nearest_of(inputs_.listed_sds, mft, near_mfts) : chosen;
    }

private:
    /// From the nearest $MFT among the inputs.
    sds_distance least_distance_to(const evidence_file& sds) {
        const auto [entry, is_new] =
            least_distances_.try_emplace(&sds, sds_distance{PTRDIFF_MAX, 0, 0});
        if (!is_new) return entry->second;
        // An $MFT in the folder of the $SDS is nearer than all others, and most have one.
        const auto beside = mfts_by_folder_.find(folder_of(sds.location));
        for (const auto* const mft :
             beside != mfts_by_folder_.end() ? beside->second : inputs_.mfts)
            entry->second = std::min(entry->second, distance_between(*mft, sds));
        return entry->second;
    }

    file_list nearest_of(const file_list& candidates, const evidence_file& mft,
                         const file_list& other_mfts) {
        file_list nearest;
        std::optional<sds_distance> least;
        for (const evidence_file* const sds : candidates) {
            const sds_distance own = distance_between(mft, *sds);
            if ((least && own > *least) || least_distance_to(*sds) < own) continue;
            const auto is_nearer = [&](const evidence_file* other) {
                return distance_between(*other, *sds) < own;
            };
            if (std::ranges::any_of(other_mfts, is_nearer)) continue;
            if (own != least) nearest.clear();
            least = own;
            const bool is_first_tie = nearest.size() == 1 && nearest[0]->location != sds->location;
            if (nearest.empty() || is_first_tie) nearest.push_back(sds);
        }
        return nearest;
    }

    const ntfs_inputs& inputs_;
    file_finder& finder_;
    std::map<std::string_view, file_list> mfts_by_folder_;
    std::map<const evidence_file*, sds_distance> least_distances_;
};

}  // namespace

std::map<const evidence_file*, file_list> pair_sds(const ntfs_inputs& inputs, file_finder& finder) {
    sds_pairer pairer(inputs, finder);
    std::map<const evidence_file*, file_list> chosen;
    for (const evidence_file* const mft : inputs.mfts) chosen[mft] = pairer.choose(*mft);
    return chosen;
}

}  // namespace secdesc
