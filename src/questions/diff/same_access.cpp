// Access is the same if both descriptors come to the same normal form for every right. It differs
// if the real access check gives some token two answers. What neither shows stays undecided, and so
// does an answer that changes when generic rights are mapped.
#include "questions/diff/same_access.hpp"

#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/sid_text.hpp"
#include "questions/diff/witness_search.hpp"

namespace secdesc {
namespace {

constexpr std::string_view by_generic_rights =
    "it depends on whether the generic rights in the ACEs are mapped; --map-generic maps them";
constexpr std::string_view by_central_policy =
    "a central access policy applies, and its rules are not known";
constexpr std::string_view by_alias =
    "an alias may stand for a SID that is written out; --domain-sid tells";
constexpr std::string_view by_types =
    "the two sides are of different types, on which a mask means different rights";
constexpr std::string_view by_lack_of_witness =
    "no token was found that gets another answer, but a condition, a label or an unusual token may "
    "make one";

/// One side, with its generic rights either mapped or taken literally.
class side_reading {
public:
    side_reading(const record& source, const judgement& judged, bool is_mapped) noexcept
        : judged_(judged),
          is_mapped_(is_mapped),
          stored_(judged.generic_rights() != 0 ? source.view : judged.view()),
          bounds_{source, is_mapped ? judged.mapped_view(mapping_bound::least) : stored_,
                  is_mapped ? judged.mapped_view(mapping_bound::most) : stored_} {}

    [[nodiscard]] const descriptor_view& stored() const noexcept { return stored_; }
    [[nodiscard]] const compared_side& bounds() const noexcept { return bounds_; }
    [[nodiscard]] const generic_mapping& mapping() const noexcept { return judged_.mapping(); }
    [[nodiscard]] bool is_open() const noexcept {
        return stored_.dacl().state() != part_state::present;
    }

    /// The generic rights that count here, but whose meaning is not known.
    [[nodiscard]] access_mask unknown_bits() const noexcept {
        return is_mapped_ ? judged_.generic_rights() & ~mapping().known_bits() : 0;
    }

    /// The form for one right, supposing that the generic rights in `supposed` stand for it too.
    [[nodiscard]] normal_form form_for(access_mask right, access_mask supposed) const {
        access_mask bits = right | (supposed & unknown_bits());
        for (access_mask generic = rights::generic_all; generic != 0 && is_mapped_; generic <<= 1U)
            bits |= (mapping().map(generic) & right) != 0 ? generic : 0;
        return normalise(stored_, bits);
    }

private:
    const judgement& judged_;
    bool is_mapped_;
    descriptor_view stored_;
    compared_side bounds_;
};

/// Whether the forms are equal for every right, whatever the unknown generic rights mean. Unequal
/// ones go to `search`.
bool have_equal_forms(const side_reading& was, const side_reading& is, witness_search& search) {
    const access_mask unknown = was.unknown_bits() | is.unknown_bits();
    bool are_equal = true;
    for (access_mask right = 1; right < rights::generic_all; right <<= 1U) {
        if (right == rights::maximum_allowed || right == rights::system_security) continue;
        // Every subset of the unknown bits, from none upwards.
        access_mask supposed = 0;
        do {
            const normal_form one = was.form_for(right, supposed);
            const normal_form other = is.form_for(right, supposed);
            if (one != other) {
                are_equal = false;
                search.try_forms(one, other);
                if (search.is_over()) return false;
            }
            supposed = (supposed - unknown) & unknown;
        } while (supposed != 0);
    }
    return are_equal;
}

/// Without a DACL everyone gets full control. The owner gets more only if that lacks the owner's
/// two rights.
bool are_equally_open(const side_reading& was, const side_reading& is) noexcept {
    constexpr access_mask of_owner = rights::read_control | rights::write_dac;
    const bool owner_gets_more = is.mapping().all != 0 && (is.mapping().all & of_owner) != of_owner;
    return was.is_open() && is.is_open() &&
           (!owner_gets_more || was.stored().owner() == is.stored().owner());
}

/// Only the members about access are set.
comparison compare_readings(const side_reading& was, const side_reading& is, const naming& names) {
    witness_search search(was.bounds(), is.bounds(), is.mapping(), names);
    const bool have_equal_dacls = was.is_open() || is.is_open() ? are_equally_open(was, is)
                                                                : have_equal_forms(was, is, search);
    if (have_equal_dacls && limits_of(was.stored()) == limits_of(is.stored()))
        return {.same_access = true};
    search.try_limits();
    if (!search.example().empty()) return {.same_access = false, .example = search.example()};
    const bool lacks_mapping = (was.unknown_bits() | is.unknown_bits()) != 0;
    return {.why_undecided =
                lacks_mapping ? describe(access_reason::missing_mapping) : by_lack_of_witness};
}

/// Whether an alias without a base might be the same account as a SID that is written out.
bool has_ambiguous_alias(const record& before, const record& after) {
    if (!before.symbolic && !after.symbolic) return false;
    std::array<std::set<std::uint32_t>, 2> rids;  // Written out, and as aliases.
    const auto note = [&rids](sid_view id) {
        if (is_account_sid(id)) rids[is_placeholder(id) ? 1 : 0].insert(id.rid());
    };
    for (const record* side : {&before, &after}) {
        note(side->view.owner());
        for (const ace_view ace : side->view.dacl()) note(ace.sid());
    }
    return std::any_of(rids[0].begin(), rids[0].end(),
                       [&rids](std::uint32_t rid) { return rids[1].contains(rid); });
}

bool have_same_mapping(const judgement& one, const judgement& other) noexcept {
    const auto masks = [](const generic_mapping& of) {
        return std::array{of.read, of.write, of.execute, of.all};
    };
    return masks(one.mapping()) == masks(other.mapping());
}

comparison judge_pair(const record& before, const record& after, const naming& names,
                      const judge_options& options) {
    const judgement was(before, options);
    const judgement is(after, options);
    for (const judgement* side : {&was, &is}) {
        if (side->obstacle() != access_reason::none)
            return {.why_undecided = describe(side->obstacle())};
    }
    if (!have_same_mapping(was, is)) return {.why_undecided = by_types};
    const bool is_identical =
        !before.view.bytes().empty() && same_bytes(before.view.bytes(), after.view.bytes());
    if (is_identical && was.maps_generic_rights() == is.maps_generic_rights())
        return {.same_access = true};

    comparison found = compare_readings({before, was, was.maps_generic_rights()},
                                        {after, is, is.maps_generic_rights()}, names);
    const auto has_literal_generic_rights = [](const judgement& side) {
        return side.generic_rights() != 0 && !side.maps_generic_rights();
    };
    if (found.same_access && (has_literal_generic_rights(was) || has_literal_generic_rights(is))) {
        const comparison if_mapped =
            compare_readings({before, was, true}, {after, is, true}, names);
        if (if_mapped.same_access != found.same_access) return {.why_undecided = by_generic_rights};
    }
    if (found.same_access == true) return found;
    // A policy could deny the very rights in which the two sides differ.
    if (was.central_policy_id() || is.central_policy_id())
        return {.why_undecided = by_central_policy};
    if (has_ambiguous_alias(before, after)) return {.why_undecided = by_alias};
    return found;
}

}  // namespace

void compare_access(const record& before, const record& after, const naming& names,
                    judge_options options, comparison& compared) {
    options.accept_aliases = true;
    comparison found = judge_pair(before, after, names, options);
    found.changes = std::move(compared.changes);
    compared = std::move(found);
}

}  // namespace secdesc
