// The survey of Active Directory.
#include "survey_support.hpp"

BOOST_AUTO_TEST_SUITE(survey_directory_test)

namespace {

const std::string clerk = "S-1-5-21-1-2-3-1105";
const std::string user_class = "bf967aba-0de6-11d0-a285-00aa003049e2";
const std::string reset_password = "00299570-246d-11d0-a768-00aa006e0529";

case_entry entry_at(const std::string& location, const std::string& object_class,
                    const std::string& dacl, const std::string& owner = "DA") {
    return {object_kind::ad, location + (location.empty() ? "DC=x" : ",DC=x"),
            "O:" + owner + "G:DAD:" + dacl + "(A;;RC;;;DA)", [object_class](record& made) {
                made.origin.value = "nTSecurityDescriptor";
                made.object_class = object_class;
            }};
}

case_entry as_account(const case_entry& entry, std::uint32_t rid, account_kind kind,
                      std::function<void(account&)> adjust = {}) {
    return adjusted(entry, [rid, kind, change = std::move(adjust)](record& made) {
        made.account = {must(test_bases.domain.child(rid)), "a" + std::to_string(rid), "X", kind,
                        false};
        made.account->authority = test_bases.domain;
        if (change) change(*made.account);
    });
}

case_entry with_admin_count(const case_entry& entry) {
    return adjusted(entry,
                    [](record& made) { made.directory = directory_facts{.admin_count = true}; });
}

const case_entry clerk_account =
    as_account(entry_at("CN=clerk", "user", ""), 1105, account_kind::user);

}  // namespace

BOOST_AUTO_TEST_CASE(defaults_are_no_finding) {
    BOOST_TEST(shown(surveyed({entry_at("CN=u", "user",
                                        "(D;;SDDT;;;WD)(A;;GA;;;AO)(A;;GA;;;EA)(A;;GR;;;AU)"),
                               entry_at("CN=Policies,CN=System", "container", "(A;;CC;;;PA)")}))
                   .empty());
}

BOOST_AUTO_TEST_CASE(a_default_of_one_class_or_place_is_a_delegation_at_another) {
    BOOST_TEST(shown(surveyed({entry_at("OU=o", "organizationalUnit", "(A;;GA;;;AO)")})) ==
               "medium delegation OU=o,DC=x");
    BOOST_TEST(shown(surveyed({entry_at("CN=c", "container", "(A;;CC;;;PA)")})) ==
               "medium delegation CN=c,DC=x");
}

BOOST_AUTO_TEST_CASE(without_a_type_or_a_class_the_name_decides) {
    BOOST_TEST(shown(surveyed({{object_kind::unknown, "CN=u,DC=x", "O:DAD:(A;;GA;;;AO)"},
                               {object_kind::unknown, "OU=o,DC=x", "O:DAD:(A;;GA;;;AO)"}})) ==
               "medium delegation OU=o,DC=x");
}

BOOST_AUTO_TEST_CASE(a_default_with_wider_inheritance_is_a_delegation) {
    BOOST_TEST(shown(surveyed({entry_at("CN=u", "user", "(A;CI;GA;;;AO)")})) ==
               "medium delegation CN=u,DC=x");
}

BOOST_AUTO_TEST_CASE(the_administrators_of_another_forest_are_no_default) {
    BOOST_TEST(shown(surveyed(
                   {clerk_account, entry_at("", "domainDNS", "(A;;GA;;;S-1-5-21-9-9-9-512)")})) ==
               "high delegation DC=x");
}

BOOST_AUTO_TEST_CASE(reading_is_low_unless_by_anonymous) {
    const survey_result result =
        surveyed({entry_at("OU=o", "organizationalUnit", "(A;;RP;;;" + clerk + ")")});
    BOOST_TEST(name_of(result.findings.at(0).level) == "low");
    BOOST_TEST(shown(surveyed({entry_at("OU=o", "organizationalUnit", "(A;;RP;;;AN)")})) ==
               "medium delegation OU=o,DC=x");
}

BOOST_AUTO_TEST_CASE(a_delegation_on_an_ou_is_reported_there_with_what_it_allows) {
    const std::string rest = ";CR;" + reset_password + ";" + user_class + ";" + clerk + ")";
    const survey_result result =
        surveyed({entry_at("CN=u\\, v,OU=o", "user", "AI(OA;CIID" + rest), clerk_account,
                  entry_at("ou=O", "organizationalUnit", "AI(OA;CIIO" + rest)});
    BOOST_TEST(shown(result) == "medium password-reset ou=O,DC=x");
    BOOST_TEST(result.findings.at(0).affected == 2U);
    BOOST_TEST(result.findings.at(0).trustee_state == "live");
}

