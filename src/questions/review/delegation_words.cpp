// Says in a sentence what an ACE in a directory allows or denies, and on which objects.
#include "descriptor/core/ascii.hpp"
#include "descriptor/names/known_sids.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/review/remarks.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/schema.hpp>

namespace secdesc::surveying {
namespace {

struct directory_verb {
    access_mask bits;
    std::string_view verb;
    std::string_view without_type;  ///< What it acts on if the ACE names no object type.
    std::string_view before_type{};
    std::string_view after_type{};
};

constexpr auto directory_verbs = std::to_array<directory_verb>({
    {0xF01FF, "do anything", "", " with "},
    {0x40000, "change its permissions", ""},
    {0x80000, "take ownership", ""},
    {0x00100, "use ", "every extended right", "the extended right "},
    {0x00030, "read and write ", "every attribute"},
    {0x00020, "write ", "every attribute"},
    {0x00008, "make ", "every validated write", "the validated write to "},
    {0x00003, "create and delete ", "child objects", "", " objects"},
    {0x00001, "create ", "child objects", "", " objects"},
    {0x00002, "delete ", "child objects", "", " objects"},
    {0x10000, "delete it", ""},
    {0x00040, "delete its subtree", ""},
    {0x00010, "read ", "every attribute"},
    {0x00004, "list its contents", ""},
    {0x00080, "see it in listings", ""},
    {0x20000, "read its permissions", ""},
});

std::string name_in_schema(const guid& id, access_mask bits, const naming& names) {
    const auto entry = directory_schema{}.find(id, bits);
    return entry ? std::string(entry->name) : describe_guid(id, names);
}

/// The rights that are worth naming.
access_mask named_rights(ace_view ace) {
    constexpr access_mask full_control = 0xF01FF;
    constexpr access_mask minor_reads = 0x20084;
    access_mask left = mapped_rights(ace, object_kind::ad);
    // Minor rights to read are named only if there are no others.
    const bool is_full_control = (left & full_control) == full_control;
    if (!is_full_control && (left & ~minor_reads) != 0) left &= ~minor_reads;
    // Reading and writing properties mean nothing for an extended right, though templates grant
    // them with it.
    const auto object_type = ace.object_type();
    const auto named = object_type ? directory_schema{}.find(*object_type) : std::nullopt;
    if (named && named->kind == schema_entry_kind::extended_right) left &= ~access_mask{0x30};
    return left != 0 ? left : ace.mask();
}

std::string describe_actions(const statement& said, const naming& names) {
    access_mask left = said.rights;
    const std::optional<guid>& object_type = said.object_type;
    std::vector<std::string> actions;
    for (const directory_verb& each : directory_verbs) {
        if ((left & each.bits) != each.bits) continue;
        left &= ~each.bits;
        const bool takes_type = !each.without_type.empty() || !each.before_type.empty();
        if (takes_type && object_type) {
            const std::string type = name_in_schema(*object_type, each.bits, names);
            actions.push_back(concat(each.verb, each.before_type, type, each.after_type));
        } else {
            actions.push_back(concat(each.verb, each.without_type));
        }
    }
    if (actions.empty())
        return concat("use the rights ", describe_rights(said.rights, object_kind::ad));
    std::string text;
    for (const std::string& each : actions)
        append_item(text, each, &each == &actions.back() ? " and " : ", ");
    return text;
}

std::string describe_directory_reach(const statement& said, const naming& names) {
    const auto has = [&said](unsigned flag) { return (said.inheritance & flag) != 0; };
    if (!has(ace_flags::container_inherit))
        return has(ace_flags::inherit_only) ? ", but on no object" : "";
    return concat(has(ace_flags::inherit_only) ? ", on " : ", here and on ",
                  said.inherited_type ? describe_guid(*said.inherited_type, names) : "all",
                  " objects ", has(ace_flags::no_propagate) ? "directly below" : "below");
}

}  // namespace

statement state_delegation(ace_view ace, bool is_symbolic) {
    using namespace ace_flags;
    const bool passes_down = ace.has(container_inherit);
    const unsigned telling_flags =
        passes_down ? container_inherit | inherit_only | no_propagate : inherit_only;
    return {.code = codes::delegation,
            .wording = word_delegation,
            .trustee = ace.sid(),
            .rights = named_rights(ace),
            .object_type = ace.object_type(),
            .inherited_type = passes_down ? ace.inherited_object_type() : std::nullopt,
            .inheritance = static_cast<std::uint8_t>(ace.flags() & telling_flags),
            .is_denial = ace.role() != ace_role::allow,
            .has_condition = !meaningful_data(ace).empty(),
            .is_symbolic = is_symbolic};
}

std::string word_delegation(const statement& said, const naming& names) {
    return concat(said.trustee_in_words(names), said.is_denial ? " may not " : " may ",
                  describe_actions(said, names), describe_directory_reach(said, names),
                  said.has_condition ? ", under a condition." : ".");
}

}  // namespace secdesc::surveying
