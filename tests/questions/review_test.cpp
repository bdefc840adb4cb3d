// The changes that diff lists, and the findings of lint.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(review_test)

comparison compare(std::string_view before, std::string_view after) {
    const descriptor was = parsed(before);
    const descriptor is = parsed(after);
    return must(diff({was.view(), object_kind::file}, is.view()));
}

/// The changes, each as "part:kind".
std::string changes(std::string_view before, std::string_view after) {
    std::string text;
    for (const change& each : compare(before, after).changes)
        text += std::string(name_of(each.part)) + ":" + std::string(name_of(each.kind)) + " ";
    return text;
}

/// The findings of lint, each as "code:severity", with "@index" if it is about an ACE.
std::string findings(std::string_view sddl, object_kind kind = object_kind::file,
                     std::optional<std::string> name = std::nullopt) {
    const descriptor source = parsed(sddl);
    record subject(source.view(), kind);
    subject.origin.name = std::move(name);
    std::string text;
    for (const finding& each : lint(subject)) {
        text += (text.empty() ? "" : " ") + std::string(each.code) + ":" +
                std::string(name_of(each.level)) +
                (each.ace ? "@" + std::to_string(*each.ace) : "");
    }
    return text;
}

std::string granting(std::string_view rights, std::string_view name,
                     std::string_view trustee = "S-1-5-21-1-2-3-1001") {
    return "(OA;;" + std::string(rights) + ";" + to_string(must(naming().find_guid(name))) + ";;" +
           std::string(trustee) + ")";
}

BOOST_AUTO_TEST_CASE(an_object_ace_without_types_equals_its_plain_twin) {
    BOOST_TEST(changes("O:SYD:(OA;;1;;;WD)", "O:SYD:(A;;CC;;;WD)").empty());
}

BOOST_AUTO_TEST_CASE(each_part_of_the_header_gets_its_own_change) {
    BOOST_TEST(changes("O:SYD:", "O:BAG:BAD:PNO_ACCESS_CONTROL") ==
               "owner:altered group:added dacl:flags dacl:state ");
}

BOOST_AUTO_TEST_CASE(a_rotation_is_one_move) {
    BOOST_TEST(changes("D:(A;;1;;;SY)(A;;1;;;BA)(A;;1;;;BU)",
                       "D:(A;;1;;;BA)(A;;1;;;BU)(A;;1;;;SY)") == "dacl:moved ");
}

BOOST_AUTO_TEST_CASE(an_ace_is_paired_with_the_one_that_is_most_like_it) {
    BOOST_TEST(changes("D:(A;;1;;;SY)(A;;1;;;BA)(A;;1;;;BU)(A;;1;;;AU)",
                       "D:(A;CI;1;;;SY)(A;;3;;;BA)(D;;1;;;BU)(XA;;1;;;AU;(a))") ==
               "dacl:removed dacl:flags dacl:altered dacl:added dacl:altered ");
}

BOOST_AUTO_TEST_CASE(a_changed_mask_names_the_rights) {
    CHECK_HAS(compare("D:(A;;1;;;BA)", "D:(A;;2;;;BA)").changes.at(0).message,
              "gains FILE_WRITE_DATA; loses FILE_READ_DATA");
}

BOOST_AUTO_TEST_CASE(damaged_records_are_not_compared) { CHECK_FAILS(diff({}, {}), damaged); }

BOOST_AUTO_TEST_CASE(whether_access_changed) {
    for (const auto& [before, after, expected] : std::vector<std::array<std::string, 3>>{
             {"D:(A;;1;;;SY)(A;;1;;;BA)", "D:(A;ID;1;;;BA)(A;CI;1;;;SY)", "same"},
             {"D:(A;;3;;;SY)", "D:(A;;1;;;SY)(A;;2;;;SY)(D;;1;;;WD)(A;IO;4;;;WD)", "same"},
             {"G:SYD:S:(AU;SA;1;;;WD)", "G:BAD:", "same"},
             {"", "D:NO_ACCESS_CONTROL", "same"},
             {"D:(D;;1;;;BA)(A;;1;;;BA)", "D:", "same"},
             {"O:SYD:(A;;FA;;;SY)(A;;FA;;;BA)", "O:BAD:(A;;FA;;;SY)(A;;FA;;;BA)", "same"},
             {"O:SYD:", "O:BAD:", "different"},
             {"", "D:(A;;FA;;;WD)", "different"},
             {"D:(D;;1;;;BA)(A;;1;;;BU)", "D:(A;;1;;;BU)(D;;1;;;BA)", "different"},
             // Only a token that holds Administrators for deny only can tell these apart.
             {"D:(A;;1;;;BA)(D;;1;;;BA)(A;;1;;;BU)", "D:(A;;1;;;BA)(A;;1;;;BU)", "different"},
             {"D:(A;;FA;;;WD)", "D:(A;;FA;;;WD)S:(ML;;NW;;;HI)", "different"},
             {"D:" + granting("WP", "member"), "D:" + granting("WP", "gPLink"), "different"},
             {"D:(XA;;1;;;WD;(a == 1))", "D:(XA;;1;;;WD;(a == 2))", "undecided"}}) {
        const std::optional<bool> is_same = compare(before, after).same_access;
        const std::string found = is_same ? (*is_same ? "same" : "different") : "undecided";
        BOOST_TEST(found == expected, before << " and " << after);
    }
}

