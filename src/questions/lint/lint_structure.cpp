// The rules about how an ACL is built.
#include "descriptor/core/ascii.hpp"
#include "descriptor/decode/parts.hpp"
#include "questions/lint/lint_rules.hpp"

#include <secdesc/edit.hpp>

namespace secdesc {

void lint_missing_dacl(lint_context& context) {
    const part_state state = context.stored_view().dacl().state();
    if (state == part_state::null) {
        context.add_about_access(
            {"null-dacl", severity::high,
             "The DACL is null, so anyone may do anything, and take the object over."});
    } else if (state == part_state::absent) {
        context.add({"null-dacl", severity::low,
                     "There is no DACL. Either it was not collected, or anyone may do anything."});
    }
}

void lint_order(lint_context& context) {
    const auto ace = find_disorder(context.stored_view().dacl());
    if (!ace) return;
    const bool is_deny = ace->role() == ace_role::deny;
    const std::string_view fault =
        is_deny ? "This explicit deny comes after an allow or an inherited ACE"
                : "This explicit ACE comes after an inherited one";
    context.add({"non-canonical-order", is_deny ? severity::medium : severity::low,
                 concat(fault, ", which takes precedence: ", context.describe(*ace),
                        ". Windows' own editors never write this order."),
                 ace->index()});
}

void lint_dead_aces(lint_context& context) {
    constexpr unsigned has_other_uses = ace_flags::inherited | ace_flags::object_inherit |
                                        ace_flags::container_inherit | ace_flags::inherit_only;
    std::map<sid_view, access_mask> decided;
    for (const ace_view ace : context.stored_view().dacl()) {
        if (!ace.traits().belongs_in_dacl()) continue;
        // Everyone does not stand in for Anonymous, nor in the walks for an AppContainer and for
        // restricting SIDs.
        const bool is_package = ace.sid().authority() == 15;
        const bool is_restricting = ace.sid() == sid::of(5, 12) || ace.sid() == sid::of(5, 33);
        const bool is_among_everyone =
            ace.sid() != sids::anonymous && !is_package && !is_restricting;
        const access_mask already_decided =
            decided[ace.sid()] | (is_among_everyone ? decided[sids::everyone] : 0);
        // An OWNER RIGHTS ACE has an effect by being there at all.
        const bool acts_by_presence = ace.sid() == sids::owner_rights;
        const bool decides_nothing = ace.mask() != 0 && (ace.mask() & ~already_decided) == 0;
        if (decides_nothing && !acts_by_presence && !ace.has(has_other_uses)) {
            context.add(
                {"dead-ace", ace.role() == ace_role::deny ? severity::medium : severity::low,
                 concat("This ACE has no effect, since earlier ones decide all its rights: ",
                        context.describe(ace), "."),
                 ace.index()});
        }
        const bool always_applies = ace.traits().plain_twin <= ace_type::denied &&
                                    !ace.object_type() && !ace.has(ace_flags::inherit_only);
        if (always_applies) decided[ace.sid()] |= ace.mask();
    }
}

void lint_residue(lint_context& context) {
    for (const acl_facts& facts : both_acls) {
        if (facts.kind == acl_kind::dacl && context.is_fragment()) continue;
        for (const ace_view ace : context.stored_view().acl(facts.kind).residue()) {
            context.add({"residue-ace", severity::low,
                         concat("The ", facts.name,
                                "'s slack holds a former ACE, which has no effect but may show an "
                                "earlier state: ",
                                context.describe(ace), "."),
                         std::nullopt, facts.kind});
        }
    }
}

}  // namespace secdesc
