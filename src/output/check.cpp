// The answer to an access check, in words and in JSON.
#include "descriptor/core/digits.hpp"
#include "descriptor/decode/parts.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/known_sids.hpp"
#include "evidence/record/origin_text.hpp"
#include "output/json_writer.hpp"
#include "output/pieces.hpp"
#include "output/table.hpp"
#include "questions/judge/ace_words.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/text.hpp>

namespace secdesc {
namespace {

struct check_remark {
    bool explanation::* applies;
    std::string_view text;

    /// For a verdict on one line. It is empty if the verdict holds without the remark.
    std::string_view brief{};
};

constexpr auto check_remarks = std::to_array<check_remark>({
    {&explanation::depends_on_generic_rights,
     "ACEs with generic rights count for nothing on a stored object, but mapping them could change "
     "this answer; if this descriptor is yet to be applied, use --map-generic",
     "may differ under --map-generic"},
    {&explanation::depends_on_central_policy,
     "the SACL names a central access policy, which could take rights away; --policy gives its "
     "rules",
     "unless its central policy denies it"},
    {&explanation::depends_on_callback_types,
     "the answer depends on conditional deny or conditional object ACEs, which Microsoft documents "
     "but the kernel may ignore",
     "differs under --kernel-callbacks"},
    {&explanation::has_mapped_aces,
     "the generic rights in the ACEs were mapped, as Windows does before it uses them"},
    {&explanation::has_legacy_com_aces,
     "the ACEs have only COM_RIGHTS_EXECUTE, which then stands for all local and remote rights"},
});

constexpr auto stage_titles = std::to_array<std::string_view>(
    {"request", "trust label", "access filter", "integrity", "privilege", "owner", "DACL",
     "restricting SIDs", "AppContainer", "central policy"});

constexpr auto status_tints = std::to_array({tint::green, tint::red, tint::red, tint::yellow});
constexpr auto effect_tints = std::to_array({tint::green, tint::red, tint::yellow, tint::dim});

std::string painted_status(const verdict& outcome, text_style style) {
    std::string word(name_of(outcome.status));
    std::transform(word.begin(), word.end(), word.begin(),
                   [](char c) { return c == '_' ? ' ' : to_upper(c); });
    return painted(word, status_tints[static_cast<std::size_t>(outcome.status)], style);
}

/// What was granted, or what was refused, or why there is no answer.
std::string summary_of(const check_report& check) {
    const verdict& outcome = check.told.outcome;
    if (outcome.status == access_status::undetermined)
        return std::string(describe(outcome.obstacle));
    if (outcome.allowed()) return mask_with_meaning(outcome.granted, check.subject.kind);
    return check.told.requested == rights::maximum_allowed
               ? "no access at all"
               : mask_with_meaning(check.told.requested, check.subject.kind);
}

class check_writer {
public:
    check_writer(std::string& out, const check_report& check, const naming& names,
                 text_style style) noexcept
        : out_(out), check_(check), names_(names), style_(style) {}

    void write() {
        out_ += concat(painted_status(check_.told.outcome, style_), "  ", summary_of(check_), "\n");
        write_question();
        write_steps();
        write_types();
        write_audit();
    }

private:
    [[nodiscard]] std::string list_of(const std::vector<sid>& ids) const {
        constexpr std::size_t most = 12;
        std::string text;
        for (const sid& id : std::span(ids).first(std::min(most, ids.size()))) {
            append_item(text, names_.name_of(id).empty() ? to_string(id) : names_.name_of(id));
        }
        return ids.size() > most ? concat(text, " and ", std::to_string(ids.size() - most), " more")
                                 : text;
    }

    void write_question() {
        const token_spec& spec = check_.who.spec();
        table lines({table::unlimited, 100}, 0);
        const auto add = [&lines](std::string label, std::string text, tint colour = tint::none) {
            if (!text.empty()) lines.add_row({{std::move(label), colour}, {std::move(text)}});
        };
        add("Object", to_string(check_.subject.origin));
        add("User", describe_sid(spec.user, names_, false));
        add("Groups", list_of(spec.groups));
        add("Deny only", list_of(spec.deny_only));
        add("Restricted", list_of(spec.restricted));
        add("Package", describe_sid(spec.package, names_, false));
        add("Integrity", describe_sid(spec.integrity, names_, false));
        std::string privileges;
        for (const std::string& name : spec.privileges) append_item(privileges, name);
        add("Privileges", privileges);
        if (check_.request.rules == rule_set::classic) add("Rules", "classic (Windows 2000)");
        for (const std::string& note : check_.notes) add("Note", note, tint::yellow);
        for (const check_remark& each : check_remarks) {
            if (check_.told.*each.applies) add("Note", std::string(each.text), tint::yellow);
        }
        lines.append_to(out_, style_);
    }

    void write_heading(std::string_view title) {
        out_ += concat("\n", painted(title, tint::bold, style_), "\n");
    }

    [[nodiscard]] std::string describe_step(const access_step& step) const {
        const bool has_rights = step.effect != access_effect::skipped && step.mask != 0;
        std::string text = step.effect == access_effect::limited ? "to at most " : "";
        if (has_rights || !text.empty()) text += mask_with_meaning(step.mask, check_.subject.kind);
        if (step.reason != access_reason::none) append_item(text, describe(step.reason), ": ");
        return text;
    }

