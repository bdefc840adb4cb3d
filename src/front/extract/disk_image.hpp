// Disk images, through The Sleuth Kit: containers, partition tables and boot sectors.
#pragma once

#include <secdesc/file_tree.hpp>

namespace secdesc::extract {

/// Reads each NTFS volume. It fails if there is none, or if the container cannot be opened.
result<void> read_disk_image(const extraction& file, const case_events& out);

}  // namespace secdesc::extract
