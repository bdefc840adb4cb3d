#include "evidence/text/json.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/core/text_error.hpp"
#include "descriptor/core/unicode.hpp"

#include <secdesc/read_options.hpp>

namespace secdesc {
namespace {

// What may follow a backslash, and at the same index what that stands for.
constexpr std::string_view json_escape_letters = "\"\\/bfnrt";
constexpr std::string_view json_escape_meanings = "\"\\/\b\f\n\r\t";

std::optional<char32_t> unit_escape_at(std::string_view text, std::size_t index) noexcept {
    constexpr std::size_t size = 6;
    const std::string_view escape = from(text, index).substr(0, size);
    if (escape.size() != size || !escape.starts_with("\\u")) return std::nullopt;
    const auto unit = parse_digits(from(escape, 2), 16);
    return unit ? std::optional(static_cast<char32_t>(*unit)) : std::nullopt;
}

/// There is no early exit, so that the compiler can vectorise the loop.
bool has_control_character(std::string_view text) noexcept {
    std::uint8_t lowest = 0xFF;
    for (const char c : text) lowest = std::min(lowest, byte_of(c));
    return lowest < 0x20;
}

/// The index after one or more digits, or npos.
std::size_t after_json_digits(std::string_view text, std::size_t index) noexcept {
    return is_digit(char_at(text, index)) ? skip_while(text, index, is_digit) : npos;
}

}  // namespace

std::size_t end_of_json_string(std::string_view text, std::size_t index) noexcept {
    for (++index; index < text.size(); ++index) {
        if (text[index] == '"') return index + 1;
        if (text[index] != '\\') continue;
        const bool is_short_escape = is_one_of(char_at(text, index + 1), json_escape_letters);
        if (!is_short_escape && !unit_escape_at(text, index)) break;
        ++index;
    }
    return npos;
}

std::size_t end_of_json_word(std::string_view text, std::size_t index) noexcept {
    if (is_letter(char_at(text, index))) {
        const std::string_view word =
            text.substr(index, skip_while(text, index, is_letter) - index);
        return word == "true" || word == "false" || word == "null" ? index + word.size() : npos;
    }
    if (char_at(text, index) == '-') ++index;
    index = char_at(text, index) == '0' ? index + 1 : after_json_digits(text, index);
    if (char_at(text, index) == '.') index = after_json_digits(text, index + 1);
    if (to_upper(char_at(text, index)) != 'E') return index;
    const bool has_sign = is_one_of(char_at(text, index + 1), "+-");
    return after_json_digits(text, index + (has_sign ? 2 : 1));
}

bool is_json(std::string_view text) {
    json_reader json(text);
    return json.skip_value() && json.expect_end();
}

bool read_json_escape(std::string_view text, std::size_t& index, std::string& out) {
    if (auto unit = unit_escape_at(text, index)) {
        index += 6;
        const auto low = unit_escape_at(text, index);
        if (low && is_high_surrogate(*unit) && is_low_surrogate(*low)) {
            unit = join_surrogates(*unit, *low);
            index += 6;
        }
        append_utf8(out, *unit);
        return true;
    }
    const std::size_t which = json_escape_letters.find(char_at(text, index + 1));
    if (which == npos) return false;
    out += json_escape_meanings[which];
    index += 2;
    return true;
}

std::size_t json_reader::place() noexcept { return at_ = skip_while(text_, at_, is_space); }

bool json_reader::take(char c) noexcept {
    if (char_at(text_, place()) != c) return false;
    ++at_;
    return true;
}

bool json_reader::take(std::string_view word) noexcept {
    if (char_at(text_, place()) != word.front() || !from(text_, at_).starts_with(word))
        return false;
    at_ += word.size();
    return true;
}

bool json_reader::fail_at(std::size_t place, std::string_view cause, std::string detail,
                          errc code) {
    failure_ = text_error(text_, place, cause, code);
    failure_.field = "JSON";
    failure_.detail = std::move(detail);
    return false;
}

bool json_reader::read_sequence(char open, char close, function_ref<bool()> on_item) {
    if (!take(open)) return fail(open == '{' ? "expected an object" : "expected a list");
    if (++depth_ > limits::json_depth)
        return fail_at(at_ - 1, "it nests more than 64 levels deep", {}, errc::too_large);
    if (!take(close)) {
        do {
            if (!on_item()) return false;
        } while (take(','));
        if (!take(close)) return fail(open == '{' ? "expected ',' or '}'" : "expected ',' or ']'");
    }
    --depth_;
    return true;
}

bool json_reader::read_object(function_ref<bool(const std::string&)> on_member) {
    std::string key;
    return read_sequence('{', '}', [&] {
        return read_string(key) && (take(':') || fail("expected ':'")) && on_member(key);
    });
}

bool json_reader::read_array(function_ref<bool()> on_item) {
    return read_sequence('[', ']', on_item);
}

bool json_reader::read_string(std::string& text) {
    if (!take('"')) return fail("expected a string in double quotes");
    text.clear();
    for (std::size_t quote = 0;;) {
        if (quote < at_) quote = std::min(text_.find('"', at_), text_.size());
        std::string_view plain = text_.substr(at_, quote - at_);
        plain = plain.substr(0, plain.find('\\'));
        if (quote < text_.size() && has_control_character(plain))
            return fail("expected an escape: a JSON string cannot hold a control character");
        text += plain;
        at_ += plain.size();
        if (at_ == text_.size()) return fail("expected the string's closing double quote");
        if (at_ == quote) break;
        if (!read_json_escape(text_, at_, text))
            return fail("expected a JSON escape: a backslash itself is written twice");
    }
    ++at_;
    return true;
}

bool json_reader::read_bool(bool& truth) {
    truth = take("true");
    return truth || take("false") || fail("expected true or false");
}

bool json_reader::read_unsigned(std::uint64_t& number) {
    const std::size_t start = place();
    const auto value = read_digits(text_, at_, 10);
    number = value.value_or(0);
    // Tables turn whole numbers into "20.0".
    if (from(text_, at_).starts_with(".0") && !is_digit(char_at(text_, at_ + 2))) at_ += 2;
    const bool is_whole = value && !is_one_of(char_at(text_, at_), ".eE");
    return is_whole || fail_at(start, "expected a whole number from 0 to 2^64 - 1");
}

bool json_reader::read_signed(std::int64_t& number) {
    const std::size_t start = place();
    const bool is_negative = take('-');
    std::uint64_t magnitude = 0;
    if (!read_unsigned(magnitude) || magnitude > std::uint64_t{INT64_MAX} + (is_negative ? 1 : 0)) {
        return fail_at(start, "expected a whole number that fits in 64 bits with its sign");
    }
    number = static_cast<std::int64_t>(is_negative ? 0 - magnitude : magnitude);
    return true;
}

bool json_reader::skip_value() {
    switch (char_at(text_, place())) {
    case '{': return read_object([this](const std::string&) { return skip_value(); });
    case '[': return read_array([this] { return skip_value(); });
    case '"': return read_string(skipped_);
    default: break;
    }
    const std::size_t end = end_of_json_word(text_, at_);
    if (end == npos) return fail("expected a JSON value");
    at_ = end;
    return true;
}

bool json_reader::read_version() {
    const std::size_t start = place();
    std::uint64_t version = 0;
    if (!read_unsigned(version)) return false;
    return version == 1 || fail_at(start, "expected version 1: a later release wrote this");
}

}  // namespace secdesc
