// The records of a case, one after the other and in flat memory. It takes its hosts and accounts
// from the same plan as a case_model does, by reading the inputs once before.
#pragma once

#include <secdesc/accounts.hpp>
#include <secdesc/file_tree.hpp>

namespace secdesc {

/// What a case_stream learns before it gives the first record. It always learns from the inputs
/// that are only for accounts.
enum class case_learning : std::uint8_t {
    nothing,
    /// Names and hosts. A pipe names an account only from the record that defines it onwards.
    names,
    /// All that a token needs, also from the stores inside an image. A pipe is held in memory for
    /// that, up to max_held_pipe bytes. An account in a longer one is a failure.
    accounts,
};

inline constexpr std::size_t max_held_pipe = std::size_t{32} << 20U;

namespace detail {
struct stream_state;
}

/// A stream that was moved from may only be assigned to or destroyed.
class SECDESC_API case_stream {
public:
    /// Plans the inputs and learns from them. `files` must outlive it. `events` gets the progress,
    /// and the trouble in the inputs that are only for accounts, as from read_case().
    case_stream(const file_tree& files, std::vector<case_input> inputs, case_options options,
                case_learning learning = case_learning::nothing, const case_events& events = {});
    case_stream(case_stream&& other) noexcept;
    case_stream& operator=(case_stream&& other) noexcept;
    ~case_stream();

    /// Both are valid while the stream lives, and grow while it reads a pipe.
    [[nodiscard]] const account_book& book() const noexcept;
    [[nodiscard]] const naming& names() const noexcept;

    /// Gives every record and message. Call it once.
    void read(const case_events& events);

    /// For the library's own use.
    [[nodiscard]] detail::stream_state& state(detail::trusted_t /*tag*/) noexcept {
        return *state_;
    }

private:
    std::unique_ptr<detail::stream_state> state_;
};

}  // namespace secdesc
