// The commands that only find descriptors and write them: show, convert and carve.
#include "cli/commands.hpp"
#include "cli/writer.hpp"

#include <secdesc/carve.hpp>

namespace secdesc::cli {

void run_show(session& run) { run.read_all(record_writer(run, std::nullopt)); }
void run_convert(session& run) { run.read_all(record_writer(run, run.chosen.to)); }

void run_carve(session& run) {
    const record_writer write(run, run.chosen.to);
    duplicate_folder folder;
    bool has_found = false;
    const auto take = [&](const record& found) {
        has_found = true;
        run.hand_on(found, [&](const record& typed) { return run.chosen.unique ? folder.add(typed) : write(typed); });
    };
    for (const input& source : run.inputs()) {
        try {
            input_file file(source.text);
            carver finder(file.name());
            run.stream(file, [&](byte_span piece) {
                finder.feed(piece, take);
                return true;
            });
            finder.finish(take);
        } catch (const failure& trouble) {
            run.io.complain(trouble.what());
        }
    }
    folder.finish([&](const record& folded) { run.hand_on(folded, write); });
    if (has_found || run.io.code() == exit_code::trouble) return;
    run.io.note("no descriptor was found");
    run.io.raise(exit_code::no);
}

}  // namespace secdesc::cli
