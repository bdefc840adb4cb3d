#include "cli/session.hpp"

int main(int argc, char** argv) {
    using namespace secdesc::cli;
    return run_program("secdesc", argc, argv, [](console& io, std::vector<std::string> arguments) {
        if (const auto chosen = parse_arguments(io, std::move(arguments))) {
            session run(io, *chosen);
            chosen->command(run);
        }
    });
}
