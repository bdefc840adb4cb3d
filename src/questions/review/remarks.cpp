// Makes the remarks on one descriptor: the findings of lint, and a candidate for each grant that
// could matter at some place. Nothing here depends on where the object lies.
#include "questions/review/remarks.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/sid_text.hpp"
#include "questions/judge/ace_words.hpp"
#include "questions/lint/directory_rules.hpp"
#include "questions/lint/lint_rules.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/schema.hpp>

namespace secdesc::surveying {
namespace {

constexpr access_mask write_every_property = 0x20;
constexpr access_mask every_extended_right = 0x100;

/// Reading, enrolling for a certificate, or applying a group policy.
bool is_low_risk(ace_view ace) {
    constexpr auto low_risk_rights = std::to_array<std::string_view>(
        {"Certificate-Enrollment", "Certificate-AutoEnrollment", "Apply-Group-Policy"});
    const access_mask beyond_reading = mapped_rights(ace, object_kind::ad) & ~directory_reads;
    if (beyond_reading == 0) return true;
    const auto type = ace.object_type();
    const auto right = type ? directory_schema{}.find(*type, every_extended_right) : std::nullopt;
    const bool has_other_rights =
        (beyond_reading & ~(every_extended_right | write_every_property)) != 0;
    return right && !has_other_rights && std::ranges::count(low_risk_rights, right->name) != 0;
}

/// Whether the ACE gives one of the narrow rights that are enough to take a domain. Lint passes
/// over the first when the trustee lacks its partner, which any of its groups may supply, and over
/// all of them for the usual holders.
bool gives_takeover_right(ace_view ace) {
    const auto type = ace.object_type();
    const auto named = type ? directory_schema{}.find(*type) : std::nullopt;
    if (!named) return false;
    const access_mask granted = mapped_rights(ace, object_kind::ad);
    const bool is_extended = (granted & every_extended_right) != 0;
    if (named->name == "DS-Replication-Get-Changes-All") return is_extended;
    if (is_account_sid(ace.sid()) && ace.sid().rid() >= 1000) return false;
    if (named->name == "User-Force-Change-Password") return is_extended;
    const auto attribute = directory_schema{}.find(*type, write_every_property);
    return attribute && attribute->name == "member" && (granted & write_every_property) != 0;
}

remark delegation_of(ace_view ace, const record& subject) {
    const bool is_allow = ace.role() == ace_role::allow;

    const bool is_low = is_allow && is_low_risk(ace) && ace.sid() != sids::anonymous;
    const access_mask granted = mapped_rights(ace, object_kind::ad);
    const bool is_takeover =
        !ace.object_type() && (granted & directory_rules::takeover_rights) != 0;
    return {state_delegation(ace, subject.symbolic), is_low ? severity::low : severity::medium,
            ace.index(), is_allow && (is_takeover || gives_takeover_right(ace))};
}

/// A particular account or group, or a class of logon that Windows itself gives no power.
bool is_specific_trustee(sid_view id) noexcept {
    // Network, remote and local-account logons, Guests, and the two groups of remote users.
    constexpr std::array classes{sid::of(5, 2),       sid::of(5, 14),      sid::of(5, 113),
                                 sid::of(5, 32, 546), sid::of(5, 32, 555), sid::of(5, 32, 580)};
    // Windows names some of its own components under this made-up machine.
    constexpr sid components = sid::of(5, 21, 2702878673U, 795188819, 444038987);
    if (is_account_sid(id))
        return !is_administrative(id) && id.rid() != 500 && !id.is_child_of(components);
    return std::count(classes.begin(), classes.end(), id) != 0;
}

std::string word_grant(const statement& said, const naming& names) {
    return concat(said.trustee_in_words(names), " is granted ",
                  describe_rights(said.rights, said.kind),
                  said.inheritance != 0 ? ", only on what inherits from it" : "",
                  said.has_condition ? ", under a condition." : ".");
}

remark grant_of(ace_view ace, const record& subject) {
    return {{.code = codes::sensitive_grant,
             .wording = word_grant,
             .trustee = ace.sid(),
             .rights = mapped_rights(ace, subject.kind),
             .kind = subject.kind,
             .inheritance = static_cast<std::uint8_t>(ace.flags() & ace_flags::inherit_only),
             .has_condition = !meaningful_data(ace).empty(),
             .is_symbolic = subject.symbolic},
            severity::medium,
            ace.index()};
}

std::string word_trustee_and_detail(const statement& said, const naming& names) {
    return concat(said.trustee_in_words(names), " ", said.detail, ".");
}

/// A sentence that has the trustee as its subject, and then a static phrase.
statement about_trustee(std::string_view code, sid_view trustee, std::string_view phrase,
                        bool is_symbolic) {
    return {.code = code,
            .wording = word_trustee_and_detail,
            .trustee = trustee,
            .detail = phrase,
            .is_symbolic = is_symbolic};
}

/// An ACE for OWNER RIGHTS takes the place of what an owner may otherwise do.
bool owner_may_change_permissions(const descriptor_view& view) noexcept {
    access_mask replacement = 0;
    bool is_replaced = false;
    for (const ace_view ace : view.dacl()) {
        if (ace.sid() != sids::owner_rights || ace.has(ace_flags::inherit_only)) continue;
        is_replaced = true;
        if (ace.role() == ace_role::allow) replacement |= mapped_rights(ace, object_kind::file);
    }
    return !is_replaced || (replacement & rights::write_dac) != 0;
}

remark ownership_of(const record& subject) {
    return {about_trustee(codes::sensitive_grant, subject.view.owner(),
                          "is the owner, and so can rewrite the permissions", subject.symbolic),
            severity::medium};
}

/// All that lint says of rights in a directory is a way to control the object.
bool is_about_control(const lint_finding& each, const record& subject) noexcept {
    return subject.kind == object_kind::ad && each.said.trustee && each.level != severity::low &&
           each.said.code != codes::hidden;
}

}  // namespace

remark_range remark_store::add(std::vector<remark> remarks) {
    std::stable_sort(remarks.begin(), remarks.end(), [](const remark& one, const remark& other) {
        return one.level > other.level;
    });
    const auto begin = static_cast<std::uint32_t>(remarks_.size());
    std::move(remarks.begin(), remarks.end(), std::back_inserter(remarks_));
    return {begin, static_cast<std::uint32_t>(remarks_.size())};
}

bool is_administrative(sid_view id) noexcept {
    // Domain Admins, Domain Controllers, Schema Admins and Enterprise Admins.
    if (is_account_sid(id))
        return id.rid() == 512 || id.rid() == 516 || id.rid() == 518 || id.rid() == 519;
    return id == sids::local_system || id == sids::administrators || id == sid::of(5, 9);
}

access_mask mapped_rights(ace_view ace, object_kind kind) noexcept {
    const generic_mapping own = mapping_of(kind);
    return (own.can_map(ace.mask()) ? own : mapping_of(object_kind::file)).map(ace.mask());
}

std::vector<remark> remarks_on(const record& subject, const naming& names,
                               function_ref<bool(ace_view)> test) {
    std::vector<remark> remarks;
    for (lint_finding& each : find_lint(subject, names)) {
        // Many registry values have a descriptor of no known type, and the coverage counts them.
        const bool is_untyped_value = subject.kind == object_kind::unknown && subject.origin.value;
        if (each.said.code == "undecided" && is_untyped_value && subject.is_sound())
            each.level = severity::low;
        const bool gives_control = is_about_control(each, subject);
        remarks.push_back({std::move(each.said), each.level,
                           each.acl == acl_kind::dacl ? each.ace : std::nullopt, gives_control});
    }
    const sid_view owner = subject.view.owner();
    const bool has_specific_owner =
        subject.kind != object_kind::ad && is_specific_trustee(owner) && !is_broad_group(owner);
    if (has_specific_owner && owner_may_change_permissions(subject.view))
        remarks.push_back(ownership_of(subject));
    if (subject.is_fragment) return remarks;
    for (const ace_view ace : subject.view.dacl()) {
        if (!ace.traits().belongs_in_dacl() || ace.mask() == 0 || !test(ace)) continue;
        const bool is_of_interest = is_specific_trustee(ace.sid()) || is_broad_group(ace.sid());
        if (subject.kind == object_kind::ad) {
            remarks.push_back(delegation_of(ace, subject));
        } else if (ace.role() == ace_role::allow && is_of_interest) {
            remarks.push_back(grant_of(ace, subject));
        }
    }
    return remarks;
}

std::vector<remark> remarks_on_attribute(std::string_view attribute,
                                         const object_security& security) {
    const bool is_impersonation = iequals(attribute, "msDS-AllowedToActOnBehalfOfOtherIdentity");
    if (!is_impersonation && !iequals(attribute, "msDS-GroupMSAMembership")) return {};
    std::vector<remark> remarks;
    for (const ace_view ace : security.view.dacl()) {
        if (ace.role() != ace_role::allow) continue;
        const sid_view trustee = ace.sid();
        // A managed service account exists so that some hosts read its password. That is notable
        // only for a broad or a built-in group.
        const bool is_broad = !is_account_sid(trustee) || is_broad_group(trustee);
        const bool is_notable = is_impersonation || (is_broad && !is_administrative(trustee));
        const std::string_view phrase = is_impersonation
                                            ? "may impersonate users to this account's services"
                                            : "may read this managed account's password";
        remarks.push_back({about_trustee(codes::delegation, trustee, phrase, security.is_symbolic),
                           is_notable ? severity::medium : severity::low, ace.index(),
                           is_impersonation});
    }
    return remarks;
}

void add_orphans(const object_security& security, const account_index& accounts,
                 std::vector<remark>& remarks) {
    constexpr std::string_view phrase =
        "has an ACE, but the account database that issued this SID does not have it";
    for (const ace_view ace : security.view.dacl()) {
        if (is_account_sid(ace.sid()) && accounts.is_orphan(ace.sid()))
            remarks.push_back({about_trustee(codes::orphan, ace.sid(), phrase, false),
                               severity::low, ace.index()});
    }
}

}  // namespace secdesc::surveying
