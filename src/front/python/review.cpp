// check, diff and lint on single descriptors. Arguments are converted first, and the work is done
// without the lock.
#include "front/python/review.hpp"

#include <secdesc/check.hpp>
#include <secdesc/sddl.hpp>

#include <deque>
#include <map>

namespace secdesc::python {
namespace {

constexpr std::array rule_set_names{"windows", "classic"};

/// A check_question with all that it refers to, from the keyword arguments of check() in
/// _access.py.
class question {
public:
    question(const nb::kwargs& options, const naming& names) {
        for (const nb::handle node : items_of(options["object_types"])) {
            types_.push_back(
                {static_cast<unsigned>(number_of(node[0], 4, "level")), guid_of(node[1], names)});
        }
        must(validate_object_types(types_));
        for (const nb::handle rule : items_of(options["policies"])) add_policy_rule(rule, names);
        for (const auto& [id, rules] : rules_) policies_.push_back({id, rules});
        const nb::object self = options["principal_self"];
        const nb::object attribute = options["attribute"];
        if (const nb::object server = options["server"]; !server.is_none())
            server_ = value_of<token_value>(server, "a Token").held;
        asked_ = {.want = wanted_rights_of(options["want"]),
                  .attribute = attribute.is_none() ? "" : text_of(attribute),
                  .object_types = types_,
                  .self = self.is_none() ? sid{} : sid_of(self, names),
                  .policies = policies_,
                  .server = server_ ? &*server_ : nullptr,
                  .rules = choice_of<rule_set>(options["rules"], rule_set_names, "rules"),
                  .backup_intent = is_true(options["backup_intent"]),
                  .all_callback_types = !is_true(options["kernel_callbacks"]),
                  .judging = judge_options_from(options)};
    }

    [[nodiscard]] const check_question& get() const noexcept { return asked_; }

private:
    void add_policy_rule(nb::handle rule, const naming& names) {
        const acl& dacl = dacls_.emplace_back(acl_from(rule[1]));
        byte_vector& condition = conditions_.emplace_back();
        if (const nb::object text = rule[2]; !text.is_none())
            condition = must(parse_condition(text_of(text), names.bases()), error_class::sddl);
        rules_[sid_of(rule[0], names)].push_back({dacl.view(), condition});
    }

    std::vector<object_type> types_;
    std::deque<acl> dacls_;
    std::deque<byte_vector> conditions_;
    std::map<sid, std::vector<policy_rule>> rules_;
    std::vector<central_policy> policies_;
    std::optional<token> server_;
    check_question asked_;
};

/// None if the rights are named for another type of object.
nb::object check_descriptor(const descriptor_value& source, const token_value& who,
                            const nb::kwargs& options) {
    const nb::object names_object = options["names"];
    const naming& names = naming_of(names_object);
    const record subject = source.as_record(kind_of(options["type"]));
    const question asked(options, names);
    const directory_schema stock;
    const std::optional<check_request> made = must(request_for(
        subject, asked.get(), who.model ? who.model->book().schema_for(subject) : stock, names));
    if (!made) return nb::none();

    const access_request request = made->get();
    const auto answer = [&] {
        const explanation explained =
            judgement(subject, asked.get().judging).explain(who.held, request);
        const auto notes = who.notes_for ? who.notes_for(subject, explained.outcome) : who.notes;
        const check_report report{subject, who.held, request, explained, notes};
        rendered out;
        append_json(out.json, report);
        append_text(out.text, report, names);
        return out;
    };
    return without_lock(answer).to_python();
}

nb::tuple diff_descriptors(const descriptor_value& before, const descriptor_value& after,
                           const nb::kwargs& options) {
    const nb::object names_object = options["names"];
    const naming& names = naming_of(names_object);
    const object_kind kind = kind_of(options["type"]);
    const record old_record = before.as_record(kind);
    const record new_record = after.as_record(kind);
    const judge_options judging = judge_options_from(options);
    return without_lock([&] { return compare(&old_record, &new_record, names, judging); })
        .to_python();
}

nb::list lint_descriptor(const descriptor_value& source, const nb::kwargs& options) {
    const nb::object names_object = options["names"];
    const naming& names = naming_of(names_object);
    const record subject = source.as_record(kind_of(options["type"]));
    const judge_options judging = judge_options_from(options);
    nb::list findings;
    for (const finding& each : without_lock([&] { return lint(subject, names, judging); })) {
        findings.append(nb::make_tuple(to_str(each.code), to_str(name_of(each.level)),
                                       to_str(each.message), to_sid(each.trustee, subject.symbolic),
                                       each.acl == acl_kind::dacl ? "dacl" : "sacl",
                                       each.ace ? nb::cast(*each.ace) : nb::none()));
    }
    return findings;
}

}  // namespace

judge_options judge_options_from(const nb::kwargs& options) {
    const nb::object masks = options.get("mapping", nb::none());
    return {masks.is_none() ? generic_mapping{} : complete_mapping(mapping_from(masks)),
            is_true(options.get("map_generic", nb::none()))};
}

wanted_rights wanted_rights_of(nb::handle want) {
    return nb::isinstance<nb::str>(want) ? must(wanted_rights::parse(text_of(want)))
                                         : wanted_rights(mask_of(want));
}

rendered compare(const record* before, const record* after, const naming& names,
                 const judge_options& options, std::optional<pairing> paired_by) {
    std::optional<comparison> compared;
    if (before != nullptr && after != nullptr) {
        if (auto outcome = diff(*before, *after, names, options)) compared = std::move(*outcome);
    }
    const diff_report report{before, after, compared ? &*compared : nullptr, paired_by, &names};
    rendered out;
    append_json(out.json, report);
    append_text(out.text, report);
    return out;
}

void bind_review(nb::module_& module) {
    module.def("check", &check_descriptor)
        .def("diff", &diff_descriptors)
        .def("lint", &lint_descriptor);
}

}  // namespace secdesc::python
