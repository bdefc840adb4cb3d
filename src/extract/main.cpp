#include "extract/extraction.hpp"

#include <secdesc/evidence.hpp>
#include <secdesc/report.hpp>

namespace secdesc::extract {
namespace {

constexpr std::string_view help = R"(Write the security descriptors of an NTFS image or a registry hive as JSON Lines.
Usage: secdesc-extract FILE...

An image may be raw, split or E01, and a bare volume or a partitioned disk. It gives every file and directory, deleted
ones too. Name the first segment of a split image, or all of them in order. A hive gives every key, and every value
that holds a descriptor. Evidence is only read.

Options:
  -h, --help  Print this help and exit
  --version   Print the version and exit

Examples:
  secdesc-extract disk.E01 | secdesc check --user S-1-5-21-1-2-3-1001 --want write --only granted
  secdesc-extract SYSTEM | secdesc lint --min-severity high
  secdesc-extract disk.001 > descriptors.jsonl
Exit code: 0, or 2 if anything could not be read
)";

/// Whether two names differ only in the numbers or letters that count the segments of an image.
bool are_segments(const std::string& first, const std::string& next) {
    const std::size_t dot = first.rfind('.');
    if (dot == std::string::npos || first.size() != next.size() || first.compare(0, dot + 1, next, 0, dot + 1) != 0)
        return false;
    return first.ends_with("01") || first.ends_with("00") || first.ends_with(".aa");
}

void extract_file(const std::vector<std::string>& segments, extraction& out) {
    const std::string& path = segments.front();
    if (path == "-") throw cli::failure("images and hives are read out of order, so they must be files and not a pipe");
    const byte_vector start = cli::input_file(path).read_at(0, 4096);
    if (as_text(start).starts_with("regf")) return extract_hive(path, out);
    const auto other = read_evidence(start, {}, [](const record&) {});
    if (!other && other.error().code == errc::compressed_input)
        throw cli::failure(path + ": " + other.error().message() + "; unpack it to a file first");
    if (extract_image(segments, out)) return;
    throw cli::failure(path + ": no NTFS volume or registry hive was found; " +
                       (other ? "'secdesc show' reads this file itself" : "'secdesc carve' searches raw bytes"));
}

void run(cli::console& io, const std::vector<std::string>& arguments) {
    std::vector<std::vector<std::string>> inputs;
    bool takes_options = true;
    for (const std::string& argument : arguments) {
        if (!takes_options || argument.size() < 2 || argument[0] != '-') {
            if (inputs.empty() || !are_segments(inputs.back().front(), argument)) inputs.emplace_back();
            inputs.back().push_back(argument);
        } else if (argument == "--") {
            takes_options = false;
        } else if (argument == "-h" || argument == "--help" || argument == "--version") {
            io.out() = argument == "--version" ? "secdesc-extract " SECDESC_VERSION "\n" : help;
            return;
        } else {
            throw cli::failure("'" + argument + "' is no option; see 'secdesc-extract --help'");
        }
    }
    if (inputs.empty()) throw cli::failure("a disk image or a registry hive is needed; see 'secdesc-extract --help'");
    extraction out(io);
    for (const auto& segments : inputs) {
        try {
            extract_file(segments, out);
        } catch (const cli::failure& trouble) {
            io.complain(trouble.what());
        }
    }
}

}  // namespace

void extraction::add(const record& found) {
    for (const error& problem : found.problems) io_.complain(found.origin, problem);
    append_brief_json(io_.out(), found);
    io_.written();
    ++count_;
    io_.progress([this] { return std::to_string(count_) + " found"; });
}

void extraction::add_failure(const record_origin& origin, std::string cause) {
    record lost;
    lost.origin = origin;
    lost.problems.push_back({.code = errc::damaged, .detail = std::move(cause)});
    add(lost);
}

void extraction::complain(const record_origin& origin, std::string cause) {
    io_.complain(origin, {.code = errc::damaged, .detail = std::move(cause)});
}

}  // namespace secdesc::extract

int main(int argc, char** argv) {
    return secdesc::cli::run_program("secdesc-extract", argc, argv,
                                     [](auto& io, const auto& arguments) { secdesc::extract::run(io, arguments); });
}
