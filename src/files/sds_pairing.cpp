#include "files/sds_pairing.hpp"

#include "files/input_file.hpp"

#include <compare>

namespace secdesc::files {
namespace {

struct distance {
    std::ptrdiff_t steps_up;  // From the $MFT. Its own $SDS lies beside it or below, however deep.
    std::ptrdiff_t steps_down;
    std::ptrdiff_t name_difference;

    friend auto operator<=>(const distance&, const distance&) = default;
};

std::filesystem::path full_path(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::absolute(path_of(path), ignored).lexically_normal();
}

/// Collectors put the volume before or after the stream's name: "C_$MFT" and "C_$SDS", or "d.mft"
/// and "d.sds".
std::ptrdiff_t shared_letters(const std::string& left, const std::string& right) {
    const auto prefix =
        std::mismatch(left.begin(), left.end(), right.begin(), right.end()).first - left.begin();
    const auto suffix =
        std::mismatch(left.rbegin(), left.rend(), right.rbegin(), right.rend()).first -
        left.rbegin();
    return prefix + suffix;
}

distance distance_between(const std::string& mft, const std::string& sds) {
    const std::filesystem::path from = full_path(mft).parent_path();
    const std::filesystem::path to = full_path(sds).parent_path();
    const auto [rest_of_from, rest_of_to] =
        std::mismatch(from.begin(), from.end(), to.begin(), to.end());
    return {std::distance(rest_of_from, from.end()), std::distance(rest_of_to, to.end()),
            -shared_letters(text_of(path_of(mft).filename()), text_of(path_of(sds).filename()))};
}

}  // namespace

std::vector<std::string> nearest_sds(const std::string& mft, const std::vector<std::string>& mfts,
                                     const std::vector<std::string>& streams) {
    std::vector<std::string> nearest;
    distance least{};
    for (const std::string& sds : streams) {
        const distance own = distance_between(mft, sds);
        const auto is_nearer = [&](const std::string& other) {
            return distance_between(other, sds) < own;
        };
        const auto is_same_file = [&](const std::string& other) {
            return full_path(other) == full_path(sds);
        };
        if (std::any_of(mfts.begin(), mfts.end(), is_nearer)) continue;
        if (nearest.empty() || own < least) {
            nearest = {sds};
            least = own;
        } else if (own == least && std::none_of(nearest.begin(), nearest.end(), is_same_file)) {
            nearest.push_back(sds);
        }
    }
    return nearest;
}

}  // namespace secdesc::files
