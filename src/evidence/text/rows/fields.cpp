#include "evidence/text/rows/fields.hpp"

#include "descriptor/core/ascii.hpp"

namespace secdesc {
namespace {

/// Among the rules of one meaning, an earlier one is better.
constexpr auto field_rules = std::to_array<field_rule>({
    // Descriptors: Get-Acl, task XML, wevtutil, AppLocker, and what people call theirs.
    {meaning::descriptor, "securitydescriptor", "registrationinfo", object_kind::task, true},
    {meaning::descriptor, "sddl"},
    {meaning::descriptor, "channelaccess", "", object_kind::eventlog, true},
    {meaning::descriptor, "rulesddl"},
    {meaning::descriptor, "securitydescriptorsddl"},
    {meaning::descriptor, "sddlstring"},
    {meaning::descriptor, "securitydescriptor"},
    {meaning::descriptor, "ntsecuritydescriptor", "", object_kind::ad},
    {meaning::descriptor, "defaultsecuritydescriptor", "", object_kind::ad, true},
    {meaning::descriptor, "binarysd"},
    {meaning::descriptor, "sd"},
    // Events, by the names in their XML and then by the labels in their messages.
    {meaning::old_value, "oldsd"},
    {meaning::old_value, "originalsecuritydescriptor"},
    {meaning::old_value, "oldsecuritydescriptor"},
    {meaning::old_value, "oldsddl"},
    {meaning::new_value, "newsd"},
    {meaning::new_value, "newsecuritydescriptor"},
    {meaning::new_value, "newsddl"},
    {meaning::attribute_value, "attributevalue"},
    {meaning::attribute_value, "value", "attribute"},
    {meaning::quoted_part, "accessreason"},
    {meaning::quoted_part, "accessreasons"},
    {meaning::quoted_part, "accesscheckresults"},
    {meaning::quoted_part, "resourceattributes"},
    {meaning::quoted_part, "stagingreason"},
    // The object. Of a share, a service or a task the name is better than the path.
    {meaning::path, "uri", "registrationinfo", object_kind::task},
    {meaning::path, "reservedurl", "", object_kind::url},
    {meaning::path, "rulename"},
    {meaning::path, "servicename", "", object_kind::service},
    {meaning::path, "taskname", "", object_kind::task},
    {meaning::path, "distinguishedname", "", object_kind::ad},
    {meaning::path, "pspath"},
    {meaning::path, "fullname"},
    {meaning::path, "fullpath"},
    {meaning::path, "path"},
    {meaning::path, "keypath"},
    {meaning::path, "filepath"},
    {meaning::path, "folderpath"},
    {meaning::path, "literalpath"},
    {meaning::path, "key"},
    {meaning::name, "name"},
    {meaning::name, "filename"},
    {meaning::name, "folder"},
    {meaning::name, "file"},
    {meaning::name, "directory"},
    {meaning::name, "object"},
    {meaning::name, "objectpath"},
    {meaning::name, "service", "", object_kind::service},
    {meaning::name, "share", "", object_kind::share},
    {meaning::name, "printer", "", object_kind::printer},
    {meaning::name, "printername", "", object_kind::printer},
    {meaning::type, "pstypename"},
    {meaning::type, "tostring"},
    {meaning::type, "itemtype"},
    {meaning::type, "type"},
    {meaning::type_marker, "sharestate", "", object_kind::share},
    {meaning::type_marker, "scopename", "", object_kind::share},
    {meaning::type_marker, "shadowcopy", "", object_kind::share},
    {meaning::type_marker, "sharetype", "", object_kind::share},
    {meaning::type_marker, "folderenumerationmode", "", object_kind::share},
    {meaning::is_container, "psiscontainer"},
    {meaning::is_container, "isdirectory"},
    {meaning::registry_value, "valuename"},
    {meaning::registry_data, "valuedata"},
    // The event: Windows itself, PowerShell, EvtxECmd, Winlogbeat, Splunk and NXLog.
    {meaning::event_id, "eventid"},
    {meaning::event_id, "eventcode"},
    {meaning::event_id, "code", "event"},
    {meaning::event_id, "value", "eventid"},
    {meaning::event_id, "eventidentifier"},
    {meaning::plain_id, "id"},
    {meaning::plain_id, "instanceid"},
    {meaning::log_marker, "logname"},
    {meaning::log_marker, "providername"},
    {meaning::event_record, "eventrecordid"},
    {meaning::event_record, "recordid"},
    {meaning::event_record, "recordnumber"},
    {meaning::time, "systemtime"},
    {meaning::time, "timecreated"},
    {meaning::time, "timegenerated"},
    {meaning::time, "timestamp"},
    {meaning::time, "eventtime"},
    {meaning::time, "dateandtime"},
    {meaning::time, "date"},
    {meaning::time, "logged"},
    {meaning::time, "time"},
    {meaning::utc_marker, "chunknumber"},
    {meaning::computer, "computer"},
    {meaning::computer, "computername"},
    {meaning::computer, "machinename"},
    {meaning::computer, "hostname"},
    {meaning::process, "processname"},
    {meaning::object_name, "objectname"},
    {meaning::object_name, "objectdn", "", object_kind::ad},
    {meaning::object_name, "dn", "object", object_kind::ad},
    {meaning::object_name, "sharename", "", object_kind::share},
    {meaning::relative_name, "relativetargetname"},
    {meaning::object_type, "objecttype"},
    {meaning::object_class, "objectclass"},
    {meaning::object_class, "class", "object"},
    {meaning::attribute, "attributeldapdisplayname"},
    {meaning::attribute, "ldapdisplayname", "attribute"},
    {meaning::operation, "operationtype"},
    {meaning::operation, "type", "operation"},
    {meaning::correlation, "opcorrelationid"},
    {meaning::correlation, "correlationid", "operation"},
    {meaning::message, "message"},
    {meaning::message, "eventxml"},
    {meaning::message, "payload"},
    {meaning::message, "rendereddescription"},
    {meaning::message, "description"},
    {meaning::message, "taskcontent"},
    // Accounts in events.
    {meaning::subject_sid, "subjectusersid"},
    {meaning::subject_sid, "securityid", "subject"},
    {meaning::subject_name, "subjectusername"},
    {meaning::subject_name, "accountname", "subject"},
    {meaning::subject_domain, "subjectdomainname"},
    {meaning::subject_domain, "accountdomain", "subject"},
    {meaning::subject_logon, "subjectlogonid"},
    {meaning::subject_logon, "logonid", "subject"},
    {meaning::target_sid, "targetusersid"},
    {meaning::target_sid, "targetsid"},
    {meaning::target_sid, "securityid", "newlogon"},
    {meaning::target_name, "targetusername"},
    {meaning::target_name, "accountname", "newlogon"},
    {meaning::target_domain, "targetdomainname"},
    {meaning::target_domain, "accountdomain", "newlogon"},
    {meaning::target_logon, "targetlogonid"},
    {meaning::target_logon, "logonid", "newlogon"},
    {meaning::groups, "groupmembership"},
    {meaning::privileges, "privilegelist"},
    {meaning::privileges, "privileges"},
});

/// A name in the spelling of the table. One that is too long for the table, or not in ASCII, is
/// empty.
class field_key {
public:
    explicit field_key(std::string_view name) noexcept {
        for (const char c : name) {
            if (size_ == letters_.size() || byte_of(c) >= 0x80) {
                size_ = 0;
                return;
            }
            if (is_alnum(c)) letters_[size_++] = static_cast<char>(c | ' ');
        }
    }

