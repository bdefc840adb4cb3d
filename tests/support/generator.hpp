// Seeded descriptors for the property tests and the benchmark. The same seed gives the same bytes
// on every platform.
#pragma once

#include <secdesc/encode.hpp>
#include <secdesc/sddl.hpp>
#include <secdesc/token.hpp>

#include <random>

namespace secdesc::testing {

inline constexpr sid domain = sid::of(5, 21, 2127521184, 1604012920, 1887927527);

class generator {
public:
    explicit generator(std::uint32_t seed) : engine_(seed) {}

    /// From 0 to `count` - 1.
    std::uint32_t below(std::size_t count) { return static_cast<std::uint32_t>(engine_() % count); }
    bool one_in(std::size_t count) { return below(count) == 0; }

    template <class T, std::size_t Size>
    T pick(const std::array<T, Size>& choices) {
        return choices[below(Size)];
    }

    byte_vector bytes(std::size_t size) {
        byte_vector made(size);
        for (std::uint8_t& byte : made) byte = static_cast<std::uint8_t>(engine_());
        return made;
    }

    guid any_guid() {
        guid made;
        for (std::uint8_t& byte : made.bytes) byte = static_cast<std::uint8_t>(engine_());
        return made;
    }

    static sid account(std::uint32_t rid) { return *domain.child(rid); }

    /// Half are well known, and half are among 2,000 accounts of one domain.
    sid trustee() {
        constexpr std::array known{sids::local_system, sids::administrators,
                                   sids::users,        sids::authenticated_users,
                                   sids::everyone,     sids::creator_owner};
        return one_in(2) ? pick(known) : account(1000 + below(2000));
    }

    ace file_ace() {
        const sid who = trustee();
        const access_mask mask = pick(
            std::array<access_mask, 6>{0x1F01FF, 0x1F01FF, 0x1200A9, 0x1301BF, 0x120089, 0x100116});
        const std::uint8_t flags =
            pick(std::array<std::uint8_t, 6>{0x00, 0x03, 0x10, 0x10, 0x13, 0x1B});
        return one_in(10) ? ace::deny(who, mask, flags) : ace::allow(who, mask, flags);
    }

    ace directory_ace() {
        const sid who = trustee();
        const std::uint8_t flags = pick(std::array<std::uint8_t, 5>{0x00, 0x00, 0x02, 0x12, 0x1A});
        if (one_in(5))
            return ace::allow(who, pick(std::array<access_mask, 3>{0xF01FF, 0x20094, 0xE01BD}),
                              flags);
        ace_fields fields{ace_type::allowed_object, flags,
                          pick(std::array<access_mask, 5>{0x10, 0x20, 0x30, 0x100, 0x3}), who,
                          any_guid()};
        if (one_in(2)) fields.inherited_object_type = any_guid();
        return *ace::make(fields);
    }

    /// 4 to 10 ACEs.
    descriptor file_like() { return filled(4 + below(7), &generator::file_ace); }

    /// 30 to 60 ACEs, mostly object ones.
    descriptor directory_like() { return filled(30 + below(31), &generator::directory_ace); }

    /// An ACE of any known type, with any flags.
    ace any_ace() {
        constexpr auto conditions = std::to_array<std::string_view>(
            {"(@User.level >= 3)", "(Member_of {SID(BA), SID(WD)})",
             "(!(Exists a) || @Resource.dept Any_of {\"x\", \"y\"})"});
        const sid who = trustee();
        const sid server = trustee();
        ace_fields fields{static_cast<ace_type>(below(known_ace_types)),
                          static_cast<std::uint8_t>(below(256)), below(UINT32_MAX), who};
        const ace_traits& traits = traits_of(fields.type);
        if (traits.body == ace_body::object && one_in(2)) fields.object_type = any_guid();
        if (traits.body == ace_body::object && one_in(2)) fields.inherited_object_type = any_guid();
        if (traits.body == ace_body::compound) fields.server_sid = server;
        byte_vector data = bytes(one_in(8) ? 4 * below(4) : 0);
        if (traits.data == ace_data::condition && !one_in(8))
            data = *parse_condition(pick(conditions));
        if (traits.data == ace_data::attribute)
            data = *encode_claim({"dept", claim_type::string, {std::string("x")}});
        fields.data = data;
        return *ace::make(fields);
    }

    /// Any parts in any state that is sound.
    descriptor anything() {
        descriptor made;
        if (!one_in(4)) made.set_owner(trustee());
        if (!one_in(4)) made.set_group(trustee());
        made.set_control(below(0x10000));
        for (acl* const list : {&made.dacl(), &made.sacl()}) {
            if (one_in(5)) continue;
            *list = one_in(8) ? acl::make_null() : acl::make_empty();
            for (std::uint32_t left = list->state() == part_state::null ? 0 : below(7); left > 0;
                 --left)
                list->push_back(any_ace()).value();
        }
        return made;
    }

    /// An ordinary user with `size` SIDs in all. It owns nothing that this class makes.
    token member(std::size_t size) {
        token_spec spec{.user = account(999),
                        .groups = {sids::everyone, sids::authenticated_users, sids::users}};
        while (spec.groups.size() + 1 < size)
            spec.groups.push_back(account(1000 + below(std::max<std::size_t>(2000, 20 * size))));
        return *token::make(std::move(spec));
    }

private:
    descriptor filled(std::size_t count, ace (generator::*next)()) {
        descriptor made;
        made.set_owner(one_in(2) ? sids::administrators : account(100'000 + below(2000)));
        made.set_group(one_in(2) ? sids::local_system : account(513));
        made.set_control(control_flags::dacl_auto_inherited);
        while (made.dacl().size() < count) made.dacl().push_back((this->*next)()).value();
        return made;
    }

    std::mt19937 engine_;
};

}  // namespace secdesc::testing
