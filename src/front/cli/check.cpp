// The check command.
#include "front/cli/check_question.hpp"
#include "front/cli/check_token.hpp"
#include "front/cli/commands.hpp"
#include "front/cli/judging.hpp"

#include <secdesc/text.hpp>

#include <set>

namespace secdesc::cli {
namespace {

struct check_options {
    token_options whose;
    question_options asked;
    std::optional<bool> only_granted;
    bool explain = false;
};

/// One record gets its steps, and many get a line each. Which it is shows only when a second one
/// comes.
class answer_writer {
public:
    answer_writer(session& run, report_cache& cache, bool explains) noexcept
        : run_(run), cache_(cache), explains_(explains) {}

    /// Whether the next answer may be printed with its steps.
    [[nodiscard]] bool needs_steps() const noexcept {
        return run_.chosen.json || explains_ || count_ == 0;
    }

    void write(const check_report& check, bool is_shown) {
        if (run_.chosen.json) {
            if (is_shown) cache_.append_json(run_.io.out(), check);
        } else if (explains_) {
            if (is_shown) write_explanation(check);
        } else if (++count_ == 1) {
            hold_first(check, is_shown);
        } else {
            write_line(check, is_shown);
        }
        // A verdict that --only hides may be the very one that mapping would turn.
        if (!is_shown && check.told.depends_on_generic_rights) ++hidden_by_literal_rights_;
    }

    void finish() {
        if (count_ == 1) run_.io.out() += first_text_;
        if (hidden_by_literal_rights_ == 0) return;
        run_.io.note("note: for " + count_of(hidden_by_literal_rights_, "record") +
                     " that --only left out, the answer may differ under --map-generic");
    }

private:
    void write_explanation(const check_report& check) {
        if (count_++ > 0) run_.io.out() += '\n';
        append_text(run_.io.out(), check, run_.names(), run_.style());
    }

    void hold_first(const check_report& check, bool is_shown) {
        first_notes_.assign(check.notes.begin(), check.notes.end());
        if (!is_shown) return;
        append_line(first_line_, check, run_.style());
        append_text(first_text_, check, run_.names(), run_.style());
    }

    void write_line(const check_report& check, bool is_shown) {
        if (count_ == 2) {
            print_new_notes(first_notes_);
            run_.io.out() += first_line_;
        }
        print_new_notes(check.notes);
        if (is_shown) cache_.append_line(run_.io.out(), check);
    }

    void print_new_notes(std::span<const std::string> notes) {
        constexpr std::size_t most_notes = 100;
        // Most records have the notes of the one before.
        if (std::equal(notes.begin(), notes.end(), last_notes_.begin(), last_notes_.end())) return;
        last_notes_.assign(notes.begin(), notes.end());
        for (const std::string& note : notes) {
            if (printed_notes_.size() < most_notes && printed_notes_.insert(note).second)
                run_.io.note("note: " + printable(note));
        }
    }

    session& run_;
    report_cache& cache_;
    bool explains_;
    std::uint64_t count_ = 0;
    std::uint64_t hidden_by_literal_rights_ = 0;
    std::string first_line_;
    std::string first_text_;
    texts first_notes_;
    texts last_notes_;
    std::set<std::string> printed_notes_;
};

class checker {
public:
    checker(session& run, const check_options& chosen)
        : run_(run),
          chosen_(chosen),
          tokens_(run, chosen.whose),
          asked_(run, chosen.asked),
          cache_(run.names(), {run.style(), judge_options_of(run)}),
          answers_(run, cache_, chosen.explain) {}

    void check(const record& subject) {
        const directory_schema& schema =
            chosen_.asked.attribute ? run_.book().schema_for(subject) : run_.book().schema();
        const auto made = request_for(subject, asked_.get(), schema, run_.names());
        ++(!made || *made ? asked_count_ : left_out_count_);
        if (!made) return complain_of_request(subject, made.error());
        if (!*made) return;
        const access_request request = (*made)->get();
        const auto who = tokens_.token_for(subject);
        if (!who) return run_.complain(subject.origin, who.error());

        const auto notes = [this](const record& asked, const verdict& given) {
            return tokens_.notes_for(asked, given);
        };
        const auto checked = cache_.check(subject, *who, request, answers_.needs_steps(), notes);
        if (!checked) return run_.complain(subject.origin, checked.error());
        const verdict& outcome = checked->told.outcome;
        const bool is_undetermined = outcome.status == access_status::undetermined;
        if (is_undetermined && subject.problems.empty()) complain_of(subject, outcome.obstacle);
        if (!outcome.allowed()) run_.io.raise(exit_code::no);
        const bool passes_filter =
            chosen_.only_granted.value_or(outcome.allowed()) == outcome.allowed();
        answers_.write(*checked, is_undetermined || passes_filter);
    }

    void finish() {
        answers_.finish();
        if (left_out_count_ == 0) return;
        const std::string left_out = "left out " + count_of(left_out_count_, "record") +
                                     ", since --want names rights of another type of object";
        // With no answer at all, success would read as "granted".
        if (asked_count_ == 0) throw failure(left_out + "; nothing was checked");
        run_.io.note("note: " + left_out);
    }

private:
    void complain_of_request(const record& subject, error problem) {
        if (problem.field != "attribute") return run_.complain(subject.origin, problem);
        problem.field = "--attribute";
        run_.io.complain(subject.origin, problem, "see --only-type");
    }

    void complain_of(const record& subject, access_reason obstacle) {
        const errc code =
            obstacle == access_reason::missing_mapping ? errc::missing_mapping : errc::damaged;
        run_.complain(subject.origin, {code, {}, describe(obstacle)});
    }

    session& run_;
    const check_options& chosen_;
    token_source tokens_;
    question asked_;
    report_cache cache_;
    answer_writer answers_;
    std::uint64_t asked_count_ = 0;
    std::uint64_t left_out_count_ = 0;
};

void run_check(session& run, const check_options& chosen) {
    run.open_stream(run.inputs(),
                    chosen.whose.user ? case_learning::accounts : case_learning::names, true);
    checker records(run, chosen);
    run.read_all([&records](const record& subject) { records.check(subject); });
    records.finish();
}

}  // namespace

command check_command(options& shared) {
    const auto chosen = std::make_shared<check_options>();
    command check{"check", "Say whether a token gets some rights, why, and what is audited",
                  "  secdesc check blob.bin --type file --user S-1-5-21-1-2-3-1001 --want write\n"
                  "  secdesc check '$SDS' --token whoami.txt --want WRITE_DAC --only granted\n"
                  "Exit code: 0 granted, 1 denied for any record, 2 trouble or no answer",
                  [chosen](session& run) { run_check(run, *chosen); }};
    add_token_options(check, chosen->whose);
    add_question_options(check, chosen->asked);
    add_mapping_option(check, shared);
    add_map_generic_option(check, shared);
    check.choice<bool>(
        "--only", "VERDICT", chosen->only_granted, {{"granted", true}, {"denied", false}},
        "Print only the records with this verdict. Undetermined ones are always printed");
    check.flag("--explain", chosen->explain,
               "Print the steps for every record, also when there are many");
    add_json_option(check, shared);
    add_reading_options(check, shared);
    add_naming_options(check, shared);
    return check;
}

}  // namespace secdesc::cli
