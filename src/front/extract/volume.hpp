// One NTFS volume of an image. libtsk only fetches streams: the library's own readers interpret
// them.
#pragma once

#include "front/extract/sleuth_kit.hpp"
#include "front/os/case_reader.hpp"

namespace secdesc::extract {

struct volume_place {
    const std::string& image;
    std::optional<std::uint64_t> number;
    const files::case_options& options;
    files::case_output& out;

    [[nodiscard]] record_origin origin() const { return {.file = image, .volume = number}; }
};

/// Gives every file and folder, and under case_options::is_deep what its hives, Security log and
/// ntds.dit hold.
void read_volume(const opened_volume& volume, const volume_place& place);

}  // namespace secdesc::extract
