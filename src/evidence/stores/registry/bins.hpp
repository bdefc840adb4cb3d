// Finds the keys of a hive by going through its bins, without following any list. Only allocated
// cells count, so a deleted key is never found. The work is linear in the size of the hive.
#pragma once

#include "evidence/stores/registry/cells.hpp"

#include <secdesc/function_ref.hpp>

namespace secdesc::regf {

/// The second argument says whether the key's bin is sound. In such a bin the search goes from cell
/// to cell, which passes over data that only looks like a key. In any other it tries every place.
using bin_key_visitor = function_ref<void(const key_cell&, bool)>;

void for_each_key_in_bins(const hive_cells& cells, bin_key_visitor on_key);

}  // namespace secdesc::regf
