// The one general scanner: it finds SDDL and bytes written as text, inside any other text.
#pragma once

#include "text/scan/byte_run.hpp"
#include "text/scan/escapes.hpp"
#include "text/scan/hex_dump.hpp"
#include "text/scan/sddl_run.hpp"

namespace secdesc {

class text_scanner {
public:
    explicit text_scanner(emitter& out) noexcept : out_(out), bytes_(out), sddl_(out), dump_(out) {}

    /// What it finds at the end of the line is held back, in case the next one goes on with it.
    void scan(const text_line& line, const value_context& context);

    /// The value of a container's field. Returns whether a descriptor starts in it.
    bool scan_value(const text_line& value, const value_context& context);

    /// Gives what was held back.
    void flush();

private:
    enum class run : std::uint8_t { none, bytes, sddl };

    std::optional<std::size_t> offer(const text_line& line);
    void finish_run();
    void scan_from(const text_line& line, std::size_t index, const value_context& context);
    std::size_t begin_sddl(const text_line& line, std::size_t index, bool is_certain, const value_context& context);
    std::optional<std::size_t> try_sddl(const text_line& line, std::size_t index, const value_context& context);
    std::optional<std::size_t> try_bytes(const text_line& line, std::size_t index, bool is_first_word,
                                         const value_context& context);
    void scan_escaped(const text_line& line, const escaped_stretch& stretch, const value_context& context);

    emitter& out_;
    byte_run bytes_;
    sddl_run sddl_;
    hex_dump dump_;
    run open_ = run::none;
    value_context open_context_;
    std::size_t nesting_ = 0;
    std::uint64_t starts_ = 0;
    bool in_sddl_list_ = false;  // The last line was SDDL and nothing else, so that a bare "D:" is a descriptor too.
};

}  // namespace secdesc
