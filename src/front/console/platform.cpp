#include "front/console/platform.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>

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

#ifdef _WIN32
HANDLE handle_of(std::FILE* stream) {
    return GetStdHandle(stream == stdin    ? STD_INPUT_HANDLE
                        : stream == stdout ? STD_OUTPUT_HANDLE
                                           : STD_ERROR_HANDLE);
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
        const int size = WideCharToMultiByte(CP_UTF8, 0, wide[index], -1, text.data(),
                                             static_cast<int>(text.size()), nullptr, nullptr);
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
    return GetConsoleScreenBufferInfo(handle_of(stdout), &screen) != 0
               ? static_cast<std::size_t>(screen.dwSize.X)
               : 0;
}
#else
std::vector<std::string> start_program(int argc, char** argv) {
    return {argv + std::min(argc, 1), argv + argc};
}

bool is_terminal(std::FILE* stream) noexcept { return isatty(fileno(stream)) != 0; }

bool wants_colour() noexcept {
    const char* const terminal = std::getenv("TERM");
    return is_terminal(stdout) && !is_set("NO_COLOR") &&
           (terminal == nullptr || std::strcmp(terminal, "dumb") != 0);
}

std::size_t terminal_width() noexcept {
    winsize screen{};
    return ioctl(fileno(stdout), TIOCGWINSZ, &screen) == 0 ? screen.ws_col : 0;
}
#endif

}  // namespace secdesc::cli
