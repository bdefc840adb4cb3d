// Rights in Active Directory that lead to takeover, in the hands of someone other than the usual administrators.
#include "core/sid_text.hpp"
#include "names/known_guids.hpp"
#include "review/ace_words.hpp"
#include "review/lint_rules.hpp"

namespace secdesc {
namespace {

constexpr access_mask validated_write = 0x008;
constexpr access_mask read_property = 0x010;
constexpr access_mask write_property = 0x020;
constexpr access_mask control_access = 0x100;

struct directory_right {
    access_mask any_of = 0;
    guid id{};
    std::optional<guid> property_set{};
};

consteval directory_right extended(std::string_view name) { return {control_access, guid_named(name)}; }
consteval directory_right writing(std::string_view attribute, std::string_view set = {},
                                  access_mask bits = write_property) {
    return {bits, guid_named(attribute), set.empty() ? std::nullopt : std::optional(guid_named(set))};
}

struct directory_rule {
    std::string_view code;
    severity level;  ///< For a single account or group. A broad group makes it high.
    std::string_view effect;
    std::array<directory_right, 3> needs;  ///< All of them.
};

/// These rights count only on the root of a domain.
constexpr auto domain_rules = std::to_array<directory_rule>({
    {"dcsync",
     severity::high,
     "replicate every password hash of the domain",
     {extended("DS-Replication-Get-Changes"), extended("DS-Replication-Get-Changes-All")}},
    {"dcshadow",
     severity::high,
     "pose as a domain controller and push changes",
     {extended("DS-Replication-Synchronize"), extended("DS-Replication-Manage-Topology"),
      extended("DS-Install-Replica")}},
    {"sid-history", severity::high, "add any SID to an account's token", {extended("Migrate-SID-History")}},
});
constexpr const directory_rule& dcsync = domain_rules.front();

constexpr auto object_rules = std::to_array<directory_rule>({
    {"password-reset",
     severity::medium,
     "reset the password without knowing it",
     {extended("User-Force-Change-Password")}},
    {"sid-history",
     severity::medium,
     "add SIDs to this account's token",
     {writing("sIDHistory", "General Information")}},
    {"add-member",
     severity::medium,
     "join this group",
     {writing("member", "Group Membership", write_property | validated_write)}},
    {"add-member",
     severity::medium,
     "change this account's primary group",
     {writing("primaryGroupID", "General Information")}},
    {"shadow-credentials",
     severity::medium,
     "add a key and log on as this account",
     {writing("msDS-KeyCredentialLink", "DS-Validated-Write-Computer")}},
    {"shadow-credentials",
     severity::medium,
     "map a certificate to this account",
     {writing("altSecurityIdentities", "Public Information")}},
    {"delegation-write",
     severity::medium,
     "impersonate anyone to this account",
     {writing("msDS-AllowedToActOnBehalfOfOtherIdentity", "Account Restrictions")}},
    {"delegation-write",
     severity::medium,
     "choose where this account may delegate",
     {writing("msDS-AllowedToDelegateTo", "Public Information")}},
    {"delegation-write",
     severity::medium,
     "make this account the successor of another",
     {writing("msDS-ManagedAccountPrecededByLink")}},
    {"account-write",
     severity::medium,
     "set a service name, and crack this account's tickets",
     {writing("servicePrincipalName", "Public Information", write_property | validated_write)}},
    {"account-write",
     severity::medium,
     "switch off pre-authentication for this account",
     {writing("userAccountControl", "Account Restrictions")}},
    {"account-write",
     severity::medium,
     "set this account's logon script",
     {writing("scriptPath", "Logon Information")}},
    {"account-write",
     severity::medium,
     "change the name that certificates are issued to",
     {writing("userPrincipalName", "Public Information")}},
    {"account-write", severity::medium, "rename this account", {writing("sAMAccountName", "General Information")}},
    {"account-write", severity::medium, "change this computer's host name", {writing("dNSHostName")}},
    {"account-write",
     severity::low,
     "weaken this account's ciphers",
     {writing("msDS-SupportedEncryptionTypes", "Personal Information")}},
    {"policy-write", severity::medium, "link a group policy here", {writing("gPLink")}},
    {"policy-write", severity::medium, "block inherited group policies", {writing("gPOptions")}},
    {"policy-write", severity::medium, "redirect this policy's files", {writing("gPCFileSysPath")}},
    {"template-write",
     severity::medium,
     "let requesters choose a certificate's subject",
     {writing("msPKI-Certificate-Name-Flag")}},
    {"template-write", severity::medium, "waive the approval of certificates", {writing("msPKI-Enrollment-Flag")}},
    {"template-write", severity::medium, "change what certificates are good for", {writing("pKIExtendedKeyUsage")}},
    {"secret-read",
     severity::medium,
     "grant itself this service account's password",
     {writing("msDS-GroupMSAMembership")}},
    {"secret-read",
     severity::medium,
     "read the BitLocker recovery password",
     {extended("msFVE-RecoveryPassword"), {read_property, guid_named("msFVE-RecoveryPassword")}}},
});

/// Administrators, operators, controllers, and the SIDs that stand for the object or its creator.
bool is_unusual(sid_view id) noexcept {
    constexpr auto usual_rids = std::to_array<std::uint32_t>({498, 500, 512, 516, 518, 519, 520, 521, 526, 527});
    constexpr std::array usual{sids::local_system, sids::administrators, sids::principal_self, sid::of(5, 9),
                               sid::of(5, 32, 548)};
    if (is_account_sid(id)) return std::count(usual_rids.begin(), usual_rids.end(), id.rid()) == 0;
    return id.authority() != 3 && std::count(usual.begin(), usual.end(), id) == 0;
}

/// Whether every component of a distinguished name is a DC. DNS zones start with one too, but lie in a container.
bool names_domain(std::string_view name) noexcept {
    for (bool is_first = true; is_first || !name.empty(); is_first = false) {
        if (!istarts_with(trim(take_until(name, ',')), "DC=")) return false;
    }
    return true;
}

/// Its name shows the root of a domain, or else an ACE that names a right which only roots have.
bool is_domain_root(const record& subject) noexcept {
    const auto names_domain_right = [](ace_view ace) {
        return std::any_of(domain_rules.begin(), domain_rules.end(), [type = ace.object_type()](const auto& rule) {
            return std::any_of(rule.needs.begin(), rule.needs.end(),
                               [&](const directory_right& right) { return right.any_of != 0 && type == right.id; });
        });
    };
    const acl_view dacl = subject.view.dacl();
    return (subject.origin.name && names_domain(*subject.origin.name)) ||
           std::any_of(dacl.begin(), dacl.end(), names_domain_right);
}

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
                                     concat(context_.describe(principal_), " can ", effect, "."), ace});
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
