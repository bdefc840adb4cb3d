// Encoding, and edits of owning ACLs and descriptors.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(encode_test)

descriptor from_hex(std::string_view digits) {
    const byte_vector bytes = hex(digits);
    return descriptor(salvage(bytes).view);
}

std::string encoded(const descriptor& source, layout how = layout::keep) {
    return to_hex(must(encode(source, how)));
}

BOOST_AUTO_TEST_CASE(a_new_descriptor_has_the_packed_order) {
    descriptor made;
    made.set_owner(sids::local_system);
    made.set_group(sids::everyone);
    made.dacl() = acl::make_empty();
    made.sacl().push_back(ace::audit(sids::everyone, 1, ace_flags::audit_failure)).value();
    BOOST_TEST(encoded(made) ==
               to_hex(hex("01001480 38000000 44000000 14000000 30000000 02001c0001000000 "
                          "0280140001000000 010100000000000100000000"
                          "0200080000000000 010100000000000512000000 010100000000000100000000")));
    made.sacl() = acl();
    made.dacl() = acl::make_null();
    made.set_group({});
    BOOST_TEST(printed(made) == "O:SYD:NO_ACCESS_CONTROL");
}

BOOST_AUTO_TEST_CASE(any_order_with_gaps_comes_back_byte_for_byte) {
    generator random(3);
    for (int round = 0; round < 300; ++round) {
        const byte_vector packed = must(encode(random.anything()));
        const descriptor_view view = must(decode(packed));
        const std::array parts{view.owner().bytes(), view.group().bytes(), view.sacl().bytes(),
                               view.dacl().bytes()};
        byte_vector scattered(packed.begin(), packed.begin() + 20);
        for (std::size_t step = 0, first = random.below(4), stride = 1 + 2 * random.below(2);
             step < 4; ++step) {
            const std::size_t part = (first + step * stride) % 4;
            if (parts[part].empty()) continue;
            for (const std::uint8_t byte : random.bytes(random.below(6))) scattered.push_back(byte);
            detail::header_wire::offset(part).set(scattered.data(), scattered.size());
            scattered.insert(scattered.end(), parts[part].begin(), parts[part].end());
        }
        const descriptor again(must(decode(scattered)));
        BOOST_REQUIRE(must(encode(again)) == scattered);
        BOOST_REQUIRE(must(encode(again, layout::packed)) == packed);
    }
}

BOOST_AUTO_TEST_CASE(parts_that_share_bytes_part_when_one_changes) {
    const std::string shared = "0100008014000000140000000000000000000000010100000000000512000000";
    descriptor both = from_hex(shared);
    BOOST_TEST(encoded(both) == shared);
    both.set_group(sids::everyone);
    BOOST_TEST(printed(from_hex(encoded(both))) == "O:SYG:WD");
}

BOOST_AUTO_TEST_CASE(an_offset_without_its_present_bit_is_kept_but_never_revived) {
    const std::string stale = "01000080000000000000000000000000140000000200080000000000";
    descriptor source = from_hex(stale);
    BOOST_TEST(encoded(source) == stale);
    source.dacl() = acl::make_null();
    BOOST_TEST(printed(from_hex(encoded(source))) == "D:NO_ACCESS_CONTROL");
}

BOOST_AUTO_TEST_CASE(an_edit_leaves_other_aces_slack_and_order_alone) {
    const std::string padded = "0000180001000000010100000000000100000000aabbccdd";
    descriptor source = from_hex(
        "01000480 14000000 00000000 00000000 20000000 010100000000000512000000 0200240001000000" +
        padded + "11223344");
    source.dacl().insert(0, ace::deny(sids::anonymous, 2)).value();
    BOOST_TEST(
        encoded(source) ==
        to_hex(hex(
            "01000480 14000000 00000000 00000000 20000000 010100000000000512000000 0200380002000000"
            "0100140002000000010100000000000507000000" +
            padded + "11223344")));
    source.dacl()
        .replace(0, must(parse_ace("(OA;;CR;00000000-0000-0000-0000-000000000001;;SY)")))
        .value();
    source.dacl().push_back(*source.dacl().begin()).value();
    source.dacl().erase(1).value();
    BOOST_TEST(printed(source) ==
               "O:SYD:" + repeat("(OA;;CR;00000000-0000-0000-0000-000000000001;;SY)", 2));
    BOOST_TEST(source.view().dacl().revision() == 4);
    CHECK_FAILS(source.dacl().erase(2), invalid_argument);
    CHECK_FAILS(source.dacl().insert(3, ace::allow(sids::users, 1)), invalid_argument);
}

BOOST_AUTO_TEST_CASE(what_does_not_fit_is_an_error) {
    acl full;
    const ace smallest = ace::allow(sid::of(5), 1);
    while (full.size() < 4095) full.push_back(smallest).value();
    CHECK_FAILS(full.push_back(smallest), too_large);
    BOOST_TEST(full.view().bytes().size() == 65528U);
    const byte_vector data(65513);
    CHECK_FAILS(
        ace::make({.type = ace_type::allowed_callback, .sid = sids::everyone, .data = data}),
        too_large);
    CHECK_FAILS(ace::make({}), invalid_argument);
    CHECK_FAILS(ace::make({.sid = sids::everyone, .object_type = guid{}}), invalid_argument);
    CHECK_FAILS(ace::make({.type = ace_type::allowed_compound, .sid = sids::everyone}),
                invalid_argument);
    CHECK_FAILS(ace::attribute({}), invalid_argument);
    BOOST_CHECK(must(ace::attribute({"a", claim_type::boolean, {true}})) ==
                must(parse_ace(R"((RA;;;;;WD;("a",TB,0,1)))")));
}

BOOST_AUTO_TEST_CASE(it_says_how_much_room_it_needs) {
    const descriptor source = parsed("O:SYD:(A;;FA;;;WD)");
    byte_vector room(must(encoded_size(source)), 0xEE);
    CHECK_FAILS(encode(source, std::span(room).first(room.size() - 1)), buffer_too_small);
    BOOST_TEST(to_hex(room) == repeat("ee", 60));
    BOOST_TEST(must(encode(source, room)) == 60U);
}

BOOST_AUTO_TEST_CASE(a_lost_part_must_be_replaced_before_encoding) {
    descriptor source = from_hex(
        "01000480 ff000000 00000000 00000000 14000000 02001c0002000000 "
        "0000140001000000010100000000000100000000");
    CHECK_FAILS(encoded_size(source), damaged);
    source.set_owner(sids::users);
    source.dacl().push_back(ace::allow(sids::users, 1)).value();
    CHECK_FAILS(encode(source), damaged);
    CHECK_FAILS(encode_absolute(source, pointer_width::bits64, 0), damaged);
    source.dacl() = acl::make_empty();
    BOOST_TEST(printed(source) == "O:BUD:");
}

BOOST_AUTO_TEST_SUITE_END()
