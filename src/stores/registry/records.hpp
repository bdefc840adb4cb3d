// Turns the keys of a hive in memory into records.
#pragma once

#include "stores/registry/key_tree.hpp"
#include "text/emitter.hpp"

namespace secdesc::regf {

/// `tree` is over `image`, in which password material is erased first.
void send_records(byte_vector& image, key_tree& tree, const key_cell& root, emitter& out);

}  // namespace secdesc::regf
