// Who gets a right on an object: the trustees of its descriptor and the accounts of the evidence,
// by the real access check. Accounts whose tokens the descriptor cannot tell apart are checked
// once.
#pragma once

#include <secdesc/accounts.hpp>
#include <secdesc/case_model.hpp>
#include <secdesc/check.hpp>

namespace secdesc {

struct who_question {
    wanted_rights want{};  ///< By default, anything.
    std::string action{};  ///< One of who_actions(), in place of `want` and `attribute`.

    /// An attribute, a property set or an extended right: see object_types_for().
    std::string attribute{};

    judge_options judging{};
    std::optional<logon_type> logon{};  ///< By default, usual_logon().

    /// The machine or domain of every record, if the caller knows it.
    const realm* place = nullptr;
};

/// "dcsync", "password-reset" and lint's other directory codes. Static text.
SECDESC_API std::vector<std::string_view> who_actions();

/// The owner or a SID of the DACL, if a token with only that SID and Everyone gets the rights.
struct who_trustee {
    sid id{};
    access_mask granted = 0;
    account_state state = account_state::unknown;
};

/// The accounts that get the same rights through the same SID.
struct who_route {
    sid through{};  ///< The trustee of the deciding ACE, the owner, or the holder of the privilege.
    access_mask granted = 0;
    std::string_view privilege{};  ///< Static text, if a privilege decided and no ACE.
    std::size_t account_count = 0;

    /// Further SIDs of the token that give rights which `through` does not.
    std::vector<sid> together_with{};
};

struct who_account {
    const principal* who = nullptr;
    access_mask granted = 0;

    /// The groups from the account to the deciding SID. Empty if that is its own.
    std::vector<sid> via{};

    std::string_view privilege{};
    std::vector<sid> together_with{};  ///< As in who_route.
};

/// What PRINCIPAL_SELF changes for the account that a directory object stands for.
struct who_self {
    who_account account{};            ///< With no rights if SELF denies them.
    access_mask granted_without = 0;  ///< What the routes give it.
};

namespace detail {
struct who_findings;
class who_state;
class user_tokens_state;
class who_objects_state;
class who_cursor_state;
}  // namespace detail

/// The answer for one record. It is cheap to copy and never changes. Its principals are valid while
/// any copy lives.
class SECDESC_API who_answer {
public:
    who_answer(std::shared_ptr<const detail::who_findings> findings,
               std::optional<who_self> self) noexcept;

    /// Why there is no answer, or only part of one. The notes say it in words.
    [[nodiscard]] access_reason obstacle() const noexcept;

    /// In the order of the descriptor. Without a DACL, Everyone is one.
    [[nodiscard]] std::span<const who_trustee> trustees() const noexcept;

    /// What the evidence cannot tell. They quote evidence: see printable().
    [[nodiscard]] std::span<const std::string> notes() const noexcept;

    /// How the accounts get the rights, those with the fewest accounts first. SELF is left to
    /// self().
    [[nodiscard]] std::span<const who_route> routes() const noexcept;

    /// Up to `most` of the accounts of a route whose index is below routes().size(), in the order
    /// of their SIDs.
    [[nodiscard]] std::vector<who_account> accounts_of(std::size_t route, std::size_t most) const;

    /// Set if the object's own account gets other rights than the routes give it.
    [[nodiscard]] const std::optional<who_self>& self() const noexcept { return self_; }

    /// Gives every account that gets the rights, self() included, in the order of their SIDs.
    void for_each_account(function_ref<void(const who_account&)> on_account) const;

    /// Whether the evidence has any account that could log on where the object is.
    [[nodiscard]] bool knows_accounts() const noexcept;

    /// Whether it lists a trustee or an account.
    [[nodiscard]] bool lists_anyone() const noexcept;

    /// Answers of one finder that have the same number differ at most in self().
    [[nodiscard]] std::uint64_t number() const noexcept;

    /// A hash of which account is on which route. It may change between releases.
    [[nodiscard]] std::uint64_t accounts_hash() const noexcept;

private:
    std::shared_ptr<const detail::who_findings> findings_;
    std::optional<who_self> self_;
};

/// Answers one question for many records. It caches its work in bounded memory (see docs/who.md),
/// and does least if records with the same descriptor come together. It is not safe to share
/// between threads.
class SECDESC_API who_finder {
public:
    /// `accounts` must be an index of `book`. The book and the names must outlive the finder. Fails
    /// with `invalid_argument` for an unknown action, and as object_types_for does for an unknown
    /// attribute.
    static result<who_finder> make(who_question question, const account_book& book,
                                   const account_index& accounts, const naming& names);

