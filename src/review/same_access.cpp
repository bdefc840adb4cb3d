// Access is the same if both descriptors come to the same normal form for every right. It differs if the real access
// check gives some token two answers. What neither shows stays undecided.
#include "review/same_access.hpp"

#include "access/conditions.hpp"
#include "core/byte_io.hpp"
#include "core/sid_text.hpp"
#include "names/bit_names.hpp"
#include "names/known_sids.hpp"
#include "review/ace_words.hpp"

#include <set>

namespace secdesc {
namespace {

/// What must hold for an ACE, or the owner's implicit grant, to apply.
struct trigger {
    sid trustee;
    std::optional<guid> object_type{};
    std::string terms{};  ///< A condition, a server SID, or a mark for the owner.

    friend auto operator<=>(const trigger&, const trigger&) = default;
};

/// For one right: sets of triggers that allow and deny by turns, starting with allow. Within a set, order is free.
using normal_form = std::vector<std::set<trigger>>;

bool is_effective(ace_view ace) noexcept { return !ace.has(ace_flags::inherit_only); }

trigger trigger_of(ace_view ace, sid_view owner) {
    trigger made{ace.sid() == sids::owner_rights ? owner : ace.sid(), ace.object_type()};
    if (ace.traits().data == ace_data::condition) made.terms = concat("if ", as_text(meaningful_data(ace)));
    if (ace.server_sid()) made.terms = concat("through ", as_text(ace.server_sid().bytes()));
    return made;
}

bool has_implicit_owner_right(const descriptor_view& view, access_mask right) noexcept {
    const acl_view dacl = view.dacl();
    return (right & (rights::read_control | rights::write_dac)) != 0 && view.owner() &&
           std::none_of(dacl.begin(), dacl.end(),
                        [](ace_view ace) { return is_effective(ace) && ace.sid() == sids::owner_rights; });
}

normal_form normalise(const descriptor_view& view, access_mask right) {
    normal_form form(1);
    std::array<std::set<trigger>, 2> seen;  // Allowed, and denied.
    for (const ace_view ace : view.dacl()) {
        if (!is_effective(ace) || !ace.traits().belongs_in_dacl() || (ace.mask() & right) == 0) continue;
        const trigger each = trigger_of(ace, view.owner());
        const trigger plain{each.trustee};
        const std::size_t side = ace.role() == ace_role::deny ? 1 : 0;
        // A deny after an allow still hits a deny-only SID, and an AppContainer heeds no deny at all.
        const bool is_shadowed = seen[side].contains(each) || seen[side].contains(plain) ||
                                 (seen[1].contains(plain) && each.trustee.view().authority() != 15);
        if (is_shadowed || each.trustee.empty()) continue;
        if ((form.size() - 1) % 2 != side) form.emplace_back();
        form.back().insert(each);
        seen[side].insert(each);
    }
    if (form.size() % 2 == 0) form.pop_back();  // What nothing later grants is denied anyway.
    if (has_implicit_owner_right(view, right) && !form[0].contains({view.owner()}))
        form[0].insert({view.owner(), {}, "owner"});
    return form;
}

/// The entries of the SACL that bear on access.
std::vector<std::string> limits_of(const descriptor_view& view) {
    std::vector<std::string> limits;
    for (const ace_view ace : view.sacl()) {
        if (ace.role() < ace_role::label || ace.role() == ace_role::unknown) continue;
        // An inherit-only label can hide a later one, so it stays in the list.
        if (!is_effective(ace) && ace.role() != ace_role::label) continue;
        limits.push_back(concat(ace.traits().name, is_effective(ace) ? " " : " unused ", mask_text(ace.mask()),
                                as_text(ace.sid().bytes()), as_text(meaningful_data(ace))));
    }
    return limits;
}

/// Tries tokens on both descriptors, within a budget.
class witness_search {
public:
    witness_search(const record& before, const record& after, const naming& names)
        : before_(before),
          after_(after),
          names_(names),
          max_tries_(std::min({std::size_t{4000}, affordable_checks(before.view), affordable_checks(after.view)})) {}

    [[nodiscard]] const std::string& example() const noexcept { return example_; }
    [[nodiscard]] bool is_over() const noexcept { return !example_.empty() || tries_ >= max_tries_; }

