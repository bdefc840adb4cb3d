#include "files/account_lines.hpp"

#include "core/ascii.hpp"

#include <secdesc/evidence.hpp>
#include <secdesc/store.hpp>

namespace secdesc::files {
namespace {

// A saved record can name an account only if it has one of these. None starts with a hex digit or a quote, which are
// most of a line, so the search passes over those at the speed of memchr.
constexpr auto account_words =
    std::to_array<std::string_view>({R"(unt":)", R"(rvice)", R"(RVICE)", R"(ines":)", R"(r_name":)"});

/// Hex, base64 or SDDL with nothing around it.
bool has_only_bare_descriptors(std::string_view sample) noexcept {
    const bool has_several_lines = std::count(sample.begin(), sample.end(), '\n') > 1;
    const auto is_bare = [](char c) { return is_alnum(c) || is_one_of(c, "\r\n+/=:;()-_"); };
    return has_several_lines && std::all_of(sample.begin(), sample.end(), is_bare);
}

/// Calls `on_line` for each of these whole lines that has an account word.
void find_account_lines(std::string_view lines, function_ref<void(std::string_view)> on_line) {
    std::array<std::size_t, account_words.size()> next{};
    for (std::size_t index = 0; index < next.size(); ++index) next[index] = lines.find(account_words[index]);
    for (std::size_t found = 0; (found = *std::min_element(next.begin(), next.end())) != npos;) {
        const std::size_t start = lines.rfind('\n', found) + 1;
        const std::size_t end = std::min(lines.find('\n', found), lines.size() - 1) + 1;
        on_line(lines.substr(start, end - start));
        for (std::size_t index = 0; index < next.size(); ++index) {
            if (next[index] < end) next[index] = lines.find(account_words[index], end);
        }
    }
}

void read_saved_accounts(const byte_source& text, const read_options& options, record_sink on_record) {
    evidence_reader reader(options);
    const auto feed = [&](std::string_view line) { reader.feed(as_bytes(line), on_record); };
    byte_vector block(std::size_t{128} << 10U);
    for (std::uint64_t offset = 0; offset < text.size();) {
        const std::string_view given = as_text(byte_span(block).first(text.read(offset, block)));
        const bool is_last = given.size() < block.size();
        const std::size_t whole_lines = is_last ? given.size() : given.rfind('\n') + 1;
        if (given.empty() || block.size() > limits::line_size) break;
        if (whole_lines == 0) {
            block.resize(2 * block.size());
            continue;
        }
        find_account_lines(given.substr(0, whole_lines), feed);
        offset += whole_lines;
    }
    static_cast<void>(reader.finish(on_record));
}

}  // namespace

bool starts_as_saved_records(byte_span start) noexcept {
    const std::string_view text = as_text(start);
    const std::string_view line = trim_right(text.substr(0, text.find('\n')));
    return line.starts_with(R"({"origin":)") && (line.ends_with('}') || line.size() == text.size());
}

void read_account_lines(const byte_source& text, const read_options& options, record_sink on_record) {
    const byte_vector start = read_bytes(text, 0, store_sample_size);
    if (starts_as_saved_records(start)) return read_saved_accounts(text, options, on_record);
    if (!has_only_bare_descriptors(as_text(start))) static_cast<void>(read_source(text, options, on_record));
}

}  // namespace secdesc::files
