// diff and lint.
#include "cli/commands.hpp"
#include "cli/session.hpp"

#include <algorithm>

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

void require_known_code(const std::string& code) {
    const auto codes = lint_codes();
    if (std::find(codes.begin(), codes.end(), code) != codes.end()) return;
    std::string known;
    for (const std::string_view each : codes) (known += known.empty() ? "" : ", ") += each;
    throw failure("--ignore: '" + code + "' is not one of " + known);
}

}  // namespace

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

void run_lint(session& run) {
    const options& chosen = run.chosen;
    std::for_each(chosen.ignored.begin(), chosen.ignored.end(), require_known_code);
    std::uint64_t untyped = 0;
    bool has_findings = false;
    run.read_all([&](const record& subject) {
        std::vector<finding> findings = lint(subject, run.names());
        std::erase_if(findings, [&chosen](const finding& each) {
            return each.level < chosen.least ||
                   std::find(chosen.ignored.begin(), chosen.ignored.end(), each.code) != chosen.ignored.end();
        });
        if (subject.kind == object_kind::unknown && subject.is_sound()) ++untyped;
        if (!findings.empty()) run.io.raise(exit_code::no);
        if (chosen.json) return append_json(run.io.out(), lint_report{subject, findings});
        if (!findings.empty() && std::exchange(has_findings, true)) run.io.out() += '\n';
        append_text(run.io.out(), lint_report{subject, findings}, run.style());
    });
    if (chosen.json) return;
    if (run.io.code() == exit_code::yes) run.io.note("no findings");
    if (untyped > 0)
        run.io.note("note: for " + std::to_string(untyped) +
                    " without a known type, only the rights that all objects share were judged; see --type");
}

}  // namespace secdesc::cli
