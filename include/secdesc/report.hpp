// Records and answers as text for people, JSON Lines and CSV. Each function appends whole lines of valid UTF-8, in
// which nothing from the evidence can act on a terminal or a spreadsheet. docs/formats.md has the keys and columns.
#pragma once

#include <secdesc/access.hpp>
#include <secdesc/diff.hpp>
#include <secdesc/encode.hpp>
#include <secdesc/lint.hpp>

namespace secdesc {

struct text_style {
    bool colour = false;    ///< With ANSI escapes.
    std::size_t width = 0;  ///< Tables wrap to fit it where they can. 0 is no limit.
};

/// The owner, group and control flags, and a table for each ACL.
SECDESC_API void append_text(std::string& out, const record& subject, const naming& names = {}, text_style style = {});

/// Every byte range beside its field and value. It fails for a symbolic record, which has no real bytes.
SECDESC_API result<void> append_byte_dump(std::string& out, const record& subject, const naming& names = {},
                                          text_style style = {});

/// The whole record as one line of JSON.
SECDESC_API void append_json(std::string& out, const record& subject, const naming& names = {});

/// Only what is needed to read the record back: origin, type and bytes.
SECDESC_API void append_brief_json(std::string& out, const record& subject, const naming& names = {});

/// The names of the columns, as one line.
SECDESC_API std::string_view csv_header() noexcept;

/// A row for each ACE, or one for a descriptor that has none.
SECDESC_API void append_csv(std::string& out, const record& subject, const naming& names = {});

enum class output_format : std::uint8_t { sddl, json, csv, hex, base64, raw, absolute32, absolute64 };

constexpr bool is_binary(output_format format) noexcept { return format >= output_format::raw; }

struct conversion {
    output_format format = output_format::sddl;
    layout arrangement = layout::keep;
    std::uint64_t base = 0;    ///< Where an absolute image will be loaded.
    bool with_origin = false;  ///< Puts the origin and a tab before a line of sddl, hex or base64.
};

/// Appends the record in any format but without a CSV header, and returns warnings about what the format left out.
/// JSON and CSV never fail. The others fail, and append nothing, for a record that is not sound or has no such form.
SECDESC_API result<std::vector<std::string_view>> append_converted(std::string& out, const record& subject,
                                                                   const conversion& how, const naming& names);

/// An access check and what it was about. What it refers to is only read during the call.
struct check_report {
    const record& subject;
    const token& who;
    const access_request& request;
    const explanation& told;
    std::span<const std::string> notes{};  ///< About the token.
};

/// The verdict, then the token, the steps and the audit events.
SECDESC_API void append_text(std::string& out, const check_report& check, const naming& names = {},
                             text_style style = {});

/// The verdict, the rights and the origin on one line.
SECDESC_API void append_line(std::string& out, const check_report& check, text_style style = {});

/// The verdict, the steps, the audit events and the notes as one line of JSON.
SECDESC_API void append_json(std::string& out, const check_report& check);

/// A comparison and its two sides. `compared` is null if a side is damaged, or if one is null for want of a partner.
struct diff_report {
    const record* before;
    const record* after;
    const comparison* compared;
    std::optional<pairing> paired_by{};  ///< JSON has it, if it is set.
    const naming* names = nullptr;  ///< For the actor of an event.
};

/// The two origins, who made the change and when if an event tells, the changes, and whether access changed.
SECDESC_API void append_text(std::string& out, const diff_report& pair, text_style style = {});

/// The comparison as one line of JSON.
SECDESC_API void append_json(std::string& out, const diff_report& pair);

/// A record and its findings. What it refers to is only read during the call.
struct lint_report {
    const record& subject;
    std::span<const finding> findings;
};

/// Nothing for a record without findings.
SECDESC_API void append_text(std::string& out, const lint_report& linted, text_style style = {});

/// One line of JSON, also for a record without findings.
SECDESC_API void append_json(std::string& out, const lint_report& linted);

}  // namespace secdesc
