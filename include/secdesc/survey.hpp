// The review of a whole case: each finding once, where it was set, and apart from what Windows sets
// by itself. docs/report.md states the rules.
#pragma once

#include <secdesc/case_model.hpp>
#include <secdesc/diff.hpp>
#include <secdesc/lint.hpp>
#include <secdesc/owned_record.hpp>

namespace secdesc {

/// How much a survey_result lists. What is left out is still counted.
namespace survey_limits {
inline constexpr std::size_t objects = 10'000;  ///< For each finding and each change.
inline constexpr std::size_t accounts = 50;     ///< For each finding.
inline constexpr std::size_t places = 5'000;

/// The number of findings on single objects, before equal ones are joined. Past it, those of low
/// severity are left out. Past twice as many, all further ones are.
inline constexpr std::size_t placements = 1'000'000;
}  // namespace survey_limits

// All text in the structures below may quote evidence: see printable().

/// An account that gains from a finding.
struct gaining_account {
    sid id{};
    std::string name{};
    bool disabled = false;

    /// The groups that lead from it to the trustee, who is the last of them.
    std::vector<std::string> via{};
};

/// Where a finding was set, or what a change was made to.
struct survey_object {
    /// A path, a key or a distinguished name. Failing those, its place in its input.
    std::string name{};

    std::optional<std::string> value{};
    std::string file{};
    std::string host{};  ///< As record_origin::host.
};

struct survey_finding {
    std::string_view code{};  ///< One of lint_codes() or survey_codes().
    severity level = severity::low;
    bool stock = false;               ///< Windows sets it by itself, or the baseline has it too.
    std::string_view stock_reason{};  ///< Static text. Empty unless it is stock.
    std::string message{};
    std::vector<std::string> also{};  ///< The trustee's lesser findings on the same objects.

    sid trustee{};               ///< Empty if the finding concerns no one in particular.
    std::string trustee_name{};  ///< Empty if it has none.

    /// "live", "disabled", "deleted", "built-in" or "unknown". Static text.
    std::string_view trustee_state{};

    std::vector<survey_object> objects{};
    std::uint64_t object_count = 0;
    std::uint64_t affected = 0;  ///< Also counts what inherits it, or gets it from AdminSDHolder.

    std::optional<owned_record> example{};  ///< The first object, unless its descriptor is missing.
    std::optional<std::uint16_t> ace{};     ///< The deciding ACE in the DACL of `example`.

    std::vector<gaining_account> accounts{};  ///< The members of the trustee, if it is a group.
    std::uint64_t account_count = 0;
    std::vector<record_event> events{};  ///< The first few logged changes that brought it about.
    /// The hosts of all its objects that have a name, in order.
    std::vector<std::string> hosts{};
};

/// The logged changes that have the same type, old value and new value.
struct survey_change {
    object_kind kind = object_kind::unknown;
    std::uint64_t count = 0;
    std::string first{};  ///< ISO 8601. Empty if no event has a time.
    std::string last{};
    std::vector<std::uint32_t> event_ids{};
    std::vector<sid> actors{};
    std::vector<std::string> actor_names{};  ///< One for each actor. Empty if it has none.
    std::vector<std::string> processes{};
    std::vector<survey_object> objects{};
    std::uint64_t object_count = 0;

    /// Its one change is of the part `record` if a side is missing or damaged.
    comparison compared{};

    bool raises_finding = false;
};

/// An object whose permissions are not simply those that its parent gives.
struct survey_place {
    survey_object object{};

    /// The nearest place above it, which comes earlier in the list.
    std::optional<std::size_t> parent{};

    std::string_view reason{};            ///< Static text, such as "blocks inheritance".
    std::uint64_t followers = 0;          ///< Objects below it that simply inherit.
    std::vector<std::size_t> findings{};  ///< Indexes into survey_result::findings.

    /// Its descriptor and type. Places with the same descriptor share this record, so it has no
    /// origin.
    std::optional<owned_record> descriptor{};
};

/// Something that could not be judged.
struct survey_gap {
    std::string_view code{};  ///< Stable, such as "no-parent".
    std::uint64_t count = 0;
    std::string message{};  ///< What was counted.
};

struct survey_result {
    std::vector<survey_finding> findings{};  ///< Gravest first, and all that are stock last.
    std::vector<survey_change> changes{};    ///< In order of time.
    std::vector<survey_place> places{};      ///< Each is followed by those below it.
    std::uint64_t place_count = 0;
    std::vector<survey_gap> gaps{};

    std::uint64_t objects = 0;  ///< Those that were reviewed. One that is listed twice counts once.
    std::uint64_t descriptors = 0;  ///< The distinct ones.

    /// Objects whose inherited ACEs were compared with their parent's.
    std::uint64_t compared = 0;

    std::uint64_t damaged = 0;  ///< Records with problems.
    bool has_baseline = false;

    /// False if findings may be missing because the case is past a limit.
    bool is_complete = true;
};

/// How far survey::finish has come.
struct survey_progress {
    std::string_view step{};  ///< Static text, such as "comparing objects with their parents".
    std::uint64_t done = 0;   ///< The items of this step that have been started.
    std::uint64_t total = 0;  ///< The items of this step, or 0 if their number is not known.
};

/// The codes that only a survey gives. They are stable.
SECDESC_API std::span<const std::string_view> survey_codes() noexcept;

struct survey_options {
    record_filter filter{};  ///< What it leaves out is not reviewed, but serves as a parent.
    const case_model* baseline =
        nullptr;  ///< A known-good system. Findings that it has too are stock.
    /// Called at the start of each step and for each of its items, so it should be cheap. Whatever
    /// it throws passes through. It may be empty.
    std::function<void(const survey_progress&)> on_progress{};
};

/// Reviews a case. It cannot fail, and the result refers to nothing else.
SECDESC_API survey_result review_case(const case_model& model, const survey_options& options = {});

/// Collects the records of a case, in any order, and then reviews them together. It keeps each
/// distinct descriptor once, and for each object little more than its name. Read the evidence under
/// read_options::all_objects, or objects that lack a descriptor go unnoticed.
class SECDESC_API survey {
public:
    survey();
    survey(survey&& other) noexcept;
    survey& operator=(survey&& other) noexcept;
    ~survey();

    /// Copies what it needs of the record. One that is not `selected` is not reviewed, but serves
    /// as a parent.
    void add(const record& subject, bool selected = true);

    /// Adds a record of a known-good system. Findings that it has too are stock.
    void add_baseline(const record& subject);

    /// Reviews all that was added. It cannot fail, and the result refers to nothing else. Call it
    /// once.
    [[nodiscard]] survey_result finish(const account_book& accounts, const naming& names);

    /// The same, with a call of `on_progress` at the start of each step and for each of its items.
    /// That is often, so it should be cheap. Whatever it throws passes through.
    [[nodiscard]] survey_result finish(const account_book& accounts, const naming& names,
                                       function_ref<void(const survey_progress&)> on_progress);

private:
    class state;
    std::unique_ptr<state> state_;
};

}  // namespace secdesc
