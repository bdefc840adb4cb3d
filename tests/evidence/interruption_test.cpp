// The scanner's invariant: whatever interrupts a descriptor, it is read whole or refused.
#include "interruption.hpp"

#include "support.hpp"

#include <random>

BOOST_AUTO_TEST_SUITE(interruption_test)

namespace {

const std::string deny = "(D;;FA;;;AN)";
const std::string allow = "(A;;FR;;;BU)";
const std::string audit = "S:(AU;SA;FA;;;WD)";

bool is_one_refusal(const std::string& found) {
    return found.starts_with("!syntax@") && !has(found, " / ");
}

/// The descriptor's bytes, with `row` giving the line for each group of `width`.
template <class Row>
std::string in_rows(const std::string& sddl, std::size_t width, Row row) {
    const byte_vector bytes = compiled(sddl);
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += width)
        text += row(byte_span(bytes).subspan(at, std::min(width, bytes.size() - at))) + "\n";
    return text;
}

std::string each_byte(byte_span bytes, const std::string& before, const std::string& after) {
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); ++at)
        text += before + to_hex(bytes.subspan(at, 1)) + after;
    return text;
}

}  // namespace

BOOST_AUTO_TEST_CASE(anything_between_two_aces_gives_the_whole_descriptor_or_an_error) {
    // clang-format off
    const std::vector<std::string> pieces{
        "\n", "\r\n", " ", "\t", "\"", "'", "`", "*", "+", "^", "\\", "\\n", "(", ")", ";", ",",
        "|", "<b>", "</p>", ">", "// ", "# ", "/*", "*/", "$x", "%s", "...", "\u200B", "\x1B[0m",
        "&amp;", "L", "TEXT(", "word", "P", "1", "0x01", "AQ", "-", "_", "{", "}", "[", "]",
        "\\\"", " drive D: is ", " D:\\Data ", "(A;", "(XA;;;;;WD;(a"};
    // clang-format on
    std::mt19937 random(12);  // NOLINT(cert-msc32-c,cert-msc51-cpp): a failure must repeat.
    for (int round = 0; round < 20000; ++round) {
        std::string between;
        for (std::size_t left = 1 + random() % 6; left > 0; --left)
            between += pieces[random() % pieces.size()];
        const std::size_t place = 1 + random() % 4;
        const interruption_outcome outcome = read_interrupted(place, between);
        BOOST_TEST_CONTEXT("before ACE " << place << ": " << printable(between)) {
            BOOST_TEST(!outcome.is_shortened);
            BOOST_TEST(outcome.is_whole != outcome.has_error);
        }
    }
}

BOOST_AUTO_TEST_CASE(an_ace_after_a_doubtful_section_is_refused) {
    CHECK_HAS(found_in("see G:W" + allow), "!syntax@");
}

BOOST_AUTO_TEST_CASE(no_doubtful_section_swallows_an_ace) {
    constexpr auto pieces = std::to_array<std::string_view>(
        {"O:", "G:", "D:", "S:", "W", "x", "BA", "S-", "P", " ", "\n", "(", "\"", ", "});
    std::mt19937 random(13);  // NOLINT(cert-msc32-c,cert-msc51-cpp): a failure must repeat.
    for (int round = 0; round < 20000; ++round) {
        std::string text = random() % 2 == 0 ? "see " : "D:" + deny;
        for (std::size_t left = 1 + random() % 6; left > 0; --left)
            text += pieces[random() % pieces.size()];
        const std::string found = found_in(text + allow);
        BOOST_REQUIRE_MESSAGE(has(found, allow) || has(found, "!"), printable(text));
    }
}

BOOST_AUTO_TEST_CASE(what_means_nothing_in_sddl_is_read_through) {
    for (const char* const between :
         {"**", "<b>", "<br>", "\u200B", "^", "\\", "`", "\x1B[1m", "  ", "\n> ", " ^\n",
          "\" +\n  // note\n  \"", "\") /* note */ TEXT(\"", "\" & _\n \""}) {
        for (std::size_t place = 1; place < interrupted_parts.size(); ++place)
            BOOST_TEST(read_interrupted(place, between).is_whole, printable(between));
    }
}

