// What the attributes of a directory entry add up to.
#include "evidence/record/directory_entry.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/sid_text.hpp"

#include <secdesc/schema.hpp>

#include <ranges>

namespace secdesc {
namespace {

constexpr std::uint32_t account_disabled_bit = 0x2;     // Of userAccountControl.
constexpr std::uint32_t machine_account_bits = 0x3000;  // A workstation or a domain controller.
constexpr std::uint32_t writable_bit = 0x4;             // Of instanceType.
constexpr std::uint32_t machine_account_type = 0x3000'0001;
constexpr std::uint32_t user_account_type = 0x3000'0000;

/// A DNS name has at most 255 characters. Longer keys are not kept, since a database can make
/// thousands of domains share one long suffix.
constexpr std::size_t longest_domain_key = 1024;

bool is_domain_sid(sid_view id) noexcept {
    return id.authority() == 5 && id.size() == 4 && id[0] == 21;
}

/// Each partition of AD LDS draws a random identifier authority.
bool is_lightweight(sid_view id) noexcept { return id.authority() > 0xFF && id.size() >= 2; }

/// The domain, or the partition of AD LDS, that issued an account's SID. Empty for any other SID.
sid issuer_of(sid_view id) {
    if (is_lightweight(id)) return sid::make(id.authority(), std::array{id[0]}).value_or({});
    if (!is_account_sid(id)) return {};
    return sid::of(5, 21, id[1], id[2], id[3]);
}

std::string_view attribute_of_record(const record& found) noexcept {
    return found.origin.value ? descriptor_attribute(*found.origin.value) : "";
}

template <class T>
std::vector<T> without_repeats(std::vector<T> values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

std::size_t size_of_texts(const std::vector<std::string>& texts) noexcept {
    std::size_t size = texts.size() * sizeof(std::string);
    for (const std::string& text : texts) size += text.size();
    return size;
}

}  // namespace

void directory_domains::learn(const directory_entry& entry) {
    if (entry.is_deleted_) return;
    if (!entry.netbios_name_.empty() && !entry.partition_.empty()) {
        const std::string partition = dn_key(entry.partition_);
        if (partition.size() <= longest_domain_key)
            by_suffix_[partition].netbios_name = entry.netbios_name_;
    }
    const sid issuer = entry.own_domain();
    if (!is_domain_sid(issuer) || !entry.name_) return;
    const std::string key = domain_key(*entry.name_);
    if (key.empty() || key.size() > longest_domain_key) return;
    sid& known = by_suffix_[key].id;
    if (!known || entry.is_domain()) known = issuer;
}

const directory_domains::domain* directory_domains::find(std::string_view dn) const {
    const auto found = by_suffix_.find(domain_key(dn));
    return found != by_suffix_.end() ? &found->second : nullptr;
}

std::size_t directory_entry::text_size() const noexcept {
    std::size_t size = size_of_texts(classes_) + (name_ ? name_->size() : 0);
    for (const std::string* const text :
         {&account_name_, &netbios_name_, &partition_, &common_name_, &ldap_name_, &default_sddl_})
        size += text->size();
    return size;
}

std::size_t directory_entry::memberships_size() const noexcept {
    const std::size_t sids = members_.size() + groups_.size() + sid_history_.size();
    return sids * sizeof(sid) + size_of_texts(member_names_) + size_of_texts(group_names_);
}

void directory_entry::add_member(const sid& member) {
    members_.push_back(member);
    lists_members_ = true;
}

void directory_entry::erase_member_names(function_ref<bool(std::string_view)> is_resolved) {
    std::erase_if(member_names_, is_resolved);
}

void directory_entry::erase_group_names(function_ref<bool(std::string_view)> is_resolved) {
    std::erase_if(group_names_, is_resolved);
}

std::string_view directory_entry::short_name() const noexcept {
    return common_name_.empty() && name_ ? first_value(*name_) : common_name_;
}

std::string_view directory_entry::object_class() const noexcept {
    // LDAP gives it last. A file that was written by hand may not.
    std::string_view found;
    for (const std::string& each : std::views::reverse(classes_)) {
        if (found.empty() || iequals(found, "top") || is_stock_class_of(each, found)) found = each;
    }
    return found;
}

bool directory_entry::has_class(std::string_view ancestor) const noexcept {
    const auto is_ancestor = [ancestor](const std::string& each) {
        return iequals(each, ancestor);
    };
    if (std::any_of(classes_.begin(), classes_.end(), is_ancestor)) return true;
    // An export may give the most specific class alone.
    return !classes_.empty() && is_stock_class_of(classes_.back(), ancestor);
}

bool directory_entry::is_domain() const noexcept {
    return is_domain_sid(id_) && (classes_.empty() || has_class("domain"));
}

/// Such an object only stands in for an account of another domain, or for a well-known SID.
bool directory_entry::is_foreign() const noexcept {
    if (classes_.empty())
        return name_ && account_name_.empty() && first_value(*name_).starts_with("S-1-");
    return has_class("foreignSecurityPrincipal") || has_class("userProxy") ||
           has_class("userProxyFull");
}

bool directory_entry::stands_for_account() const noexcept {
    if (!id_ || has_class("builtinDomain")) return false;
    // A stand-in does not show that its account exists, so it counts only for the memberships that
    // it brings.
    return !is_foreign() || !groups_.empty() || !group_names_.empty();
}

sid directory_entry::own_domain() const {
    if (is_domain()) return id_;
    return !id_ || is_foreign() ? sid{} : issuer_of(id_);
}

bool directory_entry::knows_members() const noexcept {
    // A global catalog leaves out the members of another domain's groups, unless they are
    // universal.
    const bool is_read_only = instance_type_ && (*instance_type_ & writable_bit) == 0;
    return lists_members_ && (!is_read_only || !members_.empty() || !member_names_.empty());
}

account_kind directory_entry::kind_of_account() const noexcept {
    if (group_type_ || has_class("group")) return account_kind::group;
    const bool is_machine =
        (control_.value_or(0) & machine_account_bits) != 0 || account_type_ == machine_account_type;
    if (has_class("computer") || (classes_.empty() && is_machine)) return account_kind::computer;
    if (has_class("user") || control_ || account_type_ >= user_account_type)
        return account_kind::user;
    const bool has_members = !members_.empty() || !member_names_.empty();
    const bool is_group = account_type_.value_or(0) != 0 || has_members;
    return is_group ? account_kind::group : account_kind::unknown;
}

account directory_entry::make_account(const directory_domains& domains) const {
    const directory_domains::domain* const home = name_ ? domains.find(*name_) : nullptr;
    account made{.id = id_,
                 .name = account_name_,
                 .authority = own_domain(),
                 .sid_history = without_repeats(sid_history_),
                 .groups = without_repeats(groups_),
                 .member_names = without_repeats(member_names_),
                 .group_names = without_repeats(group_names_),
                 .group_type = group_type_,
                 .control = control_};
    if (!made.authority && home != nullptr) made.authority = home->id;
    if (is_foreign()) return made;

    if (id_.view().is_child_of(sid::of(5, 32))) {
        made.domain = "BUILTIN";
    } else if (home != nullptr) {
        made.domain = home->netbios_name;
    }
    if (is_domain()) return made;

    made.kind = kind_of_account();
    // The accounts of AD LDS have no sAMAccountName.
    if (made.name.empty() && is_lightweight(id_)) made.name = short_name();
    if (control_) made.disabled = (*control_ & account_disabled_bit) != 0;
    if (primary_group_) made.primary_group = issuer_of(id_).child(*primary_group_).value_or({});
    if (made.kind == account_kind::group && knows_members())
        made.members = without_repeats(members_);
    return made;
}

std::optional<schema_definition> directory_entry::make_definition() const {
    if (is_deleted_) return std::nullopt;
    if (rights_id_ && !short_name().empty()) {
        return schema_definition{.kind = schema_kind::right,
                                 .name = std::string(short_name()),
                                 .id = *rights_id_,
                                 .valid_accesses = valid_accesses_.value_or(0)};
    }
    if (!schema_id_) return std::nullopt;
    // A collector may ask only for the GUID and the common name.
    const std::string name(ldap_name_.empty() ? short_name() : ldap_name_);
    const std::optional<schema_entry> stock = directory_schema{}.find(*schema_id_);
    if (name.empty() || (stock && ldap_name_.empty())) return std::nullopt;
    const bool is_stock_class = stock && stock->kind == schema_entry_kind::object_class;
    const bool is_class = is_stock_class || has_class("classSchema") || !default_sddl_.empty();
    return schema_definition{.kind = is_class ? schema_kind::object_class : schema_kind::attribute,
                             .name = name,
                             .id = *schema_id_,
                             .property_set = property_set_,
                             .default_sddl = default_sddl_};
}

void directory_entry::describe_object(record& out) const {
    out.kind = object_kind::ad;
    out.origin.name = name_;
    out.origin.deleted = is_deleted_;
    out.object_class = object_class();
    out.is_template = out.is_template || attribute_of_record(out) == "defaultSecurityDescriptor";
}

void directory_entry::describe(record& out, const directory_domains& domains) const {
    describe_object(out);
    if (attribute_of_record(out) != own_descriptor_attribute && !out.lacks_descriptor) return;

    out.warnings.insert(out.warnings.end(), warnings_.begin(), warnings_.end());
    const bool lacks_last_range = has_member_range_ && !has_last_member_range_;
    if (lacks_last_range)
        out.warnings.emplace_back("the list of members is incomplete: its last range is missing");
    if (stands_for_account()) {
        out.account = make_account(domains);
        out.account->has_partial_members = has_partial_members_ || lacks_last_range;
    }
    directory_facts facts{instance_type_, admin_count_.value_or(0) != 0, make_definition()};
    if (facts != directory_facts{}) out.directory = std::move(facts);
}

}  // namespace secdesc
