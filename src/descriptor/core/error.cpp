// The names of error codes, and the wording of an error and its place. The names are stable, since
// JSON has them.
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/text_error.hpp"
#include "descriptor/core/unicode.hpp"

namespace secdesc {
namespace {

struct code_facts {
    std::string_view name;
    bool has_offset;
};

constexpr auto code_table = std::to_array<code_facts>({
    {"none", false},
    {"truncated", true},
    {"bad-revision", true},
    {"not-self-relative", true},
    {"bad-offset", true},
    {"bad-sid", true},
    {"bad-acl", true},
    {"bad-ace", true},
    {"bad-condition", true},
    {"bad-claim", true},
    {"bad-checksum", false},
    {"damaged", false},
    {"too-large", false},
    {"buffer-too-small", false},
    {"invalid-argument", false},
    {"syntax", false},
    {"no-sddl-form", false},
    {"missing-domain-sid", false},
    {"missing-machine-sid", false},
    {"missing-mapping", false},
    {"missing-owner", false},
    {"missing-group", false},
    {"no-descriptor", false},
    {"compressed-input", false},
    {"image-input", false},
    {"binary-input", false},
});
static_assert(code_table.size() == static_cast<std::size_t>(errc::binary_input) + 1);

const code_facts& facts_of(errc code) noexcept {
    const auto index = static_cast<std::size_t>(code);
    return code_table[index < code_table.size() ? index : 0];
}

/// The last boundary between characters at or before `offset`.
std::size_t boundary_before(std::string_view text, std::size_t offset) noexcept {
    constexpr std::size_t most_continuations = 3;
    const std::size_t earliest = offset - std::min(offset, most_continuations);
    while (offset > earliest && is_utf8_continuation(char_at(text, offset))) --offset;
    return offset;
}

}  // namespace

std::string_view name_of(errc code) noexcept { return facts_of(code).name; }

std::string error::message() const {
    std::string text(field);
    if (ace) append_item(text, concat("ACE ", std::to_string(*ace)), " ");
    if (!cause.empty()) append_item(text, cause, ": ");
    if (!detail.empty()) append_item(text, detail, cause.empty() ? ": " : " ");
    return text;
}

std::string error::place() const {
    std::string text;
    if (line != 0) text = concat("line ", std::to_string(line));
    if (column != 0) append_item(text, concat("column ", std::to_string(column)));
    if (text.empty() && facts_of(code).has_offset) text = concat("offset ", std::to_string(offset));
    return text;
}

error text_error(std::string_view text, std::size_t offset, std::string_view cause, errc code) {
    constexpr std::size_t before = 56;
    constexpr std::size_t after = 20;
    offset = std::min(offset, text.size());
    const std::size_t start = boundary_before(text, offset - std::min(offset, before));
    const std::size_t end = std::max(offset, boundary_before(text, offset + after));
    return {.code = code,
            .cause = cause,
            .offset = offset,
            .column = 1 + count_chars(text.substr(0, offset)),
            .excerpt = std::string(text.substr(start, end - start)),
            .caret = offset - start};
}

std::string in_quotes(std::string_view text) {
    constexpr std::size_t longest = 80;
    const std::string_view shown = text.substr(0, boundary_before(text, longest));
    return concat("'", shown, shown.size() < text.size() ? "...'" : "'");
}

}  // namespace secdesc
