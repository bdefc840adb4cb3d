// The survey's rules for a host: stock places, sensitive places, the baseline and hidden tasks.
#include "survey_support.hpp"

BOOST_AUTO_TEST_SUITE(survey_host_test)

namespace {

case_entry task_key(const std::string& name, std::uint32_t index = 3) {
    return adjusted({object_kind::key, "\\Tree\\" + name},
                    [index](record& made) { made.task = {"{id}", index}; });
}

case_entry task_value(const std::string& name, const std::string& dacl = "(A;;FA;;;SY)") {
    return adjusted({object_kind::task, "\\Tree\\" + name, "O:BAG:SYD:" + dacl},
                    [](record& made) { made.origin.value = "SD"; });
}

}  // namespace

BOOST_AUTO_TEST_CASE(stock_goes_by_place_trustee_and_rights) {
    for (const std::string prefix :
         {"\\ControlSet002", "HKEY_LOCAL_MACHINE\\SYSTEM\\CurrentControlSet"}) {
        const std::string name = prefix + "\\Control\\MUI\\StringCacheSettings";
        BOOST_TEST(surveyed({key_at(name, "(A;;0x2001f;;;BU)")}).findings.at(0).stock);
        BOOST_TEST(!surveyed({key_at(name, "(A;;KA;;;BU)")}).findings.at(0).stock);
        BOOST_TEST(!surveyed({key_at(name, "(A;;0x2001f;;;BU)(A;;WD;;;BU)")}).findings.at(0).stock);
        BOOST_TEST(!surveyed({key_at(name, "(A;;0x2001f;;;WD)")}).findings.at(0).stock);
        BOOST_TEST(!surveyed({key_at(name + "2", "(A;;0x2001f;;;BU)")}).findings.at(0).stock);
    }
}

BOOST_AUTO_TEST_CASE(a_stock_root_does_not_hide_the_same_grant_on_a_protected_folder) {
    const case_entry root = folder_at("C:\\", "PAI(A;OICIIO;SDGXGWGR;;;AU)(A;;LC;;;AU)");
    const survey_result result = surveyed({root, file_at("C:\\f", "AI(A;ID;0x1301bf;;;AU)"),
                                           folder_at("C:\\Windows", "PAI(A;OICI;0x1301bf;;;AU)")});
    BOOST_TEST(shown(result) == "medium broad-write C:\\Windows");
}

BOOST_AUTO_TEST_CASE(modify_on_the_root_is_stock_only_on_a_data_volume) {
    const case_entry root = folder_at("\\", "(A;OICI;0x1301bf;;;AU)");
    BOOST_TEST(shown(surveyed({root})).empty());
    BOOST_TEST(shown(surveyed({root, folder_at("\\Windows", "PAI(A;;FA;;;SY)")})) ==
               "medium broad-write \\");
}

BOOST_AUTO_TEST_CASE(a_grant_to_one_account_matters_only_at_sensitive_places) {
    const std::string dacl = "P(A;;FA;;;S-1-5-21-1-2-3-1001)";
    BOOST_TEST(shown(surveyed({file_at("\\Windows\\System32\\sethc.exe", dacl),
                               file_at("\\Users\\a\\x.exe", dacl)})) ==
               "medium sensitive-grant \\Windows\\System32\\sethc.exe");
    BOOST_TEST(
        shown(surveyed({{object_kind::service, "s", "O:SYG:SYD:(A;;DC;;;S-1-5-21-1-2-3-1001)"}})) ==
        "high sensitive-grant s");
    BOOST_TEST(
        shown(surveyed({{object_kind::service, "s", "O:SYG:SYD:(A;;RPWP;;;S-1-5-21-1-2-3-1001)"}}))
            .empty());
}

BOOST_AUTO_TEST_CASE(a_broad_group_that_can_read_password_hashes_is_high) {
    const std::string config = R"(\Windows\System32\config)";
    BOOST_TEST(shown(surveyed({file_at(config + "\\SAM", "(A;;FR;;;BU)")})) ==
               "high sensitive-grant " + config + "\\SAM");
    BOOST_TEST(shown(surveyed({folder_at(config, "(A;OICI;FR;;;BU)")})) ==
               "high sensitive-grant " + config);
    BOOST_TEST(shown(surveyed({key_at("\\Policy\\Secrets", "(A;;KR;;;WD)")})) ==
               "high sensitive-grant \\Policy\\Secrets");
}

BOOST_AUTO_TEST_CASE(a_broad_group_may_list_the_hives_and_read_programs) {
    BOOST_TEST(shown(surveyed({folder_at(R"(\Windows\System32\config)", "(A;CI;FR;;;BU)"),
                               folder_at("\\Windows", "(A;OICI;0x1200a9;;;BU)")}))
                   .empty());
}

