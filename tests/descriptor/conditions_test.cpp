// The conditions of ACEs: three-valued logic, each operator, and the limits on their cost.
#include "access_support.hpp"

BOOST_AUTO_TEST_SUITE(conditions_test)

/// 'T', 'F' or '?', by what the condition does in an allow ACE and in a deny ACE. 'd' is true for
/// deny only.
char truth_of(const std::string& condition) {
    static const token who = token_with(R"(
        "groups": ["WD"], "deny_only": ["BA"], "device_groups": ["BU"],
        "local_claims": {"l": {"values": ["x"], "type": "string"}},
        "device_claims": {
            "s": {"type": "sid", "values": ["WD"]},
            "x": {"type": "octets", "values": ["0102"]}},
        "user_claims": {
            "t": {"type": "boolean", "values": [true]},
            "f": {"type": "int64", "values": [0]},
            "neg": {"type": "int64", "values": [-1]},
            "big": {"type": "uint64", "values": [18446744073709551615]},
            "set": {"type": "string", "values": ["a", "\u00c9", "\ud83d\ude00"]},
            "none": {"type": "string", "values": []},
            "exact": {"type": "string", "values": ["a"], "case_sensitive": true},
            "off": {"type": "int64", "values": [1], "disabled": true}})");
    const std::string sacl = R"(S:(RA;IO;;;;WD;("r",TI,0,9))(RA;;;;;WD;("R",TI,0,1,2)))"
                             R"((RA;;;;;WD;("twice",TS,0,"a","A")))";
    const std::string most = answer(
        "D:(XA;;1;;;WD;(" + condition + "))(XD;;2;;;WD;(" + condition + "))(A;;6;;;WD)" + sacl,
        who);
    return std::map<std::string, char>{{"5", 'T'}, {"6", 'F'}, {"4", '?'}, {"7", 'd'}}.at(most);
}

BOOST_AUTO_TEST_CASE(logic_has_three_values) {
    // A row for each left side and a column for each right side: true, false, unknown.
    std::string table;
    for (const char* joint : {" && ", " || "}) {
        for (const std::string left : {"@User.t", "@User.f", "@User.u"}) {
            for (const char* right : {"@User.t", "@User.f", "@User.u"})
                table += truth_of(left + joint + right);
            table += ' ';
        }
    }
    const std::string and_table = "TF? FFF ?F? ";
    const std::string or_table = "TTT TF? T?? ";
    BOOST_TEST(table == and_table + or_table);
    BOOST_TEST(truth_of("!@User.f") == 'T');
    BOOST_TEST(truth_of("!@User.u") == '?');
}

BOOST_AUTO_TEST_CASE(relations) {
    for (const auto& [condition, truth] : std::vector<std::pair<std::string, char>>{
             {"@User.neg < @User.big", 'T'},
             {"@User.neg == @User.big", 'F'},
             {"@User.neg <= -1", 'T'},
             {"@User.neg >= 0", 'F'},
             {"@User.big > 1", 'T'},
             {"@User.t == 1", 'T'},
             {"@User.t == 2", '?'},
             {"@User.t > 0", '?'},
             {"@User.f != \"0\"", '?'},
             {"L == \"X\"", 'T'},
             {"l < \"_\"", 'T'},
             {"l < \"xx\"", 'T'},
             {"@User.exact == \"A\"", 'F'},
             {"@User.set == {\"😀\", \"é\", \"A\"}", 'T'},
             {"@User.set != {\"a\"}", 'T'},
             {"@User.set Contains \"é\"", 'T'},
             {"@User.set Not_Contains {\"a\", \"b\"}", 'T'},
             {"@User.set Any_of {\"b\", \"a\"}", 'T'},
             {"@User.set < \"z\"", '?'},
             {"@User.none == \"\"", '?'},
             {"@User.off", '?'},
             {"@Device.x == #0102", 'T'},
             {"@Device.x < #02", 'T'},
             {"@Device.s == SID(WD)", 'T'},
             {"@Device.s < SID(WD)", '?'},
             {"@Resource.r Contains 2", 'T'},
             {"Exists @Resource.twice", 'F'},
             {"Not_Exists m", 'T'},
             {"Member_of {SID(WD), SID(SY)}", 'F'},
             {"Member_of_Any {SID(WD), SID(SY)}", 'T'},
             {"Member_of SID(BA)", '?'},
             {"Not_Member_of SID(BA)", 'd'},
             {"Member_of @Device.s", 'T'},
             {"Device_Member_of SID(BU)", 'T'},
             {"Device_Member_of SID(WD)", 'F'},
             // An error, unlike an unknown, spoils the whole condition.
             {"@User.t || Member_of 1", '?'},
             {"@User.t || @User.f == \"0\"", '?'}}) {
        BOOST_TEST(truth_of(condition) == truth, condition);
    }
}

