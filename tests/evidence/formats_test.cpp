// The text formats that give a descriptor its name and type.
#include "formats_support.hpp"

BOOST_AUTO_TEST_SUITE(formats_test)

const std::string acl = "D:(A;;FA;;;SY)";
const std::string owner_hex = "0100008014000000000000000000000000000000010100000000000512000000";
const std::string owner_base64 = "AQAAgBQAAAAAAAAAAAAAAAAAAAABAQAAAAAABRIAAAA=";

BOOST_AUTO_TEST_CASE(csv_with_any_separator_case_and_order) {
    const std::string expected = "F:\\a|file|" + acl + " / F:\\b|file|O:SY";
    for (const char* const separator : {",", ";", "\t", "|"}) {
        const auto row = [separator](const std::string& left, const char* right) {
            return left + separator + right + "\n";
        };
        BOOST_TEST(read_any_way("A title\n\n" + row("SDDL", "path") + row(acl, "F:\\a") +
                                row("", "") + "\n" + row("\"O:SY\"", "\"F:\\b\"")) == expected);
    }
}

BOOST_AUTO_TEST_CASE(csv_takes_the_type_from_the_line_above_its_header) {
    BOOST_TEST(
        read_any_way(
            "#TYPE System.Security.AccessControl.DirectorySecurity\n\"Path\",\"Access\",\"Sddl\"\n"
            "\"Microsoft.PowerShell.Core\\FileSystem::F:\\a, \"\"b\"\"\",\"x\ny\",\"D:\"\n") ==
        "F:\\a, \"b\"|directory|D:");
}

BOOST_AUTO_TEST_CASE(csv_exports_that_were_joined_keep_their_own_columns) {
    BOOST_TEST(read_any_way("Name,Sddl\na,O:SY\nSddl,Name\nO:BA,b\n") == "a|O:SY / b|O:BA");
}

BOOST_AUTO_TEST_CASE(a_row_that_does_not_fit_gets_no_name) {
    BOOST_TEST(read_any_way("Name,Sddl\na, b," + acl + "\nc,O:SY\n") == acl + " / c|O:SY");
    BOOST_TEST(read_any_way("Name,Sddl\n\"a," + acl + "\n") == acl);
}

BOOST_AUTO_TEST_CASE(a_named_row_without_its_descriptor_is_an_error) {
    BOOST_TEST(read_any_way("Name,Sddl\na,Access is denied\nb,\n") == "!syntax@2:3");
}

BOOST_AUTO_TEST_CASE(unknown_fields_are_searched_too) {
    BOOST_TEST(read_any_way(R"({"Name":"a","Drive":"D:","Blob":")" + owner_hex +
                            R"(","Note":"was )" + acl + "\"}") == "a|Blob|O:SY / " + acl);
    BOOST_TEST(read_any_way("{\"" + acl + "\": 3}") == acl);
}

BOOST_AUTO_TEST_CASE(json_names_its_own_object_only) {
    BOOST_TEST(
        read_any_way(R"([{"Sddl":"O:SY","Drive":{"Name":"F"},"Path":"F:\\a"},{"Sddl":"O:BA"}])") ==
        "F:\\a|file|O:SY / O:BA");
    BOOST_TEST(
        read_any_way(R"({"Path":"F:\\a","Acl":{"Sddl":"O:SY"},"Below":[{"Sddl":"O:BA"}]})") ==
        "F:\\a|file|O:SY / O:BA");
    BOOST_TEST(read_any_way(R"({"x":{"Name":"a","Sddl":"O:SY"},"y":{"Name":"b","Sddl":"O:BA"}})") ==
               "a|O:SY / b|O:BA");
}

BOOST_AUTO_TEST_CASE(json_with_bytes_as_a_list_of_numbers) {
    std::string numbers;
    for (const std::uint8_t byte : hex(owner_hex))
        numbers += (numbers.empty() ? "" : ",\n") + std::to_string(byte);
    BOOST_TEST(read_any_way("{\n\"SD\": [\n" + numbers + "\n],\n\"Name\": \"a\"\n}") == "a|O:SY");
    BOOST_TEST(read_any_way("[\n" + numbers + "\n]") == "O:SY");
}

