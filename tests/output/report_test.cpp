#include "access_support.hpp"

BOOST_AUTO_TEST_SUITE(report_test)

std::string shown(std::string_view sddl, object_kind kind = object_kind::directory,
                  text_style style = {}) {
    const descriptor source = parsed(sddl);
    std::string text;
    append_text(text, {source.view(), kind}, {}, style);
    return text;
}

std::string converted(const record& subject, output_format format) {
    std::string text;
    const auto outcome = append_converted(text, subject, {format}, {});
    return outcome ? text : text + std::string(code_of(outcome));
}

BOOST_AUTO_TEST_CASE(the_table_lines_up) {
    BOOST_TEST(shown("O:BAD:P(D;CI;SD;;;WD)(A;OICIID;0x1200a9;;;BU)") ==
               "Type     directory\n"
               "Owner    BUILTIN\\Administrators (S-1-5-32-544)\n"
               "Group    none\n"
               "Control  0x9004 DACL_PRESENT, DACL_PROTECTED, SELF_RELATIVE\n\n"
               "DACL  2 ACEs, protected from inheritance\n"
               "  #  Type   Trustee                       Mask        Rights          Applies to   "
               "                      "
               "Inherited\n"
               "  0  deny   Everyone (S-1-1-0)            0x00010000  DELETE          this folder "
               "and subfolders         no\n"
               "  1  allow  BUILTIN\\Users (S-1-5-32-545)  0x001200a9  Read & execute  this "
               "folder, subfolders and files  "
               "yes\n\n"
               "SACL  absent\n");
    CHECK_HAS(shown("D:(A;OICI;FR;;;BU)", object_kind::file, {.width = 80}),
              "\n            (S-1-5-32-545)");
    CHECK_HAS(shown("D:(D;;FR;;;BU)", object_kind::file, {.colour = true}), "\x1B[31mdeny\x1B[0m");
}

BOOST_AUTO_TEST_CASE(it_says_things_in_words) {
    CHECK_HAS(shown("D:NO_ACCESS_CONTROL"), "everyone has full access");
    CHECK_HAS(shown("D:"), "No one is granted access");
    CHECK_HAS(shown("D:(A;OIIO;FR;;;BU)"), "  files only  ");
    CHECK_HAS(shown("D:(A;CINP;KR;;;BU)", object_kind::key),
              "this key and subkeys, one level down");
    CHECK_HAS(shown("D:(OA;;CR;00299570-246d-11d0-a768-00aa006e0529;bf967aba-0de6-11d0-a285-"
                    "00aa003049e2;BU)",
                    object_kind::ad),
              "object type: User-Force-Change-Password (00299570");
    CHECK_HAS(shown("D:(XA;;FR;;;S-1-15-3-99;(a))"), "if: (a)");
    CHECK_HAS(shown("S:(AU;FA;FR;;;BU)"), "audit failure");
}

BOOST_AUTO_TEST_CASE(the_byte_dump_has_every_byte_once) {
    generator random(8);
    for (int round = 0; round < 60; ++round) {
        byte_vector bytes = must(encode(random.anything()));
        bytes.resize(round % 2 == 0 ? bytes.size() + 3 : 1 + random.below(bytes.size()));
        record subject;
        subject.assign(salvage(bytes), bytes);
        std::string text;
        BOOST_REQUIRE(append_byte_dump(text, subject));
        const std::size_t width = text.find("Field") - 8;
        std::string digits;
        std::istringstream lines(text);
        for (std::string line; std::getline(lines, line);)
            digits += line.starts_with("0x") ? line.substr(8, width) + " " : "";
        BOOST_REQUIRE(hex(digits) == bytes);
        BOOST_REQUIRE(has(text, "Problem") == (round % 2 != 0));
    }
}