BOOST_AUTO_TEST_CASE(case_folds_as_on_windows) {
    const auto same = [](const std::string& claimed, const std::string& written) {
        const token who = token_with(
            R"("groups": ["WD"], "local_claims": {"a": {"type": "string", "values": [")" + claimed +
            "\"]}}");
        return answer("D:(XA;;1;;;WD;(a == \"" + written + "\"))", who) == "1";
    };
    BOOST_CHECK(same("ÿāωжⅸｚ", "ŸĀΩЖⅨＺ"));
    BOOST_CHECK(!same("ı", "I"));
    BOOST_CHECK(!same("µ", "Μ"));
    BOOST_CHECK(!same("ā", "Ă"));
    BOOST_CHECK(!same("ꞧ", "Ꞧ"));
}

BOOST_AUTO_TEST_CASE(malformed_data_is_unknown_but_our_own_limits_give_no_answer) {
    const auto with_deny = [](const std::string& digits) {
        const byte_vector data = hex(digits);
        descriptor subject = holding(
            {.type = ace_type::denied_callback, .mask = 1, .sid = sids::everyone, .data = data});
        subject.dacl().push_back(ace::allow(sids::everyone, 3)).value();
        return answer(subject.view(), token_with(), wanting());
    };
    const std::string deny_applies = "2";
    const std::string deny_is_skipped = "3";
    const std::string bare_integer = "61727478 0401000000000000000302";
    const std::string exists_a = "61727478 f8020000006100 87";
    BOOST_TEST(with_deny("01020304") == deny_applies);
    BOOST_TEST(with_deny(bare_integer) == deny_applies);
    BOOST_TEST(with_deny(exists_a) == deny_is_skipped);
    BOOST_TEST(with_deny(exists_a + repeat("a2", 2000)) == "too_costly");  // 0xa2 is "not".
}

BOOST_AUTO_TEST_CASE(large_sets_are_compared_and_hostile_repeats_are_cut_off) {
    std::string rising;
    std::string falling;
    for (int value = 1; value <= 2500; ++value) {
        rising += "," + std::to_string(value);
        falling += "," + std::to_string(2501 - value);
    }
    const auto compare = [&](std::size_t times, const std::string& extra) {
        return answer("D:(XA;;1;;;WD;(" + repeat("@Resource.a == @Resource.b && ", times - 1) +
                      "@Resource.a == @Resource.b))S:(RA;;;;;WD;(\"a\",TI,0" + rising +
                      "))(RA;;;;;WD;(\"b\",TU,0" + falling + extra + "))");
    };
    BOOST_TEST(compare(1, "") == "1");
    BOOST_TEST(compare(1, ",0") == "denied");
    BOOST_TEST(compare(1000, "") == "too_costly");
}

BOOST_AUTO_TEST_CASE(a_long_claim_of_the_token_counts_against_the_budget) {
    const claim long_claim{"a", claim_type::string, {std::string(100'000, 'x')}};
    const token who = must(token::make({.user = sids::everyone, .local_claims = {long_claim}}));
    BOOST_TEST(answer("D:(XA;;1;;;WD;(a))", who) == "1");
    BOOST_TEST(answer("D:(XA;;1;;;WD;(" + repeat("Exists a && ", 999) + "a))", who) ==
               "too_costly");
}

BOOST_AUTO_TEST_SUITE_END()
