#include "support.hpp"

BOOST_AUTO_TEST_SUITE(review_test)

comparison compare(std::string_view before, std::string_view after) {
    const descriptor was = parsed(before);
    const descriptor is = parsed(after);
    return must(diff({was.view(), object_kind::file}, is.view()));
}

std::string changes(std::string_view before, std::string_view after) {
    std::string text;
    for (const change& each : compare(before, after).changes)
        text += std::string(name_of(each.part)) + ":" + std::string(name_of(each.kind)) + " ";
    return text;
}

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

BOOST_AUTO_TEST_CASE(changes_are_told_by_meaning) {
    BOOST_TEST(changes("O:SYD:(OA;;1;;;WD)", "O:SYD:(A;;CC;;;WD)").empty());
    BOOST_TEST(changes("O:SYD:", "O:BAG:BAD:PNO_ACCESS_CONTROL") ==
               "owner:altered group:added dacl:flags dacl:state ");
    BOOST_TEST(changes("D:(A;;1;;;SY)(A;;1;;;BA)(A;;1;;;BU)",
                       "D:(A;;1;;;BA)(A;;1;;;BU)(A;;1;;;SY)") == "dacl:moved ");
    BOOST_TEST(changes("D:(A;;1;;;SY)(A;;1;;;BA)(A;;1;;;BU)(A;;1;;;AU)",
                       "D:(A;CI;1;;;SY)(A;;3;;;BA)(D;;1;;;BU)(XA;;1;;;AU;(a))") ==
               "dacl:removed dacl:flags dacl:altered dacl:added dacl:altered ");
    CHECK_HAS(compare("D:(A;;1;;;BA)", "D:(A;;2;;;BA)").changes.at(0).message,
              "gains FILE_WRITE_DATA; loses FILE_READ_DATA");
    CHECK_FAILS(diff({}, {}), damaged);
}

