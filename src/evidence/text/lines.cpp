// Where the input is cut into pieces makes no difference to the lines that come out.
#include "evidence/text/lines.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/hex_avx2.hpp"
#include "descriptor/core/unicode.hpp"

#include <secdesc/read_options.hpp>

#include <bit>

namespace secdesc {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

/// A line of a document is cut at the first chance after this much.
constexpr std::size_t document_part_size = limits::escaped_size / 2;

/// A saved record is read from one whole line. Two full ACLs with every right take a third of this.
constexpr std::size_t longest_saved_record = limits::line_size / 2;

/// Windows-1252 from 0x80 to 0x9F. Elsewhere it is Latin-1.
constexpr std::array<char16_t, 32> windows_1252{
    0x20AC, 0x81,   0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x8D,   0x017D, 0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x9D,   0x017E, 0x0178};

constexpr bool is_binary_control(unsigned c) noexcept {
    return c < 0x20 && !is_space(static_cast<char>(c)) && c != 0x1B;
}

/// Whether the units are text with a fair share of ASCII, as any text that holds a descriptor has.
bool looks_like_utf16(byte_span bytes, std::size_t low) noexcept {
    std::size_t ascii = 0;
    std::size_t controls = 0;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        if (bytes[at + 1 - low] == 0 && bytes[at + low] < 0x80)
            ++(is_binary_control(bytes[at + low]) ? controls : ascii);
    }
    return 8 * ascii >= bytes.size() && 20 * controls <= ascii;
}

/// Whether a line is ASCII without NULs. There is no early exit, so that the compiler can vectorise
/// the loop.
bool is_plain(std::string_view text) noexcept {
    std::uint8_t highest = 0;
    for (const char c : text)
        highest = std::max(highest, static_cast<std::uint8_t>(byte_of(c) - 1));
    return highest < 0x7F;
}

#ifdef SECDESC_HAS_AVX2_CODE
/// A bit for each of 32 characters. As signed numbers, the bytes above ASCII are below a space too.
SECDESC_AVX2 inline std::uint64_t mark_unprintable(const char* text) noexcept {
    const __m256i marks = _mm256_cmpgt_epi8(_mm256_set1_epi8(' '), avx2::load32(text));
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(marks));
}

SECDESC_AVX2 std::size_t skip_printable_avx2(std::string_view text, std::size_t index) noexcept {
    constexpr std::size_t vector_size = 32;
    for (; index + 2 * vector_size <= text.size(); index += 2 * vector_size) {
        const std::uint64_t bits = mark_unprintable(&text[index]) |
                                   mark_unprintable(&text[index + vector_size]) << vector_size;
        if (bits != 0) return index + static_cast<std::size_t>(std::countr_zero(bits));
    }
    return index;
}
#endif

/// Passes over ASCII without controls, as far as that is quick. It mostly stops at the line's end,
/// and then one pass has done the work of two searches and is_plain().
std::size_t skip_printable([[maybe_unused]] std::string_view text, std::size_t index) noexcept {
#ifdef SECDESC_HAS_AVX2_CODE
    if (best_instruction_set() == instruction_set::avx2) return skip_printable_avx2(text, index);
#endif
    return index;
}

/// Finds line ends in rising order, and searches no stretch of the text twice for either character.
class line_end_finder {
public:
    explicit line_end_finder(std::string_view text) noexcept : text_(text) {}

    std::size_t find(std::size_t index) noexcept {
        if (is_one_of(char_at(text_, index), "\n\r")) return index;
        if (next_feed_ <= index) next_feed_ = text_.find('\n', index);
        if (next_return_ <= index) next_return_ = text_.find('\r', index);
        return std::min(next_feed_, next_return_);
    }

private:
    std::string_view text_;
    std::size_t next_feed_ = 0;
    std::size_t next_return_ = 0;
};

}  // namespace

std::optional<text_encoding> detect_encoding(byte_span start) noexcept {
    const std::string_view text = as_text(start);
    if (text.starts_with("\xFF\xFE")) return text_encoding::utf16le;
    if (text.starts_with("\xFE\xFF")) return text_encoding::utf16be;
    // Files copied off a disk are often padded with zeros.
    const std::size_t last = text.find_last_not_of('\0');
    if (last == npos) return text.empty() ? std::optional(text_encoding::bytes) : std::nullopt;
    const byte_span sample = slice(start, 0, round_up(last + 1, 2));
    if (looks_like_utf16(sample, 0)) return text_encoding::utf16le;
    if (looks_like_utf16(sample, 1)) return text_encoding::utf16be;
    const auto controls = static_cast<std::size_t>(std::count_if(
        start.begin(), start.begin() + static_cast<std::ptrdiff_t>(last), is_binary_control));
    return controls <= 1 + last / 32 ? std::optional(text_encoding::bytes) : std::nullopt;
}

void line_splitter::feed(byte_span piece, line_sink on_line) {
    if (encoding_ == text_encoding::bytes) return split(as_text(piece), on_line);
    constexpr std::size_t step = 1U << 16U;
    for (; !piece.empty(); piece = slice(piece, step)) {
        const std::size_t swapped = units_.size() / 2 * 2;
        const byte_span more = slice(piece, 0, step);
        units_.insert(units_.end(), more.begin(), more.end());
        std::size_t whole = units_.size() / 2 * 2;
        for (std::size_t at = swapped; encoding_ == text_encoding::utf16be && at < whole; at += 2)
            std::swap(units_[at], units_[at + 1]);
        if (whole > 0 && is_high_surrogate(unit_at(units_, whole / 2 - 1))) whole -= 2;
        decoded_.clear();
        append_from_utf16(decoded_, byte_span(units_).first(whole));
        units_.erase(units_.begin(), units_.begin() + static_cast<std::ptrdiff_t>(whole));
        split(decoded_, on_line);
    }
}

