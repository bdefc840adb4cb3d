#include "cli/commands.hpp"
#include "cli/session.hpp"

namespace secdesc::cli {
namespace {

class pair_writer {
public:
    pair_writer(session& run, bool is_batch) noexcept : run_(run), is_batch_(is_batch) {}

    void operator()(const record* before, const record* after) const {
        std::optional<comparison> compared;
        if (before != nullptr && after != nullptr && before->is_sound() && after->is_sound())
            compared = must(diff(*before, *after, run_.names()), "diff");
        const bool is_same = compared && compared->same();
        const diff_report pair{before, after, compared ? &*compared : nullptr};
        std::string& out = run_.io.out();
        if (run_.chosen.json) {
            append_json(out, pair);
        } else if (!is_same || !is_batch_) {
            if (different_ > 0) out += '\n';
            append_text(out, pair, run_.style());
        }
        ++(is_same ? same_ : different_);
        if (!is_same) run_.io.raise(exit_code::no);
        run_.io.written();
    }

    void finish() const {
        if (!is_batch_ || run_.chosen.json) return;
        run_.io.out() += (different_ > 0 ? "\n" : "") + std::to_string(different_) + " different, " +
                         std::to_string(same_) + " the same.\n";
    }

private:
    session& run_;
    bool is_batch_;
    mutable std::uint64_t same_ = 0;
    mutable std::uint64_t different_ = 0;
};

void run_diff(session& run) {
    const std::vector<input> inputs = run.inputs();
    if (inputs.size() > 2) throw failure("diff takes two inputs, or one that holds two descriptors");
    record_pairer pairer;
    std::array<std::uint64_t, 2> counts{};
    run.read(inputs.front(), [&](const record& before) {
        ++counts[0];
        pairer.add_before(before);
    });
    if (counts[0] == 0) return;
    if (inputs.size() == 1 && counts[0] != 2) {
        throw failure("a single input must hold exactly two descriptors, but this has " + std::to_string(counts[0]) +
                      "; give a second input");
    }
    const pair_writer write(run, inputs.size() == 2 && counts[0] > 1);
    if (inputs.size() == 2) {
        run.read(inputs.back(), [&](const record& after) {
            ++counts[1];
            pairer.add_after(after, write);
        });
        if (counts[1] == 0) return;
    }
    pairer.finish(write);
    write.finish();
}

}  // namespace

command diff_command(options& shared) {
    command diff{"diff", "Say what changed, and whether anyone's access did",
                 "  secdesc diff before.icacls after.icacls\n"
                 "  secdesc diff event-4670.xml\n"
                 "Records are paired by name. One input must hold exactly two descriptors.\n"
                 "Exit code: 0 the same, 1 different, 2 trouble",
                 run_diff};
    add_map_generic_option(diff, shared);
    add_json_option(diff, shared);
    add_reading_options(diff, shared);
    add_naming_options(diff, shared);
    return diff;
}

}  // namespace secdesc::cli
