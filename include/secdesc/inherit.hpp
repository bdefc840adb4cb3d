// The descriptor of a new object (MS-DTYP 2.5.3.4), and propagation to one that exists.
#pragma once

#include <secdesc/descriptor.hpp>
#include <secdesc/token.hpp>

#include <optional>
#include <span>

namespace secdesc {

/// What it refers to is only read during the call.
struct inherit_request {
    std::optional<descriptor_view> parent{};
    bool is_container = false;
    generic_mapping mapping{};  ///< Needed only if an ACE that takes effect has generic rights.
    std::span<const guid> classes{};   ///< The child's classes, for object ACEs.
    bool is_directory_object = false;  ///< Active Directory's rules. It implies a container.

    /// Whether to merge with what is inherited, and mark it so. By default as in the parent, and
    /// always in a directory.
    std::optional<bool> auto_inherit_dacl{};
    std::optional<bool> auto_inherit_sacl{};

    // The rest concerns new objects only.

    std::optional<descriptor_view>
        creator{};  ///< What the creator asks for, or a directory class's default.
    bool creator_defaulted =
        false;  ///< Its ACLs are an object manager's defaults: anything inherited wins over them.
    bool creator_is_class_default =
        false;  ///< It gives way if ACEs for one of `classes` are inherited.
    bool owner_from_parent = false;
    bool group_from_parent = false;

    // The creating token's defaults. Each is needed only where the result uses it.
    sid_view owner{};
    sid_view group{};
    acl_view default_dacl{};
    sid_view
        integrity{};  ///< A level below medium becomes the label of an object that gets no other.
};

/// Sets the request's defaults from a token, which must outlive it.
SECDESC_API void use_defaults_of(const token& creator, inherit_request& request) noexcept;

/// With no owner or group from anywhere, the result has none, unless an ACE needs it.
/// Fails with `damaged`, `too_large`, `missing_mapping`, `missing_owner` or `missing_group`. It
/// does not check that the creator may assign this owner or SACL.
SECDESC_API result<descriptor> inherit(const inherit_request& request);

enum class propagation : std::uint8_t {
    merge,  ///< Explicit ACEs stay, and a protected ACL is left alone.
    reset,  ///< Explicit ACEs and protection go.
};

/// What `existing` becomes when its parent's ACEs are propagated to it. It keeps its owner and
/// group. An ACL that the parent lacks altogether is left alone, since it may not have been
/// collected. Windows has mapped GENERIC_EXECUTE on keys in two ways, and the one that `existing`
/// shows is kept. Fails as inherit() does.
SECDESC_API result<descriptor> propagate(const descriptor_view& existing,
                                         const inherit_request& request,
                                         propagation how = propagation::merge);

}  // namespace secdesc
