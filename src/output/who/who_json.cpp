// An answer of `who` as a line of JSON.
#include "output/json_writer.hpp"

#include <secdesc/who_report.hpp>

namespace secdesc {
namespace {

void write_identity(json_writer& json, sid_view id, std::string_view name, bool symbolic) {
    json.key("sid").sid_text(id, symbolic);
    json.key("name");
    name.empty() ? json.null() : json.string(name);
}

void write_account(json_writer& json, const who_account& account, const naming& names) {
    const principal& who = *account.who;
    json.open('{');
    write_identity(json, who.id, who.name.empty() ? names.name_of(who.id) : who.name, false);
    json.key("granted").number(account.granted);
    const auto write_sid = [&json](const sid& id) { json.sid_text(id, false); };
    json.key("via").list(account.via, write_sid);
    if (!account.together_with.empty())
        json.key("together_with").list(account.together_with, write_sid);
    json.key("disabled").boolean(who.state == account_state::disabled);
    if (!account.privilege.empty()) json.key("privilege").word(account.privilege);
    json.close('}');
}

}  // namespace

void append_json(std::string& out, const record& subject, const who_answer& answer,
                 const naming& names) {
    append_json(out, subject, answer, names, [] {});
}

void append_json(std::string& out, const record& subject, const who_answer& answer,
                 const naming& names, function_ref<void()> drain) {
    json_writer json(out);
    json.key("origin").origin(subject.origin);
    json.key("trustees").list(answer.trustees(), [&](const who_trustee& trustee) {
        json.open('{');
        write_identity(json, trustee.id, names.name_of(trustee.id), subject.symbolic);
        json.key("granted").number(trustee.granted);
        if (trustee.state != account_state::unknown) json.key("state").word(name_of(trustee.state));
        json.close('}');
    });
    json.key("accounts").open('[');
    answer.for_each_account([&](const who_account& account) {
        drain();
        write_account(json, account, names);
    });
    json.close(']');
    json.key("notes").list(answer.notes(), [&json](const std::string& note) { json.string(note); });
    if (answer.obstacle() != access_reason::none)
        json.key("obstacle").word(name_of(answer.obstacle()));
    json.end_line();
}

}  // namespace secdesc