BOOST_AUTO_TEST_CASE(json_members_without_their_braces) {
    BOOST_TEST(read_any_way("It has\n  \"Sddl\": \"O:SY\",\n  \"Name\": \"a\"\nand more.") ==
               "a|O:SY");
}

BOOST_AUTO_TEST_CASE(malformed_json_loses_no_descriptor) {
    BOOST_TEST(read_any_way(R"({"Name":"a","Sddl":"O:SY", oops "x": ")" + acl + "\"}") ==
               "a|O:SY / " + acl);
}

BOOST_AUTO_TEST_CASE(a_string_that_goes_on_is_not_shortened) {
    const std::string found = read_any_way("{\n\"Sddl\": \"" + acl + "\"\n  + \"(A;;FR;;;WD)\"\n}");
    BOOST_TEST((found.starts_with(acl + "(A;;FR;;;WD)") || found.starts_with('!')), found);
}

BOOST_AUTO_TEST_CASE(markup_in_an_element_does_not_shorten_it) {
    for (const std::string between : {"<!-- x -->", "<b></b>", "<x/>", "\n"}) {
        const std::string found = read_any_way("<Sddl>" + acl + between + "(A;;FR;;;WD)</Sddl>");
        BOOST_TEST((found.starts_with(acl + "(A;;FR;;;WD)") || found.starts_with('!')),
                   between << ": " << found);
    }
}

BOOST_AUTO_TEST_CASE(our_json_is_strict_under_unknown_keys) {
    for (const std::string value :
         {"01", "1.", "1e", "-", "1-2", "1.2.3", "\"\t\"", "truex", "[1,]"}) {
        const std::string found =
            found_in(R"({"sddl":"O:SY","x":)" + value + "}", input_format::json);
        BOOST_TEST(found.starts_with("!syntax"), value << ": " << found);
    }
}

BOOST_AUTO_TEST_CASE(our_json_with_sorted_keys_is_read_once) {
    BOOST_TEST(read_any_way("{\n \"hex\": \"" + owner_hex +
                            "\",\n \"origin\": {\"name\": \"a\"},\n \"sddl\": \"O:SY\"\n}") ==
               "a|O:SY");
}

BOOST_AUTO_TEST_CASE(clixml) {
    const auto object = [](const std::string& path) {
        return "<Obj RefId='0'>"
               "<ToString>System.Security.AccessControl.DirectorySecurity</ToString><MS>\n"
               "<Obj N='PSDrive'><Props><S N='Name'>F</S></Props></Obj><S N='Sddl'>O:SY</S>\n"
               "<S N='Path'>Microsoft.PowerShell.Core\\FileSystem::" +
               path + "</S></MS></Obj>\n";
    };
    BOOST_TEST(read_any_way("<Objs>" + object("F:\\a_x005F_x") + object("F:\\b &amp; c") +
                            "</Objs>") == "F:\\a_x|directory|O:SY / F:\\b & c|directory|O:SY");
}

BOOST_AUTO_TEST_CASE(task_xml) {
    BOOST_TEST(
        read_any_way("<?xml version='1.0'?>\n<Task><RegistrationInfo>\n<SecurityDescriptor>\n" +
                     acl + "\n</SecurityDescriptor><URI>\\a</URI></RegistrationInfo></Task>") ==
        "\\a|task|" + acl + " (template)");
}

BOOST_AUTO_TEST_CASE(xml_attributes_comments_and_cdata) {
    BOOST_TEST(read_any_way("<x>\n<y Sddl='O:SY'\n Name='a'/><!-- " + acl +
                            " --><z><![CDATA[O:BA]]></z></x>") == "a|O:SY / " + acl + " / O:BA");
}

BOOST_AUTO_TEST_CASE(two_names_for_one_descriptor_are_none) {
    BOOST_TEST(
        read_any_way("<x><Name>a</Name><Sddl>O:SY</Sddl><Name>b</Name><Sddl>O:BA</Sddl></x>") ==
        "O:SY / O:BA");
}

BOOST_AUTO_TEST_CASE(a_list_that_the_console_wrapped) {
    BOOST_TEST(read_any_way("Sddl : O:BAG:SYD:(A;;FA;;;S-1-5-21-1\n       -2-3-4)\nPath : "
                            "Registry::HKEY_USERS\\a \n"
                            "       b\\c\n       d\n\nSddl : O:SY\n") ==
               "HKEY_USERS\\a b\\cd|key|O:BAG:SYD:(A;;FA;;;S-1-5-21-1-2-3-4) / O:SY");
}

