// The three readers behind read_directory_store.
#pragma once

#include "evidence/stores/directory/directory_output.hpp"

#include <secdesc/byte_source.hpp>

namespace secdesc {

result<void> read_ntds(const byte_source& source, directory_output& output);

bool is_snapshot(byte_span start) noexcept;
result<void> read_snapshot(const byte_source& source, directory_output& output);

bool is_ldap_log(byte_span start) noexcept;
void read_ldap_log(const byte_source& source, directory_output& output,
                   record_sink on_other_record);

}  // namespace secdesc
