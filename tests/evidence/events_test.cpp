// Events in each form that examiners export them.
#include "formats_support.hpp"

BOOST_AUTO_TEST_SUITE(events_test)

const std::string old_sddl = "D:(A;;FA;;;SY)";
const std::string new_sddl = "D:(A;;FA;;;SY)(A;;FR;;;WD)";
const std::string the_change =
    "old F:\\Plans|file|" + old_sddl + " / new F:\\Plans|file|" + new_sddl;

std::string data(std::string_view name, std::string_view value) {
    return "<Data Name='" + std::string(name) + "'>" + std::string(value) + "</Data>\n";
}

std::string event_xml(int id, const std::string& fields,
                      std::string_view time = "2030-01-02T03:04:05.678Z") {
    return "<Event xmlns='urn:event'><System><EventID>" + std::to_string(id) +
           "</EventID><TimeCreated SystemTime='" + std::string(time) +
           "'/><EventRecordID>77</EventRecordID><Computer>ws1</Computer></System>\n<EventData>" +
           data("SubjectUserSid", "S-1-5-21-7-8-9-1100") + data("SubjectUserName", "ann") +
           data("SubjectDomainName", "LAB") + data("SubjectLogonId", "0x000000000001f4") + fields +
           "</EventData></Event>\n";
}

const std::string change_fields = data("NewSd", new_sddl) + data("OldSd", old_sddl) +
                                  data("ObjectType", "File") + data("ObjectName", "F:\\Plans") +
                                  data("ProcessName", "C:\\a.exe");

const std::string message =
    "Permissions on an object were changed.\n\n"
    "Subject:\n"
    "\tSecurity ID:\t\tS-1-5-21-7-8-9-1100\n"
    "\tAccount Name:\t\tann\n"
    "\tAccount Domain:\t\tLAB\n"
    "\tLogon ID:\t\t0x1F4\n\n"
    "Object:\n"
    "\tObject Server:\tSecurity\n"
    "\tObject Type:\tFile\n"
    "\tObject Name:\tF:\\Plans\n"
    "\tHandle ID:\t0x10\n\n"
    "Process:\n"
    "\tProcess ID:\t0x20\n"
    "\tProcess Name:\tC:\\a.exe\n\n"
    "Permissions Change:\n"
    "\tOriginal Security Descriptor:\t" +
    old_sddl + "\n\tNew Security Descriptor:\t" + new_sddl;

std::string replaced(std::string_view text,
                     std::initializer_list<std::pair<char, std::string_view>> changes) {
    std::string made;
    for (const char c : text) {
        const auto* const change = std::find_if(changes.begin(), changes.end(),
                                                [c](auto each) { return each.first == c; });
        made += change == changes.end() ? std::string_view(&c, 1) : change->second;
    }
    return made;
}

std::string json_string(std::string_view text) {
    return '"' + replaced(text, {{'\\', "\\\\"}, {'"', "\\\""}, {'\n', "\\r\\n"}, {'\t', "\\t"}}) +
           '"';
}

std::string csv_string(std::string_view text) {
    return '"' + replaced(text, {{'"', "\"\""}}) + '"';
}

record_event last_event_in(std::string_view text) {
    const std::vector<owned_record> records = records_in(text);
    BOOST_REQUIRE(!records.empty());
    return records.back()->origin.event.value_or(record_event{});
}

BOOST_AUTO_TEST_CASE(xml_gives_old_before_new) {
    BOOST_TEST(read_any_way(event_xml(4670, change_fields)) == the_change);
}

BOOST_AUTO_TEST_CASE(xml_gives_the_whole_event) {
    const record_event event = last_event_in(event_xml(4670, change_fields));
    BOOST_TEST(event.id == 4670U);
    BOOST_TEST(event.record.value_or(0) == 77U);
    BOOST_TEST(event.time == "2030-01-02T03:04:05.678Z");
    BOOST_TEST(to_string(event.actor) == "S-1-5-21-7-8-9-1100");
    BOOST_TEST(event.actor_name == "LAB\\ann");
    BOOST_TEST(event.process == "C:\\a.exe");
    BOOST_TEST(event.computer == "ws1");
}

BOOST_AUTO_TEST_CASE(pieces_of_xml_are_read) {
    BOOST_TEST(read_any_way("We saw:\n" + change_fields + "Why?\n") == the_change);
    BOOST_TEST(read_any_way("- <EventData>\n" + change_fields + "</EventData>\n</Event>") ==
               the_change);
    BOOST_TEST(read_any_way("Jan 2 ws1 " +
                            replaced(event_xml(4670, change_fields), {{'\n', ""}})) == the_change);
}

