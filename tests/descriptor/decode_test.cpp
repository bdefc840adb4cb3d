// Decoding both layouts, and what is salvaged from damage.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(decode_test)

// Owner, a gap, then a DACL with a padded ACE, one of unknown type, an object ACE and slack. No
// group.
const std::string_view unusual =
    "01 07 04c0 14000000 00000000 00000000 24000000"  // The header.
    "010100000000000512000000 aabbccdd"               // The owner and the gap.
    "04 00 5400 0300 0000"                            // The DACL's header.
    "00 10 1800 01000100 010100000000000100000000 11223344"
    "7f 00 0800 55667788"
    "06 00 2800 20000000 02000000 33221100554477668899aabbccddeeff 010100000000000504000000"
    "99999999";

static_assert(!std::is_constructible_v<borrowed_bytes, byte_vector>,
              "a view must not be made from a temporary");
static_assert(std::is_constructible_v<borrowed_bytes, const std::vector<std::byte>&> &&
              std::is_constructible_v<borrowed_bytes, byte_span>);
static_assert(std::forward_iterator<acl_view::iterator>);

BOOST_AUTO_TEST_CASE(every_field_at_every_alignment) {
    for (std::size_t shift = 0; shift < 8; ++shift) {
        const byte_vector bytes = hex(repeat("00", shift) + std::string(unusual) + "eeee");
        const descriptor_view view = must(decode(byte_span(bytes).subspan(shift)));
        BOOST_TEST(view.bytes().size() == 120U);
        BOOST_TEST(view.control() == 0xC004);
        BOOST_TEST(view.resource_manager() == 7);
        BOOST_CHECK(view.owner() == sids::local_system);
        BOOST_CHECK(view.group_state() == part_state::absent);
        const std::vector<ace_view> aces(view.dacl().begin(), view.dacl().end());
        BOOST_REQUIRE(aces.size() == 3U);
        BOOST_CHECK(aces[0].mask() == 0x10001);
        BOOST_CHECK(aces[0].sid() == sids::everyone);
        BOOST_CHECK(aces[0].has(ace_flags::inherited));
        BOOST_TEST(to_hex(aces[0].data()) == "11223344");
        BOOST_CHECK(aces[1].role() == ace_role::unknown);
        BOOST_CHECK(aces[1].sid().empty());
        BOOST_CHECK(aces[1].mask() == 0);
        BOOST_CHECK(!aces[2].object_type());
        BOOST_CHECK(aces[2].sid() == sids::interactive);
        BOOST_TEST(to_string(aces[2].inherited_object_type().value_or(guid{})) ==
                   "00112233-4455-6677-8899-aabbccddeeff");
        BOOST_TEST(to_hex(view.dacl().slack()) == "99999999");
        BOOST_TEST(to_hex(must(encode(descriptor(view)))) == to_hex(hex(unusual)));
    }
}

BOOST_AUTO_TEST_CASE(each_state_of_an_acl_is_told_apart) {
    for (const auto& [digits, state] :
         {std::pair("0080 00000000 00000000 00000000 00000000", "absent"),
          std::pair("0480 00000000 00000000 00000000 00000000", "null"),
          std::pair("0080 00000000 00000000 00000000 14000000 0200080000000000", "absent"),
          std::pair("0480 00000000 00000000 00000000 14000000 0200080000000000", "present"),
          std::pair("0480 00000000 00000000 00000000 14000000 02000800", "damaged"),
          std::pair("0480 00000000 00000000 00000000 14000000", "unreadable"),
          std::pair("0480 00000000 00000000 00000000 04000000", "unreadable"),
          std::pair("0480 0000", "unreadable")}) {
        const byte_vector bytes = hex(std::string("0100") + digits);
        BOOST_TEST(name_of(salvage(bytes).view.dacl().state()) == state);
    }
}

