// Objects, accounts and descriptors from AD Explorer snapshots, sound and damaged.
#include "directory_support.hpp"
#include "snapshot_writer.hpp"

BOOST_AUTO_TEST_SUITE(snapshot_test)

namespace {

snapshot_value named(const std::string& rdn) {
    return {"distinguishedName", ads::dn, {rdn + ",DC=example"}};
}
snapshot_value with_sid(const sid& id) {
    return {"objectSid", ads::octets, {std::string(as_text(id.view().bytes()))}};
}

snapshot_value protected_by(std::string_view sddl,
                            const std::string& attribute = "nTSecurityDescriptor") {
    return {attribute, ads::descriptor, {std::string(as_text(compiled(sddl)))}};
}

struct sample : snapshot_writer {
    std::size_t staff = add({named("CN=staff"),
                             {"objectClass", ads::object_class, {"top", "group"}},
                             with_sid(in_test_domain(1200)),
                             {"groupType", ads::integer, {"2147483650"}},
                             {"member", ads::dn, {"CN=ANN,DC=example", "CN=far,DC=other"}},
                             protected_by("O:BA")});
    std::size_t ann = add({named("CN=ann"),
                           {"objectClass", ads::object_class, {"top", "user"}},
                           with_sid(in_test_domain(1105)),
                           {"sAMAccountName", ads::text, {"ann"}},
                           {"ms-Mcs-AdmPwd", ads::text, {"PLANTED-SECRET"}},
                           {"unixUserPassword", ads::octets, {"PLANTED-SECRET"}},
                           protected_by("O:SY", "msDS-GroupMSAMembership"),
                           protected_by("O:BA")});
    std::size_t bob = add({named("CN=bob"),
                           with_sid(in_test_domain(1106)),
                           {"memberOf", ads::dn, {"CN=staff,DC=example"}},
                           protected_by("O:BU")});
    std::size_t partition = add({named("CN=partition"),
                                 {"nCName", ads::dn, {"DC=example"}},
                                 {"nETBIOSName", ads::text, {"EXAMPLE"}},
                                 protected_by("O:BU")});
};

}  // namespace

BOOST_FIXTURE_TEST_CASE(objects_share_values, sample) {
    const directory_reading found(write());
    BOOST_TEST(found.problems() == "");
    BOOST_TEST(found.records.size() == 5U);
    BOOST_TEST(sddl_of(found.at("CN=ann")) == "O:BA");
    BOOST_TEST(found.at("CN=ann").origin.offset.value() < ann);
    BOOST_TEST(found.at("CN=ann").object_class == "user");
    BOOST_TEST(sddl_of(found.at("CN=ann", "msDS-GroupMSAMembership")) == "O:SY");
}

BOOST_FIXTURE_TEST_CASE(later_objects_complete_earlier_ones, sample) {
    const directory_reading found(write());
    BOOST_TEST(found.members_of("CN=staff") == "1105 1106");
    BOOST_TEST(found.account_at("CN=staff").member_names.at(0) == "CN=far,DC=other");
    BOOST_TEST(found.account_at("CN=ann").domain == "EXAMPLE");
}

BOOST_FIXTURE_TEST_CASE(password_material_reaches_no_output, sample) {
    const directory_reading found(write(), true);
    BOOST_TEST(found.shows("CN=ann"));
    BOOST_TEST(!found.shows("PLANTED-SECRET"));
}

BOOST_FIXTURE_TEST_CASE(unreadable_objects_are_counted_once, sample) {
    add({named("CN=hidden")});
    add({named("CN=locked")});
    BOOST_TEST(directory_reading(write()).notices ==
               "no descriptor was collected for 2 objects, such as CN=hidden,DC=example\n");
    BOOST_TEST(directory_reading(write(), true).at("CN=locked").lacks_descriptor);
}

BOOST_FIXTURE_TEST_CASE(a_bad_size_loses_only_its_object, sample) {
    byte_vector file = write();
    put(file, ann, little(0, 4));
    const directory_reading found(file);
    CHECK_HAS(found.problems(), "no object starts here");
    BOOST_TEST(sddl_of(found.at("CN=bob")) == "O:BU");
}

