// The stages of the access check, and auditing. conditions_test.cpp has the conditions.
#include "access_support.hpp"

BOOST_AUTO_TEST_SUITE(access_test)

const std::string owned_by_user = "O:S-1-5-21-1-2-3-1001";

guid numbered(std::uint8_t number) { return guid{{number}}; }
std::string object_ace(std::string_view head, std::uint8_t number) {
    return "(" + std::string(head) + ";" + to_string(numbered(number)) + ";;WD)";
}

BOOST_AUTO_TEST_CASE(the_first_ace_to_mention_a_bit_decides_it) {
    BOOST_TEST(answer("D:(A;;1;;;WD)(D;;3;;;WD)(A;;7;;;WD)") == "5");
    BOOST_TEST(answer("D:(A;;1;;;WD)(D;;3;;;WD)(A;;7;;;WD)", token_with(), wanting(5)) == "5");
    BOOST_TEST(answer("D:(A;;1;;;WD)(D;;3;;;WD)(A;;7;;;WD)", token_with(), wanting(3)) == "denied");
    BOOST_TEST(answer("D:(A;;1;;;WD)", token_with(), wanting(rights::maximum_allowed | 2)) ==
               "denied");
    BOOST_TEST(answer("D:(A;IO;1;;;WD)(A;;2;;;BA)(A;;GA;;;WD)(A;;0x1000000;;;WD)(A;;4;;;CO)") ==
               "denied");
    BOOST_TEST(answer("D:(A;;FA;;;WD)", token_with(), wanting(0)) == "denied");
    BOOST_TEST(answer("D:(A;;FA;;;WD)", token_with(), wanting(rights::generic_read)) == "120089");
}

BOOST_AUTO_TEST_CASE(only_an_empty_dacl_of_those_without_aces_denies) {
    BOOST_TEST(answer("") == "1f01ff");
    BOOST_TEST(answer("D:NO_ACCESS_CONTROL", token_with(), wanting(0x8000)) == "8000");
    BOOST_TEST(answer("D:") == "denied");
}

BOOST_AUTO_TEST_CASE(the_owner_has_two_rights_unless_an_owner_rights_ace_is_in_effect) {
    BOOST_TEST(answer(owned_by_user + "D:(D;;FA;;;WD)") == "60000");
    BOOST_TEST(answer(owned_by_user + "D:(A;;1;;;OW)") == "1");
    BOOST_TEST(answer(owned_by_user + "D:(A;IO;1;;;OW)") == "60000");
}

BOOST_AUTO_TEST_CASE(a_deny_only_sid_matches_deny_aces_alone) {
    BOOST_TEST(answer("O:BAD:(A;;1;;;OW)(A;;2;;;BA)", token_with(R"("deny_only": ["BA"])")) ==
               "denied");
    BOOST_TEST(answer("D:(D;;1;;;BA)(A;;3;;;WD)",
                      token_with(R"("groups": ["WD"], "deny_only": ["BA"])")) == "2");
    BOOST_TEST(answer(owned_by_user + "D:",
                      token_with(R"("deny_only": ["S-1-5-21-1-2-3-1001"])")) == "denied");
}

BOOST_AUTO_TEST_CASE(privileges_give_only_what_is_named) {
    const token strong =
        token_with(R"("privileges": ["security", "SeTakeOwnership", "SeBackupPrivilege"])");
    BOOST_TEST(answer("", token_with(), wanting(rights::system_security)) == "privilege_not_held");
    BOOST_TEST(answer("D:", strong, wanting(0x1080000)) == "1080000");
    BOOST_TEST(answer("D:", strong) == "denied");
    BOOST_TEST(answer("D:", token_with(R"("privileges": ["Relabel"])"),
                      wanting(rights::write_owner)) == "80000");
    access_request backup = wanting(1);
    BOOST_TEST(answer("D:", strong, backup) == "denied");
    backup.backup_intent = true;
    BOOST_TEST(answer("D:", strong, backup) == "1");
}