BOOST_AUTO_TEST_CASE(a_share_is_not_its_folder) {
    BOOST_TEST(
        read_any_way("ShareState : Online\nName : a\nPath : F:\\a\nSecurityDescriptor : O:SY\n") ==
        "a|share|O:SY");
}

BOOST_AUTO_TEST_CASE(the_channels_that_wevtutil_lists) {
    BOOST_TEST(read_any_way("name: a\nchannelAccess: O:SY\nlogging:\n  retention: false\nname: "
                            "b\nchannelAccess: O:BA") ==
               "a|eventlog|O:SY (template) / b|eventlog|O:BA (template)");
}

BOOST_AUTO_TEST_CASE(the_reservations_that_netsh_lists) {
    BOOST_TEST(
        read_any_way("    Reserved URL            : http://+:80/a/\n        User: \\Everyone\n"
                     "            Listen: Yes\n            SDDL: D:(A;;GX;;;WD)\n") ==
        "http://+:80/a/|url|D:(A;;GX;;;WD) (template)");
}

BOOST_AUTO_TEST_CASE(commands_name_their_object) {
    BOOST_TEST(read_any_way("PS C:\\> sc.exe \\\\pc sdshow \"a b\"\n\n" + acl + "\n\n" + acl) ==
               "a b|service|" + acl + " / " + acl);
    BOOST_TEST(read_any_way("SC SDSET SCMANAGER " + acl) == "SCMANAGER|scm|" + acl);
    BOOST_TEST(read_any_way("SERVICE_NAME: a\n\n" + acl) == "a|service|" + acl);
    BOOST_TEST(read_any_way("sc sdshow %1\n" + acl) == "service|" + acl);
    BOOST_TEST(read_any_way("wevtutil sl a /ca:" + acl) == "a|eventlog|" + acl + " (template)");
}

BOOST_AUTO_TEST_CASE(prose_about_a_command_names_nothing) {
    BOOST_TEST(read_any_way("Run sc sdshow to see this:\n" + acl) == acl);
    BOOST_TEST(read_any_way("sc sdshow a\nsc sdshow b\n" + acl) == "service|" + acl);
}

BOOST_AUTO_TEST_CASE(volatility_as_text_and_as_csv) {
    const std::string key = "\\REGISTRY\\MACHINE\\SYSTEM\\ControlSet001\\Services\\a\\Security";
    const std::string dump =
        "\"\n01 00 00 80 14 00 00 00 00 00 00 00 00 00 00 00 ................\n"
        "00 00 00 00 01 01 00 00 00 00 00 05 12 00 00 00 ................\"";
    for (const std::string gap : {"\t", ","}) {
        const std::string header = "Last Write Time" + gap + "Hive Offset" + gap + "Type" + gap +
                                   "Key" + gap + "Name" + gap + "Data\n\n";
        const std::string row =
            "2030" + gap + "0x10" + gap + "REG_BINARY" + gap + key + gap + "Security" + gap + dump;
        BOOST_TEST(read_any_way(header + row) == key + "|Security|service|O:SY");
    }
}

BOOST_AUTO_TEST_CASE(the_header_of_a_mail_does_not_swallow_its_body) {
    BOOST_TEST(read_any_way("Date: today\nSubject: help\n\nsc sdshow a\n" + acl) ==
               "a|service|" + acl);
}

BOOST_AUTO_TEST_CASE(security_templates) {
    const std::string key = "MACHINE\\System\\CurrentControlSet\\Control\\Lsa";
    const std::string files = "[file security]\n1=\"c:\\a,b\", 0, \"" + acl + "\"\n";
    const std::string values = "[Registry Values]\n" + key + "\\RestrictRemoteSAM=1,\"O:BA\"\n";
    const std::string of_file = "c:\\a,b|file|" + acl + " (template)";
    const std::string of_value = key + "|RestrictRemoteSAM|remote-sam|O:BA (template)";
    BOOST_TEST(read_any_way(files + values) == of_file + " / " + of_value);
}

