// Questions about all the records of a case. Its contents never change, so each runs without the
// lock.
#include "front/python/reading_job.hpp"
#include "front/python/review.hpp"

#include <secdesc/survey_report.hpp>
#include <secdesc/text.hpp>

namespace secdesc::python {
namespace {

constexpr std::array severity_names{"low", "medium", "high"};

template <class Visit>
void for_each_record(const case_contents& contents, Visit visit) {
    for (std::size_t index = 0; index < contents.records.size(); ++index)
        visit(contents.records.at(index));
}

nb::object record_at(const case_value& whole, std::size_t index) {
    if (index >= whole.contents->records.size()) throw nb::index_error("record index out of range");
    return to_descriptor(owned_record(whole.contents->records.at(index)));
}

/// Gives the JSON, the text and the HTML.
nb::tuple report_on_case(const case_value& whole, const case_value* baseline,
                         const nb::kwargs& options) {
    const case_contents& contents = *whole.contents;
    const record_filter filter(options);
    const auto least = choice_of<severity>(options["min_severity"], severity_names, "min_severity");
    const bool with_stock = is_true(options["stock"]);
    const auto [forms, html] = without_lock([&] {
        survey review;
        for_each_record(contents,
                        [&](const record& each) { review.add(each, filter.selects(each)); });
        if (baseline != nullptr)
            for_each_record(*baseline->contents,
                            [&](const record& each) { review.add_baseline(each); });
        const survey_result outcome = review.finish(contents.book, contents.names);
        const survey_report report{outcome, contents.inputs, least, with_stock};
        std::pair<rendered, std::string> out;
        append_json(out.first.json, report, contents.names);
        append_text(out.first.text, report, contents.names);
        append_html(out.second, report, contents.names);
        return out;
    });
    return nb::make_tuple(to_str(forms.json), to_str(forms.text), to_str(html));
}

void pair_events(const case_contents& contents, record_pairer::pair_sink on_pair) {
    event_pairer pairer;
    for_each_record(contents, [&](const record& each) { pairer.add(each, on_pair); });
    pairer.finish(on_pair);
}

void pair_records(const case_contents& before, const case_contents& after,
                  record_pairer::pair_sink on_pair) {
    record_pairer pairer;
    for_each_record(before, [&](const record& each) {
        if (!each.lacks_descriptor) pairer.add_before(each);
    });
    bool has_after = false;
    for_each_record(after, [&](const record& each) {
        has_after = has_after || !each.lacks_descriptor;
        if (!each.lacks_descriptor) pairer.add_after(each, on_pair);
    });
    // Without a second input, the pairer would take two records of the first for a pair.
    if (has_after) return pairer.finish(on_pair);
    for_each_record(before, [&](const record& each) {
        if (!each.lacks_descriptor) on_pair(&each, nullptr);
    });
}

bool have_same_bytes(const record& before, const record& after) noexcept {
    return before.is_sound() && after.is_sound() &&
           as_text(before.view.bytes()) == as_text(after.view.bytes());
}

/// Without `after`, it compares the old and the new values of events.
nb::list diff_cases(const case_value& before, const case_value* after, const nb::kwargs& options) {
    const judge_options judging = judge_options_from(options);
    const auto compare_all = [&] {
        std::vector<rendered> found;
        const naming& names = (after != nullptr ? after : &before)->contents->names;
        const auto on_pair = [&](const record* first, const record* second) {
            const bool is_pair = first != nullptr && second != nullptr;
            if (after != nullptr && is_pair && have_same_bytes(*first, *second)) return;
            const auto basis = is_pair ? std::optional(pairing_of(*first, *second)) : std::nullopt;
            found.push_back(compare(first, second, names, judging, basis));
        };
        after != nullptr ? pair_records(*before.contents, *after->contents, on_pair)
                         : pair_events(*before.contents, on_pair);
        return found;
    };
    nb::list comparisons;
    for (const rendered& each : without_lock(compare_all)) comparisons.append(each.to_python());
    return comparisons;
}

}  // namespace

record_filter::record_filter(const nb::kwargs& options) {
    for (const nb::handle type : items_of(options["types"])) kinds_.push_back(kind_of(type));
    if (const nb::object pattern = options["match"]; !pattern.is_none())
        pattern_ = text_of(pattern);
}

bool record_filter::selects(const record& subject) const noexcept {
    const bool has_type =
        kinds_.empty() || std::find(kinds_.begin(), kinds_.end(), subject.kind) != kinds_.end();
    return has_type &&
           (!pattern_ || (subject.origin.name && matches_glob(*pattern_, *subject.origin.name)));
}

void bind_case(nb::module_& module) {
    using self = const case_value&;
    nb::class_<case_value>(module, "Case", nb::is_final())
        .def("__len__", [](self whole) { return whole.contents->records.size(); })
        .def("record", &record_at)
        .def("report", &report_on_case, nb::arg("baseline").none(), nb::arg("options"))
        .def("diff", &diff_cases, nb::arg("after").none(), nb::arg("options"));
}

}  // namespace secdesc::python