BOOST_AUTO_TEST_CASE(an_event_that_is_cut_does_not_lend_its_fields_to_the_next) {
    const std::string cut = "<Event><EventData>" + data("ObjectName", "F:\\Other");
    BOOST_TEST(read_any_way(cut + event_xml(4670, change_fields)) == the_change);
}

BOOST_AUTO_TEST_CASE(an_audit_list_is_a_fragment_and_an_empty_value_no_record) {
    BOOST_TEST(read_any_way(event_xml(4907, data("OldSd", "") + data("NewSd", "S:AI"))) ==
               "new S:AI (fragment)");
}

BOOST_AUTO_TEST_CASE(other_text_in_place_of_a_value_is_an_error) {
    BOOST_TEST(read_any_way(event_xml(4670, data("OldSd", "lost") + data("NewSd", "D:"))) ==
               "old !syntax@6:20 / new D:");
}

BOOST_AUTO_TEST_CASE(a_directory_change_takes_its_side_from_the_operation) {
    const std::string fields = data("ObjectDN", "OU=a,DC=b") +
                               data("ObjectClass", "organizationalUnit") +
                               data("AttributeLDAPDisplayName", "nTSecurityDescriptor") +
                               data("AttributeValue", "D:P") + data("OpCorrelationID", "{1}");
    const std::string deleted = event_xml(5136, fields + data("OperationType", "%%14675"));
    BOOST_TEST(
        read_any_way(event_xml(5136, fields + data("OperationType", "%%14674")) + deleted) ==
        "new OU=a,DC=b|nTSecurityDescriptor|ad|D:P / old OU=a,DC=b|nTSecurityDescriptor|ad|D:P");
    BOOST_TEST(only_record_in(deleted)->object_class == "organizationalUnit");
    BOOST_TEST(last_event_in(deleted).correlation == "{1}");
}

BOOST_AUTO_TEST_CASE(a_rendered_directory_change) {
    const std::string text =
        "Subject:\n\tAccount Name:\tann\n\n"
        "Directory Service:\n\tName:\tb\n\tType:\tAD DS\n\n"
        "Object:\n\tDN:\tOU=a,DC=b\n\tClass:\tuser\n\n"
        "Attribute:\n\tLDAP Display Name:\tnTSecurityDescriptor\n\tValue:\tD:P\n\n"
        "Operation:\n"
        "\tType:\tValue Deleted\n\tCorrelation ID:\t{1}\n\tApplication Correlation ID:\t-\n";
    BOOST_TEST(read_any_way(text) == "old OU=a,DC=b|nTSecurityDescriptor|ad|D:P");
    BOOST_TEST(last_event_in(text).correlation == "{1}");
}

BOOST_AUTO_TEST_CASE(a_share_is_no_directory) {
    const std::string fields = data("ObjectType", "Directory") + data("ShareName", "\\\\*\\x") +
                               data("OldSD", "D:P") + data("NewSD", "D:");
    BOOST_TEST(read_any_way(event_xml(5143, fields)) ==
               "old \\\\*\\x|share|D:P / new \\\\*\\x|share|D:");
}

BOOST_AUTO_TEST_CASE(reasons_are_fragments) {
    const std::string fields =
        data("ShareName", "\\\\*\\x") + data("RelativeTargetName", "a.txt") +
        data("AccessReason", "%%1538: %%1801 D:(A;;FR;;;WD)\n\t%%4417: %%1802 D:(D;;FW;;;BG)\n");
    BOOST_TEST(read_any_way(event_xml(5145, fields)) ==
               "\\\\*\\x\\a.txt|file|D:(A;;FR;;;WD) (fragment) / "
               "\\\\*\\x\\a.txt|file|D:(D;;FW;;;BG) (fragment)");
    BOOST_TEST(
        read_any_way("Object Name:\tF:\\a\nAccess Reasons:\tDELETE:\tGranted by\tD:(A;;FA;;;BA)\n"
                     "\t\tWRITE_DAC:\tDenied by\tD:(D;;FA;;;BG)\n\tAccess Mask:\t0x1\n") ==
        "F:\\a|D:(A;;FA;;;BA) (fragment) / F:\\a|D:(D;;FA;;;BG) (fragment)");
    BOOST_TEST(read_any_way("DELETE: Granted by D:(A;;FA;;;BA)") == "D:(A;;FA;;;BA) (fragment)");
}

BOOST_AUTO_TEST_CASE(a_command_line_cannot_pose_as_a_change) {
    const std::string line =
        "x Object Name: F:\\a Original Security Descriptor: D:P New Security Descriptor: D:AI";
    BOOST_TEST(read_any_way(event_xml(4688, data("CommandLine", line))) == "D:P / D:AI");
}

