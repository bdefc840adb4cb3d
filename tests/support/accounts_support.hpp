// Made-up machines and domains for the tests of accounts and of who.
#pragma once

#include "support.hpp"

namespace secdesc::testing {

inline constexpr sid corp = sid::of(5, 21, 1, 2, 3);
inline constexpr sid branch = sid::of(5, 21, 4, 5, 6);
inline constexpr sid desk = sid::of(5, 21, 7, 8, 9);
inline constexpr sid laptop = sid::of(5, 21, 10, 11, 12);

inline constexpr std::uint32_t global_group = 0x8000'0002;
inline constexpr std::uint32_t domain_local_group = 0x8000'0004;
inline constexpr std::uint32_t distribution_group = 0x2;

inline sid rid(const sid& base, std::uint32_t number) { return *base.child(number); }

inline account user_of(const sid& base, std::uint32_t number, std::string name) {
    return {.id = rid(base, number),
            .name = std::move(name),
            .kind = account_kind::user,
            .disabled = false,
            .primary_group = rid(base, 513)};
}

inline account group_of(const sid& id, std::string name, std::vector<sid> members,
                        std::optional<std::uint32_t> type = {}) {
    return {.id = id,
            .name = std::move(name),
            .kind = account_kind::group,
            .members = std::move(members),
            .group_type = type};
}

/// A book, with short ways to fill it and to make the objects that are asked about.
struct made_up_case {
    account_book book;
    std::deque<byte_vector> buffers;

    static std::string root_of(const sid& base) {
        return base == corp ? "DC=corp,DC=test" : "DC=branch,DC=example";
    }

    static record directory_record(const sid& base, account principal) {
        record made({}, object_kind::ad);
        made.origin = {.file = root_of(base), .name = "CN=" + principal.name + "," + root_of(base)};
        principal.authority = base;
        made.account = std::move(principal);
        return made;
    }

    void in_directory(const sid& base, account principal) {
        book.learn(directory_record(base, std::move(principal)));
    }

    void on_machine(const sid& machine, const std::string& file, account principal) {
        record made;
        made.origin.file = file;
        principal.authority = machine;
        made.account = std::move(principal);
        book.learn(made);
    }

    /// A workstation whose user 1001 is an administrator, and whose user 1002 is not.
    void add_machine(const sid& machine, const std::string& name, const std::string& folder) {
        on_machine(machine, folder + "SECURITY", {.id = machine, .domain = name});
        on_machine(machine, folder + "SECURITY",
                   {.id = sids::administrators, .privileges = {{"SeTakeOwnershipPrivilege"}}});
        for (account& each : std::vector{
                 user_of(machine, 1001, "owner"), user_of(machine, 1002, "guest of " + name),
                 group_of(sids::administrators, "Administrators", {rid(machine, 1001)}),
                 group_of(sids::users, "Users", {sids::authenticated_users})})
            on_machine(machine, folder + "SAM", std::move(each));
    }

    record object(std::string_view sddl, object_kind kind, std::string file = {},
                  std::optional<std::string> name = {}) {
        record made(must(decode(buffers.emplace_back(compiled(sddl)))), kind);
        made.origin = {.file = std::move(file), .name = std::move(name)};
        return made;
    }

    record file(std::string_view sddl, std::string from = {}) {
        return object(sddl, object_kind::file, std::move(from));
    }
    record entry(std::string_view sddl, const sid& base = corp) {
        return object(sddl, object_kind::ad, {}, root_of(base));
    }
};

}  // namespace secdesc::testing
