// The survey for a terminal. It is meant to be read from top to bottom, so every list is short.
#include "descriptor/core/ascii.hpp"
#include "output/review/wording.hpp"
#include "output/table.hpp"

#include <utility>

namespace secdesc {
namespace {

using namespace wording;

constexpr std::size_t line_limit = 130;

/// How many of each a list shows.
struct list_limits {
    std::size_t findings = 200;
    std::size_t changes = 30;
    std::size_t inputs = 20;
    std::size_t within = 3;  ///< Objects, members and so on, in one finding, change or input.
};
constexpr list_limits long_lists{SIZE_MAX, SIZE_MAX, SIZE_MAX, 20};

class survey_printer {
public:
    survey_printer(std::string& out, const survey_report& report, const naming& names,
                   text_style style)
        : out_(out),
          report_(report),
          names_(names),
          style_(style),
          most_(report.with_stock ? long_lists : list_limits{}),
          counts_(count_all(report)),
          names_files_(has_several_files(report.result)) {}

    void print() {
        line(verdict_of(report_, counts_), 0, tint::bold);
        for (const std::string& sentence : summary_of(report_, counts_)) line(sentence, 0);
        print_findings();
        print_changes();
        print_coverage();
    }

private:
    void line(std::string text, std::size_t indent, tint colour = tint::none) {
        table wrapped({line_limit - indent}, indent);
        wrapped.add_row({{std::move(text), colour}});
        wrapped.append_to(out_, style_);
    }

    void heading(std::string_view title) {
        out_ += concat("\n", painted(title, tint::bold, style_), "\n");
    }

    void more(std::uint64_t total, std::size_t listed, std::string_view noun, std::size_t indent) {
        if (total > listed)
            line(concat("and ", amount(total - listed, concat("more ", noun))), indent, tint::dim);
    }

    /// A name is never wrapped, so that it can be searched for and copied.
    void print_objects(const std::vector<survey_object>& objects, std::uint64_t total) {
        const std::size_t listed = std::min(objects.size(), most_.within);
        std::string_view last_file;
        for (const survey_object& each : std::span(objects).first(listed)) {
            out_ += concat("     ", painted(label_of(each), tint::cyan, style_));
            const bool is_new_file = std::exchange(last_file, each.file) != each.file;
            if (names_files_ && is_new_file && !each.name.starts_with(each.file))
                out_ += painted(concat("  (", each.file, ")"), tint::dim, style_);
            if (&each == &objects[listed - 1] && total > listed)
                out_ +=
                    painted(concat("  and ", number(total - listed), " more"), tint::dim, style_);
            out_ += '\n';
        }
    }

    [[nodiscard]] std::string name_hosts(const survey_finding& found) const {
        std::string hosts;
        const std::size_t listed = std::min(found.hosts.size(), most_.within);
        for (const std::string& each : std::span(found.hosts).first(listed))
            append_item(hosts, each);
        if (found.hosts.size() > listed)
            hosts += concat(" and ", number(found.hosts.size() - listed), " more");
        return hosts;
    }

    void print_members(const survey_finding& found) {
        if (found.account_count == 0) return;
        std::string members;
        const std::size_t listed = std::min(found.accounts.size(), 2 * most_.within);
        for (const gaining_account& each : std::span(found.accounts).first(listed)) {
            append_item(members, each.name.empty() ? to_string(each.id) : each.name);
            if (each.disabled) members += " (disabled)";
            if (each.via.size() > 1) members += concat(" through ", each.via.front());
        }
        if (found.account_count > listed)
            members += concat(" and ", number(found.account_count - listed), " more");
        line(concat("Members: ", members, "."), 5);
    }

