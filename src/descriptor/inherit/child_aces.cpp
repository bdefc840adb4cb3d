// Turns the ACEs of a parent or a creator into those of a child. docs/evaluation.md has the rules.
// An ACE that cannot be converted fails the whole ACL, and is never left out.
#include "descriptor/inherit/child_aces.hpp"

#include "descriptor/core/byte_io.hpp"

namespace secdesc {
namespace {

using namespace ace_flags;

constexpr unsigned inheritable_flags = object_inherit | container_inherit;
constexpr unsigned inheritance_flags = inheritable_flags | no_propagate | inherit_only | inherited;

/// The masks of labels, filters and the like are no rights to the object, so they are never mapped.
bool holds_rights(ace_view ace) noexcept { return ace.role() <= ace_role::alarm; }

bool is_label(const ace& each) noexcept { return each.view().role() == ace_role::label; }

bool changes_when_effective(ace_view ace) noexcept {
    return (holds_rights(ace) && (ace.mask() & rights::generic_bits) != 0) ||
           ace.sid() == sids::creator_owner || ace.sid() == sids::creator_group;
}

ace with_flags(ace_view source, unsigned flags) {
    ace copy(source);
    copy.set_flags(static_cast<std::uint8_t>(flags));
    return copy;
}

/// A bit for each of: this object, child leaves, child containers, and the last two at deeper
/// levels.
unsigned reach_of(ace_view ace) noexcept {
    const unsigned children = ace.flags() & inheritable_flags;
    return (ace.has(inherit_only) ? 0U : 1U) | children << 1U |
           (ace.has(no_propagate) ? 0U : children << 3U);
}

/// Whether `later` adds nothing to `earlier`.
bool covers(ace_view earlier, ace_view later) noexcept {
    const bool adds_rights = (later.mask() & ~earlier.mask()) != 0;
    if (adds_rights || earlier.type() != later.type() || earlier.sid() != later.sid()) return false;
    const bool adds_reach = (reach_of(later) & ~reach_of(earlier)) != 0;
    const bool adds_flags = (later.flags() & ~earlier.flags() & ~inheritance_flags) != 0;
    const bool has_same_guids = earlier.object_type() == later.object_type() &&
                                earlier.inherited_object_type() == later.inherited_object_type();
    const bool has_same_rest =
        earlier.server_sid() == later.server_sid() && same_bytes(earlier.data(), later.data());
    return !adds_reach && !adds_flags && has_same_guids && has_same_rest;
}

error missing_creator_error(bool is_for_owner) {
    if (is_for_owner)
        return {errc::missing_owner, {}, "a CREATOR OWNER ACE needs the new object's owner"};
    return {errc::missing_group, {}, "a CREATOR GROUP ACE needs the new object's group"};
}

}  // namespace

child_aces::child_aces(const inherit_request& request, sid_view owner, sid_view group,
                       bool is_auto_inherited) noexcept
    : request_(request),
      owner_(owner),
      group_(group),
      is_container_(request.is_container || request.is_directory_object),
      is_auto_inherited_(is_auto_inherited) {}

access_mask child_aces::mapped_mask(ace_view source) {
    const generic_mapping& mapping = request_.mapping;
    if (!holds_rights(source)) return source.mask();
    if (!mapping.can_map(source.mask()) && !failure_) {
        failure_ = error{errc::missing_mapping,
                         {},
                         "an ACE has generic rights, whose meaning depends on the type of object"};
    }
    // Without a published mapping, "all" is only the sum of the known rights and must not cut
    // others off.
    if (mapping.known_bits() != rights::generic_bits) return mapping.map(source.mask());
    const access_mask sacl_access = source.traits().belongs_in_dacl() ? 0 : rights::system_security;
    return mapping.map(source.mask()) & (mapping.map(rights::generic_all) | sacl_access);
}

std::optional<ace> child_aces::make_effective(ace_view source, unsigned flags) {
    if (source.role() == ace_role::unknown) return with_flags(source, flags);
    ace_fields fields = fields_of(source);
    fields.flags = static_cast<std::uint8_t>(flags);
    fields.mask = mapped_mask(source);
    const bool is_for_owner = fields.sid == sids::creator_owner;
    if (is_for_owner || fields.sid == sids::creator_group)
        fields.sid = is_for_owner ? owner_ : group_;
    if (fields.sid.empty() && !failure_) failure_ = missing_creator_error(is_for_owner);
    if ((flags & inheritable_flags) == 0 && source.has(inheritable_flags) &&
        fields.inherited_object_type) {
        fields.inherited_object_type.reset();
        if (!fields.object_type) fields.type = source.traits().plain_twin;
    }
    auto made = ace::make(fields);
    if (made) return std::move(*made);
    if (!failure_) failure_ = made.error();
    return std::nullopt;
}

/// Only auto-inheritance drops an ACE that adds nothing, and explicit ACEs do not count for that.
bool child_aces::is_covered(const ace& candidate) const {
    const auto covers_it = [&](const ace& earlier) {
        return covers(earlier.view(), candidate.view());
    };
    return is_auto_inherited_ && std::any_of(inherited_.begin(), inherited_.end(), covers_it);
}

void child_aces::add_inherited(ace_view parent) {
    const auto child_class = parent.inherited_object_type();
    const bool is_for_class = !child_class || std::count(request_.classes.begin(),
                                                         request_.classes.end(), *child_class) != 0;
    const bool takes_effect =
        is_for_class && parent.has(is_container_ ? container_inherit : object_inherit);
    const unsigned flags_passed_on =
        is_container_ && !parent.has(no_propagate) ? parent.flags() & inheritable_flags : 0;
    const bool is_marked = is_auto_inherited_ || parent.role() == ace_role::label;
    const unsigned flags = (parent.flags() & ~inheritance_flags) | (is_marked ? inherited : 0U);
    inherits_for_class_ = inherits_for_class_ || (takes_effect && child_class);
    if (takes_effect) {
        const bool stays_whole = !changes_when_effective(parent);
        auto effective = make_effective(parent, flags | (stays_whole ? flags_passed_on : 0));
        // The half that takes effect is tested first. If that goes, the inheritable half is left.
        if (effective && !is_covered(with_flags(effective->view(), flags))) {
            inherited_.push_back(std::move(*effective));
            if (stays_whole) return;
        }
    }
    if (flags_passed_on == 0) return;
    ace inheritable = with_flags(parent, flags | flags_passed_on | inherit_only);
    if (!is_covered(inheritable)) inherited_.push_back(std::move(inheritable));
}

bool child_aces::inherits_any() const noexcept {
    return !std::all_of(inherited_.begin(), inherited_.end(), is_label);
}

void child_aces::add_default_label(sid_view level) {
    const auto labels_child = [](const ace& each) {
        return is_label(each) && !each.view().has(inherit_only);
    };
    if (std::any_of(explicit_.begin(), explicit_.end(), is_label) ||
        std::any_of(inherited_.begin(), inherited_.end(), labels_child))
        return;
    explicit_.push_back(
        *ace::make({ace_type::mandatory_label, 0, label_policy::no_write_up, level}));
}

void child_aces::add_supplied(ace_view supplied, bool is_protected) {
    if (supplied.has(inherited) && is_auto_inherited_ && !is_protected) return;
    const unsigned flags = supplied.flags() & ~(is_protected ? unsigned{inherited} : 0U);
    if (supplied.has(inherit_only)) {
        if (supplied.has(inheritable_flags) || !is_auto_inherited_)
            explicit_.push_back(with_flags(supplied, flags));
    } else if (is_auto_inherited_ && changes_when_effective(supplied)) {
        if (auto made = make_effective(supplied, flags & ~inheritance_flags))
            explicit_.push_back(std::move(*made));
        if (is_container_ && supplied.has(inheritable_flags))
            explicit_.push_back(with_flags(supplied, flags | inherit_only));
    } else {
        explicit_.push_back(with_flags(supplied, flags));
        explicit_.back().set_mask(mapped_mask(supplied));
    }
}

result<acl> child_aces::finish() const {
    if (failure_) return *failure_;
    acl made = acl::make_empty();
    // An object has one label, and its own replaces an inherited one.
    const bool has_own_label = std::any_of(explicit_.begin(), explicit_.end(), is_label);
    for (const std::vector<ace>* list : {&explicit_, &inherited_}) {
        for (const ace& each : *list) {
            if (has_own_label && list == &inherited_ && is_label(each)) continue;
            if (const auto added = made.push_back(each); !added) return added.error();
        }
    }
    return made;
}

}  // namespace secdesc
