// The objects of the SAM hive: the server, its two domains, and their users, aliases and groups.
#pragma once

#include "evidence/stores/registry/values.hpp"
#include "evidence/stores/registry/walk.hpp"

#include <array>

namespace secdesc::regf {

/// `unknown` unless the value holds the descriptor of a SAM object.
object_kind sam_kind_of(std::string_view path, const value_cell& value);

/// Where a user's `V` value keeps the two hashes and their histories.
std::array<byte_span, 4> password_fields(byte_span user) noexcept;

class sam_reader {
public:
    sam_reader(key_tree& tree, const key_cell& root, hive_output& out);

    /// The machine itself, for the key of its Account domain.
    [[nodiscard]] std::optional<account> authority_at(std::string_view path) const;

    /// Gives the object's descriptor with its account. `kind` is what sam_kind_of says.
    void read(const key_cell& key, const value_in_key& value, object_kind kind);

private:
    key_tree& tree_;
    hive_output& out_;
    sid machine_;  // Empty if it cannot be read.
};

}  // namespace secdesc::regf
