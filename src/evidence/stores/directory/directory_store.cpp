#include "evidence/stores/directory/ese_file.hpp"
#include "evidence/stores/directory/readers.hpp"

#include <secdesc/directory_store.hpp>

namespace secdesc {

directory_store identify_directory_store(byte_span start) noexcept {
    if (is_ese_file(start)) return directory_store::ntds;
    if (is_snapshot(start)) return directory_store::snapshot;
    return is_ldap_log(start) ? directory_store::ldap_log : directory_store::none;
}

result<void> read_directory_store(const byte_source& source, const read_options& options,
                                  record_sink on_record) {
    constexpr std::size_t start_size = std::size_t{64} << 10U;
    directory_output output(options, on_record);
    result<void> outcome;
    switch (identify_directory_store(read_bytes(source, 0, start_size))) {
    case directory_store::ntds: outcome = read_ntds(source, output); break;
    case directory_store::snapshot: outcome = read_snapshot(source, output); break;
    case directory_store::ldap_log: read_ldap_log(source, output, on_record); break;
    case directory_store::none:
        return error{.code = errc::binary_input,
                     .cause = "this is not an ntds.dit, an AD Explorer snapshot or an LDAP log"};
    }
    output.finish();
    return outcome;
}

}  // namespace secdesc
