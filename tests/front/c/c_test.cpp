// The C interface on bare descriptors. c_records_test.cpp has its records.
#include "c_support.hpp"

#include <cstring>

BOOST_AUTO_TEST_SUITE(c_test)

const std::string_view typed =
    "O:DAD:(OA;;WP;00000001-0000-0000-0000-000000000000;00000002-0000-0000-0000-000000000000;PS)";

BOOST_AUTO_TEST_CASE(sddl_both_ways_with_the_size_needed) {
    secdesc_options options{};
    secdesc_error error{};
    std::size_t needed = 0;
    BOOST_TEST(secdesc_parse_sddl(typed.data(), typed.size(), &options, nullptr, 0, &needed,
                                  &error) == SECDESC_MISSING_BASE);
    BOOST_TEST(error.column == 3U);
    options.domain_sid = "S-1-5-21-1-2-3";
    BOOST_TEST(secdesc_parse_sddl(typed.data(), typed.size(), &options, nullptr, 0, &needed,
                                  &error) == SECDESC_BUFFER_TOO_SMALL);
    byte_vector bytes(needed);
    BOOST_TEST(secdesc_parse_sddl(typed.data(), typed.size(), &options, bytes.data(), needed,
                                  nullptr, nullptr) == SECDESC_OK);
    secdesc_view view{};
    BOOST_TEST(secdesc_decode(bytes.data(), bytes.size(), &view, nullptr) == SECDESC_OK);
    std::string text(typed.size() + 1, '?');
    BOOST_TEST(secdesc_print(&view, SECDESC_FORMAT_SDDL, &options, text.data(), typed.size(),
                             &needed, nullptr) == SECDESC_BUFFER_TOO_SMALL);
    BOOST_TEST(secdesc_print(&view, SECDESC_FORMAT_SDDL, &options, text.data(), needed, nullptr,
                             nullptr) == SECDESC_OK);
    BOOST_TEST(text == std::string(typed) + '\0');
    BOOST_TEST(secdesc_print(&view, 9, nullptr, nullptr, 0, nullptr, nullptr) ==
               SECDESC_INVALID_ARGUMENT);
    options.type = "folder";
    BOOST_TEST(secdesc_print(&view, SECDESC_FORMAT_TEXT, &options, nullptr, 0, nullptr, nullptr) ==
               SECDESC_INVALID_ARGUMENT);
    options.root_sid = "nonsense";
    BOOST_TEST(secdesc_parse_sddl("", 0, &options, nullptr, 0, nullptr, nullptr) ==
               SECDESC_INVALID_ARGUMENT);
}

BOOST_AUTO_TEST_CASE(a_damaged_view_has_what_is_sound_in_place) {
    const byte_vector bytes = compiled(typed);
    secdesc_view view{};
    secdesc_error error{};
    secdesc_header header{};
    secdesc_walk walk{};
    secdesc_ace ace{};
    BOOST_TEST(secdesc_status_name(secdesc_decode(bytes.data(), bytes.size() - 1, &view, &error)) ==
               "damaged");
    BOOST_TEST(error.message == "owner: the SID is cut short");
    secdesc_get_header(&view, &header);
    BOOST_CHECK(header.owner_state == SECDESC_STATE_DAMAGED);
    BOOST_CHECK(header.owner.data == nullptr);
    BOOST_CHECK(header.dacl_count == 1);
    secdesc_walk_dacl(&view, &walk);
    BOOST_TEST(secdesc_next_ace(&walk, &ace) == SECDESC_OK);
    BOOST_CHECK(ace.mask == 0x20);
    BOOST_CHECK(ace.object_type == &bytes[40]);
    BOOST_CHECK(ace.inherited_object_type == &bytes[56]);
    BOOST_CHECK(ace.sid.data == &bytes[72]);
    BOOST_TEST(secdesc_next_ace(&walk, &ace) == SECDESC_END);
    BOOST_TEST(secdesc_encode(&view, nullptr, 0, nullptr, nullptr) == SECDESC_DAMAGED);
    BOOST_TEST(secdesc_decode(nullptr, 0, nullptr, nullptr) == SECDESC_INVALID_ARGUMENT);
    BOOST_TEST(secdesc_version() == SECDESC_VERSION);
}

