// An event's fields on one line, as log collectors write them: `ObjectName="x" NewSd=...
// OldSd=...`. They often sort the names, which puts the new value first.
#pragma once

#include "evidence/text/rows/field_tree.hpp"

namespace secdesc {

/// Whether the text has both an old and a new descriptor as such pairs.
bool has_change_in_pairs(std::string_view text) noexcept;

/// Adds all of the text to the tree, as one row.
void read_pairs(field_tree& tree, const text_line& line);

}  // namespace secdesc
