// Which explicit ACEs of a directory object Windows sets by itself. An ACE is never compared by its
// position.
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/sid_text.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/lint/lint_rules.hpp"
#include "questions/review/forest.hpp"
#include "questions/review/paths.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc::surveying {
namespace {

/// The classes that an object may have, by its location, where the evidence does not give one.
struct likely_class {
    std::string_view locations;
    std::string_view name;
};

constexpr auto likely_classes = std::to_array<likely_class>({
    {"CN=*", "user"},
    {"CN=*", "computer"},
    {"CN=*", "group"},
    {"CN=*", "container"},
    {"OU=*", "organizationalUnit"},
    {"CN={*},CN=Policies,CN=System", "groupPolicyContainer"},
    {"CN=NTDS Quotas*", "msDS-QuotaContainer"},
    {"CN=Server,CN=System", "samServer"},
    {"CN=TPM Devices", "msTPM-InformationObjectsContainer"},
    {"DC=DomainDnsZones|DC=ForestDnsZones", "domainDNS"},
    {"DC=*,CN=MicrosoftDNS,*", "dnsZone"},
});

constexpr std::string_view published_certificates =
    "*CN=CDP,CN=Public Key Services,CN=Services,CN=Configuration|"
    "*,CN=AIA,CN=Public Key Services,CN=Services,CN=Configuration|"
    "*,CN=Certification Authorities,CN=Public Key Services,CN=Services,CN=Configuration";

descriptor parse_default(const std::optional<schema_entry>& object_class) {
    if (!object_class) return {};
    auto parsed = parse_sddl(object_class->default_sddl, sid_bases{}.with_placeholders());
    return parsed ? std::move(*parsed) : descriptor{};
}

access_mask directory_rights(ace_view ace) noexcept { return mapped_rights(ace, object_kind::ad); }

/// Whether an ACE with these flags and types has effect everywhere that `ace` has.
bool is_as_wide(unsigned flags, const std::optional<guid>& object_type,
                const std::optional<guid>& inherited_type, ace_view ace) noexcept {
    using namespace ace_flags;
    const bool covers_self = (flags & inherit_only) == 0 || ace.has(inherit_only);
    const bool covers_children = (flags & container_inherit) != 0;
    const bool covers_deeper = (flags & no_propagate) == 0 || ace.has(no_propagate);
    const bool covers_below = !ace.has(container_inherit) || (covers_children && covers_deeper);
    const bool covers_type = !object_type || object_type == ace.object_type();
    const bool covers_class = !inherited_type || inherited_type == ace.inherited_object_type();
    return covers_self && covers_below && covers_type && covers_class;
}

/// A broad group, or Domain Guests.
bool is_open_group(sid_view id) noexcept {
    constexpr std::uint32_t domain_guests = 514;
    return is_broad_group(id) || (is_account_sid(id) && id.rid() == domain_guests);
}

bool is_made_by_windows(sid_view id) noexcept { return !is_account_sid(id) || id.rid() < 1000; }

bool only_reads(ace_view ace) noexcept {
    return ace.role() == ace_role::allow && (directory_rights(ace) & ~directory_reads) == 0;
}

/// The defaults of classes differ a little between versions of Windows, but only in such ACEs.
bool could_be_in_other_version(ace_view ace) noexcept {
    if (ace.sid() == sids::anonymous) return false;
    const bool is_narrow_grant = ace.role() == ace_role::allow && !is_open_group(ace.sid());
    return is_made_by_windows(ace.sid()) && (only_reads(ace) || is_narrow_grant);
}

/// AdminSDHolder exists to take the rights of Account Operators off the accounts and groups that it
/// protects.
bool is_withdrawn_if_protected(const descriptor_view& view, ace_view ace) noexcept {
    return view.has(control_flags::dacl_protected) && ace.sid() == sid::of(5, 32, 548);
}

constexpr std::string_view by_class = "it is a default of the object's class";

}  // namespace

const forest::class_defaults& forest::defaults_of(std::string_view object_class) {
    const auto [entry, is_new] = defaults_.try_emplace(object_class);
    if (is_new) {
        const auto stock = directory_schema{}.find_class(object_class);
        entry->second = {parse_default(stock), parse_default(schema_.find_class(object_class)),
                         stock.has_value()};
    }
    return entry->second;
}

bool forest::covers(const descriptor& defaults, ace_view ace, sid_view owner) const {
    access_mask covered = 0;
    for (const ace_view each : defaults.view().dacl()) {
        const bool is_same_alias = is_placeholder(each.sid()) &&
                                   each.sid().rid() == ace.sid().rid() && is_in_forest(ace.sid());
        const bool is_creator = each.sid() == sids::creator_owner && ace.sid() == owner;
        const bool is_same_trustee = each.sid() == ace.sid() || is_same_alias || is_creator;
        if (!is_same_trustee || each.role() != ace.role()) continue;
        if (is_as_wide(each.flags(), each.object_type(), each.inherited_object_type(), ace))
            covered |= directory_rights(each);
    }
    return (directory_rights(ace) & ~covered) == 0;
}

bool forest::is_default_of(std::string_view object_class, object_id id, ace_view ace) {
    const sid_view owner = index_.subject_of(id).view.owner();
    const class_defaults& defaults = defaults_of(object_class);
    const bool trusts_evidence = !defaults.is_stock_class || could_be_in_other_version(ace);
    return covers(defaults.stock, ace, owner) ||
           (trusts_evidence && covers(defaults.learnt, ace, owner));
}

