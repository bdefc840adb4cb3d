// What one piece of evidence says about a user, a computer, a group or a service.
#pragma once

#include <secdesc/sid.hpp>

#include <optional>
#include <string>
#include <vector>

namespace secdesc {

enum class account_kind : std::uint8_t { unknown, user, computer, group, service };

/// Returns "user", "computer", "group" or "service", as JSON has them, or nothing for `unknown`.
/// The text is static.
SECDESC_API std::string_view name_of(account_kind kind) noexcept;

/// The principal that an object stands for. What its source does not state is empty or unset, and
/// several records may each give a part. The account of a machine or a domain itself has its SID as
/// both `id` and `authority`, and its name as `domain`.
struct account {
    sid id{};
    std::string name{};    ///< Without a domain.
    std::string domain{};  ///< The NetBIOS name of the domain or the machine.
    account_kind kind = account_kind::unknown;
    std::optional<bool> disabled{};
    sid primary_group{};
    std::optional<std::vector<sid>> members{};  ///< Unset if the source does not list them.
    std::optional<std::vector<std::string>> privileges{};  ///< Such as "SeBackupPrivilege".

    /// The machine or domain whose database this comes from. It matters because a BUILTIN group
    /// such as S-1-5-32-544 has different members in each.
    sid authority{};
    std::vector<sid> sid_history{};

    /// Groups that the source lists from the member's side, as a logon event does.
    std::vector<sid> groups{};

    /// Members that are known by distinguished name alone.
    std::vector<std::string> member_names{};

    /// Groups that it is a member of, and that are known by distinguished name alone.
    std::vector<std::string> group_names{};

    std::optional<std::uint32_t> group_type{};  ///< A directory's groupType.
    std::optional<std::uint32_t> control{};     ///< A directory's userAccountControl.

    /// The LSA's mask of allowed and denied logon types.
    std::optional<std::uint32_t> logon_rights{};
    bool has_partial_members = false;  ///< The source cut the list of members short.

    friend bool operator==(const account&, const account&) = default;
};

}  // namespace secdesc
