// Decode, salvage, every printer, the encoder, and both layouts.
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = true;

namespace {

void print_everything(const record& subject) {
    std::string text;
    append_text(text, subject, {}, {.width = 80});
    REQUIRE(append_byte_dump(text, subject));
    append_json(text, subject);
    append_csv(text, subject);
    static_cast<void>(append_converted(text, subject, {}, {}));
    REQUIRE(is_safe(text));
}

void check_round_trips(const descriptor_view& view) {
    const descriptor parts(view);
    REQUIRE(same(*encode(parts), view.bytes()));
    const byte_vector packed = *encode(parts, layout::packed);
    REQUIRE(diff(view, *decode(packed))->same());
    for (const pointer_width width : {pointer_width::bits32, pointer_width::bits64}) {
        constexpr std::uint64_t base = 0xFFF0'0000;
        const byte_vector image = *encode_absolute(parts, width, base);
        const salvaged scattered = decode_absolute(image, base, base, width);
        REQUIRE(scattered.problems.empty());
        REQUIRE(*encode(descriptor(scattered.view), layout::packed) == packed);
    }
    std::string text;
    const auto caveats = append_sddl(text, view);
    if (!caveats || caveats->one_way || caveats->misplaced_ace) return;
    const auto again = parse_sddl(text);
    REQUIRE(again || again.error().code == errc::too_large);
    REQUIRE(!again || again->dacl().size() == view.dacl().size());
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_span input(data, size);
    const auto decoded = decode(input);
    constexpr std::size_t kind_count = static_cast<std::size_t>(object_kind::lsa_secret) + 1;
    record subject({}, static_cast<object_kind>(size % kind_count));
    subject.assign(salvage(input), input);
    REQUIRE(decoded.has_value() == subject.problems.empty());
    REQUIRE(decoded.has_value() == subject.view.is_sound());
    for (const acl_view acl : {subject.view.dacl(), subject.view.sacl()}) {
        REQUIRE(static_cast<std::size_t>(std::distance(acl.begin(), acl.end())) == acl.size());
        for (const ace_view ace : acl) REQUIRE(decode_ace(ace.bytes()));
    }
    print_everything(subject);
    REQUIRE(encode(descriptor(subject.view)).has_value() == decoded.has_value());
    if (decoded) check_round_trips(*decoded);

    // The same bytes as a memory dump, at the very bottom or top of an address space.
    const std::uint64_t base = size % 2 == 0 ? 0 : UINT64_MAX - size + 1;
    record from_memory;
    from_memory.assign(decode_absolute(
        input, base, base, size % 4 == 0 ? pointer_width::bits32 : pointer_width::bits64));
    REQUIRE(from_memory.problems.empty() == from_memory.view.is_sound());
    if (from_memory.view.bytes().empty()) print_everything(from_memory);
    return 0;
}
