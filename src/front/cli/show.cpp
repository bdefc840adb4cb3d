// The commands that only find descriptors and write them: show, convert and carve.
#include "front/cli/commands.hpp"
#include "front/cli/writer.hpp"
#include "front/os/input_file.hpp"

#include <secdesc/carve.hpp>

namespace secdesc::cli {
namespace {

void run_show(session& run) { run.read_all(record_writer(run, std::nullopt)); }
void run_convert(session& run) { run.read_all(record_writer(run, run.chosen.to)); }

struct carve_options {
    bool unique = false;
};

void run_carve(session& run, const carve_options& chosen) {
    const record_writer write(run, run.chosen.to);
    duplicate_folder folder;
    bool has_found = false;
    const auto take = [&](const record& found) {
        has_found = true;
        run.hand_on(found, [&](const record& typed) {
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
    folder.finish([&](const record& folded) { run.hand_on(folded, write); });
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
    add_reading_options(show, shared);
    add_naming_options(show, shared);
    return show;
}

command convert_command(options& shared) {
    command convert{"convert", "Write descriptors in another format",
                    "  secdesc convert --to sddl blob.bin\n"
                    "  secdesc convert --to csv '$SDS' > aces.csv\n"
                    "  secdesc convert --to hex --domain-sid S-1-5-21-1-2-3 'O:DAD:(A;;GA;;;DU)'",
                    run_convert};
    add_output_options(convert, shared, "The format to write").is_required = true;
    add_reading_options(convert, shared);
    add_naming_options(convert, shared);
    return convert;
}

command carve_command(options& shared) {
    const auto chosen = std::make_shared<carve_options>();
    command carve{"carve",
                  "Find descriptors anywhere in raw bytes",
                  "  secdesc carve pagefile.sys --unique --to sddl --with-origin\n"
                  "  zcat memory.raw.gz | secdesc carve --to json",
                  [chosen](session& run) { run_carve(run, *chosen); },
                  input_kind::files,
                  input_use::raw_bytes};
    carve.flag("--unique", chosen->unique,
               "Fold duplicates and count them; they come out at the end");
    add_output_options(carve, shared, "The format to write, in place of text for people");
    carve.add("--base", "ADDRESS", shared.base, "Where an absolute image will be loaded");
    add_naming_options(carve, shared);
    return carve;
}

}  // namespace secdesc::cli