BOOST_AUTO_TEST_CASE(json_has_the_documented_keys) {
    const byte_vector bytes = compiled("O:SYD:(A;ID;0x10201;;;WD)");
    BOOST_TEST(
        converted({must(decode(bytes)), object_kind::file}, output_format::json) ==
        R"({"origin":{},"type":"file","size":60,"trailing":0,"control":32772,"control_names":["DACL_PRESENT","SELF_RELATIVE"],)"
        R"("owner":"S-1-5-18","owner_name":"NT AUTHORITY\\SYSTEM","group":null,"dacl":{"state":"present","revision":2,"slack":0,)"
        R"("aces":[{"type":0,"type_name":"ACCESS_ALLOWED","flags":16,"flag_names":["INHERITED"],"mask":66049,)"
        R"("rights":["FILE_READ_DATA","0x200","DELETE"],"sid":"S-1-1-0","name":"Everyone"}]},"sacl":{"state":"absent"},)"
        R"x("sddl":"O:SYD:(A;ID;0x10201;;;WD)","hex":")x" +
            to_hex(bytes) + R"(","problems":[]})" + "\n");
    const descriptor labelled = parsed(R"(S:(RA;;;;;WD;("a",TI,0,-1)))");
    CHECK_HAS(converted(labelled.view(), output_format::json),
              R"("attribute":{"name":"a","type":"int64","flags":0,"values":[-1]})");
}