    void print_finding(const survey_finding& found, std::size_t rank) {
        constexpr auto tints = std::to_array({tint::dim, tint::yellow, tint::red});
        std::string notes = extent_of(found);
        if (!found.hosts.empty()) append_item(notes, "on " + name_hosts(found), "; ");
        if (!state_of(found).empty()) append_item(notes, state_of(found), "; ");
        if (!found.also.empty() && !report_.with_stock)
            append_item(notes, amount(found.also.size(), "lesser finding"), "; ");
        if (found.stock) append_item(notes, concat("stock: ", found.stock_reason), "; ");
        std::string label = std::to_string(rank) + ".";
        label.insert(0, 4 - std::min<std::size_t>(label.size(), 4), ' ');
        const tint level_tint = tints[static_cast<std::size_t>(found.level)];
        out_ += concat(label, " ", painted(name_of(found.level), level_tint, style_), "  ",
                       painted(found.code, tint::bold, style_));
        if (!notes.empty())
            out_ += concat("  ", painted(concat("(", notes, ")"), tint::dim, style_));
        out_ += '\n';
        print_objects(found.objects, found.object_count);
        line(found.message, 5);
        if (report_.with_stock) {
            for (const std::string& each : found.also) line(concat("Also: ", each), 5);
        }
        print_members(found);
        const std::size_t listed = std::min(found.events.size(), most_.within);
        for (const record_event& each : std::span(found.events).first(listed))
            line(history_of(each, names_), 5);
    }

    void print_findings() {
        if (counts_.shown_count == 0) return;
        heading("Findings");
        std::size_t listed = 0;
        for (const survey_finding& each : report_.result.findings) {
            if (!report_.shows(each) || listed == most_.findings) continue;
            if (listed != 0) out_ += '\n';
            print_finding(each, ++listed);
        }
        more(counts_.shown_count, listed, "finding", 2);
    }

    void print_change(const survey_change& changed) {
        const std::string first = time_of(changed.first);
        const std::string last = time_of(changed.last);
        line(concat(first, last == first ? "" : " to " + last, ": ", extent_of(changed)), 2,
             changed.raises_finding ? tint::yellow : tint::bold);
        print_objects(changed.objects, changed.object_count);
        line(actors_of(changed, most_.within), 5);
        const std::vector<change>& parts = changed.compared.changes;
        const std::size_t listed = std::min(parts.size(), 2 * most_.within);
        for (const change& each : std::span(parts).first(listed))
            line(concat(part_of(each), " ", name_of(each.kind), ": ", each.message), 5);
        more(parts.size(), listed, "difference", 5);
        if (const std::string access = access_of(changed); !access.empty()) line(access, 5);
    }

    void print_changes() {
        if (report_.result.changes.empty()) return;
        heading("Changes in the event logs");
        const std::vector<const survey_change*> chosen =
            choose_changes(report_.result, most_.changes);
        for (const survey_change* const each : chosen) {
            if (each != chosen.front()) out_ += '\n';
            print_change(*each);
        }
        more(report_.result.changes.size(), chosen.size(), "distinct change", 2);
    }

    /// Inputs with problems come first, so that they are never the ones left out.
    void print_inputs() {
        std::vector<const input_summary*> inputs;
        for (const input_summary& each : report_.inputs) inputs.push_back(&each);
        std::stable_partition(inputs.begin(), inputs.end(),
                              [](const auto* each) { return each->problems != 0; });
        inputs.resize(std::min(inputs.size(), most_.inputs));
        for (const input_summary* const each : inputs) {
            std::string facts = each->format;
            append_item(facts, amount(each->records, "record"));
            if (each->problems != 0) append_item(facts, amount(each->problems, "problem"));
            line(concat(each->file, ": ", facts), 2, each->problems != 0 ? tint::red : tint::none);
            const std::size_t listed = std::min(each->messages.size(), most_.within);
            for (const std::string& message : std::span(each->messages).first(listed))
                line(message, 5, tint::dim);
            more(each->messages.size(), listed, "message", 5);
        }
        more(report_.inputs.size(), inputs.size(), "input", 2);
    }

    void print_coverage() {
        heading("Coverage");
        print_inputs();
        if (report_.result.compared != 0)
            line(concat("Objects that were compared with their parents: ",
                        number(report_.result.compared)),
                 2);
        for (const survey_gap& each : report_.result.gaps)
            line(concat(each.message, ": ", number(each.count)), 2);
    }

    std::string& out_;
    const survey_report& report_;
    const naming& names_;
    text_style style_;
    list_limits most_;
    totals counts_;
    bool names_files_;
};

}  // namespace

void append_text(std::string& out, const survey_report& report, const naming& names,
                 text_style style) {
    survey_printer(out, report, names, style).print();
}

}  // namespace secdesc
