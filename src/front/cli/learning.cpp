// Accounts are learnt before the first record is handed on, so that a name or a membership that
// comes late in the evidence counts from the start.
#include "front/cli/session.hpp"

namespace secdesc::cli {

void session::learn_from_accounts_option() {
    files::case_options reading = reading_options();
    reading.format = input_format::automatic;
    reading.all_objects = reading.is_deep = reading.wants_accounts_only = true;
    for (const std::string& path : chosen.accounts) {
        bool names_an_account = false;
        const auto learn = [&](const record& found) {
            // Damage may have cost a membership.
            for (const error& problem : found.problems) complain(found.origin, problem);
            names_an_account = names_an_account || found.account || found.origin.name;
            accounts_.learn(found);
        };
        files::case_reader(files_, reading, reading_events(learn)).read(path);
        if (!names_an_account) throw failure("--accounts: no account was found in " + path);
    }
}

/// It is quiet, since the real reading reports all trouble.
void session::learn_from_inputs() {
    files::case_options reading = reading_options();
    reading.all_objects = reading.wants_accounts_only = true;
    files::case_reader reader(
        files_, reading,
        {.on_record = [this](const record& found) { accounts_.learn(found); },
         .on_progress = [this](std::uint64_t done,
                               std::uint64_t total) { show_progress(done, total); }});
    if (chosen.inputs.empty() && files::can_be_read_twice("-")) reader.read("-");
    for (const input& source : chosen.inputs) {
        if (!source.is_literal && files::can_be_read_twice(source.text)) reader.read(source.text);
    }
}

void session::prepare(input_use use) {
    const bool prints_no_names =
        chosen.to && chosen.to != output_format::json && chosen.to != output_format::csv;
    wants_names_ = use == input_use::records && !prints_no_names && !chosen.from_memory;
    for (const input& source : chosen.inputs) {
        if (!source.is_literal && use != input_use::raw_bytes) files_.add(source.text);
    }
    learn_from_accounts_option();
    if (wants_names_) learn_from_inputs();
    accounts_.add_names_to(names_);
}

}  // namespace secdesc::cli
