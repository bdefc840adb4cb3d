// SDDL in both directions: its canonical form, its errors, and what it cannot express.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(sddl_test)

std::string conditional(std::string_view condition) {
    return "D:(XA;;CC;;;WD;" + std::string(condition) + ")";
}

sddl_caveats caveats_of(const descriptor& source) {
    std::string text;
    return must(append_sddl(text, source.view()));
}

descriptor with_data(std::string_view digits, ace_type type = ace_type::allowed_callback) {
    const byte_vector data = hex(digits);
    return holding({.type = type, .sid = sids::everyone, .data = data});
}

BOOST_AUTO_TEST_CASE(text_comes_back_as_windows_prints_it) {
    for (const auto& [text, canonical] : std::vector<std::pair<std::string, std::string>>{
             {"", ""},
             {" S:AIP D:AINO_ACCESS_CONTROLAR G:ba O:S-1-5-0x12",
              "O:SYG:BAD:ARAINO_ACCESS_CONTROLS:PAI"},
             {"O:S-1-5-0x1D:", "O:S-1-5-1D:"},
             {"O:LAG:EAD:(A;;;;;S-1-5-21-1-2-3-513)(A;;;;;S-1-5-21-1-2-3-500)"
              "(A;;;;;S-1-5-21-1-2-4-513)",
              "O:LAG:EAD:(A;;;;;DU)(A;;;;;S-1-5-21-1-2-3-500)(A;;;;;S-1-5-21-1-2-4-513)"},
             {"D:( a; IDCR CIOI; GRRC cc; ; ; wd )", "D:(A;OICIIDCR;CCRCGR;;;WD)"},
             {"D:(A;;KX;;;UD)(A;;983103;;;AC)(A;;0400;;;AS)(A;;FRGX;;;OW)(A;;0x100000;;;S-1-5)",
              "D:(A;;KR;;;UD)(A;;KA;;;AC)(A;;CR;;;AS)(A;;0x20120089;;;OW)(A;;0x100000;;;S-1-5)"},
             {"D:(OD;;WP;;;WD)(OA;;RP;;0000000A-0000-0000-0000-00000000000B;WD)",
              "D:(D;;WP;;;WD)(OA;;RP;;0000000a-0000-0000-0000-00000000000b;WD)"},
             {"S:(ML;;7;;;HI)(AU;FASA;1;;;WD)(FL;TPCI;1;;;S-1-19-512-1024;(a))",
              "S:(ML;;NWNRNX;;;HI)(AU;SAFA;CC;;;WD)(FL;CITP;CC;;;S-1-19-512-1024;(a))"},
             {R"x(S:(RA;;;;;WD;("a b",TI,2, -010))(RA;;;;;WD;("d",td,0,BA,SID(DA))))x"
              R"x((RA;;;;;WD;("x",TX,0,#AB,123))(RA;;;;;WD;("u",TU,0,-1)))x",
              R"x(S:(RA;;;;;WD;("a%0020b",TI,0x2,-8))(RA;;;;;WD;("d",TD,0x0,BA,DA)))x"
              R"x((RA;;;;;WD;("x",TX,0x0,ab,0123))(RA;;;;;WD;("u",TU,0x0,18446744073709551615)))x"},
             {conditional("(a||!b<=+0x1F&&@user.c)"),
              conditional("((a) || ((!(b <= +0x1f)) && (@USER.c)))")},
             {conditional("(not_member_of_ANY((sid(da))))"),
              conditional("(Not_Member_of_any SID(DA))")},
             {conditional("(@Device.é,;%0028 any_of{\"😀)\",#1#,-07,0})"),
              conditional("(@DEVICE.%00e9%002c;%0028 Any_of {\"😀)\", #10, -07, 0})")},
             {conditional("(é@1==@Resource.x)"), conditional("(é@1 == @RESOURCE.x)")}}) {
        BOOST_TEST(printed(parsed(text)) == canonical);
        BOOST_TEST(printed(parsed(canonical)) == canonical);
    }
}

BOOST_AUTO_TEST_CASE(bytes_are_laid_out_as_windows_does) {
    BOOST_TEST(to_hex(must(parse_condition("(!(@User.b > -2))"))) ==
               to_hex(hex("61727478 f9020000006200 04feffffffffffffff0202 84 a2")));
    BOOST_TEST(to_hex(must(parse_condition("(a == 0)"))) ==
               to_hex(hex("61727478 f8020000006100 0400000000000000000301 80 00")));
    // An object type without GUIDs becomes plain but keeps revision 4, and ZA keeps the room for
    // its object flags.
    BOOST_TEST(to_hex(compiled("D:(ZA;;CC;;;WD;(a))")).substr(40) ==
               to_hex(hex("04002c0001000000 0900240001000000 010100000000000100000000 "
                          "61727478f802000000610000 00000000")));
}

