// The access check for the common question: an ordinary token, specific rights, no object types,
// and a sound descriptor without conditions. It gives the verdict of windows_check, or declines.
#pragma once

#include "descriptor/access/ceilings.hpp"
#include "descriptor/access/grants.hpp"

namespace secdesc {

class quick_check {
public:
    quick_check(const descriptor_view& view, const detail::token_index& who,
                const access_request& request) noexcept
        : view_(view),
          who_(who),
          request_(request),
          named_(request.desired & ~rights::maximum_allowed),
          open_(named_ | when(named_ != request.desired, grantable_by_aces)) {}

    /// Returns false if the question needs the full check.
    bool run(verdict& outcome) noexcept {
        if (!is_usual_request() || !has_usual_parts()) return false;
        // when() avoids a branch, since requests for the owner's rights cannot be predicted.
        if (when((open_ & implicit_owner_rights) != 0,
                 who_.sids.possible_roles_of(view_.owner())) != 0)
            grant_to_owner();
        if (!walk(view_.dacl())) return false;
        const access_mask granted = when((named_ & ~granted_) == 0, granted_);
        outcome = {.status = granted != 0 ? access_status::granted : access_status::denied,
                   .granted = granted};
        return true;
    }

private:
    [[nodiscard]] bool is_usual_request() const noexcept {
        const bool is_ordinary_token =
            !who_.is_restricted && !who_.is_app_container && who_.integrity >= medium_level;
        const bool may_use_privilege =
            who_.privileges != 0 && (request_.backup_intent || (named_ & rights::write_owner) != 0);
        return is_ordinary_token && !may_use_privilege && (named_ & ~grantable_by_aces) == 0 &&
               request_.object_types.empty() && request_.rules == rule_set::windows;
    }

    [[nodiscard]] bool has_usual_parts() const noexcept {
        if (view_.dacl().state() != part_state::present) return false;
        if (is_lost(view_.owner_state()) || is_lost(view_.sacl().state())) return false;
        const acl_view sacl = view_.sacl();
        if (sacl.empty()) return true;
        const std::uint8_t* at = &sacl.bytes()[detail::acl_wire::header_size];
        for (std::size_t left = sacl.size(); left > 0; --left, at += detail::ace_wire::size(at)) {
            const ace_view ace(detail::trusted, at);
            const bool is_harmless_label =
                ace.role() == ace_role::label && ace.sid().rid() <= who_.integrity;
            if (ace.role() != ace_role::audit && !is_harmless_label) return false;
        }
        return true;
    }

    void grant_to_owner() noexcept {
        if ((who_.sids.roles_of(view_.owner()) & sid_role::enabled) == 0 ||
            first_owner_rights_ace(view_.dacl()))
            return;
        granted_ = open_ & implicit_owner_rights;
        open_ &= ~implicit_owner_rights;
    }

    bool walk(acl_view dacl) noexcept {
        const std::uint8_t* ace = dacl.bytes().data() + detail::acl_wire::header_size;
        std::size_t left = dacl.size();
        // Only an ACL of revision 2 is likely to hold plain ACEs alone.
        const bool is_likely_plain = dacl.revision() == 2;
        for (; is_likely_plain && left > 0 && ace_type{*ace} <= ace_type::denied; --left) {
            if (ends_walk(ace, detail::ace_wire::plain_sid_at, true)) return true;
            ace += detail::ace_wire::size(ace);
        }
        for (; left > 0; --left, ace += detail::ace_wire::size(ace)) {
            const ace_view entry(detail::trusted, ace);
            if (entry.type() > ace_type::denied_object || (usual_types >> *ace & 1U) == 0)
                return false;
            if (ends_walk(ace, detail::usual_sid_at(ace), !flat_grants::passes_over(entry)))
                return true;
        }
        return true;
    }

    /// Applies an allow or a deny ACE, and returns whether the verdict is then certain.
    bool ends_walk(const std::uint8_t* ace, std::size_t sid_at, bool is_for_whole_object) noexcept {
        const sid_view trustee(detail::trusted, ace + sid_at);
        const access_mask asked = detail::ace_wire::mask(ace) & open_;
        // A product makes one branch of four tests, none of which could be predicted.
        const unsigned is_effective =
            ~unsigned{detail::ace_wire::flags(ace)} & ace_flags::inherit_only;
        const unsigned weight =
            is_effective * unsigned{is_for_whole_object} * who_.sids.possible_roles_of(trustee);
        if (std::uint64_t{asked} * weight == 0) [[likely]] {
            return false;
        }
        const bool is_deny = ace_view(detail::trusted, ace).role() == ace_role::deny;
        const unsigned needed =
            sid_role::enabled + unsigned{is_deny} * (sid_role::for_deny - sid_role::enabled);
        const access_mask bits = when((roles_of(trustee) & needed) != 0, asked);
        granted_ |= when(!is_deny, bits);
        open_ &= ~bits;
        return when(when(is_deny, bits & named_) == 0, open_) == 0;
    }

    [[nodiscard]] unsigned roles_of(sid_view trustee) const noexcept {
        const unsigned roles = who_.sids.roles_of(trustee);
        if (roles < sid_role::stands_for_owner) [[likely]] {
            return roles;
        }
        if ((roles & sid_role::stands_for_self) == 0) return who_.sids.roles_of(view_.owner());
        return request_.self ? who_.sids.roles_of(request_.self) : roles;
    }

    static constexpr unsigned usual_types =
        1U << unsigned(ace_type::allowed) | 1U << unsigned(ace_type::denied) |
        1U << unsigned(ace_type::allowed_object) | 1U << unsigned(ace_type::denied_object);

    const descriptor_view& view_;
    const detail::token_index& who_;
    const access_request& request_;
    access_mask named_;  ///< The rights that must all be granted.
    access_mask open_;   ///< The rights that matter, and that nothing has granted or denied yet.
    access_mask granted_ = 0;
};

}  // namespace secdesc
