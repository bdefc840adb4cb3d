// SIDs, GUIDs, claims, and bytes as text.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(core_test)

BOOST_AUTO_TEST_CASE(a_sid_has_a_big_endian_authority_and_little_endian_parts) {
    BOOST_TEST(to_hex(sids::administrators.view().bytes()) == "01020000000000052000000020020000");
    const byte_vector wide = hex("0101 0102030405f6 ffffffff");
    BOOST_TEST(to_string(must(decode_sid(wide))) == "S-1-0x102030405F6-4294967295");
    BOOST_TEST(to_string(sid_view{}).empty());
}

BOOST_AUTO_TEST_CASE(sid_text_survives_a_trip_at_every_length_of_number) {
    for (std::uint64_t power = 1; power <= UINT32_MAX; power *= 10) {
        for (const std::uint64_t value : {power - 1, power}) {
            const std::string text = "S-1-" + std::to_string(value) + "-" + std::to_string(value);
            BOOST_TEST(to_string(must(parse_sid(text))) == text);
        }
    }
    BOOST_TEST(to_string(must(parse_sid("s-01-0x5-000000000000000000000032"))) == "S-1-5-32");
}

BOOST_AUTO_TEST_CASE(sids_that_do_not_fit_are_refused) {
    for (const char* text :
         {"", "S-2-5", "S-1", "S-1-", "S-1-5-", "S-1-5-4294967296", "S-1-281474976710656",
          "S-1-5-1x", "S-1-5-0x", "S-1-5-18446744073709551617",
          "S-1-5-1-2-3-4-5-6-7-8-9-10-11-12-13-14-15-16"}) {
        CHECK_FAILS(parse_sid(text), syntax);
    }
    const std::vector<std::uint32_t> parts(16, 1);
    CHECK_FAILS(sid::make(5, parts), too_large);
    CHECK_FAILS(sid::make(std::uint64_t{1} << 48U, {}), too_large);
    BOOST_TEST(must(sid::make(5, std::span(parts).first(15))).view().size() == 15U);
    CHECK_FAILS(sid().child(1), invalid_argument);
}

BOOST_AUTO_TEST_CASE(sids_compare_by_every_part) {
    const std::array<std::uint32_t, 15> parts{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    for (std::size_t size = 1; size <= parts.size(); ++size) {
        const sid original = must(sid::make(5, std::span(parts).first(size)));
        const token holder = must(token::make({.user = original}));
        BOOST_TEST(holder.holds(original));
        for (std::size_t changed = 0; changed < size; ++changed) {
            auto other = parts;
            ++other[changed];
            const sid near = must(sid::make(5, std::span(other).first(size)));
            BOOST_CHECK(original != near);
            BOOST_CHECK(original < near);
            BOOST_CHECK(!holder.holds(near));
        }
    }
    BOOST_CHECK(sid() < sid::of(0));
    BOOST_CHECK(sid::of(1, 5) < sid::of(2));
    BOOST_CHECK(sid::of(5) < sid::of(5, 0));
}

BOOST_AUTO_TEST_CASE(a_guid_has_three_little_endian_groups) {
    const guid id = must(parse_guid("{00112233-4455-6677-8899-AABBCCDDEEFF}"));
    BOOST_TEST(to_hex(id.bytes) == "33221100554477668899aabbccddeeff");
    BOOST_TEST(to_string(id) == "00112233-4455-6677-8899-aabbccddeeff");
    CHECK_FAILS(parse_guid("00112233-4455-6677-8899+aabbccddeeff"), syntax);
}

BOOST_AUTO_TEST_CASE(hex_and_base64) {
    for (const auto& [plain, encoded] : {std::pair("f", "Zg=="), std::pair("fo", "Zm8="),
                                         std::pair("foo", "Zm9v"), std::pair("\xFB\xFF", "+/8=")}) {
        std::string text;
        append_base64(text, as_bytes(plain));
        BOOST_TEST(text == encoded);
        BOOST_TEST(as_text(must(parse_base64(text))) == plain);
    }
    BOOST_TEST(to_hex(must(parse_base64("-_\n8"))) == "fbff");
    BOOST_TEST(to_hex(hex("0x0A:0b-0C, 0d")) == "0a0b0c0d");
    BOOST_TEST(parse_hex("0a0").error().column == 4U);
    BOOST_TEST(parse_hex("0aé").error().column == 3U);
    CHECK_FAILS(parse_base64("Zm9vY"), syntax);
    CHECK_FAILS(parse_base64("Zg==Zg=="), syntax);
}

BOOST_AUTO_TEST_CASE(printable_disarms_what_a_terminal_would_act_on) {
    BOOST_TEST(printable("a\x1B[2J\n\x7F\xC2\x9B\xE2\x80\xA8 é😀") ==
               "a\\x1b[2J\\x0a\\x7f\\u009b\\u2028 é😀");
    BOOST_TEST(printable("\xC0\x80\xED\xA0\x80") == repeat("\xEF\xBF\xBD", 5));
}

BOOST_AUTO_TEST_CASE(claims_of_every_type_survive_a_trip) {
    for (const claim& original :
         {claim{"i", claim_type::int64, {std::int64_t{-1}}, 2},
          claim{"u", claim_type::uint64, {std::uint64_t{UINT64_MAX}}},
          claim{"😀", claim_type::string, {std::string("é"), std::string()}},
          claim{"d", claim_type::sid, {sids::users}},
          claim{"b", claim_type::boolean, {true, false}},
          claim{"x", claim_type::octets, {byte_vector{1, 2, 3}}}}) {
        const claim again = must(decode_claim(must(encode_claim(original))));
        BOOST_CHECK(again.name == original.name);
        BOOST_CHECK(again.type == original.type);
        BOOST_CHECK(again.flags == original.flags);
        BOOST_CHECK(again.values == original.values);
    }
    CHECK_FAILS(encode_claim({""}), invalid_argument);
    CHECK_FAILS(encode_claim({"a", claim_type::int64, {true}}), invalid_argument);
    CHECK_FAILS(encode_claim({"a", claim_type{4}}), invalid_argument);
    CHECK_FAILS(decode_claim(hex("1400000003000000000000000100000014000000 6100")), bad_claim);
}

BOOST_AUTO_TEST_CASE(a_sid_claim_may_be_text) {
    byte_vector data = must(encode_claim(
        {"a", claim_type::octets, {byte_vector{'S', '-', '1', '-', '1', '-', '0', 0}}}));
    data[4] = 5;
    BOOST_CHECK(std::get<sid>(must(decode_claim(data)).values.at(0)) == sids::everyone);
}

BOOST_AUTO_TEST_SUITE_END()