BOOST_AUTO_TEST_CASE(one_trustee_on_one_object_gets_its_gravest_finding) {
    const survey_result result =
        surveyed({entry_at("CN=u", "user", "(A;;WD;;;" + clerk + ")(A;;CC;;;" + clerk + ")")});
    BOOST_TEST(shown(result) == "medium object-takeover CN=u,DC=x");
    CHECK_HAS(result.findings.at(0).also.at(0), "may create child objects");
}

BOOST_AUTO_TEST_CASE(what_admin_sd_holder_hands_out_is_reported_once) {
    const std::string dacl = "PAI(A;;WD;;;" + clerk + ")";
    const survey_result result =
        surveyed({with_admin_count(entry_at("CN=admin", "user", dacl)),
                  entry_at("CN=AdminSDHolder,CN=System", "container", dacl)});
    BOOST_TEST(shown(result) == "high object-takeover CN=AdminSDHolder,CN=System,DC=x");
    BOOST_TEST(result.findings.at(0).affected == 2U);
}

BOOST_AUTO_TEST_CASE(control_of_a_protected_group_or_a_controller_is_high) {
    const std::string dacl = "(A;;WD;;;" + clerk + ")";
    const case_entry group = as_account(entry_at("CN=g", "group", dacl), 1200, account_kind::group);
    BOOST_TEST(shown(surveyed({group})) == "medium object-takeover CN=g,DC=x");
    BOOST_TEST(shown(surveyed({with_admin_count(group)})) == "high object-takeover CN=g,DC=x");
    const case_entry controller =
        as_account(entry_at("CN=dc", "computer", dacl), 1000, account_kind::computer,
                   [](account& made) { made.control = 0x2000; });
    BOOST_TEST(shown(surveyed({controller})) == "high object-takeover CN=dc,DC=x");
}

BOOST_AUTO_TEST_CASE(control_of_krbtgt_or_an_administrator_is_high) {
    const case_entry user = with_admin_count(entry_at("CN=u", "user", "(A;;WD;;;" + clerk + ")"));
    const auto in_domain_admins = [](account& made) {
        made.primary_group = must(test_bases.domain.child(512));
    };
    BOOST_TEST(shown(surveyed({as_account(user, 502, account_kind::user)})) ==
               "high object-takeover CN=u,DC=x");
    BOOST_TEST(shown(surveyed({as_account(user, 1200, account_kind::user, in_domain_admins)})) ==
               "high object-takeover CN=u,DC=x");
    BOOST_TEST(shown(surveyed({as_account(user, 1200, account_kind::user)})) ==
               "medium object-takeover CN=u,DC=x");
}

BOOST_AUTO_TEST_CASE(control_of_what_the_controllers_obey_is_high) {
    for (const std::string place :
         {"OU=Domain Controllers", "CN=Configuration",
          "CN={6AC1786C-016F-11D2-945F-00C04fB984F9},CN=Policies,CN=System"}) {
        BOOST_TEST(shown(surveyed({entry_at(place, "container", "(A;;WD;;;" + clerk + ")")})) ==
                   "high object-takeover " + place + ",DC=x");
    }
}

BOOST_AUTO_TEST_CASE(the_right_to_replicate_secrets_is_high_by_itself) {
    const std::string get_changes_all = "1131f6ad-9c07-11d1-f79f-00c04fc2dcd2";
    BOOST_TEST(shown(surveyed({entry_at("", "domainDNS",
                                        "(OA;;CR;" + get_changes_all + ";;" + clerk + ")")})) ==
               "high delegation DC=x");
}

BOOST_AUTO_TEST_CASE(a_takeover_right_of_a_usual_holder_on_admin_sd_holder_is_high) {
    for (const std::string& right :
         {"CR;" + reset_password, std::string("WP;bf9679c0-0de6-11d0-a285-00aa003049e2")}) {
        BOOST_TEST(shown(surveyed({entry_at("CN=AdminSDHolder,CN=System", "container",
                                            "(OA;;" + right + ";;AO)")})) ==
                   "high delegation CN=AdminSDHolder,CN=System,DC=x");
    }
}

BOOST_AUTO_TEST_CASE(account_operators_are_no_default_on_a_protected_group) {
    const case_entry group =
        as_account(entry_at("CN=g", "group", "P(A;;GA;;;AO)"), 1200, account_kind::group);
    BOOST_TEST(shown(surveyed({group})).empty());
    BOOST_TEST(shown(surveyed({with_admin_count(group)})) == "high delegation CN=g,DC=x");
}

