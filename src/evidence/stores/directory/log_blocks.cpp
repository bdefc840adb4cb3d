#include "evidence/stores/directory/log_blocks.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/byte_io.hpp"
#include "evidence/stores/directory/readers.hpp"
#include "evidence/text/lines.hpp"

namespace secdesc {
namespace {

constexpr std::string_view object_separator = "--------------------";
constexpr std::size_t max_attribute_name_size = 256;
constexpr std::size_t log_piece_size = std::size_t{64} << 10U;

// A line that grows by joining is tested again for each piece, so these look only at its start.

bool is_separator(std::string_view line) noexcept {
    constexpr std::size_t longest_padded = 256;
    return line.size() <= longest_padded && trim(line) == object_separator;
}

bool is_attribute_char(char c) noexcept { return is_alnum(c) || is_one_of(c, "-;=*"); }

/// Empty if the line is no attribute.
std::string_view attribute_name_of(std::string_view line) noexcept {
    const std::size_t colon =
        skip_while(line.substr(0, max_attribute_name_size), 0, is_attribute_char);
    if (colon < 2 || !is_letter(line[0]) || char_at(line, colon) != ':') return {};
    return line.substr(0, colon);
}

bool names_object(std::string_view line) noexcept {
    return iequals(attribute_name_of(line), "distinguishedName");
}

/// "Retrieved 7 results total", which one collector misspells, or the time stamp of the next
/// command.
bool ends_query(std::string_view line) noexcept {
    line = line.substr(0, 80);
    const bool is_total = istarts_with(line, "retr") && contains(line, " result");
    return is_total || (is_digit(char_at(line, 0)) && contains(line, " [input] "));
}

/// "05/10 12:00:00 UTC [output]", and "received output:" below it.
bool is_relay_header(std::string_view line) noexcept {
    line = trim(line);
    return line == "received output:" || (is_digit(char_at(line, 0)) && line.ends_with("[output]"));
}

class block_builder {
public:
    block_builder(function_ref<void(const std::vector<log_line>&)> on_block,
                  function_ref<void(const log_line&)> on_other) noexcept
        : on_block_(on_block), on_other_(on_other) {}

    void add(const line_splitter::line& line) {
        if (is_relay_header(line.text)) {
            follows_relay_header_ = true;
        } else if (trim(line.text).empty() && !line.too_long) {
            follows_blank_ = true;
        } else {
            is_held_joined_ = !line.too_long && continues_held(line.text);
            if (is_held_joined_) {
                held_.text += follows_relay_header_ ? line.text : trim_left(line.text);
            } else {
                place_held();
                held_ = {std::string(line.text), line.number, line.too_long};
            }
            follows_relay_header_ = follows_blank_ = false;
        }
    }

    void finish() {
        place_held();
        end_block();
    }

private:
    [[nodiscard]] bool continues_held(std::string_view line) const noexcept {
        const std::string_view held = held_.text;
        if (held.empty() || held.size() > limits::line_size) return false;
        if (is_separator(line) || ends_query(line)) return false;
        const std::string_view attribute = attribute_name_of(held);
        if (!follows_relay_header_)
            return !descriptor_attribute(attribute).empty() && is_wrapped_rest(line);
        if (held.size() < object_separator.size() && held.front() == '-')
            return line.starts_with('-');
        if (!is_in_block_ || is_separator(held) || ends_query(held)) return false;
        const bool may_be_cut_name = held.size() < max_attribute_name_size;
        if (attribute.empty())
            return may_be_cut_name && std::all_of(held.begin(), held.end(), is_attribute_char);
        return attribute_name_of(line).empty() && !starts_separator(line);
    }

    /// Whether the line is the next part of a wrapped descriptor, and not a word of its own.
    [[nodiscard]] bool is_wrapped_rest(std::string_view line) const noexcept {
        constexpr std::size_t longer_than_a_word = 32;
        const std::string_view digits = trim(line);
        const auto is_digit_or_padding = [](char c) { return is_alnum(c) || is_one_of(c, "+/="); };
        const bool is_no_word =
            is_held_joined_ || digits.size() > longer_than_a_word || digits.ends_with('=');
        if (follows_blank_ || (!is_no_word && !line.starts_with(' '))) return false;
        return std::all_of(digits.begin(), digits.end(), is_digit_or_padding);
    }

    static bool starts_separator(std::string_view line) noexcept {
        return object_separator.starts_with(line);
    }

    void place_held() {
        if (held_.number == 0) return;
        const bool starts_block = is_separator(held_.text);
        const bool is_name = names_object(held_.text);
        if (starts_block || ends_query(held_.text) || (is_name && has_name_)) end_block();
        is_in_block_ = starts_block || is_name || (is_in_block_ && !ends_query(held_.text));
        has_name_ = has_name_ || is_name;
        if (is_in_block_ && !attribute_name_of(held_.text).empty()) {
            block_.push_back(std::move(held_));
        } else if (!starts_block) {
            on_other_(held_);
        }
        held_ = {};
    }

    void end_block() {
        if (!block_.empty()) on_block_(block_);
        block_.clear();
        has_name_ = false;
    }

    function_ref<void(const std::vector<log_line>&)> on_block_;
    function_ref<void(const log_line&)> on_other_;
    log_line held_;  // The last line, which the next may continue.
    std::vector<log_line> block_;
    bool is_held_joined_ = false;
    bool is_in_block_ = false;
    bool has_name_ = false;
    bool follows_relay_header_ = false;
    bool follows_blank_ = false;
};

text_encoding encoding_of_log(byte_span start) noexcept {
    return detect_encoding(start).value_or(text_encoding::bytes);
}

}  // namespace

log_attribute split_log_line(std::string_view line) noexcept {
    const std::string_view name = attribute_name_of(line);
    if (name.empty()) return {};
    const bool is_base64 = char_at(line, name.size() + 1) == ':';
    return {name, trim_left(from(line, name.size() + (is_base64 ? 2 : 1))), is_base64};
}

bool is_ldap_log(byte_span start) noexcept {
    const std::optional<text_encoding> encoding = detect_encoding(start);
    if (!encoding) return false;
    bool is_in_block = false;
    bool is_log = false;
    bool is_ldif = false;
    const auto on_line = [&](const line_splitter::line& line) {
        const std::string_view attribute = attribute_name_of(line.text);
        const bool identifies_object =
            names_object(line.text) || iequals(attribute, "schemaIDGUID");
        if (iequals(attribute, "dn")) is_ldif = true;
        if (is_in_block && identifies_object) is_log = true;
        is_in_block = is_separator(line.text) || (is_in_block && !attribute.empty());
    };
    line_splitter lines(*encoding);
    lines.feed(start, on_line);
    lines.finish(on_line);
    return is_log && !is_ldif;
}

std::uint64_t read_log_blocks(const byte_source& source,
                              function_ref<void(const std::vector<log_line>&)> on_block,
                              function_ref<void(const log_line&)> on_other) {
    block_builder blocks(on_block, on_other);
    const auto on_line = [&blocks](const line_splitter::line& line) { blocks.add(line); };
    byte_vector piece = read_bytes(source, 0, log_piece_size);
    line_splitter lines(encoding_of_log(piece));
    std::uint64_t offset = 0;
    for (; !piece.empty(); piece = read_bytes(source, offset, log_piece_size)) {
        lines.feed(piece, on_line);
        offset += piece.size();
    }
    lines.finish(on_line);
    blocks.finish();
    return offset;
}

}  // namespace secdesc
