// Rights in Active Directory that lead to takeover, in the hands of someone other than the usual
// administrators.
#include "descriptor/core/ascii.hpp"
#include "questions/lint/directory_rules.hpp"
#include "questions/lint/lint_rules.hpp"

namespace secdesc {
namespace {

using namespace directory_rules;

std::string word_ability(const statement& said, const naming& names) {
    return concat(said.trustee_in_words(names), " can ", said.detail, mapping_remark(said), ".");
}

std::string word_ability_on_root(const statement& said, const naming& names) {
    return concat(said.trustee_in_words(names), " can ", said.detail,
                  ", if this is the root of one", mapping_remark(said), ".");
}

/// What one principal can do to a directory object, through ACEs that are there for it.
class principal_review {
public:
    principal_review(lint_context& context, sid_view principal)
        : context_(context),
          principal_(principal),
          alone_(lint_context::member_of(principal)),
          logged_on_(lint_context::logged_on_member_of(principal)) {
        for (const ace_view ace : context.view().dacl()) {
            if (is_own(ace)) own_aces_.push_back(ace);
        }
    }

    void run() {
        review_domain_rights();
        // A right on the whole object makes the narrower rules that it covers redundant.
        const access_mask whole_object_rights = report_takeover();
        if ((whole_object_rights & ~control_access) != 0) return;
        for (const directory_rule& rule : object_rules) {
            if (whole_object_rights != 0 && rule.needs.front().any_of == control_access) continue;
            const auto ace = granting_ace(rule);
            if (ace && has_effect(rule)) report(rule.code, rule.level, rule.effect, ace);
        }
    }

private:
    /// A right that means nothing on this class still matters where it is set for other objects.
    [[nodiscard]] bool has_effect(const directory_rule& rule) const noexcept {
        const auto is_set_for_children = [&](ace_view ace) {
            return ace.has(ace_flags::container_inherit) && !ace.has(ace_flags::inherited) &&
                   may_give(ace, rule.needs.front());
        };
        return applies_to_class(rule, context_.class_name()) ||
               context_.subject().role == object_role::account_template ||
               std::any_of(own_aces_.begin(), own_aces_.end(), is_set_for_children);
    }

    /// Whether an ACE names the principal: as its trustee, as the owner, or in its condition.
    [[nodiscard]] bool is_own(ace_view ace) const {
        if (ace.sid() == principal_) return true;
        if (ace.sid() == sids::owner_rights) return principal_ == context_.view().owner();
        bool is_in_condition = false;
        for_each_tested_group(
            ace, [&](sid_view id) { is_in_condition = is_in_condition || id == principal_; });
        return is_in_condition;
    }

    [[nodiscard]] bool is_own(std::optional<std::uint16_t> index) const noexcept {
        return std::any_of(own_aces_.begin(), own_aces_.end(),
                           [index](ace_view ace) { return ace.index() == index; });
    }

    [[nodiscard]] bool may_give(ace_view ace, const directory_right& right) const noexcept {
        const auto type = ace.object_type();
        const bool names_right = type == right.id || type == right.property_set;
        const bool covers_right = !type || names_right || type == context_.object_class();
        return covers_right && (ace.mask() & right.any_of) != 0;
    }

    /// Whether an ACE of its own could give it some of this right. That spares most of the checks.
    [[nodiscard]] bool may_give(const directory_right& right) const noexcept {
        return std::any_of(own_aces_.begin(), own_aces_.end(),
                           [&](ace_view ace) { return may_give(ace, right); });
    }

    /// If the principal holds all that the rule needs: an ACE of its own that gives it some of
    /// that.
    [[nodiscard]] std::optional<std::uint16_t> granting_ace(const directory_rule& rule) const {
        const auto may_be_given = [this](const directory_right& right) { return may_give(right); };
        if (std::none_of(rule.needs.begin(), rule.needs.end(), may_be_given)) return std::nullopt;
        std::optional<std::uint16_t> own;
        for (const directory_right& right : rule.needs) {
            if (right.any_of == 0) break;
            const held_rights held =
                context_.rights_of(logged_on_, right.path_from(context_.object_class()));
            if ((held.granted() & right.any_of) == 0) return std::nullopt;
            const auto ace = held.ace_that(access_effect::granted, right.any_of);
            if (!own && is_own(ace)) own = ace;
        }
        return own;
    }

    void review_domain_rights() {
        const object_role role = context_.subject().role;
        if (role == object_role::domain_root) {
            for (const directory_rule& rule : domain_rules) {
                if (const auto ace = granting_ace(rule))
                    report(rule.code, rule.level, rule.effect, ace);
            }
        } else if (role == object_role::possible_domain_root) {
            if (const auto ace = granting_ace(dcsync))
                report(dcsync.code, severity::low, dcsync.effect, ace, word_ability_on_root);
        }
    }

    /// Reports the rights that reach the whole object, and returns them.
    access_mask report_takeover() {
        // A condition may stand on an ACE for Authenticated Users.
        const bool has_condition =
            std::any_of(own_aces_.begin(), own_aces_.end(),
                        [](ace_view ace) { return ace.traits().data == ace_data::condition; });
        const held_rights held = context_.rights_of(has_condition ? logged_on_ : alone_);
        const access_mask whole_object_rights = held.granted() & takeover_rights;
        const auto ace = held.ace_that(access_effect::granted, whole_object_rights);
        if (whole_object_rights == 0 || (!is_own(ace) && principal_ != context_.view().owner()))
            return 0;
        std::string_view effect = "use every extended right, such as resetting the password";
        if ((whole_object_rights & write_property) != 0) effect = "write every attribute";
        if ((whole_object_rights & (rights::write_dac | rights::write_owner)) != 0) {
            effect = is_own(ace) ? "rewrite the object's permissions"
                                 : "rewrite the object's permissions, as its owner";
        }
        report("object-takeover", severity::medium, effect, is_own(ace) ? ace : std::nullopt);
        return whole_object_rights;
    }

    void report(std::string_view code, severity level, std::string_view effect,
                std::optional<std::uint16_t> ace,
                decltype(statement::wording) wording = word_ability) {
        const bool is_broad = is_broad_group(principal_) && level == severity::medium;
        statement said{.code = code, .wording = wording, .trustee = principal_, .detail = effect};
        said.is_by_mapping = context_.is_by_mapping(ace, 0);
        context_.add_about_access({std::move(said), is_broad ? severity::high : level, ace});
    }

    lint_context& context_;
    sid_view principal_;
    token alone_;
    token logged_on_;
    std::vector<ace_view> own_aces_;
};

}  // namespace

void lint_directory_rights(lint_context& context) {
    const bool has_dacl = context.view().dacl().state() == part_state::present;
    if (context.subject().kind != object_kind::ad || !has_dacl) return;
    for (const sid& principal : context.principals(is_unusual))
        principal_review(context, principal).run();
}

}  // namespace secdesc
