// Any bytes, as a hive and as the pages of its logs, give records that are consistent and have a
// place.
#include "hive_writer.hpp"
#include "support.hpp"

#include <secdesc/hive.hpp>

using namespace secdesc;
using namespace secdesc::fuzzing;
using namespace secdesc::testing;

const bool fuzzing::takes_descriptors = false;

namespace {

void check_record(const record& found) {
    REQUIRE(found.origin.name ? found.origin.name->starts_with('\\')
                              : found.origin.offset.has_value());
    REQUIRE(found.view.is_sound() || !found.problems.empty());
    if (found.is_sound()) REQUIRE(decode(found.view.bytes()));
    if (found.account) REQUIRE(!found.account->id.empty());
    if (found.kind >= object_kind::sam_server && found.account) REQUIRE(found.trailing == 0);
}

/// The places and bytes of all records, in one string.
std::string read_all(const byte_vector& hive, const byte_vector& log) {
    const memory_source log_source(log);
    const std::array<const byte_source*, 2> logs{&log_source, &log_source};
    std::string all;
    const auto outcome = read_hive(memory_source(hive), logs, {}, [&all](const record& found) {
        check_record(found);
        (all += to_string(found.origin)) += as_text(found.view.bytes());
    });
    return outcome ? all : "failed";
}

/// A header whose root is the first cell, before these bins.
byte_vector hive_around(const byte_vector& bins) {
    byte_vector header =
        ascii_bytes("regf") + word_bytes(1, 1, 0, 0, 1, 5, 0, 1, 32, bins.size(), 1);
    header.resize(written_hive::bins);
    renew_checksum(header);
    return header + bins;
}

}  // namespace

// An input is a hive's bins, which leaves out 4,096 bytes of header that are mostly unused.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_vector input(data, data + size);
    const byte_vector hive = hive_around(input);
    const byte_vector emptied = made_dirty(hive_around({}), 1);

    // Replaying a log that writes the bins gives the same as the hive that has them.
    REQUIRE(read_all(emptied, log_of(1, {hive})) == read_all(hive, {}));

    // The fuzzer cannot guess a hash, so the input also serves as the body of an entry that has
    // right ones.
    read_all(emptied, log_header(1) + log_entry(1, 8192, seed_of(input) % 4, input));
    read_all(emptied, log_header(1) + input);
    read_all(ascii_bytes("regf") + input, input);
    return 0;
}
