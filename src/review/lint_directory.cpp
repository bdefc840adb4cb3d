// Rights in Active Directory that lead to takeover, in the hands of someone other than the usual administrators.
#include "core/sid_text.hpp"
#include "review/ace_words.hpp"
#include "review/directory_rules.hpp"
#include "review/lint_rules.hpp"

namespace secdesc {
namespace {

using namespace directory_rules;

class principal_review {
public:
    principal_review(lint_context& context, sid_view principal)
        : context_(context),
          principal_(principal),
          alone_(lint_context::member_of(principal)),
          logged_on_(logged_on(principal)) {
        for (const ace_view ace : context.subject.view.dacl()) {
            if (is_own(ace)) own_aces_.push_back(ace);
        }
    }

    void run(bool is_root) {
        const std::array<object_type, 1> whole{{{0, any_class}}};
        const standing general = context_.standing_of(alone_, context_.subject.view, whole);
        const access_mask sweeping =
            general.told.outcome.granted & (rights::write_dac | rights::write_owner | write_property | control_access);
        review_domain_rights(is_root);
        // A sweeping right says it all for the rules that it covers.
        const bool is_told = sweeping != 0 && report_sweeping(general, sweeping);
        if (is_told && sweeping != control_access) return;
        for (const directory_rule& rule : object_rules) {
            if (is_told && rule.needs.front().any_of == control_access) continue;
            if (const auto ace = granting_ace(rule)) report(rule.code, rule.level, rule.effect, ace);
        }
    }

private:
    static token logged_on(sid_view principal) {
        token_spec spec = lint_context::member_of(principal).spec();
        if (principal != sids::anonymous && principal != sids::everyone)
            spec.groups.push_back(sids::authenticated_users);
        return *token::make(std::move(spec));
    }

    [[nodiscard]] bool is_own(ace_view ace) const noexcept {
        return ace.sid() == principal_ ||
               (ace.sid() == sids::owner_rights && principal_ == context_.subject.view.owner());
    }

    [[nodiscard]] bool is_own(std::optional<std::uint16_t> index) const noexcept {
        const auto ace = index ? context_.subject.view.dacl().find(*index) : std::nullopt;
        return ace && is_own(*ace);
    }

    /// Whether an ACE of its own could give it some of this right. That spares most of the checks.
    [[nodiscard]] bool may_give(const directory_right& right) const noexcept {
        return std::any_of(own_aces_.begin(), own_aces_.end(), [&right](ace_view ace) {
            const auto type = ace.object_type();
            return (ace.mask() & right.any_of) != 0 &&
                   (!type || type == right.id || type == right.property_set || type == any_class);
        });
    }

    /// If the principal holds all that the rule needs: an ACE of its own that gives it some of that.
    [[nodiscard]] std::optional<std::uint16_t> granting_ace(const directory_rule& rule) const {
        if (std::none_of(rule.needs.begin(), rule.needs.end(),
                         [this](const directory_right& right) { return may_give(right); }))
            return std::nullopt;
        std::optional<std::uint16_t> own;
        for (const directory_right& right : rule.needs) {
            if (right.any_of == 0) break;
            const std::array<object_type, 3> path{
                {{0, any_class}, {1, right.property_set.value_or(right.id)}, {2, right.id}}};
            const auto types = std::span(path).first(right.property_set ? 3 : 2);
            if ((context_.rights_of(logged_on_, types) & right.any_of) == 0) return std::nullopt;
            const auto ace = context_.standing_of(logged_on_, context_.subject.view, types)
                                 .ace_that(access_effect::granted, right.any_of);
            if (!own && is_own(ace)) own = ace;
        }
        return own;
    }

    void review_domain_rights(bool is_root) {
        if (is_root) {
            for (const directory_rule& rule : domain_rules) {
                if (const auto ace = granting_ace(rule)) report(rule.code, rule.level, rule.effect, ace);
            }
        } else if (const auto ace = granting_ace(dcsync); ace && !context_.subject.origin.name) {
            report(dcsync.code, severity::low, concat(dcsync.effect, ", if this is the root of one"), ace);
        }
    }

    bool report_sweeping(const standing& general, access_mask sweeping) {
        const auto ace = general.ace_that(access_effect::granted, sweeping);
        if (!is_own(ace) && principal_ != context_.subject.view.owner()) return false;
        std::string_view effect = "use every extended right, such as resetting the password";
        if ((sweeping & write_property) != 0) effect = "write every attribute";
        if ((sweeping & (rights::write_dac | rights::write_owner)) != 0) {
            effect =
                is_own(ace) ? "rewrite the object's permissions" : "rewrite the object's permissions, as its owner";
        }
        report("object-takeover", severity::medium, effect, is_own(ace) ? ace : std::nullopt);
        return true;
    }

    void report(std::string_view code, severity level, std::string_view effect, std::optional<std::uint16_t> ace) {
        const bool is_broad = is_broad_group(principal_) && level == severity::medium;
        context_.findings.push_back({code, is_broad ? severity::high : level,
                                     concat(context_.describe(principal_), " can ", effect, "."), ace, acl_kind::dacl,
                                     principal_});
    }

    lint_context& context_;
    sid_view principal_;
    token alone_;
    token logged_on_;
    std::vector<ace_view> own_aces_;
};

}  // namespace

void lint_directory_rights(lint_context& context) {
    const acl_view dacl = context.subject.view.dacl();
    // Only directories use object ACEs, so they tell the kind where nothing else does.
    const bool is_directory =
        context.subject.kind == object_kind::ad ||
        (context.subject.kind == object_kind::unknown &&
         std::any_of(dacl.begin(), dacl.end(), [](ace_view ace) { return ace.object_type().has_value(); }));
    if (!is_directory || dacl.state() != part_state::present) return;
    const bool is_root = is_domain_root(context.subject);
    for (const sid& principal : context.principals(is_unusual)) principal_review(context, principal).run(is_root);
}

}  // namespace secdesc
