// The diff command: two inputs against each other, or the changes that one input of events records.
#include "front/cli/commands.hpp"
#include "front/cli/judging.hpp"

namespace secdesc::cli {
namespace {

/// What the pairs of one run are.
enum class pair_source : std::uint8_t { lone_pair, two_inputs, events };

/// Compares each pair, prints it, and counts.
class pair_writer {
public:
    pair_writer(session& run, const naming& names)
        : run_(run), names_(names), judging_(judge_options_of(run)) {}

    void write(const record* before, const record* after, pair_source source) {
        std::optional<comparison> compared;
        const bool is_pair = before != nullptr && after != nullptr;
        if (is_pair && before->view.is_sound() && after->view.is_sound())
            compared = must(diff(*before, *after, names_, judging_), "diff");
        diff_report pair{before, after, compared ? &*compared : nullptr, {}, &names_};
        if (source == pair_source::events) pair.paired_by = pairing::event;
        if (source == pair_source::two_inputs && is_pair)
            pair.paired_by = pairing_of(*before, *after);
        if (pair.paired_by == pairing::position) ++by_position_;
        if (pair.paired_by == pairing::security_id) ++by_security_id_;

        const bool is_same = compared && compared->same();
        std::string& out = run_.io.out();
        if (run_.chosen.json) {
            append_json(out, pair);
        } else if (!is_same || source != pair_source::two_inputs) {
            if (std::exchange(has_printed_, true)) out += '\n';
            append_text(out, pair, run_.style());
        }
        if (is_pair && !compared) {
            ++damaged_;
        } else {
            ++(is_same ? same_ : different_);
        }
        if (!is_same) run_.io.raise(exit_code::no);
        run_.io.written();
    }

    void finish() const {
        if (by_position_ > 0) {
            run_.io.note("note: " + count_of(by_position_, "pair") +
                         " matched by position alone, since the records have no names");
        }
        if (by_security_id_ > 0) {
            run_.io.note("note: " + count_of(by_security_id_, "pair") +
                         " matched by security id alone, which holds only if both inputs are from "
                         "the same volume");
        }
        const bool has_printed_only_pair = same_ + different_ + damaged_ < 2 && has_printed_;
        if (!run_.chosen.json && !has_printed_only_pair) write_totals();
    }

private:
    void write_totals() const {
        std::string& out = run_.io.out();
        if (has_printed_) out += '\n';
        out += std::to_string(different_) + " different, " + std::to_string(same_) + " the same";
        if (damaged_ != 0) out += ", " + std::to_string(damaged_) + " too damaged to compare";
        out += ".\n";
    }

    session& run_;
    const naming& names_;
    judge_options judging_;
    bool has_printed_ = false;
    std::uint64_t same_ = 0;
    std::uint64_t different_ = 0;
    std::uint64_t damaged_ = 0;
    std::uint64_t by_position_ = 0;
    std::uint64_t by_security_id_ = 0;
};

void diff_one_input(session& run, const input& source) {
    run.open_stream({source}, case_learning::names, true);
    pair_writer pairs(run, run.names());
    const auto write_change = [&](const record* before, const record* after) {
        pairs.write(before, after, pair_source::events);
    };
    event_pairer changes;
    record_pairer others;
    bool has_changes = false;
    std::uint64_t other_count = 0;
    run.read_all([&](const record& found) {
        if (changes.add(found, write_change)) {
            has_changes = true;
        } else if (++other_count <= 2) {
            others.add_before(found);
        }
    });
    if (has_changes) {
        changes.finish(write_change);
        if (other_count > 0)
            run.io.note("note: left out " + count_of(other_count, "descriptor") +
                        " that no event gives as an old or a new value");
    } else if (other_count == 2) {
        others.finish([&](const record* before, const record* after) {
            pairs.write(before, after, pair_source::lone_pair);
        });
    } else if (other_count == 0) {
        return;
    } else {
        throw failure(
            "a single input must hold events with old and new values, or exactly two descriptors, "
            "but this has " +
            std::to_string(other_count) + "; give a second input");
    }
    pairs.finish();
}

bool has_descriptors(const case_model& model) {
    const auto gave_any = [](const input_summary& each) {
        return each.records + each.problems != 0;
    };
    return model.size() != 0 && std::ranges::any_of(model.inputs(), gave_any);
}

void diff_two_inputs(session& run, const input& first, const input& second) {
    const case_model before = run.read_model({first}, true);
    if (!has_descriptors(before)) return run.io.raise(exit_code::trouble);
    const case_model after = run.read_model({second}, true);
    if (!has_descriptors(after)) return run.io.raise(exit_code::trouble);
    const std::size_t before_count = before.count(run.filter());
    const std::size_t after_count = after.count(run.filter());
    run.report_filter(before.size() + after.size(), before_count + after_count);
    if (before_count + after_count == 0) return;

    naming names = before.names();
    after.book().add_names_to(names);
    pair_writer pairs(run, names);
    const auto write = [&](const record* was, const record* is) {
        const bool is_lone =
            before_count == 1 && after_count == 1 && was != nullptr && is != nullptr;
        pairs.write(was, is, is_lone ? pair_source::lone_pair : pair_source::two_inputs);
    };
    for (const std::string& note : pair_cases(before, after, run.filter(), write))
        run.io.note("note: " + note);
    pairs.finish();
}

void run_diff(session& run) {
    const std::vector<input> inputs = run.inputs();
    if (inputs.size() > 2)
        throw failure("diff takes two inputs, or one that holds events or two descriptors");
    if (inputs.size() == 1) return diff_one_input(run, inputs.front());
    diff_two_inputs(run, inputs.front(), inputs.back());
}

}  // namespace

command diff_command(options& shared) {
    command diff{
        "diff", "Say what changed, and whether anyone's access did",
        "  secdesc diff before.icacls after.icacls\n"
        "  secdesc diff security-events.xml\n"
        "The records of two inputs are paired by name, within each host and each volume or\n"
        "hive. A single input must hold events, whose old and new values are compared, or\n"
        "exactly two descriptors.\n"
        "Exit code: 0 the same, 1 different, 2 trouble",
        run_diff};
    add_mapping_option(diff, shared);
    add_map_generic_option(diff, shared);
    add_json_option(diff, shared);
    add_reading_options(diff, shared);
    add_naming_options(diff, shared);
    return diff;
}

}  // namespace secdesc::cli
