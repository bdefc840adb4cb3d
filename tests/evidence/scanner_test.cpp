// Descriptors in free text: each notation, wrapping, escapes, and what is no descriptor.
#include "support.hpp"

#include <iomanip>

BOOST_AUTO_TEST_SUITE(scanner_test)

const std::string sample =
    "O:S-1-5-21-1004336348-1177238915-682003330-1105G:SYD:PAI(A;OICI;FA;;;SY)(D;;0x100116;;;BU)S:"
    "AI(AU;FA;WD;;;WD)";
const std::string with_condition =
    R"(O:BAD:(XA;;FR;;;WD;((@USER.dept == "R&D\x") && (Exists a://b))))";

/// Each byte as `before`, digits, `after`.
std::string spelled(byte_span bytes, std::string_view before, std::string_view after, int base = 16,
                    int width = 2) {
    std::ostringstream text;
    for (const std::uint8_t byte : bytes)
        text << before << std::setbase(base) << std::setfill('0') << std::setw(width) << int{byte}
             << after;
    return text.str();
}

std::string wrapped(std::string_view text, std::size_t width, std::string_view joint = "\n") {
    std::string lines;
    for (std::size_t at = 0; at < text.size(); at += width)
        (lines += at == 0 ? "" : joint) += text.substr(at, width);
    return lines;
}

std::string in_base64(byte_span bytes) {
    std::string text;
    append_base64(text, bytes);
    return text;
}

std::string unwarned(const std::string& text) {
    return text.ends_with(" (warned)") ? text.substr(0, text.size() - 9) : text;
}

BOOST_AUTO_TEST_CASE(bytes_in_every_notation_whole_and_wrapped_anywhere) {
    const byte_vector bytes = compiled(sample);
    for (const std::string& text :
         {to_hex(bytes), "0x" + to_hex(bytes), spelled(bytes, "", " "), spelled(bytes, "", ":"),
          spelled(bytes, "", "-"), spelled(bytes, "0x", ", "), spelled(bytes, "\\x", ""),
          spelled(bytes, "\\", ""), spelled(bytes, "%", ""), wrapped(to_hex(bytes), 8, " "),
          in_base64(bytes)}) {
        BOOST_TEST(found_in("value: " + text + " (end)") == sample);
        for (std::size_t width = 9; width < 90; ++width) {
            BOOST_TEST(
                found_in("Title\n\n" + wrapped(text, width, "\r\n") + "\r\n\r\nadded 12") == sample,
                width << " " << text.substr(0, 20));
        }
        BOOST_TEST(found_in("> " + wrapped(text, 72, "\n> ")) == sample);
    }
    for (const std::string& text :
         {spelled(bytes, "", ",", 10, 1), spelled(bytes, "", "\n", 10, 1),
          spelled(bytes, "", " ", 10, 1), spelled(bytes, "0x", ", ", 16, 1),
          spelled(bytes, "", "\n"), spelled(bytes, "", "h, "),
          "b'" + spelled(bytes, "\\x", "") + "'"}) {
        BOOST_TEST(found_in("Item 1\n" + text + "\n" + text) == sample + " / " + sample,
                   text.substr(0, 20));
    }
}

BOOST_AUTO_TEST_CASE(decimal_bytes_may_be_signed) {
    BOOST_TEST(found_in("[1, 0, 0, -128, 20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, "
                        "0, 0, 0, 0, 5, 18, 0, 0, 0]") == "O:SY");
}

BOOST_AUTO_TEST_CASE(in_python_bytes_a_printable_character_stands_for_itself) {
    BOOST_TEST(found_in("b'\\x01\\x00\\x00\\x80\\x14" + repeat("\\x00", 15) +
                        R"(\x01\x02\x00\x00\x00\x00\x00\x05 \x00\x00\x00!\x02\x00\x00')") ==
               "O:BU");
}

