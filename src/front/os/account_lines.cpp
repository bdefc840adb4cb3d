// Finds the saved records that can name an account by a search for a few words, without parsing the
// other lines.
#include "front/os/account_lines.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/hex_avx2.hpp"
#include "descriptor/core/read_buffer.hpp"
#include "descriptor/core/simd.hpp"

#include <secdesc/evidence.hpp>
#include <secdesc/store.hpp>

#include <bit>

namespace secdesc::files {
namespace {

/// A word is searched for by its end, whose first and third letters are rare together in the rest
/// of a line.
struct account_word {
    std::string_view start;
    std::string_view end;
};

/// A saved record can name an account only if it has one of these, in either case.
constexpr auto account_words = std::to_array<account_word>({
    {R"("acco)", R"(unt":)"},
    {R"("ser)", R"(vice")"},
    {R"(\ser)", R"(vices\)"},
    {R"("defi)", R"(nes":)"},
    {R"("acto)", R"(r_name":)"},
});

#ifdef SECDESC_HAS_AVX2_CODE
constexpr std::size_t vector_size = 32;

SECDESC_AVX2 inline __m256i mark_pairs(__m256i firsts, char first, __m256i thirds,
                                       char third) noexcept {
    return _mm256_and_si256(_mm256_cmpeq_epi8(firsts, _mm256_set1_epi8(first)),
                            _mm256_cmpeq_epi8(thirds, _mm256_set1_epi8(third)));
}

/// Passes over text in which no account word starts, going by the first and third letter of each in
/// either case.
SECDESC_AVX2 std::size_t skip_other_words_avx2(std::string_view text, std::size_t index) noexcept {
    const __m256i to_lower = _mm256_set1_epi8(' ');
    for (; index + vector_size + 2 <= text.size(); index += vector_size) {
        const __m256i firsts = _mm256_or_si256(avx2::load32(&text[index]), to_lower);
        const __m256i thirds = _mm256_or_si256(avx2::load32(&text[index + 2]), to_lower);
        __m256i marks = _mm256_setzero_si256();
        for (const account_word& word : account_words)
            marks = _mm256_or_si256(marks, mark_pairs(firsts, word.end[0], thirds, word.end[2]));
        const auto bits = static_cast<std::uint32_t>(_mm256_movemask_epi8(marks));
        if (bits != 0) return index + static_cast<std::size_t>(std::countr_zero(bits));
    }
    return index;
}
#endif

/// The first index from `index` on at which an account word may start, or the size.
std::size_t skip_other_words(std::string_view text, std::size_t index) noexcept {
#ifdef SECDESC_HAS_AVX2_CODE
    if (best_instruction_set() == instruction_set::avx2) index = skip_other_words_avx2(text, index);
#endif
    static constexpr auto third_letters = [] {
        std::array<char, 256> by_first{};
        for (const account_word& word : account_words)
            by_first[byte_of(word.end[0])] = by_first[byte_of(to_upper(word.end[0]))] = word.end[2];
        return by_first;
    }();
    while (index + 2 < text.size() &&
           third_letters[byte_of(text[index])] != (text[index + 2] | ' '))
        ++index;
    return index + 2 < text.size() ? index : text.size();
}

/// The end of the first account word from `index` on, or npos.
std::size_t find_account_word(std::string_view text, std::size_t index) noexcept {
    for (; (index = skip_other_words(text, index)) < text.size(); ++index) {
        const auto is_here = [&](const account_word& word) {
            return istarts_with(from(text, index), word.end) &&
                   iends_with(text.substr(0, index), word.start);
        };
        if (std::any_of(account_words.begin(), account_words.end(), is_here)) return index;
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

void read_saved_accounts(const byte_source& text, const read_options& options,
                         record_sink on_record) {
    evidence_reader reader(options);
    const auto feed = [&](std::string_view line) { reader.feed(as_bytes(line), on_record); };
    read_buffer block;
    for (std::uint64_t offset = 0; offset < text.size();) {
        const std::string_view given =
            as_text(block.bytes().first(text.read(offset, block.bytes())));
        const bool is_last = given.size() < block.size();
        const std::size_t whole_lines = is_last ? given.size() : given.rfind('\n') + 1;
        if (given.empty() || block.size() > limits::line_size) break;
        if (whole_lines == 0) {
            block = read_buffer(2 * block.size());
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
    const bool is_one_object =
        line.starts_with('{') && (line.ends_with('}') || line.size() == text.size());
    const bool has_bytes = contains(line, R"("hex":"01)") || contains(line, R"("hex": "01)");
    return is_one_object && (line.starts_with(R"({"origin":)") || has_bytes);
}

void read_account_lines(const byte_source& text, const read_options& options,
                        record_sink on_record) {
    constexpr std::array bare_formats{input_format::hex, input_format::base64, input_format::sddl,
                                      input_format::raw};
    if (std::find(bare_formats.begin(), bare_formats.end(), options.format) != bare_formats.end())
        return;
    const byte_vector start = read_bytes(text, 0, store_sample_size);
    if (starts_as_saved_records(start)) return read_saved_accounts(text, options, on_record);
    if (!has_only_bare_descriptors(as_text(start)))
        static_cast<void>(read_source(text, options, on_record));
}

}  // namespace secdesc::files