BOOST_AUTO_TEST_CASE(driver_inf_files) {
    BOOST_TEST(read_any_way("[a.AddReg]\nHKR,,Security,,\"" + acl +
                            "\" ; all\n[b]\nServiceType = 1\nSecurity = \"O:SY\"") ==
               "a.AddReg|Security|device|" + acl +
                   " (template) / b|Security|service|O:SY (template)");
}

BOOST_AUTO_TEST_CASE(a_drive_in_a_registry_value_is_no_descriptor) {
    BOOST_TEST(found_in("[HKEY_USERS\\a]\n\"b\"=\"D:\"\n    c    REG_SZ    S:") ==
               "!!no-descriptor");
}

BOOST_AUTO_TEST_CASE(a_markdown_table) {
    BOOST_TEST(read_any_way("| Name | SDDL |\n|:--|---|\n| a | `" + acl + "` |") == "a|" + acl);
}

BOOST_AUTO_TEST_CASE(a_service_value_that_was_wiped_is_damage) {
    const std::string key = "HKLM\\SYSTEM\\CurrentControlSet\\Services\\a, b\\Security";
    BOOST_TEST(read_any_way(key + "\n    Security    REG_BINARY    " + repeat("00", 40)) ==
               "!bad-revision@2:0");
    BOOST_TEST(read_any_way(key + "\n    Security    REG_BINARY    " + owner_hex) ==
               key + "|Security|service|O:SY");
}

const std::string task_key =
    "[HKLM\\SOFTWARE\\Microsoft\\Windows NT\\CurrentVersion\\Schedule\\TaskCache\\Tree\\a]\n";

BOOST_AUTO_TEST_CASE(a_task_gets_the_id_that_follows_its_descriptor) {
    const owned_record found = only_record_in(task_key + "\"SD\"=hex:" + owner_hex +
                                              "\n\"Id\"=\"{1}\"\n\"Index\"=dword:00000003\n");
    BOOST_CHECK(found->task == task_facts({"{1}", 3}));
}

BOOST_AUTO_TEST_CASE(objects_without_a_descriptor_in_a_registry_export) {
    const auto only = [](const std::string& text) {
        return only_record_in(text, {.all_objects = true});
    };
    BOOST_TEST(only(task_key + "\"Id\"=\"{1}\"\n")->lacks_descriptor);
    BOOST_TEST(only("[HKLM\\SYSTEM\\ControlSet001\\Services\\a]\n")->lacks_descriptor);
    const owned_record profile =
        only("[HKLM\\ProfileList\\S-1-5-21-1-2-3-4.bak]\n\"ProfileImagePath\"=\"C:\\\\U\\\\ann\"");
    BOOST_TEST(profile->account.value_or(account{}).name == "ann");
}

std::string policy_entry(const std::string& value, char type, const std::string& data) {
    const auto number = [](char low) { return low + std::string(3, '\0') + in_utf16(";"); };
    return in_utf16("[Software\\a" + std::string(1, '\0') + ";" + value + std::string(1, '\0') +
                    ";") +
           number(type) + number(static_cast<char>(data.size())) + data + in_utf16("]");
}

BOOST_AUTO_TEST_CASE(registry_pol) {
    const std::string policy = std::string("PReg\1\0\0\0", 8) + policy_entry("x", 3, "") +
                               policy_entry("y", 1, in_utf16(acl + '\0')) +
                               policy_entry("z", 3, std::string(as_text(hex(owner_hex))));
    const std::string first = "Software\\a|y|" + acl + " (template) / ";
    BOOST_TEST(described(records_in(policy)) == first + "Software\\a|z|O:SY");
    BOOST_TEST(described(records_in(policy.substr(0, policy.size() - 9))) ==
               first + "!damaged@0:0");
}

BOOST_AUTO_TEST_CASE(ldif_attributes_come_in_any_order) {
    const owned_record found =
        only_record_in("objectClass: user\nnTSecurity\n Descriptor:: " + owner_base64 +
                       "\ndistinguishedName: CN=a,DC=b\nsAMAccountName: ann\n"
                       "objectSid: S-1-5-21-1-2-3-1100\n");
    BOOST_TEST(found->origin.name.value_or("") == "CN=a,DC=b");
    BOOST_TEST(found->object_class == "user");
    BOOST_TEST(found->account.value_or(account{}).name == "ann");
}