BOOST_AUTO_TEST_CASE(a_broad_group_that_can_add_programs_is_medium) {
    BOOST_TEST(shown(surveyed({folder_at("\\Windows", "(A;;0x2;;;BU)")})) ==
               "medium sensitive-grant \\Windows");
    BOOST_TEST(shown(surveyed({folder_at("\\Windows", "(A;OICIIO;FA;;;WD)")})) ==
               "medium sensitive-grant \\Windows");
    BOOST_TEST(shown(surveyed({folder_at("\\Windows", "(A;;FA;;;WD)")})) ==
               "medium broad-write \\Windows");
}

BOOST_AUTO_TEST_CASE(an_inherit_only_grant_is_described_as_that) {
    CHECK_HAS(surveyed({folder_at("\\Windows", "(A;OICIIO;FA;;;WD)")}).findings.at(0).message,
              "only on what inherits");
    BOOST_TEST(shown(surveyed({folder_at("\\Windows", "(A;IO;FA;;;WD)")})).empty());
}

BOOST_AUTO_TEST_CASE(a_grant_that_an_earlier_ace_denies_is_no_finding) {
    const std::string hive = R"(\Windows\System32\config\SAM)";
    BOOST_TEST(
        shown(surveyed({file_at(hive, "(D;;FR;;;WD)(A;;FR;;;S-1-5-21-1-2-3-1001)")})).empty());
    BOOST_TEST(shown(surveyed({file_at(hive, "(D;;FR;;;BG)(A;;FR;;;BU)")})) ==
               "high sensitive-grant " + hive);
}

BOOST_AUTO_TEST_CASE(a_grant_that_a_sensitive_place_inherits_is_reported_where_it_was_set) {
    const std::string rest = ";KR;;;S-1-5-21-1-2-3-1001)";
    const survey_result result = surveyed({key_at("\\Control\\Lsa", "PAI(A;CI" + rest),
                                           key_at(R"(\Control\Lsa\Audit)", "AI(A;CIID" + rest),
                                           key_at(R"(\Control\Lsa\JD)", "AI(A;CIID" + rest)});
    BOOST_TEST(shown(result) == "high sensitive-grant \\Control\\Lsa");
    CHECK_HAS(result.findings.at(0).message, R"(\Control\Lsa\JD inherits that.)");
}

BOOST_AUTO_TEST_CASE(the_owner_of_a_sensitive_place_is_reported_unless_its_rights_are_limited) {
    const std::string owned = "O:S-1-5-21-1-2-3-1001G:SYD:(A;;RC;;;SY)";
    BOOST_TEST(shown(surveyed({{object_kind::service, "s", owned}})) == "high sensitive-grant s");
    BOOST_TEST(shown(surveyed({{object_kind::service, "s", owned + "(A;;RC;;;OW)"}})).empty());
    BOOST_TEST(shown(surveyed({{object_kind::file, R"(\Users\a\x.exe)", owned}})).empty());
}

BOOST_AUTO_TEST_CASE(the_baseline_makes_the_same_grant_stock_but_not_a_wider_one) {
    const std::vector baseline{key_at("HKLM\\SYSTEM\\CurrentControlSet\\app", "(A;;KW;;;BU)")};
    BOOST_TEST(shown(surveyed({key_at("\\ControlSet001\\App", "(A;;KW;;;BU)")}, baseline)).empty());
    BOOST_TEST(shown(surveyed({key_at("\\App", "(A;;KA;;;BU)")}, baseline)) ==
               "medium broad-write \\App");
    BOOST_TEST(shown(surveyed({key_at("\\Other", "(A;;KW;;;BU)")}, baseline)) ==
               "medium broad-write \\Other");
}

BOOST_AUTO_TEST_CASE(a_task_without_sd_is_hidden_only_where_others_have_one) {
    BOOST_TEST(shown(surveyed({task_key("a"), task_value("a"), task_key("b")})) ==
               "high hidden-object \\Tree\\b");
    BOOST_TEST(shown(surveyed({task_key("a"), task_key("b")})).empty());
    BOOST_TEST(shown(surveyed({from_file(task_value("a"), "other"), task_key("b")})).empty());
}

BOOST_AUTO_TEST_CASE(an_export_shows_a_hidden_task_by_a_value_without_a_descriptor) {
    const case_entry bare = adjusted(task_key("b"), [](record& made) { made.origin.value = "SD"; });
    BOOST_TEST(shown(surveyed({task_value("a"), bare})) == "high hidden-object \\Tree\\b");
    BOOST_TEST(shown(surveyed({bare})).empty());
}

BOOST_AUTO_TEST_CASE(a_task_with_index_zero_is_hidden) {
    BOOST_TEST(shown(surveyed({task_key("a", 0), task_value("a")})) ==
               "high hidden-object \\Tree\\a");
}

BOOST_AUTO_TEST_SUITE_END()
