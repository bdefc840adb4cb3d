// The operating system's files and folders, which are only read. This is no part of the library
// proper, which does no I/O: link secdesc::files for it.
#pragma once

#include <secdesc/file_tree.hpp>

namespace secdesc {

class disk_tree : public file_tree {
public:
    /// Disk images and event logs are read by the program secdesc-extract. It is looked for in
    /// `extractor_folder`, beside the running program, and on the path.
    explicit disk_tree(std::string extractor_folder = {}) noexcept
        : extractor_folder_(std::move(extractor_folder)) {}

    /// Returns the input for a file, a folder, a pipe, or "-" for standard input.
    [[nodiscard]] case_input input_for(const std::string& path) const;

    [[nodiscard]] entry_kind kind_of(const std::string& path) const override;
    [[nodiscard]] folder_listing list(const std::string& folder) const override;
    [[nodiscard]] result<std::unique_ptr<byte_source>> open(const std::string& path) const override;
    [[nodiscard]] std::string locate(const std::string& path) const override;
    result<void> extract(const extraction& what, const case_events& events) const override;

private:
    std::string extractor_folder_;
};

}  // namespace secdesc
