// The edit command. It works on a copy of each record.
#include "front/cli/commands.hpp"
#include "front/cli/writer.hpp"

#include <secdesc/edit.hpp>
#include <secdesc/sddl.hpp>

namespace secdesc::cli {
namespace {

struct edit_options {
    std::optional<std::string> owner, group;
    texts added, removed;
    std::optional<bool> keeps_inherited;  ///< Set if inheritance is to be blocked.
    bool sort = false;
};

class editor {
public:
    editor(session& run, const edit_options& chosen) : run_(run), chosen_(chosen) {
        const naming names = run.lenient_names();
        if (chosen.owner) owner_ = must(names.find_sid(*chosen.owner), "--owner");
        if (chosen.group) group_ = must(names.find_sid(*chosen.group), "--group");
        for (const std::string& text : chosen.removed)
            removed_.push_back(must(names.find_sid(text), "--remove"));
        for (const std::string& text : chosen.added) {
            const std::string in_parentheses = text.starts_with('(') ? text : "(" + text + ")";
            added_.push_back(must(parse_ace(in_parentheses, names.bases()), "--add"));
            is_symbolic_ = is_symbolic_ || !require_no_placeholder(added_.back().view().bytes());
        }
        is_symbolic_ = is_symbolic_ || is_placeholder(owner_) || is_placeholder(group_);
        const bool edits_aces = !removed_.empty() || !added_.empty() ||
                                chosen.keeps_inherited.has_value() || chosen.sort;
        if (!owner_ && !group_ && !edits_aces) {
            throw failure(
                "edit what? Give --owner, --group, --add, --remove, --block-inheritance or --sort");
        }
    }

    [[nodiscard]] bool is_symbolic() const noexcept { return is_symbolic_; }

    [[nodiscard]] result<descriptor> edited(const record& subject) const {
        descriptor copy(subject.view);
        if (owner_) copy.set_owner(owner_);
        if (group_) copy.set_group(group_);
        if (const auto& keeps = chosen_.keeps_inherited) {
            if (copy.dacl().state() == part_state::absent)
                run_.io.warn(subject.origin, "there is no DACL to protect");
            block_inheritance(copy, acl_kind::dacl,
                              *keeps ? inherited_aces::keep : inherited_aces::drop);
        }
        for (std::size_t index = 0; index < removed_.size(); ++index) {
            // An alias without its base cannot be told from the SIDs that are written out.
            if (const auto real = require_no_placeholder(removed_[index].view().bytes());
                !real && !subject.symbolic)
                return real.error();
            if (remove_trustee(copy, removed_[index]) == 0)
                run_.io.warn(subject.origin, "no ACE names " + chosen_.removed[index]);
        }
        for (const ace& each : added_) {
            const bool is_for_dacl = each.view().traits().belongs_in_dacl();
            if (is_for_dacl && copy.dacl().state() != part_state::present) {
                run_.io.warn(subject.origin,
                             "there was no DACL, so all access that the new ACE does not grant is "
                             "now denied");
            }
            const auto added = add_canonically(is_for_dacl ? copy.dacl() : copy.sacl(), each);
            if (!added) return added.error();
        }
        if (chosen_.sort) sort_canonically(copy.dacl());
        return copy;
    }

private:
    session& run_;
    const edit_options& chosen_;
    sid owner_;
    sid group_;
    std::vector<sid> removed_;
    std::vector<ace> added_;
    bool is_symbolic_ = false;
};

void run_edit(session& run, const edit_options& chosen) {
    run.open_stream(run.inputs(), case_learning::names, false);
    const editor changes(run, chosen);
    const output_format format = run.chosen.to.value_or(output_format::sddl);
    const record_writer write(run, format);
    run.read_all([&](const record& subject) {
        if (!subject.is_sound()) return;
        const auto copy = changes.edited(subject);
        if (!copy) return run.complain(subject.origin, copy.error());
        const auto bytes = encode(*copy);
        if (!bytes) return run.complain(subject.origin, bytes.error());
        // The copy keeps the context, so that a fragment or a template is still judged as one.
        record edited = subject;
        edited.assign(salvage(*bytes));
        edited.warnings.clear();
        edited.symbolic =
            (subject.symbolic || changes.is_symbolic()) && !require_no_placeholder(*bytes);
        if (subject.is_fragment && format != output_format::json && format != output_format::csv)
            run.io.warn(
                subject.origin,
                "this is only a fragment, which the copy does not show; --to json keeps that");
        write(edited);
    });
}

}  // namespace

command edit_command(options& shared) {
    const auto chosen = std::make_shared<edit_options>();
    command edit{"edit", "Print a changed copy; the input is never touched",
                 "  secdesc edit blob.bin --remove Everyone --add '(A;;FR;;;BU)'\n"
                 "  secdesc edit blob.bin --add '(D;;FW;;;BU)' | secdesc check --type file --user "
                 "BG --want write\n"
                 "Edits apply in the order in which they are listed above.",
                 [chosen](session& run) { run_edit(run, *chosen); }};
    edit.add("--owner", "SID", chosen->owner, "Set the owner");
    edit.add("--group", "SID", chosen->group, "Set the group");
    edit.choice<bool>("--block-inheritance", "ACES", chosen->keeps_inherited,
                      {{"keep", true}, {"drop", false}},
                      "Protect the DACL from inheritance, and keep its inherited ACEs as explicit "
                      "ones or drop them");
    edit.add("--remove", "SID", chosen->removed, "Remove a trustee's ACEs from both ACLs");
    edit.add("--add", "ACE", chosen->added, "Add an ACE, written as SDDL, in its canonical place");
    edit.flag("--sort", chosen->sort, "Sort the DACL into canonical order");
    add_output_options(edit, shared, "The format to write (default: sddl)");
    add_reading_options(edit, shared);
    add_naming_options(edit, shared);
    return edit;
}

}  // namespace secdesc::cli
