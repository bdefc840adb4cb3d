// Which hive a file is, and whose. Collectors rename hives, so the keys tell and not the file's
// name.
#pragma once

#include "evidence/stores/registry/key_tree.hpp"

namespace secdesc::regf {

struct hive_identity {
    std::string_view hive{};  ///< As record_origin::hive. Static text.
    std::string host{};       ///< Only SYSTEM gives one.
};

hive_identity identify(key_tree& tree, const key_cell& root);

}  // namespace secdesc::regf
