// Finds the evidence in a file_tree. Each folder is listed once and each file is identified once,
// however often the plan asks. Links inside a folder are never followed, so a walk always ends.
#pragma once

#include <secdesc/file_tree.hpp>

#include <map>

namespace secdesc {

struct evidence_file {
    std::string path;
    std::string location;  ///< See locations.hpp.
    store_format format = store_format::none;
    std::uint64_t size = 0;
    /// In a folder: another file gives all that this one has, such as the first segment of an image
    /// or the $MFT.
    bool is_redundant = false;
};

struct folder_contents {
    std::vector<const evidence_file*> files{};  ///< Those of a folder come before its subfolders.
    std::uint64_t links = 0;                    ///< Also devices and pipes.
    std::vector<std::pair<std::string, std::string>> unlistable{};  ///< A folder, and why.
};

/// The last component of a path.
std::string_view base_name(std::string_view path) noexcept;

/// Whether the last component of a path matches one of the patterns, which "|" separates.
bool has_name_among(std::string_view path, std::string_view patterns) noexcept;

class file_finder {
public:
    /// The tree must outlive it. References that it gives are valid while it lives.
    explicit file_finder(const file_tree& tree) noexcept : tree_(tree) {}

    [[nodiscard]] std::string location_of(const std::string& path) const;

    /// The format is `none` for a file that cannot be read: that is reported when its turn comes.
    const evidence_file& file_at(const std::string& path);
    folder_contents walk(const std::string& folder);

    /// The .LOG, .LOG1 and .LOG2 that lie beside a hive and have its name, in any letter case.
    std::vector<std::string> logs_of(const std::string& hive);
    /// Whether the hive that a log is named after lies beside it.
    bool has_hive_beside(const std::string& log);
    /// The $MFT and $SDS files beside an $MFT and below its folder. It looks at no more than 20,000
    /// entries, the nearest first.
    std::vector<const evidence_file*> ntfs_files_near(const std::string& mft);

private:
    struct listed_folder {
        folder_listing listing;
        std::string real_path;                                           // From file_tree::locate.
        std::multimap<std::string, const tree_entry*> by_folded_name{};  // Filled when needed.
    };

    listed_folder& listing_of(const std::string& folder);
    const evidence_file& identify(const std::string& path, const std::string& real_folder);
    [[nodiscard]] bool is_later_segment(const std::string& path) const;
    std::vector<const tree_entry*> find_beside(const std::string& file, std::string_view name);

    const file_tree& tree_;
    std::map<std::string, listed_folder> folders_;
    /// By real folder and name, so that a file keeps the first of its spellings and counts once.
    std::map<std::pair<std::string, std::string>, evidence_file> files_;
};

}  // namespace secdesc
