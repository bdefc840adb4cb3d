// The accounts of a case, their tokens, and who gets a right.
#include "front/python/reading_job.hpp"
#include "front/python/review.hpp"

#include <secdesc/who_report.hpp>

namespace secdesc::python {
namespace {

constexpr std::array logon_names{"none", "interactive", "network", "remote", "service", "batch"};

std::optional<logon_type> logon_from(nb::handle logon) {
    if (logon.is_none()) return std::nullopt;
    return choice_of<logon_type>(logon, logon_names, "logon");
}

const realm* realm_from(const case_contents& contents, nb::handle name) {
    return name.is_none() ? nullptr : must(contents.index->find_realm(text_of(name)));
}

/// The fields of secdesc.Account.
nb::tuple account_fields(const principal& who) {
    return nb::make_tuple(to_sid(who.id), to_str_or_none(who.name),
                          to_str_or_none(name_of(who.kind)), to_str(name_of(who.state)),
                          to_str_or_none(who.dn),
                          who.home != nullptr ? to_str_or_none(to_string(*who.home)) : nb::none());
}

nb::list all_accounts(const case_value& whole) {
    nb::list accounts;
    for (const principal& who : whole.contents->index->principals())
        accounts.append(account_fields(who));
    return accounts;
}

sid account_sid(const case_contents& contents, nb::handle user, const realm* place) {
    if (!nb::isinstance<nb::str>(user)) return sid_of(user);
    return must(find_account(text_of(user), *contents.index, contents.names, place));
}

/// It stays with a token from the evidence, since which gaps in the evidence matter depends on each
/// verdict.
struct token_source {
    token_source(std::shared_ptr<const case_contents> whole, user_tokens made)
        : contents(std::move(whole)), tokens(std::move(made)) {}

    std::shared_ptr<const case_contents> contents;
    std::mutex mutex;
    user_tokens tokens;
};

token_value token_in_case(const case_value& whole, nb::handle user, const descriptor_value& on,
                          const nb::kwargs& options) {
    const case_contents& contents = *whole.contents;
    user_request request{.logon = logon_from(options["logon"]),
                         .place = realm_from(contents, options["host"])};
    request.user = account_sid(contents, user, request.place);
    for (const nb::handle group : items_of(options["groups"]))
        request.further_groups.push_back(account_sid(contents, group, request.place));
    const auto source = std::make_shared<token_source>(
        whole.contents,
        must(user_tokens::make(std::move(request), *contents.index, contents.names)));
    const record subject = on.as_record(kind_of(options["type"]));
    const token made = must(without_lock([&] { return source->tokens.token_for(subject); }));
    const auto notes_for = [source](const record& checked_record, const verdict& outcome) {
        const std::lock_guard lock(source->mutex);
        return source->tokens.notes_for(checked_record, outcome);
    };
    return {made, notes_for(subject, {.status = access_status::undetermined}), notes_for};
}

record_list objects_to_ask(const case_contents& contents, const record_filter& filter) {
    who_objects distinct;
    for (std::size_t index = 0; index < contents.records.size(); ++index) {
        if (const record each = contents.records.at(index); filter.selects(each))
            distinct.add(each);
    }
    record_list listed;
    distinct.for_each([&listed](const record& each) { listed.add(each); });
    return listed;
}

who_question who_question_from(const case_contents& contents, const nb::kwargs& options) {
    const auto text_or_empty = [](const nb::object& text) {
        return text.is_none() ? std::string() : text_of(text);
    };
    return {wanted_rights_of(options["want"]),   text_or_empty(options["can"]),
            text_or_empty(options["attribute"]), judge_options_from(options),
            logon_from(options["logon"]),        realm_from(contents, options["host"])};
}

/// Answers one question for each record of a case in turn.
class who_cursor {
public:
    who_cursor(const case_value& whole, const nb::kwargs& options)
        : contents_(whole.contents),
          filter_(options),
          finder_(must(who_finder::make(who_question_from(*contents_, options), contents_->book,
                                        *contents_->index, contents_->names))) {}

