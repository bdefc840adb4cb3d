// The structure of the forest, and the ACEs that Windows sets in it by itself. An ACE is never
// compared by its position.
#include "questions/review/forest.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/sid_text.hpp"
#include "evidence/record/distinguished_name.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/lint/lint_rules.hpp"

#include <secdesc/sddl.hpp>

#include <algorithm>
#include <array>

namespace secdesc::surveying {
namespace {

sid domain_of_account(sid_view id) noexcept { return sid::of(5, 21, id[1], id[2], id[3]); }

/// The domain whose group with this RID is named in the most descriptors. Empty if none is.
sid commonest_domain(const object_table& objects, std::uint32_t rid) {
    std::map<sid, std::size_t> counts;
    for (pool_id id = 0; id < objects.descriptors().size(); ++id) {
        if (objects.descriptors()[id].kind != object_kind::ad) continue;
        std::set<sid> named;
        for (const ace_view ace : objects.descriptors()[id].view.dacl()) {
            if (is_account_sid(ace.sid()) && ace.sid().rid() == rid)
                named.insert(domain_of_account(ace.sid()));
        }
        for (const sid& domain : named) ++counts[domain];
    }
    const auto is_rarer = [](const auto& one, const auto& other) {
        return one.second < other.second;
    };
    const auto most = std::max_element(counts.begin(), counts.end(), is_rarer);
    return most != counts.end() ? most->first : sid{};
}

/// The two policies are the Default Domain Policy and the Default Domain Controllers Policy.
constexpr std::string_view applied_to_controllers =
    "OU=Domain Controllers|CN=Configuration|"
    "CN={31B2F340-016D-11D2-945F-00C04FB984F9},CN=Policies,CN=System|"
    "CN={6AC1786C-016F-11D2-945F-00C04FB984F9},CN=Policies,CN=System";

/// What a domain controller makes for itself, and what a certificate authority does.
constexpr std::string_view controller_classes = "dns*|msDFSR-*|nTFRS*|nTDS*|server|crossRef";
constexpr std::string_view authority_classes =
    "certificationAuthority|cRLDistributionPoint|pKIEnrollmentService|"
    "msPKI-PrivateKeyRecoveryAgent";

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

std::string word_changed_default(const statement& said, const naming& names) {
    return concat("The schema's default was changed. On each new ", said.detail, " object, ",
                  word_delegation(said, names));
}

constexpr std::string_view by_class = "it is a default of the object's class";

}  // namespace

forest::forest(const object_table& objects, const directory_schema& schema,
               const account_index& accounts, progress_meter& progress)
    : objects_(objects), schema_(schema), memberships_(accounts) {
    bool has_directory = false;
    progress.begin("finding domains", objects.size());
    for (object_id id = 0; id < objects.size(); ++id) {
        progress.advance();
        has_directory = has_directory || objects.is_in_directory(id);
        if (!objects.is_in_directory(id) || !is_in_tree(objects, id) || objects.value_of(id))
            continue;
        const std::string location = objects.location_of(id);
        const sid& own = account_of(objects, id).id;
        if (is_account_sid(own) && !location.starts_with("CN=S-1-")) accounts_.try_emplace(own, id);
        if (objects[id].security != no_id && iequals(location, admin_holder_location))
            admin_holders_.try_emplace(objects[id].tree, id);
    }
    if (!has_directory) return;
    rows_ = stock_aces();
    learn_domains();
}

void forest::learn_domains() {
    for (const auto& each : accounts_) domains_.insert(domain_of_account(each.first));
    // The evidence may have no accounts, or none of the forest's root. The defaults then show which
    // domains those are.
    constexpr std::uint32_t domain_admins = 512;
    constexpr std::uint32_t enterprise_admins = 519;
    for (const std::uint32_t rid : {domain_admins, enterprise_admins})
        domains_.insert(commonest_domain(objects_, rid));
}

bool forest::is_in_forest(sid_view id) const {
    return is_account_sid(id) && (is_placeholder(id) || domains_.contains(domain_of_account(id)));
}

bool forest::is_for_administrators(ace_view ace) const {
    const sid_view id = ace.sid();
    const bool is_of_other_forest = is_account_sid(id) && !is_in_forest(id);
    return ace.role() == ace_role::allow && is_administrative(id) && !is_of_other_forest;
}

object_id forest::own_descriptor_of(object_id id) const {
    if (is_in_tree(objects_, id) && !objects_.value_of(id)) return id;
    const object_id own = objects_.holder_of(id);
    return own != no_id ? own : id;
}

bool forest::is_controller(object_id id) const {
    constexpr std::uint32_t server_trust_account = 0x2000;
    constexpr std::uint32_t read_only_controller = 0x400'0000;
    const std::uint32_t control = account_of(objects_, id).control.value_or(0);
    if (control != 0) return (control & (server_trust_account | read_only_controller)) != 0;
    return iequals(parent_dn(objects_.location_of(id)), "OU=Domain Controllers");
}

bool forest::is_domain_root(object_id id) const noexcept {
    return objects_.has_name(id) && objects_.depth_of(id) == 0;
}

bool forest::controls_domain(object_id id) const {
    if (!objects_.is_in_directory(id) || !objects_.has_name(id)) return false;
    const object_id own = own_descriptor_of(id);
    const std::string location = objects_.location_of(own);
    const account& principal = account_of(objects_, own);
    const bool is_privileged =
        directory_facts_of(objects_, own).admin_count || is_administrative(principal.id);
    if (principal.kind == account_kind::group && is_privileged) return true;
    return location.empty() || iequals(location, admin_holder_location) || is_controller(own);
}

bool forest::leads_to_domain(object_id id) {
    if (!objects_.is_in_directory(id) || !objects_.has_name(id)) return false;
    const object_id own = own_descriptor_of(id);
    if (controls_domain(own) || matches_any(applied_to_controllers, objects_.location_of(own)))
        return true;
    const sid_view account = account_of(objects_, own).id;
    if (!is_account_sid(account)) return false;
    constexpr std::uint32_t administrator = 500;
    constexpr std::uint32_t krbtgt = 502;
    if (account.rid() == administrator || account.rid() == krbtgt) return true;
    // An account keeps adminCount after it leaves its groups, so the groups decide.
    return directory_facts_of(objects_, own).admin_count &&
           is_in_administrative_group(account, own);
}

std::optional<ace_place> forest::in_admin_holder(object_id id, ace_view ace) const {
    const descriptor_view& view = objects_.security_of(id).view;
    if (!objects_.is_in_directory(id) || !is_in_tree(objects_, id) ||
        !view.has(control_flags::dacl_protected))
        return std::nullopt;
    const auto holder = admin_holders_.find(objects_[id].tree);
    if (holder == admin_holders_.end() || holder->second == id) return std::nullopt;
    const acl_view holder_dacl = objects_.security_of(holder->second).view.dacl();
    const bool is_copy = same_bytes(view.dacl().bytes(), holder_dacl.bytes());
    if (!is_copy && !directory_facts_of(objects_, id).admin_count) return std::nullopt;
    for (const ace_view each : holder_dacl) {
        if (same_bytes(each.bytes(), ace.bytes())) return ace_place{holder->second, each.index()};
    }
    return std::nullopt;
}

bool forest::is_member(sid_view account, const sid& group, object_id near) {
    // Many accounts are asked about and few groups, so it is the group's members that are kept.
    const auto [entry, is_new] = members_.try_emplace({objects_[near].tree, group});
    group_members& members = entry->second;
    if (is_new) {
        const token_scope scope = memberships_.scope_of(objects_.record_at(near));
        const member_tree tree = memberships_.members_of(group, scope, logon_type::none);
        members.has_all_accounts = tree.all_accounts.has_value();
        for (const membership& each : tree.nodes) members.sorted.push_back(each.id);
        std::sort(members.sorted.begin(), members.sorted.end());
    }
    const bool is_implied = members.has_all_accounts && account != sids::anonymous;
    return account == group || is_implied ||
           std::binary_search(members.sorted.begin(), members.sorted.end(), account);
}

bool forest::is_in_administrative_group(sid_view account, object_id near) {
    const auto [entry, is_new] = is_administrator_.try_emplace({objects_[near].tree, account});
    if (is_new) {
        const token_scope scope = memberships_.scope_of(objects_.record_at(near));
        const account_token made = memberships_.token_of(account, scope, logon_type::none);
        entry->second =
            std::any_of(made.entries.begin(), made.entries.end(),
                        [](const token_entry& each) { return is_administrative(each.id); });
    }
    return entry->second;
}

std::string_view forest::why_computer_holds(object_id id, sid_view trustee) {
    const auto holder = accounts_.find(trustee);
    if (holder == accounts_.end() ||
        account_of(objects_, holder->second).kind != account_kind::computer)
        return {};
    const std::string location = objects_.location_of(id);
    const bool is_in_same_domain = objects_[id].tree == objects_[holder->second].tree;
    if (is_in_same_domain && location.ends_with("," + objects_.location_of(holder->second)))
        return "a computer controls the objects below itself";
    const object_security& security = objects_.security_of(id);
    if (is_controller(holder->second) && matches_any(controller_classes, security.object_class))
        return "a domain controller controls its DNS and replication objects";
    if (iequals(security.object_class, "dnsNode") && security.view.owner() == trustee)
        return "a computer controls the DNS records that it registered";
    // NTAuthCertificates has the class of an authority, but says which of them the whole forest
    // trusts.
    const bool is_trust_list = location.starts_with("CN=NTAUTHCERTIFICATES,");
    if (matches_any(authority_classes, security.object_class) && !is_trust_list) {
        const auto publishers = domain_of_account(trustee).child(cert_publishers);
        if (publishers && is_member(trustee, *publishers, holder->second))
            return "a certificate authority controls its own objects";
    }
    return {};
}

std::string_view forest::why_usual_owner(object_id id) {
    const sid_view owner = objects_.security_of(id).view.owner();
    if (const std::string_view reason = why_computer_holds(id, owner); !reason.empty())
        return reason;
    if (controls_domain(id) || !is_member(owner, sids::administrators, id)) return {};
    return "the owner is an administrator, and Windows makes an object's creator its owner";
}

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
    const sid_view owner = objects_.security_of(id).view.owner();
    const class_defaults& defaults = defaults_of(object_class);
    const bool trusts_evidence = !defaults.is_stock_class || could_be_in_other_version(ace);
    return covers(defaults.stock, ace, owner) ||
           (trusts_evidence && covers(defaults.learnt, ace, owner));
}

