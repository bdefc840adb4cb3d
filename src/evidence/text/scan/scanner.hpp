// The last resort for text of no known format. It finds SDDL and bytes written as text, inside any
// other text.
//
// Invariant: a descriptor is read whole or refused, and every ACE-shaped group belongs to a record
// or to a failure.
#pragma once

#include "evidence/text/scan/byte_run.hpp"
#include "evidence/text/scan/hex_dump.hpp"
#include "evidence/text/scan/sddl_run.hpp"
#include "evidence/text/scan/stretches.hpp"

namespace secdesc {

class text_scanner {
public:
    explicit text_scanner(emitter& out) noexcept
        : out_(out), sddl_(out), bytes_(out, sddl_), dump_(out, sddl_) {}

    /// What it finds is held back, in case later text goes on with it.
    void scan(const text_line& whole_line, const value_context& context);

    /// The value of a container's field. Returns whether a descriptor starts in it.
    bool scan_value(const text_line& value, const value_context& context);

    /// A value that its format says is one descriptor, though remarks may follow. Only the first
    /// gets the context.
    bool scan_single(const text_line& value, const value_context& context);

    /// A line that its format says is more of the descriptor on the line before.
    void scan_continuation(const text_line& line, const value_context& context);

    /// Says that the last descriptor stands in an element, so that it is refused if nothing follows
    /// it.
    void expect_closer() noexcept { sddl_.expect_closer(); }

    /// Gives what was held back.
    void flush();

private:
    void scan_from(const text_line& line, std::size_t index, bool finds_bytes,
                   const value_context& context);
    std::optional<std::size_t> offer_bytes(const text_line& line);
    void finish_bytes();
    void finish_all_bytes();
    [[nodiscard]] const value_context& context_of_next(const value_context& context) const noexcept;
    std::size_t try_sddl(const text_line& line, std::size_t index, bool is_bare,
                         const value_context& context);
    std::size_t try_bytes(const text_line& line, std::size_t index, bool is_first_word,
                          const value_context& context);
    void scan_escaped(const text_line& line, const escaped_stretch& stretch,
                      const value_context& context);

    emitter& out_;
    sddl_run sddl_;
    byte_run bytes_;
    hex_dump dump_;
    bool has_bytes_ = false;  // bytes_ has begun and is not finished.
    value_context bytes_context_;
    const value_context unnamed_{};
    std::size_t nesting_ = 0;
    std::uint64_t starts_ = 0;
    std::uint64_t first_unnamed_ = UINT64_MAX;  // The start from which descriptors get no context.
    // The last line was SDDL and nothing else, so that a bare "D:" is a descriptor too.
    bool in_sddl_list_ = false;
};

}  // namespace secdesc
