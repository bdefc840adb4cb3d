// From the LDAP attributes of a directory object to the context of its record. Every reader of
// directory evidence goes through this, so that they all give the same answer. Only the attributes
// of one table are kept: none holds a secret.
#pragma once

#include "evidence/record/distinguished_name.hpp"

#include <secdesc/record.hpp>

#include <map>

namespace secdesc {

inline constexpr std::string_view own_descriptor_attribute = "nTSecurityDescriptor";

/// The schema's spelling of an attribute that holds a descriptor, whatever its case and options.
/// Empty for any other.
std::string_view descriptor_attribute(std::string_view attribute) noexcept;

class directory_entry;

/// The domains that entries have shown so far, by the "DC=" components that end a DN.
class directory_domains {
public:
    struct domain {
        sid id{};
        std::string netbios_name{};
    };

    /// Takes the SID from a domain's own object or else from one of its accounts, and the name from
    /// a crossRef.
    void learn(const directory_entry& entry);

    /// Null if nothing is known about the domain that holds `dn`.
    [[nodiscard]] const domain* find(std::string_view dn) const;

private:
    std::map<std::string, domain> by_suffix_;
};

/// One object. Give it attributes in any order, let the domains learn from it, and then describe
/// its records.
class directory_entry {
public:
    /// Whether add() has any use for the attribute. Case, and options such as ";range=0-1499", are
    /// ignored.
    static bool takes(std::string_view attribute) noexcept;

    /// Takes one value: UTF-8 text, or the bytes of a SID or a GUID. "dn" and "distinguishedName"
    /// give the name. Descriptors are for the caller to read, but do pass on the SDDL of
    /// "defaultSecurityDescriptor".
    void add(std::string_view attribute, std::string_view value);

    /// For a reader that resolves DNs by itself.
    void add_member(const sid& member);

    /// Says that the source lists all members, so that a group without any is empty and not
    /// unknown.
    void set_members_listed() noexcept { lists_members_ = true; }

    /// Says that members may be missing, and why.
    void set_members_partial(std::string_view why);

    /// Says why the object's own record is less than whole.
    void add_warning(std::string warning);

    /// Forgets each member, or each group, that is known by a DN for which `is_resolved` is true.
    void erase_member_names(function_ref<bool(std::string_view)> is_resolved);
    void erase_group_names(function_ref<bool(std::string_view)> is_resolved);

    [[nodiscard]] const std::optional<std::string>& name() const noexcept { return name_; }
    [[nodiscard]] const sid& id() const noexcept { return id_; }
    [[nodiscard]] const std::vector<std::string>& group_names() const noexcept {
        return group_names_;
    }
    [[nodiscard]] bool lists_members() const noexcept { return lists_members_; }
    [[nodiscard]] bool has_group_type() const noexcept { return group_type_.has_value(); }
    [[nodiscard]] bool is_deleted() const noexcept { return is_deleted_; }

    /// The most specific class. Empty if none was given.
    [[nodiscard]] std::string_view object_class() const noexcept;

    /// About how many bytes its names and other text take, apart from its memberships.
    [[nodiscard]] std::size_t text_size() const noexcept;

    /// About how many bytes its members, its groups and its SID history take.
    [[nodiscard]] std::size_t memberships_size() const noexcept;

    /// Fills in the name, type and class of a record whose `origin.value` is set.
    void describe_object(record& out) const;

    /// Does the same. If the value is nTSecurityDescriptor, or the record lacks a descriptor, it
    /// also gives the account, the directory facts and any warnings. That copies the members of a
    /// group, so call it for one such record of an entry only.
    void describe(record& out, const directory_domains& domains) const;

private:
    friend class directory_domains;

    /// What to do with the values of one attribute. `take` returns false for a value that it cannot
    /// read.
    struct rule {
        std::string_view attribute;
        bool (*take)(directory_entry& entry, std::string_view value);
    };

    static const rule* find_rule(std::string_view attribute) noexcept;
    bool take_name(std::string_view dn);
    bool take_classes(std::string_view names);
    void note_member_range(std::string_view attribute) noexcept;
    [[nodiscard]] bool has_class(std::string_view ancestor) const noexcept;
    [[nodiscard]] bool is_domain() const noexcept;
    [[nodiscard]] bool is_foreign() const noexcept;
    [[nodiscard]] bool knows_members() const noexcept;
    [[nodiscard]] bool stands_for_account() const noexcept;
    [[nodiscard]] std::string_view short_name() const noexcept;
    [[nodiscard]] sid own_domain() const;
    [[nodiscard]] account_kind kind_of_account() const noexcept;
    [[nodiscard]] account make_account(const directory_domains& domains) const;
    [[nodiscard]] std::optional<schema_definition> make_definition() const;

    std::optional<std::string> name_;
    std::vector<std::string> classes_;
    bool is_deleted_ = false;
    std::optional<std::uint32_t> instance_type_;
    std::optional<std::uint32_t> admin_count_;
    std::vector<std::string> warnings_;

    // Of an account.
    sid id_;
    std::string account_name_;
    std::optional<std::uint32_t> account_type_;
    std::optional<std::uint32_t> primary_group_;
    std::optional<std::uint32_t> group_type_;
    std::optional<std::uint32_t> control_;
    std::vector<sid> sid_history_;
    std::vector<sid> members_;
    std::vector<sid> groups_;
    std::vector<std::string> member_names_;
    std::vector<std::string> group_names_;
    bool lists_members_ = false;
    bool has_partial_members_ = false;
    bool has_member_range_ = false;
    bool has_last_member_range_ = false;

    // Of a crossRef.
    std::string netbios_name_;
    std::string partition_;

    // Of a definition in the schema.
    std::string common_name_;
    std::string ldap_name_;
    std::string default_sddl_;
    std::optional<guid> schema_id_;
    std::optional<guid> rights_id_;
    std::optional<guid> property_set_;
    std::optional<std::uint32_t> valid_accesses_;
};

}  // namespace secdesc
