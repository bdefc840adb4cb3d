// Which $SDS goes with which $MFT. Nothing in the files tells, and a wrong pair gives every file a
// wrong descriptor, so an $SDS goes only to the $MFT that it is nearest to, and a tie is never
// guessed. Nearness is the number of steps between two folders, and then how much of their names
// two files share.
#pragma once

#include <compare>
#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace secdesc::files {

class sds_pairing {
public:
    /// An $MFT that is an input of the case.
    void add_mft(const std::string& path);

    /// An $SDS that the user named, which comes before all others.
    void add_named_sds(const std::string& path);

    /// An $SDS that lies in a folder of the case.
    void add_listed_sds(const std::string& path);

    /// One $SDS, none, or the first two of those that are equally near.
    const std::vector<std::string>& sds_for(const std::string& mft);

    /// Whether an $MFT of the case is joined to this $SDS.
    bool is_joined(const std::string& sds);

    /// Each $SDS that was named and that no $MFT of the case takes.
    std::vector<std::string> unclaimed_sds();

private:
    /// A path in the form in which it is compared, since each is compared with many others.
    struct placed_file {
        explicit placed_file(const std::string& given);

        std::string path;
        std::vector<std::string> folders;  ///< From the root of the file system down.
        std::string name;
    };

    /// From an $MFT to an $SDS. Its own $SDS lies beside it or below, so steps up weigh most.
    struct distance {
        distance(const placed_file& mft, const placed_file& sds);

        std::ptrdiff_t steps_up = 0;
        std::ptrdiff_t steps_down = 0;
        std::ptrdiff_t name_difference = 0;

        friend auto operator<=>(const distance&, const distance&) = default;
    };

    struct stream {
        placed_file file;

        /// The distance from the nearest of the first `mfts_measured` of `mfts_`.
        std::optional<distance> least_distance{};
        std::size_t mfts_measured = 0;
    };

    /// What lies in one folder and below it.
    struct neighbourhood {
        std::vector<stream*> streams;

        /// An $MFT that is no input still has a claim to the $SDS beside it.
        std::vector<placed_file> other_mfts;
    };

    /// The size and the time of a file, which all the paths to it share.
    using file_stamp = std::pair<std::uintmax_t, std::filesystem::file_time_type>;

    static file_stamp stamp_of(const std::string& path);
    stream& stream_at(const std::string& path);
    const neighbourhood& neighbourhood_of(const std::string& mft);
    bool is_nearer_to_an_input(stream& sds, const distance& than) const;
    [[nodiscard]] std::vector<std::string> nearest_of(
        const std::vector<stream*>& streams, const placed_file& mft,
        const std::vector<placed_file>& other_mfts) const;
    std::vector<std::string> choose_sds(const std::string& path);

    std::vector<placed_file> mfts_;
    std::set<std::string> mft_paths_;
    std::map<std::string, stream> streams_;
    std::vector<stream*> named_;
    std::vector<stream*> listed_;
    std::map<std::string, neighbourhood> neighbourhoods_;     ///< By folder.
    std::map<std::string, std::vector<std::string>> chosen_;  ///< By $MFT.

    /// The streams that the first `mfts_joined_` of `mfts_` take.
    std::multimap<file_stamp, std::string> joined_;
    std::size_t mfts_joined_ = 0;
};

}  // namespace secdesc::files
