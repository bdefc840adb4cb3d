// Turns the keys of a hive in memory into records.
#pragma once

#include "evidence/stores/registry/key_tree.hpp"
#include "evidence/text/emitter.hpp"

namespace secdesc::regf {

/// `tree` is over `image`, in which password material is erased first. `bins_size` is what the
/// header or the logs state.
void send_records(byte_vector& image, std::uint32_t bins_size, key_tree& tree, const key_cell& root,
                  emitter& out);

}  // namespace secdesc::regf
