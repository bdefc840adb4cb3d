// The fields of an ACE before its trustee, for usual_reader. Each reader takes a pointer from
// padded_text, stops at a NUL, and leaves the pointer anywhere when it declines.
#pragma once

#include "descriptor/core/guid_inline.hpp"
#include "descriptor/sddl/code_index.hpp"
#include "descriptor/sddl/usual_fields.hpp"

#include <utility>

namespace secdesc {

inline constexpr std::size_t max_usual_codes = right_codes.size();

/// What the two characters after an ACE's parenthesis say.
struct usual_type {
    ace_type type{};
    std::uint8_t flags_at = 0;  ///< Where the next field starts.
    std::uint8_t acl = 0xFF;    ///< The acl_kind that it belongs in, if the type is usual.
    bool is_object = false;
};

inline constexpr auto usual_types = [] {
    std::array<usual_type, letter_pairs> types{};
    for (std::size_t pair = 0; pair < letter_pairs; ++pair) {
        const ace_traits& traits = traits_of(type_index[pair]);
        for (const acl_facts& acl : both_acls) {
            if (!is_usual_type(traits, acl.kind)) continue;
            types[pair] = {type_index[pair], static_cast<std::uint8_t>(traits.sddl.size() + 2),
                           static_cast<std::uint8_t>(acl.kind), traits.body == ace_body::object};
        }
    }
    return types;
}();

/// Reads two-letter codes within `allowed`, and the semicolon after them.
inline bool read_usual_codes(const char*& text, const code_index& index, std::uint32_t allowed,
                             std::uint32_t& bits) noexcept {
    bits = 0;
    for (std::size_t count = 0; count < max_usual_codes; ++count, text += 2) {
        const std::uint32_t more = index[letter_pair(text[0], text[1])] & allowed;
        if (more == 0) break;
        bits |= more;
    }
    return *text++ == ';';
}

#ifdef SECDESC_HAS_AVX2_CODE
SECDESC_AVX2 inline std::uint32_t semicolons_avx2(const char* text) noexcept {
    return static_cast<std::uint32_t>(
        _mm256_movemask_epi8(_mm256_cmpeq_epi8(avx2::load32(text), _mm256_set1_epi8(';'))));
}
#endif

/// A bit for each semicolon among 32 characters.
template <instruction_set Set>
std::uint32_t semicolons_at(const char* text) noexcept {
#ifdef SECDESC_HAS_AVX2_CODE
    if (Set == instruction_set::avx2) return semicolons_avx2(text);
#endif
    std::uint32_t places = 0;
    for (unsigned at = 0; at < 32; at += text_word::size)
        places |= text_word(text + at).places_of(';') << at;
    return places;
}

inline bool read_spelled_rights(const char*& text, ace_type type, access_mask& mask) noexcept {
    if (text[0] != '0' || text[1] != 'x') {
        const bool is_label = type == ace_type::mandatory_label;
        return read_usual_codes(text, is_label ? label_right_index : right_index, UINT32_MAX, mask);
    }
    text += 2;
    const char* const digits = text;
    for (mask = 0; text < digits + 8 && is_hex(*text); ++text) mask = mask << 4U | hex_value(*text);
    if (text == digits) return false;
    return *text++ == ';';
}

/// The first three fields of an ACE.
struct usual_head {
    usual_type kind{};
    std::uint32_t flags = 0;
    access_mask mask = 0;
};

/// Reads from an ACE's parenthesis to the semicolon after its rights. The semicolons are found all
/// at once, so that no field waits for the one before.
template <instruction_set Set>
bool read_usual_head(const char*& text, acl_kind acl, usual_head& head) noexcept {
    // These stand in for missing semicolons, and are too far apart to end a field of the tables.
    constexpr std::uint64_t stand_ins = 1ULL << 43U | 1ULL << 53U | 1ULL << 63U;
    std::uint64_t semicolons = semicolons_at<Set>(text) | stand_ins;
    const auto next_field = [&semicolons] {
        const std::uint64_t left = std::exchange(semicolons, semicolons & (semicolons - 1));
        return std::size_t{static_cast<unsigned>(std::countr_zero(left))} + 1;
    };
    const std::size_t flags_at = next_field();
    const std::size_t rights_at = next_field();
    const std::size_t guids_at = next_field();
    head.kind = usual_types[letter_pair(text[1], text[2])];
    if (head.kind.acl != static_cast<std::uint8_t>(acl) || flags_at != head.kind.flags_at)
        return false;
    if (!usual_flags.find(text + flags_at, rights_at - flags_at - 1, head.flags)) [[unlikely]] {
        const char* flags = text + flags_at;
        const std::uint8_t allowed = flags_with_codes(traits_of(head.kind.type).role);
        if (!read_usual_codes(flags, flag_index, allowed, head.flags) || flags != text + rights_at)
            return false;
    }
    if (usual_rights.find(text + rights_at, guids_at - rights_at - 1, head.mask)) [[likely]] {
        text += guids_at;
        return true;
    }
    text += rights_at;
    return read_spelled_rights(text, head.kind.type, head.mask);
}

/// Reads both GUID fields into an object ACE, and returns its object flags. 0 unless it has a GUID
/// and both fields are sound.
template <instruction_set Set>
std::uint32_t read_usual_guids(const char*& text, std::uint8_t* ace) noexcept {
    namespace wire = detail::ace_wire;
    std::uint32_t present = 0;
    unsigned faults = 0;
    for (const std::uint32_t which : {wire::has_object_type, wire::has_inherited_type}) {
        const unsigned is_given = unsigned{*text != ';'};
        // Whether a field is empty cannot be predicted, and with vectors it is cheaper to read it
        // anyway.
        if (Set == instruction_set::avx2 || is_given != 0) {
            faults |=
                is_given & unsigned{!read_guid_with<Set>(text, ace + wire::object_sid_at(present))};
        }
        present |= which * is_given;
        text += guid_text_size * is_given;
        faults |= unsigned{*text++ != ';'};
    }
    wire::object_flags.set(ace, present);
    return faults == 0 ? present : 0;
}

}  // namespace secdesc