BOOST_AUTO_TEST_CASE(whether_access_changed) {
    for (const auto& [before, after, same] : std::vector<std::array<std::string, 3>>{
             {"D:(A;;1;;;SY)(A;;1;;;BA)", "D:(A;ID;1;;;BA)(A;CI;1;;;SY)", "yes"},
             {"D:(A;;3;;;SY)", "D:(A;;1;;;SY)(A;;2;;;SY)(D;;1;;;WD)(A;IO;4;;;WD)", "yes"},
             {"G:SYD:S:(AU;SA;1;;;WD)", "G:BAD:", "yes"},
             {"", "D:NO_ACCESS_CONTROL", "yes"},
             {"D:(D;;1;;;BA)(A;;1;;;BA)", "D:", "yes"},
             {"O:SYD:(A;;FA;;;SY)(A;;FA;;;BA)", "O:BAD:(A;;FA;;;SY)(A;;FA;;;BA)", "yes"},
             {"O:SYD:", "O:BAD:", "no"},
             {"", "D:(A;;FA;;;WD)", "no"},
             {"D:(D;;1;;;BA)(A;;1;;;BU)", "D:(A;;1;;;BU)(D;;1;;;BA)", "no"},
             // Only a token that holds Administrators for deny only can tell these apart.
             {"D:(A;;1;;;BA)(D;;1;;;BA)(A;;1;;;BU)", "D:(A;;1;;;BA)(A;;1;;;BU)", "no"},
             {"D:(A;;FA;;;WD)", "D:(A;;FA;;;WD)S:(ML;;NW;;;HI)", "no"},
             {"D:" + granting("WP", "member"), "D:" + granting("WP", "gPLink"), "no"},
             {"D:(XA;;1;;;WD;(a == 1))", "D:(XA;;1;;;WD;(a == 2))", "open"}}) {
        const std::optional<bool> found = compare(before, after).same_access;
        BOOST_TEST((found ? (*found ? "yes" : "no") : "open") == same, before << " and " << after);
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

BOOST_AUTO_TEST_CASE(lint_of_structure) {
    BOOST_TEST(findings("O:BAD:(D;;FW;;;BG)(A;;FA;;;SY)(A;ID;FR;;;BU)(D;ID;FA;;;AN)").empty());
    BOOST_TEST(findings("D:NO_ACCESS_CONTROL") == "null-dacl:high");
    BOOST_TEST(findings("O:BA") == "null-dacl:low");
    BOOST_TEST(findings("D:(A;;1;;;SY)(D;;1;;;BA)") == "non-canonical-order:medium@1");
    BOOST_TEST(findings("D:(D;;1;;;WD)(A;;8;;;SY)(A;;9;;;SY)(A;CI;1;;;BA)(A;;1;;;AC)(A;;3;;;BA)") ==
               "dead-ace:low@2");
    BOOST_TEST(findings("D:(XD;;1;;;WD;(a))(D;IO;1;;;WD)(A;;1;;;SY)").empty());
}

BOOST_AUTO_TEST_CASE(lint_asks_the_access_check) {
    BOOST_TEST(findings("D:(A;;FA;;;WD)(A;;FA;;;SY)(A;ID;FA;;;BU)") ==
               "broad-write:medium@0 dead-ace:low@1");
    BOOST_TEST(findings("D:(A;IO;FA;;;WD)").empty());
    BOOST_TEST(findings("D:(D;;FW;;;WD)(A;;0x12019f;;;BU)").empty());
    BOOST_TEST(findings("D:(A;;FA;;;DU)S:(ML;;NW;;;HI)").empty());
    BOOST_TEST(findings("D:(A;;GA;;;IU)") == "broad-write:medium@0");
    BOOST_TEST(findings("O:AUD:") == "broad-write:medium");
    BOOST_TEST(findings("D:(A;;6;;;BU)", object_kind::directory) == "broad-write:low@0");
    BOOST_TEST(findings("D:(A;;DC;;;AU)", object_kind::service) == "broad-write:high@0");
    BOOST_TEST(findings("D:(A;;RPWP;;;AU)", object_kind::service).empty());
    BOOST_TEST(findings("D:(D;;LC;;;BA)", object_kind::service) == "hidden-object:high@0");
    BOOST_TEST(
        findings("D:(OD;;RP;00000000-0000-0000-0000-000000000001;;WD)", object_kind::ad).empty());
}

BOOST_AUTO_TEST_CASE(lint_of_directory_rights) {
    const auto in_directory = [](const std::string& aces, const char* name = "CN=a") {
        return findings("O:DAD:" + aces, object_kind::ad, name);
    };
    const std::string half = granting("CR", "DS-Replication-Get-Changes");
    BOOST_TEST(in_directory(half).empty());
    BOOST_TEST(in_directory(half + granting("CR", "DS-Replication-Get-Changes-All")) ==
               "dcsync:high@0");
    BOOST_TEST(in_directory(half + granting("RP", "DS-Replication-Get-Changes-All")).empty());
    BOOST_TEST(in_directory("(A;;CR;;;DD)(A;;0xf01ff;;;BA)(A;;WP;;;PS)").empty());
    BOOST_TEST(in_directory("(A;;0xf01ff;;;S-1-5-21-1-2-3-1001)") == "object-takeover:medium@0");
    const std::string extended = "(A;;CR;;;S-1-5-21-1-2-3-1001)";
    BOOST_TEST(in_directory(extended, "DC=a, dc=b") ==
               "dcsync:high@0 dcshadow:high@0 sid-history:high@0 object-takeover:medium@0");
    BOOST_TEST(in_directory(extended, "DC=zone,CN=MicrosoftDNS,DC=a") ==
               "object-takeover:medium@0");
    BOOST_TEST(findings("D:" + extended, object_kind::ad) ==
               "object-takeover:medium@0 dcsync:low@0");
    BOOST_TEST(in_directory(granting("SW", "member", "AU")) == "add-member:high@0");
    BOOST_TEST(in_directory(granting("WP", "Account Restrictions")) ==
               "delegation-write:medium@0 account-write:medium@0");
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

BOOST_AUTO_TEST_SUITE_END()
