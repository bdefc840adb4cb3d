// The readers here take a pointer from padded_text. Each loop is bounded, so that one ACE stays
// within its reach, and stops at a NUL.
#include "descriptor/sddl/usual_reader.hpp"

#include "descriptor/sddl/usual_head.hpp"

namespace secdesc {
namespace {

constexpr std::size_t max_usual_digits = 10;
constexpr std::size_t max_usual_ace_size = detail::ace_wire::object_sid_at(3) + sid_bytes_room;

constexpr std::size_t longest_head = 4 + 2 * (2 * max_usual_codes + 1) + 2 * (guid_text_size + 1);
constexpr std::size_t longest_sid = 4 + (1 + sid::max_sub_authorities) * (max_usual_digits + 1);
static_assert(longest_head + longest_sid + 2 * text_word::size <= padded_text::reach);

/// Reads up to ten decimal digits. The result is above UINT32_MAX if there are none.
inline std::uint64_t read_usual_number(const char*& text) noexcept {
    const text_word word(text);
    const std::size_t count = word.count_digits();
    if (count < text_word::size) {
        text += count;
        return count == 0 ? UINT64_MAX : word.decimal(count);
    }
    // Nine and ten digits are both common, so they are read without a branch.
    const std::uint64_t ninth = byte_of(text[8]) - std::uint64_t{'0'};
    const std::uint64_t tenth = byte_of(text[9]) - std::uint64_t{'0'};
    const std::uint64_t eight_digits = word.decimal(text_word::size);
    text += text_word::size;
    if (ninth > 9) return eight_digits;
    const std::uint64_t nine_digits = 10 * eight_digits + ninth;
    const std::uint64_t has_tenth = tenth <= 9 ? 1 : 0;
    text += 1 + has_tenth;
    return nine_digits + has_tenth * (9 * nine_digits + tenth);
}

/// The text of a domain is kept only at these sizes, so that two blocks that may overlap compare
/// it.
constexpr std::size_t shortest_kept_domain = 32;
constexpr std::size_t longest_kept_domain = 48;

bool starts_with_domain(const char* text, std::string_view domain) noexcept {
    constexpr std::size_t rest = longest_kept_domain - shortest_kept_domain;
    if (domain.empty() || std::memcmp(text, domain.data(), shortest_kept_domain) != 0) return false;
    const std::size_t last_block = domain.size() - rest;
    return std::memcmp(text + last_block, domain.data() + last_block, rest) == 0;
}

}  // namespace

[[gnu::noinline]] usual_reader::sid_end usual_reader::read_numeric_sid(const char* text,
                                                                       std::uint8_t* out) noexcept {
    namespace wire = detail::sid_wire;
    const char* const start = text;
    if (std::memcmp(text, "S-1-", 4) != 0) return {};
    text += 4;
    const bool has_one_digit = is_digit(text[0]) && text[1] == '-';
    const std::uint64_t authority = has_one_digit ? hex_value(*text++) : read_usual_number(text);
    if (authority > UINT32_MAX) return {};
    std::size_t count = 0;
    const char* last_number = text;
    for (; *text == '-' && count < wire::max_count; ++count) {
        last_number = ++text;
        const std::uint64_t number = read_usual_number(text);
        if (number > UINT32_MAX) return {};
        wire::sub_authority(count).set(out, number);
    }
    detail::store(out, boost::endian::endian_reverse(authority) | 1U | count << 8U);
    const std::string_view domain(start, last_number);
    const bool has_kept_size =
        domain.size() >= shortest_kept_domain && domain.size() <= longest_kept_domain;
    if (count == 5 && has_kept_size) {
        last_domain_ = domain;
        std::memcpy(last_domain_bytes_.data(), out, last_domain_bytes_.size());
    }
    return {text, wire::header_size + 4 * count};
}

/// The caller must check what follows, since the SID may have been cut short.
inline usual_reader::sid_end usual_reader::read_trustee(const char* text,
                                                        std::uint8_t* out) noexcept {
    if (text[1] != '-') {
        const alias_table::sid_bytes& bytes = aliases_.sid_of(text[0], text[1]);
        if (detail::sid_wire::revision(bytes.data()) == 0) return {};
        std::memcpy(out, bytes.data(), bytes.size());
        return {text + 2, detail::sid_wire::size(bytes.data())};
    }
    if (!starts_with_domain(text, last_domain_)) return read_numeric_sid(text, out);
    const char* end = text + last_domain_.size();
    const std::uint64_t rid = read_usual_number(end);
    if (rid > UINT32_MAX || *end == '-') return read_numeric_sid(text, out);
    std::memcpy(out, last_domain_bytes_.data(), last_domain_bytes_.size());
    detail::store(out + last_domain_bytes_.size(), static_cast<std::uint32_t>(rid));
    return {end, last_domain_bytes_.size() + sizeof(std::uint32_t)};
}

[[gnu::flatten]] bool usual_reader::read_owner_or_group() {
    const char* const start = text_.at(in_.place());
    const sid_end end = read_trustee(start, out_.room(sid_bytes_room));
    if (end.size == 0) return false;
    const auto length = static_cast<std::size_t>(end.text - start);
    const bool is_followed =
        part_of_letter(end.text[0]) < header_order.size() && end.text[1] == ':';
    if (!is_followed && length != in_.rest().size()) return false;
    in_.advance(length);
    out_.advance(end.size);
    return true;
}

unsigned usual_reader::read_acl_flags(const acl_facts& acl) noexcept {
    const char* const text = text_.at(in_.place());
    const unsigned has_p = unsigned{text[0] == 'P'};
    const unsigned has_ai = unsigned{std::memcmp(text + has_p, "AI", 2) == 0};
    in_.advance(has_p + 2 * has_ai);
    return has_p * acl.is_protected | has_ai * acl.auto_inherited;
}

template <instruction_set Set>
inline usual_reader::ace_run usual_reader::read_aces_with(acl_kind kind, std::size_t max_size) {
    namespace wire = detail::ace_wire;
    ace_run run;
    std::size_t place = in_.place();
    while (out_.size() + max_usual_ace_size <= max_size) {
        const char* const start = text_.at(place);
        const char* text = start;
        usual_head head;
        if (*text != '(' || !read_usual_head<Set>(text, kind, head)) break;
        std::uint8_t* const ace = out_.room(max_usual_ace_size);
        std::size_t sid_at = wire::plain_sid_at;
        if (head.kind.is_object) {
            const std::uint32_t present = read_usual_guids<Set>(text, ace);
            if (present == 0) break;
            sid_at = wire::object_sid_at(present);
            run.has_object_ace = true;  // The grammar says so too, if it has to read this ACE.
        } else {
            if (std::memcmp(text, ";;", 2) != 0) break;
            text += 2;
        }
        const sid_end end = read_trustee(text, ace + sid_at);
        if (end.size == 0 || *end.text != ')') break;
        const auto size = static_cast<std::uint32_t>(sid_at + end.size);
        detail::store(ace,
                      static_cast<std::uint32_t>(head.kind.type) | head.flags << 8U | size << 16U);
        wire::mask.set(ace, head.mask);
        out_.advance(size);
        place += static_cast<std::size_t>(end.text + 1 - start);
        ++run.count;
    }
    in_.advance(place - in_.place());
    return run;
}

[[gnu::flatten, gnu::noinline]] usual_reader::ace_run usual_reader::read_aces_portable(
    acl_kind kind, std::size_t max_size) {
    return read_aces_with<instruction_set::portable>(kind, max_size);
}

[[gnu::flatten]] SECDESC_AVX2_IF_ANY usual_reader::ace_run usual_reader::read_aces_avx2(
    acl_kind kind, std::size_t max_size) {
    return read_aces_with<instruction_set::avx2>(kind, max_size);
}

usual_reader::ace_run usual_reader::read_aces(acl_kind kind, std::size_t max_size) {
    const bool has_avx2 = best_instruction_set() == instruction_set::avx2;
    return has_avx2 ? read_aces_avx2(kind, max_size) : read_aces_portable(kind, max_size);
}

}  // namespace secdesc