BOOST_AUTO_TEST_CASE(a_check_of_an_absolute_descriptor) {
    byte_vector image = must(encode_absolute(parsed(typed), pointer_width::bits64, 0));
    const secdesc_memory_reader read = [](void* context, std::uint64_t address,
                                          std::size_t size) -> const void* {
        const auto& memory = *static_cast<byte_vector*>(context);
        return address + size <= memory.size() ? &memory[address] : nullptr;
    };
    secdesc_view view{};
    secdesc_token* token = nullptr;
    BOOST_TEST_REQUIRE(secdesc_decode_absolute(read, &image, 0, 8, &view, nullptr) == SECDESC_OK);
    BOOST_TEST_REQUIRE(secdesc_token_read(R"({"user":"SY"})", 13, nullptr, &token, nullptr) ==
                       SECDESC_OK);
    const std::array<secdesc_object_type, 3> types{{{0, {9}}, {1, {1}}, {1, {3}}}};
    std::array<std::uint32_t, 3> granted{};
    const byte_span self = sids::local_system.view().bytes();
    secdesc_request request{
        0x20, {}, 0, "ad", {self.data(), self.size()}, types.data(), 3, granted.data(), {}};
    secdesc_verdict verdict{};
    BOOST_TEST(secdesc_check(&view, token, &request, &verdict) == SECDESC_OK);
    BOOST_CHECK(verdict.access == SECDESC_ACCESS_DENIED);
    BOOST_CHECK(granted == (std::array<std::uint32_t, 3>{0, 0x20, 0}));
    request.object_type_count = 2;
    BOOST_CHECK(secdesc_check(&view, token, &request, &verdict) == SECDESC_OK);
    BOOST_CHECK(verdict.access == SECDESC_ACCESS_GRANTED);
    request.object_types = nullptr;
    BOOST_CHECK(secdesc_check(&view, token, &request, &verdict) == SECDESC_INVALID_ARGUMENT);
    BOOST_CHECK(verdict.access == SECDESC_ACCESS_UNDETERMINED);
    secdesc_token_free(token);
}

BOOST_AUTO_TEST_CASE(carving_across_pieces) {
    const byte_vector bytes = hex("aabbcc" + to_hex(compiled("O:SY")));
    std::vector<std::uint64_t> offsets;
    secdesc_carver* carver = nullptr;
    const secdesc_found note = [](void* context, std::uint64_t offset, const secdesc_view*) {
        static_cast<std::vector<std::uint64_t>*>(context)->push_back(offset);
    };
    BOOST_TEST_REQUIRE(secdesc_carver_new(note, &offsets, &carver) == SECDESC_OK);
    for (const std::uint8_t byte : bytes) secdesc_carver_feed(carver, &byte, 1);
    secdesc_carver_finish(carver);
    secdesc_carver_free(carver);
    BOOST_TEST(offsets == std::vector<std::uint64_t>{3});
}

