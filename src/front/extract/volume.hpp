// One NTFS volume of an image. libtsk only fetches streams: the library's own readers interpret
// them.
#pragma once

#include <secdesc/file_tree.hpp>
#include "front/extract/sleuth_kit.hpp"

namespace secdesc::extract {

struct volume_place {
    const extraction& options;
    std::optional<std::uint64_t> number;
    const case_events& out;

    [[nodiscard]] record_origin origin() const { return {.file = options.path, .volume = number}; }
    void fail(std::string message) const {
        out.on_failure(origin(), {.code = errc::damaged, .detail = std::move(message)});
    }
};

/// Gives its files and folders, and what its hives, Security log and ntds.dit hold, as far as the
/// options want them.
void read_volume(const opened_volume& volume, const volume_place& place);

}  // namespace secdesc::extract
