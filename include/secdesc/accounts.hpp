// Who a SID is, and which token it gets, as the evidence says. An account_book collects what
// records say, and an account_index answers questions about it.
//
// Machines and domains are never mixed. BUILTIN groups, local groups and privileges count only in
// the token_scope of their own machine or domain.
#pragma once

#include <secdesc/naming.hpp>
#include <secdesc/record.hpp>
#include <secdesc/schema.hpp>
#include <secdesc/token.hpp>

#include <deque>
#include <memory>
#include <span>

namespace secdesc {

namespace detail {
struct book_state;
struct index_state;
}  // namespace detail

/// Collects what records say about accounts, in any order. It keeps no reference to a record.
/// A book that was moved from may only be assigned to or destroyed.
class SECDESC_API account_book {
public:
    account_book();
    account_book(account_book&& other) noexcept;
    account_book& operator=(account_book&& other) noexcept;
    ~account_book();

    /// Learns the record's account, the actor of its event, the service that it belongs to, and
    /// what it defines in a directory's schema. Read the evidence with read_options::all_objects,
    /// since some accounts come without a descriptor.
    void learn(const record& source);

    /// Does the same, and adds the new names to `names` at once. It is for a stream that cannot be
    /// read twice.
    void learn(const record& source, naming& names);

    /// Copies the name of every SID and GUID into `names`, as naming::learn does.
    void add_names_to(naming& names) const;

    /// Returns the stock schema together with the definitions that were learnt. The reference is
    /// valid while the book lives.
    [[nodiscard]] const directory_schema& schema() const noexcept;

    /// Does the same with the definitions of the record's own forest alone, if the evidence has
    /// them. An extension such as LAPS has different GUIDs in each forest.
    [[nodiscard]] const directory_schema& schema_for(const record& subject) const;

    /// For the library's own use.
    [[nodiscard]] detail::book_state& state(detail::trusted_t /*tag*/) noexcept { return *state_; }

private:
    friend class account_index;
    std::unique_ptr<detail::book_state> state_;
};

/// A machine or a domain.
struct realm {
    sid id{};            ///< Empty for a machine that is known by name alone.
    std::string name{};  ///< Its NetBIOS name, or else its DNS name. It may be empty.
    std::string dn{};    ///< A domain's distinguished name, in lower case.
    bool is_domain = false;
    bool lists_members = false;     ///< The evidence has the members of its groups.
    bool lists_privileges = false;  ///< The evidence has its security policy.
    const realm* joined = nullptr;  ///< The domain of a machine.

    /// The machine is a domain controller, so it uses the BUILTIN groups of `joined` in place of
    /// its own.
    bool is_controller = false;
};

/// Returns the realm's name, or else its SID. The text quotes evidence: see printable().
SECDESC_API std::string to_string(const realm& place);

enum class account_state : std::uint8_t { unknown, live, disabled, deleted };

/// Returns "unknown", "live", "disabled" or "deleted". The text is static.
SECDESC_API std::string_view name_of(account_state state) noexcept;

/// All that the evidence says about one user, computer, group or service.
struct principal {
    sid id{};

    /// "DOMAIN\name", or the name alone if the domain has none. It may be empty.
    std::string name{};

    std::string dn{};
    account_kind kind = account_kind::unknown;

    /// It is `unknown` if only a log or a profile names the account.
    account_state state = account_state::unknown;

    const realm* home = nullptr;  ///< Null for a service, and where it is not known.
    bool lists_members = false;   ///< The evidence lists this group's members.

    /// How many of the listed members are distinguished names whose SID is not known.
    std::size_t unresolved_members = 0;

    /// Returns whether it is a user, a computer or a managed service account that is not deleted.
    [[nodiscard]] bool has_token() const noexcept {
        const bool is_managed_service = kind == account_kind::service && home != nullptr;
        return state != account_state::deleted &&
               (kind == account_kind::user || kind == account_kind::computer || is_managed_service);
    }
};

/// Where an access check takes place, which decides the groups and privileges that count.
struct token_scope {
    const realm* host = nullptr;  ///< The machine whose privileges count. Null if it is not known.