BOOST_AUTO_TEST_CASE(a_view_or_walk_that_was_never_filled_in_is_refused) {
    const auto token = c_user_token();
    const secdesc_request request{};
    for (const int filler : {0x00, 0xCC, 0xFF}) {
        secdesc_view view;
        secdesc_walk walk;
        std::memset(&view, filler, sizeof view);
        std::memset(&walk, filler, sizeof walk);
        secdesc_ace ace{};
        secdesc_header header{};
        secdesc_verdict verdict{SECDESC_ACCESS_GRANTED, 1, "", {}};
        secdesc_descriptor* made = nullptr;
        secdesc_record* kept = nullptr;
        secdesc_inherit_request inheriting{};
        CHECK_REFUSED(secdesc_next_ace(&walk, &ace));
        CHECK_REFUSED(secdesc_get_header(&view, &header));
        CHECK_REFUSED(secdesc_walk_dacl(&view, &walk));
        CHECK_REFUSED(secdesc_walk_sacl(&view, &walk));
        CHECK_REFUSED(
            secdesc_print(&view, SECDESC_FORMAT_SDDL, nullptr, nullptr, 0, nullptr, nullptr));
        CHECK_REFUSED(secdesc_encode(&view, nullptr, 0, nullptr, nullptr));
        CHECK_REFUSED(secdesc_check(&view, token.get(), &request, &verdict));
        BOOST_TEST(verdict.access == SECDESC_ACCESS_UNDETERMINED);
        CHECK_REFUSED(secdesc_explain(&view, token.get(), &request, SECDESC_FORMAT_TEXT, nullptr, 0,
                                      nullptr));
        CHECK_REFUSED(secdesc_descriptor_new(&view, &made));
        CHECK_REFUSED(secdesc_record_new(&view, nullptr, &kept));
        CHECK_REFUSED(secdesc_propagate(&view, &inheriting, 0, &made, nullptr));
        inheriting.parent = &view;
        CHECK_REFUSED(secdesc_inherit(&inheriting, &made, nullptr));
        std::swap(inheriting.parent, inheriting.creator);
        CHECK_REFUSED(secdesc_inherit(&inheriting, &made, nullptr));
    }
}

#ifndef SECDESC_THREAD_SANITIZER  // That build's library has no exceptions.
BOOST_AUTO_TEST_CASE(an_exception_from_a_callback_becomes_a_status) {
    const byte_vector bytes = compiled("O:SY");
    secdesc_carver* carver = nullptr;
    CHECK_OK(secdesc_carver_new([](void*, std::uint64_t, const secdesc_view*) { throw 1; }, nullptr,
                                &carver));
    // The first header waits for the rest of its DACL, so the second is given only at the end.
    const byte_vector delayed =
        hex("01000480 00000000 00000000 00000000 14000000 02000010 01000000 00001400 01000000 "
            "010100000000000512000000" +
            to_hex(bytes));
    CHECK_OK(secdesc_carver_feed(carver, delayed.data(), delayed.size()));
    BOOST_TEST(secdesc_carver_finish(carver) == SECDESC_CALLBACK_FAILED);
    secdesc_carver_free(carver);

    secdesc_view view{};
    const secdesc_memory_reader read = [](void*, std::uint64_t, std::size_t) -> const void* {
        throw 1;
    };
    BOOST_TEST(secdesc_decode_absolute(read, nullptr, 0, 8, &view, nullptr) ==
               SECDESC_CALLBACK_FAILED);

    secdesc_read_options options{};
    options.on_record = [](void*, const secdesc_record*) { throw 1; };
    secdesc_reader* reader = nullptr;
    CHECK_OK(secdesc_reader_new(&options, &reader));
    CHECK_OK(secdesc_reader_feed(reader, bytes.data(), bytes.size()));
    BOOST_TEST(secdesc_reader_finish(reader, nullptr) == SECDESC_CALLBACK_FAILED);
    CHECK_REFUSED(secdesc_reader_feed(reader, bytes.data(), bytes.size()));
    secdesc_reader_free(reader);

    const secdesc_source source{
        [](void*, std::uint64_t, void*, std::size_t) -> std::size_t { throw 1; }, nullptr, 9, {}};
    BOOST_TEST(secdesc_read_source(&source, nullptr, &options, nullptr) == SECDESC_CALLBACK_FAILED);

    const c_record open = c_record_of("O:SYD:(A;;FA;;;WD)");
    BOOST_TEST(secdesc_lint(
                   open.get(), nullptr, [](void*, const secdesc_finding*) { throw 1; }, nullptr) ==
               SECDESC_CALLBACK_FAILED);
    secdesc_comparison compared{};
    const secdesc_on_change on_change = [](void*, const secdesc_change*) { throw 1; };
    BOOST_TEST(secdesc_diff(open.get(), c_record_of("O:SY").get(), nullptr, on_change, nullptr,
                            &compared, nullptr) == SECDESC_CALLBACK_FAILED);
}
#endif

