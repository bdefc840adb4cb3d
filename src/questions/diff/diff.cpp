// Lists the changes between two descriptors. same_access.cpp says what they do to access.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/decode/parts.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/known_sids.hpp"
#include "questions/diff/ace_pairs.hpp"
#include "questions/diff/same_access.hpp"
#include "questions/judge/ace_words.hpp"

namespace secdesc {
namespace {

/// "gains A, B; loses C".
std::string bit_changes(const bit_namer& namer, std::uint32_t was, std::uint32_t is) {
    std::string text;
    if ((is & ~was) != 0) text = concat("gains ", namer.join(is & ~was));
    if ((was & ~is) != 0) append_item(text, concat("loses ", namer.join(was & ~is)), "; ");
    return text;
}

/// A fragment without a DACL does not say that the object has none.
std::string_view state_of(const record& side, acl_kind kind) noexcept {
    const part_state state = side.view.acl(kind).state();
    const bool lacks_dacl = kind == acl_kind::dacl && state == part_state::absent;
    return side.is_fragment && lacks_dacl ? "not given" : name_of(state);
}

class differ {
public:
    differ(const record& before, const record& after, const naming& names) noexcept
        : before_(before), after_(after), names_(names) {}

    std::vector<change> run() && {
        compare_sid(changed_part::owner, before_.view.owner(), after_.view.owner());
        compare_sid(changed_part::group, before_.view.group(), after_.view.group());
        compare_control();
        for (const acl_facts& facts : both_acls) compare_acl(facts);
        return std::move(changes_);
    }

private:
    void compare_sid(changed_part part, sid_view was, sid_view is) {
        if (was == is) return;
        const std::string old_text = describe_sid(was, names_, before_.symbolic);
        const std::string new_text = describe_sid(is, names_, after_.symbolic);
        if (was && is) {
            changes_.push_back({part, change_kind::altered, concat(old_text, " -> ", new_text)});
        } else {
            changes_.push_back(
                {part, is ? change_kind::added : change_kind::removed, is ? new_text : old_text});
        }
    }

    void compare_control() {
        unsigned others = (before_.view.control() ^ after_.view.control()) &
                          ~unsigned{control_flags::self_relative};
        const auto report = [&](changed_part part, unsigned bits) {
            if ((others & bits) == 0) return;
            const unsigned old_bits = before_.view.control() & others & bits;
            const unsigned new_bits = after_.view.control() & others & bits;
            changes_.push_back(
                {part, change_kind::flags, bit_changes(bit_namer::control(), old_bits, new_bits)});
            others &= ~bits;
        };
        for (const acl_facts& facts : both_acls) {
            others &= ~unsigned{facts.present};  // That is a change of state.
            report(part_of(facts), unsigned{facts.defaulted} | facts.auto_inherit_req |
                                       facts.auto_inherited | facts.is_protected);
        }
        report(changed_part::control, others);
        const unsigned was = before_.view.resource_manager();
        const unsigned is = after_.view.resource_manager();
        const bool is_valid = before_.view.has(control_flags::rm_control_valid) ||
                              after_.view.has(control_flags::rm_control_valid);
        if (was != is && is_valid) {
            changes_.push_back(
                {changed_part::control, change_kind::altered,
                 concat("resource manager bits ", hex_number(was, 2), " -> ", hex_number(is, 2))});
        }
    }

    static changed_part part_of(const acl_facts& facts) noexcept {
        return facts.kind == acl_kind::dacl ? changed_part::dacl : changed_part::sacl;
    }

    void compare_acl(const acl_facts& facts) {
        const changed_part part = part_of(facts);
        const acl_view old_acl = before_.view.acl(facts.kind);
        const acl_view new_acl = after_.view.acl(facts.kind);
        if (old_acl.state() != new_acl.state()) {
            changes_.push_back(
                {part, change_kind::state,
                 concat(state_of(before_, facts.kind), " -> ", state_of(after_, facts.kind))});
        }
        if (same_bytes(old_acl.bytes(), new_acl.bytes())) return;
        const std::vector<ace_view> was(old_acl.begin(), old_acl.end());
        const std::vector<ace_view> is(new_acl.begin(), new_acl.end());
        const std::vector<std::size_t> partners = pair_aces(was, is);
        const std::vector<bool> stays = longest_run_in_order(partners);
        std::vector<bool> has_partner(was.size());
        for (const std::size_t partner : partners) {
            if (partner != unpaired) has_partner[partner] = true;
        }
        for (const ace_view ace : was) {
            if (has_partner[ace.index()]) continue;
            changes_.push_back(
                {part, change_kind::removed, describe_ace(ace, before_, names_), ace.index()});
        }
        for (const ace_view ace : is) {
            const std::size_t partner = partners[ace.index()];
            if (partner == unpaired) {
                changes_.push_back(
                    {part, change_kind::added, describe_ace(ace, after_, names_), {}, ace.index()});
            } else {
                compare_ace(part, was[partner], ace, !stays[ace.index()]);
            }
        }
    }

    void compare_ace(changed_part part, ace_view was, ace_view is, bool has_moved) {
        const auto agree = [&](likeness level) {
            return likeness_key(was, level) == likeness_key(is, level);
        };
        const auto report = [&](change_kind kind, const std::string& how) {
            changes_.push_back({part, kind, concat(describe_ace(is, after_, names_), ": ", how),
                                was.index(), is.index()});
        };
        if (has_moved) {
            const bool keeps_index = was.index() == is.index();
            report(change_kind::moved, keeps_index
                                           ? "it keeps its index, but other ACEs have passed it"
                                           : concat("was ACE ", std::to_string(was.index())));
        }
        if (agree(likeness::identical)) return;
        if (agree(likeness::but_for_flags))
            return report(change_kind::flags,
                          bit_changes(bit_namer::flags(is.type()), was.flags(), is.flags()));
        if (agree(likeness::but_for_mask)) {
            const bit_namer namer = bit_namer::rights(after_.kind, is.role());
            const std::string changed_rights = bit_changes(namer, was.mask(), is.mask());
            return report(change_kind::altered,
                          concat("was ", mask_text(was.mask()), "; ", changed_rights));
        }
        report(change_kind::altered, concat("was ", describe_ace(was, before_, names_)));
    }

    const record& before_;
    const record& after_;
    const naming& names_;
    std::vector<change> changes_;
};

}  // namespace

std::string_view name_of(changed_part part) noexcept {
    constexpr auto names =
        std::to_array<std::string_view>({"owner", "group", "control", "dacl", "sacl", "record"});
    return names[static_cast<std::size_t>(part)];
}

std::string_view name_of(change_kind kind) noexcept {
    constexpr auto names =
        std::to_array<std::string_view>({"added", "removed", "altered", "moved", "flags", "state"});
    return names[static_cast<std::size_t>(kind)];
}

result<comparison> diff(const record& before, const record& after, const naming& names) {
    return diff(before, after, names, {});
}

result<comparison> diff(const record& before, const record& after, const naming& names,
                        const judge_options& options) {
    for (const record* side : {&before, &after}) {
        if (!side->view.is_sound()) return damage_error(side->view);
    }
    // One known kind serves both sides.
    record was = before;
    record is = after;
    if (was.kind == object_kind::unknown) was.kind = is.kind;
    if (is.kind == object_kind::unknown) is.kind = was.kind;
    comparison compared{differ(was, is, names).run()};
    compare_access(was, is, names, options, compared);
    return compared;
}

}  // namespace secdesc