bool forest::is_default_of_own_class(object_id id, ace_view ace) {
    const std::string_view own_class =
        is_domain_root(id) ? "domainDNS" : index_.subject_of(id).object_class;
    return is_default_of(own_class, id, ace);
}

bool forest::is_default_of_likely_class(object_id id, ace_view ace) {
    if (!index_.subject_of(id).object_class.empty() || is_domain_root(id)) return false;
    const std::string_view location = index_[id].has_name ? below_domain(index_[id].key) : "CN=";
    return std::any_of(likely_classes.begin(), likely_classes.end(), [&](const likely_class& each) {
        return matches_any(each.locations, location) && is_default_of(each.name, id, ace);
    });
}

bool forest::is_trustee_of(const stock_ace& row, sid_view id) const {
    if (row.trustee) return row.trustee == id;
    if (row.trustee_rid != 0) return is_in_forest(id) && id.rid() == row.trustee_rid;
    const auto account = accounts_.find(id);
    if (account == accounts_.end()) return false;
    const text_id name = index_.facts_of(account->second).account_name;
    return iequals(index_.text_at(name), row.trustee_name);
}

bool forest::has_stock_row(std::string_view location, ace_view ace) const {
    access_mask covered = 0;
    for (const stock_ace& row : rows_) {
        if (!iequals(row.location, location) || !is_trustee_of(row, ace.sid())) continue;
        if (is_as_wide(row.flags, row.object_type, row.inherited_object_type, ace))
            covered |= row.mask;
    }
    return ace.role() == ace_role::allow && (directory_rights(ace) & ~covered) == 0;
}

/// A collector that cannot read a container may still read what inherits from it.
bool forest::is_inherited_from_stock_row(object_id id, ace_view ace) const {
    constexpr int most_levels = 4;
    if (!ace.has(ace_flags::inherited) || index_[id].parent != none) return false;
    auto above = parent_dn(index_[id].key);
    for (int left = most_levels; above && left > 0; --left, above = parent_dn(*above)) {
        if (has_stock_row(below_domain(*above), ace)) return true;
    }
    return false;
}

bool forest::is_set_at_creation(object_id id, ace_view ace) {
    if (index_[id].key.empty()) return false;
    const std::string_view location = below_domain(index_[id].key);
    const object_facts& facts = index_.facts_of(own_descriptor_of(id));
    const bool is_partial_head =
        facts.heads_partition && iequals(index_.subject_of(id).object_class, "top");
    constexpr std::uint32_t trust_account = 0x800;
    if ((facts.control & trust_account) != 0 && covers(defaults_of("computer").stock, ace, {}))
        return true;
    // A domain's root, its Builtin container and the partitions of DNS are all made from the
    // default of domainDNS.
    const bool is_like_root =
        location.empty() || is_partial_head ||
        matches_any("CN=Builtin|DC=DomainDnsZones|DC=ForestDnsZones", location);
    if (is_like_root && has_stock_row("CN=Builtin", ace)) return true;
    if (is_like_root && covers(defaults_of("domainDNS").stock, ace, {})) return true;
    return has_stock_row(location, ace) ||
           (facts.has_admin_count && has_stock_row(admin_holder_location, ace));
}

std::string_view forest::why_default_for_class(object_id id, ace_view ace) {
    constexpr access_mask deletes = 0x10042;
    if (is_for_administrators(ace))
        return "it is for the forest's administrators or Windows itself";
    if (only_reads(ace) && ace.sid() != sids::anonymous && is_made_by_windows(ace.sid()))
        return "it only lets a built-in group read";
    const bool denies_everyone = ace.role() == ace_role::deny && ace.sid() == sids::everyone;
    if (denies_everyone && (directory_rights(ace) & ~deletes) == 0)
        return "it protects from accidental deletion";
    if (is_withdrawn_if_protected(index_.subject_of(id).view, ace)) return {};
    return is_default_of_own_class(id, ace) ? by_class : "";
}

std::string_view forest::why_default(object_id id, ace_view ace) {
    if (const std::string_view reason = why_default_for_class(id, ace); !reason.empty())
        return reason;
    if (is_withdrawn_if_protected(index_.subject_of(id).view, ace)) {
        if (index_.facts_of(id).has_admin_count) return {};
        if (is_default_of_own_class(id, ace)) return by_class;
    }
    if (is_default_of_likely_class(id, ace))
        return "it is a default of a class that the object may have";
    if (is_set_at_creation(id, ace) || is_inherited_from_stock_row(id, ace))
        return "Windows sets it when it creates a domain";
    const bool is_for_publishers = is_in_forest(ace.sid()) && ace.sid().rid() == cert_publishers;
    if (is_for_publishers && matches_any(published_certificates, below_domain(index_[id].key)))
        return "a certificate authority sets it when it is installed";
    return ace.role() == ace_role::allow ? why_computer_holds(id, ace.sid()) : "";
}

std::vector<remark> forest::remarks_on_class(object_id id, const naming& names) {
    const std::string_view name = index_.text_at(index_.facts_of(id).defined_class);
    std::vector<remark> remarks;
    const class_defaults& defaults = defaults_of(name);
    if (!defaults.is_stock_class) return remarks;
    for (const ace_view ace : defaults.learnt.view().dacl()) {
        if (could_be_in_other_version(ace) || covers(defaults.stock, ace, {})) continue;
        const bool is_low = only_reads(ace) && ace.sid() != sids::anonymous;
        remarks.push_back({codes::delegation, is_low ? severity::low : severity::medium,
                           concat("The schema's default was changed. On each new ", name,
                                  " object, ", describe_delegation(ace, true, names)),
                           ace.sid()});
    }
    return remarks;
}

}  // namespace secdesc::surveying
