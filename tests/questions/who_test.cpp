// Who gets a right: trustees, accounts, chains and notes, and their agreement with the access
// check.
#include "accounts_support.hpp"
#include "who_agreement.hpp"

namespace {

constexpr const char* reset_password = "00299570-246d-11d0-a768-00aa006e0529";

struct who_case : made_up_case {
    naming names;

    std::optional<who_answer> ask(const record& subject, who_question question = {}) {
        book.add_names_to(names);
        return must(who_finder::make(std::move(question), book, account_index(book), names))
            .answer(subject);
    }

    static std::string rids_of(const who_answer& answer) {
        std::string rids;
        answer.for_each_account([&rids](const who_account& each) {
            rids += (rids.empty() ? "" : " ") + std::to_string(each.who->id.view().rid());
        });
        return rids;
    }

    static std::string notes_of(const who_answer& answer) {
        std::string all;
        for (const std::string& note : answer.notes()) all += note + "\n";
        return all;
    }

    static who_account first_account(const who_answer& answer) {
        return answer.accounts_of(0, 1).at(0);
    }

    record user_object(std::string_view sddl, std::uint32_t number) {
        record made =
            object(sddl, object_kind::ad, {}, "CN=" + std::to_string(number) + "," + root_of(corp));
        made.object_class = "user";
        made.account = user_of(corp, number, "");
        return made;
    }

    void add_users(std::uint32_t count) {
        for (std::uint32_t number = 1001; number < 1001 + count; ++number)
            in_directory(corp, user_of(corp, number, "user" + std::to_string(number)));
    }

