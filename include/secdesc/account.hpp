// What one piece of evidence says about a user, a computer, a group or a service.
#pragma once

#include <secdesc/sid.hpp>

#include <optional>
#include <string>
#include <vector>

namespace secdesc {

enum class account_kind : std::uint8_t { unknown, user, computer, group, service };

/// "user", "computer", "group" or "service", as JSON has them. Empty for `unknown`.
SECDESC_API std::string_view name_of(account_kind kind) noexcept;

/// The principal that an object stands for. What its source does not state is empty or unset, and
/// several records may each give a part. A machine or a domain itself has its SID as both `id` and
/// `authority`, and its name as `domain`.
struct account {
    sid id{};
    std::string name{};    ///< Without a domain.
    std::string domain{};  ///< The NetBIOS name of the domain or the machine.
    account_kind kind = account_kind::unknown;
    std::optional<bool> disabled{};
    sid primary_group{};
    std::optional<std::vector<sid>> members{};  ///< Unset if the source does not list them.
    std::optional<std::vector<std::string>> privileges{};  ///< Such as "SeBackupPrivilege".

    /// The machine or domain whose database says all this. S-1-5-32-544 has other members in each.
    sid authority{};
    std::vector<sid> sid_history{};
    std::vector<sid>
        groups{};  ///< Groups that the source lists from the member's side, as a logon event does.
    std::vector<std::string>
        member_names{};  ///< Members that are known by distinguished name alone.
    std::vector<std::string> group_names{};     ///< The same for groups that it is a member of.
    std::optional<std::uint32_t> group_type{};  ///< A directory's groupType.
    std::optional<std::uint32_t> control{};     ///< A directory's userAccountControl.
    std::optional<std::uint32_t>
        logon_rights{};  ///< The LSA's mask of allowed and denied logon types.

    friend bool operator==(const account&, const account&) = default;
};

}  // namespace secdesc
