// The who command. It reads the whole case first, since an account may come after the objects that
// it has rights on.
#include "cli/check_token.hpp"
#include "cli/commands.hpp"
#include "cli/judging.hpp"

#include <secdesc/who_report.hpp>

namespace secdesc::cli {
namespace {

struct who_options {
    maybe_text want, action, attribute;
    logon_options where;
    bool lists_all = false;
};

struct who_tally {
    std::uint64_t answered = 0;
    std::uint64_t undetermined = 0;
    std::uint64_t without_dacl =
        0;  ///< Fragments, and objects whose descriptor the evidence lacks.
    std::uint64_t left_out = 0;
    bool lists_anyone = false;

    void add(const who_answer& answer) noexcept {
        const access_reason obstacle = answer.obstacle();
        const bool has_no_dacl =
            obstacle == access_reason::fragment || obstacle == access_reason::no_descriptor;
        ++(obstacle == access_reason::none ? answered : has_no_dacl ? without_dacl : undetermined);
        lists_anyone = lists_anyone || answer.lists_anyone();
    }
};

void report_tally(session& run, const who_tally& tally) {
    const std::uint64_t open = tally.undetermined + tally.without_dacl;
    if (tally.left_out != 0) {
        const std::string left_out = "left out " + count_of(tally.left_out, "record") +
                                     " that the question does not apply to";
        // With no answer at all, "no one" would be a claim without grounds.
        if (tally.answered + open == 0) throw failure(left_out + "; nothing was checked");
        run.io.note("note: " + left_out);
    }
    if (open != 0) run.io.note("note: no full answer for " + count_of(open, "record"));
    if (!tally.lists_anyone) run.io.raise(exit_code::no);
    if (tally.undetermined != 0 || (!tally.lists_anyone && (open != 0 || tally.answered == 0)))
        run.io.raise(exit_code::trouble);
}

void run_who(session& run, const who_options& chosen) {
    who_question question{.action = chosen.action.value_or(""),
                          .attribute = chosen.attribute.value_or(""),
                          .judging = judge_options_of(run),
                          .logon = chosen.where.logon};
    if (chosen.want) question.want = must(wanted_rights::parse(*chosen.want), "--want");
    who_objects objects;
    run.read_case([&](const record& subject) {
        if (run.is_selected(subject)) objects.add(subject);
    });
    run.report_filters();

    const account_index accounts(run.accounts());
    question.place = chosen_place(accounts, chosen.where);
    const bool names_rights = chosen.action || (question.want.on(object_kind::unknown).value_or(0) &
                                                rights::maximum_allowed) == 0;
    who_finder finder =
        must(who_finder::make(std::move(question), run.accounts(), accounts, run.names()),
             "--attribute");
    who_summary summary(run.names(), {run.style(), !names_rights, chosen.lists_all});
    who_tally tally;
    std::uint64_t checked = 0;
    const auto answer_for = [&](const record& subject) {
        ++checked;
        run.io.progress([checked] { return std::to_string(checked) + " objects checked"; });
        const std::optional<who_answer> answer = finder.answer(subject);
        if (!answer) {
            ++tally.left_out;
            return;
        }
        tally.add(*answer);
        run.chosen.json ? append_json(run.io.out(), subject, *answer, run.names())
                        : summary.add(subject, *answer);
        run.io.written();
    };
    run.chosen.json ? objects.for_each(answer_for) : objects.for_each_by_descriptor(answer_for);
    summary.append_to(run.io.out());
    run.io.flush();
    report_tally(run, tally);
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
    who.use = input_use::whole_case;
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
