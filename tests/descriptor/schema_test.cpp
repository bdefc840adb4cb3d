// The stock schema of Active Directory, and what evidence adds to it.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(schema_test)

namespace {

const guid member_id = parse_guid("bf9679c0-0de6-11d0-a285-00aa003049e2").value();

std::string_view name_in(const std::optional<schema_entry>& entry) {
    return entry ? entry->name : "none";
}

}  // namespace

BOOST_AUTO_TEST_CASE(names_and_guids_find_each_other) {
    const directory_schema schema;
    for (const std::string_view name :
         {"account", "user", "aCSDirection", "x500uniqueIdentifier", "Personal-Information",
          "DS-Replication-Get-Changes-All", "msDS-DelegatedManagedServiceAccount"}) {
        BOOST_TEST(name_in(schema.find(schema.find(name).value().id)) == name);
    }
    BOOST_TEST(to_string(schema.find("USER").value().id) == "bf967aba-0de6-11d0-a285-00aa003049e2");
    BOOST_TEST(name_in(schema.find("no-such-thing")) == "none");
    BOOST_TEST(name_in(schema.find(guid{})) == "none");
    BOOST_TEST(name_in(schema.find_class("member")) == "none");
}

BOOST_AUTO_TEST_CASE(the_mask_chooses_between_meanings) {
    const directory_schema schema;
    BOOST_TEST(name_in(schema.find(member_id)) == "member");
    BOOST_TEST(name_in(schema.find(member_id, 0x20)) == "member");
    BOOST_TEST(name_in(schema.find(member_id, 0x8)) == "Self-Membership");
    BOOST_TEST(name_in(schema.find(member_id, 0x100)) == "member");
}

BOOST_AUTO_TEST_CASE(an_attribute_has_its_property_set) {
    const directory_schema schema;
    BOOST_TEST(name_in(schema.find(schema.find("member").value().property_set.value())) ==
               "Membership");
    BOOST_TEST(!schema.find("aCSDirection").value().property_set);
}

BOOST_AUTO_TEST_CASE(classes_have_ancestors_and_defaults) {
    const schema_entry computer = directory_schema{}.find_class("computer").value();
    BOOST_TEST(computer.superclass == "user");
    BOOST_TEST(parse_sddl(computer.default_sddl, test_bases).has_value());
    BOOST_TEST(is_stock_class_of("msDS-GroupManagedServiceAccount", "USER"));
    BOOST_TEST(!is_stock_class_of("user", "computer"));
}

BOOST_AUTO_TEST_CASE(the_evidence_adds_to_the_schema_and_wins) {
    directory_schema schema;
    const guid user_id = schema.find("user").value().id;
    schema.add(entry_of({.name = "ms-Mcs-AdmPwd", .id = {{1}}}));
    schema.add(entry_of(
        {.kind = schema_kind::object_class, .name = "user", .id = user_id, .default_sddl = "D:"}));
    schema.add(entry_of(
        {.kind = schema_kind::right, .name = "Own-Set", .id = {{2}}, .valid_accesses = 0x30}));
    BOOST_TEST(name_in(schema.find(guid{{1}})) == "ms-Mcs-AdmPwd");
    BOOST_TEST(name_in(schema.find("MS-MCS-ADMPWD")) == "ms-Mcs-AdmPwd");
    BOOST_TEST(schema.find_class("user").value().default_sddl == "D:");
    BOOST_CHECK(schema.find("Own-Set").value().kind == schema_entry_kind::property_set);
}

BOOST_AUTO_TEST_CASE(each_stock_ace_has_one_trustee) {
    BOOST_TEST(!stock_aces().empty());
    for (const stock_ace& ace : stock_aces()) {
        const std::array is_given{!ace.trustee.empty(), ace.trustee_rid != 0,
                                  !ace.trustee_name.empty()};
        BOOST_TEST(std::count(is_given.begin(), is_given.end(), true) == 1);
    }
    BOOST_TEST(name_in(directory_schema{}.find(stock_aces().front().object_type.value())) ==
               "DS-Replication-Get-Changes");
}

BOOST_AUTO_TEST_SUITE_END()
