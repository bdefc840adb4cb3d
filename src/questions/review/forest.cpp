// The structure of the forest: its domains, its controllers, and what AdminSDHolder protects.
#include "questions/review/forest.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/sid_text.hpp"
#include "questions/review/paths.hpp"

namespace secdesc::surveying {
namespace {

sid domain_of_account(sid_view id) noexcept { return sid::of(5, 21, id[1], id[2], id[3]); }

std::string_view domain_of_dn(std::string_view dn) noexcept {
    const std::string_view below = below_domain(dn);
    return below.empty() ? dn : trim_left(from(dn, below.size() + 1));
}

/// The domain whose group with this RID is named in the most descriptors. Empty if none is.
sid commonest_domain(const case_index& index, std::uint32_t rid) {
    std::map<sid, std::size_t> counts;
    for (subject_id id = 0; id < index.subject_count(); ++id) {
        if (index.subject_at(id).kind != object_kind::ad) continue;
        std::set<sid> named;
        for (const ace_view ace : index.subject_at(id).view.dacl()) {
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

}  // namespace

forest::forest(const case_index& index, const directory_schema& schema,
               const account_index& accounts, progress_meter& progress)
    : index_(index), schema_(schema), memberships_(accounts) {
    bool has_directory = false;
    progress.begin("finding domains", index.size());
    for (object_id id = 0; id < index.size(); ++id) {
        progress.advance();
        const case_object& object = index[id];
        has_directory = has_directory || object.is_in_directory;
        if (object.scope != directory_scope || object.value != none) continue;
        const sid& account = index.facts_of(id).account;
        if (is_account_sid(account) && !object.key.starts_with("CN=S-1-"))
            accounts_.try_emplace(account, id);
        if (object.subject != none && iequals(below_domain(object.key), admin_holder_location))
            admin_holders_.try_emplace(domain_of_dn(object.key), id);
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
        domains_.insert(commonest_domain(index_, rid));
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
    if (index_[id].scope == directory_scope && index_[id].value == none) return id;
    const object_id own = index_.find(directory_scope, index_[id].key);
    return own != none ? own : id;
}

bool forest::is_controller(object_id id) const {
    constexpr std::uint32_t server_trust_account = 0x2000;
    constexpr std::uint32_t read_only_controller = 0x400'0000;
    const std::uint32_t control = index_.facts_of(id).control;
    if (control != 0) return (control & (server_trust_account | read_only_controller)) != 0;
    const auto parent = parent_dn(index_[id].key);
    return parent && iequals(below_domain(*parent), "OU=Domain Controllers");
}

bool forest::is_domain_root(object_id id) const noexcept {
    return !index_[id].key.empty() && below_domain(index_[id].key).empty();
}

bool forest::controls_domain(object_id id) const {
    if (!index_[id].is_in_directory || index_[id].key.empty()) return false;
    const object_id own = own_descriptor_of(id);
    const std::string_view location = below_domain(index_[own].key);
    const object_facts& facts = index_.facts_of(own);
    const bool is_privileged = facts.has_admin_count || is_administrative(facts.account);
    if (facts.kind == account_kind::group && is_privileged) return true;
    return location.empty() || iequals(location, admin_holder_location) || is_controller(own);
}

bool forest::leads_to_domain(object_id id) {
    if (!index_[id].is_in_directory || index_[id].key.empty()) return false;
    const object_id own = own_descriptor_of(id);
    if (controls_domain(own) || matches_any(applied_to_controllers, below_domain(index_[own].key)))
        return true;
    const object_facts& facts = index_.facts_of(own);
    const sid_view account = facts.account;
    if (!is_account_sid(account)) return false;
    constexpr std::uint32_t administrator = 500;
    constexpr std::uint32_t krbtgt = 502;
    if (account.rid() == administrator || account.rid() == krbtgt) return true;
    // An account keeps adminCount after it leaves its groups, so the groups decide.
    return facts.has_admin_count && is_in_administrative_group(account, own);
}

std::optional<ace_place> forest::in_admin_holder(object_id id, ace_view ace) const {
    const descriptor_view& view = index_.subject_of(id).view;
    if (index_[id].scope != directory_scope || !view.has(control_flags::dacl_protected))
        return std::nullopt;
    const auto holder = admin_holders_.find(domain_of_dn(index_[id].key));
    if (holder == admin_holders_.end() || holder->second == id) return std::nullopt;
    const acl_view holder_dacl = index_.subject_of(holder->second).view.dacl();
    const bool is_copy = same_bytes(view.dacl().bytes(), holder_dacl.bytes());
    if (!is_copy && !index_.facts_of(id).has_admin_count) return std::nullopt;
    for (const ace_view each : holder_dacl) {
        if (same_bytes(each.bytes(), ace.bytes())) return ace_place{holder->second, each.index()};
    }
    return std::nullopt;
}

bool forest::is_member(sid_view account, const sid& group, object_id near) {
    // Many accounts are asked about and few groups, so it is the group's members that are kept.
    const auto [entry, is_new] = members_.try_emplace({domain_of_dn(index_[near].key), group});
    group_members& members = entry->second;
    if (is_new) {
        const token_scope scope = memberships_.scope_of(index_.record_of(near));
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
    const auto [entry, is_new] =
        is_administrator_.try_emplace({domain_of_dn(index_[near].key), account});
    if (is_new) {
        const token_scope scope = memberships_.scope_of(index_.record_of(near));
        const account_token made = memberships_.token_of(account, scope, logon_type::none);
        entry->second =
            std::any_of(made.entries.begin(), made.entries.end(),
                        [](const token_entry& each) { return is_administrative(each.id); });
    }
    return entry->second;
}

std::string_view forest::why_computer_holds(object_id id, sid_view trustee) {
    const auto holder = accounts_.find(trustee);
    if (holder == accounts_.end() || index_.facts_of(holder->second).kind != account_kind::computer)
        return {};
    const std::string_view key = index_[id].key;
    if (key.ends_with(concat(",", index_[holder->second].key)))
        return "a computer controls the objects below itself";
    const subject& security = index_.subject_of(id);
    if (is_controller(holder->second) && matches_any(controller_classes, security.object_class))
        return "a domain controller controls its DNS and replication objects";
    if (iequals(security.object_class, "dnsNode") && security.view.owner() == trustee)
        return "a computer controls the DNS records that it registered";
    // NTAuthCertificates has the class of an authority, but says which of them the whole forest
    // trusts.
    const bool is_trust_list = key.starts_with("CN=NTAUTHCERTIFICATES,");
    if (matches_any(authority_classes, security.object_class) && !is_trust_list) {
        const auto publishers = domain_of_account(trustee).child(cert_publishers);
        if (publishers && is_member(trustee, *publishers, holder->second))
            return "a certificate authority controls its own objects";
    }
    return {};
}

std::string_view forest::why_usual_owner(object_id id) {
    const sid_view owner = index_.subject_of(id).view.owner();
    if (const std::string_view reason = why_computer_holds(id, owner); !reason.empty())
        return reason;
    if (controls_domain(id) || !is_member(owner, sids::administrators, id)) return {};
    return "the owner is an administrator, and Windows makes an object's creator its owner";
}

}  // namespace secdesc::surveying
