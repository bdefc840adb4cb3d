// secdesc-extract uses the library through its public headers only, as any forensic tool would.
#include "front/console/console.hpp"
#include "front/extract/disk_image.hpp"
#include "front/extract/event_log.hpp"
#include "front/os/extractor.hpp"
#include "front/os/input_file.hpp"

#include <secdesc/report.hpp>

namespace secdesc::extract {
namespace {

constexpr std::string_view help = R"(Write the security descriptors in evidence as JSON Lines.
Usage: secdesc-extract [OPTIONS] INPUT...

It takes all that secdesc takes, and is the part of it that reads disk images and .evtx event logs.
An image may be raw, split, E01, VHD, VHDX or VMDK, and a bare volume or a partitioned disk. Name
the first segment of a split image, or all of them in order. Evidence is only read.

Options:
  --deep         Also read the hives, the Security log and ntds.dit inside an image
  --no-replay    Read a dirty hive as it is, without its transaction logs
  --all-objects  Also write the objects without a descriptor, such as the accounts in logon events
  --embedded     Write messages between the records, as secdesc expects when it runs this program
  -h, --help     Print this help and exit
  --version      Print the version and exit

Examples:
  secdesc-extract --deep disk.E01 > descriptors.jsonl
  secdesc-extract triage/ | secdesc lint --min-severity high
Exit code: 0, or 2 if anything could not be read
)";

struct arguments {
    std::vector<std::string> inputs;
    files::case_options reading;
    bool is_embedded = false;
    std::string_view answer;  ///< The help or the version, if that is all that was asked for.
};

void take_option(const std::string& option, arguments& chosen) {
    if (option == "--deep") {
        chosen.reading.is_deep = true;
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

result<void> extract_file(const files::evidence_file& file, const files::case_options& options,
                          files::case_output& out) {
    if (file.format == store_format::disk_image) return read_disk_image(file, options, out);
    const read_options reading{input_format::automatic, file.path, options.bases,
                               options.all_objects,
                               [&out](const notice& remark) { out.notify(remark); }};
    return read_event_log(files::input_file(file.path), reading,
                          [&out](const record& found) { out.send(found); });
}

files::case_events events_for_people(cli::console& io) {
    files::case_events events;
    events.on_notice = [&io](const notice& remark) { io.notify(remark); };
    events.on_failure = [&io](const record_origin& origin, const error& problem) {
        io.complain(origin, problem, cli::hint_for(problem.code));
    };
    return events;
}

void run(cli::console& io, const arguments& chosen) {
    io.out() = chosen.answer;
    if (!chosen.answer.empty()) return;
    if (chosen.inputs.empty())
        throw cli::failure(
            "a file or a folder of evidence is needed; see 'secdesc-extract --help'");
    std::uint64_t count = 0;
    files::case_events events =
        chosen.is_embedded ? files::embedded_events(io.out()) : events_for_people(io);
    events.on_record = [&](const record& found) {
        append_brief_json(io.out(), found);
        io.written();
        if (chosen.is_embedded) return;
        for (const error& problem : found.problems) io.complain(found.origin, problem);
        for (const std::string& warning : found.warnings) io.warn(found.origin, warning);
        ++count;
        io.progress([count] { return std::to_string(count) + " found"; });
    };
    files::case_files known;
    for (const std::string& path : chosen.inputs) known.add(path);
    files::case_reader reader(known, chosen.reading, std::move(events), extract_file);
    for (const std::string& path : chosen.inputs) reader.read(path);
}

}  // namespace
}  // namespace secdesc::extract

int main(int argc, char** argv) {
    const auto body = [](auto& io, const auto& words) {
        secdesc::extract::run(io, secdesc::extract::parse(words));
    };
    return secdesc::cli::run_program("secdesc-extract", argc, argv, body);
}