    /// A trigger that only one side has decides alone, or against one that comes later.
    void try_forms(const normal_form& one, const normal_form& other) {
        const auto [first, second] = std::mismatch(one.begin(), one.end(), other.begin(), other.end());
        const std::set<trigger> none;
        const std::set<trigger>& left = first != one.end() ? *first : none;
        const std::set<trigger>& right = second != other.end() ? *second : none;
        std::vector<trigger> odd;
        std::set_symmetric_difference(left.begin(), left.end(), right.begin(), right.end(), std::back_inserter(odd));
        std::vector<trigger> later;
        for (auto set = first; set != one.end(); ++set) later.insert(later.end(), set->begin(), set->end());
        for (auto set = second; set != other.end(); ++set) later.insert(later.end(), set->begin(), set->end());
        for (const trigger& each : odd) try_token({.groups = {each.trustee}}, each);
        // A single SID makes the plainest example, so all of those come before any pair.
        for (std::size_t index = 0; index < std::min<std::size_t>(later.size(), 32); ++index)
            try_token({.groups = {later[index].trustee}}, later[index]);
        for (const trigger& each : odd) {
            for (auto partner = later.begin(); partner != later.end() && !is_over(); ++partner) {
                const trigger& typed = each.object_type ? each : *partner;
                try_token({.groups = {each.trustee, partner->trustee}}, typed);
                try_token({.groups = {partner->trustee}, .deny_only = {each.trustee}}, typed);
                try_token({.groups = {each.trustee}, .deny_only = {partner->trustee}}, typed);
            }
        }
    }

    /// Labels and filters show on a token that an ACE allows, at the integrity levels in play.
    void try_limits() {
        std::set<sid> levels{sid(), sid::of(16, 0), sid::of(16, 0x1000), sids::medium_integrity};
        std::set<sid> trustees{stranger};
        for (const record* side : {&before_, &after_}) {
            for (const ace_view ace : side->view.sacl()) {
                if (ace.role() == ace_role::label && ace.sid().rid() > 0)
                    levels.insert(sid::of(16, ace.sid().rid() - 1));
            }
            for (const ace_view ace : side->view.dacl()) trustees.insert(ace.sid());
        }
        for (const sid& level : levels) {
            for (auto trustee = trustees.begin(); trustee != trustees.end() && !is_over(); ++trustee) {
                try_token({.groups = {*trustee}, .integrity = level}, {});
            }
        }
    }

private:
    static constexpr sid stranger = sid::of(5, 21, 0, 0, 0, 0);

    void try_token(token_spec spec, const trigger& typed) {
        if (is_over()) return;
        ++tries_;
        spec.user = stranger;
        const auto who = token::make(std::move(spec));
        const std::array<object_type, 2> types{{{0, any_class}, {1, typed.object_type.value_or(guid{})}}};
        const access_request request{.mapping = mapping_for_review(after_.kind),
                                     .object_types = std::span(types).first(typed.object_type ? 2 : 0)};
        const verdict was = check_access(before_.view, *who, request);
        const verdict is = check_access(after_.view, *who, request);
        if (was.obstacle == access_reason::none && is.obstacle == access_reason::none && was != is) {
            describe(who->spec(), typed, was.granted, is.granted);
        }
    }

    void describe(const token_spec& spec, const trigger& typed, access_mask was, access_mask is) {
        const bool symbolic = before_.symbolic || after_.symbolic;
        std::string held;
        for (const sid& id : std::set<sid>(spec.groups.begin(), spec.groups.end())) {
            if (id && id != stranger) append_item(held, describe_sid(id, names_, symbolic), " and ");
        }
        for (const sid& id : spec.deny_only)
            append_item(held, concat(describe_sid(id, names_, symbolic), " for deny only"), " and ");
        if (spec.integrity)
            append_item(held, concat("integrity ", describe_sid(spec.integrity, names_, symbolic)), " and ");
        std::string effect;
        if ((is & ~was) != 0) effect = concat("gains ", mask_with_meaning(is & ~was, after_.kind));
        if ((was & ~is) != 0) append_item(effect, concat("loses ", mask_with_meaning(was & ~is, after_.kind)), " and ");
        example_ = concat(held.empty() ? "a token that no ACE names" : concat("a token with only ", held), " ", effect,
                          typed.object_type ? concat(" on ", describe_guid(*typed.object_type, names_)) : "");
    }

    const record& before_;
    const record& after_;
    const naming& names_;
    std::size_t max_tries_;
    std::size_t tries_ = 0;
    std::string example_;
};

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
    return std::any_of(rids[0].begin(), rids[0].end(), [&rids](std::uint32_t rid) { return rids[1].contains(rid); });
}

}  // namespace

void compare_access(const record& before, const record& after, const naming& names, comparison& compared) {
    witness_search search(before, after, names);
    const auto is_open = [](const record& side) { return side.view.dacl().state() != part_state::present; };
    bool are_forms_equal = is_open(before) == is_open(after);
    for (access_mask right = 1; right < rights::generic_all && !is_open(before) && !is_open(after); right <<= 1U) {
        if (right == rights::maximum_allowed || right == rights::system_security) continue;
        const normal_form was = normalise(before.view, right);
        const normal_form is = normalise(after.view, right);
        if (was == is) continue;
        are_forms_equal = false;
        search.try_forms(was, is);
        if (search.is_over()) break;
    }
    if (are_forms_equal && limits_of(before.view) == limits_of(after.view)) {
        compared.same_access = true;
        return;
    }
    search.try_limits();
    if (search.example().empty() || has_ambiguous_alias(before, after)) return;
    compared.same_access = false;
    compared.example = search.example();
}

}  // namespace secdesc
