// Finds the descriptors in ordinary values: those that start with one, and strings of SDDL.
#pragma once

#include "evidence/stores/registry/output.hpp"

namespace secdesc::regf {

/// A value with its data, and the path of its key.
struct value_in_key {
    std::string_view path;
    const value_cell& cell;
    byte_span data;
    const task_facts* task = nullptr;  ///< If the key is a scheduled task.
};

/// `may_be_required` is what may_require_descriptor says of the key.
void read_ordinary_value(hive_output& out, const value_in_key& value, bool may_be_required);

/// A string's UTF-16, up to its first NUL. The NUL may be missing.
byte_span first_string(byte_span data) noexcept;

}  // namespace secdesc::regf
