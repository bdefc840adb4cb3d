// Files that are only read. Names are UTF-8 everywhere.
#pragma once

#include <secdesc/byte_source.hpp>
#include <secdesc/function_ref.hpp>

#include <cstdio>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>

namespace secdesc::files {

/// A file cannot be opened or read. Its text is the whole message.
class file_failure : public std::runtime_error {
public:
    file_failure(const std::string& file, std::string cause)
        : std::runtime_error(file + ": " + cause), cause_(std::move(cause)) {}

    /// The message without the file's name.
    [[nodiscard]] const std::string& cause() const noexcept { return cause_; }

private:
    std::string cause_;
};

std::filesystem::path path_of(const std::string& utf8);
std::string text_of(const std::filesystem::path& path);

bool file_exists(const std::string& path);

/// A file or a pipe. Its functions throw `file_failure`, except read().
class input_file final : public byte_source {
public:
    /// "-" is standard input.
    explicit input_file(const std::string& path);

    /// Takes a stream that is open, and closes it.
    input_file(std::string name, std::FILE* stream);

    [[nodiscard]] const std::string& name() const noexcept { return name_; }

    /// False for a pipe, which has no size and can only be read once, by read_next().
    [[nodiscard]] bool is_seekable() const noexcept { return size_ != 0; }

    /// What is there now, up to the buffer's size. Empty at the end.
    byte_span read_next(std::span<std::uint8_t> buffer) const;

    /// Gives all that is left, piece by piece.
    void read_rest(function_ref<void(byte_span)> on_piece) const;

    /// Adds to `bytes` until the file ends or they have this size.
    void append_next(byte_vector& bytes, std::size_t size) const;

    /// Makes a pipe seekable by copying it to a temporary file that has no name.
    void spool();

    [[nodiscard]] std::uint64_t size() const override { return size_; }

    /// It leaves read_next() where it was. A bad sector, or any other failure, gives fewer bytes.
    std::size_t read(std::uint64_t offset, std::span<std::uint8_t> buffer) const override;

private:
    [[noreturn]] void fail() const;

    std::string name_;
    std::unique_ptr<std::FILE, void (*)(std::FILE*)> file_;
    std::uint64_t size_ = 0;
};

}  // namespace secdesc::files