BOOST_AUTO_TEST_CASE(evidence_stays_text) {
    const byte_vector condition = hex("61727478 f8020000006100 1006000000 1b00 0a00 00d8 80");
    const descriptor hostile =
        holding({.type = ace_type::allowed_callback, .sid = sids::everyone, .data = condition});
    record subject(hostile.view());
    subject.origin.name = " =cmd|'x'\x07\xFF,\"";
    CHECK_HAS(converted(subject, output_format::json), R"("name":" =cmd|'x'\u0007\ufffd,\"")");
    CHECK_HAS(converted(subject, output_format::json), "\\u001b\\u000a\xEF\xBF\xBD");
    CHECK_HAS(converted(subject, output_format::csv), ",\"' =cmd|'x'\\x07\xEF\xBF\xBD,\"\"\",");
    BOOST_TEST(converted(subject, output_format::sddl) ==
               "D:(XA;;;;;WD;(a == \"\\x1b\\x0a\xEF\xBF\xBD\"))\n");
    std::string text;
    append_text(text, subject);
    BOOST_TEST(text.find_first_of("\x1B\x07\xFF") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(csv_rows_match_the_header) {
    const auto commas = [](std::string_view text) {
        return std::count(text.begin(), text.end(), ',');
    };
    const descriptor none = parsed("O:SY");
    const descriptor two = parsed("D:(A;;FA;;;WD)S:(XU;SA;1;;;WD;(a))");
    BOOST_TEST(commas(converted(none.view(), output_format::csv)) == commas(csv_header()));
    BOOST_TEST(commas(converted(two.view(), output_format::csv)) == 2 * commas(csv_header()));
    CHECK_HAS(converted({}, output_format::csv),
              "(unreadable),,(unreadable),,unreadable,unreadable");
}

BOOST_AUTO_TEST_CASE(the_context_shows_in_text_and_at_the_end_of_csv) {
    const descriptor audit_list = parsed("S:(AU;SA;FA;;;WD)");
    record subject(audit_list.view());
    subject.origin.event = {
        4907, 12, "2024-05-06T07:08:09Z", sids::local_system, "=a.exe", event_side::new_value};
    subject.is_fragment = true;
    subject.object_class = "user";
    subject.account = {
        .name = "clerk", .domain = "PC", .kind = account_kind::user, .disabled = true};
    std::string text;
    append_text(text, subject);
    CHECK_HAS(
        text,
        "the new value in event 4907 (record 12) at 2024-05-06T07:08:09Z by NT AUTHORITY\\SYSTEM");
    CHECK_HAS(text, "PC\\clerk, user, disabled");
    CHECK_HAS(text, "DACL  not given");
    CHECK_HAS(
        converted(subject, output_format::csv),
        R"(,4907,12,2024-05-06T07:08:09Z,new,S-1-5-18,NT AUTHORITY\SYSTEM,"'=a.exe",,yes,,user,,PC\clerk,user,yes)"
        "\n");
}

BOOST_AUTO_TEST_CASE(a_stand_in_sid_never_shows) {
    const auto check = [](const record& found) {
        std::string text = converted(found, output_format::json) +
                           converted(found, output_format::csv) +
                           converted(found, output_format::sddl);
        append_text(text, found);
        append_text(text, lint_report{found, lint({found})});
        CHECK_HAS(text, R"("owner":"DA")");
        BOOST_TEST((!has(text, "S-1-5-21") && !has(text, "5cdec05e")));
        BOOST_TEST(converted(found, output_format::hex) == "missing-domain-sid");
        CHECK_FAILS(append_byte_dump(text, found), missing_domain_sid);
        CHECK_FAILS(explain_record(found, token_with(), {}), missing_domain_sid);
    };
    BOOST_CHECK(read_argument(
        R"(O:DAD:(A;;WD;;;DU)(XA;;1;;;WD;(Member_of SID(EA)))S:(RA;;;;;WD;("a",TD,0,DA)))", {},
        check));
}

BOOST_AUTO_TEST_CASE(a_check_gives_its_verdict_first) {
    const descriptor source = parsed("D:(D;;2;;;WD)S:(AU;FA;2;;;WD)");
    record subject(source.view(), object_kind::file);
    const token who = token_with();
    const access_request request{2};
    const explanation told = must(explain_record(subject, who, request));
    std::string text;
    append_text(text, check_report{subject, who, request, told});
    BOOST_TEST(text.starts_with("DENIED  0x00000002 (FILE_WRITE_DATA)\n"));
    CHECK_HAS(text, "SACL ACE 0  failure");
    append_line(text = "", check_report{subject, who, request, told});
    BOOST_TEST(text == "DENIED     0x00000002 (FILE_WRITE_DATA)\n");
    subject.problems = {{errc::bad_checksum}};
    BOOST_CHECK(must(explain_record(subject, who, request)).outcome.obstacle ==
                access_reason::damaged_evidence);
}

std::string diff_in_words(std::string_view old_sddl, std::string_view new_sddl) {
    const descriptor old_parts = parsed(old_sddl);
    const descriptor new_parts = parsed(new_sddl);
    const record before(old_parts.view(), object_kind::file);
    const record after(new_parts.view(), object_kind::file);
    const comparison compared = must(diff(before, after));
    std::string text;
    append_text(text, diff_report{&before, &after, &compared});
    return text;
}

BOOST_AUTO_TEST_CASE(a_diff_with_the_same_access_tells_what_children_inherit) {
    CHECK_HAS(diff_in_words("D:(A;;FA;;;WD)", "D:(A;OICI;FA;;;WD)"),
              "changed. What children inherit did change.\n");
    CHECK_HAS(diff_in_words("D:(A;OICI;FA;;;WD)", "D:(A;OICIID;FA;;;WD)"),
              "No one's access changed.\n");
}

/// JSON is put together from prepared pieces, of which these are the longest.
BOOST_AUTO_TEST_CASE(json_names_all_32_rights_of_every_type) {
    descriptor source = parsed("D:");
    for (int count = 0; count < 8; ++count)
        source.dacl().push_back(ace::allow(sids::users, UINT32_MAX, 0xFF)).value();
    for (unsigned kind = 0; kind <= UINT8_MAX; ++kind) {
        const std::string json =
            converted({source.view(), static_cast<object_kind>(kind)}, output_format::json);
        const std::size_t start = json.rfind(R"("rights":[)");
        const std::string rights = json.substr(start, json.find(']', start) - start);
        BOOST_TEST(std::count(rights.begin(), rights.end(), ',') == 31);
    }
}

BOOST_AUTO_TEST_CASE(json_prefers_the_callers_name_for_a_well_known_sid) {
    const descriptor source = parsed("D:(A;;FA;;;WD)");
    naming names;
    names.add(sids::everyone, "Jeder");
    std::string json;
    append_json(json, source.view(), names);
    CHECK_HAS(json, R"("sid":"S-1-1-0","name":"Jeder"})");
}

BOOST_AUTO_TEST_SUITE_END()
