// What who and check say where the evidence does not show a whole token, and the tokens of Windows'
// own accounts.
#include "accounts_support.hpp"

#include <secdesc/who.hpp>

namespace {

struct gaps_case : made_up_case {
    naming names;

    static std::string joined(std::span<const std::string> notes) {
        std::string all;
        for (const std::string& note : notes) all += note + "\n";
        return all;
    }

    std::string who_notes(const record& subject, who_question question = {}) {
        book.add_names_to(names);
        return joined(must(who_finder::make(std::move(question), book, account_index(book), names))
                          .answer(subject)
                          ->notes());
    }

    user_tokens tokens_of(const sid& user) {
        book.add_names_to(names);
        return must(user_tokens::make({user}, account_index(book), names));
    }

    token token_of(const sid& user) { return must(tokens_of(user).token_for(file("D:"))); }

    std::string check_notes(const sid& user, const record& subject, access_mask desired = 0x10) {
        user_tokens tokens = tokens_of(user);
        const verdict outcome =
            check_access(subject.view, must(tokens.token_for(subject)), {.desired = desired});
        return joined(tokens.notes_for(subject, outcome));
    }

    bool doubts_verdict(const sid& user, const record& subject, access_mask desired = 0x10) {
        return check_notes(user, subject, desired).find("may be wrong") != std::string::npos;
    }

    void add_clerk() { in_directory(corp, user_of(corp, 1001, "clerk")); }

    void add_cut_group() {
        add_clerk();
        record group = directory_record(corp, group_of(rid(corp, 1100), "Staff", {}));
        group.account->has_partial_members = true;
        book.learn(group);
    }

