#include "console/platform.hpp"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#ifdef _WIN32
#define NOMINMAX 1
#include <fcntl.h>
#include <io.h>
#include <windows.h>
// After windows.h, which it needs.
#include <shellapi.h>
#else
#include <sys/ioctl.h>
#include <unistd.h>
#endif

namespace secdesc::cli {
namespace {

std::filesystem::path path_of(const std::string& utf8) { return std::u8string(utf8.begin(), utf8.end()); }

void close_file(std::FILE* file) {
    if (file != stdin) static_cast<void>(std::fclose(file));
}

#ifdef _WIN32
std::FILE* open_file(const std::string& path) { return _wfopen(path_of(path).c_str(), L"rb"); }
std::int64_t seek(std::FILE* file, std::int64_t offset, int origin) {
    const bool is_disk = GetFileType(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(file)))) == FILE_TYPE_DISK;
    return is_disk ? _lseeki64(_fileno(file), offset, origin) : -1;
}
std::int64_t read_some(std::FILE* file, std::span<std::uint8_t> buffer) {
    return _read(_fileno(file), buffer.data(), static_cast<unsigned>(buffer.size()));
}
HANDLE handle_of(std::FILE* stream) {
    return GetStdHandle(stream == stdin ? STD_INPUT_HANDLE : stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}
#else
std::FILE* open_file(const std::string& path) { return std::fopen(path.c_str(), "rb"); }
std::int64_t seek(std::FILE* file, std::int64_t offset, int origin) { return lseek(fileno(file), offset, origin); }
std::int64_t read_some(std::FILE* file, std::span<std::uint8_t> buffer) {
    return ::read(fileno(file), buffer.data(), buffer.size());
}
#endif

bool is_set(const char* variable) noexcept {
    const char* const value = std::getenv(variable);
    return value != nullptr && *value != '\0';
}

}  // namespace

#ifdef _WIN32
std::vector<std::string> start_program(int /*argc*/, char** /*argv*/) {
    for (std::FILE* const stream : {stdin, stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
    SetConsoleOutputCP(CP_UTF8);
    int count = 0;
    wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int index = 1; index < count; ++index) {
        std::string& text = arguments.emplace_back(3 * std::wcslen(wide[index]) + 1, '\0');
        const int size = WideCharToMultiByte(CP_UTF8, 0, wide[index], -1, text.data(), static_cast<int>(text.size()),
                                             nullptr, nullptr);
        text.resize(static_cast<std::size_t>(std::max(size, 1) - 1));
    }
    LocalFree(wide);
    return arguments;
}

bool is_terminal(std::FILE* stream) noexcept {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode) != 0;
}

bool wants_colour() noexcept {
    DWORD mode = 0;
    return !is_set("NO_COLOR") && GetConsoleMode(handle_of(stdout), &mode) != 0 &&
           SetConsoleMode(handle_of(stdout), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

std::size_t terminal_width() noexcept {
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    return GetConsoleScreenBufferInfo(handle_of(stdout), &screen) != 0 ? static_cast<std::size_t>(screen.dwSize.X) : 0;
}
#else
std::vector<std::string> start_program(int argc, char** argv) { return {argv + std::min(argc, 1), argv + argc}; }

bool is_terminal(std::FILE* stream) noexcept { return isatty(fileno(stream)) != 0; }

bool wants_colour() noexcept {
    const char* const terminal = std::getenv("TERM");
    return is_terminal(stdout) && !is_set("NO_COLOR") && (terminal == nullptr || std::strcmp(terminal, "dumb") != 0);
}

std::size_t terminal_width() noexcept {
    winsize screen{};
    return ioctl(fileno(stdout), TIOCGWINSZ, &screen) == 0 ? screen.ws_col : 0;
}
#endif

bool file_exists(const std::string& path) {
    // Pasted SDDL is often too long for a name, or not valid in one. That only means that no file has it.
    try {
        std::error_code why;
        return std::filesystem::exists(path_of(path), why) || why == std::errc::permission_denied;
    } catch (const std::system_error&) {
        return false;
    }
}

input_file::input_file(const std::string& path)
    : name_(path == "-" ? "(standard input)" : path), file_(path == "-" ? stdin : open_file(path), close_file) {
    if (!file_) fail();
    const std::int64_t start = seek(file_.get(), 0, SEEK_CUR);
    const std::int64_t end = start == 0 ? seek(file_.get(), 0, SEEK_END) : -1;
    if (end > 0 && seek(file_.get(), 0, SEEK_SET) == 0) size_ = static_cast<std::uint64_t>(end);
}

void input_file::fail() const { throw failure(name_ + ": " + std::strerror(errno)); }

byte_span input_file::read(std::span<std::uint8_t> buffer) {
    std::int64_t count = 0;
    while ((count = read_some(file_.get(), buffer)) < 0) {
        if (errno != EINTR) fail();
    }
    return buffer.first(static_cast<std::size_t>(count));
}

void input_file::spool() {
    decltype(file_) copy(std::tmpfile(), close_file);
    byte_vector buffer(std::size_t{1} << 16U);
    std::uint64_t total = 0;
    for (byte_span piece; copy && !(piece = read(buffer)).empty(); total += piece.size()) {
        if (std::fwrite(piece.data(), 1, piece.size(), copy.get()) != piece.size()) fail();
    }
    if (!copy || std::fflush(copy.get()) != 0) fail();
    file_ = std::move(copy);
    size_ = total;
}

byte_vector input_file::read_at(std::uint64_t offset, std::size_t size) {
    if (!size_) spool();
    if (offset >= size_) return {};
    if (seek(file_.get(), static_cast<std::int64_t>(offset), SEEK_SET) < 0) fail();
    byte_vector bytes(size);
    std::size_t filled = 0;
    for (byte_span piece; filled < size && !(piece = read(std::span(bytes).subspan(filled))).empty();)
        filled += piece.size();
    bytes.resize(filled);
    return bytes;
}

}  // namespace secdesc::cli