BOOST_AUTO_TEST_CASE(ldif_entries_do_not_share_attributes) {
    const auto records =
        records_in("dn: CN=a\nobjectClass: user\ndn: CN=b\nnTSecurityDescriptor: O:SY\n",
                   {.all_objects = true});
    BOOST_REQUIRE(records.size() == 2);
    BOOST_TEST(records[0]->lacks_descriptor);
    BOOST_TEST(records[1]->object_class == "");
}

BOOST_AUTO_TEST_CASE(ldif_comments_are_not_read) {
    BOOST_TEST(found_in("dn: CN=a\n# nTSecurityDescriptor:: " + owner_base64.substr(0, 9) + "\n " +
                        owner_base64.substr(9)) == "!!no-descriptor");
}

BOOST_AUTO_TEST_CASE(listings_without_sids_name_the_command_that_exports_sddl) {
    const auto advice = [](std::string_view text) {
        const auto outcome = read_evidence(as_bytes(text), {}, [](const record&) {});
        return outcome ? "" : outcome.error().message();
    };
    CHECK_HAS(advice("F:\\a BUILTIN\\Users:(OI)(CI)(RX)\n"), "/save");
    CHECK_HAS(advice("REVISION:1\nOWNER:LAB\\ann\nACL:LAB\\ann:ALLOWED/0x0/FULL\n"), "--sddl");
    CHECK_HAS(advice("Path   : F:\\a\nAccess : BUILTIN\\Users Allow  FullControl\n"), "Sddl");
}

