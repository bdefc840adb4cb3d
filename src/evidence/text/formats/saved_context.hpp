// Reads a record's origin and context from this library's own JSON. output/context_json.hpp writes
// them. Unknown keys are skipped, since a later release may add some.
#pragma once

#include "evidence/text/formats/saved_case.hpp"
#include "evidence/text/json.hpp"

#include <secdesc/record.hpp>

namespace secdesc {

/// Reads a list whose items take far more memory than text, and fails if it has more than `most`.
bool read_saved_list(json_reader& json, std::size_t most, function_ref<bool()> on_item);

/// Reads the value of the key "origin".
bool read_origin(json_reader& json, record_origin& origin);

/// Reads an object that has the key saved_case_key.
bool read_case_line(json_reader& json, saved_case_line& line);

bool is_context_key(std::string_view key) noexcept;

/// Reads the value of a key for which is_context_key() is true.
bool read_context(json_reader& json, std::string_view key, record& into);

/// Moves all that read_context() sets.
void move_context(record& from, record& into) noexcept;

}  // namespace secdesc
