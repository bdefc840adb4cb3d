// What the two programs need of the terminal and the operating system. Arguments are UTF-8
// everywhere.
#pragma once

#include <cstdio>
#include <stdexcept>
#include <string>
#include <vector>

namespace secdesc::cli {

/// Something that stops the program. Its text is the whole message.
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

}  // namespace secdesc::cli
