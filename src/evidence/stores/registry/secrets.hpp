// Keeps the password material of SAM and SECURITY out of every record. There are three lines of
// defence: only the listed fields are read, all other data is erased from the copy in memory, and
// only a sound descriptor is given.
#pragma once

#include "evidence/stores/registry/values.hpp"
#include "evidence/stores/registry/walk.hpp"

#include <secdesc/record.hpp>

namespace secdesc::regf {

/// Whether the hive has the keys of SAM or SECURITY.
bool has_account_database(key_tree& tree, const key_cell& root);

/// Whether, in such a hive, the value may be read only as one of the listed fields.
bool is_guarded(std::string_view path, const value_cell& value);

/// Whether the value is the descriptor of an LSA object.
bool is_lsa_descriptor(std::string_view path, const value_cell& value);

/// Overwrites the data of all guarded values but the listed ones with zeros, and the hashes in each
/// user's `V` too, so that no damaged offset or length can lead to them. `tree` is over `image`.
void erase_secrets(byte_vector& image, key_tree& tree, const key_cell& root);

/// A descriptor without the bytes that follow it. A damaged one gives only its problems, since it
/// has no known end.
salvaged sound_part_only(byte_span bytes);

}  // namespace secdesc::regf
