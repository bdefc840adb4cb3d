// Results, messages, progress and the exit code of a program.
#pragma once

#include "front/console/platform.hpp"

#include <secdesc/read_options.hpp>

#include <chrono>

namespace secdesc::cli {

/// As with diff and grep. The higher one wins.
enum class exit_code : std::uint8_t { yes, no, trouble };

/// Standard output can take no more, so the program must end. Nothing but run_program catches it.
struct output_closed {};

/// What the user can do about an error. Empty if there is nothing to add.
std::string_view hint_for(errc code) noexcept;

class console {
public:
    explicit console(std::string program) : program_(std::move(program)) {}

    /// Append results to this, then call written().
    std::string& out() noexcept { return out_; }
    void written() {
        if (is_interactive_) return flush();
        if (out_.size() >= block_size) write_out(out_.size() / block_size * block_size);
    }
    void flush() { write_out(out_.size()); }

    /// Each takes any text, and makes it printable.
    void note(std::string_view message);
    void complain(std::string_view message);

    /// An error with its origin, its place, and for text a caret under the place.
    void complain(const record_origin& origin, const error& problem, std::string_view hint = {});
    void warn(const record_origin& origin, std::string_view warning);

    void notify(const notice& remark);

    /// Shows on a terminal's standard error, once the run has lasted a second. `describe` is called
    /// only then.
    void progress(function_ref<std::string()> describe);
    void clear_progress();

    void raise(exit_code code) noexcept { code_ = std::max(code_, code); }
    [[nodiscard]] exit_code code() const noexcept { return code_; }

private:
    using clock = std::chrono::steady_clock;

    /// A file system takes whole blocks of this size with the least work.
    static constexpr std::size_t block_size = std::size_t{256} << 10U;

    /// Writes this much of the start of out().
    void write_out(std::size_t size);
    void write_message(const std::string& lines);

    std::string program_;
    std::string out_;
    exit_code code_ = exit_code::yes;
    bool is_interactive_ = is_terminal(stdout);
    bool shows_progress_ = is_terminal(stderr);
    clock::time_point next_progress_ = clock::now() + std::chrono::seconds(1);
    std::size_t progress_size_ = 0;
};

/// The frame of a main function: it turns every failure into a message and an exit code.
int run_program(const char* name, int argc, char** argv,
                function_ref<void(console&, std::vector<std::string>&&)> body);

}  // namespace secdesc::cli
