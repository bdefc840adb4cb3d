// The values that need more than a copy. Text from evidence is always escaped, whatever its bytes.
#include "output/json_writer.hpp"

#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/guid_text.hpp"
#include "descriptor/core/hex.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/core/unicode.hpp"
#include "descriptor/names/known_sids.hpp"
#include "output/context_json.hpp"

namespace secdesc {
namespace {

constexpr bool stands_for_itself(char c) noexcept {
    return c >= ' ' && c < 0x7F && c != '"' && c != '\\';
}

/// The length of the start of `text` that needs no escapes, found eight bytes at a time.
std::size_t plain_prefix(std::string_view text) noexcept {
    constexpr std::uint64_t ones = 0x0101'0101'0101'0101;
    const auto is_plain_word = [text](std::size_t index) {
        const auto word = detail::load<std::uint64_t>(&as_bytes(text)[index]);
        // Each term sets the top bit of a byte that is, in turn: not ASCII, DEL, a control, a
        // quote, a backslash.
        const std::uint64_t special = word | (word + ones) | (word - ones * ' ') |
                                      ((word ^ ones * '"') - ones) | ((word ^ ones * '\\') - ones);
        return (special & ones * 0x80) == 0;
    };
    std::size_t size = 0;
    while (size + 8 <= text.size() && is_plain_word(size)) size += 8;
    // The last word overlaps the one before it.
    const bool is_in_last_word = size != 0 && size + 8 > text.size();
    if (is_in_last_word && is_plain_word(text.size() - 8)) return text.size();
    return skip_while(text, size, stands_for_itself);
}

}  // namespace

[[gnu::flatten, gnu::noinline]] void json_writer::string(std::string_view text) {
    constexpr std::size_t longest_word = 256;
    if (text.size() <= longest_word && plain_prefix(text) == text.size()) return word(text);
    escaped_string(text);
}

[[gnu::noinline]] void json_writer::escaped_string(std::string_view text) {
    out_.put('"');
    for (;;) {
        const std::size_t plain = plain_prefix(text);
        out_.put(text.substr(0, plain));
        text.remove_prefix(plain);
        if (text.empty()) break;
        const decoded_char next = first_char(text);
        if (next.value == '"' || next.value == '\\') {
            out_.put('\\');
            out_.put(text[0]);
        } else if (!next.is_valid || is_unsafe_to_show(next.value)) {
            out_.put(concat("\\u", from(hex_number(next.value, 4), 2)));
        } else {
            out_.put(text.substr(0, next.size));
        }
        text.remove_prefix(next.size);
    }
    end_string(out_.room(2));
}

[[gnu::flatten]] void json_writer::hex(byte_span bytes) {
    constexpr std::size_t step = text_writer::capacity / 4;
    out_.put('"');
    for (; !bytes.empty(); bytes = slice(bytes, step)) {
        const byte_span piece = slice(bytes, 0, step);
        char* const at = out_.room(2 * piece.size());
        write_hex_pairs(piece, at);
        out_.commit(at + 2 * piece.size());
    }
    end_string(out_.room(2));
}

void json_writer::sid_text(sid_view id, bool symbolic) {
    if (id.empty()) return null();
    if (symbolic) return word(spell_sid(id, true));
    char* const at = out_.room(sid_text_room + 3);
    *at = '"';
    end_string(write_sid(at + 1, id, id.size()));
}

void json_writer::guid_text(const guid& id) {
    char* const at = out_.room(guid_text_size + 3);
    *at = '"';
    end_string(write_guid(at + 1, id.bytes.data(), best_instruction_set()));
}

void json_writer::origin(const record_origin& where) {
    open('{');
    if (!where.file.empty()) key("file").string(where.file);
    if (!where.host.empty()) key("host").string(where.host);
    if (!where.hive.empty()) key("hive").string(where.hive);
    if (where.volume) key("volume").number(*where.volume);
    if (where.line) key("line").number(*where.line);
    if (where.offset) key("offset").number(*where.offset);
    if (where.security_id) key("security_id").number(*where.security_id);
    if (where.mft_record) key("record").number(*where.mft_record);
    if (where.name) key("name").string(*where.name);
    if (where.value) key("value").string(*where.value);
    if (where.deleted) key("deleted").boolean(true);
    if (where.event) write_event(key("event"), *where.event);
    close('}');
}

void json_writer::troubles(const record& subject) {
    key("problems").list(subject.problems, [this](const error& problem) {
        open('{');
        if (problem.column == 0) key("offset").number(problem.offset);
        if (problem.line != 0) key("line").number(problem.line);
        if (problem.column != 0) key("column").number(problem.column);
        key("code").word(name_of(problem.code));
        key("message").string(problem.message());
        close('}');
    });
    if (!subject.warnings.empty())
        key("warnings").list(subject.warnings, [this](const std::string& warning) {
            string(warning);
        });
}

}  // namespace secdesc
