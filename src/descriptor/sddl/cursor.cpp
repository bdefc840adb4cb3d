// The readers of trustees, numbers, strings and octets that ACEs, conditions and attributes share.
// One that fails leaves its place and cause in the cursor.
#include "descriptor/sddl/cursor.hpp"

#include "descriptor/core/sid_text.hpp"
#include "descriptor/core/text_error.hpp"
#include "descriptor/core/unicode.hpp"
#include "descriptor/names/known_sids.hpp"

namespace secdesc {
namespace {

constexpr bool continues_word(char c) noexcept {
    return is_alnum(c) || is_one_of(c, "\\_.@$-") || byte_of(c) >= 0x80;
}

}  // namespace

[[gnu::noinline]] bool sddl_cursor::read_trustee(byte_writer& out, std::size_t limit) {
    const std::string_view text = text_.substr(0, limit);
    if (char_at(text, at_ + 1) != '-' || to_upper(peek()) != 'S') {
        const known_sid* const fixed = find_fixed_alias(char_at(text, at_), char_at(text, at_ + 1));
        const char next = char_at(text, at_ + 2);
        if (fixed == nullptr || (next != ')' && continues_word(next)))
            return read_other_trustee(out, text);
        const std::uint8_t* const bytes = fixed->id.view().bytes().data();
        std::memcpy(out.room(longest_aliased_sid), bytes, longest_aliased_sid);
        out.advance(detail::sid_wire::size(bytes));
        advance(2);
        skip_blanks();
        return true;
    }
    std::uint8_t* const bytes = out.room(sid_bytes_room);
    const sid_scan scan = scan_sid(text, at_, bytes);
    if (!scan.fault.empty()) return fail_at(scan.end, scan.fault);
    out.advance(detail::sid_wire::size(bytes));
    at_ = scan.end;
    return true;
}

/// A relative alias, or else something that is no SID.
[[gnu::noinline]] bool sddl_cursor::read_other_trustee(byte_writer& out, std::string_view text) {
    const std::size_t end =
        skip_while(text, at_, [](char c) { return continues_word(c) || c == ' '; });
    const std::string_view word = trim_right(from(text.substr(0, end), at_));
    if (word.size() < 2) return fail("expected a SID or a two-letter alias");
    const known_rid* const account =
        word.size() == 2 ? find_relative_alias(word[0], word[1]) : nullptr;
    if (account == nullptr) {
        detail_ = in_quotes(word);
        return fail(word.size() == 2
                        ? "expected a SID or a known alias, not"
                        : "expected a SID or a two-letter alias, not the account name");
    }
    const result<sid> id = resolve(*account, bases_);
    if (!id) {
        detail_ = id.error().detail;
        return fail_at(at_, id.error().cause, id.error().code);
    }
    if (is_placeholder(*id)) ++placeholders_;
    out.write_bytes(id->view().bytes());
    advance(2);
    skip_blanks();
    return true;
}

[[gnu::noinline]] bool sddl_cursor::read_integer(integer_literal& number) noexcept {
    const std::size_t start = at_;
    number = {};
    if (peek() == '+' || peek() == '-')
        number.sign = text_[at_++] == '+' ? integer_sign::plus : integer_sign::minus;
    unsigned base = 10;
    if (has_hex_prefix(text_, at_)) {
        advance(2);
        number.base = integer_base::hexadecimal;
        base = 16;
    } else if (peek() == '0') {
        number.base = integer_base::octal;
        base = 8;
    }
    if (hex_value(peek()) >= base)
        return fail(base == 16 ? "expected a hexadecimal digit" : "expected a number");
    const auto magnitude = read_digits(text_, at_, base);
    if (!magnitude) return fail_at(start, "expected a number of at most 64 bits");
    if (is_digit(peek())) return fail("expected an octal digit, since the number starts with 0");
    number.magnitude = *magnitude;
    return true;
}

bool sddl_cursor::read_char(byte_writer& out) {
    const decoded_char next = first_char(rest());
    if (!next.is_valid || next.value == 0) return fail("expected a character of UTF-8 text");
    write_utf16(out, next.value);
    advance(next.size);
    return true;
}

bool sddl_cursor::read_string(byte_writer& out) {
    if (!expect('"', "expected a string in double quotes")) return false;
    while (!eat('"')) {
        if (at_end()) return fail("expected the string's closing double quote");
        if (!read_char(out)) return false;
    }
    return true;
}

bool sddl_cursor::read_name_char(byte_writer& out, bool allows_any_escape) {
    if (peek() != '%') return read_char(out);
    const std::string_view digits = rest().substr(1, 4);
    const auto unit = digits.size() == 4 ? parse_digits(digits, 16) : std::nullopt;
    if (!unit || *unit == 0) return fail("expected % and four hexadecimal digits other than 0000");
    if (!allows_any_escape && is_plain_name_char(static_cast<char32_t>(*unit))) {
        return fail("expected the character itself, which must not be escaped");
    }
    out.write(static_cast<std::uint16_t>(*unit));
    advance(5);
    return true;
}

bool sddl_cursor::read_octets(byte_writer& out) {
    const std::size_t end = skip_while(text_, at_, [](char c) { return is_hex(c) || c == '#'; });
    if (end == at_) return fail("expected hexadecimal digits");
    const auto take_digit = [this] { return eat('#') ? 0 : hex_value(text_[at_++]); };
    while (at_ < end) {
        const unsigned high = (end - at_) % 2 == 0 ? take_digit() : 0;
        out.write(static_cast<std::uint8_t>(high << 4U | take_digit()));
    }
    return true;
}

bool sddl_cursor::check_placeholders(byte_span bytes) noexcept {
    if (placeholders_ == 0) return true;
    std::size_t count = 0;
    for (std::size_t at = 0; (at = as_text(bytes).find(placeholder_pattern(), at)) != npos; ++at)
        ++count;
    if (count == placeholders_) return true;
    constexpr std::string_view cause =
        "the domain's SID is needed, since the text holds the SID that would stand in for it";
    return fail_at(0, cause, errc::missing_domain_sid);
}

error sddl_cursor::to_error() const {
    error failure = text_error(text_, fault_.place, fault_.cause, fault_.code);
    failure.field = "SDDL";
    failure.detail = fault_.place >= text_.size() ? "before the text ends" : detail_;
    return failure;
}

}  // namespace secdesc
