// Both ends of the pipe from secdesc-extract. Under --embedded its messages travel between its
// records, one on a line: "#", a word, and then the volume, the file and the text, each behind a
// tab. So they keep their order, are shown once, and reach a report's coverage.
#pragma once

#include "front/os/case_reader.hpp"

namespace secdesc::files {

/// Events that append the lines for run_extractor() to `out`. `on_record` is left to the caller.
case_events embedded_events(std::string& out);

/// Runs the secdesc-extract that lies beside this program or on the path.
result<void> run_extractor(const evidence_file& file, const case_options& options,
                           case_output& out);

}  // namespace secdesc::files
