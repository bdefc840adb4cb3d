// Any $MFT ends, gives only paths from the root, and never gives a file without a descriptor as
// sound.
#include "mft_writer.hpp"
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = false;

namespace {

const byte_vector system_owned = encode(parse_sddl("O:SY").value()).value();

/// Folders, a hard link, an extension and an own descriptor, so that small edits reach all of the
/// reader.
byte_vector sound_mft() {
    testing::mft_writer mft;
    mft.put(1, {{{5, u"a"}}, true});
    mft.put(2, {{{1, u"B~1", 1, 2}}, true});
    mft.put(3, {.names = {{1, u"b"}}, .base = 2});
    mft.put(4, {.names = {{2, u"c"}, {1, u"d"}}, .security_id = 0, .own_descriptor = system_owned});
    mft.put(6, {.names = {{2, u"e"}},
                .is_in_use = false,
                .security_id = 0,
                .has_nonresident_descriptor = true});
    return mft.bytes;
}

void read(byte_span bytes, bool has_sds) {
    static const byte_vector stream = testing::write_sds({system_owned});
    const memory_source sds(byte_span(stream).first(64));
    const auto check = [](const record& found) {
        REQUIRE(found.origin.mft_record);
        REQUIRE(!found.origin.name || found.origin.name->starts_with('\\'));
        REQUIRE(found.view.is_sound() || found.lacks_descriptor || !found.problems.empty());
        std::string line;
        append_json(line, *owned_record(found));
        REQUIRE(is_safe(line));
    };
    static_cast<void>(
        read_mft(memory_source(bytes), {has_sds ? &sds : nullptr}, {.all_objects = true}, check));
}

}  // namespace

// The input is read as an $MFT, and again as a list of edits to a sound one: two bytes of place and
// one of value.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const byte_vector sound = sound_mft();
    read({data, size}, false);
    byte_vector edited = sound;
    for (std::size_t at = 0; at + 3 <= size; at += 3)
        edited[(data[at] | std::size_t{data[at + 1]} << 8U) % edited.size()] = data[at + 2];
    read(edited, size % 8 != 0);
    return 0;
}
