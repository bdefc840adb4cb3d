// What all commands share: the options that every one has, reading inputs, and reporting trouble.
#pragma once

#include "front/cli/options.hpp"
#include "front/console/console.hpp"

#include <secdesc/case_model.hpp>
#include <secdesc/case_stream.hpp>
#include <secdesc/disk_tree.hpp>
#include <secdesc/owned_record.hpp>
#include <secdesc/side_files.hpp>

namespace secdesc::cli {

/// Stops the command, with the option that is at fault.
[[noreturn]] void refuse(std::string_view option, const error& problem);

template <class T>
T must(result<T>&& outcome, std::string_view option) {
    if (!outcome) refuse(option, outcome.error());
    if constexpr (!std::is_void_v<T>) return std::move(*outcome);
}

/// A decimal or 0x number. WinDbg's backquote may part its halves.
std::uint64_t parse_address(std::string_view option, std::string text);

class session {
public:
    session(console& streams, const options& given);

    console& io;
    const options& chosen;

    /// Those of the options, and after open_stream() those of the evidence too.
    [[nodiscard]] const naming& names() const noexcept {
        return stream_ ? stream_->names() : names_;
    }
    /// The names, under bases in which an alias never fails.
    [[nodiscard]] naming lenient_names() const;
    [[nodiscard]] text_style style() const noexcept { return style_; }
    /// --only-type and --match.
    [[nodiscard]] const record_filter& filter() const noexcept { return filter_; }
    /// --type, or else `implied`.
    [[nodiscard]] object_kind kind_or(object_kind implied) const noexcept {
        return kind_.value_or(implied);
    }
    /// --mapping, or all zeros.
    [[nodiscard]] generic_mapping own_mapping() const;
    /// The command's inputs. With none, standard input.
    [[nodiscard]] std::vector<input> inputs() const;

    // For the commands that answer each record as it comes.

    /// Learns from --accounts and the inputs. It learns no names if the output has none.
    void open_stream(const std::vector<input>& sources, case_learning learning, bool is_deep);
    [[nodiscard]] const account_book& book() const noexcept { return stream_->book(); }
    /// Gives the records that pass the filter, each after its problems and warnings.
    void read_all(record_sink on_record, decltype(case_events::on_input) on_input = {});
    /// Writes them all as a saved case.
    void save_case();
    /// An option's INPUT, which must hold exactly one sound descriptor. Nothing if the option was
    /// not given.
    std::optional<owned_record> read_one(std::string_view option,
                                         const std::optional<std::string>& source);
    /// Filters a record, and reports its trouble.
    void deliver(const record& found, record_sink on_record);

    // For the commands that need a whole case.

    /// Reads the inputs and --accounts. With `is_filtered`, it reports only the trouble of the
    /// records that pass the filter.
    case_model read_model(const std::vector<input>& sources, bool is_filtered = false);
    /// Says so if the filter has left out damage, or all of the records.
    void report_filter(std::uint64_t records, std::uint64_t selected);

    void show_progress(std::uint64_t done, std::uint64_t total);
    void complain(const record_origin& origin, const error& problem) {
        io.complain(origin, problem, hint_for(problem.code));
    }

    [[nodiscard]] static token_file read_token(std::string_view option, const std::string& path,
                                               const naming& known);

private:
    [[nodiscard]] case_input case_input_for(const input& source);
    [[nodiscard]] std::vector<case_input> case_inputs(const std::vector<input>& sources);
    [[nodiscard]] case_options reading_options() const;
    [[nodiscard]] case_events events_for(std::function<void(const record&)> on_record);
    void report_trouble(const record& found);
    void skip_filtered(const record& found);

    disk_tree files_;
    naming names_;
    text_style style_;
    std::optional<object_kind> kind_;
    record_filter filter_;
    std::optional<case_stream> stream_;

    std::uint64_t records_ = 0;
    std::uint64_t selected_ = 0;
    std::uint64_t damaged_skipped_ = 0;
    std::size_t literals_ = 0;
};

}  // namespace secdesc::cli
