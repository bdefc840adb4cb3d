// All that the two programs need of the operating system. Names and arguments are UTF-8 everywhere.
#pragma once

#include <secdesc/bytes.hpp>

#include <cstdio>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>

namespace secdesc::cli {

/// Something that stops the program, or one input. Its text is the whole message.
class failure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Makes the standard streams binary, and returns the arguments without the program's name.
std::vector<std::string> start_program(int argc, char** argv);

bool is_terminal(std::FILE* stream) noexcept;

/// Whether standard output is a terminal that takes colours, and the user has not set NO_COLOR.
bool wants_colour() noexcept;

/// Of standard output. 0 if it is no terminal.
std::size_t terminal_width() noexcept;

bool file_exists(const std::string& path);

/// A file that is only read. Its functions throw `failure`.
class input_file {
public:
    /// "-" is standard input.
    explicit input_file(const std::string& path);

    [[nodiscard]] const std::string& name() const noexcept { return name_; }

    /// Nothing for a pipe.
    [[nodiscard]] std::optional<std::uint64_t> size() const noexcept { return size_; }

    /// What is there now, up to the buffer's size. Empty at the end.
    byte_span read(std::span<std::uint8_t> buffer);

    /// Fewer bytes, or none, past the end. A pipe is first copied to a temporary file.
    byte_vector read_at(std::uint64_t offset, std::size_t size);

private:
    void spool();
    [[noreturn]] void fail() const;

    std::string name_;
    std::unique_ptr<std::FILE, void (*)(std::FILE*)> file_;
    std::optional<std::uint64_t> size_;
};

}  // namespace secdesc::cli
