// The GUIDs of Active Directory's stock schema that matter in an investigation.
#pragma once

#include "descriptor/core/guid_text.hpp"

namespace secdesc {

struct known_guid {
    guid id;
    std::string_view name;
};

inline constexpr auto known_guids = std::to_array<known_guid>({
    // Classes
    {"bf967aba-0de6-11d0-a285-00aa003049e2"_guid, "user"},
    {"bf967a86-0de6-11d0-a285-00aa003049e2"_guid, "computer"},
    {"bf967a9c-0de6-11d0-a285-00aa003049e2"_guid, "group"},
    {"bf967aa5-0de6-11d0-a285-00aa003049e2"_guid, "organizationalUnit"},
    {"bf967a8b-0de6-11d0-a285-00aa003049e2"_guid, "container"},
    {"19195a5b-6da0-11d0-afd3-00c04fd930c9"_guid, "domainDNS"},
    {"f30e3bc2-9ff0-11d1-b603-0000f80367c1"_guid, "groupPolicyContainer"},
    {"4828cc14-1437-45bc-9b07-ad6f015e5f28"_guid, "inetOrgPerson"},
    {"7b8b558a-93a5-4af7-adca-c017e67f1057"_guid, "msDS-GroupManagedServiceAccount"},
    {"0feb936f-47b3-49f2-9386-1dedc2c23765"_guid, "msDS-DelegatedManagedServiceAccount"},
    {"e5209ca2-3bba-11d2-90cc-00c04fd91ab1"_guid, "pKICertificateTemplate"},
    {"ee4aa692-3bba-11d2-90cc-00c04fd91ab1"_guid, "pKIEnrollmentService"},
    {"bf967ab8-0de6-11d0-a285-00aa003049e2"_guid, "trustedDomain"},
    {"e0fa1e8c-9b45-11d0-afdd-00c04fd930c9"_guid, "dnsNode"},
    {"bf967aa8-0de6-11d0-a285-00aa003049e2"_guid, "printQueue"},
    // Attributes
    {"bf9679c0-0de6-11d0-a285-00aa003049e2"_guid, "member"},
    {"5b47d60f-6090-40b2-9f37-2a4de88f3063"_guid, "msDS-KeyCredentialLink"},
    {"3f78c3e5-f79a-46bd-a0b8-9d18116ddc79"_guid, "msDS-AllowedToActOnBehalfOfOtherIdentity"},
    {"800d94d7-b7a1-42a1-b14d-7cae1423d07f"_guid, "msDS-AllowedToDelegateTo"},
    {"f3a64788-5306-11d1-a9c5-0000f80367c1"_guid, "servicePrincipalName"},
    {"bf967a68-0de6-11d0-a285-00aa003049e2"_guid, "userAccountControl"},
    {"00fbf30c-91fe-11d1-aebc-0000f80367c1"_guid, "altSecurityIdentities"},
    {"28630ebb-41d5-11d1-a9c1-0000f80367c1"_guid, "userPrincipalName"},
    {"3e0abfd0-126a-11d0-a060-00aa006c33ed"_guid, "sAMAccountName"},
    {"72e39547-7b18-11d1-adef-00c04fd8d5cd"_guid, "dNSHostName"},
    {"17eb4278-d167-11d0-b002-0000f80367c1"_guid, "sIDHistory"},
    {"bf967a00-0de6-11d0-a285-00aa003049e2"_guid, "primaryGroupID"},
    {"bf9679a8-0de6-11d0-a285-00aa003049e2"_guid, "scriptPath"},
    {"20119867-1d04-4ab7-9371-cfc3d5df0afd"_guid, "msDS-SupportedEncryptionTypes"},
    {"f30e3bbe-9ff0-11d1-b603-0000f80367c1"_guid, "gPLink"},
    {"f30e3bbf-9ff0-11d1-b603-0000f80367c1"_guid, "gPOptions"},
    {"f30e3bc1-9ff0-11d1-b603-0000f80367c1"_guid, "gPCFileSysPath"},
    {"888eedd6-ce04-df40-b462-b8a50e41ba38"_guid, "msDS-GroupMSAMembership"},
    {"e362ed86-b728-0842-b27d-2dea7a9df218"_guid, "msDS-ManagedPassword"},
    {"a0945b2b-57a2-43bd-b327-4d112a4e8bd1"_guid, "msDS-ManagedAccountPrecededByLink"},
    {"ea1dddc4-60ff-416e-8cc0-17cee534bce7"_guid, "msPKI-Certificate-Name-Flag"},
    {"d15ef7d8-f226-46db-ae79-b34e560bd12c"_guid, "msPKI-Enrollment-Flag"},
    {"18976af6-3b9e-11d2-90cc-00c04fd91ab1"_guid, "pKIExtendedKeyUsage"},
    {"43061ac1-c8ad-4ccc-b785-2bfac20fc60a"_guid, "msFVE-RecoveryPassword"},
    {"b7c69e6d-2cc7-11d2-854e-00a0c983f608"_guid, "tokenGroups"},
    {"46a9b11d-60ae-405a-b7e8-ff8a58d456d2"_guid, "tokenGroupsGlobalAndUniversal"},
    {"bf967a7f-0de6-11d0-a285-00aa003049e2"_guid, "userCertificate"},
    {"6db69a1c-9422-11d1-aebd-0000f80367c1"_guid, "terminalServer"},
    {"ea1b7b93-5e48-46d5-bc6c-4df4fda78a35"_guid, "msTPM-TpmInformationForComputer"},
    {"bf967950-0de6-11d0-a285-00aa003049e2"_guid, "description"},
    {"bf967953-0de6-11d0-a285-00aa003049e2"_guid, "displayName"},
    // Property sets
    {"4c164200-20c0-11d0-a768-00aa006e0529"_guid, "Account Restrictions"},
    {"bc0ac240-79a9-11d0-9020-00c04fc2d4cf"_guid, "Group Membership"},
    {"e48d0154-bcf8-11d1-8702-00c04fb96050"_guid, "Public Information"},
    {"77b5b886-944a-11d1-aebd-0000f80367c1"_guid, "Personal Information"},
    {"59ba2f42-79a2-11d0-9020-00c04fc2d3cf"_guid, "General Information"},
    {"5f202010-79a5-11d0-9020-00c04fc2d4cf"_guid, "Logon Information"},
    {"91e647de-d96f-4b70-9557-d63ff4f3ccd8"_guid, "Private Information"},
    {"c7407360-20bf-11d0-a768-00aa006e0529"_guid, "Domain Password and Lockout Policies"},
    {"72e39547-7b18-11d1-adef-00c04fd8d5cd"_guid, "DNS Host Name Attributes"},
    {"f3531ec6-6330-4f8e-8d39-7a671fbac605"_guid, "ms-LAPS-Encrypted-Password-Attributes"},
    {"037088f8-0ae1-11d2-b422-00a0c968f939"_guid, "Remote Access Information"},
    {"e45795b2-9455-11d1-aebd-0000f80367c1"_guid, "Phone and Mail Options"},
    {"e45795b3-9455-11d1-aebd-0000f80367c1"_guid, "Web Information"},
    {"5805bc62-bdc9-4428-a5e2-856a0f4c185e"_guid, "Terminal Server License Server"},
    {"b8119fd0-04f6-4762-ab7a-4986c76b3f9a"_guid, "Other Domain Parameters"},
    // Extended rights
    {"1131f6aa-9c07-11d1-f79f-00c04fc2dcd2"_guid, "DS-Replication-Get-Changes"},
    {"1131f6ad-9c07-11d1-f79f-00c04fc2dcd2"_guid, "DS-Replication-Get-Changes-All"},
    {"89e95b76-444d-4c62-991a-0facbeda640c"_guid, "DS-Replication-Get-Changes-In-Filtered-Set"},
    {"1131f6ab-9c07-11d1-f79f-00c04fc2dcd2"_guid, "DS-Replication-Synchronize"},
    {"1131f6ac-9c07-11d1-f79f-00c04fc2dcd2"_guid, "DS-Replication-Manage-Topology"},
    {"9923a32a-3607-11d2-b9be-0000f87a36b2"_guid, "DS-Install-Replica"},
    {"00299570-246d-11d0-a768-00aa006e0529"_guid, "User-Force-Change-Password"},
    {"ab721a53-1e2f-11d0-9819-00aa0040529b"_guid, "User-Change-Password"},
    {"0e10c968-78fb-11d2-90d4-00c04f79dc55"_guid, "Certificate-Enrollment"},
    {"a05b8cc2-17bc-4802-a710-e7c15ab866a2"_guid, "Certificate-AutoEnrollment"},
    {"ba33815a-4f93-4c76-87f3-57574bff8109"_guid, "Migrate-SID-History"},
    {"45ec5156-db7e-47bb-b53f-dbeb2d03c40f"_guid, "Reanimate-Tombstones"},
    {"ccc2dc7d-a6ad-4a7a-8846-c04e3cc53501"_guid, "Unexpire-Password"},
    {"68b1d179-0d15-4d4f-ab71-46152e79a7bc"_guid, "Allowed-To-Authenticate"},
    {"edacfd8f-ffb3-11d1-b41d-00a0c968f939"_guid, "Apply-Group-Policy"},
    {"3e0f7e18-2c7a-4c10-ba82-4d926db99a3e"_guid, "DS-Clone-Domain-Controller"},
    {"4125c71f-7fac-4ff0-bcb7-f09a41325286"_guid, "DS-Set-Owner"},
    {"ab721a54-1e2f-11d0-9819-00aa0040529b"_guid, "Send-As"},
    {"ab721a56-1e2f-11d0-9819-00aa0040529b"_guid, "Receive-As"},
    // Validated writes. Where a GUID is an attribute too, the attribute gives the name
    {"bf9679c0-0de6-11d0-a285-00aa003049e2"_guid, "Self-Membership"},
    {"f3a64788-5306-11d1-a9c5-0000f80367c1"_guid, "Validated-SPN"},
    {"72e39547-7b18-11d1-adef-00c04fd8d5cd"_guid, "Validated-DNS-Host-Name"},
    {"9b026da6-0d3c-465c-8bee-5199d7165cba"_guid, "DS-Validated-Write-Computer"},
});

/// The GUID of a name in the table. A mistyped name does not compile.
consteval guid guid_named(std::string_view name) {
    for (const known_guid& row : known_guids) {
        if (row.name == name) return row.id;
    }
    std::abort();
}

}  // namespace secdesc