BOOST_AUTO_TEST_CASE(labels_and_filters_are_ceilings) {
    const token low = token_with(R"("groups": ["WD"], "integrity": "LW")");
    for (const auto& [sacl, left] :
         {std::pair("", "1200a9"), std::pair("(ML;;NWNR;;;ME)", "100020"),
          std::pair("(ML;;NWNX;;;HI)", "120089"), std::pair("(ML;;7;;;ME)", "denied"),
          std::pair("(ML;;NW;;;LW)", "1f01ff"), std::pair("(ML;IO;NW;;;LW)", "1200a9"),
          std::pair("(ML;;;;;HI)", "1f01ff"), std::pair("(TL;;1;;;S-1-19-512-4096)", "1"),
          std::pair("(FL;;9;;;WD;(Exists a))(FL;;3;;;WD;(@User.a))(FL;;;;;WD;(Not_Exists a))",
                    "1")}) {
        BOOST_TEST(answer(std::string("D:(A;;FA;;;WD)S:") + sacl, low) == left);
    }
    BOOST_TEST(answer("D:(A;;FA;;;WD)",
                      token_with(R"("groups": ["WD"], "integrity": "LW", "no_write_up": false)")) ==
               "1f01ff");
    const std::string filtered = "D:(A;;3;;;WD)S:(FL;;1;;;WD;(Member_of SID(BU)))";
    BOOST_TEST(answer(filtered,
                      token_with(R"("groups": ["WD", "BU"], "restricted": ["WD", "BU"])")) == "3");
    BOOST_TEST(answer(filtered, token_with(R"("groups": ["WD", "BU"], "restricted": ["WD"])")) ==
               "1");
    const token trusted = token_with(R"("groups": ["WD"], "trust": "S-1-19-1024-4096")");
    BOOST_TEST(answer("D:(A;;3;;;WD)S:(TL;;1;;;S-1-19-512-4096)", trusted) == "3");
    BOOST_TEST(answer("D:(A;;3;;;WD)S:(TL;;1;;;S-1-19-512-8192)", trusted) == "1");
}

BOOST_AUTO_TEST_CASE(restricted_and_app_container_tokens_need_a_second_walk) {
    BOOST_TEST(answer(owned_by_user + "D:(A;;7;;;WD)(A;;13;;;RC)",
                      token_with(R"("groups": ["WD"], "restricted": ["RC"])")) == "5");
    BOOST_TEST(
        answer("D:(A;;FA;;;WD)(A;;2;;;WR)",
               token_with(R"("groups": ["WD"], "restricted": ["WR"], "write_restricted": true)")) ==
        "1200eb");
    const std::string app = R"("groups": ["WD"], "integrity": "LW", )"
                            R"("package": "S-1-15-2-9-9", "capabilities": ["S-1-15-3-1"])";
    const std::string dacl = owned_by_user +
                             "D:(D;;1;;;AC)(A;;FA;;;WD)(A;;1;;;AC)"
                             "(A;;2;;;S-1-15-3-1)(A;;4;;;S-1-15-2-2)(A;;8;;;S-1-15-2-9-9)";
    BOOST_TEST(answer(dacl, token_with(app)) == "f");
    BOOST_TEST(answer(dacl, token_with(app + R"(, "less_privileged": true)")) == "e");
    BOOST_TEST(answer("D:NO_ACCESS_CONTROL", token_with(app)) == "denied");
}

