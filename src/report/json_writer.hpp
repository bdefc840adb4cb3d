#pragma once

#include "core/text_writer.hpp"

#include <secdesc/record.hpp>

namespace secdesc {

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

    /// For hot paths: `write` gets room for `size` characters, and returns the end of the JSON that
    /// it put there.
    template <class Write>
    [[gnu::always_inline]] void direct(std::size_t size, Write write) {
        out_.commit(write(out_.room(size)));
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
        char* const at = out_.room(name.size() + 3);
        *at = '"';
        out_.commit(copy_fixed(copy_short(at + 1, name), "\":", 2));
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
        out_.put_number(value);
        out_.put(',');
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

    void open(char bracket) { out_.put(bracket); }
    void close(char bracket) {
        out_.take_back(',');
        out_.put(bracket);
        out_.put(',');
    }

    /// close() for a list or an object whose last value has just been written.
    void close_filled(char bracket) {
        out_.commit(out_.room(0) - 1);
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
    void end_string(char* at) noexcept { out_.commit(copy_fixed(at, "\",", 2)); }

    text_writer out_;
};

}  // namespace secdesc