    const sid clerk = rid(corp, 1001);
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(evidence_gaps_test, gaps_case)

BOOST_AUTO_TEST_CASE(a_cut_list_of_members_is_a_gap) {
    add_cut_group();
    const record subject = entry("D:(A;;RP;;;S-1-5-21-1-2-3-1100)");
    CHECK_HAS(who_notes(subject), "all accounts behind corp.test\\Staff");
    BOOST_TEST(doubts_verdict(clerk, subject));
}

BOOST_AUTO_TEST_CASE(a_cut_list_that_an_earlier_release_saved_is_a_gap) {
    add_clerk();
    const std::string saved =
        R"({"origin":{"name":"CN=Staff,DC=corp,DC=test"},"type":"ad","sddl":"D:","account":)"
        R"({"sid":"S-1-5-21-1-2-3-1100","kind":"group","members":[]},"warnings":)"
        R"(["the list of members may be incomplete, as not all links could be followed"]})";
    BOOST_REQUIRE(
        read_evidence(as_bytes(saved), {}, [this](const record& group) { book.learn(group); }));
    BOOST_TEST(doubts_verdict(clerk, entry("D:(A;;RP;;;S-1-5-21-1-2-3-1100)")));
}

BOOST_AUTO_TEST_CASE(domain_users_is_a_gap_only_without_primary_groups) {
    add_clerk();
    in_directory(corp, group_of(rid(corp, 513), "Domain Users", {}));
    const record subject = entry("D:(A;;RP;;;S-1-5-21-1-2-3-513)");
    BOOST_TEST(who_notes(subject) == "");
    in_directory(corp, {.id = rid(corp, 1002), .name = "bare", .kind = account_kind::user});
    CHECK_HAS(who_notes(subject), "all accounts behind corp.test\\Domain Users");
}

BOOST_AUTO_TEST_CASE(domain_computers_is_a_gap_in_an_export_without_computers) {
    add_clerk();
    in_directory(corp, group_of(rid(corp, 515), "Domain Computers", {}));
    CHECK_HAS(who_notes(entry("D:(A;;RP;;;S-1-5-21-1-2-3-515)")),
              "all accounts behind corp.test\\Domain Computers");
}

BOOST_AUTO_TEST_CASE(a_sid_for_the_way_of_authentication_is_a_gap) {
    add_clerk();
    for (const std::string id : {"S-1-18-1", "S-1-5-64-10", "S-1-5-1000"})
        CHECK_HAS(who_notes(entry("D:(A;;RP;;;" + id + ")")), "all accounts behind");
}

BOOST_AUTO_TEST_CASE(another_type_of_logon_is_noted_if_it_changes_rights) {
    add_machine(desk, "DESK", "");
    for (const char* const sddl : {"D:(A;;FA;;;NU)", "D:(D;;FA;;;NU)(A;;FA;;;BA)"}) {
        CHECK_HAS(who_notes(file(sddl)), "one that adds NT AUTHORITY\\NETWORK");
        CHECK_HAS(check_notes(rid(desk, 1001), file(sddl)), "one that adds NT AUTHORITY\\NETWORK");
    }
}

BOOST_AUTO_TEST_CASE(another_type_of_logon_with_the_same_rights_is_not_noted) {
    add_machine(desk, "DESK", "");
    const record subject = file("D:(A;;FR;;;IU)(A;;FR;;;SU)");
    BOOST_TEST(who_notes(subject) == "");
    BOOST_TEST(check_notes(rid(desk, 1002), subject).find("--logon") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_chain_through_sid_history_says_so) {
    account intruder = user_of(corp, 1002, "intruder");
    intruder.sid_history = {rid(corp, 512)};
    in_directory(corp, intruder);
    in_directory(corp, group_of(rid(corp, 512), "Domain Admins", {}));
    CHECK_HAS(who_notes(entry("D:(A;;RP;;;S-1-5-21-1-2-3-512)")),
              "by SID history, corp.test\\intruder has corp.test\\Domain Admins");
}

BOOST_AUTO_TEST_CASE(a_membership_that_only_a_log_shows_says_so) {
    for (const std::uint32_t number : {1001U, 1002U}) {
        record logon;
        logon.origin = {.file = "Security.evtx",
                        .event = record_event{.id = 4627, .computer = "DESK"}};
        logon.account = account{.id = rid(desk, number), .groups = {sids::administrators}};
        book.learn(logon);
    }
    add_machine(desk, "DESK", "");
    BOOST_TEST(who_notes(file("D:(A;;FA;;;BA)")) ==
               "in a logged logon, and perhaps no longer, DESK\\guest of DESK had "
               "BUILTIN\\Administrators\n");
}

BOOST_AUTO_TEST_CASE(an_owner_with_unknown_members_puts_a_denial_in_doubt) {
    add_cut_group();
    BOOST_TEST(doubts_verdict(clerk, entry("O:S-1-5-21-1-2-3-1100D:"), rights::write_dac));
}

BOOST_AUTO_TEST_CASE(only_a_deny_of_granted_rights_puts_a_grant_in_doubt) {
    add_cut_group();
    BOOST_TEST(doubts_verdict(clerk, entry("D:(D;;RP;;;S-1-5-21-1-2-3-1100)(A;;RP;;;AU)")));
    BOOST_TEST(!doubts_verdict(clerk, entry("D:(D;;WP;;;S-1-5-21-1-2-3-1100)(A;;RP;;;AU)")));
}

BOOST_AUTO_TEST_CASE(a_local_account_is_in_no_unknown_group_of_a_domain) {
    add_machine(desk, "DESK", "");
    BOOST_TEST(!doubts_verdict(rid(desk, 1002), file("D:(A;;FA;;;S-1-5-21-1-2-3-512)")));
}

BOOST_AUTO_TEST_CASE(check_says_that_claims_are_not_known) {
    add_clerk();
    CHECK_HAS(check_notes(clerk, entry("D:(XA;;RP;;;AU;(@User.dept == \"x\"))")),
              "without user or device claims");
}

BOOST_AUTO_TEST_CASE(a_denial_of_a_deleted_account_says_that_its_groups_are_lost) {
    record deleted = directory_record(corp, user_of(corp, 1001, "clerk"));
    deleted.origin.deleted = true;
    book.learn(deleted);
    CHECK_HAS(check_notes(clerk, entry("D:")), "removes it from its groups");
}

BOOST_AUTO_TEST_CASE(system_is_an_administrator_with_system_integrity) {
    const token system = token_of(sids::local_system);
    BOOST_TEST(system.holds(sids::administrators));
    BOOST_TEST(check_access(file("D:(A;;FA;;;SY)S:(ML;;NW;;;SI)").view, system, {.desired = 0x2})
                   .allowed());
}

BOOST_AUTO_TEST_CASE(anonymous_is_not_authenticated) {
    const token anonymous = token_of(sids::anonymous);
    for (const sid& group : {sids::everyone, sids::authenticated_users, sids::users})
        BOOST_TEST(!anonymous.holds(group));
}

BOOST_AUTO_TEST_CASE(a_service_has_the_local_groups_that_list_it) {
    add_machine(desk, "DESK", "");
    const std::vector services{sid::of(5, 20), service_sid("Spooler")};
    on_machine(desk, "SAM", group_of(rid(desk, 1100), "Printing", services));
    for (const sid& service : services) BOOST_TEST(token_of(service).holds(rid(desk, 1100)));
}

BOOST_AUTO_TEST_SUITE_END()
