// A record's context as JSON. evidence/text/formats/saved_context.hpp reads it back, and the two
// must agree.
#pragma once

#include "output/json_writer.hpp"

namespace secdesc {

/// The value of the key "event".
void write_event(json_writer& json, const record_event& event);

/// The keys "fragment", "template", "lacks_descriptor", "class", "account", "directory" and "task",
/// where they apply.
void write_context(json_writer& json, const record& subject);

}  // namespace secdesc
