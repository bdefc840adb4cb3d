// Reads all the steps of a plan, on several threads, into one book and one table. What a thread has
// read is joined in the plan's order, so the result is the same on any number of threads.
#pragma once

#include "case/inputs/input_reader.hpp"
#include "evidence/record/object_table.hpp"

#include <secdesc/accounts.hpp>

namespace secdesc {

struct collection {
    account_book book{};
    object_table objects{};
    std::vector<input_summary> inputs{};  ///< Without those that are only for accounts.
};

/// Which inputs collect() reads, and what it keeps of them. It always learns the accounts.
struct collection_rules {
    reading_settings reading{};
    /// Otherwise it reads only the inputs that are only for accounts.
    bool reads_evidence = true;
    /// Otherwise it leaves alone what can be read only once, and gives no message of the evidence,
    /// since a second reading will.
    bool keeps_records = false;
};

/// `events.on_record` gets only the records with problems or warnings.
collection collect(const input_plan& plan, const case_options& options,
                   const collection_rules& rules, const case_events& events);

/// Adds what a step found out about its files.
void note_files(account_book& book, step_result& result);

}  // namespace secdesc
