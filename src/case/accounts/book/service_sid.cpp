// A service's SID is the SHA-1 (FIPS 180-4) of its name in upper case and UTF-16LE.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/unicode.hpp"

#include <secdesc/accounts.hpp>

#include <bit>

namespace secdesc {
namespace {

using sha1_state = std::array<std::uint32_t, 5>;
constexpr std::size_t sha1_block_size = 64;

/// The round's function of b, c and d, plus its constant.
constexpr std::uint32_t sha1_mix(std::size_t round, std::uint32_t b, std::uint32_t c,
                                 std::uint32_t d) noexcept {
    switch (round / 20) {
    case 0: return ((b & c) | (~b & d)) + 0x5A82'7999;
    case 1: return (b ^ c ^ d) + 0x6ED9'EBA1;
    case 2: return ((b & c) | (b & d) | (c & d)) + 0x8F1B'BCDC;
    default: return (b ^ c ^ d) + 0xCA62'C1D6;
    }
}

void add_sha1_block(sha1_state& state, const std::uint8_t* block) noexcept {
    std::array<std::uint32_t, 80> words{};
    for (std::size_t at = 0; at < 16; ++at) words[at] = boost::endian::load_big_u32(block + 4 * at);
    for (std::size_t at = 16; at < words.size(); ++at)
        words[at] = std::rotl(words[at - 3] ^ words[at - 8] ^ words[at - 14] ^ words[at - 16], 1);
    sha1_state work = state;
    for (std::size_t round = 0; round < words.size(); ++round) {
        const auto [a, b, c, d, e] = work;
        work = {std::rotl(a, 5) + sha1_mix(round, b, c, d) + e + words[round], a, std::rotl(b, 30),
                c, d};
    }
    for (std::size_t at = 0; at < state.size(); ++at) state[at] += work[at];
}

sha1_state sha1(byte_vector message) {
    const std::uint64_t bit_count = std::uint64_t{message.size()} * 8;
    message.push_back(0x80);
    message.resize(round_up(message.size() + sizeof bit_count, sha1_block_size));
    boost::endian::store_big_u64(&message[message.size() - sizeof bit_count], bit_count);
    sha1_state state{0x6745'2301, 0xEFCD'AB89, 0x98BA'DCFE, 0x1032'5476, 0xC3D2'E1F0};
    for (std::size_t at = 0; at < message.size(); at += sha1_block_size)
        add_sha1_block(state, &message[at]);
    return state;
}

}  // namespace

sid service_sid(std::string_view name) {
    byte_vector utf16;
    {
        byte_writer out(utf16);
        write_utf16(out, name);
    }
    for (std::size_t index = 0; index < unit_count(utf16); ++index)
        detail::store<std::uint16_t>(&utf16[2 * index], fold_case(unit_at(utf16, index)));
    // The digest's bytes are read as little-endian numbers.
    sha1_state digest = sha1(std::move(utf16));
    for (std::uint32_t& word : digest) word = boost::endian::endian_reverse(word);
    return sid::of(5, 80, digest[0], digest[1], digest[2], digest[3], digest[4]);
}

}  // namespace secdesc
