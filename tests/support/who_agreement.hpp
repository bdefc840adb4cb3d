// Holds who to check on a seeded case of two domains and a machine: an account is listed exactly if
// its own token is granted. The property test and the fuzzer share it.
#pragma once

#include "generator.hpp"

#include <secdesc/who.hpp>

#include <map>

namespace secdesc::testing {

class random_case {
public:
    explicit random_case(generator& random) : random_(random) {
        for (std::size_t place = 0; place < places.size(); ++place) {
            for (std::uint32_t number = 0; number < users_of_place; ++number)
                add_user(place, number);
            for (std::uint32_t number = 0; number < groups_of_place; ++number)
                add_group(place, group_in(place, number));
            for (const sid& builtin : {sids::administrators, sids::users})
                add_group(place, builtin);
        }
        learn(machine, {.id = any_sid(),
                        .privileges = {{"SeTakeOwnershipPrivilege", "SeSecurityPrivilege"}}});
    }

    account_book book;

    std::string any_sddl() {
        constexpr std::array masks{"0x1",   "0x2",     "0x3",     "0x20",
                                   "0x100", "0x80000", "0xf01ff", "GA"};
        std::string text = "O:" + to_string(any_sid()) + (random_.one_in(30) ? "" : "D:");
        for (std::uint32_t count = text.ends_with("D:") ? random_.below(8) : 0; count > 0;
             --count) {
            const bool is_deny = random_.one_in(4);
            const bool has_condition = random_.one_in(6);
            const bool has_type = !has_condition && random_.one_in(5);
            text += has_condition ? "(X" : (has_type ? "(O" : "(");
            text += is_deny ? "D;" : "A;";
            text += std::string(random_.one_in(10) ? "IO;" : ";") + random_.pick(masks) + ";";
            text += std::string(has_type ? personal_information : "") + ";;";
            text += random_.one_in(5) ? random_.pick(std::array{"PS", "PS", "OW"})
                                      : to_string(any_sid());
            text += has_condition ? ";(Member_of {SID(" + to_string(any_sid()) + ")}))" : ")";
        }
        return text + (random_.one_in(8) ? "S:(ML;;NW;;;HI)" : "");
    }

    /// Makes the record an object of one of the places, which may stand for an account.
    void place_record(record& subject) {
        const std::size_t place = random_.below(places.size());
        subject.kind = place == machine ? object_kind::file : object_kind::ad;
        subject.origin = origin_in(place);
        if (place != machine) subject.account = secdesc::account{.id = any_sid()};
    }

    who_question any_question() {
        constexpr std::array<access_mask, 6> masks{
            rights::maximum_allowed, 0x1, 0x3, 0x20, rights::write_owner, rights::write_dac};
        return {.want = wanted_rights(random_.pick(masks)),
                .attribute = random_.one_in(4) ? "telephoneNumber" : "",
                .judging = {.map_generic = random_.one_in(2)},
                .logon = random_.pick(std::array{logon_type::interactive, logon_type::network})};
    }

private:
    static constexpr std::array places{sid::of(5, 21, 1, 1, 1), sid::of(5, 21, 2, 2, 2),
                                       sid::of(5, 21, 3, 3, 3)};
    static constexpr std::size_t machine = 2;
    static constexpr std::uint32_t users_of_place = 6;
    static constexpr std::uint32_t groups_of_place = 5;
    static constexpr const char* personal_information = "77b5b886-944a-11d1-aebd-0000f80367c1";

    static sid user_in(std::size_t place, std::uint32_t number) {
        return *places[place].child(1000 + number);
    }
    static sid group_in(std::size_t place, std::uint32_t number) {
        return *places[place].child(513 + number);
    }

    static record_origin origin_in(std::size_t place) {
        return {.file = "file" + std::to_string(place),
                .name = std::array{"DC=a", "DC=b,DC=a", "\\key"}[place]};
    }

    sid any_sid() {
        constexpr std::array fixed{sids::everyone,       sids::authenticated_users,
                                   sids::interactive,    sids::administrators,
                                   sids::administrators, sids::users,
                                   sid::of(5, 113),      sid::of(5, 9)};
        if (random_.one_in(6)) return random_.pick(fixed);
        const std::size_t place = random_.below(places.size());
        return random_.one_in(2) ? user_in(place, random_.below(users_of_place))
                                 : group_in(place, random_.below(groups_of_place));
    }

    void learn(std::size_t place, secdesc::account principal) {
        record source({}, place == machine ? object_kind::key : object_kind::ad);
        source.origin = origin_in(place);
        source.origin.deleted = random_.one_in(15);
        principal.authority = places[place];
        source.account = std::move(principal);
        book.learn(source);
    }

    void add_user(std::size_t place, std::uint32_t number) {
        secdesc::account user{.id = user_in(place, number),
                              .kind = account_kind::user,
                              .disabled = random_.one_in(5)};
        user.primary_group = group_in(place, random_.below(2));
        if (place != machine && random_.one_in(6)) user.sid_history.push_back(any_sid());
        if (place != machine && random_.one_in(6)) user.control = 0x2000;
        learn(place, std::move(user));
    }

    void add_group(std::size_t place, const sid& id) {
        secdesc::account group{
            .id = id, .kind = account_kind::group, .members = std::vector<sid>{}};
        for (std::uint32_t count = random_.below(4); count > 0; --count)
            group.members->push_back(any_sid());
        if (place != machine)
            group.group_type = random_.pick(
                std::array<std::uint32_t, 4>{0x8000'0002, 0x8000'0004, 0x8000'0008, 2});
        learn(place, std::move(group));
    }

    generator& random_;
};

/// What is wrong with the answer. Empty if nothing is.
inline std::string who_against_check(const record& subject, const who_question& question,
                                     const who_answer& answer, const account_book& book,
                                     const account_index& index) {
    const naming names;
    std::map<const principal*, who_account> listed;
    answer.for_each_account([&listed](const who_account& each) { listed.emplace(each.who, each); });
    std::vector<object_type> types;
    if (!question.attribute.empty())
        types = *object_types_for(subject, question.attribute, book.schema(), names);
    const access_request request{.desired = *rights_for(subject, question.want),
                                 .object_types = types,
                                 .self = subject.account ? subject.account->id.view() : sid_view{}};
    const judgement judged(subject, question.judging);
    const std::vector<const realm*> trusted = index.scope_of(subject).trusted;
    for (const principal& each : index.principals()) {
        const auto entry = listed.find(&each);
        const access_mask claimed = entry == listed.end() ? 0 : entry->second.granted;
        const bool can_log_on =
            each.has_token() && std::count(trusted.begin(), trusted.end(), each.home) != 0;
        if (!can_log_on && claimed != 0) return to_string(each.id) + " is listed but cannot log on";
        if (!can_log_on) continue;
        const token own =
            *user_tokens::make({.user = each.id, .logon = question.logon}, index, names)
                 ->token_for(subject);
        if (judged.check(own, request).outcome.granted != claimed)
            return to_string(each.id) + " has other rights";
        if (claimed == 0) continue;
        for (const sid& group : entry->second.via) {
            if (!own.holds(group)) return to_string(each.id) + " is not in " + to_string(group);
        }
    }
    return {};
}

}  // namespace secdesc::testing