    void write_steps() {
        if (check_.told.steps.empty()) return;
        write_heading("Steps");
        table rows({table::unlimited, table::unlimited, 100}, 2);
        std::array<std::vector<std::optional<ace_view>>, 2> aces;
        for (const acl_facts& facts : both_acls) {
            auto& by_index = aces[static_cast<std::size_t>(facts.kind)];
            for (const ace_view ace : check_.subject.view.acl(facts.kind)) {
                by_index.resize(ace.index());
                by_index.emplace_back(ace);
            }
        }
        for (const access_step& step : check_.told.steps) {
            std::string where(stage_titles[static_cast<std::size_t>(step.stage)]);
            if (step.ace) where += concat(" ACE ", std::to_string(*step.ace));
            const tint colour = effect_tints[static_cast<std::size_t>(step.effect)];
            rows.add_row(
                {{where}, {std::string(name_of(step.effect)), colour}, {describe_step(step)}});
            const auto& by_index = aces[static_cast<std::size_t>(acl_of(step.stage))];
            if (!step.ace || *step.ace >= by_index.size()) continue;
            if (const auto& ace = by_index[*step.ace])
                rows.add_note(2, {describe_ace(*ace, check_.subject, names_), tint::dim});
        }
        rows.append_to(out_, style_);
    }

    void write_types() {
        const auto types = check_.request.object_types;
        const bool has_each_answer = check_.told.granted_per_type.size() == types.size();
        if (types.empty() || !has_each_answer || check_.told.steps.empty()) return;
        write_heading("Granted for each object type");
        table rows({table::unlimited, table::unlimited, 80}, 2);
        for (std::size_t node = 0; node < types.size(); ++node) {
            rows.add_row(
                {{std::to_string(types[node].level)},
                 {describe_guid(types[node].id, names_)},
                 {mask_with_meaning(check_.told.granted_per_type[node], check_.subject.kind)}});
        }
        rows.append_to(out_, style_);
    }

    void write_audit() {
        if (check_.told.outcome.status == access_status::undetermined) return;
        const acl_view sacl = check_.subject.view.sacl();
        write_heading("Audit");
        table rows({table::unlimited, table::unlimited, 100}, 2);
        for (const audit_event& event : check_.told.audit) {
            rows.add_row({{concat("SACL ACE ", std::to_string(event.ace))},
                          {event.is_success ? "success" : "failure", tint::cyan},
                          {mask_with_meaning(event.mask, check_.subject.kind)}});
        }
        if (is_lost(sacl.state())) {
            rows.add_note(0, {"The SACL is damaged or unreadable, so other events may be due.",
                              tint::yellow});
        } else if (check_.told.audit.empty()) {
            rows.add_note(0, {sacl.state() == part_state::absent
                                  ? "No event: there is no SACL, or it was not collected."
                                  : "No event: no entry of the SACL fires."});
        } else {
            rows.add_note(0, {"Windows logs these only where its audit policy is on."});
        }
        rows.append_to(out_, style_);
    }

    std::string& out_;
    const check_report& check_;
    const naming& names_;
    text_style style_;
};

}  // namespace

void append_text(std::string& out, const check_report& check, const naming& names,
                 text_style style) {
    check_writer(out, check, names, style).write();
}

void append_verdict_start(std::string& out, const verdict& outcome, text_style style) {
    constexpr std::size_t status_width = 7;
    const std::size_t padding =
        status_width - std::min(status_width, name_of(outcome.status).size());
    (out += painted_status(outcome, style)).append(padding + 2, ' ');
}

void append_verdict_end(std::string& out, const check_report& check, text_style style) {
    (out += "  ") += painted(summary_of(check), tint::dim, style);
    for (const check_remark& each : check_remarks) {
        if (check.told.*each.applies && !each.brief.empty())
            out += concat("  ", painted(concat("[", each.brief, "]"), tint::yellow, style));
    }
    out += '\n';
}

void append_line(std::string& out, const check_report& check, text_style style) {
    append_verdict_start(out, check.told.outcome, style);
    append_origin(out, check.subject.origin);
    append_verdict_end(out, check, style);
}

void append_check_members(std::string& out, const check_report& check) {
    const explanation& explained = check.told;
    json_writer json(out, json_writer::members_only);
    json.key("allowed").boolean(explained.outcome.allowed());
    json.key("status").word(name_of(explained.outcome.status));
    if (explained.outcome.obstacle != access_reason::none)
        json.key("reason").word(name_of(explained.outcome.obstacle));
    json.key("requested").number(explained.requested);
    json.key("granted").number(explained.outcome.granted);
    if (!explained.granted_per_type.empty())
        json.key("granted_per_type").list(explained.granted_per_type, [&json](access_mask mask) {
            json.number(mask);
        });
    if (explained.depends_on_generic_rights) json.key("depends_on_generic_rights").boolean(true);
    if (explained.depends_on_central_policy) json.key("depends_on_central_policy").boolean(true);
    json.key("steps").list(explained.steps, [&json](const access_step& step) {
        json.open('{');
        json.key("stage").word(name_of(step.stage));
        if (step.ace) json.key("ace").number(*step.ace);
        json.key("effect").word(name_of(step.effect));
        json.key("mask").number(step.mask);
        if (step.reason != access_reason::none) json.key("reason").word(name_of(step.reason));
        json.close('}');
    });
    json.key("audit").list(explained.audit, [&json](const audit_event& event) {
        json.open('{');
        json.key("ace").number(event.ace);
        json.key("outcome").word(event.is_success ? "success" : "failure");
        json.key("mask").number(event.mask);
        json.close('}');
    });
    json.key("notes").open('[');
    for (const std::string& note : check.notes) json.string(note);
    for (const check_remark& each : check_remarks) {
        if (explained.*each.applies) json.string(each.text);
    }
    json.close(']');
    json.end_members();
}

void append_json(std::string& out, const check_report& check) {
    std::string members;
    append_check_members(members, check);
    append_answer_json(out, check.subject, members);
}

}  // namespace secdesc
