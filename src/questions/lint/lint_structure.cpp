// The rules about how an ACL is built.
#include "descriptor/core/ascii.hpp"
#include "descriptor/decode/parts.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/lint/lint_rules.hpp"

#include <secdesc/edit.hpp>

namespace secdesc {
namespace {

std::string word_quoted_ace(const statement& said, const naming& names) {
    record context({}, said.kind);
    context.symbolic = said.is_symbolic;
    return describe_ace(*said.quoted, context, names);
}

std::string word_disorder(const statement& said, const naming& names) {
    return concat(said.quoted->role() == ace_role::deny
                      ? "This explicit deny comes after an allow or an inherited ACE"
                      : "This explicit ACE comes after an inherited one",
                  ", which takes precedence: ", word_quoted_ace(said, names),
                  ". Windows' own editors never write this order.");
}

std::string word_dead_ace(const statement& said, const naming& names) {
    return concat("This ACE has no effect, since earlier ones decide all its rights: ",
                  word_quoted_ace(said, names), ".");
}

std::string word_residue(const statement& said, const naming& names) {
    return concat(
        "The ", said.detail,
        "'s slack holds a former ACE, which has no effect but may show an earlier state: ",
        word_quoted_ace(said, names), ".");
}

}  // namespace

void lint_missing_dacl(lint_context& context) {
    const part_state state = context.stored_view().dacl().state();
    if (state == part_state::null) {
        context.add_about_access(
            {{.code = "null-dacl",
              .wording = detail_as_sentence,
              .detail = "The DACL is null, so anyone may do anything, and take the object over."},
             severity::high});
    } else if (state == part_state::absent) {
        context.add(
            {{.code = "null-dacl",
              .wording = detail_as_sentence,
              .detail =
                  "There is no DACL. Either it was not collected, or anyone may do anything."},
             severity::low});
    }
}

void lint_order(lint_context& context) {
    const auto ace = find_disorder(context.stored_view().dacl());
    if (!ace) return;
    context.add({{.code = "non-canonical-order",
                  .wording = word_disorder,
                  .kind = context.subject().kind,
                  .quoted = ace},
                 ace->role() == ace_role::deny ? severity::medium : severity::low,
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
            context.add({{.code = "dead-ace",
                          .wording = word_dead_ace,
                          .kind = context.subject().kind,
                          .quoted = ace},
                         ace.role() == ace_role::deny ? severity::medium : severity::low,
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
            context.add({{.code = "residue-ace",
                          .wording = word_residue,
                          .kind = context.subject().kind,
                          .detail = facts.name,
                          .quoted = ace},
                         severity::low,
                         std::nullopt,
                         facts.kind});
        }
    }
}

}  // namespace secdesc