BOOST_AUTO_TEST_CASE(sids_are_parsed_and_named) {
    std::array<std::uint8_t, SECDESC_MAX_SID_SIZE> bytes{};
    std::size_t size = 0;
    CHECK_OK(secdesc_parse_sid("BA", nullptr, bytes.data(), bytes.size(), &size, nullptr));
    BOOST_TEST(must(decode_sid(bytes)) == sids::administrators);
    std::array<char, 100> name{};
    CHECK_OK(secdesc_name_sid({bytes.data(), size}, nullptr, name.data(), name.size(), nullptr));
    BOOST_TEST(name.data() == "BUILTIN\\Administrators");
    BOOST_TEST(secdesc_name_sid({bytes.data(), size - 1}, nullptr, nullptr, 0, nullptr) ==
               SECDESC_DAMAGED);
    BOOST_TEST(secdesc_parse_sid("DA", nullptr, nullptr, 0, nullptr, nullptr) ==
               SECDESC_MISSING_BASE);
    BOOST_TEST(secdesc_parse_sid("S-1-x", nullptr, nullptr, 0, nullptr, nullptr) == SECDESC_SYNTAX);
}

BOOST_AUTO_TEST_CASE(each_edit_has_its_effect) {
    const c_descriptor held = c_parsed("O:SYG:SYD:AI(A;ID;FR;;;BU)");
    CHECK_OK(secdesc_set_owner(held.get(), c_sid(sids::administrators)));
    CHECK_OK(secdesc_set_group(held.get(), {}));
    CHECK_OK(secdesc_insert_sddl(held.get(), SECDESC_DACL, SECDESC_IN_ORDER, "(A;;FA;;;SY)",
                                 nullptr, nullptr));
    CHECK_OK(secdesc_insert_sddl(held.get(), SECDESC_DACL, SECDESC_AT_END, "(D;;SD;;;AN)", nullptr,
                                 nullptr));
    BOOST_TEST(c_printed(held) == "O:BAD:AI(A;;FA;;;SY)(A;ID;FR;;;BU)(D;;SD;;;AN)");
    CHECK_OK(secdesc_sort_dacl(held.get()));
    CHECK_OK(secdesc_block_inheritance(held.get(), SECDESC_DACL, 1));
    BOOST_TEST(c_printed(held) == "O:BAD:PAI(D;;SD;;;AN)(A;;FA;;;SY)(A;;FR;;;BU)");
    std::size_t removed = 0;
    CHECK_OK(secdesc_remove_trustee(held.get(), c_sid(sids::users), &removed));
    BOOST_TEST(removed == 1U);
    CHECK_OK(secdesc_remove_ace(held.get(), SECDESC_DACL, 0));
    CHECK_OK(secdesc_set_control(held.get(), 0));
    CHECK_OK(secdesc_reset_acl(held.get(), SECDESC_SACL, SECDESC_STATE_PRESENT));
    BOOST_TEST(c_printed(held) == "O:BAD:(A;;FA;;;SY)S:");
}

BOOST_AUTO_TEST_CASE(an_ace_from_a_walk_of_the_same_descriptor_can_be_inserted) {
    const std::string entry =
        "(OA;;WP;00000001-0000-0000-0000-000000000000;00000002-0000-0000-0000-000000000000;PS)";
    const c_descriptor held = c_parsed(("D:" + entry).c_str());
    const secdesc_view view = c_view_of(held);
    secdesc_walk walk{};
    secdesc_ace ace{};
    CHECK_OK(secdesc_walk_dacl(&view, &walk));
    CHECK_OK(secdesc_next_ace(&walk, &ace));
    CHECK_OK(secdesc_insert_ace(held.get(), SECDESC_DACL, 0, &ace, nullptr));
    BOOST_TEST(c_printed(held) == "D:" + entry + entry);
}

