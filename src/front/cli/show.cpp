// The commands that only find descriptors and write them: show, convert and carve.
#include "front/cli/commands.hpp"
#include "front/cli/writer.hpp"
#include "front/os/input_file.hpp"

#include <secdesc/carve.hpp>

namespace secdesc::cli {
namespace {

void run_show(session& run) {
    run.open_stream(run.inputs(), case_learning::names, run.chosen.deep);
    const auto note_image = [&run](const std::string& file, std::string_view format) {
        if (run.chosen.deep || format != name_of(store_format::disk_image)) return;
        run.io.notify({notice_level::note,
                       {file},
                       "only its files and folders are listed; --deep adds what its hives, "
                       "Security log and ntds.dit hold"});
    };
    run.read_all(record_writer(run, run.chosen.to), note_image);
}

void run_convert(session& run) {
    if (!run.chosen.to_case) return run_show(run);
    const options& chosen = run.chosen;
    if (!chosen.matches.empty() || !chosen.only_types.empty() || !chosen.accounts.empty())
        throw usage_error(
            "--to case saves all of its inputs and nothing else, so it excludes --match, "
            "--only-type and --accounts");
    run.open_stream(run.inputs(), case_learning::accounts, true);
    run.save_case();
}

struct carve_options {
    bool unique = false;
};

void run_carve(session& run, const carve_options& chosen) {
    const record_writer write(run, run.chosen.to);
    duplicate_folder folder;
    bool has_found = false;
    const auto take = [&](record found) {
        has_found = true;
        found.kind = run.kind_or(found.kind);
        run.deliver(found, [&](const record& typed) {
            return chosen.unique ? folder.add(typed) : write(typed);
        });
    };
    for (const input& source : run.inputs()) {
        try {
            const files::input_file file(source.text);
            carver finder(file.name());
            std::uint64_t done = 0;
            file.read_rest([&](byte_span piece) {
                finder.feed(piece, take);
                run.show_progress(done += piece.size(), file.size());
            });
            finder.finish(take);
        } catch (const files::file_failure& trouble) {
            run.io.complain(trouble.what());
        }
    }
    folder.finish([&](const record& folded) { run.deliver(folded, write); });
    if (has_found || run.io.code() == exit_code::trouble) return;
    run.io.note("no descriptor was found");
    run.io.raise(exit_code::no);
}

}  // namespace

command show_command(options& shared) {
    command show{"show", "Explain descriptors in a table",
                 "  secdesc show blob.bin --type file\n"
                 "  secdesc show 'O:BAD:(A;;FA;;;SY)(A;;0x1200a9;;;BU)'\n"
                 "  secdesc show --bytes blob.bin",
                 run_show};
    show.flag("--bytes", shared.bytes, "Show every byte range beside its field and value");
    add_deep_option(show, shared);
    add_reading_options(show, shared);
    add_naming_options(show, shared);
    return show;
}

command convert_command(options& shared) {
    command convert{"convert", "Write descriptors in another format",
                    "  secdesc convert --to sddl blob.bin\n"
                    "  secdesc convert --to csv '$SDS' > aces.csv\n"
                    "  secdesc convert --to case triage/ > case.jsonl\n"
                    "  secdesc convert --to hex --domain-sid S-1-5-21-1-2-3 'O:DAD:(A;;GA;;;DU)'",
                    run_convert};
    add_output_options(convert, shared, "The format to write", true).is_required = true;
    add_deep_option(convert, shared);
    add_reading_options(convert, shared);
    add_naming_options(convert, shared);
    return convert;
}

command carve_command(options& shared) {
    const auto chosen = std::make_shared<carve_options>();
    command carve{"carve", "Find descriptors anywhere in raw bytes",
                  "  secdesc carve pagefile.sys --unique --to sddl --with-origin\n"
                  "  zcat memory.raw.gz | secdesc carve --to json",
                  [chosen](session& run) { run_carve(run, *chosen); }, input_kind::files};
    carve.flag("--unique", chosen->unique,
               "Fold duplicates and count them; they come out at the end");
    add_output_options(carve, shared, "The format to write, in place of text for people");
    carve.add("--base", "ADDRESS", shared.base, "Where an absolute image will be loaded");
    add_naming_options(carve, shared);
    return carve;
}

}  // namespace secdesc::cli
