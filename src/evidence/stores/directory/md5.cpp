#include "evidence/stores/directory/md5.hpp"

#include <secdesc/detail/wire.hpp>

#include <algorithm>
#include <bit>

namespace secdesc {
namespace {

using md5_state = std::array<std::uint32_t, 4>;
constexpr std::size_t md5_block_size = 64;

/// floor(2^32 * abs(sin(step + 1)))
constexpr std::array<std::uint32_t, 64> md5_sines{
    0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501,
    0x698098d8, 0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821,
    0xf61e2562, 0xc040b340, 0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8,
    0x21e1cde6, 0xc33707d6, 0xf4d50d87, 0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a,
    0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c, 0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70,
    0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039, 0xe6db99e5, 0x1fa27cf8, 0xc4ac5665,
    0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92, 0xffeff47d, 0x85845dd1,
    0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb, 0xeb86d391};

/// Each round takes its four rotations in turn.
constexpr std::array<std::array<int, 4>, 4> md5_rotations{
    {{7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}}};

void add_md5_block(md5_state& state, const std::uint8_t* block) noexcept {
    auto [a, b, c, d] = state;
    for (std::size_t step = 0; step < md5_sines.size(); ++step) {
        const std::size_t round = step / 16;
        const md5_state mixes{(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)};
        const std::array<std::size_t, 4> words{step, 5 * step + 1, 3 * step + 5, 7 * step};
        const auto word = detail::load<std::uint32_t>(block + 4 * (words[round] % 16));
        const std::uint32_t sum = a + mixes[round] + md5_sines[step] + word;
        a = d;
        d = c;
        c = b;
        b += std::rotl(sum, md5_rotations[round][step % 4]);
    }
    state = {state[0] + a, state[1] + b, state[2] + c, state[3] + d};
}

}  // namespace

md5_digest md5(byte_span bytes) noexcept {
    md5_state state{0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
    const std::uint64_t bit_count = std::uint64_t{bytes.size()} * 8;
    for (; bytes.size() >= md5_block_size; bytes = bytes.subspan(md5_block_size))
        add_md5_block(state, bytes.data());

    std::array<std::uint8_t, 2 * md5_block_size> tail{};
    std::copy(bytes.begin(), bytes.end(), tail.begin());
    tail[bytes.size()] = 0x80;
    const std::size_t tail_size =
        bytes.size() + sizeof bit_count < md5_block_size ? md5_block_size : tail.size();
    detail::store(&tail[tail_size - sizeof bit_count], bit_count);
    for (std::size_t at = 0; at < tail_size; at += md5_block_size) add_md5_block(state, &tail[at]);

    md5_digest digest{};
    for (std::size_t word = 0; word < state.size(); ++word)
        detail::store(&digest[4 * word], state[word]);
    return digest;
}

}  // namespace secdesc