BOOST_AUTO_TEST_CASE(a_refused_edit_changes_nothing) {
    const c_descriptor held = c_parsed("O:SYD:(A;;FR;;;BU)");
    const secdesc_ace without_sid{};
    CHECK_REFUSED(secdesc_insert_ace(held.get(), SECDESC_DACL, 0, &without_sid, nullptr));
    CHECK_REFUSED(
        secdesc_insert_sddl(held.get(), SECDESC_DACL, 2, "(A;;FA;;;SY)", nullptr, nullptr));
    BOOST_TEST(secdesc_insert_sddl(held.get(), SECDESC_DACL, 0, "(A;;", nullptr, nullptr) ==
               SECDESC_SYNTAX);
    CHECK_REFUSED(secdesc_remove_ace(held.get(), 2, 0));
    CHECK_REFUSED(secdesc_reset_acl(held.get(), SECDESC_DACL, SECDESC_STATE_DAMAGED));
    CHECK_REFUSED(secdesc_set_owner(held.get(), {c_sid(sids::users).data, 3}));
    BOOST_TEST(c_printed(held) == "O:SYD:(A;;FR;;;BU)");
}

BOOST_AUTO_TEST_CASE(a_copy_keeps_its_layout_unless_it_is_packed) {
    const byte_vector gapped =
        hex("01000080 18000000 00000000 00000000 00000000 deadbeef 010100000000000512000000");
    secdesc_view view{};
    secdesc_descriptor* copy = nullptr;
    CHECK_OK(secdesc_decode(gapped.data(), gapped.size(), &view, nullptr));
    CHECK_OK(secdesc_descriptor_new(&view, &copy));
    byte_vector bytes(gapped.size());
    std::size_t size = 0;
    CHECK_OK(secdesc_descriptor_encode(copy, 0, bytes.data(), bytes.size(), nullptr, nullptr));
    BOOST_TEST(bytes == gapped);
    CHECK_OK(secdesc_descriptor_encode(copy, 1, bytes.data(), bytes.size(), &size, nullptr));
    BOOST_TEST(size == 32U);
    secdesc_descriptor_free(copy);
}

BOOST_AUTO_TEST_CASE(inheritance_and_propagation) {
    const c_descriptor parent = c_parsed("O:SYD:AI(A;OICI;GA;;;CO)");
    const secdesc_view parent_view = c_view_of(parent);
    secdesc_inherit_request request{};
    request.parent = &parent_view;
    request.type = "file";
    secdesc_descriptor* child = nullptr;
    BOOST_TEST(secdesc_inherit(&request, &child, nullptr) == SECDESC_MISSING_DEFAULT);
    request.owner = c_sid(sids::administrators);
    CHECK_OK(secdesc_inherit(&request, &child, nullptr));
    BOOST_TEST(c_printed({child, secdesc_descriptor_free}) == "O:BAD:AI(A;ID;FA;;;BA)");

    const c_descriptor existing = c_parsed("O:BUD:AI(A;;FR;;;WD)");
    const secdesc_view existing_view = c_view_of(existing);
    CHECK_OK(secdesc_propagate(&existing_view, &request, 0, &child, nullptr));
    BOOST_TEST(c_printed({child, secdesc_descriptor_free}) == "O:BUD:AI(A;;FR;;;WD)(A;ID;FA;;;BU)");
    CHECK_OK(secdesc_propagate(&existing_view, &request, 1, &child, nullptr));
    BOOST_TEST(c_printed({child, secdesc_descriptor_free}) == "O:BUD:AI(A;ID;FA;;;BU)");
}

BOOST_AUTO_TEST_SUITE_END()
