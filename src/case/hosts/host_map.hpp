// Decides which host each file of a case describes. Every question asks this one map, so no two can
// disagree. It goes by the hives that show a machine, and by where the other files lie. Where the
// evidence leaves a choice, none is made. docs/cases.md states the rules.
#pragma once

#include "case/hosts/folder_tree.hpp"

#include <secdesc/record.hpp>

#include <set>
#include <span>

namespace secdesc {

using host_id = std::uint32_t;
inline constexpr host_id no_host = UINT32_MAX;

/// The records of one file that name the same host, or none.
struct host_source {
    std::string file{};
    std::string host{};

    friend auto operator<=>(const host_source&, const host_source&) = default;
};

/// An event that was not read by this library may have its computer and no host.
host_source host_source_of(const record_origin& origin);

/// What the records of a source show it to be.
struct source_traits {
    bool has_objects = false;
    bool has_events = false;
    bool is_store = false;  ///< A hive or a volume, which unlike a listing lies with its host.
    bool is_system_hive = false;
};

using source_table = std::map<host_source, source_traits>;

/// What a SAM, a security policy or a SYSTEM hive says about its machine.
struct machine_clue {
    const host_source* source = nullptr;
    sid id{};
    std::string policy_name{};
    bool has_accounts = false;  ///< It is no SYSTEM hive.
    bool lists_users = false;   ///< It is a SAM.
};

struct host {
    std::string name{};  ///< As record_origin::host. Empty if the evidence gives none.
    sid id{};
    std::string policy_name{};           ///< What its accounts are named after.
    std::vector<std::string> folders{};  ///< Each holds a collection of it.
    bool has_accounts = false;
    bool lists_users = false;
    bool has_system_hive = false;
    /// For a lone SYSTEM hive, the one machine that lacks its own and may be the same.
    host_id likely_machine = no_host;
    std::set<std::string> logs{};  ///< The files with events that can be of no other host.
};

/// Which machine a source is from.
struct host_choice {
    std::span<const host_id> candidates{};  ///< Those that fit equally well.
    /// The only candidate is the nearest machine, but nothing shows that the source is from it.
    bool is_assumed = false;
    /// The certain candidate, or else a host without a name that stands for the source's folder.
    host_id owner = no_host;
};

/// Joins the clues into machines, and sets the machine of each clue.
std::deque<host> find_machines(std::span<const machine_clue> clues, const file_locations& locations,
                               std::vector<host_id>& machine_of_clue);

class host_map {
public:
    /// `accounts` are the clues of the account databases. It keeps no reference to its arguments.
    host_map(const source_table& sources, std::vector<machine_clue> accounts,
             file_locations locations);

    [[nodiscard]] const std::deque<host>& hosts() const noexcept { return hosts_; }
    [[nodiscard]] const file_locations& locations() const noexcept { return locations_; }
    [[nodiscard]] host_id machine_of_clue(std::size_t index) const {
        return machine_of_clue_[index];
    }

    /// The source need not be one of those that the map was made from, but then has no owner.
    [[nodiscard]] host_choice choice_for(const host_source& source) const;
    /// The name of the machine that the source is certainly from. Empty if there is none.
    [[nodiscard]] std::string_view name_for(const host_source& source) const;
    /// Whether the evidence shows that the objects are on the computer that logged the events.
    [[nodiscard]] bool is_logged_in(const host_source& objects, const host_source& events) const;

private:
    void place_clues(std::span<const machine_clue> clues);
    void find_other_hosts(const source_table& sources);
    [[nodiscard]] host_choice choose(const host_source& source, bool is_store) const;
    [[nodiscard]] host_choice choose_by_name(const host_source& source) const;
    [[nodiscard]] bool is_inside(host_id id, std::string_view location) const noexcept;
    void place(const host_source& source, const source_traits& traits);
    void attach_logs(const source_table& sources);

    file_locations locations_;
    std::deque<host> hosts_;
    std::vector<host_id> machine_of_clue_;
    folder_tree machines_;
    std::map<std::string, std::vector<host_id>> machines_by_name_;
    std::map<host_source, std::vector<host_id>> machines_by_source_;
    /// The folders that repeat a file or a drive of the nearest machine, and so hold another host.
    std::set<std::string, std::less<>> other_hosts_;
    std::map<std::pair<std::string, std::string>, host_id>
        plain_hosts_;  // By name, or else folder.
    std::map<host_source, host_choice> choices_;
};

}  // namespace secdesc
