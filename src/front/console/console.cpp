// All that the programs write passes through here. Messages are made printable, and results that
// came before a message are written before it.
#include "front/console/console.hpp"

#include <secdesc/text.hpp>

#include <algorithm>
#include <cerrno>
#include <cstring>

namespace secdesc::cli {
namespace {

void write_error_stream(std::string_view text) {
    static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

std::string caret_lines(const error& problem) {
    const std::string before =
        printable(std::string_view(problem.excerpt).substr(0, problem.caret));
    const auto width = std::count_if(before.begin(), before.end(), [](char c) {
        return (static_cast<unsigned char>(c) & 0xC0U) != 0x80;
    });
    return "    " + printable(problem.excerpt) + "\n    " +
           std::string(static_cast<std::size_t>(width), ' ') + "^\n";
}

}  // namespace

std::string_view hint_for(errc code) noexcept {
    switch (code) {
    case errc::missing_domain_sid: return "give it with --domain-sid";
    case errc::missing_machine_sid: return "give it with --machine-sid";
    case errc::missing_mapping: return "give --type or --mapping";
    case errc::missing_owner: return "give --owner or --token";
    case errc::missing_group: return "give --group or --token";
    case errc::not_self_relative:
        return "if it is from memory, read the dump with --from absolute64 (or absolute32) and "
               "--base ADDRESS";
    case errc::no_sddl_form: return "'show' and '--to json' can present it";
    case errc::compressed_input:
        return "unpack it first, into a folder or through a pipe as in 'zcat FILE | secdesc show'";
    case errc::image_input:
        return "give it as a file and without --from, or search its bytes with 'secdesc carve "
               "FILE'";
    case errc::binary_input: return "'secdesc carve FILE' searches raw bytes";
    default: return {};
    }
}

void console::write_out(std::size_t size) {
    if (size == 0) return;
    if (is_interactive_) clear_progress();
    const bool is_written =
        std::fwrite(out_.data(), 1, size, stdout) == size && std::fflush(stdout) == 0;
    const int cause = errno;
    out_.erase(0, is_written ? size : out_.size());
    if (is_written) return;
    // Windows reports a closed pipe as EINVAL.
    if (cause != EPIPE && cause != EINVAL)
        complain(std::string("cannot write the output: ") + std::strerror(cause));
    throw output_closed{};
}

void console::write_message(const std::string& lines) {
    flush();  // So that results and messages keep their order where they meet.
    clear_progress();
    write_error_stream(program_ + ": " + lines);
}

void console::note(std::string_view message) { write_message(printable(message) + "\n"); }

void console::complain(std::string_view message) {
    raise(exit_code::trouble);
    note(message);
}

void console::complain(const record_origin& origin, const error& problem, std::string_view hint) {
    record_origin shown = origin;
    if (problem.line != 0) shown.line.reset();
    std::string text;
    for (const std::string& piece : {to_string(shown), problem.place()})
        text += piece.empty() ? "" : piece + ": ";
    text += problem.message();
    if (!hint.empty()) (text += "; ") += hint;
    raise(exit_code::trouble);
    write_message(printable(text) + "\n" + (problem.excerpt.empty() ? "" : caret_lines(problem)));
}

void console::warn(const record_origin& origin, std::string_view warning) {
    note((to_string(origin) + ": warning: ").append(warning));
}

void console::notify(const notice& remark) {
    if (remark.level == notice_level::warning) return warn(remark.origin, remark.message);
    const char* const hint =
        remark.code == "saved-lines" ? "; 'convert --to case' saves those too" : "";
    note(to_string(remark.origin) + ": note: " + remark.message + hint);
}

void console::progress(function_ref<std::string()> describe) {
    if (!shows_progress_ || clock::now() < next_progress_) return;
    next_progress_ = clock::now() + std::chrono::milliseconds(200);
    clear_progress();
    const std::string line = program_ + ": " + describe();
    write_error_stream(line);
    progress_size_ = line.size();
}

void console::clear_progress() {
    if (progress_size_ != 0) write_error_stream("\r" + std::string(progress_size_, ' ') + "\r");
    progress_size_ = 0;
}

int run_program(const char* name, int argc, char** argv,
                function_ref<void(console&, std::vector<std::string>&&)> body) {
    console io(name);
    // The console gathers blocks itself.
    static_cast<void>(std::setvbuf(stdout, nullptr, _IONBF, 0));
    try {
        try {
            body(io, start_program(argc, argv));
        } catch (const std::bad_alloc&) {
            io.complain("out of memory");
        } catch (const std::exception& trouble) {
            io.complain(trouble.what());
        }
        io.flush();
        io.clear_progress();
    } catch (const output_closed&) {
        io.clear_progress();  // A failed write has been reported, and a closed pipe needs no word.
    }
    return static_cast<int>(io.code());
}

}  // namespace secdesc::cli
