// What changed in meaning between two descriptors.
#pragma once

#include <secdesc/case_model.hpp>
#include <secdesc/judge.hpp>
#include <secdesc/naming.hpp>

#include <memory>

namespace secdesc {

enum class changed_part : std::uint8_t { owner, group, control, dacl, sacl, record };

enum class change_kind : std::uint8_t {
    added,
    removed,
    altered,
    moved,
    flags,  ///< The control bits, or only the flags of an ACE.
    state,  ///< An ACL went between absent, null and present.
};

/// The stable names that JSON has.
SECDESC_API std::string_view name_of(changed_part part) noexcept;
SECDESC_API std::string_view name_of(change_kind kind) noexcept;

struct change {
    changed_part part;
    change_kind kind;
    std::string message{};  ///< It may quote evidence: see printable().
    std::optional<std::uint16_t> ace_before{};
    std::optional<std::uint16_t> ace_after{};
};

struct comparison {
    std::vector<change> changes{};  ///< Layout, slack, padding and ACL revisions are no changes.

    /// True only if no token can get a different verdict, auditing aside. False only if one was
    /// found that does.
    std::optional<bool> same_access{};
    std::string example{};             ///< If access differs: for whom, and how.
    std::string_view why_undecided{};  ///< Static text, where `same_access` is not set.

    [[nodiscard]] bool same() const noexcept { return changes.empty(); }
};

/// Lists the changes, and says whether access changed. That is left undecided for a fragment, for
/// bytes that fail their checksum, and where generic rights, a central policy or a condition could
/// change the answer. Fails with `damaged` unless both views are sound.
SECDESC_API result<comparison> diff(const record& before, const record& after,
                                    const naming& names = {});

/// The same, under a mapping of the caller's own, or with every record taken for a template.
SECDESC_API result<comparison> diff(const record& before, const record& after, const naming& names,
                                    const judge_options& options);

/// What shows that two records are of the same object.
enum class pairing : std::uint8_t {
    name,
    event,        ///< They are the old and the new value of one change.
    security_id,  ///< That holds only within one volume.
    position,     ///< Nothing does.
};

/// "name", "event", "security_id" or "position", as JSON has them.
SECDESC_API std::string_view name_of(pairing basis) noexcept;

/// The strongest basis that the origins of two records give for pairing them.
SECDESC_API pairing pairing_of(const record& before, const record& after);

/// Holds the records of one input so that those of another can be paired with them: by name and
/// value in any letter case, else by security id, else in order. If the first input names several
/// hosts, partners have the same host. It keeps each distinct descriptor once.
class SECDESC_API record_pairer {
public:
    /// One side is null for a record without a partner. Both last only for the call.
    using pair_sink = function_ref<void(const record* before, const record* after)>;

    record_pairer();
    record_pairer(record_pairer&& other) noexcept;
    record_pairer& operator=(record_pairer&& other) noexcept;
    ~record_pairer();

    /// All of these come before the first add_after.
    void add_before(const record& before);

    /// Gives the record with its partner, or alone. The first may be held back until the next call
    /// or finish().
    void add_after(const record& after, pair_sink on_pair);

    /// Gives what is left. Two inputs of one record each are a pair whatever their names, and so
    /// are the two records of a first input if there is no second. Of those, an event's old value
    /// comes first.
    void finish(pair_sink on_pair);

private:
    class state;
    std::unique_ptr<state> state_;
};

/// Gives each selected record of two cases that has a descriptor, with its partner or alone: first
/// in the order of `after`, and then what only `before` has. Partners are on one host and in one
/// volume or hive, by the rules in docs/cases.md. Returns notes on the hosts and files that have no
/// partner. They quote evidence: see printable().
SECDESC_API std::vector<std::string> pair_cases(const case_model& before, const case_model& after,
                                                const record_filter& filter,
                                                record_pairer::pair_sink on_pair);

/// Pairs the old and the new value of each change in an event log, in whatever order they come.
/// Changes are given in the order of their first values. It keeps the values that lack a partner,
/// and up to 10,000 changes behind them.
class SECDESC_API event_pairer {
public:
    using pair_sink = record_pairer::pair_sink;

    event_pairer();
    event_pairer(event_pairer&& other) noexcept;
    event_pairer& operator=(event_pairer&& other) noexcept;
    ~event_pairer();

    /// Gives the changes that are now complete, each with its old value first. Returns false, and
    /// does nothing, for a record that is neither the old nor the new value of an event.
    bool add(const record& value, pair_sink on_pair);

    /// Gives what is left. A missing value is an empty fragment, except that of an event 5136: a
    /// directory logs each value by itself, so that side is null.
    void finish(pair_sink on_pair);

private:
    class state;
    std::unique_ptr<state> state_;
};

}  // namespace secdesc
