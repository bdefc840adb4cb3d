// Turns the DNs in `member` and `memberOf` into SIDs. Collectors lose values of either attribute,
// so a group gets the union of both. What cannot be resolved stays a DN.
#pragma once

#include "evidence/record/directory_entry.hpp"

#include <unordered_map>

namespace secdesc {

class membership_index {
public:
    /// Call it for every entry, before the first complete().
    void learn(const directory_entry& entry);

    /// Call it once for each entry.
    void complete(directory_entry& entry);

    /// About how many bytes learn() has kept.
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

private:
    struct object {
        sid id;
        bool is_known = false;  ///< If it is, and it has no SID, then it is a contact.
        bool lists_members = false;
        std::vector<const sid*> members;  ///< Those whose memberOf names it.
    };

    object& find_or_add(std::string_view dn);
    object* find_known(std::string_view dn);

    std::unordered_map<std::string, object> by_key_;
    std::size_t size_ = 0;
};

}  // namespace secdesc