// These SIDs differ only in the middle, which the token's quick hash does not cover.
BOOST_AUTO_TEST_CASE(a_token_tells_many_sids_with_one_hash_apart) {
    const auto group = [](std::uint32_t number) { return sid::of(5, 21, number, 1, 1, 500); };
    token_spec spec{.user = sids::anonymous};
    for (std::uint32_t number = 0; number < 100; ++number)
        (number % 2 == 0 ? spec.groups : spec.deny_only).push_back(group(number));
    const token who = must(token::make(spec));
    for (std::uint32_t number = 0; number < 100; ++number)
        BOOST_TEST(who.holds(group(number)) == (number % 2 == 0));
    BOOST_TEST(!who.holds(group(100)));
    BOOST_TEST(answer("D:(A;;1;;;S-1-5-21-98-1-1-500)", who) == "1");
    BOOST_TEST(answer("D:(D;;1;;;S-1-5-21-99-1-1-500)(A;;3;;;AN)", who) == "2");
}

BOOST_AUTO_TEST_CASE(self_and_compound_aces) {
    access_request request = wanting();
    BOOST_TEST(answer("D:(A;;1;;;PS)", token_with(), request) == "denied");
    request.self = sids::everyone;
    BOOST_TEST(answer("D:(A;;1;;;PS)", token_with(), request) == "1");
    const descriptor compound = holding({.type = ace_type::allowed_compound,
                                         .mask = 1,
                                         .sid = sids::everyone,
                                         .server_sid = sids::local_system});
    BOOST_TEST(answer(compound.view(), token_with(), request) == "denied");
    const token server = must(token::make({.user = sids::local_system}));
    request.server = &server;
    BOOST_TEST(answer(compound.view(), token_with(), request) == "1");
}

