// The files of a case and how they belong together. Each folder is walked once, however often it is
// read.
#pragma once

#include "files/folders.hpp"

#include <map>

namespace secdesc::files {

class case_files {
public:
    /// Makes a file or a folder known, so that an $MFT finds an $SDS that is named after it.
    void add(const std::string& path);

    /// A stored file that was added by its own name. Null for a pipe, or for what does not exist.
    [[nodiscard]] const evidence_file* find(const std::string& path) const;

    /// `folder` must have been added.
    [[nodiscard]] const folder_listing& listing_of(const std::string& folder) const {
        return folders_.at(folder);
    }

    /// One $SDS, none, or several that are equally near.
    const std::vector<std::string>& sds_for(const std::string& mft);

    /// Whether an $MFT of the case is joined to this $SDS, which then is no input of its own.
    bool is_joined(const std::string& sds);

    /// For an $MFT that has no place, as one from a pipe: each $SDS that was named and that no
    /// other $MFT takes.
    std::vector<std::string> unclaimed_sds();

private:
    void add_named_file(const std::string& path);
    void note(const evidence_file& file);
    [[nodiscard]] std::vector<std::string> choose_sds(const std::string& mft) const;

    std::map<std::string, folder_listing> folders_;
    std::map<std::string, evidence_file> named_;
    evidence_file* last_image_ = nullptr;
    std::vector<std::string> mfts_;
    std::vector<std::string>
        named_streams_;  // Those that the user named, and did not just have in a folder.
    std::map<std::string, std::vector<std::string>> chosen_;
};

}  // namespace secdesc::files
