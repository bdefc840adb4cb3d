#include "evidence/text/scan/hex_dump.hpp"

#include "descriptor/core/digits.hpp"
#include "descriptor/core/hex.hpp"

namespace secdesc {
namespace {

/// A repeated row stands for this many bytes at most, since no part of a descriptor is longer.
constexpr std::size_t longest_repeat = 65536;

/// Each character of a dump pays for this many repeated bytes, so that the work stays in proportion
/// to the text.
constexpr std::uint64_t repeats_per_character = 32;

constexpr std::size_t shortest_first_row = 4;

/// Reads the address column, and returns where the bytes start. 0 if there is none.
std::size_t read_address(std::string_view line, std::string& address, bool& is_marked) {
    std::size_t index =
        skip_while(line, after_margin(line), [](char c) { return c == '[' || c == '+'; });
    if (has_hex_prefix(line, index)) index += 2;
    // WinDbg splits a 64-bit address with a backtick.
    const auto is_address_char = [](char c) { return is_hex(c) || c == '`'; };
    for (; address.size() <= 16 && is_address_char(char_at(line, index)); ++index) {
        if (line[index] != '`') address += line[index];
    }
    const std::size_t end = skip_while(line, index, [](char c) { return is_one_of(c, "h]:"); });
    const std::size_t start =
        skip_while(line, end, [](char c) { return is_space(c) || c == '|' || c == '-'; });
    is_marked = end > index || start > end + 1;
    const std::size_t fewest_digits = char_at(line, end - 1) == ':' ? 2 : 4;
    const bool fits = address.size() >= fewest_digits && address.size() <= 16;
    return fits && (end == line.size() || is_space(line[end])) ? start : 0;
}

void reverse_words(byte_vector& bytes, std::size_t word_size) noexcept {
    for (std::size_t at = 0; word_size > 1 && at + word_size <= bytes.size(); at += word_size)
        std::reverse(&bytes[at], &bytes[at] + word_size);
}

}  // namespace

std::optional<hex_dump::row> hex_dump::parse(std::string_view line) {
    constexpr std::size_t widest_word = 8;
    row found;
    std::size_t index = read_address(line, found.address, found.is_marked);
    if (index == 0) return std::nullopt;
    for (bool goes_on = true; goes_on;) {
        const std::size_t start = index + (has_hex_prefix(line, index) ? 2 : 0);
        std::array<std::uint8_t, widest_word> word{};
        const std::size_t size =
            read_hex_pairs(from(line, start).substr(0, 2 * widest_word), word.data());
        const std::size_t end = start + 2 * size;
        if (found.word_size == 0) found.word_size = size;
        const bool is_whole_word = end >= line.size() || is_one_of(line[end], " \t-|");
        if (size == 0 || size > found.word_size || !is_whole_word) break;
        found.bytes.insert(found.bytes.end(), word.begin(),
                           word.begin() + static_cast<std::ptrdiff_t>(size));
        index = skip_while(line, end, [](char c) { return is_space(c) || c == '-'; });
        // A wider gap comes only in the middle of a row, and before its characters.
        goes_on = size == found.word_size && index - end <= (found.bytes.size() % 4 == 0 ? 3U : 1U);
    }
    const bool is_mere_group = !found.is_marked && found.address.size() == 2 * found.word_size;
    // A character takes up to three bytes of UTF-8, and the column may have a frame.
    const std::size_t widest_column = 3 * std::max<std::size_t>(found.bytes.size(), 16) + 4;
    if (is_mere_group || trim(from(line, index)).size() > widest_column) return std::nullopt;
    return found;
}

bool hex_dump::is_clearly_row(std::string_view line) {
    const auto found = parse(line);
    return found && found->is_marked && found->bytes.size() >= shortest_first_row;
}

bool hex_dump::begins(const text_line& line, const value_context& context) {
    if (line.text().size() < 2 * shortest_first_row) return false;
    last_ = parse(line.text());
    if (last_ && last_->bytes.size() < shortest_first_row) last_.reset();
    if (!last_) return false;
    last_->line = line.place_of(0).line;
    width_ = radix_ = 0;
    is_repeated_ = false;
    byte_vector words = last_->bytes;
    reverse_words(words, last_->word_size);
    has_words_ = !starts_descriptor(last_->bytes, setting::among_words) &&
                 starts_descriptor(words, setting::among_words);
    splitter_.begin(context, setting::among_words);
    return true;
}

/// How many bytes lie between the last row's address and this one. Addresses may be hexadecimal,
/// octal or decimal.
std::optional<std::size_t> hex_dump::distance_to(const std::string& address) {
    const std::size_t held = last_->bytes.size();
    for (const bool is_exact : {true, false}) {
        for (const unsigned radix : {16U, 8U, 10U}) {
            const auto start = parse_digits(last_->address, radix);
            const auto end = parse_digits(address, radix);
            if (!start || !end || *end <= *start || (radix_ != 0 && radix != radix_)) continue;
            const std::uint64_t distance = *end - *start;
            // Characters that look like digits make a row seem a little longer than it is.
            const bool is_nearly = distance < held && held - distance <= 6 && distance % 4 == 0;
            const bool fits = is_exact ? distance == held : is_nearly;
            if (!fits && !(is_repeated_ && distance > held)) continue;
            radix_ = radix;
            return static_cast<std::size_t>(std::min<std::uint64_t>(distance, SIZE_MAX));
        }
    }
    return std::nullopt;
}

/// False if the allowance is spent. The dump then ends, and the next row starts another.
bool hex_dump::pay_for_repeats(std::size_t distance) noexcept {
    const std::size_t cost = is_repeated_ ? std::min(distance, longest_repeat) : 0;
    if (cost > repeat_allowance_) return false;
    repeat_allowance_ -= cost;
    return true;
}

/// Passes on `size` bytes of the row that was held back, repeating it as often as that takes.
void hex_dump::release(std::size_t size) {
    byte_vector& held = last_->bytes;
    if (width_ == 0 && size <= held.size()) width_ = size;
    if (width_ != 0) held.resize(std::min(held.size(), width_));
    if (has_words_) reverse_words(held, last_->word_size);
    splitter_.mark_line(last_->line);
    byte_vector& bytes = splitter_.bytes();
    const std::size_t start = bytes.size();
    const std::size_t total = std::min(size, longest_repeat + held.size());
    bytes.resize(start + total);
    for (std::size_t at = 0; at < total; at += held.size())
        std::copy_n(held.begin(), std::min(held.size(), total - at), &bytes[start + at]);
    splitter_.send_finished();
}

bool hex_dump::continues(const text_line& line) {
    if (!last_) return false;
    const std::string_view text = trim(line.text());
    if (text.empty() || text == "*") {
        is_repeated_ = is_repeated_ || text == "*";
        return true;
    }
    auto next = parse(line.text());
    const auto distance = next ? distance_to(next->address) : std::nullopt;
    repeat_allowance_ += repeats_per_character * text.size();
    if (!distance || !pay_for_repeats(*distance)) {
        finish();
        return false;
    }
    release(*distance);
    is_repeated_ = false;
    next->line = line.place_of(0).line;
    last_ = std::move(next);
    if (last_->bytes.empty()) finish();  // A last address, which only says where the bytes end.
    return true;
}

void hex_dump::finish() {
    if (!last_) return;
    release(width_ == 0 ? last_->bytes.size() : std::min(width_, last_->bytes.size()));
    last_.reset();
    splitter_.finish();
}

}  // namespace secdesc