    /// Puts new users in the innermost of a chain of groups. Returns a DACL that names every group.
    std::string nest_users(std::uint32_t user_count, std::uint32_t depth) {
        add_users(user_count);
        std::vector<sid> members;
        members.reserve(user_count);
        for (std::uint32_t user = 0; user < user_count; ++user)
            members.push_back(rid(corp, 1001 + user));
        std::string dacl = "D:";
        for (std::uint32_t level = 0; level < depth; ++level) {
            const sid group = rid(corp, 100'000 + level);
            in_directory(corp, group_of(group, "g", std::exchange(members, {group})));
            dacl += "(A;;RP;;;" + to_string(group) + ")";
        }
        return dacl;
    }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(who_test, who_case)

BOOST_AUTO_TEST_CASE(an_account_is_listed_exactly_if_its_own_token_is_granted) {
    std::size_t answers_with_accounts = 0;
    for (std::uint32_t seed = 0; seed < 40; ++seed) {
        generator random(seed);
        random_case made(random);
        const account_index index(made.book);
        const who_question question = made.any_question();
        who_finder finder = must(who_finder::make(question, made.book, index, names));
        for (int descriptor_count = 0; descriptor_count < 15; ++descriptor_count) {
            const std::string sddl = made.any_sddl();
            // The same bytes in several places and for several accounts try what the finder
            // remembers.
            for (int use = 0; use < 3; ++use) {
                record subject = file(sddl);
                made.place_record(subject);
                const auto answer = finder.answer(subject);
                if (!answer) continue;
                if (!answer->routes().empty()) ++answers_with_accounts;
                BOOST_TEST(who_against_check(subject, question, *answer, made.book, index) == "",
                           seed << " " << sddl);
            }
        }
    }
    BOOST_TEST(answers_with_accounts > 400U);
}

BOOST_AUTO_TEST_CASE(a_trustee_is_checked_with_everyone_alone) {
    const auto answer =
        ask(file("O:SYD:(D;;0x2;;;BG)(A;;FA;;;BG)(A;;FR;;;BU)(A;IO;FA;;;AU)(A;;FW;;;BA)"),
            {.want = wanted_rights(0x2)});
    BOOST_REQUIRE(answer->trustees().size() == 1U);
    BOOST_TEST(to_string(answer->trustees()[0].id) == "S-1-5-32-544");
}

BOOST_AUTO_TEST_CASE(without_a_dacl_everyone_is_a_trustee) {
    BOOST_TEST(to_string(ask(file("G:SY"))->trustees()[0].id) == "S-1-1-0");
}

BOOST_AUTO_TEST_CASE(a_chain_10000_deep_that_ends_in_a_cycle_is_followed) {
    constexpr std::uint32_t first = 10'000;
    constexpr std::uint32_t last = 19'999;
    add_users(2);
    in_directory(corp, group_of(rid(corp, first), "bottom", {rid(corp, 1001), rid(corp, last)}));
    for (std::uint32_t number = first + 1; number <= last; ++number)
        in_directory(corp,
                     group_of(rid(corp, number), "g", {rid(corp, number - 1), rid(corp, number)}));
    const record subject = entry("D:(A;;RP;;;S-1-5-21-1-2-3-19999)");
    const auto answer = ask(subject);
    BOOST_TEST(rids_of(*answer) == "1001");
    BOOST_TEST(first_account(*answer).via.size() == 10'000U);
    user_tokens tokens = must(user_tokens::make({rid(corp, 1001)}, account_index(book), names));
    BOOST_TEST(must(tokens.token_for(subject)).holds(rid(corp, last)));
    who_summary summary(names, {});
    summary.add(subject, *answer);
    std::string text;
    summary.append_to(text);
    CHECK_HAS(text, "9995");
}

BOOST_AUTO_TEST_CASE(replication_may_come_from_two_groups) {
    add_users(3);
    in_directory(corp, group_of(rid(corp, 1100), "A", {rid(corp, 1001), rid(corp, 1002)}));
    in_directory(corp, group_of(rid(corp, 1101), "B", {rid(corp, 1002), rid(corp, 1003)}));
    const auto answer =
        ask(entry("D:(OA;;CR;1131f6aa-9c07-11d1-f79f-00c04fc2dcd2;;S-1-5-21-1-2-3-1100)"
                  "(OA;;CR;1131f6ad-9c07-11d1-f79f-00c04fc2dcd2;;S-1-5-21-1-2-3-1101)"),
            {.action = "dcsync"});
    BOOST_TEST(answer->trustees().empty());
    BOOST_TEST(rids_of(*answer) == "1002");
    BOOST_TEST(to_string(first_account(*answer).via.at(0)) == "S-1-5-21-1-2-3-1101");
    BOOST_TEST(to_string(first_account(*answer).together_with.at(0)) == "S-1-5-21-1-2-3-1100");
}

BOOST_AUTO_TEST_CASE(an_action_applies_only_to_objects_that_have_it) {
    const record user = user_object("D:(A;;0xf01ff;;;WD)", 1001);
    record unit = user;
    unit.object_class = "organizationalUnit";
    BOOST_TEST(ask(user, {.action = "password-reset"}).has_value());
    BOOST_TEST(!ask(unit, {.action = "password-reset"}).has_value());
    BOOST_TEST(!ask(user, {.action = "dcsync"}).has_value());
    BOOST_TEST(!ask(file("D:"), {.action = "object-takeover"}).has_value());
    CHECK_FAILS(who_finder::make({.action = "fly"}, book, account_index(book), names),
                invalid_argument);
}

BOOST_AUTO_TEST_CASE(an_action_applies_to_the_classes_on_which_lint_reports_it) {
    record subject = user_object("D:(A;;WP;;;S-1-5-21-1-2-3-1002)", 1001);
    subject.object_class = "group";
    BOOST_TEST(ask(subject, {.action = "account-write"}).has_value());
    subject.object_class = "computer";
    BOOST_TEST(!ask(subject, {.action = "secret-read"}).has_value());
    subject.object_class = "msDS-GroupManagedServiceAccount";
    BOOST_TEST(ask(subject, {.action = "secret-read"}).has_value());
}

BOOST_AUTO_TEST_CASE(json_that_is_drained_in_pieces_is_the_same) {
    add_users(500);
    const record subject = entry("D:(A;;RP;;;AU)");
    const who_answer answer = *ask(subject);
    std::string whole;
    append_json(whole, subject, answer, names);
    std::string drained;
    std::string rest;
    append_json(rest, subject, answer, names, [&] { drained += std::exchange(rest, {}); });
    BOOST_TEST(drained + rest == whole);
    BOOST_TEST(rest.size() < whole.size() / 4);
}

BOOST_AUTO_TEST_CASE(a_costly_condition_is_not_evaluated_for_every_trustee) {
    std::string values;
    for (int number = 0; number < 2000; ++number) values += "," + std::to_string(number);
    std::string aces = repeat("(XD;;FA;;;WD;(@Resource.a != @Resource.a))", 20);
    for (int number = 2000; number < 3000; ++number)
        aces += "(A;;FA;;;S-1-5-21-1-2-3-" + std::to_string(number) + ")";
    const auto answer = ask(file("D:" + aces + "S:(RA;;;;;WD;(\"a\",TI,0" + values + "))"));
    BOOST_TEST(name_of(answer->obstacle()) == "too_costly");
}

BOOST_AUTO_TEST_CASE(an_answer_that_is_larger_than_the_cache_is_still_found_once) {
    const record subject = entry(nest_users(2000, 1200));
    book.add_names_to(names);
    who_finder finder = must(who_finder::make({}, book, account_index(book), names));
    const std::uint64_t first = finder.answer(subject)->number();
    BOOST_TEST(finder.answer(subject)->number() == first);
}

BOOST_AUTO_TEST_CASE(groups_with_millions_of_members_in_all_are_past_the_limit) {
    const auto answer = ask(entry(nest_users(2000, 1700)));
    BOOST_TEST(name_of(answer->obstacle()) == "too_costly");
    BOOST_TEST(!answer->knows_accounts());
    BOOST_TEST(answer->trustees().size() == 1700U);
    CHECK_HAS(notes_of(*answer), "accounts are not checked");
}

BOOST_AUTO_TEST_CASE(laps_passwords_need_both_rights_on_the_forests_own_attribute) {
    add_users(2);
    record definition = entry("D:");
    definition.directory =
        directory_facts{.defines = schema_definition{.name = "ms-Mcs-AdmPwd", .id = guid{{1}}}};
    book.learn(definition);
    record computer = user_object(
        "D:(A;;RP;;;AU)(OA;;CR;00000001-0000-0000-0000-000000000000;;S-1-5-21-1-2-3-1002)", 1000);
    computer.object_class = "computer";
    BOOST_TEST(rids_of(*ask(computer, {.action = "secret-read"})) == "1002");
}

BOOST_AUTO_TEST_CASE(a_privilege_is_named_where_it_decides) {
    add_machine(desk, "DESK", "");
    const auto answer = ask(file("O:SYD:"), {.want = wanted_rights(rights::write_owner)});
    BOOST_TEST(rids_of(*answer) == "1001");
    BOOST_TEST(first_account(*answer).privilege == "SeTakeOwnershipPrivilege");
}

BOOST_AUTO_TEST_CASE(objects_that_differ_only_in_self_share_one_answer) {
    add_users(50);
    book.add_names_to(names);
    who_finder finder =
        must(who_finder::make({.action = "password-reset"}, book, account_index(book), names));
    who_summary summary(names, {});
    for (std::uint32_t number = 1001; number <= 1050; ++number) {
        const record subject =
            user_object(std::string("D:(OA;;CR;") + reset_password + ";;PS)", number);
        const who_answer answer = *finder.answer(subject);
        BOOST_TEST(answer.number() == 1U);
        BOOST_TEST(rids_of(answer) == std::to_string(number));
        summary.add(subject, answer);
    }
    std::string text;
    summary.append_to(text);
    CHECK_HAS(text, "and 47 more objects with the same answer");
}

BOOST_AUTO_TEST_CASE(accounts_of_an_unrelated_forest_are_left_out_with_a_note) {
    add_users(1);
    in_directory(branch, user_of(branch, 2001, "stranger"));
    const auto answer = ask(entry("D:(A;;RP;;;AU)"));
    BOOST_TEST(rids_of(*answer) == "1001");
    CHECK_HAS(notes_of(*answer), "the accounts of branch.example are left out");
}

BOOST_AUTO_TEST_CASE(a_member_machine_notes_the_domain_accounts_that_it_lacks) {
    add_machine(desk, "DESK", "");
    on_machine(desk, "SECURITY", {.id = corp, .domain = "CORP"});
    CHECK_HAS(notes_of(*ask(file("D:(A;;FA;;;BU)"))), "the accounts of CORP may get it too");
}

BOOST_AUTO_TEST_CASE(a_group_with_unknown_members_is_noted) {
    add_users(1);
    in_directory(corp, group_of(rid(corp, 1100), "Partners", {rid(branch, 1200)}));
    CHECK_HAS(notes_of(*ask(entry("D:(A;;RP;;;S-1-5-21-1-2-3-1100)"))),
              "all accounts behind S-1-5-21-4-5-6-1200");
}

BOOST_AUTO_TEST_CASE(missing_accounts_are_never_nobody) {
    const auto answer = ask(file("D:(A;;FA;;;BA)"));
    BOOST_TEST(!answer->knows_accounts());
    CHECK_HAS(notes_of(*answer), "the evidence has no accounts of this machine");
}

BOOST_AUTO_TEST_CASE(an_unplaced_record_gets_no_machines_groups) {
    add_machine(desk, "DESK", "a/");
    add_machine(laptop, "LAPTOP", "b/");
    const auto answer = ask(file("D:(A;;FA;;;BA)"));
    BOOST_TEST(rids_of(*answer) == "");
    CHECK_HAS(notes_of(*answer), "DESK, LAPTOP");
}

BOOST_AUTO_TEST_CASE(a_fragment_has_no_answer) {
    add_machine(desk, "DESK", "");
    record audit_list = file("S:(AU;SA;FA;;;WD)");
    audit_list.is_fragment = true;
    const auto answer = ask(audit_list);
    BOOST_TEST(name_of(answer->obstacle()) == name_of(access_reason::fragment));
    BOOST_TEST(!answer->lists_anyone());
}

BOOST_AUTO_TEST_CASE(an_object_that_is_listed_twice_counts_once_unless_its_dacl_differs) {
    who_objects objects;
    for (const char* sddl : {"D:(A;;RP;;;AU)", "D:(A;;RP;;;AU)S:", "D:(A;;WP;;;AU)"})
        objects.add(entry(sddl));
    std::size_t count = 0;
    objects.for_each([&count](const record&) { ++count; });
    BOOST_TEST(count == 2U);
}

BOOST_AUTO_TEST_SUITE_END()
