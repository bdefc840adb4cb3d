// The descriptor of a new object (MS-DTYP 2.5.3.4), and propagation to one that exists.
#pragma once

#include <secdesc/descriptor.hpp>
#include <secdesc/token.hpp>

#include <optional>
#include <span>

namespace secdesc {

/// What decides the descriptor of a child. What it refers to is only read during the call.
struct inherit_request {
    std::optional<descriptor_view> parent{};
    bool is_container = false;
    generic_mapping mapping{};  ///< Needed only if an ACE that takes effect has generic rights.
    std::span<const guid> classes{};   ///< The child's classes, for object ACEs.
    bool is_directory_object = false;  ///< Active Directory's rules. It implies a container.

    /// Whether to merge explicit ACEs with inherited ones, and mark the latter as inherited. If
    /// unset, it is on where the parent's ACL is auto-inherited, and always in a directory.
    std::optional<bool> auto_inherit_dacl{};
    std::optional<bool> auto_inherit_sacl{};

    // The rest concerns new objects only.

    /// What the creator asks for, or a directory class's default.
    std::optional<descriptor_view> creator{};

    /// The ACLs of `creator` are an object manager's defaults, so each is ignored if anything is
    /// inherited.
    bool creator_defaulted = false;

    /// `creator` is the class's schema default. It is ignored if the parent has inheritable ACEs
    /// for one of `classes`.
    bool creator_is_class_default = false;

    bool owner_from_parent = false;
    bool group_from_parent = false;

    // The creating token's defaults. Each is needed only where the result uses it.
    sid_view owner{};
    sid_view group{};
    acl_view default_dacl{};

    /// The creator's level. One below medium becomes the label of an object that gets no other.
    sid_view integrity{};
};

/// Sets the request's owner, group, default DACL and integrity from a token, which must outlive the
/// request.
SECDESC_API void use_defaults_of(const token& creator, inherit_request& request) noexcept;

/// Returns the descriptor of a new object. If nothing supplies an owner or a group, the result has
/// none. It does not check that the creator may assign this owner or SACL. Fails with `damaged`,
/// `too_large` or `missing_mapping`, and with `missing_owner` or `missing_group` if an ACE for
/// CREATOR OWNER or CREATOR GROUP needs one.
SECDESC_API result<descriptor> inherit(const inherit_request& request);

/// What propagate() does to the ACEs that an object has of its own.
enum class propagation : std::uint8_t {
    merge,  ///< Explicit ACEs stay, and a protected ACL is left alone.
    reset,  ///< Explicit ACEs and protection go.
};

/// Returns what `existing` becomes when its parent's ACEs are propagated to it. It keeps its owner
/// and group. An ACL that the parent lacks altogether is left alone, since it may not have been
/// collected. Windows has mapped GENERIC_EXECUTE on registry keys in two ways, and the one that
/// `existing` shows is kept. Fails as inherit() does.
SECDESC_API result<descriptor> propagate(const descriptor_view& existing,
                                         const inherit_request& request,
                                         propagation how = propagation::merge);

}  // namespace secdesc
