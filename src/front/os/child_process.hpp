// Another program, started without a shell, whose standard output is read.
#pragma once

#include "front/os/input_file.hpp"

#include <optional>

namespace secdesc::files {

/// The program with this name that lies in `first_folder`, or beside the running one, or else on
/// the path.
std::optional<std::string> find_program(const std::string& name, const std::string& first_folder);

class child_process {
public:
    /// Throws file_failure if it cannot be started.
    child_process(const std::string& program, const std::vector<std::string>& arguments);
    child_process(const child_process&) = delete;
    child_process& operator=(const child_process&) = delete;

    /// Ends the program if it still runs.
    ~child_process();

    [[nodiscard]] const input_file& output() const noexcept { return *output_; }

    /// Its exit code, or nothing if a signal ended it.
    std::optional<int> wait();

private:
    std::optional<input_file> output_;
    std::intptr_t process_ = 0;
};

}  // namespace secdesc::files
