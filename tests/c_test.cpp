#include "support.hpp"

#include <secdesc/secdesc.h>

BOOST_AUTO_TEST_SUITE(c_test)

const std::string_view typed =
    "O:DAD:(OA;;WP;00000001-0000-0000-0000-000000000000;00000002-0000-0000-0000-000000000000;PS)";

BOOST_AUTO_TEST_CASE(sddl_both_ways_with_the_size_needed) {
    secdesc_options options{};
    secdesc_error error{};
    std::size_t needed = 0;
    BOOST_TEST(secdesc_parse_sddl(typed.data(), typed.size(), &options, nullptr, 0, &needed, &error) ==
               SECDESC_MISSING_BASE);
    BOOST_TEST(error.column == 3U);
    options.domain_sid = "S-1-5-21-1-2-3";
    BOOST_TEST(secdesc_parse_sddl(typed.data(), typed.size(), &options, nullptr, 0, &needed, &error) ==
               SECDESC_BUFFER_TOO_SMALL);
    byte_vector bytes(needed);
    BOOST_TEST(secdesc_parse_sddl(typed.data(), typed.size(), &options, bytes.data(), needed, nullptr, nullptr) ==
               SECDESC_OK);
    secdesc_view view{};
    BOOST_TEST(secdesc_decode(bytes.data(), bytes.size(), &view, nullptr) == SECDESC_OK);
    std::string text(typed.size() + 1, '?');
    BOOST_TEST(secdesc_print(&view, SECDESC_FORMAT_SDDL, &options, text.data(), typed.size(), &needed, nullptr) ==
               SECDESC_BUFFER_TOO_SMALL);
    BOOST_TEST(secdesc_print(&view, SECDESC_FORMAT_SDDL, &options, text.data(), needed, nullptr, nullptr) ==
               SECDESC_OK);
    BOOST_TEST(text == std::string(typed) + '\0');
    BOOST_TEST(secdesc_print(&view, 9, nullptr, nullptr, 0, nullptr, nullptr) == SECDESC_INVALID_ARGUMENT);
    options.type = "folder";
    BOOST_TEST(secdesc_print(&view, SECDESC_FORMAT_TEXT, &options, nullptr, 0, nullptr, nullptr) ==
               SECDESC_INVALID_ARGUMENT);
    options.root_sid = "nonsense";
    BOOST_TEST(secdesc_parse_sddl("", 0, &options, nullptr, 0, nullptr, nullptr) == SECDESC_INVALID_ARGUMENT);
}

BOOST_AUTO_TEST_CASE(a_damaged_view_has_what_is_sound_in_place) {
    const byte_vector bytes = compiled(typed);
    secdesc_view view{};
    secdesc_error error{};
    secdesc_header header{};
    secdesc_walk walk{};
    secdesc_ace ace{};
    BOOST_TEST(secdesc_status_name(secdesc_decode(bytes.data(), bytes.size() - 1, &view, &error)) == "damaged");
    BOOST_TEST(error.message == "owner: the SID is cut short");
    secdesc_get_header(&view, &header);
    BOOST_CHECK(header.owner_state == SECDESC_STATE_DAMAGED && header.owner.data == nullptr && header.dacl_count == 1);
    secdesc_walk_dacl(&view, &walk);
    BOOST_TEST(secdesc_next_ace(&walk, &ace) == SECDESC_OK);
    BOOST_CHECK(ace.mask == 0x20 && ace.object_type == &bytes[40] && ace.inherited_object_type == &bytes[56] &&
                ace.sid.data == &bytes[72]);
    BOOST_TEST(secdesc_next_ace(&walk, &ace) == SECDESC_END);
    BOOST_TEST(secdesc_encode(&view, nullptr, 0, nullptr, nullptr) == SECDESC_DAMAGED);
    BOOST_TEST(secdesc_decode(nullptr, 0, nullptr, nullptr) == SECDESC_INVALID_ARGUMENT);
    BOOST_TEST(secdesc_version() == SECDESC_VERSION);
}

BOOST_AUTO_TEST_CASE(a_check_of_an_absolute_descriptor) {
    byte_vector image = must(encode_absolute(parsed(typed), pointer_width::bits64, 0));
    const secdesc_memory_reader read = [](void* context, std::uint64_t address, std::size_t size) -> const void* {
        const auto& memory = *static_cast<byte_vector*>(context);
        return address + size <= memory.size() ? &memory[address] : nullptr;
    };
    secdesc_view view{};
    secdesc_token* token = nullptr;
    BOOST_TEST_REQUIRE(secdesc_decode_absolute(read, &image, 0, 8, &view, nullptr) == SECDESC_OK);
    BOOST_TEST_REQUIRE(secdesc_token_read(R"({"user":"SY"})", 13, nullptr, &token, nullptr) == SECDESC_OK);
    const std::array<secdesc_object_type, 3> types{{{0, {9}}, {1, {1}}, {1, {3}}}};
    std::array<std::uint32_t, 3> granted{};
    const byte_span self = sids::local_system.view().bytes();
    secdesc_request request{0x20, {}, 0, "ad", {self.data(), self.size()}, types.data(), 3, granted.data(), {}};
    secdesc_verdict verdict{};
    BOOST_TEST(secdesc_check(&view, token, &request, &verdict) == SECDESC_OK);
    BOOST_CHECK(verdict.access == SECDESC_ACCESS_DENIED && granted == (std::array<std::uint32_t, 3>{0, 0x20, 0}));
    request.object_type_count = 2;
    BOOST_CHECK(secdesc_check(&view, token, &request, &verdict) == SECDESC_OK &&
                verdict.access == SECDESC_ACCESS_GRANTED);
    request.object_types = nullptr;
    BOOST_CHECK(secdesc_check(&view, token, &request, &verdict) == SECDESC_INVALID_ARGUMENT &&
                verdict.access == SECDESC_ACCESS_UNDETERMINED);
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

BOOST_AUTO_TEST_SUITE_END()