    /// The domain whose domain-local groups count. Null if it is not known.
    const realm* domain = nullptr;

    /// The object is in a directory, so the check runs on a domain controller.
    bool is_directory = false;

    /// The evidence has several machines, or several domains for a directory object, and does not
    /// show which one holds the object.
    bool is_ambiguous = false;

    /// The machines and domains whose accounts can log on here, as far as the evidence shows.
    std::vector<const realm*> trusted{};
    /// `host` is the nearest machine, but the object's file lies outside its folder.
    bool is_assumed = false;

    /// Returns the machine or domain whose BUILTIN groups count, or null if it is not known.
    [[nodiscard]] const realm* builtin() const noexcept {
        return is_directory || (host != nullptr && host->is_controller) ? domain : host;
    }

    friend bool operator==(const token_scope&, const token_scope&) = default;
};

/// How an account logs on, which decides the well-known groups in its token. `none` adds only
/// Everyone and Authenticated Users.
enum class logon_type : std::uint8_t { none, interactive, network, remote, service, batch };

/// Returns the name of the enumerator, such as "interactive". The text is static.
SECDESC_API std::string_view name_of(logon_type logon) noexcept;

/// Returns `network` for a directory, and otherwise `interactive`.
constexpr logon_type usual_logon(const token_scope& scope) noexcept {
    return scope.is_directory ? logon_type::network : logon_type::interactive;
}

/// Why a token that has one SID also has another.
enum class link_reason : std::uint8_t {
    start,          ///< The SID that was asked about.
    member,         ///< The group lists it.
    primary_group,  ///< It is the account's primary group.
    sid_history,
    logon_event,  ///< A logged token had both.
    logon,        ///< Windows adds it to every token of such an account and such a logon.
    assumed,  ///< Authenticated Users is taken to be in BUILTIN\Users, whose members are not known.
    given,    ///< The caller added it.
};

/// A node in a tree of memberships. Its SID is valid while the account_index lives.
struct membership {
    sid_view id{};
    const principal* who = nullptr;  ///< Null if the evidence does not describe it.

    /// The index of the node one step nearer the root. A root has its own index here.
    std::uint32_t parent = 0;

    link_reason reason = link_reason::start;  ///< What links it to its parent.
};

/// All accounts and groups whose tokens have one SID, nearest first. Following `parent` gives a
/// shortest chain of groups.
struct member_tree {
    std::vector<membership> nodes{};  ///< Empty if the SID is not in the evidence.

    /// The index of a node such as Authenticated Users, through which every account has the SID.
    /// The tree is then incomplete.
    std::optional<std::uint32_t> all_accounts{};

    /// SIDs in the tree that are groups, or may be, and whose members the evidence does not give in
    /// full.
    std::vector<sid> gaps{};
};

/// Returns the SIDs from the parent of the node at `index` up to its root. `index` must be below
/// the number of nodes.
SECDESC_API std::vector<sid> chain_from(std::span<const membership> nodes, std::size_t index);

/// A SID of a token, and where it came from.
struct token_entry {
    sid id{};
    std::uint32_t parent = 0;  ///< The index of the entry that brought it. The user is entry 0.
    link_reason reason = link_reason::start;
};

/// A privilege, and the SID that a machine's policy gives it to.
struct privilege_grant {
    std::string_view name{};  ///< Static text, such as "SeBackupPrivilege".
    sid holder{};
};

/// The token of an elevated logon, in which every privilege is enabled.
struct account_token {
    token_spec spec{};
    std::vector<token_entry> entries{};
    std::vector<privilege_grant> privileges{};