BOOST_AUTO_TEST_CASE(an_authority_whose_own_descriptor_was_not_collected_is_still_judged) {
    const case_entry computer =
        as_account({object_kind::ad, "CN=ca,DC=x"}, 1105, account_kind::computer);
    const case_entry service =
        entry_at("CN=issuing", "pKIEnrollmentService", "(A;;WD;;;" + clerk + ")");
    CHECK_HAS(shown(surveyed({computer, service})), "object-takeover CN=issuing,DC=x");
}

BOOST_AUTO_TEST_CASE(an_owner_is_reported_unless_it_is_an_administrator) {
    const case_entry owned = entry_at("OU=o", "organizationalUnit", "", clerk);
    BOOST_TEST(shown(surveyed({owned, clerk_account})) == "medium object-takeover OU=o,DC=x");
    const case_entry administrators =
        as_account(entry_at("CN=Administrators,CN=Builtin", "group", ""), 0, account_kind::group,
                   [](account& made) {
                       made.id = sids::administrators;
                       made.members = std::vector{must(parse_sid(clerk))};
                   });
    BOOST_TEST(shown(surveyed({owned, clerk_account, administrators})).empty());
    BOOST_TEST(shown(surveyed({entry_at("", "domainDNS", "", clerk), clerk_account,
                               administrators})) == "high object-takeover DC=x");
}

BOOST_AUTO_TEST_CASE(a_computer_controls_only_what_is_below_itself) {
    const case_entry computer =
        as_account(entry_at("CN=pc", "computer", ""), 1300, account_kind::computer);
    const std::string dacl = "(A;;GA;;;S-1-5-21-1-2-3-1300)";
    BOOST_TEST(shown(surveyed({computer, entry_at("CN=c,CN=pc", "container", dacl),
                               entry_at("CN=c", "container", dacl)})) ==
               "medium object-takeover CN=c,DC=x");
}

BOOST_AUTO_TEST_CASE(members_of_the_trustee_come_with_their_chains) {
    const auto group_of = [](std::uint32_t rid, std::uint32_t member) {
        return as_account(entry_at("CN=g" + std::to_string(rid), "group", ""), rid,
                          account_kind::group, [member](account& made) {
                              made.members = std::vector{must(test_bases.domain.child(member))};
                          });
    };
    const survey_result result =
        surveyed({clerk_account, group_of(1200, 1201), group_of(1201, 1105),
                  entry_at("CN=u", "user", "(A;;WD;;;S-1-5-21-1-2-3-1200)")});
    const gaining_account& member = result.findings.at(0).accounts.at(0);
    BOOST_TEST(member.name == "X\\a1105");
    BOOST_TEST(member.via == (std::vector<std::string>{"X\\a1201", "X\\a1200"}),
               boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(a_changed_schema_default_is_a_finding_and_excuses_nothing) {
    const std::string ace = "(A;;CC;;;" + clerk + ")";
    const case_entry definition = adjusted(
        entry_at("CN=User,CN=Schema,CN=Configuration", "classSchema", ""), [&](record& made) {
            made.directory =
                directory_facts{.defines = schema_definition{schema_kind::object_class,
                                                             "user",
                                                             must(parse_guid(user_class)),
                                                             {},
                                                             "D:" + ace}};
        });
    BOOST_TEST(
        shown(surveyed({definition, entry_at("CN=u", "user", ace)})) ==
        "medium delegation CN=User,CN=Schema,CN=Configuration,DC=x / medium delegation CN=u,DC=x");
}

BOOST_AUTO_TEST_CASE(resource_based_delegation_is_a_finding) {
    const case_entry attribute = adjusted(
        {object_kind::ad, "CN=pc,DC=x", "O:BAD:(A;;GA;;;" + clerk + ")"},
        [](record& made) { made.origin.value = "msDS-AllowedToActOnBehalfOfOtherIdentity"; });
    const survey_result result = surveyed({attribute});
    BOOST_TEST(shown(result) == "medium delegation CN=pc,DC=x");
    CHECK_HAS(result.findings.at(0).message, "impersonate");
}

BOOST_AUTO_TEST_CASE(the_head_of_a_partition_is_not_compared_with_its_parent) {
    const survey_result result = surveyed({entry_at("", "domainDNS", "AI(A;CI;GA;;;EA)"),
                                           entry_at("CN=Configuration", "configuration", "AI")});
    BOOST_TEST(result.compared == 0U);
}

BOOST_AUTO_TEST_CASE(an_entry_without_a_descriptor_is_unreadable_unless_another_has_it) {
    const case_entry bare{object_kind::ad, "cn=clerk,dc=x"};
    BOOST_TEST(shown(surveyed({bare})) == "medium unreadable cn=clerk,dc=x");
    BOOST_TEST(shown(surveyed({bare, clerk_account})).empty());
}

BOOST_AUTO_TEST_SUITE_END()
