// What the directory objects of a case say together: which ACEs are defaults, what AdminSDHolder
// hands out, and which objects control a domain. docs/report.md lists the rules.
#pragma once

#include "questions/review/lineage.hpp"

#include <secdesc/accounts.hpp>
#include <secdesc/descriptor.hpp>

#include <set>

namespace secdesc::surveying {

inline constexpr std::string_view admin_holder_location = "CN=AdminSDHolder,CN=System";
inline constexpr std::uint32_t cert_publishers = 517;

class forest {
public:
    /// The objects, the schema and the accounts must outlive it.
    forest(const object_table& objects, const directory_schema& schema,
           const account_index& accounts, progress_meter& progress);

    /// Why Windows would have set this ACE of the object by itself. Empty if it would not.
    std::string_view why_default(object_id id, ace_view ace);

    /// The part of why_default() that holds for every object with the same descriptor and class.
    std::string_view why_default_for_class(object_id id, ace_view ace);

    /// Why this is an owner that Windows would have chosen. Empty if it is not.
    std::string_view why_usual_owner(object_id id);

    /// The same ACE in AdminSDHolder, if the object takes its DACL from there.
    [[nodiscard]] std::optional<ace_place> in_admin_holder(object_id id, ace_view ace) const;

    [[nodiscard]] bool is_domain_root(object_id id) const noexcept;

    /// Whether control of the object gives control of a domain: it is one that controls_domain(),
    /// krbtgt, an administrator's account, or a container or policy that the controllers obey.
    bool leads_to_domain(object_id id);

    /// What was added to the default descriptor of the class that the object defines.
    std::vector<remark> remarks_on_class(object_id id);

private:
    struct class_defaults {
        descriptor stock{};
        descriptor learnt{};
        bool is_stock_class = false;
    };

    struct group_members {
        bool has_all_accounts = false;
        std::vector<sid_view> sorted{};
    };

    /// A domain's root, AdminSDHolder, a domain controller, an administrators' group, or a group
    /// that has adminCount.
    [[nodiscard]] bool controls_domain(object_id id) const;

    void learn_domains();
    const class_defaults& defaults_of(std::string_view object_class);
    [[nodiscard]] object_id own_descriptor_of(object_id id) const;
    [[nodiscard]] bool is_in_forest(sid_view id) const;
    [[nodiscard]] bool is_for_administrators(ace_view ace) const;
    [[nodiscard]] bool is_controller(object_id id) const;
    [[nodiscard]] bool covers(const descriptor& defaults, ace_view ace, sid_view owner) const;
    [[nodiscard]] bool is_trustee_of(const stock_ace& row, sid_view id) const;
    [[nodiscard]] bool has_stock_row(std::string_view location, ace_view ace) const;

    /// Whether the account is in the group, directly or not, in the domain of the object `near`.
    bool is_member(sid_view account, const sid& group, object_id near);
    bool is_in_administrative_group(sid_view account, object_id near);

    std::string_view why_computer_holds(object_id id, sid_view trustee);
    [[nodiscard]] bool is_inherited_from_stock_row(object_id id, ace_view ace) const;
    bool is_default_of(std::string_view object_class, object_id id, ace_view ace);
    bool is_default_of_own_class(object_id id, ace_view ace);
    bool is_default_of_likely_class(object_id id, ace_view ace);
    bool is_set_at_creation(object_id id, ace_view ace);

    const object_table& objects_;
    const directory_schema& schema_;
    const account_index& memberships_;
    std::vector<stock_ace> rows_;
    std::set<sid> domains_;
    std::map<sid, object_id> accounts_;
    std::map<tree_id, object_id> admin_holders_;  // By the tree of their domain.

    // Both are by the tree of a domain, and then by a group or an account.
    std::map<std::pair<tree_id, sid>, group_members> members_;
    std::map<std::pair<tree_id, sid>, bool> is_administrator_;

    std::map<std::string_view, class_defaults> defaults_;
};

}  // namespace secdesc::surveying
