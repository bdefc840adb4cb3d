// What is carved is sound and is where it is said to be, however the input is cut into pieces.
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = false;

namespace {

std::vector<std::uint64_t> carve_in_pieces(byte_span input, std::size_t piece_size) {
    std::vector<std::uint64_t> offsets;
    const auto take = [&](const record& found) {
        offsets.push_back(found.origin.offset.value_or(UINT64_MAX));
        REQUIRE(offsets.back() < input.size());
        REQUIRE(same(decode(input.subspan(offsets.back()))->bytes(), found.view.bytes()));
    };
    carver finder;
    for (std::size_t at = 0; at < input.size(); at += piece_size) {
        // A copy, so that reading past a piece is caught.
        const byte_span piece = input.subspan(at, std::min(piece_size, input.size() - at));
        finder.feed(byte_vector(piece.begin(), piece.end()), take);
    }
    finder.finish(take);
    return offsets;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_span input(data, size);
    REQUIRE(carve_in_pieces(input, 1 + seed_of(input) % 200) == carve_in_pieces(input, size + 1));
    return 0;
}
