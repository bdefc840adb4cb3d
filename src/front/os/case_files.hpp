// The files of a case and how they belong together. Each folder is walked once, however often it is
// read.
#pragma once

#include "front/os/folders.hpp"
#include "front/os/hive_logs.hpp"
#include "front/os/sds_pairing.hpp"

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

    /// One $SDS, none, or two that are equally near.
    const std::vector<std::string>& sds_for(const std::string& mft) {
        return pairing_.sds_for(mft);
    }

    /// Whether an $MFT of the case is joined to this $SDS, which then is no input of its own.
    bool is_joined(const std::string& sds) { return pairing_.is_joined(sds); }

    /// For an $MFT that has no place, as one from a pipe: each $SDS that was named and that no
    /// other $MFT takes.
    std::vector<std::string> unclaimed_sds() { return pairing_.unclaimed_sds(); }

    /// The transaction logs beside a hive.
    std::vector<std::string> find_hive_logs(const std::string& hive) { return logs_.logs_of(hive); }

    /// Whether the hive that a log is named after lies beside it.
    bool has_hive_beside(const std::string& log) { return logs_.has_hive_beside(log); }

private:
    void add_named_file(const std::string& path);
    void add_folder(const std::string& path);

    std::map<std::string, folder_listing> folders_;
    std::map<std::string, evidence_file> named_;
    evidence_file* last_image_ = nullptr;
    sds_pairing pairing_;
    hive_logs logs_;
};

}  // namespace secdesc::files
