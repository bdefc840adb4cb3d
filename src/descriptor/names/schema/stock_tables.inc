// Written by tools/make_schema.py. Do not edit.

constexpr std::array<stock_row, 1859> stock_rows{{
{{0x0003508e9c424a76, 0xa8f438bf64bab0de}, 1, 1, 65535, 0},  // msWMI-Parm2
{{0x00299570246d11d0, 0xa76800aa006e0529}, 3, 13, 65535, 0},  // User-Force-Change-Password
{{0x00fbf30c91fe11d1, 0xaebc0000f80367c1}, 1, 40, 16, 0},  // altSecurityIdentities
{{0x00fbf30d91fe11d1, 0xaebc0000f80367c1}, 1, 62, 65535, 0},  // isCriticalSystemObject
{{0x01072d9a98ad4a53, 0x9744e83e287278fb}, 1, 85, 65535, 0},  // secretary
{{0x011929e68b5d4258, 0xb64a00b0b4949747}, 1, 95, 6, 0},  // msDS-LastSuccessfulInteractiveLogonTime
{{0x013a72775c2d49ef, 0xa7deb765b36a3f6f}, 1, 135, 65535, 0},  // msDS-AzClassId
{{0x014bf69c7b3b11d1, 0x85f608002be74fab}, 3, 150, 65535, 0},  // Change-Domain-Master
{{0x01e9a98accef11d2, 0x99930000f87a57d4}, 1, 171, 65535, 0},  // mS-SQL-Keywords
{{0x02625f05d1ee4f9f, 0xb36655266becb95c}, 1, 187, 65535, 0},  // msSFU30OrderNumber
{{0x0296c11c40da11d1, 0xa9c00000f80367c1}, 1, 206, 6, 0},  // assistant
{{0x0296c11d40da11d1, 0xa9c00000f80367c1}, 1, 216, 6, 0},  // otherFacsimileTelephoneNumber
{{0x0296c11e40da11d1, 0xa9c00000f80367c1}, 1, 246, 6, 0},  // otherMobile
{{0x0296c11f40da11d1, 0xa9c00000f80367c1}, 1, 258, 6, 0},  // primaryInternationalISDNNumber
{{0x0296c12040da11d1, 0xa9c00000f80367c1}, 1, 289, 65535, 0},  // managedBy
{{0x0296c12140da11d1, 0xa9c00000f80367c1}, 1, 299, 6, 0},  // primaryTelexNumber
{{0x0296c12240da11d1, 0xa9c00000f80367c1}, 1, 318, 65535, 0},  // mhsORAddress
{{0x0296c12340da11d1, 0xa9c00000f80367c1}, 1, 331, 16, 0},  // otherMailbox
{{0x0296c12440da11d1, 0xa9c00000f80367c1}, 1, 344, 65535, 0},  // managedObjects
{{0x0310a91193a34e21, 0xa7a355d85ab2c48b}, 0, 359, 1514, 378},  // groupOfUniqueNames
{{0x031952ec3b7211d2, 0x90cc00c04fd91ab1}, 1, 525, 65535, 0},  // accountNameHistory
{{0x032160be982411d1, 0xaec00000f80367c1}, 1, 544, 65535, 0},  // additionalTrustedServiceNames
{{0x032160bf982411d1, 0xaec00000f80367c1}, 1, 574, 65535, 0},  // uPNSuffixes
{{0x0353c4b5d19940b0, 0xb3c5deb32fd9ec06}, 1, 586, 65535, 0},  // msSPP-ConfigLicense
{{0x037088f80ae111d2, 0xb42200a0c968f939}, 2, 606, 65535, 0},  // RAS-Information
{{0x03726ae78e7d4446, 0x8aaea91657c00993}, 1, 622, 65535, 0},  // msDFSR-Enabled
{{0x037651e2441d11d1, 0xa9c30000f80367c1}, 1, 637, 65535, 0},  // syncWithObject
{{0x037651e3441d11d1, 0xa9c30000f80367c1}, 1, 652, 65535, 0},  // syncMembership
{{0x037651e4441d11d1, 0xa9c30000f80367c1}, 1, 667, 65535, 0},  // syncAttributes
{{0x037651e5441d11d1, 0xa9c30000f80367c1}, 1, 682, 65535, 0},  // syncWithSID
{{0x03d4c32ee2174a61, 0x96997bbc4729a026}, 1, 694, 65535, 0},  // msDNS-SignatureInceptionOffset
{{0x03dab236672e4f61, 0xab64f77d2dc2ffab}, 1, 725, 65535, 0},  // memberUid
{{0x040fc39233df11d2, 0x98b20000f87a57d4}, 1, 735, 0, 0},  // tokenGroupsNoGCAcceptable
{{0x041570d23b9e11d2, 0x90cc00c04fd91ab1}, 1, 761, 65535, 0},  // pKIExpirationPeriod
{{0x0449160c5a8e4fc8, 0xb05201c0f6e48f02}, 1, 781, 65535, 0},  // msDS-RegisteredUsers
{{0x04828aa96e424e80, 0xb962e2fe00754d17}, 0, 802, 1514, 818},  // msDFSR-Topology
{{0x048b469262274b67, 0xa074c4437083e14b}, 1, 947, 65535, 0},  // msDFSR-Keywords
{{0x04c4da7ae1144e69, 0x88dee293f2d3b395}, 1, 963, 65535, 0},  // msPKI-OID-User-Notice
{{0x04d2d114f7994e9b, 0xbcdc90e8f5ba7ebe}, 1, 985, 65535, 0},  // samDomainUpdates
{{0x04ee6aa6f83b469a, 0xbf5a3c00d3634669}, 1, 1002, 65535, 0},  // msSFU30MaxGidNumber
{{0x05308983768811d1, 0xaded00c04fd8d5cd}, 1, 1022, 65535, 0},  // wellKnownObjects
{{0x0563000039274ede, 0xbf27ca91f275c26f}, 0, 1039, 1514, 1052},  // msWMI-WMIGPO
{{0x05c74c5e4deb43b4, 0xbd9f86664c2a7fd5}, 3, 1153, 65535, 0},  // Enable-Per-User-Reversibly-Encrypted-Password
{{0x05f6c878ccef11d2, 0x99930000f87a57d4}, 0, 1199, 334, 1216},  // mS-SQL-SQLServer
{{0x06bd3200df3e11d1, 0x9c86006008764d0e}, 3, 1309, 65535, 0},  // msmq-Receive
{{0x06bd3201df3e11d1, 0x9c86006008764d0e}, 3, 1322, 65535, 0},  // msmq-Peek
{{0x06bd3202df3e11d1, 0x9c86006008764d0e}, 3, 1332, 65535, 0},  // msmq-Send
{{0x06bd3203df3e11d1, 0x9c86006008764d0e}, 3, 1342, 65535, 0},  // msmq-Receive-journal
{{0x0738307491df11d1, 0xaebc0000f80367c1}, 1, 1363, 65535, 0},  // iPSECNegotiationPolicyType
{{0x0738307591df11d1, 0xaebc0000f80367c1}, 1, 1390, 65535, 0},  // iPSECNegotiationPolicyAction
{{0x0738307691df11d1, 0xaebc0000f80367c1}, 1, 1419, 65535, 0},  // netbootAllowNewClients
{{0x0738307791df11d1, 0xaebc0000f80367c1}, 1, 1442, 65535, 0},  // netbootLimitClients
{{0x0738307891df11d1, 0xaebc0000f80367c1}, 1, 1462, 65535, 0},  // netbootMaxClients
{{0x0738307991df11d1, 0xaebc0000f80367c1}, 1, 1480, 65535, 0},  // netbootCurrentClientCount
{{0x0738307a91df11d1, 0xaebc0000f80367c1}, 1, 1506, 65535, 0},  // netbootAnswerRequests
{{0x0738307b91df11d1, 0xaebc0000f80367c1}, 1, 1528, 65535, 0},  // netbootAnswerOnlyValidClients
{{0x0738307c91df11d1, 0xaebc0000f80367c1}, 1, 1558, 65535, 0},  // netbootNewMachineNamingPolicy
{{0x0738307d91df11d1, 0xaebc0000f80367c1}, 1, 1588, 65535, 0},  // netbootNewMachineOU
{{0x0738307e91df11d1, 0xaebc0000f80367c1}, 1, 1608, 65535, 0},  // netbootIntelliMirrorOSes
{{0x0738307f91df11d1, 0xaebc0000f80367c1}, 1, 1633, 65535, 0},  // netbootTools
{{0x0738308091df11d1, 0xaebc0000f80367c1}, 1, 1646, 65535, 0},  // netbootLocallyInstalledOSes
{{0x0738308191df11d1, 0xaebc0000f80367c1}, 1, 1674, 65535, 0},  // netbootServer
{{0x0738308291df11d1, 0xaebc0000f80367c1}, 1, 1688, 65535, 0},  // netbootSCPBL
{{0x0738308391df11d1, 0xaebc0000f80367c1}, 1, 1701, 65535, 0},  // pekList
{{0x0738308491df11d1, 0xaebc0000f80367c1}, 1, 1709, 65535, 0},  // pekKeyChangeInterval
{{0x0738308591df11d1, 0xaebc0000f80367c1}, 0, 1730, 1202, 1216},  // intellimirrorSCP
{{0x0738308691df11d1, 0xaebc0000f80367c1}, 0, 1747, 1514, 1766},  // intellimirrorGroup
{{0x07502414fdca4851, 0xb04a13645b11d226}, 0, 1873, 1698, 1903},  // msWMI-MergeablePolicyTemplate
{{0x075a42c9c55a45b1, 0xac93eb086b31f610}, 1, 2002, 65535, 0},  // msWMI-intFlags2
{{0x078319198f944fb6, 0x8a4291545dccdad3}, 1, 2018, 65535, 0},  // msAuthz-EffectiveSecurityPolicy
{{0x084a944be1504bfe, 0x934540e1aedaebba}, 1, 2050, 65535, 0},  // msSFU30YpServers
{{0x084c93a2620d4879, 0xa836f0ae47de0e89}, 3, 2067, 65535, 0},  // DS-Read-Partition-Secrets
{{0x08e3aa79eb1c45b5, 0xaf7b8f94246c8e41}, 1, 2093, 65535, 0},  // msDS-ReplicationEpoch
{{0x0965a062b1e1403b, 0xb48d5c0eb0e952cc}, 1, 2115, 65535, 0},  // msRADIUS-SavedFramedIpv6Prefix
{{0x0975fe999607468a, 0x8e18c800d3387395}, 1, 2146, 6, 0},  // msDS-cloudExtensionAttribute19
{{0x098f368e481248cd, 0xafb7a136b96807ed}, 1, 2177, 65535, 0},  // msSPP-OnlineLicense
{{0x09abac62043f4702, 0xac2b6ca15eee5754}, 1, 2197, 65535, 0},  // msCOM-PartitionLink
{{0x09b10f146f9311d2, 0x99050000f87a57d4}, 0, 2217, 1514, 1216},  // dSUISettings
{{0x09dcb79f165f11d0, 0xa06400aa006c33ed}, 1, 2230, 65535, 0},  // location
{{0x09dcb7a0165f11d0, 0xa06400aa006c33ed}, 1, 2239, 65535, 0},  // serverName
{{0x09f0506acd2811d2, 0x99930000f87a57d4}, 0, 2250, 1514, 1216},  // mS-SQL-OLAPCube
{{0x0a5caa3905e649ca, 0xb808025b936610e7}, 1, 2266, 65535, 0},  // msDS-MaximumRegistrationInactivityPeriod
{{0x0a63e12c30404441, 0xae26cd95af0d247e}, 1, 2307, 6, 0},  // msDS-cloudExtensionAttribute9
{{0x0ae94a89372f4df2, 0xae8ac64a2bc47278}, 1, 2337, 2, 0},  // msTSLicenseVersion
{{0x0b21ce82ff6346d9, 0x90fbc8b9f24e97b9}, 1, 2356, 65535, 0},  // documentIdentifier
{{0x0bb0fca01e89429f, 0x901a1413894d9f59}, 1, 2375, 3, 0},  // uid
{{0x0bb49a10536bbc4d, 0xa2730bab0dd4bd10}, 1, 2379, 65535, 0},  // msDS-TransformationRulesCompiled
{{0x0bc1554e0a9911d1, 0xadbb00c04fd8d5cd}, 3, 2412, 65535, 0},  // Recalculate-Hierarchy
{{0x0bc579a21da74cea, 0xb699807f3b9d63a4}, 0, 2434, 507, 1903},  // msWMI-StringSetParam
{{0x0be0dd3b041a418c, 0xace92f17d23e9d42}, 1, 2455, 65535, 0},  // msDNS-KeymasterZones
{{0x0c15e9f5491d4594, 0x918f32813a091da9}, 1, 2476, 65535, 0},  // msPKI-Template-Schema-Version
{{0x0c2ce4c7f1c34482, 0x8578c60d4bb74422}, 1, 2506, 65535, 0},  // msDS-ClaimIsValueSpaceRestricted
{{0x0c3e5bc5eb0e40f5, 0x9b53334e958dffdb}, 1, 2539, 65535, 0},  // msDFS-Propertiesv2
{{0x0c7e18eaccef11d2, 0x99930000f87a57d4}, 0, 2558, 334, 1216},  // mS-SQL-OLAPServer
{{0x0cd8711f0afc4926, 0xa4b109b08d3d436c}, 1, 2576, 65535, 0},  // msPKI-Site-Name
{{0x0dc063c152d94456, 0x9e159c2434aafd94}, 1, 2592, 65535, 0},  // msDNS-MaintainTrustAnchor
{{0x0dea42f5278d4157, 0xb4a749b59664915b}, 1, 2618, 65535, 0},  // msSFU30IsValidContainer
{{0x0e0d093826584580, 0xa9f67a0ac7b566cb}, 1, 2642, 65535, 0},  // msieee80211-Data
{{0x0e10c96878fb11d2, 0x90d400c04f79dc55}, 3, 2659, 65535, 0},  // Certificate-Enrollment
{{0x0e1b47d740a34b48, 0x8d1b4cac0c1cdf21}, 1, 2682, 65535, 0},  // msDS-Settings
{{0x0e78295ac6d30a40, 0xb491d62251ffa0a6}, 1, 2696, 65535, 0},  // msDS-ManagedPasswordId
{{0x0ea12b8408b311d3, 0x91bc0000f87a57d4}, 1, 2719, 65535, 0},  // mS-DS-ReplicatesNCReason
{{0x0f69c62e088e4ff5, 0xa53ae923cec07c0a}, 1, 2744, 65535, 0},  // ms-net-ieee-80211-GP-PolicyReserved
{{0x0f6a17dc53e54be8, 0x94428f3ce2f9012a}, 1, 2780, 65535, 0},  // memberNisNetgroup
{{0x0f71d8e0da3b11d1, 0x90a500c04fd91ab1}, 1, 2798, 65535, 0},  // mSMQDigestsMig
{{0x0feb936f47b349f2, 0x93861dedc2c23765}, 0, 2813, 1482, 2849},  // msDS-DelegatedManagedServiceAccount
{{0x100e454df3bb4dcb, 0x845f8d5edc471c59}, 1, 3777, 65535, 0},  // msDS-DeviceOSType
{{0x103519a9c002441b, 0x981ab0b3e012c803}, 1, 3795, 65535, 0},  // msWMI-Int8ValidValues
{{0x1035a8e167a84c21, 0xb7bb031cdf99d7a0}, 1, 3817, 65535, 0},  // msDFSR-ContentSetGuid
{{0x105babe9077e4793, 0xb974ef0410b62573}, 1, 3839, 65535, 0},  // msDS-ComputerAllowedToAuthenticateTo
{{0x1075b3a1bbaf49d2, 0xae8dc4f25c823303}, 1, 3876, 65535, 0},  // msSPP-IssuanceLicense
{{0x1131f6aa9c0711d1, 0xf79f00c04fc2dcd2}, 3, 3898, 65535, 0},  // DS-Replication-Get-Changes
{{0x1131f6ab9c0711d1, 0xf79f00c04fc2dcd2}, 3, 3925, 65535, 0},  // DS-Replication-Synchronize
{{0x1131f6ac9c0711d1, 0xf79f00c04fc2dcd2}, 3, 3952, 65535, 0},  // DS-Replication-Manage-Topology
{{0x1131f6ad9c0711d1, 0xf79f00c04fc2dcd2}, 3, 3983, 65535, 0},  // DS-Replication-Get-Changes-All
{{0x1131f6ae9c0711d1, 0xf79f00c04fc2dcd2}, 3, 4014, 65535, 0},  // Read-Only-Replication-Secret-Synchronization
{{0x11732a8ae14d4cc5, 0xb92fd93f51c6d8e4}, 1, 4059, 65535, 0},  // userClass
{{0x11b6cc7c48c411d1, 0xa9c30000f80367c1}, 1, 4069, 65535, 0},  // meetingID
{{0x11b6cc7d48c411d1, 0xa9c30000f80367c1}, 1, 4079, 65535, 0},  // meetingName
{{0x11b6cc7e48c411d1, 0xa9c30000f80367c1}, 1, 4091, 65535, 0},  // meetingDescription
{{0x11b6cc7f48c411d1, 0xa9c30000f80367c1}, 1, 4110, 65535, 0},  // meetingKeyword
{{0x11b6cc8048c411d1, 0xa9c30000f80367c1}, 1, 4125, 65535, 0},  // meetingLocation
{{0x11b6cc8148c411d1, 0xa9c30000f80367c1}, 1, 4141, 65535, 0},  // meetingProtocol
{{0x11b6cc8248c411d1, 0xa9c30000f80367c1}, 1, 4157, 65535, 0},  // meetingType
{{0x11b6cc8348c411d1, 0xa9c30000f80367c1}, 1, 4169, 65535, 0},  // meetingApplication
{{0x11b6cc8448c411d1, 0xa9c30000f80367c1}, 1, 4188, 65535, 0},  // meetingLanguage
{{0x11b6cc8548c411d1, 0xa9c30000f80367c1}, 1, 4204, 65535, 0},  // meetingMaxParticipants
{{0x11b6cc8648c411d1, 0xa9c30000f80367c1}, 1, 4227, 65535, 0},  // meetingOriginator
{{0x11b6cc8748c411d1, 0xa9c30000f80367c1}, 1, 4245, 65535, 0},  // meetingContactInfo
{{0x11b6cc8848c411d1, 0xa9c30000f80367c1}, 1, 4264, 65535, 0},  // meetingOwner
{{0x11b6cc8948c411d1, 0xa9c30000f80367c1}, 1, 4277, 65535, 0},  // meetingIP
{{0x11b6cc8a48c411d1, 0xa9c30000f80367c1}, 1, 4287, 65535, 0},  // meetingScope
{{0x11b6cc8b48c411d1, 0xa9c30000f80367c1}, 1, 4300, 65535, 0},  // meetingAdvertiseScope
{{0x11b6cc8c48c411d1, 0xa9c30000f80367c1}, 1, 4322, 65535, 0},  // meetingURL
{{0x11b6cc8d48c411d1, 0xa9c30000f80367c1}, 1, 4333, 65535, 0},  // meetingRating
{{0x11b6cc8e48c411d1, 0xa9c30000f80367c1}, 1, 4347, 65535, 0},  // meetingIsEncrypted
{{0x11b6cc8f48c411d1, 0xa9c30000f80367c1}, 1, 4366, 65535, 0},  // meetingRecurrence
{{0x11b6cc9048c411d1, 0xa9c30000f80367c1}, 1, 4384, 65535, 0},  // meetingStartTime
{{0x11b6cc9148c411d1, 0xa9c30000f80367c1}, 1, 4401, 65535, 0},  // meetingEndTime
{{0x11b6cc9248c411d1, 0xa9c30000f80367c1}, 1, 4416, 65535, 0},  // meetingBandwidth
{{0x11b6cc9348c411d1, 0xa9c30000f80367c1}, 1, 4433, 65535, 0},  // meetingBlob
{{0x11b6cc9448c411d1, 0xa9c30000f80367c1}, 0, 4445, 1514, 1216},  // meeting
{{0x11d43c5cccef11d2, 0x99930000f87a57d4}, 0, 4453, 1514, 1216},  // mS-SQL-SQLRepository
{{0x11e243184ca64f49, 0x9afee5eb1afa3473}, 1, 4474, 65535, 0},  // msDFSR-Options2
{{0x11e9a5bc45174049, 0xaf9c51554fb0fc09}, 1, 4490, 65535, 0},  // msDS-HasInstantiatedNCs
{{0x11f95545d7124c50, 0xb847d2781537c633}, 0, 4514, 1484, 4544},  // msDS-ShadowPrincipalContainer
{{0x11fccbc7fbe44951, 0xb4b7addf6f9efd44}, 1, 4641, 65535, 0},  // msDS-AuthNPolicySiloMembersBL
{{0x1219a3ec3b9e11d2, 0x90cc00c04fd91ab1}, 1, 4671, 65535, 0},  // pKIOverlapPeriod
{{0x13361665916c4de7, 0xa59db1ebbd0de129}, 1, 4688, 65535, 0},  // msDNS-NSEC3RandomSaltLength
{{0x135eb00e4846458b, 0x8ea2a37559afd405}, 1, 4716, 65535, 0},  // msDFSR-CommonStagingSizeInMb
{{0x13f5236c188446b1, 0xb5d0484e38990d58}, 1, 4745, 65535, 0},  // msPKI-Template-Minor-Revision
{{0x146eb639bb9f4fc1, 0xa825e29e00c77920}, 1, 4775, 65535, 0},  // msDS-UpdateScript
{{0x14fa84c98ecd4348, 0xbc916d3ced472ab7}, 1, 4793, 65535, 0},  // msTPM-TpmInformationForComputerBL
{{0x151772268642468b, 0x8c4803ddfd004982}, 1, 4827, 65535, 0},  // msTSRemoteControl
{{0x152e42b637c54f55, 0xab481606384a9aea}, 1, 4845, 65535, 0},  // msWMI-StringDefault
{{0x15585999fd494d66, 0xb25deeb96aba8174}, 1, 4865, 65535, 0},  // msDS-NeverRevealGroup
{{0x1562a63244b94a7e, 0xa2d3e426c96a3acc}, 0, 4887, 1514, 1216},  // msPKI-PrivateKeyRecoveryAgent
{{0x163789064ea549be, 0xa8d1bfd41dff4f65}, 1, 4917, 65535, 0},  // msDS-QuotaTrustee
{{0x164d1e0548a64886, 0xa8e977a2006e3c77}, 1, 4935, 65535, 0},  // msDS-AuthNPolicySiloMembers
{{0x1677578147f311d1, 0xa9c30000f80367c1}, 1, 4963, 6, 0},  // homePostalAddress
{{0x1677578d47f311d1, 0xa9c30000f80367c1}, 1, 4981, 65535, 0},  // authorityRevocationList
{{0x1677579f47f311d1, 0xa9c30000f80367c1}, 1, 5005, 65535, 0},  // certificateRevocationList
{{0x167757b247f311d1, 0xa9c30000f80367c1}, 1, 5031, 65535, 0},  // crossCertificatePair
{{0x167757b547f311d1, 0xa9c30000f80367c1}, 1, 5052, 65535, 0},  // deltaRevocationList
{{0x167757b947f311d1, 0xa9c30000f80367c1}, 1, 5072, 65535, 0},  // dmdName
{{0x167757bc47f311d1, 0xa9c30000f80367c1}, 1, 5080, 65535, 0},  // dSASignature
{{0x1677580447f311d1, 0xa9c30000f80367c1}, 1, 5093, 65535, 0},  // generationQualifier
{{0x1677581f47f311d1, 0xa9c30000f80367c1}, 1, 5113, 65535, 0},  // knowledgeInformation
{{0x1677582047f311d1, 0xa9c30000f80367c1}, 1, 5134, 65535, 0},  // msExchLabeledURI
{{0x1677584847f311d1, 0xa9c30000f80367c1}, 1, 5151, 65535, 0},  // objectVersion
{{0x1677585847f311d1, 0xa9c30000f80367c1}, 1, 5165, 6, 0},  // personalTitle
{{0x1677588f47f311d1, 0xa9c30000f80367c1}, 1, 5179, 65535, 0},  // supportedApplicationContext
{{0x167758ad47f311d1, 0xa9c30000f80367c1}, 1, 5207, 65535, 0},  // uSNSource
{{0x167758ca47f311d1, 0xa9c30000f80367c1}, 0, 5217, 1514, 1216},  // cRLDistributionPoint
{{0x16c3a860127311d0, 0xa06000aa006c33ed}, 1, 5238, 65535, 0},  // tombstoneLifetime
{{0x16c5d1d335c24061, 0xa870a5cefda804f0}, 1, 5256, 65535, 0},  // msSFU30Name
{{0x16f3a4c27e7911d2, 0x99210000f87a57d4}, 1, 5268, 65535, 0},  // scopeFlags
{{0x1702975d225ecb4a, 0xb15d0daea8b5e990}, 1, 5279, 65535, 0},  // msKds-SecretAgreementAlgorithmID
{{0x170f09d7eb69448a, 0x9a30f1afecfd32d7}, 1, 5312, 65535, 0},  // documentPublisher
{{0x178b7bc2b63a11d2, 0x90e100c04fd91ab1}, 1, 5330, 65535, 0},  // mS-DS-ConsistencyChildCount
{{0x17c2f64eccef11d2, 0x99930000f87a57d4}, 0, 5358, 1514, 1216},  // mS-SQL-SQLPublication
{{0x17eb4278d16711d0, 0xb0020000f80367c1}, 1, 5380, 3, 0},  // sIDHistory
{{0x18120de8f4c44341, 0xbd9532eb5bcf7c80}, 1, 5391, 65535, 0},  // mSMQComputerTypeEx
{{0x185c78213749443a, 0xbd6a288899071adb}, 1, 5410, 65535, 0},  // msDS-RevealedUsers
{{0x18976af63b9e11d2, 0x90cc00c04fd91ab1}, 1, 5429, 65535, 0},  // pKIExtendedKeyUsage
{{0x18e006b9644548e3, 0x9dcfb5ecfbc4df8e}, 1, 5449, 65535, 0},  // msWMI-intFlags1
{{0x18f9b67d5ac64b3b, 0x97dbd0a406afb7ba}, 1, 5465, 65535, 0},  // adminMultiselectPropertyPages
{{0x19195a536da011d0, 0xafd300c04fd930c9}, 1, 5495, 65535, 0},  // options
{{0x19195a556da011d0, 0xafd300c04fd930c9}, 1, 5503, 65535, 0},  // dc
{{0x19195a566da011d0, 0xafd300c04fd930c9}, 1, 5506, 65535, 0},  // notificationList
{{0x19195a5a6da011d0, 0xafd300c04fd930c9}, 0, 5523, 1514, 0},  // domain
{{0x19195a5b6da011d0, 0xafd300c04fd930c9}, 0, 5530, 190, 5540},  // domainDNS
{{0x19195a5c6da011d0, 0xafd300c04fd930c9}, 0, 8732, 1514, 1216},  // applicationSiteSettings
{{0x19195a5d6da011d0, 0xafd300c04fd930c9}, 0, 8756, 192, 1216},  // nTDSSiteSettings
{{0x19195a5f6da011d0, 0xafd300c04fd930c9}, 0, 8773, 1514, 1216},  // nTDSService
{{0x19195a606da011d0, 0xafd300c04fd930c9}, 0, 8785, 1495, 1216},  // nTDSConnection
{{0x19405b963cfa11d1, 0xa9c00000f80367c1}, 1, 8800, 65535, 0},  // policyReplicationFlags
{{0x19405b973cfa11d1, 0xa9c00000f80367c1}, 1, 8823, 65535, 0},  // printPagesPerMinute
{{0x19405b983cfa11d1, 0xa9c00000f80367c1}, 1, 8843, 65535, 0},  // privilegeDisplayName
{{0x19405b993cfa11d1, 0xa9c00000f80367c1}, 1, 8864, 65535, 0},  // privilegeValue
{{0x19405b9a3cfa11d1, 0xa9c00000f80367c1}, 1, 8879, 65535, 0},  // privilegeAttributes
{{0x19405b9b3cfa11d1, 0xa9c00000f80367c1}, 1, 8899, 65535, 0},  // privilegeHolder
{{0x19405b9c3cfa11d1, 0xa9c00000f80367c1}, 1, 8915, 65535, 0},  // isPrivilegeHolder
{{0x19405b9d3cfa11d1, 0xa9c00000f80367c1}, 1, 8933, 65535, 0},  // isMemberOfPartialAttributeSet
{{0x19405b9e3cfa11d1, 0xa9c00000f80367c1}, 1, 8963, 65535, 0},  // partialAttributeSet
{{0x19d706eb4d7644a2, 0x85d61c342be3be37}, 1, 8983, 65535, 0},  // msTPM-SrkPubThumbprint
{{0x1a1aa5b5262e4df6, 0xaf042cf6b0d80048}, 1, 9006, 65535, 0},  // drink
{{0x1a3d0d2058444199, 0xad250f5039a76ada}, 1, 9012, 65535, 0},  // msDS-OIDToGroupLinkBl
{{0x1a60ea8d58a64b20, 0xbcdcfb71eb8a9ff8}, 3, 9034, 65535, 0},  // Reload-SSL-Certificate
{{0x1a86140838c349ea, 0xba7585481a77c655}, 1, 9057, 65535, 0},  // msDFSR-Version
{{0x1aacb4362e9d44a9, 0x9298ce4debeb6ebf}, 1, 9072, 65535, 0},  // msDS-OperationsForAzTask
{{0x1abd7cf80a9911d1, 0xadbb00c04fd8d5cd}, 3, 9097, 65535, 0},  // Allocate-Rids
{{0x1b0c07f876dd4060, 0xa1e170084619dc90}, 1, 9111, 65535, 0},  // msWMI-IntDefault
{{0x1be8f170a9ff11d0, 0xafe200c04fd930c9}, 1, 9128, 65535, 0},  // fRSFileFilter
{{0x1be8f171a9ff11d0, 0xafe200c04fd930c9}, 1, 9142, 65535, 0},  // fRSDirectoryFilter
{{0x1be8f172a9ff11d0, 0xafe200c04fd930c9}, 1, 9161, 65535, 0},  // fRSUpdateTimeout
{{0x1be8f173a9ff11d0, 0xafe200c04fd930c9}, 1, 9178, 65535, 0},  // fRSWorkingPath
{{0x1be8f174a9ff11d0, 0xafe200c04fd930c9}, 1, 9193, 65535, 0},  // fRSRootPath
{{0x1be8f175a9ff11d0, 0xafe200c04fd930c9}, 1, 9205, 65535, 0},  // fRSStagingPath
{{0x1be8f177a9ff11d0, 0xafe200c04fd930c9}, 1, 9220, 65535, 0},  // fRSDSPoll
{{0x1be8f178a9ff11d0, 0xafe200c04fd930c9}, 1, 9230, 65535, 0},  // fRSFaultCondition
{{0x1be8f17ca9ff11d0, 0xafe200c04fd930c9}, 1, 9248, 65535, 0},  // siteServer
{{0x1be8f17da9ff11d0, 0xafe200c04fd930c9}, 0, 9259, 192, 1216},  // licensingSiteSettings
{{0x1c332fe00c2a4f32, 0xafca23c5e45a9e77}, 0, 9281, 1514, 818},  // msDFSR-ReplicationGroup
{{0x1c4ab61f342044e5, 0x849d8b5dbf60feb7}, 1, 9305, 65535, 0},  // msWMI-TargetNameSpace
{{0x1cb3559a56d011d1, 0xa9c60000f80367c1}, 1, 9327, 65535, 0},  // aCSPolicyName
{{0x1cb3559b56d011d1, 0xa9c60000f80367c1}, 1, 9341, 65535, 0},  // aCSRSVPLogFilesLocation
{{0x1cb3559c56d011d1, 0xa9c60000f80367c1}, 1, 9365, 65535, 0},  // aCSMaxNoOfLogFiles
{{0x1cb3559d56d011d1, 0xa9c60000f80367c1}, 1, 9384, 65535, 0},  // aCSMaxSizeOfRSVPLogFile
{{0x1cb3559e56d011d1, 0xa9c60000f80367c1}, 1, 9408, 65535, 0},  // aCSDSBMPriority
{{0x1cb3559f56d011d1, 0xa9c60000f80367c1}, 1, 9424, 65535, 0},  // aCSDSBMRefresh
{{0x1cb355a056d011d1, 0xa9c60000f80367c1}, 1, 9439, 65535, 0},  // aCSDSBMDeadTime
{{0x1cb355a156d011d1, 0xa9c60000f80367c1}, 1, 9455, 65535, 0},  // aCSCacheTimeout
{{0x1cb355a256d011d1, 0xa9c60000f80367c1}, 1, 9471, 65535, 0},  // aCSNonReservedTxLimit
{{0x1cb81863b8224379, 0x9ea25ff7bdc6386d}, 0, 9493, 1514, 1216},  // ms-net-ieee-80211-GroupPolicy
{{0x1cf41bba5604463e, 0x94d61a1287b72ca3}, 1, 9523, 65535, 0},  // msTSBrokenConnectionAction
{{0x1d08694accef11d2, 0x99930000f87a57d4}, 0, 9550, 1514, 1216},  // mS-SQL-SQLDatabase
{{0x1d2f4412f10d4337, 0x9b486e5b125cd265}, 1, 9569, 65535, 0},  // MSMQ-MulticastAddress
{{0x1d3c2d1842d04868, 0x99fe0eca1e6fa9f3}, 1, 9591, 65535, 0},  // msDS-hasFullReplicaNCs
{{0x1d960ee264644e95, 0xa781e3b5cd5f9588}, 1, 9614, 65535, 0},  // msTSMaxConnectionTime
{{0x1dcc0722aab04fef, 0x956f276fe19de107}, 1, 9636, 65535, 0},  // msDS-ShadowPrincipalSid
{{0x1df5cf330fe5499e, 0x90e1e94b42718a46}, 1, 9660, 65535, 0},  // msDS-isGC
{{0x1e02d2ef44ad46b2, 0xa67d9fd18d780bca}, 1, 9670, 65535, 0},  // msDS-ReplValueMetaDataExt
{{0x1e2d06b4ac8f11d0, 0xafe300c04fd930c9}, 1, 9696, 65535, 0},  // schemaUpdate
{{0x1e5d393d8cb74b4f, 0x840a973b36cc09c3}, 1, 9709, 65535, 0},  // msDS-GenerationId
{{0x1ea64e5dac0f11d2, 0x90df00c04fd91ab1}, 1, 9727, 65535, 0},  // otherWellKnownObjects
{{0x1ed3a4739b1b418a, 0xbfa03a37b95a5306}, 0, 9749, 1514, 9761},  // msDS-AzTask
{{0x1ef6336e3b9e11d2, 0x90cc00c04fd91ab1}, 1, 9890, 65535, 0},  // pKIDefaultCSPs
{{0x1f0075f97e4011d0, 0xafd600c04fd930c9}, 1, 9905, 65535, 0},  // birthLocation
{{0x1f0075fa7e4011d0, 0xafd600c04fd930c9}, 1, 9919, 65535, 0},  // oMTIndxGuid
{{0x1f0075fb7e4011d0, 0xafd600c04fd930c9}, 1, 9931, 65535, 0},  // volTableIdxGUID
{{0x1f0075fc7e4011d0, 0xafd600c04fd930c9}, 1, 9947, 65535, 0},  // currentLocation
{{0x1f0075fd7e4011d0, 0xafd600c04fd930c9}, 1, 9963, 65535, 0},  // volTableGUID
{{0x1f0075fe7e4011d0, 0xafd600c04fd930c9}, 1, 9976, 65535, 0},  // currMachineId
{{0x1f2ac2c83b7111d2, 0x90cc00c04fd91ab1}, 1, 9990, 65535, 0},  // moveTreeState
{{0x1f7c257cb8a34525, 0x82f811ccc7bee36e}, 0, 10004, 1514, 10030},  // msImaging-PostScanProcess
{{0x1fbb0be8ba6311d0, 0xafef0000f80367c1}, 1, 10127, 65535, 0},  // lastBackupRestorationTime
{{0x1fd55ea888a747dc, 0x81290daa97186a54}, 1, 10153, 65535, 0},  // msFVE-KeyPackage
{{0x200432ceec5f4931, 0xa525d7f4afe34e68}, 1, 10170, 65535, 0},  // msDFS-NamespaceIdentityGUIDv2
{{0x201198671d044ab7, 0x9371cfc3d5df0afd}, 1, 10200, 6, 0},  // msDS-SupportedEncryptionTypes
{{0x20af031accef11d2, 0x99930000f87a57d4}, 0, 10230, 1514, 1216},  // mS-SQL-OLAPDatabase
{{0x20ebf171c69a4c31, 0xb29ddcb837d8912d}, 1, 10250, 65535, 0},  // msSFU30Aliases
{{0x2143accaeead4d29, 0xb59185fa49ce9173}, 1, 10265, 65535, 0},  // msDS-DnsRootAlias
{{0x21cb8628f3c34bbf, 0xbff6060b2d8f299a}, 0, 10283, 1514, 1216},  // msDFS-Namespacev2
{{0x22a95c0e1f834c82, 0x94cebea688cfc871}, 1, 10301, 65535, 0},  // msDS-IsEnabled
{{0x234fcbd8fb524908, 0xa328fd9f6e58e403}, 1, 10316, 65535, 0},  // msDS-DateTime
{{0x23572aaf29dd44ea, 0xb0fa7e8438b9a4a3}, 1, 10330, 65535, 0},  // msTSConnectClientDrives
{{0x23773dc2b63a11d2, 0x90e100c04fd91ab1}, 1, 10354, 65535, 0},  // mS-DS-ConsistencyGuid
{{0x23998ab570f84007, 0xa4c1a84a38311f9a}, 1, 10376, 65535, 0},  // userPKCS12
{{0x23e35d4ce3244861, 0xa22fe199140dae00}, 1, 10387, 65535, 0},  // msDFSR-TombstoneExpiryInMin
{{0x244b296e5abd11d0, 0xafd200c04fd930c9}, 1, 10415, 65535, 0},  // printerName
{{0x244b296f5abd11d0, 0xafd200c04fd930c9}, 1, 10427, 65535, 0},  // printMediaSupported
{{0x244b29705abd11d0, 0xafd200c04fd930c9}, 1, 10447, 65535, 0},  // wbemPath
{{0x24977c8cc1b73340, 0xb4f62b375eb711d7}, 1, 10456, 65535, 0},  // msDS-RIDPoolAllocationEnabled
{{0x250464abc417497a, 0x975a9e0d459a7ca1}, 0, 10486, 1514, 1216},  // msCOM-PartitionSet
{{0x250a8f20f6fc4559, 0xae65e4b24c67aebe}, 1, 10505, 65535, 0},  // msDFSR-StagingSizeInMb
{{0x2517340804ca40e8, 0x865e3f9ce9bf1bd3}, 0, 10528, 1514, 1216},  // msDFS-DeletedLinkv2
{{0x2517fadffa9748ad, 0x9de679ac5721f864}, 0, 10548, 1514, 1216},  // ipService
{{0x261337aaf1c344b2, 0xbbeac88d49e6f0c7}, 1, 10558, 65535, 0},  // msDFSR-MemberReference
{{0x2628a46aa6ad4ae0, 0xb8542b12d9fe6f9e}, 0, 10581, 1514, 10030},  // account
{{0x2629f66a1f954bf3, 0xa2968e9d7b9e30c8}, 1, 10589, 65535, 0},  // msDS-AzScriptEngineCacheMax
{{0x26627c2708a20a40, 0xa1b18dce85b42993}, 1, 10617, 65535, 0},  // msKds-RootKeyData
{{0x26ccf238a08e4b86, 0x9a82a8c9ac7ee5cb}, 0, 10635, 1516, 1216},  // msPKI-Key-Recovery-Agent
{{0x26d97367607011d1, 0xa9c60000f80367c1}, 1, 10660, 65535, 0},  // defaultObjectCategory
{{0x26d97369607011d1, 0xa9c60000f80367c1}, 1, 10682, 16, 0},  // objectCategory
{{0x26d9736b607011d1, 0xa9c60000f80367c1}, 1, 10697, 65535, 0},  // fRSReplicaSetType
{{0x26d9736c607011d1, 0xa9c60000f80367c1}, 1, 10715, 65535, 0},  // fRSVersionGUID
{{0x26d9736d607011d1, 0xa9c60000f80367c1}, 1, 10730, 65535, 0},  // serverReference
{{0x26d9736e607011d1, 0xa9c60000f80367c1}, 1, 10746, 65535, 0},  // serverReferenceBL
{{0x26d9736f607011d1, 0xa9c60000f80367c1}, 1, 10764, 65535, 0},  // mailAddress
{{0x26d97372607011d1, 0xa9c60000f80367c1}, 1, 10776, 65535, 0},  // transportDLLName
{{0x26d97374607011d1, 0xa9c60000f80367c1}, 1, 10793, 65535, 0},  // transportType
{{0x26d97375607011d1, 0xa9c60000f80367c1}, 0, 10807, 1514, 1216},  // interSiteTransportContainer
{{0x26d97376607011d1, 0xa9c60000f80367c1}, 0, 10835, 1514, 1216},  // interSiteTransport
{{0x278947b95222435e, 0x96b71503858c2b48}, 1, 10854, 65535, 0},  // msDS-ServiceAllowedNTLMNetworkAuthentication
{{0x27d93c40065a43c0, 0xbdd8cdf2c7d120aa}, 1, 10899, 65535, 0},  // msDNS-RFC5011KeyRollovers
{{0x27e81485b1b04a8b, 0xbeddce19a837e26e}, 1, 10925, 65535, 0},  // msWMI-Parm1
{{0x27eebfa2fbeb4f8e, 0xaad6c50247994291}, 1, 10937, 65535, 0},  // msSFU30SearchContainer
{{0x280f369c67c7438e, 0xae981d46f3c6f541}, 3, 10960, 65535, 0},  // Update-Password-Not-Required-Bit
{{0x281416c0196811d0, 0xa28f00aa003049e2}, 1, 10993, 65535, 0},  // replPropertyMetaData
{{0x281416c4196811d0, 0xa28f00aa003049e2}, 1, 11014, 65535, 0},  // portName
{{0x281416c5196811d0, 0xa28f00aa003049e2}, 1, 11023, 65535, 0},  // driverName
{{0x281416c6196811d0, 0xa28f00aa003049e2}, 1, 11034, 65535, 0},  // printSeparatorFile
{{0x281416c7196811d0, 0xa28f00aa003049e2}, 1, 11053, 65535, 0},  // priority
{{0x281416c8196811d0, 0xa28f00aa003049e2}, 1, 11062, 65535, 0},  // defaultPriority
{{0x281416c9196811d0, 0xa28f00aa003049e2}, 1, 11078, 65535, 0},  // printStartTime
{{0x281416ca196811d0, 0xa28f00aa003049e2}, 1, 11093, 65535, 0},  // printEndTime
{{0x281416cb196811d0, 0xa28f00aa003049e2}, 1, 11106, 65535, 0},  // printFormName
{{0x281416cc196811d0, 0xa28f00aa003049e2}, 1, 11120, 65535, 0},  // printDuplexSupported
{{0x281416cd196811d0, 0xa28f00aa003049e2}, 1, 11141, 65535, 0},  // printBinNames
{{0x281416cf196811d0, 0xa28f00aa003049e2}, 1, 11155, 65535, 0},  // printMaxResolutionSupported
{{0x281416d0196811d0, 0xa28f00aa003049e2}, 1, 11183, 65535, 0},  // printOrientationsSupported
{{0x281416d1196811d0, 0xa28f00aa003049e2}, 1, 11210, 65535, 0},  // printMaxCopies
{{0x281416d2196811d0, 0xa28f00aa003049e2}, 1, 11225, 65535, 0},  // printCollate
{{0x281416d3196811d0, 0xa28f00aa003049e2}, 1, 11238, 65535, 0},  // printColor
{{0x281416d6196811d0, 0xa28f00aa003049e2}, 1, 11249, 65535, 0},  // printLanguage
{{0x281416d7196811d0, 0xa28f00aa003049e2}, 1, 11263, 65535, 0},  // printAttributes
{{0x281416d9196811d0, 0xa28f00aa003049e2}, 1, 11279, 65535, 0},  // cOMCLSID
{{0x281416da196811d0, 0xa28f00aa003049e2}, 1, 11288, 65535, 0},  // cOMUniqueLIBID
{{0x281416db196811d0, 0xa28f00aa003049e2}, 1, 11303, 65535, 0},  // cOMTreatAsClassId
{{0x281416dd196811d0, 0xa28f00aa003049e2}, 1, 11321, 65535, 0},  // cOMOtherProgId
{{0x281416de196811d0, 0xa28f00aa003049e2}, 1, 11336, 65535, 0},  // cOMTypelibId
{{0x281416df196811d0, 0xa28f00aa003049e2}, 1, 11349, 65535, 0},  // vendor
{{0x281416e2196811d0, 0xa28f00aa003049e2}, 0, 11356, 1514, 1216},  // typeLibrary
{{0x2859601973494d2f, 0xadff5a629961f942}, 1, 11368, 65535, 0},  // organizationalStatus
{{0x285c6964c11a499e, 0x96d8bf7c75a223c6}, 1, 11389, 65535, 0},  // msDNS-ParentHasSecureDelegation
{{0x28630eb841d511d1, 0xa9c10000f80367c1}, 1, 11421, 65535, 0},  // serviceDNSName
{{0x28630eba41d511d1, 0xa9c10000f80367c1}, 1, 11436, 65535, 0},  // serviceDNSNameType
{{0x28630ebb41d511d1, 0xa9c10000f80367c1}, 1, 11455, 16, 0},  // userPrincipalName
{{0x28630ebc41d511d1, 0xa9c10000f80367c1}, 1, 11473, 16, 0},  // legacyExchangeDN
{{0x28630ebd41d511d1, 0xa9c10000f80367c1}, 1, 11490, 65535, 0},  // treeName
{{0x28630ebe41d511d1, 0xa9c10000f80367c1}, 1, 11499, 65535, 0},  // isDefunct
{{0x28630ebf41d511d1, 0xa9c10000f80367c1}, 1, 11509, 65535, 0},  // lockoutTime
{{0x28630ec041d511d1, 0xa9c10000f80367c1}, 1, 11521, 65535, 0},  // partialAttributeDeletionList
{{0x28630ec141d511d1, 0xa9c10000f80367c1}, 0, 11550, 614, 11573},  // serviceConnectionPoint
{{0x28be464bab904b79, 0xa6b0df437431d036}, 1, 11702, 6, 0},  // msDS-cloudExtensionAttribute13
{{0x28c458f5602d4ac9, 0xa77cb3f1be503a7e}, 1, 11733, 65535, 0},  // msDNS-DNSKEYRecords
{{0x2915e85be3474852, 0xaabb22e5a651c864}, 1, 11753, 6, 0},  // msDS-cloudExtensionAttribute5
{{0x2925969409e44237, 0x9f729306ebe63ab2}, 1, 11783, 65535, 0},  // msTSPrimaryDesktop
{{0x292f0d9acf7642b0, 0x841fb650f331df62}, 0, 11802, 507, 1903},  // msWMI-IntSetParam
{{0x29401c487a2711d0, 0xafd600c04fd930c9}, 1, 11820, 65535, 0},  // rpcNsObjectID
{{0x29401c4a7a2711d0, 0xafd600c04fd930c9}, 1, 11834, 65535, 0},  // rpcNsTransferSyntax
{{0x29869b7c64c442fe, 0x97d5fbc2fa124160}, 1, 11854, 65535, 0},  // msDNS-DSRecordSetTTL
{{0x29cc866e49d34969, 0x942e1dbc0925d183}, 1, 11875, 65535, 0},  // msDS-TrustForestTrustInfo
{{0x2a132578937311d1, 0xaebc0000f80367c1}, 1, 11901, 65535, 0},  // frsComputerReference
{{0x2a132579937311d1, 0xaebc0000f80367c1}, 1, 11922, 65535, 0},  // frsComputerReferenceBL
{{0x2a13257a937311d1, 0xaebc0000f80367c1}, 1, 11945, 65535, 0},  // fRSControlDataCreation
{{0x2a13257b937311d1, 0xaebc0000f80367c1}, 1, 11968, 65535, 0},  // fRSControlInboundBacklog
{{0x2a13257c937311d1, 0xaebc0000f80367c1}, 1, 11993, 65535, 0},  // fRSControlOutboundBacklog
{{0x2a13257d937311d1, 0xaebc0000f80367c1}, 1, 12019, 65535, 0},  // fRSFlags
{{0x2a13257e937311d1, 0xaebc0000f80367c1}, 1, 12028, 65535, 0},  // fRSMemberReference
{{0x2a13257f937311d1, 0xaebc0000f80367c1}, 1, 12047, 65535, 0},  // fRSMemberReferenceBL
{{0x2a132580937311d1, 0xaebc0000f80367c1}, 1, 12068, 65535, 0},  // fRSPartnerAuthLevel
{{0x2a132581937311d1, 0xaebc0000f80367c1}, 1, 12088, 65535, 0},  // fRSPrimaryMember
{{0x2a132582937311d1, 0xaebc0000f80367c1}, 1, 12105, 65535, 0},  // fRSServiceCommandStatus
{{0x2a132583937311d1, 0xaebc0000f80367c1}, 1, 12129, 65535, 0},  // fRSTimeLastCommand
{{0x2a132584937311d1, 0xaebc0000f80367c1}, 1, 12148, 65535, 0},  // fRSTimeLastConfigChange
{{0x2a132585937311d1, 0xaebc0000f80367c1}, 1, 12172, 65535, 0},  // fRSVersion
{{0x2a132586937311d1, 0xaebc0000f80367c1}, 0, 12183, 1514, 818},  // nTFRSMember
{{0x2a132587937311d1, 0xaebc0000f80367c1}, 0, 12195, 1514, 12214},  // nTFRSSubscriptions
{{0x2a132588937311d1, 0xaebc0000f80367c1}, 0, 12343, 1514, 12214},  // nTFRSSubscriber
{{0x2a39c5b0896011d1, 0xaebc0000f80367c1}, 1, 12359, 65535, 0},  // remoteStorageGUID
{{0x2a39c5b1896011d1, 0xaebc0000f80367c1}, 1, 12377, 65535, 0},  // certificateTemplates
{{0x2a39c5b2896011d1, 0xaebc0000f80367c1}, 1, 12398, 65535, 0},  // signatureAlgorithms
{{0x2a39c5b3896011d1, 0xaebc0000f80367c1}, 1, 12418, 65535, 0},  // enrollmentProviders
{{0x2a39c5bd896011d1, 0xaebc0000f80367c1}, 0, 12438, 1202, 818},  // remoteStorageServicePoint
{{0x2a39c5be896011d1, 0xaebc0000f80367c1}, 0, 12464, 1202, 818},  // rRASAdministrationConnectionPoint
{{0x2a6a6d9528ce49ee, 0xbb246d1fc01e3111}, 1, 12498, 65535, 0},  // msDS-ServiceAuthNPolicy
{{0x2a74f8784d9c49f9, 0x97b36767d1cbd9a3}, 1, 12522, 65535, 0},  // msDS-MinimumPasswordAge
{{0x2a7827a4148349a5, 0x9d8452e3812156b4}, 1, 12546, 65535, 0},  // msIIS-FTPRoot
{{0x2a8c68fc3a7a4e87, 0x8720fe77c51cbe74}, 1, 12560, 65535, 0},  // msDS-NonMembersBL
{{0x2a9350b8062c4ed0, 0x9903dde10d06deba}, 0, 12578, 1514, 1216},  // posixGroup
{{0x2ab0e48dac4e4afc, 0x83e5a34240db6198}, 1, 12589, 65535, 0},  // msDFSR-MaxAgeInCacheInMin
{{0x2ab0e76c704111d2, 0x99050000f87a57d4}, 1, 12615, 65535, 0},  // sPNMappings
{{0x2ae80fe247b411d0, 0xa1a400c04fd930c9}, 1, 12627, 65535, 0},  // linkTrackSecret
{{0x2b09958a893111d1, 0xaebc0000f80367c1}, 1, 12643, 65535, 0},  // createDialog
{{0x2b09958b893111d1, 0xaebc0000f80367c1}, 1, 12656, 65535, 0},  // createWizardExt
{{0x2b702515c1f74b3b, 0xb148c0e4c6ceecb4}, 1, 12672, 65535, 0},  // msDS-ObjectReferenceBL
{{0x2b9c0ebcc27245cb, 0x99d24d0e691632e0}, 1, 12695, 65535, 0},  // msWMI-ClassDefinition
{{0x2bef623230a1457e, 0x86047af6dbf131b8}, 1, 12717, 65535, 0},  // msDS-ComputerAuthNPolicyBL
{{0x2c1128ec5aa242a3, 0xb32df0979ca9fcd2}, 1, 12744, 65535, 0},  // msDS-ServiceAuthNPolicyBL
{{0x2c4c9600b0e1447d, 0x8dda74902257bdb5}, 1, 12770, 65535, 0},  // msDS-UserAllowedToAuthenticateFrom
{{0x2cc4b836b63f4940, 0x8d23ea7acf06af56}, 1, 12805, 1, 0},  // msDS-User-Account-Control-Computed
{{0x2cc903e2398c443b, 0xac86ff6b01eac7ba}, 1, 12840, 65535, 0},  // msDFSR-DfsPath
{{0x2d131b3cd39f4aee, 0x815e8db4bc1ce7ac}, 1, 12855, 65535, 0},  // msDS-AssignedAuthNPolicyBL
{{0x2d7826f04cf742e9, 0xa0391110e0d9ca99}, 1, 12882, 65535, 0},  // msDFS-ShortNameLinkPathv2
{{0x2dad879676194ff8, 0x966e0a5cc67b287f}, 1, 12908, 65535, 0},  // msDFSR-ReplicationGroupGuid
{{0x2de144fc1f52486f, 0xbdf416fcc3084e54}, 1, 12936, 65535, 0},  // msDS-Non-Security-Group-Extra-Classes
{{0x2df90d73009f11d2, 0xaa4c00c04fd7d83a}, 1, 12974, 65535, 0},  // createTimeStamp
{{0x2df90d74009f11d2, 0xaa4c00c04fd7d83a}, 1, 12990, 65535, 0},  // parentGUID
{{0x2df90d75009f11d2, 0xaa4c00c04fd7d83a}, 1, 13001, 65535, 0},  // mSMQPrevSiteGates
{{0x2df90d76009f11d2, 0xaa4c00c04fd7d83a}, 1, 13019, 65535, 0},  // mSMQDependentClientServices
{{0x2df90d77009f11d2, 0xaa4c00c04fd7d83a}, 1, 13047, 65535, 0},  // mSMQRoutingServices
{{0x2df90d78009f11d2, 0xaa4c00c04fd7d83a}, 1, 13067, 65535, 0},  // mSMQDsServices
{{0x2df90d81009f11d2, 0xaa4c00c04fd7d83a}, 1, 13082, 65535, 0},  // mSMQRoutingService
{{0x2df90d82009f11d2, 0xaa4c00c04fd7d83a}, 1, 13101, 65535, 0},  // mSMQDsService
{{0x2df90d83009f11d2, 0xaa4c00c04fd7d83a}, 1, 13115, 65535, 0},  // mSMQDependentClientService
{{0x2df90d84009f11d2, 0xaa4c00c04fd7d83a}, 1, 13142, 65535, 0},  // netbootSIFFile
{{0x2df90d85009f11d2, 0xaa4c00c04fd7d83a}, 1, 13157, 65535, 0},  // netbootMirrorDataFile
{{0x2df90d86009f11d2, 0xaa4c00c04fd7d83a}, 1, 13179, 65535, 0},  // dNReferenceUpdate
{{0x2df90d87009f11d2, 0xaa4c00c04fd7d83a}, 1, 13197, 65535, 0},  // mSMQQueueNameExt
{{0x2df90d89009f11d2, 0xaa4c00c04fd7d83a}, 0, 13214, 1514, 13235},  // infrastructureUpdate
{{0x2e28edeeed7c453f, 0xafe493bd86f2174f}, 1, 13250, 65535, 0},  // msDS-ClaimPossibleValues
{{0x2e899b04283411d3, 0x91d40000f87a57d4}, 0, 13275, 1514, 10030},  // aCSResourceLimits
{{0x2e937524dfb94cac, 0xa436a5b7da64fd66}, 1, 13293, 65535, 0},  // msDS-ComputerTGTLifetime
{{0x2eeb62b31373fe45, 0x8101387f1676edc7}, 0, 13318, 1514, 13354},  // msDS-ClaimsTransformationPolicyType
{{0x2f16c4a5b98e432c, 0x952acb388ba33f2e}, 3, 13429, 65535, 0},  // DS-Execute-Intentions-Script
{{0x2f17faa95d474b1f, 0x977eaa52fabe65c8}, 1, 13458, 65535, 0},  // msDS-UserAuthNPolicyBL
{{0x2f5c138abd384016, 0x88b40ec87cbb4919}, 1, 13481, 65535, 0},  // msDS-DelegatedMSAState
{{0x2f5c8145e1bd410b, 0x89578bfa81d5acfd}, 1, 13504, 65535, 0},  // msDS-ReplValueMetaData
{{0x303d9f4a1dd64b38, 0x8fc533afe8c988ad}, 1, 13527, 65535, 0},  // msDS-RevealOnDemandGroup
{{0x30b099d9edfe7549, 0xb807eba444da79e9}, 1, 13552, 65535, 0},  // msKds-SecretAgreementParam
{{0x310b55ce3dcd4392, 0xa96dc9e35397c24f}, 0, 13579, 1514, 13619},  // msDS-DeviceRegistrationServiceContainer
{{0x3164c36aba26468c, 0x8bdac1e5cc256728}, 1, 13712, 65535, 0},  // msPKI-Cert-Template-OID
{{0x31f7b8b6c9f84f2d, 0xa37b58a823030331}, 1, 13736, 65535, 0},  // msDS-USNLastSyncSuccess
{{0x326f708953d84784, 0xb81446d8535110d2}, 1, 13760, 65535, 0},  // msTSMaxDisconnectionTime
{{0x32ecd698ce9e4894, 0xa1347ad76b082e83}, 1, 13785, 65535, 0},  // msSFU30KeyAttributes
{{0x32ff8ecc783f11d2, 0x99160000f87a57d4}, 1, 13806, 65535, 0},  // gPCMachineExtensionNames
{{0x33140514f57a47d2, 0x8ec404c4666600c7}, 1, 13831, 65535, 0},  // msDS-AssignedAuthNPolicySiloBL
{{0x3320fc38c3794c17, 0xa5101bdf6133c5da}, 1, 13862, 65535, 0},  // associatedDomain
{{0x33d41ea8c0c94c92, 0x9494f104878413fd}, 1, 13879, 65535, 0},  // msDS-AzBizRule
{{0x3417ab48df244fb1, 0x80b00fcb367e25e3}, 1, 13894, 65535, 0},  // msDS-ExpirePasswordsOnSmartCardOnlyAccounts
{{0x3443d8cde5b64f3b, 0xb098659a0214a079}, 1, 13938, 65535, 0},  // msDNS-SigningKeyDescriptors
{{0x349f075751bd4fc8, 0x9d663eceea8a25be}, 1, 13966, 2, 0},  // msTSManagingLS2
{{0x34aaa216b69911d0, 0xafee0000f80367c1}, 1, 13982, 65535, 0},  // objectCount
{{0x34aaa217b69911d0, 0xafee0000f80367c1}, 1, 13994, 65535, 0},  // volumeCount
{{0x34b107afa00a455a, 0xb139dd1a1b12d8af}, 1, 14006, 65535, 0},  // msTSSecondaryDesktopBL
{{0x34f6bdf52e794c3b, 0x8e143d93b75aab89}, 1, 14029, 65535, 0},  // msDS-ObjectSoa
{{0x34f7ed6c615d418d, 0xaa00549a7d7be03e}, 1, 14044, 65535, 0},  // msWMI-SourceOrganization
{{0x353190828c4a4646, 0x9386c2949d49894d}, 1, 14069, 65535, 0},  // msDS-TasksForAzRole
{{0x3532dfd8ccee11d2, 0x99930000f87a57d4}, 1, 14089, 65535, 0},  // mS-SQL-Name
{{0x3566bf1fbeee4dcb, 0x8abeef89fcfec6c1}, 1, 14101, 65535, 0},  // msDS-Cached-Membership-Time-Stamp
{{0x356970621eaf448b, 0xac1e388e0be4fdee}, 1, 14135, 65535, 0},  // ms-net-ieee-80211-GP-PolicyGUID
{{0x3586f6ac51b74978, 0xab42f936463198e7}, 1, 14167, 65535, 0},  // msTSProperty02
{{0x35b8b3d9c58f43d6, 0x930e5040f2f1a781}, 1, 14182, 65535, 0},  // msDFS-GenerationGUIDv2
{{0x36093235c7154821, 0xab6ab56fb2805a58}, 0, 14205, 1514, 14221},  // msDS-ClaimTypes
{{0x36297dce656b4423, 0xab65dabb2770819e}, 0, 14314, 1514, 1216},  // msSFU30DomainInfo
{{0x366ed7ca3e184c7f, 0xabae351a01e4b4f7}, 1, 14332, 65535, 0},  // msTSReconnectionAction
{{0x3752e00243be48c8, 0xb3ca2cb2fffbc8a1}, 1, 14355, 65535, 0},  // msDS-SupersededManagedAccountLink
{{0x37609d31a2bf4b58, 0x8f532b64e57a076d}, 1, 14389, 65535, 0},  // msWMI-StringValidValues
{{0x377ade80e2d846c5, 0x9bcd6d9dec93b35e}, 1, 14413, 65535, 0},  // msTSEndpointType
{{0x37830235e5e946f2, 0x922bd8d44f03e7ae}, 1, 14430, 65535, 0},  // msSFU30KeyValues
{{0x37c94ff6c6d4498f, 0xb2f9c6f7f8647809}, 1, 14447, 65535, 0},  // msDS-IsPartialReplicaFor
{{0x37cfd85c67194ad8, 0x8f9e8678ba627563}, 0, 14472, 1514, 1216},  // msPKI-Enterprise-Oid
{{0x3800d5a3f1ce4b82, 0xa59a1528ea795f59}, 1, 14493, 65535, 0},  // msWMI-Parm4
{{0x3860949ff6a84b38, 0x995081ecb6bc2982}, 1, 14505, 65535, 0},  // structuralObjectClass
{{0x387d9432a6d14474, 0x82cd0a89aae084ae}, 1, 14527, 65535, 0},  // msDNS-NSEC3CurrentSalt
{{0x3881b8eada3b11d1, 0x90a500c04fd91ab1}, 1, 14550, 65535, 0},  // mSMQSignCertificatesMig
{{0x38942346cc5b424b, 0xa7d86ffd12029c5f}, 1, 14574, 65535, 0},  // msPKI-Certificate-Policy
{{0x398f63c0ca6011d1, 0xbbd10000f81f10c0}, 1, 14599, 65535, 0},  // assocNTAccount
{{0x39bad96dc2d64baf, 0x88ab7e4207600117}, 0, 14614, 1514, 10030},  // document
{{0x3a0cd464bc5440e7, 0x93aea646a6ecc4b4}, 1, 14623, 65535, 0},  // msTSAllowLogon
{{0x3a9adf5d7b974f7e, 0xabb4e5b55c1c06b4}, 0, 14638, 1514, 4544},  // msDS-AuthNPolicies
{{0x3bcbfcf44d3d11d0, 0xa1a600c04fd930c9}, 1, 14657, 65535, 0},  // printNumberUp
{{0x3bcbfcf54d3d11d0, 0xa1a600c04fd930c9}, 1, 14671, 65535, 0},  // printMediaReady
{{0x3bcd9db8f84b451c, 0x952f6c52b81f9ec6}, 0, 14687, 1514, 14709},  // msDS-PasswordSettings
{{0x3bfe6748b544485a, 0xb0671b310c4334bf}, 1, 14784, 65535, 0},  // msMQ-Recipient-FormatName
{{0x3c01c43de10b4fca, 0x92b24cf615d5b09a}, 1, 14810, 6, 0},  // msDS-cloudExtensionAttribute12
{{0x3c08b569801f4158, 0xb17be363d6ae696a}, 1, 14841, 65535, 0},  // msTSEndpointPlugin
{{0x3c095e8a314e465b, 0x83f5ab8277bcf29b}, 1, 14860, 65535, 0},  // msDFS-LastModifiedv2
{{0x3c7e6f83dd0e481b, 0xa0c274cd96ef2a66}, 0, 14881, 1514, 1216},  // msWMI-Rule
{{0x3c91fbbf47734ccd, 0xa87b85d53e7bcf6a}, 1, 14892, 65535, 0},  // msPKI-RA-Application-Policies
{{0x3cd1c514844944ca, 0x81c0021781800d2a}, 1, 14922, 6, 0},  // msDS-cloudExtensionAttribute8
{{0x3ced14657b712541, 0x87801e1ea6243a82}, 1, 14952, 65535, 0},  // msDS-BridgeHeadServersUsed
{{0x3d3c6dda6be84229, 0x967e2ff5bb93b4ce}, 1, 14979, 6, 0},  // msDS-cloudExtensionAttribute17
{{0x3df793df98584417, 0xa701735a1ecebf74}, 1, 15010, 65535, 0},  // msDS-NC-RO-Replica-Locations
{{0x3e0abfd0126a11d0, 0xa06000aa006c33ed}, 1, 15039, 3, 0},  // sAMAccountName
{{0x3e0f7e182c7a4c10, 0xba824d926db99a3e}, 3, 15054, 65535, 0},  // DS-Clone-Domain-Controller
{{0x3e10944cc35411d0, 0xaff80000f80367c1}, 1, 15081, 65535, 0},  // siteObject
{{0x3e10944dc35411d0, 0xaff80000f80367c1}, 1, 15092, 65535, 0},  // siteObjectBL
{{0x3e1ee99c66044489, 0x89d984798a89515a}, 1, 15105, 65535, 0},  // msDS-AuthenticatedAtDC
{{0x3e74f60e3e7311d1, 0xa9c00000f80367c1}, 1, 15128, 16, 0},  // showInAddressBook
{{0x3e74f60f3e7311d1, 0xa9c00000f80367c1}, 0, 15146, 1514, 15167},  // addressBookContainer
{{0x3e97891e8c0111d0, 0xafda00c04fd930c9}, 1, 15309, 65535, 0},  // foreignIdentifier
{{0x3e97891f8c0111d0, 0xafda00c04fd930c9}, 1, 15327, 65535, 0},  // nTMixedDomain
{{0x3e9789208c0111d0, 0xafda00c04fd930c9}, 1, 15341, 65535, 0},  // netbootInitialization
{{0x3e9789218c0111d0, 0xafda00c04fd930c9}, 1, 15363, 65535, 0},  // netbootGUID
{{0x3e9789238c0111d0, 0xafda00c04fd930c9}, 1, 15375, 65535, 0},  // netbootMachineFilePath
{{0x3e9789248c0111d0, 0xafda00c04fd930c9}, 1, 15398, 65535, 0},  // siteGUID
{{0x3e9789258c0111d0, 0xafda00c04fd930c9}, 1, 15407, 65535, 0},  // operatingSystem
{{0x3e9789268c0111d0, 0xafda00c04fd930c9}, 1, 15423, 65535, 0},  // operatingSystemVersion
{{0x3e9789278c0111d0, 0xafda00c04fd930c9}, 1, 15446, 65535, 0},  // operatingSystemServicePack
{{0x3f6b8e12d57f11d1, 0x90a200c04fd91ab1}, 1, 15473, 65535, 0},  // mSMQQueueQuota
{{0x3f78c3e5f79a46bd, 0xa0b89d18116ddc79}, 1, 15488, 1, 0},  // msDS-AllowedToActOnBehalfOfOtherIdentity
{{0x3fdfee4f47f411d1, 0xa9c30000f80367c1}, 0, 15529, 1514, 1216},  // applicationEntity
{{0x3fdfee5047f411d1, 0xa9c30000f80367c1}, 0, 15547, 1514, 1216},  // certificationAuthority
{{0x3fdfee5247f411d1, 0xa9c30000f80367c1}, 0, 15570, 484, 1216},  // dSA
{{0x40e1c407434440f3, 0xab433625a34a63a2}, 1, 15574, 65535, 0},  // msTSEndpointData
{{0x4125c71f7fac4ff0, 0xbcb7f09a41325286}, 3, 15591, 65535, 0},  // DS-Set-Owner
{{0x41bc7f04be724930, 0xbd101f3439412387}, 1, 15604, 2, 0},  // msTSExpireDate3
{{0x421f889a472e4fe4, 0x8eb9e1d0bc6071b2}, 1, 15620, 65535, 0},  // msDS-LockoutDuration
{{0x422144fac17f4649, 0x94d69731ed2784ed}, 1, 15641, 65535, 0},  // mSMQSiteNameEx
{{0x4229c897c211437c, 0xa5aedbf705b696e5}, 0, 15656, 1514, 818},  // msDFSR-Member
{{0x426cae6e3b9d11d2, 0x90cc00c04fd91ab1}, 1, 15670, 65535, 0},  // pKIDefaultKeySpec
{{0x42a75fc6783f11d2, 0x99160000f87a57d4}, 1, 15688, 65535, 0},  // gPCUserExtensionNames
{{0x43061ac1c8ad4ccc, 0xb7852bfac20fc60a}, 1, 15710, 65535, 0},  // msFVE-RecoveryPassword
{{0x430f678b889f41f2, 0x9843203b5a65572f}, 1, 15733, 65535, 0},  // msCOM-ObjectId
{{0x440820ad65b411d1, 0xa3da0000f875ae0d}, 3, 15748, 65535, 0},  // Add-GUID
{{0x44f0004135af468b, 0xb20a6ce8737c580b}, 0, 15757, 1514, 15778},  // msDS-OptionalFeature
{{0x4503d2a33d7041b8, 0xb077dff123c15865}, 1, 15907, 65535, 0},  // msSFU30CryptMethod
{{0x456374ac1f0a4617, 0x93cfbc55a7c9d341}, 1, 15926, 65535, 0},  // msDS-PasswordSettingsPrecedence
{{0x4580ad25d40748d2, 0xad2443e6e56793d7}, 1, 15958, 65535, 0},  // mSMQLabelEx
{{0x45958fb652bd48ce, 0x9f9fc2712d9f2bfc}, 1, 15970, 65535, 0},  // msWMI-Parm3
{{0x45b01500c41911d1, 0xbbc90080c76670c0}, 1, 15982, 65535, 0},  // aNR
{{0x45b01501c41911d1, 0xbbc90080c76670c0}, 1, 15986, 65535, 0},  // shortServerName
{{0x45ba9d1a56fa11d2, 0x90d000c04fd91ab1}, 1, 16002, 65535, 0},  // replInterval
{{0x45ec5156db7e47bb, 0xb53fdbeb2d03c40f}, 3, 16015, 65535, 0},  // Reanimate-Tombstones
{{0x45fb5a5750184d0f, 0x9056997c8c9122d9}, 0, 16036, 1514, 1903},  // msWMI-RangeParam
{{0x461744d7f3b645ba, 0x8753fb9552a5df32}, 1, 16053, 65535, 0},  // msDS-TombstoneQuotaFactor
{{0x4699f15fa71f48e2, 0x9ff55897c0759205}, 1, 16079, 65535, 0},  // msDFSR-Schedule
{{0x46a9b11d60ae405a, 0xb7e8ff8a58d456d2}, 1, 16095, 0, 0},  // tokenGroupsGlobalAndUniversal
{{0x46b27aacaafa4ffb, 0xb773e5bf621ee87b}, 0, 16125, 1514, 1216},  // msMQ-Group
{{0x47c77bb0316e4e2f, 0x97f10d4c48fca9dd}, 1, 16136, 65535, 0},  // msTSLSProperty02
{{0x4828cc14143745bc, 0x9b07ad6f015e5f28}, 0, 16153, 1516, 16167},  // inetOrgPerson
{{0x4898f63d4112477c, 0x88263ca00bd8277d}, 1, 17281, 65535, 0},  // globalAddressList2
{{0x48fd44eaccee11d2, 0x99930000f87a57d4}, 1, 17300, 65535, 0},  // mS-SQL-RegisteredOwner
{{0x4937f40da6dc4d48, 0x97ca06e5fbfd3f16}, 0, 17323, 1514, 818},  // msDFSR-ContentSet
{{0x4a7c1319e34e40c2, 0x9d0060ff7890f207}, 1, 17341, 6, 0},  // msDS-cloudExtensionAttribute7
{{0x4a95216efcc0402e, 0xb57f5971626148a9}, 1, 17371, 65535, 0},  // nisMapEntry
{{0x4ad6016bb0d24c9b, 0x93b65964b17b968c}, 1, 17383, 65535, 0},  // msDS-LocalEffectiveRecycleTime
{{0x4b0df1038d9745d9, 0xad6985c3080ba4e7}, 1, 17414, 2, 0},  // msTSLicenseVersion2
{{0x4b1cba4e302f4134, 0xac7cf01f6c797843}, 1, 17434, 16, 0},  // msDS-PhoneticFirstName
{{0x4b6e08c0df3c11d1, 0x9c86006008764d0e}, 3, 17457, 65535, 0},  // msmq-Receive-Dead-Letter
{{0x4b6e08c1df3c11d1, 0x9c86006008764d0e}, 3, 17482, 65535, 0},  // msmq-Peek-Dead-Letter
{{0x4b6e08c2df3c11d1, 0x9c86006008764d0e}, 3, 17504, 65535, 0},  // msmq-Receive-computer-Journal
{{0x4b6e08c3df3c11d1, 0x9c86006008764d0e}, 3, 17534, 65535, 0},  // msmq-Peek-computer-Journal
{{0x4bcb24774bb34545, 0xa9fcfb66e136b435}, 0, 17561, 1514, 1216},  // bootableDevice
{{0x4beca2e8a65341b2, 0x8fee721575474bec}, 1, 17576, 65535, 0},  // msDS-RequiredForestBehaviorVersion
{{0x4c16420020c011d0, 0xa76800aa006e0529}, 2, 17611, 65535, 0},  // User-Account-Restrictions
{{0x4c51e316f62843a5, 0xb06bffb695fcb4f3}, 1, 17637, 65535, 0},  // msDS-SDReferenceDomain
{{0x4c5d607ace49444a, 0x986282a95f5d1fcc}, 1, 17660, 65535, 0},  // msDFSR-MinDurationCacheInMin
{{0x4cc4601e72014141, 0xabc83e529ae88863}, 1, 17689, 65535, 0},  // msTAPI-ConferenceBlob
{{0x4cc908a29e18410e, 0x8459f17cc422020a}, 1, 17711, 65535, 0},  // msSFU30MasterServerName
{{0x4d146e4a48d411d1, 0xa9c30000f80367c1}, 1, 17735, 6, 0},  // ipPhone
{{0x4d146e4b48d411d1, 0xa9c30000f80367c1}, 1, 17743, 6, 0},  // otherIpPhone
{{0x4d2fa3807f5411d2, 0x992a0000f87a57d4}, 1, 17756, 65535, 0},  // validAccesses
{{0x4d371c114cad4c41, 0x8ad2b180ab2bd13c}, 1, 17770, 65535, 0},  // msDS-MembersOfResourcePropertyList
{{0x4d8601edac8511d0, 0xafe300c04fd930c9}, 1, 17805, 65535, 0},  // creationWizard
{{0x4d8601eeac8511d0, 0xafe300c04fd930c9}, 1, 17820, 65535, 0},  // contextMenu
{{0x4e3854f4308742a4, 0xa813bb0c528958d3}, 1, 17832, 65535, 0},  // ipNetworkNumber
{{0x4ecc03feffc04947, 0xb630eb672a8a9dbc}, 3, 17848, 65535, 0},  // DS-Query-Self-Quota
{{0x4f146ae8a4fe4801, 0xa731f51848a4f4e4}, 1, 17868, 65535, 0},  // msDS-Security-Group-Extra-Classes
{{0x4f6cbdd8ccee11d2, 0x99930000f87a57d4}, 1, 17902, 65535, 0},  // mS-SQL-Contact
{{0x4feae054ce5547bb, 0x860e5b12063a51de}, 0, 17917, 1514, 9761},  // msDS-AzScope
{{0x5006a79a6bfe4561, 0x9f5213cf4dd3e560}, 1, 17930, 65535, 0},  // msWMI-TargetPath
{{0x503fc3e81cc6461a, 0x99a39eee04f402a7}, 1, 17947, 65535, 0},  // msDS-AzApplicationData
{{0x507769973c3d11d2, 0x90cc00c04fd91ab1}, 0, 17970, 1514, 1216},  // mSMQMigratedUser
{{0x508ca374a5114e4e, 0x9f4f856f61a6b7e4}, 1, 17987, 65535, 0},  // addressBookRoots2
{{0x50950839cc4c4491, 0x863afcf942d684b7}, 1, 18005, 65535, 0},  // unstructuredAddress
{{0x50c8673a8f564614, 0x93089e1340fb9af3}, 1, 18025, 65535, 0},  // msWMI-Genus
{{0x50ca5d7d5c8b4ef3, 0xb9df5b66d491e526}, 0, 18037, 507, 1216},  // msWMI-IntRangeParam
{{0x51583ce994fa4b12, 0xb990304c35b18595}, 1, 18057, 65535, 0},  // msImaging-PSPIdentifier
{{0x515a6b0626174173, 0x8099d5605df043c6}, 1, 18081, 65535, 0},  // msDS-AzScopeName
{{0x516e67cffedd4494, 0xbb3abc506a948891}, 1, 18098, 65535, 0},  // msAuthz-MemberRulesInCentralAccessPolicyBL
{{0x51928e942cd84abe, 0xb552e50412444370}, 1, 18141, 65535, 0},  // msDFSR-RootFence
{{0x51a0e68c0dc543ca, 0x935dc1c911bf2ee5}, 0, 18158, 1514, 18181},  // msSPP-ActivationObject
{{0x51c9f89d4730468d, 0xa2b51d493212d17e}, 1, 18246, 65535, 0},  // msDS-IsUsedAsResourceSecurityAttribute
{{0x523fc6c89af44a02, 0x9cd73dea129eeb27}, 1, 18285, 0, 0},  // msds-tokenGroupNamesNoGCAcceptable
{{0x52458018ca6a11d0, 0xafff0000f80367c1}, 1, 18320, 65535, 0},  // nonSecurityMember
{{0x52458019ca6a11d0, 0xafff0000f80367c1}, 1, 18338, 65535, 0},  // nonSecurityMemberBL
{{0x5245801aca6a11d0, 0xafff0000f80367c1}, 1, 18358, 65535, 0},  // fRSReplicaSetGUID
{{0x5245801bca6a11d0, 0xafff0000f80367c1}, 1, 18376, 65535, 0},  // parentCA
{{0x5245801dca6a11d0, 0xafff0000f80367c1}, 1, 18385, 65535, 0},  // superiorDNSRoot
{{0x5245801eca6a11d0, 0xafff0000f80367c1}, 1, 18401, 65535, 0},  // fRSLevelLimit
{{0x5245801fca6a11d0, 0xafff0000f80367c1}, 1, 18415, 65535, 0},  // fRSRootSecurity
{{0x52458020ca6a11d0, 0xafff0000f80367c1}, 1, 18431, 65535, 0},  // fRSExtensions
{{0x52458021ca6a11d0, 0xafff0000f80367c1}, 1, 18445, 65535, 0},  // dynamicLDAPServer
{{0x52458022ca6a11d0, 0xafff0000f80367c1}, 1, 18463, 65535, 0},  // prefixMap
{{0x52458023ca6a11d0, 0xafff0000f80367c1}, 1, 18473, 65535, 0},  // initialAuthIncoming
{{0x52458024ca6a11d0, 0xafff0000f80367c1}, 1, 18493, 65535, 0},  // initialAuthOutgoing
{{0x52458038ca6a11d0, 0xafff0000f80367c1}, 1, 18513, 65535, 0},  // adminPropertyPages
{{0x52458039ca6a11d0, 0xafff0000f80367c1}, 1, 18532, 65535, 0},  // shellPropertyPages
{{0x5245803aca6a11d0, 0xafff0000f80367c1}, 0, 18551, 1514, 18567},  // nTFRSReplicaSet
{{0x52994b560e6c4e07, 0xaa5cef9d7f5a0e25}, 1, 18747, 65535, 0},  // msDS-AzBizRuleLanguage
{{0x52ab8670570911d1, 0xa9c60000f80367c1}, 1, 18770, 65535, 0},  // lastKnownParent
{{0x52ab8671570911d1, 0xa9c60000f80367c1}, 0, 18786, 1514, 1216},  // lostAndFound
{{0x52c8d13ace0b4f57, 0x892b18f5a43a2400}, 1, 18799, 65535, 0},  // msDS-ClaimSharesPossibleValuesWith
{{0x5315ba8e958f4b52, 0xbd381349a304dd63}, 1, 18834, 65535, 0},  // msDS-CloudIsManaged
{{0x532570bd3d77424f, 0x822f0d636dc6daad}, 1, 18854, 65535, 0},  // netbootDUID
{{0x53ea1cb5b7044df9, 0x818f5cb4ec86cac1}, 0, 18866, 1514, 1216},  // msTAPI-RtPerson
{{0x53ed9ad1997541f4, 0x83f50c061a12553a}, 1, 18882, 65535, 0},  // msDFSR-DeletedSizeInMb
{{0x548e1c22dea611d0, 0xb0100000f80367c1}, 1, 18905, 65535, 0},  // classDisplayName
{{0x54d522dbec9548f5, 0x9bbd1880ebbb2180}, 1, 18922, 65535, 0},  // msDS-ClaimSharesPossibleValuesWithBL
{{0x54dfcf71bc3f4f0b, 0x9d5a4b2476bb8925}, 1, 18959, 2, 0},  // msTSExpireDate2
{{0x553fd038f32e11d0, 0xb0bc00c04fd8dca6}, 1, 18975, 65535, 0},  // adminContextMenu
{{0x553fd039f32e11d0, 0xb0bc00c04fd8dca6}, 1, 18992, 65535, 0},  // shellContextMenu
{{0x555c21c3a136455a, 0x9397796bbd358e25}, 0, 19009, 1514, 14221},  // msAuthz-CentralAccessPolicies
{{0x55872b71c4b23b48, 0xae514095f91ec600}, 1, 19039, 65535, 0},  // msDS-TransformationRules
{{0x55dd81c9c31241f9, 0xa84dc6adbdf1e8e1}, 0, 19064, 1514, 1216},  // msWMI-ObjectEncoding
{{0x561c9644ccee11d2, 0x99930000f87a57d4}, 1, 19085, 65535, 0},  // mS-SQL-Location
{{0x5643ff8135b64ca9, 0x9512baf0bd0a2772}, 1, 19101, 65535, 0},  // msFRS-Hub-Member
{{0x564e9325d057c143, 0x9e3b4f9e5ef46f93}, 1, 19118, 65535, 0},  // msDS-PrincipalName
{{0x5706aeafb9404fb2, 0xbcfc5268683ad9fe}, 1, 19137, 65535, 0},  // msDS-EnabledFeature
{{0x57cf87f734264841, 0xb32202b3b6e9eba8}, 1, 19157, 65535, 0},  // msDFS-LinkSecurityDescriptorv2
{{0x57f22f7a377e42c3, 0x9872cec6f21d2e3e}, 1, 19188, 65535, 0},  // msAuthz-MemberRulesInCentralAccessPolicy
{{0x5805bc62bdc94428, 0xa5e2856a0f4c185e}, 2, 19229, 65535, 0},  // Terminal-Server-License-Server
{{0x585c9d5ef5994f07, 0x9cf94373af4b89d3}, 1, 19260, 65535, 0},  // msSFU30NSMAPFieldPosition
{{0x59527d0fb7c04ce2, 0xa1dd71cef6963292}, 1, 19286, 65535, 0},  // msDS-IsCompliant
{{0x595b261341094e77, 0x9013a3bb4ef277c7}, 0, 19303, 1514, 1052},  // msWMI-PolicyType
{{0x59a1892f719e47a3, 0x95a58633dd38ba78}, 1, 19320, 65535, 0},  // msDS-JetGetRecordSize3
{{0x59ba2f4279a211d0, 0x902000c04fc2d3cf}, 2, 19343, 65535, 0},  // General-Information
{{0x5a2eacd7cc2b48cf, 0x9d9ab6f1a0024de9}, 1, 19363, 65535, 0},  // msDS-NcType
{{0x5a5661a197c6544b, 0x8056e430fe7bc554}, 1, 19375, 65535, 0},  // msDS-TDOIngressBL
{{0x5a5aa80430834863, 0x94e5018a79a22ec0}, 1, 19393, 65535, 0},  // msRADIUS-FramedIpv6Route
{{0x5a8b3261c38d11d1, 0xbbc90080c76670c0}, 0, 19418, 1514, 19428},  // subSchema
{{0x5ac48021e44746e7, 0x9d2392c0c6a90dfb}, 1, 19433, 65535, 0},  // msDFSR-ReadOnly
{{0x5b06b06a4cf344c0, 0xbd1643bc10a987da}, 0, 19449, 1514, 14709},  // msDS-PasswordSettingsContainer
{{0x5b283d5e84044195, 0x93398450188c501a}, 0, 19480, 1215, 4544},  // msDS-ResourceProperty
{{0x5b47d60f609040b2, 0x9f372a4de88f3063}, 1, 19502, 8, 0},  // msDS-KeyCredentialLink
{{0x5b4a06dc251c4edb, 0x88130bdd71327226}, 0, 19525, 1514, 14221},  // msAuthz-CentralAccessRule
{{0x5b5d448cccee11d2, 0x99930000f87a57d4}, 1, 19551, 65535, 0},  // mS-SQL-Memory
{{0x5b6d84671a184174, 0xb3509cc6e7b4ac8d}, 0, 19565, 1514, 1216},  // shadowAccount
{{0x5bd5208de5f446ae, 0xa514543bc9c47659}, 1, 19579, 16, 0},  // msDS-PhoneticCompanyName
{{0x5c5b7ad220fa44bb, 0xbeb334b9c0f65579}, 1, 19604, 65535, 0},  // msDNS-DSRecordAlgorithms
{{0x5cb41ecf0e4c11d0, 0xa28600aa003049e2}, 0, 19629, 1495, 1216},  // connectionPoint
{{0x5cb41ed00e4c11d0, 0xa28600aa003049e2}, 0, 19645, 1499, 1216},  // contact
{{0x5cf0bcc860f74bff, 0xbda6aea0344eb151}, 1, 19653, 65535, 0},  // msDFSR-ConflictPath
{{0x5d3510f0c4e74122, 0xb91fa20add90e246}, 1, 19673, 65535, 0},  // msTSHomeDirectory
{{0x5dd68c41bfdf438b, 0x9b5d39d9618bf260}, 1, 19691, 65535, 0},  // msDS-KrbTgtLinkBl
{{0x5df2b6736d414774, 0xb3e8d52e8ee9ff99}, 0, 19709, 1514, 19721},  // msDS-Device
{{0x5dfe3c20ca29407d, 0x9bab8421e55eb75c}, 1, 19814, 65535, 0},  // msDS-ServiceTGTLifetime
{{0x5e11dc43204a4faf, 0xa0086863621c6f5f}, 1, 19838, 2, 0},  // msTSExpireDate4
{{0x5e53368bfc9445c8, 0x9d7ddaf31ee7112d}, 1, 19854, 65535, 0},  // msDS-AzLDAPQuery
{{0x5e6cf031bda843c8, 0xaca48fee4127005b}, 1, 19871, 65535, 0},  // msDS-PSOApplied
{{0x5eb526d7d71b44ae, 0x8cc695460052e6ac}, 1, 19887, 65535, 0},  // msDFSR-ComputerReferenceBL
{{0x5ef243a82a2545a6, 0x8b7308a71ae677ce}, 0, 19914, 1514, 19944},  // msKds-ProvServerConfiguration
{{0x5f0a24d9dffa4cd9, 0xacbfa0680c03731e}, 1, 20055, 65535, 0},  // msTSHomeDrive
{{0x5f20201079a511d0, 0x902000c04fc2d4cf}, 2, 20069, 65535, 0},  // User-Logon
{{0x5f49940ea79f4a51, 0xbb6f3d446a54dc6b}, 1, 20080, 65535, 0},  // msPKI-OID-CPS
{{0x5fd42461126211d0, 0xa06000aa006c33ed}, 1, 20094, 65535, 0},  // addressEntryDisplayTable
{{0x5fd42462126211d0, 0xa06000aa006c33ed}, 1, 20119, 65535, 0},  // addressEntryDisplayTableMSDOS
{{0x5fd42463126211d0, 0xa06000aa006c33ed}, 1, 20149, 65535, 0},  // addressSyntax
{{0x5fd42464126211d0, 0xa06000aa006c33ed}, 1, 20163, 65535, 0},  // addressType
{{0x5fd42471126211d0, 0xa06000aa006c33ed}, 1, 20175, 3, 0},  // countryCode
{{0x5fd424a1126211d0, 0xa06000aa006c33ed}, 1, 20187, 65535, 0},  // garbageCollPeriod
{{0x5fd424a7126211d0, 0xa06000aa006c33ed}, 1, 20205, 65535, 0},  // helpData16
{{0x5fd424a8126211d0, 0xa06000aa006c33ed}, 1, 20216, 65535, 0},  // helpData32
{{0x5fd424a9126211d0, 0xa06000aa006c33ed}, 1, 20227, 65535, 0},  // helpFileName
{{0x5fd424ce126211d0, 0xa06000aa006c33ed}, 1, 20240, 65535, 0},  // originalDisplayTable
{{0x5fd424cf126211d0, 0xa06000aa006c33ed}, 1, 20261, 65535, 0},  // originalDisplayTableMSDOS
{{0x5fd424d3126211d0, 0xa06000aa006c33ed}, 1, 20287, 65535, 0},  // perMsgDialogDisplayTable
{{0x5fd424d4126211d0, 0xa06000aa006c33ed}, 1, 20312, 65535, 0},  // perRecipDialogDisplayTable
{{0x5fd424d6126211d0, 0xa06000aa006c33ed}, 1, 20339, 65535, 0},  // proxyGenerationEnabled
{{0x5fd4250a126211d0, 0xa06000aa006c33ed}, 0, 20362, 645, 1216},  // addressTemplate
{{0x5fd4250b126211d0, 0xa06000aa006c33ed}, 0, 20378, 1514, 1216},  // applicationProcess
{{0x5fd4250c126211d0, 0xa06000aa006c33ed}, 0, 20397, 1514, 1216},  // displayTemplate
{{0x5fe69b0be1464f15, 0xb0abc1e5d488e094}, 0, 20413, 1514, 10030},  // simpleSecurityObject
{{0x6023476948194615, 0xa1b249d2f119acb5}, 1, 20434, 65535, 0},  // msDs-masteredBy
{{0x603e94c4ccee11d2, 0x99930000f87a57d4}, 1, 20450, 65535, 0},  // mS-SQL-Build
{{0x6043df71fa4846cf, 0xab7ccbd54644b22d}, 1, 20463, 65535, 0},  // host
{{0x6045267928e14bec, 0xace3712833361456}, 1, 20468, 6, 0},  // msDS-cloudExtensionAttribute6
{{0x604877cd9cdb47c7, 0xb03d3daadb044910}, 1, 20498, 65535, 0},  // msDS-ExternalStore
{{0x6055f766202e49cd, 0xa8bee52bb159edfb}, 1, 20517, 65535, 0},  // msDS-DrsFarmID
{{0x60686ace6c2743de, 0xa4e5f00c2f8d3309}, 1, 20532, 65535, 0},  // msDS-IsManaged
{{0x612cb747c0e84f92, 0x9221fdd5f15b550d}, 1, 20547, 65535, 0},  // unixUserPassword
{{0x615f42a137e71148, 0xa0dd3007e09cfc81}, 1, 20564, 65535, 0},  // msKds-PrivateKeyLength
{{0x617626e901eb42cf, 0x991fce617982237e}, 1, 20587, 65535, 0},  // msDS-RegisteredOwner
{{0x62dd28a87f4611d2, 0xb9ad00c04f79f805}, 3, 20608, 65535, 0},  // Recalculate-Security-Inheritance
{{0x62f29b60be744630, 0x94562f6691993a86}, 1, 20641, 65535, 0},  // msAuthz-CentralAccessPolicyID
{{0x6366c0c169724e66, 0xb3a51d52ad0c0547}, 1, 20671, 65535, 0},  // msWMI-Author
{{0x638ec2e822e7409c, 0x85d211b21bee72de}, 1, 20684, 65535, 0},  // msDS-ObjectReference
{{0x641e87a483264771, 0xba2dc706df35e35a}, 0, 20705, 1514, 1216},  // msDS-CloudExtensions
{{0x642c112938994721, 0x8e214839e3988ce5}, 1, 20726, 65535, 0},  // msDS-DeviceDN
{{0x6448f56aca704e2e, 0xb0afd20e4ce653d0}, 1, 20740, 65535, 0},  // msDS-AzDomainTimeout
{{0x64759b35d3a142e4, 0xb5f1a3de162109b3}, 0, 20761, 1514, 818},  // msDFSR-Content
{{0x64933a3eccee11d2, 0x99930000f87a57d4}, 1, 20776, 65535, 0},  // mS-SQL-ServiceAccount
{{0x649ac98d9b9a4d41, 0xaf6bf616f2a62e4a}, 1, 20798, 65535, 0},  // msDS-KeyApproximateLastLogonTimeStamp
{{0x64c80f48cdd24881, 0xa86d4e97b6f561fc}, 1, 20836, 65535, 0},  // msDS-PSOAppliesTo
{{0x6558b18035da4efe, 0xbeed521f8f48cafb}, 1, 20854, 65535, 0},  // msieee80211-DataType
{{0x6565057646994fc9, 0x8d1826e0cd0137a6}, 1, 20875, 0, 0},  // msds-tokenGroupNames
{{0x65fff93e35e345a3, 0x85ae876c6718297f}, 1, 20896, 65535, 0},  // msWMI-Query
{{0x661718868f3c11d0, 0xafda00c04fd930c9}, 1, 20908, 65535, 0},  // rIDManagerReference
{{0x661718878f3c11d0, 0xafda00c04fd930c9}, 1, 20928, 65535, 0},  // fSMORoleOwner
{{0x661718888f3c11d0, 0xafda00c04fd930c9}, 1, 20942, 65535, 0},  // rIDAvailablePool
{{0x661718898f3c11d0, 0xafda00c04fd930c9}, 1, 20959, 65535, 0},  // rIDAllocationPool
{{0x6617188a8f3c11d0, 0xafda00c04fd930c9}, 1, 20977, 65535, 0},  // rIDPreviousAllocationPool
{{0x6617188b8f3c11d0, 0xafda00c04fd930c9}, 1, 21003, 65535, 0},  // rIDUsedPool
{{0x6617188c8f3c11d0, 0xafda00c04fd930c9}, 1, 21015, 65535, 0},  // rIDNextRID
{{0x6617188d8f3c11d0, 0xafda00c04fd930c9}, 0, 21026, 1514, 21037},  // rIDManager
{{0x6617e4aca2f143ab, 0xb60c11fbd1facf05}, 1, 21149, 7, 0},  // msPKIRoamingTimeStamp
{{0x6655b152101c48b4, 0xb347e1fcebc60157}, 1, 21171, 65535, 0},  // msDS-QuotaEffective
{{0x665acb5cbb924dbc, 0x8c59b3638eab09b3}, 1, 21191, 65535, 0},  // msDS-AzLastImportedBizRulePath
{{0x66d5124933554c1f, 0xb24e81f252aca23b}, 0, 21222, 1514, 1216},  // dynamicObject
{{0x670afcb313bd47fc, 0x90b30a527ed81ab7}, 1, 21236, 6, 0},  // msDS-cloudExtensionAttribute10
{{0x672124147bcc4609, 0x87e0088dad8abdee}, 0, 21267, 1514, 818},  // msDFSR-Subscription
{{0x6736809f2064443e, 0xa14581262b1f1366}, 1, 21287, 65535, 0},  // msWMI-Mof
{{0x675a15fe3b7011d2, 0x90cc00c04fd91ab1}, 1, 21297, 65535, 0},  // dNSProperty
{{0x67e4d912f3624052, 0x8c7942f45ba7b221}, 1, 21309, 65535, 0},  // msSPP-PhoneLicense
{{0x67f121dc7d024c7d, 0x82f59ad4c950ac34}, 1, 21328, 65535, 0},  // msCOM-PartitionSetLink
{{0x6818f726674b441b, 0x8a3af40596374cea}, 1, 21351, 65535, 0},  // msDS-DefaultQuota
{{0x68b1d1790d154d4f, 0xab7146152e79a7bc}, 3, 21369, 65535, 0},  // Allowed-To-Authenticate
{{0x68c2e3ba98374c70, 0x98e0f0c33695d023}, 1, 21393, 65535, 0},  // msWMI-IntMin
{{0x693f200657643d4a, 0x843958f04aab4b59}, 1, 21406, 65535, 0},  // msDS-AppliesToResourceTypes
{{0x696177a6ccee11d2, 0x99930000f87a57d4}, 1, 21434, 65535, 0},  // mS-SQL-CharacterSet
{{0x696f8a612d3f40ce, 0xa4b3e275dfcc49c5}, 0, 21454, 1514, 21467},  // dnsZoneScope
{{0x69ae62007f4611d2, 0xb9ad00c04f79f805}, 3, 21644, 65535, 0},  // DS-Check-Stale-Phantoms
{{0x69bfb114407b4739, 0xa213c663802b3e37}, 1, 21668, 65535, 0},  // msSPP-InstallationId
{{0x69cab008cdd44bc9, 0xbab80ff37efe1b20}, 1, 21689, 65535, 0},  // msDS-Cached-Membership
{{0x6a84ede5741e43fd, 0x9dd6aa0f61578621}, 1, 21712, 65535, 0},  // msDFSR-DisablePacketPrivacy
{{0x6ab126c6fa414b36, 0x809e7ca91610d48f}, 1, 21740, 65535, 0},  // msDFS-TargetListv2
{{0x6af565f6a7494b72, 0x96343c5d47e6b4e0}, 1, 21759, 65535, 0},  // msWMI-IntValidValues
{{0x6afb0e4cd876437c, 0xaeb6c3e41454c272}, 1, 21780, 65535, 0},  // msDS-ClaimTypeAppliesToClass
{{0x6afe8fe270bc4cce, 0xb166a96f7359c514}, 0, 21809, 507, 1216},  // msWMI-RealRangeParam
{{0x6b3d6fda089343c4, 0x89fb1fb52a6616a9}, 1, 21830, 65535, 0},  // msDS-IssuerCertificates
{{0x6c7b57853d2141bf, 0x8a8a627941544d5a}, 1, 21854, 65535, 0},  // msDFSR-ComputerReference
{{0x6cc8b2b512df44f6, 0x8307e74f5cdee369}, 0, 21879, 1698, 1903},  // msWMI-SimplePolicyTemplate
{{0x6cd53daf003e49e7, 0xa7026fa896e7a6ef}, 1, 21906, 16, 0},  // msDS-PhoneticDepartment
{{0x6cdc047ff522b74a, 0x9a9cd95ac8cdfda2}, 1, 21930, 65535, 0},  // msKds-UseStartTime
{{0x6d05fb41246b11d0, 0xa9c800aa006c33ed}, 1, 21949, 16, 0},  // notes
{{0x6da8a4fc0e5211d0, 0xa28600aa003049e2}, 1, 21955, 65535, 0},  // controlAccessRights
{{0x6da8a4fe0e5211d0, 0xa28600aa003049e2}, 1, 21975, 65535, 0},  // auditingPolicy
{{0x6db69a1c942211d1, 0xaebd0000f80367c1}, 1, 21990, 2, 0},  // terminalServer
{{0x6ddc42c0ccee11d2, 0x99930000f87a57d4}, 1, 22005, 65535, 0},  // mS-SQL-SortOrder
{{0x6e7b626c64f211d0, 0xafd200c04fd930c9}, 1, 22022, 3, 0},  // sAMAccountType
{{0x6e8797c4acda4a49, 0x8740b0bd05a9b831}, 1, 22037, 65535, 0},  // msSPP-ConfirmationId
{{0x6f17e347a8424498, 0xb8b315e007da4fed}, 1, 22058, 65535, 0},  // msDS-HasDomainNCs
{{0x6f914be6d57e11d1, 0x90a200c04fd91ab1}, 1, 22076, 65535, 0},  // mSMQNt4Stub
{{0x6fabdcda8c53204f, 0xb1a49df0c67c1eb4}, 1, 22088, 65535, 0},  // msDS-IsPossibleValuesPresent
{{0x6ff64fcd462e4f62, 0xb44a9a5347659eb9}, 1, 22117, 65535, 0},  // ipNetmaskNumber
{{0x70004ef525c3446a, 0x97c8996ae8566776}, 1, 22133, 2, 0},  // msTSExpireDate
{{0x70a4e7eab3b94643, 0x8918e6dd2471bfd4}, 1, 22148, 65535, 0},  // msTAPI-uid
{{0x70ca5d972304490a, 0x8a2752678c8d2095}, 1, 22159, 2, 0},  // msTSLicenseVersion4
{{0x70fb8c635fab4504, 0xab9d14b329a8a7f8}, 1, 22179, 65535, 0},  // msDS-DeviceOSVersion
{{0x7184a1203ac447ae, 0x848ffe0ab20784d4}, 1, 22200, 65535, 0},  // msDS-AzApplicationVersion
{{0x720bc4e2a54a11d0, 0xafdf00c04fd930c9}, 1, 22226, 65535, 0},  // defaultGroup
{{0x72dc918accee11d2, 0x99930000f87a57d4}, 1, 22239, 65535, 0},  // mS-SQL-UnicodeSortOrder
{{0x72e395477b1811d1, 0xadef00c04fd8d5cd}, 1, 22263, 5, 0},  // dNSHostName
{{0x72e395477b1811d1, 0xadef00c04fd8d5cd}, 2, 22275, 65535, 0},  // DNS-Host-Name-Attributes
{{0x72e395477b1811d1, 0xadef00c04fd8d5cd}, 4, 22300, 65535, 0},  // Validated-DNS-Host-Name
{{0x72e3d47ab3424d45, 0x8f56baff803cabf9}, 0, 22324, 1514, 14221},  // msDS-ResourcePropertyList
{{0x72efbf846e7b4a5c, 0xa8db8a75a7cad254}, 0, 22350, 1514, 1216},  // nisNetgroup
{{0x7359a35290f711d1, 0xaebc0000f80367c1}, 1, 22362, 65535, 0},  // lDAPAdminLimits
{{0x7359a35390f711d1, 0xaebc0000f80367c1}, 1, 22378, 65535, 0},  // lDAPIPDenyList
{{0x7469b704edb04568, 0xa5a559f4862c75a7}, 1, 22393, 65535, 0},  // msDS-MembersOfResourcePropertyListBL
{{0x748b0a2e33514b3f, 0xb1712f17414ea779}, 1, 22430, 65535, 0},  // msWMI-CreationDate
{{0x75159a001fff4cf4, 0x8bff4ef2695cf643}, 1, 22449, 65535, 0},  // shadowExpire
{{0x75ccdd8faf6c4487, 0xbb4b69e4d38a959c}, 1, 22462, 65535, 0},  // msDS-PasswordReversibleEncryptionEnabled
{{0x7672666c02c14f33, 0x9ecff649c1dd9b7c}, 0, 22503, 1514, 1216},  // nisMap
{{0x770f4cb31643469c, 0xb766edd77aa75e14}, 0, 22510, 1514, 0},  // msDS-ShadowPrincipal
{{0x7726b9d5a4b44288, 0xa6b2dce952e80a7f}, 3, 22531, 65535, 0},  // Run-Protect-Admin-Groups-Task
{{0x773e93afd3b448d4, 0xb3f906457602d3d0}, 1, 22561, 16, 0},  // msDS-SourceObjectDN
{{0x7769fb7a11594e96, 0x9ccd68bc487073eb}, 0, 22581, 1514, 1216},  // msDFS-Linkv2
{{0x7778bd90ccee11d2, 0x99930000f87a57d4}, 1, 22594, 65535, 0},  // mS-SQL-Clustered
{{0x778ff5c96f4e4b74, 0x856ad68383313910}, 1, 22611, 65535, 0},  // msDS-KrbTgtLink
{{0x77b5b886944a11d1, 0xaebd0000f80367c1}, 2, 22627, 65535, 0},  // Personal-Information
{{0x78565e8003d44fe3, 0xafac8c3bca2f3653}, 1, 22648, 65535, 0},  // msDS-CloudAnchor
{{0x7860e5d2c8b04cbb, 0xbd45d9455beb9206}, 0, 22665, 1514, 10030},  // room
{{0x789ee1eb8c8e4e4c, 0x8cec79b31b7617b5}, 1, 22670, 65535, 0},  // msDS-SPNSuffixes
{{0x78f011eca7664b19, 0xadcf7b81ed781a4d}, 1, 22687, 65535, 0},  // msDFSR-Extension
{{0x78fc5d84c1dc3148, 0x898458f792d41d3e}, 1, 22704, 65535, 0},  // msDS-ValueTypeReference
{{0x79abe4eb88f348e7, 0x89d6f4bc7e98c331}, 1, 22728, 65535, 0},  // msDS-HostServiceAccountBL
{{0x79d2f34c9d7d42bb, 0x838f866b3e4400e2}, 1, 22754, 65535, 0},  // msDS-Other-Settings
{{0x7a0ba0e08e9811d0, 0xafda00c04fd930c9}, 1, 22774, 65535, 0},  // rpcNsCodeset
{{0x7a2be07c302f4b96, 0xbc900795d66885f8}, 0, 22787, 1514, 10030},  // documentSeries
{{0x7a4117dacd6711d0, 0xafff0000f80367c1}, 0, 22802, 1514, 1216},  // sitesContainer
{{0x7a4a4584b350478f, 0xacd6b4b852d82cc0}, 0, 22817, 1514, 14221},  // msDS-ResourceProperties
{{0x7a560cc2ec4544ba, 0xb2d721236ad59fd5}, 1, 22841, 65535, 0},  // msDS-AuthNPolicyEnforced
{{0x7ae89c9c29764a46, 0xbb8a340f88560117}, 1, 22866, 65535, 0},  // shadowWarning
{{0x7b0785446c824fe9, 0x872fff48ad2b2e26}, 1, 22880, 65535, 0},  // msDS-AzTaskIsRoleDefinition
{{0x7b35dbadb3ec486a, 0xaad42fec9d6ea6f6}, 0, 22908, 1514, 818},  // msDFSR-GlobalSettings
{{0x7b6760aed6ed44a6, 0xb6be9de62c09ec67}, 1, 22930, 65535, 0},  // msImaging-PSPString
{{0x7b7cce4ff1f54bb6, 0xb7eb23504af19e75}, 1, 22950, 65535, 0},  // msDS-TopQuotaUsage
{{0x7b8b558a93a54af7, 0xadcac017e67f1057}, 0, 22969, 1482, 23001},  // msDS-GroupManagedServiceAccount
{{0x7b91c840ccee11d2, 0x99930000f87a57d4}, 1, 23998, 65535, 0},  // mS-SQL-NamedPipe
{{0x7b9a2d92b7eb4382, 0x9772c3e0f9baaf94}, 0, 24015, 1514, 1216},  // msieee80211-Policy
{{0x7bc64ceac04e4318, 0xb1023e0729371a65}, 1, 24034, 65535, 0},  // msDS-Integer
{{0x7bd4c7a61add4436, 0x8c043999a880154c}, 1, 24047, 65535, 0},  // gPCWQLFilter
{{0x7bd76b923244438a, 0xada624f5ea34381e}, 1, 24060, 65535, 0},  // msSFU30PosixMemberOf
{{0x7bea20888ce2423c, 0xb19166ec506b1595}, 1, 24081, 65535, 0},  // msDNS-NSEC3OptOut
{{0x7bfdcb7a480711d1, 0xa9c30000f80367c1}, 1, 24099, 65535, 0},  // domainCAs
{{0x7bfdcb7b480711d1, 0xa9c30000f80367c1}, 1, 24109, 65535, 0},  // rIDSetReferences
{{0x7bfdcb7d480711d1, 0xa9c30000f80367c1}, 1, 24126, 65535, 0},  // msiFileList
{{0x7bfdcb7e480711d1, 0xa9c30000f80367c1}, 1, 24138, 65535, 0},  // categories
{{0x7bfdcb7f480711d1, 0xa9c30000f80367c1}, 1, 24149, 65535, 0},  // retiredReplDSASignatures
{{0x7bfdcb80480711d1, 0xa9c30000f80367c1}, 1, 24174, 65535, 0},  // rootTrust
{{0x7bfdcb81480711d1, 0xa9c30000f80367c1}, 1, 24184, 65535, 0},  // catalogs
{{0x7bfdcb83480711d1, 0xa9c30000f80367c1}, 1, 24193, 65535, 0},  // replTopologyStayOfExecution
{{0x7bfdcb85480711d1, 0xa9c30000f80367c1}, 1, 24221, 65535, 0},  // creator
{{0x7bfdcb86480711d1, 0xa9c30000f80367c1}, 1, 24229, 65535, 0},  // queryPoint
{{0x7bfdcb87480711d1, 0xa9c30000f80367c1}, 1, 24240, 65535, 0},  // indexedScopes
{{0x7bfdcb88480711d1, 0xa9c30000f80367c1}, 1, 24254, 65535, 0},  // friendlyNames
{{0x7bfdcb89480711d1, 0xa9c30000f80367c1}, 0, 24268, 1514, 1216},  // rIDSet
{{0x7bfdcb8a480711d1, 0xa9c30000f80367c1}, 0, 24275, 614, 1216},  // indexServerCatalog
{{0x7c0e2a7ca41948e4, 0xa99510180aad54dd}, 3, 24294, 65535, 0},  // Manage-Optional-Features
{{0x7c9e8c58901b4ea8, 0xb6ec4eb9e9fc0e11}, 0, 24319, 1514, 19721},  // msDS-DeviceContainer
{{0x7cbd59a53b9011d2, 0x90cc00c04fd91ab1}, 1, 24340, 65535, 0},  // aCSServerList
{{0x7d3cfa98c17b4254, 0x8bd74de9b932a345}, 1, 24354, 65535, 0},  // msWMI-QueryLanguage
{{0x7d523aff901249b2, 0x9925f922a0018656}, 1, 24374, 65535, 0},  // msDFSR-OnDemandExclusionDirectoryFilter
{{0x7d59a816bb054a72, 0x971f5c1331f67559}, 1, 24414, 65535, 0},  // msPKI-OIDLocalizedName
{{0x7d6c0e927e2011d0, 0xafd600c04fd930c9}, 1, 24437, 65535, 0},  // implementedCategories
{{0x7d6c0e937e2011d0, 0xafd600c04fd930c9}, 1, 24459, 65535, 0},  // requiredCategories
{{0x7d6c0e947e2011d0, 0xafd600c04fd930c9}, 1, 24478, 65535, 0},  // categoryId
{{0x7d6c0e967e2011d0, 0xafd600c04fd930c9}, 1, 24489, 65535, 0},  // packageType
{{0x7d6c0e977e2011d0, 0xafd600c04fd930c9}, 1, 24501, 65535, 0},  // setupCommand
{{0x7d6c0e987e2011d0, 0xafd600c04fd930c9}, 1, 24514, 65535, 0},  // packageName
{{0x7d6c0e997e2011d0, 0xafd600c04fd930c9}, 1, 24526, 65535, 0},  // packageFlags
{{0x7d6c0e9a7e2011d0, 0xafd600c04fd930c9}, 1, 24539, 65535, 0},  // versionNumberHi
{{0x7d6c0e9b7e2011d0, 0xafd600c04fd930c9}, 1, 24555, 65535, 0},  // versionNumberLo
{{0x7d6c0e9c7e2011d0, 0xafd600c04fd930c9}, 1, 24571, 65535, 0},  // lastUpdateSequence
{{0x7d6c0e9d7e2011d0, 0xafd600c04fd930c9}, 0, 24590, 1495, 1216},  // categoryRegistration
{{0x7ece040f93274cdc, 0xaad3037adfe62639}, 1, 24611, 65535, 0},  // msDS-UserAllowedNTLMNetworkAuthentication
{{0x7f561278530111d1, 0xa9c50000f80367c1}, 1, 24653, 65535, 0},  // domainIdentifier
{{0x7f561279530111d1, 0xa9c50000f80367c1}, 1, 24670, 65535, 0},  // aCSTimeOfDay
{{0x7f56127a530111d1, 0xa9c50000f80367c1}, 1, 24683, 65535, 0},  // aCSDirection
{{0x7f56127b530111d1, 0xa9c50000f80367c1}, 1, 24696, 65535, 0},  // aCSMaxTokenRatePerFlow
{{0x7f56127c530111d1, 0xa9c50000f80367c1}, 1, 24719, 65535, 0},  // aCSMaxPeakBandwidthPerFlow
{{0x7f56127d530111d1, 0xa9c50000f80367c1}, 1, 24746, 65535, 0},  // aCSAggregateTokenRatePerUser
{{0x7f56127e530111d1, 0xa9c50000f80367c1}, 1, 24775, 65535, 0},  // aCSMaxDurationPerFlow
{{0x7f56127f530111d1, 0xa9c50000f80367c1}, 1, 24797, 65535, 0},  // aCSServiceType
{{0x7f561280530111d1, 0xa9c50000f80367c1}, 1, 24812, 65535, 0},  // aCSTotalNoOfFlows
{{0x7f561281530111d1, 0xa9c50000f80367c1}, 1, 24830, 65535, 0},  // aCSPriority
{{0x7f561282530111d1, 0xa9c50000f80367c1}, 1, 24842, 65535, 0},  // aCSPermissionBits
{{0x7f561283530111d1, 0xa9c50000f80367c1}, 1, 24860, 65535, 0},  // aCSAllocableRSVPBandwidth
{{0x7f561284530111d1, 0xa9c50000f80367c1}, 1, 24886, 65535, 0},  // aCSMaxPeakBandwidth
{{0x7f561285530111d1, 0xa9c50000f80367c1}, 1, 24906, 65535, 0},  // aCSEnableRSVPMessageLogging
{{0x7f561286530111d1, 0xa9c50000f80367c1}, 1, 24934, 65535, 0},  // aCSEventLogLevel
{{0x7f561287530111d1, 0xa9c50000f80367c1}, 1, 24951, 65535, 0},  // aCSEnableACSService
{{0x7f561288530111d1, 0xa9c50000f80367c1}, 0, 24971, 1514, 10030},  // aCSPolicy
{{0x7f561289530111d1, 0xa9c50000f80367c1}, 0, 24981, 1514, 1216},  // aCSSubnet
{{0x7f73ef7514c94c23, 0x81dedd07a06f9e8b}, 1, 24991, 65535, 0},  // msieee80211-ID
{{0x800d94d7b7a142a1, 0xb14d7cae1423d07f}, 1, 25006, 16, 0},  // msDS-AllowedToDelegateTo
{{0x802128404bdc11d1, 0xa9c40000f80367c1}, 1, 25031, 65535, 0},  // nameServiceFlags
{{0x802128414bdc11d1, 0xa9c40000f80367c1}, 1, 25048, 65535, 0},  // rpcNsEntryFlags
{{0x802128424bdc11d1, 0xa9c40000f80367c1}, 0, 25064, 1484, 1216},  // rpcContainer
{{0x8064104315a240e1, 0x92a28ca866f70776}, 1, 25077, 6, 0},  // msDS-HostServiceAccount
{{0x807a6d30166911d0, 0xa06400aa006c33ed}, 1, 25101, 65535, 0},  // defaultSecurityDescriptor
{{0x80863791dbe94eb8, 0x837e7f0ab55d9ac7}, 1, 25127, 5, 0},  // msDS-AdditionalDnsHostName
{{0x80863791dbe94eb8, 0x837e7f0ab55d9ac7}, 4, 25154, 65535, 0},  // Validated-MS-DS-Additional-DNS-Host-Name
{{0x80997877f8744c68, 0x864d6e508a83bdbd}, 1, 25195, 65535, 0},  // msAuthz-ResourceCondition
{{0x80a67e289f2211d0, 0xafdd00c04fd930c9}, 1, 25221, 9, 0},  // publicKeyPolicy
{{0x80a67e299f2211d0, 0xafdd00c04fd930c9}, 1, 25237, 9, 0},  // domainWidePolicy
{{0x80a67e2a9f2211d0, 0xafdd00c04fd930c9}, 1, 25254, 10, 0},  // domainPolicyReference
{{0x80a67e4d9f2211d0, 0xafdd00c04fd930c9}, 1, 25276, 11, 0},  // localPolicyReference
{{0x80a67e4e9f2211d0, 0xafdd00c04fd930c9}, 1, 25297, 11, 0},  // qualityOfService
{{0x80a67e4f9f2211d0, 0xafdd00c04fd930c9}, 1, 25314, 11, 0},  // machineWidePolicy
{{0x80a67e5a9f2211d0, 0xafdd00c04fd930c9}, 1, 25332, 65535, 0},  // trustAttributes
{{0x80b70aab89594ec0, 0x8e93126e76df3aca}, 1, 25348, 65535, 0},  // msDNS-NSEC3Iterations
{{0x8157fa38ccee11d2, 0x99930000f87a57d4}, 1, 25370, 65535, 0},  // mS-SQL-MultiProtocol
{{0x817cf0b8db954914, 0xb8335a079ef65764}, 1, 25391, 65535, 0},  // msDFSR-DeletedPath
{{0x81a3857c54694d8f, 0xaae6c27699762604}, 0, 25410, 1215, 14221},  // msDS-ClaimType
{{0x81d7f8c2e3274a0d, 0x91c6b42d4009115f}, 1, 25425, 65535, 0},  // roomNumber
{{0x81f6e0df3b9011d2, 0x90cc00c04fd91ab1}, 1, 25436, 65535, 0},  // aCSMaxTokenBucketPerFlow
{{0x8213eac99d5544dc, 0x925ce9a52b927644}, 0, 25461, 1514, 9761},  // msDS-AzRole
{{0x8297931c86d311d0, 0xafda00c04fd930c9}, 1, 25473, 65535, 0},  // rightsGuid
{{0x8297931d86d311d0, 0xafda00c04fd930c9}, 1, 25484, 65535, 0},  // appliesTo
{{0x8297931e86d311d0, 0xafda00c04fd930c9}, 0, 25494, 1514, 1216},  // controlAccessRight
{{0x82f6c81afada4a0d, 0xb0f7706d46838eb5}, 1, 25513, 6, 0},  // msDS-cloudExtensionAttribute3
{{0x8386603cccef11d2, 0x99930000f87a57d4}, 1, 25543, 65535, 0},  // mS-SQL-Description
{{0x8398948b74574d91, 0xbd4d8d7ed669c9f7}, 1, 25562, 65535, 0},  // ms-net-ieee-8023-GP-PolicyData
{{0x83cc7075cca711d0, 0xafff0000f80367c1}, 0, 25593, 1514, 1216},  // queryPolicy
{{0x8447f9f0102711d0, 0xa05f00aa006c33ed}, 1, 25605, 65535, 0},  // pKTGuid
{{0x8447f9f1102711d0, 0xa05f00aa006c33ed}, 1, 25613, 65535, 0},  // pKT
{{0x8447f9f2102711d0, 0xa05f00aa006c33ed}, 0, 25617, 1514, 1216},  // dfsConfiguration
{{0x8447f9f3102711d0, 0xa05f00aa006c33ed}, 0, 25634, 1514, 25640},  // fTDfs
{{0x8469441b9ac44e45, 0x8205bd219dbf672d}, 1, 25769, 65535, 0},  // msDS-AllowedDNSSuffixes
{{0x8491e5486c384365, 0xa732af041569b02c}, 1, 25793, 65535, 0},  // msDS-AzObjectGuid
{{0x85045b6a47a64243, 0xa7cc6890701f662c}, 0, 25811, 1514, 25835},  // msTPM-InformationObject
{{0x850fcc8f9c6b47e1, 0xb6717c654be4d5b3}, 1, 25936, 65535, 0},  // uidNumber
{{0x8521c983f599420f, 0xb9abb1222bdf95c1}, 1, 25946, 65535, 0},  // msDS-UserTGTLifetime
{{0x855f2ef5a1c54cc4, 0xba6d32522848b61f}, 1, 25967, 65535, 0},  // msDS-NCReplOutboundNeighbors
{{0x856be0d018e746e1, 0x8f5f7ee4d9020e0d}, 1, 25996, 65535, 0},  // preferredLanguage
{{0x85abd4f40a894e49, 0xbdec6f35bb2562ba}, 1, 26014, 65535, 0},  // msDS-Replication-Notify-First-DSA-Delay
{{0x85d16ec107914bc8, 0x8ab370980602ff8c}, 0, 26054, 1773, 1216},  // nTDSDSARO
{{0x85e5a5cfdcee4075, 0x9cfdac9db6a2f245}, 1, 26064, 65535, 0},  // msFVE-VolumeGuid
{{0x860abe379a9b4fa4, 0xb3d2b8ace5df9ec5}, 0, 26081, 1514, 9761},  // msDS-AzOperation
{{0x862166b6c9414727, 0x956548bfff2941de}, 1, 26098, 65535, 0},  // msds-memberOfTransitive
{{0x86284c080c6e1540, 0x8b1575147d23d20d}, 1, 26122, 65535, 0},  // msDS-IngressClaimsTransformationPolicy
{{0x86871d1f33104312, 0x8efdaf49dcfb2671}, 1, 26161, 65535, 0},  // shadowInactive
{{0x86b021f610ab40a2, 0xa2521dc0cc3be6a9}, 1, 26176, 65535, 0},  // msDFS-LinkPathv2
{{0x86b08004ccee11d2, 0x99930000f87a57d4}, 1, 26193, 65535, 0},  // mS-SQL-SPX
{{0x86b9a69ef0a6405d, 0x99bb77d977992c2a}, 1, 26204, 65535, 0},  // msDFSR-StagingPath
{{0x876d681735cc436c, 0xacea5ef7174dd9be}, 0, 26223, 1514, 1216},  // msMQ-Custom-Recipient
{{0x87811bd5cd8b45cb, 0x9f5d980f3a9e0c97}, 1, 26245, 65535, 0},  // msDFSR-DefaultCompressionExclusionFilter
{{0x87a2d8f93b9011d2, 0x90cc00c04fd91ab1}, 1, 26286, 65535, 0},  // aCSMaximumSDUSize
{{0x87b78d51405f4b7f, 0x80ed2bd28786f48d}, 1, 26304, 65535, 0},  // msWMI-ScopeGuid
{{0x87d0fb412c8b41f6, 0xb97211fdfd50d6b0}, 1, 26320, 65535, 0},  // msDS-AzScriptTimeout
{{0x87e53590971d4a52, 0x955b4794d15a84ae}, 1, 26341, 65535, 0},  // msTSLSProperty01
{{0x88611bde8cf411d0, 0xafda00c04fd930c9}, 1, 26358, 65535, 0},  // rpcNsAnnotation
{{0x88611bdf8cf411d0, 0xafda00c04fd930c9}, 0, 26374, 1505, 1216},  // rpcGroup
{{0x88611be08cf411d0, 0xafda00c04fd930c9}, 0, 26383, 1505, 1216},  // rpcServer
{{0x88611be18cf411d0, 0xafda00c04fd930c9}, 0, 26393, 1505, 1216},  // rpcProfile
{{0x888eedd6ce04df40, 0xb462b8a50e41ba38}, 1, 26404, 65535, 0},  // msDS-GroupMSAMembership
{{0x88a9933ee5c84f2a, 0x9dd72527416b8092}, 3, 26428, 65535, 0},  // DS-Bypass-Quota
{{0x88e73b340aa64469, 0x98426eb01b32a5b5}, 1, 26444, 6, 0},  // msDS-cloudExtensionAttribute18
{{0x898483287c4e4f6f, 0xa01328ce3ad282dc}, 1, 26475, 65535, 0},  // msDS-CloudIsEnabled
{{0x89c1ebcf7a5f41fd, 0x99cac900b32299ab}, 1, 26495, 65535, 0},  // msTAPI-ProtocolId
{{0x89e31c12853011d0, 0xafda00c04fd930c9}, 0, 26513, 1514, 26538},  // foreignSecurityPrincipal
{{0x89e95b76444d4c62, 0x991a0facbeda640c}, 3, 27224, 65535, 0},  // DS-Replication-Get-Changes-In-Filtered-Set
{{0x8a0560c197b94811, 0x9db7dc061598965b}, 1, 27267, 65535, 0},  // msDS-OptionalFeatureFlags
{{0x8a167ce4f9e847eb, 0x8d78f7fe80abb2cc}, 1, 27293, 65535, 0},  // msDS-NCReplCursors
{{0x8a5c99e9223046eb, 0xb8e8e59d712eb9ee}, 1, 27312, 65535, 0},  // msIIS-FTPDir
{{0x8a800772f4b8154f, 0xb41c2e4271eff7a7}, 1, 27325, 65535, 0},  // msKds-KDFParam
{{0x8ab15858683e466d, 0x877fd640e1f9a611}, 1, 27340, 65535, 0},  // msDS-LastKnownRDN
{{0x8ac263a6ccee11d2, 0x99930000f87a57d4}, 1, 27358, 65535, 0},  // mS-SQL-TCPIP
{{0x8ae70db564064196, 0x92fef3bb557520a7}, 1, 27371, 65535, 0},  // msImaging-HashAlgorithm
{{0x8b70a6c650f94fa3, 0xa71e1ce03040449b}, 1, 27395, 65535, 0},  // msDS-PerUserTrustTombstonesQuota
{{0x8bf0221b7a064d63, 0x91f01499941813d3}, 1, 27428, 65535, 0},  // MSMQ-SecuredSource
{{0x8bfd2d3defda4549, 0x852cf85e137aedc6}, 0, 27447, 1514, 10030},  // domainRelatedObject
{{0x8c9e128850284f4f, 0xa70476d026f246ef}, 1, 27467, 65535, 0},  // msPKI-OID-Attribute
{{0x8ce6a937871b4c92, 0xb285d99d4036681c}, 1, 27487, 65535, 0},  // msTSConnectPrinterDrives
{{0x8d0e71953b9011d2, 0x90cc00c04fd91ab1}, 1, 27512, 65535, 0},  // aCSMinimumPolicedSize
{{0x8d3bca501d7e11d0, 0xa08100aa006c33ed}, 1, 27534, 6, 0},  // thumbnailPhoto
{{0x8dfeb70dc5db46b6, 0xb15ea4389e6cee9b}, 1, 27549, 65535, 0},  // shadowFlag
{{0x8e1685c63e2f48a2, 0xa58d5af0ea789fa0}, 1, 27560, 65535, 0},  // msAuthz-LastEffectiveSecurityPolicy
{{0x8e441266d57f11d1, 0x90a200c04fd91ab1}, 1, 27596, 65535, 0},  // mSMQQueueJournalQuota
{{0x8e4eb2ec471211d0, 0xa1a000c04fd930c9}, 1, 27618, 9, 0},  // eFSPolicy
{{0x8e4eb2ed471211d0, 0xa1a000c04fd930c9}, 0, 27628, 1514, 1216},  // fileLinkTrackingEntry
{{0x8e940c8ae4774367, 0xb08dff2ff942dcd7}, 1, 27650, 65535, 0},  // msCOM-UserPartitionSetLink
{{0x8ea825aa3b7b11d2, 0x90cc00c04fd91ab1}, 1, 27677, 65535, 0},  // mSMQInterval1
{{0x8f4beb314e1946f5, 0x932e5fa03c339b1d}, 0, 27691, 507, 1903},  // msWMI-UintSetParam
{{0x8f4e317f28d7442c, 0xa6df1f491f97b326}, 1, 27710, 65535, 0},  // msDNS-DNSKEYRecordSetTTL
{{0x8f888726f80a44d7, 0xb1eecb9df21392c8}, 1, 27735, 65535, 0},  // uniqueMember
{{0x8fb5925655f1444b, 0xaacbf5b482fe3459}, 1, 27748, 65535, 0},  // isRecycled
{{0x8fd044e3771f11d1, 0xaeae0000f80367c1}, 1, 27759, 65535, 0},  // treatAsLeaf
{{0x8fda89f4ccee11d2, 0x99930000f87a57d4}, 1, 27771, 65535, 0},  // mS-SQL-AppleTalk
{{0x904f8a9349544c5f, 0xb1e153c097a31e13}, 0, 27788, 1514, 1216},  // nisObject
{{0x90615414a2a04447, 0xa99353409599b74e}, 1, 27798, 65535, 0},  // msDS-DevicePhysicalIDs
{{0x90b769ac441343cf, 0xad7a867142e740a3}, 1, 27821, 65535, 0},  // msDFSR-RootSizeInMb
{{0x90c1925f4a244b07, 0xb202be32eb3c8b74}, 1, 27841, 65535, 0},  // msWMI-Class
{{0x90df3c3e18544455, 0xa5d7cad40d56657a}, 0, 27853, 1813, 1216},  // msDS-App-Configuration
{{0x91d6741801354acc, 0x8d79c08e857cfbec}, 3, 27876, 65535, 0},  // SAM-Enumerate-Entire-Domain
{{0x91e647ded96f4b70, 0x9557d63ff4f3ccd8}, 2, 27904, 65535, 0},  // Private-Information
{{0x9201ac6f1d694dfb, 0x802ed95510109599}, 1, 27924, 65535, 0},  // msTSInitialProgram
{{0x926be27856f911d2, 0x90d000c04fd91ab1}, 1, 27943, 65535, 0},  // pKIEnrollmentAccess
{{0x92aa27e05c50402d, 0x9ec1ee847def9788}, 1, 27963, 65535, 0},  // msFRS-Topology-Pref
{{0x92f19c058dfa4222, 0xbbd12c4f01487754}, 1, 27983, 65535, 0},  // msDS-ClaimSourceType
{{0x93095ed36f304bdd, 0xb73465d569f5f7c9}, 1, 28004, 65535, 0},  // msSFU30Domains
{{0x9339a80394b847f7, 0x9123a853b9ff7e45}, 1, 28019, 65535, 0},  // msWMI-ID
{{0x936eac41d2574bb9, 0xbd55f310a3cf09ad}, 1, 28028, 65535, 0},  // msDFSR-CommonStagingPath
{{0x938ad788225f4eee, 0x93b9ad24a159e1db}, 1, 28053, 65535, 0},  // msDS-KeyCredentialLink-BL
{{0x93c7b4771f2e4b40, 0xb7bf007e8d038ccf}, 1, 28079, 65535, 0},  // msDFSR-DirectoryFilter
{{0x93f701befa4c43b6, 0xbc2f4dbea718ffab}, 1, 28102, 65535, 0},  // msDS-OperationsForAzRole
{{0x9432c620033c4db7, 0x8b5814ef6d0bf477}, 3, 28127, 65535, 0},  // Refresh-Group-Cache
{{0x94774af05355402c, 0x9c9a12470c873e4a}, 1, 28147, 65535, 0},  // msDS-ManagedAccountPrecededByLinkBL
{{0x94825a8db1714116, 0x81461e34d8f54401}, 3, 28183, 65535, 0},  // DS-Write-Partition-Secrets
{{0x94a7b05ab8b24f59, 0x9c2539e69baa1684}, 1, 28210, 65535, 0},  // ms-net-ieee-8023-GP-PolicyGUID
{{0x94b3a8a9d6134cec, 0x9aad5fbcc1046b43}, 1, 28241, 65535, 0},  // documentVersion
{{0x94c42110bae44cea, 0x8577af813af5da25}, 1, 28257, 6, 0},  // msDS-GeoCoordinatesLongitude
{{0x94c56394ccee11d2, 0x99930000f87a57d4}, 1, 28286, 65535, 0},  // mS-SQL-Vines
{{0x94f2800c531f4aeb, 0x975d48ac39fd8ca4}, 1, 28299, 65535, 0},  // msDS-LocalEffectiveDeletionTime
{{0x94f6f2acc76d4b5e, 0xb71ff332c3e93c22}, 1, 28331, 65535, 0},  // msDS-RevealedDSAs
{{0x9517fefb3b9011d2, 0x90cc00c04fd91ab1}, 1, 28349, 65535, 0},  // aCSMinimumLatency
{{0x9581215b51964053, 0xa11e6ffcafc62c4d}, 1, 28367, 6, 0},  // msDS-cloudExtensionAttribute16
{{0x95b2aef027e44cb9, 0x880aa2d9a9ea23b8}, 1, 28398, 65535, 0},  // msSFU30IntraFieldSeparator
{{0x95b6d8d6c9e84661, 0xa2bc6a5cabc04c62}, 1, 28425, 65535, 0},  // msWMI-TargetClass
{{0x963d273148be11d1, 0xa9c30000f80367c1}, 1, 28443, 65535, 0},  // cRLPartitionedRevocationList
{{0x963d273248be11d1, 0xa9c30000f80367c1}, 1, 28472, 65535, 0},  // certificateAuthorityObject
{{0x963d273348be11d1, 0xa9c30000f80367c1}, 1, 28499, 65535, 0},  // parentCACertificateChain
{{0x963d273448be11d1, 0xa9c30000f80367c1}, 1, 28524, 65535, 0},  // domainID
{{0x963d273548be11d1, 0xa9c30000f80367c1}, 1, 28533, 65535, 0},  // cAConnect
{{0x963d273648be11d1, 0xa9c30000f80367c1}, 1, 28543, 65535, 0},  // cAWEBURL
{{0x963d273748be11d1, 0xa9c30000f80367c1}, 1, 28552, 65535, 0},  // cRLObject
{{0x963d273848be11d1, 0xa9c30000f80367c1}, 1, 28562, 65535, 0},  // cAUsages
{{0x963d273948be11d1, 0xa9c30000f80367c1}, 1, 28571, 65535, 0},  // previousCACertificates
{{0x963d273a48be11d1, 0xa9c30000f80367c1}, 1, 28594, 65535, 0},  // dhcpUniqueKey
{{0x963d273b48be11d1, 0xa9c30000f80367c1}, 1, 28608, 65535, 0},  // dhcpType
{{0x963d273c48be11d1, 0xa9c30000f80367c1}, 1, 28617, 65535, 0},  // pendingCACertificates
{{0x963d273d48be11d1, 0xa9c30000f80367c1}, 1, 28639, 65535, 0},  // previousParentCA
{{0x963d273e48be11d1, 0xa9c30000f80367c1}, 1, 28656, 65535, 0},  // pendingParentCA
{{0x963d273f48be11d1, 0xa9c30000f80367c1}, 1, 28672, 65535, 0},  // currentParentCA
{{0x963d274048be11d1, 0xa9c30000f80367c1}, 1, 28688, 65535, 0},  // cACertificateDN
{{0x963d274148be11d1, 0xa9c30000f80367c1}, 1, 28704, 65535, 0},  // dhcpFlags
{{0x963d274248be11d1, 0xa9c30000f80367c1}, 1, 28714, 65535, 0},  // dhcpIdentification
{{0x963d274348be11d1, 0xa9c30000f80367c1}, 1, 28733, 65535, 0},  // dhcpObjName
{{0x963d274448be11d1, 0xa9c30000f80367c1}, 1, 28745, 65535, 0},  // dhcpObjDescription
{{0x963d274548be11d1, 0xa9c30000f80367c1}, 1, 28764, 65535, 0},  // dhcpServers
{{0x963d274648be11d1, 0xa9c30000f80367c1}, 1, 28776, 65535, 0},  // dhcpSubnets
{{0x963d274748be11d1, 0xa9c30000f80367c1}, 1, 28788, 65535, 0},  // dhcpMask
{{0x963d274848be11d1, 0xa9c30000f80367c1}, 1, 28797, 65535, 0},  // dhcpRanges
{{0x963d274948be11d1, 0xa9c30000f80367c1}, 1, 28808, 65535, 0},  // dhcpSites
{{0x963d274a48be11d1, 0xa9c30000f80367c1}, 1, 28818, 65535, 0},  // dhcpReservations
{{0x963d274b48be11d1, 0xa9c30000f80367c1}, 1, 28835, 65535, 0},  // superScopes
{{0x963d274c48be11d1, 0xa9c30000f80367c1}, 1, 28847, 65535, 0},  // superScopeDescription
{{0x963d274d48be11d1, 0xa9c30000f80367c1}, 1, 28869, 65535, 0},  // optionDescription
{{0x963d274e48be11d1, 0xa9c30000f80367c1}, 1, 28887, 65535, 0},  // optionsLocation
{{0x963d274f48be11d1, 0xa9c30000f80367c1}, 1, 28903, 65535, 0},  // dhcpOptions
{{0x963d275048be11d1, 0xa9c30000f80367c1}, 1, 28915, 65535, 0},  // dhcpClasses
{{0x963d275148be11d1, 0xa9c30000f80367c1}, 1, 28927, 65535, 0},  // mscopeId
{{0x963d275248be11d1, 0xa9c30000f80367c1}, 1, 28936, 65535, 0},  // dhcpState
{{0x963d275348be11d1, 0xa9c30000f80367c1}, 1, 28946, 65535, 0},  // dhcpProperties
{{0x963d275448be11d1, 0xa9c30000f80367c1}, 1, 28961, 65535, 0},  // dhcpMaxKey
{{0x963d275548be11d1, 0xa9c30000f80367c1}, 1, 28972, 65535, 0},  // dhcpUpdateTime
{{0x963d275648be11d1, 0xa9c30000f80367c1}, 0, 28987, 1514, 1216},  // dHCPClass
{{0x96400482cf07e94c, 0x90e8f2efc4f0495e}, 1, 28997, 65535, 0},  // msKds-DomainID
{{0x9666bb5cdf9d4d41, 0xb4372eec7e27c9b3}, 1, 29012, 65535, 0},  // msRADIUS-SavedFramedIpv6Route
{{0x966825f501d94a5c, 0xa011d15ae84efa55}, 1, 29042, 65535, 0},  // oncRpcNumber
{{0x9684f7397b78476d, 0x8d7431ad7692eef4}, 1, 29055, 65535, 0},  // msSPP-CSVLKSkuId
{{0x969d3c790e9a4d95, 0xb0acbdde7ff8f3a1}, 1, 29072, 65535, 0},  // nisMapName
{{0x96a7dd62911811d1, 0xaebc0000f80367c1}, 1, 29083, 65535, 0},  // msiScriptName
{{0x96a7dd63911811d1, 0xaebc0000f80367c1}, 1, 29097, 65535, 0},  // msiScriptSize
{{0x96a7dd64911811d1, 0xaebc0000f80367c1}, 1, 29111, 65535, 0},  // installUiLevel
{{0x96a7dd65911811d1, 0xaebc0000f80367c1}, 1, 29126, 65535, 0},  // appSchemaVersion
{{0x96bc3a1ae3d249d3, 0xaf117b0df79d67f5}, 0, 29143, 1514, 13619},  // msDS-DeviceRegistrationService
{{0x9709eaaf49da4db2, 0x908a0446e5eab844}, 1, 29174, 6, 0},  // msDS-cloudExtensionAttribute1
{{0x975571dfa4d5429a, 0x9f59cdc6581d91e6}, 1, 29204, 65535, 0},  // msDS-AdditionalSamAccountName
{{0x97d2bf6504664852, 0xa25aec20f57ee36c}, 1, 29234, 65535, 0},  // msSFU30NetgroupHostAtDomain
{{0x97da709a37164966, 0xb1d1838ba53c3d89}, 1, 29262, 65535, 0},  // msDS-ServiceAllowedToAuthenticateFrom
{{0x97de9615b53746bc, 0xac0f10720f3909f3}, 1, 29300, 65535, 0},  // msDS-NC-Replica-Locations
{{0x98a7f36d3595448a, 0x9e6f6b8965baed9c}, 1, 29326, 65535, 0},  // msDS-SiteName
{{0x9923a32a360711d2, 0xb9be0000f87a36b2}, 3, 29340, 65535, 0},  // DS-Install-Replica
{{0x998b10f7aa1a4364, 0xb867753d197fe670}, 1, 29359, 65535, 0},  // msCOM-DefaultPartitionLink
{{0x998c06ac3f87444e, 0xa5df11b03dc8a50c}, 1, 29386, 65535, 0},  // msDS-IsPrimaryComputerFor
{{0x99a03a6aab194446, 0x93500cb878ed2d9b}, 0, 29412, 1514, 1216},  // ms-net-ieee-8023-GroupPolicy
{{0x99b88f523b7b11d2, 0x90cc00c04fd91ab1}, 1, 29441, 65535, 0},  // mSMQInterval2
{{0x99bb1b7a606d4f8b, 0x800ee15be554ca8d}, 0, 29455, 1514, 14221},  // msAuthz-CentralAccessRules
{{0x9a0dc320c10011d1, 0xbbc50080c76670c0}, 1, 29482, 65535, 0},  // mSMQQueueType
{{0x9a0dc321c10011d1, 0xbbc50080c76670c0}, 1, 29496, 65535, 0},  // mSMQJournal
{{0x9a0dc322c10011d1, 0xbbc50080c76670c0}, 1, 29508, 65535, 0},  // mSMQQuota
{{0x9a0dc323c10011d1, 0xbbc50080c76670c0}, 1, 29518, 65535, 0},  // mSMQBasePriority
{{0x9a0dc324c10011d1, 0xbbc50080c76670c0}, 1, 29535, 65535, 0},  // mSMQJournalQuota
{{0x9a0dc325c10011d1, 0xbbc50080c76670c0}, 1, 29552, 65535, 0},  // mSMQLabel
{{0x9a0dc326c10011d1, 0xbbc50080c76670c0}, 1, 29562, 65535, 0},  // mSMQAuthenticate
{{0x9a0dc327c10011d1, 0xbbc50080c76670c0}, 1, 29579, 65535, 0},  // mSMQPrivacyLevel
{{0x9a0dc328c10011d1, 0xbbc50080c76670c0}, 1, 29596, 65535, 0},  // mSMQOwnerID
{{0x9a0dc329c10011d1, 0xbbc50080c76670c0}, 1, 29608, 65535, 0},  // mSMQTransactional
{{0x9a0dc32ac10011d1, 0xbbc50080c76670c0}, 1, 29626, 65535, 0},  // mSMQSites
{{0x9a0dc32bc10011d1, 0xbbc50080c76670c0}, 1, 29636, 65535, 0},  // mSMQOutRoutingServers
{{0x9a0dc32cc10011d1, 0xbbc50080c76670c0}, 1, 29658, 65535, 0},  // mSMQInRoutingServers
{{0x9a0dc32dc10011d1, 0xbbc50080c76670c0}, 1, 29679, 65535, 0},  // mSMQServiceType
{{0x9a0dc32ec10011d1, 0xbbc50080c76670c0}, 1, 29695, 65535, 0},  // mSMQComputerType
{{0x9a0dc32fc10011d1, 0xbbc50080c76670c0}, 1, 29712, 65535, 0},  // mSMQForeign
{{0x9a0dc330c10011d1, 0xbbc50080c76670c0}, 1, 29724, 65535, 0},  // mSMQOSType
{{0x9a0dc331c10011d1, 0xbbc50080c76670c0}, 1, 29735, 65535, 0},  // mSMQEncryptKey
{{0x9a0dc332c10011d1, 0xbbc50080c76670c0}, 1, 29750, 65535, 0},  // mSMQSignKey
{{0x9a0dc333c10011d1, 0xbbc50080c76670c0}, 1, 29762, 65535, 0},  // mSMQNameStyle
{{0x9a0dc334c10011d1, 0xbbc50080c76670c0}, 1, 29776, 65535, 0},  // mSMQCSPName
{{0x9a0dc335c10011d1, 0xbbc50080c76670c0}, 1, 29788, 65535, 0},  // mSMQLongLived
{{0x9a0dc336c10011d1, 0xbbc50080c76670c0}, 1, 29802, 65535, 0},  // mSMQVersion
{{0x9a0dc337c10011d1, 0xbbc50080c76670c0}, 1, 29814, 65535, 0},  // mSMQSite1
{{0x9a0dc338c10011d1, 0xbbc50080c76670c0}, 1, 29824, 65535, 0},  // mSMQSite2
{{0x9a0dc339c10011d1, 0xbbc50080c76670c0}, 1, 29834, 65535, 0},  // mSMQSiteGates
{{0x9a0dc33ac10011d1, 0xbbc50080c76670c0}, 1, 29848, 65535, 0},  // mSMQCost
{{0x9a0dc33bc10011d1, 0xbbc50080c76670c0}, 1, 29857, 6, 0},  // mSMQSignCertificates
{{0x9a0dc33cc10011d1, 0xbbc50080c76670c0}, 1, 29878, 6, 0},  // mSMQDigests
{{0x9a0dc33dc10011d1, 0xbbc50080c76670c0}, 1, 29890, 65535, 0},  // mSMQServices
{{0x9a0dc33ec10011d1, 0xbbc50080c76670c0}, 1, 29903, 65535, 0},  // mSMQQMID
{{0x9a0dc33fc10011d1, 0xbbc50080c76670c0}, 1, 29912, 65535, 0},  // mSMQMigrated
{{0x9a0dc340c10011d1, 0xbbc50080c76670c0}, 1, 29925, 65535, 0},  // mSMQSiteID
{{0x9a0dc343c10011d1, 0xbbc50080c76670c0}, 0, 29936, 1514, 1216},  // mSMQQueue
{{0x9a0dc344c10011d1, 0xbbc50080c76670c0}, 0, 29946, 1514, 1216},  // mSMQConfiguration
{{0x9a0dc345c10011d1, 0xbbc50080c76670c0}, 0, 29964, 1514, 1216},  // mSMQEnterpriseSettings
{{0x9a0dc346c10011d1, 0xbbc50080c76670c0}, 0, 29987, 1514, 1216},  // mSMQSiteLink
{{0x9a0dc347c10011d1, 0xbbc50080c76670c0}, 0, 30000, 1514, 1216},  // mSMQSettings
{{0x9a7ad940ca5311d1, 0xbbd00080c76670c0}, 1, 30013, 16, 0},  // allowedAttributes
{{0x9a7ad941ca5311d1, 0xbbd00080c76670c0}, 1, 30031, 16, 0},  // allowedAttributesEffective
{{0x9a7ad942ca5311d1, 0xbbd00080c76670c0}, 1, 30058, 16, 0},  // allowedChildClasses
{{0x9a7ad943ca5311d1, 0xbbd00080c76670c0}, 1, 30078, 16, 0},  // allowedChildClassesEffective
{{0x9a7ad944ca5311d1, 0xbbd00080c76670c0}, 1, 30107, 65535, 0},  // attributeTypes
{{0x9a7ad945ca5311d1, 0xbbd00080c76670c0}, 1, 30122, 65535, 0},  // canonicalName
{{0x9a7ad946ca5311d1, 0xbbd00080c76670c0}, 1, 30136, 65535, 0},  // dITContentRules
{{0x9a7ad947ca5311d1, 0xbbd00080c76670c0}, 1, 30152, 65535, 0},  // extendedAttributeInfo
{{0x9a7ad948ca5311d1, 0xbbd00080c76670c0}, 1, 30174, 65535, 0},  // extendedClassInfo
{{0x9a7ad949ca5311d1, 0xbbd00080c76670c0}, 1, 30192, 65535, 0},  // fromEntry
{{0x9a7ad94aca5311d1, 0xbbd00080c76670c0}, 1, 30202, 65535, 0},  // modifyTimeStamp
{{0x9a7ad94bca5311d1, 0xbbd00080c76670c0}, 1, 30218, 65535, 0},  // objectClasses
{{0x9a7ad94cca5311d1, 0xbbd00080c76670c0}, 1, 30232, 65535, 0},  // possibleInferiors
{{0x9a7ad94dca5311d1, 0xbbd00080c76670c0}, 1, 30250, 65535, 0},  // subSchemaSubEntry
{{0x9a7d4770ccee11d2, 0x99930000f87a57d4}, 1, 30268, 65535, 0},  // mS-SQL-Status
{{0x9a9a021e4a5b11d1, 0xa9c30000f80367c1}, 1, 30282, 65535, 0},  // groupType
{{0x9a9a021f4a5b11d1, 0xa9c30000f80367c1}, 1, 30292, 6, 0},  // userSharedFolder
{{0x9a9a02204a5b11d1, 0xa9c30000f80367c1}, 1, 30309, 6, 0},  // userSharedFolderOther
{{0x9a9a02214a5b11d1, 0xa9c30000f80367c1}, 1, 30331, 15, 0},  // url
{{0x9ad33fc9aacf4299, 0xbb3ed1fc6ea88e49}, 1, 30335, 65535, 0},  // msDFSR-ConflictSizeInMb
{{0x9b026da60d3c465c, 0x8bee5199d7165cba}, 4, 30359, 65535, 0},  // DS-Validated-Write-Computer
{{0x9b663eda354246d6, 0x9df0314025af2bac}, 1, 30387, 65535, 0},  // msSPP-KMSIds
{{0x9b88bda8dd824998, 0xa91d5f2d2baf1927}, 1, 30400, 65535, 0},  // msDS-OptionalFeatureGUID
{{0x9c1495a54d76468e, 0x991e1433b0a67855}, 1, 30425, 65535, 0},  // ms-net-ieee-80211-GP-PolicyData
{{0x9c2dcbd2fbf04dc7, 0xace08356dcd0f013}, 0, 30457, 1514, 1216},  // ipProtocol
{{0x9c65329b3b9011d2, 0x90cc00c04fd91ab1}, 1, 30468, 65535, 0},  // aCSMinimumDelayVariation
{{0x9c8ef17741cf45c9, 0x96737716c0c8901b}, 1, 30493, 65535, 0},  // unstructuredName
{{0x9c979768ba1a4c08, 0x9632c6a5c1ed649a}, 1, 30510, 65535, 0},  // photo
{{0x9cbf34374e6e485b, 0xb29122b02554273f}, 1, 30516, 6, 0},  // msDS-cloudExtensionAttribute4
{{0x9cdfdbc503044569, 0x95f6c4f663fe5ae6}, 1, 30546, 65535, 0},  // msImaging-ThumbprintHash
{{0x9d054a5ad18746c1, 0x9d8542dfc44a56dd}, 1, 30571, 65535, 0},  // msDS-ExecuteScriptPassword
{{0x9daadc1840d14ed1, 0xa2bf6b9bf47d3daa}, 1, 30598, 65535, 0},  // msTSPrimaryDesktopBL
{{0x9de8ae7d7a5b421d, 0xb5e4061f79dfd5d7}, 1, 30619, 65535, 0},  // msPKI-Supersede-Templates
{{0x9e67d761e3274d55, 0xbc95682f875e2f8e}, 0, 30645, 1813, 1216},  // msDS-AppData
{{0x9e6f3a4d242c4f37, 0xb06836b57f9fc852}, 1, 30658, 65535, 0},  // msCOM-UserLink
{{0x9e9ebbc87da542a6, 0x8925244e12a56e24}, 1, 30673, 6, 0},  // msDS-cloudExtensionAttribute11
{{0x9edba85a3e9e431b, 0x9b1aa5b6e9eda796}, 1, 30704, 65535, 0},  // msDS-NCReplInboundNeighbors
{{0x9ee3b2e3c7f345f8, 0x8c9f1382be4984d2}, 1, 30732, 65535, 0},  // msSFU30NisDomain
{{0x9fcc43d4ccee11d2, 0x99930000f87a57d4}, 1, 30749, 65535, 0},  // mS-SQL-LastUpdatedDate
{{0xa05b8cc217bc4802, 0xa710e7c15ab866a2}, 3, 30772, 65535, 0},  // Certificate-AutoEnrollment
{{0xa0945b2b57a243bd, 0xb3274d112a4e8bd1}, 1, 30799, 65535, 0},  // msDS-ManagedAccountPrecededByLink
{{0xa0dcd536515842fe, 0x8c40c00a7ad37959}, 1, 30833, 65535, 0},  // msDS-TasksForAzRoleBL
{{0xa0ed2ac1970c4777, 0x848eec63a0ec44fc}, 0, 30855, 1484, 10030},  // msImaging-PSPs
{{0xa11703b756414d9c, 0x863e5fb3325e74e0}, 1, 30870, 6, 0},  // msDS-GeoCoordinatesAltitude
{{0xa12e0e9fdedb4f31, 0x8f211311b958182f}, 1, 30898, 65535, 0},  // msDS-KeyMaterial
{{0xa13df4e2dbb04ceb, 0x828b8b2e143e9e81}, 1, 30915, 65535, 0},  // msDS-PrimaryComputer
{{0xa16f33c77fd64828, 0x9364435138fda08d}, 0, 30936, 1514, 1216},  // msPrint-ConnectionPolicy
{{0xa1990816429811d1, 0xade200c04fd8d5cd}, 3, 30961, 65535, 0},  // Open-Address-Book
{{0xa1e8b54f4bd64fd2, 0x98e2bcee92a55497}, 1, 30979, 65535, 0},  // msDS-CloudIssuerPublicCertificates
{{0xa2e11a42e7814ca1, 0xa7faec307f62b6a1}, 1, 31014, 65535, 0},  // msSFU30FieldSeparator
{{0xa331a73f3b9011d2, 0x90cc00c04fd91ab1}, 1, 31036, 65535, 0},  // aCSNonReservedPeakRate
{{0xa34f983b84c64f0c, 0x9050a3a14a1d35a4}, 1, 31059, 65535, 0},  // msDS-ApproximateLastLogonTimeStamp
{{0xa3e03f1f1d554253, 0xa0af30c2a784e46e}, 1, 31094, 65535, 0},  // gecos
{{0xa42cd510ccee11d2, 0x99930000f87a57d4}, 1, 31100, 65535, 0},  // mS-SQL-InformationURL
{{0xa45398b7c44a4eb6, 0x82d313c10946dbfe}, 1, 31122, 65535, 0},  // houseIdentifier
{{0xa4693096a4c34ecd, 0xb8cb73cd6398b7a2}, 1, 31138, 65535, 0},  // msDS-SupersededServiceAccountState
{{0xa4da728992a342e5, 0xb6b6dad16d280ac9}, 1, 31173, 65535, 0},  // msRADIUS-SavedFramedInterfaceId
{{0xa553d12c32314c5e, 0x8adf8d189697721e}, 1, 31205, 65535, 0},  // loginShell
{{0xa5679cb06f9d432c, 0x8b751e3e834f02aa}, 0, 31216, 1514, 14221},  // msAuthz-CentralAccessPolicy
{{0xa5f3b5535d764cbe, 0xba3f4312152cab18}, 1, 31244, 65535, 0},  // msDS-AzOperationID
{{0xa601b0918652453a, 0xb38687ad239b7c08}, 1, 31263, 65535, 0},  // msSPP-CSVLKPartialProductKey
{{0xa637d21157394ed1, 0x89b288974548bc59}, 1, 31292, 65535, 0},  // msDS-OperationsForAzTaskBL
{{0xa68359dca5814ee6, 0x90155382c60f0fb4}, 1, 31319, 65535, 0},  // msDFSR-OnDemandExclusionFileFilter
{{0xa699e529a6374b7d, 0xa0fb5dc466a0b8a7}, 0, 31354, 1514, 1216},  // ieee802Device
{{0xa6f24a23d65c4d65, 0xa64f35fb6873c2b9}, 1, 31368, 65535, 0},  // msRADIUS-FramedInterfaceId
{{0xa744f6663d3c4cc8, 0x834b9d4f6f687b8b}, 1, 31395, 65535, 0},  // msTSWorkDirectory
{{0xa746f0d178d011d2, 0x99160000f87a57d4}, 1, 31413, 65535, 0},  // localizationDisplayId
{{0xa76b8737e5a14568, 0xb057dc12e04be4b2}, 1, 31435, 65535, 0},  // shadowMin
{{0xa8032e7430ef4ff5, 0xaffc0fc217783fec}, 1, 31445, 65535, 0},  // nisNetgroupTriple
{{0xa8df7394c5ea11d1, 0xbbcb0080c76670c0}, 1, 31463, 65535, 0},  // msExchAssistantName
{{0xa8df73efc5ea11d1, 0xbbcb0080c76670c0}, 1, 31483, 65535, 0},  // employeeNumber
{{0xa8df73f0c5ea11d1, 0xbbcb0080c76670c0}, 1, 31498, 65535, 0},  // employeeType
{{0xa8df73f2c5ea11d1, 0xbbcb0080c76670c0}, 1, 31511, 65535, 0},  // Enabled
{{0xa8df7407c5ea11d1, 0xbbcb0080c76670c0}, 1, 31519, 65535, 0},  // msExchHouseIdentifier
{{0xa8df744bc5ea11d1, 0xbbcb0080c76670c0}, 1, 31541, 65535, 0},  // presentationAddress
{{0xa8df7465c5ea11d1, 0xbbcb0080c76670c0}, 1, 31561, 65535, 0},  // roleOccupant
{{0xa8df7489c5ea11d1, 0xbbcb0080c76670c0}, 1, 31574, 65535, 0},  // textEncodedORAddress
{{0xa8df7498c5ea11d1, 0xbbcb0080c76670c0}, 1, 31595, 65535, 0},  // USNIntersite
{{0xa8df74bfc5ea11d1, 0xbbcb0080c76670c0}, 0, 31608, 1514, 1216},  // organizationalRole
{{0xa8df74d6c5ea11d1, 0xbbcb0080c76670c0}, 0, 31627, 1502, 1216},  // residentialPerson
{{0xa8e8aa233e674af1, 0x9d7a2f1a1d633ac9}, 1, 31645, 65535, 0},  // msDS-isRODC
{{0xa916d7c93b9011d2, 0x90cc00c04fd91ab1}, 1, 31657, 65535, 0},  // aCSNonReservedTokenSize
{{0xa92d23daccee11d2, 0x99930000f87a57d4}, 1, 31681, 65535, 0},  // mS-SQL-ConnectionURL
{{0xa9b38cb6189a4def, 0x8a700fcfa158148e}, 1, 31702, 65535, 0},  // msDS-DeletedObjectLifetime
{{0xa9e84eede6304b67, 0xb4b3cad2a82d345e}, 1, 31729, 65535, 0},  // msSFU30NetgroupUserAtDomain
{{0xaa02fd4117e04f18, 0x8687b2239649736b}, 0, 31757, 1514, 19944},  // msKds-ProvRootKey
{{0xaa12854cd8fc4d5e, 0x91ca368b8d829bee}, 1, 31775, 65535, 0},  // msDNS-IsSigned
{{0xaa1566122396467e, 0xad6a28d23fdb1865}, 1, 31790, 65535, 0},  // msDS-SecondaryKrbTgtNumber
{{0xaa1c88fdb0f6429f, 0xb2ca9d902266e808}, 1, 31817, 65535, 0},  // msDS-RevealedListBL
{{0xaa4e1a6d550d4e05, 0x8c354afcb917a9fe}, 1, 31837, 65535, 0},  // msTPM-OwnerInformation
{{0xaacd2170482a44c6, 0xb66e42c2f66a285c}, 1, 31860, 65535, 0},  // msDS-StrongNTLMPolicy
{{0xaae4d5378af04daa, 0x9cc662eadb84ff03}, 1, 31882, 6, 0},  // msDS-cloudExtensionAttribute15
{{0xab5543ad23a13b45, 0xb9379b313d5474a8}, 1, 31913, 65535, 0},  // msDS-ValueTypeReferenceBL
{{0xab6a11564dc740f5, 0x91808e4ce42fe5cd}, 0, 31939, 1514, 4544},  // msDS-AuthNPolicy
{{0xab721a521e2f11d0, 0x981900aa0040529b}, 3, 31956, 65535, 0},  // Domain-Administer-Server
{{0xab721a531e2f11d0, 0x981900aa0040529b}, 3, 31981, 65535, 0},  // User-Change-Password
{{0xab721a541e2f11d0, 0x981900aa0040529b}, 3, 32002, 65535, 0},  // Send-As
{{0xab721a551e2f11d0, 0x981900aa0040529b}, 3, 32010, 65535, 0},  // Send-To
{{0xab721a561e2f11d0, 0x981900aa0040529b}, 3, 32018, 65535, 0},  // Receive-As
{{0xab85707801424406, 0x945b34c9b6b13372}, 0, 32029, 1514, 1052},  // msWMI-Som
{{0xab91164688274f95, 0x87805a8f008eb68f}, 0, 32039, 1514, 1216},  // ipHost
{{0xab920883e7f84d72, 0xb4a0c0449897509d}, 1, 32046, 65535, 0},  // msWMI-PropertyName
{{0xad44bb4167d54d88, 0xb5757b20674e76d8}, 0, 32065, 1514, 1216},  // posixAccount
{{0xad7940f8e43a4a42, 0x83bcd688e59ea605}, 1, 32078, 65535, 0},  // msDS-LogonTimeSyncInterval
{{0xadd5cf107b094449, 0x9ae62534148f8a72}, 1, 32105, 1, 0},  // msDS-UserPasswordExpiryTimeComputed
{{0xadde62c6188041ed, 0xbd3c30b7d25e14f0}, 1, 32141, 65535, 0},  // msDFSR-MemberReferenceBL
{{0xae0c11b8ccee11d2, 0x99930000f87a57d4}, 1, 32166, 65535, 0},  // mS-SQL-PublicationURL
{{0xae18119f63900045, 0xb32d97dbc701aef7}, 1, 32188, 65535, 0},  // msKds-CreateTime
{{0xae2de0e259d74d47, 0x8d47ed4dfe4357ad}, 1, 32205, 65535, 0},  // msDS-hasMasterNCs
{{0xaec2cfe33b9011d2, 0x90cc00c04fd91ab1}, 1, 32223, 65535, 0},  // aCSNonReservedMaxSDUSize
{{0xafb863c9bea3440f, 0xa9f36153cc668929}, 1, 32248, 65535, 0},  // msDS-ComputerAuthNPolicy
{{0xaff1677096224fbc, 0xa1283088777605b9}, 1, 32273, 65535, 0},  // msDNS-NSEC3UserSalt
{{0xb000ea7aa08611d0, 0xafdd00c04fd930c9}, 1, 32293, 65535, 0},  // trustParent
{{0xb000ea7ba08611d0, 0xafdd00c04fd930c9}, 1, 32305, 65535, 0},  // domainCrossRef
{{0xb002f407134041eb, 0xbca0bd7d938e25a9}, 1, 32320, 65535, 0},  // msDS-SourceAnchor
{{0xb05bda8976af468a, 0xb8921be55558ecc8}, 1, 32338, 65535, 0},  // msDS-LockoutObservationWindow
{{0xb11c8ee25fcd46a7, 0x95f0f38333f096cf}, 1, 32368, 65535, 0},  // msDS-TasksForAzTask
{{0xb1cba91a06824362, 0xa659153e201ef069}, 1, 32388, 65535, 0},  // templateRoots2
{{0xb21b34394c3a441c, 0xbb5f08f20e9b315e}, 1, 32403, 65535, 0},  // msDS-MinimumPasswordLength
{{0xb222ba0eccee11d2, 0x99930000f87a57d4}, 1, 32430, 65535, 0},  // mS-SQL-GPSLatitude
{{0xb23fc1410df54aea, 0xb33d6cf493077b3f}, 1, 32449, 65535, 0},  // msDS-AssignedAuthNPolicySilo
{{0xb39a61beed074cab, 0x9a4a4963ed0141e1}, 1, 32478, 65535, 0},  // msDs-Schema-Extensions
{{0xb3f9302392394f7c, 0xb99c6745d87adbc2}, 1, 32501, 7, 0},  // msPKIDPAPIMasterKeys
{{0xb40ff81c427a11d1, 0xa9c20000f80367c1}, 1, 32522, 65535, 0},  // ipsecName
{{0xb40ff81d427a11d1, 0xa9c20000f80367c1}, 1, 32532, 65535, 0},  // ipsecID
{{0xb40ff81e427a11d1, 0xa9c20000f80367c1}, 1, 32540, 65535, 0},  // ipsecDataType
{{0xb40ff81f427a11d1, 0xa9c20000f80367c1}, 1, 32554, 65535, 0},  // ipsecData
{{0xb40ff820427a11d1, 0xa9c20000f80367c1}, 1, 32564, 65535, 0},  // ipsecISAKMPReference
{{0xb40ff821427a11d1, 0xa9c20000f80367c1}, 1, 32585, 65535, 0},  // ipsecNFAReference
{{0xb40ff822427a11d1, 0xa9c20000f80367c1}, 1, 32603, 65535, 0},  // ipsecNegotiationPolicyReference
{{0xb40ff823427a11d1, 0xa9c20000f80367c1}, 1, 32635, 65535, 0},  // ipsecFilterReference
{{0xb40ff824427a11d1, 0xa9c20000f80367c1}, 1, 32656, 65535, 0},  // ipsecOwnersReference
{{0xb40ff825427a11d1, 0xa9c20000f80367c1}, 0, 32677, 1514, 32687},  // ipsecBase
{{0xb40ff826427a11d1, 0xa9c20000f80367c1}, 0, 32690, 1175, 32687},  // ipsecFilter
{{0xb40ff827427a11d1, 0xa9c20000f80367c1}, 0, 32702, 1175, 32687},  // ipsecNegotiationPolicy
{{0xb40ff828427a11d1, 0xa9c20000f80367c1}, 0, 32725, 1175, 32687},  // ipsecISAKMPPolicy
{{0xb40ff829427a11d1, 0xa9c20000f80367c1}, 0, 32743, 1175, 32687},  // ipsecNFA
{{0xb47f510d6b5047e1, 0xb556772c79e4ffc4}, 1, 32752, 65535, 0},  // msSPP-CSVLKPid
{{0xb4b54e50943a11d1, 0xaebd0000f80367c1}, 1, 32767, 65535, 0},  // purportedSearch
{{0xb4e60130df3f11d1, 0x9c86006008764d0e}, 3, 32783, 65535, 0},  // msmq-Open-Connector
{{0xb5a84308615d4bb7, 0xb05f2f1746aa439f}, 1, 32803, 65535, 0},  // msDS-QuotaUsed
{{0xb5f1edfeb4d24076, 0xab0f6148342b0bf6}, 1, 32818, 65535, 0},  // msDS-IssuerPublicCertificates
{{0xb5f7e3497a5b407c, 0xa334a31c3f538b98}, 1, 32848, 65535, 0},  // msDS-AzGenericData
{{0xb68739173b9011d2, 0x90cc00c04fd91ab1}, 1, 32867, 65535, 0},  // aCSNonReservedMinPolicedSize
{{0xb6e5e988e5e44c86, 0xa2ae0dacb970a0e1}, 1, 32896, 65535, 0},  // msDS-CustomKeyInformation
{{0xb72f862bbb254d5d, 0xaa5162c59bdf90ae}, 0, 32922, 1514, 18181},  // msSPP-ActivationObjectsContainer
{{0xb7577c94ccee11d2, 0x99930000f87a57d4}, 1, 32955, 65535, 0},  // mS-SQL-GPSLongitude
{{0xb7673e6dcad94e9e, 0xb31a63e8098fdd63}, 1, 32975, 65535, 0},  // msDNS-SigningKeys
{{0xb77ea09388d04780, 0x9a98911f8e8b1dca}, 1, 32993, 65535, 0},  // msDS-ResultantPSO
{{0xb786cec961fd4523, 0xb2c15ceb3860bb32}, 1, 33011, 65535, 0},  // msDFS-Commentv2
{{0xb7acc3d22a744fa4, 0xac25e63fe8b61218}, 1, 33027, 65535, 0},  // msDS-SyncServerUrl
{{0xb7b13116b82e11d0, 0xafee0000f80367c1}, 1, 33046, 65535, 0},  // defaultHidingValue
{{0xb7b13117b82e11d0, 0xafee0000f80367c1}, 1, 33065, 65535, 0},  // flatName
{{0xb7b13118b82e11d0, 0xafee0000f80367c1}, 1, 33074, 65535, 0},  // ipsecPolicyReference
{{0xb7b13119b82e11d0, 0xafee0000f80367c1}, 1, 33095, 65535, 0},  // physicalLocationObject
{{0xb7b1311cb82e11d0, 0xafee0000f80367c1}, 1, 33118, 65535, 0},  // serviceBindingInformation
{{0xb7b1311db82e11d0, 0xafee0000f80367c1}, 1, 33144, 65535, 0},  // serviceClassName
{{0xb7b13121b82e11d0, 0xafee0000f80367c1}, 0, 33161, 1175, 32687},  // ipsecPolicy
{{0xb7b13122b82e11d0, 0xafee0000f80367c1}, 0, 33173, 1496, 1216},  // physicalLocation
{{0xb7b13123b82e11d0, 0xafee0000f80367c1}, 0, 33190, 334, 1216},  // serviceAdministrationPoint
{{0xb7b13124b82e11d0, 0xafee0000f80367c1}, 0, 33217, 1514, 1216},  // subnet
{{0xb7b13125b82e11d0, 0xafee0000f80367c1}, 0, 33224, 1514, 33240},  // subnetContainer
{{0xb7b16e01024f4e23, 0xad0d71f1a406b684}, 1, 33329, 65535, 0},  // msSFU30MapFilter
{{0xb7b1b3ddab094242, 0x9e309980e5d322f7}, 3, 33346, 65535, 0},  // Generate-RSoP-Planning
{{0xb7b1b3deab094242, 0x9e309980e5d322f7}, 3, 33369, 65535, 0},  // Generate-RSoP-Logging
{{0xb7c69e5e2cc711d2, 0x854e00a0c983f608}, 1, 33391, 65535, 0},  // interSiteTopologyGenerator
{{0xb7c69e5f2cc711d2, 0x854e00a0c983f608}, 1, 33418, 65535, 0},  // interSiteTopologyRenew
{{0xb7c69e602cc711d2, 0x854e00a0c983f608}, 1, 33441, 65535, 0},  // interSiteTopologyFailover
{{0xb7c69e6d2cc711d2, 0x854e00a0c983f608}, 1, 33467, 0, 0},  // tokenGroups
{{0xb7ff5a38081842b0, 0x8110d3d154c97f24}, 1, 33479, 7, 0},  // msPKI-CredentialRoamingTokens
{{0xb8119fd004f64762, 0xab7a4986c76b3f9a}, 2, 33509, 65535, 0},  // Domain-Other-Parameters
{{0xb82ac26bc6db4098, 0x92c649c18a3336e1}, 0, 33533, 507, 1216},  // msWMI-UnknownRangeParam
{{0xb8442f58c4904487, 0x8a9dd80b883271ad}, 0, 33557, 1514, 14221},  // msDS-ClaimTypePropertyBase
{{0xb87a0ad854f749c1, 0x84a0e64d12853588}, 1, 33584, 65535, 0},  // msDS-AssignedAuthNPolicy
{{0xb8c8c35e4a194a95, 0x99d069fe4446286f}, 1, 33609, 65535, 0},  // msDS-LockoutThreshold
{{0xb8dfa74431dc4ef1, 0xac7c84baf7ef9da7}, 1, 33631, 7, 0},  // msPKIAccountCredentials
{{0xb918fe7d971af404, 0x9e219261abec970b}, 1, 33655, 65535, 0},  // msDS-parentdistname
{{0xb92fd52838ac40d4, 0x818d0433380837c1}, 1, 33675, 65535, 0},  // msDS-ExternalKey
{{0xb93e3a78cbae485e, 0xa07b5ef4ae505686}, 0, 33692, 190, 10030},  // rFC822LocalPart
{{0xb946bece09b54b6a, 0xb25a4b63a330e80e}, 1, 33708, 65535, 0},  // msAuthz-ProposedSecurityPolicy
{{0xb958b14eac6d4ec4, 0x8892be70b69f7281}, 1, 33739, 65535, 0},  // documentLocation
{{0xba0184c738c54bed, 0xa52675421470580c}, 1, 33756, 65535, 0},  // uniqueIdentifier
{{0xba305f6847e311d0, 0xa1a600c04fd930c9}, 1, 33773, 65535, 0},  // printShareName
{{0xba305f6947e311d0, 0xa1a600c04fd930c9}, 1, 33788, 65535, 0},  // printOwner
{{0xba305f6a47e311d0, 0xa1a600c04fd930c9}, 1, 33799, 65535, 0},  // printNotify
{{0xba305f6b47e311d0, 0xa1a600c04fd930c9}, 1, 33811, 65535, 0},  // printStatus
{{0xba305f6c47e311d0, 0xa1a600c04fd930c9}, 1, 33823, 65535, 0},  // printSpooling
{{0xba305f6d47e311d0, 0xa1a600c04fd930c9}, 1, 33837, 65535, 0},  // printKeepPrintedJobs
{{0xba305f6e47e311d0, 0xa1a600c04fd930c9}, 1, 33858, 65535, 0},  // driverVersion
{{0xba305f6f47e311d0, 0xa1a600c04fd930c9}, 1, 33872, 65535, 0},  // printMaxXExtent
{{0xba305f7047e311d0, 0xa1a600c04fd930c9}, 1, 33888, 65535, 0},  // printMaxYExtent
{{0xba305f7147e311d0, 0xa1a600c04fd930c9}, 1, 33904, 65535, 0},  // printMinXExtent
{{0xba305f7247e311d0, 0xa1a600c04fd930c9}, 1, 33920, 65535, 0},  // printMinYExtent
{{0xba305f7347e311d0, 0xa1a600c04fd930c9}, 1, 33936, 65535, 0},  // printStaplingSupported
{{0xba305f7447e311d0, 0xa1a600c04fd930c9}, 1, 33959, 65535, 0},  // printMemory
{{0xba305f7547e311d0, 0xa1a600c04fd930c9}, 1, 33971, 65535, 0},  // assetNumber
{{0xba305f7647e311d0, 0xa1a600c04fd930c9}, 1, 33983, 65535, 0},  // bytesPerMinute
{{0xba305f7747e311d0, 0xa1a600c04fd930c9}, 1, 33998, 65535, 0},  // printRate
{{0xba305f7847e311d0, 0xa1a600c04fd930c9}, 1, 34008, 65535, 0},  // printRateUnit
{{0xba305f7947e311d0, 0xa1a600c04fd930c9}, 1, 34022, 65535, 0},  // printNetworkAddress
{{0xba305f7a47e311d0, 0xa1a600c04fd930c9}, 1, 34042, 65535, 0},  // printMACAddress
{{0xba33815a4f934c76, 0x87f357574bff8109}, 3, 34058, 65535, 0},  // Migrate-SID-History
{{0xba340d4721814ca0, 0xa2f6fae4479dab2a}, 1, 34078, 65535, 0},  // msDNS-PropagationTime
{{0xbab04ac204354709, 0x930728380e7c7001}, 1, 34100, 65535, 0},  // msPKI-Private-Key-Flag
{{0xbac8057209c44fa9, 0x9ae67628d7adbe0e}, 1, 34123, 65535, 0},  // jpegPhoto
{{0xbae50096475211d1, 0x905200c04fc2d4cf}, 3, 34133, 65535, 0},  // Change-PDC
{{0xbc0ac24079a911d0, 0x902000c04fc2d4cf}, 2, 34144, 65535, 0},  // Membership
{{0xbc2dba12000f464d, 0xbf1d0808465d8843}, 1, 34155, 65535, 0},  // unixHomeDirectory
{{0xbc60096a1b474b30, 0x8877602c93f56532}, 1, 34173, 65535, 0},  // msDS-IntId
{{0xbcdd4f0eccee11d2, 0x99930000f87a57d4}, 1, 34184, 65535, 0},  // mS-SQL-GPSHeight
{{0xbd29bf9066ad40e1, 0x887b10df070419a6}, 1, 34201, 6, 0},  // msDS-ExternalDirectoryObjectId
{{0xbd61253b94014139, 0xa693356fc400f3ea}, 1, 34232, 65535, 0},  // msDS-KeyPrincipal
{{0xbd74a7acc4934c9c, 0xbdfa5c7b119ca6b2}, 1, 34250, 65535, 0},  // msWMI-intFlags4
{{0xbd951b3c9c9611d0, 0xafdd00c04fd930c9}, 1, 34266, 65535, 0},  // operatingSystemHotfix
{{0xbe2bb7607f4611d2, 0xb9ad00c04f79f805}, 3, 34288, 65535, 0},  // Update-Schema-Cache
{{0xbe9ef6eecbc74f22, 0xb27b96967e7ee585}, 1, 34308, 65535, 0},  // departmentNumber
{{0xbf9679150de611d0, 0xa28500aa003049e2}, 1, 34325, 1, 0},  // accountExpires
{{0xbf9679180de611d0, 0xa28500aa003049e2}, 1, 34340, 65535, 0},  // adminCount
{{0xbf9679190de611d0, 0xa28500aa003049e2}, 1, 34351, 3, 0},  // adminDescription
{{0xbf96791a0de611d0, 0xa28500aa003049e2}, 1, 34368, 65535, 0},  // adminDisplayName
{{0xbf9679220de611d0, 0xa28500aa003049e2}, 1, 34385, 65535, 0},  // attributeID
{{0xbf9679230de611d0, 0xa28500aa003049e2}, 1, 34397, 65535, 0},  // schemaIDGUID
{{0xbf9679240de611d0, 0xa28500aa003049e2}, 1, 34410, 65535, 0},  // attributeSecurityGUID
{{0xbf9679250de611d0, 0xa28500aa003049e2}, 1, 34432, 65535, 0},  // attributeSyntax
{{0xbf9679280de611d0, 0xa28500aa003049e2}, 1, 34448, 65535, 0},  // authenticationOptions
{{0xbf96792c0de611d0, 0xa28500aa003049e2}, 1, 34470, 65535, 0},  // auxiliaryClass
{{0xbf96792d0de611d0, 0xa28500aa003049e2}, 1, 34485, 65535, 0},  // badPasswordTime
{{0xbf96792e0de611d0, 0xa28500aa003049e2}, 1, 34501, 4, 0},  // badPwdCount
{{0xbf96792f0de611d0, 0xa28500aa003049e2}, 1, 34513, 65535, 0},  // builtinCreationTime
{{0xbf9679300de611d0, 0xa28500aa003049e2}, 1, 34533, 65535, 0},  // builtinModifiedCount
{{0xbf9679310de611d0, 0xa28500aa003049e2}, 1, 34554, 65535, 0},  // businessCategory
{{0xbf9679320de611d0, 0xa28500aa003049e2}, 1, 34571, 65535, 0},  // cACertificate
{{0xbf9679370de611d0, 0xa28500aa003049e2}, 1, 34585, 65535, 0},  // msiScriptPath
{{0xbf9679380de611d0, 0xa28500aa003049e2}, 1, 34599, 3, 0},  // codePage
{{0xbf96793b0de611d0, 0xa28500aa003049e2}, 1, 34608, 65535, 0},  // cOMClassID
{{0xbf96793c0de611d0, 0xa28500aa003049e2}, 1, 34619, 65535, 0},  // cOMInterfaceID
{{0xbf96793d0de611d0, 0xa28500aa003049e2}, 1, 34634, 65535, 0},  // cOMProgID
{{0xbf96793e0de611d0, 0xa28500aa003049e2}, 1, 34644, 6, 0},  // info
{{0xbf96793f0de611d0, 0xa28500aa003049e2}, 1, 34649, 16, 0},  // cn
{{0xbf9679430de611d0, 0xa28500aa003049e2}, 1, 34652, 65535, 0},  // contentIndexingAllowed
{{0xbf9679440de611d0, 0xa28500aa003049e2}, 1, 34675, 65535, 0},  // cost
{{0xbf9679450de611d0, 0xa28500aa003049e2}, 1, 34680, 6, 0},  // c
{{0xbf9679460de611d0, 0xa28500aa003049e2}, 1, 34682, 65535, 0},  // creationTime
{{0xbf9679470de611d0, 0xa28500aa003049e2}, 1, 34695, 65535, 0},  // currentValue
{{0xbf9679480de611d0, 0xa28500aa003049e2}, 1, 34708, 65535, 0},  // defaultClassStore
{{0xbf96794f0de611d0, 0xa28500aa003049e2}, 1, 34726, 16, 0},  // department
{{0xbf9679500de611d0, 0xa28500aa003049e2}, 1, 34737, 16, 0},  // description
{{0xbf9679510de611d0, 0xa28500aa003049e2}, 1, 34749, 65535, 0},  // destinationIndicator
{{0xbf9679530de611d0, 0xa28500aa003049e2}, 1, 34770, 3, 0},  // displayName
{{0xbf9679540de611d0, 0xa28500aa003049e2}, 1, 34782, 16, 0},  // displayNamePrintable
{{0xbf9679590de611d0, 0xa28500aa003049e2}, 1, 34803, 65535, 0},  // dnsRoot
{{0xbf96795d0de611d0, 0xa28500aa003049e2}, 1, 34811, 65535, 0},  // domainPolicyObject
{{0xbf96795e0de611d0, 0xa28500aa003049e2}, 1, 34830, 12, 0},  // domainReplica
{{0xbf9679610de611d0, 0xa28500aa003049e2}, 1, 34844, 16, 0},  // mail
{{0xbf9679620de611d0, 0xa28500aa003049e2}, 1, 34849, 65535, 0},  // employeeID
{{0xbf9679630de611d0, 0xa28500aa003049e2}, 1, 34860, 65535, 0},  // enabledConnection
{{0xbf9679660de611d0, 0xa28500aa003049e2}, 1, 34878, 65535, 0},  // extendedCharsAllowed
{{0xbf9679720de611d0, 0xa28500aa003049e2}, 1, 34899, 65535, 0},  // extensionName
{{0xbf9679740de611d0, 0xa28500aa003049e2}, 1, 34913, 6, 0},  // facsimileTelephoneNumber
{{0xbf9679760de611d0, 0xa28500aa003049e2}, 1, 34938, 65535, 0},  // flags
{{0xbf9679770de611d0, 0xa28500aa003049e2}, 1, 34944, 12, 0},  // forceLogoff
{{0xbf9679790de611d0, 0xa28500aa003049e2}, 1, 34956, 65535, 0},  // fromServer
{{0xbf96797a0de611d0, 0xa28500aa003049e2}, 1, 34967, 65535, 0},  // generatedConnection
{{0xbf96797d0de611d0, 0xa28500aa003049e2}, 1, 34987, 65535, 0},  // governsID
{{0xbf96797e0de611d0, 0xa28500aa003049e2}, 1, 34997, 65535, 0},  // groupAttributes
{{0xbf9679800de611d0, 0xa28500aa003049e2}, 1, 35013, 65535, 0},  // groupMembershipSAM
{{0xbf9679810de611d0, 0xa28500aa003049e2}, 1, 35032, 65535, 0},  // hasPartialReplicaNCs
{{0xbf9679820de611d0, 0xa28500aa003049e2}, 1, 35053, 65535, 0},  // hasMasterNCs
{{0xbf9679840de611d0, 0xa28500aa003049e2}, 1, 35066, 3, 0},  // showInAdvancedViewOnly
{{0xbf9679850de611d0, 0xa28500aa003049e2}, 1, 35089, 4, 0},  // homeDirectory
{{0xbf9679860de611d0, 0xa28500aa003049e2}, 1, 35103, 4, 0},  // homeDrive
{{0xbf96798c0de611d0, 0xa28500aa003049e2}, 1, 35113, 65535, 0},  // instanceType
{{0xbf96798d0de611d0, 0xa28500aa003049e2}, 1, 35126, 6, 0},  // internationalISDNNumber
{{0xbf96798e0de611d0, 0xa28500aa003049e2}, 1, 35150, 65535, 0},  // invocationId
{{0xbf96798f0de611d0, 0xa28500aa003049e2}, 1, 35163, 65535, 0},  // isDeleted
{{0xbf9679910de611d0, 0xa28500aa003049e2}, 1, 35173, 13, 0},  // memberOf
{{0xbf9679920de611d0, 0xa28500aa003049e2}, 1, 35182, 65535, 0},  // isSingleValued
{{0xbf9679930de611d0, 0xa28500aa003049e2}, 1, 35197, 65535, 0},  // keywords
{{0xbf9679950de611d0, 0xa28500aa003049e2}, 1, 35206, 65535, 0},  // lastContentIndexed
{{0xbf9679960de611d0, 0xa28500aa003049e2}, 1, 35225, 4, 0},  // lastLogoff
{{0xbf9679970de611d0, 0xa28500aa003049e2}, 1, 35236, 4, 0},  // lastLogon
{{0xbf9679980de611d0, 0xa28500aa003049e2}, 1, 35246, 65535, 0},  // lastSetTime
{{0xbf96799a0de611d0, 0xa28500aa003049e2}, 1, 35258, 65535, 0},  // lDAPDisplayName
{{0xbf96799b0de611d0, 0xa28500aa003049e2}, 1, 35274, 65535, 0},  // linkID
{{0xbf96799c0de611d0, 0xa28500aa003049e2}, 1, 35281, 65535, 0},  // dBCSPwd
{{0xbf96799d0de611d0, 0xa28500aa003049e2}, 1, 35289, 65535, 0},  // lmPwdHistory
{{0xbf96799e0de611d0, 0xa28500aa003049e2}, 1, 35302, 65535, 0},  // localPolicyFlags
{{0xbf96799f0de611d0, 0xa28500aa003049e2}, 1, 35319, 65535, 0},  // defaultLocalPolicyObject
{{0xbf9679a10de611d0, 0xa28500aa003049e2}, 1, 35344, 65535, 0},  // localeID
{{0xbf9679a20de611d0, 0xa28500aa003049e2}, 1, 35353, 6, 0},  // l
{{0xbf9679a40de611d0, 0xa28500aa003049e2}, 1, 35355, 14, 0},  // lockOutObservationWindow
{{0xbf9679a50de611d0, 0xa28500aa003049e2}, 1, 35380, 14, 0},  // lockoutDuration
{{0xbf9679a60de611d0, 0xa28500aa003049e2}, 1, 35396, 14, 0},  // lockoutThreshold
{{0xbf9679a80de611d0, 0xa28500aa003049e2}, 1, 35413, 4, 0},  // scriptPath
{{0xbf9679a90de611d0, 0xa28500aa003049e2}, 1, 35424, 65535, 0},  // thumbnailLogo
{{0xbf9679aa0de611d0, 0xa28500aa003049e2}, 1, 35438, 4, 0},  // logonCount
{{0xbf9679ab0de611d0, 0xa28500aa003049e2}, 1, 35449, 4, 0},  // logonHours
{{0xbf9679ac0de611d0, 0xa28500aa003049e2}, 1, 35460, 4, 0},  // logonWorkstation
{{0xbf9679ad0de611d0, 0xa28500aa003049e2}, 1, 35477, 65535, 0},  // lSACreationTime
{{0xbf9679ae0de611d0, 0xa28500aa003049e2}, 1, 35493, 65535, 0},  // lSAModifiedCount
{{0xbf9679af0de611d0, 0xa28500aa003049e2}, 1, 35510, 65535, 0},  // machineArchitecture
{{0xbf9679b20de611d0, 0xa28500aa003049e2}, 1, 35530, 65535, 0},  // machineRole
{{0xbf9679b50de611d0, 0xa28500aa003049e2}, 1, 35542, 16, 0},  // manager
{{0xbf9679b70de611d0, 0xa28500aa003049e2}, 1, 35550, 65535, 0},  // mAPIID
{{0xbf9679b90de611d0, 0xa28500aa003049e2}, 1, 35557, 65535, 0},  // marshalledInterface
{{0xbf9679bb0de611d0, 0xa28500aa003049e2}, 1, 35577, 14, 0},  // maxPwdAge
{{0xbf9679bc0de611d0, 0xa28500aa003049e2}, 1, 35587, 65535, 0},  // maxRenewAge
{{0xbf9679bd0de611d0, 0xa28500aa003049e2}, 1, 35599, 65535, 0},  // maxStorage
{{0xbf9679be0de611d0, 0xa28500aa003049e2}, 1, 35610, 65535, 0},  // maxTicketAge
{{0xbf9679bf0de611d0, 0xa28500aa003049e2}, 1, 35623, 65535, 0},  // mayContain
{{0xbf9679c00de611d0, 0xa28500aa003049e2}, 1, 35634, 13, 0},  // member
{{0xbf9679c00de611d0, 0xa28500aa003049e2}, 4, 35641, 65535, 0},  // Self-Membership
{{0xbf9679c20de611d0, 0xa28500aa003049e2}, 1, 35657, 14, 0},  // minPwdAge
{{0xbf9679c30de611d0, 0xa28500aa003049e2}, 1, 35667, 14, 0},  // minPwdLength
{{0xbf9679c40de611d0, 0xa28500aa003049e2}, 1, 35680, 65535, 0},  // minTicketAge
{{0xbf9679c50de611d0, 0xa28500aa003049e2}, 1, 35693, 12, 0},  // modifiedCount
{{0xbf9679c60de611d0, 0xa28500aa003049e2}, 1, 35707, 65535, 0},  // modifiedCountAtLastProm
{{0xbf9679c70de611d0, 0xa28500aa003049e2}, 1, 35731, 65535, 0},  // moniker
{{0xbf9679c80de611d0, 0xa28500aa003049e2}, 1, 35739, 65535, 0},  // monikerDisplayName
{{0xbf9679d30de611d0, 0xa28500aa003049e2}, 1, 35758, 65535, 0},  // mustContain
{{0xbf9679d60de611d0, 0xa28500aa003049e2}, 1, 35770, 65535, 0},  // nCName
{{0xbf9679d70de611d0, 0xa28500aa003049e2}, 1, 35777, 4, 0},  // userWorkstations
{{0xbf9679d80de611d0, 0xa28500aa003049e2}, 1, 35794, 65535, 0},  // nETBIOSName
{{0xbf9679d90de611d0, 0xa28500aa003049e2}, 1, 35806, 65535, 0},  // networkAddress
{{0xbf9679da0de611d0, 0xa28500aa003049e2}, 1, 35821, 65535, 0},  // nextLevelStore
{{0xbf9679db0de611d0, 0xa28500aa003049e2}, 1, 35836, 65535, 0},  // nextRid
{{0xbf9679df0de611d0, 0xa28500aa003049e2}, 1, 35844, 65535, 0},  // nTGroupMembers
{{0xbf9679e10de611d0, 0xa28500aa003049e2}, 1, 35859, 65535, 0},  // unicodePwd
{{0xbf9679e20de611d0, 0xa28500aa003049e2}, 1, 35870, 65535, 0},  // ntPwdHistory
{{0xbf9679e30de611d0, 0xa28500aa003049e2}, 1, 35883, 65535, 0},  // nTSecurityDescriptor
{{0xbf9679e40de611d0, 0xa28500aa003049e2}, 1, 35904, 16, 0},  // distinguishedName
{{0xbf9679e50de611d0, 0xa28500aa003049e2}, 1, 35922, 16, 0},  // objectClass
{{0xbf9679e60de611d0, 0xa28500aa003049e2}, 1, 35934, 65535, 0},  // objectClassCategory
{{0xbf9679e70de611d0, 0xa28500aa003049e2}, 1, 35954, 16, 0},  // objectGUID
{{0xbf9679e80de611d0, 0xa28500aa003049e2}, 1, 35965, 3, 0},  // objectSid
{{0xbf9679ea0de611d0, 0xa28500aa003049e2}, 1, 35975, 12, 0},  // oEMInformation
{{0xbf9679ec0de611d0, 0xa28500aa003049e2}, 1, 35990, 65535, 0},  // oMObjectClass
{{0xbf9679ed0de611d0, 0xa28500aa003049e2}, 1, 36004, 65535, 0},  // oMSyntax
{{0xbf9679ee0de611d0, 0xa28500aa003049e2}, 1, 36013, 65535, 0},  // operatorCount
{{0xbf9679ef0de611d0, 0xa28500aa003049e2}, 1, 36027, 16, 0},  // o
{{0xbf9679f00de611d0, 0xa28500aa003049e2}, 1, 36029, 16, 0},  // ou
{{0xbf9679f10de611d0, 0xa28500aa003049e2}, 1, 36032, 65535, 0},  // otherLoginWorkstations
{{0xbf9679f20de611d0, 0xa28500aa003049e2}, 1, 36055, 65535, 0},  // middleName
{{0xbf9679f30de611d0, 0xa28500aa003049e2}, 1, 36066, 65535, 0},  // owner
{{0xbf9679f40de611d0, 0xa28500aa003049e2}, 1, 36072, 65535, 0},  // ownerBL
{{0xbf9679f70de611d0, 0xa28500aa003049e2}, 1, 36080, 6, 0},  // physicalDeliveryOfficeName
{{0xbf9679fa0de611d0, 0xa28500aa003049e2}, 1, 36107, 65535, 0},  // possSuperiors
{{0xbf9679fb0de611d0, 0xa28500aa003049e2}, 1, 36121, 6, 0},  // postOfficeBox
{{0xbf9679fc0de611d0, 0xa28500aa003049e2}, 1, 36135, 6, 0},  // postalAddress
{{0xbf9679fd0de611d0, 0xa28500aa003049e2}, 1, 36149, 6, 0},  // postalCode
{{0xbf9679fe0de611d0, 0xa28500aa003049e2}, 1, 36160, 6, 0},  // preferredDeliveryMethod
{{0xbf9679ff0de611d0, 0xa28500aa003049e2}, 1, 36184, 65535, 0},  // preferredOU
{{0xbf967a000de611d0, 0xa28500aa003049e2}, 1, 36196, 3, 0},  // primaryGroupID
{{0xbf967a010de611d0, 0xa28500aa003049e2}, 1, 36211, 65535, 0},  // priorSetTime
{{0xbf967a020de611d0, 0xa28500aa003049e2}, 1, 36224, 65535, 0},  // priorValue
{{0xbf967a030de611d0, 0xa28500aa003049e2}, 1, 36235, 65535, 0},  // privateKey
{{0xbf967a050de611d0, 0xa28500aa003049e2}, 1, 36246, 4, 0},  // profilePath
{{0xbf967a060de611d0, 0xa28500aa003049e2}, 1, 36258, 16, 0},  // proxyAddresses
{{0xbf967a070de611d0, 0xa28500aa003049e2}, 1, 36273, 65535, 0},  // proxyLifetime
{{0xbf967a090de611d0, 0xa28500aa003049e2}, 1, 36287, 14, 0},  // pwdHistoryLength
{{0xbf967a0a0de611d0, 0xa28500aa003049e2}, 1, 36304, 1, 0},  // pwdLastSet
{{0xbf967a0b0de611d0, 0xa28500aa003049e2}, 1, 36315, 14, 0},  // pwdProperties
{{0xbf967a0c0de611d0, 0xa28500aa003049e2}, 1, 36329, 65535, 0},  // rangeLower
{{0xbf967a0d0de611d0, 0xa28500aa003049e2}, 1, 36340, 65535, 0},  // rangeUpper
{{0xbf967a0e0de611d0, 0xa28500aa003049e2}, 1, 36351, 16, 0},  // name
{{0xbf967a0f0de611d0, 0xa28500aa003049e2}, 1, 36356, 65535, 0},  // rDNAttID
{{0xbf967a100de611d0, 0xa28500aa003049e2}, 1, 36365, 6, 0},  // registeredAddress
{{0xbf967a120de611d0, 0xa28500aa003049e2}, 1, 36383, 65535, 0},  // remoteServerName
{{0xbf967a140de611d0, 0xa28500aa003049e2}, 1, 36400, 65535, 0},  // remoteSource
{{0xbf967a150de611d0, 0xa28500aa003049e2}, 1, 36413, 65535, 0},  // remoteSourceType
{{0xbf967a160de611d0, 0xa28500aa003049e2}, 1, 36430, 65535, 0},  // replUpToDateVector
{{0xbf967a180de611d0, 0xa28500aa003049e2}, 1, 36449, 65535, 0},  // replicaSource
{{0xbf967a1c0de611d0, 0xa28500aa003049e2}, 1, 36463, 16, 0},  // directReports
{{0xbf967a1d0de611d0, 0xa28500aa003049e2}, 1, 36477, 65535, 0},  // repsFrom
{{0xbf967a1e0de611d0, 0xa28500aa003049e2}, 1, 36486, 65535, 0},  // repsTo
{{0xbf967a210de611d0, 0xa28500aa003049e2}, 1, 36493, 65535, 0},  // revision
{{0xbf967a220de611d0, 0xa28500aa003049e2}, 1, 36502, 65535, 0},  // rid
{{0xbf967a230de611d0, 0xa28500aa003049e2}, 1, 36506, 65535, 0},  // rpcNsBindings
{{0xbf967a240de611d0, 0xa28500aa003049e2}, 1, 36520, 65535, 0},  // rpcNsGroup
{{0xbf967a250de611d0, 0xa28500aa003049e2}, 1, 36531, 65535, 0},  // rpcNsInterfaceID
{{0xbf967a270de611d0, 0xa28500aa003049e2}, 1, 36548, 65535, 0},  // rpcNsPriority
{{0xbf967a280de611d0, 0xa28500aa003049e2}, 1, 36562, 65535, 0},  // rpcNsProfileEntry
{{0xbf967a2b0de611d0, 0xa28500aa003049e2}, 1, 36580, 65535, 0},  // schemaFlagsEx
{{0xbf967a2c0de611d0, 0xa28500aa003049e2}, 1, 36594, 65535, 0},  // schemaVersion
{{0xbf967a2d0de611d0, 0xa28500aa003049e2}, 1, 36608, 65535, 0},  // searchFlags
{{0xbf967a2e0de611d0, 0xa28500aa003049e2}, 1, 36620, 65535, 0},  // searchGuide
{{0xbf967a2f0de611d0, 0xa28500aa003049e2}, 1, 36632, 65535, 0},  // securityIdentifier
{{0xbf967a310de611d0, 0xa28500aa003049e2}, 1, 36651, 65535, 0},  // seeAlso
{{0xbf967a320de611d0, 0xa28500aa003049e2}, 1, 36659, 65535, 0},  // serialNumber
{{0xbf967a330de611d0, 0xa28500aa003049e2}, 1, 36672, 12, 0},  // serverRole
{{0xbf967a340de611d0, 0xa28500aa003049e2}, 1, 36683, 12, 0},  // serverState
{{0xbf967a350de611d0, 0xa28500aa003049e2}, 1, 36695, 65535, 0},  // serviceClassID
{{0xbf967a360de611d0, 0xa28500aa003049e2}, 1, 36710, 65535, 0},  // serviceClassInfo
{{0xbf967a370de611d0, 0xa28500aa003049e2}, 1, 36727, 65535, 0},  // serviceInstanceVersion
{{0xbf967a390de611d0, 0xa28500aa003049e2}, 1, 36750, 6, 0},  // st
{{0xbf967a3a0de611d0, 0xa28500aa003049e2}, 1, 36753, 6, 0},  // street
{{0xbf967a3b0de611d0, 0xa28500aa003049e2}, 1, 36760, 65535, 0},  // subClassOf
{{0xbf967a3c0de611d0, 0xa28500aa003049e2}, 1, 36771, 65535, 0},  // subRefs
{{0xbf967a3f0de611d0, 0xa28500aa003049e2}, 1, 36779, 65535, 0},  // supplementalCredentials
{{0xbf967a410de611d0, 0xa28500aa003049e2}, 1, 36803, 16, 0},  // sn
{{0xbf967a430de611d0, 0xa28500aa003049e2}, 1, 36806, 65535, 0},  // systemAuxiliaryClass
{{0xbf967a440de611d0, 0xa28500aa003049e2}, 1, 36827, 65535, 0},  // systemMayContain
{{0xbf967a450de611d0, 0xa28500aa003049e2}, 1, 36844, 65535, 0},  // systemMustContain
{{0xbf967a460de611d0, 0xa28500aa003049e2}, 1, 36862, 65535, 0},  // systemOnly
{{0xbf967a470de611d0, 0xa28500aa003049e2}, 1, 36873, 65535, 0},  // systemPossSuperiors
{{0xbf967a490de611d0, 0xa28500aa003049e2}, 1, 36893, 6, 0},  // telephoneNumber
{{0xbf967a4a0de611d0, 0xa28500aa003049e2}, 1, 36909, 6, 0},  // teletexTerminalIdentifier
{{0xbf967a4b0de611d0, 0xa28500aa003049e2}, 1, 36935, 6, 0},  // telexNumber
{{0xbf967a550de611d0, 0xa28500aa003049e2}, 1, 36947, 16, 0},  // title
{{0xbf967a590de611d0, 0xa28500aa003049e2}, 1, 36953, 65535, 0},  // trustAuthIncoming
{{0xbf967a5c0de611d0, 0xa28500aa003049e2}, 1, 36971, 65535, 0},  // trustDirection
{{0xbf967a5d0de611d0, 0xa28500aa003049e2}, 1, 36986, 65535, 0},  // trustPartner
{{0xbf967a5e0de611d0, 0xa28500aa003049e2}, 1, 36999, 65535, 0},  // trustPosixOffset
{{0xbf967a5f0de611d0, 0xa28500aa003049e2}, 1, 37016, 65535, 0},  // trustAuthOutgoing
{{0xbf967a600de611d0, 0xa28500aa003049e2}, 1, 37034, 65535, 0},  // trustType
{{0xbf967a610de611d0, 0xa28500aa003049e2}, 1, 37044, 12, 0},  // uASCompat
{{0xbf967a640de611d0, 0xa28500aa003049e2}, 1, 37054, 65535, 0},  // uNCName
{{0xbf967a680de611d0, 0xa28500aa003049e2}, 1, 37062, 1, 0},  // userAccountControl
{{0xbf967a690de611d0, 0xa28500aa003049e2}, 1, 37081, 6, 0},  // userCert
{{0xbf967a6a0de611d0, 0xa28500aa003049e2}, 1, 37090, 3, 0},  // comment
{{0xbf967a6d0de611d0, 0xa28500aa003049e2}, 1, 37098, 1, 0},  // userParameters
{{0xbf967a6e0de611d0, 0xa28500aa003049e2}, 1, 37113, 65535, 0},  // userPassword
{{0xbf967a6f0de611d0, 0xa28500aa003049e2}, 1, 37126, 65535, 0},  // uSNChanged
{{0xbf967a700de611d0, 0xa28500aa003049e2}, 1, 37137, 65535, 0},  // uSNCreated
{{0xbf967a710de611d0, 0xa28500aa003049e2}, 1, 37148, 65535, 0},  // uSNDSALastObjRemoved
{{0xbf967a730de611d0, 0xa28500aa003049e2}, 1, 37169, 65535, 0},  // uSNLastObjRem
{{0xbf967a760de611d0, 0xa28500aa003049e2}, 1, 37183, 65535, 0},  // versionNumber
{{0xbf967a770de611d0, 0xa28500aa003049e2}, 1, 37197, 65535, 0},  // whenChanged
{{0xbf967a780de611d0, 0xa28500aa003049e2}, 1, 37209, 65535, 0},  // whenCreated
{{0xbf967a790de611d0, 0xa28500aa003049e2}, 1, 37221, 65535, 0},  // winsockAddresses
{{0xbf967a7a0de611d0, 0xa28500aa003049e2}, 1, 37238, 15, 0},  // wWWHomePage
{{0xbf967a7b0de611d0, 0xa28500aa003049e2}, 1, 37250, 6, 0},  // x121Address
{{0xbf967a7f0de611d0, 0xa28500aa003049e2}, 1, 37262, 6, 0},  // userCertificate
{{0xbf967a800de611d0, 0xa28500aa003049e2}, 0, 37278, 1514, 19428},  // attributeSchema
{{0xbf967a810de611d0, 0xa28500aa003049e2}, 0, 37294, 1514, 37308},  // builtinDomain
{{0xbf967a820de611d0, 0xa28500aa003049e2}, 0, 37383, 1495, 1216},  // classRegistration
{{0xbf967a830de611d0, 0xa28500aa003049e2}, 0, 37401, 1514, 19428},  // classSchema
{{0xbf967a840de611d0, 0xa28500aa003049e2}, 0, 37413, 1514, 1216},  // classStore
{{0xbf967a850de611d0, 0xa28500aa003049e2}, 0, 37424, 614, 1216},  // comConnectionPoint
{{0xbf967a860de611d0, 0xa28500aa003049e2}, 0, 37443, 1516, 37452},  // computer
{{0xbf967a870de611d0, 0xa28500aa003049e2}, 0, 38465, 1514, 33240},  // configuration
{{0xbf967a8b0de611d0, 0xa28500aa003049e2}, 0, 38479, 1514, 1216},  // container
{{0xbf967a8c0de611d0, 0xa28500aa003049e2}, 0, 38489, 1514, 1216},  // country
{{0xbf967a8d0de611d0, 0xa28500aa003049e2}, 0, 38497, 1514, 1216},  // crossRef
{{0xbf967a8e0de611d0, 0xa28500aa003049e2}, 0, 38506, 1514, 1216},  // device
{{0xbf967a8f0de611d0, 0xa28500aa003049e2}, 0, 38513, 1514, 1216},  // dMD
{{0xbf967a900de611d0, 0xa28500aa003049e2}, 0, 38517, 1514, 5540},  // samDomain
{{0xbf967a910de611d0, 0xa28500aa003049e2}, 0, 38527, 1514, 0},  // samDomainBase
{{0xbf967a920de611d0, 0xa28500aa003049e2}, 0, 38541, 1514, 38548},  // server
{{0xbf967a990de611d0, 0xa28500aa003049e2}, 0, 38643, 1495, 1216},  // domainPolicy
{{0xbf967a9c0de611d0, 0xa28500aa003049e2}, 0, 38656, 1514, 38662},  // group
{{0xbf967a9d0de611d0, 0xa28500aa003049e2}, 0, 38917, 1514, 1216},  // groupOfNames
{{0xbf967a9e0de611d0, 0xa28500aa003049e2}, 0, 38930, 1514, 1216},  // leaf
{{0xbf967aa00de611d0, 0xa28500aa003049e2}, 0, 38935, 1514, 1216},  // locality
{{0xbf967aa10de611d0, 0xa28500aa003049e2}, 0, 38944, 1514, 1216},  // mailRecipient
{{0xbf967aa30de611d0, 0xa28500aa003049e2}, 0, 38958, 1514, 1216},  // organization
{{0xbf967aa40de611d0, 0xa28500aa003049e2}, 0, 38971, 1502, 1216},  // organizationalPerson
{{0xbf967aa50de611d0, 0xa28500aa003049e2}, 0, 38992, 1514, 39011},  // organizationalUnit
{{0xbf967aa60de611d0, 0xa28500aa003049e2}, 0, 39377, 1514, 1216},  // packageRegistration
{{0xbf967aa70de611d0, 0xa28500aa003049e2}, 0, 39397, 1514, 1216},  // person
{{0xbf967aa80de611d0, 0xa28500aa003049e2}, 0, 39404, 614, 39415},  // printQueue
{{0xbf967aa90de611d0, 0xa28500aa003049e2}, 0, 39580, 1514, 39600},  // remoteMailRecipient
{{0xbf967aac0de611d0, 0xa28500aa003049e2}, 0, 39742, 614, 1216},  // rpcEntry
{{0xbf967aad0de611d0, 0xa28500aa003049e2}, 0, 39751, 1508, 39761},  // samServer
{{0xbf967aae0de611d0, 0xa28500aa003049e2}, 0, 39970, 1495, 39977},  // secret
{{0xbf967aaf0de611d0, 0xa28500aa003049e2}, 0, 40016, 1514, 1216},  // securityObject
{{0xbf967ab00de611d0, 0xa28500aa003049e2}, 0, 40031, 1514, 0},  // securityPrincipal
{{0xbf967ab10de611d0, 0xa28500aa003049e2}, 0, 40049, 1495, 1216},  // serviceClass
{{0xbf967ab20de611d0, 0xa28500aa003049e2}, 0, 40062, 614, 1216},  // serviceInstance
{{0xbf967ab30de611d0, 0xa28500aa003049e2}, 0, 40078, 1514, 40083},  // site
{{0xbf967ab50de611d0, 0xa28500aa003049e2}, 0, 40158, 614, 1216},  // storage
{{0xbf967ab70de611d0, 0xa28500aa003049e2}, 0, 40166, 65535, 1216},  // top
{{0xbf967ab80de611d0, 0xa28500aa003049e2}, 0, 40170, 1495, 40184},  // trustedDomain
{{0xbf967aba0de611d0, 0xa28500aa003049e2}, 0, 40374, 1499, 16167},  // user
{{0xbf967abb0de611d0, 0xa28500aa003049e2}, 0, 40379, 614, 1216},  // volume
{{0xc07cc1d0ccee11d2, 0x99930000f87a57d4}, 1, 40386, 65535, 0},  // mS-SQL-Version
{{0xc0e20a040e5a4ff3, 0x94825efeaecd7060}, 1, 40401, 4, 0},  // lastLogonTimestamp
{{0xc0ed87387efd4481, 0x84d966d2db8be369}, 1, 40420, 65535, 0},  // primaryGroupToken
{{0xc0ffe2bdcacf4dc7, 0x88d561e9e95766f6}, 1, 40438, 65535, 0},  // msTSDefaultToMainPrinter
{{0xc137427e9a73b040, 0x91901b095bb43288}, 1, 40463, 65535, 0},  // msDS-EgressClaimsTransformationPolicy
{{0xc1676858d34b11d2, 0x999a0000f87a57d4}, 1, 40501, 65535, 0},  // mS-SQL-Publisher
{{0xc17c5602bcb746f0, 0x96566370ca884b72}, 1, 40518, 65535, 0},  // msDS-Site-Affinity
{{0xc1dc867ca26111d1, 0xb6060000f80367c1}, 1, 40537, 65535, 0},  // transportAddressAttribute
{{0xc294f84b2fad4b71, 0xbe4c9fc5701f60ba}, 1, 40563, 65535, 0},  // msDS-KeyId
{{0xc30181c7634241fb, 0xb279f7c566cbe0a7}, 1, 40574, 65535, 0},  // msDS-DeviceID
{{0xc3bb7054d34b11d2, 0x999a0000f87a57d4}, 1, 40588, 65535, 0},  // mS-SQL-AllowKnownPullSubscription
{{0xc3dbafa633df11d2, 0x98b20000f87a57d4}, 1, 40622, 3, 0},  // sDRightsEffective
{{0xc4186b6ed34b11d2, 0x999a0000f87a57d4}, 1, 40640, 65535, 0},  // mS-SQL-AllowImmediateUpdatingSubscription
{{0xc44f67a57de54a1f, 0x92d9662b57364b77}, 1, 40682, 65535, 0},  // msWMI-TargetObject
{{0xc458ca80d34b11d2, 0x999a0000f87a57d4}, 1, 40701, 65535, 0},  // mS-SQL-AllowQueuedUpdatingSubscription
{{0xc498f152dc6b474a, 0x9f527cdba3d7d351}, 0, 40740, 1485, 10030},  // friendlyCountry
{{0xc49b8be8d34b11d2, 0x999a0000f87a57d4}, 1, 40756, 65535, 0},  // mS-SQL-AllowSnapshotFilesFTPDownloading
{{0xc4a468076adc4bbb, 0x97de6bed181a1bfe}, 1, 40796, 65535, 0},  // msDS-DeviceTrustType
{{0xc4af1073ee504be0, 0xb8c089a41fe99abe}, 1, 40817, 16, 0},  // msDS-Auxiliary-Classes
{{0xc4e311fcd34b11d2, 0x999a0000f87a57d4}, 1, 40840, 65535, 0},  // mS-SQL-ThirdParty
{{0xc523e9c033b54ac8, 0x8923b57b927f42f6}, 1, 40858, 65535, 0},  // msDS-KeyVersionNumber
{{0xc569bb46c68044bc, 0xa273e6c227d71b45}, 1, 40880, 65535, 0},  // labeledURI
{{0xc57f72f4ccee11d2, 0x99930000f87a57d4}, 1, 40891, 65535, 0},  // mS-SQL-Language
{{0xc58aae3256f911d2, 0x90d000c04fd91ab1}, 1, 40907, 65535, 0},  // mSMQUserSid
{{0xc5b95f0cec9e41c4, 0x849cb46597ed6696}, 1, 40919, 65535, 0},  // gidNumber
{{0xc5d234e5644a4403, 0xa665e26e0aef5e98}, 1, 40929, 6, 0},  // msDS-FailedInteractiveLogonCountAtLastSuccessfulLogon
{{0xc5e60132148011d3, 0x91c10000f87a57d4}, 1, 40983, 65535, 0},  // mS-DS-CreatorSID
{{0xc66217b9e48e47f7, 0xb7d56552b8afd619}, 1, 41000, 65535, 0},  // msDS-ClaimValueType
{{0xc6c8ace57e8142af, 0xad7277412c5941c4}, 1, 41020, 65535, 0},  // msWMI-Name
{{0xc740736020bf11d0, 0xa76800aa006e0529}, 2, 41031, 65535, 0},  // Domain-Password
{{0xc79f21996da146ff, 0x923c1f3f800c721e}, 1, 41047, 65535, 0},  // msDNS-SignWithNSEC3
{{0xc7e7dafa10c34b8b, 0x9acd54f11063742e}, 1, 41067, 6, 0},  // msDS-LastFailedInteractiveLogonTime
{{0xc875d82d28484cec, 0xbb503c5486d09d57}, 1, 41103, 65535, 0},  // msSFU30PosixMember
{{0xc881b4e243c04ebe, 0xb9bb5250aa9b434c}, 1, 41122, 65535, 0},  // msDS-PromotionSettings
{{0xc894809db5134ff8, 0x8811f4f43f5ac7bc}, 1, 41145, 65535, 0},  // msTPM-OwnerInformationTemp
{{0xc8bc72e0a6b448f0, 0x94a5fd76a88c9987}, 1, 41172, 65535, 0},  // msDS-IsFullReplicaFor
{{0xc8fca9b17d88bb4f, 0x827a448927710762}, 0, 41194, 1514, 13354},  // msDS-ClaimsTransformationPolicies
{{0xc9010e744e5849f7, 0x8a895e3e2340fcf8}, 0, 41228, 1514, 1216},  // msCOM-Partition
{{0xc9b6358ebb3811d0, 0xafef0000f80367c1}, 1, 41244, 10, 0},  // machinePasswordChangeInterval
{{0xca2a281e262b4ff7, 0xb419bc123352a4e9}, 1, 41274, 65535, 0},  // msWMI-TargetType
{{0xca3286c21f644079, 0x96bce62b610e730f}, 1, 41291, 65535, 0},  // msDS-RegistrationQuota
{{0xca48eba8ccee11d2, 0x99930000f87a57d4}, 1, 41314, 65535, 0},  // mS-SQL-Type
{{0xca7b97354b2a4e49, 0x89c399025334dc94}, 0, 41326, 1514, 1216},  // msTAPI-RtConference
{{0xcadd1e5efefc4f3f, 0xb5a970e994204303}, 0, 41346, 1514, 1216},  // oncRpc
{{0xcafcb1def23c46b5, 0xadf71e64957bd5db}, 1, 41353, 65535, 0},  // msDS-NonMembers
{{0xcb843f8048d911d1, 0xa9c30000f80367c1}, 1, 41369, 65535, 0},  // attributeDisplayNames
{{0xcbdad11c7fec387b, 0x62193a0627d9af81}, 1, 41391, 65535, 0},  // msDS-RevealedList
{{0xcbf70a267e7811d2, 0x99210000f87a57d4}, 1, 41409, 65535, 0},  // queryFilter
{{0xcbf7e6cd85a44314, 0x89398bfe80597835}, 1, 41421, 65535, 0},  // msDS-MembersForAzRole
{{0xcc17b1fb33d911d2, 0x97d400c04fd8d5cd}, 3, 41443, 65535, 0},  // Change-Infrastructure-Master
{{0xccc2dc7da6ad4a7a, 0x8846c04e3cc53501}, 3, 41472, 65535, 0},  // Unexpire-Password
{{0xcd26b9f3d415442a, 0x8f787c61523ee95b}, 1, 41490, 65535, 0},  // msDS-UserAuthNPolicy
{{0xcd789fb996b44648, 0x8219ca378161af38}, 1, 41511, 65535, 0},  // msDS-ClaimIsSingleValued
{{0xcd96ec0b1ed643b4, 0xb26bf170b645883f}, 1, 41536, 65535, 0},  // ipServiceProtocol
{{0xce20624458274a86, 0xba1c1c0c386c1b64}, 0, 41554, 1482, 41581},  // msDS-ManagedServiceAccount
{{0xce5b01bc17c644b8, 0x9dc1a9668b00901b}, 1, 42578, 65535, 0},  // msDS-EnabledFeatureBL
{{0xcebcb6ba6e804927, 0x856098feca086a9f}, 1, 42600, 6, 0},  // msDS-cloudExtensionAttribute14
{{0xcfb9adb7c4b74059, 0x95681ed9db6b7248}, 1, 42631, 65535, 0},  // msDS-AzMajorVersion
{{0xcfee10515f284bae, 0xa8635d0cc18a8ed1}, 0, 42651, 1514, 9761},  // msDS-AzAdminManager
{{0xd03d685806f411d2, 0xaa5300c04fd7d83a}, 0, 42671, 1484, 1216},  // msExchConfigurationContainer
{{0xd064fb68148011d3, 0x91c10000f87a57d4}, 1, 42700, 65535, 0},  // ms-DS-MachineAccountQuota
{{0xd07da11f8a3d42b6, 0xb0aa76c962be719a}, 1, 42726, 65535, 0},  // x500uniqueIdentifier
{{0xd0aedb2eccee11d2, 0x99930000f87a57d4}, 1, 42747, 65535, 0},  // mS-SQL-InformationDirectory
{{0xd0d621312d4ad04f, 0x99d91c63646229a4}, 1, 42775, 65535, 0},  // msDS-ManagedPasswordPreviousId
{{0xd0e1d224e1a042ce, 0xa2da793ba5244f35}, 1, 42806, 65535, 0},  // audio
{{0xd1328fbc85744150, 0x881d0b1088827878}, 1, 42812, 65535, 0},  // msDS-KeyPrincipalBL
{{0xd15ef7d8f22646db, 0xae79b34e560bd12c}, 1, 42832, 65535, 0},  // msPKI-Enrollment-Flag
{{0xd161adf0ca244993, 0xa3aa8b2c981302e8}, 1, 42854, 65535, 0},  // msDS-PerUserTrustQuota
{{0xd167aa4b8b0811d2, 0x99390000f87a57d4}, 1, 42877, 65535, 0},  // dSCorePropagationData
{{0xd1e169a4ebe949bf, 0x8fcb8aef3874592d}, 1, 42899, 65535, 0},  // msDs-MaxValues
{{0xd213deccd81a4384, 0xaac2dcfcfd631cf8}, 1, 42914, 65535, 0},  // entryTTL
{{0xd24e28461dd94bcf, 0x99d7a6227cc86da7}, 1, 42923, 65535, 0},  // extraColumns
{{0xd2b1470a8f84491e, 0xa752b401ee00fe5c}, 0, 42936, 1514, 4544},  // msDS-AuthNPolicySilos
{{0xd31a875724474545, 0x80813bb610cacbf2}, 1, 42958, 65535, 0},  // msDS-Behavior-Version
{{0xd31a875724474545, 0x80813bb610cacbf2}, 4, 42980, 65535, 0},  // Validated-MS-DS-Behavior-Version
{{0xd3aa4a5c4e034810, 0x97aa2b339e7a434b}, 1, 43013, 65535, 0},  // msDS-AllUsersTrustQuota
{{0xd3c527c726064deb, 0x8cfd18426feec8ce}, 1, 43037, 65535, 0},  // ms-net-ieee-8023-GP-PolicyReserved
{{0xd4159c92957d4a87, 0x8a678d2934e01649}, 1, 43072, 65535, 0},  // carLicense
{{0xd500622999132242, 0x8b1783761d1e0e5b}, 1, 43083, 65535, 0},  // msDS-TDOEgressBL
{{0xd50c2cda895111d1, 0xaebc0000f80367c1}, 1, 43100, 65535, 0},  // bridgeheadTransportList
{{0xd50c2cdb895111d1, 0xaebc0000f80367c1}, 1, 43124, 65535, 0},  // bridgeheadServerListBL
{{0xd50c2cdc895111d1, 0xaebc0000f80367c1}, 1, 43147, 65535, 0},  // siteList
{{0xd50c2cdd895111d1, 0xaebc0000f80367c1}, 1, 43156, 65535, 0},  // siteLinkList
{{0xd50c2cde895111d1, 0xaebc0000f80367c1}, 0, 43169, 1514, 1216},  // siteLink
{{0xd50c2cdf895111d1, 0xaebc0000f80367c1}, 0, 43178, 1514, 1216},  // siteLinkBridge
{{0xd546ae2209514d47, 0x817e1c9f96faad46}, 1, 43193, 65535, 0},  // msPKI-RA-Policies
{{0xd58d5f360a9811d1, 0xadbb00c04fd8d5cd}, 3, 43211, 65535, 0},  // Change-Rid-Master
{{0xd5a0dbdcccee11d2, 0x99930000f87a57d4}, 1, 43229, 65535, 0},  // mS-SQL-Database
{{0xd5b3550619d64d26, 0x9afb11357ac99b5e}, 1, 43245, 65535, 0},  // msDS-RetiredReplNCSignatures
{{0xd5eb2eb7be4e463b, 0xa214634a44d7392e}, 1, 43274, 65535, 0},  // dNSTombstoned
{{0xd5f07340e6b01e4a, 0x97be0d3318bd9db1}, 1, 43288, 65535, 0},  // msKds-Version
{{0xd63db385dd924b52, 0xb1d80d3ecc0e86b6}, 1, 43302, 65535, 0},  // msDS-Replication-Notify-Subsequent-DSA-Delay
{{0xd64b9c23e1fa467b, 0xb3176964d744d633}, 1, 43347, 65535, 0},  // msDFSR-StagingCleanupTriggerInPercent
{{0xd671078586ff44b7, 0x85b5f1f8689522ce}, 0, 43385, 1514, 1216},  // msSFU30MailAliases
{{0xd68270aca5dc4841, 0xa6accd68be38c181}, 1, 43404, 65535, 0},  // msDFSR-FileFilter
{{0xd6d67084c720417d, 0x8647b696237a114c}, 1, 43422, 65535, 0},  // msDFSR-Options
{{0xd72a07508c7c416e, 0x8714e65f11e908be}, 1, 43437, 65535, 0},  // bootParameter
{{0xd7c53242724e4c39, 0x9d4c2df8c9d66c7a}, 1, 43451, 65535, 0},  // msDS-ReplAttributeMetaData
{{0xd7d5e8c1e61f464f, 0x9fcf20bbe0a2ec54}, 1, 43478, 65535, 0},  // msDFSR-RootPath
{{0xd921b50a0ab242cd, 0x87f609cf83a91854}, 1, 43494, 65535, 0},  // msDS-Preferred-GC-Site
{{0xd95836c3143e43fb, 0x992ab057f1ecadf9}, 0, 43517, 1514, 1216},  // ipNetwork
{{0xd9a799b2cef348b3, 0xb5adfb85f8dd3214}, 0, 43527, 507, 1216},  // msWMI-UintRangeParam
{{0xd9e18312893911d1, 0xaebc0000f80367c1}, 1, 43548, 65535, 0},  // upgradeProductCode
{{0xd9e18313893911d1, 0xaebc0000f80367c1}, 1, 43567, 65535, 0},  // msiScript
{{0xd9e18314893911d1, 0xaebc0000f80367c1}, 1, 43577, 65535, 0},  // canUpgradeScript
{{0xd9e18315893911d1, 0xaebc0000f80367c1}, 1, 43594, 65535, 0},  // fileExtPriority
{{0xd9e18316893911d1, 0xaebc0000f80367c1}, 1, 43610, 65535, 0},  // localizedDescription
{{0xd9e18317893911d1, 0xaebc0000f80367c1}, 1, 43631, 65535, 0},  // productCode
{{0xda73a0856e644d61, 0xb064015d04164795}, 0, 43643, 1514, 9761},  // msDFS-NamespaceAnchor
{{0xda823a6041f04c89, 0x942b2b70a6c003d4}, 1, 43665, 65535, 0},  // msDS-JetDBPageSize
{{0xda823a6041f04c89, 0x942b2b70a6c003d4}, 4, 43684, 65535, 0},  // Validated-MS-DS-JetDB-Page-Size
{{0xda83fc4f076f4aea, 0xb4dc8f4dab9b5993}, 0, 43716, 1514, 43736},  // msDS-QuotaContainer
{{0xdab029b6ddf711d1, 0x90a500c04fd91ab1}, 1, 43842, 65535, 0},  // aCSIdentityName
{{0xdb0c9085c1f211d1, 0xbbc50080c76670c0}, 1, 43858, 0, 0},  // msNPAllowDialin
{{0xdb0c9089c1f211d1, 0xbbc50080c76670c0}, 1, 43874, 65535, 0},  // msNPCalledStationID
{{0xdb0c908ac1f211d1, 0xbbc50080c76670c0}, 1, 43894, 0, 0},  // msNPCallingStationID
{{0xdb0c908ec1f211d1, 0xbbc50080c76670c0}, 1, 43915, 65535, 0},  // msNPSavedCallingStationID
{{0xdb0c909cc1f211d1, 0xbbc50080c76670c0}, 1, 43941, 0, 0},  // msRADIUSCallbackNumber
{{0xdb0c90a4c1f211d1, 0xbbc50080c76670c0}, 1, 43964, 0, 0},  // msRADIUSFramedIPAddress
{{0xdb0c90a9c1f211d1, 0xbbc50080c76670c0}, 1, 43988, 0, 0},  // msRADIUSFramedRoute
{{0xdb0c90b6c1f211d1, 0xbbc50080c76670c0}, 1, 44008, 0, 0},  // msRADIUSServiceType
{{0xdb0c90c5c1f211d1, 0xbbc50080c76670c0}, 1, 44028, 65535, 0},  // msRASSavedCallbackNumber
{{0xdb0c90c6c1f211d1, 0xbbc50080c76670c0}, 1, 44053, 65535, 0},  // msRASSavedFramedIPAddress
{{0xdb0c90c7c1f211d1, 0xbbc50080c76670c0}, 1, 44079, 65535, 0},  // msRASSavedFramedRoute
{{0xdb2c48b2d14dec4e, 0x9f58ad579d8b440e}, 1, 44101, 65535, 0},  // msKds-KDFAlgorithmID
{{0xdb5b072862084876, 0x83b795d3e5695275}, 1, 44122, 65535, 0},  // msDS-AzApplicationName
{{0xdb68054bc9c34bf0, 0xb15b0fb52552a610}, 1, 44145, 65535, 0},  // msDS-PasswordComplexityEnabled
{{0xdb77be4accee11d2, 0x99930000f87a57d4}, 1, 44176, 65535, 0},  // mS-SQL-AllowAnonymousSubscription
{{0xdb7a08e7fc764569, 0xa45ff5ecb66a88b5}, 1, 44210, 65535, 0},  // msDFSR-CachePolicy
{{0xdbd90548aa374202, 0x99668c537ba5ce32}, 1, 44229, 65535, 0},  // msPKI-Certificate-Application-Policy
{{0xdc3ca86f70ad4960, 0x8425a4d6313d93dd}, 1, 44266, 6, 0},  // msDS-FailedInteractiveLogonCount
{{0xdc66d44e3d4340f5, 0x85c53c12e169927e}, 1, 44299, 6, 0},  // msDS-GeoCoordinatesLatitude
{{0xdd71222410e411d0, 0xa05f00aa006c33ed}, 1, 44327, 65535, 0},  // schedule
{{0xdd71222610e411d0, 0xa05f00aa006c33ed}, 1, 44336, 65535, 0},  // applicationName
{{0xdd71222910e411d0, 0xa05f00aa006c33ed}, 0, 44352, 1514, 1216},  // fileLinkTracking
{{0xddac0ceeaf8f11d0, 0xafeb00c04fd930c9}, 1, 44369, 65535, 0},  // fRSServiceCommand
{{0xddac0cf0af8f11d0, 0xafeb00c04fd930c9}, 1, 44387, 65535, 0},  // timeVolChange
{{0xddac0cf1af8f11d0, 0xafeb00c04fd930c9}, 1, 44401, 65535, 0},  // timeRefresh
{{0xddac0cf2af8f11d0, 0xafeb00c04fd930c9}, 1, 44413, 65535, 0},  // seqNotification
{{0xddac0cf3af8f11d0, 0xafeb00c04fd930c9}, 1, 44429, 65535, 0},  // oMTGuid
{{0xddac0cf4af8f11d0, 0xafeb00c04fd930c9}, 0, 44437, 1652, 1216},  // linkTrackVolumeTable
{{0xddac0cf5af8f11d0, 0xafeb00c04fd930c9}, 0, 44458, 1652, 1216},  // linkTrackObjectMoveTable
{{0xddac0cf6af8f11d0, 0xafeb00c04fd930c9}, 0, 44483, 1495, 14709},  // linkTrackVolEntry
{{0xddac0cf7af8f11d0, 0xafeb00c04fd930c9}, 0, 44501, 1495, 1216},  // linkTrackOMTEntry
{{0xddc790acaf4d442a, 0x8f0fa1d4caa7dd92}, 0, 44519, 1813, 1216},  // applicationVersion
{{0xddf8de9bcba54e12, 0x842e28d8b66f75ec}, 0, 44538, 1514, 9761},  // msDS-AzApplication
{{0xde0caa7f724e4286, 0xb179192671efc664}, 1, 44557, 65535, 0},  // msDS-UserAllowedToAuthenticateTo
{{0xde265a9cff2c47b9, 0x91dc6e6fe2c43062}, 1, 44590, 65535, 0},  // documentTitle
{{0xde71b44c29ba4597, 0x9ecac3348ace1917}, 1, 44604, 65535, 0},  // msDS-KeyUsage
{{0xde8bb72185dc4fde, 0xb6879657688e667e}, 1, 44618, 65535, 0},  // ipHostNumber
{{0xde91fc26bd024b52, 0xae26795999e96fc7}, 0, 44631, 1514, 44649},  // msDS-QuotaControl
{{0xdef449f1fd3b4045, 0x98cfd9658da788b5}, 1, 44706, 16, 0},  // msDS-HABSeniorityIndex
{{0xdf446e52b5fa4ca2, 0xa42f13f98a526c8f}, 1, 44729, 65535, 0},  // msDS-TasksForAzTaskBL
{{0xdffbd7200872402e, 0x9940fcd78db049ba}, 1, 44751, 65535, 0},  // msDS-ComputerSID
{{0xe027a8bd645645de, 0x90a338593877ee74}, 0, 44768, 1514, 44802},  // msTPM-InformationObjectsContainer
{{0xe0c6baaeccee11d2, 0x99930000f87a57d4}, 1, 44895, 65535, 0},  // mS-SQL-Alias
{{0xe0fa1e629b4511d0, 0xafdd00c04fd930c9}, 1, 44908, 16, 0},  // systemFlags
{{0xe0fa1e659b4511d0, 0xafdd00c04fd930c9}, 1, 44920, 65535, 0},  // dnsAllowDynamic
{{0xe0fa1e669b4511d0, 0xafdd00c04fd930c9}, 1, 44936, 65535, 0},  // dnsAllowXFR
{{0xe0fa1e679b4511d0, 0xafdd00c04fd930c9}, 1, 44948, 65535, 0},  // dnsSecureSecondaries
{{0xe0fa1e689b4511d0, 0xafdd00c04fd930c9}, 1, 44969, 65535, 0},  // dnsNotifySecondaries
{{0xe0fa1e699b4511d0, 0xafdd00c04fd930c9}, 1, 44990, 65535, 0},  // dnsRecord
{{0xe0fa1e8a9b4511d0, 0xafdd00c04fd930c9}, 0, 45000, 1514, 1216},  // displaySpecifier
{{0xe0fa1e8b9b4511d0, 0xafdd00c04fd930c9}, 0, 45017, 1514, 21467},  // dnsZone
{{0xe0fa1e8c9b4511d0, 0xafdd00c04fd930c9}, 0, 45025, 1514, 45033},  // dnsNode
{{0xe11505d792c443e7, 0xbf5c295832ffc896}, 0, 45198, 1514, 818},  // msDFSR-Subscriber
{{0xe12b56b60a9511d1, 0xadbb00c04fd8d5cd}, 3, 45216, 65535, 0},  // Change-Schema-Master
{{0xe15334a30bf04427, 0xb67211f5d84acc92}, 0, 45237, 1514, 1216},  // msSFU30NetworkUser
{{0xe167b0b640454433, 0xac3553f972d45cba}, 1, 45256, 65535, 0},  // msSFU30ResultAttributes
{{0xe16a9db2403c11d1, 0xa9c00000f80367c1}, 1, 45280, 6, 0},  // userSMIMECertificate
{{0xe185d243f6ce4adb, 0xb496b0c005d7823c}, 1, 45301, 16, 0},  // msDS-Approx-Immed-Subordinates
{{0xe1aea402cd5b11d0, 0xafff0000f80367c1}, 1, 45332, 65535, 0},  // proxiedObjectName
{{0xe1aea403cd5b11d0, 0xafff0000f80367c1}, 1, 45350, 65535, 0},  // queryPolicyObject
{{0xe1aea404cd5b11d0, 0xafff0000f80367c1}, 1, 45368, 65535, 0},  // queryPolicyBL
{{0xe1e9bad7c6dd4101, 0xa843794cec85b038}, 1, 45382, 65535, 0},  // msDS-Entry-Time-To-Die
{{0xe215395b910444d9, 0xb894399ec9e21dfc}, 1, 45405, 65535, 0},  // msds-memberTransitive
{{0xe21a94e42d664ce5, 0xb30d0ef87a776ff0}, 1, 45427, 16, 0},  // msDS-PhoneticDisplayName
{{0xe263192c2a0248df, 0x979294f2328781a0}, 0, 45452, 1514, 1216},  // msSFU30NetId
{{0xe27048523b7b11d2, 0x90cc00c04fd91ab1}, 1, 45465, 65535, 0},  // mSMQSiteGatesMig
{{0xe2a36dc9ae1747c3, 0xb58bbe34c55ba633}, 3, 45482, 65535, 0},  // Create-Inbound-Forest-Trust
{{0xe2bc80f1244a4d59, 0xacc6ca5c4f82e6e1}, 0, 45510, 1514, 1052},  // msWMI-PolicyTemplate
{{0xe338f47039cd4549, 0xab5bf69f9e583fe0}, 1, 45531, 65535, 0},  // msKds-PublicKeyLength
{{0xe362ed86b7280842, 0xb27d2dea7a9df218}, 1, 45553, 65535, 0},  // msDS-ManagedPassword
{{0xe3b44e05f4a74078, 0xa730f48670a743f8}, 1, 45574, 65535, 0},  // msDFSR-RdcEnabled
{{0xe3c27fdfb01d4f4e, 0x87e7056eef0eb922}, 0, 45592, 1514, 19944},  // msDS-ValueType
{{0xe3d8b547003d4946, 0xa32bdc7cedc96b74}, 1, 45607, 65535, 0},  // msWMI-Int8Max
{{0xe3f3cb4e0f2042eb, 0x9703d2ff26e52667}, 1, 45621, 65535, 0},  // bootFile
{{0xe3fb56c85de845f5, 0xb1b1d2b6cd31e762}, 1, 45630, 65535, 0},  // msDS-DeviceLocation
{{0xe45795b2945511d1, 0xaebd0000f80367c1}, 2, 45650, 65535, 0},  // Email-Information
{{0xe45795b3945511d1, 0xaebd0000f80367c1}, 2, 45668, 65535, 0},  // Web-Information
{{0xe48d0154bcf811d1, 0x870200c04fb96050}, 2, 45684, 65535, 0},  // Public-Information
{{0xe48e64e012c911d3, 0x910200c04fd91ab1}, 1, 45703, 65535, 0},  // masteredBy
{{0xe5209ca23bba11d2, 0x90cc00c04fd91ab1}, 0, 45714, 1514, 1216},  // pKICertificateTemplate
{{0xe58f972e64b546ef, 0x8d8bbbc3e1897eab}, 0, 45737, 1514, 818},  // msDFSR-Connection
{{0xe65c30db316c4060, 0xa3a0387b083f09cd}, 1, 45755, 65535, 0},  // msTSProfilePath
{{0xe6a522dd977043e1, 0x89de1de5044328f7}, 1, 45771, 65535, 0},  // macAddress
{{0xe85e1204343441ad, 0x9b56e2901228fff0}, 1, 45782, 65535, 0},  // msDRM-IdentityCertificate
{{0xe8b2c971a6df47bc, 0x8d6f62770d527aa5}, 1, 45808, 65535, 0},  // msDS-AuthenticatedToAccountlist
{{0xe9098084ccee11d2, 0x99930000f87a57d4}, 1, 45840, 65535, 0},  // mS-SQL-Size
{{0xe96a63f5417f46d3, 0xbe52db7703c503df}, 1, 45852, 65535, 0},  // msPKI-Minimal-Key-Size
{{0xe9b0a87e3b9d11d2, 0x90cc00c04fd91ab1}, 1, 45875, 65535, 0},  // pKIKeyUsage
{{0xea1b7b935e4846d5, 0xbc6c4df4fda78a35}, 1, 45887, 65535, 0},  // msTPM-TpmInformationForComputer
{{0xea1dddc460ff416e, 0x8cc017cee534bce7}, 1, 45919, 65535, 0},  // msPKI-Certificate-Name-Flag
{{0xea715d308f5340d0, 0xbd1e6109186d782c}, 0, 45947, 1514, 14709},  // msFVE-RecoveryInformation
{{0xea944d31864a4349, 0xada5062e2c614f5e}, 1, 45973, 65535, 0},  // msDFS-Ttlv2
{{0xeaba628feb8e4fe9, 0x83fc693be695559b}, 1, 45985, 65535, 0},  // msWMI-NormalizedClass
{{0xeadd3dfeae0e4cc2, 0xb9b95fe5b6ed2dd2}, 1, 46007, 65535, 0},  // msDS-RequiredDomainBehaviorVersion
{{0xeb20e7d632ad42de, 0xb14116ad2631b01b}, 1, 46042, 65535, 0},  // msDFSR-Priority
{{0xeb38a158d57f11d1, 0x90a200c04fd91ab1}, 1, 46058, 65535, 0},  // mSMQNt4Flags
{{0xebf5c6eb0e2d4415, 0x96701081993b4211}, 1, 46071, 65535, 0},  // ipProtocolNumber
{{0xec05b750a9774efe, 0x8e8dba6c1a6e33a8}, 1, 46088, 65535, 0},  // hideFromAB
{{0xec6d7855704a4f61, 0x9aa6c49a7c1d54c7}, 1, 46099, 65535, 0},  // msDFS-SchemaMajorVersion
{{0xec998437d9444a28, 0x8500217588adfc75}, 1, 46124, 65535, 0},  // msSFU30MaxUidNumber
{{0xececcd20a7e04688, 0x9ccf02ece5e287f5}, 1, 46144, 65535, 0},  // msDS-MembersForAzRoleBL
{{0xed1489d154cc4066, 0xb368a00daa2664f1}, 1, 46168, 65535, 0},  // msWMI-Int8Min
{{0xed9de9a0704111d2, 0x99050000f87a57d4}, 1, 46182, 65535, 0},  // templateRoots
{{0xedacfd8fffb311d1, 0xb41d00a0c968f939}, 3, 46196, 65535, 0},  // Apply-Group-Policy
{{0xedb027f357264dee, 0x8d4edbf07e1ad1f1}, 1, 46215, 65535, 0},  // msDFS-LinkIdentityGUIDv2
{{0xede14754ccee11d2, 0x99930000f87a57d4}, 1, 46240, 65535, 0},  // mS-SQL-CreationDate
{{0xee1f55437c2e476a, 0x8b3fe11f4af6c498}, 0, 46260, 1514, 46279},  // msDS-KeyCredential
{{0xee4aa6923bba11d2, 0x90cc00c04fd91ab1}, 0, 46358, 1514, 1216},  // pKIEnrollmentService
{{0xee85ed93b2094788, 0x8165e702f51bfbf3}, 1, 46379, 65535, 0},  // msDS-AzMinorVersion
{{0xee8d0ae06f9111d2, 0x99050000f87a57d4}, 1, 46399, 65535, 0},  // dSUIAdminMaximum
{{0xeea659048ac611d0, 0xafda00c04fd930c9}, 1, 46416, 65535, 0},  // groupsToIgnore
{{0xeea659058ac611d0, 0xafda00c04fd930c9}, 1, 46431, 65535, 0},  // groupPriority
{{0xeea659068ac611d0, 0xafda00c04fd930c9}, 1, 46445, 65535, 0},  // desktopProfile
{{0xeebc123ebae64166, 0x9e5b29884a8b76b0}, 1, 46460, 65535, 0},  // msDS-ClaimAttributeSource
{{0xeeed0fc8100145ed, 0x80ccbbf744930720}, 1, 46486, 65535, 0},  // msDFSR-ReplicationGroupType
{{0xef2fc3ed6e18415b, 0x99e43114a8cb124b}, 0, 46514, 1514, 4544},  // msDNS-ServerSettings
{{0xef65695af1794e6a, 0x93deb01e06681cfb}, 1, 46535, 65535, 0},  // msDS-DeviceObjectVersion
{{0xef9a2df02e5748c8, 0x89500cc674004733}, 1, 46560, 65535, 0},  // msSFU30SearchAttributes
{{0xef9e60e056f711d1, 0xa9c60000f80367c1}, 0, 46584, 1514, 13235},  // crossRefContainer
{{0xefd7d7f7178e4767, 0x87faf8a16b840544}, 1, 46602, 65535, 0},  // msTAPI-IpAddress
{{0xf072230caef511d1, 0xbdcf0000f80367c1}, 1, 46619, 65535, 0},  // aCSMaxAggregatePeakRatePerUser
{{0xf072230daef511d1, 0xbdcf0000f80367c1}, 1, 46650, 65535, 0},  // aCSNonReservedTxSize
{{0xf072230eaef511d1, 0xbdcf0000f80367c1}, 1, 46671, 65535, 0},  // aCSEnableRSVPAccounting
{{0xf072230faef511d1, 0xbdcf0000f80367c1}, 1, 46695, 65535, 0},  // aCSRSVPAccountFilesLocation
{{0xf0722310aef511d1, 0xbdcf0000f80367c1}, 1, 46723, 65535, 0},  // aCSMaxNoOfAccountFiles
{{0xf0722311aef511d1, 0xbdcf0000f80367c1}, 1, 46746, 65535, 0},  // aCSMaxSizeOfRSVPAccountFile
{{0xf0bfdefa3b9d11d2, 0x90cc00c04fd91ab1}, 1, 46774, 65535, 0},  // pKIMaxIssuingDepth
{{0xf0d8972edd5b40e5, 0xa51d044c7c17ece7}, 1, 46793, 65535, 0},  // msDS-ByteArray
{{0xf0f8ff83119111d0, 0xa06000aa006c33ed}, 1, 46808, 65535, 0},  // iconPath
{{0xf0f8ff84119111d0, 0xa06000aa006c33ed}, 1, 46817, 6, 0},  // streetAddress
{{0xf0f8ff86119111d0, 0xa06000aa006c33ed}, 1, 46831, 65535, 0},  // dSHeuristics
{{0xf0f8ff88119111d0, 0xa06000aa006c33ed}, 1, 46844, 16, 0},  // company
{{0xf0f8ff8b119111d0, 0xa06000aa006c33ed}, 1, 46852, 65535, 0},  // dMDLocation
{{0xf0f8ff8e119111d0, 0xa06000aa006c33ed}, 1, 46864, 16, 0},  // givenName
{{0xf0f8ff90119111d0, 0xa06000aa006c33ed}, 1, 46874, 16, 0},  // initials
{{0xf0f8ffa1119111d0, 0xa06000aa006c33ed}, 1, 46883, 6, 0},  // homePhone
{{0xf0f8ffa2119111d0, 0xa06000aa006c33ed}, 1, 46893, 6, 0},  // otherHomePhone
{{0xf0f8ffa3119111d0, 0xa06000aa006c33ed}, 1, 46908, 6, 0},  // mobile
{{0xf0f8ffa4119111d0, 0xa06000aa006c33ed}, 1, 46915, 6, 0},  // otherPager
{{0xf0f8ffa5119111d0, 0xa06000aa006c33ed}, 1, 46926, 6, 0},  // otherTelephone
{{0xf0f8ffa6119111d0, 0xa06000aa006c33ed}, 1, 46941, 6, 0},  // pager
{{0xf0f8ffa7119111d0, 0xa06000aa006c33ed}, 1, 46947, 16, 0},  // co
{{0xf0f8ffab119111d0, 0xa06000aa006c33ed}, 0, 46950, 1813, 1216},  // nTDSDSA
{{0xf18a8e19af5f4478, 0xb0966f35c27eb83f}, 1, 46958, 65535, 0},  // documentAuthor
{{0xf1e44bdf8dd34235, 0x9c86f91f31f5b569}, 0, 46973, 1514, 1216},  // msWMI-ShadowObject
{{0xf217e4ec08364b90, 0x88af2f5d4bbda2bc}, 1, 46992, 16, 0},  // msDS-PhoneticLastName
{{0xf22bd38fa1d04832, 0x8b280331438886a6}, 1, 47014, 65535, 0},  // msPKI-Enrollment-Servers
{{0xf2699093f25a4220, 0x9deb03df4cc4a9c5}, 0, 47039, 1514, 21467},  // dnsZoneScopeContainer
{{0xf285c95250dd449e, 0x91603b880d99988d}, 1, 47061, 65535, 0},  // shadowMax
{{0xf29653cf7ad011d0, 0xafd600c04fd930c9}, 0, 47071, 1505, 1216},  // rpcProfileElement
{{0xf29653d07ad011d0, 0xafd600c04fd930c9}, 0, 47089, 1505, 1216},  // rpcServerElement
{{0xf29731319b4d4820, 0xb4de0474ef3b849f}, 1, 47106, 65535, 0},  // msDS-ServiceAllowedToAuthenticateTo
{{0xf29fa736de094be4, 0xb23ae734c124bacc}, 1, 47142, 65535, 0},  // msWMI-intFlags3
{{0xf2b6abcaccee11d2, 0x99930000f87a57d4}, 1, 47158, 65535, 0},  // mS-SQL-LastBackupDate
{{0xf2f511026be0493d, 0x87261546cdbc8771}, 1, 47180, 65535, 0},  // msDS-AuthNPolicySiloEnforced
{{0xf30e3bbe9ff011d1, 0xb6030000f80367c1}, 1, 47209, 65535, 0},  // gPLink
{{0xf30e3bbf9ff011d1, 0xb6030000f80367c1}, 1, 47216, 65535, 0},  // gPOptions
{{0xf30e3bc09ff011d1, 0xb6030000f80367c1}, 1, 47226, 65535, 0},  // gPCFunctionalityVersion
{{0xf30e3bc19ff011d1, 0xb6030000f80367c1}, 1, 47250, 65535, 0},  // gPCFileSysPath
{{0xf30e3bc29ff011d1, 0xb6030000f80367c1}, 0, 47265, 1484, 47286},  // groupPolicyContainer
{{0xf34ee0acc0c14ba9, 0x82c91a90752f16a5}, 1, 47531, 6, 0},  // msDS-cloudExtensionAttribute2
{{0xf39b98ac938d11d1, 0xaebd0000f80367c1}, 1, 47561, 65535, 0},  // msRRASVendorAttributeEntry
{{0xf39b98ad938d11d1, 0xaebd0000f80367c1}, 1, 47588, 65535, 0},  // msRRASAttribute
{{0xf39b98ae938d11d1, 0xaebd0000f80367c1}, 0, 47604, 1514, 12214},  // rRASAdministrationDictionary
{{0xf3a64788530611d1, 0xa9c50000f80367c1}, 1, 47633, 16, 0},  // servicePrincipalName
{{0xf3a64788530611d1, 0xa9c50000f80367c1}, 4, 47654, 65535, 0},  // Validated-SPN
{{0xf3bcc54785b0432c, 0x9ac0304506bf2c83}, 1, 47668, 2, 0},  // msTSManagingLS
{{0xf402a330ace54dc1, 0x8cc974d900bf8ae0}, 1, 47683, 65535, 0},  // msDFSR-RdcMinFileSizeInKb
{{0xf4c453f0c5f111d1, 0xbbcb0080c76670c0}, 1, 47709, 65535, 0},  // isEphemeral
{{0xf4d8085a8c5b4785, 0x959bdc585566e445}, 1, 47721, 65535, 0},  // msWMI-Int8Default
{{0xf54463288b6e498d, 0x95a8211748d5acdc}, 1, 47739, 6, 0},  // msDS-cloudExtensionAttribute20
{{0xf547511c5b2a44cc, 0x8358992a88258164}, 1, 47770, 65535, 0},  // msDS-NC-RO-Replica-Locations-BL
{{0xf60a8f9657c4422c, 0xa3ad9e2fa09ce6f7}, 1, 47802, 65535, 0},  // msDS-DeviceMDMStatus
{{0xf63aa29abb3148e1, 0xbfab0a6c5a1d39c2}, 1, 47823, 65535, 0},  // msTSSecondaryDesktops
{{0xf63ed610d67c494d, 0x87becd1e24359a38}, 1, 47845, 65535, 0},  // msRADIUS-FramedIpv6Prefix
{{0xf6b0f0bea8e44468, 0x8fd9c3c47b8722f9}, 1, 47871, 65535, 0},  // msDNS-SecureDelegationPollingPeriod
{{0xf6d6dd88ccee11d2, 0x99930000f87a57d4}, 1, 47907, 65535, 0},  // mS-SQL-LastDiagnosticDate
{{0xf6ea0a946f9111d2, 0x99050000f87a57d4}, 1, 47933, 65535, 0},  // dSUIAdminNotification
{{0xf70b6e4806f411d2, 0xaa5300c04fd7d83a}, 1, 47955, 65535, 0},  // addressBookRoots
{{0xf754c74806f411d2, 0xaa5300c04fd7d83a}, 1, 47972, 65535, 0},  // globalAddressList
{{0xf76909bce67847a0, 0xb0b3f86a0044c06d}, 1, 47990, 65535, 0},  // msFVE-RecoveryGuid
{{0xf780acc056f011d1, 0xa9c60000f80367c1}, 0, 48009, 1514, 48026},  // serversContainer
{{0xf780acc156f011d1, 0xa9c60000f80367c1}, 0, 48095, 1514, 0},  // applicationSettings
{{0xf780acc256f011d1, 0xa9c60000f80367c1}, 0, 48115, 1813, 818},  // nTFRSSettings
{{0xf7a3b6a021074140, 0xb30675cb521731e5}, 1, 48129, 2, 0},  // msTSManagingLS4
{{0xf7b85ba93bf9428f, 0xaab42eee6d56f063}, 1, 48145, 65535, 0},  // msDFSR-DfsLinkTarget
{{0xf7fbfc4585ab42a4, 0xa435780e62f7858b}, 1, 48166, 65535, 0},  // associatedName
{{0xf85b622837344525, 0xb6b73f3bb220902c}, 1, 48181, 65535, 0},  // msDS-OperationsForAzRoleBL
{{0xf8758ef7ac768843, 0xa2eea26b4dcaf409}, 1, 48208, 65535, 0},  // msDS-ManagedPasswordInterval
{{0xf87fa54bb2c54fd7, 0x88c0daccb21d93c5}, 1, 48237, 65535, 0},  // buildingName
{{0xf8ba8f814cab4973, 0xa3c83a6da62a5e31}, 1, 48250, 2, 0},  // msTSLicenseVersion3
{{0xf8f2689c29e84843, 0x8177e8b98e15eeac}, 1, 48270, 65535, 0},  // shadowLastChange
{{0xf90abab0186c4418, 0xbb8588447c87222a}, 1, 48287, 65535, 0},  // msDS-AzGenerateAudits
{{0xf98340fb7c5b4cdb, 0xa00b2ebdfa115a96}, 3, 48309, 65535, 0},  // DS-Replication-Monitor-Topology
{{0xf9c9a57c3941438d, 0xbebf0edaf2aca187}, 1, 48341, 65535, 0},  // msDS-OIDToGroupLink
{{0xf9cdf7a0ec444937, 0xa79bcd91522b3aa8}, 1, 48361, 65535, 0},  // msWMI-ChangeDate
{{0xf9f0461e697d4689, 0x929937e61d617b0d}, 0, 48378, 1514, 4544},  // msDS-AuthNPolicySilo
{{0xf9fb64ae93b411d2, 0x99450000f87a57d4}, 1, 48399, 65535, 0},  // schemaInfo
{{0xfa05730a9efd4bba, 0xa4a61c9e54ef57d5}, 1, 48410, 65535, 0},  // msDS-SupersededManagedAccountLinkBL
{{0xfa06d1f479224aad, 0xb79cb2201f54417c}, 1, 48446, 0, 0},  // msds-tokenGroupNamesGlobalAndUniversal
{{0xfa0c8ade4c944610, 0xbace180efdee2140}, 1, 48485, 65535, 0},  // msDS-preferredDataLocation
{{0xfa32f2a6f28b47d0, 0xbf91663e8f910a72}, 1, 48512, 65535, 0},  // msDS-ClaimSource
{{0xfa4693bb7bc24cb9, 0x81a8c99c43b7905e}, 1, 48529, 65535, 0},  // attributeCertificateAttribute
{{0xfa85c591197f477e, 0x83bdea5a43df2239}, 0, 48559, 1514, 818},  // msDFSR-LocalSettings
{{0xfaaea977965549d7, 0x853df27bb7aaca0f}, 1, 48580, 65535, 0},  // msTSProperty01
{{0xfad5dcc121304c87, 0xa11875322cd67050}, 1, 48595, 2, 0},  // msTSManagingLS3
{{0xfaf733d0f8eb4dcf, 0x8d75f1753af6a50b}, 0, 48611, 1514, 1216},  // msSFU30NISMapConfig
{{0xfb00dcdfac37483a, 0x9c12ac53a6603033}, 1, 48631, 65535, 0},  // msDS-FilterContainers
{{0xfb920c2cf2944426, 0x8ac1d24b42aa2bce}, 1, 48653, 65535, 0},  // msWMI-IntMax
{{0xfbb9a00d3a8c4233, 0x9cf97189264903a1}, 1, 48666, 65535, 0},  // msDS-QuotaAmount
{{0xfbcda2eaccee11d2, 0x99930000f87a57d4}, 1, 48683, 65535, 0},  // mS-SQL-Applications
{{0xfc5a91063b9d11d2, 0x90cc00c04fd91ab1}, 1, 48703, 65535, 0},  // pKICriticalExtensions
{{0xfcca766a6f9111d2, 0x99050000f87a57d4}, 1, 48725, 65535, 0},  // dSUIShellMaximum
{{0xfd129d8ad57e11d1, 0x90a200c04fd91ab1}, 1, 48742, 65535, 0},  // mSMQSiteForeign
{{0xfdd337f549994fce, 0xb2528ff9c9b43875}, 1, 48758, 65535, 0},  // msDS-MaximumPasswordAge
{{0xfe01245a341f4556, 0x951f48c033a89050}, 1, 48782, 65535, 0},  // msDS-IsUserCachableAtRodc
{{0xfe17e04b937d4f7e, 0x8e0e9292c8d5683e}, 1, 48808, 65535, 0},  // msPKI-RA-Signature
{{0xfe5156953f6145c8, 0x9bfa19c148c57b09}, 1, 48827, 65535, 0},  // msDFSR-Flags
{{0xfe6136a0207311d0, 0xa9c200aa006c33ed}, 1, 48840, 16, 0},  // division
{{0xfec364e00a9811d1, 0xadbb00c04fd8d5cd}, 3, 48849, 65535, 0},  // Do-Garbage-Collection
{{0xfed81bb7768c4c2f, 0x96412245de34794d}, 1, 48871, 65535, 0},  // msDS-PasswordHistoryLength
{{0xfef9a725e8f143ab, 0xbd866a0115ce9e38}, 1, 48898, 65535, 0},  // msDFS-SchemaMinorVersion
{{0xff155a2a44e54de0, 0x831813a58988de4f}, 1, 48923, 65535, 0},  // msDS-IsDomainFor
{{0xff2daebff463495a, 0x84053e483641eaa2}, 1, 48940, 65535, 0},  // ipServicePort
{{0xff739e9c6bb7460e, 0xb221e250f3de0f95}, 1, 48954, 65535, 0},  // msTSMaxIdleTime
{{0xff9e55527db74138, 0x888805ce320a0323}, 1, 48970, 65535, 0},  // msDNS-NSEC3HashAlgorithm
{{0xffa6f046ca4b4feb, 0xb40d04dfee722543}, 2, 48995, 65535, 0},  // MS-TS-GatewayAccess
{{0xffadb4b2de3911d1, 0x90a500c04fd91ab1}, 1, 49015, 65535, 0},  // mSMQSiteName
}};

constexpr std::array<std::uint16_t, 1859> rows_by_name{{
279, 1259, 20, 806, 812, 232, 803, 231, 229, 230, 816, 1753, 814, 815, 1630, 1751, 807, 873, 1755, 227, 813, 805, 1756,
228, 841, 804, 1068, 941, 900, 1152, 1186, 1093, 1124, 233, 1752, 811, 817, 225, 810, 403, 1754, 226, 785, 808, 818,
802, 809, 497, 21, 472, 1809, 547, 629, 630, 631, 643, 632, 584, 1260, 1261, 1262, 186, 570, 211, 690, 1043, 1044, 1045,
1046, 2, 503, 484, 1651, 644, 1813, 192, 1662, 844, 1734, 991, 1238, 10, 419, 1817, 449, 1833, 1563, 1263, 1476, 1265,
1266, 1047, 1582, 710, 1267, 160, 1268, 1269, 1270, 248, 526, 1704, 1614, 1598, 1597, 1820, 1271, 1477, 1272, 1273,
1239, 1284, 1274, 960, 949, 1048, 1622, 1595, 775, 772, 791, 799, 952, 950, 1082, 98, 946, 161, 362, 485, 7, 1567, 1248,
1604, 1684, 581, 1478, 1479, 1480, 1281, 1772, 1276, 1277, 317, 1481, 1278, 1462, 320, 1762, 1279, 1482, 319, 321, 318,
1483, 614, 615, 1484, 1282, 538, 845, 709, 1283, 1485, 633, 1697, 375, 388, 376, 1285, 537, 777, 173, 951, 945, 162,
1486, 1749, 251, 959, 1286, 253, 1327, 188, 1287, 724, 1194, 1330, 283, 304, 825, 163, 1288, 1258, 1289, 1743, 1290,
1487, 852, 982, 976, 961, 962, 967, 980, 964, 963, 975, 979, 968, 970, 965, 969, 978, 966, 955, 954, 981, 1415, 1291,
1292, 1680, 645, 1373, 1049, 1849, 1488, 1763, 164, 399, 727, 1675, 1676, 726, 1682, 1678, 686, 1679, 1293, 1677, 1607,
1681, 694, 1778, 1850, 450, 1774, 84, 1223, 178, 753, 1665, 936, 190, 1137, 1213, 1547, 769, 1156, 191, 948, 801, 1492,
1294, 831, 897, 1295, 830, 206, 301, 1231, 882, 695, 467, 406, 999, 540, 71, 111, 114, 887, 113, 1824, 112, 488, 1063,
934, 486, 165, 1586, 1761, 1740, 1808, 77, 1843, 566, 682, 905, 1706, 1297, 1113, 1114, 42, 1115, 1298, 364, 1588, 1050,
1299, 1051, 1300, 1589, 1301, 1623, 1652, 906, 1302, 1195, 1303, 473, 886, 1533, 780, 1052, 1304, 344, 345, 346, 347,
348, 214, 219, 565, 220, 213, 349, 563, 350, 351, 352, 353, 560, 285, 217, 564, 1653, 354, 218, 355, 356, 215, 357, 286,
216, 672, 853, 634, 1095, 600, 1207, 1206, 1305, 166, 1542, 1764, 1810, 514, 1306, 1789, 1788, 417, 494, 766, 1786,
1787, 1493, 1307, 1308, 1494, 19, 1790, 1742, 1741, 1058, 1310, 1309, 635, 636, 637, 1728, 1312, 1313, 1766, 159, 649,
1097, 1759, 1106, 789, 779, 782, 513, 1280, 401, 568, 569, 1765, 990, 1314, 66, 65, 1315, 1210, 1208, 1209, 293, 292,
1316, 1143, 1667, 718, 1618, 539, 533, 1067, 1727, 1175, 1169, 1168, 1176, 1173, 1167, 1178, 1170, 1166, 1177, 49, 1172,
48, 1179, 1171, 1174, 1200, 1196, 277, 1854, 1571, 3, 331, 1317, 1799, 203, 202, 912, 1319, 1247, 1320, 167, 1332, 1539,
256, 1321, 574, 1322, 1323, 1519, 1324, 798, 731, 1325, 732, 1495, 329, 222, 1326, 1659, 1661, 374, 1660, 1658, 1328,
1331, 1496, 1109, 1624, 1329, 832, 78, 1334, 1333, 1335, 332, 1100, 1338, 1339, 1340, 575, 1341, 1342, 1713, 1343, 1556,
1344, 834, 1296, 289, 1497, 783, 14, 18, 1345, 1346, 1347, 1709, 1348, 1349, 1350, 1351, 1352, 141, 132, 124, 139, 140,
128, 119, 138, 117, 130, 135, 120, 125, 121, 126, 118, 127, 129, 122, 134, 136, 131, 137, 123, 133, 1353, 103, 1318,
1249, 31, 16, 1385, 1244, 1355, 1356, 1357, 1768, 1358, 1359, 1053, 1360, 1361, 254, 179, 267, 1544, 1578, 101, 1066,
432, 102, 234, 848, 935, 1594, 1002, 1673, 1645, 1530, 1528, 1532, 1534, 914, 1841, 648, 693, 742, 1125, 542, 1736,
1605, 847, 1252, 1162, 1189, 1580, 1096, 8, 1540, 1784, 1807, 1081, 589, 610, 837, 430, 763, 80, 260, 93, 1149, 1523,
515, 665, 1716, 712, 869, 236, 180, 142, 43, 1057, 893, 1537, 1559, 725, 1518, 938, 1857, 586, 1101, 658, 609, 1004, 69,
903, 594, 553, 1222, 828, 1000, 496, 1555, 76, 274, 688, 1077, 907, 977, 1192, 276, 434, 459, 1735, 868, 593, 741, 1626,
258, 263, 92, 1729, 1852, 385, 699, 1722, 1646, 928, 149, 704, 624, 616, 1062, 1711, 664, 516, 108, 872, 838, 580, 1816,
383, 930, 698, 25, 748, 1612, 1848, 759, 36, 1834, 372, 492, 278, 1148, 530, 787, 1105, 1613, 143, 1725, 1701, 1798,
605, 223, 386, 1745, 554, 1616, 917, 509, 1610, 870, 275, 1683, 684, 269, 35, 209, 336, 910, 613, 342, 1129, 89, 95,
446, 1856, 836, 768, 148, 1154, 325, 1245, 295, 1806, 1746, 30, 422, 1190, 1548, 1714, 826, 994, 854, 483, 820, 1593,
919, 1076, 692, 1688, 1094, 1216, 384, 1163, 418, 470, 1715, 452, 1136, 756, 1827, 1785, 158, 146, 1590, 1536, 1576,
1663, 545, 1643, 723, 420, 573, 6, 663, 1823, 1185, 681, 622, 1575, 1739, 855, 864, 1102, 842, 543, 552, 280, 875, 246,
758, 1591, 463, 1758, 697, 431, 1744, 1570, 91, 402, 576, 582, 1832, 925, 1554, 405, 839, 701, 1215, 435, 1545, 745,
993, 683, 1078, 457, 335, 1574, 1134, 942, 464, 883, 74, 1791, 1801, 846, 1071, 337, 650, 517, 462, 82, 661, 884, 577,
1091, 109, 1153, 379, 1671, 404, 1187, 265, 689, 105, 408, 1126, 619, 784, 662, 1527, 1705, 1803, 1747, 106, 722, 916,
992, 412, 1535, 262, 652, 1522, 592, 1573, 1692, 1073, 421, 1253, 1220, 651, 1648, 1543, 1838, 244, 1086, 1649, 937,
762, 881, 1669, 715, 238, 144, 1151, 824, 750, 866, 765, 1251, 597, 1853, 264, 1553, 241, 653, 442, 717, 1001, 1123,
703, 1184, 556, 1846, 1627, 599, 666, 1737, 608, 929, 1526, 1087, 1254, 1583, 1666, 1538, 743, 618, 1549, 892, 5, 939,
519, 490, 1158, 1217, 1146, 1083, 933, 1700, 100, 1819, 1581, 1572, 647, 1845, 81, 1587, 865, 1566, 1731, 536, 733,
1693, 368, 1161, 997, 465, 1802, 889, 1079, 859, 601, 155, 387, 1562, 370, 660, 377, 427, 1825, 207, 931, 1818, 210,
1104, 498, 888, 1065, 751, 1219, 1644, 1851, 736, 455, 606, 500, 1585, 895, 612, 706, 1694, 521, 1776, 1617, 1831, 1088,
591, 1551, 623, 667, 1840, 1629, 1668, 680, 157, 1183, 656, 34, 1558, 1615, 861, 1609, 72, 409, 242, 1724, 527, 755,
607, 729, 1191, 1606, 940, 1564, 1131, 183, 410, 273, 1164, 529, 1130, 541, 294, 996, 1782, 367, 380, 620, 99, 738, 145,
240, 1524, 998, 1157, 740, 747, 1133, 438, 1829, 1098, 259, 1193, 429, 1084, 1159, 1670, 1596, 602, 669, 1830, 557, 508,
761, 587, 86, 343, 151, 382, 800, 381, 1664, 1569, 407, 1147, 858, 414, 1702, 749, 1135, 1112, 1577, 1116, 168, 590,
924, 257, 1811, 1721, 495, 863, 97, 668, 819, 764, 771, 890, 369, 894, 255, 551, 1085, 760, 1072, 1621, 988, 1275, 989,
1150, 983, 1642, 891, 655, 1128, 625, 1699, 281, 177, 411, 707, 1608, 871, 511, 237, 1182, 45, 525, 523, 44, 524, 522,
47, 456, 896, 46, 1011, 1008, 1019, 182, 1039, 1031, 1025, 396, 391, 1033, 104, 395, 393, 1022, 1040, 1020, 1017, 908,
1003, 1006, 1009, 1010, 501, 1026, 1036, 546, 1024, 1726, 716, 1021, 1016, 1013, 390, 1012, 1035, 1038, 904, 400, 482,
1005, 1007, 394, 392, 1034, 1018, 1042, 1032, 447, 1023, 1028, 1029, 1844, 1030, 1696, 1037, 1041, 1858, 491, 1015,
1014, 1541, 1027, 1631, 1632, 1633, 1634, 413, 1647, 1720, 448, 1212, 1584, 1777, 443, 282, 1717, 898, 628, 37, 788,
1246, 156, 461, 1603, 1847, 94, 1075, 150, 90, 1218, 1165, 679, 1089, 1107, 1805, 603, 1099, 73, 984, 1635, 1636, 1637,
1638, 1639, 1640, 1641, 1793, 1792, 261, 499, 436, 926, 1092, 943, 96, 416, 441, 1611, 1205, 532, 39, 1730, 175, 995,
1127, 1695, 1685, 1080, 1837, 596, 9, 1550, 767, 1686, 1748, 297, 70, 555, 1188, 23, 714, 1103, 1180, 986, 696, 110,
1064, 75, 687, 531, 1750, 885, 1560, 579, 720, 856, 1672, 1132, 1552, 205, 1719, 152, 451, 235, 266, 899, 1521, 487,
458, 440, 719, 583, 489, 621, 617, 626, 922, 83, 520, 1821, 721, 876, 512, 1797, 423, 1836, 1815, 239, 415, 1855, 338,
1074, 1712, 1835, 433, 437, 153, 426, 1804, 1108, 659, 1826, 918, 378, 734, 549, 927, 1800, 1703, 1732, 107, 212, 185,
68, 1783, 1255, 1839, 691, 550, 339, 700, 67, 685, 1546, 1723, 588, 296, 0, 502, 444, 1698, 598, 1144, 670, 786, 507,
702, 460, 874, 1775, 705, 1142, 428, 154, 88, 439, 944, 224, 1531, 544, 1557, 1619, 909, 1214, 41, 1362, 1407, 821,
1363, 1365, 50, 55, 54, 53, 578, 476, 475, 58, 51, 60, 477, 52, 398, 56, 57, 62, 61, 397, 59, 1366, 1367, 1368, 737,
518, 987, 730, 1111, 915, 558, 559, 708, 189, 195, 1773, 862, 194, 193, 358, 572, 1814, 360, 359, 1369, 474, 1371, 1372,
1382, 284, 1374, 1375, 1054, 424, 1376, 1377, 169, 1378, 1379, 1380, 1657, 249, 1561, 985, 1090, 479, 1256, 481, 480,
1381, 973, 187, 974, 1498, 1499, 1121, 324, 1500, 638, 639, 11, 1767, 534, 1384, 17, 12, 1769, 1770, 245, 1383, 1386,
1387, 795, 794, 1501, 792, 1771, 561, 947, 389, 333, 204, 64, 63, 956, 958, 640, 641, 1502, 744, 170, 1070, 1388, 1201,
1197, 1710, 1842, 247, 493, 923, 1738, 33, 184, 1718, 1757, 147, 851, 850, 196, 300, 1145, 371, 1055, 1389, 1391, 1392,
1390, 1393, 860, 1394, 567, 1117, 953, 957, 1395, 1520, 13, 15, 316, 309, 313, 314, 308, 306, 270, 307, 1230, 315, 1243,
312, 310, 1232, 1233, 454, 271, 1237, 1234, 1235, 1242, 1227, 453, 311, 1226, 197, 1503, 1240, 1241, 302, 1225, 1229,
1236, 305, 1228, 303, 1396, 1397, 921, 1398, 200, 198, 201, 199, 1625, 1399, 1689, 1400, 642, 1401, 1708, 829, 1181,
1402, 1403, 1404, 833, 1565, 778, 849, 1691, 1690, 1405, 1406, 24, 1408, 115, 506, 87, 657, 1141, 932, 1409, 208, 1504,
1410, 1411, 1412, 361, 365, 1414, 505, 299, 776, 1413, 1416, 1417, 790, 1122, 773, 1418, 1221, 1419, 674, 673, 678, 671,
677, 675, 781, 770, 676, 843, 1118, 746, 840, 774, 823, 1505, 878, 877, 1420, 752, 822, 1421, 1422, 340, 1423, 1424,
341, 880, 1780, 879, 1781, 366, 1794, 739, 920, 466, 713, 1489, 1490, 38, 1506, 1650, 1425, 1264, 1828, 243, 1426, 176,
1336, 1529, 1427, 1428, 1507, 4, 1429, 1508, 1509, 1430, 1354, 1139, 1140, 1656, 1431, 1491, 79, 287, 288, 1432, 1812,
1433, 1202, 1198, 1510, 1434, 1435, 1199, 334, 326, 327, 1511, 1436, 1795, 793, 611, 735, 902, 867, 1822, 1779, 1110,
757, 585, 571, 504, 471, 1311, 181, 363, 646, 1512, 478, 1601, 1602, 1600, 1599, 468, 469, 754, 221, 1442, 373, 1437,
1513, 1438, 1760, 445, 1439, 1203, 1204, 1440, 604, 1056, 562, 972, 971, 1441, 171, 28, 27, 26, 29, 1443, 1674, 1444,
1445, 1446, 1447, 1448, 1449, 1450, 1733, 1160, 595, 711, 1119, 1337, 901, 1655, 1654, 1451, 1211, 510, 32, 174, 1514,
1525, 290, 291, 913, 330, 835, 1452, 1456, 1453, 1515, 1155, 1454, 1455, 1457, 323, 1458, 85, 857, 1459, 1568, 1370,
1224, 911, 1250, 654, 548, 1069, 298, 1257, 1620, 22, 1061, 1516, 528, 1138, 1, 627, 1460, 1461, 1475, 116, 1463, 1464,
268, 328, 1059, 1060, 1687, 1364, 1465, 1466, 1467, 1120, 1468, 172, 535, 728, 827, 1592, 1628, 1796, 322, 1469, 796,
797, 252, 250, 1517, 425, 272, 1707, 40, 1470, 1471, 1472, 1473, 1474, 1579
}};

constexpr std::array<guid_digits, 17> property_sets{{
{0x037088f80ae111d2, 0xb42200a0c968f939},
{0x4c16420020c011d0, 0xa76800aa006e0529},
{0x5805bc62bdc94428, 0xa5e2856a0f4c185e},
{0x59ba2f4279a211d0, 0x902000c04fc2d3cf},
{0x5f20201079a511d0, 0x902000c04fc2d4cf},
{0x72e395477b1811d1, 0xadef00c04fd8d5cd},
{0x77b5b886944a11d1, 0xaebd0000f80367c1},
{0x91e647ded96f4b70, 0x9557d63ff4f3ccd8},
{0x9b026da60d3c465c, 0x8bee5199d7165cba},
{0xa29b89fdc7e811d0, 0x9bae00c04fd92ef5},
{0xa29b89fec7e811d0, 0x9bae00c04fd92ef5},
{0xa29b8a01c7e811d0, 0x9bae00c04fd92ef5},
{0xb8119fd004f64762, 0xab7a4986c76b3f9a},
{0xbc0ac24079a911d0, 0x902000c04fc2d4cf},
{0xc740736020bf11d0, 0xa76800aa006e0529},
{0xe45795b3945511d1, 0xaebd0000f80367c1},
{0xe48d0154bcf811d1, 0x870200c04fb96050},
}};

constexpr std::array<stock_ace_row, 51> stock_ace_rows{{
{0, 5530, 0, 498, 0x100, 0x0, 111, 65535},  // The domain: RID498
{0, 5530, 0, 522, 0x100, 0x0, 467, 65535},  // The domain: RID522
{0, 5530, 0, 526, 0x30, 0x2, 608, 65535},  // The domain: RID526
{0, 5530, 0, 527, 0x30, 0x2, 608, 65535},  // The domain: RID527
{49028, 38479, 0, 517, 0xf01ff, 0x0, 65535, 65535},  // CN=AIA,CN=Public Key Services,CN=Services,CN=Configuration: RID517
{49087, 38479, 0, 517, 0x30, 0x0, 1475, 65535},  // CN=AdminSDHolder,CN=System: RID517
{49087, 38479, 49114, 0, 0x100, 0x0, 1138, 65535},  // CN=AdminSDHolder,CN=System: S-1-1-0
{49087, 38479, 49122, 0, 0x100, 0x0, 1138, 65535},  // CN=AdminSDHolder,CN=System: S-1-5-10
{49087, 38479, 49122, 0, 0x130, 0x2, 921, 65535},  // CN=AdminSDHolder,CN=System: S-1-5-10
{49087, 38479, 49131, 0, 0x30, 0x0, 595, 65535},  // CN=AdminSDHolder,CN=System: S-1-5-32-561
{49087, 38479, 49131, 0, 0x30, 0x0, 711, 65535},  // CN=AdminSDHolder,CN=System: S-1-5-32-561
{49144, 37294, 0, 498, 0x100, 0x0, 111, 65535},  // CN=Builtin: RID498
{49144, 37294, 49155, 0, 0x8, 0xa, 1063, 1482},  // CN=Builtin: S-1-3-0
{49144, 37294, 49122, 0, 0x130, 0xa, 921, 65535},  // CN=Builtin: S-1-5-10
{49144, 37294, 49122, 0, 0x20, 0xa, 1719, 1482},  // CN=Builtin: S-1-5-10
{49144, 37294, 49122, 0, 0x30, 0x3, 483, 65535},  // CN=Builtin: S-1-5-10
{49144, 37294, 49122, 0, 0x8, 0xa, 1063, 1482},  // CN=Builtin: S-1-5-10
{49144, 37294, 49163, 0, 0x100, 0x0, 42, 65535},  // CN=Builtin: S-1-5-11
{49144, 37294, 49163, 0, 0x100, 0x0, 1568, 65535},  // CN=Builtin: S-1-5-11
{49144, 37294, 49163, 0, 0x100, 0x0, 298, 65535},  // CN=Builtin: S-1-5-11
{49144, 37294, 49172, 0, 0x100, 0x0, 1697, 65535},  // CN=Builtin: S-1-5-32-557
{49185, 38479, 49198, 0, 0x3, 0x0, 1482, 65535},  // CN=Computers: S-1-5-32-548
{49185, 38479, 49198, 0, 0x3, 0x0, 1493, 65535},  // CN=Computers: S-1-5-32-548
{49185, 38479, 49198, 0, 0x3, 0x0, 513, 65535},  // CN=Computers: S-1-5-32-548
{49185, 38479, 49198, 0, 0x3, 0x0, 1516, 65535},  // CN=Computers: S-1-5-32-548
{49185, 38479, 49211, 0, 0x3, 0x0, 1503, 65535},  // CN=Computers: S-1-5-32-550
{49224, 38465, 0, 498, 0x100, 0x0, 111, 65535},  // CN=Configuration: RID498
{49241, 38479, 0, 526, 0xf01ff, 0x2, 65535, 65535},  // CN=Keys: RID526
{49241, 38479, 0, 527, 0xf01ff, 0x2, 65535, 65535},  // CN=Keys: RID527
{49249, 38479, 49198, 0, 0x3, 0x0, 1493, 65535},  // CN=Managed Service Accounts: S-1-5-32-548
{49249, 38479, 49198, 0, 0x3, 0x0, 1572, 65535},  // CN=Managed Service Accounts: S-1-5-32-548
{49249, 38479, 49198, 0, 0x3, 0x0, 1516, 65535},  // CN=Managed Service Accounts: S-1-5-32-548
{49277, 38479, 49303, 0, 0xf017f, 0x2, 65535, 65535},  // CN=MicrosoftDNS,CN=System: @DnsAdmins
{49313, 38479, 49303, 0, 0xf017f, 0x2, 65535, 65535},  // CN=MicrosoftDNS,DC=DomainDnsZones: @DnsAdmins
{49347, 38479, 0, 520, 0x1, 0x0, 65535, 65535},  // CN=Policies,CN=System: RID520
{49369, 38479, 0, 520, 0x1, 0x0, 65535, 65535},  // CN=PolicyTemplate,CN=WMIPolicy,CN=System: RID520
{49410, 38479, 0, 520, 0x1, 0x0, 65535, 65535},  // CN=PolicyType,CN=WMIPolicy,CN=System: RID520
{49447, 38479, 0, 553, 0xf01bf, 0x0, 65535, 65535},  // CN=RAS and IAS Servers Access Check,CN=System: RID553
{49493, 38479, 0, 520, 0x200bd, 0x0, 65535, 65535},  // CN=SOM,CN=WMIPolicy,CN=System: RID520
{49493, 38479, 49155, 0, 0xf01ff, 0xa, 65535, 65535},  // CN=SOM,CN=WMIPolicy,CN=System: S-1-3-0
{49523, 38513, 0, 498, 0x100, 0x0, 111, 65535},  // CN=Schema,CN=Configuration: RID498
{49523, 38513, 0, 498, 0x100, 0x0, 114, 65535},  // CN=Schema,CN=Configuration: RID498
{49523, 38513, 0, 498, 0x100, 0x0, 887, 65535},  // CN=Schema,CN=Configuration: RID498
{49550, 22802, 0, 498, 0x8, 0xa, 1591, 1773},  // CN=Sites,CN=Configuration: RID498
{49576, 38479, 49198, 0, 0x3, 0x0, 1493, 65535},  // CN=Users: S-1-5-32-548
{49576, 38479, 49198, 0, 0x3, 0x0, 513, 65535},  // CN=Users: S-1-5-32-548
{49576, 38479, 49198, 0, 0x3, 0x0, 1516, 65535},  // CN=Users: S-1-5-32-548
{49576, 38479, 49211, 0, 0x3, 0x0, 1503, 65535},  // CN=Users: S-1-5-32-550
{49585, 38479, 0, 520, 0x1, 0x0, 65535, 65535},  // CN=WMIGPO,CN=WMIPolicy,CN=System: RID520
{49618, 38479, 0, 520, 0x200bd, 0x0, 65535, 65535},  // CN=WMIPolicy,CN=System: RID520
{49618, 38479, 49155, 0, 0xf01ff, 0xa, 65535, 65535},  // CN=WMIPolicy,CN=System: S-1-3-0
}};

// NOLINTBEGIN(bugprone-string-literal-with-embedded-nul): a NUL ends each string.
constexpr char text_pool[] =
"\0"
"msWMI-Parm2\0"
"User-Force-Change-Password\0"
"altSecurityIdentities\0"
"isCriticalSystemObject\0"
"secretary\0"
"msDS-LastSuccessfulInteractiveLogonTime\0"
"msDS-AzClassId\0"
"Change-Domain-Master\0"
"mS-SQL-Keywords\0"
"msSFU30OrderNumber\0"
"assistant\0"
"otherFacsimileTelephoneNumber\0"
"otherMobile\0"
"primaryInternationalISDNNumber\0"
"managedBy\0"
"primaryTelexNumber\0"
"mhsORAddress\0"
"otherMailbox\0"
"managedObjects\0"
"groupOfUniqueNames\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;AO)(A;;RPLCLORC;;;PS)\0"
"accountNameHistory\0"
"additionalTrustedServiceNames\0"
"uPNSuffixes\0"
"msSPP-ConfigLicense\0"
"RAS-Information\0"
"msDFSR-Enabled\0"
"syncWithObject\0"
"syncMembership\0"
"syncAttributes\0"
"syncWithSID\0"
"msDNS-SignatureInceptionOffset\0"
"memberUid\0"
"tokenGroupsNoGCAcceptable\0"
"pKIExpirationPeriod\0"
"msDS-RegisteredUsers\0"
"msDFSR-Topology\0"
"D:(A;;RPLCLORC;;;AU)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;DA)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;CO)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;SY)\0"
"msDFSR-Keywords\0"
"msPKI-OID-User-Notice\0"
"samDomainUpdates\0"
"msSFU30MaxGidNumber\0"
"wellKnownObjects\0"
"msWMI-WMIGPO\0"
"D:(A;;RPLCLORC;;;AU)(A;;RPWPCRLCLOCCDCRCWDWOSW;;;DA)(A;;CC;;;PA)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;SY)\0"
"Enable-Per-User-Reversibly-Encrypted-Password\0"
"mS-SQL-SQLServer\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)\0"
"msmq-Receive\0"
"msmq-Peek\0"
"msmq-Send\0"
"msmq-Receive-journal\0"
"iPSECNegotiationPolicyType\0"
"iPSECNegotiationPolicyAction\0"
"netbootAllowNewClients\0"
"netbootLimitClients\0"
"netbootMaxClients\0"
"netbootCurrentClientCount\0"
"netbootAnswerRequests\0"
"netbootAnswerOnlyValidClients\0"
"netbootNewMachineNamingPolicy\0"
"netbootNewMachineOU\0"
"netbootIntelliMirrorOSes\0"
"netbootTools\0"
"netbootLocallyInstalledOSes\0"
"netbootServer\0"
"netbootSCPBL\0"
"pekList\0"
"pekKeyChangeInterval\0"
"intellimirrorSCP\0"
"intellimirrorGroup\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;CCDC;;;CO)(A;;RPLCLORC;;;AU)\0"
"msWMI-MergeablePolicyTemplate\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPCCDCLCLODTRC;;;AU)\0"
"msWMI-intFlags2\0"
"msAuthz-EffectiveSecurityPolicy\0"
"msSFU30YpServers\0"
"DS-Read-Partition-Secrets\0"
"msDS-ReplicationEpoch\0"
"msRADIUS-SavedFramedIpv6Prefix\0"
"msDS-cloudExtensionAttribute19\0"
"msSPP-OnlineLicense\0"
"msCOM-PartitionLink\0"
"dSUISettings\0"
"location\0"
"serverName\0"
"mS-SQL-OLAPCube\0"
"msDS-MaximumRegistrationInactivityPeriod\0"
"msDS-cloudExtensionAttribute9\0"
"msTSLicenseVersion\0"
"documentIdentifier\0"
"uid\0"
"msDS-TransformationRulesCompiled\0"
"Recalculate-Hierarchy\0"
"msWMI-StringSetParam\0"
"msDNS-KeymasterZones\0"
"msPKI-Template-Schema-Version\0"
"msDS-ClaimIsValueSpaceRestricted\0"
"msDFS-Propertiesv2\0"
"mS-SQL-OLAPServer\0"
"msPKI-Site-Name\0"
"msDNS-MaintainTrustAnchor\0"
"msSFU30IsValidContainer\0"
"msieee80211-Data\0"
"Certificate-Enrollment\0"
"msDS-Settings\0"
"msDS-ManagedPasswordId\0"
"mS-DS-ReplicatesNCReason\0"
"ms-net-ieee-80211-GP-PolicyReserved\0"
"memberNisNetgroup\0"
"mSMQDigestsMig\0"
"msDS-DelegatedManagedServiceAccount\0"
"D:(OD;;CR;00299570-246d-11d0-a768-00aa006e0529;;WD)(OD;;RP;e362ed86-b728-0842-b27d-2dea7a9df218;;WD)(OA;;WP;5f202010-79a5-11d0-9020-00c04fc2d4cf;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;bf967950-0de6-11d0-a285-00aa003049e2;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;bf967953-0de6-11d0-a285-00aa003049e2;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;3e0abfd0-126a-11d0-a060-00aa006c33ed;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;RP;46a9b11d-60ae-405a-b7e8-ff8a58d456d2;;S-1-5-32-560)(OA;;SW;72e39547-7b18-11d1-adef-00c04fd8d5cd;;CO)(OA;;SW;72e39547-7b18-11d1-adef-00c04fd8d5cd;;PS)(OA;;SW;f3a64788-5306-11d1-a9c5-0000f80367c1;;CO)(OA;;SW;f3a64788-5306-11d1-a9c5-0000f80367c1;;PS)(OA;;WP;4c164200-20c0-11d0-a768-00aa006e0529;;CO)(OA;;RPWP;77b5b886-944a-11d1-aebd-0000f80367c1;;PS)(A;;CCDCLCSWRPWPDTLOCRSDRCWDWO;;;DA)(A;;CCDCLCSWRPWPDTLOCRSDRCWDWO;;;AO)(A;;LCRPDTLOCRSDRC;;;CO)(A;;CCDCLCSWRPWPDTLOCRSDRCWDWO;;;SY)\0"
"msDS-DeviceOSType\0"
"msWMI-Int8ValidValues\0"
"msDFSR-ContentSetGuid\0"
"msDS-ComputerAllowedToAuthenticateTo\0"
"msSPP-IssuanceLicense\0"
"DS-Replication-Get-Changes\0"
"DS-Replication-Synchronize\0"
"DS-Replication-Manage-Topology\0"
"DS-Replication-Get-Changes-All\0"
"Read-Only-Replication-Secret-Synchronization\0"
"userClass\0"
"meetingID\0"
"meetingName\0"
"meetingDescription\0"
"meetingKeyword\0"
"meetingLocation\0"
"meetingProtocol\0"
"meetingType\0"
"meetingApplication\0"
"meetingLanguage\0"
"meetingMaxParticipants\0"
"meetingOriginator\0"
"meetingContactInfo\0"
"meetingOwner\0"
"meetingIP\0"
"meetingScope\0"
"meetingAdvertiseScope\0"
"meetingURL\0"
"meetingRating\0"
"meetingIsEncrypted\0"
"meetingRecurrence\0"
"meetingStartTime\0"
"meetingEndTime\0"
"meetingBandwidth\0"
"meetingBlob\0"
"meeting\0"
"mS-SQL-SQLRepository\0"
"msDFSR-Options2\0"
"msDS-HasInstantiatedNCs\0"
"msDS-ShadowPrincipalContainer\0"
"D:(A;;RPWPCRCCDCLCLOLORCWOWDSDDTDTSW;;;EA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)\0"
"msDS-AuthNPolicySiloMembersBL\0"
"pKIOverlapPeriod\0"
"msDNS-NSEC3RandomSaltLength\0"
"msDFSR-CommonStagingSizeInMb\0"
"msPKI-Template-Minor-Revision\0"
"msDS-UpdateScript\0"
"msTPM-TpmInformationForComputerBL\0"
"msTSRemoteControl\0"
"msWMI-StringDefault\0"
"msDS-NeverRevealGroup\0"
"msPKI-PrivateKeyRecoveryAgent\0"
"msDS-QuotaTrustee\0"
"msDS-AuthNPolicySiloMembers\0"
"homePostalAddress\0"
"authorityRevocationList\0"
"certificateRevocationList\0"
"crossCertificatePair\0"
"deltaRevocationList\0"
"dmdName\0"
"dSASignature\0"
"generationQualifier\0"
"knowledgeInformation\0"
"msExchLabeledURI\0"
"objectVersion\0"
"personalTitle\0"
"supportedApplicationContext\0"
"uSNSource\0"
"cRLDistributionPoint\0"
"tombstoneLifetime\0"
"msSFU30Name\0"
"scopeFlags\0"
"msKds-SecretAgreementAlgorithmID\0"
"documentPublisher\0"
"mS-DS-ConsistencyChildCount\0"
"mS-SQL-SQLPublication\0"
"sIDHistory\0"
"mSMQComputerTypeEx\0"
"msDS-RevealedUsers\0"
"pKIExtendedKeyUsage\0"
"msWMI-intFlags1\0"
"adminMultiselectPropertyPages\0"
"options\0"
"dc\0"
"notificationList\0"
"domain\0"
"domainDNS\0"
"D:(OA;;CR;1131f6aa-9c07-11d1-f79f-00c04fc2dcd2;;S-1-5-21-1051241124-1882058584-3903181542-498)(A;;RP;;;WD)(OA;;CR;1131f6aa-9c07-11d1-f79f-00c04fc2dcd2;;ED)(OA;;CR;1131f6ab-9c07-11d1-f79f-00c04fc2dcd2;;ED)(OA;;CR;1131f6ac-9c07-11d1-f79f-00c04fc2dcd2;;ED)(OA;;CR;1131f6aa-9c07-11d1-f79f-00c04fc2dcd2;;BA)(OA;;CR;1131f6ab-9c07-11d1-f79f-00c04fc2dcd2;;BA)(OA;;CR;1131f6ac-9c07-11d1-f79f-00c04fc2dcd2;;BA)(A;;RPLCLORC;;;AU)(A;;RPWPCRLCLOCCRCWDWOSW;;;DA)(A;CI;RPWPCRLCLOCCRCWDWOSDSW;;;BA)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;SY)(A;CI;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;EA)(A;CI;LC;;;RU)(OA;CIIO;RP;037088f8-0ae1-11d2-b422-00a0c968f939;bf967aba-0de6-11d0-a285-00aa003049e2;RU)(OA;CIIO;RP;59ba2f42-79a2-11d0-9020-00c04fc2d3cf;bf967aba-0de6-11d0-a285-00aa003049e2;RU)(OA;CIIO;RP;bc0ac240-79a9-11d0-9020-00c04fc2d4cf;bf967aba-0de6-11d0-a285-00aa003049e2;RU)(OA;CIIO;RP;4c164200-20c0-11d0-a768-00aa006e0529;bf967aba-0de6-11d0-a285-00aa003049e2;RU)(OA;CIIO;RP;5f202010-79a5-11d0-9020-00c04fc2d4cf;bf967aba-0de6-11d0-a285-00aa003049e2;RU)(OA;;RP;c7407360-20bf-11d0-a768-00aa006e0529;;RU)(OA;CIIO;RPLCLORC;;bf967a9c-0de6-11d0-a285-00aa003049e2;RU)(A;;RPRC;;;RU)(OA;CIIO;RPLCLORC;;bf967aba-0de6-11d0-a285-00aa003049e2;RU)(A;;LCRPLORC;;;ED)(OA;CIIO;RP;037088f8-0ae1-11d2-b422-00a0c968f939;4828CC14-1437-45bc-9B07-AD6F015E5F28;RU)(OA;CIIO;RP;59ba2f42-79a2-11d0-9020-00c04fc2d3cf;4828CC14-1437-45bc-9B07-AD6F015E5F28;RU)(OA;CIIO;RP;bc0ac240-79a9-11d0-9020-00c04fc2d4cf;4828CC14-1437-45bc-9B07-AD6F015E5F28;RU)(OA;CIIO;RP;4c164200-20c0-11d0-a768-00aa006e0529;4828CC14-1437-45bc-9B07-AD6F015E5F28;RU)(OA;CIIO;RP;5f202010-79a5-11d0-9020-00c04fc2d4cf;4828CC14-1437-45bc-9B07-AD6F015E5F28;RU)(OA;CIIO;RPLCLORC;;4828CC14-1437-45bc-9B07-AD6F015E5F28;RU)(OA;;RP;b8119fd0-04f6-4762-ab7a-4986c76b3f9a;;RU)(OA;;RP;b8119fd0-04f6-4762-ab7a-4986c76b3f9a;;AU)(OA;CIIO;RP;b7c69e6d-2cc7-11d2-854e-00a0c983f608;bf967aba-0de6-11d0-a285-00aa003049e2;ED)(OA;CIIO;RP;b7c69e6d-2cc7-11d2-854e-00a0c983f608;bf967a9c-0de6-11d0-a285-00aa003049e2;ED)(OA;CIIO;RP;b7c69e6d-2cc7-11d2-854e-00a0c983f608;bf967a86-0de6-11d0-a285-00aa003049e2;ED)(OA;CIIO;WP;ea1b7b93-5e48-46d5-bc6c-4df4fda78a35;bf967a86-0de6-11d0-a285-00aa003049e2;PS)(OA;;CR;1131f6ad-9c07-11d1-f79f-00c04fc2dcd2;;DD)(OA;;CR;89e95b76-444d-4c62-991a-0facbeda640c;;ED)(OA;;CR;1131f6ad-9c07-11d1-f79f-00c04fc2dcd2;;BA)(OA;;CR;89e95b76-444d-4c62-991a-0facbeda640c;;BA)(OA;;CR;e2a36dc9-ae17-47c3-b58b-be34c55ba633;;S-1-5-32-557)(OA;;CR;280f369c-67c7-438e-ae98-1d46f3c6f541;;AU)(OA;;CR;ccc2dc7d-a6ad-4a7a-8846-c04e3cc53501;;AU)(OA;;CR;05c74c5e-4deb-43b4-bd9f-86664c2a7fd5;;AU)(OA;;CR;1131f6ae-9c07-11d1-f79f-00c04fc2dcd2;;ED)(OA;;CR;1131f6ae-9c07-11d1-f79f-00c04fc2dcd2;;BA)(OA;CIIO;CRRPWP;91e647de-d96f-4b70-9557-d63ff4f3ccd8;;PS)(OA;CIOI;RPWP;3f78c3e5-f79a-46bd-a0b8-9d18116ddc79;;PS)(OA;CIIO;SW;9b026da6-0d3c-465c-8bee-5199d7165cba;bf967a86-0de6-11d0-a285-00aa003049e2;PS)(OA;CIIO;SW;9b026da6-0d3c-465c-8bee-5199d7165cba;bf967a86-0de6-11d0-a285-00aa003049e2;CO)S:(AU;SA;WDWOWP;;;WD)(AU;SA;CR;;;BA)(AU;SA;CR;;;DU)(OU;CISA;WP;f30e3bbe-9ff0-11d1-b603-0000f80367c1;bf967aa5-0de6-11d0-a285-00aa003049e2;WD)(OU;CISA;WP;f30e3bbf-9ff0-11d1-b603-0000f80367c1;bf967aa5-0de6-11d0-a285-00aa003049e2;WD)\0"
"applicationSiteSettings\0"
"nTDSSiteSettings\0"
"nTDSService\0"
"nTDSConnection\0"
"policyReplicationFlags\0"
"printPagesPerMinute\0"
"privilegeDisplayName\0"
"privilegeValue\0"
"privilegeAttributes\0"
"privilegeHolder\0"
"isPrivilegeHolder\0"
"isMemberOfPartialAttributeSet\0"
"partialAttributeSet\0"
"msTPM-SrkPubThumbprint\0"
"drink\0"
"msDS-OIDToGroupLinkBl\0"
"Reload-SSL-Certificate\0"
"msDFSR-Version\0"
"msDS-OperationsForAzTask\0"
"Allocate-Rids\0"
"msWMI-IntDefault\0"
"fRSFileFilter\0"
"fRSDirectoryFilter\0"
"fRSUpdateTimeout\0"
"fRSWorkingPath\0"
"fRSRootPath\0"
"fRSStagingPath\0"
"fRSDSPoll\0"
"fRSFaultCondition\0"
"siteServer\0"
"licensingSiteSettings\0"
"msDFSR-ReplicationGroup\0"
"msWMI-TargetNameSpace\0"
"aCSPolicyName\0"
"aCSRSVPLogFilesLocation\0"
"aCSMaxNoOfLogFiles\0"
"aCSMaxSizeOfRSVPLogFile\0"
"aCSDSBMPriority\0"
"aCSDSBMRefresh\0"
"aCSDSBMDeadTime\0"
"aCSCacheTimeout\0"
"aCSNonReservedTxLimit\0"
"ms-net-ieee-80211-GroupPolicy\0"
"msTSBrokenConnectionAction\0"
"mS-SQL-SQLDatabase\0"
"MSMQ-MulticastAddress\0"
"msDS-hasFullReplicaNCs\0"
"msTSMaxConnectionTime\0"
"msDS-ShadowPrincipalSid\0"
"msDS-isGC\0"
"msDS-ReplValueMetaDataExt\0"
"schemaUpdate\0"
"msDS-GenerationId\0"
"otherWellKnownObjects\0"
"msDS-AzTask\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;CO)\0"
"pKIDefaultCSPs\0"
"birthLocation\0"
"oMTIndxGuid\0"
"volTableIdxGUID\0"
"currentLocation\0"
"volTableGUID\0"
"currMachineId\0"
"moveTreeState\0"
"msImaging-PostScanProcess\0"
"D:(A;;RPWPCRCCDCLCLOLORCWOWDSDDTDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)\0"
"lastBackupRestorationTime\0"
"msFVE-KeyPackage\0"
"msDFS-NamespaceIdentityGUIDv2\0"
"msDS-SupportedEncryptionTypes\0"
"mS-SQL-OLAPDatabase\0"
"msSFU30Aliases\0"
"msDS-DnsRootAlias\0"
"msDFS-Namespacev2\0"
"msDS-IsEnabled\0"
"msDS-DateTime\0"
"msTSConnectClientDrives\0"
"mS-DS-ConsistencyGuid\0"
"userPKCS12\0"
"msDFSR-TombstoneExpiryInMin\0"
"printerName\0"
"printMediaSupported\0"
"wbemPath\0"
"msDS-RIDPoolAllocationEnabled\0"
"msCOM-PartitionSet\0"
"msDFSR-StagingSizeInMb\0"
"msDFS-DeletedLinkv2\0"
"ipService\0"
"msDFSR-MemberReference\0"
"account\0"
"msDS-AzScriptEngineCacheMax\0"
"msKds-RootKeyData\0"
"msPKI-Key-Recovery-Agent\0"
"defaultObjectCategory\0"
"objectCategory\0"
"fRSReplicaSetType\0"
"fRSVersionGUID\0"
"serverReference\0"
"serverReferenceBL\0"
"mailAddress\0"
"transportDLLName\0"
"transportType\0"
"interSiteTransportContainer\0"
"interSiteTransport\0"
"msDS-ServiceAllowedNTLMNetworkAuthentication\0"
"msDNS-RFC5011KeyRollovers\0"
"msWMI-Parm1\0"
"msSFU30SearchContainer\0"
"Update-Password-Not-Required-Bit\0"
"replPropertyMetaData\0"
"portName\0"
"driverName\0"
"printSeparatorFile\0"
"priority\0"
"defaultPriority\0"
"printStartTime\0"
"printEndTime\0"
"printFormName\0"
"printDuplexSupported\0"
"printBinNames\0"
"printMaxResolutionSupported\0"
"printOrientationsSupported\0"
"printMaxCopies\0"
"printCollate\0"
"printColor\0"
"printLanguage\0"
"printAttributes\0"
"cOMCLSID\0"
"cOMUniqueLIBID\0"
"cOMTreatAsClassId\0"
"cOMOtherProgId\0"
"cOMTypelibId\0"
"vendor\0"
"typeLibrary\0"
"organizationalStatus\0"
"msDNS-ParentHasSecureDelegation\0"
"serviceDNSName\0"
"serviceDNSNameType\0"
"userPrincipalName\0"
"legacyExchangeDN\0"
"treeName\0"
"isDefunct\0"
"lockoutTime\0"
"partialAttributeDeletionList\0"
"serviceConnectionPoint\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;CO)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)\0"
"msDS-cloudExtensionAttribute13\0"
"msDNS-DNSKEYRecords\0"
"msDS-cloudExtensionAttribute5\0"
"msTSPrimaryDesktop\0"
"msWMI-IntSetParam\0"
"rpcNsObjectID\0"
"rpcNsTransferSyntax\0"
"msDNS-DSRecordSetTTL\0"
"msDS-TrustForestTrustInfo\0"
"frsComputerReference\0"
"frsComputerReferenceBL\0"
"fRSControlDataCreation\0"
"fRSControlInboundBacklog\0"
"fRSControlOutboundBacklog\0"
"fRSFlags\0"
"fRSMemberReference\0"
"fRSMemberReferenceBL\0"
"fRSPartnerAuthLevel\0"
"fRSPrimaryMember\0"
"fRSServiceCommandStatus\0"
"fRSTimeLastCommand\0"
"fRSTimeLastConfigChange\0"
"fRSVersion\0"
"nTFRSMember\0"
"nTFRSSubscriptions\0"
"D:(A;;RPLCLORC;;;AU)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;CO)\0"
"nTFRSSubscriber\0"
"remoteStorageGUID\0"
"certificateTemplates\0"
"signatureAlgorithms\0"
"enrollmentProviders\0"
"remoteStorageServicePoint\0"
"rRASAdministrationConnectionPoint\0"
"msDS-ServiceAuthNPolicy\0"
"msDS-MinimumPasswordAge\0"
"msIIS-FTPRoot\0"
"msDS-NonMembersBL\0"
"posixGroup\0"
"msDFSR-MaxAgeInCacheInMin\0"
"sPNMappings\0"
"linkTrackSecret\0"
"createDialog\0"
"createWizardExt\0"
"msDS-ObjectReferenceBL\0"
"msWMI-ClassDefinition\0"
"msDS-ComputerAuthNPolicyBL\0"
"msDS-ServiceAuthNPolicyBL\0"
"msDS-UserAllowedToAuthenticateFrom\0"
"msDS-User-Account-Control-Computed\0"
"msDFSR-DfsPath\0"
"msDS-AssignedAuthNPolicyBL\0"
"msDFS-ShortNameLinkPathv2\0"
"msDFSR-ReplicationGroupGuid\0"
"msDS-Non-Security-Group-Extra-Classes\0"
"createTimeStamp\0"
"parentGUID\0"
"mSMQPrevSiteGates\0"
"mSMQDependentClientServices\0"
"mSMQRoutingServices\0"
"mSMQDsServices\0"
"mSMQRoutingService\0"
"mSMQDsService\0"
"mSMQDependentClientService\0"
"netbootSIFFile\0"
"netbootMirrorDataFile\0"
"dNReferenceUpdate\0"
"mSMQQueueNameExt\0"
"infrastructureUpdate\0"
"D:(A;;GA;;;SY)\0"
"msDS-ClaimPossibleValues\0"
"aCSResourceLimits\0"
"msDS-ComputerTGTLifetime\0"
"msDS-ClaimsTransformationPolicyType\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;EA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)\0"
"DS-Execute-Intentions-Script\0"
"msDS-UserAuthNPolicyBL\0"
"msDS-DelegatedMSAState\0"
"msDS-ReplValueMetaData\0"
"msDS-RevealOnDemandGroup\0"
"msKds-SecretAgreementParam\0"
"msDS-DeviceRegistrationServiceContainer\0"
"D:(A;;RPLCLORC;;;AU)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;EA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)\0"
"msPKI-Cert-Template-OID\0"
"msDS-USNLastSyncSuccess\0"
"msTSMaxDisconnectionTime\0"
"msSFU30KeyAttributes\0"
"gPCMachineExtensionNames\0"
"msDS-AssignedAuthNPolicySiloBL\0"
"associatedDomain\0"
"msDS-AzBizRule\0"
"msDS-ExpirePasswordsOnSmartCardOnlyAccounts\0"
"msDNS-SigningKeyDescriptors\0"
"msTSManagingLS2\0"
"objectCount\0"
"volumeCount\0"
"msTSSecondaryDesktopBL\0"
"msDS-ObjectSoa\0"
"msWMI-SourceOrganization\0"
"msDS-TasksForAzRole\0"
"mS-SQL-Name\0"
"msDS-Cached-Membership-Time-Stamp\0"
"ms-net-ieee-80211-GP-PolicyGUID\0"
"msTSProperty02\0"
"msDFS-GenerationGUIDv2\0"
"msDS-ClaimTypes\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;EA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)\0"
"msSFU30DomainInfo\0"
"msTSReconnectionAction\0"
"msDS-SupersededManagedAccountLink\0"
"msWMI-StringValidValues\0"
"msTSEndpointType\0"
"msSFU30KeyValues\0"
"msDS-IsPartialReplicaFor\0"
"msPKI-Enterprise-Oid\0"
"msWMI-Parm4\0"
"structuralObjectClass\0"
"msDNS-NSEC3CurrentSalt\0"
"mSMQSignCertificatesMig\0"
"msPKI-Certificate-Policy\0"
"assocNTAccount\0"
"document\0"
"msTSAllowLogon\0"
"msDS-AuthNPolicies\0"
"printNumberUp\0"
"printMediaReady\0"
"msDS-PasswordSettings\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)\0"
"msMQ-Recipient-FormatName\0"
"msDS-cloudExtensionAttribute12\0"
"msTSEndpointPlugin\0"
"msDFS-LastModifiedv2\0"
"msWMI-Rule\0"
"msPKI-RA-Application-Policies\0"
"msDS-cloudExtensionAttribute8\0"
"msDS-BridgeHeadServersUsed\0"
"msDS-cloudExtensionAttribute17\0"
"msDS-NC-RO-Replica-Locations\0"
"sAMAccountName\0"
"DS-Clone-Domain-Controller\0"
"siteObject\0"
"siteObjectBL\0"
"msDS-AuthenticatedAtDC\0"
"showInAddressBook\0"
"addressBookContainer\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)(OA;;CR;a1990816-4298-11d1-ade2-00c04fd8d5cd;;AU)\0"
"foreignIdentifier\0"
"nTMixedDomain\0"
"netbootInitialization\0"
"netbootGUID\0"
"netbootMachineFilePath\0"
"siteGUID\0"
"operatingSystem\0"
"operatingSystemVersion\0"
"operatingSystemServicePack\0"
"mSMQQueueQuota\0"
"msDS-AllowedToActOnBehalfOfOtherIdentity\0"
"applicationEntity\0"
"certificationAuthority\0"
"dSA\0"
"msTSEndpointData\0"
"DS-Set-Owner\0"
"msTSExpireDate3\0"
"msDS-LockoutDuration\0"
"mSMQSiteNameEx\0"
"msDFSR-Member\0"
"pKIDefaultKeySpec\0"
"gPCUserExtensionNames\0"
"msFVE-RecoveryPassword\0"
"msCOM-ObjectId\0"
"Add-GUID\0"
"msDS-OptionalFeature\0"
"D:(A;;RPLCLORC;;;AU)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;EA)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;CO)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;SY)\0"
"msSFU30CryptMethod\0"
"msDS-PasswordSettingsPrecedence\0"
"mSMQLabelEx\0"
"msWMI-Parm3\0"
"aNR\0"
"shortServerName\0"
"replInterval\0"
"Reanimate-Tombstones\0"
"msWMI-RangeParam\0"
"msDS-TombstoneQuotaFactor\0"
"msDFSR-Schedule\0"
"tokenGroupsGlobalAndUniversal\0"
"msMQ-Group\0"
"msTSLSProperty02\0"
"inetOrgPerson\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;AO)(A;;RPLCLORC;;;PS)(OA;;CR;ab721a53-1e2f-11d0-9819-00aa0040529b;;PS)(OA;;CR;ab721a54-1e2f-11d0-9819-00aa0040529b;;PS)(OA;;CR;ab721a56-1e2f-11d0-9819-00aa0040529b;;PS)(OA;;RPWP;77B5B886-944A-11d1-AEBD-0000F80367C1;;PS)(OA;;RPWP;E45795B2-9455-11d1-AEBD-0000F80367C1;;PS)(OA;;RPWP;E45795B3-9455-11d1-AEBD-0000F80367C1;;PS)(OA;;RP;037088f8-0ae1-11d2-b422-00a0c968f939;;RS)(OA;;RP;4c164200-20c0-11d0-a768-00aa006e0529;;RS)(OA;;RP;bc0ac240-79a9-11d0-9020-00c04fc2d4cf;;RS)(A;;RC;;;AU)(OA;;RP;59ba2f42-79a2-11d0-9020-00c04fc2d3cf;;AU)(OA;;RP;77B5B886-944A-11d1-AEBD-0000F80367C1;;AU)(OA;;RP;E45795B3-9455-11d1-AEBD-0000F80367C1;;AU)(OA;;RP;e48d0154-bcf8-11d1-8702-00c04fb96050;;AU)(OA;;CR;ab721a53-1e2f-11d0-9819-00aa0040529b;;WD)(OA;;RP;5f202010-79a5-11d0-9020-00c04fc2d4cf;;RS)(OA;;RPWP;bf967a7f-0de6-11d0-a285-00aa003049e2;;CA)(OA;;RP;46a9b11d-60ae-405a-b7e8-ff8a58d456d2;;S-1-5-32-560)(OA;;WPRP;6db69a1c-9422-11d1-aebd-0000f80367c1;;S-1-5-32-561)(OA;;WPRP;5805bc62-bdc9-4428-a5e2-856a0f4c185e;;S-1-5-32-561)\0"
"globalAddressList2\0"
"mS-SQL-RegisteredOwner\0"
"msDFSR-ContentSet\0"
"msDS-cloudExtensionAttribute7\0"
"nisMapEntry\0"
"msDS-LocalEffectiveRecycleTime\0"
"msTSLicenseVersion2\0"
"msDS-PhoneticFirstName\0"
"msmq-Receive-Dead-Letter\0"
"msmq-Peek-Dead-Letter\0"
"msmq-Receive-computer-Journal\0"
"msmq-Peek-computer-Journal\0"
"bootableDevice\0"
"msDS-RequiredForestBehaviorVersion\0"
"User-Account-Restrictions\0"
"msDS-SDReferenceDomain\0"
"msDFSR-MinDurationCacheInMin\0"
"msTAPI-ConferenceBlob\0"
"msSFU30MasterServerName\0"
"ipPhone\0"
"otherIpPhone\0"
"validAccesses\0"
"msDS-MembersOfResourcePropertyList\0"
"creationWizard\0"
"contextMenu\0"
"ipNetworkNumber\0"
"DS-Query-Self-Quota\0"
"msDS-Security-Group-Extra-Classes\0"
"mS-SQL-Contact\0"
"msDS-AzScope\0"
"msWMI-TargetPath\0"
"msDS-AzApplicationData\0"
"mSMQMigratedUser\0"
"addressBookRoots2\0"
"unstructuredAddress\0"
"msWMI-Genus\0"
"msWMI-IntRangeParam\0"
"msImaging-PSPIdentifier\0"
"msDS-AzScopeName\0"
"msAuthz-MemberRulesInCentralAccessPolicyBL\0"
"msDFSR-RootFence\0"
"msSPP-ActivationObject\0"
"O:BAG:BAD:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPLCLORC;;;AU)\0"
"msDS-IsUsedAsResourceSecurityAttribute\0"
"msds-tokenGroupNamesNoGCAcceptable\0"
"nonSecurityMember\0"
"nonSecurityMemberBL\0"
"fRSReplicaSetGUID\0"
"parentCA\0"
"superiorDNSRoot\0"
"fRSLevelLimit\0"
"fRSRootSecurity\0"
"fRSExtensions\0"
"dynamicLDAPServer\0"
"prefixMap\0"
"initialAuthIncoming\0"
"initialAuthOutgoing\0"
"adminPropertyPages\0"
"shellPropertyPages\0"
"nTFRSReplicaSet\0"
"D:(A;;RPLCLORC;;;AU)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;DA)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;CO)(A;;RPWPCRLCLOCCDCRCWDWOSDDTSW;;;SY)(OA;;CCDC;2a132586-9373-11d1-aebc-0000f80367c1;;ED)\0"
"msDS-AzBizRuleLanguage\0"
"lastKnownParent\0"
"lostAndFound\0"
"msDS-ClaimSharesPossibleValuesWith\0"
"msDS-CloudIsManaged\0"
"netbootDUID\0"
"msTAPI-RtPerson\0"
"msDFSR-DeletedSizeInMb\0"
"classDisplayName\0"
"msDS-ClaimSharesPossibleValuesWithBL\0"
"msTSExpireDate2\0"
"adminContextMenu\0"
"shellContextMenu\0"
"msAuthz-CentralAccessPolicies\0"
"msDS-TransformationRules\0"
"msWMI-ObjectEncoding\0"
"mS-SQL-Location\0"
"msFRS-Hub-Member\0"
"msDS-PrincipalName\0"
"msDS-EnabledFeature\0"
"msDFS-LinkSecurityDescriptorv2\0"
"msAuthz-MemberRulesInCentralAccessPolicy\0"
"Terminal-Server-License-Server\0"
"msSFU30NSMAPFieldPosition\0"
"msDS-IsCompliant\0"
"msWMI-PolicyType\0"
"msDS-JetGetRecordSize3\0"
"General-Information\0"
"msDS-NcType\0"
"msDS-TDOIngressBL\0"
"msRADIUS-FramedIpv6Route\0"
"subSchema\0"
"D:S:\0"
"msDFSR-ReadOnly\0"
"msDS-PasswordSettingsContainer\0"
"msDS-ResourceProperty\0"
"msDS-KeyCredentialLink\0"
"msAuthz-CentralAccessRule\0"
"mS-SQL-Memory\0"
"shadowAccount\0"
"msDS-PhoneticCompanyName\0"
"msDNS-DSRecordAlgorithms\0"
"connectionPoint\0"
"contact\0"
"msDFSR-ConflictPath\0"
"msTSHomeDirectory\0"
"msDS-KrbTgtLinkBl\0"
"msDS-Device\0"
"D:(A;;RPLCLORC;;;AU)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)\0"
"msDS-ServiceTGTLifetime\0"
"msTSExpireDate4\0"
"msDS-AzLDAPQuery\0"
"msDS-PSOApplied\0"
"msDFSR-ComputerReferenceBL\0"
"msKds-ProvServerConfiguration\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;EA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)\0"
"msTSHomeDrive\0"
"User-Logon\0"
"msPKI-OID-CPS\0"
"addressEntryDisplayTable\0"
"addressEntryDisplayTableMSDOS\0"
"addressSyntax\0"
"addressType\0"
"countryCode\0"
"garbageCollPeriod\0"
"helpData16\0"
"helpData32\0"
"helpFileName\0"
"originalDisplayTable\0"
"originalDisplayTableMSDOS\0"
"perMsgDialogDisplayTable\0"
"perRecipDialogDisplayTable\0"
"proxyGenerationEnabled\0"
"addressTemplate\0"
"applicationProcess\0"
"displayTemplate\0"
"simpleSecurityObject\0"
"msDs-masteredBy\0"
"mS-SQL-Build\0"
"host\0"
"msDS-cloudExtensionAttribute6\0"
"msDS-ExternalStore\0"
"msDS-DrsFarmID\0"
"msDS-IsManaged\0"
"unixUserPassword\0"
"msKds-PrivateKeyLength\0"
"msDS-RegisteredOwner\0"
"Recalculate-Security-Inheritance\0"
"msAuthz-CentralAccessPolicyID\0"
"msWMI-Author\0"
"msDS-ObjectReference\0"
"msDS-CloudExtensions\0"
"msDS-DeviceDN\0"
"msDS-AzDomainTimeout\0"
"msDFSR-Content\0"
"mS-SQL-ServiceAccount\0"
"msDS-KeyApproximateLastLogonTimeStamp\0"
"msDS-PSOAppliesTo\0"
"msieee80211-DataType\0"
"msds-tokenGroupNames\0"
"msWMI-Query\0"
"rIDManagerReference\0"
"fSMORoleOwner\0"
"rIDAvailablePool\0"
"rIDAllocationPool\0"
"rIDPreviousAllocationPool\0"
"rIDUsedPool\0"
"rIDNextRID\0"
"rIDManager\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)S:(AU;SA;CRWP;;;WD)\0"
"msPKIRoamingTimeStamp\0"
"msDS-QuotaEffective\0"
"msDS-AzLastImportedBizRulePath\0"
"dynamicObject\0"
"msDS-cloudExtensionAttribute10\0"
"msDFSR-Subscription\0"
"msWMI-Mof\0"
"dNSProperty\0"
"msSPP-PhoneLicense\0"
"msCOM-PartitionSetLink\0"
"msDS-DefaultQuota\0"
"Allowed-To-Authenticate\0"
"msWMI-IntMin\0"
"msDS-AppliesToResourceTypes\0"
"mS-SQL-CharacterSet\0"
"dnsZoneScope\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;ED)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;CC;;;AU)(A;;RPLCLORC;;;WD)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;CO)\0"
"DS-Check-Stale-Phantoms\0"
"msSPP-InstallationId\0"
"msDS-Cached-Membership\0"
"msDFSR-DisablePacketPrivacy\0"
"msDFS-TargetListv2\0"
"msWMI-IntValidValues\0"
"msDS-ClaimTypeAppliesToClass\0"
"msWMI-RealRangeParam\0"
"msDS-IssuerCertificates\0"
"msDFSR-ComputerReference\0"
"msWMI-SimplePolicyTemplate\0"
"msDS-PhoneticDepartment\0"
"msKds-UseStartTime\0"
"notes\0"
"controlAccessRights\0"
"auditingPolicy\0"
"terminalServer\0"
"mS-SQL-SortOrder\0"
"sAMAccountType\0"
"msSPP-ConfirmationId\0"
"msDS-HasDomainNCs\0"
"mSMQNt4Stub\0"
"msDS-IsPossibleValuesPresent\0"
"ipNetmaskNumber\0"
"msTSExpireDate\0"
"msTAPI-uid\0"
"msTSLicenseVersion4\0"
"msDS-DeviceOSVersion\0"
"msDS-AzApplicationVersion\0"
"defaultGroup\0"
"mS-SQL-UnicodeSortOrder\0"
"dNSHostName\0"
"DNS-Host-Name-Attributes\0"
"Validated-DNS-Host-Name\0"
"msDS-ResourcePropertyList\0"
"nisNetgroup\0"
"lDAPAdminLimits\0"
"lDAPIPDenyList\0"
"msDS-MembersOfResourcePropertyListBL\0"
"msWMI-CreationDate\0"
"shadowExpire\0"
"msDS-PasswordReversibleEncryptionEnabled\0"
"nisMap\0"
"msDS-ShadowPrincipal\0"
"Run-Protect-Admin-Groups-Task\0"
"msDS-SourceObjectDN\0"
"msDFS-Linkv2\0"
"mS-SQL-Clustered\0"
"msDS-KrbTgtLink\0"
"Personal-Information\0"
"msDS-CloudAnchor\0"
"room\0"
"msDS-SPNSuffixes\0"
"msDFSR-Extension\0"
"msDS-ValueTypeReference\0"
"msDS-HostServiceAccountBL\0"
"msDS-Other-Settings\0"
"rpcNsCodeset\0"
"documentSeries\0"
"sitesContainer\0"
"msDS-ResourceProperties\0"
"msDS-AuthNPolicyEnforced\0"
"shadowWarning\0"
"msDS-AzTaskIsRoleDefinition\0"
"msDFSR-GlobalSettings\0"
"msImaging-PSPString\0"
"msDS-TopQuotaUsage\0"
"msDS-GroupManagedServiceAccount\0"
"D:(OD;;CR;00299570-246d-11d0-a768-00aa006e0529;;WD)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;AO)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPCRLCLORCSDDT;;;CO)(OA;;WP;4c164200-20c0-11d0-a768-00aa006e0529;;CO)(OA;;SW;72e39547-7b18-11d1-adef-00c04fd8d5cd;;CO)(OA;;SW;f3a64788-5306-11d1-a9c5-0000f80367c1;;CO)(OA;;WP;3e0abfd0-126a-11d0-a060-00aa006c33ed;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;5f202010-79a5-11d0-9020-00c04fc2d4cf;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;bf967950-0de6-11d0-a285-00aa003049e2;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;bf967953-0de6-11d0-a285-00aa003049e2;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;SW;f3a64788-5306-11d1-a9c5-0000f80367c1;;PS)(OA;;RPWP;77B5B886-944A-11d1-AEBD-0000F80367C1;;PS)(OA;;SW;72e39547-7b18-11d1-adef-00c04fd8d5cd;;PS)(A;;RPLCLORC;;;AU)(OA;;RPWP;bf967a7f-0de6-11d0-a285-00aa003049e2;;CA)(OA;;RP;46a9b11d-60ae-405a-b7e8-ff8a58d456d2;;S-1-5-32-560)(OA;;RP;e362ed86-b728-0842-b27d-2dea7a9df218;;WD)\0"
"mS-SQL-NamedPipe\0"
"msieee80211-Policy\0"
"msDS-Integer\0"
"gPCWQLFilter\0"
"msSFU30PosixMemberOf\0"
"msDNS-NSEC3OptOut\0"
"domainCAs\0"
"rIDSetReferences\0"
"msiFileList\0"
"categories\0"
"retiredReplDSASignatures\0"
"rootTrust\0"
"catalogs\0"
"replTopologyStayOfExecution\0"
"creator\0"
"queryPoint\0"
"indexedScopes\0"
"friendlyNames\0"
"rIDSet\0"
"indexServerCatalog\0"
"Manage-Optional-Features\0"
"msDS-DeviceContainer\0"
"aCSServerList\0"
"msWMI-QueryLanguage\0"
"msDFSR-OnDemandExclusionDirectoryFilter\0"
"msPKI-OIDLocalizedName\0"
"implementedCategories\0"
"requiredCategories\0"
"categoryId\0"
"packageType\0"
"setupCommand\0"
"packageName\0"
"packageFlags\0"
"versionNumberHi\0"
"versionNumberLo\0"
"lastUpdateSequence\0"
"categoryRegistration\0"
"msDS-UserAllowedNTLMNetworkAuthentication\0"
"domainIdentifier\0"
"aCSTimeOfDay\0"
"aCSDirection\0"
"aCSMaxTokenRatePerFlow\0"
"aCSMaxPeakBandwidthPerFlow\0"
"aCSAggregateTokenRatePerUser\0"
"aCSMaxDurationPerFlow\0"
"aCSServiceType\0"
"aCSTotalNoOfFlows\0"
"aCSPriority\0"
"aCSPermissionBits\0"
"aCSAllocableRSVPBandwidth\0"
"aCSMaxPeakBandwidth\0"
"aCSEnableRSVPMessageLogging\0"
"aCSEventLogLevel\0"
"aCSEnableACSService\0"
"aCSPolicy\0"
"aCSSubnet\0"
"msieee80211-ID\0"
"msDS-AllowedToDelegateTo\0"
"nameServiceFlags\0"
"rpcNsEntryFlags\0"
"rpcContainer\0"
"msDS-HostServiceAccount\0"
"defaultSecurityDescriptor\0"
"msDS-AdditionalDnsHostName\0"
"Validated-MS-DS-Additional-DNS-Host-Name\0"
"msAuthz-ResourceCondition\0"
"publicKeyPolicy\0"
"domainWidePolicy\0"
"domainPolicyReference\0"
"localPolicyReference\0"
"qualityOfService\0"
"machineWidePolicy\0"
"trustAttributes\0"
"msDNS-NSEC3Iterations\0"
"mS-SQL-MultiProtocol\0"
"msDFSR-DeletedPath\0"
"msDS-ClaimType\0"
"roomNumber\0"
"aCSMaxTokenBucketPerFlow\0"
"msDS-AzRole\0"
"rightsGuid\0"
"appliesTo\0"
"controlAccessRight\0"
"msDS-cloudExtensionAttribute3\0"
"mS-SQL-Description\0"
"ms-net-ieee-8023-GP-PolicyData\0"
"queryPolicy\0"
"pKTGuid\0"
"pKT\0"
"dfsConfiguration\0"
"fTDfs\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;CO)(A;;RPLCLORC;;;AU)\0"
"msDS-AllowedDNSSuffixes\0"
"msDS-AzObjectGuid\0"
"msTPM-InformationObject\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLO;;;DC)(A;;WP;;;CO)\0"
"uidNumber\0"
"msDS-UserTGTLifetime\0"
"msDS-NCReplOutboundNeighbors\0"
"preferredLanguage\0"
"msDS-Replication-Notify-First-DSA-Delay\0"
"nTDSDSARO\0"
"msFVE-VolumeGuid\0"
"msDS-AzOperation\0"
"msds-memberOfTransitive\0"
"msDS-IngressClaimsTransformationPolicy\0"
"shadowInactive\0"
"msDFS-LinkPathv2\0"
"mS-SQL-SPX\0"
"msDFSR-StagingPath\0"
"msMQ-Custom-Recipient\0"
"msDFSR-DefaultCompressionExclusionFilter\0"
"aCSMaximumSDUSize\0"
"msWMI-ScopeGuid\0"
"msDS-AzScriptTimeout\0"
"msTSLSProperty01\0"
"rpcNsAnnotation\0"
"rpcGroup\0"
"rpcServer\0"
"rpcProfile\0"
"msDS-GroupMSAMembership\0"
"DS-Bypass-Quota\0"
"msDS-cloudExtensionAttribute18\0"
"msDS-CloudIsEnabled\0"
"msTAPI-ProtocolId\0"
"foreignSecurityPrincipal\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;AO)(A;;RPLCLORC;;;PS)(OA;;CR;ab721a53-1e2f-11d0-9819-00aa0040529b;;PS)(OA;;CR;ab721a54-1e2f-11d0-9819-00aa0040529b;;PS)(OA;;CR;ab721a56-1e2f-11d0-9819-00aa0040529b;;PS)(OA;;RPWP;77B5B886-944A-11d1-AEBD-0000F80367C1;;PS)(OA;;RPWP;E45795B2-9455-11d1-AEBD-0000F80367C1;;PS)(OA;;RPWP;E45795B3-9455-11d1-AEBD-0000F80367C1;;PS)(A;;RC;;;AU)(OA;;RP;59ba2f42-79a2-11d0-9020-00c04fc2d3cf;;AU)(OA;;RP;77B5B886-944A-11d1-AEBD-0000F80367C1;;AU)(OA;;RP;E45795B3-9455-11d1-AEBD-0000F80367C1;;AU)(OA;;RP;e48d0154-bcf8-11d1-8702-00c04fb96050;;AU)(OA;;CR;ab721a53-1e2f-11d0-9819-00aa0040529b;;WD)\0"
"DS-Replication-Get-Changes-In-Filtered-Set\0"
"msDS-OptionalFeatureFlags\0"
"msDS-NCReplCursors\0"
"msIIS-FTPDir\0"
"msKds-KDFParam\0"
"msDS-LastKnownRDN\0"
"mS-SQL-TCPIP\0"
"msImaging-HashAlgorithm\0"
"msDS-PerUserTrustTombstonesQuota\0"
"MSMQ-SecuredSource\0"
"domainRelatedObject\0"
"msPKI-OID-Attribute\0"
"msTSConnectPrinterDrives\0"
"aCSMinimumPolicedSize\0"
"thumbnailPhoto\0"
"shadowFlag\0"
"msAuthz-LastEffectiveSecurityPolicy\0"
"mSMQQueueJournalQuota\0"
"eFSPolicy\0"
"fileLinkTrackingEntry\0"
"msCOM-UserPartitionSetLink\0"
"mSMQInterval1\0"
"msWMI-UintSetParam\0"
"msDNS-DNSKEYRecordSetTTL\0"
"uniqueMember\0"
"isRecycled\0"
"treatAsLeaf\0"
"mS-SQL-AppleTalk\0"
"nisObject\0"
"msDS-DevicePhysicalIDs\0"
"msDFSR-RootSizeInMb\0"
"msWMI-Class\0"
"msDS-App-Configuration\0"
"SAM-Enumerate-Entire-Domain\0"
"Private-Information\0"
"msTSInitialProgram\0"
"pKIEnrollmentAccess\0"
"msFRS-Topology-Pref\0"
"msDS-ClaimSourceType\0"
"msSFU30Domains\0"
"msWMI-ID\0"
"msDFSR-CommonStagingPath\0"
"msDS-KeyCredentialLink-BL\0"
"msDFSR-DirectoryFilter\0"
"msDS-OperationsForAzRole\0"
"Refresh-Group-Cache\0"
"msDS-ManagedAccountPrecededByLinkBL\0"
"DS-Write-Partition-Secrets\0"
"ms-net-ieee-8023-GP-PolicyGUID\0"
"documentVersion\0"
"msDS-GeoCoordinatesLongitude\0"
"mS-SQL-Vines\0"
"msDS-LocalEffectiveDeletionTime\0"
"msDS-RevealedDSAs\0"
"aCSMinimumLatency\0"
"msDS-cloudExtensionAttribute16\0"
"msSFU30IntraFieldSeparator\0"
"msWMI-TargetClass\0"
"cRLPartitionedRevocationList\0"
"certificateAuthorityObject\0"
"parentCACertificateChain\0"
"domainID\0"
"cAConnect\0"
"cAWEBURL\0"
"cRLObject\0"
"cAUsages\0"
"previousCACertificates\0"
"dhcpUniqueKey\0"
"dhcpType\0"
"pendingCACertificates\0"
"previousParentCA\0"
"pendingParentCA\0"
"currentParentCA\0"
"cACertificateDN\0"
"dhcpFlags\0"
"dhcpIdentification\0"
"dhcpObjName\0"
"dhcpObjDescription\0"
"dhcpServers\0"
"dhcpSubnets\0"
"dhcpMask\0"
"dhcpRanges\0"
"dhcpSites\0"
"dhcpReservations\0"
"superScopes\0"
"superScopeDescription\0"
"optionDescription\0"
"optionsLocation\0"
"dhcpOptions\0"
"dhcpClasses\0"
"mscopeId\0"
"dhcpState\0"
"dhcpProperties\0"
"dhcpMaxKey\0"
"dhcpUpdateTime\0"
"dHCPClass\0"
"msKds-DomainID\0"
"msRADIUS-SavedFramedIpv6Route\0"
"oncRpcNumber\0"
"msSPP-CSVLKSkuId\0"
"nisMapName\0"
"msiScriptName\0"
"msiScriptSize\0"
"installUiLevel\0"
"appSchemaVersion\0"
"msDS-DeviceRegistrationService\0"
"msDS-cloudExtensionAttribute1\0"
"msDS-AdditionalSamAccountName\0"
"msSFU30NetgroupHostAtDomain\0"
"msDS-ServiceAllowedToAuthenticateFrom\0"
"msDS-NC-Replica-Locations\0"
"msDS-SiteName\0"
"DS-Install-Replica\0"
"msCOM-DefaultPartitionLink\0"
"msDS-IsPrimaryComputerFor\0"
"ms-net-ieee-8023-GroupPolicy\0"
"mSMQInterval2\0"
"msAuthz-CentralAccessRules\0"
"mSMQQueueType\0"
"mSMQJournal\0"
"mSMQQuota\0"
"mSMQBasePriority\0"
"mSMQJournalQuota\0"
"mSMQLabel\0"
"mSMQAuthenticate\0"
"mSMQPrivacyLevel\0"
"mSMQOwnerID\0"
"mSMQTransactional\0"
"mSMQSites\0"
"mSMQOutRoutingServers\0"
"mSMQInRoutingServers\0"
"mSMQServiceType\0"
"mSMQComputerType\0"
"mSMQForeign\0"
"mSMQOSType\0"
"mSMQEncryptKey\0"
"mSMQSignKey\0"
"mSMQNameStyle\0"
"mSMQCSPName\0"
"mSMQLongLived\0"
"mSMQVersion\0"
"mSMQSite1\0"
"mSMQSite2\0"
"mSMQSiteGates\0"
"mSMQCost\0"
"mSMQSignCertificates\0"
"mSMQDigests\0"
"mSMQServices\0"
"mSMQQMID\0"
"mSMQMigrated\0"
"mSMQSiteID\0"
"mSMQQueue\0"
"mSMQConfiguration\0"
"mSMQEnterpriseSettings\0"
"mSMQSiteLink\0"
"mSMQSettings\0"
"allowedAttributes\0"
"allowedAttributesEffective\0"
"allowedChildClasses\0"
"allowedChildClassesEffective\0"
"attributeTypes\0"
"canonicalName\0"
"dITContentRules\0"
"extendedAttributeInfo\0"
"extendedClassInfo\0"
"fromEntry\0"
"modifyTimeStamp\0"
"objectClasses\0"
"possibleInferiors\0"
"subSchemaSubEntry\0"
"mS-SQL-Status\0"
"groupType\0"
"userSharedFolder\0"
"userSharedFolderOther\0"
"url\0"
"msDFSR-ConflictSizeInMb\0"
"DS-Validated-Write-Computer\0"
"msSPP-KMSIds\0"
"msDS-OptionalFeatureGUID\0"
"ms-net-ieee-80211-GP-PolicyData\0"
"ipProtocol\0"
"aCSMinimumDelayVariation\0"
"unstructuredName\0"
"photo\0"
"msDS-cloudExtensionAttribute4\0"
"msImaging-ThumbprintHash\0"
"msDS-ExecuteScriptPassword\0"
"msTSPrimaryDesktopBL\0"
"msPKI-Supersede-Templates\0"
"msDS-AppData\0"
"msCOM-UserLink\0"
"msDS-cloudExtensionAttribute11\0"
"msDS-NCReplInboundNeighbors\0"
"msSFU30NisDomain\0"
"mS-SQL-LastUpdatedDate\0"
"Certificate-AutoEnrollment\0"
"msDS-ManagedAccountPrecededByLink\0"
"msDS-TasksForAzRoleBL\0"
"msImaging-PSPs\0"
"msDS-GeoCoordinatesAltitude\0"
"msDS-KeyMaterial\0"
"msDS-PrimaryComputer\0"
"msPrint-ConnectionPolicy\0"
"Open-Address-Book\0"
"msDS-CloudIssuerPublicCertificates\0"
"msSFU30FieldSeparator\0"
"aCSNonReservedPeakRate\0"
"msDS-ApproximateLastLogonTimeStamp\0"
"gecos\0"
"mS-SQL-InformationURL\0"
"houseIdentifier\0"
"msDS-SupersededServiceAccountState\0"
"msRADIUS-SavedFramedInterfaceId\0"
"loginShell\0"
"msAuthz-CentralAccessPolicy\0"
"msDS-AzOperationID\0"
"msSPP-CSVLKPartialProductKey\0"
"msDS-OperationsForAzTaskBL\0"
"msDFSR-OnDemandExclusionFileFilter\0"
"ieee802Device\0"
"msRADIUS-FramedInterfaceId\0"
"msTSWorkDirectory\0"
"localizationDisplayId\0"
"shadowMin\0"
"nisNetgroupTriple\0"
"msExchAssistantName\0"
"employeeNumber\0"
"employeeType\0"
"Enabled\0"
"msExchHouseIdentifier\0"
"presentationAddress\0"
"roleOccupant\0"
"textEncodedORAddress\0"
"USNIntersite\0"
"organizationalRole\0"
"residentialPerson\0"
"msDS-isRODC\0"
"aCSNonReservedTokenSize\0"
"mS-SQL-ConnectionURL\0"
"msDS-DeletedObjectLifetime\0"
"msSFU30NetgroupUserAtDomain\0"
"msKds-ProvRootKey\0"
"msDNS-IsSigned\0"
"msDS-SecondaryKrbTgtNumber\0"
"msDS-RevealedListBL\0"
"msTPM-OwnerInformation\0"
"msDS-StrongNTLMPolicy\0"
"msDS-cloudExtensionAttribute15\0"
"msDS-ValueTypeReferenceBL\0"
"msDS-AuthNPolicy\0"
"Domain-Administer-Server\0"
"User-Change-Password\0"
"Send-As\0"
"Send-To\0"
"Receive-As\0"
"msWMI-Som\0"
"ipHost\0"
"msWMI-PropertyName\0"
"posixAccount\0"
"msDS-LogonTimeSyncInterval\0"
"msDS-UserPasswordExpiryTimeComputed\0"
"msDFSR-MemberReferenceBL\0"
"mS-SQL-PublicationURL\0"
"msKds-CreateTime\0"
"msDS-hasMasterNCs\0"
"aCSNonReservedMaxSDUSize\0"
"msDS-ComputerAuthNPolicy\0"
"msDNS-NSEC3UserSalt\0"
"trustParent\0"
"domainCrossRef\0"
"msDS-SourceAnchor\0"
"msDS-LockoutObservationWindow\0"
"msDS-TasksForAzTask\0"
"templateRoots2\0"
"msDS-MinimumPasswordLength\0"
"mS-SQL-GPSLatitude\0"
"msDS-AssignedAuthNPolicySilo\0"
"msDs-Schema-Extensions\0"
"msPKIDPAPIMasterKeys\0"
"ipsecName\0"
"ipsecID\0"
"ipsecDataType\0"
"ipsecData\0"
"ipsecISAKMPReference\0"
"ipsecNFAReference\0"
"ipsecNegotiationPolicyReference\0"
"ipsecFilterReference\0"
"ipsecOwnersReference\0"
"ipsecBase\0"
"D:\0"
"ipsecFilter\0"
"ipsecNegotiationPolicy\0"
"ipsecISAKMPPolicy\0"
"ipsecNFA\0"
"msSPP-CSVLKPid\0"
"purportedSearch\0"
"msmq-Open-Connector\0"
"msDS-QuotaUsed\0"
"msDS-IssuerPublicCertificates\0"
"msDS-AzGenericData\0"
"aCSNonReservedMinPolicedSize\0"
"msDS-CustomKeyInformation\0"
"msSPP-ActivationObjectsContainer\0"
"mS-SQL-GPSLongitude\0"
"msDNS-SigningKeys\0"
"msDS-ResultantPSO\0"
"msDFS-Commentv2\0"
"msDS-SyncServerUrl\0"
"defaultHidingValue\0"
"flatName\0"
"ipsecPolicyReference\0"
"physicalLocationObject\0"
"serviceBindingInformation\0"
"serviceClassName\0"
"ipsecPolicy\0"
"physicalLocation\0"
"serviceAdministrationPoint\0"
"subnet\0"
"subnetContainer\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)\0"
"msSFU30MapFilter\0"
"Generate-RSoP-Planning\0"
"Generate-RSoP-Logging\0"
"interSiteTopologyGenerator\0"
"interSiteTopologyRenew\0"
"interSiteTopologyFailover\0"
"tokenGroups\0"
"msPKI-CredentialRoamingTokens\0"
"Domain-Other-Parameters\0"
"msWMI-UnknownRangeParam\0"
"msDS-ClaimTypePropertyBase\0"
"msDS-AssignedAuthNPolicy\0"
"msDS-LockoutThreshold\0"
"msPKIAccountCredentials\0"
"msDS-parentdistname\0"
"msDS-ExternalKey\0"
"rFC822LocalPart\0"
"msAuthz-ProposedSecurityPolicy\0"
"documentLocation\0"
"uniqueIdentifier\0"
"printShareName\0"
"printOwner\0"
"printNotify\0"
"printStatus\0"
"printSpooling\0"
"printKeepPrintedJobs\0"
"driverVersion\0"
"printMaxXExtent\0"
"printMaxYExtent\0"
"printMinXExtent\0"
"printMinYExtent\0"
"printStaplingSupported\0"
"printMemory\0"
"assetNumber\0"
"bytesPerMinute\0"
"printRate\0"
"printRateUnit\0"
"printNetworkAddress\0"
"printMACAddress\0"
"Migrate-SID-History\0"
"msDNS-PropagationTime\0"
"msPKI-Private-Key-Flag\0"
"jpegPhoto\0"
"Change-PDC\0"
"Membership\0"
"unixHomeDirectory\0"
"msDS-IntId\0"
"mS-SQL-GPSHeight\0"
"msDS-ExternalDirectoryObjectId\0"
"msDS-KeyPrincipal\0"
"msWMI-intFlags4\0"
"operatingSystemHotfix\0"
"Update-Schema-Cache\0"
"departmentNumber\0"
"accountExpires\0"
"adminCount\0"
"adminDescription\0"
"adminDisplayName\0"
"attributeID\0"
"schemaIDGUID\0"
"attributeSecurityGUID\0"
"attributeSyntax\0"
"authenticationOptions\0"
"auxiliaryClass\0"
"badPasswordTime\0"
"badPwdCount\0"
"builtinCreationTime\0"
"builtinModifiedCount\0"
"businessCategory\0"
"cACertificate\0"
"msiScriptPath\0"
"codePage\0"
"cOMClassID\0"
"cOMInterfaceID\0"
"cOMProgID\0"
"info\0"
"cn\0"
"contentIndexingAllowed\0"
"cost\0"
"c\0"
"creationTime\0"
"currentValue\0"
"defaultClassStore\0"
"department\0"
"description\0"
"destinationIndicator\0"
"displayName\0"
"displayNamePrintable\0"
"dnsRoot\0"
"domainPolicyObject\0"
"domainReplica\0"
"mail\0"
"employeeID\0"
"enabledConnection\0"
"extendedCharsAllowed\0"
"extensionName\0"
"facsimileTelephoneNumber\0"
"flags\0"
"forceLogoff\0"
"fromServer\0"
"generatedConnection\0"
"governsID\0"
"groupAttributes\0"
"groupMembershipSAM\0"
"hasPartialReplicaNCs\0"
"hasMasterNCs\0"
"showInAdvancedViewOnly\0"
"homeDirectory\0"
"homeDrive\0"
"instanceType\0"
"internationalISDNNumber\0"
"invocationId\0"
"isDeleted\0"
"memberOf\0"
"isSingleValued\0"
"keywords\0"
"lastContentIndexed\0"
"lastLogoff\0"
"lastLogon\0"
"lastSetTime\0"
"lDAPDisplayName\0"
"linkID\0"
"dBCSPwd\0"
"lmPwdHistory\0"
"localPolicyFlags\0"
"defaultLocalPolicyObject\0"
"localeID\0"
"l\0"
"lockOutObservationWindow\0"
"lockoutDuration\0"
"lockoutThreshold\0"
"scriptPath\0"
"thumbnailLogo\0"
"logonCount\0"
"logonHours\0"
"logonWorkstation\0"
"lSACreationTime\0"
"lSAModifiedCount\0"
"machineArchitecture\0"
"machineRole\0"
"manager\0"
"mAPIID\0"
"marshalledInterface\0"
"maxPwdAge\0"
"maxRenewAge\0"
"maxStorage\0"
"maxTicketAge\0"
"mayContain\0"
"member\0"
"Self-Membership\0"
"minPwdAge\0"
"minPwdLength\0"
"minTicketAge\0"
"modifiedCount\0"
"modifiedCountAtLastProm\0"
"moniker\0"
"monikerDisplayName\0"
"mustContain\0"
"nCName\0"
"userWorkstations\0"
"nETBIOSName\0"
"networkAddress\0"
"nextLevelStore\0"
"nextRid\0"
"nTGroupMembers\0"
"unicodePwd\0"
"ntPwdHistory\0"
"nTSecurityDescriptor\0"
"distinguishedName\0"
"objectClass\0"
"objectClassCategory\0"
"objectGUID\0"
"objectSid\0"
"oEMInformation\0"
"oMObjectClass\0"
"oMSyntax\0"
"operatorCount\0"
"o\0"
"ou\0"
"otherLoginWorkstations\0"
"middleName\0"
"owner\0"
"ownerBL\0"
"physicalDeliveryOfficeName\0"
"possSuperiors\0"
"postOfficeBox\0"
"postalAddress\0"
"postalCode\0"
"preferredDeliveryMethod\0"
"preferredOU\0"
"primaryGroupID\0"
"priorSetTime\0"
"priorValue\0"
"privateKey\0"
"profilePath\0"
"proxyAddresses\0"
"proxyLifetime\0"
"pwdHistoryLength\0"
"pwdLastSet\0"
"pwdProperties\0"
"rangeLower\0"
"rangeUpper\0"
"name\0"
"rDNAttID\0"
"registeredAddress\0"
"remoteServerName\0"
"remoteSource\0"
"remoteSourceType\0"
"replUpToDateVector\0"
"replicaSource\0"
"directReports\0"
"repsFrom\0"
"repsTo\0"
"revision\0"
"rid\0"
"rpcNsBindings\0"
"rpcNsGroup\0"
"rpcNsInterfaceID\0"
"rpcNsPriority\0"
"rpcNsProfileEntry\0"
"schemaFlagsEx\0"
"schemaVersion\0"
"searchFlags\0"
"searchGuide\0"
"securityIdentifier\0"
"seeAlso\0"
"serialNumber\0"
"serverRole\0"
"serverState\0"
"serviceClassID\0"
"serviceClassInfo\0"
"serviceInstanceVersion\0"
"st\0"
"street\0"
"subClassOf\0"
"subRefs\0"
"supplementalCredentials\0"
"sn\0"
"systemAuxiliaryClass\0"
"systemMayContain\0"
"systemMustContain\0"
"systemOnly\0"
"systemPossSuperiors\0"
"telephoneNumber\0"
"teletexTerminalIdentifier\0"
"telexNumber\0"
"title\0"
"trustAuthIncoming\0"
"trustDirection\0"
"trustPartner\0"
"trustPosixOffset\0"
"trustAuthOutgoing\0"
"trustType\0"
"uASCompat\0"
"uNCName\0"
"userAccountControl\0"
"userCert\0"
"comment\0"
"userParameters\0"
"userPassword\0"
"uSNChanged\0"
"uSNCreated\0"
"uSNDSALastObjRemoved\0"
"uSNLastObjRem\0"
"versionNumber\0"
"whenChanged\0"
"whenCreated\0"
"winsockAddresses\0"
"wWWHomePage\0"
"x121Address\0"
"userCertificate\0"
"attributeSchema\0"
"builtinDomain\0"
"D:(A;;RPLCLORC;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)\0"
"classRegistration\0"
"classSchema\0"
"classStore\0"
"comConnectionPoint\0"
"computer\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;AO)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPCRLCLORCSDDT;;;CO)(OA;;WP;4c164200-20c0-11d0-a768-00aa006e0529;;CO)(A;;RPLCLORC;;;AU)(OA;;CR;ab721a53-1e2f-11d0-9819-00aa0040529b;;WD)(A;;CCDC;;;PS)(OA;;CCDC;bf967aa8-0de6-11d0-a285-00aa003049e2;;PO)(OA;;RPWP;bf967a7f-0de6-11d0-a285-00aa003049e2;;CA)(OA;;SW;f3a64788-5306-11d1-a9c5-0000f80367c1;;PS)(OA;;RPWP;77B5B886-944A-11d1-AEBD-0000F80367C1;;PS)(OA;;SW;72e39547-7b18-11d1-adef-00c04fd8d5cd;;PS)(OA;;SW;72e39547-7b18-11d1-adef-00c04fd8d5cd;;CO)(OA;;SW;f3a64788-5306-11d1-a9c5-0000f80367c1;;CO)(OA;;WP;3e0abfd0-126a-11d0-a060-00aa006c33ed;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;5f202010-79a5-11d0-9020-00c04fc2d4cf;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;bf967950-0de6-11d0-a285-00aa003049e2;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;bf967953-0de6-11d0-a285-00aa003049e2;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;RP;46a9b11d-60ae-405a-b7e8-ff8a58d456d2;;S-1-5-32-560)\0"
"configuration\0"
"container\0"
"country\0"
"crossRef\0"
"device\0"
"dMD\0"
"samDomain\0"
"samDomainBase\0"
"server\0"
"D:(A;CI;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)\0"
"domainPolicy\0"
"group\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;AO)(A;;RPLCLORC;;;PS)(OA;;CR;ab721a55-1e2f-11d0-9819-00aa0040529b;;AU)(OA;;RP;46a9b11d-60ae-405a-b7e8-ff8a58d456d2;;S-1-5-32-560)\0"
"groupOfNames\0"
"leaf\0"
"locality\0"
"mailRecipient\0"
"organization\0"
"organizationalPerson\0"
"organizationalUnit\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(OA;;CCDC;bf967a86-0de6-11d0-a285-00aa003049e2;;AO)(OA;;CCDC;bf967aba-0de6-11d0-a285-00aa003049e2;;AO)(OA;;CCDC;bf967a9c-0de6-11d0-a285-00aa003049e2;;AO)(OA;;CCDC;bf967aa8-0de6-11d0-a285-00aa003049e2;;PO)(A;;RPLCLORC;;;AU)(A;;LCRPLORC;;;ED)(OA;;CCDC;4828CC14-1437-45bc-9B07-AD6F015E5F28;;AO)\0"
"packageRegistration\0"
"person\0"
"printQueue\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;PO)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;CO)(A;;RPLCLORC;;;AU)\0"
"remoteMailRecipient\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)(OA;;CR;ab721a55-1e2f-11d0-9819-00aa0040529b;;AU)\0"
"rpcEntry\0"
"samServer\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)(A;;RPLCLORC;;;RU)(OA;;CR;91d67418-0135-4acc-8d79-c08e857cfbec;;AU)(OA;;CR;91d67418-0135-4acc-8d79-c08e857cfbec;;RU)\0"
"secret\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)\0"
"securityObject\0"
"securityPrincipal\0"
"serviceClass\0"
"serviceInstance\0"
"site\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)(A;;LCRPLORC;;;ED)\0"
"storage\0"
"top\0"
"trustedDomain\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)(OA;;WP;736e4812-af31-11d2-b7df-00805f48caeb;bf967ab8-0de6-11d0-a285-00aa003049e2;CO)(A;;SD;;;CO)\0"
"user\0"
"volume\0"
"mS-SQL-Version\0"
"lastLogonTimestamp\0"
"primaryGroupToken\0"
"msTSDefaultToMainPrinter\0"
"msDS-EgressClaimsTransformationPolicy\0"
"mS-SQL-Publisher\0"
"msDS-Site-Affinity\0"
"transportAddressAttribute\0"
"msDS-KeyId\0"
"msDS-DeviceID\0"
"mS-SQL-AllowKnownPullSubscription\0"
"sDRightsEffective\0"
"mS-SQL-AllowImmediateUpdatingSubscription\0"
"msWMI-TargetObject\0"
"mS-SQL-AllowQueuedUpdatingSubscription\0"
"friendlyCountry\0"
"mS-SQL-AllowSnapshotFilesFTPDownloading\0"
"msDS-DeviceTrustType\0"
"msDS-Auxiliary-Classes\0"
"mS-SQL-ThirdParty\0"
"msDS-KeyVersionNumber\0"
"labeledURI\0"
"mS-SQL-Language\0"
"mSMQUserSid\0"
"gidNumber\0"
"msDS-FailedInteractiveLogonCountAtLastSuccessfulLogon\0"
"mS-DS-CreatorSID\0"
"msDS-ClaimValueType\0"
"msWMI-Name\0"
"Domain-Password\0"
"msDNS-SignWithNSEC3\0"
"msDS-LastFailedInteractiveLogonTime\0"
"msSFU30PosixMember\0"
"msDS-PromotionSettings\0"
"msTPM-OwnerInformationTemp\0"
"msDS-IsFullReplicaFor\0"
"msDS-ClaimsTransformationPolicies\0"
"msCOM-Partition\0"
"machinePasswordChangeInterval\0"
"msWMI-TargetType\0"
"msDS-RegistrationQuota\0"
"mS-SQL-Type\0"
"msTAPI-RtConference\0"
"oncRpc\0"
"msDS-NonMembers\0"
"attributeDisplayNames\0"
"msDS-RevealedList\0"
"queryFilter\0"
"msDS-MembersForAzRole\0"
"Change-Infrastructure-Master\0"
"Unexpire-Password\0"
"msDS-UserAuthNPolicy\0"
"msDS-ClaimIsSingleValued\0"
"ipServiceProtocol\0"
"msDS-ManagedServiceAccount\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;AO)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPCRLCLORCSDDT;;;CO)(OA;;WP;4c164200-20c0-11d0-a768-00aa006e0529;;CO)(OA;;SW;72e39547-7b18-11d1-adef-00c04fd8d5cd;;CO)(OA;;SW;f3a64788-5306-11d1-a9c5-0000f80367c1;;CO)(OA;;WP;3e0abfd0-126a-11d0-a060-00aa006c33ed;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;5f202010-79a5-11d0-9020-00c04fc2d4cf;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;bf967950-0de6-11d0-a285-00aa003049e2;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;WP;bf967953-0de6-11d0-a285-00aa003049e2;bf967a86-0de6-11d0-a285-00aa003049e2;CO)(OA;;SW;f3a64788-5306-11d1-a9c5-0000f80367c1;;PS)(OA;;RPWP;77B5B886-944A-11d1-AEBD-0000F80367C1;;PS)(OA;;SW;72e39547-7b18-11d1-adef-00c04fd8d5cd;;PS)(A;;RPLCLORC;;;AU)(OA;;CR;ab721a53-1e2f-11d0-9819-00aa0040529b;;WD)(OA;;RPWP;bf967a7f-0de6-11d0-a285-00aa003049e2;;CA)(OA;;RP;46a9b11d-60ae-405a-b7e8-ff8a58d456d2;;S-1-5-32-560)(OA;;RP;b7c69e6d-2cc7-11d2-854e-00a0c983f608;;ED)\0"
"msDS-EnabledFeatureBL\0"
"msDS-cloudExtensionAttribute14\0"
"msDS-AzMajorVersion\0"
"msDS-AzAdminManager\0"
"msExchConfigurationContainer\0"
"ms-DS-MachineAccountQuota\0"
"x500uniqueIdentifier\0"
"mS-SQL-InformationDirectory\0"
"msDS-ManagedPasswordPreviousId\0"
"audio\0"
"msDS-KeyPrincipalBL\0"
"msPKI-Enrollment-Flag\0"
"msDS-PerUserTrustQuota\0"
"dSCorePropagationData\0"
"msDs-MaxValues\0"
"entryTTL\0"
"extraColumns\0"
"msDS-AuthNPolicySilos\0"
"msDS-Behavior-Version\0"
"Validated-MS-DS-Behavior-Version\0"
"msDS-AllUsersTrustQuota\0"
"ms-net-ieee-8023-GP-PolicyReserved\0"
"carLicense\0"
"msDS-TDOEgressBL\0"
"bridgeheadTransportList\0"
"bridgeheadServerListBL\0"
"siteList\0"
"siteLinkList\0"
"siteLink\0"
"siteLinkBridge\0"
"msPKI-RA-Policies\0"
"Change-Rid-Master\0"
"mS-SQL-Database\0"
"msDS-RetiredReplNCSignatures\0"
"dNSTombstoned\0"
"msKds-Version\0"
"msDS-Replication-Notify-Subsequent-DSA-Delay\0"
"msDFSR-StagingCleanupTriggerInPercent\0"
"msSFU30MailAliases\0"
"msDFSR-FileFilter\0"
"msDFSR-Options\0"
"bootParameter\0"
"msDS-ReplAttributeMetaData\0"
"msDFSR-RootPath\0"
"msDS-Preferred-GC-Site\0"
"ipNetwork\0"
"msWMI-UintRangeParam\0"
"upgradeProductCode\0"
"msiScript\0"
"canUpgradeScript\0"
"fileExtPriority\0"
"localizedDescription\0"
"productCode\0"
"msDFS-NamespaceAnchor\0"
"msDS-JetDBPageSize\0"
"Validated-MS-DS-JetDB-Page-Size\0"
"msDS-QuotaContainer\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPLCLORC;;;BA)(OA;;CR;4ecc03fe-ffc0-4947-b630-eb672a8a9dbc;;WD)\0"
"aCSIdentityName\0"
"msNPAllowDialin\0"
"msNPCalledStationID\0"
"msNPCallingStationID\0"
"msNPSavedCallingStationID\0"
"msRADIUSCallbackNumber\0"
"msRADIUSFramedIPAddress\0"
"msRADIUSFramedRoute\0"
"msRADIUSServiceType\0"
"msRASSavedCallbackNumber\0"
"msRASSavedFramedIPAddress\0"
"msRASSavedFramedRoute\0"
"msKds-KDFAlgorithmID\0"
"msDS-AzApplicationName\0"
"msDS-PasswordComplexityEnabled\0"
"mS-SQL-AllowAnonymousSubscription\0"
"msDFSR-CachePolicy\0"
"msPKI-Certificate-Application-Policy\0"
"msDS-FailedInteractiveLogonCount\0"
"msDS-GeoCoordinatesLatitude\0"
"schedule\0"
"applicationName\0"
"fileLinkTracking\0"
"fRSServiceCommand\0"
"timeVolChange\0"
"timeRefresh\0"
"seqNotification\0"
"oMTGuid\0"
"linkTrackVolumeTable\0"
"linkTrackObjectMoveTable\0"
"linkTrackVolEntry\0"
"linkTrackOMTEntry\0"
"applicationVersion\0"
"msDS-AzApplication\0"
"msDS-UserAllowedToAuthenticateTo\0"
"documentTitle\0"
"msDS-KeyUsage\0"
"ipHostNumber\0"
"msDS-QuotaControl\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPLCLORC;;;BA)\0"
"msDS-HABSeniorityIndex\0"
"msDS-TasksForAzTaskBL\0"
"msDS-ComputerSID\0"
"msTPM-InformationObjectsContainer\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;LOLCCCRP;;;DC)\0"
"mS-SQL-Alias\0"
"systemFlags\0"
"dnsAllowDynamic\0"
"dnsAllowXFR\0"
"dnsSecureSecondaries\0"
"dnsNotifySecondaries\0"
"dnsRecord\0"
"displaySpecifier\0"
"dnsZone\0"
"dnsNode\0"
"D:(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;DA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;ED)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;CO)(A;;RPLCLORC;;;WD)\0"
"msDFSR-Subscriber\0"
"Change-Schema-Master\0"
"msSFU30NetworkUser\0"
"msSFU30ResultAttributes\0"
"userSMIMECertificate\0"
"msDS-Approx-Immed-Subordinates\0"
"proxiedObjectName\0"
"queryPolicyObject\0"
"queryPolicyBL\0"
"msDS-Entry-Time-To-Die\0"
"msds-memberTransitive\0"
"msDS-PhoneticDisplayName\0"
"msSFU30NetId\0"
"mSMQSiteGatesMig\0"
"Create-Inbound-Forest-Trust\0"
"msWMI-PolicyTemplate\0"
"msKds-PublicKeyLength\0"
"msDS-ManagedPassword\0"
"msDFSR-RdcEnabled\0"
"msDS-ValueType\0"
"msWMI-Int8Max\0"
"bootFile\0"
"msDS-DeviceLocation\0"
"Email-Information\0"
"Web-Information\0"
"Public-Information\0"
"masteredBy\0"
"pKICertificateTemplate\0"
"msDFSR-Connection\0"
"msTSProfilePath\0"
"macAddress\0"
"msDRM-IdentityCertificate\0"
"msDS-AuthenticatedToAccountlist\0"
"mS-SQL-Size\0"
"msPKI-Minimal-Key-Size\0"
"pKIKeyUsage\0"
"msTPM-TpmInformationForComputer\0"
"msPKI-Certificate-Name-Flag\0"
"msFVE-RecoveryInformation\0"
"msDFS-Ttlv2\0"
"msWMI-NormalizedClass\0"
"msDS-RequiredDomainBehaviorVersion\0"
"msDFSR-Priority\0"
"mSMQNt4Flags\0"
"ipProtocolNumber\0"
"hideFromAB\0"
"msDFS-SchemaMajorVersion\0"
"msSFU30MaxUidNumber\0"
"msDS-MembersForAzRoleBL\0"
"msWMI-Int8Min\0"
"templateRoots\0"
"Apply-Group-Policy\0"
"msDFS-LinkIdentityGUIDv2\0"
"mS-SQL-CreationDate\0"
"msDS-KeyCredential\0"
"D:(A;;RPWPCRCCDCLCLOLORCWOWDSDDTDTSW;;;EA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)\0"
"pKIEnrollmentService\0"
"msDS-AzMinorVersion\0"
"dSUIAdminMaximum\0"
"groupsToIgnore\0"
"groupPriority\0"
"desktopProfile\0"
"msDS-ClaimAttributeSource\0"
"msDFSR-ReplicationGroupType\0"
"msDNS-ServerSettings\0"
"msDS-DeviceObjectVersion\0"
"msSFU30SearchAttributes\0"
"crossRefContainer\0"
"msTAPI-IpAddress\0"
"aCSMaxAggregatePeakRatePerUser\0"
"aCSNonReservedTxSize\0"
"aCSEnableRSVPAccounting\0"
"aCSRSVPAccountFilesLocation\0"
"aCSMaxNoOfAccountFiles\0"
"aCSMaxSizeOfRSVPAccountFile\0"
"pKIMaxIssuingDepth\0"
"msDS-ByteArray\0"
"iconPath\0"
"streetAddress\0"
"dSHeuristics\0"
"company\0"
"dMDLocation\0"
"givenName\0"
"initials\0"
"homePhone\0"
"otherHomePhone\0"
"mobile\0"
"otherPager\0"
"otherTelephone\0"
"pager\0"
"co\0"
"nTDSDSA\0"
"documentAuthor\0"
"msWMI-ShadowObject\0"
"msDS-PhoneticLastName\0"
"msPKI-Enrollment-Servers\0"
"dnsZoneScopeContainer\0"
"shadowMax\0"
"rpcProfileElement\0"
"rpcServerElement\0"
"msDS-ServiceAllowedToAuthenticateTo\0"
"msWMI-intFlags3\0"
"mS-SQL-LastBackupDate\0"
"msDS-AuthNPolicySiloEnforced\0"
"gPLink\0"
"gPOptions\0"
"gPCFunctionalityVersion\0"
"gPCFileSysPath\0"
"groupPolicyContainer\0"
"D:P(A;CI;RPWPCCDCLCLOLORCWOWDSDDTSW;;;DA)(A;CI;RPWPCCDCLCLOLORCWOWDSDDTSW;;;EA)(A;CI;RPWPCCDCLCLOLORCWOWDSDDTSW;;;CO)(A;CI;RPWPCCDCLCLORCWOWDSDDTSW;;;SY)(A;CI;RPLCLORC;;;AU)(OA;CI;CR;edacfd8f-ffb3-11d1-b41d-00a0c968f939;;AU)(A;CI;LCRPLORC;;;ED)\0"
"msDS-cloudExtensionAttribute2\0"
"msRRASVendorAttributeEntry\0"
"msRRASAttribute\0"
"rRASAdministrationDictionary\0"
"servicePrincipalName\0"
"Validated-SPN\0"
"msTSManagingLS\0"
"msDFSR-RdcMinFileSizeInKb\0"
"isEphemeral\0"
"msWMI-Int8Default\0"
"msDS-cloudExtensionAttribute20\0"
"msDS-NC-RO-Replica-Locations-BL\0"
"msDS-DeviceMDMStatus\0"
"msTSSecondaryDesktops\0"
"msRADIUS-FramedIpv6Prefix\0"
"msDNS-SecureDelegationPollingPeriod\0"
"mS-SQL-LastDiagnosticDate\0"
"dSUIAdminNotification\0"
"addressBookRoots\0"
"globalAddressList\0"
"msFVE-RecoveryGuid\0"
"serversContainer\0"
"D:(A;;CC;;;BA)(A;;RPWPCRCCDCLCLORCWOWDSDDTSW;;;SY)(A;;RPLCLORC;;;AU)\0"
"applicationSettings\0"
"nTFRSSettings\0"
"msTSManagingLS4\0"
"msDFSR-DfsLinkTarget\0"
"associatedName\0"
"msDS-OperationsForAzRoleBL\0"
"msDS-ManagedPasswordInterval\0"
"buildingName\0"
"msTSLicenseVersion3\0"
"shadowLastChange\0"
"msDS-AzGenerateAudits\0"
"DS-Replication-Monitor-Topology\0"
"msDS-OIDToGroupLink\0"
"msWMI-ChangeDate\0"
"msDS-AuthNPolicySilo\0"
"schemaInfo\0"
"msDS-SupersededManagedAccountLinkBL\0"
"msds-tokenGroupNamesGlobalAndUniversal\0"
"msDS-preferredDataLocation\0"
"msDS-ClaimSource\0"
"attributeCertificateAttribute\0"
"msDFSR-LocalSettings\0"
"msTSProperty01\0"
"msTSManagingLS3\0"
"msSFU30NISMapConfig\0"
"msDS-FilterContainers\0"
"msWMI-IntMax\0"
"msDS-QuotaAmount\0"
"mS-SQL-Applications\0"
"pKICriticalExtensions\0"
"dSUIShellMaximum\0"
"mSMQSiteForeign\0"
"msDS-MaximumPasswordAge\0"
"msDS-IsUserCachableAtRodc\0"
"msPKI-RA-Signature\0"
"msDFSR-Flags\0"
"division\0"
"Do-Garbage-Collection\0"
"msDS-PasswordHistoryLength\0"
"msDFS-SchemaMinorVersion\0"
"msDS-IsDomainFor\0"
"ipServicePort\0"
"msTSMaxIdleTime\0"
"msDNS-NSEC3HashAlgorithm\0"
"MS-TS-GatewayAccess\0"
"mSMQSiteName\0"
"CN=AIA,CN=Public Key Services,CN=Services,CN=Configuration\0"
"CN=AdminSDHolder,CN=System\0"
"S-1-1-0\0"
"S-1-5-10\0"
"S-1-5-32-561\0"
"CN=Builtin\0"
"S-1-3-0\0"
"S-1-5-11\0"
"S-1-5-32-557\0"
"CN=Computers\0"
"S-1-5-32-548\0"
"S-1-5-32-550\0"
"CN=Configuration\0"
"CN=Keys\0"
"CN=Managed Service Accounts\0"
"CN=MicrosoftDNS,CN=System\0"
"DnsAdmins\0"
"CN=MicrosoftDNS,DC=DomainDnsZones\0"
"CN=Policies,CN=System\0"
"CN=PolicyTemplate,CN=WMIPolicy,CN=System\0"
"CN=PolicyType,CN=WMIPolicy,CN=System\0"
"CN=RAS and IAS Servers Access Check,CN=System\0"
"CN=SOM,CN=WMIPolicy,CN=System\0"
"CN=Schema,CN=Configuration\0"
"CN=Sites,CN=Configuration\0"
"CN=Users\0"
"CN=WMIGPO,CN=WMIPolicy,CN=System\0"
"CN=WMIPolicy,CN=System\0";
// NOLINTEND(bugprone-string-literal-with-embedded-nul)