BOOST_AUTO_TEST_CASE(an_error_has_its_column) {
    for (const auto& [text, column] : std::vector<std::pair<std::string, std::size_t>>{
             {"X:", 1},
             {"O:", 3},
             {"O:ZZ", 3},
             {"D:D:", 3},
             {"D:Q", 3},
             {"D:(Q;;;;;WD)", 4},
             {"D:(AU;;;;;WD)", 4},
             {"S:(A;;;;;WD)", 4},
             {"S:(AL;;;;;WD)", 4},
             {"D:(A;SA;;;;WD)", 6},
             {"D:(A;;NW;;;WD)", 7},
             {"D:(A;;GA ;;;WD)", 9},
             {"D:(A;;0x100000000;;;WD)", 7},
             {"D:(A;;08;;;WD)", 8},
             {"D:(A;;;00000000-0000-0000-0000-000000000000;;WD)", 8},
             {"D:(OA;;;0000;;WD)", 9},
             {"D:(A;;;;;S-1-1-0 )", 17},
             {"D:(A;;;;;WD", 12},
             {"D:(A;;;;;WD;(a))", 12},
             {"D:(XA;;;;;WD)", 13},
             {"D:NO_ACCESS_CONTROL(A;;;;;WD)", 20},
             {"S:(FL;;GA;;;WD;(a))", 8},
             {"S:(FL;TP;;;;WD;(a))", 13},
             {"S:(RA;;;;;BA;(\"a\",TB,0,1))", 11},
             {"S:(RA;;;;;WD;(\"a\",TB,0,2))", 24},
             {"S:(RA;;;;;WD;(\"a\",TB,64,1))", 22},
             {"S:(RA;;;;;WD;(\"a\",TB,0))", 23},
             {"S:(RA;;;;;WD;(\"\",TB,0,1))", 16},
             {"S:(RA;;;;;WD;(\"a\",TI,0,9223372036854775808))", 24},
             {conditional("(!!a)"), 18},
             {conditional("(a == b)"), 22},
             {conditional("(a == {})"), 23},
             {conditional("(é = 1)"), 19},
             {conditional("(Exists @User.a)"), 24},
             {conditional("(@Other.a)"), 17},
             {conditional("(@User.%0041)"), 23},
             {conditional("(a == \"x)"), 26},
             {conditional("(a == -9223372036854775808)"), 22}}) {
        const auto outcome = parse_sddl(text);
        BOOST_TEST((outcome ? 0 : outcome.error().column) == column, text);
    }
    CHECK_HAS(parse_sddl("D:(A;;FA;;;NT AUTHORITY\\SYSTEM)").error().message(),
              "account name 'NT AUTHORITY\\SYSTEM'");
}

BOOST_AUTO_TEST_CASE(an_alias_without_its_base_fails_or_stays_an_alias) {
    CHECK_FAILS(parse_sddl("O:DA"), missing_domain_sid);
    CHECK_FAILS(parse_sddl("O:LA", {.domain = test_bases.domain}), missing_machine_sid);
    const sid_bases lenient = sid_bases{}.with_placeholders();
    const descriptor symbolic = must(parse_sddl("O:LAG:EA", lenient));
    BOOST_TEST(must(to_sddl(symbolic.view(), lenient)) == "O:LAG:EA");
    CHECK_FAILS(require_no_placeholder(must(encode(symbolic))), missing_machine_sid);
    // Text must not be able to pass a SID of its own off as an alias.
    CHECK_FAILS(parse_sddl("O:" + to_string(symbolic.group()) + "G:DU", lenient),
                missing_domain_sid);
}

