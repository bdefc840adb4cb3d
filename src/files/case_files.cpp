#include "files/case_files.hpp"

#include "files/input_file.hpp"
#include "files/sds_pairing.hpp"

namespace secdesc::files {
namespace {

void add_once(std::vector<std::string>& paths, const std::string& path) {
    if (std::find(paths.begin(), paths.end(), path) == paths.end()) paths.push_back(path);
}

/// Whether two names differ only in the extension that counts the segments of an image, as .E01 and
/// .E02 do.
bool are_segments(const std::string& first, const std::string& next) {
    const std::string counter = text_of(path_of(first).extension());
    const bool is_first =
        counter == ".aa" ||
        (counter.size() <= 5 && (counter.ends_with("01") || counter.ends_with("00")));
    const std::size_t stem_size = first.size() - counter.size() + 1;
    return is_first && first.size() == next.size() &&
           first.compare(0, stem_size, next, 0, stem_size) == 0;
}

}  // namespace

void case_files::add(const std::string& path) {
    if (is_folder(path) && !folders_.contains(path)) {
        for (const evidence_file& file : (folders_[path] = list_folder(path)).files) note(file);
    } else if (is_stored_file(path) && !named_.contains(path)) {
        add_named_file(path);
    }
}

void case_files::add_named_file(const std::string& path) {
    evidence_file& file = named_[path] = {path, identify_file(path)};
    if (last_image_ != nullptr && are_segments(last_image_->path, path)) {
        last_image_->later_segments.push_back(path);
        file.is_redundant = true;
        return;
    }
    last_image_ = file.format == store_format::disk_image ? &file : nullptr;
    note(file);
    if (file.format == store_format::sds) add_once(named_streams_, path);
}

const evidence_file* case_files::find(const std::string& path) const {
    const auto found = named_.find(path);
    return found == named_.end() ? nullptr : &found->second;
}

void case_files::note(const evidence_file& file) {
    if (file.format == store_format::mft && !file.is_redundant) add_once(mfts_, file.path);
}

std::vector<std::string> case_files::choose_sds(const std::string& mft) const {
    if (auto named = nearest_sds(mft, mfts_, named_streams_); !named.empty()) return named;
    // An $MFT that is no input still has a claim to the $SDS beside it.
    std::vector<std::string> rivals = mfts_;
    std::vector<std::string> streams;
    for (const evidence_file& file : find_ntfs_files_near(mft))
        add_once(file.format == store_format::mft ? rivals : streams, file.path);
    if (auto near = nearest_sds(mft, rivals, streams); !near.empty()) return near;
    for (const auto& [folder, listing] : folders_) {
        for (const evidence_file& file : listing.files) {
            if (file.format == store_format::sds) add_once(streams, file.path);
        }
    }
    return nearest_sds(mft, rivals, streams);
}

const std::vector<std::string>& case_files::sds_for(const std::string& mft) {
    const auto known = chosen_.find(mft);
    return known != chosen_.end() ? known->second : chosen_[mft] = choose_sds(mft);
}

std::vector<std::string> case_files::unclaimed_sds() {
    std::vector<std::string> streams = named_streams_;
    std::erase_if(streams, [this](const std::string& sds) { return is_joined(sds); });
    return streams;
}

bool case_files::is_joined(const std::string& sds) {
    return std::any_of(mfts_.begin(), mfts_.end(), [&](const std::string& mft) {
        const std::vector<std::string>& chosen = sds_for(mft);
        std::error_code ignored;
        return chosen.size() == 1 &&
               std::filesystem::equivalent(path_of(chosen.front()), path_of(sds), ignored);
    });
}

}  // namespace secdesc::files
