// What a case_model holds. The table has the objects, the account index has the host map, and
// `owners` ties the two together.
#pragma once

#include "case/accounts/book/index_state.hpp"
#include "evidence/record/object_table.hpp"

#include <secdesc/case_model.hpp>

namespace secdesc {

struct detail::model_state {
    object_table objects{};
    account_book book{};
    std::optional<account_index> accounts{};
    naming names{};
    std::vector<input_summary> inputs{};
    std::vector<case_host> hosts{};  ///< In the order of the host map.
    /// For each source of the table. It is no_host for one that has only directory objects.
    std::vector<host_id> owners{};
    std::string top_folder{};  ///< It has the folders of all hosts.
};

inline const host_map& host_map_of(const account_index& accounts) noexcept {
    return *accounts.state(detail::trusted).hosts;
}

/// Gives each source the name of its machine, and finds the repeats and parents.
void complete_table(object_table& objects, const host_map& hosts);

/// Whether the filter selects an object of the table.
bool is_selected(const object_table& objects, object_id id, const record_filter& filter);

}  // namespace secdesc
