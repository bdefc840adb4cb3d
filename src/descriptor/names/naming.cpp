// Names for SIDs: the caller's own, then the fixed ones, then those from evidence, then those that
// go by the RID.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/core/text_error.hpp"
#include "descriptor/names/known_sids.hpp"

#include <atomic>

namespace secdesc {
namespace {

constexpr sid placeholder_base(std::uint32_t which) noexcept {
    return sid::of(5, 21, placeholder_stem.view()[1], placeholder_stem.view()[2], which);
}

/// Whether `text` is the name, or its part after the backslash.
bool matches_name(std::string_view name, std::string_view text) noexcept {
    return iequals(name, text) || iequals(from(name, name.rfind('\\') + 1), text);
}

/// The one SID that has the name. Empty if there is none.
template <class Names>
result<sid> find_among(const Names& names, std::string_view text) {
    sid found;
    for (const auto& [id, name] : names) {
        if (!matches_name(name, text)) continue;
        if (found) {
            return error{.code = errc::invalid_argument,
                         .cause = "more than one SID has the name",
                         .detail = in_quotes(text)};
        }
        found = id;
    }
    return found;
}

const known_sid* find_fixed_name(std::string_view text) noexcept {
    for (const known_sid& row : known_sids()) {
        if (matches_name(row.name, text) || iequals(row.alias, text)) return &row;
    }
    return nullptr;
}

const known_rid* find_relative_name(std::string_view text) noexcept {
    for (const known_rid& row : known_rids()) {
        if (iequals(row.name, text) || iequals(row.alias, text)) return &row;
    }
    return nullptr;
}

}  // namespace

sid_bases sid_bases::with_placeholders() const noexcept {
    return {domain ? domain : placeholder_base(1), machine ? machine : placeholder_base(2), root};
}

bool is_placeholder(sid_view id) noexcept {
    return is_account_sid(id) && id[1] == placeholder_stem.view()[1] &&
           id[2] == placeholder_stem.view()[2];
}

result<void> require_no_placeholder(byte_span descriptor_bytes) {
    constexpr std::size_t rid_at = 16;
    const std::string_view text = as_text(descriptor_bytes);
    const std::string_view pattern = placeholder_pattern();
    for (std::size_t at = text.find(pattern); at != npos; at = text.find(pattern, at + 1)) {
        byte_reader rest(slice(descriptor_bytes, at + rid_at));
        const known_rid* const account = find_known_rid(rest.read<std::uint32_t>());
        if (account != nullptr) return resolve(*account, no_bases).error();
    }
    return {};
}

result<sid> resolve(const known_rid& account, const sid_bases& bases) {
    if (const sid& base = base_for(account, bases)) return base.child(account.rid);
    const bool is_local = account.base == rid_base::machine;
    return error{.code = is_local ? errc::missing_machine_sid : errc::missing_domain_sid,
                 .cause = is_local ? "the machine's SID is needed to resolve"
                                   : "the domain's SID is needed to resolve",
                 .detail = account.alias.empty() ? std::string(account.name)
                                                 : concat(account.alias, " (", account.name, ")")};
}

void naming::renew_revision() noexcept {
    // One count for all namings, so that assigning one to another changes the revision too.
    static std::atomic<std::uint64_t> last_revision = 0;
    revision_ = last_revision.fetch_add(1, std::memory_order_relaxed) + 1;
}

void naming::set_bases(const sid_bases& bases) noexcept {
    bases_ = bases;
    renew_revision();
}

void naming::add(sid_view id, std::string name) {
    sids_.insert_or_assign(id, std::move(name));
    renew_revision();
}

void naming::learn(sid_view id, std::string name, bool is_certain) {
    if (id.empty() || name.empty() || find_known_sid(id) != nullptr) return;
    std::string& kept = learnt_sids_[id];
    if (kept == name || (!is_certain && !kept.empty())) return;
    kept = std::move(name);
    renew_revision();
}

std::string_view naming::name_of(sid_view id) const noexcept {
    if (!sids_.empty()) {
        if (const auto own = sids_.find(id); own != sids_.end()) return own->second;
    }
    if (const known_sid* const known = find_known_sid(id)) return known->name;
    if (!learnt_sids_.empty()) {
        if (const auto learnt = learnt_sids_.find(id); learnt != learnt_sids_.end())
            return learnt->second;
    }
    const known_rid* const account = is_account_sid(id) ? find_known_rid(id.rid()) : nullptr;
    if (account == nullptr) return {};
    // Outside a domain, the RID of Domain Users is a group called None.
    const bool is_local_group =
        account->alias == "DU" && id.is_child_of(bases_.machine) && bases_.machine != bases_.domain;
    return is_local_group ? "None" : account->name;
}

result<sid> naming::find_sid(std::string_view text) const {
    // A name may start with "S-" too, as those of service accounts often do.
    const bool is_s_form =
        istarts_with(text, "S-") && is_digit(char_at(trim_left(from(text, 2)), 0));
    if (text.empty() || is_s_form) return parse_sid(text);
    if (auto own = find_among(sids_, text); !own || *own) return own;
    if (const known_sid* const fixed = find_fixed_name(text)) return fixed->id;
    const known_rid* const relative = find_relative_name(text);
    if (relative != nullptr && base_for(*relative, bases_)) return resolve(*relative, bases_);
    if (auto learnt = find_among(learnt_sids_, text); !learnt || *learnt) return learnt;
    if (relative != nullptr) return resolve(*relative, bases_);
    return error{.code = errc::syntax,
                 .cause = "expected a SID, an alias or a well-known name, not",
                 .detail = in_quotes(text)};
}

std::string spell_sid(sid_view id, bool symbolic) {
    const known_rid* const account =
        symbolic && is_placeholder(id) ? find_known_rid(id.rid()) : nullptr;
    if (account == nullptr) return to_string(id);
    return std::string(account->alias.empty() ? account->name : account->alias);
}

std::string describe_sid(sid_view id, const naming& names, bool symbolic) {
    const std::string_view name = names.name_of(id);
    return name.empty() ? spell_sid(id, symbolic)
                        : concat(name, " (", spell_sid(id, symbolic), ")");
}

}  // namespace secdesc
