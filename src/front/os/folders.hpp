// Finding the evidence in folders. Links inside a folder are never followed, so a walk always ends.
#pragma once

#include <secdesc/store.hpp>

namespace secdesc::files {

struct evidence_file {
    std::string path;
    store_format format = store_format::none;

    /// In a folder: another file gives all that this one has, such as the first segment of an image
    /// or the $MFT.
    bool is_redundant = false;

    std::vector<std::string> later_segments{};  ///< Of a split image, if the user named them.
};

struct folder_listing {
    std::vector<evidence_file> files{};  ///< Regular files, in the order of their paths.
    std::uint64_t links = 0;             ///< Also devices and pipes.
    std::vector<std::pair<std::string, std::string>> unlistable{};  ///< A folder, and why.
};

bool is_folder(const std::string& path);

/// A regular file or a disk.
bool is_stored_file(const std::string& path);

/// A stored file, a folder, or "-" if standard input is a file. A pipe is not.
bool can_be_read_twice(const std::string& path);

/// `none` for a file that cannot be read: that is reported when its turn comes.
store_format identify_file(const std::string& path);

/// Whether a file that is no store has the name of one, and is empty or binary. That means that its
/// collection failed, or that its start was wiped.
bool is_lost_store(const evidence_file& file);

/// By its name, since documents are zip archives too.
bool is_archive(const std::string& path);

folder_listing list_folder(const std::string& path);

/// The sorted names of all that lies directly in a folder. "" is the current folder.
std::vector<std::string> names_in(const std::string& folder);

/// The $MFT and $SDS files beside an $MFT and below its folder. It looks at no more than 20,000
/// entries, the nearest first.
std::vector<evidence_file> find_ntfs_files_near(const std::string& mft);

}  // namespace secdesc::files