BOOST_AUTO_TEST_CASE(dumps_with_address_and_character_columns) {
    const byte_vector bytes = hex("00000000 00000000" + to_hex(compiled(sample)));
    const auto dump = [&bytes](std::size_t start, int base, auto row) {
        std::ostringstream text;
        for (std::size_t at = start; at < bytes.size(); at += 16) {
            text << std::setbase(base) << std::setfill('0') << std::setw(8) << at
                 << row(byte_span(bytes).subspan(at, std::min<std::size_t>(16, bytes.size() - at)))
                 << '\n';
        }
        return found_in(text.str());
    };
    BOOST_TEST(dump(8, 16, [](byte_span row) {
                   return ": " + wrapped(to_hex(row), 4, " ") + "  ab cd...........";
               }) == sample);
    BOOST_TEST(dump(0, 16, [](byte_span row) {
                   return "  " + wrapped(spelled(row, "", " "), 24, " ") + " |................|";
               }) == sample);
    BOOST_TEST(dump(8, 8, [](byte_span row) { return spelled(row, " ", ""); }) == sample);
    BOOST_TEST(dump(8, 16, [](byte_span row) { return ":" + spelled(row, "\t0x", ""); }) == sample);
}

BOOST_AUTO_TEST_CASE(a_dump_may_show_little_endian_words) {
    const std::string dump =
        "8a400000  80000001 00000014 00000000 00000000\n"
        "8a400010  00000000 00000101 05000000 00000012\n";
    BOOST_TEST(found_in(dump) == "O:SY");
}

BOOST_AUTO_TEST_CASE(a_star_in_a_dump_repeats_the_row_before_it) {
    const std::string dump =
        "0000000 01 00 00 80 34 00 00 00\n"
        "0000010 00 00 00 00 00 00 00 00\n"
        "*\n"
        "0000060 00 00 00 00 01 01 00 00\n"
        "0000070 00 00 00 05 12 00 00 00\n"
        "0000100\n";
    BOOST_TEST(found_in(dump) == "O:SY");
}

BOOST_AUTO_TEST_CASE(a_dump_with_missing_rows_is_cut_short) {
    const std::string dump =
        "0000: 01 00 00 80 14 00 00 00 00 00 00 00 00 00 00 00\n"
        "0030: 00 00 00 00 01 01 00 00 00 00 00 05 12 00 00 00\n";
    BOOST_TEST(found_in(dump) == "!truncated@1:0");
}

BOOST_AUTO_TEST_CASE(sddl_inside_other_text_and_its_escapes) {
    const auto replaced = [](std::string_view text,
                             std::initializer_list<std::pair<char, std::string_view>> escapes) {
        std::string out;
        for (const char c : text) {
            const auto* const escape = std::find_if(
                escapes.begin(), escapes.end(), [c](const auto& each) { return each.first == c; });
            out += escape == escapes.end() ? std::string_view(&c, 1) : escape->second;
        }
        return out;
    };
    const std::string xml = "<a b=\"1\">" + replaced(with_condition, {{'&', "&amp;"}}) + "</a>";
    const auto json = [&](const std::string& text) {
        return R"({"m":"New:\r\n\t)" +
               replaced(text, {{'"', "\\\""}, {'\\', "\\\\"}, {'/', "\\/"}, {'&', "\\u0026"}}) +
               "\"}";
    };
    for (const std::string& text :
         {"It was (" + with_condition + "), they say.", xml, json(with_condition), json(xml),
          "<a v=\"" + replaced(with_condition, {{'&', "&#38;"}, {'"', "&quot;"}}) + "\"/>",
          replaced(with_condition, {{'&', "&amp;"}}), "\x1B[32m" + with_condition + "\x1B[0m",
          "\"D:\\Data\\\",\"" + replaced(with_condition, {{'"', "\"\""}}) + "\""}) {
        BOOST_TEST(found_in(text) == with_condition, text);
    }
    BOOST_TEST(found_in("O:BA G:SY D:P (A;;FA;;;SY) S:AI, then 'D:P' or D:AI") ==
               "O:BAG:SYD:P(A;;FA;;;SY)S:AI / D:P / D:AI");
    BOOST_TEST(found_in("O:DA\nD:\n") == "O:DA / D:");
}