    who_finder(who_finder&& other) noexcept;
    who_finder& operator=(who_finder&& other) noexcept;
    ~who_finder();

    /// Nothing if the question does not apply to the record, as "add-member" does not to a file. It
    /// keeps no reference to the record.
    [[nodiscard]] std::optional<who_answer> answer(const record& subject);

private:
    explicit who_finder(std::unique_ptr<detail::who_state> state) noexcept;

    std::unique_ptr<detail::who_state> state_;
};

/// How a who_cursor goes through a case.
enum class who_order : std::uint8_t {
    as_read,
    by_descriptor,  ///< Within each file, which is the least work.
    /// The same, but of many records that must have the same answer only the first few come singly.
    /// One more then stands for all the others.
    summary,
};

struct who_result {
    record subject{};
    std::optional<who_answer> answer{};  ///< Nothing if the question does not apply to it.
    std::uint64_t count = 1;             ///< The number of records that it stands for.
};

/// Answers one question for the objects of a case, which are those that who_objects would keep. It
/// is not safe to share between threads.
class SECDESC_API who_cursor {
public:
    /// Fails as who_finder::make does.
    static result<who_cursor> make(const case_model& model, who_question question,
                                   const record_filter& filter = {},
                                   who_order order = who_order::as_read);

    who_cursor(who_cursor&& other) noexcept;
    who_cursor& operator=(who_cursor&& other) noexcept;
    ~who_cursor();

    /// Returns nothing at the end. The record's view is valid while the model or the cursor lives.
    [[nodiscard]] std::optional<who_result> next();

private:
    explicit who_cursor(std::unique_ptr<detail::who_cursor_state> state) noexcept;

    std::unique_ptr<detail::who_cursor_state> state_;
};

/// The objects of a case, kept until its accounts are known. An object that a file lists twice is
/// kept once, unless its owner or its DACL differs. Of the records without a descriptor, only
/// directory objects are kept.
class SECDESC_API who_objects {
public:
    who_objects();
    who_objects(who_objects&& other) noexcept;
    who_objects& operator=(who_objects&& other) noexcept;
    ~who_objects();

    /// Copies the record, but of its account only the SID.
    void add(const record& subject);

    /// In the order in which they were added.
    void for_each(record_sink on_record) const;

    /// With the records that have the same descriptor together, which is the least work for a
    /// who_finder.
    void for_each_by_descriptor(record_sink on_record) const;

private:
    std::unique_ptr<detail::who_objects_state> state_;
};

/// Reads a SID, the name of an account in the evidence, or else what naming::find_sid reads. An
/// account of `place` wins over others of its name. The error of an ambiguous or unknown name lists
/// the candidates.
SECDESC_API result<sid> find_account(std::string_view text, const account_index& accounts,
                                     const naming& names, const realm* place = nullptr);

struct user_request {
    sid user{};
    std::vector<sid> further_groups{};
    std::vector<std::string> further_privileges{};

    /// By default it is medium, or high for a member of elevating_groups in the evidence. SYSTEM,
    /// LOCAL SERVICE and NETWORK SERVICE get system integrity, and Anonymous gets untrusted.
    sid integrity{};

    /// By default usual_logon(), or none for a SID that is not in the evidence.
    std::optional<logon_type> logon{};

    const realm* place = nullptr;  ///< As in who_question.
};

/// One user's token for each record, with the groups and privileges that the evidence gives it
/// there. It is not safe to share between threads.
///
/// A SID that is not in the evidence gets Everyone, Authenticated Users and Users. SYSTEM also gets
/// Administrators. Anonymous gets none of these groups.
class SECDESC_API user_tokens {
public:
    /// The names must outlive it. Fails as token::make does.
    static result<user_tokens> make(user_request request, const account_index& accounts,
                                    const naming& names);

    user_tokens(user_tokens&& other) noexcept;
    user_tokens& operator=(user_tokens&& other) noexcept;
    ~user_tokens();

    /// Fails with `invalid_argument` if the descriptor names BUILTIN groups and the scope is
    /// ambiguous.
    [[nodiscard]] result<token> token_for(const record& subject);

    /// For the record of the last token_for(): where the groups came from, and what could change
    /// the verdict. They quote evidence: see printable().
    [[nodiscard]] std::vector<std::string> notes_for(const record& subject, const verdict& outcome);

private:
    explicit user_tokens(std::unique_ptr<detail::user_tokens_state> state) noexcept;

    std::unique_ptr<detail::user_tokens_state> state_;
};

/// "the evidence does not show all accounts behind ...", for the `gaps` of member trees. Empty if
/// there are none.
SECDESC_API std::string describe_gaps(std::span<const sid> gaps, const naming& names);

}  // namespace secdesc
