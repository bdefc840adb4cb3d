// The vector code and its portable twins give the same answers. On a processor without AVX2 only
// the twins run.
#include "descriptor/core/guid_text.hpp"
#include "descriptor/core/hex.hpp"
#include "evidence/readers/carve_scan.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(vector_test)

const std::array instruction_sets{instruction_set::portable, best_instruction_set()};

BOOST_AUTO_TEST_CASE(hex_of_every_length_stops_at_the_first_other_character) {
    generator random(9);
    for (const instruction_set set : instruction_sets) {
        for (std::size_t size = 1; size < 600; ++size) {
            const byte_vector bytes = random.bytes(1 + size % 140);
            std::string text(2 * bytes.size(), '?');
            write_hex_pairs(bytes, text.data(), set);
            byte_vector again(bytes.size());
            BOOST_REQUIRE(std::stoul(text.substr(text.size() - 2), nullptr, 16) == bytes.back());
            BOOST_REQUIRE_EQUAL(read_hex_pairs(text, again.data(), set), bytes.size());
            BOOST_REQUIRE(again == bytes);
            const std::size_t place = random.below(text.size());
            text[place] = static_cast<char>(size);
            BOOST_REQUIRE(
                read_hex_pairs(text, again.data(), set) ==
                (std::isxdigit(static_cast<int>(size % 256)) != 0 ? bytes.size() : place / 2));
        }
    }
}

BOOST_AUTO_TEST_CASE(every_character_has_its_value_as_a_digit_or_ends_the_hex) {
    for (const instruction_set set : instruction_sets) {
        for (int code = 0; code < 256; ++code) {
            std::string text(200, '0');
            text[77] = static_cast<char>(code);
            byte_vector bytes(100);
            const std::size_t size = read_hex_pairs(text, bytes.data(), set);
            const bool is_digit = std::isxdigit(code) != 0;
            BOOST_REQUIRE_EQUAL(size, is_digit ? 100U : 38U);
            if (is_digit)
                BOOST_REQUIRE_EQUAL(bytes[38], std::stoi(text.substr(77, 1), nullptr, 16));
        }
    }
}

BOOST_AUTO_TEST_CASE(guids_and_each_way_to_spoil_one) {
    const guid id = "00112233-4455-6677-8899-aabbccddeeff"_guid;
    for (const instruction_set set : instruction_sets) {
        std::string text(guid_text_size, '?');
        write_guid(text.data(), id.bytes.data(), set);
        BOOST_TEST(text == "00112233-4455-6677-8899-aabbccddeeff");
        guid again;
        BOOST_CHECK(read_guid(text.data(), again.bytes.data(), set) && again == id);
        for (std::size_t place = 0; place < text.size(); ++place) {
            BOOST_TEST(!read_guid(std::string(text).replace(place, 1, "g").data(),
                                  again.bytes.data(), set));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_header_is_found_at_every_place) {
    for (const instruction_set set : instruction_sets) {
        for (std::size_t place = 0; place < 200; ++place) {
            byte_vector bytes(219, 1);
            bytes[place + 3] = 0x80;
            bytes[place + 7] = 0;
            BOOST_REQUIRE(find_header(bytes, 0, 200, set) == 200U);
            bytes[place + 19] = 0;
            BOOST_REQUIRE(find_header(bytes, 0, 200, set) == place &&
                          find_header(bytes, place + 1, 200, set) == 200U);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
