// Carries out the steps of a plan. Every input ends in records, a failure or a note, so none is
// dropped without a word.
#pragma once

#include "case/inputs/case_output.hpp"
#include "case/inputs/input_plan.hpp"

namespace secdesc {

/// What a reading is for, which decides what it may pass over.
enum class reading_purpose : std::uint8_t {
    names,     ///< It may pass over all that seldom names an account.
    accounts,  ///< It may pass over what cannot name an account, such as an $MFT.
    records,
    questions,  ///< As `records`, and it says so if ordinary saved lines may lack something.
};

struct reading_settings {
    reading_purpose purpose = reading_purpose::records;
    input_format format = input_format::automatic;
    sid_bases bases{};
    bool all_objects = false;
    bool replays_logs = true;
    bool is_deep = false;
};

/// Returns the settings of a reading that learns or keeps all that the inputs have.
reading_settings settings_for(const case_options& options, reading_purpose purpose);

/// Adds the next pieces of a stream to `held` until that has this size. Returns false at its end.
result<bool> hold_stream(const case_input& input, byte_vector& held, std::size_t size);

/// Reads a file, or an input's own content. It shares nothing with other steps.
step_result read_step(const input_plan& plan, const plan_step& step, reading_settings settings,
                      const case_events& events);

/// Follows the results of the steps in their order, and reports on each input as a whole.
class input_tally {
public:
    /// Takes the result of a step. For the end of a folder, which is not read, that is empty.
    void add(const plan_step& step, step_result& result, const case_events& events);

private:
    step_result finish_folder(const plan_step& step, const case_events& events) const;

    // Of the current input.
    std::vector<const evidence_file*> passed_over_;
    bool has_answer_ = false;
    bool has_named_records_ = false;
};

}  // namespace secdesc
