// Gives a saved case back as the inputs that it was made from, with their messages and locations.
#pragma once

#include "case/inputs/case_output.hpp"
#include "evidence/text/formats/saved_case.hpp"

namespace secdesc {

class saved_case_reader final : public detail::saved_case_listener {
public:
    /// `file` and `location` are those of the input, which may turn out to be no saved case. If it
    /// `has_neighbours`, they may have files of the same names, so its own get `file` before
    /// theirs.
    saved_case_reader(case_output& out, std::string file, std::string_view location,
                      bool has_neighbours);

    void on_case_line(const saved_case_line& line) override;
    void on_saved_record() override;

    /// Passes on a record of the input.
    void send(const record& found);

    /// Takes the reader's outcome, and returns that of the input. It fails for a saved case that is
    /// not whole, unless `has_skipped_lines`.
    result<void> finish(const result<void>& outcome, bool has_skipped_lines);

    /// Whether the input had saved records outside a saved case.
    [[nodiscard]] bool has_plain_saved_records() const noexcept { return has_plain_records_; }

private:
    void start();
    [[nodiscard]] record_origin renamed(record_origin origin) const;

    case_output& out_;
    std::string file_;
    std::string location_;
    std::string prefix_;
    bool has_neighbours_;
    std::uint64_t case_count_ = 0;
    std::optional<std::uint64_t> records_;  // Set between the start and the end of a case.
    std::string fault_;
    bool has_plain_records_ = false;
};

}  // namespace secdesc
