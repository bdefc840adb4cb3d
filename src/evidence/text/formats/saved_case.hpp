// The lines of a saved case that are no records. docs/formats.md describes them, and
// output/saved_case.cpp writes them.
#pragma once

#include <secdesc/read_options.hpp>

namespace secdesc {

inline constexpr std::string_view saved_case_key = "secdesc_case";

struct saved_case_line {
    std::string entry{};  ///< "start", "input", "note", "warning", "failure", "file" or "end".
    record_origin origin{};
    std::string format{};
    std::string location{};
    std::string code{};
    std::string message{};
    std::uint64_t records = 0;

    /// What a "note" or a "warning" says. Nothing for other entries.
    [[nodiscard]] std::optional<notice> as_notice() const;
    /// What a "failure" says. Nothing for other entries.
    [[nodiscard]] std::optional<error> as_failure() const;
};

/// A reader without one gives the notices as its own, and the failures as records with problems.
class detail::saved_case_listener {
public:
    virtual void on_case_line(const saved_case_line& line) = 0;
    /// Comes before each saved record, whether or not the reader goes on to give it.
    virtual void on_saved_record() = 0;

protected:
    ~saved_case_listener() = default;
};

}  // namespace secdesc
