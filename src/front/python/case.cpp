// Questions about all the records of a case. Its contents never change, so each runs without the
// lock.
#include "front/python/review.hpp"

#include <secdesc/survey_report.hpp>
#include <secdesc/text.hpp>

namespace secdesc::python {
namespace {

constexpr std::array severity_names{"low", "medium", "high"};

nb::object record_at(const case_value& whole, std::size_t index) {
    if (index >= whole.model.size()) throw nb::index_error("record index out of range");
    return to_descriptor(owned_record(whole.model.record_at(index)));
}

/// Gives the JSON, the text and the HTML.
nb::tuple report_on_case(const case_value& whole, const case_value* baseline,
                         const nb::kwargs& options) {
    const case_model& model = whole.model;
    const survey_options asked{filter_from(options),
                               baseline != nullptr ? &baseline->model : nullptr};
    const auto least = choice_of<severity>(options["min_severity"], severity_names, "min_severity");
    const bool with_stock = is_true(options["stock"]);
    const auto [forms, html] = without_lock([&] {
        const survey_result outcome = review_case(model, asked);
        const survey_report report{outcome, model.inputs(), least, with_stock};
        std::pair<rendered, std::string> out;
        append_json(out.first.json, report, model.names());
        append_text(out.first.text, report, model.names());
        append_html(out.second, report, model.names());
        return out;
    });
    return nb::make_tuple(to_str(forms.json), to_str(forms.text), to_str(html));
}

void pair_events(const case_model& model, record_pairer::pair_sink on_pair) {
    event_pairer pairer;
    for (std::size_t index = 0; index < model.size(); ++index)
        pairer.add(model.record_at(index), on_pair);
    pairer.finish(on_pair);
}

bool have_same_bytes(const record& before, const record& after) noexcept {
    return before.is_sound() && after.is_sound() &&
           as_text(before.view.bytes()) == as_text(after.view.bytes());
}

/// Without `after`, it compares the old and the new values of events. Gives the comparisons and the
/// notes.
nb::tuple diff_cases(const case_value& before, const case_value* after, const nb::kwargs& options) {
    const judge_options judging = judge_options_from(options);
    std::vector<std::string> notes;
    const auto compare_all = [&] {
        std::vector<rendered> found;
        naming names = before.model.names();
        if (after != nullptr) after->model.book().add_names_to(names);
        const auto on_pair = [&](const record* first, const record* second) {
            const bool is_pair = first != nullptr && second != nullptr;
            if (after != nullptr && is_pair && have_same_bytes(*first, *second)) return;
            const auto basis = is_pair ? std::optional(pairing_of(*first, *second)) : std::nullopt;
            found.push_back(compare(first, second, names, judging, basis));
        };
        if (after == nullptr) pair_events(before.model, on_pair);
        if (after != nullptr) notes = pair_cases(before.model, after->model, {}, on_pair);
        return found;
    };
    nb::list comparisons;
    for (const rendered& each : without_lock(compare_all)) comparisons.append(each.to_python());
    return nb::make_tuple(comparisons, tuple_from(notes, [](const std::string& note) {
                              return to_str(printable(note));
                          }));
}

}  // namespace

record_filter filter_from(const nb::kwargs& options) {
    record_filter filter;
    for (const nb::handle type : items_of(options["types"])) filter.kinds.push_back(kind_of(type));
    for (const nb::handle pattern : items_of(options["match"]))
        filter.patterns.push_back(text_of(pattern));
    return filter;
}

void bind_case(nb::module_& module) {
    using self = const case_value&;
    nb::class_<case_value>(module, "Case", nb::is_final())
        .def("__len__", [](self whole) { return whole.model.size(); })
        .def("record", &record_at)
        .def("report", &report_on_case, nb::arg("baseline").none(), nb::arg("options"))
        .def("diff", &diff_cases, nb::arg("after").none(), nb::arg("options"));
}

}  // namespace secdesc::python
