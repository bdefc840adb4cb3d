#include "front/os/case_files.hpp"

#include "front/os/input_file.hpp"

namespace secdesc::files {
namespace {

/// Whether two names differ only in the extension that counts the segments of an image, as .E01 and
/// .E02 do.
bool are_segments(const std::string& first, const std::string& next) {
    const std::string counter = text_of(path_of(first).extension());
    const bool is_first_number =
        counter.size() <= 5 && (counter.ends_with("01") || counter.ends_with("00"));
    if (!is_first_number && counter != ".aa") return false;
    const std::size_t stem_size = first.size() - counter.size() + 1;
    return first.size() == next.size() && first.compare(0, stem_size, next, 0, stem_size) == 0;
}

}  // namespace

void case_files::add(const std::string& path) {
    if (is_folder(path) && !folders_.contains(path)) {
        add_folder(path);
    } else if (is_stored_file(path) && !named_.contains(path)) {
        add_named_file(path);
    }
}

void case_files::add_folder(const std::string& path) {
    const folder_listing& listing = folders_[path] = list_folder(path);
    for (const evidence_file& file : listing.files) {
        if (file.format == store_format::mft && !file.is_redundant) pairing_.add_mft(file.path);
        if (file.format == store_format::sds) pairing_.add_listed_sds(file.path);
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
    if (file.format == store_format::mft) pairing_.add_mft(path);
    if (file.format == store_format::sds) pairing_.add_named_sds(path);
}

const evidence_file* case_files::find(const std::string& path) const {
    const auto found = named_.find(path);
    return found == named_.end() ? nullptr : &found->second;
}

}  // namespace secdesc::files
