// Canonical order, and edits of a whole ACL. An ACE keeps its bytes unless the edit is about its
// flags.
#include "descriptor/decode/parts.hpp"

#include <secdesc/edit.hpp>

#include <algorithm>

namespace secdesc {
namespace {

/// The classes of ACE, in canonical order.
enum class order_class : std::uint8_t { explicit_deny, explicit_other, inherited };

order_class order_class_of(ace_view ace) noexcept {
    if (ace.has(ace_flags::inherited)) return order_class::inherited;
    return ace.role() == ace_role::deny ? order_class::explicit_deny : order_class::explicit_other;
}

/// The key for sorting. Within an explicit class, plain ACEs go before object ACEs.
unsigned rank_of(ace_view ace) noexcept {
    const bool goes_later =
        order_class_of(ace) != order_class::inherited && ace.traits().body == ace_body::object;
    return 2 * static_cast<unsigned>(order_class_of(ace)) + (goes_later ? 1 : 0);
}

/// Lets `change` alter or reorder copies of the ACEs, without changing their total size.
template <class Change>
void rewrite(acl& list, Change change) {
    std::vector<ace> aces(list.begin(), list.end());
    change(aces);
    list.erase_if([](ace_view) { return true; });
    for (const ace& each : aces) list.push_back(each).value();
}

}  // namespace

std::optional<ace_view> find_disorder(acl_view list) noexcept {
    order_class reached = order_class::explicit_deny;
    for (const ace_view ace : list) {
        if (order_class_of(ace) < reached) return ace;
        reached = order_class_of(ace);
    }
    return std::nullopt;
}

void sort_canonically(acl& list) {
    rewrite(list, [](std::vector<ace>& aces) {
        std::stable_sort(aces.begin(), aces.end(), [](const ace& one, const ace& other) {
            return rank_of(one.view()) < rank_of(other.view());
        });
    });
}

result<void> add_canonically(acl& list, const ace& added) {
    const auto later = std::find_if(list.begin(), list.end(), [&added](ace_view each) {
        return rank_of(each) > rank_of(added.view());
    });
    return list.insert(later == list.end() ? list.size() : (*later).index(), added);
}

std::size_t remove_trustee(descriptor& target, sid_view trustee) {
    const sid wanted = trustee;  // The view may point into the descriptor.
    const auto is_theirs = [&wanted](ace_view each) {
        return !wanted.empty() && each.sid() == wanted;
    };
    return target.dacl().erase_if(is_theirs) + target.sacl().erase_if(is_theirs);
}

void block_inheritance(descriptor& target, acl_kind kind, inherited_aces what) {
    target.set_control(target.control() | facts_of(kind).is_protected);
    if (what == inherited_aces::drop) {
        target.acl(kind).erase_if([](ace_view each) { return each.has(ace_flags::inherited); });
        return;
    }
    rewrite(target.acl(kind), [](std::vector<ace>& aces) {
        for (ace& each : aces)
            each.set_flags(static_cast<std::uint8_t>(each.view().flags() & ~ace_flags::inherited));
    });
}

}  // namespace secdesc