BOOST_AUTO_TEST_CASE(records_pair_by_name_or_else_in_order) {
    const auto pairs = [](std::string_view before, std::string_view after) {
        std::string text;
        const auto note = [&text](const record* was, const record* is) {
            text += (was ? summary(*was) : "-") + ">" + (is ? summary(*is) : "-") + " ";
        };
        record_pairer pairer;
        static_cast<void>(read_evidence(as_bytes(before), {},
                                        [&](const record& found) { pairer.add_before(found); }));
        static_cast<void>(read_evidence(
            as_bytes(after), {}, [&](const record& found) { pairer.add_after(found, note); }));
        pairer.finish(note);
        return text;
    };
    BOOST_TEST(pairs("a.x\nD:P\nb.x\nD:AI\n", "c.x\nD:P\na.x\nD:AR\n") ==
               "->c.x|file|D:P a.x|file|D:P>a.x|file|D:AR b.x|file|D:AI>- ");
    BOOST_TEST(pairs("a.x\nD:P\n", "b.x\nD:AI\n") == "a.x|file|D:P>b.x|file|D:AI ");
    BOOST_TEST(pairs("O:SY", "O:BA\nO:BU") == "O:SY>O:BA ->O:BU ");
    BOOST_TEST(pairs("O:SY\nO:BA", "") == "O:SY>O:BA ");
}

BOOST_AUTO_TEST_CASE(a_canonical_dacl_has_no_finding) {
    BOOST_TEST(findings("O:BAD:(D;;FW;;;BG)(A;;FA;;;SY)(A;ID;FR;;;BU)(D;ID;FA;;;AN)").empty());
}

BOOST_AUTO_TEST_CASE(a_null_dacl_is_graver_than_an_absent_one) {
    BOOST_TEST(findings("D:NO_ACCESS_CONTROL") == "null-dacl:high");
    BOOST_TEST(findings("O:BA") == "null-dacl:low");
}

BOOST_AUTO_TEST_CASE(a_deny_after_an_allow_is_out_of_order) {
    BOOST_TEST(findings("D:(A;;1;;;SY)(D;;1;;;BA)") == "non-canonical-order:medium@1");
}

BOOST_AUTO_TEST_CASE(an_ace_is_dead_if_earlier_ones_decide_all_its_rights) {
    BOOST_TEST(findings("D:(D;;1;;;WD)(A;;8;;;SY)(A;;9;;;SY)(A;CI;1;;;BA)(A;;1;;;AC)(A;;3;;;BA)") ==
               "dead-ace:low@2");
}

BOOST_AUTO_TEST_CASE(a_conditional_or_inherit_only_ace_makes_no_other_dead) {
    BOOST_TEST(findings("D:(XD;;1;;;WD;(a))(D;IO;1;;;WD)(A;;1;;;SY)").empty());
}

BOOST_AUTO_TEST_CASE(a_group_that_gets_no_more_than_everyone_is_not_reported) {
    BOOST_TEST(findings("D:(A;;FA;;;WD)(A;;FA;;;SY)(A;ID;FA;;;BU)") ==
               "broad-write:medium@0 dead-ace:low@1");
}

BOOST_AUTO_TEST_CASE(a_write_that_the_access_check_denies_is_no_finding) {
    BOOST_TEST(findings("D:(A;IO;FA;;;WD)").empty());
    BOOST_TEST(findings("D:(D;;FW;;;WD)(A;;0x12019f;;;BU)").empty());
    BOOST_TEST(findings("D:(A;;FA;;;DU)S:(ML;;NW;;;HI)").empty());
}

BOOST_AUTO_TEST_CASE(a_broad_write_may_come_from_generic_rights_or_from_ownership) {
    BOOST_TEST(findings("D:(A;;GA;;;IU)") == "broad-write:medium@0");
    BOOST_TEST(findings("O:AUD:") == "broad-write:medium");
}

