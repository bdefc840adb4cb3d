// Where each ACL of a child comes from. child_aces says what single ACEs become.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/decode/parts.hpp"
#include "descriptor/inherit/child_aces.hpp"

#include <secdesc/rights.hpp>

#include <algorithm>
#include <set>

namespace secdesc {
namespace {

/// One ACL of a child, and the control bits that go with it.
struct child_acl {
    acl list{};
    unsigned control = 0;
};

acl_view acl_in(const std::optional<descriptor_view>& view, acl_kind kind) noexcept {
    return view ? view->acl(kind) : acl_view{};
}

bool is_auto_inherited(const inherit_request& request, const acl_facts& facts,
                       bool by_default = false) noexcept {
    const auto& chosen =
        facts.kind == acl_kind::dacl ? request.auto_inherit_dacl : request.auto_inherit_sacl;
    return chosen.value_or(by_default || request.is_directory_object ||
                           (request.parent && request.parent->has(facts.auto_inherited)));
}

/// Protection does not keep out resource attributes and scoped policies.
void add_from_parent(child_aces& aces, acl_view parent, bool is_protected) {
    for (const ace_view ace : parent) {
        if (!is_protected || ace.role() == ace_role::attribute || ace.role() == ace_role::policy)
            aces.add_inherited(ace);
    }
}

/// A label is inherited even where the rest of the parent's SACL is not.
void add_label_from_parent(child_aces& aces, acl_view parent) {
    for (const ace_view ace : parent) {
        if (ace.role() == ace_role::label) aces.add_inherited(ace);
    }
}

bool is_below_medium(sid_view level) noexcept {
    return level && level.rid() < sids::medium_integrity.view().rid();
}

/// `fallback` says what the ACL is if it gets no ACE: absent, null or empty.
result<child_acl> finish(const child_aces& aces, part_state fallback, unsigned control) {
    auto list = aces.finish();
    if (!list) return list.error();
    if (list->size() > 0 || fallback == part_state::present)
        return child_acl{std::move(*list), control};
    return fallback == part_state::null ? child_acl{acl::make_null(), control} : child_acl{};
}

result<child_acl> acl_for_new(const inherit_request& request, const descriptor& child,
                              const acl_facts& facts) {
    const bool is_auto = is_auto_inherited(request, facts);
    const acl_view parent = acl_in(request.parent, facts.kind);
    acl_view supplied = acl_in(request.creator, facts.kind);
    const bool is_given = supplied.state() != part_state::absent;
    const bool is_protected = is_given && request.creator->has(facts.is_protected);
    const bool is_defaulted = is_given && !is_protected &&
                              (request.creator_defaulted || request.creator->has(facts.defaulted));

    child_aces aces(request, child.owner(), child.group(), is_auto);
    if (!is_given || is_defaulted || is_auto) {
        add_from_parent(aces, parent, is_protected);
    } else if (!is_protected) {
        add_label_from_parent(aces, parent);
    }
    const bool ignores_supplied = (is_defaulted && aces.inherits_any()) ||
                                  (request.creator_is_class_default && aces.inherits_for_class());
    if (ignores_supplied) supplied = {};
    if (!is_given && !aces.inherits_any() && facts.kind == acl_kind::dacl)
        supplied = request.default_dacl;
    for (const ace_view ace : supplied) aces.add_supplied(ace, is_protected);
    const bool can_hold_label = facts.kind == acl_kind::sacl && !request.is_directory_object;
    if (can_hold_label && is_below_medium(request.integrity))
        aces.add_default_label(request.integrity);
    const unsigned control =
        (is_auto ? facts.auto_inherited : 0U) | (is_protected ? facts.is_protected : 0U);
    return finish(aces, supplied.state(), control);
}

result<child_acl> acl_for_existing(const inherit_request& request, const descriptor_view& existing,
                                   const acl_facts& facts, propagation how) {
    const acl_view own = existing.acl(facts.kind);
    const auto is_inherited = [](ace_view ace) {
        return ace.has(ace_flags::inherited) && ace.role() != ace_role::label;
    };
    const bool shows_inheritance =
        existing.has(facts.auto_inherited) || std::any_of(own.begin(), own.end(), is_inherited);
    const bool is_auto = is_auto_inherited(request, facts, shows_inheritance);
    child_aces aces(request, existing.owner(), existing.group(), is_auto);
    if (how == propagation::merge) {
        for (const ace_view ace : own) {
            const bool is_renewed =
                ace.has(ace_flags::inherited) && (is_auto || ace.role() == ace_role::label);
            if (!is_renewed) aces.add_existing(ace);
        }
    }
    // Without auto-inheritance nothing marks what was inherited, so the child's ACL is its own
    // until it is reset.
    if (is_auto || how == propagation::reset) {
        add_from_parent(aces, acl_in(request.parent, facts.kind), false);
    } else {
        add_label_from_parent(aces, acl_in(request.parent, facts.kind));
    }
    // Resetting must not leave a null DACL open.
    const bool is_emptied = how == propagation::reset && facts.kind == acl_kind::dacl;
    return finish(aces, is_emptied ? part_state::present : own.state(),
                  is_auto_inherited(request, facts) ? facts.auto_inherited : 0U);
}

/// How many ACEs of `computed` the stored ACL lacks.
std::ptrdiff_t count_missing(const acl& computed, acl_view stored) {
    std::set<std::string_view> present;
    for (const ace_view ace : stored) present.insert(as_text(ace.bytes()));
    return std::count_if(computed.begin(), computed.end(), [&present](ace_view ace) {
        return !present.contains(as_text(ace.bytes()));
    });
}

/// Stored keys show GENERIC_EXECUTE mapped both with and without KEY_CREATE_LINK. The child's own
/// way is kept.
result<child_acl> closest_acl_for_existing(const inherit_request& request,
                                           const descriptor_view& existing, const acl_facts& facts,
                                           propagation how) {
    constexpr access_mask key_create_link = 0x20;
    auto usual = acl_for_existing(request, existing, facts, how);
    const generic_mapping of_keys = mapping_of(object_kind::key);
    const bool is_key =
        request.mapping.all == of_keys.all && request.mapping.execute == of_keys.execute;
    const acl_view parent = acl_in(request.parent, facts.kind);
    const auto has_execute = [](ace_view ace) {
        return (ace.mask() & rights::generic_execute) != 0;
    };
    if (!usual || !is_key || std::none_of(parent.begin(), parent.end(), has_execute)) return usual;

    inherit_request with_links = request;
    with_links.mapping.execute |= key_create_link;
    auto other = acl_for_existing(with_links, existing, facts, how);
    const acl_view stored = existing.acl(facts.kind);
    if (other && count_missing(other->list, stored) < count_missing(usual->list, stored))
        return other;
    return usual;
}

sid_view first_given(std::initializer_list<sid_view> choices) noexcept {
    const auto* const found =
        std::find_if(choices.begin(), choices.end(), [](sid_view id) { return !id.empty(); });
    return found != choices.end() ? *found : sid_view{};
}

result<void> require_sound(std::initializer_list<std::optional<descriptor_view>> views) noexcept {
    for (const auto& view : views) {
        if (view && !view->is_sound()) return damage_error(*view);
    }
    return {};
}

}  // namespace

void use_defaults_of(const token& creator, inherit_request& request) noexcept {
    request.owner = first_given({creator.spec().owner, creator.spec().user});
    request.group = creator.spec().primary_group;
    request.default_dacl = creator.default_dacl();
    request.integrity = creator.spec().integrity;
}

result<descriptor> inherit(const inherit_request& request) {
    if (const auto sound = require_sound({request.parent, request.creator}); !sound)
        return sound.error();
    if (is_lost(request.default_dacl.state()))
        return error{errc::damaged, "default DACL", "it is damaged or unreadable"};
    const descriptor_view creator = request.creator.value_or(descriptor_view{});
    const descriptor_view parent = request.parent.value_or(descriptor_view{});
    descriptor child;
    child.set_owner(first_given(
        {creator.owner(), request.owner_from_parent ? parent.owner() : sid_view{}, request.owner}));
    child.set_group(first_given(
        {creator.group(), request.group_from_parent ? parent.group() : sid_view{}, request.group}));
    for (const acl_facts& facts : both_acls) {
        auto made = acl_for_new(request, child, facts);
        if (!made) return made.error();
        child.acl(facts.kind) = std::move(made->list);
        child.set_control(child.control() | made->control);
    }
    return child;
}

result<descriptor> propagate(const descriptor_view& existing, const inherit_request& request,
                             propagation how) {
    if (const auto sound = require_sound({request.parent, existing}); !sound) return sound.error();
    descriptor child(existing);
    for (const acl_facts& facts : both_acls) {
        const bool is_protected = how == propagation::merge && existing.has(facts.is_protected);
        if (is_protected || acl_in(request.parent, facts.kind).state() == part_state::absent)
            continue;
        auto made = closest_acl_for_existing(request, existing, facts, how);
        if (!made) return made.error();
        child.acl(facts.kind) = std::move(made->list);
        child.set_control((child.control() & ~unsigned{facts.is_protected}) | made->control);
    }
    return child;
}

}  // namespace secdesc
