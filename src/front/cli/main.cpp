// The secdesc program: the list of commands, and the start of a run.
#include "front/cli/commands.hpp"
#include "front/cli/session.hpp"

namespace secdesc::cli {
namespace {

constexpr const char* footer =
    R"(Input is recognised by its content: a folder of evidence, a disk image, $MFT with $SDS, a hive, ntds.dit, an event
log, raw bytes, hex, base64, SDDL, LDIF, a registry export, JSON, CSV, XML, or any text with descriptors in it.

Examples:
  secdesc show blob.bin --type file
  secdesc convert --to sddl export.reg
  secdesc check blob.bin --type file --user S-1-5-21-1-2-3-1001 --want write
  secdesc check --help)";

void run(console& io, texts&& arguments) {
    options shared;
    const std::vector<command> commands{
        show_command(shared), convert_command(shared), carve_command(shared), check_command(shared),
        who_command(shared),  inherit_command(shared), edit_command(shared),  diff_command(shared),
        lint_command(shared), report_command(shared),
    };
    parsed_arguments parsed = parse_arguments(commands, footer, std::move(arguments));
    io.out() = parsed.help;
    if (parsed.chosen == nullptr) return;
    shared.inputs = std::move(parsed.inputs);
    session running(io, shared);
    parsed.chosen->run(running);
}

}  // namespace
}  // namespace secdesc::cli

int main(int argc, char** argv) {
    return secdesc::cli::run_program("secdesc", argc, argv, [](auto& io, auto&& arguments) {
        secdesc::cli::run(io, std::forward<decltype(arguments)>(arguments));
    });
}
