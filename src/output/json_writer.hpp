// The one writer of JSON. Whatever text it is given, the line that it writes is valid.
#pragma once

#include "descriptor/core/text_writer.hpp"

#include <secdesc/record.hpp>

namespace secdesc {

// For json_writer::room(). Each returns the end. `key` must need no escapes.

[[gnu::always_inline]] inline char* write_key(char* out, std::string_view key) noexcept {
    *out = '"';
    return copy_fixed(copy_fixed(out + 1, key.data(), key.size()), "\":", 2);
}

[[gnu::always_inline]] inline char* write_number_member(char* out, std::string_view key,
                                                        std::uint32_t value) noexcept {
    return copy_fixed(write_decimal(write_key(out, key), value), ",", 1);
}

/// Writes one line of JSON. Commas come by themselves: each value leaves one behind, and closing
/// takes the last back.
class json_writer {
public:
    /// Opens the line's object.
    explicit json_writer(std::string& out) : out_(out) { out_.put('{'); }

    /// Writes only members, each with its comma, for a later members() to take. end_members() ends
    /// them.
    static constexpr struct members_only_t {
    } members_only{};
    json_writer(std::string& out, members_only_t /*tag*/) noexcept : out_(out) {}
    void end_members() { out_.flush(); }

    /// Members that were written before. A key must follow them.
    void members(std::string_view written) { out_.flush() += written; }

    /// For hot paths: space for `size` characters of JSON, which count once commit() is given their
    /// end.
    [[gnu::always_inline]] char* room(std::size_t size) { return out_.room(size); }
    void commit(const char* end) noexcept { out_.commit(end); }

    /// room() straight after a value, whose comma lies before it and can still be overwritten.
    char* room_after_value(std::size_t size) {
        out_.take_back(',');
        return copy_fixed(out_.room(size + 1), ",", 1);
    }

    /// A string that `append` adds to the output itself, and that needs no escapes. It is null if
    /// that returns false.
    template <class Append>
    void appended_word(Append append) {
        out_.put('"');
        std::string& text = out_.flush();
        if (append(text)) return end_string(out_.room(2));
        text.pop_back();
        null();
    }

    /// `name` must need no escapes.
    [[gnu::always_inline]] json_writer& key(std::string_view name) {
        out_.commit(write_key(out_.room(name.size() + 3), name));
        return *this;
    }

    /// Any text: what is not valid UTF-8 becomes U+FFFD, and what is unsafe to show is escaped.
    void string(std::string_view text);

    /// Short text that needs no escapes.
    void word(std::string_view text) {
        char* const at = out_.room(text.size() + 3);
        *at = '"';
        end_string(copy_short(at + 1, text));
    }

    void number(std::uint64_t value) {
        char* const at = out_.room(number_room + 1);
        char* const end = value <= UINT32_MAX ? write_decimal(at, static_cast<std::uint32_t>(value))
                                              : write_number(at, value);
        out_.commit(copy_fixed(end, ",", 1));
    }

    void signed_number(std::int64_t value) {
        if (value < 0) out_.put('-');
        number(value < 0 ? 0 - static_cast<std::uint64_t>(value)
                         : static_cast<std::uint64_t>(value));
    }

    void boolean(bool truth) { out_.put(truth ? "true," : "false,"); }
    void null() { out_.put("null,"); }
    void hex(byte_span bytes);
    void sid_text(sid_view id, bool symbolic);
    void guid_text(const guid& id);

    [[gnu::always_inline]] void open(char bracket) { out_.put(bracket); }
    [[gnu::always_inline]] void close(char bracket) {
        out_.take_back(',');
        out_.commit(copy_fixed(out_.room(2), std::array{bracket, ','}.data(), 2));
    }

    /// A list with an item for each element.
    template <class Range, class Write>
    void list(const Range& range, Write write) {
        open('[');
        for (const auto& each : range) write(each);
        close(']');
    }

    void origin(const record_origin& where);

    /// The keys "problems" and, if there are any, "warnings".
    void troubles(const record& subject);

    void end_line() {
        out_.take_back(',');
        out_.put("}\n");
        out_.flush();
    }

private:
    void escaped_string(std::string_view text);
    void end_string(char* at) noexcept { out_.commit(copy_fixed(at, "\",", 2)); }

    text_writer out_;
};

}  // namespace secdesc
