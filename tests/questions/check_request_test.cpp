// request_for, through which every front end asks about access.
#include "accounts_support.hpp"

BOOST_FIXTURE_TEST_SUITE(check_request_test, made_up_case)

access_request request_of(const record& subject, const check_question& question) {
    return must(request_for(subject, question)).value().get();
}

BOOST_AUTO_TEST_CASE(principal_self_is_the_account_of_a_directory_object) {
    record subject = entry("D:(A;;WP;;;PS)");
    subject.account = user_of(corp, 1001, "clerk");
    BOOST_TEST(to_string(request_of(subject, {}).self) == "S-1-5-21-1-2-3-1001");
    BOOST_TEST(to_string(request_of(subject, {.self = rid(corp, 7)}).self) == "S-1-5-21-1-2-3-7");
}

BOOST_AUTO_TEST_CASE(an_attribute_is_asked_below_its_class_and_property_set) {
    record subject = entry("D:");
    subject.object_class = "group";
    const auto request = must(request_for(subject, {.attribute = "member"})).value();
    std::string types;
    for (const object_type& each : request.get().object_types)
        types += std::to_string(each.level) + ":" + to_string(each.id).substr(0, 8) + " ";
    BOOST_TEST(types == "0:bf967a9c 1:bc0ac240 2:bf9679c0 ");
}

BOOST_AUTO_TEST_CASE(a_file_has_no_attributes) {
    CHECK_FAILS(request_for(file("D:"), {.attribute = "member"}), invalid_argument);
}

BOOST_AUTO_TEST_CASE(rights_of_another_type_ask_nothing) {
    const check_question question{.want = must(wanted_rights::parse("SERVICE_START"))};
    BOOST_TEST(!must(request_for(file("D:"), question)).has_value());
    BOOST_TEST(request_of(object("D:", object_kind::service), question).desired == 0x10U);
}

BOOST_AUTO_TEST_SUITE_END()