BOOST_AUTO_TEST_CASE(an_interruption_at_any_character_never_shortens) {
    const std::string whole =
        "O:BAG:S-1-5-99-545D:PAI" + deny + "(A;;FR;;;S-1-5-21-1-2-3-1001)" + audit;
    for (const char* const between :
         {"**", "</b>", "\u200B", "$x", "%s", "...", " ", "   ", "\n", "\n# ", "/* c */",
          "\" + x + \"", "\"\n  L\"", "\";\ns += \"", "~~"}) {
        for (std::size_t at = 2; at < whole.size(); ++at) {
            const std::string text =
                "Set it to " + whole.substr(0, at) + between + whole.substr(at);
            const std::string found = found_in(text);
            const bool is_refused = found.starts_with('!') && !has(found, "(");
            BOOST_TEST((found.starts_with(whole) || is_refused), text << " gives " << found);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_variable_at_either_end_is_refused) {
    for (const std::string& text :
         {"\"D:" + deny + "\" + more", "D:" + deny + "$more", "O:{sid}D:" + deny,
          "\"O:\" + sid + \"D:" + deny + "\"", "O:<sid>G:SYD:" + deny}) {
        BOOST_TEST(is_one_refusal(found_in(text)), text);
    }
}

BOOST_AUTO_TEST_CASE(two_descriptors_stay_two) {
    const std::string dacl = "D:" + deny;
    const auto closer = [](std::string_view between) { return between.ends_with('"') ? "\"" : ""; };
    for (const char* const between :
         {"\n", ", ", " and ", "\",\"", " | ", "</td><td>", "\"\nb = \""})
        BOOST_TEST(found_in(dacl + between + audit + closer(between)) == dacl + " / " + audit,
                   between);
    for (const char* const between : {" ", "**", "\" \"", "\n\n"})
        BOOST_TEST(
            found_in(dacl + between + "D:" + allow + closer(between)) == dacl + " / D:" + allow,
            between);
}

BOOST_AUTO_TEST_CASE(an_ace_outside_any_descriptor_is_reported_with_its_line) {
    BOOST_TEST(found_in("Add\n" + deny + " and\nthen " + allow) == "!syntax@2:1 / !syntax@3:6");
    BOOST_TEST(found_in("O:SY\nsc sdset a d:(a;;cc;;;iu)") == "O:SY / !syntax@2:12");
    BOOST_TEST(found_in("D:" + deny + repeat("\nother text", 1000) + "\n" + allow) ==
               "D:" + deny + " / !syntax@1002:1");
}

BOOST_AUTO_TEST_CASE(text_that_explains_a_descriptor_may_quote_its_aces) {
    const std::string dacl = "D:" + deny + allow;
    BOOST_TEST(found_in(dacl + "\n\n" + deny + " denies\n" + allow + " allows") ==
               dacl + " (warned)");
}

BOOST_AUTO_TEST_CASE(prose_and_code_are_no_descriptors) {
    for (const char* const text :
         {"the (D:P) ratio", "the S:P ratio", "drives G: and D: S: too", "for (;;) f(a;b);",
          "for (i = 0; i < n; ++i)", "path = \"D:\" + rest;"}) {
        BOOST_TEST(found_in(text) == "!!no-descriptor", text);
    }
}

BOOST_AUTO_TEST_CASE(an_unfinished_condition_ends_at_the_limit_and_reading_goes_on) {
    const std::string lines = repeat(std::string(1023, 'z') + "\n", limits::sddl_size / 1000);
    BOOST_TEST(found_in("D:(XA;;FA;;;WD;(\n" + lines + "O:SY") == "!too-large@1:1 / O:SY");
}

BOOST_AUTO_TEST_CASE(an_operand_may_stand_in_parentheses_as_applocker_writes_it) {
    BOOST_TEST(found_in(R"(D:(XA;;FX;;;WD;((APPID://FQBN) >= ({"O=A\*",0}))))") ==
               R"(D:(XA;;FX;;;WD;(APPID://FQBN >= {"O=A\*", 0})))");
}

BOOST_AUTO_TEST_CASE(comments_in_a_byte_array_are_passed_over) {
    const std::string sddl = "O:BAD:" + deny;
    for (const char* const comment :
         {"// add 12", "# 0x01", "/* be 20 */", "; be 20", "\n// 1", "\n/*\n * 1\n */", "\n"}) {
        for (const std::size_t width : {4U, 16U}) {
            const auto row = [comment](byte_span bytes) {
                return each_byte(bytes, "0x", ", ") + comment;
            };
            BOOST_TEST(found_in(in_rows(sddl, width, row)) == sddl, comment);
        }
    }
}

BOOST_AUTO_TEST_CASE(python_bytes_may_be_split_into_literals) {
    const auto row = [](byte_span bytes) {
        return "  b'" + each_byte(bytes, "\\x", "") + "'  # part";
    };
    BOOST_TEST(found_in(in_rows("O:BAG:SY", 8, row)) == "O:BAG:SY");
}

BOOST_AUTO_TEST_CASE(a_dump_may_have_characters_and_no_addresses) {
    // Its last bytes show as "12 3", which could pass for more bytes.
    const std::string sddl = "O:BAG:S-1-5-21-857748017-857748017-857748017-857748017";
    const auto row = [](byte_span bytes) {
        std::string text = each_byte(bytes, "", " ");
        for (const std::uint8_t byte : bytes)
            text += byte >= ' ' && byte < 0x7F ? static_cast<char>(byte) : '.';
        return text;
    };
    for (const std::size_t width : {8U, 16U})
        BOOST_TEST(found_in(in_rows(sddl, width, row)) == sddl);
}

BOOST_AUTO_TEST_SUITE_END()
