// The accounts of a case, their tokens, and who gets a right.
#include "front/python/review.hpp"

#include <secdesc/who_report.hpp>

#include <mutex>

namespace secdesc::python {
namespace {

constexpr std::array logon_names{"none", "interactive", "network", "remote", "service", "batch"};

std::optional<logon_type> logon_from(nb::handle logon) {
    if (logon.is_none()) return std::nullopt;
    return choice_of<logon_type>(logon, logon_names, "logon");
}

const realm* realm_from(const case_model& model, nb::handle name) {
    return name.is_none() ? nullptr : must(model.accounts().find_realm(text_of(name)));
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
    for (const principal& who : whole.model.accounts().principals())
        accounts.append(account_fields(who));
    return accounts;
}

sid account_sid(const case_model& model, nb::handle user, const realm* place) {
    if (!nb::isinstance<nb::str>(user)) return sid_of(user);
    return must(find_account(text_of(user), model.accounts(), model.names(), place));
}

/// It stays with a token from the evidence, since which gaps in the evidence matter depends on each
/// verdict.
struct token_source {
    token_source(const case_model& whole, user_tokens made)
        : model(whole), tokens(std::move(made)) {}

    case_model model;
    std::mutex mutex;
    user_tokens tokens;
};

token_value token_in_case(const case_value& whole, nb::handle user, const descriptor_value& on,
                          const nb::kwargs& options) {
    const case_model& model = whole.model;
    user_request request{.logon = logon_from(options["logon"]),
                         .place = realm_from(model, options["host"])};
    request.user = account_sid(model, user, request.place);
    for (const nb::handle group : items_of(options["groups"]))
        request.further_groups.push_back(account_sid(model, group, request.place));
    const auto source = std::make_shared<token_source>(
        model, must(user_tokens::make(std::move(request), model.accounts(), model.names())));
    const record subject = on.as_record(kind_of(options["type"]));
    const token made = must(without_lock([&] { return source->tokens.token_for(subject); }));
    const auto notes_for = [source](const record& checked_record, const verdict& outcome) {
        const std::lock_guard lock(source->mutex);
        return source->tokens.notes_for(checked_record, outcome);
    };
    return {made, notes_for(subject, {.status = access_status::undetermined}), notes_for, model};
}

who_question who_question_from(const case_model& model, const nb::kwargs& options) {
    const auto text_or_empty = [](const nb::object& text) {
        return text.is_none() ? std::string() : text_of(text);
    };
    return {wanted_rights_of(options["want"]),   text_or_empty(options["can"]),
            text_or_empty(options["attribute"]), judge_options_from(options),
            logon_from(options["logon"]),        realm_from(model, options["host"])};
}

/// Answers one question for each record of a case in turn.
class holders_cursor {
public:
    holders_cursor(const case_value& whole, const nb::kwargs& options)
        : model_(whole.model),
          cursor_(must(who_cursor::make(model_, who_question_from(model_, options),
                                        filter_from(options)))) {}

    /// The fields of secdesc.Holders, or None at the end.
    nb::object next() {
        const std::optional<answered> found = without_lock([this] { return find_next(); });
        if (!found) return nb::none();
        const bool is_symbolic = found->subject->symbolic;
        nb::list trustees;
        for (const who_trustee& each : found->answer.trustees()) {
            trustees.append(nb::make_tuple(to_sid(each.id, is_symbolic),
                                           to_str_or_none(model_.names().name_of(each.id)),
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
        while (const std::optional<who_result> next_result = cursor_.next()) {
            const auto& [subject, answer, count] = *next_result;
            if (!answer) continue;
            answered found{owned_record(subject), *answer, {}, {}};
            answer->for_each_account(
                [&found](const who_account& each) { found.accounts.push_back(each); });
            append_json(found.forms.json, subject, *answer, model_.names());
            who_summary summary(model_.names(), {});
            summary.add(subject, *answer);
            summary.append_to(found.forms.text);
            return found;
        }
        return std::nullopt;
    }

    case_model model_;
    std::mutex mutex_;
    who_cursor cursor_;
};

}  // namespace

void bind_accounts(nb::module_& module) {
    nb::class_<holders_cursor>(module, "WhoCursor", nb::is_final())
        .def(nb::init<const case_value&, const nb::kwargs&>())
        .def("next", &holders_cursor::next);
    module.def("accounts", &all_accounts)
        .def("account_sid",
             [](const case_value& whole, nb::handle user) {
                 return to_sid(account_sid(whole.model, user, nullptr));
             })
        .def("account_token", &token_in_case);
}

}  // namespace secdesc::python
