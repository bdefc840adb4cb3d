// The members of groups, from the link_table of an ntds.dit. Former members are left out.
#pragma once

#include "evidence/record/directory_entry.hpp"
#include "evidence/stores/directory/ntds_tree.hpp"

namespace secdesc {

class ntds_members {
public:
    ntds_members(ese_file& file, const ese_catalog& catalog, ese_damage_sink on_damage);

    /// Gives the entry of the row `group` its members, and a warning if some may be lost.
    void add_to(directory_entry& entry, std::uint32_t group, const ntds_tree& tree) const;

private:
    std::vector<std::pair<std::uint32_t, std::uint32_t>> links_;  // Group and member, sorted.
    bool is_whole_ = true;
};

}  // namespace secdesc
