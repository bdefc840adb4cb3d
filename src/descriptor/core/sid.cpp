// Makes, prints and parses SIDs. No function here gives a SID with more than 15 sub-authorities or
// an authority above 48 bits.
#include "descriptor/core/sid_text.hpp"
#include "descriptor/core/text_error.hpp"
#include "descriptor/core/text_word.hpp"

namespace secdesc {
namespace {

namespace wire = detail::sid_wire;

/// One number of a SID: decimal even with leading zeros, or hexadecimal behind "0x". UINT64_MAX if
/// it overflows.
inline std::optional<std::uint64_t> read_part(std::string_view text, std::size_t& index) noexcept {
    constexpr std::array<std::uint32_t, 9> powers{
        1, 10, 100, 1000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000};
    const std::size_t start = index;
    std::uint64_t value = 0;
    for (std::size_t count = text_word::size; count == text_word::size; index += count) {
        const text_word word(text, index);
        count = word.count_digits();
        value = value * powers[count] + word.decimal(count);
    }
    constexpr std::size_t safe_digits = 19;
    const bool is_hexadecimal = value == 0 && has_hex_prefix(text, start);
    if (!is_hexadecimal && index - start <= safe_digits) [[likely]] {
        return index == start ? std::nullopt : std::optional(value);
    }
    index = is_hexadecimal ? start + 2 : start;
    if (!is_hex(char_at(text, index))) return std::nullopt;
    return read_digits(text, index, is_hexadecimal ? 16 : 10).value_or(UINT64_MAX);
}

/// Reads up to the end of the authority. Windows allows spaces before the revision and the
/// authority.
sid_scan scan_authority(std::string_view text, std::size_t index,
                        std::uint64_t& authority) noexcept {
    constexpr std::string_view usual = "S-1-5-";
    if (from(text, index).starts_with(usual)) {
        authority = 5;
        return {index + usual.size() - 1};
    }
    const auto is_blank = [](char c) { return c == ' '; };
    if (to_upper(char_at(text, index)) != 'S' || char_at(text, index + 1) != '-') {
        return {index, "expected a SID such as S-1-5-18"};
    }
    const std::size_t revision_at = index = skip_while(text, index + 2, is_blank);
    if (has_hex_prefix(text, index) || read_part(text, index) != 1U)
        return {revision_at, "expected the SID revision 1"};
    if (char_at(text, index) != '-') return {index, "expected '-' and the SID's authority"};
    const std::size_t authority_at = index = skip_while(text, index + 1, is_blank);
    const auto value = read_part(text, index);
    if (!value) return {authority_at, "expected the SID's authority"};
    if (*value > sid::max_authority)
        return {authority_at, "expected an authority of at most 48 bits"};
    authority = *value;
    return {index};
}

}  // namespace

result<sid> sid::make(std::uint64_t authority, std::span<const std::uint32_t> sub_authorities) {
    if (authority > max_authority)
        return error{errc::too_large, "SID", "the authority is wider than 48 bits"};
    result<sid> made = with_authority(authority);
    for (const std::uint32_t each : sub_authorities) {
        if (made) made = made->child(each);
    }
    return made;
}

result<sid> sid::child(std::uint32_t rid) const {
    if (empty()) return error{errc::invalid_argument, "SID", "it is empty"};
    if (view().size() == max_sub_authorities)
        return error{errc::too_large, "SID", "more than 15 sub-authorities"};
    sid made = *this;
    made.append(rid);
    return made;
}

result<sid_view> decode_sid(borrowed_bytes bytes) noexcept {
    if (const std::string_view fault = sid_fault(bytes); !fault.empty())
        return error{errc::bad_sid, {}, fault};
    return sid_view{detail::trusted, bytes.data()};
}

[[gnu::flatten]] char* write_sid(char* out, sid_view id, std::size_t count) noexcept {
    out = copy_fixed(out, "S-1-", 4);
    if (id.authority() <= UINT32_MAX) {
        out = write_decimal(out, static_cast<std::uint32_t>(id.authority()));
    } else {
        char* const digits = std::copy_n("0x", 2, out);
        out = std::transform(digits, write_number(digits, id.authority(), 16), digits, to_upper);
    }
    for (std::size_t index = 0; index < count; ++index) {
        *out++ = '-';
        out = write_decimal(out, id[index]);
    }
    return out;
}

sid_scan scan_sid(std::string_view text, std::size_t index, std::uint8_t* out) noexcept {
    std::uint64_t authority = 0;
    const sid_scan head = scan_authority(text, index, authority);
    if (!head.fault.empty()) return head;
    std::size_t count = 0;
    for (index = head.end; char_at(text, index) == '-'; ++count) {
        const std::size_t start = ++index;
        const auto value = read_part(text, index);
        if (!value) return {start, "expected a sub-authority"};
        if (*value > UINT32_MAX) return {start, "expected a sub-authority of at most 32 bits"};
        if (count == wire::max_count) return {start, "expected at most 15 sub-authorities"};
        wire::sub_authority(count).set(out, *value);
    }
    detail::store(out, boost::endian::endian_reverse(authority) | 1U | count << 8U);
    return {index};
}

result<sid> parse_sid(std::string_view text) {
    std::array<std::uint8_t, sid_bytes_room> bytes{};
    const sid_scan scan = scan_sid(text, 0, bytes.data());
    if (!scan.fault.empty()) return text_error(text, scan.end, scan.fault);
    if (scan.end != text.size()) return text_error(text, scan.end, "expected the end of the SID");
    return sid(sid_view{detail::trusted, bytes.data()});
}

std::string to_string(sid_view id) {
    if (id.empty()) return {};
    std::array<char, sid_text_room> text{};
    return {text.data(), write_sid(text.data(), id, id.size())};
}

}  // namespace secdesc
