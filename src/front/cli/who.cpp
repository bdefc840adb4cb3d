// The who command. It reads the whole case first, since an account may come after the objects that
// it has rights on.
#include "front/cli/check_token.hpp"
#include "front/cli/commands.hpp"
#include "front/cli/judging.hpp"

#include <secdesc/who_report.hpp>

namespace secdesc::cli {
namespace {

struct who_options {
    std::optional<std::string> want, action, attribute;
    logon_options where;
    bool lists_all = false;
};

/// How many records got which kind of answer.
struct who_tally {
    std::uint64_t answered = 0;
    std::uint64_t undetermined = 0;
    std::uint64_t without_dacl = 0;  ///< Fragments, and objects whose descriptor is missing.
    std::uint64_t not_applicable = 0;
    bool lists_anyone = false;

    void add(const who_result& found) noexcept {
        if (!found.answer) {
            not_applicable += found.count;
            return;
        }
        switch (found.answer->obstacle()) {
        case access_reason::none: answered += found.count; break;
        case access_reason::fragment:
        case access_reason::no_descriptor: without_dacl += found.count; break;
        default: undetermined += found.count;
        }
        lists_anyone = lists_anyone || found.answer->lists_anyone();
    }

    [[nodiscard]] std::uint64_t unanswered() const noexcept { return undetermined + without_dacl; }
    [[nodiscard]] std::uint64_t checked() const noexcept { return answered + unanswered(); }
    [[nodiscard]] std::uint64_t total() const noexcept { return checked() + not_applicable; }
};

/// Tells the user why some records were not checked.
std::string describe_applicability(const who_options& chosen) {
    if (chosen.attribute) return "--attribute applies only to directory objects";
    if (!chosen.action) return "--want names the rights of another type of object";
    const std::string opening = "--can " + *chosen.action + " applies only to ";
    if (chosen.action == "dcsync" || chosen.action == "dcshadow")
        return opening + "the root of a domain";
    return opening + "live directory objects of the classes that have this right";
}

/// Writes the closing notes, and sets the exit code.
void report_tally(session& run, const who_options& chosen, const who_tally& tally) {
    if (tally.not_applicable != 0) {
        const std::string reason = describe_applicability(chosen);
        // With no answer at all, "no one" would be a claim without grounds.
        if (tally.checked() == 0) throw failure("nothing was checked, as " + reason);
        run.io.note("note: checked " + std::to_string(tally.checked()) + " of " +
                    count_of(tally.total(), "record") + ", as " + reason);
    }
    if (tally.unanswered() != 0)
        run.io.note("note: no full answer for " + count_of(tally.unanswered(), "record"));
    const bool all_are_answered = tally.answered != 0 && tally.unanswered() == 0;
    if (!tally.lists_anyone) run.io.raise(all_are_answered ? exit_code::no : exit_code::trouble);
    if (tally.undetermined != 0) run.io.raise(exit_code::trouble);
}

who_question question_from(const session& run, const who_options& chosen) {
    who_question question{.action = chosen.action.value_or(""),
                          .attribute = chosen.attribute.value_or(""),
                          .judging = judge_options_of(run),
                          .logon = chosen.where.logon};
    if (chosen.want) question.want = must(wanted_rights::parse(*chosen.want), "--want");
    return question;
}

/// Whether the question asks for whatever rights there are, so that the text must list them.
bool asks_for_any_rights(const who_question& question) {
    const access_mask wanted = question.want.on(object_kind::unknown).value_or(0);
    return question.action.empty() && (wanted & rights::maximum_allowed) != 0;
}

void run_who(session& run, const who_options& chosen) {
    who_question question = question_from(run, chosen);
    const case_model model = run.read_model(run.inputs());
    run.report_filter(model.size(), model.count(run.filter()));

    question.place = chosen_place(model.accounts(), chosen.where);
    who_summary summary(model.names(),
                        {run.style(), asks_for_any_rights(question), chosen.lists_all});
    const who_order order = run.chosen.json    ? who_order::as_read
                            : chosen.lists_all ? who_order::by_descriptor
                                               : who_order::summary;
    who_cursor cursor =
        must(who_cursor::make(model, std::move(question), run.filter(), order), "--attribute");

    const bool is_output_shown = is_terminal(stdout);
    who_tally tally;
    const auto show_progress = [&] {
        run.io.progress([&tally] { return count_of(tally.total(), "object") + " checked"; });
    };
    const auto drain = [&] {
        run.io.written();
        // On a terminal the progress line would land in the middle of the line of JSON.
        if (!is_output_shown) show_progress();
    };
    while (const std::optional<who_result> found = cursor.next()) {
        show_progress();
        tally.add(*found);
        if (!run.chosen.json) {
            summary.add_result(*found);
        } else if (found->answer) {
            append_json(run.io.out(), found->subject, *found->answer, model.names(), drain);
            run.io.written();
        }
    }
    summary.append_to(run.io.out());
    run.io.flush();
    report_tally(run, chosen, tally);
}

}  // namespace

command who_command(options& shared) {
    const auto chosen = std::make_shared<who_options>();
    command who{"who",
                "List the trustees and accounts that get some rights, and through which groups",
                "  secdesc who ntds.dit --can dcsync\n"
                "  secdesc who triage/ --match '*\\System32\\drivers' --want write\n"
                "Exit code: 0 someone is listed, 1 no one is, 2 trouble or no answer",
                [chosen](session& run) { run_who(run, *chosen); }};
    who.add("--want", "RIGHTS", chosen->want,
            "A number, names such as WRITE_DAC joined by commas, read, write, execute or all "
            "(default: anything)");
    choices<std::string> actions;
    for (const std::string_view action : who_actions()) actions.emplace_back(action, action);
    who.choice("--can", "ACTION", chosen->action, actions,
               "An action in a directory, in place of --want")
        .excludes = "--want";
    who.add("--attribute", "NAME", chosen->attribute,
            "Ask about one attribute, property set or extended right of a directory object")
        .excludes = "--can";
    add_logon_options(who, chosen->where);
    add_mapping_option(who, shared);
    add_map_generic_option(who, shared);
    who.flag("--all", chosen->lists_all,
             "List every object, account and group, in place of counting the rest");
    add_json_option(who, shared);
    add_reading_options(who, shared);
    add_naming_options(who, shared);
    return who;
}

}  // namespace secdesc::cli