    /// The fields of secdesc.Holders, or None at the end.
    nb::object next() {
        const std::optional<answered> found = without_lock([this] { return find_next(); });
        if (!found) return nb::none();
        const bool is_symbolic = found->subject->symbolic;
        nb::list trustees;
        for (const who_trustee& each : found->answer.trustees()) {
            trustees.append(nb::make_tuple(to_sid(each.id, is_symbolic),
                                           to_str_or_none(contents_->names.name_of(each.id)),
                                           each.granted));
        }
        nb::list accounts;
        for (const who_account& each : found->accounts) {
            const auto to_sids = [](const std::vector<sid>& ids) {
                return tuple_from(ids, [](const sid& id) { return to_sid(id); });
            };
            accounts.append(nb::make_tuple(account_fields(*each.who), each.granted,
                                           to_sids(each.via), to_str_or_none(each.privilege),
                                           to_sids(each.together_with)));
        }
        const access_reason obstacle = found->answer.obstacle();
        return nb::make_tuple(
            to_descriptor(found->subject), trustees, accounts,
            tuple_from(found->answer.notes(), to_str),
            obstacle == access_reason::none ? nb::none() : to_str_or_none(name_of(obstacle)),
            found->forms.to_python());
    }

private:
    struct answered {
        owned_record subject;
        who_answer answer;
        std::vector<who_account> accounts;
        rendered forms;
    };

    std::optional<answered> find_next() {
        const std::lock_guard lock(mutex_);
        if (!objects_) objects_ = objects_to_ask(*contents_, filter_);
        while (position_ < objects_->size()) {
            const record subject = objects_->at(position_++);
            const std::optional<who_answer> answer = finder_.answer(subject);
            if (!answer) continue;
            answered found{owned_record(subject), *answer, {}, {}};
            answer->for_each_account(
                [&found](const who_account& each) { found.accounts.push_back(each); });
            append_json(found.forms.json, subject, *answer, contents_->names);
            who_summary summary(contents_->names, {});
            summary.add(subject, *answer);
            summary.append_to(found.forms.text);
            return found;
        }
        return std::nullopt;
    }

    std::shared_ptr<const case_contents> contents_;
    record_filter filter_;
    std::mutex mutex_;
    who_finder finder_;
    std::optional<record_list> objects_;
    std::size_t position_ = 0;
};

nb::list attribute_types(const descriptor_value& source, nb::handle type, nb::handle attribute,
                         const case_value* whole, nb::handle names) {
    const directory_schema stock;
    const record subject = source.as_record(kind_of(type));
    if (subject.kind != object_kind::ad && subject.kind != object_kind::unknown)
        raise({errc::invalid_argument, "attribute", "this is no directory object"});
    const directory_schema& schema =
        whole != nullptr ? whole->contents->book.schema_for(subject) : stock;
    nb::list nodes;
    for (const object_type& node :
         must(object_types_for(subject, text_of(attribute), schema, naming_of(names))))
        nodes.append(nb::make_tuple(node.level, to_str(to_string(node.id))));
    return nodes;
}

}  // namespace

void bind_accounts(nb::module_& module) {
    nb::class_<who_cursor>(module, "WhoCursor", nb::is_final())
        .def(nb::init<const case_value&, const nb::kwargs&>())
        .def("next", &who_cursor::next);
    module.def("accounts", &all_accounts)
        .def("account_sid",
             [](const case_value& whole, nb::handle user) {
                 return to_sid(account_sid(*whole.contents, user, nullptr));
             })
        .def("account_token", &token_in_case)
        .def("object_types_for", &attribute_types, nb::arg(), nb::arg().none(), nb::arg(),
             nb::arg().none(), nb::arg().none());
}

}  // namespace secdesc::python
