#include "evidence/stores/directory/ntds_members.hpp"

namespace secdesc {

ntds_members::ntds_members(ese_file& file, const ese_catalog& catalog, ese_damage_sink on_damage) {
    constexpr std::uint32_t member_link_base = 1;
    ese_table table(file, catalog, "link_table");
    const ese_column group = table.column("link_DNT");
    const ese_column member = table.column("backlink_DNT");
    const ese_column base = table.column("link_base");
    const ese_column removed_at = table.column("link_deltime");
    const ese_column recycled_at = table.column("link_deactivetime");
    const auto note_damage = [&](std::uint64_t offset, const std::string& fault) {
        is_whole_ = false;
        on_damage(offset, fault);
    };
    if (group.id == 0 || member.id == 0 || base.id == 0) {
        note_damage(0, "the catalog lacks it, or its columns");
        return;
    }
    const auto on_row = [&](const ese_row& row, const ese_node& /*place*/) {
        const bool is_live = !row.number(removed_at) && !row.number(recycled_at);
        if (row.id(base) == member_link_base && is_live)
            links_.emplace_back(row.id(group), row.id(member));
    };
    table.for_each_row(on_row, note_damage);
    std::sort(links_.begin(), links_.end());
}

void ntds_members::add_to(directory_entry& entry, std::uint32_t group,
                          const ntds_tree& tree) const {
    constexpr std::size_t max_named_members = 1000;
    std::size_t named_members = 0;
    bool has_all = is_whole_;
    auto link = std::lower_bound(links_.begin(), links_.end(), std::pair(group, std::uint32_t{0}));
    for (; link != links_.end() && link->first == group; ++link) {
        const ntds_tree::node* const member = tree.find(link->second);
        if (member == nullptr) {
            has_all = false;
            continue;
        }
        const bool has_sid = member->sid_size != 0;
        // An object without a SID, such as a contact, is in nobody's token.
        if (member->is_deleted || (member->is_object && !has_sid)) continue;
        if (has_sid) {
            entry.add_member(tree.sid_of(*member));
        } else if (++named_members <= max_named_members) {
            entry.add("member", tree.path_of(*member).dn);
        } else {
            has_all = false;
        }
    }
    if (has_all) {
        entry.set_members_listed();
    } else if (entry.has_group_type()) {
        entry.set_members_partial("not all links could be followed");
    }
}

}  // namespace secdesc
