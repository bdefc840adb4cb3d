// What all commands share: the options that every one has, reading inputs, and reporting trouble.
#pragma once

#include "front/cli/options.hpp"
#include "front/console/console.hpp"
#include "front/os/case_reader.hpp"

#include <secdesc/accounts.hpp>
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
    /// It learns the accounts of --accounts, and for input_use::records those of the inputs.
    session(console& streams, const options& given, input_use use);

    console& io;
    const options& chosen;

    [[nodiscard]] const naming& names() const noexcept { return names_; }
    [[nodiscard]] const account_book& accounts() const noexcept { return accounts_; }
    [[nodiscard]] text_style style() const noexcept { return style_; }

    /// The names, under bases in which an alias never fails.
    [[nodiscard]] naming lenient_names() const;

    /// --type, or else `implied`.
    [[nodiscard]] object_kind kind_or(object_kind implied) const noexcept {
        return kind_.value_or(implied);
    }

    /// --mapping, or all zeros.
    [[nodiscard]] generic_mapping own_mapping() const;

    /// The command's inputs. With none, standard input.
    [[nodiscard]] std::vector<input> inputs() const;

    /// Both report problems and warnings before they hand a record on, and go on after trouble.
    void read_all(record_sink on_record);
    void read(const input& source, record_sink on_record);

    /// As read_all, but without --only-type and --match, and with the objects that have no
    /// descriptor. It is for commands that need a whole case: they ask is_selected() themselves.
    /// Afterwards accounts() and names() know the case.
    void read_case(record_sink on_record) { read_case(inputs(), on_record); }
    void read_case(const std::vector<input>& sources, record_sink on_record);

    /// What each file has given so far.
    [[nodiscard]] const std::vector<input_summary>& inputs_read() const noexcept {
        return inputs_read_;
    }

    /// Says so if the filters have left out damage, or everything. read_all() calls it.
    void report_filters();

    /// Whether a record passes --only-type and --match.
    [[nodiscard]] bool is_selected(const record& subject) const;

    /// An option's INPUT, which must hold exactly one sound descriptor. Nothing if the option was
    /// not given.
    std::optional<owned_record> read_one(std::string_view option, const maybe_text& source);

    void show_progress(std::uint64_t done, std::uint64_t total);

    void hand_on(const record& found, record_sink on_record);
    void complain(const record_origin& origin, const error& problem) {
        io.complain(origin, problem, hint_for(problem.code));
    }

    [[nodiscard]] static token_file read_token(std::string_view option, const std::string& path,
                                               const naming& known);

private:
    void prepare(input_use use);
    void learn_from_accounts_option();
    void learn_from_inputs();
    [[nodiscard]] files::case_options reading_options() const;
    files::case_events reading_events(record_sink on_record);
    void read_file(const std::string& path, record_sink on_record);
    void read_literal(const std::string& text, record_sink on_record);
    void read_memory(const std::string& path, record_sink on_record) const;
    void pass_over(const record& found);

    files::case_files files_;
    account_book accounts_;
    std::vector<input_summary> inputs_read_;
    naming names_;
    text_style style_;
    std::optional<object_kind> kind_;
    std::vector<object_kind> only_kinds_;
    bool reads_whole_case_ = false;
    bool wants_names_ = false;
    std::uint64_t records_ = 0;
    std::uint64_t selected_ = 0;
    std::uint64_t damaged_passed_over_ = 0;
    std::size_t literals_ = 0;
};

}  // namespace secdesc::cli
