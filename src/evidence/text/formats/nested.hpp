// Values that hold further fields: EvtxECmd's payload is JSON inside CSV or JSON, and other exports
// carry an event's XML or its rendered message.
#pragma once

#include "evidence/text/rows/field_tree.hpp"

namespace secdesc {

/// It adds all of the value to the tree, as fields without a name where it cannot do better.
using nested_reader = void (*)(field_tree& tree, const text_line& value);

/// Null if the value is plain text.
nested_reader reader_of_nested(std::string_view value);

/// Whether a line is a whole rendered message, as syslog makes it.
bool is_flattened_message(std::string_view line) noexcept;

/// Reads a rendered message, whose line breaks may be escaped or gone.
void read_message(field_tree& tree, const text_line& value);

}  // namespace secdesc
