// The tables of well-known SIDs, with their names and SDDL aliases.
#pragma once

#include <secdesc/naming.hpp>

#include <span>

namespace secdesc {

struct known_sid {
    sid id;
    std::string_view name;
    std::string_view alias{};
};

/// In bytes. Copying this many is quicker than copying the right number.
inline constexpr std::size_t longest_aliased_sid = 32;

enum class rid_base : std::uint8_t { machine, domain, root };

/// An account that every machine, domain or forest has.
struct known_rid {
    std::uint32_t rid;
    rid_base base;
    std::string_view name;
    std::string_view alias{};
};

std::span<const known_sid> known_sids() noexcept;
std::span<const known_rid> known_rids() noexcept;

/// Each gives null if there is none.
const known_sid* find_known_sid(sid_view id) noexcept;
const known_rid* find_known_rid(std::uint32_t rid) noexcept;
const known_sid* find_fixed_alias(char first, char second) noexcept;
const known_rid* find_relative_alias(char first, char second) noexcept;

constexpr const sid& base_for(const known_rid& account, const sid_bases& bases) noexcept {
    if (account.base == rid_base::machine) return bases.machine;
    return account.base == rid_base::root && !bases.root.empty() ? bases.root : bases.domain;
}

/// Fails with `missing_domain_sid` or `missing_machine_sid`, and no place.
result<sid> resolve(const known_rid& account, const sid_bases& bases);

inline constexpr sid_bases no_bases{};

/// What all stand-in bases start with. No real domain is likely to draw these 64 bits.
inline constexpr sid placeholder_stem = sid::of(5, 21, 0x5EC0DE5C, 0xFFFFFFFE);

/// The bytes by which a stand-in can be found anywhere in a descriptor, conditions included.
inline std::string_view placeholder_pattern() noexcept {
    return as_text(placeholder_stem.view().bytes().subspan(detail::sid_wire::header_size));
}

/// The bases under which a record prints.
inline sid_bases bases_for(const naming& names, bool symbolic) noexcept {
    return symbolic ? names.bases().with_placeholders() : names.bases();
}

/// The S-form, or the alias if the record is symbolic and the SID is a stand-in.
std::string spell_sid(sid_view id, bool symbolic);

/// "BUILTIN\Users (S-1-5-32-545)", or the SID alone if it has no name.
std::string describe_sid(sid_view id, const naming& names, bool symbolic);

/// The name, or the GUID if it has none.
std::string describe_guid(const guid& id, const naming& names);

}  // namespace secdesc