    /// The machine's policy does not allow this account this type of logon.
    bool is_logon_refused = false;
};

/// What a book knew when the index was made, joined into one graph. It never changes, so it is
/// cheap to copy and safe to share between threads. Pointers and views that it gives are valid
/// while any copy lives.
class SECDESC_API account_index {
public:
    /// Builds the index, in time proportional to the accounts and memberships. It keeps no
    /// reference to the book.
    explicit account_index(const account_book& book);

    // Moving copies, so that no index is ever empty.
    account_index(const account_index&) noexcept = default;
    account_index& operator=(const account_index&) noexcept = default;
    ~account_index() = default;

    /// Returns every machine and domain that the evidence shows.
    [[nodiscard]] const std::deque<realm>& realms() const noexcept;

    /// Returns every principal, in the order of their SIDs. A BUILTIN group occurs once for each
    /// machine and domain.
    [[nodiscard]] std::span<const principal> principals() const noexcept;

    /// Returns the principal with this SID, or null if the evidence does not describe it. For a
    /// BUILTIN group it returns the scope's own.
    [[nodiscard]] const principal* find(sid_view id, const token_scope& scope = {}) const noexcept;

    /// Finds "name", "DOMAIN\name", "name@dns.domain" or a distinguished name in any case, with or
    /// without a computer's "$". A live account wins over a deleted one. Fails with
    /// `invalid_argument` if several SIDs have the name and with `syntax` if none has; the error
    /// lists the candidates or the nearest names.
    [[nodiscard]] result<const principal*> find_named(std::string_view name) const;

    /// Finds a machine or a domain by its name or SID. Fails with `invalid_argument`, and lists the
    /// candidates.
    [[nodiscard]] result<const realm*> find_realm(std::string_view name) const;

    /// Returns the machine or domain that issued an account's SID, or null if it is not in the
    /// evidence.
    [[nodiscard]] const realm* issuer_of(sid_view id) const noexcept;

    /// Returns the state of an account, or `unknown` if no account database in the evidence has the
    /// SID.
    [[nodiscard]] account_state state_of(sid_view id) const noexcept;

    /// Returns whether the database that issued the SID was read whole, and lacks it. Only an index
    /// of a case_model or a case_stream knows that a database is whole.
    [[nodiscard]] bool is_orphan(sid_view id) const noexcept;

    /// Returns whether the evidence describes the SID, or a group or a policy lists it as an
    /// account.
    [[nodiscard]] bool knows(sid_view id) const noexcept;

    /// Returns where access to a record is checked. A directory object is placed by its
    /// distinguished name, an event by its computer, and anything else by its host or else by the
    /// machine whose hives lie nearest to its file. The SIDs in the descriptor settle a tie. A
    /// `chosen` machine or domain overrides all that.
    [[nodiscard]] token_scope scope_of(const record& subject, const realm* chosen = nullptr) const;

    /// Returns all accounts and groups whose tokens have `id` in this scope. Cycles and long chains
    /// cost no more than their size.
    [[nodiscard]] member_tree members_of(sid_view id, const token_scope& scope,
                                         logon_type logon) const;

    /// Returns the token of `user`, with `further_groups` added. The user need not be in the
    /// evidence.
    [[nodiscard]] account_token token_of(sid_view user, const token_scope& scope, logon_type logon,
                                         std::span<const sid> further_groups = {}) const;

    /// Returns the privileges that the scope's machine gives, and to whom.
    [[nodiscard]] std::span<const privilege_grant> privileges_in(
        const token_scope& scope) const noexcept;

    /// For the library's own use.
    [[nodiscard]] const detail::index_state& state(detail::trusted_t /*tag*/) const noexcept {
        return *state_;
    }

private:
    std::shared_ptr<const detail::index_state> state_;
};

/// The groups that give an elevated token high integrity.
inline constexpr std::array elevating_groups{sids::administrators, sid::of(5, 32, 551)};
inline constexpr sid high_integrity = sid::of(16, 0x3000);

/// Returns the SID of "NT SERVICE\name", which Windows derives from the name. Case is ignored.
SECDESC_API sid service_sid(std::string_view name);

}  // namespace secdesc