BOOST_FIXTURE_TEST_CASE(a_descriptor_outside_the_file_is_a_problem, sample) {
    byte_vector file = write();
    put(file, bob + 8 + 3 * 8 + 4, little(0x80000000, 4));
    BOOST_TEST(directory_reading(file).at("CN=bob").problems.at(0).message() ==
               "snapshot: a value lies outside the file");
}

BOOST_AUTO_TEST_CASE(a_group_is_not_empty_because_the_table_breaks_off) {
    snapshot_writer snapshot;
    snapshot.add({named("CN=staff"),
                  with_sid(in_test_domain(1200)),
                  {"groupType", ads::integer, {"2"}},
                  protected_by("O:BA"),
                  {"member", ads::dn, {"CN=ann,DC=example"}}});
    byte_vector file = snapshot.write();
    file.pop_back();
    const directory_reading found(file);
    CHECK_HAS(found.problems(), "the table of attributes breaks off after 4 attributes");
    BOOST_TEST(found.members_of("CN=staff") == "unknown");
}

BOOST_FIXTURE_TEST_CASE(a_group_that_has_lost_some_members_says_so, sample) {
    byte_vector file = write();
    const std::size_t first_name = as_text(file).find(as_text(wide("CN=ANN")));
    const std::size_t distance_to_second_name = first_name - 4;
    put(file, distance_to_second_name, little(0x7000'0000, 4));
    const directory_reading found(file);
    CHECK_HAS(found.at("CN=staff").warnings.back(), "the list of members may be incomplete");
}

BOOST_FIXTURE_TEST_CASE(a_huge_count_ends, sample) {
    byte_vector file = write();
    put(file, 0x426, little(UINT32_MAX, 4));
    const directory_reading found(file);
    CHECK_HAS(found.problems(), "it claims 4294967295 objects");
    BOOST_TEST(found.sound_count() == 5U);
}

BOOST_FIXTURE_TEST_CASE(a_cut_snapshot_says_so, sample) {
    byte_vector file = write();
    file.resize(bob);
    CHECK_FAILS(directory_reading(file).outcome, truncated);
}

namespace {

/// 200 users that share one memberOf, which names 20 groups by DNs of 500 characters.
struct crowd : snapshot_writer {
    static constexpr std::uint32_t users = 200;
    static constexpr std::uint32_t groups = 20;

    static std::string group_rdn(std::uint32_t number) {
        return "CN=" + std::string(500, 'g') + std::to_string(number);
    }

    crowd() {
        snapshot_value member_of{"memberOf", ads::dn, {}};
        for (std::uint32_t number = 0; number < groups; ++number)
            member_of.values.push_back(group_rdn(number) + ",DC=example");
        for (std::uint32_t number = 0; number < users; ++number) {
            add({named("CN=u" + std::to_string(number)), with_sid(in_test_domain(2000 + number)),
                 member_of, protected_by("O:BA")});
        }
    }

    void add_groups() {
        for (std::uint32_t number = 0; number < groups; ++number) {
            add({named(group_rdn(number)),
                 with_sid(in_test_domain(5000 + number)),
                 {"groupType", ads::integer, {"2147483650"}},
                 protected_by("O:BA")});
        }
    }
};

}  // namespace

BOOST_FIXTURE_TEST_CASE(shared_memberships_that_resolve_are_all_read, crowd) {
    add_groups();
    const directory_reading found(write());
    BOOST_TEST(found.problems() == "");
    BOOST_TEST(found.account_at(group_rdn(0)).members.value().size() == users);
}

BOOST_FIXTURE_TEST_CASE(shared_names_that_stay_in_memory_have_a_limit, crowd) {
    const byte_vector file = write();
    const directory_reading found(file);
    std::size_t kept = 0;
    for (const auto& each : found.records) {
        if (!each->account) continue;
        for (const std::string& name : each->account->group_names) kept += name.size();
    }
    BOOST_TEST(kept > 8 * file.size());
    BOOST_TEST(kept < 17 * file.size());
    CHECK_HAS(found.problems(), "memberOf: too many objects share their values");
}

BOOST_FIXTURE_TEST_CASE(descriptors_are_read_past_the_limit_on_sharing, crowd) {
    BOOST_TEST(directory_reading(write()).sound_count() == users);
}

BOOST_AUTO_TEST_SUITE_END()
