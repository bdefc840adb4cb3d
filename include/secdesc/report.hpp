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

/// How text for people is laid out.
struct text_style {
    bool colour = false;    ///< With ANSI escapes.
    std::size_t width = 0;  ///< Tables wrap to fit it where they can. 0 is no limit.
};

/// Appends the owner, the group, the control flags, and a table for each ACL.
SECDESC_API void append_text(std::string& out, const record& subject, const naming& names = {},
                             text_style style = {});

/// Appends every byte range beside its field and value. Fails with `missing_domain_sid` or
/// `missing_machine_sid` for a symbolic record, which has no real bytes.
SECDESC_API result<void> append_byte_dump(std::string& out, const record& subject,
                                          const naming& names = {}, text_style style = {});

/// Appends the whole record as one line of JSON.
SECDESC_API void append_json(std::string& out, const record& subject, const naming& names = {});

/// Appends one line of JSON with only what is needed to read the record back: origin, type and
/// bytes.
SECDESC_API void append_brief_json(std::string& out, const record& subject,
                                   const naming& names = {});

/// Returns the names of the columns as one line of static text.
SECDESC_API std::string_view csv_header() noexcept;

/// Appends a row for each ACE, or one row for a descriptor that has none.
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

/// Returns whether the format is bytes rather than lines of text.
constexpr bool is_binary(output_format format) noexcept { return format >= output_format::raw; }

/// What append_converted writes.
struct conversion {
    output_format format = output_format::sddl;
    layout arrangement = layout::keep;
    std::uint64_t base = 0;    ///< Where an absolute image will be loaded.
    bool with_origin = false;  ///< Puts the origin and a tab before a line of sddl, hex or base64.
};

/// Appends the record in any format, but without a CSV header. Returns warnings, as static text,
/// about what the format left out. JSON and CSV never fail. The other formats fail, and append
/// nothing, for a record that is not sound or has no such form.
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

/// Appends the verdict, and then the token, the steps and the audit events.
SECDESC_API void append_text(std::string& out, const check_report& check, const naming& names = {},
                             text_style style = {});

/// Appends the verdict, the rights and the origin on one line.
SECDESC_API void append_line(std::string& out, const check_report& check, text_style style = {});

/// Appends the verdict, the steps, the audit events and the notes as one line of JSON.
SECDESC_API void append_json(std::string& out, const check_report& check);

/// A comparison and its two sides. A side is null if the other has no partner. `compared` is null
/// if a side is null or damaged. What it refers to is only read during the call.
struct diff_report {
    const record* before;
    const record* after;
    const comparison* compared;
    std::optional<pairing> paired_by{};  ///< JSON has it, if it is set.
    const naming* names = nullptr;       ///< For the actor of an event.
};

/// Appends the two origins, the changes, and whether access changed. For an event it also says who
/// made the change, and when.
SECDESC_API void append_text(std::string& out, const diff_report& pair, text_style style = {});

/// Appends the comparison as one line of JSON.
SECDESC_API void append_json(std::string& out, const diff_report& pair);

/// A record and its findings. What it refers to is only read during the call.
struct lint_report {
    const record& subject;
    std::span<const finding> findings;
};

/// Appends the findings, or nothing for a record that has none.
SECDESC_API void append_text(std::string& out, const lint_report& linted, text_style style = {});

/// Appends one line of JSON, even for a record without findings.
SECDESC_API void append_json(std::string& out, const lint_report& linted);

/// What holds for the whole life of a report_cache.
struct report_settings {
    text_style style{};
    judge_options judging{};                   ///< For lint() and check().
    severity least_severity = severity::low;   ///< lint() leaves out milder findings.
    std::vector<std::string> ignored_codes{};  ///< lint() leaves out findings with these codes.

    /// About how many bytes the cache may keep for each of formatting, lint() and check(). With 0
    /// it keeps nothing.
    std::size_t memory = std::size_t{16} << 20U;
};

/// Returns the notes for a check_report. They may depend on the token, the descriptor, the verdict
/// and the names, but the record that it is given may lack its origin and context.
using check_notes = function_ref<std::vector<std::string>(const record&, const verdict&)>;

/// Formats, lints and checks a stream of records. It works on a descriptor that repeats only twice,
/// and then reuses the result. Each member gives exactly what the free function of its name gives.
/// It keeps no reference to a record, and is not safe to share between threads. A cache that was
/// moved from may only be assigned to or destroyed.
class SECDESC_API report_cache {
public:
    /// Makes an empty cache. `names` must outlive it, and may change between calls.
    explicit report_cache(const naming& names, report_settings settings = {});
    explicit report_cache(const naming&& names, report_settings settings = {}) = delete;
    report_cache(report_cache&& other) noexcept;
    report_cache& operator=(report_cache&& other) noexcept;
    ~report_cache();

    /// These do what the free functions do, with the cache's names and style.
    void append_text(std::string& out, const record& subject);
    result<std::vector<std::string_view>> append_converted(std::string& out, const record& subject,
                                                           const conversion& how);

    /// Returns the findings that the settings let through. The report is valid until the next
    /// lint(), and while `subject` lives.
    [[nodiscard]] lint_report lint(const record& subject);

    /// These take any report, and are quick for the one that lint() returned last.
    void append_text(std::string& out, const lint_report& linted);
    void append_json(std::string& out, const lint_report& linted);

    /// Returns what judgement::explain gives if it `needs_steps`, and otherwise what
    /// judgement::summarise gives. Fails as explain_record does. The report is valid until the next
    /// check(), and while the arguments live.
    [[nodiscard]] result<check_report> check(const record& subject, const token& who,
                                             const access_request& request, bool needs_steps,
                                             check_notes notes);

    /// These take any report, and are quick for the one that check() returned last.
    void append_line(std::string& out, const check_report& check);
    void append_json(std::string& out, const check_report& check);

    /// Returns how many records were answered from the cache.
    [[nodiscard]] std::uint64_t hits() const noexcept;

private:
    struct state;
    std::unique_ptr<state> state_;
};

}  // namespace secdesc