BOOST_AUTO_TEST_CASE(nesting_has_one_limit_in_text_and_in_bytes) {
    const auto nested = [](std::size_t depth) {
        return conditional(repeat("(!", depth - 1) + "(a)" + repeat(")", depth - 1));
    };
    BOOST_TEST(printed(parsed(nested(1024))) == nested(1024));
    CHECK_FAILS(parse_sddl(nested(1025)), too_large);
    CHECK_FAILS(parse_sddl(conditional(repeat("(", 100'000))), too_large);
    BOOST_CHECK(parse_sddl(printed(parsed(conditional("(a" + repeat("||a", 1023) + ")")))));
    CHECK_FAILS(parse_sddl(conditional("(a" + repeat("||a", 1024) + ")")), too_large);
    const descriptor deep = with_data("61727478 f8020000006100" + repeat("a2", 1024));
    CHECK_FAILS(to_sddl(deep.view()), no_sddl_form);
    CHECK_FAILS(parse_sddl("D:" + repeat("(A;;;;;S-1-5)", 4096)), too_large);
    CHECK_FAILS(parse_ace("(XA;;;;;WD;(a == \"" + repeat("x", 32750) + "\"))"), too_large);
}

BOOST_AUTO_TEST_CASE(what_has_no_form_is_an_error_and_prints_nothing) {
    for (const descriptor& source :
         {with_data("01020304"), with_data("61727478"), with_data("61727478 80"),
          with_data("61727478 a2"), with_data("61727478 f8020000006100 00 01"),
          with_data("61727478 f8020000006100 10020000002200 80"),
          with_data("00", ace_type::resource_attribute),
          with_data("", ace_type::denied_callback_object)}) {
        std::string text = "kept";
        CHECK_FAILS(append_sddl(text, source.view()), no_sddl_form);
        BOOST_TEST(text == "kept");
    }
    CHECK_FAILS(to_sddl(descriptor_view{}), damaged);
}

BOOST_AUTO_TEST_CASE(what_the_text_leaves_out_is_reported) {
    BOOST_TEST(!caveats_of(parsed(conditional("(a == \"é\")"))).any());
    BOOST_TEST(caveats_of(with_data("01", ace_type::allowed)).surplus_bytes);
    BOOST_TEST(caveats_of(holding({.flags = 0x40, .sid = sids::everyone})).dropped_flags);
    BOOST_TEST(caveats_of(with_data("", ace_type::audit)).misplaced_ace);
    BOOST_TEST(caveats_of(with_data("61727478 f8020000006100 100200000000d8 80")).ill_formed_text);
    BOOST_TEST(caveats_of(with_data("61727478 f8020000006100 10020000001b00 80")).control_chars);
    BOOST_TEST(caveats_of(with_data("")).one_way);
    // A name must not be able to close its ACE and forge another.
    BOOST_TEST(printed(with_data("61727478 f8040000002900 2900")) == "D:(XA;;;;;WD;(%0029%0029))");
}

BOOST_AUTO_TEST_CASE(every_mask_and_generated_descriptor_survives_a_trip) {
    generator random(4);
    for (std::uint32_t round = 0; round < 4096; ++round) {
        const access_mask mask =
            round < 1024 ? round
                         : random.below(UINT32_MAX) & (round % 2 == 0 ? 0xF00F01FF : UINT32_MAX);
        const descriptor again = parsed(printed(holding({.mask = mask, .sid = sids::users})));
        BOOST_REQUIRE((*again.dacl().begin()).mask() == mask);
    }
    for (int round = 0; round < 100; ++round) {
        const descriptor source = round % 2 == 0 ? random.file_like() : random.directory_like();
        BOOST_REQUIRE(compiled(printed(source)) == must(encode(source)));
    }
}

// A space after the parenthesis takes an ACE off the parser's quick path.
BOOST_AUTO_TEST_CASE(the_quick_path_agrees_with_the_grammar) {
    generator random(5);
    for (int round = 0; round < 20'000; ++round) {
        const ace source = round % 3 == 0 ? random.directory_ace() : random.file_ace();
        std::string text = printed(holding(fields_of(source.view()))).substr(3);
        if (round % 4 != 0)
            text[random.below(text.size())] =
                random.pick(std::array{';', '\0', ' ', '0', 'A', 'x', ')', '\xB0'});
        const auto quick = parse_sddl("D:(" + text);
        const auto careful = parse_sddl("D:( " + text);
        BOOST_REQUIRE_MESSAGE(quick.has_value() == careful.has_value(), text);
        BOOST_REQUIRE_MESSAGE(quick ? must(encode(*quick)) == must(encode(*careful))
                                    : quick.error().offset + 1 == careful.error().offset,
                              text);
    }
}

BOOST_AUTO_TEST_CASE(an_acl_may_fill_its_size_field_but_not_pass_it) {
    const std::string most = "D:" + repeat("(A;;FA;;;SY)", 3275);  // 65,508 bytes.
    const descriptor full = parsed(most + "(A;;FA;;;BA)");
    BOOST_TEST(full.view().dacl().bytes().size() == 65'532U);
    CHECK_FAILS(parse_sddl(most + "(A;;FA;;;S-1-5-1-2-3)"), too_large);
}

BOOST_AUTO_TEST_CASE(a_nul_does_not_pad_a_field) {
    for (const std::string_view field : {"D:(A;OI", "D:(A;"})
        CHECK_FAILS(parse_sddl(std::string(field) + '\0' + ";FA;;;SY)"), syntax);
}

BOOST_AUTO_TEST_CASE(sub_authorities_of_every_length_are_read) {
    for (std::uint64_t value = 4; value <= UINT32_MAX; value = value * 10 + value % 7) {
        const std::string number = std::to_string(value);
        const std::string text =
            "O:S-1-5-21-" + number + "-1-2-9G:S-1-5-21-" + number + "-1-2-" + number;
        BOOST_TEST(parsed(text).group().rid() == value);
        BOOST_TEST(parsed(text).owner()[1] == value);
        BOOST_TEST(parsed("O:S-1-5-" + repeat("0", 20) + number).owner().rid() == value);
    }
}

BOOST_AUTO_TEST_SUITE_END()
