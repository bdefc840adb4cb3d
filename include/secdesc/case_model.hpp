// A whole case in memory: its hosts, its objects with their parents, each distinct descriptor once,
// its accounts and its events. who.hpp, survey.hpp and diff.hpp have the questions that it answers.
#pragma once

#include <secdesc/accounts.hpp>
#include <secdesc/file_tree.hpp>

namespace secdesc {

/// A machine that hives or events show, or else the listings of one folder.
struct case_host {
    std::string name{};  ///< As record_origin::host. Empty if the evidence gives none.
    sid id{};            ///< The machine's SID. Empty without its SAM or SECURITY.
    /// Where its evidence lies below the folder that has all of the case, such as "web/".
    std::string folder{};
};

namespace detail {
struct model_state;
}

/// It never changes, so it is cheap to copy and safe to share between threads. Pointers, references
/// and views that it gives are valid while any copy lives.
class SECDESC_API case_model {
public:
    explicit case_model(std::shared_ptr<const detail::model_state> state) noexcept
        : state_(std::move(state)) {}
    // Moving copies, so that no model is ever empty.
    case_model(const case_model&) noexcept = default;
    case_model& operator=(const case_model&) noexcept = default;
    ~case_model() = default;

    /// Returns the number of records. They are in the order of the inputs.
    [[nodiscard]] std::size_t size() const noexcept;
    /// Returns the number of records that a filter selects.
    [[nodiscard]] std::size_t count(const record_filter& filter) const;

    /// These take an index below size().
    [[nodiscard]] record record_at(std::size_t index) const;
    /// Nothing if the evidence lacks the parent or its descriptor, or has it in several versions.
    [[nodiscard]] std::optional<std::size_t> parent_of(std::size_t index) const noexcept;
    /// Null for an object of a directory, which belongs to its domain.
    [[nodiscard]] const case_host* host_of(std::size_t index) const noexcept;

    [[nodiscard]] std::span<const case_host> hosts() const noexcept;
    [[nodiscard]] const account_book& book() const noexcept;
    [[nodiscard]] const account_index& accounts() const noexcept;
    [[nodiscard]] const naming& names() const noexcept;
    /// Returns what each file gave, with its damage and its notices.
    [[nodiscard]] std::span<const input_summary> inputs() const noexcept;

    /// For the library's own use.
    [[nodiscard]] const detail::model_state& state(detail::trusted_t /*tag*/) const noexcept {
        return *state_;
    }

private:
    std::shared_ptr<const detail::model_state> state_;
};

/// Reads a case, on several threads. It cannot fail: trouble goes to `events` and into inputs(),
/// and the other inputs are still read. `events.on_record` gets only the records that have problems
/// or warnings. The model refers to none of the arguments.
SECDESC_API case_model read_case(const file_tree& files, std::vector<case_input> inputs,
                                 const case_options& options = {}, const case_events& events = {});

}  // namespace secdesc
