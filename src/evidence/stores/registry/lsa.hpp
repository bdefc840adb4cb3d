// The objects of the SECURITY hive: the LSA's policy, its accounts with their privileges, and its
// secrets.
#pragma once

#include "evidence/stores/registry/values.hpp"
#include "evidence/stores/registry/walk.hpp"

namespace secdesc::regf {

class lsa_reader {
public:
    lsa_reader(key_tree& tree, const key_cell& root, hive_output& out);

    /// The machine for the key PolAcDmS, and the domain that it has joined for PolPrDmS. PolPrDmN
    /// gets that domain with the machine as its authority, which says that the one has joined the
    /// other.
    [[nodiscard]] std::optional<account> authority_at(std::string_view path) const;

    /// Gives the descriptor in a SecDesc key, with the account if it is an account's.
    void read(const visited_key& visited, const value_in_key& value);

private:
    key_tree& tree_;
    hive_output& out_;
    std::optional<account> machine_;
    std::optional<account> domain_;
};

}  // namespace secdesc::regf
