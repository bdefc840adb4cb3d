// The rights and generic mappings of each kind of object. The rows of kind_table are in the order
// of object_kind, and each list of names starts at bit 0.
#include "descriptor/names/kinds.hpp"

namespace secdesc {
namespace {

constexpr bit_names no_bits{};
constexpr bit_names file_bits{"FILE_READ_DATA",    "FILE_WRITE_DATA",      "FILE_APPEND_DATA",
                              "FILE_READ_EA",      "FILE_WRITE_EA",        "FILE_EXECUTE",
                              "FILE_DELETE_CHILD", "FILE_READ_ATTRIBUTES", "FILE_WRITE_ATTRIBUTES"};
constexpr bit_names directory_bits{
    "FILE_LIST_DIRECTORY", "FILE_ADD_FILE",        "FILE_ADD_SUBDIRECTORY",
    "FILE_READ_EA",        "FILE_WRITE_EA",        "FILE_TRAVERSE",
    "FILE_DELETE_CHILD",   "FILE_READ_ATTRIBUTES", "FILE_WRITE_ATTRIBUTES"};
constexpr bit_names pipe_bits{"FILE_READ_DATA",
                              "FILE_WRITE_DATA",
                              "FILE_CREATE_PIPE_INSTANCE",
                              "FILE_READ_EA",
                              "FILE_WRITE_EA",
                              "",
                              "",
                              "FILE_READ_ATTRIBUTES",
                              "FILE_WRITE_ATTRIBUTES"};
constexpr bit_names key_bits{"KEY_QUERY_VALUE",
                             "KEY_SET_VALUE",
                             "KEY_CREATE_SUB_KEY",
                             "KEY_ENUMERATE_SUB_KEYS",
                             "KEY_NOTIFY",
                             "KEY_CREATE_LINK",
                             "",
                             "",
                             "KEY_WOW64_64KEY",
                             "KEY_WOW64_32KEY"};
constexpr bit_names ad_bits{
    "ADS_RIGHT_DS_CREATE_CHILD", "ADS_RIGHT_DS_DELETE_CHILD", "ADS_RIGHT_ACTRL_DS_LIST",
    "ADS_RIGHT_DS_SELF",         "ADS_RIGHT_DS_READ_PROP",    "ADS_RIGHT_DS_WRITE_PROP",
    "ADS_RIGHT_DS_DELETE_TREE",  "ADS_RIGHT_DS_LIST_OBJECT",  "ADS_RIGHT_DS_CONTROL_ACCESS"};
constexpr bit_names service_bits{
    "SERVICE_QUERY_CONFIG",         "SERVICE_CHANGE_CONFIG", "SERVICE_QUERY_STATUS",
    "SERVICE_ENUMERATE_DEPENDENTS", "SERVICE_START",         "SERVICE_STOP",
    "SERVICE_PAUSE_CONTINUE",       "SERVICE_INTERROGATE",   "SERVICE_USER_DEFINED_CONTROL"};
constexpr bit_names scm_bits{"SC_MANAGER_CONNECT",           "SC_MANAGER_CREATE_SERVICE",
                             "SC_MANAGER_ENUMERATE_SERVICE", "SC_MANAGER_LOCK",
                             "SC_MANAGER_QUERY_LOCK_STATUS", "SC_MANAGER_MODIFY_BOOT_CONFIG"};
constexpr bit_names printer_bits{"SERVER_ACCESS_ADMINISTER",     "SERVER_ACCESS_ENUMERATE",
                                 "PRINTER_ACCESS_ADMINISTER",    "PRINTER_ACCESS_USE",
                                 "JOB_ACCESS_ADMINISTER",        "JOB_ACCESS_READ",
                                 "PRINTER_ACCESS_MANAGE_LIMITED"};
constexpr bit_names process_bits{"PROCESS_TERMINATE",
                                 "PROCESS_CREATE_THREAD",
                                 "PROCESS_SET_SESSIONID",
                                 "PROCESS_VM_OPERATION",
                                 "PROCESS_VM_READ",
                                 "PROCESS_VM_WRITE",
                                 "PROCESS_DUP_HANDLE",
                                 "PROCESS_CREATE_PROCESS",
                                 "PROCESS_SET_QUOTA",
                                 "PROCESS_SET_INFORMATION",
                                 "PROCESS_QUERY_INFORMATION",
                                 "PROCESS_SUSPEND_RESUME",
                                 "PROCESS_QUERY_LIMITED_INFORMATION",
                                 "PROCESS_SET_LIMITED_INFORMATION"};
constexpr bit_names thread_bits{"THREAD_TERMINATE",
                                "THREAD_SUSPEND_RESUME",
                                "THREAD_ALERT",
                                "THREAD_GET_CONTEXT",
                                "THREAD_SET_CONTEXT",
                                "THREAD_SET_INFORMATION",
                                "THREAD_QUERY_INFORMATION",
                                "THREAD_SET_THREAD_TOKEN",
                                "THREAD_IMPERSONATE",
                                "THREAD_DIRECT_IMPERSONATION",
                                "THREAD_SET_LIMITED_INFORMATION",
                                "THREAD_QUERY_LIMITED_INFORMATION",
                                "THREAD_RESUME"};
constexpr bit_names token_bits{
    "TOKEN_ASSIGN_PRIMARY", "TOKEN_DUPLICATE",      "TOKEN_IMPERSONATE",
    "TOKEN_QUERY",          "TOKEN_QUERY_SOURCE",   "TOKEN_ADJUST_PRIVILEGES",
    "TOKEN_ADJUST_GROUPS",  "TOKEN_ADJUST_DEFAULT", "TOKEN_ADJUST_SESSIONID"};
constexpr bit_names wmi_bits{
    "WBEM_ENABLE",         "WBEM_METHOD_EXECUTE", "WBEM_FULL_WRITE_REP",  "WBEM_PARTIAL_WRITE_REP",
    "WBEM_WRITE_PROVIDER", "WBEM_REMOTE_ACCESS",  "WBEM_RIGHT_SUBSCRIBE", "WBEM_RIGHT_PUBLISH"};
constexpr bit_names com_bits{"COM_RIGHTS_EXECUTE", "COM_RIGHTS_EXECUTE_LOCAL",
                             "COM_RIGHTS_EXECUTE_REMOTE", "COM_RIGHTS_ACTIVATE_LOCAL",
                             "COM_RIGHTS_ACTIVATE_REMOTE"};
constexpr bit_names eventlog_bits{"EVT_READ_ACCESS", "EVT_WRITE_ACCESS", "EVT_CLEAR_ACCESS"};
constexpr bit_names wnf_bits{"WNF_STATE_SUBSCRIBE", "WNF_STATE_PUBLISH"};
constexpr bit_names etw_bits{"WMIGUID_QUERY",
                             "WMIGUID_SET",
                             "WMIGUID_NOTIFICATION",
                             "WMIGUID_READ_DESCRIPTION",
                             "WMIGUID_EXECUTE",
                             "TRACELOG_CREATE_REALTIME",
                             "TRACELOG_CREATE_ONDISK",
                             "TRACELOG_GUID_ENABLE",
                             "TRACELOG_ACCESS_KERNEL_LOGGER",
                             "TRACELOG_LOG_EVENT",
                             "TRACELOG_ACCESS_REALTIME",
                             "TRACELOG_REGISTER_GUIDS",
                             "TRACELOG_JOIN_GROUP"};
constexpr bit_names firewall_bits{"FWPM_ACTRL_ADD",
                                  "FWPM_ACTRL_ADD_LINK",
                                  "FWPM_ACTRL_BEGIN_READ_TXN",
                                  "FWPM_ACTRL_BEGIN_WRITE_TXN",
                                  "FWPM_ACTRL_CLASSIFY",
                                  "FWPM_ACTRL_ENUM",
                                  "FWPM_ACTRL_OPEN",
                                  "FWPM_ACTRL_READ",
                                  "FWPM_ACTRL_READ_STATS",
                                  "FWPM_ACTRL_SUBSCRIBE",
                                  "FWPM_ACTRL_WRITE"};
constexpr bit_names url_bits{"HTTP_ALLOW_REGISTER_URL", "HTTP_ALLOW_DELEGATE_URL"};
constexpr bit_names rdp_bits{"WINSTATION_QUERY",     "WINSTATION_SET",    "WINSTATION_RESET",
                             "WINSTATION_VIRTUAL",   "WINSTATION_SHADOW", "WINSTATION_LOGON",
                             "WINSTATION_LOGOFF",    "WINSTATION_MSG",    "WINSTATION_CONNECT",
                             "WINSTATION_DISCONNECT"};
constexpr bit_names sam_server_bits{"SAM_SERVER_CONNECT",           "SAM_SERVER_SHUTDOWN",
                                    "SAM_SERVER_INITIALIZE",        "SAM_SERVER_CREATE_DOMAIN",
                                    "SAM_SERVER_ENUMERATE_DOMAINS", "SAM_SERVER_LOOKUP_DOMAIN"};
constexpr bit_names sam_domain_bits{"DOMAIN_READ_PASSWORD_PARAMETERS",
                                    "DOMAIN_WRITE_PASSWORD_PARAMS",
                                    "DOMAIN_READ_OTHER_PARAMETERS",
                                    "DOMAIN_WRITE_OTHER_PARAMETERS",
                                    "DOMAIN_CREATE_USER",
                                    "DOMAIN_CREATE_GROUP",
                                    "DOMAIN_CREATE_ALIAS",
                                    "DOMAIN_GET_ALIAS_MEMBERSHIP",
                                    "DOMAIN_LIST_ACCOUNTS",
                                    "DOMAIN_LOOKUP",
                                    "DOMAIN_ADMINISTER_SERVER"};
constexpr bit_names sam_user_bits{"USER_READ_GENERAL",
                                  "USER_READ_PREFERENCES",
                                  "USER_WRITE_PREFERENCES",
                                  "USER_READ_LOGON",
                                  "USER_READ_ACCOUNT",
                                  "USER_WRITE_ACCOUNT",
                                  "USER_CHANGE_PASSWORD",
                                  "USER_FORCE_PASSWORD_CHANGE",
                                  "USER_LIST_GROUPS",
                                  "USER_READ_GROUP_INFORMATION",
                                  "USER_WRITE_GROUP_INFORMATION"};
constexpr bit_names sam_alias_bits{"ALIAS_ADD_MEMBER", "ALIAS_REMOVE_MEMBER", "ALIAS_LIST_MEMBERS",
                                   "ALIAS_READ_INFORMATION", "ALIAS_WRITE_ACCOUNT"};
constexpr bit_names sam_group_bits{"GROUP_READ_INFORMATION", "GROUP_WRITE_ACCOUNT",
                                   "GROUP_ADD_MEMBER", "GROUP_REMOVE_MEMBER", "GROUP_LIST_MEMBERS"};
constexpr bit_names lsa_policy_bits{"POLICY_VIEW_LOCAL_INFORMATION",
                                    "POLICY_VIEW_AUDIT_INFORMATION",
                                    "POLICY_GET_PRIVATE_INFORMATION",
                                    "POLICY_TRUST_ADMIN",
                                    "POLICY_CREATE_ACCOUNT",
                                    "POLICY_CREATE_SECRET",
                                    "POLICY_CREATE_PRIVILEGE",
                                    "POLICY_SET_DEFAULT_QUOTA_LIMITS",
                                    "POLICY_SET_AUDIT_REQUIREMENTS",
                                    "POLICY_AUDIT_LOG_ADMIN",
                                    "POLICY_SERVER_ADMIN",
                                    "POLICY_LOOKUP_NAMES",
                                    "POLICY_NOTIFICATION"};
constexpr bit_names lsa_account_bits{"ACCOUNT_VIEW", "ACCOUNT_ADJUST_PRIVILEGES",
                                     "ACCOUNT_ADJUST_QUOTAS", "ACCOUNT_ADJUST_SYSTEM_ACCESS"};
constexpr bit_names lsa_secret_bits{"SECRET_SET_VALUE", "SECRET_QUERY_VALUE"};

// The mask that a kind maps GENERIC_ALL to is always "Full control".
constexpr auto file_sets = std::to_array<named_mask>({{0x1301BF, "Modify"},
                                                      {0x1201BF, "Read & execute, Write"},
                                                      {0x1200A9, "Read & execute"},
                                                      {0x12019F, "Read, Write"},
                                                      {0x120089, "Read"},
                                                      {0x120116, "Write"},
                                                      {0x100116, "Write"}});
constexpr auto key_sets =
    std::to_array<named_mask>({{0x2001F, "Read, Write"}, {0x20019, "Read"}, {0x20006, "Write"}});
constexpr auto ad_sets =
    std::to_array<named_mask>({{0x200BC, "Read, Write"}, {0x20094, "Read"}, {0x20028, "Write"}});
constexpr auto share_sets = std::to_array<named_mask>({{0x1301BF, "Change"}, {0x1200A9, "Read"}});
constexpr auto printer_sets =
    std::to_array<named_mask>({{0x20008, "Print"}, {0xF0030, "Manage documents"}});

constexpr generic_mapping file_mapping{0x120089, 0x120116, 0x1200A0, 0x1F01FF};

// clang-format off
constexpr auto kind_table = std::to_array<kind_facts>({
    // name       read     write    execute   all         bits             sets          alters  adds
    {"unknown",   {},                                     &no_bits,        {},           0,      0},
    {"file",      file_mapping,                           &file_bits,      file_sets,    0x046,  0x110},
    {"directory", file_mapping,                           &directory_bits, file_sets,    0x040,  0x116},
    {"key",       {0x20019, 0x20006, 0x20019, 0xF003F},   &key_bits,       key_sets,     0x002,  0x024},
    {"ad",        {0x20094, 0x20028, 0x20004, 0xF01FF},   &ad_bits,        ad_sets,      0x06A,  0x001},
    {"service",   {0x2008D, 0x20002, 0x20170, 0xF01FF},   &service_bits,   {},           0x002,  0},
    {"scm",       {0x20014, 0x20022, 0x20009, 0xF003F},   &scm_bits,       {},           0x022,  0},
    {"share",     file_mapping,                           &directory_bits, share_sets,   0x046,  0x110},
    {"pipe",      file_mapping,                           &pipe_bits,      file_sets,    0x004,  0x112},
    {"task",      file_mapping,                           &file_bits,      file_sets,    0x006,  0x110},
    {"printer",   {0x20008, 0x20008, 0x20008, 0xF000C},   &printer_bits,   printer_sets, 0x005,  0},
    {"process",   {0x20410, 0x20BEA, 0x121001, 0x1FFFFF}, &process_bits,   {},           0x2EB,  0},
    {"thread",    {0x20048, 0x20437, 0x121800, 0x1FFFFF}, &thread_bits,    {},           0x3B1,  0},
    {"token",     {0x2001A, 0x201E0, 0x20005, 0xF01FF},   &token_bits,     {},           0x1E0,  0},
    {"wmi",       {0, 0, 0, 0x6003F},                     &wmi_bits,       {},           0x00C,  0x010},
    {"com",       {0, 0, 0, 0x1F},                        &com_bits,       {},           0,      0},
    {"eventlog",  {0, 0, 0, 0x7},                         &eventlog_bits,  {},           0x004,  0x002},
    {"device",    file_mapping,                           &file_bits,      file_sets,    0x006,  0x110},

    // Objects whose descriptors are kept in the registry.
    {"wnf",         {0x120001, 0x2, 0x1F0000, 0x1F0013},  &wnf_bits,         {},     0,      0},
    {"etw",         {0, 0, 0, 0x121FFF},                  &etw_bits,         {},     0,      0},
    {"firewall",    {0x201D4, 0x3040B, 0x20220, 0xF07FF}, &firewall_bits,    {},     0x400,  0x003},
    {"url",         {0, 0x2, 0x1, 0x3},                   &url_bits,         {},     0,      0},
    {"server",      {},                                   &no_bits,          {},     0,      0},
    {"rdp",         {0, 0, 0, 0xF03BF},                   &rdp_bits,         {},     0x216,  0},
    {"remote-sam",  {},                                   &no_bits,          {},     0,      0},
    {"sam-server",  {0x20010, 0x2000E, 0x20021, 0xF003F}, &sam_server_bits,  {},     0x006,  0x008},
    {"sam-domain",  {0x20084, 0x2047A, 0x20301, 0xF07FF}, &sam_domain_bits,  {},     0x40A,  0x030},
    {"sam-user",    {0x2031A, 0x20044, 0x20041, 0xF07FF}, &sam_user_bits,    {},     0x4A0,  0},
    {"sam-alias",   {0x20004, 0x20013, 0x20008, 0xF001F}, &sam_alias_bits,   {},     0x013,  0},
    {"sam-group",   {0x20010, 0x2000E, 0x20001, 0xF001F}, &sam_group_bits,   {},     0x00E,  0},
    {"lsa-policy",  {0x20006, 0x207F8, 0x20801, 0xF1FFF}, &lsa_policy_bits,  {},     0x788,  0x070},
    {"lsa-account", {0x20001, 0x2000E, 0x20000, 0xF000F}, &lsa_account_bits, {},     0x00E,  0},
    {"lsa-secret",  {0x20002, 0x20001, 0x20000, 0xF0003}, &lsa_secret_bits,  {},     0x001,  0},
});
// clang-format on
static_assert(kind_table.size() == static_cast<std::size_t>(object_kind::lsa_secret) + 1);

}  // namespace

const kind_facts& facts_of(object_kind kind) noexcept {
    const auto index = static_cast<std::size_t>(kind);
    return kind_table[index < kind_table.size() ? index : 0];
}

std::span<const kind_facts> all_kinds() noexcept { return kind_table; }

}  // namespace secdesc
