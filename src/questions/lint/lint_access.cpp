// The rules about what broad groups can and cannot do.
#include "descriptor/core/ascii.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/kinds.hpp"
#include "descriptor/names/known_sids.hpp"
#include "questions/lint/lint_rules.hpp"

namespace secdesc {
namespace {

constexpr access_mask takes_over = rights::write_dac | rights::write_owner;

struct consequence {
    severity level;
    std::string_view effect;  ///< It completes "any member can".
};

/// A task folder has the rights of a folder.
object_kind kind_of_rights(const lint_subject& subject) noexcept {
    return subject.role == object_role::task_folder ? object_kind::directory : subject.kind;
}

consequence consequence_of(access_mask bits, const lint_subject& subject) noexcept {
    const object_kind kind = kind_of_rights(subject);
    const bool runs_code =
        kind == object_kind::service || kind == object_kind::scm || kind == object_kind::task;
    const bool is_critical = runs_code || subject.role == object_role::task_folder ||
                             kind == object_kind::ad || kind == object_kind::process ||
                             kind == object_kind::thread;
    const bool alters = (bits & facts_of(kind).alters) != 0;
    const bool deletes = (bits & rights::delete_object) != 0;
    if (runs_code && alters) return {severity::high, "choose what it runs, and as whom"};
    if (kind == object_kind::share && (alters || deletes || (bits & takes_over) != 0))
        return {severity::medium,
                "write through the share, as far as the files' own permissions allow"};
    if ((bits & takes_over) != 0)
        return {is_critical ? severity::high : severity::medium, "take the object over"};
    if (kind == object_kind::directory && (alters || deletes))
        return {severity::medium, alters ? "delete anything in it" : "delete or rename it"};
    const bool only_adds_to_folder =
        !deletes && (bits & facts_of(object_kind::directory).alters) == 0;
    if (alters && only_adds_to_folder && subject.role == object_role::file_or_folder)
        return {severity::medium,
                "change a file that has this descriptor, or add to a folder that has it"};
    if (alters || deletes)
        return {is_critical && alters ? severity::high : severity::medium, "change or destroy it"};
    return {severity::low, "add to it or change its attributes"};
}

/// One token to try, and the group that it stands for.
struct broad_member {
    sid group;
    token who;

