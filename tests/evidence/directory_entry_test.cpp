// What the LDAP attributes of an object add up to, whichever reader found them.
#include "evidence/record/directory_entry.hpp"

#include "support.hpp"

BOOST_AUTO_TEST_SUITE(directory_entry_test)

namespace {

record described(std::initializer_list<std::pair<std::string_view, std::string_view>> attributes) {
    directory_entry entry;
    for (const auto& [name, value] : attributes) entry.add(name, value);
    record out;
    out.origin.value = "nTSecurityDescriptor";
    entry.describe(out, {});
    return out;
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_most_specific_class_wins_in_any_order) {
    BOOST_TEST(described({{"objectClass", "top, person, user, computer"}}).object_class ==
               "computer");
    BOOST_TEST(described({{"objectClass", "computer, user, top"}}).object_class == "computer");
    BOOST_TEST(described({{"objectClass", "top, user, ownClass"}}).object_class == "ownClass");
}

BOOST_AUTO_TEST_CASE(a_sid_may_be_text_bytes_or_base64) {
    for (const std::string_view form : {std::string_view("S-1-5-32-544"),
                                        as_text(sids::administrators.view().bytes()),
                                        {"AQIAAAAAAAUgAAAAIAIAAA=="}}) {
        BOOST_CHECK(described({{"OBJECTSID", form}}).account.value().id == sids::administrators);
    }
}

BOOST_AUTO_TEST_CASE(a_value_that_cannot_be_read_draws_a_warning) {
    BOOST_TEST(described({{"groupType", "Global"}}).warnings.at(0) ==
               "a value of groupType cannot be read");
}

BOOST_AUTO_TEST_CASE(extended_names_give_sids) {
    const record found =
        described({{"dn", "<GUID=00>;<SID=S-1-5-21-1-2-3-1200>;CN=staff,DC=example"},
                   {"member", "<SID=01020000000000052000000020020000>;CN=a,DC=example"}});
    BOOST_TEST(found.origin.name.value() == "CN=staff,DC=example");
    BOOST_TEST(to_string(found.account.value().authority) == "S-1-5-21-1-2-3");
    BOOST_CHECK(found.account.value().members.value().at(0) == sids::administrators);
}

BOOST_AUTO_TEST_CASE(only_a_foreign_principal_is_named_by_its_sid) {
    BOOST_CHECK(sid_in_dn("CN=S-1-1-0,CN=ForeignSecurityPrincipals,DC=example") == sids::everyone);
    BOOST_TEST(sid_in_dn("CN=S-1-1-0,CN=Users,DC=example").empty());
    BOOST_TEST(sid_in_dn("CN=S-1-1-0,CN=ForeignSecurityPrincipals,OU=mine,DC=example").empty());
}

BOOST_AUTO_TEST_CASE(a_missing_last_range_draws_a_warning) {
    CHECK_HAS(described({{"member;range=0-1499", "CN=a"}}).warnings.at(0), "incomplete");
    BOOST_TEST(described({{"member;range=0-1499", "CN=a"}, {"member;range=1500-*", "CN=b"}})
                   .warnings.empty());
}

BOOST_AUTO_TEST_CASE(spellings_of_a_name_have_one_key) {
    BOOST_TEST(dn_key("cn=\xC3\xA9\\2C x, dc=Example") == dn_key("CN=\xC3\x89\\, X,DC=EXAMPLE"));
    BOOST_TEST(dn_key("CN=a\\,CN=b") != dn_key("CN=a,CN=b"));
    BOOST_TEST(domain_key("DC=host,CN=MicrosoftDNS,DC=example,DC=test") == "DC=EXAMPLE,DC=TEST");
}

BOOST_AUTO_TEST_CASE(an_account_of_ad_lds_goes_by_its_common_name) {
    const account user = described({{"dn", "CN=ann,O=app"},
                                    {"objectClass", "user"},
                                    {"objectSid", "S-1-400000000-7-1-2-3-4"}})
                             .account.value();
    BOOST_TEST(user.name == "ann");
    BOOST_TEST(to_string(user.authority) == "S-1-400000000-7");
}

BOOST_AUTO_TEST_CASE(a_domain_whose_name_is_too_long_for_dns_is_not_kept) {
    const auto is_kept = [](const std::string& dn) {
        directory_entry entry;
        entry.add("dn", dn);
        entry.add("objectSid", "S-1-5-21-1-2-3");
        directory_domains domains;
        domains.learn(entry);
        return domains.find(dn) != nullptr;
    };
    BOOST_TEST(is_kept(repeat("DC=a,", 127) + "DC=a"));
    BOOST_TEST(!is_kept(repeat("DC=a,", 300) + "DC=a"));
}

BOOST_AUTO_TEST_SUITE_END()
