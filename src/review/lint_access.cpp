// The rules about what broad groups can and cannot do.
#include "core/ascii.hpp"
#include "names/bit_names.hpp"
#include "names/kinds.hpp"
#include "review/ace_words.hpp"
#include "review/lint_rules.hpp"

#include <secdesc/descriptor.hpp>

namespace secdesc {
namespace {

constexpr access_mask takes_over = rights::write_dac | rights::write_owner;

/// A copy with the generic rights of its ACEs mapped, as Windows maps them when it puts a descriptor on an object.
std::optional<descriptor> as_applied(const record& subject) {
    const acl_view dacl = subject.view.dacl();
    const auto needs_mapping = [](ace_view ace) {
        return (ace.mask() & rights::generic_bits) != 0 && !ace.has(ace_flags::inherit_only);
    };
    if (std::none_of(dacl.begin(), dacl.end(), needs_mapping)) return std::nullopt;
    generic_mapping mapping = mapping_of(subject.kind);
    if (mapping.all == 0) mapping.all = takes_over | rights::delete_object;  // True of every kind.
    descriptor applied(subject.view);
    applied.dacl() = acl::make_empty();
    for (const ace_view each : dacl) {
        ace mapped(each);
        mapped.set_mask(mapping.map(each.mask()));
        applied.dacl().push_back(mapped).value();
    }
    return applied;
}

std::pair<severity, std::string_view> gravity_of(access_mask bits, object_kind kind) noexcept {
    const bool runs_code = kind == object_kind::service || kind == object_kind::scm || kind == object_kind::task;
    const bool is_grave =
        runs_code || kind == object_kind::ad || kind == object_kind::process || kind == object_kind::thread;
    const bool alters = (bits & facts_of(kind).alters) != 0;
    if (runs_code && alters) return {severity::high, "choose what it runs, and as whom"};
    if ((bits & takes_over) != 0) return {is_grave ? severity::high : severity::medium, "take the object over"};
    if (alters || (bits & rights::delete_object) != 0)
        return {is_grave && alters ? severity::high : severity::medium, "change or destroy it"};
    return {severity::low, "add to it or change its attributes"};
}

/// Tells `report` what each group has by `measure` beyond what Everyone has.
template <class Measure, class Report>
void for_each_beyond_everyone(lint_context& context, const descriptor_view& view, bool (*is_of_interest)(sid_view),
                              Measure measure, Report report) {
    // With a list of just the object, a deny for one attribute does not pass for a deny of all.
    constexpr std::array<object_type, 1> whole{{{0, any_class}}};
    access_mask of_everyone = 0;
    for (const sid& group : context.principals(is_of_interest)) {
        const standing held = context.standing_of(lint_context::member_of(group), view, whole);
        const access_mask bits = measure(held) & ~(group == sids::anonymous ? 0 : of_everyone);
        if (group == sids::everyone) of_everyone = bits;
        if (bits != 0) report(group, held, bits);
    }
}

}  // namespace

void lint_broad_write(lint_context& context) {
    const record& subject = context.subject;
    if (subject.view.dacl().state() != part_state::present) return;
    const kind_facts& facts = facts_of(subject.kind);
    const access_mask writes = facts.alters | facts.adds | takes_over | rights::delete_object;
    const std::optional<descriptor> applied = as_applied(subject);
    for_each_beyond_everyone(
        context, applied ? applied->view() : subject.view, is_broad_group,
        [writes](const standing& held) { return held.told.outcome.granted & writes; },
        [&](sid_view group, const standing& held, access_mask bits) {
            const auto [level, effect] = gravity_of(bits, subject.kind);
            const auto index = held.ace_that(access_effect::granted, bits);
            const auto ace = index ? subject.view.dacl().find(*index) : std::nullopt;
            const bool is_by_mapping = ace && (ace->mask() & bits) == 0;
            context.findings.push_back(
                {"broad-write", level,
                 concat(context.describe(group), index ? " is granted " : " is the owner, and so has ",
                        bit_namer::rights(subject.kind).join(bits),
                        is_by_mapping ? " once Windows maps the ACE's generic rights" : "", ", so any member can ",
                        effect, "."),
                 index, acl_kind::dacl, group});
        });
}

void lint_hidden_object(lint_context& context) {
    constexpr access_mask list_or_query_status = 0x04;
    constexpr access_mask read_property = 0x10;
    const object_kind kind = context.subject.kind;
    if (kind != object_kind::ad && kind != object_kind::service) return;
    const access_mask looks = list_or_query_status | (kind == object_kind::ad ? read_property : 0);
    const auto would_look = [](sid_view id) { return is_broad_group(id) || id == sids::administrators; };
    for_each_beyond_everyone(
        context, context.subject.view, would_look, [looks](const standing& held) { return held.denied() & looks; },
        [&](sid_view group, const standing& held, access_mask bits) {
            context.findings.push_back(
                {"hidden-object", group == sids::anonymous ? severity::low : severity::high,
                 concat(context.describe(group), " is denied ", bit_namer::rights(kind).join(bits),
                        ", which hides the ", kind == object_kind::ad ? "object" : "service",
                        " from ordinary listings."),
                 held.ace_that(access_effect::denied, bits), acl_kind::dacl, group});
        });
}

}  // namespace secdesc