BOOST_AUTO_TEST_CASE(sddl_wrapped_by_a_console) {
    for (const std::string& text : {sample, with_condition}) {
        for (std::size_t width = 3; width < text.size(); ++width) {
            BOOST_TEST(unwarned(found_in("Now it is\nset to " + wrapped(text, width, "\n       ") +
                                         "\nThanks\n")) == text,
                       width);
        }
    }
    const std::string longer = sample + repeat("(AU;SA;FA;;;S-1-5-21-1-2-3-1001)", 8);
    for (std::size_t width = 16; width < 130; ++width)
        BOOST_TEST(unwarned(found_in(wrapped(longer, width) + "\nC:\\>")) == longer, width);
    BOOST_TEST(found_in("D:(XA;;FR;;;WD;((Exists\na) && (@USER.b\nContains 1)))") ==
               "D:(XA;;FR;;;WD;((Exists a) && (@USER.b Contains 1)))");
    BOOST_TEST(found_in("O:BAG:SY\nD:(A;;FA;;;SY)\nS:AI\nO:S-1-5-21-1\n2024\n") ==
               "O:BAG:SY / D:(A;;FA;;;SY) / S:AI / O:S-1-5-21-1");
}

BOOST_AUTO_TEST_CASE(what_is_no_descriptor_is_left_alone) {
    for (const char* text : {"Copy D:\\Data to S:\\Pub, D:/x, D:P\\a and G:\\ or O:OK.", "D:\nS:\n",
                             "ID:PAID and TODO:BA", "see D:(note; later)", "1 0 0 128",
                             "mask 0x01000080 sha 010000800123456789abcdef0123456789abcdef",
                             "AQUAAAAAAAUVAAAAAQAAAAIAAAADAAAA6QMAAA=="}) {
        BOOST_TEST(found_in(std::string("x ") + text + " y") == "!!no-descriptor", text);
    }
}

