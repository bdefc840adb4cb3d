// Keeps the work on each descriptor that repeats. What is kept depends on its key alone: it is
// computed from keyed_part() of the record, from settings that never change, and from arguments
// that are added to the key.
#include "evidence/record/origin_text.hpp"
#include "evidence/record/placeholders.hpp"
#include "output/descriptor_table.hpp"
#include "output/pieces.hpp"
#include "output/table.hpp"
#include "questions/lint/lint_subject.hpp"

namespace secdesc {
namespace cached {

/// Each is made when it is first needed.
using kept_text = std::optional<std::string>;

struct format_work {
    kept_text summary, acls, json, csv;
};

struct lint_work {
    std::optional<std::vector<finding>> findings;
    kept_text text, json;
};

struct check_work {
    kept_text line_start, line_end;
    std::shared_ptr<const std::vector<std::string>> notes;  ///< Most entries have the same ones.
    std::optional<explanation> explained;
    kept_text json;

    /// The key has their addresses, which no other token gets while these copies live.
    std::vector<token> tokens;
};

}  // namespace cached

namespace {

using cached::check_work, cached::format_work, cached::kept_text, cached::lint_work;

template <class Item>
std::size_t bytes_held_by(const std::vector<Item>& items) noexcept {
    return items.capacity() * sizeof(Item);
}

std::size_t bytes_held_by(const lint_work& work) noexcept {
    std::size_t bytes = bytes_held_by(*work.findings);
    for (const finding& each : *work.findings) bytes += each.message.capacity();
    return bytes;
}

std::size_t bytes_held_by(const check_work& work) noexcept {
    const explanation& explained = *work.explained;
    std::size_t bytes = bytes_held_by(explained.granted_per_type) + bytes_held_by(explained.steps) +
                        bytes_held_by(explained.audit) + bytes_held_by(*work.notes);
    for (const std::string& note : *work.notes) bytes += note.capacity();
    return bytes;
}

template <class Item>
bool is_same_span(std::span<const Item> given, const std::vector<Item>& kept) noexcept {
    return given.data() == kept.data() && given.size() == kept.size();
}

/// The text, which `write` appends to a string if it is not there yet.
template <class Work, class Write>
std::string_view text_from(descriptor_table<Work>& table, kept_text& text, Write write) {
    if (!text) {
        std::string written;
        write(written);
        written.shrink_to_fit();
        table.charge(written.capacity());
        text = std::move(written);
    }
    return *text;
}

std::vector<finding> wanted_findings(const record& subject, const naming& names,
                                     const report_settings& settings) {
    const auto is_unwanted = [&settings](const finding& each) {
        const std::vector<std::string>& ignored = settings.ignored_codes;
        const bool is_ignored =
            std::find(ignored.begin(), ignored.end(), each.code) != ignored.end();
        return is_ignored || each.level < settings.least_severity;
    };
    std::vector<finding> findings = lint(subject, names, settings.judging);
    std::erase_if(findings, is_unwanted);
    return findings;
}

}  // namespace

struct report_cache::state {
    const naming& names;
    report_settings settings;
    descriptor_key key{};
    descriptor_table<format_work> formats{settings.memory};
    descriptor_table<lint_work> lints{settings.memory};
    descriptor_table<check_work> checks{settings.memory};

    // Where lint() and check() leave an answer that gets no entry.
    lint_work unkept_lint{};
    check_work unkept_check{};

    // The entries that they used last, if any, and for which record.
    lint_work* last_lint = nullptr;
    check_work* last_check = nullptr;
    const record* last_linted = nullptr;
    const record* last_checked = nullptr;

    std::shared_ptr<const std::vector<std::string>> last_notes{};

    std::shared_ptr<const std::vector<std::string>> share(std::vector<std::string> notes) {
        if (!last_notes || *last_notes != notes)
            last_notes = std::make_shared<std::vector<std::string>>(std::move(notes));
        return last_notes;
    }

    /// Null if the record has no entry. `add_details` completes the key.
    template <class Work, class AddDetails>
    Work* find(descriptor_table<Work>& table, const record& subject, AddDetails add_details) {
        if (!is_cacheable(subject)) return nullptr;
        key.assign(subject);
        key.add(names.revision());
        add_details();
        return table.find(key);
    }

    format_work* find_formats(const record& subject) {
        return find(formats, subject, [] {});
    }

    /// Null unless the report is the one that lint() gave last, from an entry.
    [[nodiscard]] lint_work* entry_of(const lint_report& linted) const noexcept {
        if (last_lint == nullptr || &linted.subject != last_linted) return nullptr;
        return is_same_span(linted.findings, *last_lint->findings) ? last_lint : nullptr;
    }

