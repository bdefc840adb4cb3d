// What changed in meaning between two descriptors.
#pragma once

#include <secdesc/naming.hpp>
#include <secdesc/record.hpp>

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

    /// True only if no token can get a different verdict, auditing aside. False only if one was found that does.
    std::optional<bool> same_access{};
    std::string example{};  ///< If access differs: for whom, and how.

    [[nodiscard]] bool same() const noexcept { return changes.empty(); }
};

/// Fails with `damaged` unless both are sound.
SECDESC_API result<comparison> diff(const record& before, const record& after, const naming& names = {});

/// Holds the records of one input so that those of another can be paired with them: by name and value, else by
/// security id, else in order. It keeps each distinct descriptor once.
class SECDESC_API record_pairer {
public:
    /// One side is null for a record without a partner.
    using pair_sink = function_ref<void(const record* before, const record* after)>;

    record_pairer();
    record_pairer(record_pairer&& other) noexcept;
    record_pairer& operator=(record_pairer&& other) noexcept;
    ~record_pairer();

    /// All of these come before the first add_after.
    void add_before(const record& before);
    void add_after(const record& after, pair_sink on_pair);

    /// Gives what is left. Two inputs of one record each are a pair whatever their names, and so are the two records
    /// of a first input if there is no second.
    void finish(pair_sink on_pair);

private:
    class state;
    std::unique_ptr<state> state_;
};

}  // namespace secdesc
