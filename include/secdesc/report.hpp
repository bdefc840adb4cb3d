// Records and answers as text for people, JSON Lines and CSV. Each function appends whole lines of
// valid UTF-8, in which nothing from the evidence can act on a terminal or a spreadsheet.
// docs/formats.md has the keys and columns.
#pragma once

#include <secdesc/access.hpp>
#include <secdesc/diff.hpp>
#include <secdesc/encode.hpp>
#include <secdesc/lint.hpp>

#include <memory>

namespace secdesc {

struct text_style {
    bool colour = false;    ///< With ANSI escapes.
    std::size_t width = 0;  ///< Tables wrap to fit it where they can. 0 is no limit.
};

/// The owner, group and control flags, and a table for each ACL.
SECDESC_API void append_text(std::string& out, const record& subject, const naming& names = {},
                             text_style style = {});

/// Every byte range beside its field and value. It fails for a symbolic record, which has no real
/// bytes.
SECDESC_API result<void> append_byte_dump(std::string& out, const record& subject,
                                          const naming& names = {}, text_style style = {});

/// The whole record as one line of JSON.
SECDESC_API void append_json(std::string& out, const record& subject, const naming& names = {});

/// Only what is needed to read the record back: origin, type and bytes.
SECDESC_API void append_brief_json(std::string& out, const record& subject,
                                   const naming& names = {});

/// The names of the columns, as one line.
SECDESC_API std::string_view csv_header() noexcept;

/// A row for each ACE, or one for a descriptor that has none.
SECDESC_API void append_csv(std::string& out, const record& subject, const naming& names = {});

enum class output_format : std::uint8_t {
    sddl,
    json,
    csv,
    hex,
    base64,
    raw,
    absolute32,
    absolute64
};

constexpr bool is_binary(output_format format) noexcept { return format >= output_format::raw; }

struct conversion {
    output_format format = output_format::sddl;
    layout arrangement = layout::keep;
    std::uint64_t base = 0;    ///< Where an absolute image will be loaded.
    bool with_origin = false;  ///< Puts the origin and a tab before a line of sddl, hex or base64.
};

/// Appends the record in any format but without a CSV header, and returns warnings about what the
/// format left out. JSON and CSV never fail. The others fail, and append nothing, for a record that
/// is not sound or has no such form.
SECDESC_API result<std::vector<std::string_view>> append_converted(std::string& out,
                                                                   const record& subject,
                                                                   const conversion& how,
                                                                   const naming& names);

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

/// A comparison and its two sides. `compared` is null if a side is damaged, or if one is null for
/// want of a partner.
struct diff_report {
    const record* before;
    const record* after;
    const comparison* compared;
    std::optional<pairing> paired_by{};  ///< JSON has it, if it is set.
    const naming* names = nullptr;       ///< For the actor of an event.
};

/// The two origins, who made the change and when if an event tells, the changes, and whether access
/// changed.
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

/// What holds for the whole life of a report_cache.
struct report_settings {
    text_style style{};
    judge_options judging{};                   ///< For lint() and check().
    severity least_severity = severity::low;   ///< lint() leaves out milder findings,
    std::vector<std::string> ignored_codes{};  ///< and those with these codes.

    /// About how many bytes it may keep for each of formatting, lint() and check(). With 0 it keeps
    /// nothing.
    std::size_t memory = std::size_t{16} << 20U;
};

/// Gives notes for a check_report. They may depend on the token, the descriptor, the verdict and
/// the names, but the record that it gets may lack its origin and context.
using check_notes = function_ref<std::vector<std::string>(const record&, const verdict&)>;

/// Formats, lints and checks a stream of records, and does the work for a descriptor that repeats
/// only twice. Each member gives exactly what the free function of its name gives. It keeps nothing
/// of a record but copies, and is not safe to share between threads. One that was moved from may
/// only be assigned to or destroyed.
class SECDESC_API report_cache {
public:
    /// `names` must outlive it, and may change between calls.
    explicit report_cache(const naming& names, report_settings settings = {});
    explicit report_cache(const naming&& names, report_settings settings = {}) = delete;
    report_cache(report_cache&& other) noexcept;
    report_cache& operator=(report_cache&& other) noexcept;
    ~report_cache();

    void append_text(std::string& out, const record& subject);
    result<std::vector<std::string_view>> append_converted(std::string& out, const record& subject,
                                                           const conversion& how);

    /// The findings that the settings let through. The report is valid until the next lint(), while
    /// `subject` lives.
    [[nodiscard]] lint_report lint(const record& subject);

    /// They take any report, and are quick for the one that lint() gave last.
    void append_text(std::string& out, const lint_report& linted);
    void append_json(std::string& out, const lint_report& linted);

    /// judgement::explain, or judgement::summarise unless it `needs_steps`. It fails as
    /// explain_record does. The report is valid until the next check(), while the arguments live.
    [[nodiscard]] result<check_report> check(const record& subject, const token& who,
                                             const access_request& request, bool needs_steps,
                                             check_notes notes);

    /// They take any report, and are quick for the one that check() gave last.
    void append_line(std::string& out, const check_report& check);
    void append_json(std::string& out, const check_report& check);

    /// How many records were answered from memory.
    [[nodiscard]] std::uint64_t hits() const noexcept;

private:
    struct state;
    std::unique_ptr<state> state_;
};

}  // namespace secdesc
