// Decides which inputs describe the host that logged an event. Hosts have the same paths and keys,
// so a name alone does not identify an object. Where the evidence leaves a choice, none is made.
#pragma once

#include "questions/review/change_log.hpp"

#include <secdesc/accounts.hpp>

namespace secdesc::surveying {

class host_matcher {
public:
    /// All three must outlive it.
    host_matcher(const case_index& index, const account_index& accounts,
                 const computers_by_log& logs) noexcept
        : index_(index), accounts_(accounts), logs_(logs) {}

    /// Those of the `inputs` that describe the `computer` of an event in the input `log`. The
    /// computer may be empty, if the event does not give it.
    std::vector<text_id> inputs_of_host(const std::vector<text_id>& inputs, text_id log,
                                        std::string_view computer);

private:
    /// What the evidence shows about the host of one input. Names are as computer_key() gives them.
    struct host_clues {
        std::string machine{};  ///< The name in the nearest hives. Empty if there is none.
        std::vector<const std::set<std::string>*> nearest_logs{};  ///< The computers of each.
    };

    const host_clues& clues_of(text_id input);
    bool may_describe(text_id input, const std::string& computer);
    bool are_copies_of_one_host(const std::vector<text_id>& inputs, const std::string& computer);

    const case_index& index_;
    const account_index& accounts_;
    const computers_by_log& logs_;
    std::map<text_id, host_clues> clues_;
};

}  // namespace secdesc::surveying
