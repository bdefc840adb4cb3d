#include "case/inputs/name_lines.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/read_buffer.hpp"

#include <secdesc/evidence.hpp>

#include <algorithm>

namespace secdesc {
namespace {

/// Removes these tokens from the start of the text, if it has them all. A space may precede each.
bool take_tokens(std::string_view& text, std::initializer_list<std::string_view> tokens) noexcept {
    std::string_view rest = text;
    for (const std::string_view token : tokens) {
        if (rest.starts_with(' ')) rest.remove_prefix(1);
        if (!rest.starts_with(token)) return false;
        rest.remove_prefix(token.size());
    }
    text = rest;
    return true;
}

/// Whether the line goes from its origin and its type straight on to its descriptor, ends with
/// that, and is not about a service. Whatever is spelled in another way gets the full reading.
bool names_nothing(std::string_view line) noexcept {
    if (!take_tokens(line, {R"({"origin":)", "{"})) return false;
    // An origin with an event has a brace before its own, so nothing below fits it.
    const std::string_view origin = take_until(line, '}');
    if (take_tokens(line, {",", R"("type":)", R"(")"})) {
        const std::string_view type = take_until(line, '"');
        const bool is_file = type == "file" || type == "directory";
        if (!is_file &&
            (type == "service" || contains(origin, "ervices") || contains(origin, "ERVICES")))
            return false;
    }
    if (take_tokens(line, {",", R"("size":)"})) return line.ends_with("\"problems\":[]}\n");
    if (!take_tokens(line, {",", R"("hex":)", R"(")"})) return false;
    take_until(line, '"');
    return trim_right(line) == "}";
}

/// The part of a line that says which input it is from, if the line has a file of a volume with its
/// descriptor and nothing else. Otherwise empty.
std::string_view source_of_bare_file(std::string_view line) noexcept {
    if (!take_tokens(line, {R"({"origin":)", "{"})) return {};
    const std::string_view origin = take_until(line, '}');
    const bool is_file =
        take_tokens(line, {",", R"("type":)"}) &&
        (take_tokens(line, {R"("file")"}) || take_tokens(line, {R"("directory")"}));
    if (!is_file || !take_tokens(line, {",", R"("hex":)", R"(")"})) return {};
    take_until(line, '"');
    const std::size_t record_at = origin.find(R"("record":)");
    if (trim_right(line) != "}" || record_at == npos) return {};
    const std::size_t end = std::min(record_at, origin.find(R"("security_id":)"));
    // The keys that name a source must not come later, in any spelling.
    const std::string_view rest = origin.substr(end);
    const bool may_name_source =
        contains(rest, R"(host")") || contains(rest, R"(file")") || contains(rest, R"(\u00)");
    return may_name_source ? std::string_view() : origin.substr(0, end);
}

/// Tells which lines a first reading can do without.
class line_filter {
public:
    explicit line_filter(bool is_for_accounts) noexcept : is_for_accounts_(is_for_accounts) {}

    bool can_skip(std::string_view line) {
        if (!is_for_accounts_) return names_nothing(line);
        // All that a bare file teaches is that its source exists, which the one before it has done.
        const std::string_view source = source_of_bare_file(line);
        if (source == last_source_) return !source.empty();
        last_source_ = source;
        return false;
    }

private:
    bool is_for_accounts_;
    std::string last_source_;
};

}  // namespace

bool starts_as_saved_records(byte_span start) noexcept {
    const std::string_view text = as_text(start);
    const std::string_view line = trim_right(text.substr(0, text.find('\n')));
    const bool is_one_object =
        line.starts_with('{') && (line.ends_with('}') || line.size() == text.size());
    const bool has_bytes = contains(line, R"("hex":"01)") || contains(line, R"("hex": "01)");
    const bool is_ours =
        line.starts_with(R"({"origin":)") || line.starts_with(R"({"secdesc_case":)");
    return is_one_object && (is_ours || has_bytes);
}

bool has_only_bare_descriptors(byte_span start) noexcept {
    const std::string_view text = as_text(start);
    const auto is_bare = [](char c) { return is_alnum(c) || is_one_of(c, "\r\n+/=:;()-_"); };
    return std::ranges::count(text, '\n') > 1 && std::ranges::all_of(text, is_bare);
}

result<void> read_name_lines(const byte_source& text, const read_options& options,
                             bool is_for_accounts, record_sink on_record) {
    line_filter filter(is_for_accounts);
    evidence_reader reader(options);
    const read_buffer block;
    bool is_inside_line = false;
    for (std::uint64_t offset = 0; offset < text.size();) {
        std::string_view rest = as_text(block.bytes().first(text.read(offset, block.bytes())));
        if (rest.empty()) break;
        // The line that the block cuts is read with the next block, unless it is the only one.
        if (const std::size_t last = rest.rfind('\n'); last != npos)
            rest = rest.substr(0, last + 1);
        offset += rest.size();
        while (!rest.empty()) {
            const std::string_view line =
                rest.substr(0, std::min(rest.find('\n'), rest.size()) + 1);
            rest.remove_prefix(line.size());
            if (is_inside_line || !filter.can_skip(line)) reader.feed(as_bytes(line), on_record);
            is_inside_line = !line.ends_with('\n');
        }
    }
    return reader.finish(on_record);
}

}  // namespace secdesc
