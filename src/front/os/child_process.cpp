#include "front/os/child_process.hpp"

#include "descriptor/core/ascii.hpp"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <mutex>
#include <utility>

#ifdef _WIN32
#define NOMINMAX 1
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#include <csignal>
extern char** environ;  // NOLINT(readability-redundant-declaration): macOS does not declare it.
#endif

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace secdesc::files {
namespace {

/// A child that starts on another thread would inherit a pipe that is being set up, and hold it
/// open.
std::mutex starting;

#ifdef _WIN32
constexpr char path_separator = ';';
constexpr const char* program_ending = ".exe";

std::filesystem::path running_program() {
    std::wstring path(32768, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
    return path;
}

/// Quotes an argument so that the C runtime gives it back whole.
std::string quoted_argument(const std::string& argument) {
    std::string text = "\"";
    std::size_t backslashes = 0;
    for (const char c : argument) {
        if (c == '"') text.append(backslashes + 1, '\\');
        backslashes = c == '\\' ? backslashes + 1 : 0;
        text += c;
    }
    return text.append(backslashes, '\\') + "\" ";
}
#else
constexpr char path_separator = ':';
constexpr const char* program_ending = "";

std::filesystem::path running_program() {
    std::error_code ignored;
#ifdef __APPLE__
    std::string path(4096, '\0');
    auto size = static_cast<std::uint32_t>(path.size());
    if (_NSGetExecutablePath(path.data(), &size) != 0) return {};
    return std::filesystem::canonical(path.c_str(), ignored);
#else
    return std::filesystem::read_symlink("/proc/self/exe", ignored);
#endif
}
#endif

}  // namespace

std::optional<std::string> find_program(const std::string& name, const std::string& first_folder) {
    std::vector<std::filesystem::path> folders{path_of(first_folder),
                                               running_program().parent_path()};
    const char* const search_path = std::getenv("PATH");
    for (std::string_view rest = search_path != nullptr ? search_path : ""; !rest.empty();)
        folders.push_back(path_of(std::string(take_until(rest, path_separator))));
    std::error_code ignored;
    for (const std::filesystem::path& folder : folders) {
        // A relative entry means the current folder, which may be the evidence.
        std::string candidate = text_of(folder / (name + program_ending));
        if (folder.is_absolute() && std::filesystem::is_regular_file(path_of(candidate), ignored))
            return candidate;
    }
    return std::nullopt;
}

#ifdef _WIN32
child_process::child_process(const std::string& program,
                             const std::vector<std::string>& arguments) {
    std::string line = quoted_argument(program);
    for (const std::string& argument : arguments) line += quoted_argument(argument);
    std::wstring wide_line = path_of(line).native();
    const std::lock_guard lock(starting);
    HANDLE reading = nullptr;
    STARTUPINFOW streams{};
    streams.cb = sizeof streams;
    streams.dwFlags = STARTF_USESTDHANDLES;
    streams.hStdError = GetStdHandle(STD_ERROR_HANDLE);
    if (CreatePipe(&reading, &streams.hStdOutput, nullptr, 0) == 0)
        throw file_failure(program, "no pipe can be made");
    SetHandleInformation(streams.hStdOutput, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    const int descriptor = _open_osfhandle(reinterpret_cast<std::intptr_t>(reading), _O_BINARY);
    output_.emplace(program, _fdopen(descriptor, "rb"));
    PROCESS_INFORMATION started{};
    const bool has_started =
        CreateProcessW(path_of(program).c_str(), wide_line.data(), nullptr, nullptr, TRUE, 0,
                       nullptr, nullptr, &streams, &started) != 0;
    CloseHandle(streams.hStdOutput);
    if (!has_started) throw file_failure(program, "it cannot be started");
    CloseHandle(started.hThread);
    process_ = reinterpret_cast<std::intptr_t>(started.hProcess);
}

std::optional<int> child_process::wait() {
    const auto process = reinterpret_cast<HANDLE>(std::exchange(process_, 0));
    DWORD code = 0;
    WaitForSingleObject(process, INFINITE);
    const bool has_code = GetExitCodeProcess(process, &code) != 0;
    CloseHandle(process);
    return has_code ? std::optional(static_cast<int>(code)) : std::nullopt;
}

child_process::~child_process() {
    if (process_ == 0) return;
    TerminateProcess(reinterpret_cast<HANDLE>(process_), 2);
    wait();
}
#else
child_process::child_process(const std::string& program,
                             const std::vector<std::string>& arguments) {
    std::vector<std::string> words{program};
    words.insert(words.end(), arguments.begin(), arguments.end());
    std::vector<char*> pointers(words.size() + 1);
    std::transform(words.begin(), words.end(), pointers.begin(),
                   [](std::string& word) { return word.data(); });
    const std::lock_guard lock(starting);
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) throw file_failure(program, std::generic_category().message(errno));
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    const input_file writing_end(program, fdopen(ends[1], "wb"));
    output_.emplace(program, fdopen(ends[0], "rb"));
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    pid_t process = 0;
    const int cause =
        posix_spawn(&process, program.c_str(), &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (cause != 0) throw file_failure(program, std::generic_category().message(cause));
    process_ = process;
}

std::optional<int> child_process::wait() {
    const auto process = static_cast<pid_t>(std::exchange(process_, 0));
    int status = 0;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR) continue;
    return WIFEXITED(status) ? std::optional(WEXITSTATUS(status)) : std::nullopt;
}

child_process::~child_process() {
    if (process_ == 0) return;
    kill(static_cast<pid_t>(process_), SIGKILL);
    wait();
}
#endif

}  // namespace secdesc::files
