// Disk images, through The Sleuth Kit: containers, partition tables and boot sectors.
#pragma once

#include "front/os/case_reader.hpp"

namespace secdesc::extract {

/// Reads each NTFS volume. It fails if there is none, or if the container cannot be opened.
result<void> read_disk_image(const files::evidence_file& file, const files::case_options& options,
                             files::case_output& out);

}  // namespace secdesc::extract
