// The rights in Active Directory that lead to takeover. Lint, `who --can` and the survey all read
// these tables. Several rules may share a code, and any one of them is then enough.
#pragma once

#include "descriptor/names/known_guids.hpp"

#include <secdesc/access.hpp>
#include <secdesc/lint.hpp>
#include <secdesc/schema.hpp>

namespace secdesc::directory_rules {

inline constexpr access_mask validated_write = 0x008;
inline constexpr access_mask read_property = 0x010;
inline constexpr access_mask write_property = 0x020;
inline constexpr access_mask control_access = 0x100;

/// Any one of these gives control of an object, if it is held on the object as a whole.
inline constexpr access_mask takeover_rights =
    rights::write_dac | rights::write_owner | write_property | control_access;

/// A right on one attribute, or an extended right. Any one of its bits is enough.
struct directory_right {
    access_mask any_of = 0;
    guid id{};
    std::optional<guid> property_set{};

    /// The object type list that asks for it on an object of this class.
    [[nodiscard]] std::vector<object_type> path_from(const guid& object_class) const {
        if (!property_set) return {{0, object_class}, {1, id}};
        return {{0, object_class}, {1, *property_set}, {2, id}};
    }
};

consteval directory_right extended(std::string_view name) {
    return {control_access, guid_named(name)};
}
consteval directory_right writing(std::string_view attribute, std::string_view set = {},
                                  access_mask bits = write_property) {
    return {bits, guid_named(attribute),
            set.empty() ? std::nullopt : std::optional(guid_named(set))};
}

struct directory_rule {
    std::string_view code;
    severity level;  ///< For a single account or group. A broad group makes it high.
    std::string_view effect;
    std::array<directory_right, 3> needs;  ///< All of them, up to the first that has no bits.

    /// The classes, with their subclasses, on which the rights have that effect. Spaces
    /// separate them.
    std::string_view classes{};
};

/// These rights count only on the root of a domain.
inline constexpr auto domain_rules = std::to_array<directory_rule>({
    {"dcsync",
     severity::high,
     "replicate every password hash of the domain",
     {extended("DS-Replication-Get-Changes"), extended("DS-Replication-Get-Changes-All")}},
    {"dcshadow",
     severity::high,
     "pose as a domain controller and push changes",
     {extended("DS-Replication-Synchronize"), extended("DS-Replication-Manage-Topology"),
      extended("DS-Install-Replica")}},
    {"sid-history",
     severity::high,
     "add any SID to an account's token",
     {extended("Migrate-SID-History")}},
});
inline constexpr const directory_rule& dcsync = domain_rules.front();

inline constexpr auto object_rules = std::to_array<directory_rule>({
    {"password-reset",
     severity::medium,
     "reset the password without knowing it",
     {extended("User-Force-Change-Password")},
     "user"},
    {"sid-history",
     severity::medium,
     "add SIDs to this account's token",
     {writing("sIDHistory", "General Information")},
     "user group"},
    {"add-member",
     severity::medium,
     "join this group",
     {writing("member", "Group Membership", write_property | validated_write)},
     "group"},
    {"add-member",
     severity::medium,
     "change this account's primary group",
     {writing("primaryGroupID", "General Information")},
     "user"},
    {"shadow-credentials",
     severity::medium,
     "add a key and log on as this account",
     {writing("msDS-KeyCredentialLink", "DS-Validated-Write-Computer")},
     "user msDS-Device"},
    {"shadow-credentials",
     severity::medium,
     "map a certificate to this account",
     {writing("altSecurityIdentities", "Public Information")},
     "user"},
    {"delegation-write",
     severity::medium,
     "impersonate anyone to this account",
     {writing("msDS-AllowedToActOnBehalfOfOtherIdentity", "Account Restrictions")},
     "user"},
    {"delegation-write",
     severity::medium,
     "choose where this account may delegate",
     {writing("msDS-AllowedToDelegateTo", "Public Information")},
     "user"},
    {"delegation-write",
     severity::medium,
     "make this account the successor of another",
     {writing("msDS-ManagedAccountPrecededByLink")},
     "msDS-DelegatedManagedServiceAccount"},
    {"account-write",
     severity::medium,
     "set a service name, and crack this account's tickets",
     {writing("servicePrincipalName", "Public Information", write_property | validated_write)},
     "user"},
    {"account-write",
     severity::medium,
     "switch off pre-authentication for this account",
     {writing("userAccountControl", "Account Restrictions")},
     "user"},
    {"account-write",
     severity::medium,
     "set this account's logon script",
     {writing("scriptPath", "Logon Information")},
     "user"},
    {"account-write",
     severity::medium,
     "change the name that certificates are issued to",
     {writing("userPrincipalName", "Public Information")},
     "user"},
    {"account-write",
     severity::medium,
     "rename this account",
     {writing("sAMAccountName", "General Information")},
     "user group"},
    {"account-write",
     severity::medium,
     "change this computer's host name",
     {writing("dNSHostName")},
     "computer"},
    {"account-write",
     severity::low,
     "weaken this account's ciphers",
     {writing("msDS-SupportedEncryptionTypes", "Personal Information")},
     "user trustedDomain"},
    {"policy-write",
     severity::medium,
     "link a group policy here",
     {writing("gPLink")},
     "organizationalUnit domainDNS site"},
    {"policy-write",
     severity::medium,
     "block inherited group policies",
     {writing("gPOptions")},
     "organizationalUnit domainDNS site"},
    {"policy-write",
     severity::medium,
     "redirect this policy's files",
     {writing("gPCFileSysPath")},
     "groupPolicyContainer"},
    {"template-write",
     severity::medium,
     "let requesters choose a certificate's subject",
     {writing("msPKI-Certificate-Name-Flag")},
     "pKICertificateTemplate"},
    {"template-write",
     severity::medium,
     "waive the approval of certificates",
     {writing("msPKI-Enrollment-Flag")},
     "pKICertificateTemplate"},
    {"template-write",
     severity::medium,
     "change what certificates are good for",
     {writing("pKIExtendedKeyUsage")},
     "pKICertificateTemplate"},
    {"secret-read",
     severity::medium,
     "grant itself this service account's password",
     {writing("msDS-GroupMSAMembership")},
     "msDS-GroupManagedServiceAccount msDS-DelegatedManagedServiceAccount"},
    {"secret-read",
     severity::medium,
     "read the BitLocker recovery password",
     {extended("msFVE-RecoveryPassword"), {read_property, guid_named("msFVE-RecoveryPassword")}},
     "msFVE-RecoveryInformation"},
});

/// Whether a trustee is none of the administrators, operators and controllers that usually hold
/// such rights, nor a SID that stands for the object or its creator.
bool is_unusual(sid_view id) noexcept;

/// Whether a rule has its effect on an object of this class. It may, if the class is empty or not
/// in the stock schema.
bool applies_to_class(const directory_rule& rule, std::string_view object_class) noexcept;

/// Whether a record is the root of a domain: by its class, else by its name, else by an ACE for a
/// right that only roots have.
bool is_domain_root(const record& subject) noexcept;

/// The GUID of the record's class in a schema, or any_class.
guid class_in(const record& subject, const directory_schema& schema) noexcept;

/// The root of the record's object type lists: its class where that is known, and otherwise one
/// that no ACE names.
guid class_of(const record& subject, const naming& names);

}  // namespace secdesc::directory_rules
