#include "files/account_lines.hpp"

#include "core/ascii.hpp"
#include "core/simd.hpp"

#include <secdesc/evidence.hpp>
#include <secdesc/store.hpp>

namespace secdesc::files {
namespace {

/// A saved record can name an account only if it has "account", "service", "defines" or "actor_name". These are their
/// ends, whose letters are rare together in the rest of a line.
constexpr auto account_words = std::to_array<std::string_view>({R"(unt":)", "vice", "VICE", R"(nes":)", R"(r_name":)"});

constexpr std::size_t search_block = 64;

/// Whether an account word may start in the block. It reads two characters past the block's end.
/// There is no early exit, so that the compiler can vectorise the loop.
[[gnu::always_inline]] inline bool may_start_account_word(const char* block) noexcept {
    const auto marks = [](char c, char wanted) { return static_cast<std::uint8_t>(c == wanted ? 0xFF : 0); };
    std::uint8_t found = 0;
    for (std::size_t at = 0; at < search_block; ++at) {
        const char first = block[at];
        const char third = block[at + 2];
        found |= marks(first, 'u') & marks(third, 't');
        found |= marks(static_cast<char>(first | ' '), 'v') & marks(static_cast<char>(third | ' '), 'c');
        found |= marks(first, 'n') & marks(third, 's');
        found |= marks(first, 'r') & marks(third, 'n');
    }
    return found != 0;
}

/// The start of the first block from `index` on that needs a closer look, as the last one always does.
[[gnu::always_inline]] inline std::size_t skip_plain_blocks(std::string_view text, std::size_t index) noexcept {
    while (index + search_block + 2 <= text.size() && !may_start_account_word(&text[index])) index += search_block;
    return index;
}

#ifdef SECDESC_HAS_AVX2_CODE
SECDESC_AVX2 std::size_t skip_plain_blocks_avx2(std::string_view text, std::size_t index) noexcept {
    return skip_plain_blocks(text, index);
}
#endif

std::size_t next_suspect_block(std::string_view text, std::size_t index) noexcept {
#ifdef SECDESC_HAS_AVX2_CODE
    if (best_instruction_set() == instruction_set::avx2) return skip_plain_blocks_avx2(text, index);
#endif
    return skip_plain_blocks(text, index);
}

/// Whether the account word at `index` is the end of one that counts, and not of "count" or "owner_name".
bool is_whole_account_word(std::string_view text, std::size_t index) noexcept {
    const std::string_view before = text.substr(0, index);
    return before.ends_with("acco") || iends_with(before, "ser") || before.ends_with("defi") ||
           before.ends_with("acto");
}

/// The first account word from `index` on, or npos.
std::size_t find_account_word(std::string_view text, std::size_t index) noexcept {
    for (; (index = next_suspect_block(text, index)) < text.size(); index += search_block) {
        std::size_t first = npos;
        for (const std::string_view word : account_words) {
            const std::string_view block = text.substr(0, index + search_block + word.size() - 1);
            std::size_t found = block.find(word, index);
            while (found != npos && !is_whole_account_word(text, found)) found = block.find(word, found + 1);
            first = std::min(first, found);
        }
        if (first != npos) return first;
    }
    return npos;
}

/// Hex, base64 or SDDL with nothing around it.
bool has_only_bare_descriptors(std::string_view sample) noexcept {
    const bool has_several_lines = std::count(sample.begin(), sample.end(), '\n') > 1;
    const auto is_bare = [](char c) { return is_alnum(c) || is_one_of(c, "\r\n+/=:;()-_"); };
    return has_several_lines && std::all_of(sample.begin(), sample.end(), is_bare);
}

/// Calls `on_line` for each of these whole lines that has an account word.
void find_account_lines(std::string_view lines, function_ref<void(std::string_view)> on_line) {
    for (std::size_t end = 0, found = 0; (found = find_account_word(lines, end)) != npos;) {
        const std::size_t start = lines.rfind('\n', found) + 1;
        end = std::min(lines.find('\n', found), lines.size() - 1) + 1;
        on_line(lines.substr(start, end - start));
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
    const bool is_one_object = line.starts_with('{') && (line.ends_with('}') || line.size() == text.size());
    const bool has_bytes = contains(line, R"("hex":"01)") || contains(line, R"("hex": "01)");
    return is_one_object && (line.starts_with(R"({"origin":)") || has_bytes);
}

void read_account_lines(const byte_source& text, const read_options& options, record_sink on_record) {
    constexpr std::array bare_formats{input_format::hex, input_format::base64, input_format::sddl, input_format::raw};
    if (std::find(bare_formats.begin(), bare_formats.end(), options.format) != bare_formats.end()) return;
    const byte_vector start = read_bytes(text, 0, store_sample_size);
    if (starts_as_saved_records(start)) return read_saved_accounts(text, options, on_record);
    if (!has_only_bare_descriptors(as_text(start))) static_cast<void>(read_source(text, options, on_record));
}

}  // namespace secdesc::files
