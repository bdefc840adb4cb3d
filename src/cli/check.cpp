#include "cli/check_question.hpp"
#include "cli/check_token.hpp"
#include "cli/commands.hpp"

namespace secdesc::cli {
namespace {

struct check_options {
    token_options whose;
    question_options asked;
    std::optional<bool> only_granted;
    bool explain = false;
};

/// One record gets its steps, and many get a line each. Which it is shows only when a second one comes.
class answer_writer {
public:
    answer_writer(session& run, bool explains, std::span<const std::string> notes) noexcept
        : run_(run), explains_(explains), notes_(notes) {}

    void write(const check_report& check, bool is_shown) {
        std::string& out = run_.io.out();
        if (run_.chosen.json) {
            if (is_shown) append_json(out, check);
        } else if (explains_) {
            if (is_shown && count_++ > 0) out += '\n';
            if (is_shown) append_text(out, check, run_.names(), run_.style());
        } else {
            if (++count_ == 2) release(first_line_, true);
            if (is_shown) append_line(count_ == 1 ? first_line_ : out, check, run_.style());
            if (is_shown && count_ == 1) append_text(first_text_, check, run_.names(), run_.style());
        }
    }

    void finish() {
        if (count_ == 1) release(first_text_, false);
    }

private:
    void release(const std::string& first, bool needs_notes) {
        for (const std::string& note : notes_.first(needs_notes ? notes_.size() : 0)) run_.io.note("note: " + note);
        run_.io.out() += first;
    }

    session& run_;
    bool explains_;
    std::span<const std::string> notes_;
    std::uint64_t count_ = 0;
    std::string first_line_;
    std::string first_text_;
};

void run_check(session& run, const check_options& chosen) {
    const token_file file = token_of(run, chosen.whose);
    const token who = must(token::make(file.spec), chosen.whose.token ? "--token" : "--user");
    const question asked(run, chosen.asked);
    answer_writer answers(run, chosen.explain, file.notes);
    run.read_all([&](const record& subject) {
        auto told = explain_record(subject, who, asked.request());
        if (!told) return run.complain(subject.origin, told.error());
        const verdict& outcome = told->outcome;
        const bool is_open = outcome.status == access_status::undetermined;
        if (is_open && subject.problems.empty()) {
            run.complain(subject.origin,
                         {outcome.obstacle == access_reason::missing_mapping ? errc::missing_mapping : errc::damaged,
                          {},
                          describe(outcome.obstacle)});
        }
        if (!outcome.allowed()) run.io.raise(exit_code::no);
        answers.write({subject, who, asked.request(), *told, file.notes},
                      is_open || chosen.only_granted.value_or(outcome.allowed()) == outcome.allowed());
    });
    answers.finish();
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
    check.choice<bool>("--only", "VERDICT", chosen->only_granted, {{"granted", true}, {"denied", false}},
                       "Print only these, and undetermined ones");
    check.flag("--explain", chosen->explain, "Print the steps for every record, also when there are many");
    add_json_option(check, shared);
    add_reading_options(check, shared);
    add_naming_options(check, shared);
    return check;
}

}  // namespace secdesc::cli
