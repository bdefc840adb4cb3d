// secdesc-extract uses the library through its public headers only, as any forensic tool would.
#include "front/console/console.hpp"
#include "front/extract/disk_image.hpp"
#include "front/extract/event_log.hpp"

#include <secdesc/disk_tree.hpp>
#include <secdesc/report.hpp>
#include <secdesc/saved_case.hpp>

namespace secdesc::extract {
namespace {

constexpr std::string_view help = R"(Write the security descriptors in evidence as JSON Lines.
Usage: secdesc-extract [OPTIONS] INPUT...

It takes all that secdesc takes, and is the part of it that reads disk images and .evtx event logs.
An image may be raw, split, E01, VHD, VHDX or VMDK, and a bare volume or a partitioned disk. Name
the first segment of a split image, or all of them in order. Evidence is only read.

Options:
  --deep         Also read the hives, the Security log and ntds.dit inside an image
  --no-files     Leave out the files and folders of an image, which suits --deep
  --no-replay    Read a dirty hive as it is, without its transaction logs
  --all-objects  Also write the objects without a descriptor, such as the accounts in logon events
  --embedded     Write a saved case, with its messages, as secdesc expects when it runs this program
  -h, --help     Print this help and exit
  --version      Print the version and exit

Examples:
  secdesc-extract --deep disk.E01 > descriptors.jsonl
  secdesc-extract triage/ | secdesc lint --min-severity high
Exit code: 0, or 2 if anything could not be read
)";

struct arguments {
    std::vector<std::string> inputs;
    case_options reading{.jobs = 1};
    bool wants_files = true;
    bool is_embedded = false;
    std::string_view answer;  ///< The help or the version, if that is all that was asked for.
};

void take_option(const std::string& option, arguments& chosen) {
    if (option == "--deep") {
        chosen.reading.is_deep = true;
    } else if (option == "--no-files") {
        chosen.wants_files = false;
    } else if (option == "--no-replay") {
        chosen.reading.replays_logs = false;
    } else if (option == "--all-objects") {
        chosen.reading.all_objects = true;
    } else if (option == "--embedded") {
        chosen.is_embedded = true;
    } else if (option == "-h" || option == "--help") {
        chosen.answer = help;
    } else if (option == "--version") {
        chosen.answer = "secdesc-extract " SECDESC_VERSION "\n";
    } else {
        throw cli::failure("'" + option + "' is no option; see 'secdesc-extract --help'");
    }
}

arguments parse(const std::vector<std::string>& words) {
    arguments chosen;
    bool takes_options = true;
    for (const std::string& word : words) {
        if (!takes_options || word.size() < 2 || word[0] != '-') {
            chosen.inputs.push_back(word);
        } else if (word == "--") {
            takes_options = false;
        } else {
            take_option(word, chosen);
        }
    }
    return chosen;
}

/// Reads disk images and event logs itself.
class extracting_tree final : public disk_tree {
public:
    explicit extracting_tree(bool wants_files) noexcept : wants_files_(wants_files) {}

    result<void> extract(const extraction& what, const case_events& events) const override {
        if (what.format == store_format::disk_image) {
            extraction image = what;
            image.wants_files = what.wants_files && wants_files_;
            return read_disk_image(image, events);
        }
        const auto log = open(what.path);
        if (!log) return log.error();
        const read_options reading{input_format::automatic, what.path, what.bases, what.all_objects,
                                   events.on_notice};
        return read_event_log(**log, reading, events.on_record);
    }

private:
    bool wants_files_;
};

void write_for_people(cli::console& io, case_stream& stream) {
    std::uint64_t count = 0;
    case_events events;
    events.on_record = [&](const record& found) {
        append_brief_json(io.out(), found);
        io.written();
        for (const error& problem : found.problems) io.complain(found.origin, problem);
        for (const std::string& warning : found.warnings) io.warn(found.origin, warning);
        io.progress([total = ++count] { return std::to_string(total) + " found"; });
    };
    events.on_notice = [&io](const notice& remark) { io.notify(remark); };
    events.on_failure = [&io](const record_origin& origin, const error& problem) {
        io.complain(origin, problem, cli::hint_for(problem.code));
    };
    stream.read(events);
}

void run(cli::console& io, const arguments& chosen) {
    io.out() = chosen.answer;
    if (!chosen.answer.empty()) return;
    if (chosen.inputs.empty())
        throw cli::failure(
            "a file or a folder of evidence is needed; see 'secdesc-extract --help'");
    const extracting_tree files(chosen.wants_files);
    std::vector<case_input> inputs;
    inputs.reserve(chosen.inputs.size());
    for (const std::string& path : chosen.inputs) inputs.push_back(files.input_for(path));
    case_stream stream(files, std::move(inputs), chosen.reading);
    if (!chosen.is_embedded) return write_for_people(io, stream);
    append_saved_case(io.out(), stream, {.on_record = [&io](const record&) { io.written(); }});
}

}  // namespace
}  // namespace secdesc::extract

int main(int argc, char** argv) {
    const auto body = [](auto& io, const auto& words) {
        secdesc::extract::run(io, secdesc::extract::parse(words));
    };
    return secdesc::cli::run_program("secdesc-extract", argc, argv, body);
}