void line_splitter::finish(line_sink on_line) {
    if (!partial_.empty()) deliver(partial_, on_line);
    partial_.clear();
}

void line_splitter::split(std::string_view text, line_sink on_line) {
    line_end_finder ends(text);
    for (std::size_t index = 0; (index = pass_line_end(text, index, on_line)) < text.size();) {
        const std::size_t printable_end = skip_printable(text, index);
        const std::size_t end = ends.find(printable_end);
        const std::string_view piece = text.substr(index, end - index);
        const bool is_whole =
            end != npos && partial_.empty() && !is_too_long_ && piece.size() <= document_part_size;
        if (!is_whole) hold(piece, on_line);
        if (end == npos) return;
        if (is_whole && end == printable_end) {
            on_line({piece, number_, false, column_});
        } else if (!is_too_long_) {
            deliver(is_whole ? piece : partial_, on_line);
        }
        partial_.clear();
        is_too_long_ = false;
        ++number_;
        column_ = 1;
        returns_ = text[end] == '\r' ? 1 : 0;
        index = end + 1;
    }
}

/// Any number of carriage returns before a line feed are one line end. Without the feed, each is
/// one.
std::size_t line_splitter::pass_line_end(std::string_view text, std::size_t index,
                                         line_sink on_line) {
    if (returns_ == 0) return index;
    for (; char_at(text, index) == '\r'; ++index) ++returns_;
    if (index == text.size()) return index;
    if (text[index] == '\n') {
        returns_ = 0;
        return index + 1;
    }
    for (; --returns_ > 0; ++number_) deliver({}, on_line);
    return index;
}

void line_splitter::hold(std::string_view text, line_sink on_line) {
    // Small steps, so that where the input is cut into pieces makes no difference.
    while (!is_too_long_ && !text.empty()) {
        const std::size_t held = partial_.size();
        is_too_long_ = held == limits::line_size;
        const std::size_t step = std::min(document_part_size / 4, limits::line_size - held);
        partial_ += text.substr(0, step);
        text = from(text, step);
        if (cuts_documents_ && partial_.size() > document_part_size) cut_document(held, on_line);
        if (!is_too_long_) continue;
        std::string().swap(partial_);
        on_line({{}, number_, true});
    }
}

void line_splitter::cut_document(std::size_t searched, line_sink on_line) {
    constexpr std::size_t longest_joint = 5;
    const std::string_view start = std::string_view(partial_).substr(0, 16);
    const char first =
        char_at(trim_left(from(start, start.starts_with(utf8_mark) ? utf8_mark.size() : 0)), 0);
    if (first == '{' && partial_.size() <= longest_saved_record) return;
    const std::size_t earliest =
        std::max(document_part_size + longest_joint, searched) - longest_joint;
    std::size_t end = npos;
    if (first == '<') end = partial_.find("><", earliest);
    if (is_one_of(first, "[{,"))
        end = std::min(partial_.find("},{\"", earliest), partial_.find("}, {\"", earliest));
    if (end == npos) return;
    const std::string_view part = std::string_view(partial_).substr(0, end + 1);
    deliver(part, on_line);
    column_ += count_chars(part);
    partial_.erase(0, part.size());
}

void line_splitter::deliver(std::string_view text, line_sink on_line) {
    if (is_plain(text)) return on_line({text, number_, false, column_});
    // Marks turn up in the middle of files that were joined, and NULs where UTF-16 was appended to
    // other text.
    for (const std::string_view mark : {utf8_mark, std::string_view("\xFF\xFE")}) {
        if (text.starts_with(mark)) text.remove_prefix(mark.size());
    }
    const bool is_utf8 = is_valid_utf8(text);
    if (is_utf8 && text.find('\0') == npos) return on_line({text, number_, false, column_});
    repaired_.clear();
    for (const char c : text) {
        if (c == '\0') continue;
        if (is_utf8) {
            repaired_ += c;
        } else {
            append_utf8(repaired_, byte_of(c) >= 0x80 && byte_of(c) < 0xA0
                                       ? windows_1252[byte_of(c) - 0x80U]
                                       : byte_of(c));
        }
    }
    on_line({repaired_, number_, false, column_});
}

std::optional<std::string> whole_text(byte_span contents) {
    const auto encoding = detect_encoding(contents);
    if (!encoding || contents.size() > limits::line_size) return std::nullopt;
    std::string text;
    const auto gather = [&text](const line_splitter::line& each) { (text += each.text) += '\n'; };
    line_splitter splitter(*encoding);
    splitter.feed(contents, gather);
    splitter.finish(gather);
    return text;
}

std::string_view with_plain_spaces(std::string_view text, std::string& buffer) {
    constexpr std::string_view no_break_space = "\xC2\xA0";
    if (!contains(text, no_break_space)) return text;
    const std::size_t quote = std::min(text.find('"'), text.size());
    buffer.clear();
    for (std::size_t index = 0; index < quote; ++index) {
        const bool is_no_break = from(text, index).starts_with(no_break_space);
        buffer += is_no_break ? ' ' : text[index];
        if (is_no_break) ++index;
    }
    return buffer += from(text, quote);
}

}  // namespace secdesc
