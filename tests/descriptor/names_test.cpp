// The names of SIDs, GUIDs, rights and registry locations.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(names_test)

BOOST_AUTO_TEST_CASE(sids_have_names) {
    const naming names(test_bases);
    for (const auto& [text, name] :
         {std::pair("S-1-5-32-545", "BUILTIN\\Users"),
          std::pair("S-1-5-21-9-9-9-512", "Domain Admins"), std::pair("S-1-5-21-7-8-9-513", "None"),
          std::pair("S-1-5-21-1-2-3-1001", ""), std::pair("S-1-5-99-512", ""),
          std::pair("S-1-19-512-8192", "TRUST LEVEL\\ProtectedLight-WinTcb"),
          std::pair("S-1-5-80-956008885-3418522649-1831038044-1853292631-2271478464",
                    "NT SERVICE\\TrustedInstaller"),
          std::pair("S-1-15-3-1024-1065365936-1281604716-3511738428-1654721687-432734479-"
                    "3232135806-4053264122-3456934681",
                    "NAMED CAPABILITIES\\registryRead")}) {
        BOOST_TEST(names.name_of(must(parse_sid(text))) == name);
    }
}

BOOST_AUTO_TEST_CASE(names_and_aliases_serve_as_sids) {
    naming names(test_bases);
    for (const char* text : {"BU", "bu", "users", "BUILTIN\\Users", "S-1-5-32-545"})
        BOOST_CHECK(must(names.find_sid(text)) == sids::users);
    BOOST_TEST(to_string(must(names.find_sid("Enterprise Admins"))) == "S-1-5-21-1-2-3-519");
    CHECK_FAILS(naming().find_sid("DA"), missing_domain_sid);
    CHECK_FAILS(naming().find_sid("LA"), missing_machine_sid);
    CHECK_FAILS(names.find_sid("nobody"), syntax);
    names.add(sid::of(5, 21, 1), "A\\staff");
    BOOST_CHECK(must(names.find_sid("STAFF")) == sid::of(5, 21, 1));
    names.add(sid::of(5, 21, 2), "B\\staff");
    CHECK_FAILS(names.find_sid("staff"), invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_name_may_start_as_a_sid_does) {
    const sid account = sid::of(5, 21, 1, 2, 3, 1001);
    naming names;
    names.add(account, "PC\\s-backup");
    BOOST_TEST(must(names.find_sid("s-backup")) == account);
    CHECK_FAILS(names.find_sid("S-1-x"), syntax);
}

BOOST_AUTO_TEST_CASE(a_stand_in_is_found_after_a_sid_that_only_resembles_one) {
    const descriptor symbolic = must(parse_sddl("G:DA", sid_bases{}.with_placeholders()));
    const sid_view stand_in = symbolic.group();
    const sid lookalike = sid::of(5, 21, stand_in[1], stand_in[2], stand_in[3], 9999);
    std::string bytes(as_text(lookalike.view().bytes()));
    bytes += as_text(stand_in.bytes());
    CHECK_FAILS(require_no_placeholder(as_bytes(bytes)), missing_domain_sid);
}

BOOST_AUTO_TEST_CASE(only_the_end_of_a_long_registry_key_is_looked_at) {
    const std::string long_path = repeat("folder\\", 1000);
    const std::string service = long_path + R"(Services\a\Security)";
    BOOST_TEST(kind_of_registry_value(service, "Security") == object_kind::service);
    const std::string tree = R"(TaskCache\Tree\)";
    BOOST_TEST(kind_of_registry_value(tree + repeat("folder\\", 500) + "a", "SD") ==
               object_kind::task);
    BOOST_TEST(kind_of_registry_value(tree + long_path + "a", "SD") == object_kind::unknown);
}

BOOST_AUTO_TEST_CASE(a_names_file_wins_over_the_tables) {
    naming names;
    const std::string_view rows =
        "\xEF\xBB\xBFName;SID\r\n\"All, "
        "\"\"really\"\"\";S-1-1-0\r\n\r\n{00000000-0000-0000-0000-000000000001},ms-Mcs-AdmPwd\n";
    BOOST_REQUIRE(read_names_file(as_bytes(rows), names));
    BOOST_TEST(names.name_of(sids::everyone) == "All, \"really\"");
    BOOST_TEST(names.name_of(must(names.find_guid("MS-MCS-ADMPWD"))) == "ms-Mcs-AdmPwd");
    BOOST_TEST(to_string(must(names.find_guid("user"))) == "bf967aba-0de6-11d0-a285-00aa003049e2");
    CHECK_FAILS(names.find_guid("nothing"), syntax);
    BOOST_TEST(read_names_file(as_bytes("S-1-1-0,a\nS-1-5-x,b\n"), names).error().line == 2U);
    CHECK_FAILS(read_names_file(as_bytes("no,ids\n"), names), syntax);
}

BOOST_AUTO_TEST_CASE(rights_depend_on_the_kind) {
    BOOST_TEST(describe_rights(0x1200A9, object_kind::file) == "Read & execute");
    BOOST_TEST(describe_rights(0x1301BF, object_kind::share) == "Change");
    BOOST_TEST(describe_rights(0xF003F, object_kind::key) == "Full control");
    BOOST_TEST(describe_rights(0x12, object_kind::service) ==
               "SERVICE_CHANGE_CONFIG, SERVICE_START");
    BOOST_TEST(describe_rights(0x10012, object_kind::unknown) == "0x12, DELETE");
    BOOST_TEST(describe_rights(0, object_kind::file) == "nothing");
    BOOST_TEST(must(parse_rights("read, file_write_data|0x10,16")) == 0x80000012U);
    for (const char* text : {"", "read,", "0x100000000", "FILE_READ"})
        CHECK_FAILS(parse_rights(text), syntax);
    BOOST_TEST(mapping_of(must(parse_object_kind("KEY"))).map(rights::generic_write | 1) ==
               0x20007U);
    CHECK_FAILS(parse_object_kind("folder"), syntax);
}

BOOST_AUTO_TEST_SUITE_END()
