// The position of the SDDL parser in its text, and the reason for a failure. The position never
// passes the end of the text.
#pragma once

#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/decode/parts.hpp"
#include "descriptor/sddl/codes.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc {

/// An integer as it was written.
struct integer_literal {
    std::uint64_t magnitude = 0;
    integer_sign sign = integer_sign::none;
    integer_base base = integer_base::decimal;

    [[nodiscard]] bool is_negated() const noexcept { return sign == integer_sign::minus; }
    [[nodiscard]] std::uint64_t twos_complement() const noexcept {
        return is_negated() ? 0 - magnitude : magnitude;
    }
};

/// A place in SDDL text, with the readers for what several parts of the grammar share. A function
/// that returns false has left the reason in the cursor.
class sddl_cursor {
public:
    sddl_cursor(std::string_view text, const sid_bases& bases) noexcept
        : text_(text), bases_(bases) {}

    [[nodiscard]] std::string_view text() const noexcept { return text_; }
    [[nodiscard]] std::size_t place() const noexcept { return at_; }
    [[nodiscard]] bool at_end() const noexcept { return at_ >= text_.size(); }
    [[nodiscard]] char peek(std::size_t ahead = 0) const noexcept {
        return char_at(text_, at_ + ahead);
    }
    [[nodiscard]] std::string_view rest() const noexcept {
        return {text_.data() + at_, text_.size() - at_};
    }

    /// Over characters that have been seen.
    void advance(std::size_t count = 1) noexcept { at_ += count; }

    bool eat(char c) noexcept {
        if (peek() != c) return false;
        ++at_;
        return true;
    }

    /// In any case.
    bool eat(std::string_view word) noexcept {
        if (!istarts_with(rest(), word)) return false;
        at_ += word.size();
        return true;
    }

    bool expect(char c, std::string_view cause) noexcept { return eat(c) || fail(cause); }

    /// Outside conditions Windows takes spaces only, and inside them any white space.
    void skip_blanks() noexcept {
        while (peek() == ' ') ++at_;
    }
    void skip_space() noexcept { at_ = skip_while(text_, at_, is_space); }

    /// Writes the SID for an alias or an S-form that ends by `limit`.
    bool read_trustee(byte_writer& out, std::size_t limit = SIZE_MAX);

    bool read_integer(integer_literal& number) noexcept;

    // These write UTF-16 or octets, with no length and no terminator.
    bool read_string(byte_writer& out);
    bool read_name_char(byte_writer& out, bool allows_any_escape);
    bool read_octets(byte_writer& out);

    bool fail(std::string_view cause) noexcept { return fail_at(at_, cause); }

    bool fail_at(std::size_t place, std::string_view cause, errc code = errc::syntax) noexcept {
        fault_ = {place, cause, code};
        return false;
    }

    [[nodiscard]] error to_error() const;

    /// Whether the only stand-in SIDs in `bytes` are those that aliases put there.
    bool check_placeholders(byte_span bytes) noexcept;

private:
    bool read_other_trustee(byte_writer& out, std::string_view text);
    bool read_char(byte_writer& out);

    struct fault {
        std::size_t place = 0;
        std::string_view cause{};
        errc code{};
    };

    std::string_view text_;
    const sid_bases& bases_;
    std::size_t at_ = 0;
    fault fault_;
    std::string detail_;
    std::size_t placeholders_ = 0;
};

/// An ACE, from its opening parenthesis. `acl` is null where an ACE of either ACL will do.
/// `revision` is raised to what an ACL with this ACE needs.
bool read_ace(sddl_cursor& in, byte_writer& out, const acl_facts* acl, std::uint8_t& revision);

/// The seventh field of an ACE, from its opening parenthesis. Each writes the ACE's data, padded.
bool read_condition(sddl_cursor& in, byte_writer& out);
bool read_attribute(sddl_cursor& in, byte_writer& out);

}  // namespace secdesc
