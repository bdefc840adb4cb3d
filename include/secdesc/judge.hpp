// The one judgement behind check, diff, lint and who: whether a record can answer a question about
// access, under which generic mapping, and if not, why. docs/check.md has the table that it
// implements.
#pragma once

#include <secdesc/access.hpp>
#include <secdesc/rights.hpp>

namespace secdesc {

struct judge_options {
    /// Replaces the mapping of the record's type, unless it is all zeros. See also
    /// complete_mapping().
    generic_mapping mapping{};

    /// Treats every record as a template, so that the generic rights in its ACEs are mapped.
    bool map_generic = false;

    /// Lets a symbolic record be checked. That is right only for tokens that are made from the
    /// record's own SIDs.
    bool accept_aliases = false;
};

/// A verdict, and what it takes for granted.
struct judged_verdict {
    verdict outcome{};

    /// ACEs with generic rights were taken literally, and mapping them would, or might, give
    /// another verdict.
    bool depends_on_generic_rights = false;

    /// Access is granted, but the SACL names a central access policy that was not supplied and
    /// could take it away.
    bool depends_on_central_policy = false;
};

/// Which way to err where the meaning of a generic right is not known.
enum class mapping_bound : std::uint8_t {
    least,  ///< It allows as little, and denies as much, as it could.
    most,   ///< It allows as much, and denies as little, as it could.
};

/// A record that is ready for access checks. Make it once, and check any number of tokens, from any
/// thread. It borrows the bytes under the record's view, which must outlive it, but keeps nothing
/// else of the record. Making it allocates only if some ACE has to be rewritten.
class SECDESC_API judgement {
public:
    explicit judgement(const record& subject, const judge_options& options = {});

    judgement(judgement&&) noexcept = default;
    judgement& operator=(judgement&&) noexcept = default;
    judgement(const judgement&) = delete;
    judgement& operator=(const judgement&) = delete;
    ~judgement() = default;

    /// Why the record can answer no question about access: `no_descriptor`, `fragment`,
    /// `damaged_evidence` or `unresolved_alias`. If it is `none`, a single check may still lack a
    /// damaged part or a mapping.
    [[nodiscard]] access_reason obstacle() const noexcept { return obstacle_; }

    /// The options' mapping, or else that of the record's type. A mask that is not known is 0.
    [[nodiscard]] const generic_mapping& mapping() const noexcept { return mapping_; }

    /// Whether generic rights in ACEs are mapped, because the record is a template or the options
    /// say so.
    [[nodiscard]] bool maps_generic_rights() const noexcept { return maps_generic_rights_; }

    /// The generic bits that occur in the ACEs that take effect in the DACL.
    [[nodiscard]] access_mask generic_rights() const noexcept { return generic_rights_; }

    /// The central access policy that the SACL names. Empty if there is none.
    [[nodiscard]] sid_view central_policy_id() const noexcept { return policy_; }

    /// The descriptor as check() reads it. Only masks differ from the record's, so every ACE keeps
    /// its index. This view and the next are valid while the judgement lives.
    [[nodiscard]] const descriptor_view& view() const noexcept {
        return maps_generic_rights_ ? least_ : literal_;
    }

    /// The descriptor with its generic rights mapped, whether or not check() maps them.
    [[nodiscard]] const descriptor_view& mapped_view(
        mapping_bound bound = mapping_bound::least) const noexcept {
        return bound == mapping_bound::least ? least_ : most_;
    }

    /// check_access under this judgement, whose mapping replaces the request's. It records no
    /// steps. The verdict is `undetermined`, with its obstacle, wherever the evidence does not
    /// support one.
    [[nodiscard]] judged_verdict check(const token& who, access_request request,
                                       std::span<access_mask> granted_per_type = {}) const;

    /// The same verdict as check(), in the form that reports take, but without steps or audit
    /// events.
    [[nodiscard]] explanation summarise(const token& who, access_request request) const;

    /// summarise(), with every step and the audit events.
    [[nodiscard]] explanation explain(const token& who, access_request request) const;

private:
    void map_generic_rights();
    [[nodiscard]] bool has_unknown_meanings() const noexcept {
        return !mapping_.can_map(generic_rights_);
    }
    [[nodiscard]] verdict check_mapped(const token& who, const access_request& request,
                                       std::span<access_mask> granted_per_type) const;

    generic_mapping mapping_;
    descriptor_view literal_;
    descriptor_view least_;
    descriptor_view most_;
    std::vector<byte_vector> rewritten_acls_;
    sid_view policy_;
    access_mask generic_rights_ = 0;
    access_reason obstacle_;
    bool maps_generic_rights_;
    bool is_legacy_com_ = false;
};

/// The rights to ask of this record, or nothing if they are named for another type of object. A
/// record without a type is taken to be of the rights' type, unless it is a registry value, which
/// may protect anything.
SECDESC_API std::optional<access_mask> rights_for(const record& subject,
                                                  const wanted_rights& wanted) noexcept;

}  // namespace secdesc
