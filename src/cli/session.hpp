// What all commands share: the options that every one has, reading inputs, and reporting trouble.
#pragma once

#include "cli/options.hpp"
#include "console/console.hpp"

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

/// What the user can do about an error. Empty if there is nothing to add.
std::string_view hint_for(errc code) noexcept;

/// A decimal or 0x number. WinDbg's backquote may part its halves.
std::uint64_t parse_address(std::string_view option, std::string text);

class session {
public:
    session(console& streams, const options& given);

    console& io;
    const options& chosen;

    [[nodiscard]] const naming& names() const noexcept { return names_; }
    [[nodiscard]] text_style style() const noexcept { return style_; }

    /// The names, under bases in which an alias never fails.
    [[nodiscard]] naming lenient_names() const;

    /// --type, or else `implied`.
    [[nodiscard]] object_kind kind_or(object_kind implied) const noexcept { return kind_.value_or(implied); }

    /// --mapping, or all zeros.
    [[nodiscard]] generic_mapping own_mapping() const;

    /// The command's inputs. With none, standard input.
    [[nodiscard]] std::vector<input> inputs() const;

    /// Both report problems and warnings before they hand a record on, and go on after trouble.
    void read_all(record_sink on_record);
    void read(const input& source, record_sink on_record);

    /// As read_all, but without --only-type and --match, and with the objects that have no descriptor. It is for
    /// commands that need a whole case: they ask is_selected() themselves.
    void read_case(record_sink on_record);

    /// Whether a record passes --only-type and --match.
    [[nodiscard]] bool is_selected(const record& subject) const;

    /// An option's INPUT, which must hold exactly one sound descriptor. Nothing if the option was not given.
    std::optional<owned_record> read_one(std::string_view option, const maybe_text& source);

    /// Feeds a file to `consume` in pieces, with progress, until that returns false.
    void stream(input_file& file, function_ref<bool(byte_span)> consume);

    void hand_on(const record& found, record_sink on_record);
    void complain(const record_origin& origin, const error& problem) {
        io.complain(origin, problem, hint_for(problem.code));
    }

    [[nodiscard]] static token_file read_token(std::string_view option, const std::string& path, const naming& known);

private:
    void read_file(const std::string& path, record_sink on_record);
    void read_memory(input_file& file, pointer_width width, record_sink on_record) const;

    naming names_;
    text_style style_;
    std::optional<object_kind> kind_;
    std::vector<object_kind> only_kinds_;
    bool reads_whole_case_ = false;
    std::uint64_t records_ = 0;
    std::size_t literals_ = 0;
};

}  // namespace secdesc::cli