BOOST_AUTO_TEST_CASE(event_viewer_text_counts_once_with_its_xml) {
    const std::string rendered =
        "Log Name:      Security\nDate:          1/2/2030 4:04:05 AM\nEvent ID:      4670\n"
        "Description:\n" +
        message + "\n";
    const std::string both = rendered + "Event Xml:\n" + event_xml(4670, change_fields) + "\n";
    BOOST_TEST(read_any_way(rendered + "\n" + rendered) == the_change + " / " + the_change);
    BOOST_TEST(read_any_way(both + both) == the_change + " / " + the_change);
    BOOST_TEST(last_event_in(both).time == "2030-01-02T03:04:05.678Z");
}

BOOST_AUTO_TEST_CASE(rendered_messages_under_other_headers) {
    const std::string indented = replaced(message, {{'\n', "\n               "}});
    const std::string of_wevtutil =
        "Event[0]:\n  Log Name: Security\n  Date: 2030-01-02T03:04:05\n"
        "  Event ID: 4670\n  Description: \n";
    const std::string of_powershell =
        "TimeCreated  : 1/13/2030 3:04:05 AM\nProviderName : x\n"
        "Id           : 4670\nMessage      : ";
    const std::string of_splunk =
        "01/02/2030 03:04:05 AM\nLogName=Security\nEventCode=4670\nMessage=";
    const std::string message_first =
        "Message      : " + indented + "\nId           : 4670\nLogName      : Security";
    for (const std::string& text :
         {of_wevtutil + message, of_powershell + indented, message_first, of_splunk + message}) {
        BOOST_TEST(read_any_way(text + "\n\n" + text) == the_change + " / " + the_change);
        BOOST_TEST(last_event_in(text).id == 4670U);
        BOOST_TEST(last_event_in(text).actor_name == "LAB\\ann");
    }
}

BOOST_AUTO_TEST_CASE(a_message_without_its_line_breaks) {
    BOOST_TEST(read_any_way(replaced(message, {{'\n', "  "}, {'\t', " "}})) == the_change);
    BOOST_TEST(read_any_way("{\"m\":" + json_string(json_string(message)) + "}") == the_change);
}

BOOST_AUTO_TEST_CASE(a_message_that_was_quoted_or_marked_up) {
    BOOST_TEST(read_any_way("> " + replaced(message, {{'\n', "\n> "}})) == the_change);
    BOOST_TEST(
        read_any_way("**New Security Descriptor:** D:P\n**Original Security Descriptor:** D:AI") ==
        "old D:AI / new D:P");
}

BOOST_AUTO_TEST_CASE(pairs_of_names_and_values) {
    const auto pairs = [](const std::string& quote, const std::string& sign,
                          const std::string& gap) {
        const auto pair = [&](const std::string& name, const std::string& value) {
            return name + sign + quote + value + quote;
        };
        return pair("NewSd", new_sddl) + gap + pair("ObjectName", "F:\\Plans") + gap +
               pair("ObjectType", "File") + gap + pair("OldSd", old_sddl);
    };
    BOOST_TEST(read_any_way("Jan 2 " + pairs("\"", "=", " ")) == the_change);
    BOOST_TEST(read_any_way(pairs("", "=", ";")) == the_change);
    BOOST_TEST(read_any_way(pairs("", ": ", " | ")) == the_change);
    BOOST_TEST(read_any_way(pairs("", " = ", "\n")) == the_change);
}

BOOST_AUTO_TEST_CASE(prose_after_a_message_is_not_part_of_it) {
    BOOST_TEST(read_any_way(message + "\n\nIt should be D:P(A;;FA;;;BA)\n") ==
               the_change + " / D:P(A;;FA;;;BA)");
}

BOOST_AUTO_TEST_CASE(winlogbeat_counts_once_with_its_message) {
    const std::string text =
        R"({"@timestamp":"2030-01-02T03:04:05.678Z","message":)" + json_string(message) +
        R"(,"event":{"code":"4670","original":)" + json_string(event_xml(4670, change_fields)) +
        R"(},"winlog":{"record_id":77,"event_data":{"NewSd":")" + new_sddl + R"(","OldSd":")" +
        old_sddl + R"(","ObjectName":"F:\\Plans","ObjectType":"File"}}})";
    BOOST_TEST(read_any_way(text + "\n" + text) == the_change + " / " + the_change);
    BOOST_TEST(read_any_way(R"({"hits":{"hits":[{"_source":)" + text + "},\n{\"_source\":" + text +
                            "}]}}") == the_change + " / " + the_change);
    BOOST_TEST(last_event_in(text).record.value_or(0) == 77U);
}

BOOST_AUTO_TEST_CASE(get_winevent_as_json_counts_once_with_its_properties) {
    BOOST_TEST(read_any_way(R"({"Id":4670,"LogName":"Security","Properties":[{"Value":")" +
                            old_sddl + R"("},{"Value":")" + new_sddl + R"("}],"Message":)" +
                            json_string(message) + "}") == the_change);
}

