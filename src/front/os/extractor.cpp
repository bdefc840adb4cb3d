// Runs secdesc-extract, which under --embedded writes a saved case. So its messages keep their
// order among the records, are shown once, and reach a report's coverage.
#include "descriptor/core/ascii.hpp"
#include "front/os/child_process.hpp"

#include <secdesc/case_stream.hpp>
#include <secdesc/disk_tree.hpp>

namespace secdesc {
namespace {

std::vector<std::string> extractor_arguments(const extraction& what) {
    std::vector<std::string> arguments{"--embedded"};
    if (what.wants_stores) arguments.emplace_back("--deep");
    if (!what.wants_files) arguments.emplace_back("--no-files");
    if (what.all_objects) arguments.emplace_back("--all-objects");
    if (!what.replays_logs) arguments.emplace_back("--no-replay");
    arguments.insert(arguments.end(), {"--", what.path});
    arguments.insert(arguments.end(), what.later_segments.begin(), what.later_segments.end());
    return arguments;
}

error extractor_failure(std::string message) {
    return {.code = errc::damaged, .detail = std::move(message)};
}

}  // namespace

result<void> disk_tree::extract(const extraction& what, const case_events& events) const {
    const std::optional<std::string> program =
        files::find_program("secdesc-extract", extractor_folder_);
    if (!program) {
        return extractor_failure(concat(
            "this is ", what.format == store_format::event_log ? "an event log" : "a disk image",
            ", and secdesc-extract, which reads those, is neither beside this program nor on the "
            "path"));
    }

    try {
        files::child_process child(*program, extractor_arguments(what));
        const auto next_piece = [&child](std::span<std::uint8_t> buffer) -> result<byte_span> {
            return child.output().read_next(buffer);
        };
        const case_options options{.format = input_format::json,
                                   .names = naming(what.bases),
                                   .all_objects = what.all_objects};
        case_stream(*this, {{.name = what.path, .next_piece = next_piece}}, options).read(events);
        // Under --embedded it exits with 0 whatever it has reported.
        if (child.wait() == 0) return {};
        return extractor_failure("secdesc-extract ended early, so records may be missing");
    } catch (const files::file_failure& trouble) {
        return extractor_failure(trouble.what());
    }
}

}  // namespace secdesc