    /// If the token is in several broad groups at once, all of them but Everyone.
    std::vector<sid> combined{};
};

/// The subject of a sentence about what a broad_member holds.
std::string word_member(const statement& said, const naming& names) {
    if (said.groups.empty()) return said.trustee_in_words(names);
    std::string groups;
    for (const sid& group : said.groups)
        append_item(groups, describe_sid(group, names, said.is_symbolic), " and ");
    return "A user who is in " + groups;
}

std::string word_broad_write(const statement& said, const naming& names) {
    return concat(word_member(said, names),
                  said.is_as_owner ? " is the owner, and so has " : " is granted ",
                  bit_namer::rights(said.kind).join(said.rights), mapping_remark(said),
                  said.groups.empty() ? ", so any member can " : ", and so can ", said.detail, ".");
}

std::string word_hidden_object(const statement& said, const naming& names) {
    return concat(word_member(said, names), " is denied ",
                  bit_namer::rights(said.kind).join(said.rights), mapping_remark(said),
                  ", which hides the ", said.kind == object_kind::ad ? "object" : "service",
                  " from ordinary listings.");
}

/// A member of each group. A condition may require several at once, so a DACL that tests membership
/// is also tried with an ordinary user, who is in all of those that it names.
std::vector<broad_member> members_to_try(const lint_context& context,
                                         bool (*is_of_interest)(sid_view)) {
    std::vector<broad_member> members;
    const std::vector<sid> groups = context.principals(is_of_interest);
    members.reserve(groups.size() + 1);
    for (const sid& group : groups) members.push_back({group, lint_context::member_of(group)});
    const auto is_ordinary = [](sid_view id) {
        return is_broad_group(id) && id != sids::anonymous;
    };
    sid tested;
    for (const ace_view ace : context.view().dacl()) {
        for_each_tested_group(ace, [&](sid_view id) {
            if (!tested && is_ordinary(id)) tested = id;
        });
    }
    std::vector<sid> combined;
    const auto is_narrower = [&](sid_view id) { return is_ordinary(id) && id != sids::everyone; };
    std::copy_if(groups.begin(), groups.end(), std::back_inserter(combined), is_narrower);
    if (!tested || combined.size() < 2) return members;
    // What only this user has, Everyone has not.
    const sid named = tested != sids::everyone ? tested : combined.front();
    token_spec user = lint_context::member_of(named).spec();
    user.groups.insert(user.groups.end(), combined.begin(), combined.end());
    members.push_back({named, *token::make(std::move(user)), std::move(combined)});
    return members;
}

/// Calls `report` with what each group has by `measure` beyond what Everyone has. Returns all that
/// was reported.
template <class Measure, class Report>
access_mask for_each_beyond_everyone(lint_context& context, const descriptor_view& view,
                                     bool (*is_of_interest)(sid_view), Measure measure,
                                     Report report) {
    access_mask of_everyone = 0;
    access_mask of_anyone = 0;
    for (const broad_member& member : members_to_try(context, is_of_interest)) {
        const auto& [group, who, combined] = member;
        const access_mask as_everyone = group == sids::anonymous ? 0 : of_everyone;
        const access_mask known = combined.empty() ? as_everyone : of_anyone;
        const held_rights held = context.rights_under(view, who);
        const access_mask bits = measure(held) & ~known;
        if (group == sids::everyone) of_everyone |= bits;
        of_anyone |= bits;
        if (bits != 0) report(member, held, bits);
    }
    return of_anyone;
}

/// Whether generic rights of unknown meaning could give a broad group writes beyond those
/// `reported`. Reading and executing are taken to give none.
bool may_have_unreported_writes(lint_context& context, access_mask writes, access_mask reported) {
    // A reserved bit, which stands in for whatever writing gives.
    constexpr access_mask marker = 0x0020'0000;

    const generic_mapping& known = context.judged().mapping();
    if (known.can_map(context.judged().generic_rights())) return false;
    generic_mapping marked = complete_mapping(known);
    if (known.write == 0) marked.write = marker;
    if (known.all == 0) marked.all = marker | takes_over | rights::delete_object;
    const judgement supposed(context.stored_view(), {.mapping = marked, .map_generic = true});
    const auto unreported = [=](const held_rights& held) {
        return held.granted() & (writes | marker) & ~reported;
    };
    return for_each_beyond_everyone(context, supposed.view(), is_broad_group, unreported,
                                    [](auto&&...) {}) != 0;
}

/// Whether a broad group has writes beyond those `reported` because generic rights deny nothing on
/// a stored object.
bool has_writes_past_generic_deny(lint_context& context, access_mask writes, access_mask reported) {
    const acl_view dacl = context.stored_view().dacl();
    const auto is_generic_deny = [](ace_view ace) {
        return ace.role() == ace_role::deny && (ace.mask() & rights::generic_bits) != 0;
    };
    if (!context.is_stored() || std::none_of(dacl.begin(), dacl.end(), is_generic_deny))
        return false;
    const auto unreported = [=](const held_rights& held) {
        return held.granted() & writes & ~reported;
    };
    return for_each_beyond_everyone(context, context.stored_view(), is_broad_group, unreported,
                                    [](auto&&...) {}) != 0;
}

}  // namespace

void lint_broad_write(lint_context& context) {
    if (context.view().dacl().state() != part_state::present) return;
    const object_kind kind = kind_of_rights(context.subject());
    const access_mask writes =
        facts_of(kind).alters | facts_of(kind).adds | takes_over | rights::delete_object;
    const auto granted_writes = [writes](const held_rights& held) {
        return held.granted() & writes;
    };
    const auto report = [&](const broad_member& member, const held_rights& held, access_mask bits) {
        const auto [level, effect] = consequence_of(bits, context.subject());
        const auto index = held.ace_that(access_effect::granted, bits);
        statement said{"broad-write", word_broad_write, member.group,   bits,
                       kind,          effect,           member.combined};
        said.is_as_owner = !index;
        said.is_by_mapping = context.is_by_mapping(index, bits);
        context.add_about_access({std::move(said), level, index});
    };
    const access_mask reported =
        for_each_beyond_everyone(context, context.view(), is_broad_group, granted_writes, report);
    // Whoever can take the object over can do all the rest, whatever the generic rights mean.
    if ((reported & takes_over) != 0) return;
    if (may_have_unreported_writes(context, writes, reported)) {
        context.leave_undecided(
            "a broad group may be able to write, depending on what the generic rights mean on this "
            "type of object");
    } else if (has_writes_past_generic_deny(context, writes, reported)) {
        context.leave_undecided(
            "a broad group can write unless the generic rights in a deny ACE are mapped, and on a "
            "stored object they are not");
    }
}

void lint_hidden_object(lint_context& context) {
    constexpr access_mask list_or_query_status = 0x04;
    constexpr access_mask read_property = 0x10;
    const object_kind kind = context.subject().kind;
    if (kind != object_kind::ad && kind != object_kind::service) return;
    const access_mask listing_rights =
        list_or_query_status | (kind == object_kind::ad ? read_property : 0);
    const auto lists_objects = [](sid_view id) {
        return is_broad_group(id) || id == sids::administrators;
    };
    const auto denied_listing = [listing_rights](const held_rights& held) {
        return held.denied() & listing_rights;
    };
    const auto report = [&](const broad_member& member, const held_rights& held, access_mask bits) {
        const sid& group = member.group;
        const auto index = held.ace_that(access_effect::denied, bits);
        statement said{"hidden-object", word_hidden_object, group, bits, kind, {}, member.combined};
        said.is_by_mapping = context.is_by_mapping(index, bits);
        context.add(
            {std::move(said), group == sids::anonymous ? severity::low : severity::high, index});
    };
    for_each_beyond_everyone(context, context.view(), lists_objects, denied_listing, report);
}

}  // namespace secdesc