BOOST_AUTO_TEST_CASE(evtxecmd_as_json_and_csv) {
    const std::string payload =
        R"({"EventData":{"Data":[{"@Name":"ObjectType","#text":"File"},{"@Name":"Empty"},)"
        R"({"@Name":"ObjectName","#text":"F:\\Plans"},{"@Name":"OldSd","#text":")" +
        old_sddl + R"("},{"@Name":"NewSd","#text":")" + new_sddl + R"("}]}})";
    const std::string csv =
        "RecordNumber,EventRecordId,TimeCreated,EventId,ChunkNumber,PayloadData1,Payload\n"
        "3,77,2030-01-02 03:04:05.678,4670,0,NewSd: " +
        new_sddl + "," + csv_string(payload);
    const std::string json =
        R"({"Payload":)" + json_string(payload) +
        R"(,"EventId":4670,"EventRecordId":"77","TimeCreated":"2030-01-02T03:04:05.678+00:00"})";
    for (const std::string& text : {csv, json}) {
        BOOST_TEST(read_any_way(text) == the_change);
        BOOST_TEST(last_event_in(text).time == "2030-01-02T03:04:05.678Z");
        BOOST_TEST(last_event_in(text).record.value_or(0) == 77U);
    }
}

BOOST_AUTO_TEST_CASE(event_viewer_csv_has_its_message_in_a_column_without_a_label) {
    const std::string row =
        "Audit Success,13.01.2030 03:04:05,x,4670,y," + csv_string(message) + "\n";
    const std::string text = "Keywords,Date and Time,Source,Event ID,Task Category\n" + row + row;
    BOOST_TEST(read_any_way(text) == the_change + " / " + the_change);
    BOOST_TEST(last_event_in(text).time == "2030-01-13T03:04:05");
}

BOOST_AUTO_TEST_CASE(times_come_out_in_iso_8601_or_not_at_all) {
    const auto time_of = [](const std::string& text) {
        return last_event_in(R"({"NewSd":"D:","TimeCreated":")" + text + "\"}").time;
    };
    BOOST_TEST(time_of("2030-01-01T00:30:00.5+01:00") == "2029-12-31T23:30:00.5Z");
    BOOST_TEST(time_of("2030-01-01 00:30:00 -0230") == "2030-01-01T03:00:00Z");
    BOOST_TEST(time_of("\\/Date(86400007)\\/") == "1970-01-02T00:00:00.007Z");
    BOOST_TEST(time_of("1/13/2030 12:04:05 AM") == "2030-01-13T00:04:05");
    BOOST_TEST(time_of("13/1/2030 1:04:05 PM") == "2030-01-13T13:04:05");
    BOOST_TEST(time_of("1/2/2030 1:04:05 PM") == "");
    BOOST_TEST(time_of("2030-02-30T00:00:00Z") == "");
}

BOOST_AUTO_TEST_CASE(accounts_are_given_only_on_request) {
    BOOST_TEST(records_in(event_xml(4634, "")).empty());
}

BOOST_AUTO_TEST_CASE(an_account_is_given_once_with_its_logon) {
    const owned_record found =
        only_record_in(event_xml(4634, "") + event_xml(4647, ""), {.all_objects = true});
    const account named = found->account.value_or(account{});
    BOOST_TEST(found->lacks_descriptor);
    BOOST_TEST(named.name == "ann");
    BOOST_TEST(named.domain == "LAB");
    BOOST_TEST(found->origin.event.value_or(record_event{}).correlation == "0x1f4");
}

BOOST_AUTO_TEST_CASE(logon_events_give_groups_and_privileges) {
    const std::string target =
        data("TargetUserSid", "S-1-5-21-7-8-9-1200") + data("TargetUserName", "bob");
    const auto records = records_in(
        event_xml(4672, data("PrivilegeList", "SeDebugPrivilege\n\tSeBackupPrivilege")) +
            event_xml(4627, target + data("GroupMembership", "\n%{S-1-1-0}\n%{S-1-5-32-544}")),
        {.all_objects = true});
    BOOST_REQUIRE(records.size() == 3);
    const std::vector<std::string> privileges{"SeDebugPrivilege", "SeBackupPrivilege"};
    BOOST_CHECK(records[0]->account.value_or(account{}).privileges == privileges);
    BOOST_CHECK(records[2]->account.value_or(account{}).groups ==
                std::vector({sids::everyone, sids::administrators}));
}

BOOST_AUTO_TEST_CASE(system_does_not_get_the_name_of_the_machine) {
    const std::string fields = data("SubjectUserSid", "S-1-5-18") + data("SubjectUserName", "WS1$");
    BOOST_TEST(records_in(fields, {.all_objects = true}).empty());
}

BOOST_AUTO_TEST_SUITE_END()
