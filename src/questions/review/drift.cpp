// Compares a child's inherited ACEs with those that its parent gives. They are compared as bits for
// each trustee and reach, so that order, merging and splitting make no difference.
#include "descriptor/core/ascii.hpp"
#include "descriptor/core/short_list.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/names/known_sids.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/review/lineage.hpp"

#include <secdesc/inherit.hpp>
#include <secdesc/rights.hpp>

namespace secdesc::surveying {
namespace {

struct grant_key {
    sid trustee{};
    ace_role role{};
    unsigned reach = 0;  ///< One bit of reach_of().
    std::optional<guid> object_type{};
    std::optional<guid> inherited_type{};
    std::string_view condition{};

    [[nodiscard]] auto fields() const noexcept {
        return std::tie(trustee, role, reach, object_type, inherited_type, condition);
    }

    friend bool operator<(const grant_key& one, const grant_key& other) {
        return one.fields() < other.fields();
    }
};

using grant_map = std::map<grant_key, access_mask>;

grant_key key_of(ace_view ace, unsigned reach) {
    const auto inherited_type = reach == reaches_self ? std::nullopt : ace.inherited_object_type();
    const std::string_view condition = as_text(meaningful_data(ace));
    return {ace.sid(), ace.role(), reach, ace.object_type(), inherited_type, condition};
}

/// The bits that are compared: all of the type's, except one that Windows may or may not give.
access_mask compared_bits(const object_security& parent) noexcept {
    const acl_view dacl = parent.view.dacl();
    const bool has_execute = std::any_of(dacl.begin(), dacl.end(), [](ace_view ace) {
        return (ace.mask() & rights::generic_execute) != 0;
    });
    const access_mask all = mapping_of(parent.kind).all;
    const access_mask of_type = all != 0 ? all : ~access_mask{0};
    return parent.kind == object_kind::key && has_execute ? of_type & ~key_create_link : of_type;
}

grant_map inherited_grants(acl_view dacl, object_kind kind, access_mask compared) {
    // Keys and directory objects are all containers, so a reach to leaves means nothing there.
    constexpr unsigned without_leaves = 0b10101;
    const bool has_leaves = kind != object_kind::key && kind != object_kind::ad;
    grant_map grants;
    for (const ace_view ace : dacl) {
        if (!ace.has(ace_flags::inherited) || !ace.traits().belongs_in_dacl()) continue;
        const unsigned reach = reach_of(ace) & (has_leaves ? ~0U : without_leaves);
        for (unsigned bit = 1; bit <= reach; bit <<= 1U) {
            if ((reach & bit) != 0) grants[key_of(ace, bit)] |= mapped_rights(ace, kind) & compared;
        }
    }
    return grants;
}

/// What the parent gives to whoever is the child's owner or group when it is made.
access_mask creator_rights(const object_security& parent, const grant_key& key,
                           sid_view creator) noexcept {
    if (key.reach != reaches_self) return 0;
    access_mask bits = 0;
    for (const ace_view ace : parent.view.dacl()) {
        const bool applies =
            ace.sid() == creator && ace.role() == key.role && ace.object_type() == key.object_type;
        if (applies && reach_of(ace) > reaches_self) bits |= mapped_rights(ace, parent.kind);
    }
    return bits;
}

/// How one trustee's inherited rights differ from what the parent gives.
struct difference {
    access_mask extra_allowed = 0;
    access_mask missing_denied = 0;
    bool is_only_as_creator = true;  ///< CREATOR OWNER would explain all that is extra.
};

using difference_map = std::map<sid, difference>;

access_mask bits_beyond(const grant_map& others, const grant_key& key, access_mask bits) {
    const auto found = others.find(key);
    return found == others.end() ? bits : bits & ~found->second;
}

difference_map differences(const object_security& parent, const object_security& child,
                           const grant_map& expected) {
    const grant_map stored = inherited_grants(child.view.dacl(), child.kind, compared_bits(parent));
    difference_map found;
    for (const auto& [key, bits] : stored) {
        const access_mask extra = bits_beyond(expected, key, bits);
        if (extra == 0) continue;
        difference& of_trustee = found[key.trustee];
        if (key.role == ace_role::deny) continue;
        of_trustee.extra_allowed |= extra;
        if ((extra & ~creator_rights(parent, key, sids::creator_owner)) != 0)
            of_trustee.is_only_as_creator = false;
    }
    for (const auto& [key, bits] : expected) {
        // A new owner does not get what CREATOR OWNER gave to the first one.
        access_mask missing = bits_beyond(stored, key, bits);
        if (key.trustee == child.view.owner())
            missing &= ~creator_rights(parent, key, sids::creator_owner);
        if (key.trustee == child.view.group())
            missing &= ~creator_rights(parent, key, sids::creator_group);
        if (missing == 0) continue;
        difference& of_trustee = found[key.trustee];
        if (key.role == ace_role::deny) of_trustee.missing_denied |= missing;
    }
    return found;
}

result<difference_map> compare_as(bool is_container, const object_security& parent,
                                  const object_security& child, std::optional<guid> child_class) {
    inherit_request request{
        .parent = parent.view, .is_container = is_container, .mapping = mapping_of(child.kind)};
    request.is_directory_object = child.kind == object_kind::ad;
    request.auto_inherit_dacl = true;
    if (child_class) request.classes = {&*child_class, 1};
    // A stand-in takes the place of an owner or a group that was not collected. What the stand-in
    // would get is not compared.
    constexpr sid stand_in = sid::of(0, 0);
    descriptor existing(child.view);
    if (!child.view.owner()) existing.set_owner(stand_in);
    if (!child.view.group()) existing.set_group(stand_in);
    const auto expected = propagate(existing.view(), request);
    if (!expected) return expected.error();
    // Windows wrote most DACLs itself, and those need no closer look.
    if (have_same_aces(expected->view().dacl(), child.view.dacl())) return difference_map{};
    const grant_map given =
        inherited_grants(expected->view().dacl(), child.kind, compared_bits(parent));
    difference_map found = differences(parent, child, given);
    found.erase(stand_in);
    return found;
}

/// The trustees whose gain does not matter: they control the system anyway, or are a part of
/// Windows.
bool is_system_principal(sid_view id) noexcept {
    constexpr std::array service_roots{19U, 20U,
                                       80U};  // Local and Network Service, and NT SERVICE.
    const bool is_service =
        id.authority() == 5 && id.size() > 0 && std::ranges::count(service_roots, id[0]) != 0;
    return is_administrative(id) || is_service || id == sids::creator_owner;
}

bool gains_only_reading(const difference& found, object_kind kind) noexcept {
    const access_mask reads = mapping_of(kind).read | mapping_of(kind).execute;
    return ((found.extra_allowed | found.missing_denied) & ~reads) == 0;
}

constexpr std::string_view causes =
    "Either the object was moved here, or a DACL was written without propagation.";

std::string word_missing_denial(const statement& said, const naming& names) {
    return concat(said.trustee_in_words(names), " should inherit a denial of ",
                  describe_rights(said.rights, said.kind), " from the parent, but does not.");
}

std::string word_gain(const statement& said, const naming& names) {
    return concat(
        said.trustee_in_words(names), " has ", describe_rights(said.rights, said.kind),
        " by an ACE that is marked as inherited, but the parent does not give that. ",
        said.is_as_owner ? "Either it once owned the object, or the ACE was planted." : causes);
}

remark gain_of(const sid& trustee, const difference& found, const object_security& child) {
    remark gain{{codes::drift, word_missing_denial, trustee, found.missing_denied, child.kind},
                severity::medium};
    gain.is_symbolic = child.is_symbolic;
    if (found.extra_allowed == 0) return gain;

    gain.wording = word_gain;
    gain.rights = found.extra_allowed;
    gain.is_as_owner = found.is_only_as_creator;
    for (const ace_view ace : child.view.dacl()) {
        const bool gives_it =
            ace.sid() == trustee && (mapped_rights(ace, child.kind) & found.extra_allowed) != 0;
        if (!gain.ace && gives_it && ace.has(ace_flags::inherited)) gain.ace = ace.index();
    }
    const bool lets_apps_read =
        trustee.view().authority() == 15 && gains_only_reading(found, child.kind);
    if (lets_apps_read) gain.stock_reason = "it only lets apps read what their user can";
    if (is_system_principal(trustee))
        gain.stock_reason = "only Windows itself or its administrators gain";
    return gain;
}

std::string name_some(const statement& said, const naming& names) {
    constexpr std::size_t most_named = 4;
    return short_list(said.groups, most_named,
                      [&](const sid& each) { return describe_sid(each, names, said.is_symbolic); });
}

std::string word_readers(const statement& said, const naming& names) {
    return concat("The inherited ACEs let ", name_some(said, names),
                  " read more than the parent does. ", causes);
}

std::string word_losers(const statement& said, const naming& names) {
    return concat("The inherited ACEs give less than the parent does to ", name_some(said, names),
                  ". No one gains.");
}

/// A remark for each trustee that gains, except that built-in groups which only gain reading share
/// one: an object that was moved brings a whole row of them.
std::vector<remark> describe_drift(const difference_map& found, const object_security& child) {
    std::vector<remark> remarks;
    std::vector<remark> readings;
    std::vector<sid> readers;
    std::vector<sid> losers;
    for (const auto& [trustee, each] : found) {
        if ((each.extra_allowed | each.missing_denied) == 0) {
            losers.push_back(trustee);
            continue;
        }
        remark gain = gain_of(trustee, each, child);
        const bool is_reader = gain.stock_reason.empty() && !is_account_sid(trustee) &&
                               gains_only_reading(each, child.kind);
        if (is_reader) readers.push_back(trustee);
        (is_reader ? readings : remarks).push_back(std::move(gain));
    }
    if (readers.size() == 1) remarks.push_back(std::move(readings.front()));
    statement shared{.code = codes::drift,
                     .wording = word_readers,
                     .groups = readers,
                     .is_symbolic = child.is_symbolic};
    if (readers.size() > 1) remarks.push_back({shared, severity::medium});
    shared.wording = word_losers;
    shared.groups = losers;
    if (remarks.empty()) remarks.push_back({shared, severity::low});
    return remarks;
}

}  // namespace

result<std::vector<remark>> find_drift(const object_security& parent, const object_security& child,
                                       std::optional<guid> child_class) {
    // Many sources call a folder a file, so a file may match as either.
    const bool may_be_leaf = child.kind == object_kind::file || child.kind == object_kind::unknown;
    const acl_view dacl = child.view.dacl();
    const auto passes_down = [](ace_view ace) { return reach_of(ace) > reaches_self; };
    const bool is_container = !may_be_leaf || std::any_of(dacl.begin(), dacl.end(), passes_down);
    const auto found = compare_as(is_container, parent, child, child_class);
    if (!found) return found.error();
    const auto matches_as_folder = [&] {
        const auto as_folder = compare_as(true, parent, child, child_class);
        return as_folder && as_folder->empty();
    };
    if (found->empty() || (!is_container && matches_as_folder())) return std::vector<remark>{};
    return describe_drift(*found, child);
}

}  // namespace secdesc::surveying
