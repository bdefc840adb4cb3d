// What keys of the SOFTWARE hive say about user profiles and scheduled tasks.
#pragma once

#include "evidence/stores/registry/walk.hpp"

#include <secdesc/account.hpp>
#include <secdesc/context.hpp>

namespace secdesc::regf {

/// For a key in ProfileList: its SID, with the name of the profile's folder, which is usually the
/// account's.
std::optional<account> profile_account(key_tree& tree, const visited_key& visited);

/// For a key under TaskCache\Tree that has an `Id`. One without is a folder.
std::optional<task_facts> task_of_key(key_tree& tree, const visited_key& visited);

}  // namespace secdesc::regf
