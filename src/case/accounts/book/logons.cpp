#include "case/accounts/book/logons.hpp"

#include <algorithm>

namespace secdesc {
namespace {

constexpr sid this_organization = sid::of(5, 15);
constexpr sid local_logon = sid::of(2, 0);
constexpr sid console_logon = sid::of(2, 1);
constexpr sid local_service = sid::of(5, 19);
constexpr sid network_service = sid::of(5, 20);
constexpr sid untrusted_integrity = sid::of(16, 0);
constexpr sid system_integrity = sid::of(16, 0x4000);

struct logon_facts {
    std::string_view name;
    std::array<sid, 4> added{};
    std::uint32_t allowed_by = 0;  ///< Bits of the LSA's logon rights.
    std::uint32_t denied_by = 0;
};

/// In the order of logon_type.
constexpr auto logon_table = std::to_array<logon_facts>({
    {"none"},
    {"interactive", {sids::interactive, local_logon, console_logon, this_organization}, 0x1, 0x40},
    {"network", {sid::of(5, 2), this_organization}, 0x2, 0x80},
    {"remote", {sid::of(5, 14), sids::interactive, local_logon, this_organization}, 0x400, 0x800},
    {"service", {sid::of(5, 6), local_logon, console_logon, this_organization}, 0x10, 0x200},
    {"batch", {sid::of(5, 3), local_logon, this_organization}, 0x4, 0x100},
});

const logon_facts& facts_of(logon_type logon) noexcept {
    return logon_table[static_cast<std::size_t>(logon)];
}

}  // namespace

std::vector<sid> logon_sids(logon_type logon) {
    std::vector<sid> added{sids::everyone, sids::authenticated_users};
    for (const sid& id : facts_of(logon).added) {
        if (id) added.push_back(id);
    }
    return added;
}

std::vector<sid> all_logon_sids() {
    std::vector<sid> all;
    for (std::size_t type = 0; type < logon_table.size(); ++type) {
        for (const sid& id : logon_sids(static_cast<logon_type>(type))) all.push_back(id);
    }
    return all;
}

sid other_logon_sid_in(const member_tree& tree) noexcept {
    if (tree.all_accounts) return {};
    for (const membership& node : tree.nodes) {
        const auto adds_it = [&node](const logon_facts& facts) {
            return std::count(facts.added.begin(), facts.added.end(), node.id) != 0;
        };
        if (node.who == nullptr && std::any_of(logon_table.begin(), logon_table.end(), adds_it))
            return node.id;
    }
    return {};
}

sid fixed_integrity_of(sid_view user) noexcept {
    if (user == sids::anonymous) return untrusted_integrity;
    const bool is_system_account =
        user == sids::local_system || user == local_service || user == network_service;
    return is_system_account ? system_integrity : sid{};
}

std::string_view name_of(logon_type logon) noexcept { return facts_of(logon).name; }

bool allows_logon(std::uint32_t logon_rights, logon_type logon) noexcept {
    const logon_facts& facts = facts_of(logon);
    return (logon_rights & facts.allowed_by) != 0 && (logon_rights & facts.denied_by) == 0;
}

}  // namespace secdesc
