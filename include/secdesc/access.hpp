// The access check and the audit walk (MS-DTYP 2.5.3), on a view of either layout.
#pragma once

#include <secdesc/record.hpp>
#include <secdesc/token.hpp>

#include <optional>
#include <span>
#include <vector>

namespace secdesc {

/// A node of an object type list, which is a tree in pre-order: in a directory, a class, then
/// property sets, then attributes.
struct object_type {
    unsigned level = 0;  ///< 0 for the first and only root, and at most 4.
    guid id{};
};

inline constexpr std::size_t max_object_types = 2048;

/// Checks that a list is such a tree. Fails with `too_large` above max_object_types nodes, and with
/// `invalid_argument` for a wrong level or a GUID that occurs twice.
SECDESC_API result<void> validate_object_types(std::span<const object_type> list);

/// One rule of a central access policy. It borrows its DACL and its condition.
struct policy_rule {
    acl_view dacl{};
    byte_span applies_to{};  ///< From parse_condition. If it is empty, the rule always applies.
};

/// A central access policy, which a scoped-policy ACE names by its SID.
struct central_policy {
    sid id{};
    std::span<const policy_rule> rules{};
};

/// Which procedure an access check follows.
enum class rule_set : std::uint8_t {
    windows,
    classic,  ///< The Windows 2000 procedure as it was taught. It has no MAXIMUM_ALLOWED.
};

/// The question that an access check answers. What it refers to is only read during the call.
struct access_request {
    access_mask desired = rights::maximum_allowed;
    generic_mapping mapping{};  ///< Needed only where the answer depends on it.
    std::span<const object_type> object_types{};
    sid_view self{};  ///< What PRINCIPAL_SELF stands for.
    std::span<const central_policy> policies{};
    const token* server = nullptr;  ///< For compound ACEs. By default the token is its own server.
    rule_set rules = rule_set::windows;

    /// Lets the backup and restore privileges grant their file rights.
    bool backup_intent = false;

    /// Whether conditional deny and conditional object ACEs count, as Microsoft documents. The
    /// kernel may ignore them.
    bool all_callback_types = true;
};

enum class access_status : std::uint8_t { granted, denied, privilege_not_held, undetermined };

/// Why a step had its effect, or why there is no answer. New reasons are added at the end.
enum class access_reason : std::uint8_t {
    none,
    // No answer.
    damaged_dacl,
    damaged_sacl,
    damaged_owner,
    damaged_evidence,
    missing_mapping,
    bad_object_types,
    maximum_not_defined,
    too_costly,
    // An ACE was passed over.
    inherit_only,
    other_type,
    sid_not_held,
    sid_deny_only,
    server_not_held,
    other_rights,
    generic_rights,
    already_decided,
    other_object_type,
    condition_false,
    condition_unknown,
    // The stages outside the walk.
    empty_request,
    no_dacl,
    empty_dacl,
    not_granted,
    default_label,
    security_privilege,
    take_ownership_privilege,
    relabel_privilege,
    backup_privilege,
    restore_privilege,
    owner_rights_ace,
    policy_not_given,
    // The record gives no answer: see judge.hpp.
    no_descriptor,
    fragment,
    unresolved_alias,
    // A further stage outside the walk.
    package_excludes_low,
};

/// The answer of an access check.
struct verdict {
    access_status status = access_status::denied;
    access_reason obstacle = access_reason::none;  ///< Why it is undetermined.

    /// The mapped request, or under MAXIMUM_ALLOWED all that is allowed. It is 0 unless access is
    /// granted.
    access_mask granted = 0;

    /// Returns whether access is granted. An undetermined verdict gives false, as a denial does.
    [[nodiscard]] bool allowed() const noexcept { return status == access_status::granted; }
    friend bool operator==(const verdict&, const verdict&) = default;
};

/// Returns the answer that Windows would give, without allocating. It never fails: if the answer
/// needs a part that is damaged or unreadable, the verdict is `undetermined`. Each element of
/// `granted_per_type` gets the requested rights that its object type is granted, even if the
/// request as a whole is denied.
SECDESC_API verdict check_access(const descriptor_view& view, const token& who,
                                 const access_request& request,
                                 std::span<access_mask> granted_per_type = {}) noexcept;

/// An audit ACE that would write an event to the security log.
struct audit_event {
    std::uint16_t ace;  ///< Its index in the SACL.
    bool is_success;
    access_mask mask;  ///< The bits that made it fire.
};

/// Calls `on_event` for each ACE of the SACL that fires for this outcome, without allocating. None
/// fires if the outcome is undetermined.
SECDESC_API void audit_access(const descriptor_view& view, const token& who,
                              const access_request& request, const verdict& outcome,
                              function_ref<void(const audit_event&)> on_event);

/// The stages of an access check, in the order in which they run.
enum class access_stage : std::uint8_t {
    request,
    trust,
    filter,
    integrity,
    privilege,
    owner,
    dacl,
    restricted,
    package,
    policy
};

/// What one step of an access check did to the rights in its mask.
enum class access_effect : std::uint8_t {
    granted,
    denied,
    limited,  ///< No right outside the step's mask can be granted.
    skipped,
};

/// One thing that an access check did, or one ACE that it passed over.
struct access_step {
    access_stage stage;
    access_effect effect;
    access_mask mask = 0;
    access_reason reason = access_reason::none;
    std::optional<std::uint16_t> ace{};  ///< Its index in the ACL that acl_of(stage) names.
};

/// Returns the ACL whose ACEs the steps of this stage refer to.
constexpr acl_kind acl_of(access_stage stage) noexcept {
    return stage >= access_stage::owner && stage <= access_stage::package ? acl_kind::dacl
                                                                          : acl_kind::sacl;
}

/// A verdict with the steps that led to it. It holds no reference to the descriptor or the token.
struct explanation {
    verdict outcome{};
    access_mask requested = 0;  ///< With its generic bits mapped.
    std::vector<access_mask> granted_per_type{};
    std::vector<access_step> steps{};
    std::vector<audit_event> audit{};

    /// The other setting of access_request::all_callback_types gives a different verdict.
    bool depends_on_callback_types = false;

    // Only explain_record and a judgement set the rest. judged_verdict describes the next two.
    bool depends_on_generic_rights = false;
    bool depends_on_central_policy = false;

    /// The steps show generic rights of ACEs as they are once mapped.
    bool has_mapped_aces = false;

    /// COM_RIGHTS_EXECUTE stood for all local and remote rights.
    bool has_legacy_com_aces = false;
};

/// Does what check_access and audit_access do, and records every step. The steps come from the code
/// that gives the verdict. An undetermined verdict has no steps.
SECDESC_API explanation explain_access(const descriptor_view& view, const token& who,
                                       const access_request& request);

/// Does what explain_access does, for a record. The record's kind gives the mapping if the request
/// has none. The judgement of judge.hpp applies, so a fragment or a bad checksum makes the verdict
/// undetermined. Fails with `missing_domain_sid` or `missing_machine_sid` for a symbolic record.
SECDESC_API result<explanation> explain_record(const record& subject, const token& who,
                                               access_request request);

/// These return the stable name that JSON has for the enumerator. The text is static.
SECDESC_API std::string_view name_of(access_status status) noexcept;
SECDESC_API std::string_view name_of(access_reason reason) noexcept;
SECDESC_API std::string_view name_of(access_stage stage) noexcept;
SECDESC_API std::string_view name_of(access_effect effect) noexcept;

/// Returns the reason as a phrase for people, such as "the DACL is empty". The text is static.
SECDESC_API std::string_view describe(access_reason reason) noexcept;

}  // namespace secdesc