    [[nodiscard]] std::string_view text() const noexcept { return {letters_.data(), size_}; }

private:
    std::array<char, 32> letters_{};
    std::size_t size_ = 0;
};

/// Sorted by key. A rule that asks for a parent comes before one that does not.
constexpr auto field_rules_by_key = [] {
    std::array<const field_rule*, field_rules.size()> sorted{};
    for (std::size_t index = 0; index < sorted.size(); ++index) sorted[index] = &field_rules[index];
    std::sort(sorted.begin(), sorted.end(), [](const field_rule* left, const field_rule* right) {
        return left->key != right->key ? left->key < right->key : left->parent > right->parent;
    });
    return sorted;
}();

}  // namespace

const field_rule* find_field_rule(std::string_view name, std::string_view parent) noexcept {
    if (const std::size_t dot = name.rfind('.'); dot != npos) {
        parent = name.substr(0, dot);
        name = from(name, dot + 1);
    }
    const field_key key(name);
    auto rule =
        std::partition_point(field_rules_by_key.begin(), field_rules_by_key.end(),
                             [&key](const field_rule* each) { return each->key < key.text(); });
    for (; rule != field_rules_by_key.end() && (*rule)->key == key.text(); ++rule) {
        if ((*rule)->parent.empty() || (*rule)->parent == field_key(parent).text()) return *rule;
    }
    return nullptr;
}

}  // namespace secdesc