BOOST_AUTO_TEST_CASE(each_object_type_gets_its_own_answer) {
    const std::vector<object_type> tree{
        {0, numbered(0)}, {1, numbered(1)}, {2, numbered(2)}, {2, numbered(3)}, {1, numbered(4)}};
    using masks = std::vector<access_mask>;
    for (const auto& [aces, expected] :
         {std::pair(object_ace("OA;;1", 1), masks{0, 1, 1, 1, 0}),
          std::pair(object_ace("OA;;1", 9), masks(5)),
          std::pair(object_ace("OA;;3", 2) + object_ace("OA;;1", 3) + object_ace("OA;;1", 4),
                    masks{1, 1, 3, 1, 1}),
          std::pair(object_ace("OD;;1", 2) + "(A;;3;;;WD)", masks{2, 2, 2, 3, 3}),
          std::pair(object_ace("OA;;1", 2) + object_ace("OD;;1", 2) + "(A;;1;;;WD)",
                    masks(5, 1))}) {
        const descriptor subject = parsed("D:" + aces);
        BOOST_TEST(
            explain_access(subject.view(), token_with(), {.desired = 3, .object_types = tree})
                .granted_per_type == expected);
    }
    BOOST_TEST(answer("D:" + object_ace("OA;;1", 1) + object_ace("OD;;2", 1) + "(A;;6;;;WD)") ==
               "4");
    BOOST_TEST(answer("D:", token_with(), {.object_types = std::span(tree).subspan(1)}) ==
               "bad_object_types");
    CHECK_FAILS(validate_object_types(std::vector<object_type>{{0, numbered(0)}, {2, numbered(1)}}),
                invalid_argument);
    CHECK_FAILS(validate_object_types(std::vector<object_type>{{0, numbered(0)}, {1, numbered(0)}}),
                invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_central_policy_can_only_take_away) {
    const descriptor narrow = parsed("D:(A;;13;;;WD)");
    const descriptor nothing = parsed("D:");
    const byte_vector never = must(parse_condition("(Exists @Resource.secret)"));
    const std::array rules{policy_rule{narrow.view().dacl()},
                           policy_rule{nothing.view().dacl(), never}};
    const std::array policies{central_policy{sid::of(17, 1), rules}};
    BOOST_TEST(answer("D:(A;;7;;;WD)S:(SP;;;;;S-1-17-1)", token_with(), {.policies = policies}) ==
               "5");
    BOOST_TEST(answer("D:(A;;7;;;WD)S:(SP;;;;;S-1-17-1)", token_with(),
                      {.desired = 2, .policies = policies}) == "denied");
    const descriptor other = parsed("D:(A;;7;;;WD)S:(SP;;;;;S-1-17-2)");
    const explanation explained =
        explain_access(other.view(), token_with(), {.policies = policies});
    BOOST_CHECK(explained.outcome.granted == 7);
    BOOST_CHECK(explained.steps.back().reason == access_reason::policy_not_given);
}

/// Where the header has the offset of each part.
enum class part_link : std::size_t { owner = 4, group = 8, sacl = 12, dacl = 16 };

/// The answer when one part lies outside the bytes of a descriptor that allows right 1 alone.
std::string answer_with_lost(part_link part, access_mask desired) {
    byte_vector bytes = compiled("O:SYG:SYD:(A;;1;;;WD)S:");
    bytes[static_cast<std::size_t>(part) + 2] = 1;
    return answer(salvage(bytes).view, token_with(), wanting(desired));
}

constexpr access_mask allowed_right = 1;
constexpr access_mask other_right = 2;

BOOST_AUTO_TEST_CASE(a_lost_owner_matters_only_for_the_owner_s_rights) {
    BOOST_TEST(answer_with_lost(part_link::owner, allowed_right) == "1");
    BOOST_TEST(answer_with_lost(part_link::owner, rights::write_dac) == "damaged_owner");
}

BOOST_AUTO_TEST_CASE(a_lost_group_never_matters) {
    BOOST_TEST(answer_with_lost(part_link::group, rights::maximum_allowed) == "1");
}

BOOST_AUTO_TEST_CASE(a_lost_sacl_could_undo_a_grant_but_not_a_denial) {
    BOOST_TEST(answer_with_lost(part_link::sacl, allowed_right) == "damaged_sacl");
    BOOST_TEST(answer_with_lost(part_link::sacl, other_right) == "denied");
}

BOOST_AUTO_TEST_CASE(a_lost_dacl_gives_no_answer) {
    BOOST_TEST(answer_with_lost(part_link::dacl, allowed_right) == "damaged_dacl");
}

BOOST_AUTO_TEST_CASE(a_missing_mapping_matters_only_where_it_is_needed) {
    BOOST_TEST(answer("D:(A;;1;;;WD)", token_with(), {}) == "1");
    BOOST_TEST(answer("D:(A;;1;;;WD)", token_with(), {rights::generic_read}) == "missing_mapping");
    BOOST_TEST(answer("", token_with(), {}) == "missing_mapping");
    BOOST_TEST(answer("D:(A;;1;;;WD)", token_with(R"("integrity": "LW")"), {1}) ==
               "missing_mapping");
}

BOOST_AUTO_TEST_CASE(every_ace_has_a_step) {
    const descriptor subject = parsed(
        "D:(A;IO;1;;;WD)(A;;1;;;SY)(A;;1;;;BA)(A;;4;;;WD)(A;;GA;;;WD)" + object_ace("OA;;1", 1) +
        "(XA;;1;;;WD;(a))(A;;1;;;WD)(D;;1;;;WD)(XD;;2;;;WD;(a))(A;;2;;;WD)");
    const explanation explained = explain_access(
        subject.view(), token_with(R"("groups": ["WD"], "deny_only": ["BA"])"), wanting(3));
    std::string steps;
    for (const access_step& step : explained.steps)
        (steps += step.effect == access_effect::skipped ? name_of(step.reason)
                                                        : name_of(step.effect)) += " ";
    BOOST_TEST(
        steps ==
        "inherit_only sid_not_held sid_deny_only other_rights generic_rights other_object_type "
        "condition_unknown granted already_decided denied already_decided ");
    BOOST_TEST(explained.depends_on_callback_types);
}

BOOST_AUTO_TEST_CASE(audit_entries_fire_on_any_shared_bit) {
    const descriptor subject = parsed(
        "D:(A;;1;;;WD)S:(AU;SA;3;;;WD)(AU;FA;3;;;WD)(AU;IOSAFA;3;;;WD)(AU;SAFA;3;;;BA)"
        "(AU;SAFA;4;;;WD)(XU;SA;1;;;WD;(Exists a))(XU;SA;1;;;WD;(a))" +
        object_ace("OU;SA;1", 1));
    // Each event is the index of its ACE, + for success or - for failure, and its mask.
    const auto events = [&subject](const access_request& request) {
        std::string text;
        for (const audit_event& event :
             explain_access(subject.view(), token_with(), request).audit) {
            text += std::to_string(event.ace) + (event.is_success ? "+" : "-") +
                    std::to_string(event.mask) + " ";
        }
        return text;
    };
    const std::array list{object_type{0, numbered(2)}};
    BOOST_TEST(events({1}) == "0+1 6+1 7+1 ");
    BOOST_TEST(events({.desired = 1, .object_types = list}) == "0+1 6+1 ");
    BOOST_TEST(events({2}) == "1-2 ");
    BOOST_TEST(events({.desired = 1, .rules = rule_set::classic}).empty());
    BOOST_TEST(events({.desired = 3, .rules = rule_set::classic}) == "1-3 ");
}

BOOST_AUTO_TEST_CASE(the_classic_rules_differ_where_the_manual_says) {
    const auto classic = [](const std::string& sddl, access_mask desired) {
        return answer(sddl, token_with(), {.desired = desired, .rules = rule_set::classic});
    };
    BOOST_TEST(classic("", rights::system_security) == "1000000");
    BOOST_TEST(classic("", 0) == "0");
    BOOST_TEST(classic("D:(A;;1;;;WD)", 0) == "denied");
    BOOST_TEST(classic(owned_by_user + "D:", rights::read_control) == "denied");
    BOOST_TEST(classic(owned_by_user + "D:(A;;1;;;SY)", rights::write_owner) == "80000");
    BOOST_TEST(classic("D:(A;;0x1000000;;;WD)", rights::system_security) == "1000000");
    BOOST_TEST(classic("D:(XD;;1;;;WD;(a))" + object_ace("OD;;1", 1) + "(A;;1;;;WD)", 1) == "1");
    BOOST_TEST(classic("D:(A;;1;;;WD)(D;ID;FA;;;WD)", 1) == "1");
    BOOST_TEST(classic("", rights::maximum_allowed) == "maximum_not_defined");
}

BOOST_AUTO_TEST_CASE(granted_exactly_within_the_maximum_in_both_layouts_and_rule_sets) {
    generator random(5);
    const token who = random.member(200);
    std::size_t granted = 0;
    for (int round = 0; round < 2000; ++round) {
        const bool is_plain = round % 2 == 0;
        const descriptor subject = is_plain ? random.file_like() : random.anything();
        access_request request =
            wanting((random.below(UINT32_MAX) & random.below(UINT32_MAX) & 0x1F01FF) |
                    1U << random.below(9));
        const verdict outcome = check_access(subject.view(), who, request);
        granted += outcome.allowed() ? 1U : 0U;
        BOOST_REQUIRE(
            outcome.allowed() ==
            ((request.desired & ~check_access(subject.view(), who, wanting()).granted) == 0));
        BOOST_REQUIRE(explain_access(subject.view(), who, request).outcome == outcome);
        const byte_vector image = must(encode_absolute(subject, pointer_width::bits64, 8));
        BOOST_REQUIRE(check_access(decode_absolute(image, 8, 8, pointer_width::bits64).view, who,
                                   request) == outcome);
        request.rules = rule_set::classic;
        BOOST_REQUIRE(!is_plain || check_access(subject.view(), who, request) == outcome);
    }
    BOOST_CHECK(granted > 200);
    BOOST_CHECK(granted < 1800);
}

BOOST_AUTO_TEST_SUITE_END()
