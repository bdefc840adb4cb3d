// Any ESE database gives sound records or problems. The smallest that holds a directory has about
// 22 KiB.
#include "directory.hpp"

using namespace secdesc;

const bool fuzzing::takes_descriptors = false;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_span input(data, size);
    if (identify_directory_store(input) != directory_store::ntds) return -1;
    fuzzing::check_directory_store(input);
    return 0;
}
