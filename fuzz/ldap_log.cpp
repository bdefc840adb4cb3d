// Any text that follows the start of an LDAP log gives sound records or problems.
#include "directory.hpp"

using namespace secdesc;

const bool fuzzing::takes_descriptors = false;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string log = "--------------------\ndistinguishedName: CN=first\n";
    log += as_text({data, size});
    fuzzing::check_directory_store(as_bytes(log));
    return 0;
}