BOOST_AUTO_TEST_CASE(a_document_on_one_line_is_read_in_parts) {
    const std::string filler(30'000, ' ');
    const std::string json =
        "[" + repeat(R"({"Sddl":"O:SY",)" + filler + R"("Name":"a"},)", 150) + "{}]";
    const auto records = records_in(json, {}, 100'003);
    BOOST_TEST(records.size() == 150U);
    BOOST_TEST(std::all_of(records.begin(), records.end(),
                           [](const auto& each) { return each->origin.name == "a"; }));
}

BOOST_AUTO_TEST_CASE(a_sacl_on_the_line_after_the_output_of_sdshow_is_part_of_it) {
    BOOST_TEST(read_any_way("sc sdshow a\n\n" + acl + "\nS:(AU;FA;FA;;;WD)\n") ==
               "a|service|" + acl + "S:(AU;FA;FA;;;WD)");
}

BOOST_AUTO_TEST_CASE(a_descriptor_in_the_comment_of_an_inf_line_is_not_the_objects) {
    BOOST_TEST(read_any_way("[a]\nHKR,,Security,,\"" + acl + "\" ; was \"D:(A;;FA;;;WD)\"") ==
               "a|Security|device|" + acl + " (template) / D:(A;;FA;;;WD)");
}

BOOST_AUTO_TEST_CASE(a_url_keeps_its_name_when_netsh_cannot_look_up_an_account) {
    BOOST_TEST(
        read_any_way(
            "    Reserved URL : http://+:81/\nCan't lookup sid, Error: 1332\n        SDDL: " +
            acl) == "http://+:81/|url|" + acl + " (template)");
}

BOOST_AUTO_TEST_CASE(each_command_on_a_line_names_its_own_descriptor) {
    BOOST_TEST(
        read_any_way("sc sdset a " + acl + " & sc.exe sdset b " + acl + "&&sc sdshow c\n" + acl) ==
        "a|service|" + acl + " / b|service|" + acl + " / c|service|" + acl);
    BOOST_TEST(read_any_way("wevtutil sl a /ca:O:SY; wevtutil sl b /ca:O:BA") ==
               "a|eventlog|O:SY (template) / b|eventlog|O:BA (template)");
}

BOOST_AUTO_TEST_CASE(a_descriptor_in_a_remark_does_not_get_the_objects_name) {
    for (const std::string start : {"sc sdset a ", "sc sdshow a\n", "ServiceName : a\nSddl : "})
        BOOST_TEST(read_any_way(start + acl + "  # was D:(A;;FA;;;WD)") ==
                   "a|service|" + acl + " / D:(A;;FA;;;WD)");
}

BOOST_AUTO_TEST_CASE(a_sentence_under_a_table_is_no_row) {
    BOOST_TEST(read_any_way("Name,Sddl\nPrint Spooler,O:SY\nAs you see, " + acl) ==
               "Print Spooler|O:SY / " + acl);
}

BOOST_AUTO_TEST_CASE(a_markdown_table_may_have_code_in_its_cells) {
    BOOST_TEST(read_any_way("| Path | Sddl |\n|---|---|\n| `F:\\a` | `" + acl + "` |") ==
               "F:\\a|file|" + acl);
}

BOOST_AUTO_TEST_CASE(a_directory_change_keeps_its_side_when_the_next_message_follows_at_once) {
    const std::string message =
        "Object:\n\tDN:\tCN=a\n\nAttribute:\n\tLDAP Display Name:\tnTSecurityDescriptor\n"
        "\tValue:\t" +
        acl + "\n\nOperation:\n\tType:\tValue Deleted\n";
    BOOST_TEST(read_any_way(message + "A directory service object was modified.\n") ==
               "old CN=a|nTSecurityDescriptor|ad|" + acl);
}

BOOST_AUTO_TEST_CASE(a_descriptor_in_the_comment_of_a_registry_value_is_not_the_values) {
    const std::string start = "[HKEY_USERS\\a]\n\"b\"=";
    const std::string comment = " ; was " + acl + "\n";
    const std::string both = "HKEY_USERS\\a|b|O:SY / " + acl;
    BOOST_TEST(found_in(start + "\"O:SY\"" + comment) == both);
    BOOST_TEST(found_in(start + "hex:" + owner_hex + comment) == both);
    BOOST_TEST(found_in(start + "hex:0100\\" + comment + "  " + owner_hex.substr(4)) == both);
    BOOST_TEST(found_in(start + "hex:0100\\\n  " + owner_hex.substr(4) + comment) == both);
    BOOST_TEST(found_in(start + "\"text\"" + comment) == acl);
    BOOST_TEST(found_in(start + "dword:00000001" + comment) == acl);
}

BOOST_AUTO_TEST_CASE(a_name_that_is_longer_than_any_path_is_left_out) {
    const std::string name(std::size_t{129} << 10U, 'z');
    BOOST_TEST(found_in("# file: " + name + "\nsystem.ntfs_acl=0x" + owner_hex) ==
               "system.ntfs_acl|file|O:SY");
    BOOST_TEST(found_in("[HKEY_USERS\\a]\n\"" + name + "\"=\"O:SY\"") == "HKEY_USERS\\a|O:SY");
    BOOST_TEST(found_in("t\t0\tREG_SZ\t\\" + name + "\tb\tO:SY") == "b|O:SY");
    BOOST_TEST(found_in("dn: CN=" + name + "\nnTSecurityDescriptor: O:SY\ndn: CN=b") ==
               "nTSecurityDescriptor|ad|O:SY");
}

BOOST_AUTO_TEST_CASE(only_the_first_descriptors_of_an_ldif_entry_carry_its_account) {
    const auto records =
        records_in("dn: CN=a\nobjectClass: user\nobjectSid: S-1-5-21-1-2-3-1100\n" +
                   repeat("nTSecurityDescriptor: O:SY\n", 5));
    BOOST_TEST_REQUIRE(records.size() == 5U);
    BOOST_TEST(records[3]->account.has_value());
    BOOST_TEST(!records[4]->account.has_value());
    BOOST_TEST(summary(*records[4]) == "CN=a|nTSecurityDescriptor|ad|O:SY");
}

BOOST_AUTO_TEST_CASE(a_saved_record_with_endless_problems_is_refused) {
    const std::string line =
        R"({"origin":{"file":"a"},"problems":[)" + repeat("{},", 65536) + "{}]}";
    BOOST_TEST(name_of(only_record_in(line)->problems.at(0).code) == "too-large");
}

BOOST_AUTO_TEST_CASE(rows_deep_in_a_document_keep_their_own_names) {
    const auto row = [](const std::string& name) {
        return "<Obj Sddl='O:SY' Path='" + name + "'/>";
    };
    BOOST_TEST(read_any_way("<v><w><x>" + row("a") + row("b") + "</x><y><z>" + row("c") +
                            "</z></y></w>" + row("d") + "</v>") ==
               "a|O:SY / b|O:SY / c|O:SY / d|O:SY");
}

BOOST_AUTO_TEST_SUITE_END()
