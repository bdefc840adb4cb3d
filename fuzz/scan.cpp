// Put anything between two ACEs, and the result is the whole descriptor or an error.
#include "interruption.hpp"
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = false;

namespace {

/// Whether the text could start a record of its own, after which the ACEs are that record's or
/// stray ones.
bool may_start_record(std::string_view text) {
    if (text.find_first_of(":=") != std::string_view::npos) return true;
    // The words keep a few control characters from making it binary data.
    const std::string input =
        "Set it to the descriptor that stands in the text which follows here " + std::string(text);
    bool has_record = false;
    static_cast<void>(read_evidence(as_bytes(input), {input_format::text},
                                    [&](const record&) { has_record = true; }));
    return has_record;
}

/// A later line may start a table or a document, which ends the free text. The ACEs after it must
/// still be reported.
bool may_start_format(std::string_view text) {
    return text.find_first_of(",;|\t<[{", text.find_first_of("\r\n")) != std::string_view::npos;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_span input(data, size);
    const std::string_view between = as_text(input);
    const auto outcome = testing::read_interrupted(1 + seed_of(input) % 4, between);
    if (between.find('\0') != std::string_view::npos || may_start_record(between)) return 0;
    REQUIRE(outcome.is_whole || outcome.has_error || outcome.sound_records == 0);
    REQUIRE(!outcome.is_shortened || may_start_format(between));
    return 0;
}
