// Every reader. Where the input is cut into pieces makes no difference, and what is written can be
// read back.
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = false;

namespace {

std::string read_in_pieces(byte_span input, std::size_t piece_size, input_format format) {
    std::string lines;
    const auto write = [&lines](const record& found) {
        REQUIRE(found.view.is_sound() || !found.problems.empty());
        append_brief_json(lines, found);
    };
    evidence_reader reader({format, "input"});
    for (std::size_t at = 0; at < input.size(); at += piece_size)
        reader.feed(input.subspan(at, std::min(piece_size, input.size() - at)), write);
    REQUIRE(reader.finish(write).has_value() == !lines.empty());
    return lines;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_span input(data, size);
    const std::uint32_t seed = seed_of(input);
    const std::string lines = read_in_pieces(input, size + 1, input_format::automatic);
    REQUIRE(is_safe(lines));
    std::ptrdiff_t count = 0;
    static_cast<void>(
        read_evidence(as_bytes(lines), {input_format::json}, [&count](const record&) { ++count; }));
    REQUIRE(count == std::count(lines.begin(), lines.end(), '\n'));

    const auto format = static_cast<input_format>(seed % 12);
    REQUIRE(read_in_pieces(input, 1 + seed % 61, format) ==
            read_in_pieces(input, size + 1, format));
    static_cast<void>(read_argument(as_text(input), {format}, [](const record&) {}));

    naming names;
    static_cast<void>(read_names_file(input, names));
    if (auto file = read_token_file(input, names))
        static_cast<void>(token::make(std::move(file->spec)));
    return 0;
}
