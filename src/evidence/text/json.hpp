// A pull reader for JSON (RFC 8259), for this library's own lines and for token files. The library
// takes no dependency for it, and what is skipped is never built.
#pragma once

#include <secdesc/function_ref.hpp>
#include <secdesc/result.hpp>

#include <string>

namespace secdesc {

/// Reads the escape whose backslash is at `index`, appends its meaning, and moves past it. False if
/// it is none.
bool read_json_escape(std::string_view text, std::size_t& index, std::string& out);

/// The index after the string whose quote is at `index`. npos if it does not end, or has a bad
/// escape.
std::size_t end_of_json_string(std::string_view text, std::size_t index) noexcept;

/// The index after the number, true, false or null at `index`. npos if there is none.
std::size_t end_of_json_word(std::string_view text, std::size_t index) noexcept;

/// Whether the text is one JSON value.
bool is_json(std::string_view text);

/// A function that returns false has left the reason in the reader.
class json_reader {
public:
    explicit json_reader(std::string_view text, std::size_t start = 0) noexcept
        : text_(text), at_(start) {}

    /// Where the next value starts.
    std::size_t place() noexcept;
    void move_to(std::size_t place) noexcept { at_ = place; }

    /// Each callback must read or skip one value.
    bool read_object(function_ref<bool(const std::string& key)> on_member);
    bool read_array(function_ref<bool()> on_item);

    bool read_string(std::string& text);
    bool read_bool(bool& truth);
    bool read_unsigned(std::uint64_t& number);
    bool read_signed(std::int64_t& number);
    bool skip_value();

    /// Takes a null if that comes next.
    bool take_null() noexcept { return take("null"); }
    bool expect_end() {
        return place() == text_.size() || fail("expected nothing after the JSON value");
    }

    bool fail(std::string_view cause) { return fail_at(at_, cause); }
    bool fail_at(std::size_t place, std::string_view cause, std::string detail = {},
                 errc code = errc::syntax);
    [[nodiscard]] const error& failure() const noexcept { return failure_; }

    /// Reads the value of a "version" key, and refuses one that a later release wrote.
    bool read_version();

private:
    bool take(char c) noexcept;
    bool take(std::string_view word) noexcept;
    bool read_sequence(char open, char close, function_ref<bool()> on_item);

    std::string_view text_;
    std::size_t at_;
    std::size_t depth_ = 0;
    std::string skipped_;
    error failure_;
};

}  // namespace secdesc
