// The lines of an LDAP collector's log, grouped by object. Each object follows a line of 20 dashes,
// and has one "attribute: values" line for each attribute. A framework that relays the output may
// cut any line in two.
#pragma once

#include <secdesc/byte_source.hpp>
#include <secdesc/function_ref.hpp>

#include <string>

namespace secdesc {

struct log_line {
    std::string text;
    std::uint64_t number = 0;
    bool is_too_long = false;
};

struct log_attribute {
    std::string_view name;  ///< Empty if the line is no attribute.
    std::string_view value;
    bool is_base64 = false;  ///< It is written as in LDIF, behind two colons.
};

log_attribute split_log_line(std::string_view line) noexcept;

/// `on_block` gets the attribute lines of each object, and `on_other` the lines that are part of
/// none. Returns the number of bytes that could be read.
std::uint64_t read_log_blocks(const byte_source& source,
                              function_ref<void(const std::vector<log_line>&)> on_block,
                              function_ref<void(const log_line&)> on_other);

}  // namespace secdesc
