// A difference is reported only if it holds for every meaning that an unknown generic right could
// have.
#include "questions/diff/witness_search.hpp"

#include "descriptor/access/conditions.hpp"
#include "descriptor/core/ascii.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/known_sids.hpp"
#include "questions/judge/ace_words.hpp"

namespace secdesc {
namespace {

/// A user that no ACE names.
constexpr sid unnamed_user = sid::of(5, 21, 0, 0, 0, 0);

constexpr std::size_t most_tokens_tried = 4000;

}  // namespace

witness_search::witness_search(const compared_side& before, const compared_side& after,
                               const generic_mapping& mapping, const naming& names)
    : before_(before),
      after_(after),
      mapping_(mapping),
      names_(names),
      max_tries_(std::min(
          {most_tokens_tried, affordable_checks(before.least), affordable_checks(after.least)})) {}

void witness_search::try_forms(const normal_form& one, const normal_form& other) {
    constexpr std::size_t most_tried_alone = 32;
    const auto [first, second] = std::mismatch(one.begin(), one.end(), other.begin(), other.end());
    const std::set<trigger> none;
    const std::set<trigger>& left = first != one.end() ? *first : none;
    const std::set<trigger>& right = second != other.end() ? *second : none;
    std::vector<trigger> unshared;
    std::set_symmetric_difference(left.begin(), left.end(), right.begin(), right.end(),
                                  std::back_inserter(unshared));
    std::vector<trigger> later;
    for (auto set = first; set != one.end(); ++set)
        later.insert(later.end(), set->begin(), set->end());
    for (auto set = second; set != other.end(); ++set)
        later.insert(later.end(), set->begin(), set->end());
    for (const trigger& each : unshared) try_token({.groups = {each.trustee}}, each.object_type);
    // A single SID makes the plainest example, so all of those come before any pair.
    for (const trigger& each : std::span(later).first(std::min(later.size(), most_tried_alone)))
        try_token({.groups = {each.trustee}}, each.object_type);
    for (const trigger& each : unshared) {
        for (auto partner = later.begin(); partner != later.end() && !is_over(); ++partner) {
            const auto& type = each.object_type ? each.object_type : partner->object_type;
            try_token({.groups = {each.trustee, partner->trustee}}, type);
            try_token({.groups = {partner->trustee}, .deny_only = {each.trustee}}, type);
            try_token({.groups = {each.trustee}, .deny_only = {partner->trustee}}, type);
        }
    }
}

void witness_search::try_limits() {
    std::set<sid> levels{sid(), sid::of(16, 0), sid::of(16, 0x1000), sids::medium_integrity};
    std::set<sid> trustees{unnamed_user};
    for (const compared_side* side : {&before_, &after_}) {
        for (const ace_view ace : side->least.sacl()) {
            if (ace.role() == ace_role::label && ace.sid().rid() > 0)
                levels.insert(sid::of(16, ace.sid().rid() - 1));
        }
        for (const ace_view ace : side->least.dacl()) trustees.insert(ace.sid());
        if (side->least.owner()) trustees.insert(side->least.owner());
    }
    for (const sid& level : levels) {
        for (auto trustee = trustees.begin(); trustee != trustees.end() && !is_over(); ++trustee)
            try_token({.groups = {*trustee}, .integrity = level}, {});
    }
}

void witness_search::try_token(token_spec spec, const std::optional<guid>& type) {
    if (is_over()) return;
    ++tries_;
    spec.user = unnamed_user;
    const auto who = token::make(std::move(spec));
    const std::array<object_type, 2> types{{{0, any_class}, {1, type.value_or(guid{})}}};
    access_request request{.mapping = mapping_,
                           .object_types = std::span(types).first(type ? 2 : 0)};
    auto found = certain_difference(*who, request);
    if (!found && mapping_.known_bits() != rights::generic_bits) {
        // Whatever the mapping, a label takes these rights away and a null DACL gives them.
        constexpr access_mask shared_writes =
            rights::delete_object | rights::write_dac | rights::write_owner;
        request.mapping = mapping_for_review(mapping_);
        found = certain_difference(*who, request);
        if (found) found = {found->gained & shared_writes, found->lost & shared_writes};
    }
    if (found && (found->gained | found->lost) != 0) example_ = describe(who->spec(), type, *found);
}

std::optional<witness_search::difference> witness_search::certain_difference(
    const token& who, const access_request& request) const {
    bool is_answered = true;
    const auto bounds_of = [&](const compared_side& side) {
        const verdict least = check_access(side.least, who, request);
        const bool is_exact = side.most.dacl().bytes().data() == side.least.dacl().bytes().data();
        const verdict most = is_exact ? least : check_access(side.most, who, request);
        is_answered = is_answered && least.obstacle == access_reason::none &&
                      most.obstacle == access_reason::none;
        return std::pair(least.granted, most.granted);
    };
    const auto [surely_had, may_have_had] = bounds_of(before_);
    const auto [surely_has, may_have] = bounds_of(after_);
    if (!is_answered) return std::nullopt;
    return difference{surely_has & ~may_have_had, surely_had & ~may_have};
}

std::string witness_search::describe(const token_spec& spec, const std::optional<guid>& type,
                                     difference found) const {
    const bool symbolic = before_.source.symbolic || after_.source.symbolic;
    const object_kind kind = after_.source.kind;
    std::string held;
    for (const sid& id : std::set<sid>(spec.groups.begin(), spec.groups.end())) {
        if (id && id != unnamed_user)
            append_item(held, describe_sid(id, names_, symbolic), " and ");
    }
    for (const sid& id : spec.deny_only)
        append_item(held, concat(describe_sid(id, names_, symbolic), " for deny only"), " and ");
    if (spec.integrity)
        append_item(held, concat("integrity ", describe_sid(spec.integrity, names_, symbolic)),
                    " and ");
    std::string effect;
    if (found.gained != 0) effect = concat("gains ", mask_with_meaning(found.gained, kind));
    if (found.lost != 0)
        append_item(effect, concat("loses ", mask_with_meaning(found.lost, kind)), " and ");
    return concat(held.empty() ? "a token that no ACE names" : concat("a token with only ", held),
                  " ", effect, type ? concat(" on ", describe_guid(*type, names_)) : "");
}

}  // namespace secdesc