BOOST_AUTO_TEST_CASE(an_error_names_its_field_and_offset) {
    struct damage {
        std::size_t at;
        std::uint8_t value;
        std::string_view code;
        std::size_t offset;
    };
    const auto cases = std::to_array<damage>({
        {0, 2, "bad-revision", 0},       // The header.
        {3, 0, "not-self-relative", 2},  // The control bits.
        {7, 0xFF, "bad-offset", 4},      // The owner's offset.
        {20, 5, "bad-revision", 20},     // The DACL's revision.
        {22, 4, "bad-acl", 22},          // Its size is less than its header.
        {22, 29, "bad-acl", 22},         // Its size is odd.
        {23, 1, "truncated", 22},        // Its size passes the end.
        {24, 2, "bad-ace", 48},          // It counts an ACE too many.
        {30, 0, "bad-ace", 28},          // The ACE's size is less than its header.
        {30, 12, "bad-ace", 28},         // It has no room for a SID.
        {30, 18, "bad-ace", 28},         // It is no multiple of 4.
        {30, 19, "bad-ace", 28},         // It is odd.
        {30, 24, "bad-ace", 28},         // It passes the end of the ACL.
        {37, 2, "bad-ace", 28},          // The trustee passes the end of the ACE.
        {48, 0, "bad-sid", 48},          // The owner's revision.
        {49, 16, "bad-sid", 48},         // The owner's count.
    });
    for (const damage& each : cases) {
        byte_vector bytes = compiled("O:SYD:(A;;FA;;;WD)");
        bytes[each.at] = each.value;
        const auto view = decode(bytes);
        BOOST_TEST_REQUIRE(code_of(view) == each.code);
        BOOST_TEST(view.error().offset == each.offset);
        BOOST_TEST(!view.error().field.empty());
    }
}

BOOST_AUTO_TEST_CASE(salvage_steps_over_a_bad_ace_and_keeps_the_numbering) {
    byte_vector bytes = compiled("O:SYD:(A;;1;;;WD)(A;;2;;;WD)(A;;3;;;WD)(A;;4;;;WD)");
    bytes[56] = 9;     // The second SID's revision.
    bytes[68] = 0x7F;  // After damage an unknown type could be anything.
    const salvaged found = salvage(bytes);
    BOOST_TEST_REQUIRE(found.problems.size() == 1U);
    BOOST_TEST(found.problems[0].message() == "DACL ACE 1: the SID's revision is not 1");
    std::string seen;
    for (const ace_view ace : found.view.dacl())
        seen += std::to_string(ace.index()) + "=" + std::to_string(ace.mask()) + " ";
    BOOST_TEST(seen == "0=1 3=4 ");
    BOOST_CHECK(found.view.owner() == sids::local_system);
    BOOST_CHECK(found.view.dacl().size() == 2);
    BOOST_CHECK(!found.view.dacl().find(1));
}

BOOST_AUTO_TEST_CASE(a_cut_descriptor_gives_what_is_whole_and_nothing_else) {
    generator random(1);
    for (int round = 0; round < 40; ++round) {
        const byte_vector bytes = must(encode(random.anything()));
        const descriptor_view whole = must(decode(bytes));
        for (std::size_t size = 20; size < bytes.size(); ++size) {
            const byte_vector cut(bytes.begin(), bytes.begin() + static_cast<std::ptrdiff_t>(size));
            const salvaged found = salvage(cut);
            const auto fits = [&](ace_view ace) { return &ace.bytes().back() < &bytes[size]; };
            BOOST_REQUIRE(!found.problems.empty());
            BOOST_REQUIRE(!decode(cut));
            BOOST_REQUIRE(found.view.dacl().size() ==
                          static_cast<std::size_t>(
                              std::count_if(whole.dacl().begin(), whole.dacl().end(), fits)));
            BOOST_REQUIRE(found.view.owner() == whole.owner() || is_lost(found.view.owner_state()));
        }
    }
}

BOOST_AUTO_TEST_CASE(residue_is_found_after_the_tail_of_an_old_ace) {
    const byte_vector bytes =
        hex("01000480000000000000000000000000 14000000 02002400 00000000 20020000 00001400ff011f00 "
            "010100000000000100000000 00000000");
    const auto former = must(decode(bytes)).dacl().residue();
    BOOST_REQUIRE(former.size() == 1U);
    BOOST_CHECK(former[0].sid() == sids::everyone);
}

