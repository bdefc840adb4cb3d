#include "core/byte_io.hpp"
#include "core/sid_text.hpp"
#include "core/text_error.hpp"
#include "names/known_guids.hpp"
#include "names/known_sids.hpp"

namespace secdesc {
namespace {

constexpr sid placeholder_base(std::uint32_t which) noexcept {
    return sid::of(5, 21, placeholder_stem.view()[1], placeholder_stem.view()[2], which);
}

/// Whether `text` is the name, or its part after the backslash.
bool goes_by(std::string_view name, std::string_view text) noexcept {
    return iequals(name, text) || iequals(from(name, name.rfind('\\') + 1), text);
}

std::string_view builtin_name(const guid& id) noexcept {
    const auto word = [](const guid& of, std::size_t at) { return detail::load<std::uint64_t>(&of.bytes[at]); };
    for (const known_guid& row : known_guids) {
        if (word(row.id, 0) == word(id, 0) && word(row.id, 8) == word(id, 8)) return row.name;
    }
    return {};
}

result<sid> find_builtin_sid(std::string_view text, const sid_bases& bases) {
    for (const known_sid& row : known_sids()) {
        if (goes_by(row.name, text) || iequals(row.alias, text)) return row.id;
    }
    for (const known_rid& row : known_rids()) {
        if (iequals(row.name, text) || iequals(row.alias, text)) return resolve(row, bases);
    }
    return error{
        .code = errc::syntax, .cause = "expected a SID, an alias or a well-known name, not", .detail = in_quotes(text)};
}

}  // namespace

sid_bases sid_bases::with_placeholders() const noexcept {
    return {domain ? domain : placeholder_base(1), machine ? machine : placeholder_base(2), root};
}

bool is_placeholder(sid_view id) noexcept {
    return is_account_sid(id) && id[1] == placeholder_stem.view()[1] && id[2] == placeholder_stem.view()[2];
}

result<void> require_no_placeholder(byte_span descriptor_bytes) {
    constexpr std::size_t rid_at = 16;
    const std::size_t stem = as_text(descriptor_bytes).find(placeholder_pattern());
    if (stem == npos) return {};
    byte_reader rest(slice(descriptor_bytes, stem + rid_at));
    const known_rid* const account = find_known_rid(rest.read<std::uint32_t>());
    return account != nullptr ? resolve(*account, no_bases).error() : result<void>{};
}

result<sid> resolve(const known_rid& account, const sid_bases& bases) {
    if (const sid& base = base_for(account, bases)) return base.child(account.rid);
    const bool is_local = account.base == rid_base::machine;
    return error{
        .code = is_local ? errc::missing_machine_sid : errc::missing_domain_sid,
        .cause = is_local ? "the machine's SID is needed to resolve" : "the domain's SID is needed to resolve",
        .detail = account.alias.empty() ? std::string(account.name) : concat(account.alias, " (", account.name, ")")};
}

void naming::add(sid_view id, std::string name) { sids_.insert_or_assign(id, std::move(name)); }
void naming::add(const guid& id, std::string name) { guids_.insert_or_assign(id, std::move(name)); }

std::string_view naming::name_of(sid_view id) const noexcept {
    if (!sids_.empty()) {
        if (const auto own = sids_.find(id); own != sids_.end()) return own->second;
    }
    if (const known_sid* const known = find_known_sid(id)) return known->name;
    const known_rid* const account = is_account_sid(id) ? find_known_rid(id.rid()) : nullptr;
    if (account == nullptr) return {};
    // Outside a domain, the RID of Domain Users is a group called None.
    const bool is_local_group =
        account->alias == "DU" && id.is_child_of(bases_.machine) && bases_.machine != bases_.domain;
    return is_local_group ? "None" : account->name;
}

std::string_view naming::name_of(const guid& id) const noexcept {
    const auto own = guids_.find(id);
    return own != guids_.end() ? own->second : builtin_name(id);
}

result<sid> naming::find_sid(std::string_view text) const {
    if (text.empty() || istarts_with(text, "S-")) return parse_sid(text);
    const sid* found = nullptr;
    for (const auto& [id, name] : sids_) {
        if (!goes_by(name, text)) continue;
        if (found != nullptr) {
            return error{
                .code = errc::invalid_argument, .cause = "more than one SID has the name", .detail = in_quotes(text)};
        }
        found = &id;
    }
    return found != nullptr ? *found : find_builtin_sid(text, bases_);
}

result<guid> naming::find_guid(std::string_view text) const {
    for (const auto& [id, name] : guids_) {
        if (iequals(name, text)) return id;
    }
    for (const known_guid& row : known_guids) {
        if (iequals(row.name, text)) return row.id;
    }
    if (auto parsed = parse_guid(text)) return parsed;
    return error{.code = errc::syntax, .cause = "expected a GUID or a known name, not", .detail = in_quotes(text)};
}

std::string spell_sid(sid_view id, bool symbolic) {
    const known_rid* const account = symbolic && is_placeholder(id) ? find_known_rid(id.rid()) : nullptr;
    if (account == nullptr) return to_string(id);
    return std::string(account->alias.empty() ? account->name : account->alias);
}

std::string describe_sid(sid_view id, const naming& names, bool symbolic) {
    const std::string_view name = names.name_of(id);
    return name.empty() ? spell_sid(id, symbolic) : concat(name, " (", spell_sid(id, symbolic), ")");
}

std::string describe_guid(const guid& id, const naming& names) {
    const std::string_view name = names.name_of(id);
    return name.empty() ? to_string(id) : std::string(name);
}

}  // namespace secdesc
