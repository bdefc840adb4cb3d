// The carver's index of ACEs, against plain decoding.
#include "support.hpp"

#include <random>

BOOST_AUTO_TEST_SUITE(carve_test)

namespace {

constexpr std::size_t cell_size = 32;

/// Headers in a row. Each has an ACL whose ACEs are the cells after it, and which is too small for
/// the last of them.
byte_vector overlapping_acls(std::size_t cells, std::mt19937& random, unsigned sound_one_in) {
    const byte_vector cell =
        hex("01000480 00000000 00000000 00000000 14000000 02000000 00000000 20002000");
    byte_vector bytes;
    while (cells-- > 0) {
        const std::size_t at = bytes.size();
        bytes.insert(bytes.end(), cell.begin(), cell.end());
        const std::size_t count = random() % 200;
        const std::size_t size = count * cell_size + (random() % sound_one_in == 0 ? 8 : 4);
        bytes[at + 22] = static_cast<std::uint8_t>(size);
        bytes[at + 23] = static_cast<std::uint8_t>(size >> 8U);
        bytes[at + 24] = static_cast<std::uint8_t>(count);
        if (random() % 300 == 0)
            bytes[at + 30] = static_cast<std::uint8_t>(random() % 3 * cell_size);
    }
    return bytes;
}

std::vector<std::uint64_t> carved_offsets(byte_span bytes, std::size_t piece_size) {
    std::vector<std::uint64_t> offsets;
    const auto take = [&offsets](const record& found) {
        offsets.push_back(found.origin.offset.value_or(0));
    };
    carver finder;
    for (std::size_t at = 0; at < bytes.size(); at += piece_size)
        finder.feed(bytes.subspan(at, std::min(piece_size, bytes.size() - at)), take);
    finder.finish(take);
    return offsets;
}

}  // namespace

BOOST_AUTO_TEST_CASE(among_overlapping_acls_it_finds_just_those_that_decode_whatever_the_pieces) {
    std::mt19937 random(17);  // NOLINT(cert-msc32-c,cert-msc51-cpp): a failure must repeat.
    const byte_vector bytes = overlapping_acls(20000, random, 100);
    std::vector<std::uint64_t> expected;
    for (std::size_t at = 0; at < bytes.size(); at += cell_size) {
        const auto view = decode(byte_span(bytes).subspan(at));
        if (!view) continue;
        expected.push_back(at);
        at += (view->bytes().size() - 1) / cell_size * cell_size;
    }
    BOOST_TEST_REQUIRE(expected.size() > 20U);
    for (const std::size_t piece_size :
         {std::size_t{7}, std::size_t{5000}, std::size_t{300000}, bytes.size()})
        BOOST_TEST(carved_offsets(bytes, piece_size) == expected, "in pieces of " << piece_size);
}

BOOST_AUTO_TEST_SUITE_END()
