#include "evidence/stores/directory/membership.hpp"

namespace secdesc {

void membership_index::learn(const directory_entry& entry) {
    if (!entry.name() || (!entry.id() && entry.object_class() != "contact")) return;
    object& own = find_or_add(*entry.name());
    if (own.is_known) return;
    own.id = entry.id();
    own.is_known = true;
    own.lists_members = entry.lists_members();
    if (!own.id) return;
    for (const std::string& group : entry.group_names())
        find_or_add(group).members.push_back(&own.id);
    size_ += entry.group_names().size() * sizeof(const sid*);
}

membership_index::object& membership_index::find_or_add(std::string_view dn) {
    const auto [place, is_new] = by_key_.try_emplace(dn_key(dn));
    if (is_new) size_ += sizeof(*place) + place->first.size();
    return place->second;
}

membership_index::object* membership_index::find_known(std::string_view dn) {
    const auto found = by_key_.find(dn_key(dn));
    return found != by_key_.end() && found->second.is_known ? &found->second : nullptr;
}

void membership_index::complete(directory_entry& entry) {
    entry.erase_member_names([&](std::string_view dn) {
        const object* const member = find_known(dn);
        if (member != nullptr && member->id) entry.add_member(member->id);
        return member != nullptr;
    });
    object* const own = entry.id() && entry.name() ? find_known(*entry.name()) : nullptr;
    if (own == nullptr) return;
    // A group whose members were not collected stays a name on the member's side. Otherwise its
    // partial list would be taken for a complete one.
    entry.erase_group_names([this](std::string_view dn) {
        const object* const group = find_known(dn);
        return group != nullptr && group->lists_members;
    });
    if (!own->lists_members) return;
    for (const sid* const member : std::exchange(own->members, {})) entry.add_member(*member);
}

}  // namespace secdesc