BOOST_AUTO_TEST_CASE(a_mistake_is_reported_and_never_cut_off) {
    const std::string digits = to_hex(compiled("O:SY"));
    for (const auto& [text, expected] : std::vector<std::pair<std::string, std::string>>{
             {"é D:(A;;FA;;;SY)(D;;QQ;;;WD) O:SY", "!syntax@1:21 / O:SY"},
             {"D:(A;;FA;;;SY)(D;;FA;;;S-1-5\nO:SY", "!syntax@1:29 / O:SY"},
             {"D:(A;;FA;;;SY),(D;;FA;;;WD)", "!syntax@1:15"},
             {"D:(A;;FA;;;SY)...", "!syntax@1:15"},
             {"D:(A;;FA;;;SY)\n\n(D;;Q;;;WD)", "!syntax@1:5"},
             {"O:ernieG:SYD:(A;;FA;;;SY)", "!syntax@1:12"},
             {"D:PIA(A;;FA;;;SY)", "!syntax@1:4"},
             {R"x({"a":"D:(XA;;;;;WD;(a == \"\u0026\" ?))"})x", "!syntax@1:37"},
             {digits.substr(0, 56) + "\n" + digits, "!bad-sid@1:0 / O:SY"},
             {digits + "0", "!syntax@1:66"},
             {"02" + digits.substr(2), "!bad-revision@1:0"},
             {spelled(hex(digits.substr(0, 56) + digits), "", "\n"), "!bad-sid@1:0 / O:SY"},
             {digits + digits, "O:SY (warned)"},
             {in_base64(hex(digits.substr(0, 60))) + "\nThanks for looking", "!bad-sid@1:0"}}) {
        BOOST_TEST(found_in(text) == expected, text);
    }
}

BOOST_AUTO_TEST_CASE(encodings_and_line_ends_make_no_difference) {
    const std::u16string text = u"\r\n dn: CN=Zo\u00EB \u20AC\r nTSecurityDescriptor: O:SY\r\r\n";
    std::string little;
    std::string big;
    for (const char16_t unit : text) {
        little += {static_cast<char>(unit), static_cast<char>(unit >> 8U)};
        big += {static_cast<char>(unit >> 8U), static_cast<char>(unit)};
    }
    for (const std::string& bytes :
         {little, "\xFF\xFE" + little, big, "\xFE\xFF" + big,
          std::string("dn: CN=Zo\xEB \x80\nnTSecurityDescriptor: O:SY\0\0\0", 42),
          std::string("\xEF\xBB\xBF") + "dn: CN=Zoë €\nnTSecurityDescriptor: O:SY"}) {
        BOOST_TEST(found_in(bytes) == "CN=Zoë €|nTSecurityDescriptor|ad|O:SY");
    }
    BOOST_TEST(found_in("\r\r\nx\r\r\xC2\xA0O:ZZG:SY") == "!syntax@4:4");
}

BOOST_AUTO_TEST_CASE(limits_refuse_one_record_and_go_on) {
    BOOST_TEST(found_in("0100008014000000" + repeat("00", limits::record_size) + "\nO:SY") ==
               "!too-large@1:0 / O:SY");
    BOOST_TEST(found_in("D:" + repeat("(A;;;;;WD)", limits::sddl_size / 10 + 1) + "\nO:SY",
                        input_format::sddl) == "!too-large@1:1 / O:SY");
}

BOOST_AUTO_TEST_CASE(an_endless_line_is_refused_as_soon_as_it_passes_the_limit) {
    std::string all;
    const auto note = [&all](const record& found) { all += summary(found) + " "; };
    evidence_reader reader({input_format::hex});
    const std::string piece(std::size_t{1} << 20U, '0');
    for (std::size_t size = 0; size <= limits::line_size; size += piece.size())
        reader.feed(as_bytes(piece), note);
    BOOST_TEST(all == "!too-large@1:0 ");
    reader.feed(as_bytes("00\n" + to_hex(compiled("O:SY"))), note);
    BOOST_TEST(reader.finish(note).has_value());
    BOOST_TEST(all == "!too-large@1:0 O:SY ");
}

BOOST_AUTO_TEST_CASE(a_dump_of_words_may_end_in_a_bare_address) {
    BOOST_TEST(found_in("0000000 0001 8000 0014 0000 0000 0000 0000 0000\n"
                        "0000020 0000 0000 0101 0000 0000 0500 0012 0000\n0000040\n") == "O:SY");
}

BOOST_AUTO_TEST_CASE(sddl_goes_on_after_a_continuation_mark_or_in_the_next_string) {
    const std::string whole = "D:P(A;;GA;;;SY)(A;;GR;;;BU)";
    for (const char* const text :
         {"D:P(A;;GA;;;SY)=\n(A;;GR;;;BU)", "sd D:P(A;;GA;;;SY)(A;;G\\\nR;;;BU)",
          "tool set a D:P^\n(A;;GA;;;SY)(A;;GR;;;BU)"}) {
        BOOST_TEST(found_in(text) == whole);
    }
    for (const char* const text :
         {"$s = 'D:P(A;;GA;;;SY)' +\n  '(A;;GR;;;BU)'",
          "TEXT(\"D:P\")  // Mine\nTEXT(\"(A;;GA;;;SY)\")\nL\"(A;;GR;;;BU)\";"}) {
        BOOST_TEST(found_in(text) == whole + " (warned)");
    }
    BOOST_TEST(found_in("O:S-1-5-21-1=\n2-3") == "O:S-1-5-21-12-3");
    BOOST_TEST(found_in("\"D:P\"\n(A;;GA;;;SY) means\n\"O:SY\"\n\"D:AI\"") ==
               "!syntax@1:5 / O:SY / D:AI");
    BOOST_TEST(found_in("D:(XA;;;;;WD;(a =\n= 1))") == "D:(XA;;;;;WD;(a == 1))");
}

BOOST_AUTO_TEST_CASE(an_owner_in_running_text_is_read_if_a_word_announces_it) {
    BOOST_TEST(found_in("old O:SY, new O:BA") == "O:SY / O:BA");
    BOOST_TEST(found_in("It went from O:SY to O:BA.") == "O:SY / O:BA");
    BOOST_TEST(found_in("Copy it to D:P and photo O:NO too") == "!!no-descriptor");
}

BOOST_AUTO_TEST_CASE(text_that_ends_inside_a_string_or_an_element_is_refused) {
    BOOST_TEST(found_in(R"({"Sddl":"D:(A;;FA;;;SY))") == "!syntax@1:24");
    BOOST_TEST(found_in("Path,Sddl\na,\"D:(A;;FA;;;SY)\n") == "!syntax@2:18");
    BOOST_TEST(found_in("\"a\",\"D:(A;;FA;;;SY)\n\"b\",\"O:SY\"") == "!syntax@1:20 / O:SY");
    BOOST_TEST(found_in("<Sddl>D:(A;;FA;;;SY)") == "!syntax@1:21");
    BOOST_TEST(found_in("set \"D:(A;;FA;;;SY)\nnext line") == "D:(A;;FA;;;SY) (warned)");
    BOOST_TEST(found_in("set \"D:(A;;FA;;;SY)\n\"") == "D:(A;;FA;;;SY)");
    BOOST_TEST(found_in("<ann> D:(A;;FA;;;SY)") == "D:(A;;FA;;;SY)");
}

BOOST_AUTO_TEST_CASE(a_literal_that_a_variable_or_a_macro_extends_is_refused) {
    for (const std::string more :
         {"$more", "%MORE%", " . $more;", " ADMIN_ACE;", " \\\n  ADMIN_ACE"})
        BOOST_TEST(found_in("x \"D:(A;;FA;;;SY)\"" + more) == "!syntax@1:18", more);
    for (const std::string other :
         {" $path", ", SDDL_REVISION_1);", " ACCESS_DENIED", " REG_SZ,", "\nMAX_SIZE;"})
        BOOST_TEST(found_in("x \"D:(A;;FA;;;SY)\"" + other) == "D:(A;;FA;;;SY)", other);
}

BOOST_AUTO_TEST_CASE(a_note_that_text_was_left_out_refuses_the_descriptor) {
    for (const std::string note : {" [snip]", "<TRUNCATED>", " (...)", " [ redacted ] and so on"})
        BOOST_TEST(found_in("D:(A;;FA;;;SY)" + note) == "!syntax@1:15", note);
    BOOST_TEST(found_in("D:(A;;FA;;;SY) [cute]") == "D:(A;;FA;;;SY)");
}

BOOST_AUTO_TEST_CASE(sddl_may_follow_an_escaped_equals_sign) {
    BOOST_TEST(found_in("sddl=3DO:BAD:(A;;FA=\n;;;SY)") == "O:BAD:(A;;FA;;;SY)");
}

BOOST_AUTO_TEST_CASE(a_string_that_is_appended_to_something_gets_a_warning) {
    for (const std::string before :
         {"$owner + \"", "s += L\"", "f(x)+\"", "$owner . \"", "owner & \"", "$owner +\n  \"",
          "owner & _\n  \"", "\"${owner}", "\"$($a.b)", "\"{0}", "\"%OWNER%"}) {
        BOOST_TEST(found_in(before + "D:(A;;FA;;;SY)\"") == "D:(A;;FA;;;SY) (warned)", before);
    }
    BOOST_TEST(found_in(R"x($owner + "D:(XA;;FR;;;WD;(a == \"b\"))")x") ==
               R"(D:(XA;;FR;;;WD;(a == "b")) (warned))");
}

BOOST_AUTO_TEST_CASE(a_string_that_stands_alone_or_starts_with_its_owner_gets_no_warning) {
    for (const std::string before : {"s = \"", "+ \"", "See below. \"", "a +\nb = \""})
        BOOST_TEST(found_in(before + "D:(A;;FA;;;SY)\"") == "D:(A;;FA;;;SY)", before);
    BOOST_TEST(found_in("command + \"O:BAD:(A;;FA;;;SY)\"") == "O:BAD:(A;;FA;;;SY)");
}

BOOST_AUTO_TEST_CASE(an_error_keeps_its_column_between_very_wide_margins) {
    const std::string margin(5000, ' ');
    BOOST_TEST(found_in(margin + "D:(A;;QQ;;;SY), O:SY" + margin) == "!syntax@1:5007 / O:SY");
}

BOOST_AUTO_TEST_CASE(a_dump_is_still_read_after_its_repeats_have_passed_their_limit) {
    std::ostringstream text;
    text << std::hex;
    std::size_t address = 0x1000'0000;
    for (int count = 0; count < 300; ++count, address += 0x10000)
        text << address << ": 00 00 00 00\n*\n";
    for (const byte_vector bytes = compiled("O:SY"); address % 0x10000 < bytes.size(); address += 4)
        text << address << ":" << spelled(byte_span(bytes).subspan(address % 0x10000, 4), " ", "")
             << '\n';
    BOOST_TEST(found_in(text.str()) == "O:SY");
}

BOOST_AUTO_TEST_SUITE_END()
