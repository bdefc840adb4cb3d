// The attributes that a directory entry takes, and the forms in which their values come.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/core/sid_text.hpp"
#include "evidence/record/directory_entry.hpp"

#include <secdesc/text.hpp>

namespace secdesc {
namespace {

constexpr auto attributes_with_descriptors = std::to_array<std::string_view>(
    {own_descriptor_attribute, "defaultSecurityDescriptor",
     "msDS-AllowedToActOnBehalfOfOtherIdentity", "msDS-GroupMSAMembership", "fRSRootSecurity",
     "pKIEnrollmentAccess", "msExchMailboxSecurityDescriptor", "msDFS-LinkSecurityDescriptorv2",
     "msDS-UserAllowedToAuthenticateTo", "msDS-UserAllowedToAuthenticateFrom",
     "msDS-ComputerAllowedToAuthenticateTo", "msDS-ServiceAllowedToAuthenticateTo",
     "msDS-ServiceAllowedToAuthenticateFrom"});

/// Real objects have about ten at most.
constexpr std::size_t max_classes = 64;
constexpr std::size_t max_warnings = 16;

std::string_view without_options(std::string_view attribute) noexcept {
    return take_until(attribute, ';');
}

bool take_text(std::string& out, std::string_view value) {
    out = value;
    return true;
}

/// LDAP writes flags as signed numbers. Some tools put the meaning after the number, as in
/// "512 = ( NORMAL_ACCOUNT )".
bool take_number(std::optional<std::uint32_t>& out, std::string_view value) noexcept {
    value = trim(value);
    const bool is_negative = value.starts_with('-');
    value = from(value, is_negative ? 1 : 0);
    const std::optional<std::uint64_t> number = parse_number(take_until(value, ' '));
    if (!number || *number > UINT32_MAX) return false;
    out = static_cast<std::uint32_t>(is_negative ? 0 - *number : *number);
    return true;
}

bool take_guid(std::optional<guid>& out, std::string_view value) {
    guid id;
    byte_vector decoded;
    if (value.size() != id.bytes.size()) {
        if (const result<guid> parsed = parse_guid(trim(value))) return (out = *parsed).has_value();
        decoded = parse_base64(value).value_or({});
        value = as_text(decoded);
    }
    if (value.size() != id.bytes.size()) return false;
    std::copy_n(as_bytes(value).begin(), id.bytes.size(), id.bytes.begin());
    out = id;
    return true;
}

/// A SID as bytes, in the S-form, or in base64. Empty if it is none.
sid sid_value(std::string_view value) {
    if (value.starts_with('\x01')) return exact_sid(as_bytes(value));
    if (istarts_with(trim(value), "S-")) return parse_sid(trim(value)).value_or({});
    const byte_vector decoded = parse_base64(value).value_or({});
    return exact_sid(decoded);
}

bool take_sid(sid& out, std::string_view value) {
    const sid id = sid_value(value);
    if (id) out = id;
    return !id.empty();
}

/// A binary value is one SID. Text may have several, with commas between them.
bool take_sids(std::vector<sid>& out, std::string_view values) {
    const bool is_binary = values.starts_with('\x01');
    bool is_whole = true;
    while (!values.empty()) {
        const sid id = sid_value(is_binary ? std::exchange(values, {}) : take_until(values, ','));
        if (id) out.push_back(id);
        is_whole = is_whole && id;
    }
    return is_whole;
}

bool take_link(std::vector<sid>& ids, std::vector<std::string>& names, std::string_view dn) {
    if (const sid id = sid_in_dn(dn)) {
        ids.push_back(id);
    } else {
        names.emplace_back(plain_dn(dn));
    }
    return true;
}

}  // namespace

std::string_view descriptor_attribute(std::string_view attribute) noexcept {
    attribute = without_options(attribute);
    for (const std::string_view each : attributes_with_descriptors) {
        if (iequals(each, attribute)) return each;
    }
    return {};
}

const directory_entry::rule* directory_entry::find_rule(std::string_view attribute) noexcept {
    using entry = directory_entry&;
    using text = std::string_view;
    static constexpr auto rules = std::to_array<rule>({
        {"dn", [](entry e, text v) { return e.take_name(v); }},
        {"distinguishedName", [](entry e, text v) { return e.name_ || e.take_name(v); }},
        {"name", [](entry e, text v) { return take_text(e.common_name_, v); }},
        {"objectClass", [](entry e, text v) { return e.take_classes(v); }},
        {"instanceType", [](entry e, text v) { return take_number(e.instance_type_, v); }},
        {"isDeleted",
         [](entry e, text v) {
             return (e.is_deleted_ = iequals(v, "TRUE")) || iequals(v, "FALSE");
         }},
        {"adminCount", [](entry e, text v) { return take_number(e.admin_count_, v); }},
        {"objectSid", [](entry e, text v) { return take_sid(e.id_, v); }},
        {"sIDHistory", [](entry e, text v) { return take_sids(e.sid_history_, v); }},
        {"sAMAccountName", [](entry e, text v) { return take_text(e.account_name_, v); }},
        {"sAMAccountType", [](entry e, text v) { return take_number(e.account_type_, v); }},
        {"primaryGroupID", [](entry e, text v) { return take_number(e.primary_group_, v); }},
        {"groupType", [](entry e, text v) { return take_number(e.group_type_, v); }},
        {"userAccountControl", [](entry e, text v) { return take_number(e.control_, v); }},
        {"member", [](entry e, text v) { return take_link(e.members_, e.member_names_, v); }},
        {"memberOf", [](entry e, text v) { return take_link(e.groups_, e.group_names_, v); }},
        {"nETBIOSName", [](entry e, text v) { return take_text(e.netbios_name_, v); }},
        {"nCName", [](entry e, text v) { return take_text(e.partition_, v); }},
        {"lDAPDisplayName", [](entry e, text v) { return take_text(e.ldap_name_, v); }},
        {"defaultSecurityDescriptor",
         [](entry e, text v) { return take_text(e.default_sddl_, v); }},
        {"schemaIDGUID", [](entry e, text v) { return take_guid(e.schema_id_, v); }},
        {"attributeSecurityGUID", [](entry e, text v) { return take_guid(e.property_set_, v); }},
        {"rightsGuid", [](entry e, text v) { return take_guid(e.rights_id_, v); }},
        {"validAccesses", [](entry e, text v) { return take_number(e.valid_accesses_, v); }},
    });
    attribute = without_options(attribute);
    for (const rule& each : rules) {
        if (iequals(each.attribute, attribute)) return &each;
    }
    return nullptr;
}

bool directory_entry::takes(std::string_view attribute) noexcept {
    return find_rule(attribute) != nullptr;
}

void directory_entry::add(std::string_view attribute, std::string_view value) {
    const rule* const found = find_rule(attribute);
    if (found == nullptr || (value.empty() && found->attribute != "dn")) return;
    if (found->attribute == "member") note_member_range(attribute);
    if (!found->take(*this, value))
        add_warning(concat("a value of ", found->attribute, " cannot be read"));
}

void directory_entry::set_members_partial(std::string_view why) {
    has_partial_members_ = true;
    add_warning(concat("the list of members may be incomplete, as ", why));
}

void directory_entry::add_warning(std::string warning) {
    const bool is_new = std::find(warnings_.begin(), warnings_.end(), warning) == warnings_.end();
    if (is_new && warnings_.size() < max_warnings) warnings_.push_back(std::move(warning));
}

bool directory_entry::take_name(std::string_view dn) {
    name_ = plain_dn(dn);
    if (!id_) id_ = sid_in_dn(dn);
    return true;
}

bool directory_entry::take_classes(std::string_view names) {
    while (!names.empty()) {
        const std::string_view name = trim(take_until(names, ','));
        if (name.empty() || std::find(classes_.begin(), classes_.end(), name) != classes_.end())
            continue;
        if (classes_.size() == max_classes) return false;
        classes_.emplace_back(name);
    }
    return true;
}

/// A server gives a large group in ranges, "member;range=0-1499", of which the last ends in "*".
void directory_entry::note_member_range(std::string_view attribute) noexcept {
    lists_members_ = true;
    const bool is_partial = contains(attribute, "=") && !attribute.ends_with('*');
    (is_partial ? has_member_range_ : has_last_member_range_) = true;
}

}  // namespace secdesc
