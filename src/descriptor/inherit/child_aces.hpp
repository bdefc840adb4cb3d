// What single ACEs become on a child.
#pragma once

#include <secdesc/inherit.hpp>

namespace secdesc {

/// Gathers the ACEs of one ACL of a child. The first failure is kept, and finish() returns it.
class child_aces {
public:
    child_aces(const inherit_request& request, sid_view owner, sid_view group,
               bool is_auto_inherited) noexcept;

    /// Adds what a parent's ACE passes on, if anything.
    void add_inherited(ace_view parent);

    /// Adds an ACE that the creator or the token supplies.
    void add_supplied(ace_view supplied, bool is_protected);

    /// Adds an ACE that the child already has, unchanged.
    void add_existing(ace_view existing) { explicit_.emplace_back(existing); }

    /// Gives the child this level and no-write-up, unless it already has or inherits a label.
    void add_default_label(sid_view level);

    /// Whether anything but a label is inherited. Windows treats the label apart from the rest of
    /// its SACL.
    [[nodiscard]] bool inherits_any() const noexcept;
    [[nodiscard]] bool inherits_for_class() const noexcept { return inherits_for_class_; }

    /// Returns the explicit ACEs, and then the inherited ones.
    [[nodiscard]] result<acl> finish() const;

private:
    [[nodiscard]] std::optional<ace> make_effective(ace_view source, unsigned flags);
    [[nodiscard]] access_mask mapped_mask(ace_view source);
    [[nodiscard]] bool is_covered(const ace& candidate) const;

    const inherit_request& request_;
    sid_view owner_;
    sid_view group_;
    bool is_container_;
    bool is_auto_inherited_;
    bool inherits_for_class_ = false;
    std::vector<ace> explicit_;
    std::vector<ace> inherited_;
    std::optional<error> failure_;
};

}  // namespace secdesc
