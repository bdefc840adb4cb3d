// The system calls for reading files, on POSIX and on Windows. A file is never opened for writing.
#include "front/os/input_file.hpp"

#include "descriptor/core/read_buffer.hpp"

#include <cerrno>
#include <cstring>

#ifdef _WIN32
#define NOMINMAX 1
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace secdesc::files {
namespace {

void close_file(std::FILE* file) {
    if (file != stdin) static_cast<void>(std::fclose(file));
}

#ifdef _WIN32
std::FILE* open_file(const std::string& path) { return _wfopen(path_of(path).c_str(), L"rb"); }

std::int64_t seek(std::FILE* file, std::int64_t offset, int origin) {
    const bool is_disk =
        GetFileType(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(file)))) == FILE_TYPE_DISK;
    return is_disk ? _lseeki64(_fileno(file), offset, origin) : -1;
}

std::int64_t read_some(std::FILE* file, std::span<std::uint8_t> buffer) {
    return _read(_fileno(file), buffer.data(),
                 static_cast<unsigned>(std::min<std::size_t>(buffer.size(), 1U << 30U)));
}

std::int64_t read_some_at(std::FILE* file, std::uint64_t offset, std::span<std::uint8_t> buffer) {
    const std::int64_t before = seek(file, 0, SEEK_CUR);
    const std::int64_t count =
        seek(file, static_cast<std::int64_t>(offset), SEEK_SET) < 0 ? -1 : read_some(file, buffer);
    seek(file, before, SEEK_SET);
    return count;
}
#else
std::FILE* open_file(const std::string& path) { return std::fopen(path.c_str(), "rb"); }
std::int64_t seek(std::FILE* file, std::int64_t offset, int origin) {
    return lseek(fileno(file), offset, origin);
}

std::int64_t read_some(std::FILE* file, std::span<std::uint8_t> buffer) {
    return ::read(fileno(file), buffer.data(), buffer.size());
}

std::int64_t read_some_at(std::FILE* file, std::uint64_t offset, std::span<std::uint8_t> buffer) {
    return pread(fileno(file), buffer.data(), buffer.size(), static_cast<off_t>(offset));
}
#endif

}  // namespace

std::filesystem::path path_of(const std::string& utf8) {
    return std::u8string(utf8.begin(), utf8.end());
}

std::string text_of(const std::filesystem::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

bool file_exists(const std::string& path) {
    // Pasted SDDL is often too long for a name, or not valid in one. That only means that no file
    // has it.
    try {
        std::error_code why;
        return std::filesystem::exists(path_of(path), why) || why == std::errc::permission_denied;
    } catch (const std::system_error&) {
        return false;
    }
}

input_file::input_file(const std::string& path)
    : name_(path == "-" ? "(standard input)" : path),
      file_(path == "-" ? stdin : open_file(path), close_file) {
    if (!file_) fail();
    const std::int64_t start = seek(file_.get(), 0, SEEK_CUR);
    const std::int64_t end = start == 0 ? seek(file_.get(), 0, SEEK_END) : -1;
    if (end > 0 && seek(file_.get(), 0, SEEK_SET) == 0) size_ = static_cast<std::uint64_t>(end);
}

input_file::input_file(std::string name, std::FILE* stream)
    : name_(std::move(name)), file_(stream, close_file) {
    if (!file_) fail();
}

void input_file::fail() const { throw file_failure(name_, std::generic_category().message(errno)); }

byte_span input_file::read_next(std::span<std::uint8_t> buffer) const {
    std::int64_t count = 0;
    while ((count = read_some(file_.get(), buffer)) < 0) {
        if (errno != EINTR) fail();
    }
    return buffer.first(static_cast<std::size_t>(count));
}

void input_file::read_rest(function_ref<void(byte_span)> on_piece) const {
    const read_buffer buffer;
    for (byte_span piece; !(piece = read_next(buffer.bytes())).empty();) on_piece(piece);
}

void input_file::append_next(byte_vector& bytes, std::size_t size) const {
    byte_vector buffer(std::size_t{1} << 16U);
    while (bytes.size() < size) {
        const byte_span piece =
            read_next(std::span(buffer).first(std::min(buffer.size(), size - bytes.size())));
        if (piece.empty()) return;
        bytes.insert(bytes.end(), piece.begin(), piece.end());
    }
}

void input_file::spool() {
    if (is_seekable()) return;
    decltype(file_) copy(std::tmpfile(), close_file);
    if (!copy) fail();
    std::uint64_t total = 0;
    read_rest([&](byte_span piece) {
        if (std::fwrite(piece.data(), 1, piece.size(), copy.get()) != piece.size()) fail();
        total += piece.size();
    });
    if (std::fflush(copy.get()) != 0) fail();
    file_ = std::move(copy);
    size_ = total;
}

std::size_t input_file::read(std::uint64_t offset, std::span<std::uint8_t> buffer) const {
    std::size_t filled = 0;
    while (offset < size_ && filled < std::min<std::uint64_t>(buffer.size(), size_ - offset)) {
        const std::int64_t count =
            read_some_at(file_.get(), offset + filled, buffer.subspan(filled));
        if (count > 0) {
            filled += static_cast<std::size_t>(count);
        } else if (count == 0 || errno != EINTR) {
            break;
        }
    }
    return filled;
}

}  // namespace secdesc::files
