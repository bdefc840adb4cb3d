// The last resort for text of no known format. It finds SDDL and bytes written as text, inside any other text.
//
// Invariant: a descriptor is read whole or refused, and every ACE-shaped group belongs to a record or to a failure.
#pragma once

#include "text/scan/byte_run.hpp"
#include "text/scan/escapes.hpp"
#include "text/scan/hex_dump.hpp"
#include "text/scan/sddl_run.hpp"

namespace secdesc {

class text_scanner {
public:
    explicit text_scanner(emitter& out) noexcept : out_(out), sddl_(out), bytes_(out, sddl_), dump_(out, sddl_) {}

    /// What it finds is held back, in case later text goes on with it.
    void scan(const text_line& line, const value_context& context);

    /// The value of a container's field. Returns whether a descriptor starts in it.
    bool scan_value(const text_line& value, const value_context& context);

    /// Gives what was held back.
    void flush();

private:
    void scan_from(const text_line& line, std::size_t index, bool finds_bytes, const value_context& context);
    std::optional<std::size_t> offer_bytes(const text_line& line);
    void finish_bytes();
    std::size_t try_sddl(const text_line& line, std::size_t index, bool is_bare, const value_context& context);
    std::size_t try_bytes(const text_line& line, std::size_t index, bool is_first_word, const value_context& context);
    void scan_escaped(const text_line& line, const escaped_stretch& stretch, const value_context& context);

    emitter& out_;
    sddl_run sddl_;
    byte_run bytes_;
    hex_dump dump_;
    bool has_bytes_ = false;  // bytes_ has begun and is not finished.
    value_context bytes_context_;
    std::size_t nesting_ = 0;
    std::uint64_t starts_ = 0;
    bool in_sddl_list_ = false;  // The last line was SDDL and nothing else, so that a bare "D:" is a descriptor too.
};

}  // namespace secdesc