BOOST_AUTO_TEST_CASE(both_layouts_agree) {
    generator random(2);
    for (int round = 0; round < 200; ++round) {
        const descriptor original = random.anything();
        const bool is_wide = round % 2 == 0;
        const pointer_width width = is_wide ? pointer_width::bits64 : pointer_width::bits32;
        const std::uint64_t base = is_wide ? 0xFFFF'A000'0000'1000 : 0x8000'1000;
        const byte_vector image = must(encode_absolute(original, width, base));
        const salvaged found = decode_absolute(image, base, base, width);
        BOOST_REQUIRE(found.problems.empty());
        BOOST_REQUIRE(!found.view.has(control_flags::self_relative));
        BOOST_REQUIRE(must(encode(descriptor(found.view))) == must(encode(original)));
    }
}

BOOST_AUTO_TEST_CASE(a_missing_page_loses_only_what_lies_in_it) {
    const descriptor source = parsed("O:SYD:(A;;1;;;WD)(A;;2;;;WD)");
    for (const byte_vector& image :
         {must(encode_absolute(source, pointer_width::bits32, 0x1000)), must(encode(source))}) {
        for (const auto& [hole, state] :
             {std::pair(0x1014U, "unreadable"), std::pair(0x1038U, "damaged")}) {
            const auto all_or_nothing = [&, missing = hole](std::uint64_t address,
                                                            std::size_t size) {
                const bool is_mapped = address >= 0x1000 &&
                                       address + size <= 0x1000 + image.size() &&
                                       (missing < address || missing >= address + size);
                return is_mapped ? byte_span(image).subspan(address - 0x1000, size) : byte_span{};
            };
            const salvaged found = decode_absolute(all_or_nothing, 0x1000, pointer_width::bits32);
            BOOST_TEST(name_of(found.view.dacl().state()) == state);
            BOOST_TEST(found.view.dacl().size() == (hole == 0x1038 ? 1U : 0U));
            BOOST_CHECK(found.view.owner() == sids::local_system);
            BOOST_CHECK(found.problems.front().offset == 16);
        }
    }
}

BOOST_AUTO_TEST_CASE(addresses_never_wrap) {
    const byte_vector header = hex("01000400 00000000 00000000 00000000 fcffffff");
    const byte_vector ones(8, 1);
    const auto read = [&](std::uint64_t address, std::size_t size) {
        BOOST_CHECK(address + size <= std::uint64_t{1} << 32U);
        return byte_span(address == 0 ? header : ones);
    };
    BOOST_CHECK(decode_absolute(read, 0, pointer_width::bits32).view.dacl().state() ==
                part_state::damaged);
    BOOST_CHECK(
        !decode_absolute(read, std::uint64_t{1} << 32U, pointer_width::bits32).view.has_header());
    CHECK_FAILS(encode_absolute(parsed("O:SY"), pointer_width::bits32, 0xFFFF'FFE1), too_large);
    BOOST_CHECK(encode_absolute(parsed("O:SY"), pointer_width::bits32, 0xFFFF'FFE0));
}

BOOST_AUTO_TEST_CASE(native_pointers_are_followed_in_place) {
    const descriptor parts = parsed("D:(A;;FA;;;WD)");
    const struct {
        std::array<std::uint8_t, 4> head;
        std::array<const void*, 4> pointers;
    } native{
        {1, 0, 4, 0},
        {sids::users.view().bytes().data(), nullptr, nullptr, parts.view().dacl().bytes().data()}};
    const salvaged found = decode_native(&native);
    BOOST_TEST(must(to_sddl(found.view)) == "O:BUD:(A;;FA;;;WD)");
    BOOST_CHECK(found.view.dacl().bytes().data() == native.pointers[3]);
    BOOST_CHECK(!decode_native(nullptr).view.has_header());
}

BOOST_AUTO_TEST_CASE(a_sid_has_at_most_15_sub_authorities_even_with_room_for_more) {
    const std::string header = "01000080 14000000 00000000 00000000 00000000";
    const byte_vector longest = hex(header + "010f000000000005" + repeat("01000000", 16));
    const byte_vector too_long = hex(header + "0110000000000005" + repeat("01000000", 16));
    BOOST_TEST(must(decode(longest)).owner().size() == 15U);
    CHECK_FAILS(decode(too_long), bad_sid);
}

BOOST_AUTO_TEST_SUITE_END()