BOOST_AUTO_TEST_CASE(the_type_decides_how_grave_a_write_is) {
    BOOST_TEST(findings("D:(A;;6;;;BU)", object_kind::directory) == "broad-write:low@0");
    BOOST_TEST(findings("D:(A;;DC;;;AU)", object_kind::service) == "broad-write:high@0");
    BOOST_TEST(findings("D:(A;;RPWP;;;AU)", object_kind::service).empty());
}

BOOST_AUTO_TEST_CASE(a_denial_hides_an_object_unless_it_is_for_one_attribute) {
    BOOST_TEST(findings("D:(D;;LC;;;BA)", object_kind::service) == "hidden-object:high@0");
    BOOST_TEST(
        findings("D:(OD;;RP;00000000-0000-0000-0000-000000000001;;WD)", object_kind::ad).empty());
}

std::string in_directory(const std::string& aces, const char* name = "CN=a") {
    return findings("O:DAD:" + aces, object_kind::ad, name);
}

BOOST_AUTO_TEST_CASE(dcsync_needs_both_extended_rights) {
    const std::string half = granting("CR", "DS-Replication-Get-Changes");
    BOOST_TEST(in_directory(half).empty());
    BOOST_TEST(in_directory(half + granting("CR", "DS-Replication-Get-Changes-All")) ==
               "dcsync:high@0");
    BOOST_TEST(in_directory(half + granting("RP", "DS-Replication-Get-Changes-All")).empty());
}

BOOST_AUTO_TEST_CASE(control_of_a_directory_object_is_a_finding_except_for_its_usual_holders) {
    BOOST_TEST(in_directory("(A;;CR;;;DD)(A;;0xf01ff;;;BA)(A;;WP;;;PS)").empty());
    BOOST_TEST(in_directory("(A;;0xf01ff;;;S-1-5-21-1-2-3-1001)") == "object-takeover:medium@0");
}

BOOST_AUTO_TEST_CASE(the_rights_of_a_domain_count_only_on_its_root) {
    const std::string extended = "(A;;CR;;;S-1-5-21-1-2-3-1001)";
    BOOST_TEST(in_directory(extended, "DC=a, dc=b") ==
               "dcsync:high@0 dcshadow:high@0 sid-history:high@0 object-takeover:medium@0");
    BOOST_TEST(in_directory(extended, "DC=zone,CN=MicrosoftDNS,DC=a") ==
               "object-takeover:medium@0");
    BOOST_TEST(findings("D:" + extended, object_kind::ad) ==
               "object-takeover:medium@0 dcsync:low@0");
}

BOOST_AUTO_TEST_CASE(a_validated_write_to_member_adds_a_member) {
    BOOST_TEST(in_directory(granting("SW", "member", "AU")) == "add-member:high@0");
}

BOOST_AUTO_TEST_CASE(a_property_set_covers_its_attributes) {
    BOOST_TEST(in_directory(granting("WP", "Account Restrictions")) ==
               "delegation-write:medium@0 account-write:medium@0");
}

BOOST_AUTO_TEST_CASE(the_owner_of_a_directory_object_can_take_it_over) {
    BOOST_TEST(findings("O:S-1-5-21-1-2-3-1001D:", object_kind::ad) == "object-takeover:medium");
}

BOOST_AUTO_TEST_CASE(a_costly_condition_does_not_pass_for_no_findings) {
    std::string values;
    for (int number = 0; number < 2000; ++number) values += "," + std::to_string(number);
    const descriptor source =
        parsed("O:SYD:" + repeat("(XD;;FA;;;WD;(@Resource.a != @Resource.a))", 1500) +
               "(A;;FA;;;WD)S:(RA;;;;;WD;(\"a\",TI,0" + values + "))");
    const std::vector<finding> findings = lint({source.view(), object_kind::file});
    BOOST_REQUIRE(findings.size() == 1U);
    BOOST_TEST(findings[0].code == "undecided");
}

BOOST_AUTO_TEST_CASE(what_needs_two_groups_is_not_said_of_one) {
    const descriptor source = parsed("D:(XA;;FA;;;WD;(Member_of {SID(WD), SID(AU), SID(BU)}))");
    const std::vector<finding> found = lint({source.view(), object_kind::file});
    BOOST_REQUIRE_EQUAL(found.size(), 1U);
    BOOST_TEST(to_string(found[0].trustee) == "S-1-5-11");
    CHECK_HAS(found[0].message,
              "A user who is in NT AUTHORITY\\Authenticated Users (S-1-5-11) and BUILTIN\\Users "
              "(S-1-5-32-545) is granted");
}

BOOST_AUTO_TEST_SUITE_END()