    /// Null unless the report is the one that check() gave last, from an entry.
    [[nodiscard]] check_work* entry_of(const check_report& check) const noexcept {
        if (last_check == nullptr || &check.subject != last_checked) return nullptr;
        const bool has_kept_notes = is_same_span(check.notes, *last_check->notes);
        return has_kept_notes && &check.told == &*last_check->explained ? last_check : nullptr;
    }
};

report_cache::report_cache(const naming& names, report_settings settings)
    : state_(std::make_unique<state>(state{names, std::move(settings)})) {}
report_cache::report_cache(report_cache&& other) noexcept = default;
report_cache& report_cache::operator=(report_cache&& other) noexcept = default;
report_cache::~report_cache() = default;

std::uint64_t report_cache::hits() const noexcept {
    return state_->formats.hits() + state_->lints.hits() + state_->checks.hits();
}

void report_cache::append_text(std::string& out, const record& subject) {
    const naming& names = state_->names;
    const text_style style = state_->settings.style;
    format_work* const work = state_->find_formats(subject);
    if (work == nullptr) return secdesc::append_text(out, subject, names, style);
    append_heading(out, subject.origin, style);
    if (has_context_lines(subject, names)) {
        append_summary(out, subject, names, style);
    } else {
        out += text_from(state_->formats, work->summary, [&](std::string& text) {
            append_summary(text, keyed_part(subject), names, style);
        });
    }
    out += text_from(state_->formats, work->acls, [&](std::string& text) {
        append_acls(text, keyed_part(subject), names, style);
    });
}

result<std::vector<std::string_view>> report_cache::append_converted(std::string& out,
                                                                     const record& subject,
                                                                     const conversion& how) {
    const naming& names = state_->names;
    // The other formats take less time to write than to look up.
    const bool is_worth_keeping =
        how.format == output_format::json || how.format == output_format::csv;
    format_work* const work = is_worth_keeping ? state_->find_formats(subject) : nullptr;
    if (work == nullptr) return secdesc::append_converted(out, subject, how, names);
    if (how.format == output_format::json) {
        const auto write = [&](std::string& text) {
            append_descriptor_members(text, keyed_part(subject), names);
        };
        append_json_around(out, subject, text_from(state_->formats, work->json, write));
    } else {
        const auto write = [&](std::string& text) {
            append_descriptor_rows(text, keyed_part(subject), names);
        };
        append_csv_around(out, subject, names, text_from(state_->formats, work->csv, write));
    }
    return std::vector<std::string_view>{};
}

lint_report report_cache::lint(const record& subject) {
    state& kept = *state_;
    kept.last_lint = nullptr;
    // Lint reduces the origin and the context to these before any rule runs.
    lint_work* const entry = kept.find(kept.lints, subject, [&] {
        const auto [kind, role] = lint_subject_of(subject);
        kept.key.add(kind);
        kept.key.add(role);
        kept.key.add(as_bytes(subject.object_class));
    });
    lint_work& work = entry != nullptr ? *entry : kept.unkept_lint;
    if (entry == nullptr || !work.findings) {
        work.findings = wanted_findings(subject, kept.names, kept.settings);
        if (entry != nullptr) kept.lints.charge(bytes_held_by(work));
    }
    kept.last_lint = entry;
    kept.last_linted = &subject;
    return {subject, *work.findings};
}

void report_cache::append_text(std::string& out, const lint_report& linted) {
    const text_style style = state_->settings.style;
    lint_work* const work = state_->entry_of(linted);
    if (work == nullptr || linted.findings.empty()) return secdesc::append_text(out, linted, style);
    append_origin_line(out, linted.subject.origin, style);
    out += text_from(state_->lints, work->text,
                     [&](std::string& text) { append_findings(text, linted.findings, style); });
}

void report_cache::append_json(std::string& out, const lint_report& linted) {
    lint_work* const work = state_->entry_of(linted);
    if (work == nullptr) return secdesc::append_json(out, linted);
    const auto write = [&](std::string& text) {
        append_finding_members(text, {keyed_part(linted.subject), linted.findings});
    };
    append_answer_json(out, linted.subject, text_from(state_->lints, work->json, write));
}

result<check_report> report_cache::check(const record& subject, const token& who,
                                         const access_request& request, bool needs_steps,
                                         check_notes notes) {
    state& kept = *state_;
    kept.last_check = nullptr;
    check_work* const entry = kept.find(kept.checks, subject, [&] {
        kept.key.add(needs_steps);
        kept.key.add(&who.spec());
        kept.key.add(request);
    });
    check_work& work = entry != nullptr ? *entry : kept.unkept_check;
    if (entry == nullptr || !work.explained) {
        const std::optional<record> part =
            entry != nullptr ? std::optional(keyed_part(subject)) : std::nullopt;
        const record& asked = part ? *part : subject;
        const judgement judged(asked, kept.settings.judging);
        if (judged.obstacle() == access_reason::unresolved_alias)
            return require_real_sids(asked.view).error();
        explanation explained =
            needs_steps ? judged.explain(who, request) : judged.summarise(who, request);
        work.notes = kept.share(notes(asked, explained.outcome));
        if (entry != nullptr)
            work.tokens = {who, request.server != nullptr ? *request.server : who};
        work.explained = std::move(explained);
        if (entry != nullptr) kept.checks.charge(bytes_held_by(work));
    }
    kept.last_check = entry;
    kept.last_checked = &subject;
    return check_report{subject, who, request, *work.explained, *work.notes};
}

void report_cache::append_line(std::string& out, const check_report& check) {
    const text_style style = state_->settings.style;
    check_work* const work = state_->entry_of(check);
    if (work == nullptr) return secdesc::append_line(out, check, style);
    out += text_from(state_->checks, work->line_start, [&](std::string& text) {
        append_verdict_start(text, check.told.outcome, style);
    });
    append_origin(out, check.subject.origin);
    out += text_from(state_->checks, work->line_end, [&](std::string& text) {
        append_verdict_end(text, {keyed_part(check.subject), check.who, check.request, check.told},
                           style);
    });
}

void report_cache::append_json(std::string& out, const check_report& check) {
    check_work* const work = state_->entry_of(check);
    if (work == nullptr) return secdesc::append_json(out, check);
    const auto write = [&](std::string& text) {
        append_check_members(
            text, {keyed_part(check.subject), check.who, check.request, check.told, check.notes});
    };
    append_answer_json(out, check.subject, text_from(state_->checks, work->json, write));
}

}  // namespace secdesc