bool forest::is_default_of_own_class(object_id id, ace_view ace) {
    const std::string_view own_class =
        is_domain_root(id) ? "domainDNS" : objects_.security_of(id).object_class;
    return is_default_of(own_class, id, ace);
}

bool forest::is_default_of_likely_class(object_id id, ace_view ace) {
    if (!objects_.security_of(id).object_class.empty() || is_domain_root(id)) return false;
    const std::string location = objects_.has_name(id) ? objects_.location_of(id) : "CN=";
    return std::any_of(likely_classes.begin(), likely_classes.end(), [&](const likely_class& each) {
        return matches_any(each.locations, location) && is_default_of(each.name, id, ace);
    });
}

bool forest::is_trustee_of(const stock_ace& row, sid_view id) const {
    if (row.trustee) return row.trustee == id;
    if (row.trustee_rid != 0) return is_in_forest(id) && id.rid() == row.trustee_rid;
    const auto account = accounts_.find(id);
    if (account == accounts_.end()) return false;
    return iequals(account_of(objects_, account->second).name, row.trustee_name);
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
    if (!ace.has(ace_flags::inherited) || objects_[id].parent != no_id) return false;
    const std::string location = objects_.location_of(id);
    std::string_view above = location;
    for (int left = most_levels; !above.empty() && left > 0; --left) {
        above = parent_dn(above);
        if (has_stock_row(above, ace)) return true;
    }
    return false;
}

