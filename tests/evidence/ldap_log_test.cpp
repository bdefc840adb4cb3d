// Objects, accounts and descriptors from the logs of LDAP collectors.
#include "directory_support.hpp"

BOOST_AUTO_TEST_SUITE(ldap_log_test)

namespace {

std::string in_base64(std::string_view sddl) {
    std::string text;
    append_base64(text, compiled(sddl));
    return text;
}

std::string block(const std::string& rdn, const std::string& lines,
                  std::string_view sddl = "O:BA") {
    const std::string descriptor_line =
        sddl.empty() ? "" : "nTSecurityDescriptor: " + in_base64(sddl) + "\n";
    return "--------------------\n" + lines + "distinguishedName: " + rdn + ",DC=example\n" +
           descriptor_line;
}

std::string sid_line(int rid) { return "objectSid: S-1-5-21-1-2-3-" + std::to_string(rid) + "\n"; }
std::string group_lines(int rid) {
    return sid_line(rid) + "objectClass: top, group\ngroupType: -2147483646\n";
}

directory_reading read_log(const std::string& text) { return directory_reading(as_bytes(text)); }

}  // namespace

BOOST_AUTO_TEST_CASE(only_a_log_is_taken_for_one) {
    const auto is_log = [](std::string_view text) {
        return identify_directory_store(as_bytes(text)) == directory_store::ldap_log;
    };
    BOOST_TEST(is_log("Binding to the server\n" + block("CN=a", "")));
    BOOST_TEST(!is_log("Name\n--------------------\nvalue\n"));
    BOOST_TEST(!is_log("--------------------\ndn: CN=a\ndistinguishedName: CN=a\n"));
}

BOOST_AUTO_TEST_CASE(queries_are_merged_by_name) {
    const directory_reading found =
        read_log(block("CN=ann", "") +
                 block("cn=ANN", sid_line(1105) + "objectClass: top, person, user\n", ""));
    BOOST_TEST(found.records.size() == 1U);
    BOOST_TEST(found.notices == "");
    BOOST_TEST(found.records.at(0)->object_class == "user");
    BOOST_TEST(found.records.at(0)->origin.line.value() == 3U);
    BOOST_CHECK(found.records.at(0)->account.value().id == in_test_domain(1105));
}

BOOST_AUTO_TEST_CASE(each_descriptor_of_an_object_is_given) {
    const directory_reading found =
        read_log(block("CN=ann", "", "O:BA") + block("CN=ann", "", "O:SY"));
    BOOST_TEST(sddl_of(*found.records.at(0)) == "O:BA");
    BOOST_TEST(sddl_of(*found.records.at(1)) == "O:SY");
}

BOOST_AUTO_TEST_CASE(members_are_the_union_of_both_sides) {
    const std::string members =
        "member: CN=Doe\\, CN=x,DC=example, CN=S-1-5-11,CN=ForeignSecurityPrincipals,DC=example, "
        "CN=gone,DC=example\n";
    const directory_reading found = read_log(
        block("CN=staff", group_lines(1200) + members) + block("CN=Doe\\, CN=x", sid_line(1105)) +
        block("CN=bob", sid_line(1106) + "memberOf: CN=staff,DC=example, CN=far,DC=other\n") +
        block("CN=empty", group_lines(1201)));
    BOOST_TEST(found.members_of("CN=staff") == "11 1105 1106");
    BOOST_TEST(found.account_at("CN=staff").member_names ==
               std::vector<std::string>{"CN=gone,DC=example"});
    BOOST_TEST(found.account_at("CN=bob").group_names ==
               std::vector<std::string>{"CN=far,DC=other"});
    BOOST_TEST(found.members_of("CN=empty") == "");
}

BOOST_AUTO_TEST_CASE(members_that_were_not_asked_for_are_unknown) {
    const directory_reading found =
        read_log(block("CN=staff", group_lines(1200)) +
                 block("CN=bob", sid_line(1106) + "memberOf: CN=staff,DC=example\n"));
    BOOST_TEST(found.members_of("CN=staff") == "unknown");
    BOOST_TEST(found.account_at("CN=bob").group_names.at(0) == "CN=staff,DC=example");
}

BOOST_AUTO_TEST_CASE(a_relay_may_cut_any_line) {
    const std::string first = block("CN=first", "");
    const std::string text = first + block("CN=ann", sid_line(1105), "O:SY") + block("CN=last", "");
    for (std::size_t cut = first.size(); cut < text.size(); ++cut) {
        BOOST_TEST_CONTEXT("cut at " << cut) {
            const std::string header = "\n\n05/10 12:00:00 UTC [output]\nreceived output:\n";
            const directory_reading found =
                read_log(text.substr(0, cut) + header + text.substr(cut));
            BOOST_TEST(found.sound_count() == 3U);
            BOOST_TEST(sddl_of(found.at("CN=ann,DC=example")) == "O:SY");
            BOOST_CHECK(found.account_at("CN=ann").id == in_test_domain(1105));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_wrapped_descriptor_is_joined_but_not_with_a_word) {
    const std::string sddl = "D:(A;;FA;;;SY)";
    std::string wrapped = block("CN=a", "", sddl);
    wrapped.insert(wrapped.size() - 40, "\n");
    BOOST_TEST(sddl_of(read_log(wrapped).at("CN=a")) == sddl);
    BOOST_TEST(read_log(block("CN=a", "", sddl) + "Done\n").at("CN=a").trailing == 0U);
}

BOOST_AUTO_TEST_CASE(text_between_queries_is_searched_too) {
    const directory_reading found =
        read_log(block("CN=a", "") + "Retrieved 1 results total\nSDDL: D:(A;;FA;;;SY)\n");
    BOOST_TEST(sddl_of(*found.records.at(1)) == "D:(A;;FA;;;SY)");
    BOOST_TEST(found.records.at(1)->origin.line.value() == 5U);
}

BOOST_AUTO_TEST_CASE(a_bad_descriptor_has_its_place) {
    const directory_reading found =
        read_log(block("CN=a", "nTSecurityDescriptor: AQ!A\n", "") + block("CN=b", ""));
    BOOST_TEST(found.at("CN=a").problems.at(0).place() == "line 2, column 25");
    BOOST_TEST(found.at("CN=b").is_sound());
}

BOOST_AUTO_TEST_CASE(a_class_default_is_a_template) {
    const directory_reading found =
        read_log(block("CN=a", "defaultSecurityDescriptor: D:(A;;GA;;;DA)\n"));
    BOOST_TEST(found.at("CN=a", "defaultSecurityDescriptor").is_template);
}

BOOST_AUTO_TEST_CASE(an_object_without_a_descriptor_is_counted_once) {
    CHECK_HAS(read_log(block("CN=a", "", "") + block("CN=a", "", "")).notices, "for 1 object,");
}

BOOST_AUTO_TEST_CASE(password_material_reaches_no_output) {
    const directory_reading found =
        read_log(block("CN=a", sid_line(1105) + "ms-Mcs-AdmPwd: PLANTED-SECRET\n"));
    BOOST_TEST(found.shows("CN=a"));
    BOOST_TEST(!found.shows("PLANTED-SECRET"));
}

BOOST_AUTO_TEST_SUITE_END()