bool forest::is_set_at_creation(object_id id, ace_view ace) {
    if (!objects_.has_name(id)) return false;
    const std::string location = objects_.location_of(id);
    const object_id own = own_descriptor_of(id);
    const bool is_partial_head = is_marked_as_partition(objects_, own) &&
                                 iequals(objects_.security_of(id).object_class, "top");
    constexpr std::uint32_t trust_account = 0x800;
    if ((account_of(objects_, own).control.value_or(0) & trust_account) != 0 &&
        covers(defaults_of("computer").stock, ace, {}))
        return true;
    // A domain's root, its Builtin container and the partitions of DNS are all made from the
    // default of domainDNS.
    const bool is_like_root =
        location.empty() || is_partial_head ||
        matches_any("CN=Builtin|DC=DomainDnsZones|DC=ForestDnsZones", location);
    if (is_like_root && has_stock_row("CN=Builtin", ace)) return true;
    if (is_like_root && covers(defaults_of("domainDNS").stock, ace, {})) return true;
    return has_stock_row(location, ace) || (directory_facts_of(objects_, own).admin_count &&
                                            has_stock_row(admin_holder_location, ace));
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
    if (is_withdrawn_if_protected(objects_.security_of(id).view, ace)) return {};
    return is_default_of_own_class(id, ace) ? by_class : "";
}

std::string_view forest::why_default(object_id id, ace_view ace) {
    if (const std::string_view reason = why_default_for_class(id, ace); !reason.empty())
        return reason;
    if (is_withdrawn_if_protected(objects_.security_of(id).view, ace)) {
        if (directory_facts_of(objects_, id).admin_count) return {};
        if (is_default_of_own_class(id, ace)) return by_class;
    }
    if (is_default_of_likely_class(id, ace))
        return "it is a default of a class that the object may have";
    if (is_set_at_creation(id, ace) || is_inherited_from_stock_row(id, ace))
        return "Windows sets it when it creates a domain";
    const bool is_for_publishers = is_in_forest(ace.sid()) && ace.sid().rid() == cert_publishers;
    if (is_for_publishers && matches_any(published_certificates, objects_.location_of(id)))
        return "a certificate authority sets it when it is installed";
    return ace.role() == ace_role::allow ? why_computer_holds(id, ace.sid()) : "";
}

std::vector<remark> forest::remarks_on_class(object_id id) {
    const std::string_view name = class_defined_by(objects_, id);
    std::vector<remark> remarks;
    const class_defaults& defaults = defaults_of(name);
    if (!defaults.is_stock_class) return remarks;
    for (const ace_view ace : defaults.learnt.view().dacl()) {
        if (could_be_in_other_version(ace) || covers(defaults.stock, ace, {})) continue;
        const bool is_low = only_reads(ace) && ace.sid() != sids::anonymous;
        statement said = state_delegation(ace, true);
        said.wording = word_changed_default;
        said.detail = name;
        remarks.push_back({std::move(said), is_low ? severity::low : severity::medium});
    }
    return remarks;
}

}  // namespace secdesc::surveying
